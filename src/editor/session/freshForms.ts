// What a dog's form holds when it opens: for a dog as it is, a new one, or a littermate.

import type { Field } from '../../catalog/fields';
import { fold } from '../../catalog/ids';
import type { Values } from '../../records/edit/changes';
import type { DogView } from '../../records/edit/viewSite';
import type { DogForm } from './device';

/**
 * Today in the volunteer's time zone, as a new dog's date. A shrunk photo has no date to inherit,
 * and a dog with no date would be listed last.
 */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function dogFormFor(before?: DogView): DogForm {
  return {
    kind: 'dog',
    before,
    values: before ? { ...before.values } : { status: 'available', date: today() },
    photos: before?.photos.map(({ key, focus }) => ({ key, focus })) ?? [],
    newPhotos: [],
    clips: before?.clips ?? [],
  };
}

/** What a litter shares. The owner's own facts are left out, since one may be a colour or a microchip's number. */
const SHARED: Field[] = [
  'species',
  'breed',
  'born',
  'age',
  'size',
  'date',
  'fee',
  'listing',
  'tags',
  'good with kids',
  'good with dogs',
  'good with cats',
  'description',
];

function litterValues({ name, state, values }: DogView): Values {
  const wordsOf = (text: string): string => ` ${fold(text).replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
  // A story that names the puppy is about that one, and not about the litter.
  const isShared = (column: Field): boolean =>
    column !== 'description' || !wordsOf(values[column] ?? '').includes(wordsOf(name));
  const shared = SHARED.filter((column) => values[column] && isShared(column));
  return {
    ...Object.fromEntries(shared.map((column) => [column, values[column]!])),
    // A litter that is too young to be shown stays hidden together.
    status: state === 'hidden' ? 'hidden' : 'available',
  };
}

export function littermateFormFor(sibling: DogView): DogForm {
  return { ...dogFormFor(), values: litterValues(sibling), littermateOf: sibling.name };
}
