import { CARDS_PATH, DOGS_PER_PAGE, folderPath } from '../../catalog/addresses';
import type { CatalogIndex } from '../../catalog/chunks';
import type { SiteInfo } from '../../views/siteInfo';
import type { App } from '../app';
import {
  readHistoryState,
  startBackLink,
  trackPosition,
  updateHistoryState,
  withoutHash,
  type Position,
} from '../history';
import { drawLoadFailure, loadIndex, noteLoadFailure } from '../loadCatalog';
import { isFavouritesAddress } from '../menu';
import { hideNotice } from '../notices';
import { whenNear } from '../whenNear';
import * as words from '../../words/words';
import { formQuery } from './formQuery';
import { importBrowsing, type BrowsePart } from './importBrowsing';

/** Loads the catalog's index and the browse part in parallel. */
function loadBrowsing(site: SiteInfo): Promise<[CatalogIndex, BrowsePart]> {
  return Promise.all([loadIndex(site), importBrowsing(site)]);
}

/** Whether the address or the history asks for something other than what the build wrote. */
function wantsOtherDogs(): boolean {
  const { tiles = 0, filtersOpen, search } = readHistoryState();
  const parameters = new URLSearchParams(location.search);
  const fields = [...document.querySelectorAll<HTMLInputElement>('.search [name]')];
  return (
    tiles > DOGS_PER_PAGE ||
    !!filtersOpen ||
    (!!search && !!document.querySelector('.dog')) ||
    isFavouritesAddress() ||
    fields.some(({ name }) => parameters.get(name))
  );
}

/** Shows a search as loading, and puts it in the address so that Back and Reload keep it. */
function awaitSearch(form: HTMLFormElement, position: Position): void {
  document.getElementById('results')!.setAttribute('aria-busy', 'true');
  form.querySelector('[role=status]')!.textContent = words.searching;
  updateHistoryState({}, form.getAttribute('action') + formQuery(form));
  position.shown = withoutHash(location);
}

/** A page or a post with tiles needs the catalog only to tell which dog each favourite is. */
function followFavouritesOnPage(app: App): void {
  if (!document.querySelector('[data-heart]')) return;
  let following: Promise<unknown> | undefined;
  const follow = (): void => {
    following ??= importBrowsing(app.site)
      .then(async (part) => part.followFavourites(app, await part.loadCatalog(app.site)))
      .catch(() => (following = undefined));
  };
  if (app.favourites.ids().length > 0) follow();
  else app.favourites.onChange(follow);
}

/**
 * Decides when to load the catalog. It grows with the site, so a first view goes without it and
 * links load pages as usual. It is fetched when the page needs it, or on the first interaction.
 */
export function startBrowsing(app: App): void {
  const main = document.querySelector('main')!;
  let isPrerendered = !!main.firstElementChild;
  if (isPrerendered && !main.querySelector('[data-place]')) return followFavouritesOnPage(app);

  startBackLink(app.site);
  const position = trackPosition();
  let opened = withoutHash(location);
  let isNeeded = !isPrerendered || wantsOtherDogs();
  let state: 'idle' | 'loading' | 'loaded' = 'idle';

  const load = async (): Promise<void> => {
    state = 'loading';
    try {
      const [index, part] = await loadBrowsing(app.site);
      if (!isPrerendered && (await part.drawDogAlone(app, index))) {
        // The dog's page is now like a prerendered one: the full catalog waits for an interaction.
        isPrerendered = true;
        isNeeded = false;
        state = 'idle';
      } else {
        const catalog = await part.loadCatalog(app.site, index);
        state = 'loaded';
        hideNotice('catalog');
        part.takeOver(app, catalog, position, isPrerendered);
      }
    } catch {
      state = 'idle';
      if (isNeeded && isPrerendered) noteLoadFailure();
      else if (isNeeded) drawLoadFailure(main);
      isNeeded = false;
    }
    if (main.hasAttribute('aria-busy')) {
      main.removeAttribute('aria-busy');
      position.restore();
    }
  };
  const request = (): void => {
    if (state === 'idle') void load();
  };

  if (isNeeded) main.setAttribute('aria-busy', 'true');
  else position.restore();

  if (isNeeded || location.search || navigator.serviceWorker?.controller) request();
  for (const type of ['pointerdown', 'focusin', 'wheel', 'online'])
    addEventListener(type, request, { passive: true });
  main.addEventListener('input', ({ target }) => {
    const form = (target as Element).closest<HTMLFormElement>('form.search');
    if (form && state !== 'loaded') {
      awaitSearch(form, position);
      opened = withoutHash(location);
    }
    isNeeded = true;
    request();
  });
  const pager = main.querySelector('.pager');
  if (pager) whenNear(request).observe(pager);

  // After a reload, Back can reach an entry made by `pushState`. Without the catalog nothing would
  // draw it, so reload.
  addEventListener('popstate', () => {
    if (state !== 'loaded' && withoutHash(location) !== opened) location.reload();
  });
}

export function isCardsAddress({ base, hasOwnCards }: SiteInfo): boolean {
  return !hasOwnCards && folderPath(location.pathname) === base + CARDS_PATH;
}

export function loadCards(site: SiteInfo): void {
  importBrowsing(site).then((part) => part.startCards(site), noteLoadFailure);
}
