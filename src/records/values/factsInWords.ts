// Translates common facts into the site's language, so that a German site shows "Hündin" where an
// English export says "Female".

import { fieldNamed } from '../../catalog/fields';
import type { Dog, State } from '../../catalog/types';
import type { RecordSettings } from '../settings';
import { ENGLISH } from '../vocabulary/en';
import { firstOf, meaningsOf, phraseKey } from '../vocabulary/phrases';
import type { Phrases, Vocabulary } from '../vocabulary/vocabulary';
import { LONGEST_VALUE } from './cellText';

type WordSettings = Pick<RecordSettings, 'valueWords'> & { vocabulary: Vocabulary };
type Lists<Meaning extends string> = Partial<Record<Meaning, Phrases>>;

const AMOUNT = /(\d+(?:\.\d+)?) ?([a-z]+)/gi;

/**
 * Translates an English age such as "2 years 3 months old". Any other word in it gives undefined.
 */
function translateAge(text: string, language: string): string | undefined {
  if (text.length > LONGEST_VALUE) return undefined;
  const units = meaningsOf(ENGLISH.ageUnits);
  const amounts = [...text.matchAll(AMOUNT)].map(([, digits, word = '']) => {
    const unit = units.get(phraseKey(word));
    const options = { style: 'unit', unit, unitDisplay: 'long' } as const;
    return unit && new Intl.NumberFormat(language, options).format(Number(digits));
  });
  const rest = text.replace(AMOUNT, '').replace(/\b(and|old)\b|[\s,.]/gi, '');
  if (rest || amounts.length === 0 || amounts.includes(undefined)) return undefined;
  return new Intl.ListFormat(language, { type: 'unit' }).format(amounts as string[]);
}

/** For each field, a map from a cell's `phraseKey` to the site's word for it. */
function listWords(
  { vocabulary, valueWords }: WordSettings,
  isEnglish: boolean,
): Map<string, Map<string, string>> {
  /**
   * Pairs each cell to replace with its replacement. An English site keeps a sheet's "Boy" or
   * "Giant", and replaces only the standard word, which the owner may have reworded.
   */
  const replacing = <Meaning extends string>(
    english: Lists<Meaning>,
    own: Lists<Meaning>,
    shown: Lists<Meaning> = {},
  ): [string, string][] =>
    [...meaningsOf(own)].flatMap(([key, meaning]): [string, string][] => {
      const standard = firstOf(own[meaning] ?? '');
      const isReplaced =
        key === phraseKey(standard) || (!isEnglish && meaningsOf(english).has(key));
      return isReplaced ? [[key, shown[meaning] ?? standard]] : [];
    });
  const shownStates = ({ states }: Vocabulary): Lists<State> => ({
    available: states.available,
    pending: [states.pending, states.hold].join(),
    adopted: states.adopted,
  });
  const answers = isEnglish ? [] : replacing(ENGLISH.answers, vocabulary.answers);
  const unknown = answers.filter(([key]) => key === 'unknown');
  const neutered = replacing(ENGLISH.neutered, vocabulary.neutered);
  const lists = {
    breed: unknown,
    age: [...unknown, ...replacing(ENGLISH.ageGroups, vocabulary.ageGroups, valueWords)],
    sex: [...unknown, ...neutered, ...replacing(ENGLISH.sexes, vocabulary.sexes, valueWords)],
    size: [...unknown, ...replacing(ENGLISH.sizes, vocabulary.sizes, valueWords)],
    status: replacing(shownStates(ENGLISH), shownStates(vocabulary), valueWords),
    other: answers.filter(([key]) => ['yes', 'no', 'unknown'].includes(key)),
  };
  return new Map(Object.entries(lists).map(([name, pairs]) => [name, new Map(pairs)]));
}

/**
 * Makes the function that gives a dog's facts in the site's words, where those differ from the
 * sheet's.
 */
export function factTranslator(settings: WordSettings): (dog: Dog) => Dog['factsInWords'] {
  const language = firstOf(settings.vocabulary.languages);
  const isEnglish = language === 'en';
  const words = listWords(settings, isEnglish);
  const known = new Map<string, string | undefined>();

  const translate = (name: string, text: string): string | undefined => {
    const field = fieldNamed(name) ?? '';
    // A cell with signs in it is not looked up, because they can change its meaning: "Adopted?",
    // "<Small".
    const whole = /^[\p{L}\p{M} ()'’-]+$/u.test(text) ? phraseKey(text) : '';
    const word = (words.get(field) ?? words.get('other'))?.get(whole);
    if (word) return phraseKey(word) === whole ? undefined : word;
    return field === 'age' && !isEnglish ? translateAge(text, language) : undefined;
  };

  return ({ facts = {} }) => {
    const entries = Object.entries(facts).flatMap(([name, text]): [string, string][] => {
      const key = `${name}\n${text}`;
      if (!known.has(key)) known.set(key, translate(name, text));
      const word = known.get(key);
      return word ? [[name, word]] : [];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  };
}
