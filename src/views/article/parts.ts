// Takes a rendered article apart, for the pages that lay it out in their own way.
import type { Token } from 'markdown-it';
import { html, trusted, type Html } from '../html';
import type { Article } from './article';
import { renderMarkdown } from './markdown';

/** The tokens of each heading, paragraph, list or block that is inside no other. */
export function topLevelParts(tokens: Token[]): Token[][] {
  const parts: Token[][] = [];
  for (const token of tokens) {
    if (token.level === 0 && token.nesting >= 0) parts.push([]);
    parts.at(-1)?.push(token);
  }
  return parts;
}

/** The title as a heading, whether the text has it or the front matter, and the text without it. */
export function splitTitle({ title, tokens }: Article): { heading: Html; tokens: Token[] } {
  const start = tokens.findIndex(({ type, tag }) => type === 'heading_open' && tag === 'h2');
  if (start < 0) return { heading: html`<h2>${title}</h2>`, tokens };
  const end = start + 3;
  return {
    heading: trusted(renderMarkdown(tokens.slice(start, end))),
    tokens: [...tokens.slice(0, start), ...tokens.slice(end)],
  };
}

export function isPicture({ type, content }: Token): boolean {
  return type === 'html_inline' && content.startsWith('<span class="figure">');
}

/** Leaves nothing of a picture that was drawn as nothing, not even its caption. */
export function dropEmptyPictures(tokens: Token[]): void {
  for (const token of tokens.flatMap(({ children }) => children ?? []))
    if (isPicture(token) && !token.content.includes('<img')) token.content = '';
}

/** Turns the links for which `isGone` holds into plain text. */
export function unlinkWhere(tokens: Token[], isGone: (address: string) => boolean): void {
  let isInGoneLink = false;
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'link_open') isInGoneLink = isGone(token.attrGet('href') ?? '');
    if (isInGoneLink && token.type.startsWith('link_')) token.hidden = true;
  }
}
