import type { SiteInfo } from '../../views/siteInfo';

export type BrowsePart = typeof import('./main');

/** The code that draws from the catalog. */
export function importBrowsing({ parts }: SiteInfo): Promise<BrowsePart> {
  return import(parts.browse!) as Promise<BrowsePart>;
}
