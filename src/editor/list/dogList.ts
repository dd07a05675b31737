import { fieldNamed } from '../../catalog/fields';
import { searchText } from '../../catalog/search/searchText';
import { variantPath } from '../../catalog/variants';
import type { DogView } from '../../records/edit/viewSite';
import { html, type Content, type Html } from '../../views/html';
import { icon } from '../../views/icon';
import * as words from '../../words/words';
import { createPictures } from '../photos/pictures';
import { STATE_LABELS } from '../say/labels';
import { attempt, draw, onActions, part } from '../ui/dom';
import { ADDRESSES, type Screen } from '../ui/screen';

const DOGS_AT_A_TIME = 50;

/** The search and the number of rows shown, which are restored on return from a dog's form. */
export interface ListPosition {
  query: string;
  shown: number;
}

export const initialPosition = (): ListPosition => ({ query: '', shown: DOGS_AT_A_TIME });

const searchable = new WeakMap<DogView, string>();

function textOf(dog: DogView): string {
  if (!searchable.has(dog)) {
    const values = Object.values({
      ...dog.values,
      status: STATE_LABELS[dog.state],
      description: '',
    });
    searchable.set(dog, searchText([dog.name, dog.id, ...values].join(' ')));
  }
  return searchable.get(dog)!;
}

/** Searches the dogs. Those whose name matches come first. */
function findDogs(dogs: DogView[], query: string): DogView[] {
  const terms = searchText(query).split(/\s+/).filter(Boolean);
  if (terms.length === 0) return dogs;
  const hasTerms = (text: string): boolean => terms.every((term) => text.includes(term));
  const byName = (dog: DogView): number => Number(hasTerms(searchText(dog.name)));
  return dogs
    .filter((dog) => hasTerms(textOf(dog)))
    .sort((one, other) => byName(other) - byName(one));
}

function dogRow(base: string, columns: string[], dog: DogView): Html {
  const { id, name, state, values, cover } = dog;
  const inWords = new Map(
    Object.entries(dog.dog.factsInWords ?? {}).map(([fact, text]) => [
      fieldNamed(fact) ?? fact,
      text,
    ]),
  );
  const facts = columns
    .flatMap((column) => inWords.get(column) || values[column] || [])
    .slice(0, 2);
  return html`<li class="row">
    <span class="row-picture" ${!cover && html`data-held="${id}"`}>
      ${icon('paw')}
      ${cover && html`<img src="${base + variantPath(cover, 'tile.avif')}" alt="" loading="lazy" />`}
    </span>
    <span class="row-text">
      <a id="dog-${id}" href="${ADDRESSES.dog(id)}" dir="auto">${name}</a>
      ${facts.length > 0 && html`<small dir="auto">${facts.join(' · ')}</small>`}
    </span>
    ${state !== 'available' && html`<span class="state state-${state}">${STATE_LABELS[state]}</span>`}
  </li>`;
}

/** Every dog, with a search. It shows the live site's tiles, and asks the store for no photo. */
export function showDogList(
  { session, signal }: Screen,
  root: HTMLElement,
  position: ListPosition,
): void {
  const pictures = createPictures(session, signal);
  draw(
    root,
    html`<div class="finder" role="search">
        ${icon('search')}
        <input
          type="search"
          aria-label="${words.search}"
          placeholder="${words.search}"
          value="${position.query}"
          autocomplete="off"
          enterkeyhint="search"
        />
      </div>
      <p class="count" role="status"></p>
      <div class="found" tabindex="-1"></div>`,
  );
  const search = part<HTMLInputElement>(root, 'input');
  const found = part(root, '.found');

  async function showHeldPhotos(dogs: DogView[]): Promise<void> {
    for (const frame of found.querySelectorAll<HTMLElement>('[data-held]')) {
      const photo = dogs.find(({ id }) => id === frame.dataset.held)?.photos[0];
      const picture = photo && (await pictures.held(photo));
      if (picture) draw(frame, html`<img src="${picture.url}" alt="" />`);
    }
  }

  function show(): void {
    const { view } = session.state;
    root.hidden = !view;
    if (!view) return;
    const dogs = findDogs(view.dogs, position.query);
    const count = { count: dogs.length };
    draw(part(root, '.count'), position.query.trim() ? words.found(count) : words.dogCount(count));
    const rows = dogs
      .slice(0, position.shown)
      .map((dog) => dogRow(session.info.site.base, view.columns, dog));
    const content: Content = [
      rows.length > 0 &&
        html`<ul class="rows">
          ${rows}
        </ul>`,
      view.dogs.length === 0 && html`<p class="empty">${words.editNoDogs}</p>`,
      dogs.length > rows.length &&
        html`<button class="button secondary" type="button" id="more-dogs" data-action="more">
          ${words.editShowMore}
        </button>`,
    ];
    draw(found, content);
    attempt(() => showHeldPhotos(dogs));
  }

  search.addEventListener('input', () => {
    Object.assign(position, initialPosition(), { query: search.value });
    show();
  });
  // Offline, a tile may fail to load. Removing it shows the paw icon behind it.
  found.addEventListener('error', ({ target }) => (target as Element).remove(), true);
  onActions(root, {
    more() {
      const next = position.shown;
      position.shown += DOGS_AT_A_TIME;
      show();
      found.querySelectorAll('a')[next]?.focus();
    },
  });
  session.watch(show, signal);
}
