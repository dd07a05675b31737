// A hidden dog is hidden only by its row, so a row that is lost or damaged would publish the dog.
// This file finds the dogs of which that may be so, and hides them.

import type { NamedFile } from '../folder/entries';
import { isMachineName, splitNumber, stemOf } from '../folder/fileNames';
import type { Row } from '../sheet/readRows';
import type { KeptBack, RowDoubt } from './findings';
import { looseKey } from './lookups';
import type { DogPlan } from './planDogs';

/** "a-422159" gives "@#": any one letter, and a number. Longer words are kept: "dog#". */
function shapeOf(key: string): string {
  return key
    .replace(/\p{L}+/gu, (word) => (word.length === 1 ? '@' : word))
    .replace(/\d+/g, '#')
    .replaceAll('-', '');
}

const digitsIn = (text: string): number => text.replace(/\D/g, '').length;

/** The most hyphenated parts of a name that are taken together as one ID, as in "abc-a-2026-17". */
const MAX_ID_PARTS = 4;

/**
 * Makes the test of whether a name is, or holds, something like the rows' animal IDs: the same
 * letters around a number of about the same length.
 */
function idLikeness(rows: Row[]): (stem: string) => boolean {
  const patterns = new Set<string>();
  for (const { animalId, otherIds, id } of rows) {
    for (const text of [animalId, ...otherIds].filter(Boolean)) {
      const [key, digits] = [looseKey(text), digitsIn(text)];
      // The `id` column also holds addresses such as "bella-2", which are no animal's ID.
      if (digits < (text === id ? 3 : 1)) continue;
      for (const length of [digits - 1, digits, digits + 1])
        patterns.add(`${shapeOf(key)} ${length}`);
    }
  }
  if (patterns.size === 0) return () => false;
  const fits = (key: string): boolean => patterns.has(`${shapeOf(key)} ${digitsIn(key)}`);

  return (stem) => {
    const key = looseKey(stem);
    // A number alone is an ID only as the whole name: in "Bella 2024" it is a year.
    if (!/\p{L}/u.test(key)) return fits(key) || fits(splitNumber(key)?.code ?? '');
    if (isMachineName(stem)) return fits(key);
    const parts = key.split('-');
    return parts.some((_, start) =>
      parts.slice(start, start + MAX_ID_PARTS).some((_, more) => {
        const run = parts.slice(start, start + more + 1).join('-');
        return /\p{L}/u.test(run) && fits(run);
      }),
    );
  };
}

/** The dog's own name, and those of its photos, apart from plain numbers such as "1.jpg". */
function namesOf({ stem, photos }: DogPlan): string[] {
  const stems = photos.map(({ original }) => stemOf(original.name.replace(/.*\//s, '')));
  return [stem, ...stems.filter((name) => !/^\d{1,3}$/.test(name))];
}

export interface Listing {
  rows: Row[];
  onlyListed: boolean;
  /** By the row's number. */
  doubts: Map<number, RowDoubt>;
  isIncomplete: boolean;
}

/** A dog's first photo's row counts as the dog's own, even if it gives only the file's name. */
export function hasRow({ row, photos }: DogPlan): boolean {
  return Boolean(row ?? photos[0]?.row);
}

/** The doubt about any of a dog's rows, except one that a later row has overruled. */
export function doubtAbout(
  { row: main, rows }: DogPlan,
  doubts: Listing['doubts'],
): RowDoubt | undefined {
  return rows
    .filter(({ date }) => !(date && main?.date && date < main.date))
    .flatMap(({ number, history }) => [
      doubts.get(number),
      // An export's further rows, as for a vaccination, are often short, so only their status counts.
      ...(history?.current ?? [])
        .map((other) => doubts.get(other))
        .filter((doubt) => doubt?.reason === 'unknown-status'),
    ])
    .find(Boolean);
}

/** Makes the function that hides a dog that is in doubt, and leaves any other as it is. */
export function keepBackReader(
  listing: Listing,
): <File extends NamedFile>(dog: DogPlan<File>) => DogPlan<File> {
  const isLikeAnId = idLikeness(listing.rows);
  const whyKeptBack = (dog: DogPlan): KeptBack | undefined => {
    if (listing.isIncomplete) return { reason: 'sheet-incomplete' };
    if (hasRow(dog)) return doubtAbout(dog, listing.doubts);
    if (listing.onlyListed) return { reason: 'no-row' };
    return namesOf(dog).some(isLikeAnId) ? { reason: 'id-without-row' } : undefined;
  };
  return (dog) => {
    const keptBack = dog.state === 'hidden' ? undefined : whyKeptBack(dog);
    return keptBack ? { ...dog, state: 'hidden', keptBack } : dog;
  };
}

/** Whether the dog is hidden by its rows alone, so that losing them would publish it. */
export function isHiddenBySheet({ state, keptBack, folderState }: DogPlan): boolean {
  return state === 'hidden' && !keptBack && folderState !== 'hidden';
}
