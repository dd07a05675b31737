// Answers a query: the dogs that fit, best first, and what else the visitor could try.

import { isAdopted } from '../adoption';
import { monthsOn } from '../age';
import { groupBy } from '../groupBy';
import type { Catalog, Dog } from '../types';
import { createLexicon, type Language } from './lexicon';
import {
  AGE_GROUP_KEY,
  AGE_OVER_KEY,
  AGE_UNDER_KEY,
  BREED_KEY,
  GOOD_WITH_KEY,
  isAdoptedView,
  LISTING_KEY,
  SEX_KEY,
  SIZE_KEY,
  SPECIES_KEY,
  STATUS_KEY,
  TAG_KEY,
  TEXT_KEY,
  TRAIT_KEYS,
  traitFilters,
  UNKNOWN_WITH_KEY,
  usualKey,
  VIEW_KEY,
  writtenFilters,
  type Filter,
} from './searchFilters';
import { searchText } from './searchText';
import { createTextIndex, isStoryMatch } from './textIndex';
import { understander, type WantedWord } from './understand';

export interface Query {
  text: string;
  filters: Filter[];
}

/** One thing that a visitor asks for: a word, a filter, or filters of which any will do. */
export interface Wish {
  filters: Filter[];
  word?: WantedWord;
}

/** Another search, which would find `count` dogs. */
export interface Suggestion {
  /** The wish that it drops, or the "not known with" that it has in place of a "good with". */
  wish: Wish;
  count: number;
  query: Query;
}

export interface Answer {
  dogs: Dog[];
  /** All that was asked for, whether it was typed or tapped. */
  wishes: Wish[];
  /** For each "good with", the dogs that fit the rest and are not known with that companion. */
  unknown: Suggestion[];
  /** Where nobody was found, the wishes that stand in the way. The one that costs most is first. */
  toDrop: Suggestion[];
}

export interface Search {
  /** Reads an address's query. Keys that mean nothing here, such as a campaign's, are ignored. */
  parse(query: string): Query;
  /** The dogs that meet every wish, with the best matches first. */
  find(query: Query): Dog[];
  answer(query: Query): Answer;
}

/** A dog has only one of each of these, so choosing several widens the search. */
const ANY_OF = [AGE_GROUP_KEY, SIZE_KEY, SEX_KEY, SPECIES_KEY, LISTING_KEY, STATUS_KEY];

export function isEmpty({ text, filters }: Query): boolean {
  return !text.trim() && !filters.length;
}

/** The query that has these wishes, with only their words left as text. */
export function queryOf(wishes: Wish[]): Query {
  return {
    text: wishes.flatMap(({ word }) => word?.typed ?? []).join(' '),
    filters: wishes.flatMap(({ filters }) => filters),
  };
}

/** The part of an address that `parse` reads, with its `?`. */
export function queryString({ text, filters }: Query): string {
  const parameters = new URLSearchParams(
    text ? [[TEXT_KEY, text], ...filters] : filters,
  ).toString();
  return parameters && `?${parameters}`;
}

export function isSameFilter(a: Filter, b: Filter): boolean {
  return a[0] === b[0] && searchText(a[1]) === searchText(b[1]);
}

function wishesIn(filters: Filter[]): Wish[] {
  const distinct = filters.filter(
    (filter, at) => filters.findIndex((one) => isSameFilter(one, filter)) === at,
  );
  return [...groupBy(distinct, ([key]) => key)].flatMap(([key, group]) =>
    ANY_OF.includes(key) ? { filters: group } : group.map((filter) => ({ filters: [filter] })),
  );
}

/** For each key and each value as it is written, the places in the catalog of the dogs that have it. */
function indexFilters(dogs: Dog[], today: Date): Map<string, Map<string, number[]>> {
  const byKey = new Map([TAG_KEY, ...TRAIT_KEYS].map((key) => [key, new Map<string, number[]>()]));
  for (const [place, dog] of dogs.entries()) {
    // Old links may filter by the sheet's own spelling, such as `?sex=F`, so that matches too.
    const typed = dog.factsAsTyped ? writtenFilters({ facts: dog.factsAsTyped }) : [];
    for (const [key, value] of [...writtenFilters(dog), ...traitFilters(dog, today), ...typed]) {
      const values = byKey.get(key) ?? byKey.set(key, new Map()).get(key)!;
      (values.get(value) ?? values.set(value, []).get(value)!).push(place);
    }
  }
  return byKey;
}

const spaced = (text: string): string => ` ${text.replace(/[\s/+×,()-]+/g, ' ').trim()} `;

export function createSearch({ dogs }: Catalog, language: Language, today: Date): Search {
  const byKey = indexFilters(dogs, today);
  const ages = dogs.map((dog) => monthsOn(today, dog));
  const texts = createTextIndex(dogs);
  const hasCats = dogs.some(({ species }) => species === 'cat');
  const isMixed = dogs.some(({ species }) => species);
  const understand = understander(createLexicon(language), texts, hasCats);
  const places = [...dogs.keys()];

  const placesWith = ([key, value]: Filter): number[] => {
    if (key === AGE_UNDER_KEY)
      return places.filter((at) => ages[at] && ages[at].most < Number(value));
    if (key === AGE_OVER_KEY)
      return places.filter((at) => ages[at] && ages[at].least >= Number(value));
    const wanted = searchText(value);
    const fits = (own: string): boolean =>
      key === BREED_KEY ? spaced(own).includes(spaced(wanted)) : own === wanted;
    return [...(byKey.get(key) ?? [])].flatMap(([own, found]) =>
      fits(searchText(own)) ? found : [],
    );
  };

  /** The filters stay the same from one keystroke to the next, so their scores are kept. */
  const filterScores = new Map<string, Uint8Array>();

  /** How well each dog meets a wish. 0 means that it does not. */
  const scoresOf = ({ filters, word }: Wish): Uint8Array => {
    if (word) {
      const scores = texts.scoresOf(word.text);
      return word.isUnwanted
        ? scores.map((score) => Number(!score || isStoryMatch(score)))
        : scores;
    }
    const key = JSON.stringify(filters);
    if (!filterScores.has(key)) {
      const scores = new Uint8Array(dogs.length);
      for (const filter of filters) for (const place of placesWith(filter)) scores[place] = 1;
      filterScores.set(key, scores);
    }
    return filterScores.get(key)!;
  };

  const meeting = (wishes: Wish[]): number[] =>
    wishes.map(scoresOf).reduce((left, scores) => left.filter((place) => scores[place]), places);

  const wishesOf = ({ text, filters }: Query): Wish[] => {
    const typed = understand(text);
    // Where all are dogs, "dog" asks for nothing.
    const telling = typed.filters.filter(
      ([key, value]) => isMixed || key !== SPECIES_KEY || value !== 'dog',
    );
    return [
      ...wishesIn([...filters, ...telling]),
      ...typed.words.map((word) => ({ filters: [], word })),
    ];
  };

  const ranked = ({ text, filters }: Query, wishes: Wish[]): Dog[] => {
    const scores = wishes.filter(({ word }) => word).map(scoresOf);
    const totalOf = (place: number): number => scores.reduce((sum, one) => sum + one[place]!, 0);
    const byTotal = [...groupBy(meeting(wishes), totalOf)].sort(([a], [b]) => b - a);
    // A dog called Tiny is found by its name, whatever its size.
    const name = searchText(text.trim());
    const named = meeting(wishesIn(filters)).filter((place) => texts.isNamed(place, name));
    const others = byTotal.flatMap(([, found]) => found).filter((place) => !named.includes(place));
    return [...named, ...others].map((place) => dogs[place]!);
  };

  const unknownFor = (wishes: Wish[]): Suggestion[] =>
    wishes.flatMap((asked) => {
      const [key, companion = ''] = asked.filters[0] ?? [];
      if (key !== GOOD_WITH_KEY) return [];
      const wish: Wish = { filters: [[UNKNOWN_WITH_KEY, companion]] };
      const changed = wishes.map((one) => (one === asked ? wish : one));
      const count = meeting(changed).length;
      return count ? { wish, count, query: queryOf(changed) } : [];
    });

  const inTheWay = (wishes: Wish[]): Suggestion[] =>
    wishes
      .filter(({ filters }) => !filters.some(isAdoptedView))
      .map((wish) => {
        const others = wishes.filter((one) => one !== wish);
        return { wish, found: meeting(others), query: queryOf(others) };
      })
      // Dropping a wish is no help if it finds only dogs that have a home, unless those are asked for.
      .filter(({ found, query }) =>
        found.some((place) => !isAdopted(dogs[place]!) || query.filters.some(isAdoptedView)),
      )
      .map(({ wish, found, query }) => ({ wish, count: found.length, query }))
      .sort((a, b) => b.count - a.count);

  return {
    parse(query) {
      const parameters = new URLSearchParams(query);
      const filters = [...parameters].map(([key, value]): Filter => [usualKey(key), value]);
      return {
        text: parameters.get(TEXT_KEY) ?? '',
        filters: filters.filter((filter) =>
          filter[0] === VIEW_KEY ? isAdoptedView(filter) : filter[1] && byKey.has(filter[0]),
        ),
      };
    },
    find: (query) => ranked(query, wishesOf(query)),
    answer(query) {
      const wishes = wishesOf(query);
      const found = ranked(query, wishes);
      return {
        dogs: found,
        wishes,
        unknown: unknownFor(wishes),
        toDrop: found.length ? [] : inTheWay(wishes),
      };
    },
  };
}
