import { DOGS_PER_PAGE } from '../../catalog/addresses';
import { isEmpty, type Query, type Search } from '../../catalog/search/search';
import { isAdoptedView, TEXT_KEY } from '../../catalog/search/searchFilters';
import { searchText } from '../../catalog/search/searchText';
import { tallyText } from '../../views/grid/searchWords';
import type { Html } from '../../views/html';
import { messageView } from '../../views/messageView';
import * as words from '../../words/words';
import { readHistoryState } from '../history';
import type { Results } from './results';

interface SearchFormOptions {
  /** Built on first use. */
  search(this: void): Search;
  results: Results;
  /** The search to show at once, when the address holds one. */
  query?: Query;
  /** Gets the address of each new search. */
  onSearch(this: void, address: string): void;
}

function fillForm(form: HTMLFormElement, { text, filters }: Query): void {
  const isChosen = (key: string, value: string): boolean =>
    filters.some((filter) => filter[0] === key && searchText(filter[1]) === searchText(value));
  for (const input of form.querySelectorAll('input')) {
    if (input.name === TEXT_KEY) input.value = text;
    else input.checked = isChosen(input.name, input.value);
  }
  for (const { name, options } of form.querySelectorAll('select')) {
    for (const option of options) if (isChosen(name, option.value)) option.selected = true;
  }
}

function readForm(form: HTMLFormElement): string {
  const filled = ([...new FormData(form)] as [string, string][]).filter(([, value]) => value);
  return new URLSearchParams(filled).toString();
}

/** How many tiles fit above an on-screen keyboard. A keystroke draws only these at once. */
function tilesInSight(): number {
  return innerWidth < 600 ? 4 : 12;
}

function noResultsView({ text, filters }: Query, allDogs: string): Html {
  const wayOut: [string, string] = [words.showAll, allDogs];
  return !text && filters.every(isAdoptedView)
    ? messageView(words.noHappyTails, words.noHappyTailsAdvice, wayOut)
    : messageView(words.noMatch, words.noMatchAdvice, wayOut);
}

/** Searches as the visitor types or picks a filter. */
export function startSearchForm(
  form: HTMLFormElement,
  { search, results, query, onSearch }: SearchFormOptions,
): void {
  const clear = form.querySelector('a')!;
  const show = (shown: Query, count: number): void => {
    const dogs = search().find(shown);
    results.replaceWith(dogs, noResultsView(shown, clear.href), count);
    clear.hidden = isEmpty(shown);
    form.querySelector('[role=status]')!.textContent = tallyText(dogs, shown);
  };
  const update = (): void => {
    const parameters = readForm(form);
    show(search().parse(parameters), tilesInSight());
    onSearch(clear.pathname + (parameters && `?${parameters}`));
  };

  form.oninput = update;
  form.onsubmit = (event) => {
    event.preventDefault();
    // The results are already drawn, so on a phone just close the keyboard that covers them.
    if (matchMedia('(pointer: coarse)').matches) form.querySelector('input')?.blur();
  };
  // A trial search builds the index, warms up the JIT and loads the number formats, so that the
  // first keystroke is fast.
  const warmUp = (): void => {
    const trial = search().parse(`${TEXT_KEY}=a`);
    tallyText(search().find(trial), trial);
  };
  form.addEventListener('focusin', warmUp, { once: true });
  if (form.contains(document.activeElement)) warmUp();

  if (query) {
    fillForm(form, query);
    show(query, readHistoryState().tiles || DOGS_PER_PAGE);
  } else if (readForm(form)) {
    // The visitor typed or chose a filter before the catalog had loaded.
    update();
  }
}
