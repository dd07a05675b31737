// Finds the posts of `posts/` that a deploy adds, to announce them.
import { createHash } from 'node:crypto';
import { lastDayOf, POST_LIST_PATH, type PostList } from '../../catalog/posts';
import { toSummary } from '../../views/page';
import { formatWhen } from '../../views/posts/eventViews';
import type { PostDraft } from './client';

export type ListedPost = PostList['posts'][number];

/** More new posts than this at once are an archive that is moving in, and not all news. */
export const MOST_ANNOUNCED = 5;

/** The posts that the site at `url` has now. */
export async function fetchPosts(url: string): Promise<ListedPost[]> {
  const response = await fetch(url + POST_LIST_PATH, { signal: AbortSignal.timeout(10_000) });
  const text = await response.text();
  if (response.status === 404) return [];
  if (!response.ok) throw new Error(`${url}${POST_LIST_PATH} answered ${response.status}`);
  return (JSON.parse(text) as PostList).posts;
}

/** One announcement for each new post, the oldest first. An event that is over gets none. */
export function draftsOfNewPosts(
  before: ListedPost[],
  after: ListedPost[],
  today: string,
): PostDraft[] {
  // A post whose file was renamed has a new address, and is known by its day and its title.
  const keysOf = ({ path, date, title }: ListedPost): string[] => [path, `${date} ${title}`];
  const known = new Set(before.flatMap(keysOf));
  return after
    .filter((post) => !keysOf(post).some((key) => known.has(key)))
    .filter(({ event }) => !event || lastDayOf(event) >= today)
    .map(({ path, title, summary, event }) => ({
      // The id depends only on the address, so repeating a deploy notifies nobody twice.
      id: `post-${createHash('sha256').update(path).digest('hex').slice(0, 12)}`,
      title,
      body: [event && formatWhen(event), event?.where, toSummary(summary)]
        .filter(Boolean)
        .join('\n'),
      path,
    }))
    .reverse();
}
