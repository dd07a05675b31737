// Reads dates as people and spreadsheets write them, and gives them as YYYY-MM-DD.

import { calendarDate, yearFirstDate } from '../calendar';
import { memoize } from '../memoize';
import type { ValueFault } from '../sheet/findings';
import { listOf, phraseKey } from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { LONGEST_VALUE, plainDigits } from './cellText';

type MonthReader = (word: string) => number | undefined;

interface MonthName {
  name: string;
  month: number;
}

/** Each month's name alone and as it is written after a day, which differ in some languages. */
function namesIn(language: string): MonthName[] {
  return [undefined, 'numeric' as const].flatMap((day) => {
    const format = new Intl.DateTimeFormat(language, {
      day,
      month: 'long',
      timeZone: 'UTC',
      calendar: 'gregory',
    });
    return Array.from({ length: 12 }, (_, index) => {
      const part = format.formatToParts(Date.UTC(2000, index)).find(({ type }) => type === 'month');
      return { name: phraseKey(part?.value ?? ''), month: index + 1 };
    });
  });
}

/** Gives 1 to 12 for a month's name, or for a start of it that fits no other month. */
export function monthReader({ languages }: Vocabulary): MonthReader {
  let names: MonthName[] | undefined;
  return (word) => {
    if (word.length < 3) return undefined;
    names ??= listOf(languages).flatMap(namesIn);
    const start = phraseKey(word);
    const months = new Set(
      names.flatMap(({ name, month }) => (name.startsWith(start) ? month : [])),
    );
    return months.size === 1 ? [...months][0] : undefined;
  };
}

type DateReading = { date: string; fault?: never } | { date?: never; fault: ValueFault };

const TIME = /[\sT,]+(at )?\d\d?:\d\d.*$/;
/** A spreadsheet's day number for 1954 to 2064. Any other number is more likely an ID or a typo. */
const SERIAL = /^[2-5]\d{4}(?=([.,]\d+)?$)/;

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

/**
 * The last month that a text names, because a weekday comes first and may look like a month: "mar.
 * 14 avril".
 */
function namedMonth(text: string, readMonth: MonthReader): number | undefined {
  const words: string[] = text.match(/[\p{L}\p{M}]+/gu) ?? [];
  // Four of the Levant's months have names of two words.
  const pairs = words.slice(1).map((word, index) => `${words[index]} ${word}`);
  return [...words, ...pairs].map(readMonth).filter(Boolean).pop();
}

/** "14 March 2026", "Saturday, March 14th, 2026", "14-Mar-26" or "2026 Mar 14". */
function writtenDate(text: string, readMonth: MonthReader): string | undefined {
  const [first, second, third] = text.match(/\d+/g) ?? [];
  if (!first || !second || third) return undefined;
  const month = namedMonth(text, readMonth);
  const [day, year] = first.length === 4 ? [second, first] : [first, second];
  return month && year.length > 1 ? calendarDate(fullYear(year), month, Number(day)) : undefined;
}

/** Spreadsheets count days from the end of 1899. Only old Macs counted from 1904. */
function serialDate(text: string): string | undefined {
  const [days] = SERIAL.exec(text) ?? [];
  return days && new Date(Date.UTC(1899, 11, 30 + Number(days))).toISOString().slice(0, 10);
}

function bothReadings(cell: string): { dayFirst?: string; monthFirst?: string } {
  if (cell.length > LONGEST_VALUE) return {};
  const text = plainDigits(cell);
  const parts = /^(\d\d?) ?[-/. ] ?(\d\d?) ?[-/. ] ?(\d{4}|\d\d)\.?$/.exec(text.replace(TIME, ''));
  if (!parts?.[3]) return {};
  const [first, second, year] = [Number(parts[1]), Number(parts[2]), fullYear(parts[3])];
  return {
    dayFirst: calendarDate(year, second, first),
    monthFirst: calendarDate(year, first, second),
  };
}

type Order = 'dayFirst' | 'monthFirst';

/** The orders that these cells prove: 25/03/2026 can only have its day first. */
function ordersIn(cells: string[]): Order[] {
  const orders = [...new Set(cells)].map(bothReadings).flatMap(({ dayFirst, monthFirst }) => {
    if (Boolean(dayFirst) === Boolean(monthFirst)) return [];
    return dayFirst ? ('dayFirst' as const) : ('monthFirst' as const);
  });
  return [...new Set(orders)];
}

/**
 * Makes the reader for one column of dates. Whether 03/04 is in March or April is decided by the
 * column's other cells, or failing those by `otherDates`, from the rest of the sheet.
 */
export function dateReader(
  column: string[],
  readMonth: MonthReader,
  otherDates: string[] = [],
): (cell: string) => DateReading {
  // Most sheets have no date in doubt, so the cells are searched only when one is met.
  let provenOrders: Order[] | undefined;
  const findOrders = (): Order[] => {
    const own = ordersIn(column);
    return own.length > 0 ? own : ordersIn(otherDates);
  };

  return memoize((typed): DateReading => {
    if (typed.length > LONGEST_VALUE) return { fault: { kind: 'not-a-date' } };
    const cell = plainDigits(typed);
    const { dayFirst, monthFirst } = bothReadings(cell);
    if (dayFirst && monthFirst && dayFirst !== monthFirst) {
      const [order, rival] = (provenOrders ??= findOrders());
      if (order && !rival) return { date: order === 'dayFirst' ? dayFirst : monthFirst };
      return { fault: { kind: 'day-or-month-first', candidates: [dayFirst, monthFirst] } };
    }
    const date =
      dayFirst ??
      monthFirst ??
      yearFirstDate(cell) ??
      serialDate(cell) ??
      writtenDate(cell.replace(TIME, ''), readMonth);
    return date ? { date } : { fault: { kind: 'not-a-date' } };
  });
}

/** A birth is often known only roughly: "March 2024" and "3/2024" are 2024-03, and "2024" stays. */
export function monthOrYear(typed: string, readMonth: MonthReader): string | undefined {
  if (typed.length > LONGEST_VALUE) return undefined;
  const text = plainDigits(typed);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const year = numbers.find((digits) => /^(19|20)\d\d$/.test(digits));
  if (!year || numbers.length > 2) return undefined;
  if (text === year) return year;
  const other = numbers.find((digits) => digits !== year);
  const month = other ? /^[\d\s/.-]+$/.test(text) && Number(other) : namedMonth(text, readMonth);
  return month ? calendarDate(Number(year), month, 1)?.slice(0, 7) : undefined;
}
