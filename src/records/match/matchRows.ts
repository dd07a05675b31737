import { groupBy } from '../../catalog/groupBy';
import { fold } from '../../catalog/ids';
import type { Entry } from '../folder/entries';
import type { Row } from '../sheet/row';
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

/** From the surest to the least. An echo is by a row that has found its photos in a surer way. */
export const MATCH_WAYS = ['file', 'id', 'name', 'secondary'] as const;

export interface Match extends Target {
  row: Row;
  way: (typeof MATCH_WAYS)[number];
}

/** A sheet may list every dog ever homed, and each search for the nearest name reads every name. */
const EXAMPLES = 3;

/** The same for bella.jpg and Bella/, which are one dog, but not for Adopted/bella.jpg. */
export function dogKeyOf({ parent, id }: Entry): string {
  return parent + fold(id);
}

/** One target for each dog that may be meant. Of Available/Bella and Adopted/Bella, the state picks. */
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

/** A row that gives a file means no other photo of that name. */
function searchesOf(row: Row): { way: Match['way']; text: string }[] {
  const byId = idsOf(row).map((text) => ({ way: 'id' as const, text }));
  if (row.file) return [{ way: 'file', text: row.file }, ...byId];
  return row.name ? [...byId, { way: 'name', text: row.name }] : byId;
}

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
  // Whichever of them a hidden row means, it must not be shown.
  return row.state === 'hidden' ? secondary(best.targets) : [];
}

function reportUnmatched(rows: Row[], finder: PhotoFinder, found: FoundInMatching): void {
  // A dog that is up for adoption misses its photo more than one from the shelter's history.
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
    if (!own) unmatched.push(row);
    return own ?? [];
  });
  reportUnmatched(unmatched, finder, found);
  return matches;
}

export interface Choice {
  /** The row that describes the dog. */
  main?: Match;
  /** The photos may be those of an animal that is not to be shown. */
  isWithheld?: boolean;
}

export type NonEmpty<Item> = [Item, ...Item[]];

const saysSame = (a: Row, b: Row): boolean =>
  a === b || JSON.stringify({ ...a, number: 0 }) === JSON.stringify({ ...b, number: 0 });

/** The first of one animal's rows. Where they differ on its state, the latest, or else a hidden one. */
function prevailingRow(matches: NonEmpty<Match>): Match {
  const overrules = ({ row }: Match, { row: earlier }: Match): boolean => {
    if (!row.state || row.state === earlier.state) return false;
    const isDated = row.date && earlier.date && row.date !== earlier.date;
    return isDated ? String(row.date) > String(earlier.date) : row.state === 'hidden';
  };
  return matches.reduce((prevailing, match) => (overrules(match, prevailing) ? match : prevailing));
}

/** Of the rows that are about one dog, the one to use. An export's exact repeats need no word. */
export function oneRowOf(matches: NonEmpty<Match>, id: string, found: FoundInMatching): Match {
  const main = prevailingRow(matches);
  for (const { row } of matches) {
    if (!saysSame(row, main.row))
      found({ kind: 'second-row', row: row.number, usedRow: main.row.number, id });
  }
  return main;
}

function amongNamesakes(animals: NonEmpty<Match>[], entry: Entry, found: FoundInMatching): Choice {
  const prevailing = animals.map(prevailingRow);
  // The photo in Adopted/ is the adopted Bella's, not that of the one who came after her.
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

/** Rows that have their photos elsewhere can still give these an address, or keep them back. */
function amongSecondary(secondary: NonEmpty<Match>, entry: Entry, found: FoundInMatching): Choice {
  const [first] = secondary;
  if (first.row.id && secondary.every(({ row }) => row === first.row)) return { main: first };
  const mayBeHidden = secondary.some(({ row }) => row.state === 'hidden');
  if (!mayBeHidden || secondary.some(({ row }) => isCurrentDog(row))) return {};
  const rows = [...new Set(secondary.map(({ row }) => row.number))];
  found({ kind: 'no-current-namesake', file: entry.name, rows });
  return { isWithheld: true };
}

/** Which row describes the dog of these photos. `matches` come with the surest first. */
export function chooseRow(matches: Match[], entry: Entry, found: FoundInMatching): Choice {
  const describing = matches.filter(({ row }) => describesDog(row));
  const [surest] = groupBy(describing, ({ way }) => way).values();
  if (!surest) return {};
  if (surest[0].way === 'secondary') return amongSecondary(surest, entry, found);

  const animals = [...groupBy(surest, ({ row }) => animalKeyOf(row)).values()];
  if (animals.length > 1) return amongNamesakes(animals, entry, found);

  const main = oneRowOf(surest, entry.id, found);
  if (main.way === 'name' && main.row.species === 'other' && main.row.state !== 'hidden')
    found({ kind: 'not-a-dog', row: main.row.number, file: entry.name });
  for (const { row, way } of describing.slice(surest.length)) {
    const isOtherAnimal =
      animalKeyOf(row) && animalKeyOf(main.row) && animalKeyOf(row) !== animalKeyOf(main.row);
    if (way !== 'secondary' && !isOtherAnimal)
      found({ kind: 'second-row', row: row.number, usedRow: main.row.number, id: entry.id });
  }
  return { main };
}
