import MarkdownIt from 'markdown-it';
import type { Token } from 'markdown-it';
import { blockTokens } from '../blocks/blockTokens';
import { readFrontMatter } from './frontMatter';

// `breaks` keeps single line breaks, which people expect in an address or opening hours.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true }).use(blockTokens);
// `renderArticle` checks the links instead, so that it can report an unsafe one with its line.
markdown.validateLink = (): boolean => true;

// A wide table scrolls by itself, and the keyboard can reach it to do so.
markdown.renderer.rules.table_open = (): string => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = (): string => '</table></div>';

export function parseMarkdown(source: string): Token[] {
  const tokens = markdown.parse(readFrontMatter(source).body, {});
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
