import MarkdownIt from 'markdown-it';
import type { Token } from 'markdown-it';

/** YAML front matter, which a file from another site generator may start with. */
const FRONT_MATTER = /^---\n(?=[\w-]+:)(?:.*\n)*?---(?:\n|$)/;

// `breaks` keeps single line breaks, which people expect in an address or opening hours.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true });
// `renderArticle` checks the links instead, so that it can report an unsafe one with its line.
markdown.validateLink = (): boolean => true;

// A wide table scrolls by itself, and the keyboard can reach it to do so.
markdown.renderer.rules.table_open = (): string => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = (): string => '</table></div>';

function normalized(source: string): string {
  return source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

/** Whether a file that came from another generator was a draft there. */
export function isDraft(source: string): boolean {
  const settings = FRONT_MATTER.exec(normalized(source))?.[0] ?? '';
  return /^(draft: *true|published: *false)\b/im.test(settings);
}

export function parseMarkdown(source: string): Token[] {
  // Blank the front matter but keep its lines, so that findings have the right line numbers.
  const text = normalized(source).replace(FRONT_MATTER, (block) => block.replace(/.+/g, ''));
  const tokens = markdown.parse(text, {});
  for (const cell of tokens) {
    // The Content Security Policy forbids style attributes, so a cell is aligned by a class.
    const alignment = cell.attrGet('style')?.replace('text-align:', '');
    if (alignment) cell.attrs = [['class', `align-${alignment}`]];
  }
  return tokens;
}

export function renderMarkdown(tokens: Token[]): string {
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** Each piece of text, link and picture, with the line that it is on. */
export function* inlineTokens(tokens: Token[]): Generator<[Token, line: number, after: Token[]]> {
  let line = 0;
  for (const { map, children } of tokens) {
    if (map) line = map[0] + 1;
    for (const [index, child] of (children ?? []).entries()) {
      yield [child, line, children!.slice(index + 1)];
      if (child.type.endsWith('break')) line++;
    }
  }
}
