import { specOf, type FieldWith } from '../../catalog/fields';
import { fold } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import { oneLine } from '../text';
import { strictestState, type Standing } from '../values/state';
import type { Cells } from './cells';
import type { ColumnChoice } from './columns';
import type { ReadingContext } from './context';
import type { UnknownStatus } from './findings';
import type { TableRow } from './parseTable';

interface RowStates {
  of(row: TableRow): State | undefined;
  /** The statuses that `of` has met so far and did not understand. */
  unknown(): UnknownStatus[];
}

/** Some databases write "0000-00-00" for no date. */
const ZERO_DATE = /^[0\s/:.-]+$/;

type StateField = FieldWith<{ role: 'state' }>;

/** A state may come from a status, an outcome, a date of death or a flag. The strictest wins. */
export function rowStates(
  { fields, otherStates }: ColumnChoice,
  cells: Cells,
  { readStanding, readAnswer }: ReadingContext,
): RowStates {
  const columns = [...fields.values(), ...otherStates].filter(
    ({ name }) => specOf(name)?.role === 'state',
  );
  const unknown = new Map<string, UnknownStatus>();

  type Reader = (text: string, row: TableRow) => Standing | undefined;
  const inWords: Reader = (text, row) => {
    const standing = readStanding(text);
    if (standing) return standing;
    const word = unknown.get(fold(text)) ?? { text, rows: [] };
    word.rows.push(row.number);
    unknown.set(fold(text), word);
    return undefined;
  };
  /** A date, a cross or a reason counts as a yes. */
  const hidesIfSet: Reader = (text) =>
    !ZERO_DATE.test(text) && (readAnswer(text) ?? 'yes') === 'yes' ? 'hidden' : undefined;
  /** What a yes and a no mean in this column. A cross or a date is a yes. */
  const flag =
    (yes?: Standing, no?: Standing): Reader =>
    (text, row) => {
      if (ZERO_DATE.test(text) && !no) return undefined;
      const answer = readAnswer(text);
      if (answer) return { yes, no, unknown: undefined }[answer];
      return readStanding(text) ?? (/^x$|\d/i.test(text) ? yes : inWords(text, row));
    };
  const readers: Record<StateField, Reader> = {
    status: inWords,
    outcome: inWords,
    pending: flag('pending'),
    adopted: flag('adopted'),
    adoptable: flag('available', 'unavailable'),
    'not for adoption': hidesIfSet,
    published: flag(undefined, 'hidden'),
    died: hidesIfSet,
  };

  return {
    of: (row) =>
      strictestState(
        columns.map(({ name, column }) => {
          const text = oneLine(cells.at(row, column));
          return text ? readers[name as StateField](text, row) : undefined;
        }),
      ),
    unknown: () => [...unknown.values()],
  };
}
