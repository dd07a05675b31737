import type { Progress, WorkerMessage } from './protocol';
import { storagePrefix } from './protocol';
import { BASE } from './scope';

const channel = new BroadcastChannel(storagePrefix(BASE));

function tellOpenPages(message: WorkerMessage): void {
  channel.postMessage(message);
}

/** Tells open pages which release is active. A page from another release offers to reload. */
export function announceRelease(): void {
  tellOpenPages({ release: RELEASE.id });
}

export function reportProgress(progress: Progress): void {
  tellOpenPages({ release: RELEASE.id, progress });
}

/** Tells open pages that a slow photo has arrived, so they can replace its stand-in. */
export function announceArrival(url: string): void {
  tellOpenPages({ release: RELEASE.id, arrived: url });
}

/** Each open page holds a lock that is named after its release's cache. */
export async function cachesOfOpenPages(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query();
  return held.map(({ name = '' }) => name);
}
