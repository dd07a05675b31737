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
  return /^(age|breed|sex|size)$/i.test(key) ? key.toLowerCase() : key;
}

/** A fact's key in the address. A name that the search itself uses gets a `_`: `tag` is `_tag`. */
function factKey(name: string): string {
  return /^_*(q|tag|view|age-group|good-with)$/.test(name) ? `_${name}` : usualKey(name);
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
  const filters: [string, string | false | undefined][] = [
    [AGE_GROUP_KEY, ageGroupOn(today, dog)],
    [SEX_KEY, dog.sex],
    [SIZE_KEY, dog.size],
    [VIEW_KEY, isAdopted(dog) && ADOPTED_VIEW],
  ];
  for (const companion of COMPANIONS)
    filters.push([GOOD_WITH_KEY, dog.goodWith?.[companion] && companion]);
  return filters.filter((filter): filter is Filter => !!filter[1]);
}
