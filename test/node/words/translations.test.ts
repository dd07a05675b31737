import { wordMistakes } from '../../../src/site/settings/checkWords';
import { isRightToLeft } from '../../../src/words/intl/direction';
import { en } from '../../../src/words/en';
import { chooseWording } from '../../../src/words/chooseWording';
import { LANGUAGES, shippedLanguage, wordingFor } from '../../../src/words/languages';
import * as words from '../../../src/words/words';

const TAGS = Object.keys(LANGUAGES);
const textsOf = (tag: string) =>
  Object.values(LANGUAGES[tag]!).flatMap((phrase) =>
    typeof phrase === 'string' ? phrase : Object.values(phrase),
  );

afterEach(() => chooseWording(wordingFor('en')));

test.each([
  ['en', '0 dogs|1 dog|2 dogs|5 dogs|11 dogs|21 dogs'],
  ['en-US', '0 dogs|1 dog|2 dogs|5 dogs|11 dogs|21 dogs'],
  ['es', '0 perros|1 perro|2 perros|5 perros|11 perros|21 perros'],
  ['fr', '0 chien|1 chien|2 chiens|5 chiens|11 chiens|21 chiens'],
  ['de', '0 Hunde|1 Hund|2 Hunde|5 Hunde|11 Hunde|21 Hunde'],
  ['pt', '0 cães|1 cão|2 cães|5 cães|11 cães|21 cães'],
  ['it', '0 cani|1 cane|2 cani|5 cani|11 cani|21 cani'],
  ['uk', '0 собак|1 собака|2 собаки|5 собак|11 собак|21 собака'],
  ['ar-MA', 'لا كلاب|كلب واحد|كلبان|5 كلاب|11 كلبًا|21 كلبًا'],
  ['ar-EG', 'لا كلاب|كلب واحد|كلبان|٥ كلاب|١١ كلبًا|٢١ كلبًا'],
])('%s counts 0, 1, 2, 5, 11 and 21 dogs', (lang, expected) => {
  chooseWording(wordingFor(lang));
  expect([0, 1, 2, 5, 11, 21].map((count) => words.dogCount({ count })).join('|')).toBe(expected);
});

test.each(TAGS)('%s has the placeholders of English, and all its own plural forms', (tag) => {
  expect(wordMistakes(LANGUAGES[tag]!, tag)).toEqual([]);
  const rules = new Intl.PluralRules(tag);
  const needed = [0, 1, 2, 5, 11, 21, 100].map((count) => rules.select(count));
  const lacking = Object.entries(LANGUAGES[tag]!).filter(
    ([, phrase]) => typeof phrase !== 'string' && needed.some((form) => !(form in phrase)),
  );
  // English says "1 more" as it says "2 more".
  expect(lacking.map(([key]) => key)).toEqual(tag.startsWith('en') ? ['moreNames'] : []);
});

test.each(['uk', 'ar'])('%s has Latin letters only in names and commands', (tag) => {
  const names =
    /\{\w+\}|«(npm|git|user)[^»]*»|"url"|dogville\.json|dogs\.csv|QR|A4|Letter|iPhone|iPad|JavaScript|YouTube|Vimeo|HTML|Excel|DogVille|GitHub|git/gi;
  const addresses = /\/donate\/|https:\/\//g;
  // GitHub's own form is in English, whatever the site's language.
  const gitHubLabels = /«(Resource owner|Only select repositories|Contents: Read and write)»/g;
  const ownWords = (text: string) =>
    text.replace(gitHubLabels, '').replace(addresses, '').replace(names, '');
  expect(textsOf(tag).filter((text) => /[a-z]/i.test(ownWords(text)))).toEqual([]);
});

test.each(['es', 'fr', 'de', 'pt', 'it'])('%s leaves no sentence in English', (tag) => {
  const english = textsOf('en').filter((text) => /^[A-Z{].*[a-z]{2} [a-z]{2}/.test(text));
  expect(textsOf(tag).filter((text) => english.includes(text))).toEqual([]);
});

test('American English has its own spelling and commas', () => {
  expect(textsOf('en-US').filter((text) => /favourite|colour|centre|e-mail/i.test(text))).toEqual(
    [],
  );
  chooseWording(wordingFor('en-us'));
  expect(words.meetDogs({ names: ['A', 'B', 'C'] })).toBe('Come and meet A, B, and C.');
});

test.each([
  ['pt-BR', 'pt'],
  ['ES-419', 'es'],
  ['en-US-posix', 'en-US'],
  ['en-AU', 'en'],
  ['de-x', 'de'],
  ['nl-BE', undefined],
])('%s is served by %s', (lang, tag) => {
  expect(shippedLanguage(lang)).toBe(tag);
  expect(wordingFor(lang).phrases).toEqual(LANGUAGES[tag ?? 'en']);
});

test('an owner’s translation into a language that we lack has that language’s plurals', () => {
  const dogCount = { one: '{count} pies', few: '{count} psy', other: '{count} psów' };
  expect(wordMistakes({ dogCount }, 'pl')).toEqual([]);
  chooseWording(wordingFor('pl', { dogCount }));
  expect([1, 2, 5].map((count) => words.dogCount({ count }))).toEqual([
    '1 pies',
    '2 psy',
    '5 psów',
  ]);
  expect(words.allDogs).toBe(en.allDogs);
});

test('a language runs in the direction of its script', () =>
  expect(['ar', 'ar-EG', 'he', 'fa', 'uk', 'ar-Latn', 'en-x'].filter(isRightToLeft)).toEqual([
    'ar',
    'ar-EG',
    'he',
    'fa',
  ]));
