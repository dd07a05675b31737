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

/** The first two facts. An age that the browser fills in goes last, so that nothing shifts. */
function captionOf(dog: Dog): Content[] {
  const facts = shownFacts(dog).filter(([name]) => name.toLowerCase() !== 'status');
  const [first, second] = facts.map(([, value]) => value);
  if (!second) return first ? [first] : [];
  return typeof first === 'string' ? [first, ' · ', second] : [second, ' · ', first];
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
    ${caption.length > 0 && html`<p dir="auto">${caption}</p>`} ${badgeView(dog)}
    ${dog.videos && html`<span class="has-clip" role="img" aria-label="${words.hasVideo}">${icon('play')}</span>`}
    ${heartView(dog)}
  </li>`;
}
