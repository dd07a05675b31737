import { vocabularyOf } from '../../../../src/records/settings';
import { goodWithReader } from '../../../../src/records/values/answer';
import { recordSettings } from '../../../../src/site/content/recordSettings';
import { loadSite } from '../../../../src/site/settings/loadSite';
import { rowWith } from '../../../support/records';
import { makeSite } from '../../../support/site';

const settingsOf = (written: object) =>
  recordSettings(loadSite(makeSite({ files: { 'dogville.json': written } })));

test.each([
  [{ columns: { descripton: 'Memo' } }, /"descripton".*The nearest is "description"/],
  [{ columns: { Nom: 'name' } }, /Ours comes first: "name": "Nom"/],
  [{ columns: { sex: 'Sexe' }, facts: ['breed'] }, /maps "sex", which "facts" does not list/],
  [{ statuses: { weg: 'gone' } }, /available, pending, adopted, hidden/],
])('refuses %j', (written, message) => expect(() => settingsOf(written)).toThrow(message));

test('tells the records what the owner chose', () => {
  expect(settingsOf({})).toMatchObject({
    areFactsChosen: false,
    publishAnimalIds: false,
    lang: 'en',
  });
  const columns = { Colour: 'Couleur', goodWithCats: null };
  const links = { apply: 'https://example.org/apply/{animalId}' };
  expect(settingsOf({ facts: ['colour'], columns, links })).toMatchObject({
    areFactsChosen: true,
    publishAnimalIds: true,
    columns,
  });
});

test('`moreFacts` adds to the facts, and limits nothing', async () => {
  const settings = settingsOf({ moreFacts: ['Colour', 'Breed'] });
  const cells = { Breed: 'Pug', Colour: 'Red', DOB: '2024-05-02', 'OK with cats': 'Yes' };
  expect((await rowWith(cells, settings)).row).toMatchObject({
    facts: [
      ['breed', 'Pug'],
      ['Colour', 'Red'],
    ],
    traits: { born: '2024-05-02', goodWith: { cats: true } },
  });
});

test.each([
  ['de', {}, 'katzenverträglich', { cats: true }],
  ['de', {}, 'Braucht ein Zuhause ohne Kinder', { kids: false }],
  ['en', { goodWithCats: 'Purrfect pal' }, 'purrfect pal', { cats: true }],
])('on a site in %s with the words %j, the tag "%s" counts', (lang, words, tag, goodWith) => {
  const files = { 'dogville.json': { words }, 'manifest.json': { name: 'Dogs', lang } };
  const settings = recordSettings(loadSite(makeSite({ files })));
  expect(goodWithReader(vocabularyOf(settings), settings.goodWithLabels)(tag)).toEqual(goodWith);
});
