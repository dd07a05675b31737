// Reads a post's front matter: its dogs, and for an event its time and place.
import { dayOf, hasHour, isDay, type EventDetails } from '../../catalog/posts';
import { lineOfSetting, readFrontMatter, textSetting } from '../article/frontMatter';

export interface SettingFault {
  kind: 'not-a-time' | 'ends-too-early' | 'no-start';
  key: 'starts' | 'ends' | 'where';
  /** Counts from 1. */
  line: number;
}

export interface PostSettings {
  /** Ids, of dogs who may since have been hidden or removed. */
  dogs: string[];
  event?: EventDetails;
  faults: SettingFault[];
}

const DAY_AND_REST = /^(\d{4}-\d\d-\d\d)?[T ,]*(.*)$/i;
/** Seconds and a zone are ignored, since the time is the venue's. */
const HOUR = /^(\d\d?)(?:[:.](\d\d)(?::[\d.]+)?)? ?(?:([ap])\.?m\.?|Z|[+-][\d:]+)?$/i;

/** `14:30` or `2:30 pm` as HH:MM. */
function readHour(text: string): string | undefined {
  const [, hours, minutes, half] = HOUR.exec(text) ?? [];
  if (!hours || !(minutes ?? half) || Number(hours) > (half ? 12 : 23)) return undefined;
  if (Number(minutes) > 59) return undefined;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return `${String(hour).padStart(2, '0')}:${minutes ?? '00'}`;
}

/** Reads `2026-12-12 11:00` or a day. An hour by itself is on `usualDay`. */
function readTime(text: string, usualDay = ''): string | undefined {
  const [, day = usualDay, rest] = DAY_AND_REST.exec(text) ?? [];
  if (!isDay(day)) return undefined;
  if (!rest) return day;
  const hour = readHour(rest);
  return hour && `${day}T${hour}`;
}

export function readPostSettings(source: string): PostSettings {
  const matter = readFrontMatter(source);
  const dogs = [matter.settings.dogs ?? []]
    .flat()
    .flatMap((ids) => (typeof ids === 'string' ? ids.split(/[\s,]+/).filter(Boolean) : []));
  const faults: SettingFault[] = [];
  const complain = (kind: SettingFault['kind'], key: SettingFault['key']): void =>
    void faults.push({ kind, key, line: lineOfSetting(source, key) });
  const time = (key: 'starts' | 'ends', usualDay?: string): string | undefined => {
    if (!matter.settings[key]) return undefined;
    const found = readTime(textSetting(matter, key) ?? '?', usualDay);
    if (!found) complain('not-a-time', key);
    return found;
  };

  const starts = time('starts');
  if (!starts) {
    const stray = (['ends', 'where'] as const).find((key) => matter.settings[key]);
    if (stray && faults.length === 0) complain('no-start', stray);
    return { dogs, faults };
  }
  const ends = time('ends', dayOf(starts));
  const isTooEarly = !!ends && ends < (hasHour(ends) ? starts : dayOf(starts));
  if (isTooEarly) complain('ends-too-early', 'ends');
  const addsNothing = isTooEarly || ends === starts || ends === dayOf(starts);
  const where = textSetting(matter, 'where');
  return { dogs, faults, event: { starts, ends: addsNothing ? undefined : ends, where } };
}
