import type { Catalog, Dog } from './types';

// Every path here starts at the site's root, with no leading slash.

export const DOGS_PER_PAGE = 48;

export const CARDS_PATH = 'cards/';
/** `?dog=<id>` asks for one dog's card. */
export const CARD_KEY = 'dog';
export const EMBED_PATH = 'embed/';

/** A page that can be drawn from the catalog alone. Grid pages count from 1. */
export type Place<D = Dog> = { kind: 'grid'; page: number } | { kind: 'dog'; dog: D };

export function dogPath(id: string): string {
  return `dogs/${encodeURIComponent(id)}/`;
}

/** A site with a front page has the start of its grid here. Any other has it at its root. */
export const DOGS_PATH = 'dogs/';

interface SiteLayout {
  hasFrontPage?: boolean;
}

export function gridPath(page: number, { hasFrontPage }: SiteLayout): string {
  if (page > 1) return `page/${page}/`;
  return hasFrontPage ? DOGS_PATH : '';
}

/** The start of the grid, to which a search's query is added. Unlike a path, it has the base. */
export function dogsAddress(site: SiteLayout & { base: string }): string {
  return site.base + gridPath(1, site);
}

export function countPages(catalog: Catalog): number {
  return Math.max(1, Math.ceil(catalog.dogs.length / DOGS_PER_PAGE));
}

/** Hosts serve a folder with or without its slash, and as its `index.html`. */
export function folderPath(path: string): string {
  return path.replace(/(^|\/)index\.html$/, '$1').replace(/[^/]$/, '$&/');
}

/** `path` is percent-encoded, as in `location.pathname`. */
export function findPlace(
  catalog: Catalog,
  path: string,
  site: SiteLayout = {},
): Place | undefined {
  return findPlaceAmong(catalog.dogs, countPages(catalog), path, site);
}

export function findPlaceAmong<D extends Pick<Dog, 'id'>>(
  dogs: D[],
  gridPages: number,
  path: string,
  site: SiteLayout = {},
): Place<D> | undefined {
  // Ids are lower case, but an escape may be written either way.
  const folder = folderPath(path).replace(/%../g, (escape) => escape.toUpperCase());
  const page = Number(/\d+/.exec(folder) ?? 1);
  if (page > 0 && page <= gridPages && folder === gridPath(page, site))
    return { kind: 'grid', page };
  const dog = dogs.find(({ id }) => dogPath(id) === folder);
  return dog && { kind: 'dog', dog };
}
