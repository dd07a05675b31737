// An export may have many rows for one animal: one for each stay, movement or vaccination. This
// joins them into one row, whose state is that of the animal's latest event.

import { fieldNamed } from '../../catalog/fields';
import { groupBy } from '../../catalog/groupBy';
import { fold } from '../../catalog/ids';
import { keepsBack, strictest, toState, type Standing } from '../values/state';
import type { Row } from './row';
import { latest, type RowState } from './rowState';
import type { StrayState } from './unreadStates';

/** One row of the sheet, before it is joined with the animal's others. */
export interface Entry extends RowState {
  row: Row;
  /** A cell for each column of IDs, the main column first. */
  ids: string[];
  /** As the row has it, even where it is too unlikely to be published. */
  born?: string;
  /** What cells outside the columns of states say of it. */
  strays: StrayState[];
  /** Only a cell outside the columns of states keeps the dog back. */
  isKeptBackByStray?: boolean;
}

type Entries = [Entry, ...Entry[]];

/** An animal may be renamed, but an ID with more names than this is a shelter's or a litter's. */
const MOST_NAMES = 3;

const nameOf = ({ row }: Entry): string => fold(row.name);

function countDifferent(texts: string[]): number {
  return new Set(texts.filter(Boolean)).size;
}

/** Of the rows with one value in a column of IDs, the sets that are one animal. */
function sameAnimals(sharing: Entries): Entry[][] {
  if (countDifferent(sharing.map(nameOf)) > MOST_NAMES) return [];
  if (countDifferent(sharing.map(({ ids }) => fold(ids[0] ?? ''))) <= 1) return [sharing];
  // Littermates may share an intake number, so with different main IDs the name must agree.
  return [...groupBy(sharing.filter(nameOf), nameOf).values()];
}

/** Groups the rows that share an ID, directly or through other rows. */
function groupByAnimal(entries: Entry[]): Entries[] {
  const groups = new Map(entries.map((entry) => [entry, [entry]]));
  const join = (one: Entry, other: Entry): void => {
    const [first = [], second = []] = [groups.get(one), groups.get(other)];
    if (first === second) return;
    const [small, large] = first.length < second.length ? [first, second] : [second, first];
    for (const entry of small) {
      large.push(entry);
      groups.set(entry, large);
    }
  };
  for (const column of entries[0]?.ids.keys() ?? []) {
    const byId = groupBy(entries, ({ ids }) => fold(ids[column] ?? ''));
    byId.delete('');
    for (const sharing of byId.values())
      for (const same of sharing.length > 1 ? sameAnimals(sharing) : [])
        for (const entry of same) join(same[0] ?? entry, entry);
  }
  return [...groupBy(entries, (entry) => groups.get(entry)).values()];
}

const lastDay = ({ cameIn, since }: Entry): string => latest([cameIn, since]) ?? '';

/** The rows that no later event has overtaken. A row without dates never is, and nor is a death. */
function currentAmong(entries: Entries): Entry[] {
  const lastArrival = latest(entries.map(({ cameIn }) => cameIn)) ?? '';
  const lastEvent = latest(entries.map(lastDay)) ?? '';
  return entries.filter((entry) => {
    const { standing, cameIn, since } = entry;
    const isEarlierStay = cameIn && cameIn < lastArrival && lastDay(entry) <= lastArrival;
    const isEarlierEvent = since && lastDay(entry) < lastEvent;
    return standing === 'dead' || !(isEarlierStay || isEarlierEvent);
  });
}

/** False for a row that holds only a vaccination, say, or a photo's `alt`. */
const isAboutDog = ({ row, standing, cameIn }: Entry): boolean =>
  Boolean(row.name || standing || cameIn);

/** The latest row first. It must not depend on states, since the editor changes those in this row. */
function byRelevance(a: Entry, b: Entry): number {
  const [dayA, dayB] = [lastDay(a), lastDay(b)];
  return Number(isAboutDog(b)) - Number(isAboutDog(a)) || Number(dayB > dayA) - Number(dayA > dayB);
}

const OF_ONE_STAY = ['adoptedOn', 'happyTail', 'listing'];

/** Fills what a row leaves empty from an earlier row. */
function filledFrom(row: Row, earlier: Row): Row {
  const facts = new Map([...earlier.facts, ...row.facts]);
  const own = Object.entries(row).filter(([, value]) =>
    Array.isArray(value) ? value.length : value,
  );
  // An adoption or a listing is not carried into a later stay.
  const lasting = Object.fromEntries(
    Object.entries(earlier.traits).filter(([member]) => !OF_ONE_STAY.includes(member)),
  );
  const isSameState = !row.state || row.state === earlier.state;
  const hasMoved = Boolean(row.date && earlier.date && row.date !== earlier.date);
  return {
    ...earlier,
    ...Object.fromEntries(own),
    facts: [...facts],
    factsAsTyped: (row.factsAsTyped ?? earlier.factsAsTyped) && {
      ...earlier.factsAsTyped,
      ...row.factsAsTyped,
    },
    traits: { ...(isSameState && !hasMoved ? earlier.traits : lasting), ...row.traits },
  };
}

/** A row's status is shown as a fact only while it is the animal's. */
function withState(row: Row, standing: Standing | undefined, isStatusTrue = true): Row {
  const state = toState(standing);
  if (state === row.state && isStatusTrue) return row;
  return { ...row, state, facts: row.facts.filter(([name]) => fieldNamed(name) !== 'status') };
}

export interface Animal {
  /** Its one row, and any other that points to other photos by its `file` or by a former name. */
  rows: Row[];
  /** The rows that decide its state. */
  current: Entry[];
  standing?: Standing;
  /** Its rows disagree, and their dates do not settle it. */
  isConflicting?: boolean;
}

function joinRows(entries: Entries): Animal {
  const [only] = entries;
  if (entries.length === 1) return { rows: [only.row], current: entries, standing: only.standing };

  const wasAdopted = entries.some(({ standing }) => standing === 'adopted');
  const current = currentAmong(entries).map((entry): Entry =>
    entry.isReturn && wasAdopted
      ? { ...entry, standing: 'available', unknown: [], unexplained: '' }
      : entry,
  );
  const standing = strictest(current.map((entry) => entry.standing));
  const deciding = new Set(
    current.filter((entry) => entry.standing ?? entry.unknown[0]).map(({ row }) => row.number),
  );
  const sorted = [...entries].sort(byRelevance);
  const [main = only] = sorted;
  const name = sorted.map(nameOf).find(Boolean);
  const file =
    main.row.file || sorted.find((entry) => isAboutDog(entry) && entry.row.file)?.row.file;
  const isApart = (entry: Entry): boolean =>
    entry.row.file
      ? entry.row.file !== file
      : entry !== main && Boolean(entry.row.name) && nameOf(entry) !== name;

  const parts = sorted.filter((entry) => !isApart(entry)).map(({ row }) => row);
  const isShown = (row: Row): boolean =>
    deciding.has(row.number) && row.state === toState(standing);
  const joined = parts.map((row) => withState(row, row.state, isShown(row))).reduce(filledFrom);
  const currentRows = [...deciding];
  const history = { rows: parts.slice(1).map(({ number }) => number), current: currentRows };
  // A row that is kept apart may be another dog's with a mistyped ID, so it only gets stricter.
  const apart = sorted.filter(isApart).map((entry): Row => {
    if (!isAboutDog(entry)) return entry.row;
    const row = withState(entry.row, strictest([entry.standing, standing]));
    const ids = row.file ? {} : { id: '', animalId: '', otherIds: [] };
    return { ...row, ...ids, history: { rows: [], current: currentRows } };
  });
  const otherIds = [...new Set(entries.flatMap(({ ids }) => ids))].filter(
    (id) => id && id !== joined.animalId && id !== joined.id,
  );
  return {
    rows: [{ ...joined, state: toState(standing), otherIds, history }, ...apart],
    current,
    standing,
    isConflicting:
      standing !== 'dead' &&
      keepsBack(standing) &&
      current.some((entry) => entry.standing === 'available'),
  };
}

export function readHistories(entries: Entry[]): Animal[] {
  return groupByAnimal(entries).map(joinRows);
}
