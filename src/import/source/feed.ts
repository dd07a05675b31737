// A known system's feed is turned into a sheet of its public members, and is then read like any other.

import type { Field } from '../../catalog/fields';
import { toCell } from '../../records/edit/editRows';
import type { SheetFile } from '../../records/sheet/readSheet';

/** One animal as a feed gives it. */
export type Entry = Record<string, unknown>;

/** What a source answered. */
export interface Answer {
  file: SheetFile;
  /** Only a known system's feed has this. */
  feed?: { system: string; columns: Record<string, string>; photos: string[] };
}

export interface FeedFormat {
  system: string;
  /** For each field, the member that it comes from, and its cell if that is not the member's text. */
  columns: Partial<Record<Field, [member: string, cell?: (entry: Entry) => string]>>;
  photos: [member: string, cell: (entry: Entry) => string];
}

export function isEntry(value: unknown): value is Entry {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

/** Empty for 0, which systems write where there is no fee or weight. */
export function amountOf(number: number, unit = ''): string {
  return number > 0 ? `${Number(number.toFixed(2))}${unit}` : '';
}

export function toAnswer({ system, columns, photos }: FeedFormat, entries: Entry[]): Answer {
  const all = [...Object.values(columns), photos];
  const rows = entries.map((entry) =>
    all.map(([member, cell]) => (cell ? cell(entry) : textOf(entry[member]))),
  );
  const lines = [all.map(([member]) => member), ...rows].map(
    (cells) => `${cells.map((cell) => toCell(cell, ',')).join(',')}\n`,
  );
  const headings = Object.entries(columns).map(([field, [member]]) => [field, member] as const);
  return {
    file: { name: 'dogs.csv', bytes: new TextEncoder().encode(lines.join('')) },
    feed: { system, columns: Object.fromEntries(headings), photos: [photos[0]] },
  };
}
