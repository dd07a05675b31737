// A small script that runs before the first paint, on the front page and on pages that show events.
// What it changes would make the page flash or shift if it waited for `app.js`.
import { usualKey } from '../catalog/search/searchFilters';

/** Sends a search that was saved when the grid was at the root, such as `/?q=beagle`, to the grid. */
function followOldAddress({ grid, gridKeys = '[]' }: DOMStringMap): void {
  const keys = JSON.parse(gridKeys) as string[];
  const asked = [...new URLSearchParams(location.search).keys()];
  // `#search` is the shortcut of an app that was installed then.
  if (grid && (location.hash === '#search' || asked.some((key) => keys.includes(usualKey(key)))))
    location.replace(grid + location.search + location.hash);
}

function isOver({ dataset }: HTMLElement): boolean {
  // A time with no zone is read in the visitor's own.
  return new Date(`${dataset.lastDay}T24:00`) <= new Date();
}

function hidePastEvents(): void {
  for (const list of document.querySelectorAll<HTMLElement>('ul.events')) {
    const events = [...list.children] as HTMLElement[];
    const shown = events.filter((event) => !isOver(event)).slice(0, Number(list.dataset.count));
    for (const event of events) event.hidden = !shown.includes(event);
    const whenEmpty = list.parentElement!.querySelector<HTMLElement>('.no-events');
    if (whenEmpty) whenEmpty.hidden = shown.length > 0;
  }
  const details = document.querySelector<HTMLElement>('.event-details');
  if (details && isOver(details)) {
    details.querySelector('.event-ended')?.removeAttribute('hidden');
    details.querySelector('.buttons')?.setAttribute('hidden', '');
  }
}

followOldAddress(document.currentScript!.dataset);

// The body has yet to be parsed. An observer is told of each piece before it can be painted.
const observer = new MutationObserver(hidePastEvents);
observer.observe(document, { childList: true, subtree: true });
document.addEventListener('DOMContentLoaded', () => observer.disconnect());
// An installed app stays open for days.
document.addEventListener('visibilitychange', hidePastEvents);
