import fs from 'node:fs';
import path from 'node:path';
import { fingerprint } from '../../../src/site/fingerprint';
import { buildInputs, openLastBuild } from '../../../src/site/lastBuild';
import { build, repository, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

const SAID = { notes: ['A note.'], summary: 'Built.' };

const settled = (site: string) =>
  until(() => expect(fingerprint([site, ...buildInputs(site)]).isSettled).toBe(true));
const open = (site: string, request = {}) => openLastBuild(site, request, Date.now());

async function keptSite(files = {}) {
  const site = makeSite({
    files: { 'dist/index.html': 'one', '.dogville/cache/photos/a': 'a', ...files },
  });
  writeFiles(site, { 'elsewhere/styles.css': 'a{}', 'styles.css': null });
  fs.symlinkSync('elsewhere/styles.css', path.join(site, 'styles.css'));
  await settled(site);
  open(site).keep(SAID);
  expect(open(site).said).toMatchObject(SAID);
  return site;
}

describe('what the last build said', () => {
  afterEach(() => jest.restoreAllMocks());

  it.each<[string, Record<string, unknown>]>([
    ['a photo is added in a folder', { 'images/Rex/1.svg': picture('rex') }],
    ['a photo is removed', { 'images/max.svg': null }],
    ['a setting changes', { 'dogville.json': { news: true } }],
    ["a file takes the place of the package's", { 'firebase.json': { hosting: {} } }],
    ['the file behind a link changes', { 'elsewhere/styles.css': 'b{}' }],
    ['a page is added', { 'pages/about.md': '# About' }],
    ['public/ appears', { 'public/a.txt': 'a' }],
    ['a built file is overwritten', { 'dist/index.html': 'two' }],
    ['dist/ gains a stranger', { 'dist/notes.txt': 'mine' }],
    ['dist/ is removed', { dist: null }],
    ['the cache is removed', { '.dogville/cache': null }],
    ['its own record is damaged', { '.dogville/last-build': '{' }],
  ])('no longer holds once %s', async (_, files) => {
    const site = await keptSite();
    writeFiles(site, files);
    expect(open(site).said).toBeUndefined();
  });

  it("no longer holds after an edit that keeps a file's size and time", async () => {
    const site = await keptSite({ 'images/dogs.csv': 'name\nBella\n' });
    const sheet = path.join(site, 'images/dogs.csv');
    fs.utimesSync(sheet, 1000, 1000);
    await settled(site);
    open(site).keep(SAID);
    fs.writeFileSync(sheet, 'name\nDella\n');
    fs.utimesSync(sheet, 1000, 1000);
    expect(open(site).said).toBeUndefined();
  });

  it('holds only for the same flags, and for a day', async () => {
    const site = await keptSite();
    for (const request of [{ strict: true }, { outFolder: 'out' }, { imagesFolder: 'elsewhere' }])
      expect(open(site, request).said).toBeUndefined();
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 25 * 60 * 60 * 1000);
    expect(open(site).said).toBeUndefined();
  });

  it('is not kept if a file changes during the build, or just as it starts', async () => {
    const site = await keptSite();
    const during = open(site);
    writeFiles(site, { 'images/rex.svg': picture('rex') });
    during.keep(SAID);
    expect(open(site).said).toBeUndefined();

    openLastBuild(site, {}, fs.statSync(path.join(site, 'images/rex.svg')).ctimeMs).keep(SAID);
    expect(open(site).said).toBeUndefined();
  });
});

describe('dogville build', () => {
  it('reads only what it watches, leaves an unchanged site alone, and builds a changed one', async () => {
    const site = makeSite({
      files: {
        'dogville.json': {
          url: 'https://dogs.example/',
          editor: { repository: 'a/b' },
          news: true,
        },
        'images/dogs.csv': 'name,description\nBella,Loves the sea.\n',
        'pages/about.md': '# About\n\n![Max](images/max.svg)',
        'public/a.txt': 'a',
      },
    });
    await settled(site);
    const log = path.join(scratchFolder(), 'used.json');
    const preload = JSON.stringify(path.join(repository, 'test/support/logFileUse.js'));
    const env = { NODE_OPTIONS: `--require ${preload}`, FILE_USE_LOG: log };
    const first = await runCli(site, ['build'], env);
    expect(first).toMatchObject({ code: 0, stderr: expect.not.stringContaining('Warning') });

    const used: string[] = readJson(log);
    const known = [
      ...buildInputs(site),
      ...['dist', '.dogville'].map((name) => path.join(site, name)),
      ...['bin', 'node_modules', 'test'].map((name) => path.join(repository, name)),
    ];
    const isKnown = (file: string) =>
      known.some((place) => `${file}${path.sep}`.startsWith(place + path.sep));
    const isDraft = (file: string) => file === site || file.startsWith(path.join(site, '.dist-'));
    const isOurs = (file: string) => [site, repository].some((root) => file.startsWith(root));
    expect(used).toContain(path.join(site, 'pages/about.md'));
    expect(used.filter((file) => isOurs(file) && !isKnown(file) && !isDraft(file))).toEqual([]);

    const built = fingerprint([path.join(site, 'dist')]).hash;
    const second = await build(site);
    expect(fingerprint([path.join(site, 'dist')]).hash).toBe(built);
    expect(second).toEqual({ ...first, stdout: first.stdout.replace('2 encoded', '0 encoded') });

    writeFiles(site, { 'images/dogs.csv': 'name,description\nBella,Loves the sun.\n' });
    await build(site);
    expect(readText(site, 'dist/dogs/bella/index.html')).toContain('Loves the sun.');
  });

  it('looks again at whatever it warned of', async () => {
    const site = makeSite({ files: { 'images/notes.txt': 'Not a photo.' } });
    await settled(site);
    expect((await build(site)).stderr).toContain('notes.txt was left out');
    expect((await build(site)).stderr).toContain('notes.txt was left out');
  });
});
