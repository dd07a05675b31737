import { memoize } from '../memoize';
import { ENGLISH } from './en';
import { ARABIC } from './languages/ar';
import { GERMAN } from './languages/de';
import { SPANISH } from './languages/es';
import { FRENCH } from './languages/fr';
import { ITALIAN } from './languages/it';
import { PORTUGUESE } from './languages/pt';
import { UKRAINIAN } from './languages/uk';
import type { Phrases, Vocabulary } from './vocabulary';

/** By language, without its region. */
export const VOCABULARIES = new Map([
  ['ar', ARABIC],
  ['de', GERMAN],
  ['es', SPANISH],
  ['fr', FRENCH],
  ['it', ITALIAN],
  ['pt', PORTUGUESE],
  ['uk', UKRAINIAN],
]);

type Lists = Phrases | { [name: string]: Lists | undefined };

function mergeLists(first: Lists | undefined, second: Lists | undefined): Lists | undefined {
  if (!first || !second) return first || second;
  if (typeof first === 'string' || typeof second === 'string')
    return `${first as Phrases}, ${second as Phrases}`;
  const names = Object.keys({ ...second, ...first });
  return Object.fromEntries(names.map((name) => [name, mergeLists(first[name], second[name])]));
}

const mergedWithEnglish = memoize((language): Vocabulary | undefined => {
  const own = VOCABULARIES.get(language);
  return (
    own &&
    (mergeLists(own as unknown as Lists, ENGLISH as unknown as Lists) as unknown as Vocabulary)
  );
});

/**
 * The site's language merged with English. The language's own words come first, so they are the
 * ones shown. Gives undefined where English alone is used.
 */
export function vocabularyFor(lang = 'en'): Vocabulary | undefined {
  return mergedWithEnglish(lang.toLowerCase().replace(/-.*/, ''));
}
