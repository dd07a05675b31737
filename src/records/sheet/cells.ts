// From a row's cells to typed values. `valueReader` picks the reader by the field's kind.

import {
  FIELD_TABLE,
  fieldsWhere,
  type ChoiceField,
  type Field,
  type FieldKind,
  type FieldWith,
} from '../../catalog/fields';
import { toLink } from '../../catalog/links';
import { parseFocus, type Focus } from '../focus';
import { memoize } from '../memoize';
import { oneLine } from '../text';
import { plainStory, splitTags, toVideoLink, type DecodeEntities } from '../values/cellText';
import { dateReader, monthOrYear, monthReader } from '../values/dates';
import { listOf, meaningsOf, readPhrases, wordsOf } from '../vocabulary/phrases';
import type { ColumnChoice } from './columns';
import type { ReadingContext } from './context';
import type { FoundInSheet, ValueFault } from './findings';
import type { TableRow } from './parseTable';

/** Gives the text in a row's cells. A placeholder such as "N/A" counts as empty. */
export interface Cells {
  at(row: TableRow, column: number | undefined): string;
  /** A field's text, with its line breaks. */
  text(row: TableRow, field: Field): string;
  /** A field's text on one line. */
  line(row: TableRow, field: Field): string;
  /** One line for visitors to read, with its HTML entities decoded. */
  words(row: TableRow, column: number | undefined): string;
  decode: DecodeEntities;
  /** Reports a cell that cannot be understood. */
  fault(row: TableRow, field: Field, fault: ValueFault): undefined;
}

/** "NA" only in capitals, since a dog may be called Na. */
const NOTHING = /^(#?N\/?A|NaN|[-–—]+|\\N)$/;
/** What a spreadsheet shows where a formula failed. */
const FORMULA_ERROR = /^#(DIV\/0|REF|VALUE|NAME|NUM|NULL|ERROR|SPILL|CALC)[!?]$/i;
/** A leading apostrophe keeps a spreadsheet from running a text as a formula. */
const FORMULA_GUARD = /^'(?='*[-=+@])/;

export function withoutGuard(cell: string): string {
  return cell.replace(FORMULA_GUARD, '');
}

export function cellsOf(
  { fields }: ColumnChoice,
  { vocabulary }: ReadingContext,
  decode: DecodeEntities,
  found: FoundInSheet,
): Cells {
  const empty = new Set(listOf(vocabulary.empty).map((phrase) => phrase.toLowerCase()));
  const longest = Math.max(...[...empty].map(({ length }) => length));
  const isEmpty = (cell: string): boolean =>
    NOTHING.test(cell) || (cell.length <= longest && empty.has(cell.toLowerCase()));
  const at = ({ cells }: TableRow, column = -1): string => {
    const cell = cells[column];
    return !cell || isEmpty(cell) ? '' : withoutGuard(cell);
  };
  const text = (row: TableRow, field: Field): string => at(row, fields.get(field)?.column);
  const line = (row: TableRow, field: Field): string => oneLine(text(row, field));
  return {
    at,
    text,
    line,
    words: (row, column) => oneLine(decode(at(row, column).replace(FORMULA_ERROR, ''))),
    decode,
    fault(row, field, fault) {
      const column = fields.get(field)?.column ?? -1;
      found({ ...fault, row: row.number, column, field, text: line(row, field) });
      return undefined;
    },
  };
}

/** What a cell of each kind gives. The other kinds are read with the facts or the state. */
interface ValueOfKind {
  identifier: string;
  name: string;
  'dog names': string[];
  text: string;
  'long text': string;
  list: string[];
  date: string | undefined;
  'birth date': string | undefined;
  'yes or no': boolean | undefined;
  choice: string | undefined;
  link: string | undefined;
  'video link': string | undefined;
  focus: Focus | undefined;
}

type ValueKind = Exclude<FieldKind, 'age' | 'money' | 'weight' | 'status'>;
export type ValueField = FieldWith<{ kind: ValueKind }>;
type ValueOf<Name extends ValueField> = ValueOfKind[(typeof FIELD_TABLE)[Name]['kind']];
export type ValueReader = <Name extends ValueField>(row: TableRow, field: Name) => ValueOf<Name>;

const DATE_FIELDS = fieldsWhere(({ kind }) => kind === 'date' || kind === 'birth date');

/** Whether 3/4/2024 is in March or April is decided by all the dates in `rows`, its own column first. */
function dateCellReader(
  rows: TableRow[],
  cells: Cells,
  { vocabulary, readAnswer }: ReadingContext,
): (row: TableRow, field: Field, mayLackDay?: boolean) => string | undefined {
  const readMonth = monthReader(vocabulary);
  const columns = DATE_FIELDS.map((field) => rows.map((row) => cells.line(row, field)));
  const readers = new Map(
    columns.map((own, index) => {
      const others = columns.filter((column) => column !== own).flat();
      return [DATE_FIELDS[index], dateReader(own, readMonth, others)];
    }),
  );
  return (row, field, mayLackDay) => {
    const text = cells.line(row, field);
    if (!text) return undefined;
    const { date, fault } = readers.get(field)?.(text) ?? {};
    if (!fault || readAnswer(text) === 'unknown') return date;
    return (mayLackDay && monthOrYear(text, readMonth)) || cells.fault(row, field, fault);
  };
}

export function valueReader(
  rows: TableRow[],
  { fields }: ColumnChoice,
  cells: Cells,
  context: ReadingContext,
): ValueReader {
  type Reader<Value> = (row: TableRow, field: Field) => Value;
  const { vocabulary, mendCase, readAnswer } = context;
  const readDate = dateCellReader(rows, cells, context);
  const words: Reader<string> = (row, field) => cells.words(row, fields.get(field)?.column);
  const checked =
    <Value>(
      parse: (text: string) => Value | undefined,
      fault: ValueFault,
    ): Reader<Value | undefined> =>
    (row, field) => {
      const text = cells.line(row, field);
      return text ? (parse(text) ?? cells.fault(row, field, fault)) : undefined;
    };
  const answer = checked(readAnswer, { kind: 'not-an-answer' });
  const choicesOf = memoize((field) => meaningsOf<string>(vocabulary[field as ChoiceField]));

  const readers: { [Kind in ValueKind]: Reader<ValueOfKind[Kind]> } = {
    identifier: (row, field) => cells.line(row, field),
    // Shelters put a star before a name that they made up.
    name: (row, field) => mendCase(words(row, field).replace(/^[*\s]+/, '')),
    'dog names': (row, field) => splitTags(words(row, field)),
    text: words,
    'long text': (row, field) => plainStory(cells.text(row, field), cells.decode),
    list: (row, field) => splitTags(cells.decode(cells.text(row, field))),
    date: (row, field) => readDate(row, field),
    'birth date': (row, field) => readDate(row, field, true),
    'yes or no': (row, field) =>
      ({ yes: true, no: false, unknown: undefined })[answer(row, field) ?? 'unknown'],
    choice: (row, field) =>
      readPhrases(wordsOf(cells.line(row, field)), choicesOf(field)).find(Boolean),
    link: checked(toLink, { kind: 'not-a-link' }),
    'video link': checked(toVideoLink, { kind: 'not-a-video' }),
    focus: checked(parseFocus, { kind: 'not-a-focus' }),
  };
  return <Name extends ValueField>(row: TableRow, field: Name) =>
    readers[FIELD_TABLE[field].kind](row, field) as ValueOf<Name>;
}
