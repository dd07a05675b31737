import { fold } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import type { RecordSettings } from '../settings';
import { ENGLISH } from '../vocabulary/en';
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
 * Takes the remarks on relatives off a status that opens with the dog's own state, as "Available,
 * mom adopted" does. Whatever could be about this dog as well stays.
 */
export function ownClauseReader(
  { relatives, and, states }: Vocabulary,
  hasState: (clauses: Clause[]) => boolean,
): (clauses: Clause[]) => Clause[] {
  const names = meaningsOf({ name: relatives.names });
  const sharing = meaningsOf({ sharing: [relatives.sharing, and].join() });
  const openers = meaningsOf({
    // Not the words for foster care: a "foster mom" is a person, and what she adopts is this dog.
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

/** `unavailable` hides a dog unless something else says that it is adopted. */
export type Standing = State | 'unavailable';

type StatusMeaning = Exclude<keyof StateWords, 'alone' | 'holdReasons'>;
type StateSettings = Pick<RecordSettings, 'statuses' | 'vocabulary'>;

const CLAUSE_END = /\s[-–—]|[-–—]\s|[,;:/|()!\n]/;

/** Exports write "NotAvailable". */
const JOINED_WORDS = /\p{Ll}(?=\p{Lu})/gu;
/** "Adopted: no" */
const QUESTION_AND_ANSWER = /^([^:?=–—-]+)[:?=–—-]+\s*(\p{L}{2,})$/u;

const DENIED: Partial<Record<StatusMeaning, StatusMeaning>> = {
  available: 'unavailable',
  adopted: 'available',
  pending: 'available',
  hold: 'available',
};

/** "Was adopted" and "was put to sleep" still hold, unless the dog is then said to be on offer. */
const STILL_TRUE_AFTER_WAS: (StatusMeaning | undefined)[] = ['adopted', 'hidden'];
/** What ends in "Adopted - hold lifted" is not the adoption. */
const TEMPORARY: (StatusMeaning | undefined)[] = ['pending', 'hold', 'inCare'];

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

/** Reads a status as people type it. Words that it does not know give nothing. */
export function standingReader({
  statuses = {},
  vocabulary = ENGLISH,
}: StateSettings): (text: string) => Standing | undefined {
  const { alone, holdReasons, ...lists } = vocabulary.states;
  const meanings = meaningsOf<StatusMeaning>(lists);
  const loneWords = meaningsOf(alone);
  const reasons = keysOf(holdReasons);
  const wholeKey = (text: string): string => phraseKey(text) || fold(text).trim();
  const siteStatuses = new Map(
    Object.entries(statuses).map(([word, state]) => [wholeKey(word), state]),
  );
  // A code is a status only when it is the whole cell: "A" is also a word.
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

/** Where columns disagree, a dog is rather kept back than offered. */
export function strictestState(standings: (Standing | undefined)[]): State | undefined {
  const strictest = STRICTEST_FIRST.find((standing) => standings.includes(standing));
  return strictest === 'unavailable' ? 'hidden' : strictest;
}

/** The state that one cell, or a folder's name, gives. */
export function stateReader(settings: StateSettings): (text: string) => State | undefined {
  const readStanding = standingReader(settings);
  return (text) => strictestState([readStanding(text)]);
}
