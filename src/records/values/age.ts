// Reads an age, such as "2y 3m", "a year and a half" or "Senior", as months or as an age group.

import {
  firstOf,
  keysOf,
  listOf,
  meaningsOf,
  phraseKey,
  readPhrases,
  wordsOf,
} from '../vocabulary/phrases';
import type { AgeCount, AgeUnit, Vocabulary } from '../vocabulary/vocabulary';
import { isInCapitals, LONGEST_VALUE, plainDigits } from './cellText';
import type { FactReader } from './traits';

/**
 * A word. An apostrophe is part of a Cyrillic word ("п'ять"), but separates French ones ("d'un").
 */
const AGE_WORD = /(?:\p{Script=Cyrillic}['’]|[\p{L}\p{M}])+/gu;
const HALF_IN_DIGITS = /(^|[^\d/])1\/2(?![\d/])/g;
/** "1 3/4" and "1/4". Without a whole number, "3/4 years" may as well mean three or four. */
const FRACTION = /(^|[^\d/.,])(?:(\d+)[ -](?:and )?([1-7])|1)\/([348])(?![\d/])/g;
const FRACTION_SIGN = /(\d?) ?([¼¾⅓⅔])/g;

/** Rewrites thirds, quarters and eighths as decimals. Halves are often words, so `digitWriter` has them. */
function withDecimals(text: string): string {
  const decimal = (whole: string, above: string, below: string): string =>
    (Number(whole) + Number(above) / Number(below)).toFixed(3);
  return text
    .replace(FRACTION_SIGN, (_, digit: string, sign: string) => {
      const [above = '', below = ''] = sign.normalize('NFKD').split('⁄');
      return decimal(digit, above, below);
    })
    .replace(
      FRACTION,
      (_, before: string, whole: string = '0', above: string = '1', below: string) =>
        before + decimal(whole, above, below),
    );
}

function anyOf(keys: Iterable<string>): string {
  const longestFirst = [...keys].sort((a, b) => b.length - a.length);
  return `(?:${longestFirst.join('|').replaceAll(' ', '[ -]')})`;
}

/**
 * Rewrites an age's numbers in digits: "a year and a half" becomes "1.5 year". The other words lose
 * their case and accents.
 */
function digitWriter({ numbers, and, ageUnits }: Vocabulary): (text: string) => string {
  const units = keysOf(Object.values(ageUnits).join());
  const digitsOf = new Map(
    listOf(numbers).map((entry) => {
      const [digits = '', ...words] = entry.split(' ');
      return [phraseKey(words.join(' ')), digits];
    }),
  );
  // A word that is also a unit is not read as a number: "an" is "one" in English, but "year" in
  // French.
  for (const unit of units) digitsOf.delete(unit);

  const plus = `[ -](?:${anyOf(keysOf(and))}[ -])?`;
  const number = new RegExp(`(^|\\P{L})(${anyOf(digitsOf.keys())})(?!\\p{L})`, 'gu');
  const tensAndOnes = new RegExp(`\\b([2-9])0${plus}([1-9])\\b`, 'gu');
  const halfAfterNumber = new RegExp(`(\\d)(?:${plus})?½`, 'gu');
  const halfAfterUnit = new RegExp(`(?:(\\d+)[ -]?|^)(${anyOf(units)})${plus}½`, 'gu');

  return (text) => {
    // A cell of one or two letters is a code: "A" does not mean 1.
    if (/^\p{L}\p{L}?$/u.test(text)) return text;
    return text
      .replace(AGE_WORD, phraseKey)
      .replace(
        number,
        (_, before: string, words: string) => before + (digitsOf.get(phraseKey(words)) ?? words),
      )
      .replace(HALF_IN_DIGITS, '$1½')
      .replace(tensAndOnes, '$1$2')
      .replace(halfAfterNumber, '$1.5')
      .replace(halfAfterUnit, (_, whole: string = '1', unit: string) => `${whole}.5 ${unit}`)
      .replace(/½(?=[ -]?\p{L})/gu, '0.5')
      .replace(/(^| )\.(?=\d)/g, (_, before: string) => `${before}0.`);
  };
}

const MONTHS: Record<AgeUnit, number> = { year: 12, month: 1, week: 12 / 52, day: 12 / 364 };
const OLDEST_YEARS = 25;
const NUMBER = /^\d+([.,]\d+)?$/;
/** A number and the word after it. Of "2-3 years" the first number is taken. */
const AMOUNT = /(\d+(?:[.,]\d+)?)\+?(?: ?(?:[-–/]|to) ?\d+(?:[.,]\d+)?)?[ -]?([\p{L}\p{M}]+)/gu;

/** An age such as "2/3/10", under a heading such as "Age (Y/M/D)". */
const YEARS_MONTHS_DAYS = /^(\d\d?)\/(\d\d?)\/(\d\d?)$/;
/** A year where an age belongs: "2016", or "ca. 2016". */
const YEAR_OF_BIRTH = /^\D{0,12}((?:19|20)\d\d)(?:\.0)?\??$/;
const FULL_WIDTH = /[０-９．]/g;
const ABBREVIATED = /^(\d+ ?\p{L}[ /,]*)+$/u;

type Amounts = [number, AgeUnit][];

const toNumber = (digits: string): number => Number(digits.replace(',', '.'));

function inMonths([amount, unit]: Amounts[number]): number {
  const months = amount * MONTHS[unit];
  // A part of a year is itself rounded: 0.33 stands for 4 months, not for 3.96.
  return unit === 'year' && months > 0.9 ? Math.round(months) : months;
}

const totalMonths = (amounts: Amounts): number =>
  amounts.reduce((sum, amount) => sum + inMonths(amount), 0);

/** `counted` is the unit that the column's heading gives, as "Age (months)" does. */
export function ageReader(vocabulary: Vocabulary, counted?: AgeCount): FactReader {
  const hasThreeParts = counted === 'year/month/day';
  const bareUnit = hasThreeParts ? undefined : counted;
  const units = meaningsOf(vocabulary.ageUnits);
  const groups = meaningsOf(vocabulary.ageGroups);
  const wholeAges = meaningsOf(vocabulary.wholeAges ?? {});
  const under = meaningsOf({ under: vocabulary.under });
  const inDigits = digitWriter(vocabulary);
  const language = firstOf(vocabulary.languages);
  const formats = new Map<AgeUnit, Intl.NumberFormat>();
  const spell = (amount: number, unit: AgeUnit): string => {
    const format =
      formats.get(unit) ??
      new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay: 'long' });
    formats.set(unit, format);
    return amount > 0 ? format.format(amount) : '';
  };
  const inWords = (months: number): string => {
    if (months >= 3)
      return `${spell(Math.floor(months / 12), 'year')} ${spell(Math.floor(months % 12), 'month')}`.trim();
    const days = Math.round(months / MONTHS.day);
    return days < 7 ? spell(days, 'day') : spell(Math.floor(days / 7), 'week');
  };

  const amountsIn = (text: string): Amounts => {
    const parts = hasThreeParts ? YEARS_MONTHS_DAYS.exec(text)?.slice(1) : undefined;
    if (parts)
      return (['year', 'month', 'day'] as const).map((unit, at) => [Number(parts[at]), unit]);
    const plain = inDigits(withDecimals(text));
    if (NUMBER.test(plain)) return [[toNumber(plain), bareUnit ?? 'year']];
    const amounts = [...plain.matchAll(AMOUNT)].flatMap(([, digits = '', word = '']): Amounts => {
      const unit = units.get(phraseKey(word));
      return unit ? [[toNumber(digits), unit]] : [];
    });
    // Amounts are added only while their units get smaller: "1 year 6 months" is a sum, but "6
    // months to 1 year" is a range.
    const end = amounts.findIndex(
      ([, unit], index) => index > 0 && MONTHS[unit] >= MONTHS[amounts[index - 1]?.[1] ?? unit],
    );
    return end < 0 ? amounts : amounts.slice(0, end);
  };

  return (typed) => {
    if (typed.length > LONGEST_VALUE) return undefined;
    const text = typed.replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'));
    const [, born] = YEAR_OF_BIRTH.exec(plainDigits(text)) ?? [];
    if (born && (bareUnit ?? 'year') === 'year') return { traits: { born }, shown: '' };
    const [ageGroup] = readPhrases(wordsOf(text), groups);
    if (ageGroup) return { traits: { ageGroup } };
    const amounts = amountsIn(wholeAges.get(phraseKey(text)) ?? plainDigits(text));
    const months = totalMonths(amounts);
    if (amounts.length === 0 || months > OLDEST_YEARS * 12) return undefined;
    const isUnder = text.startsWith('<') || readPhrases(wordsOf(text), under).includes('under');
    const isCode = NUMBER.test(text)
      ? Boolean(bareUnit) || months < 12
      : ABBREVIATED.test(text) || YEARS_MONTHS_DAYS.test(text);
    const asTyped = isInCapitals(text) ? text.toLowerCase() : text;
    return {
      traits: { ageMonths: Math.max(0, Math.floor(months) - Number(isUnder)) },
      shown: isCode ? inWords(months) : asTyped,
    };
  };
}
