// Cuts a typed search into terms, and looks up what each means in the site's language.

import type { Companion } from '../types';
import type { Filter } from './searchFilters';
import { searchText } from './searchText';

/** One word may have several roles: "perra" is a dog, and a female. */
export interface Meaning {
  /** The filters that it asks for. */
  filters?: Filter[];
  /** The companion that it names after "good with" or "no". */
  companion?: Companion;
  number?: number;
  /** For a unit of age, its length in months. */
  months?: number;
  bound?: 'under' | 'up to' | 'over';
  /** "With", before a companion. */
  isWith?: boolean;
  /** "Friendly", after a companion. */
  isFriendly?: boolean;
  /** "No", before any wish. */
  isDenial?: boolean;
  /** "Free", after a companion. */
  isDenialAfter?: boolean;
  /** "And" or "or". */
  isJoiner?: boolean;
  isFiller?: boolean;
}

/** A word or a phrase of the search. It has no meaning if the language's lists lack it. */
export interface Term {
  /** Folded by `searchText`, with a space between the words of a phrase. */
  text: string;
  /** As the visitor wrote it. */
  typed: string;
  meaning?: Meaning;
}

export interface Language {
  meanings: [phrase: string, meaning: Meaning][];
  /** "-s" may end a word, and "al-" may start one. */
  affixes: string[];
}

export interface Lexicon {
  termsOf(text: string): Term[];
  /** What is left of a folded word without each affix that it has. */
  stemsOf(word: string): string[];
  /** The folded words and phrases that have a meaning. */
  meanings: ReadonlyMap<string, Meaning>;
}

const WORD = /\p{Nd}+(?:[.,]\p{Nd}(?!\p{Nd}))?|[\p{L}\p{M}]+|[+<>&]/gu;
const LONGEST_PHRASE = 4;
/** Shorter stems would turn names into words: "Bes" is not "be" with an ending. */
const SHORTEST_STEM = 3;

const SIGNS: Language['meanings'] = [
  ['&', { isJoiner: true }],
  ['+', { bound: 'over' }],
  ['>', { bound: 'over' }],
  ['<', { bound: 'under' }],
];

export function wordsIn(text: string): string[] {
  return text.match(WORD) ?? [];
}

function numberIn(word: string): Meaning | undefined {
  // The last four bits of an Arabic or a Persian digit are its value.
  const digits = word.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
  return /^\d/.test(digits) ? { number: Number(digits.replace(',', '.')) } : undefined;
}

function mergeMeanings({ meanings }: Language): Map<string, Meaning> {
  const merged = new Map<string, Meaning>();
  for (const [phrase, meaning] of [...SIGNS, ...meanings]) {
    const key = wordsIn(searchText(phrase)).join(' ');
    const earlier = merged.get(key);
    const filters = [...(earlier?.filters ?? []), ...(meaning.filters ?? [])];
    if (key) merged.set(key, { ...earlier, ...meaning, ...(filters.length > 0 && { filters }) });
  }
  return merged;
}

export function createLexicon(language: Language): Lexicon {
  const meanings = mergeMeanings(language);
  const affixes = language.affixes.map(searchText);
  const starts = affixes.filter((one) => one.endsWith('-')).map((one) => one.slice(0, -1));
  const endings = affixes.filter((one) => one.startsWith('-')).map((one) => one.slice(1));

  const stemsOf = (word: string): string[] =>
    [word, ...starts.filter((one) => word.startsWith(one)).map((one) => word.slice(one.length))]
      .flatMap((rest) => [
        rest,
        ...endings.filter((one) => rest.endsWith(one)).map((one) => rest.slice(0, -one.length)),
      ])
      .filter((stem) => stem !== word && stem.length >= SHORTEST_STEM);

  const meaningOf = (text: string): Meaning | undefined =>
    meanings.get(text) ??
    stemsOf(text)
      .map((stem) => meanings.get(stem))
      .find(Boolean);

  /** A companion and its answer in one word, as German writes them: "katzenfreundlich". */
  const compoundIn = (text: string, typed: string): Term[] | undefined => {
    for (let cut = SHORTEST_STEM; cut < text.length; cut++) {
      const [head, tail] = [text.slice(0, cut), text.slice(cut)].map((part) => ({
        text: part,
        typed,
        meaning: meaningOf(part),
      }));
      const isAnswer = tail?.meaning?.isFriendly ?? tail?.meaning?.isDenialAfter;
      if (head?.meaning?.companion && isAnswer) return [head, tail!];
    }
    return undefined;
  };

  const termsOf = (search: string): Term[] => {
    const words = wordsIn(search);
    const folded = words.map(searchText);
    const terms: Term[] = [];
    for (let start = 0, end = 0; start < words.length; start = end) {
      const phrase = (): string => folded.slice(start, end).join(' ');
      end = Math.min(start + LONGEST_PHRASE, words.length);
      while (end > start + 1 && !meaningOf(phrase())) end--;
      const [text, typed] = [phrase(), words.slice(start, end).join(' ')];
      const meaning = numberIn(text) ?? meaningOf(text);
      terms.push(...((!meaning && compoundIn(text, typed)) || [{ text, typed, meaning }]));
    }
    return terms;
  };

  return { termsOf, stemsOf, meanings };
}
