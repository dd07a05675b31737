import { DOGS_PER_PAGE, dogsAddress } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import type { Catalog, Dog } from '../../catalog/types';
import { askAboutAllView } from '../../views/applyViews';
import { wordsForAll } from '../../views/dog/kindWords';
import { html } from '../../views/html';
import { messageView } from '../../views/messageView';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import type { App } from '../app';
import { onClick } from '../clicks';
import { hideNotice, showBriefNotice } from '../notices';
import { focusPage } from './drawPage';
import type { FollowedFavourites } from './followFavourites';
import type { Results } from './results';

async function copyMessage(button: HTMLElement): Promise<void> {
  const message = button.dataset.message!;
  try {
    await navigator.clipboard.writeText(message);
    showBriefNotice(words.messageCopied, {
      label: words.contact,
      run: () => location.assign(button.dataset.contact!),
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
  button?.addEventListener('click', () => void copyMessage(button));
}

/** Names the favourites that have left the site, until the visitor has taken note. */
function showGone(followed: FollowedFavourites): void {
  const place = document.getElementById('gone-favourites')!;
  const names = followed.goneNames();
  const note = html`<p>${words.favouritesGone({ names })}</p>
    <button class="button secondary">${words.dismiss}</button>`;
  place.innerHTML = names.length > 0 ? note.markup : '';
  place.querySelector('button')?.addEventListener('click', () => {
    followed.forgetGone();
    focusPage();
  });
}

const DOUBLE_TAP_MILLISECONDS = 500;

/** On the favourites page a heart takes its tile away, so stray taps are ignored or can be undone. */
export function guardRemovals({ favourites }: App): void {
  let removed: string[] = [];
  let removedAt = -Infinity;
  let notice: Element | null = null;

  // The next dog slides under the finger. A click from the keyboard has a `detail` of 0.
  const ignoreSecondTap = (event: MouseEvent): void => {
    const isSoon = event.timeStamp - removedAt < DOUBLE_TAP_MILLISECONDS;
    if (isSoon && event.detail && (event.target as Element).closest('#results [data-heart]'))
      event.preventDefault();
  };
  addEventListener('click', ignoreSecondTap, true);

  onClick('[data-heart]', (heart, { timeStamp }) => {
    if (heart.isConnected) return;
    removedAt = timeStamp;
    removed = [...(notice?.isConnected ? removed : []), heart.dataset.heart!];
    showBriefNotice(words.favouriteRemoved, {
      label: words.undo,
      run() {
        hideNotice('brief');
        favourites.set([...new Set([...favourites.ids(), ...removed])]);
      },
    });
    notice = document.getElementById('notice-brief');
  });
}

/** Fills the favourites page, when that is the page on show. */
export function showFavouriteDogs(
  { site, favourites }: App,
  catalog: Catalog,
  results: Results,
  followed: FollowedFavourites,
  count?: number,
): void {
  const tally = document.getElementById('favourites-tally');
  if (!tally) return;
  const ids = new Set(favourites.ids());
  const dogs = catalog.dogs.filter(({ id }) => ids.has(id));
  const hearts = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-heart]')];
  const before = hearts();
  const focused = before.indexOf(document.activeElement as HTMLElement);
  const none = messageView(words.noFavourites, wordsForAll(site).noFavouritesAdvice, [
    wordsForAll(site).seeTheDogs,
    dogsAddress(site),
  ]);

  results.replaceWith(dogs, none, Math.max(count ?? before.length, DOGS_PER_PAGE));
  tally.textContent = (site.isMixed ? words.animalCount : words.dogCount)({ count: dogs.length });
  showGone(followed);
  showAskAboutAll(site, dogs);

  // The focused heart was removed with its tile, so move the focus to the next heart.
  if (focused >= 0) focusPage(hearts()[Math.min(focused, dogs.length - 1)]);
}
