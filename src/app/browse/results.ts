import { DOGS_PER_PAGE } from '../../catalog/addresses';
import type { Dog } from '../../catalog/types';
import { tileView } from '../../views/grid/tileView';
import type { Html } from '../../views/html';
import { paintAges } from '../ages';
import type { App } from '../app';
import { paintHearts } from '../favourites';
import { whenNear } from '../whenNear';

// The grid is split into lists of one page's tiles each. The browser skips a whole list that is out
// of sight, so a frame costs little more at the 2,000th dog than at the first.

function addList(results: Element): Element {
  const list = results.appendChild(document.createElement('ul'));
  list.className = 'grid';
  return list;
}

function appendTiles(results: Element, tiles: Element[]): void {
  let list = results.lastElementChild;
  for (const tile of tiles) {
    if (!list || list.childElementCount === DOGS_PER_PAGE) list = addList(results);
    list.append(tile);
  }
}

/** Tiles that stay in the first list are not moved, so the browser need not lay them out again. */
function replaceTiles(results: Element, tiles: Element[]): void {
  const list = results.querySelector('.grid') ?? addList(results);
  for (const child of [...results.children]) if (child !== list) child.remove();

  const first = new Set(tiles.slice(0, DOGS_PER_PAGE));
  for (const tile of [...list.children]) if (!first.has(tile)) tile.remove();
  let next = list.firstElementChild;
  for (const tile of first) {
    if (tile === next) next = tile.nextElementSibling;
    else list.insertBefore(tile, next);
  }
  appendTiles(results, tiles.slice(DOGS_PER_PAGE));
}

/** Few enough to draw between two frames. It fills rows of two, three and four. */
const BATCH = 12;

/** Tiles below the fold are drawn only once typing has paused for this long. */
const TYPING_PAUSE_MILLISECONDS = 400;

/** The endless grid in `#results`. */
export interface Results {
  /** Keeps the tiles that are already drawn, and adds more until there are at least `count`. */
  continueWith(dogs: Dog[], count?: number): void;
  /** Draws `count` tiles at once, and the rest as they come near. */
  replaceWith(dogs: Dog[], whenEmpty: Html, count: number): void;
}

export function createResults({ site, favourites }: App): Results {
  /**
   * Tile elements by dog id. A reused tile keeps its decoded picture, so typing does not flicker.
   */
  const tiles = new Map<string | undefined, Element>();
  let results: Element;
  let waiting: Dog[] = [];
  let timer: number | undefined;

  const tileOf = (dog: Dog): Element => {
    if (!tiles.has(dog.id)) {
      const holder = document.createElement('ul');
      holder.innerHTML = tileView(site, dog).markup;
      paintAges(holder);
      tiles.set(dog.id, holder.firstElementChild!);
    }
    return tiles.get(dog.id)!;
  };
  const finishDrawing = (): void => {
    observer.disconnect();
    clearTimeout(timer);
    results.classList.toggle('unfinished', waiting.length > 0);
    paintHearts(favourites);
  };
  const watchEnd = (): void => {
    const last = results.lastElementChild?.lastElementChild;
    if (waiting.length && last) observer.observe(last);
  };
  const grow = (count: number): void => {
    appendTiles(results, waiting.splice(0, count).map(tileOf));
    finishDrawing();
    watchEnd();
  };
  const observer = whenNear(() => grow(BATCH));

  return {
    continueWith(dogs, count = 0) {
      results = document.getElementById('results')!;
      results.querySelector('.pager')?.remove();
      const drawn = results.querySelectorAll<HTMLElement>('.tile');
      for (const tile of drawn) {
        const earlier = tiles.get(tile.dataset.dog);
        if (earlier) tile.replaceWith(earlier);
        else tiles.set(tile.dataset.dog, tile);
      }
      waiting = dogs.slice(drawn.length);
      grow(count - drawn.length);
    },
    replaceWith(dogs, whenEmpty, count) {
      results = document.getElementById('results')!;
      if (dogs.length) replaceTiles(results, dogs.slice(0, count).map(tileOf));
      else results.innerHTML = whenEmpty.markup;
      waiting = dogs.slice(count);
      finishDrawing();
      timer = setTimeout(watchEnd, TYPING_PAUSE_MILLISECONDS);
    },
  };
}
