import * as words from '../words/words';
import { onClick } from './clicks';
import { showBriefNotice } from './notices';
import { stored } from './storage';

export interface Favourites {
  /** May include dogs that have left the site. Their ids are kept, since a dog may come back. */
  ids(): string[];
  toggle(id: string): void;
  set(ids: string[]): void;
  /** Also fires for changes made in other tabs. */
  onChange(listener: () => void): void;
}

export function createFavourites(base: string): Favourites {
  const store = stored(base, 'favourites');
  const listeners: (() => void)[] = [];
  const notify = (): void => listeners.forEach((listener) => listener());
  /** The favourites in memory, when storage is blocked or full. */
  let unsaved: string[] | undefined;

  // Read every time, so that this tab never overwrites what another has added.
  const ids = (): string[] => {
    const value = unsaved ?? store.read();
    return Array.isArray(value) ? value.filter((id) => typeof id === 'string') : [];
  };

  addEventListener('storage', ({ key }) => (!key || key === store.key) && notify());
  // A page restored from the back/forward cache has missed those events.
  addEventListener('pageshow', ({ persisted }) => persisted && notify());

  const set = (after: string[]): void => {
    const isKept = store.write(after);
    if (!isKept && !unsaved) showBriefNotice(words.favouritesNotKept);
    unsaved = isKept ? undefined : after;
    notify();
  };

  return {
    ids,
    set,
    toggle(id) {
      const before = ids();
      set(before.includes(id) ? before.filter((other) => other !== id) : [...before, id]);
    },
    onChange: (listener) => listeners.push(listener),
  };
}

export function paintHearts(favourites: Favourites): void {
  const ids = new Set<string | undefined>(favourites.ids());
  for (const heart of document.querySelectorAll<HTMLElement>('[data-heart]')) {
    const pressed = String(ids.has(heart.dataset.heart));
    if (heart.getAttribute('aria-pressed') !== pressed) heart.setAttribute('aria-pressed', pressed);
  }
}

export function startHearts(favourites: Favourites): void {
  onClick('[data-heart]', (heart) => favourites.toggle(heart.dataset.heart!));
  favourites.onChange(() => paintHearts(favourites));
  paintHearts(favourites);
}
