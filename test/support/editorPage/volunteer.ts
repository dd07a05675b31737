// A site with an editor, and someone who uses it in Chromium on a phone's screen.
import fs from 'node:fs';
import path from 'node:path';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import sharp from 'sharp';
import { build, repository as packageFolder, serve } from '../cli';
import { startGitHub } from '../editor/gitHub';
import { makeSite, picture, readText } from '../site';
import { until } from '../until';

export const SHEET = `name,status,breed,tags,foster
Bella,Available,Beagle,calm,Ann of 3 Elm Road
Max,Available,Pug,playful,
Ghost,Draft,Husky,,
`;

export const KENNEL = {
  'images/dogs.csv': SHEET,
  'images/bella.svg': picture('bella', 600, 400),
  'images/max.svg': picture('max'),
  'images/ghost.svg': picture('ghost'),
  'pages/about.md': '# About us\n\nWe rescue dogs.\n',
};

/** The sample site's files that hold its name, icon and colour. */
export const SAMPLE_SETTINGS = Object.fromEntries(
  ['manifest.json', 'index.html', 'styles.css', 'icons/icon.svg'].map((name) => [
    name,
    readText(packageFolder, name),
  ]),
);

/** With the shipped frame and styles, which the editor's look comes from. */
export const makeKennel = (files: Record<string, unknown>) =>
  makeSite({ dogs: [], files: { 'index.html': null, 'styles.css': null, ...files } });

/** A repository on the emulator, and a build of it that is served as its host would. */
export async function deployedKennel(files: Record<string, string | Buffer> = KENNEL) {
  const gitHub = await startGitHub(files);
  const { repository, api } = gitHub;
  const folder = makeKennel({ ...files, 'dogville.json': { editor: { repository, api } } });
  await build(folder);
  const server = await serve(folder, ['--no-build']);
  return {
    gitHub,
    folder,
    url: server.url,
    signInLink: `${server.url}edit/#token=${gitHub.token}`,
    /** What the pipeline does. */
    async deploy() {
      fs.rmSync(path.join(folder, 'images'), { recursive: true });
      fs.cpSync(await gitHub.checkOut(), folder, { recursive: true });
      await build(folder, '--strict');
    },
    stop: () => server.stop(),
  };
}

/** 12 megapixels on their side, with a position. Upright, the top half is red. */
export async function cameraPhoto(seed: number) {
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"><rect width="400" height="300" fill="rgb(0,${seed * 20},255)"/><rect width="200" height="300" fill="red"/></svg>`;
  const buffer = await sharp(Buffer.from(drawing))
    .resize(4000, 3000, { kernel: 'nearest' })
    .withMetadata({ orientation: 6 })
    .withExifMerge({
      IFD0: { Make: 'Phone' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' },
    })
    .jpeg()
    .toBuffer();
  return { name: `IMG_000${seed}.jpg`, mimeType: 'image/jpeg', buffer };
}

/** The photos that were published for a dog are `count` of `cameraPhoto`, shrunk, upright and bare. */
export async function expectShrunkPhotos(folder: string, id: string, count: number) {
  const images = path.join(folder, 'images');
  const names = fs
    .readdirSync(images, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.toLowerCase().startsWith(id) && name.endsWith('.jpg'));
  expect(names).toHaveLength(count);
  for (const name of names) {
    const photo = sharp(path.join(images, name));
    const { width, height, exif, xmp } = await photo.metadata();
    expect({ width, height, exif, xmp }).toEqual({ width: 1800, height: 2400 });
    const topRight = await photo
      .extract({ left: 1700, top: 100, width: 1, height: 1 })
      .raw()
      .toBuffer();
    expect([...topRight].map((level) => level > 128)).toEqual([true, false, false]);
  }
}

export async function openPhone(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
    ...options,
  });
  return context.newPage();
}

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).last().tap();
export const follow = (page: Page, name: string) =>
  page.getByRole('link', { name, exact: true }).tap();

/** Waits until the list names each of these changes as waiting to be published. */
export async function seeWaiting(page: Page, ...changes: string[]) {
  for (const change of changes) await page.getByText(change).waitFor();
}

/** Opens the form that was left without Save. */
export const carryOnWith = (page: Page, title: string) => follow(page, `Carry on with ${title}`);

/** Publishes all that waits, to GitHub or from a folder, and waits until that is done. */
export async function publishAll(page: Page) {
  await press(page, 'Publish');
  await page.getByText(/^Published/).waitFor({ timeout: 60_000 });
}

export const editorStored = (page: Page) =>
  until(async () =>
    expect(await page.evaluate(() => navigator.serviceWorker.controller?.scriptURL)).toMatch(
      /\/edit\//,
    ),
  );
