import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { complaintsOf, seeTiles } from '../../support/browser/browsePage';
import { build, repository, serve } from '../../support/cli';
import { makeSite, picture, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';
import type { Edition } from '../../support/worker/editions';
import {
  afterTest,
  newVisitor,
  returningVisitor,
  seeHeading,
  settled,
  storedPaths,
} from '../../support/worker/visitor';

const event = (title: string, starts: string) =>
  `---\ntitle: ${title}\nstarts: ${starts}\nwhere: The mill\ndogs: [bella]\n---\nCome along.`;
const oldPosts = Array.from({ length: 12 }, (_, index) => [
  `posts/2025-01-${index + 10}-old.md`,
  `# Old ${index + 10}\n\n${index === 0 ? '![A stall](stall.svg)' : 'Text.'}`,
]);
const shipped = (name: string) => [name, fs.readFileSync(path.join(repository, name))];

async function editionOf(more: Record<string, unknown> = {}) {
  const site = makeSite({
    files: {
      ...Object.fromEntries([...oldPosts, shipped('firebase.json')]),
      'styles.css': '',
      'images/dogs.csv': 'name,breed\nBella,Beagle\nMax,Pug\n',
      'pages/hero.svg': picture('hero', 400, 200),
      'pages/index.md':
        '![Our pack](hero.svg)\n\n# Hello\n\nCome in.\n\n[Meet them](/dogs/) [Events](/events/)\n\n## Soon\n\n::events{count=1}\n\n## A roof\n\n::goal{raised=1 of=3}\n\n## Waiting\n\n::dogs\n\n::news',
      'posts/stall.svg': picture('stall'),
      'posts/2026-01-01-fête.md': event('Fair', '2090-05-06 11:00'),
      'posts/2026-01-02-walk.md': event('Walk', '2090-06-01'),
    },
  });
  writeFiles(site, more);
  await build(site);
  const folder = path.join(site, 'dist');
  const id = /"release":"(\w+)"/.exec(readText(folder, 'index.html'))![1];
  return { site, folder, id } as Edition & { site: string };
}

let edition: Awaited<ReturnType<typeof editionOf>>;
beforeAll(async () => void (edition = await editionOf()));

const follow = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true }).click();
const seePicture = (page: Page, name: string, width: number) =>
  until(async () => {
    const photo = page.getByRole('img', { name });
    const found = await photo.evaluate(async ({ currentSrc }: HTMLImageElement) => {
      const alone = Object.assign(new Image(), { src: currentSrc });
      return alone.decode().then(() => alone.naturalWidth);
    });
    expect(found).toBe(width);
  });

test('offline, a visitor goes from the front page to an event, its calendar and one of its dogs', async () => {
  const { host, page } = await returningVisitor(edition);
  host.goDown();
  await page.goto(`${host.url}?fbclid=abc&ref=flyer`);
  await seePicture(page, 'Our pack', 400);
  await follow(page, 'Fair');
  await seeHeading(page, 'Who you can meet');
  const download = page.waitForEvent('download');
  await follow(page, 'Add to calendar');
  expect(fs.readFileSync(await (await download).path(), 'utf8')).toContain(
    'DTSTART:20900506T110000',
  );
  await follow(page, 'Bella');
  await page.getByRole('heading', { name: 'Bella', level: 2 }).waitFor();
  await follow(page, 'Back to the dogs');
  await seeTiles(page, ['Bella', 'Max']);
  expect(page.url()).toBe(`${host.url}dogs/`);

  await page.goto(`${host.url}?Breed=Pug`);
  await seeTiles(page, ['Max']);
  await page.getByRole('link', { name: 'Test Kennel' }).click();
  await seeHeading(page, 'Hello');
});

test('under the real policy, old addresses lead to the same dogs, and Back is not trapped', async () => {
  const server = await serve(edition.site);
  afterTest(() => server.stop());
  const { page } = await newVisitor(edition, {}, { serviceWorkers: 'block' });
  const complaints = complaintsOf(page);
  await page.goto(`${server.url}news/2026-01-02-walk/`);
  await page.goto(`${server.url}?q=beagle`, { waitUntil: 'commit' });
  await page.waitForURL(`${server.url}dogs/?q=beagle`);
  await seeTiles(page, ['Bella']);
  await page.goBack();
  await seeHeading(page, 'Walk');
  await page.goto(`${server.url}?view=favourites`, { waitUntil: 'commit' });
  await seeHeading(page, 'Your favourites');
  expect(complaints.filter((text) => /Policy|Error:/.test(text))).toEqual([]);
  const calendar = await fetch(`${server.url}events.ics`);
  expect(calendar.headers.get('content-type')).toContain('text/calendar');
});

test.each([
  ['2090-05-06T23:59:00-10:00', ['Fair'], ['Fair', 'Walk']],
  ['2090-05-07T00:01:00-10:00', ['Walk'], ['Walk']],
  ['2090-06-02T00:01:00-10:00', [], []],
])(
  'at %s in Honolulu, the events that are over have left, with no shift',
  async (now, next, all) => {
    const device = { timezoneId: 'Pacific/Honolulu', serviceWorkers: 'block' } as const;
    const { host, page } = await newVisitor(edition, {}, device);
    await page.addInitScript(`{
    const RealDate = Date;
    Date = class extends RealDate { constructor(...given) { super(...(given.length ? given : ['${now}'])); } };
    window.shifts = [];
    new PerformanceObserver((list) => shifts.push(...list.getEntries().map(({ value }) => value))).observe({ type: 'layout-shift', buffered: true });
  }`);
    for (const [address, titles] of [
      ['', next],
      ['events/', all],
    ] as const) {
      await page.goto(host.url + address);
      expect(await page.locator('.events h3:visible').allTextContents()).toEqual(titles);
      expect(await page.getByText('No events are planned').isVisible()).toBe(titles.length === 0);
      await page.evaluate(
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
      );
      expect(await page.evaluate('shifts')).toEqual([]);
    }
    await page.goto(`${host.url}news/2026-01-02-walk/`);
    expect(await page.getByText('This event has ended.').isVisible()).toBe(all.length === 0);
  },
);

test('an older post is stored once it is read, and is gone after the deploy that removes it', async () => {
  const { host, page } = await returningVisitor(edition);
  const [read, unread] = [10, 11].map((day) => `${host.url}news/2025-01-${day}-old/`);
  await page.goto(read);
  await seePicture(page, 'A stall', 96);
  await until(async () => expect(await storedPaths(page, 'pages-')).toHaveLength(1));
  host.goDown();
  await page.goto(unread);
  await seeHeading(page, 'This page needs a connection');
  await page.goto(read);
  await seePicture(page, 'A stall', 96);

  const later = await editionOf({ 'posts/2025-01-10-old.md': null });
  host.comeBack();
  host.deploy(later.folder);
  await page.goto(host.url);
  await settled(page, later);
  await page.goto(read);
  await seeHeading(page, 'Page not found');
});

test.each(['light', 'dark'] as const)(
  'axe finds nothing, and nothing overflows a phone, in %s',
  async (colorScheme) => {
    const device = {
      colorScheme,
      viewport: { width: 320, height: 640 },
      serviceWorkers: 'block',
    } as const;
    const { host, page } = await newVisitor(edition, {}, device);
    for (const address of [
      '',
      'events/',
      'news/',
      'news/2026-01-02-walk/',
      'news/2025-01-10-old/',
    ]) {
      await page.goto(host.url + address);
      await page.addScriptTag({ path: require.resolve('axe-core') });
      const found = await page.evaluate(
        'axe.run().then(({ violations }) => violations.map(({ id }) => id))',
      );
      const width = await page.evaluate('document.documentElement.scrollWidth');
      expect({ address, found, width }).toEqual({ address, found: [], width: 320 });
    }
  },
);
