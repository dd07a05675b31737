import type { SiteInfo } from '../views/siteInfo';
import type { Favourites } from './favourites';

/** What the parts of a running page share. */
export interface App {
  site: SiteInfo;
  favourites: Favourites;
}
