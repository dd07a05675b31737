// People put a second table under their dogs: foster homes, say, with names and phone numbers. Its
// cells would be read as the first table's columns and published, so such a sheet is refused.
// Its header is noticed by its words, or else by how the cells below it change.

import { fieldsWhere, specOf, type Field } from '../../catalog/fields';
import { memoize } from '../memoize';
import { ageReader } from '../values/age';
import { keysOf, phraseKey } from '../vocabulary/phrases';
import type { ColumnChoice } from './columns';
import type { ReadingContext } from './context';
import { UnusableSheet, type SheetFinding } from './findings';
import { filledCells, type Table, type TableRow } from './parseTable';

const LONGEST_HEADING = 40;
/** Words with no digits, as a heading has. */
const LABEL = /^\p{L}[\p{L}\p{M} '’_/()#?:-]{0,38}\.?$/u;
/** An e-mail address, a telephone number or "12 Elm Street". */
const CONTACT = /\w@\w+\.|(?:\d[ ()-]{0,2}){7}|^\d+\w?,? \p{Lu}\p{L}+ \p{Lu}/u;
const DATE = /\d{4}-\d\d?-\d\d?|\d\d?-\d\d?-\d{4}/g;
const LONGEST_CONTACT = 60;
/** A second table's header may be this many rows above its first contact. */
const ROWS_TO_FIND_CONTACT = 3;

const VALUE_FIELDS = fieldsWhere(({ cells }) => cells.includes('values'));
const FREE_TEXT_FIELDS = fieldsWhere(({ cells }) => cells.includes('free text'));

/** `maybe` is a heading that a dog's cell could hold too: "Pet", "Foster", "Adopted", "No cats". */
type Likeness = 'sure' | 'maybe' | undefined;

function headingLikeness(context: ReadingContext): (cell: string) => Likeness {
  const { vocabulary, columnNamedBy, readHeading, readState, species } = context;
  const others = keysOf(vocabulary.headings.others);
  const people = keysOf(vocabulary.headings.people);
  const empty = keysOf(vocabulary.empty);
  return memoize((cell): Likeness => {
    if (!cell || cell.length > LONGEST_HEADING || /\d\d/.test(cell)) return undefined;
    const key = phraseKey(cell);
    if (empty.has(key)) return undefined;
    const name = columnNamedBy(cell);
    if (name) {
      const isValueToo =
        readHeading(cell)?.isVague ??
        (readState(cell) || species.has(key) || name.startsWith('good with'));
      return isValueToo ? 'maybe' : 'sure';
    }
    if (people.has(key)) return 'maybe';
    // What is left are headings about other things: "Phone", "Foster address".
    const words = key.split(' ');
    if (words.length > 3 || !others.has(words.at(-1) ?? '')) return undefined;
    return words.length === 1 || people.has(words[0] ?? '') ? 'sure' : 'maybe';
  });
}

/** The first row whose cells are headings that the vocabulary knows. */
function findHeaderByWords(table: Table, context: ReadingContext): TableRow | undefined {
  const { header, rows, repeatedHeaders } = table;
  const { columnNamedBy } = context;
  const likenessOf = headingLikeness(context);
  const fieldAbove = header.cells.map((heading) => specOf(columnNamedBy(heading)));
  const rowsByNumber = new Map(
    [header, ...repeatedHeaders, ...rows].map((row) => [row.number, row]),
  );

  return rows.find((row) => {
    const filled = filledCells(row).length;
    const headings = row.cells.flatMap((cell, column) => {
      const [likeness, field] = [likenessOf(cell), fieldAbove[column]];
      // "Foster" is an ordinary value under Status, and so is "Dog" under Species.
      if (!likeness || (likeness === 'maybe' && field?.cells.includes('heading words'))) return [];
      return { cell, isSure: likeness === 'sure', isUnderIdentity: field?.role === 'identity' };
    });
    if (filled < 2 || headings.length === 0) return false;

    // No dog is called "Name" or "Animal ID", though one may be called Link or Foster.
    const underIdentity = headings.filter(({ isUnderIdentity }) => isUnderIdentity);
    const headsIdentity = (cell: string): boolean =>
      specOf(columnNamedBy(cell))?.role === 'identity';
    if (underIdentity.some(({ cell, isSure }) => isSure && headsIdentity(cell))) return true;

    const above = rowsByNumber.get(row.number - 1);
    const isAfterGap = !above || filledCells(above).length < 2;
    if (isAfterGap && underIdentity.length > 0 && headings.length === filled) return true;
    const sure = headings.filter(({ isSure, isUnderIdentity }) => isSure && !isUnderIdentity);
    const isSuspect = isAfterGap || headings.length > filled / 2;
    return isSuspect && sure.length >= (underIdentity.length > 0 ? 1 : 2);
  });
}

function isContact(cell: string): boolean {
  return cell.length <= LONGEST_CONTACT && CONTACT.test(cell.replace(DATE, ''));
}

/** Tests whether a cell has a digit or a word that the vocabulary knows, such as "Female". */
function valueTest({ vocabulary, readState }: ReadingContext): (cell: string) => boolean {
  const { empty, answers, species, sexes, neutered, sizes } = vocabulary;
  const lists = [{ empty }, answers, species, sexes, neutered, sizes];
  const known = keysOf(lists.flatMap((list) => Object.values(list)).join());
  const readAge = ageReader(vocabulary);
  const isKnown = memoize(
    (cell) => known.has(phraseKey(cell)) || Boolean(readState(cell) ?? readAge(cell)),
  );
  return (cell) => /\d/.test(cell) || isKnown(cell);
}

/**
 * The indexes at which a header would explain a change in a column's cells: where its values give
 * way to other words, or just above the first address in its free text.
 */
function findBreaks(field: Field, cells: string[], isValue: (cell: string) => boolean): number[] {
  const breaks: number[] = [];
  if (VALUE_FIELDS.includes(field)) {
    const isStray = (cell = ''): boolean => cell !== '' && !isValue(cell);
    const first = cells.findIndex(isStray);
    if (first > cells.findIndex(Boolean) && isStray(cells[first + 1])) breaks.push(first);
  }
  const contact = FREE_TEXT_FIELDS.includes(field) ? cells.findIndex(isContact) : -1;
  for (let back = 1; back <= ROWS_TO_FIND_CONTACT; back++) breaks.push(contact - back);
  return breaks;
}

/**
 * The rows of mere labels that may be headers in words that we do not know. A gap above such a row
 * is one sign of that, and each column that changes at it is another.
 */
function findHeadersByShape(
  table: Table,
  { fields }: ColumnChoice,
  context: ReadingContext,
): { row: TableRow; signs: number }[] {
  const rows = table.rows.filter((row) => filledCells(row).length >= 2);
  const isOfLabels = ({ cells }: TableRow): boolean =>
    cells.every((cell) => !cell || LABEL.test(cell));
  if (!rows.some(isOfLabels)) return [];

  const isValue = valueTest(context);
  const cellsIn = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? '');
  const breaks = [...fields].map(([field, { column }]) =>
    findBreaks(field, cellsIn(column), isValue),
  );
  const valueColumns = new Set(VALUE_FIELDS.map((field) => fields.get(field)?.column));
  return rows.flatMap((row, index) => {
    const [above, below] = [rows[index - 1], rows[index + 1]];
    if (!above || !below) return [];
    const isAfterGap = row.number > above.number + 1;
    const signs = Number(isAfterGap) + breaks.filter((indexes) => indexes.includes(index)).length;
    if (signs === 0 || !isOfLabels(row)) return [];
    const fitsColumn = (cell: string, column: number): boolean =>
      cell !== '' &&
      (cell === above.cells[column] ||
        cell === below.cells[column] ||
        (valueColumns.has(column) && isValue(cell)));
    return row.cells.some(fitsColumn) ? [] : { row, signs };
  });
}

/**
 * Refuses a sheet that has a second table. Gives the numbers of the rows in doubt, which may be
 * such a table's header or a dog's row.
 */
export function checkForSecondTable(
  table: Table,
  choice: ColumnChoice,
  context: ReadingContext,
): number[] {
  const byWords = findHeaderByWords(table, context);
  const byShape = byWords ? [] : findHeadersByShape(table, choice, context);
  const row = (byWords ?? byShape.find(({ signs }) => signs > 1)?.row)?.number;
  if (row) throw new UnusableSheet({ kind: 'second-table', row, headerRow: table.header.number });
  return byShape.map((suspect) => suspect.row.number);
}

/** What `reviewHeadersInDoubt` needs to know of a dog once rows and photos are matched. */
interface MatchedDog {
  state?: string;
  row?: { number: number };
  photos: { row?: { number: number } }[];
}

/**
 * A row in doubt that matched a photo is a dog's. Any other gets a warning if a dog below it is
 * published, since that dog's cells may be the second table's.
 */
export function reviewHeadersInDoubt(
  { headersInDoubt, table }: { headersInDoubt: number[]; table: Table },
  dogs: MatchedDog[],
): SheetFinding[] {
  if (headersInDoubt.length === 0) return [];
  const matched = new Set(
    dogs.flatMap((dog) => [dog, ...dog.photos].map(({ row }) => row?.number)),
  );
  const row = headersInDoubt.find((number) => !matched.has(number));
  if (!row || !dogs.some((dog) => dog.state !== 'hidden' && (dog.row?.number ?? 0) > row))
    return [];
  return [{ kind: 'maybe-second-table', row, headerRow: table.header.number }];
}
