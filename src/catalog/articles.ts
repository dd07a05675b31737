// An article is a page that the owner wrote in Markdown, as a file in `pages/`. A post is rendered
// as one too, and its name then has its folder: `posts/2026-12-01-winter-fair.md`.
import { fold, toId } from './ids';
import { compareNames } from './order';
import { postPath, POSTS_FOLDER } from './posts';

export const ARTICLES_FOLDER = 'pages';

// The limits are far above real use. Below them, a build's cost grows in line with the size.
export const MAX_PAGES = 2000;
export const MAX_PAGE_BYTES = 1_000_000;
/** Of lists, quotations and tables inside one another. */
export const MAX_NESTING = 30;

const EXTENSION = /\.(md|markdown)$/i;
const ORDER_NUMBER = /^(\d+)[-_. )]+(?=[^-_. )])/;
const POST_PREFIX = /^posts\/(\d{4}-\d\d-\d\d[-_. ]+(?=.))?/;

/** The build's own addresses, with those of features that a site may turn on later. */
const RESERVED = new Set([
  ...['dogs', 'page', 'cards', 'embed', 'edit', 'news', 'api'],
  ...['photos', 'videos', 'icons', 'parts', 'catalog'],
  // Some hosts serve `shell.html` as `/shell`.
  ...['shell', 'offline', '400', '404'],
]);

export type AddressFault =
  | { kind: 'reserved'; name: string; path: string }
  | { kind: 'taken'; name: string; path: string; by: string };

export function isMarkdownName(name: string): boolean {
  return EXTENSION.test(name);
}

/** Whether a path inside `pages/` is published. A README, `_draft.md` and subfolders are not. */
export function isArticleName(name: string): boolean {
  return isMarkdownName(name) && !/^[._~]|^readme\.|\//i.test(name);
}

function isPostName(name: string): boolean {
  return name.startsWith(`${POSTS_FOLDER}/`);
}

/** An article's file, from the site's folder. */
export function articleSourcePath(name: string): string {
  return isPostName(name) ? name : `${ARTICLES_FOLDER}/${name}`;
}

/** `2-how-to-adopt.md` gives `how-to-adopt`. A post's name loses its folder and its date. */
export function articleStem(name: string): string {
  return name.replace(EXTENSION, '').replace(isPostName(name) ? POST_PREFIX : ORDER_NUMBER, '');
}

/** The folder that an article is published as. */
export function articleId(name: string): string {
  return toId(articleStem(name));
}

/** `index.md` is the front page. */
export function isFrontPageName(name: string): boolean {
  return !isPostName(name) && articleId(name) === 'index';
}

/** From the site's root, percent-encoded. */
export function articlePath(name: string): string {
  if (isPostName(name)) return postPath(name.slice(POSTS_FOLDER.length + 1));
  if (isFrontPageName(name)) return '';
  return `${encodeURIComponent(articleId(name))}/`;
}

/** The menu's order: by number, then those that have none, by name. */
export function compareArticles(one: string, other: string): number {
  const numberOf = (name: string): number =>
    Number(ORDER_NUMBER.exec(name.replace(EXTENSION, ''))?.[1] ?? Number.MAX_SAFE_INTEGER);
  return numberOf(one) - numberOf(other) || compareNames(one, other);
}

/**
 * Finds articles whose address is reserved or taken.
 */
export function addressFaults(names: string[]): AddressFault[] {
  const owners = new Map<string, string>();
  return names.flatMap((name): AddressFault[] => {
    const id = articleId(name);
    const path = `/${id}/`;
    // Folded, since two ids that differ may still be one folder on macOS or Windows.
    const by = owners.get(fold(id));
    if (RESERVED.has(fold(id))) return [{ kind: 'reserved', name, path }];
    if (by) return [{ kind: 'taken', name, path, by }];
    owners.set(fold(id), name);
    return [];
  });
}
