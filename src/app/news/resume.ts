import type { SiteInfo } from '../../views/siteInfo';
import { readWish } from './wish';

/** Loads the news part on any page, but only if a change of the subscription is still pending. */
export function resumeNews(site: SiteInfo): void {
  const resume = async (): Promise<void> => {
    const wish = readWish(site.base);
    if (!wish || !site.parts.news) return;
    const { pushManager } = await navigator.serviceWorker.ready;
    const endpoint = (await pushManager.getSubscription())?.endpoint;
    if (wish.on && endpoint && endpoint === wish.registered?.endpoint) return;
    ((await import(site.parts.news)) as typeof import('./main')).startNews(site);
  };
  // The wish is kept, so the next page tries again.
  resume().catch(() => {});
}
