import { countPages, DOGS_PER_PAGE, gridPath } from '../../catalog/addresses';
import { isAdoptedView, type Filter } from '../../catalog/search/searchFilters';
import type { Catalog, Dog } from '../../catalog/types';
import * as words from '../../words/words';
import { wordsForAll } from '../dog/kindWords';
import { html, trusted, type Html } from '../html';
import { messageView } from '../messageView';
import type { Page } from '../page';
import { LONE_TILE, photoAlt, TILE } from '../pictureView';
import type { SiteInfo } from '../siteInfo';
import { plainSearchView, searchView } from './searchView';
import { tileView } from './tileView';

/** How many tiles load eagerly: a phone's first row. More would compete with the stylesheet. */
const URGENT_TILES = 2;

/** The dogs of a page and of all that follow it. */
export function dogsFromPage(catalog: Catalog, page: number): Dog[] {
  return catalog.dogs.slice((page - 1) * DOGS_PER_PAGE);
}

/** The adopted dogs. The results are left empty for the browser to fill in, as for any search. */
function happyTailsPage(site: SiteInfo, catalog: Catalog, chosen: Filter[]): Page {
  return {
    title: words.pageTitle({ page: words.happyTails, site: site.name }),
    description: wordsForAll(site).happyTailsIntro,
    body: html`<div class="gallery" data-place>
      <div class="intro">
        <h2>${words.happyTails}</h2>
        <p>${wordsForAll(site).happyTailsIntro}</p>
      </div>
      ${searchView(site, catalog, chosen)}
      <div id="results"></div>
    </div>`,
  };
}

export function gridPage(
  site: SiteInfo,
  catalog: Catalog,
  page: number,
  chosen: Filter[] = [],
): Page {
  if (chosen.some(isAdoptedView)) return happyTailsPage(site, catalog, chosen);
  const dogs = dogsFromPage(catalog, page).slice(0, DOGS_PER_PAGE);
  const [first] = dogs;
  const last = countPages(catalog);
  const position = words.pageOf({ page, last });
  const isLone = catalog.dogs.length < 2;
  const summary = site.description || words.siteSummary({ site: site.name });
  const link = (to: number, rel: string, label: string): Html =>
    html`<a class="button secondary" rel="${rel}" href="${site.base + gridPath(to, site)}"
      >${label}</a
    >`;
  const opening =
    page > 1
      ? html`<div class="intro">
            <h2>${wordsForAll(site).allDogs}</h2>
          </div>
          ${plainSearchView(site)}
          <p class="pager earlier">
            ${link(page - 1, 'prev', words.previousPage)} <span>${position}</span>
          </p>`
      : html`<div class="intro">${trusted(site.introMarkup)}</div>
          ${!isLone && searchView(site, catalog, chosen)}`;
  const tiles = dogs.map((dog, index) =>
    tileView(site, dog, index < URGENT_TILES, isLone ? LONE_TILE : TILE),
  );
  const pager = html`<nav class="pager" aria-label="${words.pages}">
    <span>${position}</span> ${link(page + 1, 'next', words.nextPage)}
  </nav>`;
  const path = gridPath(page, site);
  const name = page > 1 ? position : wordsForAll(site).allDogs;
  return {
    path,
    title: path ? words.pageTitle({ page: name, site: site.name }) : site.name,
    description: page > 1 ? words.pageTitle({ page: position, site: summary }) : summary,
    picture: first && { photo: first.photos[0], alt: photoAlt(first, 0) },
    body: html`<div class="${isLone ? 'lone' : 'gallery'}" data-place>
      ${opening}
      <div id="results">
        ${
          first
            ? html`<ul class="grid">
                ${tiles}
              </ul>`
            : messageView(words.noDogs, words.noDogsAdvice)
        }
        ${page < last && pager}
      </div>
    </div>`,
  };
}

/** Only the device knows its favourites, so the page fills in the results. */
export function favouritesPage(site: SiteInfo): Page {
  return {
    title: words.pageTitle({ page: words.favourites, site: site.name }),
    description: site.description,
    body: html`<div class="gallery" data-place>
      <div class="intro">
        <h2>${words.favourites}</h2>
        <p id="favourites-tally" role="status"></p>
        <div id="gone-favourites"></div>
        <div id="ask-about-all"></div>
      </div>
      <div id="results"></div>
    </div>`,
  };
}
