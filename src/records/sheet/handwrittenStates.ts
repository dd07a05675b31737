// A home-made sheet often has no column for the status. Its keeper writes the state beside a name,
// "Rex (adopted)", or moves the row below a line that says "ADOPTED". This finds both.

import { keepsBack } from '../values/state';
import { keysOf } from '../vocabulary/phrases';
import type { ReadingContext } from './context';
import type { Heading } from './findings';
import { filledCells, type Table, type TableRow } from './parseTable';
import { mentionReader, type RowStray } from './unreadStates';

const NAME_BREAK = /\s[-–—]|[-–—]\s|[()[\]*:,!]/;

const isInCapitals = (text: string): boolean => /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);

/** The adoptions and deaths that are noted in the column of names. */
export function statesInNames(
  rows: TableRow[],
  { column, heading }: Heading,
  context: ReadingContext,
): RowStray[] {
  const readMention = mentionReader(context);
  const isBare = (text: string, standing: string): boolean => {
    const mention = readMention(text);
    return mention?.standing === standing && mention.isBare;
  };
  return rows.flatMap(({ number: row, cells }): RowStray[] => {
    const text = cells[column] ?? '';
    if (!/\P{L}/u.test(text)) return [];
    const [first = '', ...remarks] = text.split(NAME_BREAK).filter((part) => part.trim());
    const lastWord = / (\S+)$/.exec(first.trim())?.[1];
    if (lastWord && isInCapitals(lastWord) && !isInCapitals(first)) remarks.push(lastWord);
    // The first part may be the name itself, and a dog may be called Rip.
    const death = remarks.find((remark) => isBare(remark, 'dead'));
    const note =
      death ?? [first, lastWord ?? '', ...remarks].find((part) => isBare(part, 'adopted'));
    if (!note) return [];
    const plainName = text
      .replace(note, '')
      .split(NAME_BREAK)
      .map((part) => part.trim())
      .find((part) => /\p{L}/u.test(part));
    const standing = death ? 'dead' : 'adopted';
    return [{ row, column, heading, text, standing, plainName, isFallback: true }];
  });
}

/**
 * Gives each row below a title such as "Adopted dogs" that state, as far as the next title. A title
 * is alone in its row, in one of `columns`.
 */
export function statesOfSections(
  { header, rows }: Table,
  columns: Heading[],
  context: ReadingContext,
): RowStray[] {
  if (filledCells(header).length < 2) return [];
  const readMention = mentionReader(context);
  const everyday = keysOf(context.vocabulary.states.everyday ?? '');
  const strays: RowStray[] = [];
  let section: Omit<RowStray, 'row'> | undefined;
  for (const row of rows) {
    const place = columns.find(({ column }) => row.cells[column]);
    const text = place && filledCells(row).length === 1 ? (row.cells[place.column] ?? '') : '';
    const mention = readMention(text);
    // One short word may be the name of a dog of which nothing else is known yet.
    if (place && mention?.isBare && (text.length > 4 || isInCapitals(text))) {
      const { standing, key } = mention;
      const { column, heading } = place;
      const isTelling = keepsBack(standing) && !everyday.has(key);
      section = isTelling ? { column, heading, text, standing, isFallback: true } : undefined;
    } else if (section) strays.push({ ...section, row: row.number, isSection: true });
  }
  return strays;
}
