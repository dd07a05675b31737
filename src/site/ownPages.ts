// Everything that comes from the owner's Markdown, in `pages/` and `posts/`.
import fs from 'node:fs';
import path from 'node:path';
import { ARTICLES_FOLDER, isFrontPageName } from '../catalog/articles';
import { POSTS_FOLDER } from '../catalog/posts';
import type { Catalog } from '../catalog/types';
import type { PictureOptions } from './articlePictures';
import { articleNames } from './articles';
import { postNames } from './posts/postFiles';
import type { OwnPages } from './renderOwnPages';
import type { Site } from './site';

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
