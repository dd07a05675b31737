// Everything that comes from the owner's Markdown, in `pages/` and `posts/`.
import fs from 'node:fs';
import path from 'node:path';
import { ARTICLES_FOLDER, isFrontPageName } from '../catalog/articles';
import { POSTS_FOLDER, type PostSummary } from '../catalog/posts';
import type { Catalog, Photo } from '../catalog/types';
import type { Page } from '../views/page';
import type { SiteInfo } from '../views/siteInfo';
import type { Release } from '../worker/protocol';
import type { PictureOptions } from './articlePictures';
import { articleNames, type SiteArticle } from './articles';
import type { Generated } from './files';
import { postNames } from './posts/postFiles';
import type { Site } from './site';

export interface OwnPage {
  /** From the site's root, percent-encoded. */
  path: string;
  isStored: boolean;
  /** Its pictures from `pages/` or `posts/`. */
  photos: Photo[];
  draw(site: SiteInfo): Page;
}

export interface OwnPages {
  pages: OwnPage[];
  /** The pictures of the pages that every visitor stores, and of the others. */
  photos: Pick<Release, 'pagePhotos' | 'otherPhotos'>;
  /** All that was rendered from Markdown, posts included. */
  articles: SiteArticle[];
  /** The pages for the menu, in order. */
  menu: NonNullable<SiteInfo['articles']>;
  /** Newest first. */
  posts: PostSummary[];
  /** Calendars and the list of posts, by whether every visitor stores them. */
  files: { stored: Generated; others: Generated };
  /** Maps each picture's path in the output to its encoded file in the cache. */
  photoFiles: Map<string, string>;
}

/** Which of these the site has files for, and so needs the styles and the script of. */
export function markdownFeatures(site: Site): Record<'pages' | 'front' | 'posts', boolean> {
  const names = site.settings.pages ? articleNames(site.folder) : [];
  const posts = postNames(site).length > 0;
  return { pages: posts || names.length > 0, front: names.some(isFrontPageName), posts };
}

const NONE: OwnPages = {
  pages: [],
  photos: { pagePhotos: [] },
  articles: [],
  menu: [],
  posts: [],
  files: { stored: {}, others: {} },
  photoFiles: new Map(),
};

export async function readOwnPages(
  site: Site,
  catalog: Catalog,
  options: PictureOptions,
): Promise<OwnPages> {
  const folders = [ARTICLES_FOLDER, POSTS_FOLDER].map((name) => path.join(site.folder, name));
  if (!folders.some((folder) => fs.existsSync(folder))) return NONE;
  // Only a site with pages or posts pays for loading the Markdown library.
  const { renderOwnPages } = await import('./renderOwnPages');
  return renderOwnPages(site, catalog, options);
}
