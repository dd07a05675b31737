// The entry of the lazy "browse" part, which draws pages from the catalog without loading them.

import { findInIndex, type CatalogIndex } from '../../catalog/chunks';
import type { Catalog } from '../../catalog/types';
import { dogPage } from '../../views/dog/dogPage';
import type { App } from '../app';
import { onClick } from '../clicks';
import { paintHearts } from '../favourites';
import {
  pushHistoryState,
  readHistoryState,
  updateHistoryState,
  withoutHash,
  type Position,
} from '../history';
import { loadExcerpt } from '../loadCatalog';
import { drawPage, focusPage } from './drawPage';
import { createScreen } from './screen';

export { followFavourites } from './followFavourites';
export { loadCatalog } from '../loadCatalog';
// The cards and the embed use the same views, so they share this bundle. As separate bundles, they
// would make every visitor store the views three times.
export { startCards } from '../fair/cards';
export { startEmbed } from '../fair/startEmbed';

/**
 * Draws a dog's page into the shell, loading only the chunks that the page needs. Returns false if
 * the address is not a dog's, or if the whole catalog is needed: for the neighbours in a search, or
 * to tell whether a favourite is still this dog.
 */
export async function drawDogAlone(app: App, index: CatalogIndex): Promise<boolean> {
  const { site, favourites } = app;
  const place = findInIndex(index, location.pathname.slice(site.base.length));
  if (place?.kind !== 'dog' || readHistoryState().search) return false;
  if (favourites.ids().includes(place.dog.id)) return false;
  const { catalog, dog, position } = await loadExcerpt(site, index, place.dog.id);
  drawPage(site, dogPage(site, catalog, dog, { position }));
  paintHearts(favourites);
  return true;
}

/** The photo of a dog: on its own page, or on its tile. */
function photoOf(id: string | undefined): HTMLElement | null | undefined {
  return elementOf(id)?.querySelector('.portrait, picture');
}

function elementOf(id: string | undefined): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>('[data-dog]')].find(
    ({ dataset }) => dataset.dog === id,
  );
}

/** Fades from one page to the next. If both show the dog `id`, its photo moves between them. */
function transition(change: () => void, id?: string): void {
  if (!document.startViewTransition || matchMedia('(prefers-reduced-motion: reduce)').matches)
    return change();
  const before = photoOf(id);
  let after: typeof before;
  before?.classList.add('travelling');
  const { ready, finished } = document.startViewTransition(() => {
    before?.classList.remove('travelling');
    change();
    after = photoOf(id);
    after?.classList.add('travelling');
  });
  // A transition that another interrupts still makes its change.
  ready.catch(() => undefined);
  void finished.finally(() => after?.classList.remove('travelling'));
}

/**
 * Returns a function that writes a search into the URL. Writing the history is slow, so it waits
 * until the results are painted.
 */
function searchAddressWriter(position: Position): (address: string) => void {
  let pending: string | undefined;
  const write = (): void => {
    if (pending && position.shown === withoutHash(location)) {
      updateHistoryState({}, pending);
      position.shown = pending;
    }
    pending = undefined;
  };
  // Write before a click navigates away, so that Back returns to the search.
  addEventListener('click', write, true);
  return (address) => {
    pending = address;
    requestAnimationFrame(() => setTimeout(write));
  };
}

/** From now on, links and Back draw from the catalog instead of loading a page. */
export function takeOver(
  app: App,
  catalog: Catalog,
  position: Position,
  isPrerendered: boolean,
): void {
  const screen = createScreen(app, catalog, searchAddressWriter(position));

  const go = (): void => {
    const place = screen.placeAt(location);
    const leaving = document.querySelector<HTMLElement>('.dog')?.dataset.dog;
    const arriving = place?.kind === 'dog' ? place.dog.id : undefined;
    position.shown = undefined;
    transition(() => {
      screen.draw();
      scrollTo(0, 0);
      position.restore();
      const isReturn = !arriving && readHistoryState().tiles;
      focusPage(isReturn ? elementOf(leaving)?.querySelector('a') : null);
    }, arriving ?? leaving);
  };

  onClick<HTMLAnchorElement>('a[href]:not([target], [download])', (link, event) => {
    if (link.href.includes('#') || !screen.placeAt(link)) return;
    event.preventDefault();
    if (withoutHash(link) === position.shown) return scrollTo(0, 0);
    if (withoutHash(link) !== withoutHash(location)) pushHistoryState(link.href);
    go();
  });
  addEventListener('popstate', () => withoutHash(location) !== position.shown && go());
  screen.draw(isPrerendered);
}
