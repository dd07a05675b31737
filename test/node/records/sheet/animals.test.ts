import { readImages } from '../../../support/content';
import { rowWith } from '../../../support/records';
import { picture } from '../../../support/site';

test.each([
  ['Dog', undefined],
  ['', undefined],
  ['Feline', 'cat'],
  ['KITTEN', 'cat'],
  ['Bunny', 'rabbit'],
  ['Guinea Pig', 'other'],
])('the species %p is %p', async (cell, species) => {
  expect((await rowWith({ 'Animal Type': cell })).row.traits.species).toBe(species);
});

test.each([
  [{ status: 'Needs foster' }, 'needs-foster'],
  [{ status: 'Available - foster needed!' }, 'needs-foster'],
  [{ status: 'Coming Soon' }, 'coming-soon'],
  [{ status: 'Courtesy post' }, 'courtesy-post'],
  [{ status: 'Sponsor only' }, 'sponsor-only'],
  [{ status: 'Available', listing: 'courtesy, sponsor only' }, 'sponsor-only'],
  [{ status: 'In foster' }, undefined],
  [{ status: 'Available, no longer needs foster' }, undefined],
])('%j is available, and listed as %p', async (cells, listing) => {
  const { row } = await rowWith(cells);
  expect([row.state, row.traits.listing]).toEqual(['available', listing]);
});

test.each([
  [{ fee: '250.00' }, { currency: 'USD' }, '$250'],
  [{ 'Adoption Fee': '$1,200' }, { currency: 'USD' }, '$1,200'],
  [{ fee: '99,5' }, { currency: 'EUR', lang: 'de' }, '99,50\u00a0€'],
  [{ fee: '£80' }, { currency: 'USD' }, '£80'],
  [{ fee: '300 for the pair' }, { currency: 'USD' }, '300 for the pair'],
  [{ fee: '250' }, {}, '250'],
  [{ weight: '45.00 pounds' }, {}, '45 lb'],
  [{ weight: '45' }, { lang: 'en-US' }, '45 lb'],
  [{ 'Weight (kg)': '4.250' }, { lang: 'en-US' }, '4.3 kg'],
  [{ weight: '12,5' }, { lang: 'de' }, '12,5 kg'],
  [{ weight: '45' }, {}, '45'],
  [{ weight: '40-50 lbs' }, {}, '40-50 lbs'],
  [{ weight: '0' }, {}, undefined],
])('%j with %j is shown as %p', async (cells, settings, shown) => {
  const { row } = await rowWith(cells, { facts: ['fee', 'weight'], ...settings });
  expect(row.facts[0]?.[1]).toBe(shown);
});

test('a fee and a weight stay private unless they are listed', async () => {
  expect((await rowWith({ fee: '250', weight: '9 kg' })).facts).toEqual({});
});

test('a date of adoption still marks the dog where the owner has mapped its column', async () => {
  const { row } = await rowWith(
    { 'Adoption Date': '2024-05-06' },
    { columns: { 'adopted on': 'Adoption Date' } },
  );
  expect([row.state, row.traits.adoptedOn]).toEqual(['adopted', '2024-05-06']);
});

test('the adopted come newest first, with a happy tail and no fee or listing', async () => {
  const { catalog } = await readImages(
    {
      'al.jpg': await picture('al'),
      'bo.jpg': await picture('bo'),
      'cy.jpg': await picture('cy'),
      'dogs.csv': [
        'name,fee,listing,adopted on,happy tail',
        'Al,250,Needs foster,2024-01-02,On a sofa',
        'Bo,250,,2025-01-02,',
        'Cy,250,Needs foster,,Not yet',
      ].join('\n'),
    },
    { facts: ['fee'], currency: 'USD' },
  );
  expect(
    catalog.dogs.map(({ name, facts, listing, happyTail }) => [name, facts, listing, happyTail]),
  ).toEqual([
    ['Cy', { fee: '$250' }, 'needs-foster', undefined],
    ['Bo', undefined, undefined, undefined],
    ['Al', undefined, undefined, 'On a sofa'],
  ]);
});
