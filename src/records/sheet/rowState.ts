// Reads what one row says of its animal's state, and since when. history.ts weighs an animal's rows.

import { columnKey, specOf, type FieldWith } from '../../catalog/fields';
import { oneLine } from '../text';
import { dateReader, monthReader } from '../values/dates';
import { keepsBack, strictest, type Standing } from '../values/state';
import { keysOf, phraseKey } from '../vocabulary/phrases';
import type { Cells } from './cells';
import type { ColumnChoice, ColumnUse } from './columns';
import type { ReadingContext } from './context';
import type { TableRow } from './parseTable';

/** What a row says of the state. Dates are YYYY-MM-DD. */
export interface RowState {
  standing?: Standing;
  /** The day that this stay began. */
  cameIn?: string;
  /** The day of the outcome, movement or status. */
  since?: string;
  /** It says only that the dog came back: "Returned". */
  isReturn?: boolean;
  /** Its cells name states that rule each other out. */
  isConflicting?: boolean;
  /** The statuses that were not understood. */
  unknown: string[];
  /** The outcome, or its date, that keeps the dog back only because nothing explains it. */
  unexplained?: string;
}

/** What one cell says. */
interface CellState {
  standing?: Standing;
  isConflicting?: boolean;
  isUnknown?: boolean;
}

type StateField = Exclude<FieldWith<{ role: 'state' }>, FieldWith<{ kind: 'date' }>>;
type CellReader = (text: string, use: ColumnUse) => CellState;

/** How databases and programs write that there is no date or outcome. */
const UNSET = /^([0\s/:.-]+|none)$/i;

/** Animal Shelter Manager's numbers for a movement, from 1. */
const MOVEMENTS: Standing[] = [
  'adopted',
  'available', // foster
  'hidden', // transfer
  'hidden', // escaped
  'hidden', // reclaimed
  'hidden', // stolen
  'hidden', // released to the wild
  'hidden', // moved to a retailer
  'pending', // reservation
  'available', // cancelled reservation
  'pending', // trial adoption
  'unavailable', // permanent foster
];

function cellReaders(context: ReadingContext): Record<StateField, CellReader> {
  const { readStatus, readAnswer, vocabulary } = context;
  const arrivals = keysOf(vocabulary.states.cameIn ?? '');
  const adoptions = keysOf(vocabulary.states.adoption ?? '');
  const inWords = (text: string): CellState => readStatus(text) ?? { isUnknown: true };
  /** A date, a cross or a reason counts as a yes. */
  const ifSet =
    (standing: Standing): CellReader =>
    (text) =>
      !UNSET.test(text) && (readAnswer(text) ?? 'yes') === 'yes' ? { standing } : {};
  /** What a yes and a no mean in this column. A cross or a date is a yes. */
  const flag =
    (yes?: Standing, no?: Standing): CellReader =>
    (text) => {
      if (UNSET.test(text) && !no) return {};
      const answer = readAnswer(text);
      if (answer) return { standing: { yes, no, unknown: undefined }[answer] };
      return readStatus(text) ?? (/^x$|\d/i.test(text) ? { standing: yes } : inWords(text));
    };
  const outcome: CellReader = (text, { heading }) => {
    const status = readStatus(text);
    if (status) return status;
    if (UNSET.test(text) || readAnswer(text) === 'no') return {};
    if (arrivals.has(phraseKey(text))) return { standing: 'available' };
    if (adoptions.has(phraseKey(text))) return { standing: 'adopted' };
    const movement = columnKey(heading).endsWith('movementtype') && MOVEMENTS[Number(text) - 1];
    return movement ? { standing: movement } : { isUnknown: true };
  };
  return {
    status: inWords,
    outcome,
    pending: flag('pending'),
    adopted: flag('adopted'),
    adoptable: flag('available', 'unavailable'),
    'not for adoption': ifSet('hidden'),
    published: flag(undefined, 'hidden'),
    died: ifSet('dead'),
  };
}

export const latest = (dates: (string | undefined)[]): string | undefined =>
  dates.reduce((last, date) => (date && (!last || date > last) ? date : last), undefined);

type DateField = 'date' | 'adopted' | FieldWith<{ role: 'state'; kind: 'date' }>;
const DATE_FIELDS: string[] = ['date', 'adopted', 'outcome date', 'return date', 'status date'];

/** Gives a row's latest date in the columns of a field. A date that is in doubt counts as none. */
function historyDates(
  rows: TableRow[],
  uses: ColumnUse[],
  cells: Cells,
  { vocabulary }: ReadingContext,
): (row: TableRow, field: DateField) => string | undefined {
  const readMonth = monthReader(vocabulary);
  const columnsOf = (field: string): number[] =>
    uses.flatMap(({ name, column }) => (name === field ? column : []));
  const textsOf = (field: string): string[] => [
    ...new Set(columnsOf(field).flatMap((column) => rows.map((row) => cells.at(row, column)))),
  ];
  const all = [...DATE_FIELDS, 'born'].flatMap(textsOf);
  const readers = new Map(
    DATE_FIELDS.map((field) => {
      const [columns, read] = [columnsOf(field), dateReader(textsOf(field), readMonth, all)];
      return [
        field,
        (row: TableRow) => latest(columns.map((column) => read(cells.at(row, column)).date)),
      ];
    }),
  );
  return (row, field) => readers.get(field)?.(row);
}

export interface RowStates {
  of(row: TableRow): RowState;
  /** The strictest standing in the columns of states, were the row's cells `shift` places too far right. */
  shifted(row: TableRow, shift: number): Standing | undefined;
}

/** A state may come from a status, an outcome, a date of death or a flag. The strictest wins. */
export function rowStates(
  rows: TableRow[],
  { fields, otherStates }: ColumnChoice,
  cells: Cells,
  context: ReadingContext,
): RowStates {
  const { states, headings } = context.vocabulary;
  const uses = [...fields.values(), ...otherStates];
  const readers = cellReaders(context);
  const columns = uses.filter(({ name }) => specOf(name)?.role === 'state' && name in readers);
  const dateIn = historyDates(rows, uses, cells, context);
  const returns = keysOf(states.cameBack ?? '');
  // A bare "Date" may be a vaccination's, so it does not show that the dog arrived.
  const isDateVague = keysOf(headings.others).has(phraseKey(fields.get('date')?.heading ?? ''));

  const cellsOf = (row: TableRow, shift = 0): (CellState & { name: string; text: string })[] =>
    columns.flatMap((use) => {
      const [name, text] = [use.name as StateField, oneLine(cells.at(row, use.column + shift))];
      return text ? { ...readers[name](text, use), name, text } : [];
    });
  const isOutcome = ({ name }: { name: string }): boolean =>
    name === 'outcome' || name === 'adopted';

  const of = (row: TableRow): RowState => {
    const all = cellsOf(row);
    const [date, returned] = [dateIn(row, 'date'), dateIn(row, 'return date')];
    const left = latest([dateIn(row, 'outcome date'), dateIn(row, 'adopted')]);
    const leftAsTyped = cells.line(row, 'outcome date').replace(UNSET, '');
    const isListedAsAvailable = all.some(
      ({ name, standing }) => name === 'status' && standing === 'available',
    );
    // A later arrival may be a mistyped year, so it counts as a return only if the status agrees.
    const back = latest([returned, isListedAsAvailable && !isDateVague ? date : undefined]);
    const isUndone = (cell: (typeof all)[number]): boolean => {
      if (!isOutcome(cell) || cell.standing === 'dead' || !back) return false;
      if (left) return back > left;
      const hasUnreadDate = leftAsTyped || /\d\d/.test(cell.text);
      return Boolean(returned) && cell.standing === 'adopted' && !hasUnreadDate;
    };
    const said = all.filter((cell) => !isUndone(cell));
    const isBack = said.length < all.length || Boolean(back && left && back > left);
    const standing = strictest([
      ...said.map((cell) => cell.standing),
      isBack ? 'available' : undefined,
    ]);
    const unknown = said.filter(({ isUnknown }) => isUnknown);
    const unknownOutcome = unknown.find(isOutcome)?.text;
    // A kennel's status often stays "Available" after the dog has left.
    const isStatusStale = Boolean(unknownOutcome && left) && !isBack && !keepsBack(standing);
    const unexplained = standing && !isStatusStale ? '' : (unknownOutcome ?? leftAsTyped);
    const isReturn = unknown.some(({ text }) => returns.has(phraseKey(text)));
    const dated = dateIn(row, 'status date') ?? (isDateVague ? date : undefined);
    const hasLeft = said.some(
      (cell) =>
        cell.standing === 'dead' ||
        ((isOutcome(cell) || cell.name === 'status') && keepsBack(cell.standing)),
    );
    return {
      standing: unexplained ? 'unavailable' : standing,
      cameIn: latest([
        isDateVague ? undefined : date,
        left || keepsBack(standing) ? undefined : returned,
      ]),
      since: left ?? (standing || isReturn ? dated : undefined),
      isReturn,
      isConflicting: (isListedAsAvailable && hasLeft) || said.some((cell) => cell.isConflicting),
      unknown: unknown
        .filter(({ name, text }) => name !== 'outcome' && text !== unexplained)
        .map(({ text }) => text),
      unexplained,
    };
  };
  return {
    of,
    shifted: (row, shift) => strictest(cellsOf(row, shift).map(({ standing }) => standing)),
  };
}
