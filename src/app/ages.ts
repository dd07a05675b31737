import { ageGroupOn, ageOn } from '../catalog/age';
import { formatAge } from '../words/intl/formats';
import * as words from '../words/words';

/** Turns each date of birth into the age on the visitor's day, so a puppy grows up without a deploy. */
export function paintAges(root: ParentNode = document): void {
  const today = new Date();
  for (const element of root.querySelectorAll<HTMLElement>('[data-born]')) {
    const born = element.dataset.born!;
    const found = ageOn(today, born);
    if (!found) continue;
    const age = formatAge(found.count, found.unit);
    element.textContent = born.includes('-') ? age : words.roughAge({ age });
  }
}

function isEmptyOn(today: Date, chip: HTMLElement): boolean {
  const group = chip.querySelector('input')!.value;
  return !chip.dataset.births!.split(' ').some((born) => ageGroupOn(today, { born }) === group);
}

/** A build does not know the visitor's day, so the page hides the age groups that no dog is in. */
export function hideEmptyAgeGroups(): void {
  const chips = [...document.querySelectorAll<HTMLElement>('[data-births]')];
  const empty = chips.filter((chip) => isEmptyOn(new Date(), chip));
  for (const chip of chips) delete chip.dataset.births;
  const filters = empty[0]?.closest('.quick-filters');
  if (!filters) return;

  const height = filters.clientHeight;
  for (const chip of empty) chip.hidden = true;
  if (filters.clientHeight === height) return;
  // Hiding the chips removed a line, which would shift the grid. Keep their space instead,
  // invisible and at the end of the row.
  for (const chip of empty) {
    chip.hidden = false;
    Object.assign(chip.style, { visibility: 'hidden', order: '1' });
  }
}
