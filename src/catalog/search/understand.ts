// Decides what a typed search asks of this catalog. The language alone cannot tell: "old" is an age,
// but not in "old english", and a slip is forgiven only where no dog has the word as it was typed.

import type { Lexicon, Term } from './lexicon';
import { readWishes, type Word } from './readWishes';
import type { Filter } from './searchFilters';
import { searchText } from './searchText';
import { nearestWord, type TextIndex } from './textIndex';

/** A word that a dog's texts must have, or must not have. */
export interface WantedWord {
  /** Folded by `searchText`. */
  text: string;
  /** The words to type to ask for it again. */
  typed: string;
  isUnwanted?: boolean;
  /** `text` is the word that a slip was taken for. */
  isCorrected?: boolean;
}

export interface Understanding {
  filters: Filter[];
  words: WantedWord[];
}

/** After "small", a shorter start such as "m" would be taken for the next word of some name. */
const SHORTEST_START = 3;

export function understander(
  lexicon: Lexicon,
  index: TextIndex,
  hasCats: boolean,
): (text: string) => Understanding {
  const knownWords = [...lexicon.meanings.keys()]
    .filter((key) => !key.includes(' '))
    .sort((a, b) => a.length - b.length);
  const wishWords = knownWords.filter((word) => {
    const { filters, companion, isFriendly, months } = lexicon.meanings.get(word)!;
    return filters ?? companion ?? isFriendly ?? months;
  });

  /** Whether a word with a meaning is here part of a name, breed or tag, such as "Cattle Dog". */
  const isPartOfName = ({ text, meaning }: Term, before?: Term, after?: Term): boolean => {
    if (meaning?.isFiller)
      return !!before && !before.meaning && index.isListed(`${before.text} ${text}`);
    if (!meaning?.filters && !meaning?.companion) return false;
    const isPlain = (term?: Term): term is Term =>
      !!term && !term.meaning && term.text.length >= SHORTEST_START;
    return (
      (isPlain(before) && index.isListed(`${before.text} ${text}`)) ||
      (isPlain(after) && index.isListed(`${text} ${after.text}`))
    );
  };

  /** A word that no dog has may be a filter's word, unfinished or with a slip: "pupp", "femal". */
  const withGuessedMeaning = (term: Term, isLast: boolean): Term => {
    const { text } = term;
    if (term.meaning || index.isListed(text)) return term;
    const startedIn = (words: string[]): string | undefined =>
      isLast ? words.find((word) => word.startsWith(text)) : undefined;
    // A story never answers for a filter, not even while its word is being typed.
    let meant = text.length > SHORTEST_START ? startedIn(wishWords) : undefined;
    if (!meant && ![text, ...lexicon.stemsOf(text)].some((word) => index.isFound(word)))
      meant = startedIn([...wishWords, ...knownWords]) ?? nearestWord(text, wishWords);
    return meant ? { ...term, meaning: lexicon.meanings.get(meant) } : term;
  };

  /** The word as typed, or else its singular, or else the word that was meant. */
  const toWanted = ({ text, typed }: Term): WantedWord => {
    const forms = [text, ...lexicon.stemsOf(text)];
    const found =
      forms.find((form) => index.isListed(form)) ?? forms.find((form) => index.isFound(form));
    const meant = found ? undefined : nearestWord(text, index.listedWords());
    return { text: found ?? meant ?? text, typed, isCorrected: !!meant };
  };

  /** "No huskies" leaves out a breed, but "no stairs" looks for a text that says so. */
  const withDenial = (word: Word): WantedWord => {
    const wanted = toWanted(word);
    const { denial } = word;
    if (!denial) return wanted;
    const isUnwanted =
      !index.isListed(`${denial.text} ${word.text}`) &&
      (index.isListed(wanted.text) || !index.isFound(wanted.text));
    return { ...wanted, typed: `${denial.typed} ${word.typed}`, isUnwanted };
  };

  return (text) => {
    const typed = lexicon.termsOf(text);
    const terms = typed.map((term, at) =>
      isPartOfName(term, typed[at - 1], typed[at + 1])
        ? { ...term, meaning: undefined }
        : withGuessedMeaning(term, at === typed.length - 1),
    );
    const { filters, words } = readWishes(terms, hasCats);
    const whole = text.trim();
    // Alone, even a filler word is looked for, since "the" may be the start of Theo.
    if (whole && terms.length <= 1 && filters.length + words.length === 0) {
      const word = { text: searchText(whole), typed: whole };
      return { filters, words: terms.length === 0 || index.isListed(word.text) ? [word] : [] };
    }
    return { filters, words: words.map(withDenial) };
  };
}
