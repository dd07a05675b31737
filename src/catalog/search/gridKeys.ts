import type { Catalog } from '../types';
import {
  AGE_KEY,
  BREED_KEY,
  TAG_KEY,
  TEXT_KEY,
  TRAIT_KEYS,
  VIEW_KEY,
  writtenFilters,
} from './searchFilters';

/** Every parameter of an address that the grid reads. Any other, such as `fbclid`, it ignores. */
export function gridKeys({ dogs }: Catalog): string[] {
  const ofFacts = dogs.flatMap(writtenFilters).map(([key]) => key);
  return [
    ...new Set([TEXT_KEY, VIEW_KEY, TAG_KEY, AGE_KEY, BREED_KEY, ...TRAIT_KEYS, ...ofFacts]),
  ].sort();
}
