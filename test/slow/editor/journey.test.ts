import { randomBytes } from 'node:crypto';
import type { Browser, Page } from 'playwright-core';
import sharp from 'sharp';
import { launchChromium, launchProfile } from '../../support/browser/chromium';
import { build, serve } from '../../support/cli';
import { gitSite } from '../../support/editor/gitSite';
import * as volunteer from '../../support/editorPage/volunteer';
import { picture, readJson, readText } from '../../support/site';
import { until } from '../../support/until';

const { cameraPhoto, deployedKennel, follow, KENNEL, openPhone, press, SHEET } = volunteer;
const THEIR_COMMIT = { 'images/dogs.csv': SHEET.replace('Max,Available', 'Max,Adopted') };

let browser: Browser;
let photos: Awaited<ReturnType<typeof cameraPhoto>>[];
const stops: (() => Promise<unknown>)[] = [];

beforeAll(async () => {
  browser = await launchChromium();
  photos = await Promise.all([1, 2, 3, 4, 5].map(cameraPhoto));
});
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));
afterAll(() => browser.close());

/** What the page throws, or has refused by its policy. A request that fails offline is no fault. */
function faultsOf(page: Page) {
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('console', (message) => /Policy/.test(message.text()) && faults.push(message.text()));
  return faults;
}

async function addPipOffline(page: Page) {
  await page.getByRole('link', { name: 'Bella' }).waitFor();
  await volunteer.editorStored(page);
  await page.context().setOffline(true);
  await page.reload();
  await follow(page, 'Add a dog');
  await page.getByLabel('Name').fill('Pip');
  await page.getByLabel('Add photos').setInputFiles(photos);
  await page.getByLabel('Status').selectOption('Pending');
  await press(page, 'Save');
  await page.getByText('Added Pip').waitFor({ timeout: 60_000 });
  await page.reload();
  await page.getByText('Added Pip').waitFor();
}

async function expectBothChanges(folder: string) {
  const { dogs } = readJson(folder, 'dist/catalog.json');
  expect(dogs.map(({ name, state, photos }) => [name, state, photos.length]).sort()).toEqual([
    ['Bella', undefined, 1],
    ['Max', 'adopted', 1],
    ['Pip', 'pending', 5],
  ]);
  expect(readText(folder, 'images/dogs.csv')).toContain('Ann of 3 Elm Road');
  await volunteer.expectShrunkPhotos(folder, 'pip', 5);
}

test('on GitHub, a dog that was added offline and someone else’s commit both reach the site', async () => {
  const site = await deployedKennel();
  stops.push(site.stop);
  const page = await openPhone(browser);
  const faults = faultsOf(page);
  const withToken = new Set<string>();
  page.context().on('request', (request) => {
    const sent = JSON.stringify([
      request.url().split('#')[0],
      request.headers(),
      request.postData(),
    ]);
    if (sent.includes(site.gitHub.token)) withToken.add(new URL(request.url()).origin);
  });

  const response = await page.goto(site.signInLink);
  expect(response!.headers()['content-security-policy']).toContain("default-src 'none'");
  await addPipOffline(page);
  await site.gitHub.commit(THEIR_COMMIT);
  const before = await site.gitHub.log();
  await page.context().setOffline(false);
  await press(page, 'Publish');
  await page.getByText('The site is being updated').waitFor();
  expect(await site.gitHub.log()).toEqual(['Add Pip', ...before]);

  await site.deploy();
  await expectBothChanges(site.folder);
  await page.getByText('Your changes are live.').waitFor({ timeout: 45_000 });
  expect([...withToken]).toEqual([new URL(site.gitHub.api).origin]);
  const cached = await page.evaluate(async () => {
    const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(opened.map((cache) => cache.keys())))
      .flat()
      .map(({ url }) => new URL(url).origin);
  });
  expect(new Set(cached)).toEqual(new Set([new URL(site.url).origin]));
  expect(faults).toEqual([]);
  await page.context().close();
}, 180_000);

test('in a folder, a dog that was added offline and someone else’s commit both reach the remote', async () => {
  const folder = volunteer.makeKennel(KENNEL);
  const git = gitSite(folder);
  const server = await serve(folder);
  stops.push(server.stop);
  const page = await openPhone(browser);
  const faults = faultsOf(page);

  await page.goto(`${server.url}edit/`);
  await addPipOffline(page);
  git.commit(THEIR_COMMIT);
  const before = git.log();
  await page.context().setOffline(false);
  await press(page, 'Publish');
  await page.getByText(/^Published/).waitFor({ timeout: 60_000 });
  expect(git.log()).toEqual(['Add Pip', ...before]);

  await follow(page, 'Bella');
  await page.getByLabel('Breed').fill('Boxer');
  await press(page, 'Save');
  await page.getByText('Changed Bella: Breed').waitFor();
  expect(readText(folder, 'images/dogs.csv')).toContain('Boxer');
  await press(page, 'Undo');
  await until(() => expect(readText(folder, 'images/dogs.csv')).not.toContain('Boxer'));
  await page.context().close();
  await server.stop();

  const copy = git.checkOut();
  await build(copy, '--strict');
  await expectBothChanges(copy);
  expect(faults).toEqual([]);
}, 180_000);

test('it can be installed, refuses photos that are cut off, and tells of a full disk at once', async () => {
  const site = await deployedKennel();
  const profile = await launchProfile({ hasTouch: true });
  stops.push(site.stop, () => profile.close());
  const page = await profile.newPage();
  const devTools = await profile.newCDPSession(page);
  // From the start, since Chromium remembers for a while how much room there was.
  await devTools.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(site.url).origin,
    quotaSize: 2_500_000,
  });
  await page.goto(site.signInLink);
  await volunteer.editorStored(page);
  expect(await devTools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });

  await follow(page, 'Bella');
  const [first] = photos;
  await page.getByLabel('Add photos').setInputFiles([
    { ...first, name: 'half.jpg', buffer: first.buffer.subarray(0, first.buffer.length / 2) },
    { ...first, name: 'notes.jpg', buffer: Buffer.from('Only words.') },
  ]);
  await page.getByText('notes.jpg is not a picture').waitFor();
  expect(await page.locator('.photo-news').innerText()).toContain('half.jpg is cut off');

  const raw = { width: 2400, height: 2400, channels: 3 } as const;
  const buffer = await sharp(randomBytes(2400 * 2400 * 3), { raw })
    .jpeg({ quality: 90 })
    .toBuffer();
  await page.getByLabel('Add photos').setInputFiles({ ...first, name: 'noise.jpg', buffer });
  await page.getByText('noise.jpg was not added. This device is out of space').waitFor();
  expect(await page.locator('.thumbnails li').count()).toBe(1);
}, 120_000);

test('with 2,000 dogs, opening it costs a handful of requests and no original', async () => {
  const site = await deployedKennel();
  stops.push(site.stop);
  const names = Array.from({ length: 2000 }, (_, index) => `Pup ${index}x`);
  await site.gitHub.commit({
    'images/dogs.csv': SHEET + names.map((name) => `${name},Available,Collie,,\n`).join(''),
    ...Object.fromEntries(names.map((name) => [`images/${name}.svg`, picture(name)])),
  });
  const page = await openPhone(browser);
  await page.goto(site.signInLink);
  await page.getByLabel('Search dogs').fill('1999x');
  await page.getByRole('link', { name: 'Pup 1999x' }).waitFor();
  const blobs = () => site.gitHub.requests.filter(({ path }) => path.startsWith('git/blobs'));
  // The sheet and the one page.
  expect(blobs()).toHaveLength(2);
  expect(site.gitHub.requests.length).toBeLessThanOrEqual(6);

  await follow(page, 'Pup 1999x');
  await page.locator('.thumbnails img[src^="blob:"]').waitFor();
  expect(blobs()).toHaveLength(3);
  await page.context().close();
}, 120_000);

test('it does not run in a frame, even on a host that sends no headers', async () => {
  const site = await deployedKennel();
  stops.push(site.stop);
  const page = await openPhone(browser, { serviceWorkers: 'block' });
  const answer = (body: string) => ({ contentType: 'text/html', body });
  await page.route(`${site.url}edit/`, (route) =>
    route.fulfill(answer(readText(site.folder, 'dist/edit/index.html'))),
  );
  await page.route(`${site.url}framing`, (route) =>
    route.fulfill(answer(`<iframe src="${site.signInLink}"></iframe>`)),
  );
  await page.goto(`${site.url}framing`);
  await page.frameLocator('iframe').getByText('It does not run inside another page').waitFor();
  expect(site.gitHub.requests).toEqual([]);
  await page.context().close();
});
