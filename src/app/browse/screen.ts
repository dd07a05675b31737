import { findPlace, type Place } from '../../catalog/addresses';
import { speciesIn } from '../../catalog/adoption';
import { isEmpty, type Search } from '../../catalog/search/search';
import { FAVOURITES_QUERY } from '../../catalog/search/searchFilters';
import type { Catalog, Dog } from '../../catalog/types';
import { dogPage } from '../../views/dog/dogPage';
import { dogsFromPage, favouritesPage, gridPage } from '../../views/grid/gridPage';
import { siteSearch } from '../../views/grid/searchWords';
import { notFoundPage } from '../../views/plainPages';
import type { App } from '../app';
import { paintHearts } from '../favourites';
import { readHistoryState } from '../history';
import { isFavouritesAddress, markCurrentMenuItem } from '../menu';
import { drawPage } from './drawPage';
import { guardRemovals, showFavouriteDogs } from './favouriteDogs';
import { followFavourites } from './followFavourites';
import { createResults } from './results';
import { startSearchForm } from './searchForm';

/** What `<main>` shows. */
export interface Screen {
  placeAt(address: { origin: string; pathname: string }): Place | undefined;
  /**
   * Draws the current address. With `isPrerendered`, it keeps the built HTML where that matches.
   */
  draw(isPrerendered?: boolean): void;
}

export function createScreen(
  app: App,
  catalog: Catalog,
  onSearch: (address: string) => void,
): Screen {
  const { site, favourites } = app;
  const results = createResults(app);
  const followed = followFavourites(app, catalog);
  let index: Search | undefined;
  const search = (): Search => (index ??= siteSearch(catalog));

  const placeAt: Screen['placeAt'] = ({ origin, pathname }) =>
    origin === location.origin && pathname.startsWith(site.base)
      ? findPlace(catalog, pathname.slice(site.base.length), site)
      : undefined;

  const drawGrid = (page: number, isPrerendered?: boolean): void => {
    const { tiles, filtersOpen } = readHistoryState();
    if (page === 1 && isFavouritesAddress()) {
      drawPage(site, favouritesPage(site));
      return showFavouriteDogs(app, catalog, results, followed, tiles);
    }
    // A form that was used while the catalog loaded is not drawn again, so that typing can go on.
    const waiting = document.querySelector('#results[aria-busy]');
    waiting?.removeAttribute('aria-busy');
    const asked = !waiting && location.search && search().parse(location.search);
    const query = asked && !isEmpty(asked) ? asked : undefined;
    if (query || !isPrerendered)
      drawPage(site, gridPage(site, catalog, query ? 1 : page, query?.filters));
    results.continueWith(dogsFromPage(catalog, page), query ? 0 : tiles);

    const form = document.querySelector<HTMLFormElement>('form.search');
    if (filtersOpen) form?.querySelector('details')?.toggleAttribute('open', true);
    if (form)
      startSearchForm(form, {
        search,
        species: speciesIn(catalog.dogs),
        results,
        query,
        isWaiting: !!waiting,
        onSearch,
      });
  };

  /** The dogs of the search or the favourites from which the visitor came to this dog, if any. */
  const dogsAround = (dog: Dog): Dog[] | undefined => {
    const { search: query } = readHistoryState();
    if (!query) return undefined;
    const dogs =
      query === FAVOURITES_QUERY
        ? catalog.dogs.filter(({ id }) => favourites.ids().includes(id))
        : search().find(search().parse(query));
    return dogs.includes(dog) ? dogs : undefined;
  };

  favourites.onChange(() => showFavouriteDogs(app, catalog, results, followed));
  guardRemovals(app);

  return {
    placeAt,
    draw(isPrerendered) {
      const place = placeAt(location);
      if (place?.kind === 'grid') drawGrid(place.page, isPrerendered);
      else if (place) {
        const listed = dogsAround(place.dog);
        if (listed || !isPrerendered) drawPage(site, dogPage(site, catalog, place.dog, { listed }));
      } else if (!isPrerendered) drawPage(site, notFoundPage(site));
      paintHearts(favourites);
      markCurrentMenuItem();
    },
  };
}
