import type { SiteInfo } from '../views/siteInfo';
import { hideEmptyAgeGroups, paintAges } from './ages';
import type { App } from './app';
import { isCardsAddress, loadCards, startBrowsing } from './browse/startBrowsing';
import { showPhotoFirst, startApplying, startPhotoLinks, startSharing } from './dogPage';
import { createFavourites, startHearts } from './favourites';
import { startInstall } from './install';
import { markCurrentMenuItem, startMoreMenu } from './menu';

/** Adds behaviour to the prerendered page. */
export function startApp(site: SiteInfo): App {
  const app = { site, favourites: createFavourites(site.base) };
  markCurrentMenuItem();
  startMoreMenu();
  startHearts(app.favourites);
  paintAges();
  hideEmptyAgeGroups();
  void showPhotoFirst(site.base);
  startApplying();
  startSharing();
  startPhotoLinks(site);
  startInstall(site.base);
  if (isCardsAddress(site)) loadCards(site);
  else startBrowsing(app);
  return app;
}
