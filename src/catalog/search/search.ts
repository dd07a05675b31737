import { groupBy } from '../groupBy';
import { COMPANIONS, type Catalog, type Dog } from '../types';
import {
  AGE_GROUP_KEY,
  BREED_KEY,
  GOOD_WITH_KEY,
  isAdoptedView,
  SIZE_KEY,
  TAG_KEY,
  TEXT_KEY,
  traitFilters,
  usualKey,
  VIEW_KEY,
  writtenFilters,
  type Filter,
} from './searchFilters';
import { searchText } from './searchText';

const SENTENCE_END = /[.!?؟;\n]/;
const BETWEEN_WORDS = /[^\p{L}\p{M}']+/u;

/**
 * Whether the text has the word, and never with a denial. A denial counts from the start of the
 * sentence ("no dogs, cats or kids") to the first comma after the word ("cats are a no").
 */
function mentionsWithoutDenial(text: string, word: string, denials: Set<string>): boolean {
  const isDenied = (sentence: string): boolean => {
    const end = `${sentence},`.indexOf(',', sentence.lastIndexOf(word));
    const words = sentence.slice(0, end).split(BETWEEN_WORDS);
    return words.some((one) => denials.has(one));
  };
  const sentences = text.split(SENTENCE_END).filter((sentence) => sentence.includes(word));
  return sentences.length > 0 && !sentences.some(isDenied);
}

export interface Query {
  text: string;
  filters: Filter[];
}

export interface Search {
  /** Reads an address's query. Keys that mean nothing here, such as a campaign's, are ignored. */
  parse(query: string): Query;
  /** The dogs that have every word and every filter. Those whose name fits come first. */
  find(query: Query): Dog[];
}

/** What visitors call a trait, in the site's language. */
interface TraitWords {
  /** "Good with kids" */
  label(filter: Filter): string;
  /** The single words that ask for it: "kids", "children". */
  terms(filter: Filter): string[];
  /** The single words that deny a trait: "no", "never". */
  denials: string[];
}

/** A dog with its text folded, so that a keystroke only compares. */
interface Entry {
  dog: Dog;
  name: string;
  text: string;
  /** The breed's words, each between spaces. */
  breed: string;
  filters: Filter[];
}

type Test = (entry: Entry) => boolean;

/** A dog has one age and one size, so choosing several widens the search. */
const ANY_OF = [AGE_GROUP_KEY, SIZE_KEY];

export function isEmpty({ text, filters }: Query): boolean {
  return !text.trim() && !filters.length;
}

const spaced = (text: string): string => ` ${text.replace(/[\s/+×,()-]+/g, ' ').trim()} `;

/** Caches `work` by filter, since many dogs share the same facts and traits. */
function memoizeByFilter<Result>(work: (filter: Filter) => Result): (filter: Filter) => Result {
  const byKey = new Map<string, Map<string, Result>>();
  return (filter) => {
    const results = byKey.get(filter[0]) ?? byKey.set(filter[0], new Map()).get(filter[0])!;
    return results.get(filter[1]) ?? results.set(filter[1], work(filter)).get(filter[1])!;
  };
}

export function createSearch(catalog: Catalog, words: TraitWords, today: Date): Search {
  const keys = new Set([TAG_KEY, AGE_GROUP_KEY, GOOD_WITH_KEY]);
  const knownValues = new Set<string>();
  const fold = memoizeByFilter(([key, value]): Filter => {
    const folded = searchText(value);
    keys.add(key);
    knownValues.add(folded);
    return [key, folded];
  });
  const wordsFor = memoizeByFilter((trait) =>
    trait[0] === VIEW_KEY ? '' : searchText([words.label(trait), ...words.terms(trait)].join(' ')),
  );
  const breedWordsOf = memoizeByFilter(([, breed]) => spaced(breed));
  const entries = catalog.dogs.map((dog): Entry => {
    const written = writtenFilters(dog).map(fold);
    const traits = traitFilters(dog, today);
    const name = searchText(dog.name);
    const facts = written.map((filter) => filter[1]).join('\n');
    const text = `${name}\n${facts}\n${traits.map(wordsFor).join(' ')}\n${searchText(dog.description ?? '')}`;
    const breed = breedWordsOf(
      written.find((filter) => filter[0] === BREED_KEY) ?? [BREED_KEY, ''],
    );
    // Old links may filter by the sheet's own spelling, such as `?sex=F`, so that matches too.
    const typed = dog.factsAsTyped ? writtenFilters({ facts: dog.factsAsTyped }) : [];
    return { dog, name, text, breed, filters: written.concat([...traits, ...typed].map(fold)) };
  });
  const companionOf = new Map(
    COMPANIONS.flatMap((companion) =>
      words.terms([GOOD_WITH_KEY, companion]).map((term) => [searchText(term), companion] as const),
    ),
  );
  const denials = new Set(words.denials.map(searchText));

  let last = { phrase: '', entries };
  /**
   * The dogs whose text has every term. If the phrase extends the last one, only the last results
   * are searched.
   */
  const holding = (phrase: string, terms: string[]): Entry[] => {
    const earlier = phrase.startsWith(last.phrase) ? last.entries : entries;
    const left = earlier.filter(({ text }) => terms.every((term) => text.includes(term)));
    last = { phrase, entries: left };
    return left;
  };

  /** Weeds out false matches among the dogs whose text contains the term. */
  const termTest = (term: string): Test => {
    // Part of a word matches ("doodle"), but a term that is some fact's whole value must start a
    // word, so that "male" does not find "female".
    const wordStart = knownValues.has(term) && /^[A-Z]+$/.test(term) && RegExp(`\\b${term}`);
    const companion = companionOf.get(term);
    return ({ dog, name, text, breed }) => {
      if (wordStart && !wordStart.test(text)) return false;
      // "cats" must not find a story that says "no cats". A match in the name or the breed always
      // counts, so "dog" finds a Cattle Dog.
      if (!companion || ` ${name}${breed}`.includes(` ${term}`)) return true;
      return dog.goodWith?.[companion] ?? mentionsWithoutDenial(text, term, denials);
    };
  };

  const filterTest = ([key, value]: Filter): Test => {
    const wanted = searchText(value);
    if (key === BREED_KEY) {
      const breedWords = spaced(wanted);
      return ({ breed }) => breed.includes(breedWords);
    }
    return ({ filters }) => filters.some((own) => own[0] === key && own[1] === wanted);
  };

  const testsOf = (filters: Filter[]): Test[] =>
    [...groupBy(filters, ([key]) => key)].flatMap(([key, group]) => {
      const tests = group.map(filterTest);
      return ANY_OF.includes(key) ? [(entry) => tests.some((test) => test(entry))] : tests;
    });

  return {
    parse(query) {
      const parameters = new URLSearchParams(query);
      const filters = [...parameters].map(([key, value]): Filter => [usualKey(key), value]);
      return {
        text: parameters.get(TEXT_KEY) ?? '',
        filters: filters.filter((filter) =>
          filter[0] === VIEW_KEY ? isAdoptedView(filter) : filter[1] && keys.has(filter[0]),
        ),
      };
    },
    find({ text, filters }) {
      const phrase = searchText(text).trim();
      const terms = phrase.split(/[\s,]+/);
      const tests = [...terms.map(termTest), ...testsOf(filters)];
      const [nameStarts, nameHolds, others]: [Dog[], Dog[], Dog[]] = [[], [], []];
      for (const entry of holding(phrase, terms)) {
        if (!tests.every((test) => test(entry))) continue;
        const place = entry.name.indexOf(phrase);
        (place < 0 ? others : place ? nameHolds : nameStarts).push(entry.dog);
      }
      return nameStarts.concat(nameHolds, others);
    },
  };
}
