// What the build adds to the owner's `index.html`: the head's tags, the menu and the footer.

import { FAVOURITES_QUERY } from '../catalog/search/searchFilters';
import type { Catalog } from '../catalog/types';
import * as words from '../words/words';
import { printedAddress } from './applyLinks';
import { FEED_PATH } from './feeds';
import { html, type Html } from './html';
import { icon, iconSprite, type IconName } from './icon';
import { pageTagsView, type Page } from './page';
import { SITE_INFO_ID, type SiteInfo } from './siteInfo';

/** How many items fit the tab bar of a small phone. "More" counts as one. */
const BAR_PLACES = 5;

/** A page's title fits the bar up to this length. */
const LONGEST_TITLE = 18;

/** Which items get a place in the bar when not all fit, highest priority first. */
const PRIORITIES = [
  'dogs',
  'favourites',
  'firstPage',
  'donate',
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

interface Item {
  address: string;
  icon: IconName;
  label: string;
  /** An item with no priority is always under "More". */
  priority?: (typeof PRIORITIES)[number];
}

function menuItems({ base, links, parts, articles = [] }: SiteInfo): Item[] {
  const item = (
    address: string | undefined,
    name: IconName,
    label: string,
    priority: Item['priority'],
  ): Item[] => (address ? [{ address, icon: name, label, priority }] : []);
  const pages = articles.flatMap(({ path, title }, index) => {
    const priority = index === 0 ? 'firstPage' : 'page';
    const name = PAGE_ICONS.find(([pattern]) => pattern.test(path))?.[1] ?? 'book';
    return item(base + path, name, title, title.length <= LONGEST_TITLE ? priority : undefined);
  });
  return [
    ...item(base, 'paw', words.menuDogs, 'dogs'),
    ...item(base + FAVOURITES_QUERY, 'heart', words.menuFavourites, 'favourites'),
    ...item(parts.news && `${base}news/`, 'bell', words.menuNews, 'news'),
    ...pages,
    ...item(links.contact, 'mail', words.contact, 'contact'),
    ...item(links.donate, 'gift', words.donate, 'donate'),
  ];
}

function itemView({ address, icon: name, label }: Item): Html {
  return html`<a class="tab-${name}" href="${address}">${icon(name)}<span>${label}</span></a>`;
}

/** "More" is a `<details>`, so it opens without JavaScript. */
function menuView(site: SiteInfo): Html {
  const items = menuItems(site);
  const byPriority = PRIORITIES.flatMap((priority) =>
    items.filter((item) => item.priority === priority),
  );
  const allFit = byPriority.length === items.length && items.length <= BAR_PLACES;
  const inBar = allFit ? items : byPriority.slice(0, BAR_PLACES - 1);
  const more = html`<details class="more">
    <summary>${icon('more')}<span>${words.menuMore}</span></summary>
    <div>${items.filter((item) => !inBar.includes(item)).map(itemView)}</div>
  </details>`;
  return html`<nav class="tabs" aria-label="${words.siteMenu}">
    ${items.filter((item) => inBar.includes(item)).map(itemView)}${!allFit && more}
  </nav>`;
}

export function headView(site: SiteInfo, page: Page): Html {
  const forOtherSites = html`<meta name="twitter:card" content="summary_large_image" />
    <link
      rel="alternate"
      type="application/atom+xml"
      title="${site.name}"
      href="${site.base + FEED_PATH}"
    />`;
  // A page that is painted half parsed shifts as the rest arrives.
  const paintWhole = html`<link rel="expect" href="#${SITE_INFO_ID}" blocking="render" />`;
  return html`<title>${page.title}</title
    >${paintWhole}${pageTagsView(site, page)}${site.url && forOtherSites}`;
}

export function bodyStartView(): Html {
  return html`<a class="skip" href="#content">${words.skipToContent}</a>
    <div id="notices" role="status" aria-atomic="false"></div>
    ${iconSprite()}`;
}

/** The site's links go here, since an endless grid keeps the footer out of reach. */
export function headerView(site: SiteInfo): Html {
  return html`${menuView(site)}
    <div class="tools">
      <button id="install" class="button" hidden>${words.install}</button>
      <button
        id="open-save-all"
        class="round"
        aria-label="${words.saveAllButton}"
        title="${words.saveAllButton}"
        hidden
      >
        ${icon('save')}
      </button>
    </div>
    <span id="content" tabindex="-1"></span>`;
}

export function footerView({ name, base, url, links }: SiteInfo): Html {
  const contact = links.contact && printedAddress(links.contact);
  return html`<p class="signature">
    ${icon('paw')}
    <span>${name}</span> ${url && html`<a href="${base + FEED_PATH}">${words.feed}</a>`}
    ${contact && html`<span class="print-only">${contact}</span>`}
  </p>`;
}

/** What a long press on the installed app's icon offers. */
export function manifestShortcuts(
  { base, parts }: SiteInfo,
  { dogs }: Catalog,
): { name: string; url: string }[] {
  return [
    dogs.length > 1 && { name: words.search, url: `${base}#search` },
    dogs.length > 0 && { name: words.menuFavourites, url: base + FAVOURITES_QUERY },
    !!parts.news && { name: words.menuNews, url: `${base}news/` },
  ].filter((shortcut) => shortcut !== false);
}
