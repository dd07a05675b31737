import { dogsAddress } from '../catalog/addresses';
import { wordsForAll } from './dog/kindWords';
import { html } from './html';
import { messageView } from './messageView';
import type { Page } from './page';
import type { SiteInfo } from './siteInfo';
import * as words from '../words/words';

function messagePage(site: SiteInfo, heading: string, advice: string): Page {
  return {
    title: words.pageTitle({ page: heading, site: site.name }),
    description: advice,
    body: messageView(heading, advice, [wordsForAll(site).seeTheDogs, dogsAddress(site)]),
  };
}

/** The page with an empty `<main>`, which the browser draws into from the catalog. */
export function shellPage(site: SiteInfo): Page {
  // The shell always needs this part, so it loads beside `app.js` instead of after it.
  const head = html`<link rel="modulepreload" href="${site.parts.browse}" />`;
  return { title: site.name, description: site.description, head, body: html`` };
}

export function offlinePage(site: SiteInfo): Page {
  return messagePage(site, words.offlineTitle, words.offlineAdvice);
}

export function notFoundPage(site: SiteInfo): Page {
  return messagePage(site, words.notFound, words.notFoundAdvice);
}

export function badRequestPage(site: SiteInfo): Page {
  return messagePage(site, words.badRequest, words.badRequestAdvice);
}
