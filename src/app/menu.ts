import { FAVOURITES_QUERY } from '../catalog/search/searchFilters';

export function isFavouritesAddress(): boolean {
  return location.search.startsWith(FAVOURITES_QUERY);
}

export function markCurrentMenuItem(): void {
  const here =
    location.origin + location.pathname + (isFavouritesAddress() ? FAVOURITES_QUERY : '');
  for (const item of document.querySelectorAll<HTMLAnchorElement>('.tabs a'))
    item.setAttribute('aria-current', item.href === here ? 'page' : 'false');
}

/** "More" closes as a menu does: on a choice, on a tap or the focus elsewhere, and on Escape. */
export function startMoreMenu(): void {
  const more = document.querySelector<HTMLDetailsElement>('.tabs details');
  if (!more) return;
  const summary = more.querySelector('summary')!;
  const closeUnlessIn = (part: Element) => (event: Event) => {
    if (!part.contains(event.target as Node)) more.open = false;
  };
  document.addEventListener('click', closeUnlessIn(summary));
  document.addEventListener('focusin', closeUnlessIn(more));
  more.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    more.open = false;
    summary.focus();
  });
}
