import type { Catalog } from '../types';
import {
  AGE_GROUP_KEY,
  AGE_KEY,
  BREED_KEY,
  GOOD_WITH_KEY,
  SEX_KEY,
  SIZE_KEY,
  TAG_KEY,
  TEXT_KEY,
  traitFilters,
  VIEW_KEY,
  writtenFilters,
} from './searchFilters';

/** Every parameter of an address that the grid reads. Any other, such as `fbclid`, it ignores. */
export function gridKeys({ dogs }: Catalog): string[] {
  // The day decides only an age group's value, and not its key.
  const anyDay = new Date(0);
  const filters = dogs.flatMap((dog) => [...writtenFilters(dog), ...traitFilters(dog, anyDay)]);
  const usual = [
    TEXT_KEY,
    VIEW_KEY,
    TAG_KEY,
    AGE_GROUP_KEY,
    GOOD_WITH_KEY,
    AGE_KEY,
    BREED_KEY,
    SEX_KEY,
    SIZE_KEY,
  ];
  return [...new Set([...usual, ...filters.map(([key]) => key).sort()])];
}
