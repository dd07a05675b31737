// Reads dogs.csv or dogs.xlsx: bytes to a table, the table's headings to fields, and its rows to values.

import type { Release } from '../../catalog/fields';
import type { NamedFile } from '../folder/entries';
import { isLfsPointer } from '../folder/fileKind';
import { MAX_CELL_LENGTH, MAX_SHEET_MEGABYTES, MEGABYTE } from '../limits';
import type { RecordSettings } from '../settings';
import { decodeText } from '../text';
import { newlyPublished, reportColumns } from './columnFindings';
import { chooseColumns, type ColumnChoice, type Columns, type ColumnUse } from './columns';
import { readingContext, type ReadingContext } from './context';
import { decodeSheet, type SheetText } from './decodeSheet';
import { UnusableSheet, type FoundInSheet } from './findings';
import { parseTable, workbookTable, type Table } from './parseTable';
import { readRows, type Row } from './readRows';
import { checkForSecondTable } from './secondTable';

export interface SheetFile {
  name: string;
  bytes: Uint8Array;
}

/** A sheet once it is read. The editor finds a value's cell by its row's `number` and by `columns`. */
export interface Sheet {
  name: string;
  /** The text of a CSV file. For a workbook it is empty. */
  source: SheetText;
  /** Only a workbook has this: every row of the tab that was read, titles too. */
  grid?: string[][];
  /** Every cell, the private ones too. Only `rows` may reach a site. */
  table: Table;
  columns: Columns;
  /** More on each of `columns`: how it was found, and whether its yes means no. */
  uses: Map<string, ColumnUse>;
  /** The published columns that an earlier release did not publish. `upgrade` asks about them. */
  newlyPublished: (release: Release) => ColumnUse[];
  rows: Row[];
  /** Titles such as "ADOPTED" give the rows below them a state, and would give it to a new row. */
  hasSections: boolean;
  /** The numbers of the rows that may be a second table's header, or may be a dog's. */
  headersInDoubt: number[];
}

/** The first bytes of a zip archive (.xlsx, .ods, .numbers) and of an old .xls, renamed to dogs.csv. */
const WORKBOOK_SIGNATURES = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
];

function isSheetName(name: string): boolean {
  return name.toLowerCase() === 'dogs.csv';
}

export function isWorkbookName(name: string): boolean {
  return name.toLowerCase() === 'dogs.xlsx';
}

/** The files that claim to be the sheet: `dogs.csv` in any case, or failing that `dogs.xlsx`. */
export function sheetsAmong<File extends NamedFile>(files: File[]): File[] {
  const texts = files.filter(({ name }) => isSheetName(name));
  return texts.length > 0 ? texts : files.filter(({ name }) => isWorkbookName(name));
}

async function readTable(
  { name, bytes }: SheetFile,
  context: ReadingContext,
  found: FoundInSheet,
): Promise<Pick<Sheet, 'source' | 'table' | 'grid'>> {
  if (bytes.length > (context.settings.maxSheetMegabytes ?? MAX_SHEET_MEGABYTES) * MEGABYTE)
    throw new UnusableSheet({ kind: 'sheet-too-large' });
  if (isLfsPointer(decodeText(bytes.subarray(0, 100), 'utf-8')))
    throw new UnusableSheet({ kind: 'sheet-is-pointer' });
  if (isWorkbookName(name)) {
    const { readWorkbook } = await import('./readWorkbook');
    const tab = workbookTable(await readWorkbook(bytes), context, found);
    return { ...tab, source: { text: '', encoding: 'utf-8' } };
  }
  if (WORKBOOK_SIGNATURES.some((start) => start.every((byte, index) => bytes[index] === byte)))
    throw new UnusableSheet({ kind: 'sheet-is-workbook' });
  const source = decodeSheet(bytes, found, context.settings.lang);
  return { source, table: parseTable(source.text, context) };
}

function checkCellLengths({ rows }: Table, choice: ColumnChoice): void {
  const read = [
    ...choice.fields.values(),
    ...choice.facts,
    ...choice.otherIds,
    ...choice.otherStates,
  ];
  for (const { column, heading } of read) {
    const row = rows.find(({ cells }) => (cells[column]?.length ?? 0) > MAX_CELL_LENGTH);
    if (row) throw new UnusableSheet({ kind: 'cell-too-long', row: row.number, heading });
  }
}

export async function readSheet(
  file: SheetFile,
  settings: RecordSettings,
  found: FoundInSheet,
): Promise<Sheet> {
  const context = readingContext(settings);
  const { source, table, grid } = await readTable(file, context, found);
  const choice = chooseColumns(table, context);
  checkCellLengths(table, choice);
  const headersInDoubt = checkForSecondTable(table, choice, context);
  reportColumns(choice, settings, Boolean(grid), found);
  const uses = new Map([...choice.facts, ...choice.fields.values()].map((use) => [use.name, use]));
  return {
    name: file.name,
    source,
    grid,
    table,
    columns: new Map([...uses].map(([name, { column }]) => [name, column])),
    uses,
    newlyPublished: (release) => newlyPublished(choice, settings, release),
    rows: await readRows(table, choice, context, found),
    hasSections: [...choice.strayStates.values()].flat().some(({ isSection }) => isSection),
    headersInDoubt,
  };
}
