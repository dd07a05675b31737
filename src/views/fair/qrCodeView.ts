import { encode } from 'uqr';
import { html, type Html } from '../html';

/** The blank margin that scanners need, in squares. */
const QUIET_ZONE = 4;

interface Code {
  size: number;
  strokes: string;
}

/** Cached by text, since a dog's QR code is drawn on both its page and its card. */
const codes = new Map<string, Code>();

/** A line along each run of dark squares. */
function strokeRow(row: boolean[], y: number): string {
  let strokes = `M${QUIET_ZONE} ${QUIET_ZONE + y}.5`;
  let pen = 0;
  for (let start = row.indexOf(true); start >= 0; start = row.indexOf(true, pen)) {
    const light = row.indexOf(false, start);
    const end = light < 0 ? row.length : light;
    strokes += `m${start - pen} 0h${end - start}`;
    pen = end;
  }
  return strokes;
}

function drawCode(text: string): Code {
  // Any mask scans well. Picking the best of eight takes ten times as long, for every dog.
  const { size, data } = encode(text, { ecc: 'M', border: 0, maskPattern: 0 });
  return { size: size + 2 * QUIET_ZONE, strokes: data.map(strokeRow).join('') };
}

/** Black on white in any theme. `label` says what it leads to. */
export function qrCodeView(text: string, label: string): Html {
  const code = codes.get(text) ?? drawCode(text);
  codes.set(text, code);
  const { size, strokes } = code;
  return html`<svg class="qr-code" role="img" aria-label="${label}" viewBox="0 0 ${size} ${size}">
    <path fill="#fff" d="M0 0h${size}v${size}H0z" />
    <path stroke="#000" shape-rendering="crispEdges" d="${strokes}" />
  </svg>`;
}
