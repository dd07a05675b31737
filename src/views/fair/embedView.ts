import { DOGS_PER_PAGE, dogsAddress } from '../../catalog/addresses';
import type { Catalog } from '../../catalog/types';
import * as words from '../../words/words';
import { wordsForAll } from '../dog/kindWords';
import { tileView } from '../grid/tileView';
import { html, type Html } from '../html';
import { iconSprite } from '../icon';
import { messageView } from '../messageView';
import type { SiteInfo } from '../siteInfo';

/** The body of `/embed/`. Its headings are for screen readers: the page around it has its own. */
export function embedView(site: SiteInfo, { dogs }: Catalog): Html {
  const tiles = html`<ul class="grid">
    ${dogs.slice(0, DOGS_PER_PAGE).map((dog) => tileView(site, dog))}
  </ul>`;
  return html`${iconSprite()}
    <main class="embed">
      <h1>${site.name}</h1>
      <h2>${wordsForAll(site).allDogs}</h2>
      <div id="results">
        ${dogs.length > 0 ? tiles : messageView(words.noDogs, words.noDogsAdvice)}
      </div>
      <a class="button secondary" href="${dogsAddress(site)}">${wordsForAll(site).seeAllDogs}</a>
    </main>`;
}
