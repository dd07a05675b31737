// The last step of matching: turns entries and the rows that matched them into dogs, each with an
// id of its own, a state and a list of photos.

import { groupBy } from '../../catalog/groupBy';
import { fold, toId } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import type { Focus } from '../focus';
import { isFolder, type Entry, type NamedFile, type Shot } from '../folder/entries';
import type { Row } from '../sheet/readRows';
import type { FoundInMatching, KeptBack } from './findings';
import { animalKeyOf, describesDog } from './lookups';
import { chooseRow, dogKeyOf, MATCH_WAYS, oneRowOf, type Match, type NonEmpty } from './matchRows';

/** One dog, with its files and folders and the rows that matched them. */
export interface MatchedDog<File extends NamedFile = NamedFile> {
  /** The id that it asks for. `resolveIdConflicts` changes it if another dog has the same. */
  id: string;
  /** Whether the id comes from the sheet, and not from a file's name. */
  isIdGiven: boolean;
  state: State;
  entries: NonEmpty<Entry<File>>;
  matches: Match[];
  /** The match of the row that describes the dog. */
  main?: Match;
}

const byConfidence = (a: Match, b: Match): number =>
  MATCH_WAYS.indexOf(a.way) - MATCH_WAYS.indexOf(b.way) || a.row.number - b.row.number;

/**
 * Entries of one name, such as bella.jpg and Bella/, are one dog. They are split only when rows
 * with different animal IDs each name one of them in `file`.
 */
function dogsAmong<File extends NamedFile>(
  sameName: Entry<File>[],
  matchesOf: (entry: Entry) => Match[],
  found: FoundInMatching,
): MatchedDog<File>[] {
  const animalNaming = (entry: Entry): string | undefined =>
    matchesOf(entry)
      .map(({ row, way }) => (way === 'file' ? animalKeyOf(row) : ''))
      .find(Boolean);
  const usual = sameName.map(animalNaming).find(Boolean);

  return [...groupBy(sameName, (entry) => animalNaming(entry) ?? usual).values()].map((entries) => {
    const [first] = entries;
    const matches = entries.flatMap(matchesOf).sort(byConfidence);
    const { main, isWithheld } = chooseRow(matches, first, found);
    // A row with only a `file` and an `id` gives the address and nothing else.
    const given = main?.row.id || matches.find(({ row, way }) => way === 'file' && row.id)?.row.id;
    return {
      id: given ? toId(given) : first.id,
      isIdGiven: Boolean(given),
      state: isWithheld ? 'hidden' : (main?.row.state ?? first.state ?? 'available'),
      entries,
      matches,
      main,
    };
  });
}

/** Merges dogs to which the sheet gives the same `id`, unless their animal IDs differ. */
function mergeBySheetId<File extends NamedFile>(
  dogs: NonEmpty<MatchedDog<File>>,
  found: FoundInMatching,
): MatchedDog<File>[] {
  const animalIds = new Set(dogs.map(({ main }) => main?.row.animalId).filter(Boolean));
  const [first, ...others] = dogs;
  if (others.length === 0 || animalIds.size > 1 || !dogs.some(({ isIdGiven }) => isIdGiven))
    return dogs;
  const [surest, ...rest] = dogs.flatMap(({ main }) => main ?? []).sort(byConfidence);
  const main = surest && oneRowOf([surest, ...rest], first.id, found);
  const isHidden = dogs.some(({ state }) => state === 'hidden');
  return [
    {
      id: first.id,
      isIdGiven: true,
      state: isHidden ? 'hidden' : (main?.row.state ?? first.state),
      entries: [...first.entries, ...others.flatMap(({ entries }) => entries)],
      matches: dogs.flatMap(({ matches }) => matches).sort(byConfidence),
      main,
    },
  ];
}

function identifyDogs<File extends NamedFile>(
  entries: Entry<File>[],
  matches: Match[],
  found: FoundInMatching,
): MatchedDog<File>[] {
  const byEntry = groupBy(matches, ({ entry }) => entry);
  const dogs = [...groupBy(entries, dogKeyOf).values()].flatMap((sameName) =>
    dogsAmong(sameName, (entry) => byEntry.get(entry) ?? [], found),
  );
  // Ids are compared folded, because "Rex" and "rex" would be one folder on macOS or Windows.
  const alike = groupBy(dogs, ({ id, entries: [{ parent }] }) => parent + fold(id));
  return [...alike.values()].flatMap((group) => mergeBySheetId(group, found));
}

const STATE_PRIORITY: State[] = ['available', 'pending', 'adopted', 'hidden'];

/**
 * Who keeps an id that several dogs want: first a dog whose id is from the sheet, then a dog
 * outside any group folder, then the dog that is most available.
 */
function byIdPriority(a: MatchedDog, b: MatchedDog): number {
  const isGrouped = ({ entries }: MatchedDog): number => Number(entries[0].parent !== '');
  return (
    Number(b.isIdGiven) - Number(a.isIdGiven) ||
    isGrouped(a) - isGrouped(b) ||
    STATE_PRIORITY.indexOf(a.state) - STATE_PRIORITY.indexOf(b.state)
  );
}

/**
 * Gives new ids to the dogs that lose a conflict: beside bella.jpg, Adopted/Bella becomes
 * "bella-2".
 */
function resolveIdConflicts(dogs: MatchedDog[], found: FoundInMatching): Map<MatchedDog, string> {
  const wanted = new Set(dogs.map(({ id }) => fold(id)));
  const given = new Set<string>();
  const renamed = new Map<MatchedDog, string>();
  for (const dog of [...dogs].sort(byIdPriority)) {
    let { id } = dog;
    if (given.has(fold(id))) {
      for (let number = 2; wanted.has(fold(id)); number++) id = toId(`${dog.id}-${number}`);
      wanted.add(fold(id));
      renamed.set(dog, id);
      if (dog.state !== 'hidden')
        found({ kind: 'address-taken', file: dog.entries[0].name, wanted: dog.id, id });
    }
    given.add(fold(id));
  }
  return renamed;
}

/** All that is known of a dog before a photo is opened. */
export interface DogPlan<File extends NamedFile = NamedFile> {
  id: string;
  /** The name of its file or folder, without the extension. */
  stem: string;
  /** From its row, or else from the name of a folder that holds it. */
  state: State;
  /** The state that the name of a folder gives it, whether or not its row overrules that. */
  folderState?: State;
  /** Set if the dog is hidden only because its state is in doubt. */
  keptBack?: KeptBack;
  /** The folder that is this dog's alone, such as "Adopted/rex/". */
  folder?: string;
  /** The row that describes the dog. */
  row?: Row;
  /** Every row that is about this animal or one of its photos. */
  rows: Row[];
  photos: PhotoPlan<File>[];
}

export interface PhotoPlan<File extends NamedFile = NamedFile> {
  original: File;
  /** The unedited versions of this photo, which are not published. */
  replaces: File[];
  /** The row that gives its `alt` and `focus`. */
  row?: Row;
  alt?: string;
  focus?: Focus;
}

function planPhotos<File extends NamedFile>(
  { id, entries, matches, main }: MatchedDog<File>,
  found: FoundInMatching,
): PhotoPlan<File>[] {
  const rows = new Map<Shot, Row>(main && [[main.shot, main.row]]);
  for (const { row, shot, way } of matches) {
    if (way === 'secondary' || describesDog(row)) continue;
    const earlier = rows.get(shot);
    if (earlier) found({ kind: 'second-row', row: row.number, usedRow: earlier.number, id });
    else rows.set(shot, row);
  }
  return entries
    .flatMap(({ shots }) => shots)
    .map((shot) => {
      const row = rows.get(shot);
      return {
        original: shot.file,
        replaces: shot.replaces,
        row,
        alt: row?.alt,
        focus: row?.focus,
      };
    });
}

function rowsOf({ matches, main }: MatchedDog): Row[] {
  const isNamesake = (row: Row): boolean =>
    Boolean(main && animalKeyOf(row)) && animalKeyOf(row) !== animalKeyOf(main?.row ?? row);
  return matches
    .filter((match) => match === main || (match.way !== 'secondary' && !isNamesake(match.row)))
    .map(({ row }) => row);
}

export function planDogs<File extends NamedFile>(
  allEntries: Entry<File>[],
  matches: Match[],
  found: FoundInMatching,
): DogPlan<File>[] {
  const dogs = identifyDogs(allEntries, matches, found);
  const renamed = resolveIdConflicts(dogs, found);
  return dogs.map((dog) => {
    const { entries, state, main } = dog;
    const id = renamed.get(dog) ?? dog.id;
    const files = entries.map(({ name }) => name);
    if (files.length > 1) found({ kind: 'shared-id', id, files });
    const folder = entries.find(isFolder)?.name;
    const photos = planPhotos(dog, found);
    const [{ stem, state: folderState }] = entries;
    return { id, stem, state, folderState, folder, row: main?.row, rows: rowsOf(dog), photos };
  });
}
