import { dogPath, DOGS_PER_PAGE, gridPath } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import type { Catalog, Dog } from '../../catalog/types';
import { variantPath, variantSize } from '../../catalog/variants';
import * as words from '../../words/words';
import { dogCodeView } from '../fair/dogCodeView';
import { html, type Content, type Html } from '../html';
import { icon } from '../icon';
import { toSummary, type Page } from '../page';
import { photoAlt, pictureView, TILE, WHOLE } from '../pictureView';
import type { SiteInfo } from '../siteInfo';
import { dogDetailsView } from './dogDetailsView';
import { wordsForAll } from './kindWords';

/** Each photo links to its JPEG. The `data-` attributes give the photo viewer its largest file. */
function dogPhotosView(site: SiteInfo, dog: Dog): Html {
  const links = dog.photos.map((photo, index) => {
    const { width, height } = variantSize(photo, 'large.avif');
    const alt = photoAlt(dog, index);
    // The grid has already loaded the tile. Blurred, it stands behind the photo and fills its sides.
    const pictures = index
      ? pictureView(site, photo, TILE, alt)
      : [pictureView(site, photo, TILE, ''), pictureView(site, photo, WHOLE, alt, true)];
    return html`<a
      class="${index ? 'thumbnail' : 'portrait'}"
      href="${site.base + variantPath(photo, 'share.jpg')}"
      data-large="${site.base + variantPath(photo, 'large.avif')}"
      data-width="${width}"
      data-height="${height}"
      >${pictures}</a
    >`;
  });
  return html`<div class="photos">${links}</div>`;
}

function summarise(site: SiteInfo, dog: Dog): string {
  const { name, description, happyTail = '' } = dog;
  // An adopted dog's story still asks for a home, so it is left out.
  if (isAdopted(dog)) return toSummary(`${words.foundHome({ name })} ${happyTail}`.trim());
  return toSummary(description ?? words.dogSummary({ name, site: site.name }));
}

interface Surroundings {
  /** The dog's index in the whole catalog, where the page is given only an excerpt. */
  position?: number;
  /** The dogs that Previous and Next go through, where that is not all of them. */
  listed?: Dog[];
}

/** The catalog may be an excerpt, with only the dog, its neighbours and its bonded friends. */
export function dogPage(
  site: SiteInfo,
  { dogs }: Catalog,
  dog: Dog,
  { position, listed = dogs }: Surroundings = {},
): Page {
  const path = dogPath(dog.id);
  const index = dogs.indexOf(dog);
  const grid = site.base + gridPath(Math.floor((position ?? index) / DOGS_PER_PAGE) + 1, site);
  const neighbour = (other: Dog | undefined, rel: string, label: string): Content =>
    other &&
    html`<a rel="${rel}" href="${site.base + dogPath(other.id)}">
      ${pictureView(site, other.photos[0], TILE, '')} <small>${label}</small>
      <b dir="auto">${other.name}</b>
    </a>`;
  const neighbours = html`<nav class="neighbours" aria-label="${wordsForAll(site).moreDogs}">
    ${neighbour(listed[listed.indexOf(dog) - 1], 'prev', words.previous)}
    ${neighbour(listed[listed.indexOf(dog) + 1], 'next', words.next)}
  </nav>`;
  const { bondedWith } = dog;
  const partners = bondedWith ? dogs.filter(({ id }) => bondedWith.includes(id)) : [];
  const isBare = !(
    dog.description ??
    dog.happyTail ??
    dog.facts ??
    dog.tags ??
    dog.born ??
    dog.goodWith
  );
  return {
    path,
    title: words.pageTitle({ page: dog.name, site: site.name }),
    description: summarise(site, dog),
    picture: { photo: dog.photos[0], alt: photoAlt(dog, 0) },
    body: html`<article class="dog${isBare && ' bare'}" data-place data-dog="${dog.id}">
      <a class="back" href="${grid}" data-back>${icon('back')}${wordsForAll(site).backToDogs}</a>
      ${dogPhotosView(site, dog)} ${dogDetailsView(site, dog, partners)}
      ${listed.length > 1 && neighbours}
      <div class="print-only">${dogCodeView(site, dog)}</div>
    </article>`,
  };
}
