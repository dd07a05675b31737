// Decides which files and folders each stand for one dog. Bella/ is a dog, but Adopted/ is a group
// of dogs, and D17-1.jpg and D17-2.jpg may be one dog's photos.

import { groupBy } from '../../catalog/groupBy';
import { toId } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import { entriesIn, isFolder, type Entry, type NamedFile, type Shot } from '../folder/entries';
import { isMachineName, splitNumber, stemOf } from '../folder/fileNames';
import { isGroupName } from '../folder/folderNames';
import { lazyIndex } from '../lazyIndex';
import type { Row } from '../sheet/readRows';
import type { FoundInMatching } from './findings';
import { animalKeyOf, looseKey, type RowIndex } from './lookups';

export interface Grouping {
  rows: RowIndex;
  /** The state that a folder's name gives, as "Adopted" does. */
  stateOf: (name: string) => State | undefined;
  found: FoundInMatching;
}

/**
 * Whether an entry beside this folder, or higher up, has this name. A row with the name then means
 * that entry, and not a file inside the folder.
 */
type IsTaken = (stem: string) => boolean;

/** A file or a folder at any depth inside an entry. */
interface Descendant {
  path: string;
  stem: string;
}

function descendantsOf({ name, shots }: Entry): Descendant[] {
  const descendants = new Map<string, string>();
  for (const shot of shots) {
    const parts = shot.name.slice(name.length).split('/');
    parts.forEach((part, depth) => {
      const stem = depth === parts.length - 1 ? stemOf(part) : part;
      descendants.set(name + parts.slice(0, depth + 1).join('/'), stem);
    });
  }
  return [...descendants].map(([path, stem]) => ({ path, stem }));
}

function isNamedByRow({ name, stem }: Entry, rows: RowIndex): boolean {
  return (
    [rows.byPath, rows.byAnimalId, rows.byName].some((find) => find(stem).length > 0) ||
    rows.byPath(name).length > 0
  );
}

/** Whether all the names differ only in their number, as "pup-1" and "pup-2" do. */
function isOneSeries(descendants: Descendant[]): boolean {
  const codes = new Set(descendants.map(({ stem }) => splitNumber(stem.toLowerCase())?.code));
  return descendants.length > 1 && codes.size === 1 && !codes.has(undefined);
}

/**
 * The rows that name something inside a folder. `isSure` says that they prove the folder to be a
 * group: one matches by animal ID, or they are about several dogs.
 */
function dogsNamedIn(
  folder: Entry,
  descendants: Descendant[],
  rows: RowIndex,
  isTaken: IsTaken,
): { naming: Row[]; isSure: boolean } {
  // A name that contains the folder's own is no other dog's: "bella-beach.jpg" in Bella/, or a row
  // for "Bella Rose".
  const ownKey = `-${looseKey(folder.stem)}-`;
  const isOwn = (text: string): boolean => `-${looseKey(text)}-`.includes(ownKey);
  // A small number proves nothing: many folders have a 1.jpg, and many sheets an animal with ID 1.
  const isDistinctive = (stem: string): boolean =>
    !/^\d{1,3}$/.test(stem) && !isTaken(stem) && !isOwn(stem);
  const stems = descendants
    .flatMap(({ stem }) => [stem, splitNumber(stem)?.code ?? []].flat())
    .filter(isDistinctive);

  const byAnimalId = stems.flatMap(rows.byAnimalId);
  const naming = [
    ...byAnimalId,
    ...descendants.flatMap(({ path }) => rows.byPath(path)),
    ...stems.flatMap(rows.byPath),
    ...stems.flatMap(rows.byName).filter(({ file }) => !file),
  ].filter((row) => !row.name || !isOwn(row.name));
  const dogs = new Set(naming.map((row) => animalKeyOf(row) || (row.name && looseKey(row.name))));
  dogs.delete('');
  return { naming, isSure: byAnimalId.length > 0 || dogs.size > 1 };
}

/** Whether a folder is a group of dogs, and not one dog's photos. */
function holdsDogs(folder: Entry, { rows, stateOf }: Grouping, isTaken: IsTaken): boolean {
  const descendants = descendantsOf(folder);
  const { naming, isSure } = dogsNamedIn(folder, descendants, rows, isTaken);
  if (isSure) return true;
  if (descendants.every(({ stem }) => isMachineName(stem))) return false;
  // A single row with no name proves nothing: it may only give the `alt` of one of a dog's photos.
  if (naming.some(({ name }) => name) || new Set(naming).size > 1) return true;
  if (isOneSeries(descendants)) return false;
  const isYearInGroup = folder.parent !== '' && /^(19|20)\d\d\b/.test(folder.stem);
  return isYearInGroup || isGroupName(folder.stem) || Boolean(stateOf(folder.stem));
}

function noteFolderOfFolders(folder: Entry, found: FoundInMatching): void {
  const inside = entriesIn(folder.name, folder.shots);
  const folders = inside.filter(isFolder).map(({ name }) => name);
  if (folders.length > 1 || folders.length === inside.length)
    found({ kind: 'folder-of-folders', folder: folder.name, folders });
}

/**
 * Lists the entries that are dogs. A group folder such as Available/ is replaced by the entries
 * inside it, which take the state that its name gives.
 */
export function openGroups<File extends NamedFile>(
  shots: Shot<File>[],
  grouping: Grouping,
): Entry<File>[] {
  const open = (entries: Entry<File>[], isAbove: IsTaken, state?: State): Entry<File>[] => {
    const beside = lazyIndex(entries, ({ stem }) => looseKey(stem));
    const isTaken: IsTaken = (stem) => Boolean(beside(looseKey(stem))) || isAbove(stem);
    return entries.flatMap((entry) => {
      if (!isFolder(entry) || isNamedByRow(entry, grouping.rows)) return [{ ...entry, state }];
      // Everything inside a hidden folder stays hidden, even in a subfolder named Available/.
      const own = state === 'hidden' ? state : (grouping.stateOf(entry.stem) ?? state);
      if (own === 'hidden' && state !== own)
        grouping.found({ kind: 'folder-hidden', folder: entry.name });
      if (holdsDogs(entry, grouping, isTaken))
        return open(entriesIn(entry.name, entry.shots), isTaken, own);
      noteFolderOfFolders(entry, grouping.found);
      return [{ ...entry, state: own }];
    });
  };
  return open(entriesIn('', shots), () => false);
}

/**
 * Joins D17-1.jpg and D17_2.jpg into one entry, if a row names D17 and there is no D17.jpg or D17/.
 */
export function joinNumbered<File extends NamedFile>(
  entries: Entry<File>[],
  rows: RowIndex,
): Entry<File>[] {
  const byFileOrId = (parent: string, stem: string): Row[] => [
    ...rows.byPath(parent + stem),
    ...rows.byPath(stem),
    ...rows.byAnimalId(stem),
  ];
  const byName = (stem: string): Row[] => rows.byName(stem).filter(({ file }) => !file);

  const entriesNamed = lazyIndex(entries, ({ parent, stem }) => parent + looseKey(stem));
  const numbered = entries.flatMap((entry) => {
    const split = !isFolder(entry) && splitNumber(entry.stem);
    return split ? [{ entry, ...split, key: entry.parent + looseKey(split.code) }] : [];
  });

  const joined = new Map<Entry, Entry<File>[]>();
  for (const [key, series] of groupBy(numbered, ({ key }) => key)) {
    const [
      {
        code,
        entry: { parent },
      },
    ] = series;
    // A bella-2.jpg with no bella-1.jpg is a second Bella, not a photo of the first.
    const startsAtOne = series.some(({ number }) => number <= 1);
    const naming = new Set([...byFileOrId(parent, code), ...(startsAtOne ? byName(code) : [])]);
    if (naming.size === 0 || entriesNamed(key)) continue;
    const hasOwnRow = ({ stem }: Entry): boolean =>
      [...byFileOrId(parent, stem), ...byName(stem)].some((row) => !naming.has(row));
    const [first, ...others] = series
      .sort((a, b) => a.number - b.number)
      .map(({ entry }) => entry)
      .filter((entry) => !hasOwnRow(entry));
    if (!first) continue;
    const shots: Entry<File>['shots'] = [...first.shots, ...others.flatMap(({ shots }) => shots)];
    joined.set(first, [{ ...first, name: parent + code, stem: code, id: toId(code), shots }]);
    for (const other of others) joined.set(other, []);
  }
  return entries.flatMap((entry) => joined.get(entry) ?? [entry]);
}
