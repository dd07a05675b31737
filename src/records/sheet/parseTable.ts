// Splits a CSV text or a workbook's tab into a header and the rows below it.

import { columnKey, specOf } from '../../catalog/fields';
import { MAX_SHEET_CELLS, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS } from '../limits';
import { cleanText } from '../text';
import type { ReadingContext } from './context';
import { UnusableSheet, type FoundInSheet } from './findings';
import type { Tab } from './readWorkbook';
import { tabScore } from './tabs';

export interface TableRow {
  /** From 1, as a spreadsheet counts it. */
  number: number;
  cells: string[];
  /** Where each cell lies in the text, with its quotation marks and the spaces round it. */
  spans: Span[];
}

type Span = [start: number, end: number];

interface Split {
  rows: TableRow[];
  /** The first row whose quotation marks do not pair up. Reading stopped there. */
  brokenRow?: number;
}

interface Cell {
  value: string;
  end: number;
}

/** Some Windows programs double the carriage return. */
const LINE_END = /\r\r\n|\r\n?|\n/y;

function cellReader(text: string, delimiter: string): (start: number) => Cell | undefined {
  const endsCell = (at: number): boolean =>
    at >= text.length || text[at] === delimiter || text[at] === '\n' || text[at] === '\r';
  const skipSpaces = (from: number): number => {
    let at = from;
    while (!endsCell(at) && /\s/.test(text.charAt(at))) at++;
    return at;
  };
  const asTyped = (start: number, from: number): Cell => {
    let end = from;
    while (!endsCell(end)) end++;
    return { value: text.slice(start, end), end };
  };

  return (start) => {
    const opening = skipSpaces(start);
    if (text[opening] !== '"') return asTyped(start, opening);
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    if (closing < 0) return undefined;
    const inside = text.slice(opening + 1, closing);
    const end = skipSpaces(closing + 1);
    if (endsCell(end)) return { value: inside.replaceAll('""', '"'), end };
    // A stray quotation mark is harmless within a line. Across lines it may have swallowed a row.
    return /[\r\n]/.test(inside) ? undefined : asTyped(start, end);
  };
}

/**
 * Reads CSV from the offset `from`. Ours, since edits need each cell's offsets, which no library
 * gives. Empty rows are counted and not kept.
 */
export function splitRows(text: string, delimiter: string, from = 0, maxRows = Infinity): Split {
  const readCell = cellReader(text, delimiter);
  const rows: TableRow[] = [];
  let at = from;
  for (let number = 1; at < text.length && rows.length < maxRows; number++) {
    // A quick way past an empty line, since a file may have millions.
    if (text[at] === '\n' || text.startsWith('\r\n', at)) {
      at += text[at] === '\n' ? 1 : 2;
      continue;
    }
    const row: TableRow = { number, cells: [], spans: [] };
    do {
      const cell = readCell(at);
      if (!cell) return { rows, brokenRow: row.number };
      row.cells.push(cell.value && cleanText(cell.value.replaceAll('\r\r\n', '\n')));
      row.spans.push([at, cell.end]);
      if (row.cells.length > MAX_SHEET_COLUMNS)
        throw new UnusableSheet({ kind: 'too-many-columns', row: number });
      at = cell.end + 1;
    } while (text[at - 1] === delimiter);
    if (row.cells.some(Boolean)) rows.push(row);
    LINE_END.lastIndex = at - 1;
    if (LINE_END.test(text)) at = LINE_END.lastIndex;
  }
  return { rows };
}

export interface Table {
  delimiter: string;
  /** In an empty sheet it has no cells, and the number 0. */
  header: TableRow;
  /** The rows below the header that hold anything. */
  rows: TableRow[];
  /** Copies of the header further down, as an export has on each page. They are not in `rows`. */
  repeatedHeaders: TableRow[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_TO_FIND_HEADER = 50;
/** A first line such as "sep=;", by which Excel names the delimiter. */
const DECLARATION = /^\uFEFF*"?sep=(.)"?[,;\t ]*(?:\r\r\n|\r\n?|\n)/i;

export const filledCells = ({ cells }: TableRow): string[] => cells.filter(Boolean);

/** The first item with the highest score, or nothing if all score 0. */
function best<Item>(items: Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(1, ...scores))];
}

/** How many columns a row would name as the header. It is 0 unless one of them identifies a dog. */
function headerScore({ cells }: TableRow, { columnNamedBy }: ReadingContext): number {
  const names = new Set(cells.map(columnNamedBy).filter(Boolean));
  return [...names].some((name) => specOf(name)?.role === 'identity') ? names.size : 0;
}

/**
 * The header is the row that names the most columns, since a title may stand above it. But if a whole
 * table stands above that row, its header is taken, so that the second table is noticed.
 */
function findHeader(rows: TableRow[], context: ReadingContext): TableRow | undefined {
  const top = rows.slice(0, ROWS_TO_FIND_HEADER);
  const likeliest = best(top, (row) => headerScore(row, context));
  if (!likeliest) return undefined;
  const isEarlierHeader = (row: TableRow, index: number): boolean =>
    row.number + 1 < likeliest.number &&
    headerScore(row, context) >= 2 &&
    headerScore(row, context) > filledCells(row).length / 2 &&
    top[index + 1]?.number === row.number + 1 &&
    filledCells(top[index + 1] ?? row).length >= 2;
  return top.find(isEarlierHeader) ?? likeliest;
}

function noHeader(rows: TableRow[]): UnusableSheet {
  const widest = best(rows.slice(0, ROWS_TO_FIND_HEADER), (row) => filledCells(row).length);
  return new UnusableSheet({ kind: 'no-header', headings: widest ? filledCells(widest) : [] });
}

function toTable(delimiter: string, header: TableRow, allRows: TableRow[]): Table {
  const headerKeys = header.cells.map(columnKey);
  const table: Table = { delimiter, header, rows: [], repeatedHeaders: [] };
  const below = allRows.filter(({ number }) => number > header.number);
  if (below.length > MAX_SHEET_ROWS) throw new UnusableSheet({ kind: 'too-many-rows' });
  if (below.length * header.cells.length > MAX_SHEET_CELLS)
    throw new UnusableSheet({ kind: 'too-many-cells' });
  for (const row of below) {
    const isRepeat = headerKeys.every((key, column) => columnKey(row.cells[column] ?? '') === key);
    (isRepeat ? table.repeatedHeaders : table.rows).push(row);
  }
  return table;
}

function emptyTable(delimiter = ','): Table {
  return toTable(delimiter, { number: 0, cells: [], spans: [] }, []);
}

/** The delimiter is the one that gives the best header. */
export function parseTable(source: string, context: ReadingContext): Table {
  // Old Windows tools end a file with Ctrl-Z.
  const text = source.endsWith('\x1A') ? source.slice(0, -1) : source;
  const [declaration = '', declared] = DECLARATION.exec(text) ?? [];
  const from = declaration.length;
  if (!/[^\s,;"]/.test(text.slice(from))) return emptyTable(declared);

  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    top: splitRows(text, delimiter, from, ROWS_TO_FIND_HEADER).rows,
  }));
  const reading = best(readings, ({ top }) =>
    Math.max(0, ...top.map((row) => headerScore(row, context))),
  );
  const header = reading && findHeader(reading.top, context);
  if (!header)
    throw noHeader(best(readings, ({ top }) => top.flatMap(filledCells).length)?.top ?? []);

  const { delimiter } = reading;
  // One row past the limit is enough to refuse the sheet.
  const { rows, brokenRow } = splitRows(
    text,
    delimiter,
    from,
    ROWS_TO_FIND_HEADER + MAX_SHEET_ROWS + 1,
  );
  if (brokenRow) throw new UnusableSheet({ kind: 'open-quote', row: brokenRow });
  return toTable(delimiter, header, rows);
}

/** One tab is read: the first of those that seem most to be about the dogs. */
export function workbookTable(
  all: Tab[],
  context: ReadingContext,
  found: FoundInSheet,
): { table: Table; grid: string[][] } {
  const tabs = all
    .filter(({ grid }) => grid.some((cells) => cells.some(Boolean)))
    .map(({ name, grid }) => {
      const rows = grid.flatMap((cells, index) =>
        cells.some(Boolean) ? { number: index + 1, cells, spans: [] } : [],
      );
      return { name, grid, rows, header: findHeader(rows, context) };
    });
  if (!tabs[0]) return { table: emptyTable(), grid: [] };

  const chosen = best(tabs, ({ name, header }) =>
    header ? tabScore(name, header.cells, context) : 0,
  );
  if (!chosen?.header) throw noHeader(tabs[0].rows);
  const { name, grid, rows, header } = chosen;
  const others = tabs.filter((tab) => tab !== chosen).map((tab) => tab.name);
  if (others.length > 0) found({ kind: 'tabs-unread', tab: name, others });
  return { table: toTable(',', header, rows), grid };
}
