import { fieldNamed } from '../../catalog/fields';
import { searchText } from '../../catalog/search/searchText';
import type { State } from '../../catalog/types';
import { variantPath } from '../../catalog/variants';
import { changeState } from '../../records/edit/makeChanges';
import { needsPhoto, type DogView, type SiteView } from '../../records/edit/viewSite';
import { html, type Content, type Html } from '../../views/html';
import { icon } from '../../views/icon';
import { formatNumber } from '../../words/intl/formats';
import * as words from '../../words/words';
import { createPictures } from '../photos/pictures';
import { STATE_LABELS } from '../say/labels';
import { saveChange } from '../session/drafts';
import type { Session } from '../session/session';
import { freshAddress, unsavedAddress } from '../session/unsavedForms';
import { attempt, draw, onActions, part } from '../ui/dom';
import { ADDRESSES, type Screen } from '../ui/screen';

const DOGS_AT_A_TIME = 50;

/** The search and the number of rows shown, which are restored on return from a dog's form. */
export interface ListPosition {
  query: string;
  shown: number;
  /** The ids of the groups of left-out dogs that are unfolded. */
  opened: string[];
}

export const initialPosition = (): ListPosition => ({
  query: '',
  shown: DOGS_AT_A_TIME,
  opened: ['gone'],
});

const searchable = new WeakMap<DogView, string>();

function textOf(dog: DogView): string {
  if (!searchable.has(dog)) {
    const values = Object.values({
      ...dog.values,
      status: STATE_LABELS[dog.state],
      description: '',
    });
    searchable.set(dog, searchText([dog.name, dog.id, dog.animalId, ...values].join(' ')));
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

interface LeftOutGroup {
  id: string;
  title: string;
  hint: string;
  dogs: DogView[];
}

/** The dogs that the site does not show until someone does something about them. */
function leftOutGroups({ dogs, isSheetIncomplete }: SiteView): LeftOutGroup[] {
  const keptBack = dogs.filter(({ leftOut }) => leftOut === 'kept-back');
  const gone = dogs.filter(({ isGone }) => isGone);
  return [
    { id: 'gone', title: words.editGone, hint: words.editGoneHint, dogs: gone },
    {
      id: 'needs-photo',
      title: words.editNeedsPhoto,
      hint: words.editNoPhotoYet,
      dogs: dogs.filter(needsPhoto),
    },
    {
      id: 'kept-back',
      title: words.editKeptBack,
      hint: isSheetIncomplete ? words.editSheetUnusable : words.editKeptBackHint,
      dogs: keptBack,
    },
  ].filter((group) => group.dogs.length > 0);
}

/** An import cannot know why a dog left, so the list asks. */
function goneButtons({ id }: DogView): Html {
  const button = (action: string, label: string): Html =>
    html`<button
      class="button secondary"
      type="button"
      data-action="${action}"
      data-value="${id}"
      aria-describedby="dog-${id}"
    >
      ${label}
    </button>`;
  return html`<span class="row-buttons">
    ${button('adopted', words.adopted)} ${button('keepHidden', words.editKeepHidden)}
  </span>`;
}

function badgeView({ state, leftOut }: DogView): Content {
  if (leftOut === 'kept-back')
    return html`<span class="state state-hidden">${words.editKeptBack}</span>`;
  if (state !== 'available')
    return html`<span class="state state-${state}">${STATE_LABELS[state]}</span>`;
  return leftOut && html`<span class="state state-hidden">${words.editNeedsPhoto}</span>`;
}

function dogRow({ info, state }: Session, columns: string[], dog: DogView): Html {
  const { id, name, values, cover } = dog;
  const address = unsavedAddress(state, dog) ?? freshAddress(state, ADDRESSES.dog(id));
  const inWords = new Map(
    Object.entries(dog.dog.factsInWords ?? {}).map(([fact, text]) => [
      fieldNamed(fact) ?? fact,
      text,
    ]),
  );
  const known = columns.flatMap((column) => inWords.get(column) || values[column] || []);
  // With no photo to go by, the shelter's ID tells namesakes apart.
  const facts = [...(dog.leftOut && dog.animalId ? [dog.animalId] : []), ...known].slice(0, 2);
  return html`<li class="row">
    <span class="row-picture" ${!cover && html`data-held="${id}"`}>
      ${icon('paw')}
      ${cover && html`<img src="${info.site.base + variantPath(cover, 'tile.avif')}" alt="" loading="lazy" />`}
    </span>
    <span class="row-text">
      <a id="dog-${id}" href="${address}" dir="auto">${name}</a>
      ${facts.length > 0 && html`<small dir="auto">${facts.join(' · ')}</small>`}
    </span>
    ${dog.isGone ? goneButtons(dog) : badgeView(dog)}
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
    const isSearch = !!position.query.trim();
    const dogs = findDogs(view.dogs, position.query);
    const count = {
      count: isSearch ? dogs.length : dogs.filter(({ leftOut }) => leftOut !== 'no-photo').length,
    };
    draw(part(root, '.count'), isSearch ? words.found(count) : words.dogCount(count));
    const rowsView = (listed: DogView[], most = position.shown): Content =>
      listed.length > 0 &&
      html`<ul class="rows">
        ${listed.slice(0, most).map((dog) => dogRow(session, view.columns, dog))}
      </ul>`;
    // A search covers every dog, even the adopted ones that never had a photo.
    const others = isSearch ? dogs : dogs.filter(({ leftOut, isGone }) => !leftOut && !isGone);
    const groups = isSearch ? [] : leftOutGroups(view);
    const content: Content = [
      groups.map(
        ({ id, title, hint, dogs }) =>
          html`<details class="left-out" id="${id}" ${position.opened.includes(id) && 'open'}>
            <summary id="${id}-title">${title} <small>${formatNumber(dogs.length)}</small></summary>
            <p class="hint">${hint}</p>
            ${position.opened.includes(id) && rowsView(dogs, Infinity)}
          </details>`,
      ),
      rowsView(others),
      view.dogs.length === 0 && html`<p class="empty">${words.editNoDogs}</p>`,
      others.length > position.shown &&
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
  found.addEventListener(
    'toggle',
    () => {
      position.opened = [...found.querySelectorAll('details[open]')].map(({ id }) => id);
      show();
    },
    true,
  );
  // Offline, a tile may fail to load. Removing it shows the paw icon behind it.
  found.addEventListener('error', ({ target }) => (target as Element).remove(), true);
  const settling = new Set<string>();
  async function settleGone(id: string, state: State): Promise<void> {
    const dog = session.state.view?.dogs.find((one) => one.id === id && one.isGone);
    if (!dog || settling.has(id)) return;
    settling.add(id);
    await saveChange(session, changeState(dog, state)).finally(() => settling.delete(id));
    (found.querySelector<HTMLElement>('#gone-title') ?? found).focus();
  }
  onActions(root, {
    adopted: (id) => settleGone(id, 'adopted'),
    keepHidden: (id) => settleGone(id, 'hidden'),
    more() {
      const next = position.shown;
      position.shown += DOGS_AT_A_TIME;
      show();
      found.querySelectorAll<HTMLElement>(':scope > .rows a')[next]?.focus();
    },
  });
  session.watch(show, signal);
}
