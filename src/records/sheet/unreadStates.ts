// A shelter's system may keep its outcomes under any heading: "OperationType", "Record_Type". This
// looks for states in the columns that no heading marks as such, so that none is passed over.

import { memoize } from '../memoize';
import { keepsBack, statusWords, type Standing } from '../values/state';
import { keysOf, phraseKey, wordsOf } from '../vocabulary/phrases';
import type { ReadingContext } from './context';
import type { Heading } from './findings';
import type { TableRow } from './parseTable';

/** A cell that names a state. */
interface Mention {
  standing: Standing;
  /** It says nothing else: "Dead Dog", but not "dead tooth removed". */
  isBare: boolean;
  /** It starts with an adoption or a death, and says when or where: "put to sleep on Friday". */
  isReport: boolean;
  /** Its words, without those for the animal and without numbers. */
  key: string;
}

/** A longer cell is a story or a note, and may be about anybody. */
const LONGEST_MENTION = 60;

export function mentionReader(context: ReadingContext): (cell: string) => Mention | undefined {
  const { settings, vocabulary, species, readStatus } = context;
  const known = statusWords({ statuses: settings.statuses, vocabulary });
  const relatives = keysOf(vocabulary.relatives.names);
  const circumstances = keysOf(vocabulary.states.circumstance ?? '');
  const isKnown = (word: string): boolean => known.has(word);
  const startsAsReport = (words: string[], standing: Standing): boolean =>
    (standing === 'adopted' || standing === 'dead') &&
    words.some(
      (word, at) =>
        circumstances.has(word) &&
        words.slice(0, at).every(isKnown) &&
        readStatus(words.slice(0, at).join(' '))?.standing === standing,
    );
  const read = memoize((cell): Mention | undefined => {
    const words = wordsOf(cell).filter((word) => !species.has(word) && !/^\d/.test(word));
    if (!words.some(isKnown) || words.some((word) => relatives.has(word))) return undefined;
    const key = words.join(' ');
    const { standing } = readStatus(cell) ?? readStatus(key) ?? {};
    if (!standing) return undefined;
    return {
      standing,
      key,
      isBare: words.every(isKnown),
      isReport: startsAsReport(words, standing),
    };
  });
  // Notes that differ only in their numbers are read once.
  return (cell) =>
    cell.length <= LONGEST_MENTION && /\p{L}/u.test(cell)
      ? read(cell.replace(/\d+/g, '0'))
      : undefined;
}

/** A cell in a column that is not one of states, which says that its dog is not on offer. */
export interface StrayState extends Heading {
  text: string;
  /** Left out if the cell may mean something else, so that the owner only hears of it. */
  standing?: Standing;
  /** It may be out of date, so it counts only for a row whose columns of states say nothing. */
  isFallback?: boolean;
  /** It is the title of a section, and stands in a row above the dog's. */
  isSection?: boolean;
  /** Where the cell is the dog's name, the name without the state. */
  plainName?: string;
}

export type RowStray = StrayState & { row: number };

/** The strays that have a say in a row whose columns of states give `own`. */
export function straysThatCount(strays: StrayState[] = [], own?: Standing): StrayState[] {
  return own ? strays.filter(({ isFallback }) => !isFallback) : strays;
}

export interface UnreadStates {
  /** The columns that are mostly states, to be read as outcomes. */
  columns: Heading[];
  strays: RowStray[];
}

/** What a heading says that its column is about. Some have no spaces: "ANIMALREASONFORENTRY". */
function topicOf(
  heading: string,
  { vocabulary, readHeading }: ReadingContext,
): 'people' | 'reason' | 'past' | 'other' | undefined {
  const { past = '', reason = '', people, others } = vocabulary.headings;
  const words = wordsOf(heading.replace(/\p{Ll}(?=\p{Lu})/gu, '$& '));
  const contains = (phrases: string): boolean =>
    [...keysOf(phrases)].some((key) =>
      key.length > 4 ? words.join('').includes(key) : words.includes(key),
    );
  if (contains(reason)) return 'reason';
  if (contains(past)) return 'past';
  const persons = keysOf([people, vocabulary.relatives.names].join());
  if (words.some((word) => persons.has(word))) return 'people';
  return contains(others) || readHeading(heading) ? 'other' : undefined;
}

/**
 * Some headings name the state themselves. Any name or date under "Adopted by" says that the dog is
 * adopted, and a no under "In custody" that it is gone. Gives the reader of such a column's cells.
 */
function headingStates(
  { vocabulary, readAnswer }: ReadingContext,
  readMention: (text: string) => Mention | undefined,
): (heading: string) => ((cell: string) => Standing | undefined) | undefined {
  const present = keysOf(vocabulary.headings.present ?? '');
  const adopter = keysOf(vocabulary.headings.adopter ?? '');
  const isSet = (cell: string): boolean =>
    /[\p{L}1-9]/u.test(cell) && (readAnswer(cell) ?? 'yes') === 'yes' && !/^none$/i.test(cell);
  return (heading) => {
    const key = phraseKey(heading);
    if (present.has(key)) return (cell) => (readAnswer(cell) === 'no' ? 'hidden' : undefined);
    const mention = readMention(heading.replaceAll('?', ''));
    if (adopter.has(key) || (mention?.standing === 'adopted' && mention.isBare))
      return (cell) => (isSet(cell) ? 'adopted' : undefined);
    return undefined;
  };
}

export function findUnreadStates(
  rows: TableRow[],
  unread: Heading[],
  { mayBeOutcomes, hasDeaths }: { mayBeOutcomes: boolean; hasDeaths: boolean },
  context: ReadingContext,
): UnreadStates {
  const readMention = mentionReader(context);
  const everyday = keysOf(context.vocabulary.states.everyday ?? '');
  const isTelling = ({ standing, key }: Mention): boolean =>
    keepsBack(standing) && !everyday.has(key);
  const readerByHeading = headingStates(context, readMention);
  const found: UnreadStates = { columns: [], strays: [] };

  for (const { column, heading } of unread) {
    const filled = rows.filter(({ cells }) => cells[column]);
    const topic = topicOf(heading, context);
    const readCell = readerByHeading(heading);
    if (readCell && topic !== 'past' && topic !== 'reason') {
      for (const { number: row, cells } of filled) {
        const text = cells[column] ?? '';
        const standing = readCell(text);
        if (standing) found.strays.push({ row, column, heading, text, standing, isFallback: true });
      }
      continue;
    }
    const mentions = filled.flatMap(({ number, cells }) => {
      const text = cells[column] ?? '';
      const mention = readMention(text);
      return mention ? { ...mention, number, text } : [];
    });
    if (mentions.length === 0) continue;
    // Some systems fill in a reason of death for every animal, and only the date tells who died.
    if (topic === 'reason' && hasDeaths) continue;

    const bare = mentions.filter(({ isBare }) => isBare);
    const isOfStates =
      bare.length >= filled.length / 2 &&
      (bare.some(isTelling) ||
        (bare.some(({ standing }) => standing === 'available') &&
          bare.some(({ standing }) => keepsBack(standing))));
    if (isOfStates && !topic && mayBeOutcomes) {
      found.columns.push({ column, heading });
      continue;
    }
    // How a dog came ("Transfer", "Seized") is no state, unless it came dead.
    const isOfNow = topic === undefined || topic === 'other';
    for (const mention of mentions) {
      const { standing, isBare, isReport, number: row, text } = mention;
      const stray = { row, column, heading, text };
      const isDeath = standing === 'dead';
      if (isBare && ((isOfNow && isTelling(mention)) || (topic === 'past' && isDeath)))
        found.strays.push({ ...stray, standing });
      // Volunteers write "Adopted" over the name of the foster home.
      else if ((isOfNow && isReport) || (topic === 'people' && isBare && standing === 'adopted'))
        found.strays.push({ ...stray, standing, isFallback: true });
      else if (isDeath) found.strays.push(stray);
    }
  }
  return found;
}
