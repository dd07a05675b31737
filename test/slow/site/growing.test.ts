import fs from 'node:fs';
import path from 'node:path';
import { hostLimitWarnings } from '../../../src/host/hostLimits';
import { hashOf, listFiles } from '../../../src/site/files';
import { fingerprint } from '../../../src/site/fingerprint';
import { loadSite } from '../../../src/site/settings/loadSite';
import { cacheFolderOf } from '../../../src/site/site';
import { build, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

const DAMAGED = Buffer.from('\xFF\xD8\xFF\xE0 the rest is lost', 'latin1');

const photosOf = (...dogs: string[]) =>
  Object.fromEntries(
    dogs.flatMap((dog) => [1, 2].map((n) => [`images/${dog}/${n}.svg`, picture(dog + n)])),
  );

describe('adoptedInFull', () => {
  const sheet = `file,status,date,adopted on
ada,available,2020-01-01,
ben,adopted,2021-01-01,2024-06-01
cleo,adopted,2023-01-01,2023-02-01
dot,adopted,2022-01-01,
`;
  const files = { ...photosOf('ada', 'ben', 'cleo', 'dot'), 'images/dogs.csv': sheet };
  const site = makeSite({ dogs: [], files });
  const photosWith = async (settings: object) => {
    writeFiles(site, { 'dogville.json': settings });
    await build(site);
    const { dogs } = readJson(site, 'dist', 'catalog.json');
    const hashes = dogs.flatMap(({ photos }) => photos.map(({ hash }) => hash));
    const published = listFiles(path.join(site, 'dist', 'photos')).map((name) => name.slice(0, 16));
    expect(new Set(published)).toEqual(new Set(hashes));
    return Object.fromEntries(dogs.map(({ id, photos }) => [id, photos.map(({ hash }) => hash)]));
  };

  test('keeps the latest adoptions whole, and of the others the cover under its old name', async () => {
    const all = await photosWith({});
    expect(Object.values(all).flat()).toHaveLength(8);
    const cover = (id: string) => all[id].slice(0, 1);
    expect(await photosWith({ adoptedInFull: 1 })).toEqual({
      ...all,
      cleo: cover('cleo'),
      dot: cover('dot'),
    });
    expect(listFiles(path.join(site, 'images'))).toHaveLength(9);

    writeFiles(site, { 'images/dot/0.jpg': DAMAGED });
    expect(await photosWith({ adoptedInFull: 0 })).toEqual({
      ada: all.ada,
      ben: cover('ben'),
      cleo: cover('cleo'),
      dot: cover('dot'),
    });
  });

  test('keeps a date that is in the name of a photo that is left out', async () => {
    const photos = ['a.svg', 'b 2021-03-14.svg'].map((name) => [
      `images/Adopted/rex/${name}`,
      picture(name),
    ]);
    const files = { ...Object.fromEntries(photos), 'dogville.json': { adoptedInFull: 0 } };
    const site = makeSite({ dogs: [], files });
    await build(site);
    const [rex] = readJson(site, 'dist', 'catalog.json').dogs;
    expect([rex.photos.length, rex.date]).toEqual([1, '2021-03-14']);
  });
});

test("a dog's new story rewrites no other dog's page", async () => {
  const site = makeSite({ dogs: ['ada', 'ben', 'cleo'], files: { 'public/form.txt': 'form' } });
  const dist = path.join(site, 'dist');
  const times = () =>
    new Map(listFiles(dist).map((name) => [name, fs.statSync(path.join(dist, name)).mtimeMs]));
  await build(site);
  const before = times();
  writeFiles(site, { 'images/dogs.csv': 'file,description\nben.svg,Likes sticks.\n' });
  await build(site);

  const written = [...times()].flatMap(([name, time]) => (before.get(name) === time ? [] : name));
  expect(written).toEqual(expect.arrayContaining(['index.html', 'serviceworker.js']));
  expect(written.filter((name) => /^(dogs\/|photos\/|404|app|form)/.test(name))).toEqual([
    'dogs/ben/index.html',
  ]);
});

test('a build that keeps pages from the last gives the same bytes as a first build', async () => {
  const site = makeSite({ dogs: ['ada', 'ben', 'cleo', 'dot', 'eve'] });
  const sheet = (...rows: string[]) => ({
    'images/dogs.csv': ['file,name,status,bonded with', 'ada.svg,Ada,,eve.svg', ...rows].join('\n'),
  });
  const contentsOf = (folder: string) =>
    listFiles(path.join(site, folder)).map((name) => [
      name,
      hashOf(fs.readFileSync(path.join(site, folder, name))),
    ]);
  const edits = [
    sheet(),
    // A partner's name and a hidden neighbour show on other dogs' pages.
    sheet('eve.svg,Evie,,', 'cleo.svg,Cleo,hidden,'),
    { 'dogville.json': { url: 'https://dogs.example.org/' } },
  ];
  for (const [index, edit] of edits.entries()) {
    writeFiles(site, edit);
    await until(() => expect(fingerprint([site]).isSettled).toBe(true));
    await build(site);
    expect(readText(site, '.dogville/drawn-pages')).toContain('"pages":[[');
    if (index === 0) continue;
    const kept = contentsOf('dist');
    const first = makeSite({ dogs: [] });
    fs.cpSync(site, first, {
      recursive: true,
      filter: (file) => !/(dist|spare|drawn-pages)$/.test(file),
    });
    await build(first, '--out', path.join(site, `first-${index}`));
    expect(kept).toEqual(contentsOf(`first-${index}`));
  }
});

test('--max-skipped counts damaged photos and pictures, and not clips that lack ffmpeg', async () => {
  const site = makeSite({
    files: {
      'dogville.json': { video: true, editor: { repository: 'our-rescue/dogs' } },
      'images/rex.jpg': DAMAGED,
      'images/bella.mp4': '\0\0\0\x18ftypisom',
      'pages/about.md': '# About\n\n![Our van](van.jpg)\n',
      'pages/van.jpg': Buffer.concat([DAMAGED, DAMAGED]),
    },
  });
  const buildWith = (...flags: string[]) =>
    runCli(site, ['build', ...flags], { PATH: scratchFolder() });

  expect(await buildWith('--max-skipped', '1')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('2 files could not be read, starting with images/rex.jpg'),
  });
  expect(await buildWith('--max-skipped', '2')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('With more than 2, the build will fail'),
  });
  const { leftOut } = readJson(site, 'dist', 'edit', 'live.json');
  expect(Object.values(leftOut).sort()).toEqual(['needs-ffmpeg', 'unreadable', 'unreadable']);
  expect((await buildWith('--max-skipped', '5', '--strict')).code).toBe(1);
  expect((await buildWith('--max-skipped', 'some')).stderr).toContain('Give a whole number');
});

test('the cache goes where Netlify and Cloudflare keep it', () => {
  expect(cacheFolderOf('/site', {})).toBe('/site/.dogville/cache');
  expect(cacheFolderOf('/site', { NETLIFY: 'true' })).toBe('/site/node_modules/.cache/dogville');
  expect(cacheFolderOf('/site', { CF_PAGES: '1' })).toMatch(/\/\.npm\/dogville$/);
});

describe("the warning of a host's limit", () => {
  const warningsFor = (url: string, files: number, bytes: number, env = {}) => {
    const site = loadSite(makeSite({ files: { 'dogville.json': { url } } }));
    const sizes = Object.fromEntries(Array.from({ length: files }, (_, n) => [`${n}.mp4`, bytes]));
    return hostLimitWarnings(site, sizes, env).join();
  };

  test('starts past three quarters of it', () => {
    expect(warningsFor('https://dogs.pages.dev/', 15_000, 1)).toBe('');
    expect(warningsFor('https://dogs.pages.dev/', 15_001, 1)).toMatch(
      /15,001 files, and Cloudflare.*20,000.*adoptedInFull/,
    );
  });

  test('is that of the host in use', () => {
    expect(warningsFor('https://example.org/', 1, 20e6)).toBe('');
    expect(warningsFor('https://example.org/', 1, 20e6, { CF_PAGES: '1' })).toMatch(/^0\.mp4 is/);
    expect(warningsFor('https://example.org/', 1, 1.6e9)).toContain('Firebase');
    expect(warningsFor('https://us.github.io/dogs/', 1, 800e6)).toContain('GitHub Pages');
  });
});
