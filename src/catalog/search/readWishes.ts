// Reads the terms of a search as the filters that a tap would set, and the words that are left over.

import { AGE_GROUPS } from '../age';
import type { Meaning, Term } from './lexicon';
import {
  AGE_GROUP_KEY,
  AGE_OVER_KEY,
  AGE_UNDER_KEY,
  GOOD_WITH_KEY,
  NOT_GOOD_WITH_KEY,
  SEX_KEY,
  SIZE_KEY,
  SPECIES_KEY,
  STATUS_KEY,
  type Filter,
} from './searchFilters';

/** A word to look for in the dogs' texts. */
export interface Word extends Term {
  /** The "no" before it. */
  denial?: Term;
}

export interface Wishes {
  filters: Filter[];
  words: Word[];
}

/** A larger number is no age, whatever stands before it. */
const OLDEST_MONTHS = 30 * 12;

const isOfAge = ({ number, months, bound }: Meaning = {}): boolean =>
  (number ?? months ?? bound) !== undefined;
const isPadding = ({ isFiller, isJoiner }: Meaning = {}): boolean => !!(isFiller ?? isJoiner);

/** Each amount of an age: where it starts, and where the next one up starts. "2 years" is 24 to 36. */
function amountsIn(meanings: Meaning[]): { from: number; until: number }[] {
  const unitFrom = (index: number): number =>
    meanings.slice(index).find(({ months }) => months)?.months ?? 12;
  const counts = meanings.flatMap(({ number }, index) =>
    number === undefined ? [] : [{ number, unit: unitFrom(index) }],
  );
  // "Under a year" has a unit and no number.
  if (counts.length === 0) counts.push({ number: 1, unit: unitFrom(0) });
  return counts.map(({ number, unit }) => ({
    from: Math.round(number * unit),
    until: Math.ceil((Math.floor(number) + 1) * unit),
  }));
}

/** Reads an age such as "under 2 years" or "1 to 3 years" at the start of `terms`. */
function ageAt(
  terms: Term[],
  isDenied: boolean,
): { filters: Filter[]; length: number } | undefined {
  if (!isOfAge(terms[0]?.meaning)) return undefined;
  let length = 1;
  while (isOfAge(terms[length]?.meaning) || isPadding(terms[length]?.meaning)) length++;
  const meanings = terms.slice(0, length).map(({ meaning }) => meaning!);
  const typedBound = meanings
    .map(({ bound }) => bound)
    .filter(Boolean)
    .at(-1);
  const hasNumber = meanings.some(({ number }) => number !== undefined);
  const hasUnit = meanings.some(({ months }) => months);
  // In "under 20 lbs", the unknown word is the unit.
  const isOtherMeasure = terms[length] && !terms[length]?.meaning && isOfAge(meanings.at(-1));
  const isAge = hasUnit ? hasNumber || typedBound : hasNumber && typedBound && !isOtherMeasure;
  const amounts = amountsIn(meanings);
  const [first, last] = [amounts[0]!, amounts.at(-1)!];
  if (!isAge || last.from > OLDEST_MONTHS) return undefined;

  const opposite = typedBound === 'over' ? 'up to' : 'over';
  const bound = isDenied ? opposite : typedBound;
  const over: Filter = [AGE_OVER_KEY, String(first.from)];
  const under: Filter = [AGE_UNDER_KEY, String(bound === 'under' ? last.from : last.until)];
  if (!bound || first !== last) return { filters: [over, under], length };
  return { filters: [bound === 'over' ? over : under], length };
}

/** The values of each filter that can be denied, in the groups that a denial rules out together. */
const ALTERNATIVES = new Map<string, readonly string[][]>([
  [AGE_GROUP_KEY, AGE_GROUPS.map((group) => [group])],
  [SIZE_KEY, [['small'], ['medium'], ['large', 'extra-large']]],
  [SEX_KEY, [['male'], ['female']]],
  [STATUS_KEY, [['available'], ['pending', 'adopted']]],
]);

/** "Not big" is small or medium. "Not giant" rules out less, and so does "not adopted". */
function allBut(denied: Filter[]): Filter[] {
  return [...ALTERNATIVES].flatMap(([key, groups]) => {
    const values = denied.filter((filter) => filter[0] === key).map(([, value]) => value);
    if (values.length === 0) return [];
    const kept = groups.filter(([first]) => !values.includes(first!)).flat();
    return kept.filter((value) => !values.includes(value)).map((value): Filter => [key, value]);
  });
}

/** The "friendly" or "free" after the companions that start `terms`, as in "cat and dog friendly". */
function answerAfter(terms: Term[]): { isGood: boolean; at: number } | undefined {
  let at = 1;
  while (terms[at]?.meaning?.isJoiner && terms[at + 1]?.meaning?.companion) at += 2;
  const { isFriendly, isDenialAfter } = terms[at]?.meaning ?? {};
  // In "dog ok with cats", the answer is about the cats.
  if (!(isFriendly ?? isDenialAfter) || terms[at + 1]?.meaning?.isWith) return undefined;
  return { isGood: !isDenialAfter, at };
}

/** What "with" and "no" have said of the terms to come. */
interface Clause {
  isWith?: boolean;
  denial?: Term;
  /** The kind of wish that the clause began with. It goes on only with more of that kind. */
  kind?: string;
}

function kindOf({ meaning }: Term): string {
  return meaning?.companion ? 'companion' : (meaning?.filters?.[0]?.[0] ?? 'word');
}

/** Whether the term at `index` belongs to the list that the clause began: "no cats or dogs". */
function continues({ kind, isWith }: Clause, terms: Term[], index: number): boolean {
  if (kind !== kindOf(terms[index]!)) return false;
  if (kind === 'word') return !terms[index - 1]?.meaning || !!terms[index - 1]?.meaning?.isJoiner;
  const isInList = [terms[index - 1], terms[index + 1]].some((term) => term?.meaning?.isJoiner);
  return isInList || (kind === 'companion' && !!isWith && !answerAfter(terms.slice(index)));
}

/** `hasCats` says whether the site lists cats. If not, "cats" can only mean good with them. */
export function readWishes(terms: Term[], hasCats: boolean): Wishes {
  const [filters, denied, words]: [Filter[], Filter[], Word[]] = [[], [], []];
  let clause: Clause = {};
  let answerAt: number | undefined;

  /** Whether "cats" or "dogs", with no "with" or "no" before it, is who the animal is to live with. */
  const isBareCompanion = ({ filters: own = [] }: Meaning, before?: Meaning): boolean => {
    const species = own.find(([key]) => key === SPECIES_KEY)?.[1];
    if (own.some(([key]) => key === AGE_GROUP_KEY)) return false;
    if (!species) return true;
    const isSecond = filters.some(([key, value]) => key === SPECIES_KEY && value !== species);
    return (isSecond && !before?.isJoiner) || (species === 'cat' && !hasCats);
  };

  /** Whether the term only describes the companion after it: "with small dogs", "2 young kids". */
  const describesNext = ({ meaning }: Term, next?: Meaning): boolean => {
    const isTrait = meaning?.filters?.every(([key]) => key === SIZE_KEY || key === AGE_GROUP_KEY);
    if (!next?.companion || !(isTrait ?? meaning?.number)) return false;
    // "A small baby" is an animal, where "small kids" are company.
    return (next.companion === 'kids' && !next.filters) || (!!clause.isWith && !clause.kind);
  };

  const readWish = (term: Term, index: number): void => {
    if (clause.kind && !continues(clause, terms, index)) clause = {};
    clause.kind = kindOf(term);
    const { meaning = {} } = term;
    const { companion, filters: own } = meaning;
    const answer = companion && answerAfter(terms.slice(index));
    // "No puppies" is about age, where "no dogs" is about company.
    const deniesCompany = clause.denial && !own?.some(([key]) => key === AGE_GROUP_KEY);
    const isCompany =
      answer ||
      clause.isWith ||
      deniesCompany ||
      isBareCompanion(meaning, terms[index - 1]?.meaning);
    if (companion && isCompany) {
      answerAt = answer?.at && index + answer.at;
      const isGood = (answer?.isGood ?? true) === !clause.denial;
      filters.push([isGood ? GOOD_WITH_KEY : NOT_GOOD_WITH_KEY, companion]);
    } else if (own) {
      (clause.denial ? denied : filters).push(...own);
      clause.kind = own[0]?.[0];
      clause.isWith = false;
    } else words.push({ ...term, denial: clause.denial });
  };

  for (let index = 0; index < terms.length; index++) {
    const term = terms[index]!;
    const [{ meaning }, next] = [term, terms[index + 1]?.meaning];
    const age = ageAt(terms.slice(index), !!clause.denial && !clause.kind);
    if (age) {
      filters.push(...age.filters);
      index += age.length - 1;
      clause = {};
    } else if (index === answerAt || describesNext(term, next)) continue;
    else if (meaning?.isDenial || meaning?.isWith) {
      if (clause.kind) clause = {};
      // Two denials cancel out: "not afraid of cats" is "with cats".
      if (!meaning.isDenial) clause.isWith = true;
      else clause = clause.denial ? { isWith: true } : { ...clause, denial: term };
    } else if (meaning?.filters || meaning?.companion) readWish(term, index);
    else if (!isPadding(meaning) && !meaning?.bound && !(meaning?.isFriendly && next?.isWith))
      readWish(term, index);
  }
  return { filters: [...filters, ...allBut(denied)], words };
}
