// The worker's entry only wires events. Start at `respond` to follow a request.
import { SAVE_SYNC_TAG } from './protocol';
import { listenForPush } from './push';
import { storeRelease } from './release';
import { respond } from './respond';
import { worker } from './scope';
import { finishSaving, receive } from './upkeep';

async function install(): Promise<void> {
  await storeRelease();
  // Taking over at once is safe: open pages ask for their files by hash, and those stay stored.
  await worker.skipWaiting();
}

worker.addEventListener('install', (event) => event.waitUntil(install()));

worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const response = respond(event);
  if (response) event.respondWith(response);
});

worker.addEventListener('message', (event) => event.waitUntil(receive(event.data)));

worker.addEventListener('sync', (event) => {
  if (event.tag === SAVE_SYNC_TAG) event.waitUntil(finishSaving());
});

if (NEWS) listenForPush({ title: SITE_NAME, body: SOME_NEWS });
