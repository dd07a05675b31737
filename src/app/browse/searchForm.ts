import { DOGS_PER_PAGE } from '../../catalog/addresses';
import {
  isEmpty,
  isSameFilter,
  queryOf,
  queryString,
  type Query,
  type Search,
  type Wish,
} from '../../catalog/search/search';
import { isAdoptedView, TEXT_KEY, type Filter } from '../../catalog/search/searchFilters';
import {
  countWords,
  suggestionsView,
  tallyText,
  wishChipsView,
} from '../../views/grid/searchWords';
import { html, type Html } from '../../views/html';
import { messageView } from '../../views/messageView';
import * as words from '../../words/words';
import { readHistoryState } from '../history';
import { formQuery } from './formQuery';
import type { Results } from './results';

interface SearchFormOptions {
  /** Built on first use. */
  search(this: void): Search;
  /** The species that the site has. */
  species: string[];
  results: Results;
  /** The search to show at once, when the address holds one. */
  query?: Query;
  /** The form was used before the catalog had loaded. */
  isWaiting: boolean;
  /** Gets the address of each new search. */
  onSearch(this: void, address: string): void;
}

type Control = HTMLInputElement | HTMLSelectElement;

/** On a phone the chips are one row that scrolls, and a chip that is typed may be past its end. */
function bringIntoRow(box: HTMLElement): void {
  const row = box.closest('.quick-filters');
  if (!row) return;
  const [chip, edges] = [box.getBoundingClientRect(), row.getBoundingClientRect()];
  row.scrollLeft += Math.max(chip.right - edges.right, 0) + Math.min(chip.left - edges.left, 0);
}

/** The wishes that no checkbox or list of the form shows, such as "no cats" or "under 2 years". */
function withoutControl(form: HTMLFormElement, wishes: Wish[]): Wish[] {
  const controls = form.querySelectorAll<Control>('input:checked, select');
  const shown = Array.from(controls, ({ name, value }): Filter => [name, value]);
  const isShown = (filter: Filter): boolean =>
    isAdoptedView(filter) || shown.some((one) => isSameFilter(one, filter));
  return wishes.filter(({ filters, word }) => word?.isUnwanted || !filters.every(isShown));
}

function showFilters(form: HTMLFormElement, filters: Filter[]): void {
  const isChosen = (key: string, value: string): boolean =>
    filters.some((filter) => isSameFilter(filter, [key, value]));
  for (const box of form.querySelectorAll<HTMLInputElement>('[type=checkbox]')) {
    const wasChecked = box.checked;
    box.checked = isChosen(box.name, box.value);
    // An age that no dog has today is hidden, but one that is asked for must be there to untap.
    if (box.checked) box.parentElement!.hidden = false;
    if (box.checked && !wasChecked) requestAnimationFrame(() => bringIntoRow(box));
  }
  for (const select of form.querySelectorAll('select')) {
    const chosen = [...select.options].findIndex(({ value }) => isChosen(select.name, value));
    select.selectedIndex = Math.max(chosen, 0);
  }
}

/** Gives the same filters the same address, in whatever order they were tapped. */
function inFormOrder(form: HTMLFormElement, filters: Filter[]): Filter[] {
  const controls = [...form.querySelectorAll<Control>('input, select')];
  const placeOf = (filter: Filter): number =>
    controls.findIndex(({ name, type, value }) =>
      type === 'checkbox' ? isSameFilter(filter, [name, value]) : name === filter[0],
    );
  return [...filters].sort((a, b) => placeOf(a) - placeOf(b));
}

/** The query after a tap on a chip or a choice in a list. */
function withChoice(search: Search, query: Query, control: Control): Query {
  const filter: Filter = [control.name, control.value];
  const isList = control instanceof HTMLSelectElement;
  const isUndone = (other: Filter): boolean =>
    isList ? other[0] === control.name : isSameFilter(other, filter);
  // Typed words would bring their filter back, so to undo one, they are all turned into filters.
  const spelledOut = (one: Query): Query => queryOf(search.answer(one).wishes);
  const isTyped = spelledOut({ ...query, filters: [] }).filters.some(isUndone);
  const { text, filters } = isTyped ? spelledOut(query) : query;
  const isChosen = isList ? control.value : control.checked;
  const chosen = [...filters.filter((one) => !isUndone(one)), ...(isChosen ? [filter] : [])];
  return { text, filters: inFormOrder(control.form!, chosen) };
}

/** How many tiles fit above an on-screen keyboard. A keystroke draws only these at once. */
function tilesInSight(): number {
  return innerWidth < 600 ? 4 : 12;
}

function noResultsView({ text, filters }: Query, wayOut: [string, string]): Html {
  return !text && filters.every(isAdoptedView)
    ? messageView(words.noHappyTails, words.noHappyTailsAdvice, wayOut)
    : messageView(words.noMatch, words.noMatchAdvice, wayOut);
}

/** Searches as the visitor types or picks a filter. */
export function startSearchForm(
  form: HTMLFormElement,
  { search, species, results, query: opened, isWaiting, onSearch }: SearchFormOptions,
): void {
  const field = form.querySelector<HTMLInputElement>('#search')!;
  const clear = form.querySelector<HTMLAnchorElement>('.tally a')!;
  // The controls also show the filters that were typed, so they cannot tell which were tapped.
  let query: Query = { text: '', filters: [] };

  const show = (shown: Query, count: number): void => {
    const answer = search().answer(shown);
    const { wishes } = answer;
    query = shown;
    // A search covers all the dogs, on whichever page of the grid it began.
    document.querySelector('.pager.earlier')?.remove();
    results.replaceWith(
      answer.dogs,
      noResultsView(query, [countWords(species).showAll, clear.href]),
      count,
    );
    if (field.value !== query.text) field.value = query.text;
    showFilters(form, queryOf(wishes).filters);
    clear.hidden = isEmpty(query);
    form.querySelector('[role=status]')!.textContent = tallyText(answer.dogs, wishes, species);
    form.querySelector('.wishes')!.innerHTML =
      html`${wishChipsView(withoutControl(form, wishes), wishes, clear.pathname, species)}`.markup;
    form.querySelector('.suggestions')!.innerHTML =
      html`${suggestionsView(answer, clear.pathname, species)}`.markup;
  };
  const update = (changed: Query): void => {
    show(changed, tilesInSight());
    onSearch(clear.pathname + queryString(changed));
  };

  form.oninput = ({ target }) =>
    update(
      target === field
        ? { ...query, text: field.value }
        : withChoice(search(), query, target as Control),
    );
  // A browser does not scroll to a chip that Tab has reached while a sliver of it shows.
  form.onkeyup = ({ target }) => bringIntoRow(target as HTMLElement);
  form.onsubmit = (event) => {
    event.preventDefault();
    // The results are already drawn, so on a phone just close the keyboard that covers them.
    if (matchMedia('(pointer: coarse)').matches) field.blur();
  };
  // A trial search builds the index, warms up the JIT and loads the number formats, so that the
  // first keystroke is fast.
  const warmUp = (): void => {
    const trial = search().answer(search().parse(`${TEXT_KEY}=b`));
    tallyText(trial.dogs, trial.wishes, species);
  };
  form.addEventListener('focusin', warmUp, { once: true });
  if (form.contains(document.activeElement)) warmUp();

  if (opened) show(opened, readHistoryState().tiles || DOGS_PER_PAGE);
  else if (isWaiting || formQuery(form)) update(search().parse(formQuery(form)));
}
