import { screen, waitFor, within } from '@testing-library/dom';
import { dog, manyDogs } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

const dogs = [
  dog('Pip', {
    ageGroup: 'puppy',
    size: 'small',
    goodWith: { cats: true },
    facts: { breed: 'Labrador', status: 'Available' },
  }),
  dog('Otto', {
    ageGroup: 'adult',
    size: 'large',
    goodWith: { cats: true },
    listing: 'needs-foster',
  }),
  dog('Tess', {
    ageGroup: 'senior',
    size: 'small',
    goodWith: { cats: false },
    listing: 'sponsor-only',
  }),
  dog('Rex', { ageGroup: 'adult', size: 'small', facts: { status: 'In foster' } }),
  dog('Max', {
    state: 'adopted',
    adoptedOn: '2026-03-14',
    description: 'Please take me home.',
    happyTail: 'Has a sofa now.',
  }),
];
const mixed = [
  ...dogs,
  dog('Mochi', { species: 'cat', ageGroup: 'puppy', facts: { age: 'Baby' } }),
];
const links = {
  apply: 'https://example.org/adopt?dog={name}',
  foster: 'https://example.org/foster?dog={name}',
  sponsor: 'https://example.org/sponsor/{id}',
};

async function openGrid(animals = dogs) {
  tab.openTab('', { dogs: animals });
  await tab.touch();
}

const tally = () => within(screen.getByRole('search')).getByRole('status');
const tapped = () =>
  screen.queryAllByRole('checkbox', { checked: true }).map((box) => box.getAttribute('aria-label'));

test('typed wishes show as chips, go with their words, and can be untapped', async () => {
  await openGrid();
  tab.type('a small dog that is ok with cats');
  expect(tapped()).toEqual(['Good with cats', 'Small']);
  expect(tally()).toHaveTextContent(/^1 dog found · Small · Good with cats$/);
  tab.type('large');
  expect(tapped()).toEqual(['Large']);
  tab.type('small, good with cats');
  tab.press('checkbox', 'Good with cats');
  expect([tapped(), tab.shownDogs()]).toEqual([['Small'], ['Pip', 'Tess', 'Rex']]);
  await waitFor(() => expect(tab.address()).toBe('/rescue/?size=small'));
});

test('the dogs that are not known with cats are one tap away', async () => {
  await openGrid();
  tab.type('small cat friendly');
  tab.press('link', 'Not known with cats: 1 more');
  expect(tab.shownDogs()).toEqual(['Rex']);
  tab.type('r');
  expect(tally()).toHaveTextContent('Not known with cats');
});

test('a search that finds nobody says which wish to drop, and a slip is owned up to', async () => {
  await openGrid();
  tab.type('labrodor');
  expect(tally()).toHaveTextContent('1 dog found · labrador');
  tab.type('small senior labrador');
  expect(screen.queryByRole('link', { name: /Drop “Small”/ })).toBeNull();
  tab.press('link', 'Drop “Senior” to see 1');
  expect(tab.shownDogs()).toEqual(['Pip']);
  expect(screen.getByRole('searchbox')).toHaveValue('labrador');
});

test('Previous and Next keep to the search', async () => {
  await openGrid();
  tab.type('small');
  tab.press('link', 'Pip');
  tab.press('link', /Next Tess/);
  expect(screen.getByRole('link', { name: /Previous Pip/ })).toBeVisible();
  tab.press('link', /Next Rex/);
  expect(screen.queryByRole('link', { name: /Next/ })).toBeNull();
});

test('a filter that is tapped before the catalog has come is in the address, and shows as loading', async () => {
  tab.openTab('', { dogs });
  const box = screen.getByRole('checkbox', { name: 'Large' });
  box.click();
  expect(tab.address()).toBe('/rescue/?size=large');
  expect(tally()).toHaveTextContent('Searching…');
  expect(document.getElementById('results')).toHaveAttribute('aria-busy', 'true');
  await tab.seeDogs(['Otto']);
  expect(document.getElementById('results')).not.toHaveAttribute('aria-busy');
  expect(box).toBeInTheDocument();
});

test('a mixed site counts animals, has a filter for them, and says "Kitten"', async () => {
  await openGrid(mixed);
  expect(tally()).toHaveTextContent('5 animals want a home');
  tab.press('checkbox', 'Puppy / Kitten');
  expect(tab.shownDogs()).toEqual(['Pip', 'Mochi']);
  tab.press('checkbox', 'Cat');
  expect(tally()).toHaveTextContent(/^1 animal found · Cat · Kitten$/);
  expect(document.querySelector('.tile p')).toHaveTextContent(/^Kitten$/);
});

test('a listing gives a badge and a filter', async () => {
  tab.openTab('?listing=needs-foster', { dogs });
  await tab.seeDogs(['Otto']);
  expect(document.querySelector('.badge')).toHaveTextContent('Needs foster');
  expect(document.querySelector('select[name=listing]')).toHaveDisplayValue('Needs foster');
});

test.each([
  ['pip', ['https://example.org/adopt?dog=Pip']],
  ['otto', ['https://example.org/adopt?dog=Otto', 'https://example.org/foster?dog=Otto']],
  ['tess', ['https://example.org/sponsor/tess']],
])('the buttons of %s lead to %j', (id, addresses) => {
  tab.openTab(`dogs/${id}/`, { dogs, site: { links } });
  const buttons = screen.getAllByRole('link', { name: /^(Apply|Foster|Sponsor|Ask)/ });
  expect(buttons.map((button) => button.getAttribute('href'))).toEqual(addresses);
});

test('a status is shown only where it says something', () => {
  tab.openTab('dogs/pip/', { dogs });
  expect(screen.queryByText('Status')).toBeNull();
  tab.openTab('dogs/rex/', { dogs });
  expect(screen.getByText('In foster')).toBeVisible();
});

test('an adopted dog’s page leads with its happy tail', () => {
  tab.openTab('dogs/max/', { dogs });
  expect(screen.getByText(/^Adopted on .*2026$/)).toBeVisible();
  expect(screen.getByText('Has a sofa now.')).toBeVisible();
  expect(screen.getByText('Please take me home.')).not.toBeVisible();
});

test('a wish that the form has no control for is a chip that takes it off', async () => {
  await openGrid();
  tab.type('small, no cats, over 2 years');
  expect(screen.getAllByRole('link', { name: /^Remove/ })).toHaveLength(2);
  tab.press('link', 'Remove “2 years or older”');
  expect(tab.shownDogs()).toEqual(['Tess']);
  tab.press('link', 'Remove “Needs a home without cats”');
  expect([tapped(), tab.shownDogs()]).toEqual([['Small'], ['Pip', 'Tess', 'Rex']]);
});

test('a mixed site speaks of animals in its menu, its links and Favourites', async () => {
  tab.openTab('dogs/mochi/', { dogs: mixed, site: { isMixed: true, links } });
  await tab.touch();
  expect(screen.getByRole('link', { name: 'Back to the animals' })).toBeVisible();
  tab.press('button', 'Favourite Mochi');
  tab.press('link', 'Favourites');
  expect(screen.getByText('1 animal')).toBeVisible();
  expect(document.body).not.toHaveTextContent(/dog/i);
});

test('a later page of the grid searches all the dogs', async () => {
  tab.openTab('page/2/', { dogs: [...dogs, ...manyDogs(50)] });
  tab.type('labrador');
  await tab.seeDogs(['Pip']);
  expect(tab.address()).toBe('/rescue/?q=labrador');
  expect(screen.queryByText('Page 2 of 2')).toBeNull();
});
