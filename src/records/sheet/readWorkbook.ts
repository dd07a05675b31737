// Reads an .xlsx file. It is loaded only when needed, since its libraries are large.

import { decodeHTMLStrict } from 'entities/decode';
import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { MAX_SHEET_CELLS, MAX_SHEET_MEGABYTES, MEGABYTE } from '../limits';
import { cleanText, decodeText } from '../text';
import { UnusableSheet } from './findings';

export interface Tab {
  name: string;
  /** Every row, from the first. A date is YYYY-MM-DD. */
  grid: string[][];
}

const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'](?:[^<>]*[^/<>])?>/g;

/** Refuses a zip bomb. fflate never inflates a part past its declared size, so the sum is a true limit. */
function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      if (size > MAX_SHEET_MEGABYTES * MEGABYTE)
        throw new UnusableSheet({ kind: 'workbook-too-large' });
      return /\.(xml|rels)$/.test(name);
    },
  });
}

function checkExtent(xml: string): void {
  let [width, height] = [0, 0];
  for (const [, letters = '', row] of xml.matchAll(FILLED_CELL)) {
    const column = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
    [width, height] = [Math.max(width, column), Math.max(height, Number(row))];
  }
  if (width * height > MAX_SHEET_CELLS) throw new UnusableSheet({ kind: 'workbook-too-large' });
}

/** The library does not tell which tabs are hidden. */
function hiddenTabs(xml: string): string[] {
  return (xml.match(/<(\w+:)?sheet\s[^<>]*>/g) ?? [])
    .filter((tab) => /\sstate=["'](very)?hidden/i.test(tab))
    .map((tab) => decodeHTMLStrict(/\sname=(["'])(.*?)\1/.exec(tab)?.[2] ?? ''));
}

function toText(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '' : value.toISOString().slice(0, 10);
  // A spreadsheet shows 15 digits, which hides the 0.30000000000000004 that it stores.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  return typeof value === 'string' ? cleanText(value) : '';
}

/** The tabs that are not hidden. */
export async function readWorkbook(bytes: Uint8Array): Promise<Tab[]> {
  try {
    const parts = unpack(bytes);
    const texts = Object.values(parts).map((part) => decodeText(part, 'utf-8'));
    texts.forEach(checkExtent);
    const hidden = texts.flatMap(hiddenTabs);
    // Packed again without compression: the library then gets only what was counted, and starts no thread.
    const tabs = await readXlsxFile(new Blob([zipSync(parts, { level: 0 }).slice()]));
    return tabs
      .filter(({ sheet }) => !hidden.includes(sheet))
      .map(({ sheet, data }) => ({ name: sheet, grid: data.map((row) => row.map(toText)) }));
  } catch (error) {
    throw error instanceof UnusableSheet
      ? error
      : new UnusableSheet({ kind: 'workbook-unreadable' });
  }
}
