import { DOGS_PER_PAGE, dogsAddress } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import type { Catalog, Dog } from '../../catalog/types';
import { askAboutAllView } from '../../views/applyViews';
import { html } from '../../views/html';
import { messageView } from '../../views/messageView';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import type { App } from '../app';
import { showBriefNotice } from '../notices';
import { focusPage } from './drawPage';
import type { Results } from './results';

async function copyMessage(button: HTMLElement, contact: string): Promise<void> {
  const message = button.dataset.message!;
  try {
    await navigator.clipboard.writeText(message);
    showBriefNotice(words.messageCopied, {
      label: words.contact,
      run: () => location.assign(contact),
    });
  } catch {
    // If the clipboard is blocked, show the message for the visitor to copy by hand.
    const field = Object.assign(document.createElement('textarea'), { value: message, rows: 6 });
    field.setAttribute('aria-label', words.messageToCopy);
    button.replaceWith(field);
    field.focus();
    field.select();
  }
}

/** Offers one message about all the favourites that still want a home. */
function showAskAboutAll(site: SiteInfo, favourites: Dog[]): void {
  const place = document.getElementById('ask-about-all')!;
  const dogs = favourites.filter((dog) => !isAdopted(dog));
  const root = site.url ?? location.origin + site.base;
  place.innerHTML = html`${askAboutAllView(site, dogs, root)}`.markup;
  const button = place.querySelector('button');
  button?.addEventListener('click', () => void copyMessage(button, site.links.contact!));
}

/** Fills the favourites page, when that is the page on show. */
export function showFavouriteDogs(
  { site, favourites }: App,
  catalog: Catalog,
  results: Results,
  count?: number,
): void {
  const tally = document.getElementById('favourites-tally');
  if (!tally) return;
  const ids = new Set(favourites.ids());
  const dogs = catalog.dogs.filter(({ id }) => ids.has(id));
  const hearts = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-heart]')];
  const before = hearts();
  const focused = before.indexOf(document.activeElement as HTMLElement);
  const none = messageView(words.noFavourites, words.noFavouritesAdvice, [
    words.seeTheDogs,
    dogsAddress(site),
  ]);

  results.replaceWith(dogs, none, Math.max(count ?? before.length, DOGS_PER_PAGE));
  tally.textContent = words.dogCount({ count: dogs.length });
  showAskAboutAll(site, dogs);

  // The focused heart was removed with its tile, so move the focus to the next heart.
  if (focused >= 0) focusPage(hearts()[Math.min(focused, dogs.length - 1)]);
}
