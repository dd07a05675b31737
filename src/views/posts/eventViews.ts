// An event in a list and on its own page. The build lists every event that may still be to come,
// and `app/early.ts` hides those whose `data-last-day` is over on the visitor's calendar.
import {
  dayOf,
  eventFilePath,
  hasHour,
  lastDayOf,
  type EventDetails,
  type PostSummary,
  type WithEvent,
} from '../../catalog/posts';
import { variantPath } from '../../catalog/variants';
import { locales } from '../../words/intl/locales';
import * as words from '../../words/words';
import { html, trusted, type Content, type Html } from '../html';
import type { SiteInfo } from '../siteInfo';

type EventPost = WithEvent<PostSummary>;

/** A time with no zone is read and written as UTC, so that no machine's own zone moves it. */
export function asUtc(time: string): Date {
  return new Date(hasHour(time) ? `${time}Z` : time);
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** Cached, since making a formatter costs far more than using one. */
function dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locales.site, options]);
  if (!formats.has(key))
    formats.set(key, new Intl.DateTimeFormat(locales.site, { ...options, timeZone: 'UTC' }));
  return formats.get(key)!;
}

const DAY = { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' } as const;
const HOUR = { hour: 'numeric', minute: '2-digit' } as const;

/** "Saturday, 12 December 2026, 11:00 – 15:00", in the site's language. */
export function formatWhen({ starts, ends }: EventDetails): string {
  const format = (time: string): Intl.DateTimeFormat =>
    dateFormat(hasHour(time) ? { ...DAY, ...HOUR } : DAY);
  if (!ends) return format(starts).format(asUtc(starts));
  if (hasHour(starts) === hasHour(ends))
    return format(starts).formatRange(asUtc(starts), asUtc(ends));
  return [starts, ends].map((time) => format(time).format(asUtc(time))).join(' – ');
}

/** A leaf of a calendar. It repeats what the text beside it says. */
function dayBadge({ starts }: EventDetails): Html {
  const parts = dateFormat({ month: 'short', day: 'numeric' }).formatToParts(asUtc(dayOf(starts)));
  const month = dateFormat({ month: 'short' }).format(asUtc(dayOf(starts)));
  return html`<span class="day-badge" aria-hidden="true">
    <small>${month}</small><b>${parts.find(({ type }) => type === 'day')?.value}</b>
  </span>`;
}

/** The hours of an event within one day get a line of their own. */
function whenView(event: EventDetails): Html {
  const { starts, ends = starts } = event;
  const text =
    hasHour(starts) && dayOf(starts) === dayOf(ends)
      ? html`${formatWhen({ starts: dayOf(starts) })}
          <span class="hours">${dateFormat(HOUR).formatRange(asUtc(starts), asUtc(ends))}</span>`
      : formatWhen(event);
  return html`<time datetime="${starts}">${text}</time>`;
}

function eventItem(base: string, { path, title, event }: EventPost, isSpare: boolean): Html {
  return html`<li class="event" data-last-day="${lastDayOf(event)}" ${isSpare && html`hidden`}>
    ${dayBadge(event)}
    <div>
      <h3 dir="auto"><a href="${base + path}">${title}</a></h3>
      <p>${whenView(event)}</p>
      ${event.where && html`<p dir="auto">${event.where}</p>`}
    </div>
  </li>`;
}

/** How many hidden events a list holds, to take the places of those that end before a deploy. */
const SPARE_EVENTS = 60;

/** The first `count` of the events. */
export function eventListView(base: string, events: EventPost[], count: number): Html {
  const listed = events.slice(0, count + SPARE_EVENTS);
  // A list that was cut short cannot tell that nothing more is planned.
  const whenEmpty = html`<p class="no-events" ${events.length > 0 && html`hidden`}>
    ${words.noEvents}
  </p>`;
  return html`<ul class="events" data-count="${count}">
      ${listed.map((post, index) => eventItem(base, post, index >= count))}
    </ul>
    ${listed.length === events.length && whenEmpty}`;
}

function mapAddress(where: string): string {
  return `https://www.google.com/maps/search/?${new URLSearchParams({ api: '1', query: where }).toString()}`;
}

/** When and where, at the top of an event's page. */
export function eventDetailsView(base: string, post: EventPost, hasEnded: boolean): Html {
  const { event } = post;
  const mapLink = (where: string): Html =>
    html`<a class="button secondary" href="${mapAddress(where)}">${words.showOnMap}</a>`;
  return html`<div class="block event-details" data-last-day="${lastDayOf(event)}">
    <div class="event">
      ${dayBadge(event)}
      <div>
        <p><b>${whenView(event)}</b></p>
        ${event.where && html`<p dir="auto">${event.where}</p>`}
      </div>
    </div>
    <p class="event-ended" ${!hasEnded && html`hidden`}>${words.eventEnded}</p>
    <p class="buttons" ${hasEnded && html`hidden`}>
      <a class="button" href="${base + eventFilePath(post)}">${words.addToCalendar}</a>
      ${event.where && mapLink(event.where)}
    </p>
  </div>`;
}

/** The event for search engines, in schema.org's terms. */
export function eventDataView({ name, url }: SiteInfo, post: EventPost): Content {
  const { starts, ends, where } = post.event;
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Event',
    name: post.title,
    description: post.summary || undefined,
    startDate: starts,
    endDate: ends,
    location: where && { '@type': 'Place', name: where, address: where },
    organizer: { '@type': 'Organization', name, url },
    url: url && url + post.path,
    image: url && post.photo && url + variantPath(post.photo, 'share.jpg'),
  };
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return trusted(`<script type="application/ld+json">${json}</script>`);
}
