// Turns the simple HTML in a page into the tokens that Markdown would have given. No typed tag is
// ever copied to the output, so links, pictures and headings pass the same checks either way, and
// every element is closed.
import type { MarkdownIt, StateCore, StateInline, Token } from 'markdown-it';
import { MAX_NESTING } from '../../catalog/articles';
import { writeBlock } from '../../catalog/blocks';
import { BLOCK_TOKEN } from '../blocks/blockTokens';
import { BOUNDARIES, CONTAINERS, HEADINGS, knownTagAt, STYLES, type Tag } from './htmlTags';

const TAG_TOKEN = 'typed_tag';

/** A table takes four elements a level. `refusalOf` refuses a page with more open than this. */
const MOST_OPEN = (MAX_NESTING + 1) * 4;

/** Text directly inside these needs no `<p>`. */
const TIGHT = ['li', 'td', 'th', 'dt', 'dd', 'summary'];

const tagOf = (token: Token): Tag | undefined =>
  token.type === TAG_TOKEN ? (token.meta as { tag: Tag }).tag : undefined;
const isBreak = (token?: Token): boolean => Boolean(token?.type.endsWith('break'));
const isBlank = (token: Token): boolean =>
  isBreak(token) || (token.type.startsWith('text') && !token.content.trim());

function tagRule(state: StateInline, isOnlyAsking: boolean): boolean {
  const tag = state.src[state.pos] === '<' ? knownTagAt(state.src, state.pos) : undefined;
  if (!tag || state.pos + tag.source.length > state.posMax) return false;
  if (!isOnlyAsking) state.push(TAG_TOKEN, '', 0).meta = { tag };
  state.pos += tag.source.length;
  return true;
}

function newToken(state: StateCore, type: string, tag: string, rest: Partial<Token> = {}): Token {
  const nesting = type.endsWith('_open') ? 1 : type.endsWith('_close') ? -1 : 0;
  return Object.assign(new state.Token(type, tag, nesting), rest);
}

function closingOf(state: StateCore, { type, tag, level, block, hidden }: Token): Token {
  return newToken(state, type.replace(/_open$/, '_close'), tag, { level, block, hidden });
}

/** Markdown indents code, and HTML is indented only to be read. */
function unindentHtml(state: StateCore): void {
  state.tokens = state.tokens.flatMap((token) => {
    const { type, content, map, level } = token;
    if (type !== 'code_block' || !knownTagAt(content.trimStart(), 0)) return token;
    const open = newToken(state, 'paragraph_open', 'p', { map, level, block: true });
    const inline = newToken(state, 'inline', '', { map, content: content.trim(), children: [] });
    return [open, inline, closingOf(state, open)];
  });
}

/** Gives each piece its line, since a tag may span lines and a `<br>` is no new line. */
function withLines(pieces: Token[], firstLine: number): Token[] {
  let line = firstLine;
  for (const piece of pieces) {
    piece.map = [line, line + 1];
    line += isBreak(piece) ? 1 : (tagOf(piece)?.source.split('\n').length ?? 1) - 1;
  }
  return pieces;
}

/** The token for a tag among words. Undefined if the tag means nothing there. */
function inlineToken(state: StateCore, tag: Tag, map: Token['map']): Token | undefined {
  const { name, isClosing, attributes, source } = tag;
  const address = (key: string): string => state.md.normalizeLink(attributes.get(key)!.trim());
  const text = (content = ''): Token => newToken(state, 'text', '', { content, map });
  const style = STYLES.get(name);
  if (style) return newToken(state, `${style}_${isClosing ? 'close' : 'open'}`, style, { map });
  if (name === 'a' && isClosing) return newToken(state, 'link_close', 'a');
  if (name === 'a' && attributes.has('href'))
    return newToken(state, 'link_open', 'a', { map, attrs: [['href', address('href')]] });
  if (name === 'br') return newToken(state, 'hardbreak', 'br', { map });
  if (name === 'img' && attributes.has('src')) {
    const image = newToken(state, 'image', 'img', { map, children: [text(attributes.get('alt'))] });
    image.attrSet('src', address('src'));
    image.attrSet('title', attributes.get('title') ?? '');
    return image;
  }
  // A heading or a cell of a Markdown table has no room for a frame, nor for paragraphs.
  if (name === 'iframe' && !isClosing) return text(source);
  return isBlockTag(tag) ? text(' ') : undefined;
}

function isBlockTag({ name }: Tag): boolean {
  return [...BOUNDARIES, ...HEADINGS, 'hr', 'iframe'].includes(name) || CONTAINERS.has(name);
}

/**
 * Converts the tags in one run of words, and closes all that it opens. `open` holds the styles and
 * the link that earlier runs left open, and is updated for the next run.
 */
function convertRun(state: StateCore, pieces: Token[], open: Token[], isHtml: boolean): Token[] {
  const run = open.map(({ type, tag, attrs }, level) =>
    newToken(state, type, tag, { level, attrs: structuredClone(attrs) }),
  );
  const closeFrom = (depth: number): Token[] =>
    open
      .slice(depth)
      .reverse()
      .map((token) => closingOf(state, token));
  for (const piece of pieces) {
    const tag = tagOf(piece);
    const token = tag ? inlineToken(state, tag, piece.map) : piece;
    if (!token) continue;
    const depth = open.findIndex((other) => other.tag === token.tag);
    token.level = open.length;
    if (token.nesting === 0) {
      // A `<br>` and the end of its line are one break. Inside HTML, the end of a line is a space.
      const last = run.at(-1);
      if (token.type === 'hardbreak' && last?.type === 'softbreak') run.pop();
      if (token.type === 'softbreak' && isBreak(last)) continue;
      if (token.type === 'softbreak' && isHtml)
        Object.assign(token, { type: 'text', tag: '', content: ' ' });
      run.push(token);
    } else if (token.nesting > 0 && depth < 0) {
      open.push(token);
      run.push(token);
    } else if (token.nesting < 0 && depth >= 0) {
      run.push(...closeFrom(depth));
      open.length = depth;
    }
  }
  const whole = [...run, ...closeFrom(0)];
  if (whole.every((token) => token.nesting !== 0 || isBlank(token))) return [];
  const blanks = whole.map(isBlank);
  return whole.slice(blanks.indexOf(false), blanks.lastIndexOf(false) + 1);
}

/** The page's block tokens so far, with the elements that are still open. */
interface Outline {
  state: StateCore;
  tokens: Token[];
  open: { token: Token; isHtml: boolean }[];
}

function add({ tokens, open }: Outline, token: Token): void {
  tokens.push(Object.assign(token, { level: open.length, block: true }));
}

/**
 * Closes the HTML elements inside the innermost one of `names`, and says whether there is one. The
 * search stops at an element that Markdown opened, which HTML must not close.
 */
function closeInside(outline: Outline, names: string[]): boolean {
  const { open } = outline;
  const depth = open
    .map(({ token, isHtml }) => !isHtml || names.includes(token.tag))
    .lastIndexOf(true);
  if (!open[depth]?.isHtml) return false;
  while (open.length > depth + 1) closeLast(outline);
  return true;
}

function closeLast(outline: Outline): void {
  add(outline, closingOf(outline.state, outline.open.pop()!.token));
}

function closeHtml(outline: Outline): void {
  while (outline.open.at(-1)?.isHtml) closeLast(outline);
}

function addContainer(outline: Outline, tag: Tag, map: Token['map']): void {
  const { name, isClosing, attributes } = tag;
  const parents = CONTAINERS.get(name);
  if (isClosing) {
    if (closeInside(outline, [name])) closeLast(outline);
  } else if (!parents || closeInside(outline, parents)) {
    const token = newToken(outline.state, `${name}_open`, name, { map });
    for (const key of ['colspan', 'rowspan', 'start']) {
      const count = attributes.get(key) ?? '';
      if (/^\d{1,4}$/.test(count)) token.attrSet(key, count);
    }
    add(outline, token);
    outline.open.push({ token, isHtml: true });
  }
}

function addBlockTag(outline: Outline, tag: Tag, map: Token['map']): void {
  const { name, isClosing, attributes } = tag;
  if (CONTAINERS.has(name)) addContainer(outline, tag, map);
  else if (name === 'hr') add(outline, newToken(outline.state, 'hr', 'hr'));
  else if (name === 'iframe' && !isClosing) {
    const content = writeBlock({
      name: 'embed',
      attributes: ['src', 'title'].map((key) => [key, attributes.get(key) ?? '']),
    });
    add(outline, newToken(outline.state, BLOCK_TOKEN, '', { content, map }));
  }
}

/** Splits one of Markdown's paragraphs at the tags of lists, headings and the like. */
function addParagraph(outline: Outline, paragraph: Token, pieces: Token[]): void {
  const { state } = outline;
  const openStyles: Token[] = [];
  let waiting: Token[] = [];
  /** The tag that opened the waiting words, if HTML did. */
  let opener: string | undefined;

  const addWaiting = (end?: Tag): void => {
    // The words inside a frame's tags, such as "Loading…", are for browsers that have no frames.
    const isFallback = opener === 'iframe' && end?.name === 'iframe' && end.isClosing;
    const children = isFallback ? [] : convertRun(state, waiting, openStyles, opener === 'p');
    const map = waiting[0]?.map;
    waiting = [];
    if (children.length === 0) return;
    const inside = outline.open.at(-1);
    const hidden = inside?.isHtml ? TIGHT.includes(inside.token.tag) : paragraph.hidden && !opener;
    const open = HEADINGS.includes(opener ?? '')
      ? newToken(state, 'heading_open', opener!, { map })
      : newToken(state, 'paragraph_open', 'p', { map, hidden: hidden && opener !== 'p' });
    add(outline, open);
    add(outline, newToken(state, 'inline', '', { map, children }));
    add(outline, closingOf(state, open));
  };
  for (const piece of pieces) {
    const tag = tagOf(piece);
    if (tag && isBlockTag(tag)) {
      addWaiting(tag);
      addBlockTag(outline, tag, piece.map);
      opener = tag.isClosing ? undefined : tag.name;
    } else waiting.push(piece);
    if (outline.open.length > MOST_OPEN) return;
  }
  addWaiting();
}

function convertTags(state: StateCore): void {
  const outline: Outline = { state, tokens: [], open: [] };
  const hasTags = (token?: Token): boolean => Boolean(token?.children?.some(tagOf));
  let line = 0;
  for (let index = 0; index < state.tokens.length; index++) {
    const token = state.tokens[index]!;
    const next = state.tokens[index + 1];
    line = token.map?.[0] ?? line;
    if (token.type === 'paragraph_open' && hasTags(next)) {
      addParagraph(outline, token, withLines(next!.children!, line));
      index += 2;
      continue;
    }
    if (hasTags(token))
      token.children = convertRun(state, withLines(token.children!, line), [], false);
    if (token.nesting < 0) {
      closeHtml(outline);
      outline.open.pop();
    }
    add(outline, token);
    if (token.nesting > 0) outline.open.push({ token, isHtml: false });
  }
  closeHtml(outline);
  state.tokens = outline.tokens;
}

/** A plugin of markdown-it, for use with its own `html` option off. */
export function simpleHtml(markdown: MarkdownIt): void {
  markdown.core.ruler.before('inline', 'unindent_html', unindentHtml);
  markdown.inline.ruler.after('autolink', TAG_TOKEN, tagRule);
  markdown.core.ruler.after('inline', 'convert_tags', convertTags);
}
