import { dogsAddress } from '../../catalog/addresses';
import { isAdopted, speciesIn } from '../../catalog/adoption';
import {
  decidingBirths,
  filterChoices,
  quickChoices,
  type Choices,
} from '../../catalog/search/filterChoices';
import {
  ADOPTED_QUERY,
  ADOPTED_VIEW,
  AGE_GROUP_KEY,
  AGE_KEY,
  isAdoptedView,
  SIZE_KEY,
  SPECIES_KEY,
  TAG_KEY,
  TEXT_KEY,
  TRAIT_KEYS,
  VIEW_KEY,
  type Filter,
} from '../../catalog/search/searchFilters';
import type { Catalog } from '../../catalog/types';
import * as words from '../../words/words';
import { factName } from '../dog/factsView';
import { html, type Content, type Html } from '../html';
import { icon } from '../icon';
import type { SiteInfo } from '../siteInfo';
import { filterLabel, shortFilterLabel } from './filterLabels';
import { countWords, tallyText } from './searchWords';

function headingOf(key: string): string {
  if (key === AGE_GROUP_KEY) return words.age;
  if (key === SPECIES_KEY) return words.species;
  return key === SIZE_KEY ? words.size : words.goodWith;
}

function chipView([key, value]: Filter, births: string[], species: string[]): Html {
  const label = filterLabel([key, value], species);
  return html`<label ${births.length > 0 && html`data-births="${births.join(' ')}"`}>
    <input type="checkbox" name="${key}" value="${value}" aria-label="${label}" />
    ${shortFilterLabel([key, value], species)}
  </label>`;
}

/** The filter chips that are always visible above the grid. */
function quickFiltersView(
  choices: Choices,
  species: string[],
  birthsFor: (choice: Filter) => string[],
): Html {
  const groups = choices.map(
    ([key, values]) =>
      html`<div class="quick-filter" role="group" aria-labelledby="filter-${key}">
        <span id="filter-${key}">${headingOf(key)}</span>
        <div class="chips">
          ${values.map((value) => chipView([key, value], birthsFor([key, value]), species))}
        </div>
      </div>`,
  );
  return html`<div class="quick-filters">${groups}</div>`;
}

function factView({ dogs }: Catalog, key: string, values: string[]): Html {
  const inWords = new Map(
    dogs.flatMap(({ facts, factsInWords = {} }) =>
      Object.hasOwn(factsInWords, key) ? [[facts?.[key], factsInWords[key]]] : [],
    ),
  );
  const labelOf = (value: string): string => inWords.get(value) ?? filterLabel([key, value]);
  return html`<label class="fact-filter">
    <span>${factName(key)}</span>
    <select name="${key}">
      <option value="">${words.any}</option>
      ${values.map((value) => html`<option value="${value}">${labelOf(value)}</option>`)}
    </select>
  </label>`;
}

function tagsView(tags: string[]): Html {
  const boxes = tags.map(
    (tag) => html`<label><input type="checkbox" name="${TAG_KEY}" value="${tag}" />${tag}</label>`,
  );
  return html`<fieldset class="chips">
    <legend>${words.tags}</legend>
    ${boxes}
  </fieldset>`;
}

/**
 * Hidden inputs for the filters that have no control. The browser's code recognises a search in the
 * URL by the names of the form's fields.
 */
function hiddenFields(offered: string[], isHappyTails: boolean): Html {
  const keys = [AGE_KEY, ...TRAIT_KEYS].filter((key) => !offered.includes(key));
  return html`<input type="hidden" name="${VIEW_KEY}" value="${isHappyTails && ADOPTED_VIEW}" />
    ${keys.map((key) => html`<input type="hidden" name="${key}" />`)}`;
}

/** The count above the grid, and the places that the browser fills in as it answers a search. */
function tallyView(site: SiteInfo, tally: string, clearLabel: string, link?: Content): Html {
  return html`<div class="tally">
      <p role="status">${tally}</p>
      <a href="${dogsAddress(site)}" hidden>${clearLabel}</a>
      ${link}
    </div>
    <ul class="chips wishes"></ul>
    <ul class="suggestions"></ul>`;
}

function formView(site: SiteInfo, prompt: string, filters: Content, below: Content): Html {
  return html`<form
    class="search needs-script"
    role="search"
    action="${dogsAddress(site)}"
    autocomplete="off"
  >
    ${icon('search')}
    <input
      id="search"
      type="search"
      name="${TEXT_KEY}"
      aria-label="${prompt}"
      placeholder="${prompt}"
      spellcheck="false"
    />
    ${filters}
    <div>${below}</div>
  </form>`;
}

/**
 * The search of the grid's later pages. It has no counts or choices, since with them an edit of any
 * dog would change every page.
 */
export function plainSearchView(site: SiteInfo): Html {
  const prompt = site.isMixed ? words.searchAnimals : words.search;
  return formView(site, prompt, false, tallyView(site, '', words.clearSearch));
}

/** Draws the form empty, but with a control for each `chosen` filter. The browser fills it in. */
export function searchView(site: SiteInfo, catalog: Catalog, chosen: Filter[]): Html {
  const isHappyTails = chosen.some(isAdoptedView);
  const listed = isHappyTails ? { ...catalog, dogs: catalog.dogs.filter(isAdopted) } : catalog;
  const choices = filterChoices(listed, chosen, site.lang);
  // The list of adopted dogs has no chips, unless the address has other filters too.
  const quick = isHappyTails && chosen.length === 1 ? [] : quickChoices(listed, chosen);
  const birthsFor = (choice: Filter): string[] => decidingBirths(listed, chosen, choice);
  const species = speciesIn(catalog.dogs);
  const { search: prompt, showAll } = countWords(species);
  const offered = [...quick, ...choices].map(([key]) => key);
  const filters = html`<details>
    <summary>${icon('filters')}<span>${words.filters}</span></summary>
    <div class="filters">
      ${choices.map(([key, values]) => key !== TAG_KEY && factView(listed, key, values))}
      ${choices.map(([key, values]) => key === TAG_KEY && tagsView(values))}
    </div>
  </details>`;
  const happyTails = html`<a class="happy-tails" href="${dogsAddress(site) + ADOPTED_QUERY}">
    ${icon('home')}${words.happyTails}
  </a>`;
  return formView(site, prompt, choices.length > 0 && filters, [
    quick.length > 0 && quickFiltersView(quick, species, birthsFor),
    tallyView(
      site,
      tallyText(catalog.dogs),
      isHappyTails ? showAll : words.clearSearch,
      !isHappyTails && catalog.dogs.some(isAdopted) && happyTails,
    ),
    hiddenFields(offered, isHappyTails),
  ]);
}
