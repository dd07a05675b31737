// The search in the site's words, and what it tells the visitor of its answer.

import { isAdopted, speciesIn } from '../../catalog/adoption';
import {
  createSearch,
  queryOf,
  queryString,
  type Answer,
  type Search,
  type Suggestion,
  type Wish,
} from '../../catalog/search/search';
import { isAdoptedView, SPECIES_KEY } from '../../catalog/search/searchFilters';
import type { Catalog, Dog } from '../../catalog/types';
import * as words from '../../words/words';
import { html, type Content } from '../html';
import { icon } from '../icon';
import { filterLabel } from './filterLabels';
import { searchLanguage } from './searchLanguage';

/** The search in the site's words, with the dogs as old as they are today. */
export function siteSearch(catalog: Catalog, today = new Date()): Search {
  return createSearch(catalog, searchLanguage(), today);
}

/** A site with more than dogs counts animals, and says so wherever else it would say "dogs". */
export function countWords(
  species: string[],
): Pick<typeof words, 'dogCount' | 'found' | 'wantHomes' | 'haveHomes' | 'search' | 'showAll'> {
  const isMixed = species.some((one) => one !== 'dog');
  return {
    dogCount: isMixed ? words.animalCount : words.dogCount,
    found: isMixed ? words.animalsFound : words.found,
    wantHomes: isMixed ? words.animalsWantHomes : words.wantHomes,
    haveHomes: isMixed ? words.animalsHaveHomes : words.haveHomes,
    search: isMixed ? words.searchAnimals : words.search,
    showAll: isMixed ? words.showAllAnimals : words.showAll,
  };
}

function counts(dogs: Dog[], species: string[], isSearch: boolean): string[] {
  const { found, dogCount, haveHomes, wantHomes } = countWords(species);
  const adopted = dogs.filter(isAdopted).length;
  const count = dogs.length - adopted;
  if (!adopted) return [isSearch ? found({ count }) : dogCount({ count })];
  if (isSearch && !count) return [haveHomes({ count: adopted })];
  // On a phone the line breaks between the two counts, and not inside the second.
  const rest = words.alsoHaveHomes({ count: adopted }).replace(' ', '\u00a0');
  return [wantHomes({ count }), rest];
}

/** The species that were asked for, or else all that the site has. */
function speciesAsked(wishes: Wish[], siteSpecies: string[]): string[] {
  const asked = wishes.find(({ filters }) => filters[0]?.[0] === SPECIES_KEY);
  return asked?.filters.map(([, value]) => value.toLowerCase()) ?? siteSpecies;
}

/** A word is repeated only where it was not taken as typed. */
function wishLabels({ filters, word }: Wish, species: string[]): string[] {
  const text = word?.text.toLowerCase() ?? '';
  if (word?.isUnwanted) return [words.notWish({ wish: text })];
  if (word?.isCorrected) return [text];
  return filters
    .filter((filter) => !isAdoptedView(filter))
    .map((filter) => filterLabel(filter, species));
}

/** The line above the grid: how many dogs it holds, and the wishes that chose them. */
export function tallyText(dogs: Dog[], wishes: Wish[] = [], siteSpecies = speciesIn(dogs)): string {
  const species = speciesAsked(wishes, siteSpecies);
  const labels = wishes.flatMap((wish) => wishLabels(wish, species));
  return [...counts(dogs, species, wishes.length > 0), ...labels].join(' · ');
}

/** A chip for each of `shown`, which leads to the search without that wish. */
export function wishChipsView(
  shown: Wish[],
  wishes: Wish[],
  gridAddress: string,
  species: string[],
): Content {
  return shown.map((wish) => {
    const label = wishLabels(wish, species).join(' / ');
    const others = queryOf(wishes.filter((one) => one !== wish));
    return html`<li>
      <a
        href="${gridAddress + queryString(others)}"
        aria-label="${words.removeWish({ wish: label })}"
        >${label}${icon('no')}</a
      >
    </li>`;
  });
}

const MOST_TO_DROP = 3;

/** Links to the dogs that are not known with a companion, and to the search without one wish. */
export function suggestionsView(
  { wishes, unknown, toDrop }: Answer,
  gridAddress: string,
  siteSpecies: string[],
): Content {
  const species = speciesAsked(wishes, siteSpecies);
  const nameOf = (wish: Wish): string => wish.word?.typed ?? wishLabels(wish, species).join(' / ');
  const link = ({ query }: Suggestion, text: string): Content =>
    html`<li><a href="${gridAddress + queryString(query)}">${text}</a></li>`;
  return [
    unknown.map((one) =>
      link(one, words.moreUnknown({ answer: nameOf(one.wish), number: one.count })),
    ),
    toDrop
      .slice(0, MOST_TO_DROP)
      .map((one) => link(one, words.dropWish({ wish: nameOf(one.wish), number: one.count }))),
  ];
}
