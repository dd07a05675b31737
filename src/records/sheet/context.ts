import { columnKey, fieldNamed } from '../../catalog/fields';
import type { Species, State } from '../../catalog/types';
import { memoize } from '../memoize';
import { vocabularyOf, type RecordSettings } from '../settings';
import { answerReader, type Answer } from '../values/answer';
import { caseMender } from '../values/cellText';
import { stateReader, statusReader, type Status } from '../values/state';
import { meaningsOf } from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { headingReader, LONGEST_QUESTION, type HeadingReader } from './headings';

/** The settings and the readers of text that every step of reading one sheet shares. */
export interface ReadingContext {
  settings: RecordSettings;
  vocabulary: Vocabulary;
  readHeading: HeadingReader;
  /** The field or fact that a cell would name if it were a heading, by the settings or by a guess. */
  columnNamedBy: (cell: string) => string | undefined;
  readAnswer: (text: string) => Answer | undefined;
  readState: (text: string) => State | undefined;
  /** Finer than a state: it tells "not available" from "hidden". */
  readStatus: (text: string) => Status | undefined;
  /** Turns "BORDER COLLIE" into "Border Collie". */
  mendCase: (text: string) => string;
  /** From the key of a word for an animal to its species. */
  species: Map<string, 'dog' | Species>;
}

function columnNamer(
  { facts, columns = {} }: RecordSettings,
  readHeading: HeadingReader,
): ReadingContext['columnNamedBy'] {
  const named = new Map(facts.map((fact) => [columnKey(fact), fieldNamed(fact) ?? fact]));
  for (const [name, heading] of Object.entries(columns))
    if (heading) named.set(columnKey(heading), fieldNamed(name) ?? name);
  const longest = Math.max(LONGEST_QUESTION, ...[...named.keys()].map(({ length }) => length * 2));
  return memoize((cell) =>
    cell && cell.length <= longest
      ? (named.get(columnKey(cell)) ?? fieldNamed(cell) ?? readHeading(cell)?.field)
      : undefined,
  );
}

function newContext(settings: RecordSettings): ReadingContext {
  const vocabulary = vocabularyOf(settings);
  const readHeading = headingReader(vocabulary);
  const stateSettings = { statuses: settings.statuses, vocabulary };
  return {
    settings,
    vocabulary,
    readHeading,
    columnNamedBy: columnNamer(settings, readHeading),
    readAnswer: memoize(answerReader(vocabulary)),
    readState: memoize(stateReader(stateSettings)),
    readStatus: memoize(statusReader(stateSettings)),
    mendCase: memoize(caseMender(vocabulary)),
    species: meaningsOf(vocabulary.species),
  };
}

let last: { settings: string; context: ReadingContext } | undefined;

/**
 * The readers remember each text that they have read. The editor reads the sheet again after every
 * change, so they are kept for as long as the settings stay the same.
 */
export function readingContext(settings: RecordSettings): ReadingContext {
  const text = JSON.stringify(settings);
  if (last?.settings !== text) last = { settings: text, context: newContext(settings) };
  return { ...last.context, settings };
}
