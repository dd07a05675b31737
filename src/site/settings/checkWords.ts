import { closest } from 'fastest-levenshtein';
import { Problem } from '../../report';
import { en } from '../../words/en';
import { placeholdersOf } from '../../words/intl/fill';
import { wordingFor } from '../../words/languages';
import type { Key, Phrase, Plural } from '../../words/types';

/** Enough to meet every plural category that a count of dogs can have. */
const SOME_COUNTS = Array.from({ length: 200 }, (_, index) => index + 1);

const isKey = (name: string): name is Key => Object.hasOwn(en, name);
const fullest = (phrase: Phrase): string => (typeof phrase === 'string' ? phrase : phrase.other);
const inBraces = (names: string[]): string => names.map((name) => `{${name}}`).join(' and ');

/**
 * The key most like `name`. Texts are compared too, in case the owner wrote "All dogs" for
 * `allDogs`.
 */
function nearestKey(name: string, phrases: Record<Key, Phrase>): string {
  const keys = new Map<string, string>();
  for (const key of Object.keys(en) as Key[]) {
    const text = fullest(phrases[key]).toLowerCase();
    keys.set(key.toLowerCase(), key);
    if (!keys.has(text)) keys.set(text, key);
  }
  return keys.get(closest(name.toLowerCase(), [...keys.keys()])) ?? '';
}

function textMistakes(place: string, text: string, known: string[], needed = known): string[] {
  if (!text.trim()) return [`"${place}" is empty. Give it words, or leave it out to have ours.`];
  const used = placeholdersOf(text);
  const missing = needed.filter((name) => !used.includes(name));
  const unknown = used.filter((name) => !known.includes(name));
  const offer = known.length > 0 ? `It can have ${inBraces(known)}.` : 'It takes no placeholder.';
  return [
    missing.length > 0 && `"${place}" lacks ${inBraces(missing)}, which the site fills in.`,
    unknown.length > 0 && `"${place}" has ${inBraces(unknown)}, which nothing fills in. ${offer}`,
  ].filter((mistake) => mistake !== false);
}

function pluralMistakes(place: string, forms: Plural, known: string[], grammar: string): string[] {
  const rules = new Intl.PluralRules(grammar);
  const categories = ['none', ...rules.resolvedOptions().pluralCategories];
  const mistakes = Object.entries(forms).flatMap(([form, text]) => {
    if (!categories.includes(form))
      return `"${place}.${form}" is no plural form of the site's language. Use: ${categories.join(', ')}.`;
    // "One dog" can do without its number, but not in Ukrainian, where that form is also for 21.
    const counts = SOME_COUNTS.filter((count) => rules.select(count) === form);
    const needsCount = form === 'other' || counts.length > 1;
    const needed = known.filter((name) => needsCount || name !== 'count');
    return textMistakes(`${place}.${form}`, text, known, needed);
  });
  if ('other' in forms) return mistakes;
  return [...mistakes, `"${place}" lacks "other", which stands in for any form that is left out.`];
}

/** One line for each mistake in the owner's phrases, for a site in `lang`. */
export function wordMistakes(own: Record<string, Phrase>, lang?: string): string[] {
  const { grammar } = wordingFor(lang, own).locales;
  return Object.entries(own).flatMap(([key, phrase]) => {
    const place = `words.${key}`;
    if (!isKey(key)) {
      const nearest = nearestKey(key, wordingFor(lang).phrases);
      return `"${key}" in "words" is not one of DogVille's keys. The nearest is "${nearest}".`;
    }
    const known = placeholdersOf(fullest(en[key]));
    if (typeof phrase === 'string') return textMistakes(place, phrase, known);
    if (typeof en[key] === 'string') return `"${place}" has no plural forms. Give it one text.`;
    return pluralMistakes(place, phrase, known, grammar);
  });
}

/**
 * Refuses mistakes in the `words` setting, which would otherwise be ignored or shown to visitors.
 */
export function checkWords(own: Record<string, Phrase> = {}, lang?: string): void {
  const mistakes = wordMistakes(own, lang);
  if (mistakes.length > 0)
    throw new Problem(mistakes.map((mistake) => `dogville.json: ${mistake}`).join('\n'));
}
