// Works out which encoding a sheet was saved in, and decodes it.

import { decodeText } from '../text';
import type { FoundInSheet } from './findings';

/** The encoding that Windows saves a sheet in, by the script or language that it is set up for. */
const CODE_PAGES: [encoding: string, scriptsAndLanguages: string][] = [
  ['windows-1251', 'Cyrl'],
  ['windows-1253', 'Grek'],
  ['windows-1255', 'Hebr'],
  ['windows-1256', 'Arab'],
  ['windows-874', 'Thai'],
  ['gb18030', 'Hans'],
  ['big5', 'Hant'],
  ['shift_jis', 'Jpan'],
  ['euc-kr', 'Kore'],
  ['windows-1250', 'bs cs hr hu pl ro sk sl sq sr'],
  ['windows-1254', 'az tr uz'],
  ['windows-1257', 'et lt lv'],
  ['windows-1258', 'vi'],
];

const WESTERN = 'windows-1252';

export function codeRange(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function codePageOf(lang = 'en'): string {
  try {
    const { script = '', language } = new Intl.Locale(lang).maximize();
    const fits = (names: string): boolean =>
      names.split(' ').some((name) => name === script || name === language);
    return CODE_PAGES.find(([, names]) => fits(names))?.[0] ?? WESTERN;
  } catch {
    return WESTERN;
  }
}

let extras: Map<number, string> | undefined;

/** The syllables that EUC-KR lacks, by code. Windows puts them, in Unicode's order, on its unused codes. */
function extraSyllables(): Map<number, string> {
  const standard = codeRange(0xb0, 0xc8).flatMap((lead) =>
    codeRange(0xa1, 0xfe).flatMap((trail) => [lead, trail]),
  );
  const inStandard = new Set(decodeText(Uint8Array.from(standard), 'euc-kr'));
  const trails = [...codeRange(0x41, 0x5a), ...codeRange(0x61, 0x7a), ...codeRange(0x81, 0xfe)];
  const codes = codeRange(0x81, 0xc6).flatMap((lead) =>
    trails.filter((trail) => lead < 0xa1 || trail < 0xa1).map((trail) => lead * 256 + trail),
  );
  const syllables = codeRange(0xac00, 0xd7a3).map((code) => String.fromCharCode(code));
  return new Map(
    syllables
      .filter((syllable) => !inStandard.has(syllable))
      .map((syllable, index) => [codes[index] ?? 0, syllable]),
  );
}

/** Windows' code page 949. Browsers read all of it as EUC-KR, but Node reads only a quarter of its syllables. */
export function decodeKorean(bytes: Uint8Array): string {
  extras ??= extraSyllables();
  let [text, start] = ['', 0];
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] ?? 0;
    if (lead < 0x81) continue;
    const extra = extras.get(lead * 256 + (bytes[++at] ?? 0));
    if (!extra) continue;
    text += decodeText(bytes.subarray(start, at - 1), 'euc-kr') + extra;
    start = at + 1;
  }
  return text + decodeText(bytes.subarray(start), 'euc-kr');
}

export interface SheetText {
  /** All of the file, with its byte-order mark and its own line ends. */
  text: string;
  /** As `TextDecoder` names it, `utf-32le`, `utf-32be`, or `mixed` for UTF-8 with older letters. */
  encoding: string;
}

/** One letter of UTF-8 beyond ASCII. Splitting on it leaves such letters at the odd places. */
const UTF8_LETTER = /([\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3})/;

const toByteString = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
const toBytes = (text: string): Uint8Array => Uint8Array.from(text, (byte) => byte.charCodeAt(0));

function wideEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 200);
  const start = toByteString(head);
  if (start.startsWith('\xFF\xFE\0\0')) return 'utf-32le';
  if (start.startsWith('\0\0\xFE\xFF')) return 'utf-32be';
  if (start.startsWith('\xFF\xFE')) return 'utf-16le';
  if (start.startsWith('\xFE\xFF')) return 'utf-16be';
  // With no byte-order mark, the zero half of each Latin letter gives UTF-16 away.
  const zerosIn = (half: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === half).length;
  if (zerosIn(0) + zerosIn(1) <= head.length / 5) return undefined;
  return zerosIn(0) > zerosIn(1) ? 'utf-16be' : 'utf-16le';
}

/** `TextDecoder` has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => {
    const code = view.getUint32(index * 4, isLittleEndian);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  }).join('');
}

const splitMixed = (bytes: Uint8Array): string[] => toByteString(bytes).split(UTF8_LETTER);

/** Decodes any `encoding` of a `SheetText`. In a `mixed` file, what is not UTF-8 is in `codePage`. */
export function decodeAs(bytes: Uint8Array, encoding: string, codePage = WESTERN): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  if (encoding === 'euc-kr') return decodeKorean(bytes);
  if (encoding !== 'mixed') return decodeText(bytes, encoding);
  return splitMixed(bytes)
    .map((part, index) => decodeText(toBytes(part), index % 2 === 1 ? 'utf-8' : codePage))
    .join('');
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A file does not name its code page, so the usual one for `lang` is assumed, and a finding shows a sample. */
export function decodeSheet(bytes: Uint8Array, found: FoundInSheet, lang?: string): SheetText {
  const unicode = wideEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (unicode) return { text: decodeAs(bytes, unicode), encoding: unicode };

  // A UTF-8 file may have had a few letters pasted in from a code page. In code pages other than the
  // Western one, many pairs of bytes are valid UTF-8 by chance, so more evidence is needed.
  const codePage = codePageOf(lang);
  const parts = splitMixed(bytes);
  const older = parts.filter((_, index) => index % 2 === 0).join('');
  const strays = older.replace(/\p{ASCII}/gu, '').length;
  const isMostlyUtf8 = parts.length / 2 > strays * (codePage === WESTERN ? 1 : 5);
  const encoding = isMostlyUtf8 ? 'mixed' : codePage;
  const text = decodeAs(bytes, encoding, codePage);
  const doubtful = isMostlyUtf8 ? decodeText(toBytes(older), codePage) : text;
  const sample = /\w{0,20}\P{ASCII}[^\s,;"]*/u.exec(doubtful)?.[0] ?? '';
  found({ kind: 'encoding-assumed', encoding: codePage, sample });
  return { text, encoding };
}
