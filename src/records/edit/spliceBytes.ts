// Writes text into a file in the file's own encoding.

import { codePageOf, codeRange, decodeAs, decodeSheet, type SheetText } from '../sheet/decodeSheet';

/** Replaces the sheet's decoded text from `start` to `end` with `text`. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

export const BYTE_ORDER_MARK = '\uFEFF';

/**
 * The byte offset of the text's index `length`. In UTF-8, encoding the text again gives it. Other
 * files may hold stray bytes, or a letter that has two codes, so there it is found by binary
 * search.
 */
function byteOffset(
  bytes: Uint8Array,
  { encoding, text }: SheetText,
  length: number,
  lang?: string,
): number {
  if (encoding === 'utf-8') return new TextEncoder().encode(text.slice(0, length)).length;
  const unit = { 'utf-16': 2, 'utf-32': 4 }[encoding.slice(0, 6)] ?? 1;
  const fits = (units: number): boolean =>
    units * unit <= bytes.length &&
    decodeAs(bytes.subarray(0, units * unit), encoding, codePageOf(lang)).length <= length;
  let [low, high] = [0, bytes.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  // Part of a multi-byte letter can decode as several letters, which stops the search a few bytes
  // early.
  return ([low + 3, low + 2].find(fits) ?? low) * unit;
}

function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

function inOwnEncoding(
  bytes: Uint8Array,
  source: SheetText,
  splices: Splice[],
  lang?: string,
): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let done = 0;
  for (const { start, end, text } of splices) {
    const encoded = encodeText(text, source.encoding);
    if (!encoded) return undefined;
    parts.push(bytes.subarray(done, byteOffset(bytes, source, start, lang)), encoded);
    done = byteOffset(bytes, source, end, lang);
  }
  return join([...parts, bytes.subarray(done)]);
}

/**
 * Applies the splices, and keeps every byte outside them. If the sheet's encoding lacks a new
 * letter, or the result would be detected as another encoding, the whole sheet becomes UTF-8
 * instead, with the byte-order mark that Excel needs.
 */
export function spliceBytes(
  bytes: Uint8Array,
  source: SheetText,
  unsorted: Splice[],
  lang?: string,
): Uint8Array {
  const splices = [...unsorted].sort((a, b) => a.start - b.start || a.end - b.end);
  const wanted = splices.reduceRight(
    (whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end),
    source.text,
  );
  const own = inOwnEncoding(bytes, source, splices, lang);
  if (own && decodeSheet(own, () => {}, lang).text === wanted) return own;
  return new TextEncoder().encode(
    wanted.startsWith(BYTE_ORDER_MARK) ? wanted : BYTE_ORDER_MARK + wanted,
  );
}

const codePages = new Map<string, Map<string, number[]>>();

/**
 * Maps each letter of a code page to its bytes. Browsers can only encode UTF-8, so this decodes
 * every code.
 */
function lettersOf(encoding: string): Map<string, number[]> {
  const letters = new Map<string, number[]>();
  const learn = (codes: number[][]): void => {
    const texts = decodeAs(
      Uint8Array.from(codes.flatMap((code) => [...code, 0x0a])),
      encoding,
    ).split('\n');
    codes.forEach((code, index) => {
      const letter = texts[index] ?? '';
      if (/^[^\p{Cc}\uFFFD]$/u.test(letter) && !letters.has(letter)) letters.set(letter, code);
    });
  };
  const high = codeRange(0x80, 0xff);
  // One at a time, since a byte that starts a pair could swallow the line end after it.
  for (const byte of high) learn([[byte]]);
  const singles = new Set([...letters.values()].flat());
  learn(
    high.flatMap((lead) =>
      singles.has(lead) ? [] : codeRange(0x40, 0xfe).map((trail) => [lead, trail]),
    ),
  );
  return letters;
}

function inCodePage(text: string, encoding: string): Uint8Array | undefined {
  const bytes: number[] = [];
  for (const letter of text) {
    const isAscii = letter < '\x80';
    if (!isAscii && !codePages.has(encoding)) codePages.set(encoding, lettersOf(encoding));
    const code = isAscii ? [letter.charCodeAt(0)] : codePages.get(encoding)?.get(letter);
    if (!code) return undefined;
    bytes.push(...code);
  }
  return Uint8Array.from(bytes);
}

function inUnits(units: number[], width: 2 | 4, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(units.length * width));
  units.forEach((unit, index) =>
    view[width === 2 ? 'setUint16' : 'setUint32'](index * width, unit, isLittleEndian),
  );
  return new Uint8Array(view.buffer);
}

/** The reverse of `decodeAs`. Undefined if the encoding lacks one of the letters. */
export function encodeText(text: string, encoding: string): Uint8Array | undefined {
  if (encoding === 'utf-8' || encoding === 'mixed') return new TextEncoder().encode(text);
  if (!encoding.startsWith('utf-')) return inCodePage(text, encoding);
  const isNarrow = encoding.startsWith('utf-16');
  const units = (isNarrow ? text.split('') : [...text]).map((unit) => unit.codePointAt(0) ?? 0);
  return inUnits(units, isNarrow ? 2 : 4, encoding.endsWith('le'));
}
