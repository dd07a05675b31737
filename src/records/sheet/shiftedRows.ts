// A comma in a cell without quotation marks moves the rest of its row one place to the right. No cell
// of such a row can be trusted, but one of them may be all that keeps its dog from being offered.

import { fieldsWhere, specOf } from '../../catalog/fields';
import { keepsBack, strictest, type Standing } from '../values/state';
import type { ColumnChoice } from './columns';
import type { ReadingContext } from './context';
import type { FoundInSheet } from './findings';
import type { Table, TableRow } from './parseTable';
import type { RowStates } from './rowState';
import { mentionReader } from './unreadStates';

export interface UsableRow {
  row: TableRow;
  /** Only a shifted row has this. It has lost all its cells but its name, file and IDs. */
  standing?: Standing;
}

/** How far right a status is looked for in a row that has room for its stray commas. */
const SHIFTS = [1, 2];
/** A row with more stray commas than this is not searched for its status, and its dog is hidden. */
const MOST_SHIFTS = 50;

/** Drops each shifted row, unless its dog may be pending, adopted or hidden. */
export function usableRows(
  { header, rows }: Table,
  { fields, otherIds, otherStates }: ColumnChoice,
  states: RowStates,
  context: ReadingContext,
  found: FoundInSheet,
): UsableRow[] {
  const width = header.cells.length;
  const identities = fieldsWhere(({ role }) => role === 'identity').map((field) =>
    fields.get(field),
  );
  const kept = new Set([...identities, ...otherIds].map((use) => use?.column));
  const stateColumns = new Set(
    [...fields.values(), ...otherStates].flatMap(({ name, column }) =>
      specOf(name)?.role === 'state' ? column : [],
    ),
  );
  const readMention = mentionReader(context);
  const statusColumn = (fields.get('status') ?? fields.get('outcome'))?.column;

  /** A status that stands to the right of its column, where something else has taken its place. */
  const displacedStatus = ({ cells }: TableRow): Standing | undefined => {
    if (statusColumn === undefined) return undefined;
    const own = cells[statusColumn] ?? '';
    if (own ? context.readStatus(own) : cells.length <= width) return undefined;
    const beside = SHIFTS.map((shift) => statusColumn + shift)
      .filter((column) => !stateColumns.has(column))
      .map((column) => readMention(cells[column] ?? ''));
    return strictest(
      beside.map((cell) => (cell?.isBare && keepsBack(cell.standing) ? cell.standing : undefined)),
    );
  };

  const atAnyShift = (row: TableRow, extra: number): Standing | undefined =>
    extra > MOST_SHIFTS
      ? 'hidden'
      : strictest(Array.from({ length: extra + 1 }, (_, shift) => states.shifted(row, shift)));

  return rows.flatMap((row) => {
    const extra = row.cells.slice(width).some(Boolean) ? row.cells.length - width : 0;
    const standing = extra ? atAnyShift(row, extra) : displacedStatus(row);
    if (!extra && !standing) return { row };
    found({ kind: extra ? 'row-too-long' : 'status-displaced', row: row.number });
    if (!standing || standing === 'available') return [];
    const cells = row.cells.map((cell, column) => (kept.has(column) ? cell : ''));
    return { row: { ...row, cells }, standing };
  });
}
