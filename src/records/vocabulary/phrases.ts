import { memoize } from '../memoize';
import type { Phrases } from './vocabulary';

/**
 * Marks that people may or may not type: accents, apostrophes, and Arabic's vowel marks and
 * tatweel.
 */
const UNSPOKEN = /[\u0300-\u036f\u064b-\u065f]|[\u0640\p{Cf}'’ʼ]/gu;

/** A text's words and numbers, without case, accents or apostrophes. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').toLowerCase().replaceAll('ß', 'ss').replace(UNSPOKEN, '');
  return plain.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
}

/** A key that ignores case, accents and punctuation: "On-Hold!" gives "on hold". */
export function phraseKey(text: string): string {
  return wordsOf(text).join(' ');
}

export function listOf(phrases: Phrases): string[] {
  return phrases
    .split(',')
    .map((phrase) => phrase.trim())
    .filter(Boolean);
}

/** The first phrase of a list, which is the one that is shown or written to a sheet. */
export function firstOf(phrases: Phrases): string {
  return listOf(phrases)[0] ?? '';
}

const keysIn = memoize((phrases) => listOf(phrases).map(phraseKey));

export function keysOf(phrases: Phrases): Set<string> {
  return new Set(keysIn(phrases));
}

/** From each phrase's key to the name of its list. */
export function meaningsOf<Meaning extends string>(
  lists: Partial<Record<Meaning, Phrases>>,
): Map<string, Meaning> {
  return new Map(
    (Object.entries(lists) as [Meaning, Phrases][]).flatMap(([meaning, phrases]) =>
      keysIn(phrases).map((key) => [key, meaning] as const),
    ),
  );
}

export const LONGEST_PHRASE = 6;

/**
 * Looks the words up from left to right, taking the longest known phrase each time. Gives one
 * meaning for each phrase, and `undefined` for each unknown word.
 */
export function readPhrases<Meaning>(
  words: string[],
  meanings: Map<string, Meaning>,
): (Meaning | undefined)[] {
  const keyAt = (start: number, length: number): string =>
    words.slice(start, start + length).join(' ');
  const longestAt = (start: number): number => {
    let length = Math.min(LONGEST_PHRASE, words.length - start);
    while (length > 1 && !meanings.has(keyAt(start, length))) length--;
    return length;
  };
  const read: (Meaning | undefined)[] = [];
  for (let start = 0; start < words.length;) {
    let length = longestAt(start);
    // Of two phrases that share a word the longer wins: "in foster" gives way to "foster to adopt".
    if (length > 1 && longestAt(start + length - 1) > length) length = 1;
    read.push(meanings.get(keyAt(start, length)));
    start += length;
  }
  return read;
}
