// Edits the rows of a CSV sheet with the smallest possible splices of its text, in the sheet's own
// style of quoting and line ends. The owner's diff then shows only the cells that changed.

import { FIELD_TABLE, fieldsWhere } from '../../catalog/fields';
import { groupBy } from '../../catalog/groupBy';
import { shortRows, stateColumnsOf } from '../match/sheetDamage';
import { withoutGuard } from '../sheet/cells';
import { mappingOf } from '../sheet/columns';
import type { TableRow } from '../sheet/parseTable';
import type { Row } from '../sheet/readRows';
import type { Sheet } from '../sheet/readSheet';
import { Blocked, type Values, type WholeRow } from './changes';
import { contentOf, IMAGES, withContent } from './snapshot';
import { BYTE_ORDER_MARK, spliceBytes, type Splice } from './spliceBytes';
import { openWorkspace, type Workspace } from './workspace';

/** Cells are keyed by field name. Row numbers are those of the workspace that is being edited. */
export interface RowEdits {
  set?: Map<number, Values>;
  add?: Values[];
  remove?: number[];
}

interface EditedRows {
  workspace: Workspace;
  /** Maps a row's number before the edit to its number after it. */
  renumber: (row: number) => number;
  /** The number of the first row that was added. */
  firstAdded: number;
}

export const NEW_SHEET = `${IMAGES}dogs.csv`;

function sheetOf({ sheet }: Workspace): Sheet {
  if (!sheet) throw new Error('There is no sheet.');
  if (sheet.grid) throw new Blocked({ kind: 'workbook' });
  return sheet;
}

async function spliced(workspace: Workspace, splices: Splice[]): Promise<Workspace> {
  const { snapshot, settings, sheetFile } = workspace;
  if (!sheetFile || splices.length === 0) return workspace;
  const bytes = spliceBytes(
    contentOf(snapshot, sheetFile),
    sheetOf(workspace).source,
    splices,
    settings.lang,
  );
  return openWorkspace(await withContent(snapshot, sheetFile.path, bytes), settings);
}

/** Adds the sheet if there is none, and its first headings if it has none. */
export async function withHeader(workspace: Workspace): Promise<Workspace> {
  const { snapshot, settings, sheet } = workspace;
  if (!sheet) {
    const empty = new TextEncoder().encode(BYTE_ORDER_MARK);
    return withHeader(await openWorkspace(await withContent(snapshot, NEW_SHEET, empty), settings));
  }
  if (sheetOf(workspace).table.header.cells.length > 0) return workspace;
  return spliced(
    workspace,
    addHeader(
      sheet,
      ['file', 'name'].map((name) => mappingOf(name, settings) ?? name),
    ),
  );
}

/**
 * Adds a column if the sheet lacks it. In a sheet that also lists people, a plain "name" is not
 * read as the dog's, so "dog name" is tried next.
 */
async function withColumn(workspace: Workspace, name: string): Promise<Workspace> {
  const sheet = sheetOf(workspace);
  if (sheet.columns.has(name)) return workspace;
  const { number: row, cells } = sheet.table.header;
  const mapping = mappingOf(name, workspace.settings);
  for (const text of mapping ? [mapping] : [name, `dog ${name}`]) {
    const wider = await spliced(workspace, setCells(sheet, [{ row, column: cells.length, text }]));
    if (wider.sheet?.columns.get(name) === cells.length) return wider;
  }
  throw new Blocked({ kind: 'overruled', column: name });
}

const DATE_FIELDS = fieldsWhere(({ kind }) => kind === 'date' || kind === 'birth date');

function dateIn(row: Row, field: (typeof DATE_FIELDS)[number]): unknown {
  const member = FIELD_TABLE[field].member ?? '';
  return Reflect.get(row.traits, member) ?? Reflect.get(row, member);
}

/**
 * One date such as 25/03/2026 may be all that tells how to read 03/04/2026. If an edit takes it
 * away, this spells out the dates that depended on it as YYYY-MM-DD.
 */
function keepDates(
  before: Workspace,
  after: Workspace,
  renumber: (row: number) => number | undefined,
): Promise<Workspace> {
  const sheet = sheetOf(after);
  const rows = new Map<number | undefined, Row>(sheet.rows.map((row) => [row.number, row]));
  const cells = sheetOf(before).rows.flatMap((old) =>
    DATE_FIELDS.flatMap((field): CellText[] => {
      const [row, column, text] = [
        rows.get(renumber(old.number)),
        sheet.columns.get(field),
        dateIn(old, field),
      ];
      if (!row || column === undefined || typeof text !== 'string' || text === dateIn(row, field))
        return [];
      const isUntouched = before.cell(old, field) === after.cell(row, field);
      return isUntouched ? [{ row: row.number, column, text }] : [];
    }),
  );
  return spliced(after, setCells(sheet, cells));
}

/**
 * Makes sure that the sheet has a column for the state, and that no row ends before it, since
 * `onlyListed` would take such a row for a damaged one. The rows in `except` stay as they are.
 */
export async function withStateCells(before: Workspace, except: number[] = []): Promise<Workspace> {
  const hasColumn = before.sheet && stateColumnsOf(before.sheet).length > 0;
  const workspace = hasColumn ? before : await withColumn(await withHeader(before), 'status');
  const { sheet, settings } = workspace;
  if (!sheet) return workspace;
  const { header, delimiter } = sheet.table;
  const splices = shortRows(sheet, settings)
    .filter(({ number }) => !except.includes(number))
    .map((row) => {
      const cells = delimiter.repeat(Math.max(0, header.cells.length - row.cells.length));
      const lineEnd = endOf(row) === sheet.source.text.length ? styleOf(sheet).lineEnd : '';
      return insertion(endOf(row), cells + lineEnd);
    });
  return spliced(workspace, splices);
}

/**
 * Sets, adds and removes rows. It first creates the sheet, and any column, that the new cells need.
 */
export async function editRows(before: Workspace, edits: RowEdits): Promise<EditedRows> {
  const { set = new Map<number, Values>(), add = [], remove = [] } = edits;
  const renumber = (row: number): number => row - remove.filter((gone) => gone < row).length;
  const entries = [...set.values(), ...add].flatMap((values) => Object.entries(values));
  if (entries.length + remove.length === 0) return { workspace: before, renumber, firstAdded: 0 };

  let workspace = await withHeader(before);
  for (const [name, text] of entries) if (text) workspace = await withColumn(workspace, name);
  const sheet = sheetOf(workspace);
  const placed = (values: Values): [column: number, text: string][] =>
    Object.entries(values).flatMap(([name, text]) => {
      const column = sheet.columns.get(name);
      return column === undefined ? [] : [[column, text]];
    });
  const cells = [...set].flatMap(([row, values]) =>
    placed(values).map(([column, text]) => ({ row, column, text })),
  );
  const last =
    sheet.table.rows.filter(({ number }) => !remove.includes(number)).at(-1) ?? sheet.table.header;
  const splices = [
    ...setCells(sheet, cells),
    ...addRows(
      sheet,
      last.number,
      add.map((values) => new Map(placed(values))),
    ),
    ...removeRows(sheet, remove),
  ];
  workspace = await keepDates(workspace, await spliced(workspace, splices), (row) =>
    remove.includes(row) ? undefined : renumber(row),
  );
  if (workspace.settings.onlyListed) {
    // A row that was short before this edit may be damaged, so its dog stays kept back.
    const damaged = before.sheet ? shortRows(before.sheet, before.settings) : [];
    const staying = damaged.filter(({ number }) => !remove.includes(number) && !set.has(number));
    workspace = await withStateCells(
      workspace,
      staying.map(({ number }) => renumber(number)),
    );
  }
  return { workspace, renumber, firstAdded: renumber(last.number) + 1 };
}

/** Adds rows by their columns' headings, private ones too. It adds any column that is missing. */
export async function addWholeRows(
  before: Workspace,
  rows: WholeRow[],
): Promise<Omit<EditedRows, 'renumber'>> {
  if (rows.length === 0) return { workspace: before, firstAdded: Infinity };
  const workspace = await withHeader(before);
  const sheet = sheetOf(workspace);
  const { header } = sheet.table;
  const headings = [...header.cells];
  const placed = rows.map((row) => {
    const cells = new Map<number, string>();
    for (const [heading, text] of row) {
      // Two columns may have the same heading.
      const column = headings.findIndex((own, index) => own === heading && !cells.has(index));
      cells.set(column < 0 ? headings.push(heading) - 1 : column, withoutGuard(text));
    }
    return cells;
  });
  const headingCells = headings.map((text, column) => ({ row: header.number, column, text }));
  const wider = await spliced(workspace, setCells(sheet, headingCells.slice(header.cells.length)));
  const last = (sheet.table.rows.at(-1) ?? header).number;
  const longer = await spliced(wider, addRows(sheetOf(wider), last, placed));
  return { workspace: await keepDates(wider, longer, (row) => row), firstAdded: last + 1 };
}

/** `row` is the row's number, and `column` an index into the header. */
interface CellText {
  row: number;
  column: number;
  text: string;
}

type Source = Pick<Sheet, 'source' | 'table'>;

/**
 * Text that a spreadsheet would run as a formula, and that so gets a guarding apostrophe. Text that
 * is guarded already gets another, because reading takes one off.
 */
const FORMULA = /^'*[-=+@]/;
/**
 * Every common delimiter is quoted, since a spreadsheet in another country may split at a different
 * one.
 */
const NEEDS_QUOTES = /[",;\t|\r\n]/;
const LINE_END = /^(\r\r\n|\r\n?|\n)/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function toCell(text: string, delimiter: string, isQuoted = false): string {
  return isQuoted || NEEDS_QUOTES.test(text) || text.includes(delimiter)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}

const startOf = ({ spans }: TableRow): number => spans[0]?.[0] ?? 0;
const endOf = ({ spans }: TableRow): number => spans.at(-1)?.[1] ?? 0;
const lineEndAt = (text: string, at: number): string =>
  LINE_END.exec(text.slice(at, at + 3))?.[0] ?? '';
const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });

/** How this sheet ends its lines and quotes its cells. */
interface CsvStyle {
  lineEnd: string;
  isQuoted: (start: number, end: number) => boolean;
  write: (value: string, isQuoted?: boolean) => string;
}

function styleOf({ source: { text }, table: { header, delimiter } }: Source): CsvStyle {
  const isQuoted = (start: number, end: number): boolean =>
    /^\s*".*"\s*$/s.test(text.slice(start, end));
  const quotesAll = header.spans.length > 0 && header.spans.every((span) => isQuoted(...span));
  return {
    isQuoted,
    lineEnd: lineEndAt(text, endOf(header)) || lineEndAt(text, text.search(/[\r\n]/)) || '\n',
    write: (value, quoted = quotesAll) => toCell(guardFormula(value), delimiter, quoted),
  };
}

function rowNumbered({ table }: Source, number: number): TableRow {
  const row = [table.header, ...table.rows].find((row) => row.number === number);
  if (!row) throw new Error(`The sheet has no row ${number}.`);
  return row;
}

/** Replaces cells. A row that is too short is padded with empty cells up to the new one. */
function setCells(sheet: Source, cells: CellText[]): Splice[] {
  const { write, isQuoted } = styleOf(sheet);
  return [...groupBy(cells, ({ row }) => row)].flatMap(([number, edits]) => {
    const row = rowNumbered(sheet, number);
    const splices: Splice[] = [];
    const beyond: string[] = [];
    for (const { column, text } of edits) {
      if (guardFormula(text) === (row.cells[column] ?? '')) continue;
      const span = row.spans[column];
      if (span)
        splices.push({ start: span[0], end: span[1], text: write(text, isQuoted(...span)) });
      else beyond[column - row.spans.length] = write(text);
    }
    const tail = Array.from(beyond, (cell = '') => sheet.table.delimiter + cell).join('');
    return tail ? [...splices, insertion(endOf(row), tail)] : splices;
  });
}

function removeRows(sheet: Source, numbers: number[]): Splice[] {
  return numbers.map((number) => {
    const row = rowNumbered(sheet, number);
    const end = endOf(row);
    return { start: startOf(row), end: end + lineEndAt(sheet.source.text, end).length, text: '' };
  });
}

/**
 * Inserts rows directly below the row numbered `after`, so that the end of the file stays as it is.
 */
function addRows(sheet: Source, after: number, rows: Map<number, string>[]): Splice[] {
  const { write, lineEnd } = styleOf(sheet);
  const { header, delimiter } = sheet.table;
  const lines = rows.map(
    (cells) =>
      lineEnd + header.cells.map((_, column) => write(cells.get(column) ?? '')).join(delimiter),
  );
  return lines.length > 0 ? [insertion(endOf(rowNumbered(sheet, after)), lines.join(''))] : [];
}

/** Writes the header of an empty sheet. */
function addHeader(sheet: Source, headings: string[]): Splice[] {
  const { write, lineEnd } = styleOf(sheet);
  const { text } = sheet.source;
  const end = text.endsWith('\x1A') ? text.length - 1 : text.length;
  const opening = /(^\uFEFF?|[\r\n])$/.test(text.slice(0, end)) ? '' : lineEnd;
  return [
    insertion(
      end,
      opening + headings.map((heading) => write(heading)).join(sheet.table.delimiter) + lineEnd,
    ),
  ];
}
