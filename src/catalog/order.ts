import { isAdopted } from './adoption';
import type { Dog } from './types';

type Sortable = Pick<Dog, 'id' | 'name' | 'date' | 'state' | 'adoptedOn'>;

/** The alphabet of `lang`, or else of English. The machine's own language plays no part. */
export function collatorFor(lang = 'en'): Intl.Collator {
  try {
    return new Intl.Collator([lang, 'en'], { numeric: true });
  } catch {
    return collatorFor();
  }
}

let fileCollator: Intl.Collator | undefined;

/** File names sort the same in every language, since cover photos and addresses depend on it. */
function fileOrder(): Intl.Collator {
  // A browser's first collator is slow to make, and a page that loads this file may need none.
  return (fileCollator ??= collatorFor());
}

function compareExactly(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Natural order: "2" before "10", whatever the case or the Unicode form. */
export function compareNames(a: string, b: string, collator = fileOrder()): number {
  return collator.compare(a, b) || compareExactly(a.normalize(), b.normalize());
}

/** Newest first, then by name in the alphabet of `lang`, with the adopted last, by their adoption. */
export function dogOrder(lang?: string): (a: Sortable, b: Sortable) => number {
  const collator = collatorFor(lang);
  return (a, b) =>
    Number(isAdopted(a)) - Number(isAdopted(b)) ||
    compareExactly(b.adoptedOn ?? '', a.adoptedOn ?? '') ||
    compareExactly(b.date ?? '', a.date ?? '') ||
    compareNames(a.name, b.name, collator) ||
    compareExactly(a.id, b.id);
}
