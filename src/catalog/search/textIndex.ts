// Finds words in the dogs' names, facts, tags and stories, and says how well each dog matches.

import { distance } from 'fastest-levenshtein';
import type { Dog } from '../types';
import { wordsIn } from './lexicon';
import { BREED_KEY, writtenFilters } from './searchFilters';
import { searchText } from './searchText';

/** How well a word matches, by where it is found. 0 is no match. */
const SCORE = { name: 6, fact: 5, insideBreed: 4, insideName: 3, story: 1 };

/** "Doodle" is found inside Labradoodle, but "lab" is not found inside Malabar. */
const SHORTEST_INSIDE = 4;
/** These scripts put no spaces between words, so a word may start anywhere. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const LETTER = /[\p{L}\p{M}]/u;
const DIGIT = /\p{N}/u;

/** A dog's texts, folded by `searchText`. */
interface Texts {
  name: string;
  breed: string;
  /** All its facts and tags, one to a line. */
  facts: string;
  story: string;
}

/** Every word that is given to these functions must be folded by `searchText`. */
export interface TextIndex {
  /** A score for each dog, in the catalog's order. */
  scoresOf(word: string): Uint8Array;
  isFound(word: string): boolean;
  /** Whether the phrase starts at a word of some name, fact or tag. Stories do not count. */
  isListed(phrase: string): boolean;
  /** The distinct words of the names, facts and tags. */
  listedWords(): string[];
  /** Whether the dog at this place in the catalog has just this name. */
  isNamed(place: number, name: string): boolean;
}

function startsWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (at === 0 || !(DIGIT.test(word[0]!) ? DIGIT : LETTER).test(text[at - 1]!)) return true;
  }
  return false;
}

/**
 * `earlier` has the scores of the word without its last letter. A story that lacks that start lacks
 * the word too, so each keystroke reads fewer stories than the last.
 */
function scorer(word: string, earlier?: Uint8Array): (texts: Texts, place: number) => number {
  const isUnspaced = UNSPACED.test(word);
  const isIn = isUnspaced
    ? (text: string) => text.includes(word)
    : (text: string) => startsWord(text, word);
  const mayBeInside = word.length >= SHORTEST_INSIDE;
  return ({ name, breed, facts, story }, place) => {
    if (isIn(name)) return SCORE.name;
    if (isIn(facts)) return SCORE.fact;
    if (mayBeInside && breed.includes(word)) return SCORE.insideBreed;
    if (mayBeInside && name.includes(word)) return SCORE.insideName;
    const isRuledOut = !isUnspaced && earlier?.[place] === 0;
    return !isRuledOut && isIn(story) ? SCORE.story : 0;
  };
}

export function isStoryMatch(score: number): boolean {
  return score === SCORE.story;
}

function textsOf(dog: Dog): Texts {
  const written = writtenFilters(dog);
  const facts = [...written.map(([, value]) => value), ...Object.values(dog.factsInWords ?? {})];
  const breed = written.find(([key]) => key === BREED_KEY)?.[1] ?? '';
  return {
    name: searchText(dog.name),
    // Without its spaces, so that "pitbull" finds a Pit Bull.
    breed: searchText(breed).replace(/[ -]/g, ''),
    facts: searchText(facts.join('\n')),
    story: searchText(`${dog.description ?? ''}\n${dog.happyTail ?? ''}`),
  };
}

/** Each keystroke adds a word, so the cache is emptied when it has this many. */
const MOST_CACHED = 200;

export function createTextIndex(dogs: Dog[]): TextIndex {
  const texts = dogs.map(textsOf);
  const lines = new Set(texts.flatMap(({ name, facts }) => [name, ...facts.split('\n')]));
  const listed = [...lines].map((line) => ` ${wordsIn(line).join(' ')}`).join('\n');
  let listedWords: string[] | undefined;
  const cache = new Map<string, Uint8Array>();

  const measure = (word: string): Uint8Array => {
    const scores = new Uint8Array(texts.map(scorer(word, cache.get(word.slice(0, -1)))));
    if (scores.some(Boolean)) return scores;
    // A few letters that start no word may still be part of a name.
    return new Uint8Array(texts.map(({ name }) => (name.includes(word) ? SCORE.insideName : 0)));
  };
  const scoresOf = (word: string): Uint8Array => {
    if (cache.size > MOST_CACHED) cache.clear();
    return cache.get(word) ?? cache.set(word, measure(word)).get(word)!;
  };

  return {
    scoresOf,
    isFound: (word) => scoresOf(word).some(Boolean),
    isListed: (phrase) => listed.includes(` ${phrase}`),
    listedWords: () => (listedWords ??= [...new Set(listed.split(/\s+/))]),
    isNamed: (place, name) => texts[place]?.name === name,
  };
}

const SHORTEST_SLIP = 4;
/** In a shorter word, two slips give another word: "collie" is not Cookie. */
const SHORTEST_WITH_TWO_SLIPS = 8;

/** Two letters that changed places count as one slip. */
function countSlips(typed: string, word: string): number {
  const edits = distance(typed, word);
  const letters = (text: string): string => [...text].sort().join('');
  return edits === 2 && letters(typed) === letters(word) ? 1 : edits;
}

/** The word that was most likely meant. It has the same first letter, so "poodle" is not "doodle". */
export function nearestWord(typed: string, words: string[]): string | undefined {
  if (typed.length < SHORTEST_SLIP || DIGIT.test(typed)) return undefined;
  let nearest: { word: string; slips: number } | undefined;
  for (const word of words) {
    if (word[0] !== typed[0]) continue;
    // A long word may be unfinished too: "labrodo" is on its way to Labrador.
    const isLong = word.length >= SHORTEST_WITH_TWO_SLIPS;
    const isUnfinished =
      isLong &&
      typed.length > SHORTEST_SLIP + 1 &&
      countSlips(typed, word.slice(0, typed.length)) === 1;
    const slips = Math.min(countSlips(typed, word), isUnfinished ? 2 : Infinity);
    if (slips <= (isLong ? 2 : 1) && slips < (nearest?.slips ?? Infinity))
      nearest = { word, slips };
  }
  return nearest?.word;
}
