// Shows a fee as money and a weight as a measure. A cell that is more than one amount, such as
// "$250 for the pair" or "40-50 lb", stays as typed.

import type { RecordSettings } from '../settings';
import { LONGEST_VALUE } from './cellText';
import type { FactReader } from './traits';

type AmountSettings = Pick<RecordSettings, 'lang' | 'currency'>;
type WeightUnit = 'kilogram' | 'pound';

const AMOUNT = /^(\D*?)\s*(\d+(?:[.,\s]\d+)*)\s*(\D*)$/;
/** Three digits after a mark are thousands, and any other number of them is a fraction. */
const NUMBER = /^(\d+|[1-9]\d{0,2}(?:[.,\s]\d{3})+)(?:[.,](\d{1,2}|\d{4,}))?$/;

/** The number in a cell, and the sign or unit beside it: "$1,200" gives 1200 and "$". */
function amountIn(text: string): { number: number; sign: string } | undefined {
  if (text.length > LONGEST_VALUE) return undefined;
  const [, before = '', digits = '', after = ''] = AMOUNT.exec(text) ?? [];
  const [, whole, fraction = '0'] = NUMBER.exec(digits) ?? [];
  if (!whole) return undefined;
  return { number: Number(`${whole.replace(/\D/g, '')}.${fraction}`), sign: before + after };
}

/** `Intl` throws at a language tag that is not well formed, so that falls back to English. */
function numberFormat(lang = 'en', options: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat([lang, 'en'], options);
  } catch {
    return new Intl.NumberFormat('en', options);
  }
}

export function feeReader({ lang, currency }: AmountSettings): FactReader {
  return (text) => {
    const amount = amountIn(text);
    if (!amount || !currency) return undefined;
    const format = numberFormat(lang, {
      style: 'currency',
      currency,
      currencyDisplay: 'narrowSymbol',
      minimumFractionDigits: Number.isInteger(amount.number) ? 0 : 2,
    });
    const symbol = format.formatToParts(0).find(({ type }) => type === 'currency')?.value;
    const isOwnMoney = ['', currency, symbol].includes(amount.sign.toUpperCase());
    return isOwnMoney ? { shown: format.format(amount.number), traits: {} } : undefined;
  };
}

const UNITS: [WeightUnit, RegExp][] = [
  ['kilogram', /^(kgs?|kilos?|kilograms?|кг|كغ|كجم)\.?$/i],
  ['pound', /^(lbs?|pounds?|#)\.?$/i],
];

function unitNamed(word: string): WeightUnit | undefined {
  return UNITS.find(([, names]) => names.test(word))?.[0];
}

/** Pounds in the United States. An English site that names no country or currency gives no clue. */
function localUnit({ lang = 'en', currency }: AmountSettings): WeightUnit | undefined {
  if (/-US\b/i.test(lang) || (lang === 'en' && currency === 'USD')) return 'pound';
  return lang === 'en' && !currency ? undefined : 'kilogram';
}

/** A bare number is in the unit that the column's heading names, or else in the local one. */
export function weightReader(settings: AmountSettings, heading = ''): FactReader {
  const usualUnit =
    heading
      .split(/\P{L}+/u)
      .map(unitNamed)
      .find(Boolean) ?? localUnit(settings);
  return (text) => {
    // Scales write 4.250 for four and a quarter, and no pet weighs thousands.
    const amount = amountIn(text.replace(/[.,]\d{3}(?!\d)/, '$&0'));
    // Shelters' systems write 0 for an animal that was not weighed.
    if (amount?.number === 0) return { shown: '', traits: {} };
    const unit = amount?.sign ? unitNamed(amount.sign) : usualUnit;
    if (!amount || !unit) return undefined;
    const format = numberFormat(settings.lang, { style: 'unit', unit, maximumFractionDigits: 1 });
    return { shown: format.format(amount.number), traits: {} };
  };
}
