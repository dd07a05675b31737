import type { Sex, Traits } from '../../catalog/types';
import { firstOf, meaningsOf, phraseKey, readPhrases, wordsOf } from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';

/** A fact's cell once it has been understood. */
export interface TypedFact {
  /** The cell in words, where it was a code. Otherwise the cell is shown as typed. */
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
    // "Neutered female" is a female, so the plain word decides.
    const sex = only(wordsOf(text), plain);
    return sex && { traits: { sex } };
  };
}

/** "Toy" and "Giant" are words, and say more than their size's own. */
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
