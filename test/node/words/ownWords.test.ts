import { writeIdentity } from '../../../src/site/init/initSite';
import { loadSite } from '../../../src/site/settings/loadSite';
import { missingLanguageNote } from '../../../src/site/siteWording';
import { en } from '../../../src/words/en';
import { fill } from '../../../src/words/intl/fill';
import { build } from '../../support/cli';
import { makeSite, readJson, readText } from '../../support/site';

const siteWith = (words: unknown, lang = 'en', files = {}) =>
  makeSite({
    files: { 'dogville.json': { words }, 'manifest.json': { name: 'Paws', lang }, ...files },
  });

test.each([
  [{ allDgos: 'x' }, /"allDgos" in "words" is not one .* nearest is "allDogs"/],
  [{ 'Happy tails': 'x' }, /nearest is "happyTails"/],
  [{ constructor: 'x' }, /"constructor" in "words" is not one/],
  [{ askAbout: 'Ask us' }, /"words.askAbout" lacks \{name\}/],
  [{ askAbout: 'Ask {name} {age}' }, /has \{age\}, which nothing fills in. It can have \{name\}/],
  [{ allDogs: '{count} cats' }, /takes no placeholder/],
  [{ allDogs: ' ' }, /"words.allDogs" is empty/],
  [{ allDogs: { other: 'x' } }, /has no plural forms/],
  [{ allDogs: 3 }, /"words.allDogs" must be of type string or object/],
  [{ dogCount: 'Cats' }, /lacks \{count\}/],
  [{ dogCount: { one: 'A cat' } }, /lacks "other"/],
  [{ dogCount: { few: 'x', other: '{count}' } }, /no plural form .* none, one, other/],
])('the words %j are refused', (words, message) =>
  expect(() => loadSite(siteWith(words))).toThrow(message),
);

test('a form can do without its number only where it stands for one number', () => {
  const words = { dogCount: { one: 'One cat', other: '{count} cats' } };
  expect(loadSite(siteWith(words)).settings.words).toEqual(words);
  expect(() => loadSite(siteWith(words, 'uk'))).toThrow('"words.dogCount.one" lacks {count}');
});

test('a language that we lack gets a note, until all its words are given', () => {
  const note = (words: object, lang: string) =>
    missingLanguageNote(loadSite(siteWith(words, lang)));
  expect(note({}, 'nl')).toMatch(/no words in "nl".*"words" in dogville\.json/);
  expect([note(en, 'nl'), note({}, 'de-AT')]).toEqual([undefined, undefined]);
});

test('an owner’s words reach pages, scripts and known values, and stay text', async () => {
  const words = { menuDogs: '<b>Cats</b>', noFavourites: 'No cats </script>', sexMale: 'Tom' };
  const folder = siteWith(words, 'he', { 'images/dogs.csv': 'name,sex\nMax,M\n' });
  const { stdout, stderr } = await build(folder, '--strict');
  expect(stdout + stderr).toContain('no words in "he"');
  const page = readText(folder, 'dist/dogs/max/index.html');
  expect(page).toMatch(/<html lang="he" dir="rtl"/);
  expect(page).toMatch(/(&lt;|&#60;)b(&gt;|&#62;)Cats/);
  expect(page).toContain('>Tom</dd>');
  expect(readText(folder, 'dist/parts/browse.js')).toContain('No cats <');
  expect(readJson(folder, 'dist/manifest.json').dir).toBe('rtl');
});

test('a new site starts in its language, and the sample’s sentences follow a later change', () => {
  const description = fill(en.sampleDescription, { site: 'Paws' });
  const sample = {
    'manifest.json': JSON.stringify({ name: 'Paws', description }),
    'index.html': `<main><h2>${en.sampleHeading}</h2><p>${en.sampleIntro}</p><p>Ours</p></main>`,
  };
  const files = writeIdentity(sample, { name: 'Pfoten', lang: 'de' });
  expect(files['index.html']).toBe(
    '<main><h2>Willkommen bei unseren Hunden</h2><p>Komm herein und sag Hallo.</p><p>Ours</p></main>',
  );
  expect(JSON.parse(String(files['manifest.json'])).description).toMatch(/^Lerne .* von Pfoten/);

  const later = siteWith({}, 'es', { 'manifest.json': { name: 'Paws', description, lang: 'es' } });
  expect(loadSite(later).manifest.description).toMatch(/^Conoce a los perros de Paws/);
});
