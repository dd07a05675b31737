import { fireEvent, screen } from '@testing-library/dom';
import type { Dog } from '../../../src/catalog/types';
import { dog, photo } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

const KEY = 'dogville:/rescue/:favourites';
const heart = (name: string) => screen.getByRole('button', { name: `Favourite ${name}` });
const store = (value: unknown) => localStorage.setItem(KEY, JSON.stringify({ format: 1, value }));

test('a heart is kept for the next page and the next release, and can be taken back', () => {
  tab.openTab();
  expect(heart('Bella')).toHaveAttribute('aria-pressed', 'false');
  fireEvent.click(heart('Bella'));
  expect(screen.getByRole('button', { pressed: true })).toBe(heart('Bella'));
  expect(JSON.parse(localStorage.getItem(KEY)!)).toEqual({ format: 1, value: ['bella'] });

  const { favourites } = tab.openTab('dogs/bella/', { site: { release: 'r2' } });
  const listener = jest.fn();
  favourites.onChange(listener);
  expect(heart('Bella')).toHaveAttribute('aria-pressed', 'true');
  fireEvent.click(heart('Bella'));
  expect(favourites.ids()).toEqual([]);
  expect(listener).toHaveBeenCalledTimes(1);
});

test('the view lists the favourites, and passes over a dog that has left', async () => {
  store(['gone', 'max']);
  const { favourites } = tab.openTab();
  await tab.touch();
  fireEvent.click(heart('Bella'));
  tab.press('link', 'Favourites');
  expect(screen.getByRole('heading', { name: 'Your favourites' })).toHaveFocus();
  expect(screen.getByRole('link', { current: 'page' })).toHaveTextContent('Favourites');
  expect(tab.shownDogs()).toEqual(['Bella', 'Max']);
  expect(screen.getByText('2 dogs')).toHaveRole('status');
  expect(favourites.ids()).toContain('gone');
});

test('a dog removed in the view hands the focus on, and can be brought back', async () => {
  store(['bella', 'max']);
  tab.openTab('?view=favourites');
  await tab.seeDogs(['Bella', 'Max']);
  heart('Bella').focus();
  fireEvent.click(heart('Bella'));
  expect(tab.shownDogs()).toEqual(['Max']);
  expect(heart('Max')).toHaveFocus();
  tab.press('button', 'Undo');
  expect(tab.shownDogs()).toEqual(['Bella', 'Max']);
});

test('an empty view says how to fill it', async () => {
  tab.openTab('?view=favourites');
  await screen.findByRole('heading', { name: 'No favourites yet' });
  tab.press('link', 'See the dogs');
  expect(tab.shownDogs()).toHaveLength(3);
});

test("another tab's change shows at once", async () => {
  tab.openTab('?view=favourites');
  await screen.findByText('No favourites yet');
  store(['max']);
  fireEvent(window, new StorageEvent('storage', { key: KEY }));
  expect(tab.shownDogs()).toEqual(['Max']);
  expect(heart('Max')).toHaveAttribute('aria-pressed', 'true');
});

test('a page that slept through a change neither overwrites it nor misses it', () => {
  const { favourites } = tab.openTab();
  store(['max']);
  fireEvent(window, new PageTransitionEvent('pageshow', { persisted: true }));
  expect(heart('Max')).toHaveAttribute('aria-pressed', 'true');
  store(['max', 'émile']);
  fireEvent.click(heart('Bella'));
  expect(favourites.ids()).toEqual(['max', 'émile', 'bella']);
});

test.each(['{', 'null', '{"format":1,"value":7}', '{"format":2,"value":["bella"]}'])(
  'stored %s counts as no favourites',
  (text) => {
    localStorage.setItem(KEY, text);
    expect(tab.openTab().favourites.ids()).toEqual([]);
  },
);

test('with storage blocked, hearts last for the visit and the page says so', async () => {
  jest.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('Denied', 'SecurityError');
  });
  tab.openTab();
  await tab.touch();
  fireEvent.click(heart('Max'));
  expect(screen.getByText(/cannot keep your favourites/)).toBeVisible();
  tab.press('link', 'Favourites');
  expect(tab.shownDogs()).toEqual(['Max']);
});

test('a double tap removes one dog, and Undo brings back all that were just removed', async () => {
  store(['bella', 'max', 'émile']);
  tab.openTab('?view=favourites');
  await screen.findByText('3 dogs');
  const first = () => document.querySelector('[data-heart]')!;
  fireEvent.click(first(), { detail: 1 });
  fireEvent.click(first(), { detail: 2 });
  expect(tab.shownDogs()).toHaveLength(2);
  // From the keyboard.
  fireEvent.click(first());
  expect(tab.shownDogs()).toHaveLength(1);
  tab.press('button', 'Undo');
  expect(tab.shownDogs()).toHaveLength(3);
});

describe('in the next release', () => {
  const bella = dog('Bella', {
    photos: [photo('b1')],
    description: 'Loves the sea.',
    sex: 'female',
    facts: { breed: 'Beagle' },
  });
  const newBella: Dog = {
    ...bella,
    photos: [photo('n1')],
    description: 'Shy.',
    facts: { breed: 'Pug' },
  };
  const photos: Dog['photos'] = [photo('b2')];

  async function openWith(...dogs: Dog[]) {
    const app = tab.openTab('?view=favourites', { dogs: [...dogs, dog('Rex'), dog('Fly')] });
    await screen.findByRole('heading', { name: 'Your favourites' });
    return app;
  }
  const shownIds = () =>
    [...document.querySelectorAll<HTMLElement>('.tile')].map(({ dataset }) => dataset.dog);
  const gone = () => screen.queryByText(/^No longer on this site/)?.textContent;

  // 1.0.0 and 1.1.0 stored the ids alone.
  beforeEach(() => store(['bella']));

  test.each<[string, Partial<Dog>]>([
    ['new photos', { photos }],
    ['a new story', { description: 'Loves the hills.' }],
    ['a new name', { name: 'Luna' }],
    ['new photos and a new story', { photos, description: 'Loves the hills.' }],
    ['a corrected breed', { facts: { breed: 'Harrier' } }],
    ['a renamed file', { id: 'luna', name: 'Luna' }],
  ])('a favourite stays with its dog through %s', async (_what, change) => {
    await openWith(bella);
    await openWith({ ...bella, ...change });
    expect([shownIds(), gone()]).toEqual([[change.id ?? 'bella'], undefined]);
  });

  test('a dog with no row stays a favourite through a new photo', async () => {
    await openWith(dog('Bella', { photos: [photo('b1')] }));
    await openWith(dog('Bella', { photos }));
    expect(shownIds()).toEqual(['bella']);
  });

  test('a favourite follows its dog when a namesake takes the id', async () => {
    await openWith(bella);
    const { favourites } = await openWith(newBella, { ...bella, id: 'bella-2' });
    expect(favourites.ids()).toEqual(['bella-2']);
  });

  test.each([
    ['is removed', []],
    ['is replaced by a namesake', [newBella]],
  ])('a dog that %s is named until that is read, and may come back', async (_what, others) => {
    await openWith(bella);
    await openWith(...others);
    expect([shownIds(), gone()]).toEqual([[], 'No longer on this site: Bella']);
    await openWith(bella);
    expect([shownIds(), gone()]).toEqual([['bella'], undefined]);
    await openWith(...others);
    tab.press('button', 'Got it');
    expect(gone()).toBeUndefined();
    await openWith(bella);
    expect(shownIds()).toEqual([]);
  });
});
