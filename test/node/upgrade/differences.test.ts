import type { Dog } from '../../../src/catalog/types';
import { languageChanges, listDifferences } from '../../../src/site/upgrade/comparePublished';

const dog = (name: string, members: Partial<Dog> = {}): Dog => ({
  id: name.toLowerCase(),
  name,
  photos: [{ width: 1, height: 1, hash: name, bytes: [] }],
  ...members,
});

test('it lists the dogs, pages and facts that appear, change or go', () => {
  const before = {
    dogs: [dog('Rex'), dog('Bella', { description: 'Hi', facts: { sex: 'F', age: '2' } })],
    pages: ['/news/', '/old/'],
  };
  const after = {
    dogs: [dog('Bella', { facts: { sex: 'Female', age: '2', breed: 'Pug' } }), dog('Max')],
    pages: ['/about/', '/news/'],
  };
  expect(listDifferences(before, after)).toEqual([
    'Appears: the dog Max, at /dogs/max/',
    'Appears: the page /about/',
    'Goes: the dog Rex, at /dogs/rex/',
    'Goes: the page /old/',
    'Appears: the fact "breed" of 1 dog: Bella (Pug)',
    'Changes: the fact "sex" of 1 dog: Bella (Female)',
    'Goes: the story of 1 dog: Bella',
  ]);
  expect(listDifferences(after, after)).toEqual([]);
});

test('a change to many dogs is one line', () => {
  const names = [...'ABCDEFG'];
  const published = (members: Partial<Dog>) => ({
    dogs: names.map((name) => dog(name, members)),
    pages: [],
  });
  expect(listDifferences(published({ date: '2026-01-01' }), published({}))).toEqual([
    'Goes: the date of 7 dogs: A, B, C, D, E and 2 more',
  ]);
});

test('it shows what visitors will read, and no member of the catalog by its own name', () => {
  const published = (members: Partial<Dog>) => ({ dogs: [dog('Luna', members)], pages: [] });
  const after = published({
    facts: { age: '2 years', size: 'Sehr groß' },
    factsInWords: { age: '2 Jahre' },
    factsAsTyped: { size: 'XL' },
    goodWith: { cats: false },
    tags: ['calm', 'shy'],
  });
  expect(listDifferences(published({ facts: { age: '2 years', size: 'XL' } }), after)).toEqual([
    'Appears: the answer "good with cats" of 1 dog: Luna (no)',
    'Appears: the tags of 1 dog: Luna (calm, shy)',
    'Changes: the fact "age" of 1 dog: Luna (2 Jahre)',
    'Changes: the fact "size" of 1 dog: Luna (Sehr groß)',
  ]);
});

test.each([
  [undefined, []],
  ['en-GB', []],
  ['nl', []],
  ['en-us', ['into American English']],
  ['de-CH', ['into German, since "lang" in manifest.json is "de-CH"']],
  ['ar', ['into Arabic', 'right to left']],
  ['he', ['right to left']],
])('the language %s, which 1.0.0 did not speak, changes %j', (lang, changes) => {
  expect(languageChanges(lang)).toEqual(changes.map((text) => expect.stringContaining(text)));
});
