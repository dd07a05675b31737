// Coordinates the sending of posts, so that only one call at a time works on each post.
import { setTimeout as pause } from 'node:timers/promises';
import type { Post } from '../../views/news';
import { newProgress, queueFailedFollowers, tallyOf, type Tally } from '../send/progress';
import { sendPost, type SendContext } from '../send/sendPost';
import type { Progress } from '../store/store';
import { HttpError } from './requests';

/** An unfinished post older than this is no longer worth a notification. */
const MAX_UNFINISHED_AGE_MS = 2 * 24 * 3600_000;

export interface Outbox {
  /** Creates the post if its id is new, then sends it to the followers who have not had it. */
  send(id: string, makePost: () => Promise<Post>): Promise<Tally>;
  tally(id: string): Promise<Tally>;
  /** Stops sending until a resume. If the post does not exist yet, this blocks its creation. */
  stop(id: string): Promise<Tally>;
  /** Undoes a stop, and queues the failed followers for the next `send`. */
  resume(id: string): Promise<Tally>;
  /** The ids of recent posts whose sending was interrupted, oldest first. */
  unfinishedIds(): Promise<string[]>;
  /**
   * Sends the unfinished posts in the background. Only `dogville serve` can do so, because a Cloud
   * Function is frozen between requests.
   */
  finishUnsentPosts(): Promise<void>;
  /** Takes a post down and ends its sending for good. */
  remove(id: string): Promise<void>;
  close(): Promise<void>;
}

export function createOutbox(context: Omit<SendContext, 'signal'>): Outbox {
  const { store } = context;
  const calls = new Map<string, { result: Promise<Tally>; stop: AbortController }>();
  let isClosed = false;

  async function send(id: string, make: () => Promise<Post>, signal: AbortSignal): Promise<Tally> {
    let post = await store.getPost(id);
    const progress = await store.getProgress(id);
    // A removed post's progress is kept, so that a repeated request cannot recreate the post.
    if (progress && !post) throw new HttpError(410, `Post ${id} was taken down.`);
    if (progress?.isStopped)
      throw new HttpError(
        409,
        `Post ${id} was stopped. To carry on: dogville notify --resume ${id}`,
      );
    if (!post) await store.addPost((post = await make()));
    return tallyOf(store, id, await sendPost(post, { ...context, signal }));
  }

  function startCall(id: string, work: (signal: AbortSignal) => Promise<Tally>): Promise<Tally> {
    const stop = new AbortController();
    const result = work(stop.signal).finally(() => calls.delete(id));
    calls.set(id, { stop, result });
    return result;
  }

  async function abortCall(id: string): Promise<void> {
    const call = calls.get(id);
    call?.stop.abort();
    await call?.result.catch(() => {});
  }

  /** Aborts any running call first, since it would save its own progress over the change. */
  async function changeProgress(id: string, change: (progress: Progress) => void): Promise<Tally> {
    while (calls.has(id)) await abortCall(id);
    return startCall(id, async () => {
      const progress = (await store.getProgress(id)) ?? newProgress();
      change(progress);
      await store.saveProgress(id, progress);
      return tallyOf(store, id, progress);
    });
  }

  async function requirePost(id: string): Promise<void> {
    if (!(await store.getPost(id))) throw new HttpError(404, `There is no post ${id}.`);
  }

  const outbox: Outbox = {
    send(id, makePost) {
      if (isClosed) throw new HttpError(503, 'The service is stopping.');
      // An overlapping request shares the running call, or both would push to the same followers.
      return calls.get(id)?.result ?? startCall(id, (signal) => send(id, makePost, signal));
    },
    async tally(id) {
      await requirePost(id);
      return tallyOf(store, id, (await store.getProgress(id)) ?? newProgress());
    },
    stop: (id) => changeProgress(id, (progress) => (progress.isStopped = true)),
    async resume(id) {
      await requirePost(id);
      return changeProgress(id, (progress) => {
        delete progress.isStopped;
        queueFailedFollowers(progress);
      });
    },
    async unfinishedIds() {
      const ids: string[] = [];
      for (const { id, date } of await store.listPosts()) {
        if (Date.now() - Date.parse(date) > MAX_UNFINISHED_AGE_MS) break;
        const progress = (await store.getProgress(id)) ?? newProgress();
        if (!progress.isStopped && (await tallyOf(store, id, progress)).remaining) ids.unshift(id);
      }
      return ids;
    },
    async finishUnsentPosts() {
      const throwTakenDown = (): never => {
        throw new HttpError(410, 'The post was taken down.');
      };
      for (const id of await outbox.unfinishedIds()) {
        try {
          for (let tally; (tally = await outbox.send(id, throwTakenDown)).remaining;)
            await pause(tally.waitSeconds * 1000, undefined, { ref: false });
        } catch (error) {
          // The post was stopped or taken down, or the service is closing.
          if (!(error instanceof HttpError)) throw error;
        }
      }
    },
    async remove(id) {
      await requirePost(id);
      if (!(await store.getProgress(id))) await store.saveProgress(id, newProgress());
      await store.removePost(id);
      await abortCall(id);
    },
    async close() {
      isClosed = true;
      const stopped = [...calls.keys()].map(abortCall);
      context.pusher.close();
      await Promise.all(stopped);
    },
  };
  return outbox;
}
