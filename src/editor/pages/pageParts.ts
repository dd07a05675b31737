// Cuts a page's Markdown into the parts that its form shows, and joins them again. Each part is a
// slice of the text, so one that is not edited keeps its bytes.

import type { Token } from 'markdown-it';
import { isBlockName, parseBlock } from '../../catalog/blocks';
import { withoutForeignMarks } from '../../views/article/foreignMarks';
import { findBlock, readFrontMatter } from '../../views/article/frontMatter';
import { parseMarkdown } from '../../views/article/markdown';
import { topLevelParts } from '../../views/article/parts';
import { isBlockToken } from '../../views/blocks/blockTokens';
import { LEADING_LINK } from './linkMarkdown';

export interface Part {
  /** `markdown` is whatever has no form, such as a table, HTML or a comment. It is edited as text. */
  kind: 'text' | 'picture' | 'button' | 'block' | 'markdown';
  /** With no blank lines around it. An empty part is left out of the page. */
  source: string;
  /** Where it was read: its number among the parts, and the white space before it. */
  origin?: { index: number; gap: string };
}

export interface PageParts {
  /** The front matter, and the white space before the first part. */
  head: string;
  parts: Part[];
  /** The white space after the last part. */
  tail: string;
}

interface Span {
  kind: Part['kind'];
  start: number;
  end: number;
}

const RICH_TOKEN =
  /^(inline|text|(soft|hard)break|(paragraph|heading|blockquote|bullet_list|ordered_list|list_item|strong|em|link)_(open|close))$/;
/** HTML, a comment's end, or a link by reference, whose address stands elsewhere in the page. */
const NOT_RICH = /(^|[^(])<[a-z!/]|-->|[^\\]\](?!\()/i;

/** Whether the rich text box can show this text and write it back with nothing lost. */
function isRichText(source: string, tokens: Token[]): boolean {
  const all = tokens.flatMap((token) => [token, ...(token.children ?? [])]);
  const hasBrokenHeading = tokens.some(
    ({ type }, index) => type === 'heading_open' && tokens[index + 1]!.content.includes('\n'),
  );
  return (
    all.every(({ type }) => RICH_TOKEN.test(type)) &&
    !hasBrokenHeading &&
    !NOT_RICH.test(source) &&
    withoutForeignMarks(source).text === source
  );
}

/** The pictures and links that stand one after another from `start` on. */
function leadingLinks(text: string, start: number, end: number): Span[] {
  const spans: Span[] = [];
  for (let place = start; ; place = spans.at(-1)!.end) {
    const rest = text.slice(place, end);
    const trimmed = rest.trimStart();
    const [link] = LEADING_LINK.exec(trimmed) ?? [];
    if (!link || withoutForeignMarks(link).text !== link) return spans;
    const from = place + rest.length - trimmed.length;
    spans.push({
      kind: link.startsWith('!') ? 'picture' : 'button',
      start: from,
      end: from + link.length,
    });
  }
}

/** The parts of one paragraph, heading, list or block. */
function spansOf(text: string, tokens: Token[], start: number, end: number): Span[] {
  const [first] = tokens as [Token];
  const source = text.slice(start, end);
  if (isBlockToken(first) && isBlockName(parseBlock(source)?.name ?? ''))
    return [{ kind: 'block', start, end }];
  const links = first.type === 'paragraph_open' ? leadingLinks(text, start, end) : [];
  const restStart = links.at(-1)?.end ?? start;
  const rest = text.slice(restStart, end);
  if (!rest.trim()) return links;
  // People often start a picture's text on the very next line.
  const opensWithPictures = links.every(({ kind }) => kind === 'picture') && rest.startsWith('\n');
  if (opensWithPictures && isRichText(rest, parseMarkdown(rest).tokens))
    return [...links, { kind: 'text', start: restStart, end }];
  return [{ kind: isRichText(source, tokens) ? 'text' : 'markdown', start, end }];
}

/** Covers all the text from `bodyStart` on. What Markdown does not show is a part too. */
function findSpans(text: string, bodyStart: number): Span[] {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const startOf = (line: number): number => lineStarts[line] ?? text.length;
  const shownLines = withoutForeignMarks(readFrontMatter(text).body).text.split('\n');
  const spans: Span[] = [];
  let place = bodyStart;
  for (const tokens of topLevelParts(parseMarkdown(text).tokens)) {
    const { map } = tokens[0]!;
    if (!map || startOf(map[0]) < place) continue;
    // A list takes in the blank lines after it, and to the parser a comment is blank lines.
    let endLine = map[1];
    while (endLine > map[0] + 1 && !shownLines[endLine - 1]?.trim()) endLine--;
    const [start, end] = [startOf(map[0]), startOf(endLine)];
    spans.push(
      { kind: 'markdown', start: place, end: start },
      ...spansOf(text, tokens, start, end),
    );
    place = spans.at(-1)!.end;
  }
  return [...spans, { kind: 'markdown', start: place, end: text.length }];
}

/** Cuts a text into its single paragraphs, headings, lists, pictures, buttons and blocks. */
export function splitFinely(text: string): PageParts {
  const bodyStart = findBlock(text)?.end ?? 0;
  const parts: Part[] = [];
  let [head, place] = [text, 0];
  for (const { kind, start, end } of findSpans(text, bodyStart)) {
    const slice = text.slice(start, end);
    if (!slice.trim()) continue;
    // An indent may have a meaning, so only whole blank lines are cut from the start.
    const from = start + /^(\s*\n)?/.exec(slice)![0].length;
    const to = start + slice.trimEnd().length;
    if (parts.length === 0) head = text.slice(0, from);
    const origin = { index: parts.length, gap: text.slice(place, from) };
    parts.push({ kind, source: text.slice(from, to), origin });
    place = to;
  }
  return { head, parts, tail: parts.length > 0 ? text.slice(place) : '' };
}

/** Cuts a page into its form's parts. A part of text runs on until the next heading. */
export function splitPage(text: string): PageParts {
  const { head, parts: pieces, tail } = splitFinely(text);
  const parts: Part[] = [];
  for (const { kind, source, origin } of pieces) {
    const last = parts.at(-1);
    const runsOn = kind === 'markdown' || (kind === 'text' && !/^ *#+ /.test(source));
    if (last?.kind === kind && runsOn) last.source += origin!.gap + source;
    else parts.push({ kind, source, origin: { index: parts.length, gap: origin!.gap } });
  }
  return { head, parts, tail };
}

/** Parts that were neighbours keep the white space between them. Others get a blank line. */
function gapBetween(before: Part, { kind, origin }: Part): string {
  if (!origin || before.origin?.index !== origin.index - 1) return '\n\n';
  // A picture may stand right below a heading. Once a paragraph follows that, it would take it in.
  const endsInParagraph =
    before.kind === 'text' && !/(^|\n)[ >*+-]*(#.*|=+|-+)$/.test(before.source);
  const wouldRunOn =
    endsInParagraph && (kind === 'picture' || kind === 'button') && origin.gap === '\n';
  return wouldRunOn ? '\n\n' : origin.gap;
}

export function joinParts(parts: Part[]): string {
  const written = parts.filter(({ source }) => source);
  return written
    .map((part, index) => (index > 0 ? gapBetween(written[index - 1]!, part) : '') + part.source)
    .join('');
}

export function joinPage({ head, parts, tail }: PageParts): string {
  const body = joinParts(parts);
  // A page that had only front matter has no line ends yet for around its text.
  const isFirstText = body && !parts.some(({ origin }) => origin) && !tail;
  if (!isFirstText) return head + body + tail;
  return `${head.trim() && `${head.trimEnd()}\n\n`}${body}\n`;
}
