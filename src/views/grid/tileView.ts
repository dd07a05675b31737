import { dogPath } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import type { Dog } from '../../catalog/types';
import { shownFacts } from '../dog/factsView';
import { heartView } from '../dog/heartView';
import { listingLabels } from '../dog/kindWords';
import { html, type Content, type Html } from '../html';
import { icon } from '../icon';
import { photoAlt, pictureView, TILE } from '../pictureView';
import type { SiteInfo } from '../siteInfo';
import * as words from '../../words/words';

/** A longer fact is left to the dog's page, since a caption is never cut. */
const LONGEST_FACT = 60;

/**
 * The first two facts. An age that the browser fills in goes last, so that nothing shifts. Each
 * fact keeps its own direction, so a Latin breed does not reorder an Arabic caption.
 */
function captionOf(dog: Dog): Content[] {
  const values = shownFacts(dog)
    .filter(([name]) => name.toLowerCase() !== 'status')
    .map(([, value]) => value)
    .filter((value) => typeof value !== 'string' || value.length <= LONGEST_FACT)
    .slice(0, 2);
  if (typeof values[0] !== 'string') values.reverse();
  return values.map(
    (value, index) => html`${index > 0 && html`<span class="dot"> · </span>`}<bdi>${value}</bdi>`,
  );
}

function badgeView(dog: Dog): Content {
  if (isAdopted(dog)) return html`<span class="badge">${words.adopted}</span>`;
  const label =
    dog.state === 'pending' ? words.pending : dog.listing && listingLabels()[dog.listing];
  return label && html`<span class="badge pending">${label}</span>`;
}

export function tileView(
  site: Pick<SiteInfo, 'base'>,
  dog: Dog,
  isUrgent = false,
  fit = TILE,
): Html {
  const caption = captionOf(dog);
  return html`<li class="tile" data-dog="${dog.id}">
    ${pictureView(site, dog.photos[0], fit, photoAlt(dog, 0), isUrgent)}
    <h3 dir="auto"><a href="${site.base + dogPath(dog.id)}">${dog.name}</a></h3>
    ${caption.length > 0 && html`<p>${caption}</p>`} ${badgeView(dog)}
    ${dog.videos && html`<span class="has-clip" role="img" aria-label="${words.hasVideo}">${icon('play')}</span>`}
    ${heartView(dog)}
  </li>`;
}
