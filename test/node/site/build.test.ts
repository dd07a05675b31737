import fs from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import { hashOf, listFiles } from '../../../src/site/files';
import { build, runCli, startCli } from '../../support/cli';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

const snapshot = (folder: string) =>
  Object.fromEntries(
    listFiles(folder).map((name) => [name, hashOf(fs.readFileSync(path.join(folder, name)))]),
  );

describe('a plain site', () => {
  let site: string, dist: string, first: Awaited<ReturnType<typeof build>>;
  beforeAll(async () => {
    site = makeSite({ files: { 'public/forms/adopt.txt': 'form', 'public/.DS_Store': 'x' } });
    dist = path.join(site, 'dist');
    first = await build(site);
  });

  test('gets its pages, catalog, scripts and public files, and a one-line summary', () => {
    expect(listFiles(dist)).toEqual(
      expect.arrayContaining([
        'index.html',
        'dogs/bella/index.html',
        'catalog.json',
        'app.js',
        'styles.css',
        'serviceworker.js',
        'offline.html',
        '400.html',
        '404.html',
        'robots.txt',
        'forms/adopt.txt',
      ]),
    );
    expect(listFiles(dist)).not.toContain('.DS_Store');
    expect(first.stdout).toMatch(
      /^Built 2 dogs with 2 photos \(2 encoded\) into dist: [\d.]+ MB\.\n$/,
    );
    expect(first.stderr).toBe('');
  });

  test('names its script, styles and catalog by their hashes', () => {
    const named = (name: string) => `/${name}?v=${snapshot(dist)[name]}`;
    const page = readText(dist, 'dogs/bella/index.html');
    for (const name of ['app.js', 'styles.css']) expect(page).toContain(named(name));
    for (const name of ['app.js', 'styles.css', 'parts/dogs.json'])
      expect(readText(dist, 'index.html')).toContain(named(name));

    const { newest } = readJson(dist, /"catalog":"(.*?)"/.exec(page)![1]!);
    expect(newest).toEqual({
      release: readJson(dist, '.dogville-build.json').release,
      catalog: named('parts/dogs.json'),
    });
  });

  test('has a complete manifest, whose icons are what it says', async () => {
    const manifest = readJson(dist, 'manifest.json');
    expect(manifest).toMatchObject({
      id: '/',
      start_url: '/',
      scope: '/',
      display: 'standalone',
      short_name: 'Test Kennel',
    });
    expect(manifest.icons.map(({ sizes, purpose }) => `${sizes} ${purpose}`)).toEqual([
      ...[128, 144, 152, 192, 512].map((size) => `${size}x${size} any`),
      '512x512 maskable',
    ]);
    for (const { src, sizes } of [
      ...manifest.icons,
      { src: '/icons/apple-touch-icon.png', sizes: '180x180' },
    ]) {
      const { width, height } = await sharp(path.join(dist, src)).metadata();
      expect(`${width}x${height}`).toBe(sizes);
    }
  });

  test('holds no development code, and no trace of news', () => {
    for (const name of ['app.js', 'index.html'])
      expect(readText(dist, name)).not.toMatch(/EventSource|__\/dogville|news/i);
    expect(readText(dist, 'serviceworker.js')).not.toMatch(/push"|notification/i);
  });

  test('builds again to the same bytes, encoding nothing', async () => {
    const before = snapshot(dist);
    // Otherwise the build would find nothing to do.
    writeFiles(site, { dist: null });
    expect((await build(site)).stdout).toContain('(0 encoded)');
    expect(snapshot(dist)).toEqual(before);
  });

  test('is left whole by a build that fails', async () => {
    const before = snapshot(dist);
    writeFiles(site, { 'images/broken.jpg': 'not a photo' });
    const { code, stderr } = await runCli(site, ['build', '--strict']);
    writeFiles(site, { 'images/broken.jpg': null });
    expect(code).toBe(1);
    expect(stderr).toContain('broken.jpg');
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(snapshot(dist)).toEqual(before);
  });

  test('is left whole by a build that is killed while writing, whose draft the next build removes', async () => {
    const before = snapshot(dist);
    const halt = path.join(makeSite(), 'halt.js');
    fs.writeFileSync(
      halt,
      `const fs = require('fs'), write = fs.writeFileSync;
       fs.writeFileSync = (file, ...rest) => /draft..dogville-build/.test(file) ? process.kill(process.pid, 'SIGKILL') : write(file, ...rest);`,
    );
    await runCli(site, ['build'], { NODE_OPTIONS: `--require ${JSON.stringify(halt)}` });
    const drafts = () => fs.readdirSync(site).filter((name) => name.endsWith('.draft'));
    expect(drafts()).toHaveLength(1);
    expect(snapshot(dist)).toEqual(before);
    await build(site);
    expect(drafts()).toEqual([]);
  });

  test.each([
    ['a folder of other files', 'icons', /holds icon\.svg/],
    ['the site itself', '.', /not from an earlier build/],
    ['a file', 'index.html', /it is a file/],
    ['a folder that it reads', 'images/out', /the build reads from/],
  ])('--out refuses %s', async (_, out, cause) => {
    const before = snapshot(site);
    expect(await runCli(site, ['build', '--out', out])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(cause),
    });
    expect(snapshot(site)).toEqual(before);
  });

  test('refuses to replace a build to which the owner added a file', async () => {
    await build(site, '--out', 'other');
    writeFiles(site, { 'other/dogs/notes.txt': 'mine' });
    expect(await runCli(site, ['build', '--out', 'other'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('dogs/notes.txt'),
    });
    expect(readText(site, 'other/dogs/notes.txt')).toBe('mine');
  });

  test('is served as it is by --no-build, and a busy port is named', async () => {
    const server = startCli(site, ['serve', '--no-build', '--port', '0']);
    try {
      const url = await until(() => new URL(/http\S+/.exec(server.output.stdout)![0]));
      expect(await (await fetch(url)).text()).toBe(readText(dist, 'index.html'));
      const second = await runCli(site, ['serve', '--port', url.port]);
      expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining(url.port) });
    } finally {
      server.child.kill();
      await server.done;
    }
  });
});

test('a folder with no photos builds a friendly page, with a warning', async () => {
  const site = makeSite({ dogs: [] });
  expect((await build(site)).stderr).toMatch(/^Warning: /);
  expect(readText(site, 'dist/index.html')).toContain('No dogs right now');
});

test('a public file may replace robots.txt, and nothing else of the build', async () => {
  const site = makeSite({ files: { 'public/robots.txt': 'mine' } });
  await build(site);
  expect(readText(site, 'dist/robots.txt')).toBe('mine');
  writeFiles(site, { 'public/ServiceWorker.js': '' });
  expect(await runCli(site, ['build'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('public/ServiceWorker.js'),
  });
});

test('screenshots get their size and shape, and retireWorker its warning', async () => {
  const site = makeSite({
    files: {
      'dogville.json': { url: 'https://example.org/rescue', retireWorker: true },
      'manifest.json': { name: 'Rescue', screenshots: [{ src: 'shots/on phone.png' }] },
      'public/shots/on phone.png': await sharp(Buffer.from(picture('shot', 360, 720)))
        .png()
        .toBuffer(),
    },
  });
  expect((await build(site)).stderr).toMatch(/retireWorker.*saved photos and notifications/);
  expect(readJson(site, 'dist/manifest.json')).toMatchObject({
    id: '/rescue/',
    screenshots: [
      {
        src: '/rescue/shots/on%20phone.png',
        sizes: '360x720',
        type: 'image/png',
        form_factor: 'narrow',
      },
    ],
  });
});

test.each([
  [['fetch']],
  [['build', '--fast']],
  [['serve', '--port', 'high']],
  [['build', '--out', '']],
  [[]],
])('wrong usage %j exits with 2', async (args) => {
  expect(await runCli(makeSite(), args)).toMatchObject({ code: 2, stdout: '' });
});
