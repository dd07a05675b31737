import path from 'node:path';
import { build } from 'esbuild';
import { PARTS, wordsPlugin } from '../../../src/site/bundle';
import { chooseWording } from '../../../src/words/chooseWording';
import { en } from '../../../src/words/en';
import { fill } from '../../../src/words/intl/fill';
import { formatDay, formatSize } from '../../../src/words/intl/formats';
import { wordingFor } from '../../../src/words/languages';
import type { Translation } from '../../../src/words/types';
import * as words from '../../../src/words/words';

const SOURCES = path.join(__dirname, '../../../src');

afterEach(() => chooseWording(wordingFor('en')));

test('a phrase takes its plural form, numbers and lists from Intl', () => {
  expect([0, 1, 1200].map((count) => words.found({ count }))).toEqual([
    'No dogs found',
    '1 dog found',
    '1,200 dogs found',
  ]);
  expect(words.meetDogs({ names: ['A', 'B', 'C'] })).toBe('Come and meet A, B and C.');
});

test('plural forms follow the language of the phrases', () => {
  chooseWording(wordingFor('uk'));
  const forms = { one: 'one', few: 'few', many: 'many', other: 'other' };
  const chosen = [0, 1, 2, 5, 11, 21].map((count) => fill(forms, { count }));
  expect(chosen).toEqual(['many', 'one', 'few', 'many', 'many', 'one']);
});

test('a value is never read as a placeholder or a pattern', () =>
  expect(words.dogSummary({ name: '{site} $&', site: 'Paws' })).toBe('Meet {site} $& at Paws.'));

test('a language that we lack has English words and grammar, with its own numbers and dates', () => {
  chooseWording(wordingFor('is'));
  expect(words.dogCount({ count: 12_021 })).toBe('12.021 dogs');
  expect(formatSize(1_210_000)).toMatch(/^1,3\sMB$/);
  expect(formatDay('2024-03-09')).toBe('9. mars 2024');
});

test.each(['en-x', 'zz'])('the tag %s, which Intl cannot use, gives English', (lang) => {
  chooseWording(wordingFor(lang));
  expect(formatDay('2024-03-09')).toBe('March 9, 2024');
});

test('an owner’s phrases hold until another wording is chosen', () => {
  chooseWording(wordingFor('en', { allDogs: 'All cats', dogCount: 'Cats: {count}' }));
  expect([words.allDogs, words.dogCount({ count: 1 })]).toEqual(['All cats', 'Cats: 1']);
  chooseWording(wordingFor('en'));
  expect(words.allDogs).toBe('All dogs');
});

// These fail to compile if a translation may lack a key or a placeholder.
// @ts-expect-error: the other keys are missing.
void ({ allDogs: 'Alle Hunde' } satisfies Translation);
// @ts-expect-error: {name} is missing.
void ({ ...en, askAbout: 'Anfragen' } satisfies Translation);

describe('a bundle', () => {
  const options = { bundle: true, minify: true, write: false, charset: 'utf8' } as const;

  test('says what Node says, whatever the phrases hold', async () => {
    const wording = wordingFor('is', { askAbout: '"`${name}`" </script>\n\\' });
    const contents = `import * as words from './words/words';
      say(words.askAbout({ name: 'Bo' }), words.dogCount({ count: 12022 }));`;
    const { outputFiles } = await build({
      ...options,
      stdin: { contents, resolveDir: SOURCES },
      plugins: [wordsPlugin(wording)],
    });
    const say = jest.fn();
    new Function('say', outputFiles[0]!.text)(say);
    expect(say).toHaveBeenCalledWith('"`$Bo`" </script>\n\\', '12.022 dogs');
  });

  const scripts = Object.values(PARTS)
    .map(({ entry }) => entry)
    .filter((entry) => entry.endsWith('.ts'));
  test.each(['app/main.ts', ...scripts])(
    'of %s has no words that it does not use',
    async (entry) => {
      const { outputFiles } = await build({
        ...options,
        entryPoints: [path.join(SOURCES, entry)],
        plugins: [wordsPlugin(wordingFor('en'))],
      });
      // Only Node writes this one, so it is there only if all of them are.
      expect(outputFiles[0]!.text).not.toContain(en.meetDogs);
    },
  );
});
