import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import { dog, manyDogs } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

const dogs = manyDogs(110);
const names = dogs.map(({ name }) => name);

test('each dog has a named link, its first facts and a picture of reserved size', () => {
  tab.openTab();
  expect(screen.getByRole('heading', { name: 'Welcome to the kennel', level: 2 })).toBeVisible();
  const [bella, emile, max] = screen.getAllByRole('listitem').map((tile) => within(tile));
  expect(bella.getByRole('link', { name: 'Bella' })).toHaveAttribute('href', '/rescue/dogs/bella/');
  expect(bella.getByRole('paragraph')).toHaveTextContent(/^Beagle · Female$/);
  expect(bella.getByRole('img', { name: 'A beagle on a beach' })).toHaveAttribute('height', '600');
  expect(emile.getByRole('img', { name: 'Photo of Émile' })).toHaveAttribute('width', '600');
  expect(emile.getByRole('link')).toHaveAttribute('href', '/rescue/dogs/%C3%A9mile/');
  expect(emile.queryByText('Adopted')).toBeNull();
  expect(max.getByText('Adopted')).toBeVisible();
});

test('only the first pictures load eagerly', () => {
  tab.openTab('', { dogs: manyDogs(4) });
  const loading = screen.getAllByRole('img').map((image) => image.getAttribute('loading'));
  expect(loading).toEqual([null, null, 'lazy', 'lazy']);
});

test('a first view goes without the catalog, and has real pages of 48', () => {
  tab.openTab('page/2/', { dogs });
  expect(tab.shownDogs()).toEqual(names.slice(48, 96));
  expect(screen.getByText('Previous page')).toHaveAttribute('href', '/rescue/');
  expect(screen.getByText('Next page')).toHaveAttribute('href', '/rescue/page/3/');
  expect(tab.fetchMock).not.toHaveBeenCalled();
});

test('a page that a worker controls loads the catalog at once', async () => {
  tab.giveNavigator({ serviceWorker: { controller: {} } });
  tab.openTab();
  expect(tab.fetchMock).toHaveBeenCalledWith('/rescue/parts/dogs.json?v=1');
  await tab.touch();
  // The index, and its one chunk.
  expect(tab.fetchMock).toHaveBeenCalledTimes(2);
});

test.each([
  ['', 0],
  ['page/2/', 48],
])('the grid at "%s" carries on to the last dog as one scrolls', async (address, first) => {
  tab.openTab(address, { dogs });
  await waitFor(() => {
    tab.scrollToEnd();
    expect(tab.shownDogs()).toEqual(names.slice(first));
  });
  expect(screen.queryByText('Next page')).toBeNull();
  // The styles count on this.
  const lengths = [...document.querySelectorAll('.grid')].map((list) => list.childElementCount);
  expect(lengths).toEqual(first ? [48, 14] : [48, 48, 14]);
});

test('without the catalog the link to the next page stays, and nothing complains', async () => {
  tab.openTab('', { dogs, isCatalogDown: true });
  await tab.touch();
  expect(screen.getByText('Next page')).toBeVisible();
  expect(screen.queryByText('The dogs could not be loaded')).toBeNull();
});

test('Back and Reload return to the same tiles and position', async () => {
  const { reload } = tab.openTab('', { dogs });
  await tab.touch();
  tab.scrollToEnd();
  scrollTo(0, 5000);
  fireEvent.click(screen.getByText('Dog 60'));
  expect(scrollY).toBe(0);

  history.back();
  await tab.seeDogs(names.slice(0, 60));
  expect(scrollY).toBe(5000);
  expect(screen.getByText('Dog 60')).toHaveFocus();

  reload();
  await tab.seeDogs(names.slice(0, 60));
  expect(scrollY).toBe(5000);
});

test('one dog with nothing to its name gets no search, filters or pages', () => {
  tab.openTab('', { dogs: [dog('Rex')] });
  const main = within(screen.getByRole('main'));
  expect(tab.shownDogs()).toEqual(['Rex']);
  for (const role of ['search', 'navigation']) expect(main.queryByRole(role)).toBeNull();
});

test('a site with no dogs says so', async () => {
  tab.openTab('', { dogs: [] });
  await tab.touch();
  expect(screen.getByRole('heading', { name: 'No dogs right now' })).toBeVisible();
  expect(screen.queryByRole('search')).toBeNull();
});
