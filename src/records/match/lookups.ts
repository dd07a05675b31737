// The look-ups that matching uses: what a row says, photos by a cell's text, and rows by a file's
// name.

import { closest } from 'fastest-levenshtein';
import { fold, toId } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import type { Entry, Shot } from '../folder/entries';
import { stemOf } from '../folder/fileNames';
import { lazyIndex } from '../lazyIndex';
import type { Row } from '../sheet/readRows';
import { oneLine } from '../text';

/**
 * The parts of a row that pick a photo, crop or describe it, or give an address. They say nothing
 * about the dog.
 */
const PHOTO_AND_ADDRESS_KEYS = new Set(['number', 'file', 'id', 'animalId', 'alt', 'focus']);

function isFilled(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value);
}

/** False for an extra row that gives only the `alt` and `focus` of one of a dog's photos. */
export function describesDog(row: Row): boolean {
  if (row.name || row.description || row.animalId !== row.id) return true;
  return Object.entries(row).some(
    ([key, value]) => !PHOTO_AND_ADDRESS_KEYS.has(key) && isFilled(value),
  );
}

/** A key that all rows of one animal share. It is empty for a row with no animal ID. */
export function animalKeyOf({ animalId }: Row): string {
  return fold(animalId);
}

/**
 * The IDs that a row's photo may be named after. In a row with a `file`, the `id` cell only sets
 * the dog's address, so it is left out.
 */
export function idsOf({ animalId, otherIds, id, file }: Row): string[] {
  if (!animalId && otherIds.length === 0) return [];
  const ids = new Set([animalId, ...otherIds, id]);
  return [...ids].filter((text) => text && !(file && text === id));
}

/** Whether a dog in this state is still looking for a home. */
export function isCurrent(state: State = 'available'): boolean {
  return state === 'available' || state === 'pending';
}

export function isCurrentDog({ state, species }: Row): boolean {
  return isCurrent(state) && species !== 'other';
}

/** A photo that a cell points to, and the entry that holds it. */
export interface Target {
  entry: Entry;
  shot: Shot;
}

/** Finds photos by a cell's text. A search gives several targets when the text is ambiguous. */
export interface PhotoFinder {
  /** For a `file` cell, which may name any photo or any dog's folder. */
  byFile(text: string): Target[];
  /** For a dog's name or ID. It finds whole entries, never a photo inside another dog's folder. */
  byName(text: string): Target[];
  /** The entry whose name is spelled most like the text, for a "did you mean". */
  nearestName(text: string): string | undefined;
}

const pathKey = (name: string): string => fold(oneLine(name)).replaceAll('\\', '/');
const lastPart = (key: string): string => key.replace(/\/$/, '').replace(/^.*\//s, '');

/** A cell's path relative to the images folder, folded: "./images/Bella.jpg" is "bella.jpg". */
function pathInImages(text: string): string {
  return pathKey(text).replace(/^(\.\/|(.*\/)?images\/)/s, '');
}

/** Each search tries the text exactly as it is written first, and then ever more loosely. */
export function photoFinder(entries: Entry[]): PhotoFinder {
  const tops = entries.map((entry) => ({ entry, shot: entry.shots[0] }));
  const all = entries.flatMap((entry) =>
    entry.shots.flatMap((shot) =>
      [shot.file, ...shot.replaces].map(({ name }) => ({ entry, shot, name })),
    ),
  );
  const byExactName = lazyIndex(all, ({ name }) => name);
  const byPath = lazyIndex(all, ({ name }) => pathKey(name));
  const byEntry = lazyIndex(tops, ({ entry }) => pathKey(entry.name));
  const byEntryStem = lazyIndex(tops, ({ entry }) => pathKey(entry.parent + entry.stem));
  const byStem = lazyIndex(tops, ({ entry }) => pathKey(entry.stem));
  const byPathStem = lazyIndex(all, ({ name }) => pathKey(stemOf(name)));
  const byId = lazyIndex(tops, ({ entry }) => fold(entry.id));
  const byBareName = lazyIndex(all, ({ name }) => lastPart(pathKey(name)));
  const byBareStem = lazyIndex(all, ({ name }) => lastPart(pathKey(stemOf(name))));
  // The path without its group folder, so that "Rex/1.jpg" still matches after Rex/ moves from
  // Available/ to Adopted/.
  const byOwnPath = lazyIndex(all, ({ entry, name }) => pathKey(name.slice(entry.parent.length)));
  const byName = (text: string): Target[] | undefined =>
    byStem(pathKey(text)) ??
    byId(fold(toId(text))) ??
    (text.includes('.') ? byId(fold(toId(stemOf(text)))) : undefined);

  return {
    byFile(text) {
      const key = pathInImages(text);
      const found =
        byExactName(text) ??
        byPath(pathKey(text)) ??
        byPath(key) ??
        byEntry(key) ??
        byEntryStem(key) ??
        byOwnPath(key) ??
        byStem(key) ??
        byBareName(key) ??
        byPathStem(stemOf(key)) ??
        byName(text) ??
        byName(key) ??
        byBareStem(stemOf(key));
      return found ?? [];
    },
    byName: (text) => byName(text) ?? [],
    nearestName(text) {
      if (entries.length === 0) return undefined;
      const stems = entries.map(({ stem }) => pathKey(stem));
      const nearest = closest(stemOf(lastPart(pathKey(text))).slice(0, 255), stems);
      return byStem(nearest)?.[0]?.entry.name;
    },
  };
}

/**
 * Finds the rows that name a file or folder. Case and punctuation are ignored, as in a dog's id.
 */
export interface RowIndex {
  /** The rows whose `file` is this path, relative to the images folder. */
  byPath: (path: string) => Row[];
  byAnimalId: (text: string) => Row[];
  byName: (text: string) => Row[];
}

export const looseKey = (text: string): string => fold(toId(text));

function loosePathKey(path: string): string {
  return stemOf(pathInImages(path).replace(/\/$/, '')).split('/').map(looseKey).join('/');
}

export function indexRows(allRows: Row[]): RowIndex {
  const rows = allRows.filter((row) => row.id || describesDog(row));
  const lookUp = (textsOf: (row: Row) => string[], keyOf = looseKey): ((text: string) => Row[]) => {
    const cells = rows.flatMap((row) =>
      textsOf(row).flatMap((cell) => (cell ? { row, cell } : [])),
    );
    const find = lazyIndex(cells, ({ cell }) => keyOf(cell));
    return (text) => (cells.length > 0 && find(keyOf(text))?.map(({ row }) => row)) || [];
  };
  return {
    byPath: lookUp(({ file }) => [file], loosePathKey),
    byAnimalId: lookUp(idsOf),
    byName: lookUp(({ name }) => [name]),
  };
}
