import type { SiteInfo } from '../../views/siteInfo';

export type BrowsePart = typeof import('./main');

/** Loads the lazy part that draws pages from the catalog. */
export function importBrowsing({ parts }: SiteInfo): Promise<BrowsePart> {
  return import(parts.browse!) as Promise<BrowsePart>;
}
