// Keeps the scroll position and the grid's state in the browser's history, for Back and Reload.

import { gridPath } from '../catalog/addresses';
import type { SiteInfo } from '../views/siteInfo';
import { onClick } from './clicks';

/** What `history.state` holds, so that Back and Reload return to the same place. */
interface HistoryState {
  format?: 1;
  scroll?: number;
  /** A dog in the middle of the screen, and how far down its tile was. */
  anchor?: [id: string, top: number];
  /** How many tiles the grid had grown to. */
  tiles?: number;
  filtersOpen?: boolean;
  /** How many history entries back the grid is from which the visitor came. */
  stepsFromGrid?: number;
  /** On a dog's page, the query of that grid, which Previous and Next keep to. */
  search?: string;
}

export function readHistoryState(): HistoryState {
  const state = history.state as HistoryState | null;
  return state?.format === 1 ? state : {};
}

export function updateHistoryState(change: HistoryState, address?: string): void {
  history.replaceState({ ...readHistoryState(), ...change, format: 1 }, '', address);
}

/** Pushes a history entry. Without an address it is for an overlay, such as the photo viewer. */
export function pushHistoryState(address?: string): void {
  const state = readHistoryState();
  const isGrid = !!document.getElementById('results');
  const steps = isGrid ? 0 : state.stepsFromGrid;
  const search = isGrid ? location.search : state.search;
  const stepsFromGrid = steps === undefined ? steps : steps + 1;
  history.pushState({ ...(address ? {} : state), format: 1, stepsFromGrid, search }, '', address);
}

/** Browsers limit how often the history may be written. */
const SCROLL_REST_MILLISECONDS = 150;

export interface Position {
  /** The address that `<main>` shows, without its hash. Undefined while a page is being drawn. */
  shown?: string;
  /** Scrolls to where the visitor was at the current address, and keeps track from there on. */
  restore(): void;
}

export function withoutHash({ pathname, search }: Location | HTMLAnchorElement): string {
  return pathname + search;
}

/**
 * Saves the scroll position in the history. The browser's own restoration would run too early,
 * before the grid has its tiles back.
 */
export function trackPosition(): Position {
  const position: Position = {
    restore() {
      const { scroll, anchor: [id, top = 0] = [] } = readHistoryState();
      position.shown = withoutHash(location);
      if (scroll !== undefined) scrollTo(0, scroll);
      // The height of tiles that were never in sight is a guess, so the same offset may be another row.
      const tile = [...document.querySelectorAll<HTMLElement>('.tile')].find(
        ({ dataset }) => dataset.dog === id,
      );
      if (tile) scrollBy(0, tile.getBoundingClientRect().top - top);
    },
  };
  const isShown = (): boolean => position.shown === withoutHash(location);
  const savePosition = (): void => {
    if (!isShown()) return;
    const tile = document
      .elementFromPoint?.(innerWidth * 0.4, innerHeight / 2)
      ?.closest<HTMLElement>('.tile');
    updateHistoryState({
      scroll: scrollY,
      anchor: tile && scrollY ? [tile.dataset.dog!, tile.getBoundingClientRect().top] : undefined,
      tiles: document.querySelectorAll('.tile').length,
      filtersOpen: !!document.querySelector('.search [open]'),
    });
  };

  let timer: number | undefined;
  history.scrollRestoration = 'manual';
  for (const type of ['click', 'toggle', 'pagehide']) addEventListener(type, savePosition, true);
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(savePosition, SCROLL_REST_MILLISECONDS);
  });
  addEventListener('popstate', () => isShown() && position.restore());
  return position;
}

/** An installed app has no Back button, so a dog's link to the grid returns to the place one left. */
export function startBackLink(site: SiteInfo): void {
  const [cameFrom] = document.referrer.replace(location.origin + site.base, '').split('?');
  const isFromGrid = cameFrom === gridPath(1, site) || /^page\/\d+\/$/.test(cameFrom!);
  if (!history.state && history.length > 1 && document.referrer && isFromGrid)
    updateHistoryState({ stepsFromGrid: 1 });

  onClick('[data-back]', (_link, event) => {
    const { stepsFromGrid } = readHistoryState();
    // Browsers drop the oldest history entries, so the grid's may be gone.
    if (!stepsFromGrid || stepsFromGrid >= history.length) return;
    event.preventDefault();
    history.go(-stepsFromGrid);
  });
}
