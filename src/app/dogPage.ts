// The behaviour of a dog's page: its photos, and the apply and share buttons.

import type { SiteInfo } from '../views/siteInfo';
import * as words from '../words/words';
import { onClick } from './clicks';
import { hideNotice, showBriefNotice, showNotice } from './notices';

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

/** Offline, the apply link would open the browser's error page, so focus the offline options. */
export function startApplying(): void {
  onClick('.ask', (_link, event) => {
    const offer = document.getElementById('apply-later');
    if (navigator.onLine || !offer) return;
    event.preventDefault();
    offer.focus();
  });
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
    showNotice('share', words.copyThisLink({ address: url }), {
      label: words.dismiss,
      run: () => hideNotice('share'),
    });
  }
}

export function startSharing(): void {
  onClick('[data-share]', share);
}
