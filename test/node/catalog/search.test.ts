import { filterChoices } from '../../../src/catalog/search/filterChoices';
import type { Dog } from '../../../src/catalog/types';
import { siteSearch } from '../../../src/views/grid/searchWords';
import { catalogOf, dog, kennel } from '../../support/dom/browseCatalog';

function find(dogs: Dog[], query: string) {
  const search = siteSearch(catalogOf(dogs));
  return search.find(search.parse(query)).map(({ name }) => name);
}

test('a search finds the same dogs whatever was searched for before it', () => {
  const search = siteSearch(catalogOf(kennel));
  for (const q of ['m', 'male', 'male b', 'male', 'mal', 'ax', 'cats', 'cats,sea', 'zz', '', 'e']) {
    const query = `${new URLSearchParams({ q })}`;
    const names = search.find(search.parse(query)).map(({ name }) => name);
    expect([q, names]).toEqual([q, find(kennel, query)]);
  }
});

test.each([
  ['doodle', ['Inside', 'Story']],
  ['a犬', ['Unspaced']],
])('"%s" finds the same dogs when it is typed letter by letter', (phrase, names) => {
  const dogs = [
    dog('Inside', { facts: { breed: 'Labradoodle' } }),
    dog('Story', { description: 'Likes a doodle.' }),
    dog('Unspaced', { description: 'Shiba犬' }),
    dog('Other', { description: 'Waits at the door.' }),
  ];
  const search = siteSearch(catalogOf(dogs));
  const found = [...phrase].map((_, at) =>
    search.find({ text: phrase.slice(0, at + 1), filters: [] }),
  );
  expect(found.at(-1)!.map(({ name }) => name)).toEqual(names);
});

test.each([
  ['Zoë', 'zoe'],
  ['Zoe', 'ZOË'],
  ['Zoe\u0308', 'zoë'],
  ['Søren', 'soren'],
  ['Łatka', 'latka'],
  ['Strauß', 'strauss'],
  ['Işık', 'isik'],
  ['İnci', 'inci'],
  ['O’Malley', "o'm"],
  ['Οδυσσέας', 'οδυς'],
  ['Ёжик', 'ежик'],
  ['柴犬のポチ', 'ﾎﾟﾁ'],
  ['바둑이', '바두'],
  ['بُنْدُق', 'بندق'],
  ['मोती', 'मो'],
  ['Rex (2) $& [x]', '(2) $& ['],
])('%s is found by "%s"', (name, q) => {
  expect(find([dog(name), dog('Other')], `${new URLSearchParams({ q })}`)).toEqual([name]);
});

test('a breed with an ampersand is found', () => {
  const rex = dog('Rex', { facts: { breed: 'Black & Tan Coonhound' } });
  expect(find([rex, dog('Other')], 'q=black+%26+tan')).toEqual(['Rex']);
});

test('a mark that spells is no accent', () => {
  expect(find([dog('मोती'), dog('माता')], 'q=मोती')).toEqual(['मोती']);
});

test.each([
  ['q=poodle', ['Émile']],
  ['q=beagle', ['Bella', 'Max']],
  ['q=the+SEA', ['Bella']],
  ['q=calm,+beagle', ['Bella']],
  ['q=male', ['Émile', 'Max']],
  ['q=oodle', ['Émile']],
  ['q=+', ['Bella', 'Émile', 'Max']],
  ['tag=calm&tag=good+with+cats', ['Bella']],
  ['sex=male&breed=', ['Émile', 'Max']],
  ['breed=Beag', []],
  ['breed=calm', []],
  ['constructor=x&fbclid=1', ['Bella', 'Émile', 'Max']],
])('?%s finds %j', (query, names) => expect(find(kennel, query)).toEqual(names));

test('names that fit come before stories that mention them', () => {
  const dogs = [dog('Rex', { description: 'Friend of Bella' }), dog('Isabella'), dog('Bella')];
  expect(find(dogs, 'q=bella')).toEqual(['Bella', 'Isabella', 'Rex']);
});

test.each([
  ['cats', 'Loves cats and naps.'],
  ['no cats', 'No cats, please.'],
  ['young', 'Young at heart.'],
  ['pupp', 'Still thinks that he is a puppy.'],
])('"%s" is not answered by the story %p', (q, description) => {
  expect(find([dog('Rex', { description })], `${new URLSearchParams({ q })}`)).toEqual([]);
});

test('a yes in the sheet counts whatever the story says', () => {
  const rex = dog('Rex', { description: 'Never minds cats.', goodWith: { cats: true } });
  expect(find([rex], 'q=cats')).toEqual(['Rex']);
});

test('a fact may be named like a key of the address', () => {
  const dogs = [dog('Rex', { facts: { tag: 'A7' } }), dog('Fly', { tags: ['A7'] })];
  expect(find(dogs, 'tag=A7')).toEqual(['Fly']);
  expect(find(dogs, '_tag=A7')).toEqual(['Rex']);
});

test('choices merge spellings, sort naturally and leave out what all dogs share', () => {
  const dogs = ['10 years', '2 years', '2 Years'].map((age) =>
    dog(age, { facts: { age, breed: 'Pug' } }),
  );
  expect(filterChoices(catalogOf(dogs), [])).toEqual([['age', ['2 years', '10 years']]]);
});

test('choices are bounded, but hold the commonest and the chosen', () => {
  const dogs = Array.from({ length: 500 }, (_, index) =>
    dog(`Dog ${index}`, {
      facts: { chip: `${index}` },
      tags: [`tag ${index}`, ...(index > 400 ? ['common'] : [])],
    }),
  );
  const choices = Object.fromEntries(filterChoices(catalogOf(dogs), [['tag', 'tag 499']]));
  expect(choices.chip).toHaveLength(60);
  expect(choices.tag).toHaveLength(24);
  expect(choices.tag).toEqual(expect.arrayContaining(['common', 'tag 499']));
});
