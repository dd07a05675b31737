import { fold } from '../../catalog/ids';
import { kindOf, type Values } from '../../records/edit/changes';
import type { DogView } from '../../records/edit/viewSite';
import { splitTags } from '../../records/values/cellText';
import { html } from '../../views/html';
import { draw } from '../ui/dom';

const MAX_OFFERS = 5;

const isList = (column: string): boolean => kindOf(column) === 'list';

/** The suggestions for each of the columns whose values repeat from dog to dog. */
export function suggestionsByColumn(dogs: DogView[], columns: string[]): Map<string, string[]> {
  return new Map(
    columns
      .filter((column) => ['text', 'list'].includes(kindOf(column)))
      .map((column) => [column, suggestionsFor(dogs, column)]),
  );
}

/**
 * The values that the site's dogs have in a column, most common first, and each in one spelling.
 */
function suggestionsFor(dogs: DogView[], column: string): string[] {
  const uses = new Map<string, { value: string; count: number }>();
  for (const { values } of dogs) {
    const text = values[column] ?? '';
    for (const value of isList(column) ? splitTags(text) : [text]) {
      if (!value) continue;
      const use = uses.get(fold(value)) ?? { value, count: 0 };
      uses.set(fold(value), { ...use, count: use.count + 1 });
    }
  }
  return [...uses.values()].sort((one, other) => other.count - one.count).map(({ value }) => value);
}

/** A list is not offered what it already holds. */
function offersFor(column: string, value: string, suggestions: string[]): string[] {
  if (!isList(column)) return suggestions;
  const chosen = splitTags(value).map(fold);
  return suggestions.filter((tag) => !chosen.includes(fold(tag)));
}

/** Draws the top suggestions as buttons ("offers") under each field that has some. */
export function drawOffers(
  form: HTMLElement,
  values: Values,
  suggestions: Map<string, string[]>,
): void {
  for (const place of form.querySelectorAll<HTMLElement>('[data-offers]')) {
    const column = place.dataset.offers!;
    const offers = offersFor(column, values[column] ?? '', suggestions.get(column) ?? []);
    draw(
      place,
      offers
        .slice(0, MAX_OFFERS)
        .map((offer) => html`<button type="button" value="${offer}" dir="auto">${offer}</button>`),
    );
  }
}

/**
 * Makes a tap on an offer fill in its field, as typing would. In a list such as the tags, it is
 * appended.
 */
export function takeOffers(form: HTMLElement): void {
  form.addEventListener('click', (event) => {
    const offer = (event.target as Element).closest<HTMLButtonElement>('[data-offers] button');
    const input = offer?.closest('.field')?.querySelector('input');
    if (!offer || !input) return;
    const others = isList(input.dataset.column!) ? splitTags(input.value) : [];
    input.value = [...others, offer.value].join(', ');
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  });
}
