import {
  AGE_GROUP_KEY,
  AGE_OVER_KEY,
  AGE_UNDER_KEY,
  GOOD_WITH_KEY,
  LISTING_KEY,
  NOT_GOOD_WITH_KEY,
  SEX_KEY,
  SIZE_KEY,
  SPECIES_KEY,
  STATUS_KEY,
  UNKNOWN_WITH_KEY,
  type Filter,
} from '../../catalog/search/searchFilters';
import { formatAge } from '../../words/intl/formats';
import * as words from '../../words/words';
import { babyLabel, listingLabels, speciesLabels } from '../dog/kindWords';

/**
 * Keys and values come from the URL, so inherited properties such as `constructor` must not match.
 */
function lookUp(table: Record<string, Record<string, string>>, filter: Filter): string | undefined {
  const [key, value] = [filter[0], filter[1].toLowerCase()];
  const isListed = Object.hasOwn(table, key) && Object.hasOwn(table[key]!, value);
  return isListed ? table[key]![value] : undefined;
}

function ageLimitLabel([key, value]: Filter): string | undefined {
  const months = Number(value);
  if ((key !== AGE_UNDER_KEY && key !== AGE_OVER_KEY) || Number.isNaN(months)) return undefined;
  const age = months % 12 ? formatAge(months, 'month') : formatAge(months / 12, 'year');
  return key === AGE_UNDER_KEY ? words.ageUnder({ age }) : words.ageOver({ age });
}

/**
 * A filter in words that stand alone: "Puppy", "Good with cats". A fact or a tag is its own text.
 * `species` are those that it chooses among, which may make it "Puppy / Kitten".
 */
export function filterLabel(filter: Filter, species: string[] = ['dog']): string {
  const labels = {
    [AGE_GROUP_KEY]: {
      puppy: [...new Set(species.map(babyLabel))].slice(0, 2).join(' / '),
      young: words.ageYoung,
      adult: words.ageAdult,
      senior: words.ageSenior,
    },
    [GOOD_WITH_KEY]: {
      kids: words.goodWithKids,
      dogs: words.goodWithDogs,
      cats: words.goodWithCats,
    },
    [NOT_GOOD_WITH_KEY]: {
      kids: words.notGoodWithKids,
      dogs: words.notGoodWithDogs,
      cats: words.notGoodWithCats,
    },
    [UNKNOWN_WITH_KEY]: {
      kids: words.unknownWithKids,
      dogs: words.unknownWithDogs,
      cats: words.unknownWithCats,
    },
    [SIZE_KEY]: {
      small: words.sizeSmall,
      medium: words.sizeMedium,
      large: words.sizeLarge,
      'extra-large': words.sizeExtraLarge,
    },
    [SEX_KEY]: { male: words.sexMale, female: words.sexFemale },
    [STATUS_KEY]: { available: words.available, pending: words.pending, adopted: words.adopted },
    [SPECIES_KEY]: { dog: words.speciesDog, ...speciesLabels() },
    [LISTING_KEY]: listingLabels(),
  };
  return lookUp(labels, filter) ?? ageLimitLabel(filter) ?? filter[1];
}

/** A filter's label under its group's heading: "Cats" under "Good with". */
export function shortFilterLabel(filter: Filter, species?: string[]): string {
  const labels = { [GOOD_WITH_KEY]: { kids: words.kids, dogs: words.dogs, cats: words.cats } };
  return lookUp(labels, filter) ?? filterLabel(filter, species);
}
