// The behaviour of a dog's page: its photos and clips, and the apply and share buttons.

import type { SiteInfo } from '../views/siteInfo';
import * as words from '../words/words';
import { onClick } from './clicks';
import { closing, showBriefNotice, showNotice } from './notices';
import { isOffline, recheckConnection } from './offline/connection';

/**
 * Waits for the dog's main photo, then releases the small pictures that `styles/dog/photoFirst.css`
 * holds back. On a slow connection they would halve its bandwidth.
 */
export async function showPhotoFirst(base: string): Promise<void> {
  const photo = document.querySelector<HTMLImageElement>('.portrait [fetchpriority=high]');
  // A visitor who has seen the grid has the small pictures cached, so there is no need to wait.
  const hasBeenHere =
    !!navigator.serviceWorker?.controller || document.referrer.startsWith(location.origin + base);
  if (photo && !hasBeenHere) {
    if (!photo.complete) await new Promise((resolve) => (photo.onload = photo.onerror = resolve));
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  }
  document.documentElement.classList.add('all-pictures');
}

function loadStyles(href: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    const link = document.createElement('link');
    document.head.append(Object.assign(link, { rel: 'stylesheet', href, onload, onerror }));
  });
}

/** Opens a dog's photos in the viewer, which loads on first use. */
export function startPhotoLinks({ parts }: SiteInfo): void {
  let styles: Promise<unknown> | undefined;
  onClick<HTMLAnchorElement>('[data-large]', async (link, event) => {
    event.preventDefault();
    try {
      const [viewer] = await Promise.all([
        import(parts.viewer!) as Promise<typeof import('./viewer/main')>,
        (styles ??= loadStyles(parts.viewerStyles!)),
      ]);
      if (link.isConnected) viewer.openViewer(link);
    } catch {
      styles = undefined;
      if (link.isConnected) location.assign(link.href);
    }
  });
}

/** Offline, a form on another site would open the browser's error page, so offer what can be done. */
export function startApplying(): void {
  onClick<HTMLAnchorElement>('.ask, #ask-about-all a', (link, event) => {
    if (!isOffline() || !link.getAttribute('href')!.startsWith('http')) return;
    event.preventDefault();
    const offer = document.getElementById('apply-later');
    if (offer) offer.focus();
    else showBriefNotice(words.needsConnection);
    recheckConnection();
  });
}

/** A player that has failed stays dead, so a new one takes its place for the next try. */
export function startClips(): void {
  const renew = ({ target }: Event): void => {
    if (!(target instanceof HTMLVideoElement) || !target.matches('.clip')) return;
    const hadFocus = target === document.activeElement;
    const player = target.cloneNode() as HTMLVideoElement;
    target.replaceWith(player);
    if (hadFocus) player.focus();
    showBriefNotice(words.videoFailed);
  };
  document.addEventListener('error', renew, true);
}

async function share(): Promise<void> {
  const url =
    document.querySelector<HTMLLinkElement>('link[rel=canonical]')?.href ??
    location.origin + location.pathname;
  try {
    return await navigator.share({ title: document.title, url });
  } catch (error) {
    // An AbortError means that the visitor closed the share sheet. On any other, copy the link.
    if ((error as Error).name === 'AbortError') return;
  }
  try {
    await navigator.clipboard.writeText(url);
    showBriefNotice(words.linkCopied);
  } catch {
    showNotice('share', words.copyThisLink({ address: url }), closing('share'));
  }
}

export function startSharing(): void {
  onClick('[data-share]', share);
}
