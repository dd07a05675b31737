// Tells the owner where a state or a birth date is in doubt. A history may have thousands of rows,
// so each kind of doubt is one finding, and rows that no longer count are left out.

import { groupBy } from '../../catalog/groupBy';
import { fold } from '../../catalog/ids';
import { keepsBack } from '../values/state';
import type { FoundInSheet, UnknownStatus } from './findings';
import type { Animal, Entry } from './history';
import { latest } from './rowState';

function byText(cells: { text: string; row: number }[]): UnknownStatus[] {
  const inOrder = [...cells].sort((a, b) => a.row - b.row);
  return [...groupBy(inOrder, ({ text }) => fold(text)).values()].map((same) => ({
    text: same[0].text,
    rows: same.map(({ row }) => row),
  }));
}

export function reportStates(animals: Animal[], found: FoundInSheet): void {
  const current = animals.flatMap((animal) => animal.current);
  const cellsIn = (textsOf: (entry: Entry) => string[]): UnknownStatus[] =>
    byText(
      current.flatMap((entry) => textsOf(entry).map((text) => ({ text, row: entry.row.number }))),
    );

  const unknown = cellsIn((entry) => entry.unknown);
  if (unknown.length > 0) found({ kind: 'statuses-unknown', words: unknown });
  const unexplained = cellsIn((entry) => (entry.unexplained ? [entry.unexplained] : []));
  if (unexplained.length > 0) found({ kind: 'outcomes-unknown', words: unexplained });

  const conflicting = animals
    .filter((animal) => animal.isConflicting || animal.current.some((entry) => entry.isConflicting))
    .flatMap(({ rows }) => rows.slice(0, 1))
    .map(({ number, name, file, animalId }) => ({ row: number, name: name || file || animalId }));
  if (conflicting.length > 0) found({ kind: 'states-conflict', dogs: conflicting });

  const cells = animals.flatMap(({ current, standing }) =>
    current.flatMap(({ row, strays, isKeptBackByStray }) =>
      strays
        .filter((cell) => (cell.standing ? isKeptBackByStray : !keepsBack(standing)))
        .map((cell) => ({ ...cell, row: row.number })),
    ),
  );
  for (const same of groupBy(
    cells,
    ({ column, standing, isSection }) => `${column} ${Boolean(standing)} ${isSection}`,
  ).values()) {
    const [{ column, heading, standing, isSection }] = same;
    found({
      kind: 'states-in-other-column',
      column,
      heading,
      words: byText(same),
      isKeptBack: Boolean(standing),
      isSection,
    });
  }
}

/** Systems write 1900 or 1970 where they know no date. */
export const isPlaceholderBirth = (born: string): boolean => born < '1971';

/** A sheet may be a year out of date, and a dog may be this many years younger than all others. */
const [YEARS_AFTER_EVENTS, YEARS_AFTER_BIRTHS] = [1, 25];

export function reportBirths(entries: Entry[], found: FoundInSheet): void {
  const yearOf = (date = ''): number => Number(date.slice(0, 4));
  const births = entries.flatMap(({ row, born }) => (born ? { row, born } : []));
  const lastEvent = latest(entries.flatMap(({ row, since }) => [row.date, since]));
  const years = births.flatMap(({ born }) => (isPlaceholderBirth(born) ? [] : yearOf(born))).sort();
  const usualBirth = years[Math.floor((years.length - 1) / 2)] ?? Infinity;
  const lastYear = lastEvent
    ? yearOf(lastEvent) + YEARS_AFTER_EVENTS
    : usualBirth + YEARS_AFTER_BIRTHS;
  const unlikely = births
    .filter(
      ({ row, born }) =>
        row.state !== 'hidden' && (isPlaceholderBirth(born) || yearOf(born) > lastYear),
    )
    .map(({ row, born }) => ({ text: born, row: row.number }));
  if (unlikely.length > 0) found({ kind: 'births-unlikely', words: byText(unlikely) });
}
