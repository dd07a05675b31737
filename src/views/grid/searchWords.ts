import { isAdopted } from '../../catalog/adoption';
import { createSearch, isEmpty, type Query, type Search } from '../../catalog/search/search';
import {
  AGE_GROUP_KEY,
  GOOD_WITH_KEY,
  isAdoptedView,
  SEX_KEY,
  SIZE_KEY,
  type Filter,
} from '../../catalog/search/searchFilters';
import type { Catalog, Dog } from '../../catalog/types';
import * as words from '../../words/words';

/**
 * Keys and values come from the URL, so inherited properties such as `constructor` must not match.
 */
function lookUp(table: Record<string, Record<string, string>>, filter: Filter): string | undefined {
  const [key, value] = [filter[0], filter[1].toLowerCase()];
  const isListed = Object.hasOwn(table, key) && Object.hasOwn(table[key]!, value);
  return isListed ? table[key]![value] : undefined;
}

/** A filter in words that stand alone: "Puppy", "Good with cats". A fact or a tag is its own text. */
export function filterLabel(filter: Filter): string {
  const labels = {
    [AGE_GROUP_KEY]: {
      puppy: words.agePuppy,
      young: words.ageYoung,
      adult: words.ageAdult,
      senior: words.ageSenior,
    },
    [GOOD_WITH_KEY]: {
      kids: words.goodWithKids,
      dogs: words.goodWithDogs,
      cats: words.goodWithCats,
    },
    [SIZE_KEY]: {
      small: words.sizeSmall,
      medium: words.sizeMedium,
      large: words.sizeLarge,
      'extra-large': words.sizeExtraLarge,
    },
    [SEX_KEY]: { male: words.sexMale, female: words.sexFemale },
    status: { available: words.available, pending: words.pending, adopted: words.adopted },
  };
  return lookUp(labels, filter) ?? filter[1];
}

/** A filter's label under its group's heading: "Cats" under "Good with". */
export function shortFilterLabel(filter: Filter): string {
  const labels = { [GOOD_WITH_KEY]: { kids: words.kids, dogs: words.dogs, cats: words.cats } };
  return lookUp(labels, filter) ?? filterLabel(filter);
}

/** The words that a visitor may type to ask for a trait. */
function filterTerms(filter: Filter): string[] {
  const terms = {
    [AGE_GROUP_KEY]: { puppy: words.termsForPuppy, senior: words.termsForSenior },
    [GOOD_WITH_KEY]: {
      kids: words.termsForKids,
      dogs: words.termsForDogs,
      cats: words.termsForCats,
    },
  };
  return lookUp(terms, filter)?.split(' ') ?? [];
}

/** The search in the site's words, with the dogs as old as they are today. */
export function siteSearch(catalog: Catalog, today = new Date()): Search {
  const denials = words.termsForNo.split(' ');
  return createSearch(catalog, { label: filterLabel, terms: filterTerms, denials }, today);
}

function counts(dogs: Dog[], query?: Query): string[] {
  const adopted = dogs.filter(isAdopted).length;
  const count = dogs.length - adopted;
  const isSearch = query && !isEmpty(query);
  if (!adopted) return [isSearch ? words.found({ count }) : words.dogCount({ count })];
  if (isSearch && !count) return [words.haveHomes({ count: adopted })];
  // On a phone the line breaks between the two counts, and not inside the second.
  const rest = words.alsoHaveHomes({ count: adopted }).replace(' ', '\u00a0');
  return [words.wantHomes({ count }), rest];
}

/** The line above the grid: how many dogs it holds, and the filters that chose them. */
export function tallyText(dogs: Dog[], query?: Query): string {
  const labels = query?.filters.filter((filter) => !isAdoptedView(filter)).map(filterLabel);
  const numbers = counts(dogs, query);
  return [...numbers, ...(labels ?? [])].join(' · ');
}
