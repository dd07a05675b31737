// Keeps a post's `Progress` up to date as pushes succeed, fail or wait for a retry, and sums it up
// for the owner.
import type { Follower, FailureGroup, Progress, Store } from '../store/store';
import type { PushFault, PushResult } from './pusher';

/** These limits and `MAX_OPEN` keep the saved progress under Firestore's 1 MB per document. */
const MAX_FAILED_IDS = 15_000;
const MAX_REASONS = 20;

/** Counts a follower as failed, and stores their id for `dogville notify --resume`. */
function recordFailure(progress: Progress, id: string, host: string, fault: PushFault): void {
  const { cause } = fault;
  progress.failures[cause] = (progress.failures[cause] ?? 0) + 1;

  const missed = (progress.missed ??= []);
  const kept = missed.reduce((sum, { ids }) => sum + ids.length, progress.queued?.length ?? 0);
  if (kept >= MAX_FAILED_IDS) return;
  const groupOf = (reason?: string): FailureGroup | undefined =>
    missed.find((group) => group.host === host && group.cause === cause && group.reason === reason);
  const reason = groupOf(fault.reason) || missed.length < MAX_REASONS ? fault.reason : undefined;
  if (!groupOf(reason)?.ids.push(id)) missed.push({ host, cause, reason, ids: [id] });
}

/** Moves failed followers back into the queue, where each gets a full set of new attempts. */
export function queueFailedFollowers(progress: Progress): void {
  for (const { cause, ids } of progress.missed?.splice(0) ?? []) {
    progress.queued = [...(progress.queued ?? []), ...ids];
    const left = (progress.failures[cause] ?? 0) - ids.length;
    if (left > 0) progress.failures[cause] = left;
    else delete progress.failures[cause];
  }
}

/** The wait doubles after each attempt, which adds up to about five minutes. */
const MAX_ATTEMPTS = 6;
/** After a 429 with no Retry-After, Google asks for a minute's wait: 6 times the first back-off. */
const THROTTLED_WAIT_FACTOR = 6;
/** If a push service asks for a longer wait than this, the push counts as failed. */
const MAX_WAIT_MS = 10 * 60_000;
/** How many pushes may be in flight or waiting for a retry at once. */
export const MAX_OPEN = 5000;

/** The totals of a post's sending, as the service reports them to the owner. */
export interface Tally {
  id: string;
  delivered: number;
  gone: number;
  failed: number;
  failures: Record<string, number>;
  /** The failures by push service and reason. A service deployed by 1.0.0 leaves this out. */
  refusals?: (Omit<FailureGroup, 'ids'> & { count: number })[];
  remaining: number;
  /**
   * How long to wait before calling again, when every remaining follower is waiting for a retry.
   */
  waitSeconds: number;
}

export function newProgress(): Progress {
  return { cursor: '', reachedEnd: false, open: {}, delivered: 0, gone: 0, failures: {} };
}

/** Adds one push's result to the totals, or schedules a retry. */
export function recordAttempt(
  progress: Progress,
  { id, endpoint }: Follower,
  result: PushResult,
  backOffMs: number,
): void {
  const made = (progress.open[id]?.made ?? 0) + 1;
  if (result.kind === 'again' && made < MAX_ATTEMPTS) {
    const asked = result.afterMs ?? (result.isThrottled ? THROTTLED_WAIT_FACTOR * backOffMs : 0);
    // Back off even if `Retry-After` is short, or one outage would use up all the attempts.
    const wait = Math.max(asked, backOffMs * 2 ** (made - 1));
    if (wait <= MAX_WAIT_MS) {
      progress.open[id] = { made, notBefore: Date.now() + wait };
      return;
    }
  }
  delete progress.open[id];
  if ('cause' in result) recordFailure(progress, id, new URL(endpoint).host, result);
  else progress[result.kind] += 1;
}

export async function tallyOf(store: Store, id: string, progress: Progress): Promise<Tally> {
  const { delivered, gone, failures, cursor, reachedEnd, missed = [], queued = [] } = progress;
  const times = Object.values(progress.open).map(({ notBefore }) => notBefore);
  const unread = queued.length + (reachedEnd ? 0 : await store.countFollowersAfter(cursor));
  const canReadMore = unread > 0 && times.length < MAX_OPEN;
  const wait = times.length && !canReadMore ? Math.min(...times) - Date.now() : 0;
  return {
    id,
    delivered,
    gone,
    failed: Object.values(failures).reduce((sum, number) => sum + number, 0),
    failures,
    refusals: missed.map(({ ids, ...refusal }) => ({ ...refusal, count: ids.length })),
    remaining: times.length + unread,
    waitSeconds: Math.max(0, Math.ceil(wait / 1000)),
  };
}
