// A workbook often has tabs for volunteers, fosters and adopters, which have a Name and a Date of
// birth too. This tells them from the tab about the animals.

import type { Field } from '../../catalog/fields';
import { keysOf, phraseKey, wordsOf } from '../vocabulary/phrases';
import type { ReadingContext } from './context';

/** No list of people has these. */
const ANIMALS_ONLY: (Field | undefined)[] = ['breed', 'species'];
/** A list of animals is likely to have one of these. */
const ANIMALS_MOSTLY: (Field | undefined)[] = [
  ...ANIMALS_ONLY,
  'file',
  'size',
  'status',
  'description',
  'outcome',
];

/** How surely a tab with these headings is the one about the dogs, from 1 upwards. */
export function tabScore(
  name: string,
  headings: string[],
  { vocabulary, readHeading, species }: ReadingContext,
): number {
  if (species.get(phraseKey(name)) === 'dog') return 5;
  const { people, animal, personName, contact } = vocabulary.headings;
  // A tab's name is often a plural: "Volunteers".
  const nameWords = wordsOf(name).flatMap((word) => [word, word.replace(/s$/, '')]);
  const isNamedFor = (phrases: string): boolean =>
    nameWords.some((word) => keysOf(phrases).has(word));
  const spellings = headings.map(readHeading);
  const has = (fields: (Field | undefined)[]): boolean =>
    spellings.some((spelling) => fields.includes(spelling?.field));
  const personal = keysOf([personName, contact].join());
  const asksOfPeople = headings.some((heading) => personal.has(phraseKey(heading)));

  if (isNamedFor(people) && !isNamedFor(animal)) return has(ANIMALS_ONLY) && !asksOfPeople ? 3 : 1;
  if (asksOfPeople && !has(ANIMALS_ONLY) && !isNamedFor(animal)) return 2;
  const isOfAnimals =
    isNamedFor(animal) || has(ANIMALS_MOSTLY) || spellings.some((spelling) => spelling?.isOfAnimal);
  return isOfAnimals ? 4 : 3;
}
