// Decides what the menu holds, in which order, and where each item goes on each size of screen.
import { dogsAddress, folderPath } from '../../catalog/addresses';
import { decoded } from '../../catalog/links';
import { EVENTS_PATH } from '../../catalog/posts';
import { FAVOURITES_QUERY } from '../../catalog/search/searchFilters';
import * as words from '../../words/words';
import { wordsForAll } from '../dog/kindWords';
import type { IconName } from '../icon';
import type { SiteInfo } from '../siteInfo';

/** How many items fit the tab bar of a small phone. "More" counts as one. */
const BAR_PLACES = 5;

/** A page's title fits the tab bar up to this length. */
const LONGEST_TITLE = 18;

/** Every page carries the menu, so without a bound a site would grow with its pages squared. */
export const MOST_PAGES_IN_MENU = 24;

/** A site with more pages than that lists them all here. */
export const ALL_PAGES_PATH = 'page/all/';

/** Which items get a place in the tab bar when the owner has not chosen, highest priority first. */
const PRIORITIES = [
  'dogs',
  'favourites',
  'firstPage',
  'donate',
  'events',
  'contact',
  'news',
  'page',
] as const;

/** Guessed from a page's address, so that the usual pages can be told apart at a glance. */
const PAGE_ICONS: [RegExp, IconName][] = [
  [/adop|ado%C3%A7|vermitt/, 'home'],
  [/about|%C3%BCber|ueber|propos|sobre|somos|siamo|over-ons/, 'info'],
  [/[ck]onta[ckt]/, 'mail'],
  [/^(donat|don\/|dona|spend)/, 'gift'],
];

export interface MenuItem {
  address: string;
  icon: IconName;
  label: string;
  role: (typeof PRIORITIES)[number];
}

const isPage = ({ role }: MenuItem): boolean => role === 'firstPage' || role === 'page';

/** The form in which addresses are compared: `/about`, `/about/#fees` and its whole URL are one. */
function comparable({ base, url }: SiteInfo, address: string): string {
  const own = url && address.startsWith(url) ? base + address.slice(url.length) : address;
  const [, path = '', query = ''] = /^([^?#]*)([^#]*)/.exec(own)!;
  return decoded(folderPath(path)) + query;
}

/** Everything that the menu can lead to, in the usual order. */
function usualItems(site: SiteInfo): MenuItem[] {
  const { base, links, parts, articles = [] } = site;
  const dogs = dogsAddress(site);
  const items: MenuItem[] = [
    { address: dogs, icon: 'paw', label: wordsForAll(site).menuDogs, role: 'dogs' },
    {
      address: dogs + FAVOURITES_QUERY,
      icon: 'heart',
      label: words.menuFavourites,
      role: 'favourites',
    },
  ];
  if (parts.news || site.hasPosts)
    items.push({ address: `${base}news/`, icon: 'bell', label: words.menuNews, role: 'news' });
  const firstPage = articles.find(({ path }) => path !== EVENTS_PATH);
  for (const { path, title: label } of articles) {
    const address = base + path;
    const icon = PAGE_ICONS.find(([pattern]) => pattern.test(path))?.[1] ?? 'book';
    if (path === EVENTS_PATH) items.push({ address, icon: 'calendar', label, role: 'events' });
    else
      items.push({ address, icon, label, role: path === firstPage?.path ? 'firstPage' : 'page' });
  }
  const settings = [
    { address: links.contact, icon: 'mail', label: words.contact, role: 'contact' },
    { address: links.donate, icon: 'gift', label: words.donate, role: 'donate' },
  ] as const;
  for (const { address, ...link } of settings) {
    if (!address) continue;
    // A setting that names one of the pages makes that page the item, and adds no second one.
    const page = items.find(
      (item) => isPage(item) && comparable(site, item.address) === comparable(site, address),
    );
    if (page) Object.assign(page, { icon: link.icon, role: link.role });
    else items.push({ address, ...link });
  }
  return items;
}

/** The item that an address in the `menu` setting means, if there is one. */
function findItem(site: SiteInfo, items: MenuItem[], written: string): MenuItem | undefined {
  const wanted = comparable(site, written);
  const { base, hasFrontPage } = site;
  if (wanted === base && hasFrontPage)
    return { address: base, icon: 'home', label: words.menuHome, role: 'page' };
  // The grid answers at either address, so that adding a front page leaves the setting right.
  const onGrid = [base, `${base}dogs/`].map((start) => decoded(start));
  if (onGrid.includes(wanted)) return items.find(({ role }) => role === 'dogs');
  if (onGrid.some((start) => wanted === start + FAVOURITES_QUERY))
    return items.find(({ role }) => role === 'favourites');
  return items.find(({ address }) => comparable(site, address) === wanted);
}

export function unknownMenuAddresses(site: SiteInfo, menu: string[]): string[] {
  const items = usualItems(site);
  return menu.filter((address) => !findItem(site, items, address));
}

export function hasListOfPages({ articles = [] }: SiteInfo): boolean {
  return articles.length > MOST_PAGES_IN_MENU;
}

export interface Menu {
  items: MenuItem[];
  /** Those with a place in a phone's tab bar. The others are under "More". */
  inBar: MenuItem[];
}

/** `order` is the `menu` setting. Its items come first, and only they can be in the tab bar. */
export function arrangeMenu(site: SiteInfo, order: string[] = []): Menu {
  const usual = usualItems(site);
  const chosen = order.flatMap((address) => findItem(site, usual, address) ?? []);
  let pages = 0;
  const items = [...new Set([...chosen, ...usual])].filter(
    (item) => !isPage(item) || ++pages <= MOST_PAGES_IN_MENU || chosen.includes(item),
  );
  const byPriority = PRIORITIES.flatMap((role) => items.filter((item) => item.role === role));
  const candidates = (chosen.length > 0 ? [...new Set(chosen)] : byPriority).filter(
    ({ label }) => label.length <= LONGEST_TITLE,
  );
  if (hasListOfPages(site)) {
    const address = site.base + ALL_PAGES_PATH;
    items.push({ address, icon: 'book', label: words.allPages, role: 'page' });
  }
  const allFit = candidates.length === items.length && items.length <= BAR_PLACES;
  return { items, inBar: allFit ? items : candidates.slice(0, BAR_PLACES - 1) };
}
