import { en } from './en';
import { fill, takesValues } from './intl/fill';
import { wordingFor } from './languages';
import { locales } from './intl/locales';
import type { Key, Value, Wording, Words } from './types';

function toWords({ phrases }: Wording): Words {
  const entries = Object.entries(phrases).map(([key, phrase]) => [
    key,
    takesValues(en[key as Key]) ? (values: Record<string, Value>) => fill(phrase, values) : phrase,
  ]);
  return Object.fromEntries(entries) as Words;
}

export const chosenWords: Words = toWords(wordingFor('en'));

/** Switches `words.ts` and the formats to a site's wording, for the whole process. */
export function chooseWording(wording: Wording): void {
  Object.assign(locales, wording.locales);
  Object.assign(chosenWords, toWords(wording));
}
