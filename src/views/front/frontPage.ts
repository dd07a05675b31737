// Lays out `pages/index.md`. Its opening is the hero, and each heading after that starts a section.
import type { Token } from 'markdown-it';
import type { Photo } from '../../catalog/types';
import type { Article } from '../article/article';
import { renderMarkdown } from '../article/markdown';
import { isPicture, splitTitle, topLevelParts } from '../article/parts';
import { html, trusted, type Html } from '../html';
import { toSummary, type Page } from '../page';
import type { SiteInfo } from '../siteInfo';

/** A heading, a paragraph, a list or a block. */
type Part = Token[];

const isParagraph = ([first]: Part): boolean => first?.type === 'paragraph_open';
const isSpace = ({ type, content }: Token): boolean =>
  type.endsWith('break') || (type === 'text' && !content.trim());

function partsView(parts: Part[]): Html {
  return trusted(renderMarkdown(parts.flat()));
}

/** Whether a paragraph holds links and nothing else. An address that is merely typed is text. */
function hasOnlyLinks(part: Part): boolean {
  const outside = part[1]?.children?.filter((child) => child.level === 0 && !isSpace(child)) ?? [];
  const isLink = ({ type, markup, hidden }: Token): boolean =>
    type.startsWith('link_') && !markup && !hidden;
  return isParagraph(part) && outside.length > 0 && outside.every(isLink);
}

/** Joins paragraphs of links into one row of buttons, of which the first stands out. */
function buttonsView(parts: Part[]): Html {
  const children = parts.flatMap(([, inline]) => inline!.children!);
  const links = children.filter(({ type }) => type === 'link_open');
  for (const [index, link] of links.entries())
    link.attrSet('class', index === 0 ? 'button' : 'button secondary');
  const row = children.filter((child) => child.level > 0 || !isSpace(child));
  return html`<p class="buttons">${partsView([row])}</p>`;
}

/** Takes the first picture out of the paragraphs, unless it is a link's. */
function takePicture(parts: Part[]): { picture?: Html; rest: Part[] } {
  const canTake = (token: Token): boolean => token.level === 0 && isPicture(token);
  const holder = parts.find((part) => isParagraph(part) && part[1]!.children!.some(canTake));
  if (!holder) return { rest: parts };
  const [open, inline, close] = holder as [Token, Token, Token];
  const picture = inline.children!.find(canTake)!;
  const others = inline.children!.filter((child) => child !== picture);
  const start = others.findIndex((child) => !isSpace(child));
  const left = [open, { ...inline, children: others.slice(start) } as Token, close];
  return {
    picture: trusted(picture.content),
    rest: parts.flatMap((part) => (part !== holder ? [part] : start < 0 ? [] : [left])),
  };
}

function countWhile(parts: Part[], holds: (part: Part) => boolean): number {
  const count = parts.findIndex((part) => !holds(part));
  return count < 0 ? parts.length : count;
}

function textView(parts: Part[]): Html {
  const runs: Part[][] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (last && hasOnlyLinks(last[0]!) === hasOnlyLinks(part)) last.push(part);
    else runs.push([part]);
  }
  return html`${runs.map((run) => (hasOnlyLinks(run[0]!) ? buttonsView(run) : partsView(run)))}`;
}

/** The hero has the opening picture, one paragraph and the buttons. `rest` is all that follows. */
function heroView(heading: Html, parts: Part[]): { hero: Html; rest: Part[] } {
  const openingLength = countWhile(parts, isParagraph);
  const { picture, rest: opening } = takePicture(parts.slice(0, openingLength));
  const textLength = opening[0] && !hasOnlyLinks(opening[0]) ? 1 : 0;
  const length = textLength + countWhile(opening.slice(textLength), hasOnlyLinks);
  return {
    hero: html`<div class="hero${picture && ' with-picture'}">
      <div class="hero-text">${heading}${textView(opening.slice(0, length))}</div>
      ${picture}
    </div>`,
    rest: [...opening.slice(length), ...parts.slice(openingLength)],
  };
}

/** These blocks are rows of pictures, which need the page's whole width. */
const WIDE_BLOCKS = ['dogs', 'news'];

/** Any other section is a panel. Panels that follow each other stand side by side. */
function sectionView(parts: Part[]): Html {
  const blocks = parts.map(([first]) => first!.info);
  if (blocks.some((name) => WIDE_BLOCKS.includes(name)))
    return html`<section class="article wide">${textView(parts)}</section>`;
  const { picture, rest } = takePicture(parts);
  return html`<section
    class="panel${picture && ' with-picture'}${blocks.includes('goal') && ' drive'}"
  >
    <div class="article">${textView(rest)}</div>
    ${picture}
  </section>`;
}

function sectionsOf(parts: Part[]): Part[][] {
  const sections: Part[][] = [];
  for (const part of parts) {
    const last = sections.at(-1);
    if (last && part[0]!.tag !== 'h3') last.push(part);
    else sections.push([part]);
  }
  return sections;
}

/** The inside of `<main>`. */
export function frontView(article: Article): Html {
  const { heading, tokens } = splitTitle(article);
  const { hero, rest } = heroView(heading, topLevelParts(tokens));
  return html`<div class="front" dir="auto">${hero}${sectionsOf(rest).map(sectionView)}</div>`;
}

/** `photo` is the picture for link previews. */
export function frontPage(site: SiteInfo, article: Article, photo?: Photo): Page {
  return {
    path: '',
    title: site.name,
    description: toSummary(article.summary) || site.description,
    picture: photo && { photo, alt: article.title },
    body: frontView(article),
  };
}
