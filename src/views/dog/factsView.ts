// A dog's facts (breed, age…) and whom it gets on with, for its page, its tile and its card.

import { isAdopted } from '../../catalog/adoption';
import type { Field } from '../../catalog/fields';
import { AGE_KEY, STATUS_KEY, usualKey } from '../../catalog/search/searchFilters';
import type { Dog } from '../../catalog/types';
import { formatMonth } from '../../words/intl/formats';
import * as words from '../../words/words';
import { html, type Content, type Html } from '../html';
import { icon } from '../icon';
import { withPhoneNumbers } from '../phoneNumbers';
import type { SiteInfo } from '../siteInfo';
import { babyLabel, listingLabels } from './kindWords';

/** Makes a heading of a fact's name or its key in the address: `good_with` is "Good with". */
export function factLabel(name: string): string {
  return name
    .replaceAll('_', ' ')
    .trim()
    .replace(/^./u, (letter) => letter.toUpperCase());
}

/** A usual fact is named in the site's language, and any other as the owner wrote it. */
export function factName(name: string): string {
  // The labels are named one by one, since a bundle keeps only the words that its code names.
  const usual = new Map<string, string>([
    ['breed', words.breed],
    ['age', words.age],
    ['sex', words.sex],
    ['size', words.size],
    ['status', words.status],
    ['species', words.species],
    ['listing', words.listing],
    ['fee', words.fee],
    ['weight', words.weight],
    ['born', words.born],
    ['good with', words.goodWith],
    ['good with kids', words.goodWithKids],
    ['good with dogs', words.goodWithDogs],
    ['good with cats', words.goodWithCats],
  ] satisfies [Field, string][]);
  const label = factLabel(name);
  return usual.get(label.toLowerCase()) ?? label;
}

/** A build cannot know today's date, so it shows the birth, and the page's script turns that into an age. */
function bornView(born: string): Html {
  const text = born.includes('-')
    ? words.bornInMonth({ month: formatMonth(born.slice(0, 7)) })
    : words.bornInYear({ year: born });
  return html`<span data-born="${born}">${text}</span>`;
}

/** Whether a status says no more than the page's button, badge or note does. */
function isPlainStatus(text: string, { listing }: Dog): boolean {
  const plain = [
    words.available,
    words.pending,
    words.adopted,
    listing && listingLabels()[listing],
  ];
  return plain.some((one) => one?.toLowerCase() === text.toLowerCase());
}

/** A dog's facts in their order. A date of birth takes the place of a typed age, which goes stale. */
export function shownFacts(dog: Dog): [name: string, value: string | Html][] {
  const { facts = {}, factsInWords, born, species, ageGroup } = dog;
  // A sheet may call a kitten a "Baby", which is otherwise worded as a puppy.
  const baby = species && ageGroup === 'puppy' && babyLabel(species);
  const shown = Object.entries({ ...facts, ...factsInWords })
    .filter(([name]) => Object.hasOwn(facts, name))
    .filter(([name, text]) => usualKey(name) !== STATUS_KEY || !isPlainStatus(text, dog))
    .map(([name, text]): [string, string | Html] => [
      name,
      (usualKey(name) === AGE_KEY && baby) || text,
    ]);
  if (!born) return shown;
  const typed = shown.findIndex(([name]) => usualKey(name) === AGE_KEY);
  shown.splice(typed < 0 ? 1 : typed, typed < 0 ? 0 : 1, [AGE_KEY, bornView(born)]);
  return shown;
}

export function factsView(dog: Dog): Content {
  const facts = shownFacts(dog).map(
    ([name, value]) =>
      html`<div>
        <dt>${factName(name)}</dt>
        <dd dir="auto">${typeof value === 'string' ? withPhoneNumbers(value) : value}</dd>
      </div>`,
  );
  return facts.length > 0 && html`<dl class="facts">${facts}</dl>`;
}

/** Whether to show the answers. Three times "Not known" is shown only if other dogs have answers. */
export function tellsGoodWith(site: SiteInfo, dog: Dog): boolean {
  return !!dog.goodWith || (!!site.hasGoodWith && !isAdopted(dog));
}

function answerView(answer: boolean | undefined, yes: string, no: string, unknown: string): Html {
  if (answer === undefined) return html`<li class="unknown">${icon('unknown')}${unknown}</li>`;
  return answer
    ? html`<li class="yes">${icon('yes')}${yes}</li>`
    : html`<li class="no">${icon('no')}${no}</li>`;
}

export function goodWithView({ goodWith: { kids, dogs, cats } = {} }: Dog): Html {
  return html`<ul class="good-with" aria-label="${words.goodWith}">
    ${answerView(kids, words.goodWithKids, words.notGoodWithKids, words.unknownWithKids)}
    ${answerView(dogs, words.goodWithDogs, words.notGoodWithDogs, words.unknownWithDogs)}
    ${answerView(cats, words.goodWithCats, words.notGoodWithCats, words.unknownWithCats)}
  </ul>`;
}
