import MarkdownIt from 'markdown-it';
import type { Token } from 'markdown-it';
import { blockTokens } from '../blocks/blockTokens';
import { html } from '../html';
import { withPhoneNumbers } from '../phoneNumbers';
import type { TextFinding } from './article';
import { withoutForeignMarks } from './foreignMarks';
import { readFrontMatter, textSetting, type FrontMatter } from './frontMatter';
import { simpleHtml } from './simpleHtml';

// `breaks` keeps single line breaks, which people expect in an address or opening hours.
const markdown = new MarkdownIt({ html: false, linkify: true, breaks: true })
  .use(blockTokens)
  .use(simpleHtml);
// `renderArticle` checks the links instead, so that it can report an unsafe one with its line.
markdown.validateLink = (): boolean => true;

const plainText = markdown.renderer.rules.text!;
markdown.renderer.rules.text = (tokens, index, ...rest): string => {
  const text = withPhoneNumbers(tokens[index]!.content);
  return typeof text === 'string' ? plainText(tokens, index, ...rest) : html`${text}`.markup;
};

// A wide table scrolls by itself, and the keyboard can reach it to do so.
markdown.renderer.rules.table_open = (): string => '<div class="table" tabindex="0"><table>';
markdown.renderer.rules.table_close = (): string => '</table></div>';

/** A page that only sent its visitors on, in Jekyll or Hugo, becomes a link to where they went. */
function redirectLink(matter: FrontMatter): string {
  const keys = ['redirect_to', 'redirect', 'externalurl', 'external_url'];
  const address = keys.map((key) => textSetting(matter, key)).find(Boolean);
  if (!address) return '';
  return html`<a href="${address}">${textSetting(matter, 'title') ?? address}</a>`.markup;
}

interface Parsed {
  tokens: Token[];
  /** From the front matter. */
  title?: string;
  findings: TextFinding[];
}

export function parseMarkdown(source: string): Parsed {
  const matter = readFrontMatter(source);
  const { text, findings } = withoutForeignMarks(matter.body);
  const tokens = markdown.parse(text.trim() ? text : redirectLink(matter), {});
  for (const cell of tokens) {
    // The Content Security Policy forbids style attributes, so a cell is aligned by a class.
    const alignment = cell.attrGet('style')?.replace('text-align:', '');
    if (alignment) cell.attrs = [['class', `align-${alignment}`]];
  }
  return { tokens, title: textSetting(matter, 'title'), findings };
}

export function renderMarkdown(tokens: Token[]): string {
  return markdown.renderer.render(tokens, markdown.options, {});
}

/** The first of the pieces after the current one that passes `test`. */
export type FindNext = (test: (token: Token) => boolean) => Token | undefined;

/** Each piece of text, link and picture, with the line that it is on. */
export function* inlineTokens(tokens: Token[]): Generator<[Token, line: number, FindNext]> {
  let line = 0;
  for (const { map, children } of tokens) {
    if (map) line = map[0] + 1;
    const pieces = children ?? [];
    for (const [index, piece] of pieces.entries()) {
      // Only the pieces of a paragraph with HTML know their own lines.
      if (piece.map) line = piece.map[0] + 1;
      const findNext: FindNext = (test) => {
        let next = index + 1;
        while (next < pieces.length && !test(pieces[next]!)) next++;
        return pieces[next];
      };
      yield [piece, line, findNext];
      if (piece.type.endsWith('break') && !piece.map) line++;
    }
  }
}
