import { folderPath } from '../../catalog/addresses';
import { articlePath, isMarkdownName } from '../../catalog/articles';
import { decoded, toLink } from '../../catalog/links';
import { NEWS_PATH, postDate, POSTS_FOLDER } from '../../catalog/posts';
import type { SiteInfo } from '../siteInfo';
import type { Article, ArticleFinding, InnerLink } from './article';
import { anchorOf } from './headings';

export type SiteAddress = Pick<SiteInfo, 'base' | 'url'>;

interface Destination {
  href: string;
  inner?: Pick<InnerLink, 'path' | 'anchor'>;
}

const ELSEWHERE = /^([a-z][a-z\d+.-]*:|[/\\]{2}|www\.|[^/?#@]+@[^/?#]+$)/i;

export function isElsewhere(target: string): boolean {
  return ELSEWHERE.test(target);
}

/** The article that a link to a Markdown file means. In a post, a name with a date is a post's. */
function linkedName(file: string, ownPath: string): string {
  const isSiblingPost = ownPath.startsWith(NEWS_PATH) && postDate(file);
  return isSiblingPost ? `${POSTS_FOLDER}/${file}` : file.replace(/^pages\//, '');
}

/** Owners write `/about/`, `about.md` or `../public/form.pdf`, and mean them from the site's root. */
function innerDestination(target: string, ownPath: string, base: string): Destination {
  const fromRoot = target.startsWith(base) ? target.slice(base.length) : target;
  const url = new URL(`./${fromRoot.replace(/^\/+/, '')}`, 'https://site.invalid/');
  let path = url.pathname.replace(/^\/+(public\/+)?/, '');
  if (target.startsWith('#')) path = ownPath;
  else if (isMarkdownName(path)) path = articlePath(linkedName(decoded(path), ownPath));

  const leadsToHeading = url.hash && /^[^/.]+\/?$/.test(path);
  const anchor = leadsToHeading ? anchorOf(decoded(url.hash.slice(1))) : undefined;
  const hash = anchor ? `#${encodeURIComponent(anchor)}` : url.hash;
  return { href: base + path + url.search + hash, inner: { path: decoded(path), anchor } };
}

/** Resolves a link's target. Undefined if its scheme is not safe. */
export function destinationOf(
  target: string,
  ownPath: string,
  { base, url }: SiteAddress,
): Destination | undefined {
  if (url && target.startsWith(url))
    return innerDestination(base + target.slice(url.length), ownPath, base);
  if (!isElsewhere(target)) return innerDestination(target, ownPath, base);
  const href = toLink(target.replace(/^\/\//, 'https://'));
  return href ? { href } : undefined;
}

/** Returns a function that finds the links that lead to none of `articles`, nor to what `exists`. */
export function deadLinkFinder(
  articles: Pick<Article, 'path' | 'anchors'>[],
  exists: (path: string) => boolean,
): (links: InnerLink[]) => ArticleFinding[] {
  const anchorsAt = new Map(articles.map(({ path, anchors }) => [decoded(path), new Set(anchors)]));
  const leadsSomewhere = ({ path, anchor }: InnerLink): boolean => {
    const anchors = anchorsAt.get(folderPath(path));
    return anchors ? !anchor || anchors.has(anchor) : exists(path);
  };
  return (links) =>
    links
      .filter((link) => !leadsSomewhere(link))
      .map(({ line, target }) => ({ kind: 'dead-link', line, target }));
}
