import { groupBy } from './groupBy';
import type { AgeGroup, Traits } from './types';

export const AGE_GROUPS: readonly AgeGroup[] = ['puppy', 'young', 'adult', 'senior'];

export interface Age {
  count: number;
  unit: 'week' | 'month' | 'year';
}

/** Puppies are spoken of in weeks until they are this many months old. */
const MONTHS_IN_WEEKS = 4;
const WEEK_MILLISECONDS = 7 * 24 * 60 * 60 * 1000;

/** A date with only a year is taken as 1 July. */
function partsOf(born: string): [year: number, month: number, day: number] {
  const [year = 0, month = 7, day = 1] = born.split('-').map(Number);
  return [year, month, day];
}

/** Whole months on the visitor's own calendar. */
function monthsSince(born: string, today: Date): number {
  const [year, month, day] = partsOf(born);
  const months = (today.getFullYear() - year) * 12 + today.getMonth() + 1 - month;
  return today.getDate() < day ? months - 1 : months;
}

/** The age to show. Undefined if `born` is in the future, or too vague for so young a dog. */
export function ageOn(today: Date, born: string): Age | undefined {
  const months = monthsSince(born, today);
  const parts = born.split('-').length;
  if (months >= 12) return { count: Math.floor(months / 12), unit: 'year' };
  if (parts < 3) return parts === 2 && months > 0 ? { count: months, unit: 'month' } : undefined;
  if (months >= MONTHS_IN_WEEKS) return { count: months, unit: 'month' };
  const day = Date.UTC(today.getFullYear(), today.getMonth(), today.getDate());
  const count = Math.floor((day - Date.parse(born)) / WEEK_MILLISECONDS);
  return count > 0 ? { count, unit: 'week' } : undefined;
}

/** Each group's first and last month. A group ends on a birthday: the first, the third and the eighth. */
const GROUP_MONTHS: Record<AgeGroup, [least: number, most: number]> = {
  puppy: [0, 11],
  young: [12, 35],
  adult: [36, 95],
  senior: [96, Infinity],
};

/** How many whole months old a dog is. Of a dog that is only said to be "young", a range is known. */
export function monthsOn(today: Date, dog: Traits): { least: number; most: number } | undefined {
  const months = dog.born ? monthsSince(dog.born, today) : dog.ageMonths;
  if (months !== undefined) return { least: months, most: months };
  const range = dog.ageGroup && GROUP_MONTHS[dog.ageGroup];
  return range && { least: range[0], most: range[1] };
}

export function ageGroupOn(today: Date, dog: Traits): AgeGroup | undefined {
  const months = monthsOn(today, dog);
  return months && AGE_GROUPS.find((group) => months.least <= GROUP_MONTHS[group][1]);
}

/**
 * Keeps the first and last birth of each year. No age group is shorter than a year, so on any day
 * the sample covers the same groups as the whole list.
 */
export function sampleBirths(births: string[]): string[] {
  const timeOf = (born: string): number => {
    const [year, month, day] = partsOf(born);
    return Date.UTC(year, month - 1, day);
  };
  const inOrder = [...births].sort((a, b) => timeOf(a) - timeOf(b));
  const years = [...groupBy(inOrder, (born) => partsOf(born)[0]).values()];
  return [...new Set(years.flatMap((year) => [year[0], year.at(-1)!]))];
}
