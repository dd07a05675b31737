import { locales } from './locales';

/** Creating an `Intl` formatter costs far more than using one, so each is cached. */
const formats = new Map<string, unknown>();

function cachedFormat<Format>(name: string, make: () => Format): Format {
  const key = [name, locales.grammar, locales.site].join();
  if (!formats.has(key)) formats.set(key, make());
  return formats.get(key) as Format;
}

export function formatNumber(number: number): string {
  return cachedFormat('number', () => new Intl.NumberFormat(locales.site)).format(number);
}

export function formatList(items: readonly string[]): string {
  return cachedFormat('list', () => new Intl.ListFormat(locales.grammar)).format(items);
}

export function pluralCategory(count: number): Intl.LDMLPluralRule {
  return cachedFormat('plural', () => new Intl.PluralRules(locales.grammar)).select(count);
}

/** In megabytes, rounded up, so that a download is never larger than was said. */
export function formatSize(bytes: number): string {
  const options = { style: 'unit', unit: 'megabyte', minimumFractionDigits: 1 } as const;
  const format = cachedFormat('size', () => new Intl.NumberFormat(locales.site, options));
  return format.format(Math.ceil(bytes / 1e5) / 10);
}

/** An age such as "10 weeks". */
export function formatAge(count: number, unit: 'week' | 'month' | 'year'): string {
  const options = { style: 'unit', unit, unitDisplay: 'long' } as const;
  return cachedFormat(`${unit}s`, () => new Intl.NumberFormat(locales.site, options)).format(count);
}

/** A day on the calendar, such as `2024-03-09`, whatever the reader's time zone. */
export function formatDay(day: string): string {
  const options = { dateStyle: 'long', timeZone: 'UTC' } as const;
  return cachedFormat('day', () => new Intl.DateTimeFormat(locales.site, options)).format(
    new Date(day),
  );
}

/** A month such as `2024-03`, with its year. No other calendar has a month that matches it. */
export function formatMonth(month: string): string {
  const options = { month: 'long', year: 'numeric', timeZone: 'UTC', calendar: 'gregory' } as const;
  const format = cachedFormat('month', () => new Intl.DateTimeFormat(locales.site, options));
  return format.format(new Date(month));
}

/** The day that a moment falls on where the reader is. */
export function formatLocalDay(moment: string | number): string {
  return new Date(moment).toLocaleDateString(locales.site, { dateStyle: 'long' });
}
