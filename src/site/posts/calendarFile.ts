import ical from 'ical-generator';
import {
  dayOf,
  hasHour,
  type EventDetails,
  type PostSummary,
  type WithEvent,
} from '../../catalog/posts';
import { asUtc } from '../../views/posts/eventViews';
import { hashOf } from '../files';
import type { Site } from '../site';

const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

/** A calendar's end is the first moment that is no longer part of the event. */
function endOf({ starts, ends }: EventDetails): Date | undefined {
  if (hasHour(starts) && (!ends || hasHour(ends))) return ends ? asUtc(ends) : undefined;
  return new Date(asUtc(dayOf(ends ?? starts)).getTime() + DAY_MILLISECONDS);
}

/** An iCalendar file. Its times are floating: every calendar shows them as they were typed. */
export function calendarFile(
  { manifest, settings }: Site,
  events: WithEvent<PostSummary>[],
): string {
  const calendar = ical({ name: manifest.name, prodId: '//DogVille//Events//EN' });
  for (const { path, date, title, summary, event } of events) {
    calendar.createEvent({
      // The id outlasts an edit, so that adding the event again updates it.
      id: `${hashOf((settings.url ?? manifest.name) + path)}@dogville`,
      stamp: asUtc(date),
      start: asUtc(event.starts),
      end: endOf(event),
      allDay: !hasHour(event.starts),
      floating: true,
      summary: title,
      description: summary || undefined,
      location: event.where,
      url: settings.url && settings.url + path,
    });
  }
  return `${calendar.toString()}\r\n`;
}
