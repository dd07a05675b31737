// What the build adds to the owner's `index.html`: the head's tags, the menu and the footer.

import { dogsAddress } from '../catalog/addresses';
import { FAVOURITES_QUERY } from '../catalog/search/searchFilters';
import type { Catalog } from '../catalog/types';
import * as words from '../words/words';
import { printedAddress } from './applyLinks';
import { FEED_PATH } from './feeds';
import { menuView } from './frame/menuView';
import { socialView } from './frame/socialView';
import { html, type Html } from './html';
import { icon, iconSprite } from './icon';
import { pageTagsView, type Page } from './page';
import { SITE_INFO_ID, type SiteInfo } from './siteInfo';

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
export function headerView(site: SiteInfo, menu?: string[]): Html {
  return html`${menuView(site, menu)}
    <div class="tools">
      <div class="install" hidden>
        <button id="install" class="button">${words.install}</button>
        <button id="hide-install" class="round" aria-label="${words.hideInstall}">
          ${icon('no')}
        </button>
      </div>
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

export function footerView(site: SiteInfo, social?: string[], smallPrint?: Html): Html {
  const { name, base, url, links } = site;
  const contact = links.contact && printedAddress(site, links.contact);
  return html`${social && socialView(social)}${smallPrint}
    <p class="signature">
      ${icon('paw')}
      <span>${name}</span> ${url && html`<a href="${base + FEED_PATH}">${words.feed}</a>`}
      ${contact && html`<bdo class="print-only" dir="ltr">${contact}</bdo>`}
    </p>`;
}

/** What a long press on the installed app's icon offers. */
export function manifestShortcuts(
  site: SiteInfo,
  { dogs }: Catalog,
): { name: string; url: string }[] {
  const grid = dogsAddress(site);
  return [
    dogs.length > 1 && { name: words.search, url: `${grid}#search` },
    dogs.length > 0 && { name: words.menuFavourites, url: grid + FAVOURITES_QUERY },
    Boolean(site.parts.news ?? site.hasPosts) && { name: words.menuNews, url: `${site.base}news/` },
  ].filter((shortcut) => shortcut !== false);
}
