import { speciesIn } from '../adoption';
import { AGE_GROUPS, ageGroupOn, sampleBirths } from '../age';
import { collatorFor } from '../order';
import { COMPANIONS, type AgeGroup, type Catalog, type Dog, type DogSize } from '../types';
import {
  AGE_GROUP_KEY,
  AGE_KEY,
  BREED_KEY,
  GOOD_WITH_KEY,
  LINK_KEYS,
  LISTING_KEY,
  SEX_KEY,
  SIZE_KEY,
  SPECIES_KEY,
  TAG_KEY,
  VIEW_KEY,
  writtenFilters,
  type Filter,
} from './searchFilters';
import { searchText } from './searchText';

/** Not "&" or a comma, which stand inside "Black & Tan Coonhound" and "Retriever, Labrador". */
const BETWEEN_BREEDS = /[/+×]|\sx\s/i;
const MIX = /[\s,(-]+(mix|mixed|mix breed|cross|crossbreed|x)\)?$|^(mix|cross)$/i;

/** The breeds in a mix: "Beagle / Pug mix" has "Beagle" and "Pug". */
function breedsIn(text: string): string[] {
  const parts = text.split(BETWEEN_BREEDS).map((part) => part.trim().replace(MIX, ''));
  const breeds = parts.filter(Boolean);
  return breeds.length > 0 ? breeds : [text];
}

export type Choices = [key: string, values: string[]][];

/** The choices are in each page's HTML, so they are capped. Text search finds the rarer values. */
const MAX_FACT_VALUES = 60;
const MAX_TAGS = 24;

const SIZES: readonly DogSize[] = ['small', 'medium', 'large', 'extra-large'];

const hasAge = (dog: Dog): boolean => (dog.born ?? dog.ageMonths ?? dog.ageGroup) !== undefined;

/** The age group of a dog that has an age but no date of birth, which no date changes. */
const typedGroupOf = (dog: Dog): AgeGroup | undefined =>
  dog.born ? undefined : ageGroupOn(new Date(0), dog);

/** The chips above the grid: values that some dogs have and others lack, plus the `chosen` ones. */
export function quickChoices({ dogs }: Catalog, chosen: Filter[]): Choices {
  const choices = <Value extends string>(
    key: string,
    usual: readonly Value[],
    isOffered: (value: Value) => boolean,
  ): Choices[number] => {
    const own = chosen.flatMap((filter) => (filter[0] === key ? [filter[1]] : []));
    const isChosen = (value: string): boolean => own.some((one) => one.toLowerCase() === value);
    const unusual = own.filter((one) => !usual.some((value) => value === one.toLowerCase()));
    return [key, [...usual.filter((value) => isChosen(value) || isOffered(value)), ...unusual]];
  };
  const divides = (test: (dog: Dog) => boolean): boolean => dogs.some(test) && !dogs.every(test);
  // The build must not depend on the date, so if any dog has a date of birth, all groups are
  // offered.
  const growsUp = dogs.some(({ born }) => born);
  const species = speciesIn(dogs);
  return [
    choices(SPECIES_KEY, species, () => species.length > 1),
    choices(
      AGE_GROUP_KEY,
      AGE_GROUPS,
      (group) => growsUp || divides((dog) => typedGroupOf(dog) === group),
    ),
    choices(GOOD_WITH_KEY, COMPANIONS, (other) => divides((dog) => !!dog.goodWith?.[other])),
    hasSizes(dogs) && choices(SIZE_KEY, SIZES, (size) => divides((dog) => dog.size === size)),
  ].filter((choice): choice is Choices[number] => !!choice && choice[1].length > 0);
}

/**
 * The dates of birth from which the page works out whether an age chip matches any dog today. Empty
 * if the chip is to be shown whatever the date.
 */
export function decidingBirths(
  { dogs }: Catalog,
  chosen: Filter[],
  [key, value]: Filter,
): string[] {
  const isCertain =
    key !== AGE_GROUP_KEY ||
    chosen.some((one) => one[0] === key && one[1].toLowerCase() === value.toLowerCase()) ||
    dogs.some((dog) => typedGroupOf(dog) === value);
  return isCertain ? [] : sampleBirths(dogs.flatMap(({ born }) => born ?? []));
}

const hasSizes = (dogs: Dog[]): boolean => dogs.some(({ size }) => size);

/** A mix is listed under each of its breeds, and a sex under one spelling. */
function listedUnder(dog: Dog): Filter[] {
  const written = writtenFilters(dog).filter(([key]) => key !== LISTING_KEY);
  if (dog.listing) written.push([LISTING_KEY, dog.listing]);
  return written.flatMap(([key, value]): Filter[] => {
    if (key === BREED_KEY) return breedsIn(value).map((breed) => [key, breed]);
    return [[key, (key === SEX_KEY && dog.sex) || value]];
  });
}

/**
 * The filters that are not chips: each key's commonest values, plus the `chosen` ones. A value that
 * every dog has is left out.
 */
export function filterChoices({ dogs }: Catalog, chosen: Filter[], lang?: string): Choices {
  const elsewhere = [
    SPECIES_KEY,
    AGE_GROUP_KEY,
    GOOD_WITH_KEY,
    VIEW_KEY,
    ...LINK_KEYS,
    hasSizes(dogs) && SIZE_KEY,
  ];
  const keys = new Map<string, Map<string, { value: string; count: number }>>();
  const tally = ([key, value]: Filter, weight: number): void => {
    if (elsewhere.includes(key)) return;
    const values = keys.get(key) ?? new Map<string, { value: string; count: number }>();
    const folded = searchText(value);
    const choice = values.get(folded) ?? { value, count: 0 };
    choice.count += weight;
    keys.set(key, values.set(folded, choice));
  };
  const { length } = dogs;
  const hasAgeGroups = dogs.some(hasAge);
  for (const filter of dogs.flatMap(listedUnder))
    if (filter[0] !== AGE_KEY || !hasAgeGroups) tally(filter, 1);
  for (const filter of chosen) tally(filter, length + 1);
  const { compare } = collatorFor(lang);
  return [...keys]
    .map(([key, values]): Choices[number] => [
      key,
      [...values.values()]
        .filter(({ count }) => count !== length)
        .sort((a, b) => b.count - a.count)
        .slice(0, key === TAG_KEY ? MAX_TAGS : MAX_FACT_VALUES)
        .map(({ value }) => value)
        .sort(compare),
    ])
    .filter(([, values]) => values.length);
}
