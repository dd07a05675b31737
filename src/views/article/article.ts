import type { Token } from 'markdown-it';
import type { Photo } from '../../catalog/types';
import * as words from '../../words/words';
import type { BlockFinding } from '../blocks/drawBlocks';
import type { Html } from '../html';
import { toSummary, type Page } from '../page';
import type { SiteInfo } from '../siteInfo';

/** `line` counts from 1. `target` is as the owner wrote it. */
interface Mention {
  line: number;
  target: string;
}

/** A link to this site. */
export interface InnerLink extends Mention {
  /** From the site's root, not percent-encoded. It is the article's own for a link such as `#fees`. */
  path: string;
  anchor?: string;
}

/** Something that will not look as the owner meant it to.  */
export type ArticleFinding = TextFinding | BlockFinding | Refusal;

/** Why a file is not published at all. One that is too long or too deep also fails the build. */
export interface Refusal extends Mention {
  kind: 'bad-front-matter' | 'no-text' | 'too-long' | 'too-deep';
}

export interface TextFinding extends Mention {
  kind:
    | 'unsafe-link'
    | 'dead-link'
    | 'remote-picture'
    | 'missing-picture'
    | 'raw-html'
    | 'foreign-mark'
    | 'block-in-footer'
    | 'open-comment';
}

export interface Article {
  /** From the site's root, percent-encoded. */
  path: string;
  title: string;
  /** The start of its text. */
  summary: string;
  body: Html;
  /** What `body` is rendered from. The front page and a post lay these out in their own way. */
  tokens: Token[];
  /** Its headings' ids. */
  anchors: string[];
  links: InnerLink[];
  /** The origins that its embeds load. */
  frameOrigins: string[];
  findings: ArticleFinding[];
}

/** `photo` is the picture for link previews. */
export function articlePage(site: SiteInfo, article: Article, photo?: Photo): Page {
  const { path, title, summary, body } = article;
  return {
    path,
    title: words.pageTitle({ page: title, site: site.name }),
    description: toSummary(summary) || site.description,
    picture: photo && { photo, alt: title },
    body,
  };
}
