import { CARD_KEY } from '../../catalog/addresses';
import { cardsPage } from '../../views/fair/cardsPage';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { paintAges } from '../ages';
import { drawPage } from '../browse/drawPage';
import { onClick } from '../clicks';
import { drawLoadFailure, loadCatalog } from '../loadCatalog';

/** Photos load as they are scrolled to, and not every browser fetches the rest before it prints. */
async function print(button: HTMLButtonElement): Promise<void> {
  const photos = [...document.querySelectorAll<HTMLImageElement>('.card img')];
  const arrivals = photos
    .filter(({ complete }) => !complete)
    .map(
      (photo) =>
        new Promise((resolve) =>
          Object.assign(photo, { onload: resolve, onerror: resolve, loading: 'eager' }),
        ),
    );
  button.disabled = true;
  button.textContent = words.preparingCards;
  await Promise.all(arrivals);
  button.disabled = false;
  button.textContent = words.print;
  window.print();
}

/** The built page has every card. Draw them here only into an empty shell, or for `?dog=`. */
export async function startCards(site: SiteInfo): Promise<void> {
  const main = document.querySelector('main')!;
  const ids = new URLSearchParams(location.search).getAll(CARD_KEY).filter(Boolean);
  onClick<HTMLButtonElement>('[data-print]', print);

  if (ids.length > 0 || !main.firstElementChild) {
    main.setAttribute('aria-busy', 'true');
    try {
      drawPage(site, cardsPage(site, await loadCatalog(site), ids));
    } catch {
      drawLoadFailure(main);
    }
    main.removeAttribute('aria-busy');
  }
  paintAges();
}
