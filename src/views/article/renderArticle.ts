import type { Token } from 'markdown-it';
import { articlePath, articleStem } from '../../catalog/articles';
import { readEmbed } from '../../catalog/embeds';
import { decoded, toLink } from '../../catalog/links';
import { isBlockToken } from '../blocks/blockTokens';
import { drawBlocks, type DrawBlock } from '../blocks/drawBlocks';
import { embedBlock } from '../blocks/embedBlock';
import { factLabel } from '../dog/factsView';
import { html, trusted, type Html } from '../html';
import type { Article, ArticleFinding, InnerLink, TextFinding } from './article';
import { arrangeHeadings, plainText } from './headings';
import { destinationOf, isElsewhere, type SiteAddress } from './links';
import { inlineTokens, parseMarkdown, renderMarkdown, type FindNext } from './markdown';

interface ArticleOptions extends SiteAddress {
  /** The site's name, which heads a front page that has no title. */
  name?: string;
  /** Draws the picture at `target`, one of `pictureTargets()`. Nothing, if there is none. */
  picture(target: string, alt: string): Html | undefined;
  /** Without this, blocks are checked and not shown. */
  block?: DrawBlock;
}

const HTML_TAG = /<\/?[a-z][a-z\d-]*(\s[^<>]*)?\/?>/i;

function replaceWith(token: Token, { markup }: Html): void {
  Object.assign(token, { type: 'html_inline', content: markup });
}

/** The files that an article shows as pictures, as it names them. */
export function pictureTargets(source: string): string[] {
  const targets = [...inlineTokens(parseMarkdown(source).tokens)].flatMap(([token]) =>
    token.type === 'image' ? decoded(token.attrGet('src') ?? '') : [],
  );
  return [...new Set(targets)].filter((target) => !isElsewhere(target));
}

/** Replaces an image token with its picture, or else with its alt text, and then returns why. */
function drawPicture(token: Token, options: ArticleOptions): TextFinding['kind'] | undefined {
  const target = decoded(token.attrGet('src') ?? '');
  const alt = plainText(token);
  const caption = token.attrGet('title');
  const picture = isElsewhere(target) ? undefined : options.picture(target, alt);
  if (!picture) {
    replaceWith(token, html`${alt}`);
    return isElsewhere(target) ? 'remote-picture' : 'missing-picture';
  }
  replaceWith(
    token,
    html`<span class="figure">${picture}${caption && html`<small>${caption}</small>`}</span>`,
  );
  return undefined;
}

function unlink(open: Token, findNext: FindNext): void {
  for (const token of [open, findNext(({ type }) => type === 'link_close')!]) token.hidden = true;
}

/** markdown-it's linkify mistakes "form.md" or "etc.so" for a web address. */
function isGuessedLink(open: Token, findNext: FindNext): boolean {
  return open.markup === 'linkify' && !isElsewhere(findNext(() => true)?.content ?? '');
}

/** A link that is alone in its paragraph, such as "Apply now", is drawn as a button. */
function drawButtons(tokens: Token[]): void {
  for (const [index, { type, level }] of tokens.entries()) {
    if (type !== 'paragraph_open' || level > 0) continue;
    const [open, text, close, ...more] = tokens[index + 1]?.children ?? [];
    const isLoneLink = open?.type === 'link_open' && close?.type === 'link_close' && !more.length;
    if (isLoneLink && text?.type === 'text' && !open.markup) open.attrSet('class', 'button');
  }
}

function firstParagraph(tokens: Token[]): string {
  const paragraphs = tokens.filter((_, index) => tokens[index - 1]?.type === 'paragraph_open');
  return paragraphs.map(plainText).find(Boolean) ?? '';
}

/** Checks and resolves the links and the pictures of the page at `path`. */
function drawInline(
  tokens: Token[],
  path: string,
  options: ArticleOptions,
): Pick<Article, 'links' | 'findings'> {
  const links: InnerLink[] = [];
  const findings: ArticleFinding[] = [];
  for (const [token, line, findNext] of inlineTokens(tokens)) {
    const address = token.attrGet('href') ?? token.attrGet('src') ?? '';
    const target = decoded(address);
    if (token.type === 'text') {
      const [tag] = HTML_TAG.exec(token.content) ?? [];
      if (tag) findings.push({ kind: 'raw-html', line, target: tag });
    } else if (token.type === 'image') {
      const kind = drawPicture(token, options);
      if (kind) findings.push({ kind, line, target });
    } else if (token.type === 'link_open' && isGuessedLink(token, findNext)) {
      unlink(token, findNext);
    } else if (token.type === 'link_open') {
      const destination = destinationOf(address, path, options);
      if (token.markup) token.attrSet('class', 'address');
      if (destination) token.attrSet('href', destination.href);
      else {
        unlink(token, findNext);
        findings.push({ kind: 'unsafe-link', line, target });
      }
      if (destination?.inner) links.push({ ...destination.inner, line, target });
    }
  }
  return { links, findings };
}

/** Draws embeds itself, since they need nothing of the site, and adds their origins to `origins`. */
function withEmbeds({ block: drawOther, url }: ArticleOptions, origins: Set<string>): DrawBlock {
  return (block, complain) => {
    if (block.name !== 'embed') return drawOther?.(block, complain);
    const { src: address, title } = block.values;
    const embed = readEmbed(address, url);
    if (typeof embed !== 'string') {
      origins.add(embed.frame.origin);
      return embedBlock(embed, title);
    }
    complain({ kind: 'bad-embed', why: embed, address });
    // A short link still works as a link.
    const link = embed === 'short-link' && toLink(address);
    return link ? html`<p><a class="button" href="${link}">${title ?? link}</a></p>` : undefined;
  };
}

/** Renders the Markdown of `pages/<name>`. Faults become findings, and never throw. */
export function renderArticle(name: string, source: string, options: ArticleOptions): Article {
  const path = articlePath(name);
  const parsed = parseMarkdown(source);
  const { tokens } = parsed;
  const { heading, anchors } = arrangeHeadings(tokens, parsed.title);
  const summary = firstParagraph(tokens);
  const origins = new Set<string>();
  const blockFindings = drawBlocks(tokens, withEmbeds(options, origins));
  drawButtons(tokens);
  const { links, findings } = drawInline(tokens, path, options);

  const fallback = (!path && options.name) || factLabel(articleStem(name).replaceAll('-', ' '));
  const title = parsed.title ?? heading ?? fallback;
  const body = html`<article class="prose article" dir="auto">
    ${!heading && html`<h2>${title}</h2>`}${trusted(renderMarkdown(tokens))}
  </article>`;
  return {
    path,
    title,
    summary,
    body,
    tokens,
    anchors,
    links,
    frameOrigins: [...origins],
    findings: [...parsed.findings, ...blockFindings, ...findings],
  };
}

/** Renders the Markdown of the footer, which has no title, pictures or blocks. */
export function renderSmallPrint(
  source: string,
  site: SiteAddress,
): Pick<Article, 'body' | 'links' | 'findings'> {
  const parsed = parseMarkdown(source);
  const { tokens } = parsed;
  // Each page has its own headings, and these would be out of order among them.
  for (const token of tokens) if (token.type.startsWith('heading')) token.tag = 'p';
  const { links, findings } = drawInline(tokens, '', { ...site, picture: () => undefined });
  const body = html`<div class="small-print" dir="auto">${trusted(renderMarkdown(tokens))}</div>`;
  const blocks = tokens.filter(isBlockToken).map(({ map, content }): ArticleFinding => ({
    kind: 'block-in-footer',
    line: map![0] + 1,
    target: content,
  }));
  return { body, links, findings: [...parsed.findings, ...blocks, ...findings] };
}
