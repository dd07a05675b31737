import { POINTER_ADVICE } from '../../../records/folder/fileKind';
import {
  MAX_CELL_LENGTH,
  MAX_SHEET_CELLS,
  MAX_SHEET_COLUMNS,
  MAX_SHEET_MEGABYTES,
  MAX_SHEET_ROWS,
} from '../../../records/limits';
import type {
  Heading,
  SheetFault,
  SheetFinding,
  UnknownStatus,
} from '../../../records/sheet/findings';
import { quoted } from '../../../records/text';
import { count, Problem } from '../../../report';
import type { Teller, Wording } from './wording';

type CellFinding = Extract<SheetFinding, { field: string; text: string }>;

function warnOfCell({ row, field, text }: CellFinding, teller: Teller, fault: string): void {
  teller.warn(`${teller.sheet(row)}: the ${field} ${quoted(text)} ${fault}`);
}

const MAX_NAMED = 20;

function firstFew(names: string[]): string {
  const rest = names.length - MAX_NAMED;
  return [...names.slice(0, MAX_NAMED), ...(rest > 0 ? [`and ${count(rest, 'other')}`] : [])].join(
    ', ',
  );
}

function withRows(words: UnknownStatus[]): string {
  return firstFew(
    words.map(({ text, rows }) => {
      const more = rows.length > 1 ? ` and ${rows.length - 1} more` : '';
      return `${quoted(text)} (row ${rows[0]}${more})`;
    }),
  );
}

function listed(columns: Heading[]): string {
  return columns
    .map(({ heading, column }) => (heading ? quoted(heading) : `column ${column + 1}`))
    .join(', ');
}

/** A setting on a line of its own, to paste into dogville.json. */
function toPaste(key: string, value: Record<string, string | null>): string {
  return `\n  "${key}": ${JSON.stringify(value, null, 1).replace(/\n */g, ' ')}`;
}

export const sheetWording: Wording<SheetFinding> = {
  'encoding-assumed': ({ encoding, sample }, { note, sheet }) =>
    note(
      `${sheet()} has letters that were read as ${encoding.replace(/^w/, 'W')}. If ${quoted(sample)} looks wrong, save the sheet as "CSV UTF-8".`,
    ),

  'heading-twice': ({ heading }, { warn, sheet }) =>
    warn(`${sheet()}: two columns are headed ${quoted(heading)}. The first is used.`),

  'columns-unpublished': ({ columns }, { warn, sheet }) =>
    warn(
      `${sheet()}: these columns were not published: ${listed(columns)}. To show one, add it to "moreFacts" in dogville.json.`,
    ),

  'columns-read': ({ guesses, published }, { note, sheet }) => {
    const meanings = guesses.map(({ heading, name }) => `${quoted(heading)} as ${name}`).join(', ');
    note(
      `${sheet()}: ${meanings && `guessed ${meanings}. `}These columns are published: ${listed(published) || 'none'}. ` +
        'To change a column, or to keep it back with null, use "columns" in dogville.json.',
    );
    if (guesses.some(({ name }) => name === 'animal id')) {
      note(
        `If ${sheet()} is a shelter system's export, saving the next one over it would undo what volunteers changed. "dogville import" merges the two instead.`,
      );
    }
  },

  'columns-offered': ({ columns, setting }, { note, sheet }) =>
    note(
      `${sheet()}: if ${listed(columns)} may be shown to visitors, put this in dogville.json:${toPaste('columns', setting)}`,
    ),

  'columns-may-be-personal': ({ columns, setting }, { warn, sheet }) =>
    warn(
      `${sheet()} may be about people too, so these columns were not used: ${listed(columns)}. If they are about the dog, put this in dogville.json:${toPaste('columns', setting)}`,
    ),

  'mapped-heading-missing': ({ name, heading, candidates }, { warn, sheet }) =>
    warn(
      `${sheet()} has no column headed ${quoted(heading)}, which "columns" in dogville.json gives for "${name}". Its headings are: ${candidates.map(quoted).join(', ')}.`,
    ),

  'sheet-empty': (_, { note, sheet }) =>
    note(`${sheet()} is empty, so it hides no dog. If an export failed, make it again.`),

  'tabs-unread': ({ tab, others }, { note, sheet }) =>
    note(
      `${sheet()}: only the tab ${quoted(tab)} is read, and not ${others.map(quoted).join(', ')}. To choose another, name it Dogs.`,
    ),

  'statuses-unknown': ({ words }, { warn, sheet }) => {
    warn(
      `${sheet()}: these statuses are not known, so they leave a dog available: ${withRows(words)}. ` +
        'Map each to available, pending, adopted or hidden in dogville.json, like this:' +
        toPaste('statuses', { [words[0]?.text ?? '']: 'available' }),
    );
  },

  'outcomes-unknown': ({ words }, { warn, sheet }) =>
    warn(
      `${sheet()}: these dogs seem to have left, so they are kept back: ${withRows(words)}. ` +
        'Give each a status, or map its outcome under "statuses" in dogville.json.',
    ),

  'states-conflict': ({ dogs }, { warn, sheet }) =>
    warn(
      `${sheet()} gives these dogs two states, so each has the stricter one: ${firstFew(dogs.map(({ name, row }) => `${quoted(name)} (row ${row})`))}. Take out the one that is no longer true.`,
    ),

  'states-in-other-column': ({ words, isKeptBack, isSection, ...column }, { warn, sheet }) =>
    warn(
      (isSection
        ? `${sheet()}: a title above these rows gives their state: ${withRows(words)}. `
        : `${sheet()}: ${listed([column])} says ${withRows(words)}. `) +
        (isKeptBack
          ? 'Those dogs are not offered. If that is wrong, reword the cell, or put "columns": { "outcome": null } in dogville.json.'
          : 'Those dogs are still offered. If it is about the dog, give it a status such as Deceased.'),
    ),

  'births-unlikely': ({ words }, { warn, sheet }) =>
    warn(
      `${sheet()}: check these birth dates, which are long ago or years after the sheet's other dates: ${withRows(words)}. One before 1971 is not shown.`,
    ),

  'status-displaced': ({ row }, { warn, sheet }) =>
    warn(
      `${sheet(row)}: its cells seem to have slipped to the right, so the dog is not offered and the other cells were left out. Put quotation marks round a cell with a comma in it.`,
    ),

  'no-partner': ({ row, text, candidates }, { warn, sheet }) => {
    const cause =
      candidates.length > 0 ? `could be ${candidates.join(' or ')}` : 'is no other dog on the site';
    warn(
      `${sheet(row)}: the bonded friend ${quoted(text)} ${cause}, so it is not shown. Write its name or its id.`,
    );
  },

  'maybe-second-table': ({ row, headerRow }, { warn, sheet }) =>
    warn(
      `${sheet(row)}: if these are the headings of a second table, move it to another file. The rows below are published under the headings of row ${headerRow}, and could show something private.`,
    ),

  'row-too-long': ({ row }, { warn, sheet }) =>
    warn(
      `${sheet(row)}: it has more cells than the header, and was left out. Put quotation marks round a cell with a comma in it, or add the missing heading.`,
    ),

  'not-a-date': (cell, teller) =>
    warnOfCell(cell, teller, 'is not a date. Write it like 2026-03-14.'),

  'day-or-month-first': (cell, teller) =>
    warnOfCell(
      cell,
      teller,
      `could be day first or month first, and the column does not settle it. Write ${cell.candidates.join(' or ')}.`,
    ),

  'not-an-answer': (cell, teller) =>
    warnOfCell(cell, teller, 'is not yes, no or unknown, so it counts as not known.'),

  'not-a-video': (cell, teller) =>
    warnOfCell(cell, teller, 'was left out. Give an address on YouTube or Vimeo.'),

  'not-a-focus': (cell, teller) =>
    warnOfCell(cell, teller, 'is not top, bottom, left, right or centre.'),

  'not-a-link': (cell, teller) =>
    warnOfCell(
      cell,
      teller,
      'was left out. Give an e-mail address, or start it with https://, www., mailto: or tel:.',
    ),
};

const inDigits = (limit: number): string => limit.toLocaleString('en');
const quotedList = (headings: string[]): string => headings.map(quoted).join(', ');

function describeFault(fault: SheetFault, sheet: string): string {
  switch (fault.kind) {
    case 'sheet-too-large':
      return `${sheet} cannot be read: it is over the limit of ${MAX_SHEET_MEGABYTES} MB. Remove unused rows.`;
    case 'too-many-rows':
      return `${sheet} cannot be read: it is over the limit of ${inDigits(MAX_SHEET_ROWS)} rows. Remove the animals that left long ago, with their photos.`;
    case 'too-many-cells':
      return `${sheet} cannot be read: its rows times its columns are over the limit of ${inDigits(MAX_SHEET_CELLS)} cells. Remove unused columns.`;
    case 'too-many-columns':
      return `${sheet}, row ${fault.row}: it is over the limit of ${inDigits(MAX_SHEET_COLUMNS)} columns. Remove unused columns.`;
    case 'cell-too-long':
      return `${sheet}, row ${fault.row}: the cell under ${quoted(fault.heading)} is over the limit of ${inDigits(MAX_CELL_LENGTH)} characters. Shorten it.`;
    case 'sheet-is-pointer':
      return `${sheet} cannot be read: ${POINTER_ADVICE}`;
    case 'sheet-is-workbook':
      return `${sheet} cannot be read: it is a workbook under another name. Open it, and save it as "CSV UTF-8".`;
    case 'workbook-too-large':
      return `${sheet} cannot be read: unpacked, it is over the limit of ${MAX_SHEET_MEGABYTES} MB. Remove unused tabs, rows and pictures, or save it as "CSV UTF-8" under the name dogs.csv.`;
    case 'workbook-unreadable':
      return `${sheet} cannot be read: it is damaged, has a password or is not an .xlsx workbook. Open it, and save it as "CSV UTF-8" under the name dogs.csv.`;
    case 'no-header':
      return (
        `${sheet} has no column headed "file" or "name", so no row can find its photo. Its headings seem to be: ${quotedList(fault.headings)}.\n` +
        'Add headings above the first dog, or say in dogville.json which one holds the name: "columns": { "name": "HEADING" }'
      );
    case 'needed-column-missing':
      return `${sheet} has no column headed ${quoted(fault.heading)}, which "columns" in dogville.json gives for "${fault.name}". Without it, hidden dogs would be published. Its headings are: ${quotedList(fault.headings)}.`;
    case 'second-table':
      return `${sheet}, row ${fault.row}: a second table seems to start here. Read under the headings of row ${fault.headerRow}, its cells could publish something private. Make the two tables one, or move this one to another file. If the row is a dog's, take out any empty row above it.`;
    case 'open-quote':
      return `${sheet}, row ${fault.row}: a quotation mark opens a cell and does not close it. Close it, and double any mark inside the cell ("").`;
  }
}

/** `sheet` is the file as the owner would type it. */
export function sheetProblem(fault: SheetFault, sheet: string): Problem {
  return new Problem(describeFault(fault, sheet));
}
