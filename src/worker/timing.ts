import { ignore } from './storage';

export const TOO_SLOW = Symbol();

/** Stops waiting after a while. The work itself goes on. */
export function within<T>(seconds: number, work: Promise<T>): Promise<T | typeof TOO_SLOW> {
  const timeUp = new Promise<typeof TOO_SLOW>((resolve) => {
    setTimeout(() => resolve(TOO_SLOW), seconds * 1000);
  });
  return Promise.race([work, timeUp]);
}

/** Runs `job` without overlap. All calls made during one run are served by a single next run. */
export function coalesce(job: () => Promise<void>): () => Promise<void> {
  let lastRun = Promise.resolve();
  let isQueued = false;
  const start = (): Promise<void> => {
    isQueued = false;
    return job();
  };
  return () => {
    if (!isQueued) lastRun = lastRun.then(start).catch(ignore);
    isQueued = true;
    return lastRun;
  };
}

/** Caches the result of `find`. After a failure or `undefined`, the next call tries again. */
export function memoize<T>(find: () => Promise<T | undefined>): () => Promise<T | undefined> {
  let finding: Promise<T | undefined> | undefined;
  return async () => {
    finding ??= find().catch(ignore);
    const found = await finding;
    if (!found) finding = undefined;
    return found;
  };
}

/** Below a browser's six connections a host, since a queued request would look like a stall. */
const CONCURRENCY = 4;

/**
 * Runs `job` on each item, a few in parallel. After a failure it starts no more, and throws once
 * the running jobs have ended.
 */
export async function forEachConcurrently<T>(
  items: T[],
  job: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = [...items];
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    while (waiting.length > 0 && failures.length === 0)
      await job(waiting.shift()!).catch((error) => failures.push(error));
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, lane));
  if (failures.length > 0) throw failures[0];
}
