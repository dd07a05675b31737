// Tidies the text of cells: digits, names in capitals, stories in HTML, lists of tags and video
// links.

import { toLink } from '../../catalog/links';
import { cleanText, oneLine } from '../text';
import { keysOf } from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';

/**
 * Arabic and Persian digits. Each set starts at a multiple of 16, so a digit is its code modulo 16.
 */
const EASTERN_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
const ARABIC_DECIMAL_POINT = '\u066b';
/** Spreadsheets put these invisible marks between the parts of a right-to-left date. */
const DIRECTION_MARK = /[\u200e\u200f\u061c]/g;

/** No date, age or amount is longer. Patterns that are slow on a long text are not tried on one. */
export const LONGEST_VALUE = 200;

/** A text with its numbers in the digits 0 to 9. */
export function plainDigits(text: string): string {
  return text
    .replace(EASTERN_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .replaceAll(ARABIC_DECIMAL_POINT, '.')
    .replace(DIRECTION_MARK, '');
}

/** Words that stay in capitals, such as DJ, AJ, GSD, R2D2 and III. */
const MEANT_IN_CAPITALS = /^([B-DF-HJ-NP-TV-XZ]+|[A-Z]J|.*\d.*|I{2,3}|IV|VI{1,3})$/;

export function isInCapitals(text: string): boolean {
  return /\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** "MR O'MALLEY" becomes "Mr O'Malley". A text with any lower-case letter stays as typed. */
export function caseMender({ titles }: Vocabulary): (text: string) => string {
  const titleKeys = keysOf(titles);
  const mendWord = (word: string): string => {
    const lower = word.toLowerCase().replaceAll('i\u0307', 'i');
    if (MEANT_IN_CAPITALS.test(word) && !titleKeys.has(lower)) return word;
    const [first = ''] = word;
    const rest = lower.slice(first.length);
    return (first + rest).replace(
      /^(Mc|[OD]['’])(\p{Ll})(?=\p{Ll})/u,
      (_, prefix: string, letter: string) => prefix + letter.toUpperCase(),
    );
  };
  return (text) =>
    isInCapitals(text) ? text.replace(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu, mendWord) : text;
}

export type DecodeEntities = (text: string) => string;

const ENTITY = /&(#\d+|#x[\da-f]+|[a-z][a-z\d]+);/i;

const TAG_END = String.raw`(\s[^<>=]*=[^<>]*|\s*/?)>`;
const tag = (names: string): RegExp => new RegExp(`</?(${names})${TAG_END}`, 'gi');
const PARAGRAPH = tag('p|div|h[1-6]|ul|ol|blockquote|table|hr');
const LINE = new RegExp(`<(br|li|tr)${TAG_END}\\s*|</br>`, 'gi');
const INLINE = tag('a|b|i|u|em|strong|span|font|small|sup|sub|img|li|tr|td|th|tbody|center|o:p');

/** The table of entities is large, so it is loaded only for a sheet that has one. */
export async function entityDecoder(
  hasText: (pattern: RegExp) => boolean,
): Promise<DecodeEntities> {
  if (!hasText(ENTITY)) return (text) => text;
  const { decodeHTMLStrict } = await import('entities/decode');
  // Twice, since exports escape what was already escaped: "&amp;#39;".
  return (text) =>
    text.includes('&') ? cleanText(decodeHTMLStrict(decodeHTMLStrict(text))) : text;
}

/**
 * Turns the HTML of an exported story into plain paragraphs. Text in angle brackets that is no
 * known tag stays as typed.
 */
export function plainStory(text: string, decode: DecodeEntities): string {
  const plain = text.replace(PARAGRAPH, '\n\n').replace(LINE, '\n').replace(INLINE, '');
  if (plain === text) return decode(text);
  const lines = decode(plain)
    .split('\n')
    .map((line) => line.trim());
  return lines
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** A list as Python or JSON writes it: ['Calm', 'Smart']. */
const CODED_LIST = /^\[\s*(['"].*['"]\s*)?\]$/s;

export function splitTags(text: string): string[] {
  const isCoded = CODED_LIST.test(text);
  return (isCoded ? text.slice(1, -1) : text)
    .split(/[,;|\n，；、\u060c\u061b]/)
    .map(oneLine)
    .map((tag) => (isCoded ? tag.replace(/^['"]|['"]$/g, '') : tag))
    .filter(Boolean);
}

const VIDEO_HOST = /^((www|m|player)\.)?(youtube\.com|youtu\.be|youtube-nocookie\.com|vimeo\.com)$/;

/** An https address on YouTube or Vimeo, or nothing if the text is not one. */
export function toVideoLink(text: string): string | undefined {
  const link = /\s/.test(text)
    ? undefined
    : toLink(/^https?:/i.test(text) ? text : `https://${text}`);
  if (!link?.startsWith('http')) return undefined;
  const { host, pathname, search, hash } = new URL(link);
  // YouTube's /redirect leads anywhere.
  const isVideo = VIDEO_HOST.test(host) && !/^\/(redirect|$)/.test(pathname);
  return isVideo ? `https://${host}${pathname}${search}${hash}` : undefined;
}
