import { onClick } from './clicks';

/** What a step in the history remembers, so that Back and Reload return to the same place. */
export interface Visit {
  format?: 1;
  scroll?: number;
  /** How many tiles the grid had grown to. */
  tiles?: number;
  filtersOpen?: boolean;
  /** How far back the grid that led here lies. */
  stepsFromGrid?: number;
}

export function readVisit(): Visit {
  const state = history.state as Visit | null;
  return state?.format === 1 ? state : {};
}

export function updateVisit(change: Visit, address?: string): void {
  history.replaceState({ ...readVisit(), ...change, format: 1 }, '', address);
}

/** Adds a step. Without an address, it is a layer over the same page. */
export function pushVisit(address?: string): void {
  const visit = readVisit();
  const steps = document.getElementById('results') ? 0 : visit.stepsFromGrid;
  const stepsFromGrid = steps === undefined ? steps : steps + 1;
  history.pushState({ ...(address ? {} : visit), format: 1, stepsFromGrid }, '', address);
}

/** Browsers limit how often the history may be written. */
const SCROLL_REST_MILLISECONDS = 150;

export interface Position {
  /** The address that `<main>` shows, without its hash. There is none while a page is on its way. */
  shown?: string;
  /** Scrolls to where the visitor was at the current address, and keeps track from there on. */
  settle(): void;
}

export function withoutHash({ pathname, search }: Location | HTMLAnchorElement): string {
  return pathname + search;
}

/** Writes the visitor's place into the history. The browser would restore it before the grid has grown back. */
export function trackPosition(): Position {
  const position: Position = {
    settle() {
      const { scroll } = readVisit();
      position.shown = withoutHash(location);
      if (scroll !== undefined) scrollTo(0, scroll);
    },
  };
  const isShown = (): boolean => position.shown === withoutHash(location);
  const remember = (): void => {
    if (!isShown()) return;
    updateVisit({
      scroll: scrollY,
      tiles: document.querySelectorAll('.tile').length,
      filtersOpen: !!document.querySelector('.search [open]'),
    });
  };

  let timer: number | undefined;
  history.scrollRestoration = 'manual';
  for (const type of ['click', 'toggle', 'pagehide']) addEventListener(type, remember, true);
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(remember, SCROLL_REST_MILLISECONDS);
  });
  addEventListener('popstate', () => isShown() && position.settle());
  return position;
}

/** An installed app has no Back button, so a dog's link to the grid returns to the place one left. */
export function startBackLink(base: string): void {
  const cameFrom = document.referrer.replace(location.origin + base, '/');
  if (!history.state && history.length > 1 && /^\/(page\/\d+\/)?(\?|$)/.test(cameFrom))
    updateVisit({ stepsFromGrid: 1 });

  onClick('[data-back]', (_link, event) => {
    const { stepsFromGrid } = readVisit();
    // Browsers forget the oldest steps.
    if (!stepsFromGrid || stepsFromGrid >= history.length) return;
    event.preventDefault();
    history.go(-stepsFromGrid);
  });
}
