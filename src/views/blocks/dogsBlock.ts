import { dogsAddress } from '../../catalog/addresses';
import { isAdopted, isAvailable } from '../../catalog/adoption';
import type { Block, BlockFault } from '../../catalog/blocks';
import { toId } from '../../catalog/ids';
import type { Search } from '../../catalog/search/search';
import { isAdoptedView, LISTING_KEY, STATUS_KEY } from '../../catalog/search/searchFilters';
import type { Catalog, Dog } from '../../catalog/types';
import * as words from '../../words/words';
import { wordsForAll } from '../dog/kindWords';
import { siteSearch } from '../grid/searchWords';
import { tileView } from '../grid/tileView';
import { html, type Html } from '../html';
import type { SiteInfo } from '../siteInfo';

/** One row on a wide screen, and two on a phone. */
const USUAL_COUNT = 4;

export interface DogFinder {
  /** The published dog with this id, in whatever case it is typed. */
  byId(id: string): Dog | undefined;
  search(): Search;
}

/** `today` decides the age groups. Both lookups are built on first use, once for all blocks. */
export function dogFinder(catalog: Catalog, today: Date): DogFinder {
  let dogs: Map<string, Dog> | undefined;
  let search: Search | undefined;
  return {
    byId(id) {
      dogs ??= new Map(catalog.dogs.map((dog) => [dog.id, dog]));
      return dogs.get(id) ?? dogs.get(toId(id));
    },
    search: () => (search ??= siteSearch(catalog, today)),
  };
}

export function tilesView(site: Pick<SiteInfo, 'base'>, dogs: Dog[]): Html {
  return html`<ul class="tiles">
    ${dogs.map((dog) => tileView(site, dog))}
  </ul>`;
}

export function moreLinkView(address: string, label: string): Html {
  return html`<p class="see-more"><a href="${address}">${label}</a></p>`;
}

/** The dogs that a block asks for, before its `count` is applied. */
function chooseDogs(
  finder: DogFinder,
  { values: { ids }, filters }: Block<'dogs'>,
  complain: (fault: BlockFault) => void,
): Dog[] {
  const search = finder.search();
  const isKnown = (filter: [string, string]): boolean => {
    const { text, filters: known } = search.parse(new URLSearchParams([filter]).toString());
    return !!text || known.length > 0;
  };
  // The grid ignores a filter that it does not know. Here that would offer the wrong dogs.
  const unknown = filters.filter((filter) => !isKnown(filter));
  for (const [key] of unknown) complain({ kind: 'unknown-filter', key });
  if (unknown.length > 0) return [];

  const query = search.parse(new URLSearchParams(filters).toString());
  const found = search.find(query);
  if (ids) {
    for (const id of ids) if (!finder.byId(id)) complain({ kind: 'unknown-dog', id });
    const named = new Set(ids.flatMap((id) => finder.byId(id) ?? []));
    return [...named].filter((dog) => filters.length === 0 || found.includes(dog));
  }
  if (query.filters.some((filter) => isAdoptedView(filter) || filter[0] === STATUS_KEY))
    return found;
  const namesListing = query.filters.some(([key]) => key === LISTING_KEY);
  const waiting = found.filter(
    (dog) => !isAdopted(dog) && (namesListing || dog.listing !== 'sponsor-only'),
  );
  // Dogs who are spoken for only fill the places that are left.
  return [...waiting.filter(isAvailable), ...waiting.filter((dog) => !isAvailable(dog))];
}

export function dogsBlockView(
  site: Pick<SiteInfo, 'base' | 'hasFrontPage' | 'isMixed'>,
  finder: DogFinder,
  block: Block<'dogs'>,
  complain: (fault: BlockFault) => void,
): Html {
  const { count, ids } = block.values;
  const dogs = chooseDogs(finder, block, complain).slice(0, count ?? ids?.length ?? USUAL_COUNT);
  const query = dogs.length > 0 && new URLSearchParams(block.filters).toString();
  const whenEmpty = ids || block.filters.length > 0 ? words.embedNoMatch : words.noDogs;
  return html`<div class="block">
    ${dogs.length > 0 ? tilesView(site, dogs) : html`<p class="muted">${whenEmpty}</p>`}
    ${
      query
        ? moreLinkView(`${dogsAddress(site)}?${query}`, wordsForAll(site).moreDogs)
        : moreLinkView(dogsAddress(site), wordsForAll(site).seeAllDogs)
    }
  </div>`;
}
