/** Most texts have none of these, and looking for them is quicker than cleaning. */
const MAY_NEED_CLEANING = /[^\n -~\u00A1-\u2027\u202A-\uD7FF]/;

/** As typed, but in one Unicode form, with plain spaces and line ends, and no control characters. */
export function cleanText(text: string): string {
  if (!MAY_NEED_CLEANING.test(text)) return text.normalize().trim();
  return text
    .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFEFF\uFFFE\uFFFF]/gu, '')
    .replaceAll('\u00A0', ' ')
    .normalize()
    .trim();
}

export function oneLine(text: string): string {
  return text && cleanText(text).replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
}

/** For a message, which a long cell must not swamp. */
export function quoted(text: string): string {
  const line = oneLine(text);
  return `"${line.length > 80 ? `${line.slice(0, 79)}…` : line}"`;
}

const SWAPPED_CODES = [0x1a, 0x1c, 0x7f];

/** Bytes in an encoding that `TextDecoder` knows. A byte-order mark stays in the text. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // As a stream, since Node 20 otherwise reads Windows-1252 as Latin-1, and loses its € and ’.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (encoding !== 'shift_jis') return text;
  // Node swaps three control codes here, as IBM did. One is the Ctrl-Z that ends an old file.
  const read = decoder.decode(Uint8Array.from(SWAPPED_CODES));
  return text.replace(/\p{Cc}/gu, (code) =>
    String.fromCharCode(SWAPPED_CODES[read.indexOf(code)] ?? code.charCodeAt(0)),
  );
}

/** How a page or a site's other text file was saved: as UTF-8 or UTF-16, with a byte-order mark or not. */
export function textEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}
