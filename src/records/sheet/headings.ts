// Recognises a column's heading by the vocabulary's spellings: "Date of Birth" is the field `born`.

import type { Field } from '../../catalog/fields';
import { COMPANIONS } from '../../catalog/types';
import { keysOf, listOf, wordsOf } from '../vocabulary/phrases';
import type { AgeCount, Phrases, Vocabulary } from '../vocabulary/vocabulary';

/** The field that a heading seems to name. */
export interface Spelling {
  field: Field;
  /** Of two headings for one field, the one with the lower rank is preferred. */
  rank: number;
  /** It says that it is about the animal: "Dog's age". */
  isOfAnimal?: boolean;
  /** It may be for staff alone ("Memo"), so it is never guessed, only offered to the owner. */
  isOffered?: boolean;
  /** One word that could as well be a value, or about a person: "Dog", "Kids". */
  isVague?: boolean;
  /** A yes means no: "NoCats". */
  isInverted?: boolean;
  ageUnit?: AgeCount;
}

export type HeadingReader = (heading: string) => Spelling | undefined;

/** A form's question may head a column, but a longer cell is a story. */
export const LONGEST_QUESTION = 300;

/** Headings are compared without spaces, since some have none: "ANIMALGOODWITHCATS". */
const squash = (text: string): string => wordsOf(text.replaceAll('#', ' number ')).join('');

function listSpellings({ headings, companions }: Vocabulary): Map<string, Spelling> {
  const spellings = new Map<string, Spelling>();
  const add = (texts: string[], spelling: Omit<Spelling, 'rank'>): void => {
    for (const key of texts.map(squash))
      if (!spellings.has(key)) spellings.set(key, { ...spelling, rank: spellings.size });
  };
  const entries = <Key extends string>(lists: Partial<Record<Key, Phrases>>): [Key, string[]][] =>
    (Object.entries(lists) as [Key, Phrases][]).map(([key, phrases]) => [key, listOf(phrases)]);

  for (const [field, texts] of entries(headings.spellings)) add(texts, { field });
  for (const [ageUnit, texts] of entries(headings.ageIn)) add(texts, { field: 'age', ageUnit });
  add(listOf(headings.ageGroup), { field: 'age' });
  for (const [field, texts] of entries(headings.offered)) add(texts, { field, isOffered: true });
  add(listOf(headings.maybeStatus ?? ''), { field: 'status', isVague: true });
  add(listOf(headings.animal), { field: 'name', isOfAnimal: true, isVague: true });
  for (const companion of COMPANIONS) {
    const [field, names] = [`good with ${companion}` as const, listOf(companions[companion])];
    const before = (starts: Phrases): string[] =>
      listOf(starts).flatMap((start) => names.map((name) => start + name));
    add(before(headings.goodWith.before), { field });
    add(
      listOf(headings.goodWith.after).flatMap((end) => names.map((name) => name + end)),
      { field },
    );
    add(before(headings.goodWith.notWith), { field, isInverted: true });
    add(names, { field, isVague: true });
  }
  return spellings;
}

function makeReader(vocabulary: Vocabulary): HeadingReader {
  const spellings = listSpellings(vocabulary);
  const { animal, owning, fillers, people } = vocabulary.headings;
  const anyOf = (phrases: Phrases): string => `(?:${listOf(phrases).map(squash).join('|')})`;
  const padding = `${anyOf(fillers)}{0,3}`;
  const subject = `(${anyOf(owning)}?${anyOf(animal)}s?)?`;
  const cores = [...spellings].flatMap(([key, { isVague }]) => (isVague ? [] : key));
  // Longest first, or "good with dogs" would be read as "good with", said of dogs.
  cores.sort((a, b) => b.length - a.length);
  const pattern = new RegExp(
    `^\\d*${padding}${subject}${padding}(${cores.join('|')})${padding}${subject}$`,
    'u',
  );
  const namesAnimal = new RegExp(`^${anyOf(animal)}`, 'u');
  const peopleWords = keysOf(people);

  const read = (key: string): Spelling | undefined => {
    const [, before, core = '', after] = pattern.exec(key) ?? [];
    const spelling = spellings.get(key) ?? spellings.get(core);
    const isOfAnimal =
      before || after || (spelling?.field === 'animal id' && namesAnimal.test(key));
    return spelling && (isOfAnimal ? { ...spelling, isOfAnimal: true } : spelling);
  };

  return (heading) => {
    if (heading.length > LONGEST_QUESTION) return undefined;
    const whole = read(squash(heading));
    const [, main, remark = ''] = /^([^(]+)\((.*)\)\W*$/.exec(heading) ?? [];
    if (whole || !main || wordsOf(remark).some((word) => peopleWords.has(word))) return whole;
    // "Size (S, M or L)" is a size, but "Name (previous)" is not the name.
    const spelling = read(squash(main));
    return spelling?.field === 'name' && !spelling.isOfAnimal ? undefined : spelling;
  };
}

/** A reader's pattern is slow to compile, and the editor reads the sheet again for every change. */
const readers = new WeakMap<Vocabulary, HeadingReader>();

/** Knows a heading in any case or spacing, and with words such as "Current" or "Dog's" round it. */
export function headingReader(vocabulary: Vocabulary): HeadingReader {
  const reader = readers.get(vocabulary) ?? makeReader(vocabulary);
  readers.set(vocabulary, reader);
  return reader;
}
