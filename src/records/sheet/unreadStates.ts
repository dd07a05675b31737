// A shelter's system may keep its outcomes under any heading: "OperationType", "Record_Type". This
// looks for states in the columns that no heading marks as such, so that none is passed over.

import { memoize } from '../memoize';
import { keepsBack, statusWords, type Standing } from '../values/state';
import { keysOf, wordsOf } from '../vocabulary/phrases';
import type { ReadingContext } from './context';
import type { Heading } from './findings';
import type { TableRow } from './parseTable';

/** A cell that names a state. */
interface Mention {
  standing: Standing;
  /** It says nothing else: "Dead Dog", but not "put to sleep on Friday". */
  isBare: boolean;
  /** Its words, without those for the animal and without numbers. */
  key: string;
}

/** A longer cell is a story or a note, and may be about anybody. */
const LONGEST_MENTION = 60;

export function mentionReader(context: ReadingContext): (cell: string) => Mention | undefined {
  const { settings, vocabulary, species, readStatus } = context;
  const known = statusWords({ statuses: settings.statuses, vocabulary });
  const relatives = keysOf(vocabulary.relatives.names);
  const read = memoize((cell): Mention | undefined => {
    const words = wordsOf(cell).filter((word) => !species.has(word) && !/^\d/.test(word));
    if (!words.some((word) => known.has(word)) || words.some((word) => relatives.has(word)))
      return undefined;
    const key = words.join(' ');
    const { standing } = readStatus(cell) ?? readStatus(key) ?? {};
    return standing && { standing, key, isBare: words.every((word) => known.has(word)) };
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
}

export interface UnreadStates {
  /** The columns that are mostly states, to be read as outcomes. */
  columns: Heading[];
  /** By the number of their row. */
  strays: Map<number, StrayState[]>;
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
  const found: UnreadStates = { columns: [], strays: new Map() };

  for (const { column, heading } of unread) {
    const filled = rows.filter(({ cells }) => cells[column]);
    const mentions = filled.flatMap(({ number, cells }) => {
      const text = cells[column] ?? '';
      const mention = readMention(text);
      return mention ? { ...mention, number, text } : [];
    });
    if (mentions.length === 0) continue;
    const topic = topicOf(heading, context);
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
      const { standing, isBare, number, text } = mention;
      if (standing !== 'dead' && !(isOfNow && isBare && isTelling(mention))) continue;
      const isSure = isBare && (isOfNow || topic === 'past');
      const strays = found.strays.get(number) ?? [];
      strays.push({ column, heading, text, standing: isSure ? standing : undefined });
      found.strays.set(number, strays);
    }
  }
  return found;
}
