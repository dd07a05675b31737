// The worker's background work: a page sends its wishes (`receive`), and a pass (`runPass`) makes
// storage match them (`upkeep`).

import { currentCacheNames } from './cacheNames';
import { announceRelease, cachesOfOpenPages, reportProgress } from './openPages';
import { noteTurnedAway } from './pages';
import { keepShown, trimViewed } from './photos/photoStore';
import { readWishes, savePhotos, pruneAndCount } from './photos/savedPhotos';
import {
  NO_PROGRESS,
  type KeepMessage,
  type PageMessage,
  type Progress,
  type Wishes,
} from './protocol';
import { earlierCatalog, isReleaseStored, storedCatalog, storeRelease } from './release';
import { keepFrameFiles } from './routes';
import { worker } from './scope';
import { ignore, ownCacheNames } from './storage';

async function deleteUnusedCaches(): Promise<void> {
  const names = await ownCacheNames();
  const inUse = [...currentCacheNames(), ...(await cachesOfOpenPages())];
  // A newer worker that is installing or waiting has a release cache that is not in `inUse`.
  if (worker.registration.installing || worker.registration.waiting) return;
  for (const name of names) {
    if (!inUse.includes(name)) await caches.delete(name);
  }
}

/** Stores the release's missing files. Returns undefined on success, or the progress to report. */
async function repairRelease(wishes: Wishes): Promise<Progress | undefined> {
  // Delete unwanted photos first, since they may be what fills the disk.
  const catalog = (await storedCatalog()) ?? (await earlierCatalog().catch(ignore));
  const stock = catalog && (await pruneAndCount(catalog, wishes).catch(ignore));
  const stuck = { ...NO_PROGRESS, ...stock?.tally };
  try {
    return (await storeRelease()) ? undefined : { ...stuck, state: 'full' };
  } catch {
    return stuck;
  }
}

/** Makes storage match the release and the wishes, the most needed first. */
export async function upkeep(wishes: Wishes, signal: AbortSignal): Promise<Progress> {
  const stuck = (await isReleaseStored()) ? undefined : await repairRelease(wishes);
  if (stuck) return stuck;

  // Older releases may be deleted only now that this one is completely stored.
  await deleteUnusedCaches().catch(ignore);
  const catalog = await storedCatalog();
  if (!catalog) return NO_PROGRESS;

  const [progress] = await Promise.all([
    savePhotos(catalog, wishes, signal),
    keepFrameFiles(signal),
    trimViewed(),
  ]);
  return progress;
}

// A pass is one run of `upkeep`. The page sends all its wishes each time, so a pass that the
// browser cuts off loses only the downloads under way, and the next pass carries on.

interface Pass {
  /** As JSON, for comparing. */
  wishes: string;
  job: AbortController;
  outcome: Promise<Progress>;
}

let running: Pass | undefined;

/** All open tabs share the newest visit time. Otherwise each tab would restart the others' pass. */
let latestVisit = 0;

/** Runs one pass at a time. Different wishes abort the running pass, and equal wishes join it. */
function runPass(given: Wishes): Promise<Progress> {
  latestVisit = Math.max(latestVisit, given.visit ?? 0);
  const wishes = { ...given, visit: latestVisit };
  const earlier = running;
  if (earlier?.wishes === JSON.stringify(wishes)) return earlier.outcome;

  earlier?.job.abort();
  const job = new AbortController();
  const run = async (): Promise<Progress> => {
    await earlier?.outcome;
    const outcome = await upkeep(wishes, job.signal).catch(() => NO_PROGRESS);
    if (!job.signal.aborted) {
      running = undefined;
      reportProgress(outcome);
    }
    return outcome;
  };
  running = { wishes: JSON.stringify(wishes), job, outcome: run() };
  return running.outcome;
}

/** For Background Sync. Throwing makes the browser try again, after a longer wait each time. */
export async function finishSaving(): Promise<void> {
  const wishes = await readWishes();
  const outcome = await (running?.outcome ?? (wishes && runPass(wishes)));
  if (outcome?.state === 'waiting') throw new Error('Photos remain');
}

/** Pages from DogVille 1.0.0 send messages without a `type`, and `null` for a take-over. */
type UnnamedMessage = Omit<KeepMessage, 'type'> | null;

function toNamed(message: PageMessage | UnnamedMessage): PageMessage {
  if (message === null) return { type: 'take-over' };
  return 'type' in message ? message : { ...message, type: 'keep' };
}

async function keep({ wishes, shown }: KeepMessage): Promise<void> {
  announceRelease();
  await Promise.all([runPass(wishes), keepShown(shown)]);
}

/** Handles a message from a page. Unknown types come from newer pages, and are ignored. */
export async function receive(data: unknown): Promise<void> {
  if (typeof data !== 'object') return;
  const message = toNamed(data as PageMessage | UnnamedMessage);
  if (message.type === 'take-over') await worker.skipWaiting();
  if (message.type === 'turned-away') await noteTurnedAway();
  if (message.type === 'keep' && message.wishes) await keep(message);
}
