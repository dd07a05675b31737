import { photosOf } from '../../records/edit/makeChanges';
import type { Snapshot } from '../../records/edit/snapshot';
import { UnusableSheet, type SheetFault } from '../../records/sheet/findings';
import { CHANGES_PATH } from '../../worker/protocol';
import {
  BUILD_FAILED_EVENT,
  FOLDER_API,
  StoreError,
  type Reading,
  type StoreFault,
} from '../protocol';
import { fetchWhole, fromBase64, jsonOf, type Answer, type Delivery, type Store } from './store';

/** The server may be pushing many photos over a slow line. */
const TIMEOUT_SECONDS = 900;

/**
 * The store for the site's own folder. It only forwards requests to `dogville serve`, which does
 * the work: see `host/editor/folderApi.ts`.
 */
export function folderStore(origin = ''): Store {
  async function call(path: string, init: RequestInit = {}): Promise<Answer> {
    const answer = await fetchWhole(origin + FOLDER_API + path, init, TIMEOUT_SECONDS);
    if (answer.response.ok) return answer;
    const refusal = await jsonOf<{ fault?: StoreFault; sheetFault?: SheetFault }>(answer);
    if (refusal?.sheetFault) throw new UnusableSheet(refusal.sheetFault);
    throw new StoreError(refusal?.fault ?? { kind: 'failed', detail: await answer.body.text() });
  }

  async function callJson<Value>(path: string, payload?: object): Promise<Value> {
    const headers = { 'Content-Type': 'application/json' };
    const init = payload && { method: 'POST', headers, body: JSON.stringify(payload) };
    return JSON.parse(await (await call(path, init)).body.text()) as Value;
  }

  async function uploadAndPost<Value>(path: string, delivery: Delivery): Promise<Value> {
    const { drafts, choices, photo, onProgress } = delivery;
    const photos = photosOf(drafts);
    for (const [done, sha] of photos.entries()) {
      onProgress?.(done, photos.length + 1);
      await call('photo', { method: 'POST', body: await photo(sha) });
    }
    onProgress?.(photos.length, photos.length + 1);
    await delivery.beforeWrite?.();
    return callJson(path, { drafts, choices });
  }

  async function callForFiles<Files extends Snapshot>(path: string): Promise<Files> {
    const sent = await callJson<Files & { contents: Record<string, string> }>(path);
    const contents = Object.entries<string>(sent.contents).map(
      ([sha, text]) => [sha, fromBase64(text)] as const,
    );
    return { ...sent, contents: Object.fromEntries(contents) };
  }

  return {
    read: () => callForFiles<Reading>('reading'),
    listCommits: (page) => callJson(`commits?page=${page}`),
    readCommit: (commit) => callForFiles(`commit?sha=${commit}`),
    readFile: async ({ sha }) => (await call(`file?sha=${sha}`)).body,
    save: (delivery) => uploadAndPost('save', delivery),
    undo: async (change) => void (await callJson('undo', { change })),
    redo: async (change) => void (await callJson('redo', { change })),
    watch(listener, signal) {
      let builds: EventSource | undefined;
      // A browser allows a host only six connections, so a hidden tab gives its own up.
      function listenWhileShown(): void {
        builds?.close();
        if (document.hidden || signal.aborted) return;
        builds = new EventSource(origin + CHANGES_PATH);
        for (const event of ['message', BUILD_FAILED_EVENT])
          builds.addEventListener(event, listener);
      }
      document.addEventListener('visibilitychange', listenWhileShown, { signal });
      signal.addEventListener('abort', listenWhileShown);
      listenWhileShown();
    },
    publish: (delivery) => uploadAndPost('publish', delivery),
    isLive: async ({ files }) => (await callJson<{ isLive?: boolean }>('live', { files })).isLive,
  };
}
