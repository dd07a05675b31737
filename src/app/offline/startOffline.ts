import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { CHANGES_PATH, releaseName } from '../../worker/protocol';
import type { App } from '../app';
import { findRelease } from '../loadCatalog';
import { resumeNews } from '../news/resume';
import { showBriefNotice } from '../notices';
import { watchConnection } from './connection';
import { connectToWorker, type WorkerBridge } from './workerBridge';

/** The worker keeps a release for as long as some tab holds its lock. */
async function holdRelease(site: SiteInfo): Promise<void> {
  const name = releaseName(site.base, await findRelease(site));
  // Release the lock on `pagehide`: a page that holds one cannot enter the back/forward cache.
  const untilHidden = (): Promise<unknown> =>
    new Promise((resolve) => addEventListener('pagehide', resolve, { once: true }));
  const hold = (): void =>
    void navigator.locks.request(name, { mode: 'shared' }, untilHidden).catch(() => {});
  addEventListener('pageshow', ({ persisted }) => persisted && hold());
  hold();
}

/** Live reload for `dogville serve`. With a worker, it waits until the new release is stored. */
function followRebuilds(site: SiteInfo, checkForUpdate?: () => void): void {
  let changes: EventSource | undefined;
  let timer: number | undefined;
  const onRelease = ({ data }: MessageEvent<string>): void => {
    clearInterval(timer);
    if (data === site.release) return;
    if (!checkForUpdate) return location.reload();
    checkForUpdate();
    // An install fails if the next rebuild lands in the middle of it.
    timer = setInterval(checkForUpdate, 1000);
  };
  // A browser has six connections to a host, and hidden tabs must not use them up.
  const listenIfVisible = (): void => {
    changes?.close();
    if (document.hidden) return;
    changes = new EventSource(CHANGES_PATH);
    changes.onmessage = onRelease;
  };
  document.addEventListener('visibilitychange', listenIfVisible);
  listenIfVisible();
}

function pageLoaded(): Promise<unknown> {
  return new Promise((resolve) =>
    document.readyState === 'complete' ? resolve(0) : addEventListener('load', resolve),
  );
}

function offerSaveAll(site: SiteInfo, bridge: WorkerBridge): void {
  const button = document.getElementById('open-save-all');
  if (!button) return;
  button.hidden = false;
  button.onclick = () =>
    (import(site.parts.saveAll ?? '') as Promise<typeof import('./saveAll/main')>).then(
      (part) => part.openSaveAll(bridge),
      () => showBriefNotice(words.saveAllUnavailable),
    );
}

/**
 * Waits until `<main>` is drawn, so that the worker's upkeep does not delay the page's own files.
 */
function pageDrawn(): Promise<unknown> {
  const main = document.querySelector('main[aria-busy]');
  return new Promise((resolve) =>
    main
      ? new MutationObserver(resolve).observe(main, { attributeFilter: ['aria-busy'] })
      : resolve(0),
  );
}

async function startWorker({ site, favourites }: App): Promise<WorkerBridge | undefined> {
  try {
    // On a first view, wait for `load`, so that installing takes no bandwidth from the page. Later
    // views do not wait, since one hanging photo would hold up `load`.
    if (!navigator.serviceWorker.controller) await pageLoaded();
    void holdRelease(site);
    await pageDrawn();
    const bridge = await connectToWorker(site, favourites);
    offerSaveAll(site, bridge);
    return bridge;
  } catch {
    // With no HTTPS, or with storage blocked, there is no worker and the site works online.
  }
}

export function startOffline(app: App): void {
  const { site } = app;
  watchConnection();
  if (NEWS) resumeNews(site);
  const started = WORKER ? startWorker(app) : undefined;
  if (DEVELOPMENT)
    void Promise.resolve(started).then((bridge) => followRebuilds(site, bridge?.checkForUpdate));
}
