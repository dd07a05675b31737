import { ageGroupOn } from '../age';
import { isAdopted } from '../adoption';
import type { Dog } from '../types';
import { COMPANIONS } from '../types';

/** One parameter of the address, such as `['breed', 'Beagle']` for `?breed=Beagle`. */
export type Filter = [key: string, value: string];

export const TEXT_KEY = 'q';
export const TAG_KEY = 'tag';
export const VIEW_KEY = 'view';
export const AGE_GROUP_KEY = 'age-group';
export const GOOD_WITH_KEY = 'good-with';
export const AGE_KEY = 'age';
export const BREED_KEY = 'breed';
export const SEX_KEY = 'sex';
export const SIZE_KEY = 'size';
export const SPECIES_KEY = 'species';
export const LISTING_KEY = 'listing';
export const STATUS_KEY = 'status';
export const NOT_GOOD_WITH_KEY = 'not-good-with';
export const UNKNOWN_WITH_KEY = 'unknown-with';
/** These two count months. */
export const AGE_UNDER_KEY = 'age-under';
export const AGE_OVER_KEY = 'age-over';

/** The keys that only a typed search or a link sets, since the form has no control for them. */
export const LINK_KEYS = [NOT_GOOD_WITH_KEY, UNKNOWN_WITH_KEY, AGE_UNDER_KEY, AGE_OVER_KEY];

/** The keys that every site knows, whatever its sheet has. */
export const TRAIT_KEYS = [
  AGE_GROUP_KEY,
  GOOD_WITH_KEY,
  SEX_KEY,
  SIZE_KEY,
  SPECIES_KEY,
  LISTING_KEY,
  STATUS_KEY,
  ...LINK_KEYS,
];

export const ADOPTED_VIEW = 'adopted';
export const ADOPTED_QUERY = '?view=adopted';
export const FAVOURITES_QUERY = '?view=favourites';

export function isAdoptedView([key, value]: Filter): boolean {
  return key === VIEW_KEY && value === ADOPTED_VIEW;
}

/**
 * Lower-cases the built-in facts' keys, which the `facts` setting and links may spell in any case.
 */
export function usualKey(key: string): string {
  return /^(age|breed|sex|size|species|listing|status)$/i.test(key) ? key.toLowerCase() : key;
}

/** A fact's key in the address. A name that the search itself uses gets a `_`: `tag` is `_tag`. */
function factKey(name: string): string {
  return /^_*(q|tag|view|age-(group|under|over)|(good|not-good|unknown)-with)$/.test(name)
    ? `_${name}`
    : usualKey(name);
}

/** The facts and tags, as they were typed. */
export function writtenFilters(dog: Pick<Dog, 'facts' | 'tags'>): Filter[] {
  return [
    ...Object.entries(dog.facts ?? {}).map(([name, value]): Filter => [factKey(name), value]),
    ...(dog.tags ?? []).map((tag): Filter => [TAG_KEY, tag]),
  ];
}

/** The filters for a dog's parsed traits, which are the same in every spelling and language. */
export function traitFilters(dog: Dog, today: Date): Filter[] {
  const isHeldBack = dog.listing === 'sponsor-only' || dog.listing === 'coming-soon';
  const filters: [string, string | false | undefined][] = [
    [AGE_GROUP_KEY, ageGroupOn(today, dog)],
    [SEX_KEY, dog.sex],
    [SIZE_KEY, dog.size],
    [SPECIES_KEY, dog.species ?? 'dog'],
    [LISTING_KEY, dog.listing],
    [STATUS_KEY, dog.state ?? (!isHeldBack && 'available')],
    [VIEW_KEY, isAdopted(dog) && ADOPTED_VIEW],
  ];
  for (const companion of COMPANIONS) {
    const answer = dog.goodWith?.[companion];
    if (answer === undefined) filters.push([UNKNOWN_WITH_KEY, !isAdopted(dog) && companion]);
    else filters.push([answer ? GOOD_WITH_KEY : NOT_GOOD_WITH_KEY, companion]);
  }
  return filters.filter((filter): filter is Filter => !!filter[1]);
}
