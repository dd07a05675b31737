// Finds the photos that each row of the sheet means (`matchRows`), and then, where several rows
// found the same photos, the row that describes the dog (`chooseRow`).

import { groupBy } from '../../catalog/groupBy';
import { fold } from '../../catalog/ids';
import type { Entry } from '../folder/entries';
import type { Row } from '../sheet/readRows';
import type { FoundInMatching } from './findings';
import {
  animalKeyOf,
  describesDog,
  idsOf,
  isCurrent,
  isCurrentDog,
  photoFinder,
  type PhotoFinder,
  type Target,
} from './lookups';

/**
 * How a row found an entry, from the most reliable way to the least. A match is `secondary` when
 * the row is not tied to that entry: the row found A123.jpg by its ID, say, and its name also fits
 * bella.jpg.
 */
export const MATCH_WAYS = ['file', 'id', 'name', 'secondary'] as const;

/** In `file`, this says that a row is known to have no photo, so a build does not warn of it. */
export const NO_PHOTO_YET = 'no photo yet';

export interface Match extends Target {
  row: Row;
  way: (typeof MATCH_WAYS)[number];
}

/**
 * How many rows or candidates a finding names. A sheet may list thousands of past dogs without a
 * photo, and each search for the nearest name reads every name.
 */
const EXAMPLES = 3;

/**
 * A key that one dog's entries share: bella.jpg and Bella/ have the same key, and Adopted/bella.jpg
 * has another.
 */
export function dogKeyOf({ parent, id }: Entry): string {
  return parent + fold(id);
}

/**
 * Keeps one target for each dog that a row may mean. Between dogs of one name, such as
 * Available/Bella and Adopted/Bella, the row's state decides.
 */
function narrow(targets: Target[], { state }: Row): Target[] {
  if (targets.length === 1) return targets;
  const dogs = [...groupBy(targets, ({ entry }) => dogKeyOf(entry)).values()].map(
    ([first]) => first,
  );
  if (new Set(dogs.map(({ entry }) => fold(entry.id))).size > 1) return dogs;
  const choices = [
    dogs.filter(({ entry }) => state && entry.state === state),
    dogs.filter(({ entry }) => isCurrent(entry.state) === isCurrent(state)),
  ];
  return choices.find(({ length }) => length === 1) ?? dogs;
}

/** The cells to search by, best first. A row with a `file` is never matched by its name. */
function searchesOf(row: Row): { way: Match['way']; text: string }[] {
  const byId = idsOf(row).map((text) => ({ way: 'id' as const, text }));
  if (row.file) return [{ way: 'file', text: row.file }, ...byId];
  const byName = [row.name, row.plainName].flatMap((text) =>
    text ? { way: 'name' as const, text } : [],
  );
  return [...byId, ...byName];
}

/** Gives undefined when the row finds no photo at all. */
function matchRow(row: Row, finder: PhotoFinder, found: FoundInMatching): Match[] | undefined {
  const searches = searchesOf(row);
  if (searches.length === 0) {
    found({ kind: 'row-names-nothing', row: row.number });
    return [];
  }
  const [best, ...others] = searches.flatMap(({ way, text }) => {
    const targets = way === 'file' ? finder.byFile(text) : finder.byName(text);
    return targets.length > 0 ? [{ way, text, targets: narrow(targets, row) }] : [];
  });
  if (!best) return undefined;

  const match = ({ entry, shot }: Target, way: Match['way']): Match => ({ entry, shot, row, way });
  const secondary = (targets: Target[]): Match[] =>
    targets.map((target) => match(target, 'secondary'));
  const [target, rival] = best.targets;
  if (target && !rival)
    return [match(target, best.way), ...others.flatMap(({ targets }) => secondary(targets))];
  const candidates = best.targets.slice(0, EXAMPLES).map(({ shot }) => shot.file.name);
  found({ kind: 'several-photos', row: row.number, text: best.text, candidates });
  // The row is ambiguous. If it is hidden, every candidate gets a secondary match, so that the dog
  // it means is not published.
  return row.state === 'hidden' ? secondary(best.targets) : [];
}

function reportUnmatched(rows: Row[], finder: PhotoFinder, found: FoundInMatching): void {
  // Dogs that are up for adoption come first, because their missing photos matter most.
  const rank = (row: Row): number => Number(!isCurrentDog(row));
  for (const row of [...rows].sort((a, b) => rank(a) - rank(b)).slice(0, EXAMPLES)) {
    const text = row.file || row.name || row.animalId;
    const nearest = finder.nearestName(text);
    found({ kind: 'no-photo', row: row.number, text, candidates: nearest ? [nearest] : [] });
  }
  if (rows.length > EXAMPLES) found({ kind: 'rows-without-photo', rows: rows.length });
}

export function matchRows(rows: Row[], entries: Entry[], found: FoundInMatching): Match[] {
  const finder = photoFinder(entries);
  const unmatched: Row[] = [];
  const matches = rows.flatMap((row) => {
    const own = matchRow(row, finder, found);
    if (!own && row.file !== NO_PHOTO_YET) unmatched.push(row);
    return own ?? [];
  });
  reportUnmatched(unmatched, finder, found);
  return matches;
}

export interface Choice {
  /** The row that describes the dog. */
  main?: Match;
  /** The photos may show an animal that must not be published, so the dog is hidden. */
  isWithheld?: boolean;
}

export type NonEmpty<Item> = [Item, ...Item[]];

const saysSame = (a: Row, b: Row): boolean =>
  a === b || JSON.stringify({ ...a, number: 0 }) === JSON.stringify({ ...b, number: 0 });

/**
 * Picks one of an animal's rows: the first, unless they disagree on its state. Then the row with
 * the latest date wins, or, where dates do not decide, a hidden one.
 */
function prevailingRow(matches: NonEmpty<Match>): Match {
  const overrules = ({ row }: Match, { row: earlier }: Match): boolean => {
    if (!row.state || row.state === earlier.state) return false;
    const isDated = row.date && earlier.date && row.date !== earlier.date;
    return isDated ? String(row.date) > String(earlier.date) : row.state === 'hidden';
  };
  return matches.reduce((prevailing, match) => (overrules(match, prevailing) ? match : prevailing));
}

/** Picks the row to use for a dog, and reports the others, unless they are exact repeats of it. */
export function oneRowOf(matches: NonEmpty<Match>, id: string, found: FoundInMatching): Match {
  const main = prevailingRow(matches);
  for (const { row } of matches) {
    if (!saysSame(row, main.row))
      found({ kind: 'second-row', row: row.number, usedRow: main.row.number, id });
  }
  return main;
}

/** Chooses between different animals whose rows all match one entry, such as two Bellas. */
function amongNamesakes(animals: NonEmpty<Match>[], entry: Entry, found: FoundInMatching): Choice {
  const prevailing = animals.map(prevailingRow);
  // A folder's state decides first: Adopted/bella.jpg shows the adopted Bella, not a newer Bella.
  const fitting = prevailing.filter(
    ({ row }) => entry.state && row.state === entry.state && row.species !== 'other',
  );
  const current = prevailing.filter(({ row }) => isCurrentDog(row));
  const [main, rival] = fitting.length === 1 ? fitting : current;
  const rows = (rival ? current : prevailing).map(({ row }) => row.number);
  const about = { file: entry.name, rows };
  if (!main) {
    found({ kind: 'no-current-namesake', ...about });
    return { isWithheld: true };
  }
  if (rival) {
    found({ kind: 'several-current-namesakes', ...about });
    return {};
  }
  found({ kind: 'one-current-namesake', ...about, usedRow: main.row.number });
  return { main };
}

/**
 * For an entry with only secondary matches. A single row with an `id` claims the entry for its dog.
 * Otherwise the entry gets no row, and is withheld if one of the rows is hidden and none is a
 * current dog's.
 */
function amongSecondary(secondary: NonEmpty<Match>, entry: Entry, found: FoundInMatching): Choice {
  const [first] = secondary;
  if (first.row.id && secondary.every(({ row }) => row === first.row)) return { main: first };
  const mayBeHidden = secondary.some(({ row }) => row.state === 'hidden');
  if (!mayBeHidden || secondary.some(({ row }) => isCurrentDog(row))) return {};
  const rows = [...new Set(secondary.map(({ row }) => row.number))];
  found({ kind: 'no-current-namesake', file: entry.name, rows });
  return { isWithheld: true };
}

/** Chooses the row that describes an entry's dog. `matches` must have the most reliable first. */
export function chooseRow(matches: Match[], entry: Entry, found: FoundInMatching): Choice {
  const describing = matches.filter(({ row }) => describesDog(row));
  const [surest] = groupBy(describing, ({ way }) => way).values();
  if (!surest) return {};
  if (surest[0].way === 'secondary') return amongSecondary(surest, entry, found);

  const animals = [...groupBy(surest, ({ row }) => animalKeyOf(row)).values()];
  if (animals.length > 1) return amongNamesakes(animals, entry, found);

  const main = oneRowOf(surest, entry.id, found);
  // A shelter's export, which has IDs, lists many cats that a dog's photo could meet by chance.
  const isExportedOther = main.row.species === 'other' && main.row.animalId;
  if (main.way === 'name' && isExportedOther && main.row.state !== 'hidden')
    found({ kind: 'not-a-dog', row: main.row.number, file: entry.name });
  for (const { row, way } of describing.slice(surest.length)) {
    const isOtherAnimal =
      animalKeyOf(row) && animalKeyOf(main.row) && animalKeyOf(row) !== animalKeyOf(main.row);
    if (way !== 'secondary' && !isOtherAnimal)
      found({ kind: 'second-row', row: row.number, usedRow: main.row.number, id: entry.id });
  }
  return { main };
}
