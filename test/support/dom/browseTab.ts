// A tab in jsdom: the page as the views write it, the real app, and what jsdom lacks of a browser.
import { fireEvent, screen, waitFor } from '@testing-library/dom';
import { startApp } from '../../../src/app/startApp';
import { findPlace } from '../../../src/catalog/addresses';
import type { Dog } from '../../../src/catalog/types';
import { splitCatalog } from '../../../src/site/offline/splitCatalog';
import { bodyStartView, footerView, headerView, headView } from '../../../src/views/frame';
import { html } from '../../../src/views/html';
import { placePage } from '../../../src/views/placePage';
import { notFoundPage, shellPage } from '../../../src/views/plainPages';
import type { SiteInfo } from '../../../src/views/siteInfo';
import { catalogOf, kennel, siteInfo } from './browseCatalog';

const parts = {
  browse: require.resolve('../../../src/app/browse/main'),
  viewer: require.resolve('../../../src/app/viewer/main'),
  viewerStyles: '/viewer.css',
};

const observers = new Set<StandInObserver>();
class StandInObserver {
  isWatching = false;
  constructor(readonly callback: (entries: object[]) => void) {
    observers.add(this);
  }
  observe = () => (this.isWatching = true);
  disconnect = () => (this.isWatching = false);
}

export function scrollToEnd() {
  for (const observer of [...observers])
    if (observer.isWatching) observer.callback([{ isIntersecting: true }]);
}

export const fetchMock = jest.fn();
/** The media queries that match. */
export const media = new Set<string>();

const added: string[] = [];
export function giveNavigator(members: Record<string, unknown>) {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(navigator, name, { value, configurable: true });
    added.push(name);
  }
}

let closeTab = new AbortController();

beforeEach(() => {
  Object.assign(window, {
    fetch: fetchMock,
    IntersectionObserver: StandInObserver,
    matchMedia: (query: string) => ({ matches: media.has(query) }),
    scrollTo: (_x: number, scrollY: number) => Object.assign(window, { scrollY }),
  });
  // Tests share one window, so a page's listeners leave with it.
  for (const target of [window, document] as EventTarget[]) {
    const add = target.addEventListener.bind(target);
    jest.spyOn(target, 'addEventListener').mockImplementation((type, listener, options) => {
      const given = typeof options === 'object' ? options : { capture: options };
      add(type, listener, { ...given, signal: closeTab.signal });
    });
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  localStorage.clear();
  media.clear();
  for (const name of added.splice(0)) Reflect.deleteProperty(navigator, name);
});

export interface TabOptions {
  dogs?: Dog[];
  site?: Partial<SiteInfo>;
  /** As the worker answers: with an empty `<main>`. */
  shell?: boolean;
  isCatalogDown?: boolean;
}

function load({ dogs = kennel, site: given, shell, isCatalogDown }: TabOptions) {
  closeTab.abort();
  closeTab = new AbortController();
  observers.clear();
  scrollTo(0, 0);
  const site = siteInfo({ parts, ...given });
  const catalog = catalogOf(dogs);
  const { index, chunks } = splitCatalog(catalog);
  fetchMock.mockReset().mockImplementation(async (url: string) => {
    const text = url === site.catalog ? index : chunks[url.slice(site.base.length).split('?')[0]];
    return { ok: true, json: async () => JSON.parse(text) };
  });
  if (isCatalogDown) fetchMock.mockRejectedValueOnce(new TypeError('Failed to fetch'));

  const place = findPlace(catalog, location.pathname.slice(site.base.length));
  const written = place ? placePage(site, catalog, place) : notFoundPage(site);
  const page = shell ? shellPage(site) : written;
  document.head.innerHTML = headView(site, page).markup;
  document.body.removeAttribute('data-offline');
  document.body.innerHTML = html`${bodyStartView()}
    <header>${headerView(site)}</header>
    <main>${page.body}</main>
    <footer>${footerView(site)}</footer>`.markup;
  return startApp(site);
}

/** `address` starts at the site's root. */
export function openTab(address = '', options: TabOptions = {}) {
  history.pushState(null, '', siteInfo().base + address);
  return { ...load(options), reload: () => load(options) };
}

/** Touches the page, and waits until the catalog that this asks for has been dealt with. */
export async function touch() {
  fireEvent.pointerDown(document.body);
  await waitFor(() => expect(fetchMock).toHaveBeenCalled());
  await new Promise((resolve) => setTimeout(resolve));
}

export const press = (role: string, name: string | RegExp) =>
  fireEvent.click(screen.getByRole(role, { name }));

export const type = (value: string) =>
  fireEvent.input(screen.getByRole('searchbox', { name: 'Search dogs' }), { target: { value } });

/** The names on the tiles. */
export const shownDogs = () =>
  screen.queryAllByRole('heading', { level: 3, hidden: true }).map((name) => name.textContent);

export const seeDogs = (names: string[]) => waitFor(() => expect(shownDogs()).toEqual(names));

export const address = () => location.pathname + location.search;
