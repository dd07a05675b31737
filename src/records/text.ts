/**
 * Characters that may need cleaning. Most texts have none, and this test is quicker than cleaning.
 */
const MAY_NEED_CLEANING = /[^\n -~\u00A1-\u2027\u202A-\uD7FF]/;
const BEYOND_PLAIN_ASCII = /[^\n -~]/;

/** Unicode's stream-safe format allows 30 combining marks in a row, and no language needs more. */
const TOO_MANY_MARKS = /([\p{M}\uFF9E\uFF9F]{30})[\p{M}\uFF9E\uFF9F]+/gu;

/** Normalizing sorts each run of marks, in a time that grows with the square of its length. */
function normalized(text: string): string {
  return (text.length > 30 ? text.replace(TOO_MANY_MARKS, '$1') : text).normalize().trim();
}

/** Normalizes a text's Unicode form, spaces and line ends, and drops its control characters. */
export function cleanText(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text.trim();
  if (!MAY_NEED_CLEANING.test(text)) return normalized(text);
  return normalized(
    text
      .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
      .replace(/[^\P{Cc}\n\t]|[\p{Cs}\uFEFF\uFFFE\uFFFF]/gu, '')
      .replaceAll('\u00A0', ' '),
  );
}

export function oneLine(text: string): string {
  return text && cleanText(text).replace(/[ \t\n]{2,}|[\t\n]/g, ' ');
}

/** Quotes a cell for a message, cut to 80 characters. */
export function quoted(text: string): string {
  const line = oneLine(text);
  return `"${line.length > 80 ? `${line.slice(0, 79)}…` : line}"`;
}

const SWAPPED_CODES = [0x1a, 0x1c, 0x7f];

/** Decodes bytes in any encoding that `TextDecoder` knows. A byte-order mark stays in the text. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // As a stream, since Node 20 otherwise reads Windows-1252 as Latin-1, and loses its € and ’.
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (encoding !== 'shift_jis') return text;
  // Node's Shift JIS decoder swaps three control codes, one of them the Ctrl-Z that ends an old
  // file. This swaps them back.
  const read = decoder.decode(Uint8Array.from(SWAPPED_CODES));
  return text.replace(/\p{Cc}/gu, (code) =>
    String.fromCharCode(SWAPPED_CODES[read.indexOf(code)] ?? code.charCodeAt(0)),
  );
}

/** Tells UTF-8 from UTF-16 by a text file's first bytes, with or without a byte-order mark. */
export function textEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  return bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : 'utf-8';
}
