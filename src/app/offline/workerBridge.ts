// The page's side of the conversation with the worker. Start at `connectToWorker`, at the end.

import { html } from '../../views/html';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import {
  AGAIN_QUERY,
  NO_PROGRESS,
  storagePrefix,
  STORED_ICONS,
  WORKER_PATH,
  type KeepMessage,
  type Progress,
  type WorkerMessage,
} from '../../worker/protocol';
import type { Favourites } from '../favourites';
import { findRelease } from '../loadCatalog';
import { closing, hideNotice, showNotice } from '../notices';
import { ownRegistration } from '../ownRegistration';
import { stored } from '../storage';
import { watchForUpdates } from './updates';

/**
 * Detects AVIF support by seeing which source a `<picture>` picks. The site's icon poses as the
 * AVIF source, since it is already loaded.
 */
function showsAvif(base: string): Promise<boolean> {
  const [other, icon] = STORED_ICONS;
  const avif = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href ?? base + icon;
  const picture = document.createElement('picture');
  picture.innerHTML = html`<source type="image/avif" srcset="${avif}" />`.markup;
  const image = picture.appendChild(new Image());
  return new Promise((resolve) => {
    image.onload = image.onerror = () => resolve(image.currentSrc.endsWith(avif));
    image.src = base + other;
  });
}

export interface Choice {
  isOn(): boolean;
  set(isOn: boolean): void;
}

/** What the visitor wants saved. If storage refuses, the choice lasts for this page. */
function savingChoice(base: string, name: 'save-all' | 'save-videos' | 'skip-adopted'): Choice {
  const choice = stored(base, name);
  let unstored: boolean | undefined;
  return {
    isOn: () => unstored ?? choice.read() === true,
    set(isOn) {
      unstored = choice.write(isOn) ? undefined : isOn;
    },
  };
}

const arrived = new Set<string>();

function askAgain(image: HTMLImageElement): void {
  const { pathname } = new URL(image.currentSrc);
  const renew = (addresses: string): string =>
    addresses.includes(pathname + AGAIN_QUERY)
      ? addresses
      : addresses.replace(pathname, pathname + AGAIN_QUERY);
  for (const source of image.closest('picture')?.querySelectorAll('source') ?? [])
    source.srcset = renew(source.srcset);
  if (image.src.endsWith(pathname)) image.src = renew(image.src);
}

function renewImages(): void {
  for (const image of document.images) if (arrived.has(image.currentSrc)) askAgain(image);
}

/** Puts the photo at `url` in place of its stand-in. */
function replaceStandIn(url: string): void {
  arrived.add(url);
  renewImages();
  // The browser reuses the stand-in for later images with that URL, such as the viewer's slides.
  for (const type of ['load', 'pointerup', 'keyup'])
    document.addEventListener(type, renewImages, true);
}

const REMINDER_MILLISECONDS = 3000;

export interface WorkerBridge {
  checkForUpdate: () => void;
  isSavingAll(): boolean;
  isSavingVideos(): boolean;
  isSavingAdopted(): boolean;
  setSavingAll(isOn: boolean, withVideos: boolean, withAdopted: boolean): void;
  /** Replaces the listener, and calls it at once with the latest progress, if there is any. */
  onProgress(listener: (progress: Progress) => void): void;
}

/** Reuses an existing registration, since `register()` would queue behind an update that hangs. */
async function register(base: string): Promise<ServiceWorkerRegistration> {
  return (
    (await ownRegistration(base)) ??
    navigator.serviceWorker.register(base + WORKER_PATH, { updateViaCache: 'none' })
  );
}

function showOutdated(isOutdated: boolean): void {
  if (!isOutdated) hideNotice('update');
  else if (DEVELOPMENT) location.reload();
  else
    showNotice('update', words.newVersion, { label: words.reload, run: () => location.reload() });
}

function sayFull(): void {
  showNotice('full', words.storageFull, closing('full'));
}

/** Calls back if the first worker fails to install, or already has. */
function watchFirstInstall(registration: ServiceWorkerRegistration, onFailure: () => void): void {
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  if (!worker) return onFailure();
  worker.addEventListener('statechange', () => {
    if (worker.state === 'redundant' && !registration.active) onFailure();
  });
}

/** Registers the worker, sends it the visitor's wishes, and acts on its messages. */
export async function connectToWorker(
  site: SiteInfo,
  favourites: Favourites,
): Promise<WorkerBridge> {
  const [registration, avif] = await Promise.all([register(site.base), showsAvif(site.base)]);
  const saveAll = savingChoice(site.base, 'save-all');
  const saveVideos = savingChoice(site.base, 'save-videos');
  // It is stored as the exception, since Save all covered the adopted before it offered the choice.
  const skipAdopted = savingChoice(site.base, 'skip-adopted');
  const isSavingAdopted = (): boolean => saveAll.isOn() && !skipAdopted.isOn();
  const visit = Date.now();

  // The browser can stop a worker at any time without telling the page. So the wishes are sent
  // repeatedly until the worker reports that its pass has ended.
  let reminder: number | undefined;
  const remindWhile = (isWorking: boolean): void => {
    if (isWorking) {
      reminder ??= setInterval(sendWishes, REMINDER_MILLISECONDS);
    } else {
      clearInterval(reminder);
      reminder = undefined;
    }
  };

  let sawNoWorker = !registration.active || !navigator.serviceWorker.controller;
  const sendWishes = (): void => {
    remindWhile(!!registration.active);
    if (!registration.active) return;
    const saveData = !!(navigator as { connection?: { saveData: boolean } }).connection?.saveData;
    registration.active.postMessage({
      type: 'keep',
      wishes: {
        format: 1,
        avif,
        saveData,
        saveAll: saveAll.isOn(),
        saveVideos: saveVideos.isOn(),
        skipAdopted: !isSavingAdopted(),
        favourites: favourites.ids(),
        visit,
      },
      shown: sawNoWorker ? Array.from(document.images, (image) => image.currentSrc) : [],
    } satisfies KeepMessage);
    sawNoWorker = false;
  };

  // A page from the network can be newer than the worker. So a differing release means that the
  // page is outdated only once the worker is known to be current.
  let isWorkerCurrent = false;
  const updates = watchForUpdates(registration, {
    onCurrent() {
      isWorkerCurrent = true;
      sendWishes();
    },
    onRetry: () => saveAll.isOn() && sendWishes(),
  });

  let latest: Progress | undefined;
  let listener: ((progress: Progress) => void) | undefined;
  let hasSaidFull = false;
  const hearProgress = (progress: Progress): void => {
    const { state, savedBytes } = progress;
    if (latest && savedBytes > latest.savedBytes) updates.resetDelay();
    latest = progress;
    listener?.(progress);
    remindWhile(state === 'working');
    if (state === 'waiting' && saveAll.isOn()) updates.retryLater();
    if (state === 'done') hideNotice('full');
    if (state === 'full' && !hasSaidFull) sayFull();
    hasSaidFull ||= state === 'full';
  };
  new BroadcastChannel(storagePrefix(site.base)).onmessage = ({
    data,
  }: MessageEvent<WorkerMessage>) => {
    if (data.progress) hearProgress(data.progress);
    else if (data.arrived) replaceStandIn(data.arrived);
    else if (isWorkerCurrent)
      void findRelease(site).then((own) => showOutdated(data.release !== own));
  };
  watchFirstInstall(registration, () => hearProgress(NO_PROGRESS));
  favourites.onChange(sendWishes);
  sendWishes();

  return {
    checkForUpdate: updates.check,
    isSavingAll: () => saveAll.isOn(),
    isSavingVideos: () => saveVideos.isOn(),
    isSavingAdopted,
    setSavingAll(isOn, withVideos, withAdopted) {
      saveAll.set(isOn);
      saveVideos.set(withVideos);
      skipAdopted.set(!withAdopted);
      sendWishes();
    },
    onProgress(next) {
      listener = next;
      if (latest) next(latest);
    },
  };
}
