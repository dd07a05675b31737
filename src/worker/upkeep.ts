import { currentCacheNames } from './cacheNames';
import { announceRelease, cachesOfOpenPages, reportProgress } from './openPages';
import { noteTurnedAway } from './pages';
import { keepShown, trimViewed } from './photos/photoStore';
import { readWishes, savePhotos, takeStock } from './photos/savedPhotos';
import {
  NO_PROGRESS,
  type KeepMessage,
  type PageMessage,
  type Progress,
  type Wishes,
} from './protocol';
import { earlierCatalog, isWhole, storedCatalog, storeRelease } from './release';
import { keepFrameFiles } from './routes';
import { worker } from './scope';
import { ignore, ownCacheNames } from './storage';

async function deleteUnusedCaches(): Promise<void> {
  const names = await ownCacheNames();
  const inUse = [...currentCacheNames(), ...(await cachesOfOpenPages())];
  // A worker on its way in is filling a cache that this one knows nothing of.
  if (worker.registration.installing || worker.registration.waiting) return;
  for (const name of names) {
    if (!inUse.includes(name)) await caches.delete(name);
  }
}

/** Undefined once the release is stored, and otherwise what to report. */
async function mendRelease(wishes: Wishes): Promise<Progress | undefined> {
  // The photos that are no longer wanted go first, since they may be what fills the disk.
  const catalog = (await storedCatalog()) ?? (await earlierCatalog().catch(ignore));
  const stock = catalog && (await takeStock(catalog, wishes).catch(ignore));
  const stuck = { ...NO_PROGRESS, ...stock?.tally };
  try {
    return (await storeRelease()) ? undefined : { ...stuck, state: 'full' };
  } catch {
    return stuck;
  }
}

/** Makes storage match the release and the wishes, the most needed first. */
export async function upkeep(wishes: Wishes, signal: AbortSignal): Promise<Progress> {
  const stuck = (await isWhole()) ? undefined : await mendRelease(wishes);
  if (stuck) return stuck;

  // Only now may an earlier release go.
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

// The page sends its whole wish each time, and a pass of upkeep makes storage match it. So a pass
// that the browser cuts off loses only its downloads under way, and the next one carries on.

interface Pass {
  /** As JSON, for comparing. */
  wishes: string;
  job: AbortController;
  outcome: Promise<Progress>;
}

let running: Pass | undefined;

/** Pages that are open side by side count as one visit, or each would restart the other's pass. */
let latestVisit = 0;

/** One pass runs at a time. Other wishes cut it short, and the same ones let it go on. */
export function runPass(given: Wishes): Promise<Progress> {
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

/** The pages of DogVille 1.0.0 do not name their messages, and send `null` for a take-over. */
type UnnamedMessage = Omit<KeepMessage, 'type'> | null;

function toNamed(message: PageMessage | UnnamedMessage): PageMessage {
  if (message === null) return { type: 'take-over' };
  return 'type' in message ? message : { ...message, type: 'keep' };
}

async function keep({ wishes, shown }: KeepMessage): Promise<void> {
  announceRelease();
  await Promise.all([runPass(wishes), keepShown(shown)]);
}

/** A message that this worker does not know is from a later page, and is passed over. */
export async function receive(data: unknown): Promise<void> {
  if (typeof data !== 'object') return;
  const message = toNamed(data as PageMessage | UnnamedMessage);
  if (message.type === 'take-over') await worker.skipWaiting();
  if (message.type === 'turned-away') await noteTurnedAway();
  if (message.type === 'keep' && message.wishes) await keep(message);
}
