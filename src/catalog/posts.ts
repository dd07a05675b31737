// A post is a page with a date, as a file in `posts/`. An event is a post with a time and a place.
import { toId } from './ids';
import { compareNames } from './order';
import type { Photo } from './types';

export const POSTS_FOLDER = 'posts';

export const NEWS_PATH = 'news/';
export const EVENTS_PATH = 'events/';
export const CALENDAR_PATH = 'events.ics';
/** With `news` on, the list of posts by which a deploy tells which of its own are new. */
export const POST_LIST_PATH = 'news/posts.json';

/** Times are the venue's, with no zone: `2026-12-12T11:00`, or `2026-12-12` for a whole day. */
export interface EventDetails {
  starts: string;
  ends?: string;
  where?: string;
}

/** What lists, the feed and the calendar show of a post. */
export interface PostSummary {
  /** From the site's root, percent-encoded. */
  path: string;
  /** The day in its file's name, as YYYY-MM-DD. */
  date: string;
  title: string;
  /** The start of its text. */
  summary: string;
  /** Its first picture, or else its first dog's. */
  photo?: Photo;
  event?: EventDetails;
}

export type WithEvent<Post> = Post & { event: EventDetails };

/** What `POST_LIST_PATH` holds. */
export interface PostList {
  format: 1;
  posts: Omit<PostSummary, 'photo'>[];
}

/** Whether the text is a day that exists, as YYYY-MM-DD. */
export function isDay(text: string): boolean {
  return new Date(`${text}T00:00Z`).toJSON()?.slice(0, 10) === text;
}

/** The day that a post's file name starts with. A file without one is not published. */
export function postDate(name: string): string | undefined {
  const [day = ''] = /^\d{4}-\d\d-\d\d(?!\d)/.exec(name) ?? [];
  return isDay(day) ? day : undefined;
}

/** `2026-12-01-winter-fair.md` gives `news/2026-12-01-winter-fair/`. */
export function postPath(name: string): string {
  return `${NEWS_PATH}${encodeURIComponent(toId(name.replace(/\.\w+$/, '')))}/`;
}

/** The pages of the list of posts count from 1. */
export function newsPath(page: number): string {
  return page > 1 ? `${NEWS_PATH}page/${page}/` : NEWS_PATH;
}

/** The file behind an event's Add to calendar. */
export function eventFilePath({ path }: PostSummary): string {
  return `${path}event.ics`;
}

export function newestFirst(one: PostSummary, other: PostSummary): number {
  return compareNames(other.date, one.date) || compareNames(one.path, other.path);
}

export function dayOf(time: string): string {
  return time.slice(0, 10);
}

export function hasHour(time: string): boolean {
  return time.includes('T');
}

/** An event is listed until this day is over. */
export function lastDayOf({ starts, ends }: EventDetails): string {
  return dayOf(ends ?? starts);
}

/** The events among the posts, the earliest first. */
export function eventsAmong<Post extends PostSummary>(posts: Post[]): WithEvent<Post>[] {
  return posts
    .filter((post): post is WithEvent<Post> => !!post.event)
    .sort((one, other) => compareNames(one.event.starts, other.event.starts));
}

/**
 * The events that may still be to come. A build has no clock, so the newest post's date stands in
 * for today. An event whose file is named for the day that it starts says nothing about today.
 */
export function comingEvents<Post extends PostSummary>(posts: Post[]): WithEvent<Post>[] {
  const written = posts.filter(({ date, event }) => !event || date < dayOf(event.starts));
  const today = written.reduce((latest, { date }) => (date > latest ? date : latest), '');
  return eventsAmong(posts).filter(({ event }) => lastDayOf(event) >= today);
}
