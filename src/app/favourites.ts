import * as words from '../words/words';
import { onClick } from './clicks';
import { hideNotice, showBriefNotice } from './notices';
import { stored } from './storage';

export interface Favourites {
  /** May include dogs that have left the site. Their ids are kept, since a dog may come back. */
  ids(): string[];
  toggle(id: string): void;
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

  return {
    ids,
    toggle(id) {
      const before = ids();
      const after = before.includes(id) ? before.filter((other) => other !== id) : [...before, id];
      const isKept = store.write(after);
      if (!isKept && !unsaved) showBriefNotice(words.favouritesNotKept);
      unsaved = isKept ? undefined : after;
      notify();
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
  onClick('[data-heart]', (heart) => {
    const id = heart.dataset.heart!;
    favourites.toggle(id);
    // On the favourites page the tile has just been removed, so offer to undo a stray tap.
    if (heart.isConnected) return;
    showBriefNotice(words.favouriteRemoved, {
      label: words.undo,
      run() {
        hideNotice('brief');
        if (!favourites.ids().includes(id)) favourites.toggle(id);
      },
    });
  });
  favourites.onChange(() => paintHearts(favourites));
  paintHearts(favourites);
}
