import { setMaxListeners } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Post } from '../../views/news';
import type { Follower, Progress, Store } from '../store/store';
import { pushPayload } from './payload';
import { MAX_OPEN, newProgress, recordAttempt } from './progress';
import type { Pusher } from './pusher';

export const PACE = {
  concurrency: 64,
  pageSize: 250,
  /** How long one call of `sendPost` may take. Firebase Hosting ends a request after 60 s. */
  callMs: 40_000,
  /** Google asks for a timeout of at least 10 s, and a wait of 10 s before a retry. */
  pushTimeoutMs: 12_000,
  backOffMs: 10_000,
  saveEveryMs: 1000,
};

export type Pace = typeof PACE;

export interface SendContext {
  store: Store;
  pusher: Pusher;
  pace: Pace;
  /** Ends the call early. */
  signal: AbortSignal;
}

/**
 * Pushes a post to the followers, continuing from its saved progress, for at most `pace.callMs`.
 * The caller repeats the call until none remain. A follower is counted only after the push service
 * has responded, so a crash may repeat a push but never loses one.
 */
export async function sendPost(post: Post, context: SendContext): Promise<Progress> {
  const { store, pusher, pace, signal } = context;
  const lastStart = Date.now() + pace.callMs - pace.pushTimeoutMs;
  const payload = pushPayload(post);
  const progress = (await store.getProgress(post.id)) ?? newProgress();
  const limit = pLimit(pace.concurrency);
  const running = new Set<Promise<void>>();
  const errors: unknown[] = [];
  const shouldStop = (): boolean => signal.aborted || errors.length > 0 || Date.now() > lastStart;
  const fail = (error: unknown): void => void errors.push(error);
  let wakeReader = (): void => {};
  setMaxListeners(0, signal);

  async function attempt(id: string, loaded?: Follower): Promise<void> {
    if (shouldStop()) return;
    // A retry loads the follower again, in case they have unsubscribed meanwhile.
    const follower = loaded ?? (await store.getFollower(id));
    if (!follower) return void delete progress.open[id];
    const result = await pusher.push(follower, payload, pace.pushTimeoutMs);
    if (result.kind === 'gone') await store.removeFollower(id);
    recordAttempt(progress, follower, result, pace.backOffMs);
  }

  /** The wait for a retry happens outside the concurrency limit, so it delays no other follower. */
  async function attemptUntilDone(id: string, loaded?: Follower): Promise<void> {
    for (let open; (open = progress.open[id]) && open.notBefore <= lastStart && !shouldStop();) {
      const wait = open.notBefore - Date.now();
      if (wait > 0) await pause(wait, undefined, { signal }).catch(() => {});
      else await limit(attempt, id, open.made ? undefined : loaded);
      wakeReader();
    }
  }

  function start(id: string, loaded?: Follower): void {
    const task = attemptUntilDone(id, loaded)
      .catch(fail)
      .finally(() => {
        running.delete(task);
        wakeReader();
      });
    running.add(task);
  }

  function startFirstAttempt(id: string, loaded?: Follower): void {
    progress.open[id] = { made: 0, notBefore: 0 };
    start(id, loaded);
  }

  async function startPage(): Promise<void> {
    if (progress.queued?.length) {
      for (const id of progress.queued.splice(0, pace.pageSize)) startFirstAttempt(id);
      return;
    }
    const page = await store.followersAfter(progress.cursor, pace.pageSize);
    for (const follower of page) {
      progress.cursor = follower.id;
      startFirstAttempt(follower.id, follower);
    }
    progress.reachedEnd = page.length < pace.pageSize;
  }

  /** Starts one page of followers after another, pausing while enough pushes are waiting. */
  async function readFollowers(): Promise<void> {
    while ((progress.queued?.length || !progress.reachedEnd) && !shouldStop()) {
      const isBusy = limit.pendingCount >= pace.concurrency;
      const isFull = !isBusy && Object.keys(progress.open).length >= MAX_OPEN;
      if (isFull && !running.size) return;
      if (isBusy || isFull) {
        await new Promise<void>((resolve) => (wakeReader = resolve));
        continue;
      }
      await startPage();
      // p-limit queues tasks asynchronously, so `pendingCount` is right only after a tick.
      await pause();
    }
  }

  const saveQueue = pLimit(1);
  const save = (): Promise<void> =>
    saveQueue(() => store.saveProgress(post.id, progress)).catch(fail);
  const saving = setInterval(() => saveQueue.activeCount || void save(), pace.saveEveryMs);

  for (const id of Object.keys(progress.open)) start(id);
  await readFollowers().catch(fail);
  await Promise.all(running);
  clearInterval(saving);
  await save();
  if (errors.length) throw errors[0];
  return progress;
}
