// With the setting `adoptedInFull`, a dog that was adopted long ago keeps its page and its cover,
// and its other photos and its clips are not published.

import { compareNames } from '../catalog/order';
import type { DogPlan } from './match/planDogs';
import type { RecordSettings } from './settings';

/** What `init` sets, and `upgrade` offers. */
export const ADOPTED_IN_FULL = 100;

/** The day of its adoption, or else of its arrival, which is the best guess. */
function dayOf({ row }: DogPlan): string {
  return row?.traits.adoptedOn ?? row?.date ?? '';
}

/** Where the days do not tell, a lower row of the sheet is taken to be the later. */
function latestFirst(a: DogPlan, b: DogPlan): number {
  return (
    compareNames(dayOf(b), dayOf(a)) ||
    (b.row?.number ?? 0) - (a.row?.number ?? 0) ||
    compareNames(a.id, b.id)
  );
}

/** The adopted dogs of which only the cover is published. */
export function coverOnlyDogs(dogs: DogPlan[], { adoptedInFull }: RecordSettings): Set<DogPlan> {
  if (adoptedInFull === undefined) return new Set();
  const adopted = dogs.filter(({ state }) => state === 'adopted');
  return new Set(adopted.sort(latestFirst).slice(adoptedInFull));
}

/** The number that `MAX_PHOTOS` limits. */
export function countPublishedPhotos(dogs: DogPlan[], settings: RecordSettings): number {
  const coverOnly = coverOnlyDogs(dogs, settings);
  return dogs
    .filter(({ state }) => state !== 'hidden')
    .reduce((sum, dog) => sum + Math.min(dog.photos.length, coverOnly.has(dog) ? 1 : Infinity), 0);
}
