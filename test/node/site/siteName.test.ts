import fs from 'node:fs';
import path from 'node:path';
import { JSDOM } from 'jsdom';
import { halfRenamedWarning, readName } from '../../../src/records/siteName';
import { readContact, readLang } from '../../../src/site/init/identity';
import { writeIdentity } from '../../../src/site/init/initSite';
import { build, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { fixtureFrame, makeSite, readJson, readText, writeFiles } from '../../support/site';

const NAME = `Ruff & "Ready" </title><b>$& Zoë's`;

test('the name, language and contact reach every place as text', async () => {
  const sample = {
    'index.html': fixtureFrame,
    'manifest.json': JSON.stringify({ name: 'Test Kennel', description: 'Dogs of Test Kennel.' }),
    'dogville.json': '{}',
  };
  const files = writeIdentity(sample, { name: NAME, lang: 'de', contact: 'hi@example.org' });
  const site = makeSite({ dogs: [], files });
  expect((await build(site)).stderr).not.toContain('renamed');

  for (const page of ['index.html', 'dist/index.html']) {
    const { document } = new JSDOM(readText(site, page)).window;
    expect(document.querySelector('header h1')!.textContent).toBe(NAME);
    expect(document.title).toBe(NAME);
    expect(document.documentElement.lang).toBe('de');
  }
  expect(readText(site, 'dist/index.html')).toContain('href="mailto:hi@example.org"');
  expect(readJson(site, 'dist/manifest.json')).toMatchObject({
    name: NAME,
    short_name: NAME,
    description: `Dogs of ${NAME}.`,
    lang: 'de',
  });

  writeFiles(site, { 'manifest.json': { name: 'Happy Tails' } });
  expect((await build(site)).stderr).toMatch(/Warning: The site is half renamed[^]*index\.html/);

  writeFiles(site, { 'index.html': null });
  expect((await build(site)).stderr).not.toContain('renamed');
  expect(readText(site, 'dist/index.html')).not.toContain('DogVille');
});

test.each([
  [readName, '  Happy \n Paws ', 'Happy Paws'],
  [readLang, 'PT_br', 'pt-BR'],
  [readLang, 'zh-hant', 'zh-Hant'],
  [readContact, '+44 20 7946 0000', 'tel:+44 20 7946 0000'],
  [readContact, ' www.example.org/contact', 'www.example.org/contact'],
])('%p reads %p as %p', (read, typed, value) => {
  expect(read(typed)).toBe(value);
});

test.each([
  [readName, ' '],
  [readName, 'Paws\u001b[2J'],
  [readLang, 'German'],
  [readLang, 'xx'],
  [readLang, 'de-'],
  [readContact, 'ask Sam'],
  [readContact, 'javascript:alert(1)'],
])('%p refuses %p', (read, typed) => {
  expect(() => read(typed)).toThrow(/name|Give/);
});

test('a flag that cannot be read is wrong usage, and nothing is written', async () => {
  const folder = scratchFolder();
  expect(await runCli(folder, ['init', 'site', '--lang', 'German'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('such as en, de or pt-BR'),
  });
  expect(fs.existsSync(path.join(folder, 'site'))).toBe(false);
});

describe('the warning for a half-renamed site', () => {
  const stale = (name: string, header: string, short_name: string, about: string) =>
    halfRenamedWarning(
      { name, short_name, description: `The dogs of ${about}.` },
      `<header><h1><a>${header}</a></h1></header><footer>Made with DogVille</footer>`,
    )?.match(/<h1>|short_name|description/g);
  const all = ['<h1>', 'short_name', 'description'];

  test.each([
    ['Happy Paws', 'DogVille', 'DogVille', 'DogVille', all],
    ['DogVille Leeds', 'DogVille', 'DogVille', 'DogVille', all],
    ['Happy Tails', 'Happy Paws', 'Happy Paws', 'Happy Paws', all],
    ['Happy Paws', 'Happy Paws', 'DogVille', 'Happy Paws', ['short_name']],
    ['Happy Paws', 'Happy Paws', 'Happy Paws', 'DogVille', ['description']],
    ['DogVille', 'Happy Paws', 'DogVille', 'DogVille', ['<h1>']],
    ['DogVille', 'DogVille', 'Paws', 'DogVille', ['short_name']],
  ])('names what was missed: %s, %s, %s, %s', (name, header, short, about, places) => {
    expect(stale(name, header, short, about)).toEqual(places);
  });

  test.each([
    ['DogVille', 'DogVille', 'DogVille', 'DogVille'],
    ['DogVille Leeds', 'DogVille Leeds', 'DogVille Leeds', 'DogVille Leeds'],
    ['Happy Paws Rescue', '🐾 HAPPY <b>Paws</b>', 'Dogs', 'our town'],
    ['Friends of Happy Paws', 'FHP', 'FHP', 'FHP'],
    ['Happy Paws', 'Welcome to Happy Paws', 'Paws', 'Happy Paws'],
    ['Happy Paws', '<img alt="Happy Paws">', 'Paws', 'Happy Paws'],
  ])('is not given for one name in several forms: %s, %s, %s, %s', (name, header, short, about) => {
    expect(stale(name, header, short, about)).toBeUndefined();
  });
});
