// Reads yes-or-no cells, and cells that say whom a dog is good with.

import type { Companion, GoodWith } from '../../catalog/types';
import {
  keysOf,
  LONGEST_PHRASE,
  meaningsOf,
  phraseKey,
  readPhrases,
  wordsOf,
} from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';

export type Answer = 'yes' | 'no' | 'unknown';

const SIGNS: [RegExp, Answer][] = [
  [/^(1(\.0)?|[✓✔☑✅👍])\uFE0F?$/u, 'yes'],
  [/^(0(\.0)?|[✗✘❌👎🚫])\uFE0F?$/u, 'no'],
  [/^\?+$/, 'unknown'],
];

/**
 * Reads "Yes", "N", "TRUE" or "No - chases them". All the text before the first punctuation must be
 * an answer, so that "No idea" is not taken for a no.
 */
export function answerReader({ answers }: Vocabulary): (text: string) => Answer | undefined {
  const meanings = meaningsOf(answers);
  return (text) => {
    const [opening = ''] = text.split(/\s[-–—]|[,;:(.!]/);
    const answer = SIGNS.find(([sign]) => sign.test(text))?.[1] ?? meanings.get(phraseKey(opening));
    return answer && opening.includes('?') ? 'unknown' : answer;
  };
}

/** From the site's own label for an answer, such as "Needs a home without cats", to that answer. */
export type GoodWithLabels = Record<string, GoodWith>;

type Meaning = Companion | 'good' | 'friendly' | 'not' | 'and';

/**
 * Reads "good with cats and dogs", "cat friendly", "no kids" or "cats: no". In a column that lists
 * companions (`isListed`), a bare "cats" is a yes. A clause with any unknown word is ignored.
 */
export function goodWithReader(
  vocabulary: Vocabulary,
  siteLabels: GoodWithLabels = {},
): (text: string, isListed?: boolean) => GoodWith {
  const { before, after, notWith } = vocabulary.headings.goodWith;
  const { companions, and } = vocabulary;
  const meanings = meaningsOf<Meaning>({
    ...companions,
    good: before,
    friendly: after,
    not: notWith,
    and,
  });
  const isCompanion = (meaning?: Meaning): meaning is Companion =>
    Boolean(meaning && meaning in companions);

  const answers = meaningsOf(vocabulary.answers);
  const doubts = meaningsOf({ doubt: [notWith, vocabulary.answers.unknown].join() });

  const labels = new Map(
    Object.entries(siteLabels).map(([label, answer]) => [phraseKey(label), answer]),
  );
  // German joins the two words of "cat friendly": "katzenverträglich".
  const compounds = new Map(
    [...keysOf(Object.values(companions).join())].flatMap((name) =>
      [...keysOf(after)].map((end): [string, string[]] => [name + end, [name, end]]),
    ),
  );

  /** "cats: no", "kids - unknown" */
  const readAnswered = (words: string[]): [Companion[], Answer] | undefined => {
    for (let start = Math.max(1, words.length - LONGEST_PHRASE); start < words.length; start++) {
      const answer = answers.get(words.slice(start).join(' '));
      const read = answer ? readPhrases(words.slice(0, start), meanings) : [];
      const isBare = read.every(
        (word) => isCompanion(word) || word === 'and' || word === 'good' || word === 'friendly',
      );
      if (answer && isBare) return [read.filter(isCompanion), answer];
    }
    return undefined;
  };

  return (text, isListed = false) => {
    const goodWith: GoodWith = {};
    // Whether a bare companion counts as a yes. It does not after a no, because "no cats, dogs"
    // could mean either.
    let isBareYes = isListed;
    for (const clause of text.split(/[,;|\n]/)) {
      const labelled = labels.get(phraseKey(clause));
      if (labelled && !clause.includes('?')) {
        Object.assign(goodWith, labelled);
        continue;
      }
      const words = wordsOf(clause).flatMap((word) => compounds.get(word) ?? word);
      const [asked, given] = readAnswered(words) ?? [];
      if (asked) {
        if (given !== 'unknown')
          for (const companion of asked) goodWith[companion] = given === 'yes';
        continue;
      }
      const read = readPhrases(words, meanings);
      if (read.includes(undefined) || clause.includes('?')) {
        if (readPhrases(words, doubts).includes('doubt')) isBareYes = false;
        continue;
      }
      let answer: boolean | undefined = isBareYes || read.includes('friendly') || undefined;
      for (const [index, meaning] of read.entries()) {
        if (meaning === 'not') answer = false;
        else if (meaning === 'good') answer = read[index - 1] !== 'not';
        else if (isCompanion(meaning) && answer !== undefined) goodWith[meaning] = answer;
      }
      isBareYes = isListed && answer === true;
    }
    return goodWith;
  };
}
