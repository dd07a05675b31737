import { buildEdition, whole } from '../../support/worker/editions';
import type { Edition } from '../../support/worker/editions';
import { build } from '../../support/cli';
import { makeSite, writeFiles } from '../../support/site';
import { answers } from '../../support/worker/switchableHost';
import { until } from '../../support/until';
import {
  attemptUpdate,
  becomeVisible,
  cacheNames,
  editionsOf,
  newVisitor,
  photoPath,
  returningVisitor,
  seeHeading,
  settled,
  storedPaths,
} from '../../support/worker/visitor';

let a: Edition, b: Edition;
beforeAll(async () => {
  a = await buildEdition('a');
  b = await buildEdition('b', { dogs: ['bella', 'max', 'newcomer'] });
});

test.each(['no-cache', 'max-age=3600'])(
  'a deploy and a rollback each arrive by the second visit, under %s',
  async (cacheControl) => {
    const { host, page } = await returningVisitor(a, { cacheControl });
    for (const [before, after] of [
      [a, b],
      [b, a],
    ]) {
      host.deploy(after.folder);
      await page.goto(host.url);
      expect(await editionsOf(page)).toEqual(whole(before.edition));
      await settled(page, after);
      await page.goto(host.url);
      expect(await editionsOf(page)).toEqual(whole(after.edition));
      await settled(page, after);
    }
  },
);

test('an open tab keeps its own release, lazy parts too, and is offered the new one', async () => {
  const { host, context, page: oldTab } = await returningVisitor(a);
  await oldTab.evaluate('window.untouched = true');
  host.deploy(b.folder);
  const otherTab = await context.newPage();
  await otherTab.goto(host.url);
  await settled(otherTab, b);
  const newTab = await context.newPage();
  await newTab.goto(host.url);
  await settled(newTab, b);

  host.goDown();
  expect(await editionsOf(newTab)).toEqual(whole('b'));
  expect(await newTab.getByText('A new version is ready').count()).toBe(0);
  expect(await editionsOf(oldTab)).toEqual(whole('a'));
  expect(await oldTab.evaluate('window.untouched')).toBe(true);
  for (const tab of [oldTab, otherTab]) {
    await tab.getByText('A new version is ready').waitFor();
    await Promise.all([
      tab.waitForEvent('load'),
      tab.getByRole('button', { name: 'Reload' }).click(),
    ]);
    expect(await editionsOf(tab)).toEqual(whole('b'));
  }
});

test('a page that is shown again looks for an update, and a rollback takes the offer back', async () => {
  const { host, page } = await returningVisitor(a);
  host.deploy(b.folder);
  await becomeVisible(page);
  await page.getByText('A new version is ready').waitFor();
  host.deploy(a.folder);
  await becomeVisible(page);
  await page.getByText('A new version is ready').waitFor({ state: 'hidden' });
});

test('a deploy arrives although requests wake the old worker as it makes way', async () => {
  const { host, page } = await returningVisitor(a);
  for (const edition of [b, a]) {
    host.deploy(edition.folder);
    await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const newcomer = registration.installing!;
      await new Promise((resolve) => newcomer.addEventListener('statechange', resolve));
      for (let count = 0; count < 20; count++) await (await fetch('/manifest.json')).text();
    });
    await settled(page, edition);
  }
});

test('a link to a newer dog opens the new release, whole, and starts the update', async () => {
  const { host, page } = await returningVisitor(a, { cacheControl: 'max-age=3600' });
  // The browser now holds a 404 for the address, which must not outlast the deploy.
  expect((await page.goto(`${host.url}dogs/newcomer/`))?.status()).toBe(404);
  await attemptUpdate(page);
  host.deploy(b.folder);
  await page.goto(`${host.url}dogs/newcomer/`);
  await seeHeading(page, 'Newcomer');
  expect(await editionsOf(page)).toEqual(whole('b'));
  await settled(page, b);
  expect(await page.getByText('A new version is ready').count()).toBe(0);
});

test("a first visit to a dog's page keeps that release, and is offered the next", async () => {
  const { host, context, page } = await newVisitor(a);
  await page.goto(`${host.url}dogs/max/`);
  await settled(page, a);
  expect(await page.getByText('A new version is ready').count()).toBe(0);
  host.deploy(b.folder);
  await becomeVisible(page);
  await page.getByText('A new version is ready').waitFor();
  const newTab = await context.newPage();
  await newTab.goto(host.url);
  await settled(newTab, b);

  host.goDown();
  const chunk = page.waitForResponse(/parts\/dogs-/);
  await page.dispatchEvent('main', 'pointerdown');
  expect(await (await chunk).json()).toContainEqual(expect.objectContaining({ description: 'a' }));
  expect(await cacheNames(page)).toContain(`dogville:/:release:${a.id}`);
});

test("a newer dog's page is refused a stale script, and can still be read", async () => {
  const { host, page } = await returningVisitor(a);
  host.deploy(b.folder);
  host.override(/app\.js/, answers.from(a.folder));
  await page.goto(`${host.url}dogs/newcomer/`);
  await seeHeading(page, 'Newcomer');
  expect(await editionsOf(page)).toEqual({ ...whole('b'), script: null });
});

describe('a small change', () => {
  async function deployChange(change: Record<string, unknown>) {
    const site = makeSite();
    const edition = async (out: string) => {
      await build(site, '--out', out);
      const { release } = await import(`${site}/${out}/.dogville-build.json`);
      return { ...a, folder: `${site}/${out}`, id: release };
    };
    const before = await edition('before');
    writeFiles(site, change);
    return { ...(await returningVisitor(before)), after: await edition('after') };
  }

  test('costs only the changed file and the pages that name it', async () => {
    const { host, page, after } = await deployChange({ 'styles.css': 'body { color: teal }' });
    const photos = await storedPaths(page, 'saved');
    host.deploy(after.folder);
    host.forgetRequests();
    await becomeVisible(page);
    await settled(page, after);
    expect(new Set(host.requests)).toEqual(
      new Set(['/serviceworker.js', '/styles.css', '/', '/shell.html', '/offline.html', '/embed/']),
    );
    expect(await storedPaths(page, 'saved')).toEqual(expect.arrayContaining(photos));
  });

  test('of headers alone reaches the stored pages', async () => {
    const headers = [{ source: '**', headers: [{ key: 'X-Kennel', value: 'new' }] }];
    const { host, page, after } = await deployChange({
      'firebase.json': { hosting: { public: 'dist', headers } },
    });
    host.deploy(after.folder);
    host.headers['X-Kennel'] = 'new';
    await becomeVisible(page);
    await settled(page, after);
    host.goDown();
    expect((await page.goto(`${host.url}dogs/max/`))?.headers()['x-kennel']).toBe('new');
  });
});

test("retireWorker removes the worker and DogVille's caches, and no others", async () => {
  const retired = await buildEdition('retired', {
    files: { 'dogville.json': { retireWorker: true } },
  });
  const { host, page } = await returningVisitor(a);
  await page.evaluate(() => caches.open('a-neighbour').then(() => {}));
  host.deploy(retired.folder);
  await page.reload();
  await until(async () => expect(await cacheNames(page)).toEqual(['a-neighbour']));

  await page.reload();
  expect(await editionsOf(page)).toEqual(whole('retired'));
  expect(await page.evaluate('navigator.serviceWorker.getRegistrations()')).toEqual([]);
  expect(await cacheNames(page)).toEqual(['a-neighbour']);
});

test('a first install that fails leaves a working site, and the next visit installs', async () => {
  const { host, page } = await newVisitor(a);
  host.override(/offline\.html/, answers.status(500));
  await page.goto(host.url);
  await until(() => expect(host.requests).toContain('/offline.html'));
  await attemptUpdate(page);
  expect(await editionsOf(page)).toEqual(whole('a'));
  host.clearOverrides();
  await page.reload();
  await settled(page, a);
});

test("the worker understands the unnamed messages of 1.0.0's pages", async () => {
  const { context, page } = await returningVisitor(a);
  const send = (message: unknown) =>
    page.evaluate((message) => navigator.serviceWorker.controller!.postMessage(message), message);
  const wishes = { format: 1, avif: true, saveData: false, saveAll: false, favourites: ['max'] };
  await send({ wishes, shown: [] });
  await until(async () =>
    expect(await storedPaths(page, 'saved')).toContain(photoPath(a, 'max', 'large.avif')),
  );

  const [worker] = context.serviceWorkers();
  await worker.evaluate('self.skipWaiting = async () => (self.askedToTakeOver = true), 0');
  await send(null);
  await until(async () => expect(await worker.evaluate('self.askedToTakeOver')).toBe(true));
});
