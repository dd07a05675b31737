import type { CatalogIndex } from '../catalog/chunks';

/** The scripts and styles that a page loads on first use. */
export type Part =
  | 'browse'
  | 'viewer'
  | 'viewerStyles'
  | 'saveAll'
  | 'news'
  | 'embed'
  | 'early'
  | 'frames'
  | 'frameStyles';

/** What the views know of a site. Every page carries it as JSON, in the element `#site-info`. */
export interface SiteInfo {
  name: string;
  description: string;
  lang: string;
  /** The root's path, with a slash at both ends: `/` or `/rescue/`. */
  base: string;
  /** The root's public address, ending in a slash. */
  url?: string;
  links: { contact?: string; donate?: string; apply?: string; foster?: string; sponsor?: string };
  /** The money of fees and drives, such as `USD`. */
  currency?: string;
  /** Whether any dog has a "good with" value. */
  hasGoodWith?: boolean;
  /** Whether the site lists other animals than dogs. */
  isMixed?: boolean;
  /** The phone numbers among `links` as the owner spaced them, by link, for paper. */
  phoneNumbers?: Record<string, string>;
  /** `public/` has a page of its own at the cards' address. */
  hasOwnCards?: boolean;
  /** `pages/index.md` is at the root, and the grid at `dogs/`. */
  hasFrontPage?: boolean;
  /** Whether `posts/` has a post to publish. */
  hasPosts?: boolean;
  /** What the owner wrote inside `<main>` in `index.html`. It opens the grid. */
  introMarkup: string;
  /** The pages from `pages/`, in the menu's order. Only the build has them: a page's JSON does not. */
  articles?: { path: string; title: string }[];
  /**
   * Names the release that this page belongs to. In a page that the worker does not store it starts
   * empty, and `catalog` leads to a `NewestIndex`, which fills in both.
   */
  release: string;
  /**
   * The catalog's index, which `loadCatalog` reads, and the lazy parts. These addresses start with
   * `base` and end in `?v=<hash>`, so they lead to this release alone.
   */
  catalog: string;
  parts: Partial<Record<Part, string>>;
}

/**
 * A copy of the catalog's index that also names its release. Pages that the worker does not store
 * learn their release from it, so that an edit of one dog does not change every page. Its address
 * holds a hash of the code and the frame, so a page never gets a release that has other code.
 */
export interface NewestIndex extends CatalogIndex {
  newest: Pick<SiteInfo, 'release' | 'catalog'>;
}

export const SITE_INFO_ID = 'site-info';
