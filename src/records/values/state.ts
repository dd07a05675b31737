// Reads a status cell, such as "Adopted 3/4" or "On hold - medical", as a state. The cell is split
// into clauses, each phrase is looked up in the vocabulary, and the strictest meaning wins.

import { fold } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import type { RecordSettings } from '../settings';
import {
  firstOf,
  keysOf,
  meaningsOf,
  phraseKey,
  readPhrases,
  wordsOf,
} from '../vocabulary/phrases';
import type { StateWords, Vocabulary } from '../vocabulary/vocabulary';
import { answerReader } from './answer';

type Clause = string[];

/**
 * Drops remarks about relatives from a status that starts with the dog's own state: "Available, mom
 * adopted" becomes "Available". A remark that may include this dog stays.
 */
function ownClauseReader(
  { relatives, and, states }: Vocabulary,
  hasState: (clauses: Clause[]) => boolean,
): (clauses: Clause[]) => Clause[] {
  const names = meaningsOf({ name: relatives.names });
  const sharing = meaningsOf({ sharing: [relatives.sharing, and].join() });
  const openers = meaningsOf({
    // The words for foster care are left out: in "foster mom adopted" the mom is a person, and she
    // adopted this dog.
    state: [states.available, states.pending, states.adopted].join(),
    opener: relatives.before,
  });

  const withoutRemark = (words: Clause): Clause => {
    const start = words.findIndex((_, at) => readPhrases(words.slice(at, at + 4), names)[0]);
    if (start < 0) return words;
    const before = words.slice(0, start).filter((word) => !/^\d/.test(word));
    const isSubject = readPhrases(before, openers).every(Boolean);
    const isShared = readPhrases(words.slice(start + 1), sharing).some(Boolean);
    return isSubject && !isShared ? before : words;
  };

  return (clauses) => {
    const own = clauses.map(withoutRemark);
    const first = own.findIndex((words, index) => words !== clauses[index]);
    return first >= 0 && hasState(own.slice(0, first + 1)) ? own : clauses;
  };
}

/**
 * What one cell says of a dog: a state, or `unavailable`, which hides the dog unless another cell
 * says that it is adopted.
 */
export type Standing = State | 'unavailable';

type StatusMeaning = Exclude<keyof StateWords, 'alone' | 'holdReasons'>;
export type StateSettings = Pick<RecordSettings, 'statuses'> & { vocabulary: Vocabulary };

const CLAUSE_END = /\s[-–—]|[-–—]\s|[,;:/|()!\n]/;

/** Exports write "NotAvailable". */
const JOINED_WORDS = /\p{Ll}(?=\p{Lu})/gu;
/** "Adopted: no" */
const QUESTION_AND_ANSWER = /^([^:?=–—-]+)[:?=–—-]+\s*(\p{L}{2,})$/u;

/** What a meaning turns into after "not". */
const DENIED: Partial<Record<StatusMeaning, StatusMeaning>> = {
  available: 'unavailable',
  adopted: 'available',
  pending: 'available',
  hold: 'available',
};

/**
 * "Was adopted" and "was put to sleep" are still true, unless the cell goes on to say that the dog
 * is available or pending.
 */
const STILL_TRUE_AFTER_WAS: (StatusMeaning | undefined)[] = ['adopted', 'hidden'];
/**
 * States that can be lifted without undoing an adoption: "Adopted - hold lifted" is still adopted.
 */
const TEMPORARY: (StatusMeaning | undefined)[] = ['pending', 'hold', 'inCare'];

/** The meanings that still hold at the end of a cell, after every "not", "was" and "returned". */
function meaningsIn(clauses: string[][], meanings: Map<string, StatusMeaning>): Set<StatusMeaning> {
  const [said, past] = [new Set<StatusMeaning>(), new Set<StatusMeaning>()];
  const undo = (subject?: StatusMeaning): void => {
    said.delete('pending');
    said.delete('hold');
    if (!TEMPORARY.includes(subject)) for (const set of [said, past]) set.delete('adopted');
  };
  for (const words of clauses) {
    const read = readPhrases(words, meanings);
    const aside = read.indexOf('aside');
    for (const [index, meaning] of read.entries()) {
      if (!meaning || (meaning !== 'undone' && aside >= 0 && index >= aside)) continue;
      const before = read[index - 1];
      if (before === 'was' && STILL_TRUE_AFTER_WAS.includes(meaning)) {
        past.add(meaning);
        continue;
      }
      const isDenied = before === 'not' || (before === 'was' && meaning !== 'undone');
      const meant = isDenied ? DENIED[meaning] : meaning;
      if (meant === 'undone') undo(before);
      if (!isDenied && (meant === 'available' || meant === 'pending')) past.clear();
      if (meant) said.add(meant);
    }
  }
  return new Set([...said, ...past]);
}

function standingFrom(said: Set<StatusMeaning>, hasHoldReason: boolean): Standing | undefined {
  if (said.has('hidden')) return 'hidden';
  if (said.has('unavailable') && !said.has('adopted')) return 'unavailable';
  const isHeld = said.has('hold') || (said.has('pending') && !said.has('available'));
  if (isHeld && hasHoldReason && !said.has('adopted')) return 'hidden';
  if (said.has('pending') || said.has('hold')) return 'pending';
  if (said.has('adopted')) return 'adopted';
  return said.has('available') || said.has('inCare') ? 'available' : undefined;
}

/** Reads a status as people type it. A status with no known word gives undefined. */
export function standingReader({
  statuses = {},
  vocabulary,
}: StateSettings): (text: string) => Standing | undefined {
  const { alone, holdReasons, ...lists } = vocabulary.states;
  const inCare = [lists.inCare, ...Object.values(vocabulary.listing)].join();
  const meanings = meaningsOf<StatusMeaning>({ ...lists, inCare });
  const loneWords = meaningsOf(alone);
  const reasons = keysOf(holdReasons);
  const wholeKey = (text: string): string => phraseKey(text) || fold(text).trim();
  const siteStatuses = new Map(
    Object.entries(statuses).map(([word, state]) => [wholeKey(word), state]),
  );
  // The owner's words from the `statuses` setting also count within a longer cell, but short codes
  // do not, because "A" is also an ordinary word.
  for (const [key, state] of siteStatuses)
    if (/\P{ASCII}|.{3}/u.test(key)) meanings.set(key, state);

  const readAnswer = answerReader(vocabulary);
  const not = firstOf(lists.not);
  const inPlainOrder = (text: string): string => {
    const [, question, answer = ''] = QUESTION_AND_ANSWER.exec(text) ?? [];
    return readAnswer(answer) === 'no' ? `${not} ${question}` : text;
  };

  const standingIn = (clauses: string[][]): Standing | undefined => {
    const hasHoldReason = clauses.flat().some((word) => reasons.has(word));
    const opening = clauses[0]?.filter((word) => !/^\d/.test(word)).join(' ');
    const said = meaningsIn(clauses, meanings);
    const lone = said.has('undone') ? undefined : loneWords.get(opening ?? '');
    return lone === 'hidden' && !said.has('available')
      ? lone
      : (standingFrom(said, hasHoldReason) ?? lone);
  };
  const ownClauses = ownClauseReader(vocabulary, (clauses) => Boolean(standingIn(clauses)));

  const read = (text: string): Standing | undefined => {
    const standing = standingIn(ownClauses(text.split(CLAUSE_END).map(wordsOf)));
    return standing === 'adopted' && text.includes('?') ? undefined : standing;
  };

  return (text) =>
    siteStatuses.get(wholeKey(text)) ??
    read(inPlainOrder(text)) ??
    (text.includes(' ') ? undefined : read(text.replace(JOINED_WORDS, '$& ')));
}

const STRICTEST_FIRST: Standing[] = ['hidden', 'adopted', 'unavailable', 'pending', 'available'];

/** Where several columns disagree, the strictest wins, so that doubt keeps a dog off the site. */
export function strictestState(standings: (Standing | undefined)[]): State | undefined {
  const strictest = STRICTEST_FIRST.find((standing) => standings.includes(standing));
  return strictest === 'unavailable' ? 'hidden' : strictest;
}

/** The state that one cell, or a folder's name, gives. */
export function stateReader(settings: StateSettings): (text: string) => State | undefined {
  const readStanding = standingReader(settings);
  return (text) => strictestState([readStanding(text)]);
}
