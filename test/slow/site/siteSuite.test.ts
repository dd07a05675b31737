// The suite that a site's `npm test` runs, on good sites and on sites broken in each way.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { EXAMPLE_TEST, starterFiles } from '../../../src/site/init/starterFiles';
import { build, repository } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';

jest.setTimeout(200_000);

const OWN_TESTS = 6;

/** Runs the suite, and gives how many tests passed and the message of each that failed. */
async function runSuite(site: string) {
  writeFiles(site, { 'package.json': {} });
  const jest = path.join(repository, 'node_modules', 'jest', 'bin', 'jest.js');
  const config = path.join(repository, 'testing', 'jest.config.js');
  const stdout = await new Promise<string>((resolve) =>
    execFile(process.execPath, [jest, '--config', config, '--json'], { cwd: site }, (_, text) =>
      resolve(text),
    ),
  );
  const { numPassedTests, testResults } = JSON.parse(stdout);
  const failed = testResults
    .flatMap(({ assertionResults }) => assertionResults)
    .filter(({ status }) => status !== 'passed')
    .map(({ title, failureMessages }) => [title, failureMessages.join()]);
  return { passed: numPassedTests, failed: Object.fromEntries(failed) };
}

async function builtSite(options: Parameters<typeof makeSite>[0]) {
  const site = makeSite(options);
  await build(site);
  return site;
}

test("an empty site passes, with the owner's example, and the results are stored", async () => {
  const site = await builtSite({
    dogs: [],
    files: { [EXAMPLE_TEST]: starterFiles()[EXAMPLE_TEST] },
  });
  const packages = path.join(site, 'node_modules');
  fs.mkdirSync(packages);
  fs.symlinkSync(repository, path.join(packages, 'dogville'));
  fs.symlinkSync(
    path.join(repository, 'node_modules', '@testing-library'),
    path.join(packages, '@testing-library'),
  );

  expect(await runSuite(site)).toEqual({ passed: OWN_TESTS + 1, failed: {} });
  expect(readText(site, '.dogville/test-results/junit.xml')).toContain(`tests="${OWN_TESTS + 1}"`);
});

test('nothing that the owner or a volunteer wrote fails it, under a sub-path and in Arabic', async () => {
  const site = await builtSite({
    dogs: [
      'bella',
      'max',
      'hidden',
      'ريكس',
      ...Array.from({ length: 46 }, (_, index) => `dog${index}x`),
    ],
    files: {
      'manifest.json': { name: 'كلاب', lang: 'ar', display: 'browser' },
      'dogville.json': {
        url: 'https://example.org/our rescue/',
        links: {
          donate: '/give/',
          foster: 'https://example.org/foster',
          apply: 'https://example.org/apply?dog={name}',
        },
      },
      'index.html': `<link rel="stylesheet" href="old-styles.css?v=2"><body><nav class="tabs"><a href="gone/">Gone</a></nav><div id="results" class="tile"><h3><a href="nowhere">x</a></h3></div>
        <main hidden><article class="dog"><a href="dogs/hidden/">Hidden</a><img src="lost.png" alt="Lost"></article></main>`,
      'images/dogs.csv':
        'file,name,status,description,listing\nhidden.svg,Hidden,hidden,,\nmax.svg,Max,adopted,,\n' +
        'dog0x.svg,Ada,,,sponsor only\ndog1x.svg,Bo,,,needs foster\n' +
        'bella.svg,"<b>Bella</b> &  ""Co"" 100%",,See https://example.org/none and </article>,\n',
      'pages/index.md': '# Welcome\n\n[Meet Hidden](/dogs/hidden/)\n\n::dogs\n\n::news',
      'pages/team.md': '# Team',
      'public/team': 'Our own page',
      'pages/about.md': '# About\n\n[Meet Hidden](/dogs/hidden/) and [more](/gone/)',
      'posts/2026-01-02-hello.md': '# Hello\n\n[Meet Hidden](/dogs/hidden/)',
    },
  });
  expect(readText(site, 'dist/catalog.json').match(/sponsor-only|needs-foster/g)).toHaveLength(2);
  expect(readText(site, 'dist/page/2/index.html')).toContain('data-dog');
  expect(await runSuite(site)).toEqual({ passed: OWN_TESTS, failed: {} });
});

describe('a broken site', () => {
  let whole: string;
  beforeAll(async () => {
    whole = await builtSite({
      files: {
        'dogville.json': { links: { contact: 'adopt@example.org' } },
        'pages/about.md': '# About',
        'images/bella-2.svg': picture('another'),
      },
    });
  });

  /** A file that the worker stores must keep its size, or a second check would fail. */
  const replace = (file: string, old: string | RegExp, other: string) => (dist: string) =>
    writeFiles(dist, { [file]: readText(dist, file).replace(old, other) });
  const remove = (file: string) => (dist: string) => fs.rmSync(path.join(dist, file));
  const removeTile = (dist: string) => {
    const { hash } = readJson(dist, 'catalog.json').dogs[0].photos[0];
    const photos = fs.readdirSync(path.join(dist, 'photos'), { recursive: true, encoding: 'utf8' });
    remove(`photos/${photos.find((name) => name.includes(hash) && name.endsWith('tile.avif'))}`)(
      dist,
    );
  };

  test.each([
    [
      "the grid shows the catalog's dogs",
      replace('index.html', 'class="tile"', 'class="gone"'),
      '/dogs/',
    ],
    [
      "each dog's page has its photo",
      replace('dogs/max/index.html', 'alt="Photo', 'tla="Photo'),
      'dogs/max/',
    ],
    [
      "each dog's page has a way to ask, where one is set",
      replace('dogs/max/index.html', /<a\s+class="button ask[^]*?<\/a>/, ''),
      'dogs/max/',
    ],
    [
      "DogVille's own links lead somewhere",
      replace('404.html', '"/about/"', '"/abbot/"'),
      '/abbot/ on /404.html',
    ],
    ["DogVille's own links lead somewhere", removeTile, 'tile.avif on /'],
    ['the manifest can be installed', replace('manifest.json', '"icons"', '"ikons"'), '192x192'],
    ["the worker's files are all there, and whole", remove('offline.html'), 'offline.html'],
  ])('fails "%s" (%#)', async (title, breakIn, named) => {
    const site = scratchFolder();
    fs.cpSync(path.join(whole, 'dist'), path.join(site, 'dist'), { recursive: true });
    breakIn(path.join(site, 'dist'));
    expect(await runSuite(site)).toEqual({
      passed: OWN_TESTS - 1,
      failed: { [title]: expect.stringContaining(named) },
    });
  });
});
