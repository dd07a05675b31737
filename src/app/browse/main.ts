import { findInIndex, type CatalogIndex } from '../../catalog/chunks';
import type { Catalog } from '../../catalog/types';
import { dogPage } from '../../views/dog/dogPage';
import type { App } from '../app';
import { onClick } from '../clicks';
import { paintHearts } from '../favourites';
import { pushVisit, readVisit, updateVisit, withoutHash, type Position } from '../history';
import { loadExcerpt } from '../loadCatalog';
import { drawPage, focusPage } from './drawPage';
import { createScreen } from './screen';

export { loadCatalog } from '../loadCatalog';
// These draw with the same views. As scripts of their own, every visitor would store those thrice.
export { startCards } from '../fair/cards';
export { startEmbed } from '../fair/startEmbed';

/**
 * Makes the shell into the page that the build wrote for a dog, at a cost that does not grow with
 * the catalog. Gives false if the address is not a dog's.
 */
export async function drawDogAlone(app: App, index: CatalogIndex): Promise<boolean> {
  const { site, favourites } = app;
  const place = findInIndex(index, location.pathname.slice(site.base.length));
  if (place?.kind !== 'dog') return false;
  const { catalog, dog, position } = await loadExcerpt(site, index, place.dog.id);
  drawPage(site, dogPage(site, catalog, dog, position));
  paintHearts(favourites);
  return true;
}

/** The photo of a dog: on its own page, or on its tile. */
function photoOf(id: string | undefined): HTMLElement | null | undefined {
  return elementOf(id)?.querySelector('.portrait, picture');
}

export function elementOf(id: string | undefined): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>('[data-dog]')].find(
    ({ dataset }) => dataset.dog === id,
  );
}

/** Fades from one page to the next. The photo of the dog `id` travels, if both pages show it. */
export function transition(change: () => void, id?: string): void {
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

/** Gives the function that puts a search in the address. That is slow, so the results go first. */
export function searchAddressWriter(position: Position): (address: string) => void {
  let pending: string | undefined;
  const write = (): void => {
    if (pending && position.shown === withoutHash(location)) {
      updateVisit({}, pending);
      position.shown = pending;
    }
    pending = undefined;
  };
  // A link must not leave before the step that Back returns to has its search.
  addEventListener('click', write, true);
  return (address) => {
    pending = address;
    requestAnimationFrame(() => setTimeout(write));
  };
}

/** From now on, links and Back draw from the catalog instead of loading a page. */
export function takeOver(app: App, catalog: Catalog, position: Position, isWritten: boolean): void {
  const screen = createScreen(app, catalog, searchAddressWriter(position));

  const go = (): void => {
    const place = screen.placeAt(location);
    const leaving = document.querySelector<HTMLElement>('.dog')?.dataset.dog;
    const arriving = place?.kind === 'dog' ? place.dog.id : undefined;
    position.shown = undefined;
    transition(() => {
      screen.draw();
      scrollTo(0, 0);
      position.settle();
      const isReturn = !arriving && readVisit().tiles;
      focusPage(isReturn ? elementOf(leaving)?.querySelector('a') : null);
    }, arriving ?? leaving);
  };

  onClick<HTMLAnchorElement>('a[href]:not([target], [download])', (link, event) => {
    if (link.href.includes('#') || !screen.placeAt(link)) return;
    event.preventDefault();
    if (withoutHash(link) === position.shown) return scrollTo(0, 0);
    if (withoutHash(link) !== withoutHash(location)) pushVisit(link.href);
    go();
  });
  addEventListener('popstate', () => withoutHash(location) !== position.shown && go());
  screen.draw(isWritten);
}
