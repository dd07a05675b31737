import { buildEdition, whole } from '../../support/worker/editions';
import type { Edition } from '../../support/worker/editions';
import { answers } from '../../support/worker/switchableHost';
import { inDialog, largePhotos, press, saveAll } from '../../support/worker/saveAllSheet';
import { until } from '../../support/until';
import {
  attemptUpdate,
  cacheNames,
  editionsOf,
  evictCaches,
  photoPath,
  returningVisitor,
  seeHeading,
  settled,
  visitorWithProfile,
} from '../../support/worker/visitor';

const dogs = ['ada', 'bella', 'coco', 'dot'];
let a: Edition, b: Edition;
beforeAll(async () => {
  a = await buildEdition('a', { dogs });
  b = await buildEdition('b', { dogs: [...dogs, 'newcomer'] });
});

test('it gives the size, saves everything beyond any limit, follows a deploy and can be removed', async () => {
  const { host, page } = await returningVisitor(a, { limits: { viewedBytes: 0 } });
  await page.evaluate('navigator.storage.persist = async () => (window.askedToPersist = true), 0');
  await saveAll(page);
  await inDialog(page, /Everything is saved/);
  expect(await largePhotos(page)).toHaveLength(4);
  expect(await page.evaluate('window.askedToPersist')).toBe(true);

  host.deploy(b.folder);
  await page.reload();
  await settled(page, b);
  expect(await largePhotos(page)).toContain(photoPath(b, 'newcomer', 'large.avif'));

  host.forgetRequests();
  await page.goto(`${host.url}dogs/newcomer/`);
  await seeHeading(page, 'Newcomer');
  await page
    .getByRole('img', { name: /Newcomer/ })
    .evaluate((image: HTMLImageElement) => image.decode());
  expect(host.requests.filter((path) => path !== '/serviceworker.js')).toEqual([]);

  await press(page, 'Save all for offline');
  await press(page, 'Remove saved photos');
  await until(async () => expect(await largePhotos(page)).toEqual([]));
});

test('it shows progress, and Cancel stops it while a photo hangs', async () => {
  const { host, page } = await returningVisitor(a, { limits: { stallSeconds: 600 } });
  host.override(new RegExp(photoPath(a, 'dot', 'large')), answers.hang);
  await saveAll(page);
  await until(async () => expect(await largePhotos(page)).toHaveLength(3));
  await inDialog(page, /Saving/);
  const fraction = await page
    .getByRole('progressbar')
    .evaluate((bar: HTMLProgressElement) => bar.value);
  expect(fraction).toBeGreaterThan(0);
  expect(fraction).toBeLessThan(1);
  await press(page, 'Cancel');
  await until(async () => expect(await largePhotos(page)).toEqual([]));
  await inDialog(page, /It takes/);
});

test('it does not claim a photo that is missing, and carries on at the next visit', async () => {
  const { host, page } = await returningVisitor(a);
  host.override(new RegExp(photoPath(a, 'ada', 'large')), answers.status(404));
  await saveAll(page);
  await inDialog(page, /The rest follows/);
  await until(async () => expect(await largePhotos(page)).toHaveLength(3));
  host.clearOverrides();
  host.forgetRequests();
  await page.reload();
  await settled(page, a);
  expect(await largePhotos(page)).toHaveLength(4);
  expect(new Set(host.requests.filter((path) => path.includes('photos')))).toEqual(
    new Set([photoPath(a, 'ada', 'large.avif')]),
  );
});

test('Background Sync finishes the job in a fresh worker, with no page open', async () => {
  const { host, page, devtools, origin } = await visitorWithProfile(a);
  let registrationId = '';
  devtools.on(
    'ServiceWorker.workerRegistrationUpdated',
    ({ registrations }) => (registrationId = registrations[0]?.registrationId ?? registrationId),
  );
  await devtools.send('ServiceWorker.enable');
  await page.goto(host.url);
  await settled(page, a);
  host.goDown();
  await saveAll(page);
  await inDialog(page, /The rest follows/);
  expect(
    await page.evaluate('navigator.serviceWorker.ready.then(({ sync }) => sync.getTags())'),
  ).toEqual(['save-photos']);
  await page.goto('about:blank');
  await devtools.send('ServiceWorker.stopAllWorkers');

  host.comeBack();
  await devtools.send('ServiceWorker.dispatchSyncEvent', {
    origin,
    registrationId,
    tag: 'save-photos',
    lastChance: false,
  });
  await page.goto(`${host.url}robots.txt`);
  await until(async () => expect(await largePhotos(page)).toHaveLength(4));
});

test('a full disk gets a clear message, a working site and still the next deploy', async () => {
  const { host, page, devtools, origin } = await visitorWithProfile(a);
  await page.goto(host.url);
  await settled(page, a);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await saveAll(page);
  await inDialog(page, /out of space/);

  host.deploy(b.folder);
  await attemptUpdate(page);
  await settled(page, b, 'full');
  host.goDown();
  await page.goto(`${host.url}dogs/ada/`);
  await seeHeading(page, 'Ada');
  expect(await editionsOf(page)).toEqual(whole('a'));

  host.comeBack();
  await page.goto(host.url);
  expect(await editionsOf(page)).toEqual(whole('b'));
  await page.getByText(/out of space/).waitFor();

  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await page.reload();
  await settled(page, b);
  expect(await largePhotos(page)).toHaveLength(5);
});

test('after the browser evicts the caches, the next visit online fills them again', async () => {
  const { host, page } = await returningVisitor(a);
  await saveAll(page);
  await inDialog(page, /Everything is saved/);
  await evictCaches(page);
  expect(await cacheNames(page)).toEqual([]);
  await page.goto(host.url);
  await settled(page, a);
  host.goDown();
  await page.goto(`${host.url}dogs/dot/`);
  await seeHeading(page, 'Dot');
  expect(await largePhotos(page)).toHaveLength(4);
});

test.each(['/', '/app.js', '/parts/dogs.json'])(
  'a damaged copy of %s is never used, and is mended',
  async (path) => {
    const { host, page } = await returningVisitor(a);
    await page.evaluate(async (path) => {
      const cache = await caches.open(
        (await caches.keys()).find((name) => name.includes('release'))!,
      );
      const [key] = await cache.keys(path, { ignoreSearch: true });
      await cache.put(key, new Response('damaged'));
    }, path);
    await page.goto(host.url);
    expect(await editionsOf(page)).toEqual(whole('a'));
    await page.goto(host.url);
    await settled(page, a);
    host.goDown();
    await page.goto(host.url);
    expect(await editionsOf(page)).toEqual(whole('a'));
  },
);

test('when every call to storage fails, the network answers', async () => {
  const { host, context, page } = await returningVisitor(a);
  await context.serviceWorkers()[0]
    .evaluate(`for (const name of ['match', 'open', 'keys', 'delete']) {
    caches[name] = () => Promise.reject(new DOMException('Broken', 'UnknownError'));
  }`);
  host.forgetRequests();
  await page.goto(`${host.url}dogs/ada/`);
  await seeHeading(page, 'Ada');
  expect(host.requests).toContain('/dogs/ada/');
  expect(await editionsOf(page)).toEqual(whole('a'));
  expect(
    await page
      .getByRole('img', { name: /Ada/ })
      .evaluate((image: HTMLImageElement) => image.naturalWidth / image.naturalHeight),
  ).toBeCloseTo(4 / 3, 1);
});

test('it leaves out the adopted unless asked, or unless it was turned on before that choice', async () => {
  const files = { 'images/dogs.csv': 'file,description,status\nada,c,\nbella,,adopted\n' };
  const { page } = await returningVisitor(await buildEdition('c', { dogs, files }));
  const seeSaved = (count: number) =>
    until(async () => expect(await largePhotos(page)).toHaveLength(count));
  await saveAll(page);
  await inDialog(page, /Everything is saved/);
  await seeSaved(3);
  const withAdopted = page.getByRole('checkbox', { name: /found a home/ });
  await withAdopted.check();
  await seeSaved(4);
  await withAdopted.uncheck();
  await seeSaved(3);

  await page.evaluate(() => localStorage.removeItem('dogville:/:skip-adopted'));
  await page.reload();
  await seeSaved(4);
});
