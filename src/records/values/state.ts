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
import type { Phrases, StateWords, Vocabulary } from '../vocabulary/vocabulary';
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
 * What one cell says of a dog: a state, `dead`, which hides the dog for good, or `unavailable`,
 * which hides it unless another cell says that it is adopted.
 */
export type Standing = State | 'dead' | 'unavailable';

export interface Status {
  standing: Standing;
  /** The cell also names a state that this one rules out: "Available - adopted 3/14". */
  isConflicting?: boolean;
}

const OTHER_LISTS = [
  'alone',
  'holdReasons',
  'cameBack',
  'cameIn',
  'adoption',
  'circumstance',
  'everyday',
] as const;
type OtherList = (typeof OTHER_LISTS)[number];
type StatusMeaning = Exclude<keyof StateWords, OtherList>;
export type StateSettings = Pick<RecordSettings, 'statuses'> & { vocabulary: Vocabulary };

const CLAUSE_END = /\s[-–—]|[-–—]\s|[,;:/|()!\n]/;

/** A cross or a rainbow, where no word gives a state. */
const SIGN_OF_DEATH = /[†✝✞✟🌈]/u;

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
const STILL_TRUE_AFTER_WAS: (StatusMeaning | undefined)[] = ['adopted', 'hidden', 'dead'];
/**
 * States that can be lifted without undoing an adoption: "Adopted - hold lifted" is still adopted.
 */
const TEMPORARY: (StatusMeaning | undefined)[] = ['pending', 'hold', 'inCare'];

/** How many words after a wish its adoption may come: "until she is finally adopted". */
const WISH_REACH = 4;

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
    // An adoption with a date has happened, whatever comes before it.
    const wish = words.some((word) => /^\d/.test(word)) ? -1 : read.indexOf('wish');
    for (const [index, meaning] of read.entries()) {
      if (!meaning || (meaning !== 'undone' && aside >= 0 && index >= aside)) continue;
      const before = read[index - 1];
      if (meaning === 'adopted' && wish >= 0 && index > wish && index - wish <= WISH_REACH) {
        said.add('available');
        continue;
      }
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
  if (said.has('dead')) return 'dead';
  if (said.has('hidden')) return 'hidden';
  if (said.has('unavailable') && !said.has('adopted')) return 'unavailable';
  const isHeld = said.has('hold') || (said.has('pending') && !said.has('available'));
  if (isHeld && hasHoldReason && !said.has('adopted')) return 'hidden';
  if (said.has('pending') || said.has('hold')) return 'pending';
  if (said.has('adopted')) return 'adopted';
  return said.has('available') || said.has('inCare') ? 'available' : undefined;
}

/** The lists whose phrases count anywhere in a status. */
function statusPhrases({ states, listing }: Vocabulary): Partial<Record<StatusMeaning, Phrases>> {
  const lists = Object.entries(states).filter(([name]) => !OTHER_LISTS.includes(name as OtherList));
  return {
    ...Object.fromEntries(lists),
    inCare: [states.inCare, ...Object.values(listing)].join(),
  };
}

/** Every word of every phrase for a state, to tell a bare status from a text that mentions one. */
export function statusWords({ statuses = {}, vocabulary }: StateSettings): Set<string> {
  const { alone, holdReasons } = vocabulary.states;
  const lists = Object.values(statusPhrases(vocabulary));
  return new Set(
    [...lists, ...Object.values(alone), holdReasons, ...Object.keys(statuses)].flatMap(wordsOf),
  );
}

/** Reads a status as people type it. A status with no known word gives undefined. */
export function statusReader({
  statuses = {},
  vocabulary,
}: StateSettings): (text: string) => Status | undefined {
  const { alone, holdReasons, not: denials } = vocabulary.states;
  const meanings = meaningsOf(statusPhrases(vocabulary));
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
  const not = firstOf(denials);
  const inPlainOrder = (text: string): string => {
    const [, question, answer = ''] = QUESTION_AND_ANSWER.exec(text) ?? [];
    return readAnswer(answer) === 'no' ? `${not} ${question}` : text;
  };

  const statusIn = (clauses: string[][]): Status | undefined => {
    const hasHoldReason = clauses.flat().some((word) => reasons.has(word));
    const opening = clauses[0]?.filter((word) => !/^\d/.test(word)).join(' ');
    const said = meaningsIn(clauses, meanings);
    const lone = said.has('undone') ? undefined : loneWords.get(opening ?? '');
    const isLoneHidden = lone === 'hidden' && !said.has('available') && !said.has('dead');
    const standing = isLoneHidden ? lone : (standingFrom(said, hasHoldReason) ?? lone);
    if (!standing) return undefined;
    // "Adopted pending home check" is one thought, but "Pending, adopted 3/14" is two.
    const isAdoptedToo =
      standing === 'pending' &&
      said.has('adopted') &&
      clauses.some((words) => standingFrom(meaningsIn([words], meanings), false) === 'adopted');
    if (isAdoptedToo) return { standing: 'adopted', isConflicting: true };
    return { standing, isConflicting: said.has('available') && keepsBack(standing) };
  };
  const ownClauses = ownClauseReader(vocabulary, (clauses) => Boolean(statusIn(clauses)));

  const read = (text: string): Status | undefined => {
    const status = statusIn(ownClauses(text.split(CLAUSE_END).map(wordsOf)));
    return status?.standing === 'adopted' && text.includes('?') ? undefined : status;
  };

  return (text) => {
    const standing = siteStatuses.get(wholeKey(text));
    if (standing) return { standing };
    return (
      read(inPlainOrder(text)) ??
      (text.includes(' ') ? undefined : read(text.replace(JOINED_WORDS, '$& '))) ??
      (SIGN_OF_DEATH.test(text) ? { standing: 'dead' } : undefined)
    );
  };
}

/** Whether this standing means that the dog is not on offer. */
export function keepsBack(standing: Standing | undefined): boolean {
  return standing !== undefined && standing !== 'available' && standing !== 'pending';
}

const STRICTEST_FIRST: Standing[] = [
  'dead',
  'hidden',
  'adopted',
  'unavailable',
  'pending',
  'available',
];

/** Where several cells disagree, the strictest wins, so that doubt keeps a dog off the site. */
export function strictest(standings: (Standing | undefined)[]): Standing | undefined {
  return STRICTEST_FIRST.find((standing) => standings.includes(standing));
}

export function toState(standing: Standing | undefined): State | undefined {
  return standing === 'unavailable' || standing === 'dead' ? 'hidden' : standing;
}

/** The state that one cell, or a folder's name, gives. */
export function stateReader(settings: StateSettings): (text: string) => State | undefined {
  const readStatus = statusReader(settings);
  return (text) => toState(readStatus(text)?.standing);
}
