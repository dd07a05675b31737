// Reads a dog's sex and size. age.ts reads its age into the same `TypedFact`.

import type { Sex, Traits } from '../../catalog/types';
import { firstOf, meaningsOf, phraseKey, readPhrases, wordsOf } from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';

/** A fact's cell once it has been understood. */
export interface TypedFact {
  /** What to show for a code, such as "Female" for "F". Without it, the cell is shown as typed. */
  shown?: string;
  traits: Traits;
}

export type FactReader = (text: string) => TypedFact | undefined;

export function sexReader({ sexes, neutered }: Vocabulary): FactReader {
  const [plain, altered] = [meaningsOf(sexes), meaningsOf(neutered)];
  const only = (words: string[], meanings: Map<string, Sex>): Sex | undefined => {
    const found = new Set(readPhrases(words, meanings).filter(Boolean));
    return found.size === 1 ? [...found][0] : undefined;
  };

  return (text) => {
    const key = phraseKey(text);
    const [whole, wholeAltered] = [plain.get(key), altered.get(key)];
    if (whole)
      return {
        traits: { sex: whole },
        ...(key.length === 1 && { shown: firstOf(sexes[whole]) }),
      };
    if (wholeAltered)
      return { traits: { sex: wholeAltered }, shown: firstOf(neutered[wholeAltered]) };
    // In a longer text only the plain word counts: "neutered" alone means a male, but "neutered
    // female" is a female.
    const sex = only(wordsOf(text), plain);
    return sex && { traits: { sex } };
  };
}

/**
 * Abbreviations such as "XL" and "med", which are spelled out. Words such as "Toy" and "Giant" stay
 * as typed, because they say more than "Small" and "Large".
 */
const CODE = /^(x+ ?\S+|[^aeiouy]+|med|lge)$/;

export function sizeReader({ sizes }: Vocabulary): FactReader {
  const meanings = meaningsOf(sizes);
  return (text) => {
    const key = phraseKey(text);
    const whole = meanings.get(key);
    const isCode = /^\p{ASCII}+$/u.test(key) && CODE.test(key);
    if (whole) return { traits: { size: whole }, ...(isCode && { shown: firstOf(sizes[whole]) }) };
    // "Medium (20 to 40 lb)" has a size, and "small to medium" has none.
    const [size, ...others] = readPhrases(wordsOf(text), meanings);
    return size && !others.some(Boolean) ? { traits: { size } } : undefined;
  };
}
