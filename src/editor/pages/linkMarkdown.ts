// Reads and writes the Markdown of a picture or a button, and writes typed words so that they stay words.

import MarkdownIt from 'markdown-it';
import { decoded } from '../../catalog/links';

/** Plain Markdown, in which a typed address stays text until the site draws it. */
export const plainMarkdown = new MarkdownIt({ html: false });
plainMarkdown.validateLink = (): boolean => true;

/** `[words](address "title")` at the start of a text, with a `!` before it for a picture. */
export const LEADING_LINK =
  /^!?\[((?:[^[\]\\\n]|\\.)*)\]\((<[^<>\n]*>|(?:[^\s()\\]|\\.)*)( +"[^"\n]*")?\)/;

export interface Link {
  /** A button's label, or a picture's description. */
  label: string;
  target: string;
  /** A picture's caption. */
  title?: string;
}

export function readLink(source: string): Link {
  const [, label = '', target = '', title] = LEADING_LINK.exec(source) ?? [];
  const { unescapeAll } = plainMarkdown.utils;
  const address = unescapeAll(target.replace(/^<(.*)>$/, '$1'));
  return {
    label: unescapeAll(label),
    target: source.startsWith('!') ? decoded(address) : address,
    title: title && unescapeAll(title.trim().slice(1, -1)),
  };
}

const WEB_ADDRESS = /(https?:\/\/[^\s<>[\]{}\\`]+)/;
/** An underscore inside a word means nothing, and nor does a `&` that starts no entity. */
const MARKS = /[\\`*~[\]|<>{]|\b_+|_+\b|&(?=#?\w+;)/g;
/** The site removes comments and template tags before it reads backslashes, so these need entities. */
const ENTITIES: Partial<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '{': '&#123;' };
/** Matches up to the mark that would start a heading, a list or a block. */
const LINE_OPENING = /^(\d+(?=[.)](?: |$))|(?=[#+=-]|::))/;

const escapeMarks = (text: string): string =>
  text.replace(MARKS, (marks) => ENTITIES[marks] ?? marks.replace(/./g, '\\$&'));

/** Escapes what Markdown would take for formatting. A web address is left as it is, to stay a link. */
export function escapeWords(text: string, startsLine = false): string {
  const escaped = text
    .split(WEB_ADDRESS)
    .map((piece, index) => (index % 2 ? piece : escapeMarks(piece)))
    .join('');
  return startsLine ? escaped.trimStart().replace(LINE_OPENING, '$1\\') : escaped;
}

/** What follows a link's words: `(address "title")`. */
export function writeTarget(target: string, title?: string | null): string {
  const address = target
    .trim()
    .replace(/[\s<>\\"{}]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `(${address}${title ? ` "${title.replaceAll('"', '&quot;')}"` : ''})`;
}

export function writeLink({ label, target, title }: Link): string {
  return `[${escapeWords(label.replace(/\s+/g, ' ').trim())}]${writeTarget(target, title)}`;
}
