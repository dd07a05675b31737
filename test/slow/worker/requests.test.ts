import type { Page } from 'playwright-core';
import { buildEdition, whole } from '../../support/worker/editions';
import type { Edition } from '../../support/worker/editions';
import type { Host } from '../../support/worker/switchableHost';
import { answers } from '../../support/worker/switchableHost';
import { until } from '../../support/until';
import {
  attemptUpdate,
  becomeVisible,
  cacheNames,
  editionsOf,
  newVisitor,
  returningVisitor,
  seeHeading,
  settled,
  storedPaths,
  visitorWithProfile,
} from '../../support/worker/visitor';

const routes = [
  { path: '/first', strategy: 'cache-first', maxEntries: 2 },
  { path: '/brief', strategy: 'cache-first', maxAgeSeconds: 1 },
  { path: '/fresh', strategy: 'network-first', timeoutSeconds: 1 },
  { path: '/stale', strategy: 'stale-while-revalidate' },
  { path: '/forms/live.txt', strategy: 'network-only' },
  { path: '/__', strategy: 'cache-first' },
  { path: '/.auth', strategy: 'cache-first' },
];

let site: Edition;
beforeAll(async () => {
  site = await buildEdition('a', {
    dogs: ['bella', 'Шарик', ...Array.from({ length: 48 }, (_, index) => `rover-${index}`)],
    files: {
      'dogville.json': { routes },
      'public/adoption form.pdf': '%PDF-1.4',
      'public/forms/hours.txt': 'nine to five',
      'public/forms/live.txt': 'live',
    },
  });
});

const fetchText = (page: Page, url: string, init = {}) =>
  page.evaluate(
    ([url, init]: any) =>
      fetch(url, init).then(
        (response) => response.text(),
        () => 'failed',
      ),
    [url, init],
  );

/** Answers "1", then "2", and so on, and the browser's own cache may not reuse any of them. */
function answerWithCount(host: Host, pattern: RegExp, cacheControl = 'no-cache') {
  let count = 0;
  host.override(pattern, (response) =>
    response.writeHead(200, { 'Cache-Control': cacheControl }).end(`${++count}`),
  );
}

const untilStored = (page: Page, path: string) =>
  until(async () => expect(await storedPaths(page, 'route')).toContain(path));

test('after one visit, with the server stopped, every page opens, visited or not', async () => {
  const { host, context, page } = await newVisitor(site);
  host.override(/index\.html$/, answers.redirect('/'));
  await page.goto(host.url);
  await settled(page, site);
  host.stop();
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');

  for (const address of ['', 'index.html', '?fbclid=x', 'index.html?utm_source=y']) {
    await page.goto(host.url + address);
    await seeHeading(page, 'Welcome to the kennel');
  }
  expect(await editionsOf(page)).toEqual(whole('a'));
  const tile = page.locator('main img').first();
  expect(
    await tile.evaluate((image: HTMLImageElement) =>
      createImageBitmap(image).then(({ width }) => width),
    ),
  ).toBe(72);
  await page.getByText('You are offline').waitFor();

  for (const address of ['dogs/rover-7/', 'dogs/rover-7', 'dogs/rover-7/index.html?utm_source=y']) {
    await page.goto(host.url + address);
    await seeHeading(page, /Rover.7/);
  }
  await page.goto(`${host.url}dogs/шарик/`);
  await seeHeading(page, 'Шарик');
  await page.goto(`${host.url}page/2/`);
  await page.getByRole('link', { name: site.catalog.dogs[49].name }).first().waitFor();

  for (const address of ['dogs/nobody/', 'page/3/', 'constructor', 'some/deep/address']) {
    await page.goto(host.url + address);
    await seeHeading(page, 'This page needs a connection');
  }
  await page.locator('main a[href="/"]').click();
  await seeHeading(page, 'Welcome to the kennel');
});

test('a search opens on the empty frame, so that the whole grid never shows first', async () => {
  const { host, page } = await returningVisitor(site);
  const holdsGrid = async (query: string) =>
    (await (await page.goto(host.url + query))!.text()).includes('Bella');
  expect(await holdsGrid('?utm_source=y&fbclid=x')).toBe(true);
  expect(await holdsGrid('?fbclid=x&q=rover')).toBe(false);
  await page.getByText('48 dogs found').waitFor();
});

test('the offline notice goes once the site answers again', async () => {
  const { host, page } = await returningVisitor(site);
  host.goDown();
  await becomeVisible(page);
  await page.getByText('You are offline').waitFor();
  host.comeBack();
  await becomeVisible(page);
  await page.getByText('You are offline').waitFor({ state: 'hidden' });
});

test('a return visit asks the host for nothing but a newer worker', async () => {
  const { host, page } = await returningVisitor(site);
  host.forgetRequests();
  await page.goto(host.url);
  await settled(page, site);
  expect(host.requests.filter((path) => path !== '/serviceworker.js')).toEqual([]);
});

test('what is stored loads in full while the network hangs', async () => {
  const { host, page } = await returningVisitor(site);
  host.override(/./, answers.hang);
  await page.goto(host.url);
  await page.goto(`${host.url}dogs/rover-7/`);
  await seeHeading(page, /Rover.7/);
  expect(await editionsOf(page)).toEqual(whole('a'));
  await page.getByRole('button', { name: 'Save all for offline' }).waitFor();
});

test("online, an unknown address is the host's 404 and a PDF is a PDF", async () => {
  // The headless shell shows no PDF.
  const { host, page } = await visitorWithProfile(site);
  await page.goto(host.url);
  await settled(page, site);
  for (const address of ['nothing-here', 'dogs/nobody/', 'page/3/']) {
    expect((await page.goto(host.url + address))?.status()).toBe(404);
  }
  const response = await page.goto(`${host.url}adoption form.pdf`);
  expect(response!.headers()['content-type']).toBe('application/pdf');
});

test('other methods, other origins, ranges, sign-in and private requests pass untouched', async () => {
  const { host, page } = await returningVisitor(site);
  const other = host.url.replace('127.0.0.1', 'localhost');
  const isAnsweredByWorker = async (url: string, init = {}) => {
    const address = new URL(url, host.url).href;
    const [response] = await Promise.all([
      page.waitForResponse(address),
      fetchText(page, url, init),
    ]);
    return response.fromServiceWorker();
  };
  answerWithCount(host, /^\/(first|__|\.auth|api)\//);
  expect(await isAnsweredByWorker('/first/post', { method: 'POST' })).toBe(false);
  expect(await isAnsweredByWorker('/first/range', { headers: { Range: 'bytes=0-1' } })).toBe(false);
  expect(
    await isAnsweredByWorker('/first/secret', { headers: { Authorization: 'Bearer x' } }),
  ).toBe(false);
  expect(await isAnsweredByWorker(`${other}first/other`, { mode: 'no-cors' })).toBe(false);
  expect(await isAnsweredByWorker('/__/auth/handler')).toBe(false);
  expect(await isAnsweredByWorker('/.auth/me')).toBe(false);
  expect(await isAnsweredByWorker('/api/anything')).toBe(false);
  expect(await isAnsweredByWorker('/first/plain')).toBe(true);
});

test('errors, opaque answers and private ones are not stored', async () => {
  const { host, page } = await returningVisitor(site);
  host.override(/^\/stale\/error/, answers.status(500));
  host.override(
    /^\/stale\/opaque/,
    answers.redirect(`${host.url.replace('127.0.0.1', 'localhost')}robots.txt`),
  );
  answerWithCount(host, /^\/stale\/private/, 'private, max-age=0');
  answerWithCount(host, /^\/stale\/no-store/, 'no-store');
  answerWithCount(host, /^\/stale\/plain/);
  for (const name of ['missing', 'error', 'opaque', 'private', 'no-store', 'plain']) {
    expect(await fetchText(page, `/stale/${name}`, { mode: 'no-cors' })).not.toBe('failed');
  }
  await untilStored(page, '/stale/plain');
  expect(await storedPaths(page, 'route')).toEqual(['/stale/plain']);
});

test('cache first keeps to its limits on entries and age', async () => {
  const { host, page } = await returningVisitor(site);
  answerWithCount(host, /^\/first\//);
  for (const name of ['a', 'b', 'c']) {
    await fetchText(page, `/first/${name}`);
    await untilStored(page, `/first/${name}`);
  }
  await until(async () =>
    expect(await storedPaths(page, 'route')).toEqual(['/first/b', '/first/c']),
  );
  expect(await fetchText(page, '/first/b')).toBe('2');
  expect(host.requests.filter((path) => path === '/first/b')).toHaveLength(1);

  answerWithCount(host, /^\/brief/);
  expect(await fetchText(page, '/brief')).toBe('1');
  await untilStored(page, '/brief');
  await until(async () => expect(await fetchText(page, '/brief')).toBe('2'));
});

test('network first falls back when the host is slow, failing or down', async () => {
  const { host, page } = await returningVisitor(site);
  answerWithCount(host, /^\/fresh/);
  expect(await fetchText(page, '/fresh')).toBe('1');
  await untilStored(page, '/fresh');
  expect(await fetchText(page, '/fresh')).toBe('2');
  await until(async () =>
    expect(await page.evaluate(async () => (await caches.match('/fresh'))?.text())).toBe('2'),
  );
  for (const answer of [answers.reset, answers.status(503), answers.hang]) {
    host.clearOverrides();
    host.override(/^\/fresh/, answer);
    expect(await fetchText(page, '/fresh', { cache: 'reload' })).toBe('2');
  }
});

test('by default, news is network first, archives cache first and public files stale while revalidating', async () => {
  const { host, page } = await returningVisitor(site);
  answerWithCount(host, /^\/api\/news/);
  answerWithCount(host, /^\/api\/archives/);
  const paths = ['/api/news', '/api/archives/2026-01', '/forms/hours.txt'];
  const fetchAll = () => Promise.all(paths.map((path) => fetchText(page, path)));
  expect(await fetchText(page, '/forms/live.txt')).toBe('live');
  expect(await fetchAll()).toEqual(['1', '1', 'nine to five']);
  for (const path of paths) await untilStored(page, path);

  host.override(/hours/, (response) => response.end('closed'));
  expect(await fetchAll()).toEqual(['2', '1', 'nine to five']);
  await until(async () => expect(await fetchText(page, '/forms/hours.txt')).toBe('closed'));
  host.goDown();
  expect(await fetchAll()).toEqual(['2', '1', 'closed']);
  expect(await fetchText(page, '/forms/live.txt')).toBe('failed');
});

test('a file that the host has removed is dropped', async () => {
  const { host, page } = await returningVisitor(site);
  await fetchText(page, '/forms/hours.txt');
  await untilStored(page, '/forms/hours.txt');
  host.override(/hours/, answers.status(404));
  await fetchText(page, '/forms/hours.txt');
  await until(async () => expect(await storedPaths(page, 'route')).toEqual([]));
});

test('a site under a sub-path and one at the root leave each other alone', async () => {
  const settings = (more = {}) => ({
    'dogville.json': { url: 'https://example.org/rescue/', ...more },
  });
  const inner = await buildEdition('inner', { dogs: ['rex'], files: settings() });
  const innerRetired = await buildEdition('gone', {
    dogs: ['rex'],
    files: settings({ retireWorker: true }),
  });
  const nextOuter = await buildEdition('b');
  const { host, page } = await returningVisitor(site);
  host.deploy(inner.folder, '/rescue/');
  await page.goto(`${host.url}rescue/`);
  await settled(page, inner);

  host.deploy(nextOuter.folder);
  await page.goto(host.url);
  await settled(page, nextOuter);
  await page.reload();
  await settled(page, nextOuter);
  host.goDown();
  await page.goto(`${host.url}rescue/dogs/rex/`);
  await seeHeading(page, 'Rex');
  expect(await editionsOf(page)).toEqual(whole('inner'));
  await attemptUpdate(page);

  host.comeBack();
  host.deploy(innerRetired.folder, '/rescue/');
  await page.reload();
  await until(async () => expect((await cacheNames(page)).join()).not.toContain('/rescue/'));
  host.goDown();
  await page.goto(host.url);
  expect(await editionsOf(page)).toEqual(whole('b'));
});
