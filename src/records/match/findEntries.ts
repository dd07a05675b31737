import { groupBy } from '../../catalog/groupBy';
import { toId } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import { entriesIn, isFolder, type Entry, type NamedFile, type Shot } from '../folder/entries';
import { isMachineName, splitNumber, stemOf } from '../folder/fileNames';
import { isGroupName } from '../folder/folderNames';
import { lazyIndex } from '../lazyIndex';
import type { Row } from '../sheet/row';
import type { FoundInMatching } from './findings';
import { animalKeyOf, looseKey, type RowIndex } from './lookups';

export interface Grouping {
  rows: RowIndex;
  /** The state that a folder's whole name gives, if it does. */
  stateOf: (name: string) => State | undefined;
  found: FoundInMatching;
}

/** Whether a name is that of something beside a folder or above it: a row with that name means that one. */
type IsTaken = (stem: string) => boolean;

/** A file or a folder somewhere below another. */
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

/** "pup-1" and "pup-2". */
function isOneSeries(descendants: Descendant[]): boolean {
  const codes = new Set(descendants.map(({ stem }) => splitNumber(stem.toLowerCase())?.code));
  return descendants.length > 1 && codes.size === 1 && !codes.has(undefined);
}

/** What the sheet says of a folder's contents. */
function dogsNamedIn(
  folder: Entry,
  descendants: Descendant[],
  rows: RowIndex,
  isTaken: IsTaken,
): { naming: Row[]; isSure: boolean } {
  // "bella-beach.jpg" in Bella/ is hers, and so is a row for "Bella Rose".
  const ownKey = `-${looseKey(folder.stem)}-`;
  const isOwn = (text: string): boolean => `-${looseKey(text)}-`.includes(ownKey);
  // Every folder has its 1.jpg, and many a sheet an animal 1.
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

function holdsDogs(folder: Entry, { rows, stateOf }: Grouping, isTaken: IsTaken): boolean {
  const descendants = descendantsOf(folder);
  const { naming, isSure } = dogsNamedIn(folder, descendants, rows, isTaken);
  if (isSure) return true;
  if (descendants.every(({ stem }) => isMachineName(stem))) return false;
  // One row without a name may only be telling which of the dog's photos its `alt` is for.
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

/** The entries that are dogs. A folder such as Available/ is not one, and gives those inside it. */
export function openGroups<File extends NamedFile>(
  shots: Shot<File>[],
  grouping: Grouping,
): Entry<File>[] {
  const open = (entries: Entry<File>[], isAbove: IsTaken, state?: State): Entry<File>[] => {
    const beside = lazyIndex(entries, ({ stem }) => looseKey(stem));
    const isTaken: IsTaken = (stem) => Boolean(beside(looseKey(stem))) || isAbove(stem);
    return entries.flatMap((entry) => {
      if (!isFolder(entry) || isNamedByRow(entry, grouping.rows)) return [{ ...entry, state }];
      // Nothing within a hidden folder comes back into view by a folder's name.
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

/** Makes one entry of CODE-1.jpg and CODE_2.jpg, where a row names CODE and no file does. */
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
