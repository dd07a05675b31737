// What `onlyListed` looks for in a sheet: signs that it was cut short, or that a status is mistyped.

import { distance } from 'fastest-levenshtein';
import { specOf } from '../../catalog/fields';
import { hasPhotoExtension } from '../folder/fileNames';
import { memoize } from '../memoize';
import type { PhotoFinding } from '../reviewPhotos';
import { vocabularyOf, type RecordSettings } from '../settings';
import type { SheetFinding } from '../sheet/findings';
import type { TableRow } from '../sheet/parseTable';
import type { Sheet } from '../sheet/readSheet';
import { oneLine } from '../text';
import { stateReader } from '../values/state';
import { firstOf, keysOf, phraseKey, wordsOf } from '../vocabulary/phrases';
import type { MatchFinding, RowDoubt } from './findings';

/** Why a sheet cannot say who is hidden. With `onlyListed`, it stops the build. */
export type ListFault =
  | { kind: 'no-sheet' | 'no-rows' }
  | { kind: 'no-state-column'; headings: string[] }
  | { kind: 'cut-short'; row: number };

export function stateColumnsOf({ columns }: Sheet): number[] {
  return [...columns].flatMap(([name, column]) => (specOf(name)?.role === 'state' ? column : []));
}

/** How much of a cell's end is searched for a status that has run into it. */
const MAX_STATUS_LETTERS = 30;

/**
 * The rows of a CSV file that may have lost the cell that gives their state:
 * - The row ends before that cell.
 * - The file ends just after that cell's comma, where it may have been cut.
 * - The row lacks a comma, and a status that hides has moved into the cell before its own.
 * - The row ends early, within its `file`. What is left of that may name a folder of other dogs.
 */
export function shortRows(sheet: Sheet, settings: RecordSettings): TableRow[] {
  if (sheet.grid) return [];
  const { table, source } = sheet;
  const columns = stateColumnsOf(sheet);
  const last = Math.max(-1, ...columns);
  const readState = stateReader({ ...settings, vocabulary: vocabularyOf(settings) });
  const endsInHiding = memoize((end) =>
    [...end].some((_, start) => readState(end.slice(start)) === 'hidden'),
  );
  const isShifted = ({ cells }: TableRow): boolean =>
    cells.length < table.header.cells.length &&
    columns.some(
      (column) =>
        !columns.includes(column - 1) &&
        endsInHiding(cells[column - 1]?.slice(-MAX_STATUS_LETTERS) ?? ''),
    );
  const endsInFile = ({ cells }: TableRow): boolean =>
    cells.length < table.header.cells.length &&
    cells.length - 1 === sheet.columns.get('file') &&
    !hasPhotoExtension(cells.at(-1) ?? '');
  return table.rows.filter(
    (row) =>
      row.spans.length <= last ||
      row.spans[last]?.[0] === source.text.length ||
      isShifted(row) ||
      endsInFile(row),
  );
}

export function listFaultOf(
  sheet: Sheet | undefined,
  settings: RecordSettings,
): ListFault | undefined {
  if (!sheet) return { kind: 'no-sheet' };
  const last = sheet.table.rows.at(-1);
  if (!last) return { kind: 'no-rows' };
  if (stateColumnsOf(sheet).length === 0)
    return { kind: 'no-state-column', headings: sheet.table.header.cells.filter(Boolean) };
  return shortRows(sheet, settings).includes(last)
    ? { kind: 'cut-short', row: last.number }
    : undefined;
}

/** Whether one letter is wrong, missing or added, or two neighbours are swapped. */
function isOneSlipApart(typed: string, meant: string): boolean {
  if (typed === meant || Math.abs(typed.length - meant.length) > 1) return false;
  const at = [...typed].findIndex((letter, index) => letter !== meant[index]);
  const swapped =
    typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return swapped === meant || distance(typed, meant) === 1;
}

/** A shorter word is one slip from too many real ones: "deaf" and "lead" from "dead". */
const MIN_HIDING_LETTERS = 6;
/** A longer cell is a remark, and is searched only at its start. */
const MAX_WORDS = 12;
const MAX_PHRASE_WORDS = 4;

/**
 * Makes the test of whether a status would hide its dog but for one slip of the finger. "Legl hold"
 * reads as pending and "Nt available" as available, because unknown words are passed over.
 */
function slipFinder(settings: RecordSettings): (text: string) => boolean {
  const { statuses = {} } = settings;
  const vocabulary = vocabularyOf(settings);
  const { hidden, dead, unavailable, holdReasons, not } = vocabulary.states;
  const readState = stateReader({ statuses, vocabulary });
  const mapped = new Set(Object.keys(statuses).map(phraseKey));
  const ownHiding = Object.keys(statuses).filter((word) => statuses[word] === 'hidden');
  const hiding = [
    ...keysOf(holdReasons),
    ...[...keysOf(`${hidden},${dead},${unavailable}`), ...ownHiding.map(phraseKey)].filter(
      ({ length }) => length >= MIN_HIDING_LETTERS,
    ),
  ];
  const opening = [...hiding, phraseKey(firstOf(not))];

  const hasSlip = memoize((key): boolean => {
    const words = key.split(' ').slice(0, MAX_WORDS);
    return words.some((_, start) =>
      words.slice(start, start + MAX_PHRASE_WORDS).some((_, more) => {
        const end = start + more + 1;
        const typed = words.slice(start, end).join(' ');
        const hidesAs = (meant: string): boolean =>
          readState([...words.slice(0, start), meant, ...words.slice(end)].join(' ')) === 'hidden';
        // "Now available" is no slip for "Not available".
        const candidates = start === 0 && typed !== 'now' ? opening : hiding;
        return candidates.some((meant) => isOneSlipApart(typed, meant) && hidesAs(meant));
      }),
    );
  });
  return memoize((text) => {
    const state = readState(text);
    if (!state || state === 'hidden' || mapped.has(phraseKey(text))) return false;
    // A shifted cell, such as "Available/rex.jpg", is no status at all.
    return (
      hasPhotoExtension(text) ||
      hasSlip(
        wordsOf(text)
          .filter((word) => !/^\d/.test(word))
          .join(' '),
      )
    );
  });
}

/** The rows whose state cannot be trusted, by number. `findings` are those of reading the sheet. */
export function rowDoubts(
  sheet: Sheet,
  findings: (SheetFinding | MatchFinding | PhotoFinding)[],
  settings: RecordSettings,
): Map<number, RowDoubt> {
  const doubts = new Map<number, RowDoubt>();
  const unknown = (row: number, text: string): void =>
    void doubts.set(row, { reason: 'unknown-status', row, text });

  const [hasSlip, columns] = [slipFinder(settings), stateColumnsOf(sheet)];
  for (const { number, cells } of sheet.table.rows) {
    const text = columns.map((column) => oneLine(cells[column] ?? '')).find(hasSlip);
    if (text) unknown(number, text);
  }
  for (const finding of findings) {
    if (finding.kind === 'statuses-unknown')
      for (const { text, rows } of finding.words) for (const row of rows) unknown(row, text);
    // A stray comma may have cut "Medical hold" down to a hold, which is only pending.
    if (finding.kind === 'row-too-long' || finding.kind === 'status-displaced')
      doubts.set(finding.row, { reason: 'short-row', row: finding.row });
  }
  for (const { number: row } of shortRows(sheet, settings))
    doubts.set(row, { reason: 'short-row', row });
  return doubts;
}
