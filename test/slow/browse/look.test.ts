// Judges the shipped index.html and styles.css, with names and stories that are far too long.
import { execFileSync } from 'node:child_process';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { complaintsOf, workerReady } from '../../support/browser/browsePage';
import { launchChromium } from '../../support/browser/chromium';
import { build, runCli, serve } from '../../support/cli';
import { makeSite, picture } from '../../support/site';
import { until } from '../../support/until';

const LONG = 'Sir Reginald Fluffington of Llanfairpwllgwyngyllgogerychwyrndrobwllllantysilio';
const MANY_TAGS = Array.from({ length: 60 }, (_, index) => `habit ${index}`).join(';');
const shipped = { 'index.html': null, 'styles.css': null };
const sheet = `file,name,description,tags,date,link,breed,age,status,born,size,good with kids,bonded with,video
bella,Bella,Loves the sea.,calm;good with cats,2026-03-14,adopt@example.org,Beagle,,Available,2025-09-14,Small,no,long,https://vimeo.com/1234
long,${LONG},${'A very long story. '.repeat(300)},${LONG},2026-03-01,adopt@example.org,${LONG},9 years,Reserved,,Extra large,yes,,https://vimeo.com/1234
max,Max,,calm,,,Pug,,Adopted,,Medium,,,
busy,Busy,A story.,${MANY_TAGS},,adopt@example.org,${'Part poodle and '.repeat(60)}more,,,,,no,,
`;
const pups = Array.from({ length: 50 }, (_, index) => [`images/pup-${index}.svg`, picture('pup')]);

let browser: Browser;
let servers: Awaited<ReturnType<typeof serve>>[];
let full: string, lone: string, empty: string;

beforeAll(async () => {
  const files = {
    ...shipped,
    ...Object.fromEntries(pups),
    'images/bella/1.svg': picture('1', 1200, 800),
    'images/bella/2.svg': picture('2', 800, 1200),
    'images/long.svg': picture('long', 600, 1800),
    'images/dogs.csv': sheet,
    'dogville.json': {
      url: 'https://example.org/',
      links: {
        contact: 'mailto:hello@example.org',
        donate: 'https://example.org/give',
        apply: 'https://example.org/apply?dog={name}',
      },
      news: true,
    },
  };
  const folders = [
    makeSite({ dogs: ['max', 'busy'], files }),
    makeSite({ dogs: ['rex'], files: shipped }),
    makeSite({ dogs: [], files: shipped }),
  ];
  for (const folder of folders) await build(folder);
  servers = await Promise.all(folders.map((folder) => serve(folder, ['--no-build'])));
  [full, lone, empty] = servers.map(({ url }) => url);
  const posted = await runCli(folders[0], [
    'notify',
    '--title',
    LONG,
    '--dog',
    'long',
    '--url',
    full,
  ]);
  expect(posted).toMatchObject({ code: 0 });
  browser = await launchChromium();
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => Promise.all([browser.close(), ...servers.map(({ stop }) => stop())]));

const openPage = (options: BrowserContextOptions = {}) =>
  browser.newPage({ reducedMotion: 'reduce', ...options });

async function visit(page: Page, address: string) {
  await page.goto(address);
  await page.locator('main:not([aria-busy]) h2').first().waitFor();
}

/** Stops at every kind of page, and in every state that adds to one. */
async function* everyKindOfPage(page: Page) {
  const paths = ['', 'page/2/', 'dogs/bella/', 'dogs/long/', 'dogs/max/', '?q=unicorn'];
  const others = [
    '?view=favourites',
    '?view=adopted',
    '?good-with=cats&size=small',
    'offline.html',
    '400.html',
    'nowhere',
  ];
  const addresses = [...paths, ...others].map((path) => full + path);
  for (const address of [...addresses, lone, `${lone}dogs/rex/`, empty]) {
    await visit(page, address);
    yield address;
  }
  await visit(page, `${full}dogs/pup-1/`);
  // The browser's look for a new worker is not cut off with the page, so it must have begun.
  await workerReady(page);
  await page.context().setOffline(true);
  await page.getByRole('button', { name: 'Keep as a favourite' }).waitFor();
  yield 'a form with no connection';
  await page.context().setOffline(false);
  await visit(page, `${full}news/`);
  await page.getByRole('article').getByRole('heading', { name: LONG }).waitFor();
  yield 'the news';
  await visit(page, `${full}?tag=calm`);
  await page.locator('summary').click();
  yield 'filters';
  await page.getByRole('button', { name: 'Favourite Bella' }).click();
  await page.getByRole('button', { name: 'Favourite Max' }).click();
  await page.getByRole('link', { name: 'Favourites' }).click();
  await page.getByRole('heading', { name: 'Your favourites' }).waitFor();
  await page.getByRole('button', { name: 'Favourite Max' }).click();
  yield 'favourites, with a notice';
  await page.getByRole('button', { name: 'Save all for offline' }).click();
  await page.getByRole('dialog').waitFor();
  yield 'a sheet';
  await visit(page, `${full}dogs/bella/`);
  await page.getByRole('link', { name: 'Photo of Bella' }).click();
  await page.getByRole('dialog').getByRole('img').first().waitFor();
  yield 'the viewer';
}

test.each([
  ['light', 360],
  ['dark', 1440],
] as const)(
  'axe finds no violation in %s at %i px, and the console is clean',
  async (colorScheme, width) => {
    const page = await openPage({ colorScheme, viewport: { width, height: 800 } });
    const complaints = complaintsOf(page);
    const violations: string[] = [];
    for await (const name of everyKindOfPage(page)) {
      await page.evaluate(axe.source);
      const found = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
      violations.push(
        ...found.violations.map(({ id, nodes }) => `${name}: ${id} ${nodes[0].html}`),
      );
    }
    expect(violations).toEqual([]);
    expect(complaints).toEqual([expect.stringMatching(/status of 404 .*\/nowhere$/)]);
  },
);

const SCREENS = {
  'a small phone': { width: 320, height: 568 },
  'a laptop at 200%': { width: 640, height: 360 },
  'a tablet on its side': { width: 940, height: 700 },
  'a desktop': { width: 1440, height: 900 },
};

test('nothing scrolls sideways, from a small phone to a desktop', async () => {
  const page = await openPage();
  for await (const name of everyKindOfPage(page)) {
    for (const [screen, size] of Object.entries(SCREENS)) {
      await page.setViewportSize(size);
      const overflow = await page.evaluate(async () => {
        await new Promise(requestAnimationFrame);
        return document.documentElement.scrollWidth - innerWidth;
      });
      expect([name, screen, Math.max(overflow, 0)]).toEqual([name, screen, 0]);
    }
  }
});

test.each(['?tag=calm', 'dogs/bella/'])('each stop of the Tab key on %s shows', async (path) => {
  const page = await openPage({ viewport: { width: 360, height: 640 } });
  await visit(page, full + path);
  await workerReady(page);
  await page.evaluate(() => document.querySelector('details')?.toggleAttribute('open'));
  const stops = await page.locator(':is(a, button, input, select, summary):visible').count();
  expect(stops).toBeGreaterThan(15);
  for (let stop = 0; stop < stops; stop++) {
    await page.keyboard.press('Tab');
    const focus = await page.evaluate(() => {
      const element = document.activeElement!;
      const { x, y, width, height } = element.getBoundingClientRect();
      const styles = [null, '::before'].map((part) => getComputedStyle(element, part));
      return {
        markup: element.outerHTML.slice(0, 80),
        hasRing: styles.some(({ outlineStyle }) => outlineStyle === 'solid'),
        isOnTop: element.contains(document.elementFromPoint(x + width / 2, y + height / 2)),
      };
    });
    expect(focus).toEqual({ ...focus, hasRing: true, isOnTop: true });
  }
});

test('the keyboard alone skips the header, searches, opens a dog and its photos', async () => {
  const page = await openPage();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await visit(page, full);
  await press('Tab', 'Enter', 'Tab', 's', 'e', 'a');
  await page.getByText('1 dog found').waitFor();
  // Past Filters, each chip and Clear, to the tile.
  const chips = await page.getByRole('checkbox').count();
  await press(...Array<string>(chips + 3).fill('Tab'), 'Enter');
  await page.locator('h2:focus', { hasText: 'Bella' }).waitFor();
  await press('Tab', 'Space', 'Shift+Tab', 'Enter');
  await page.getByText('2 / 2').waitFor();
  await press('ArrowLeft');
  await page.getByText('1 / 2').waitFor();
  await press('Escape');
  await page.locator('.thumbnail:focus').waitFor();
  await page.getByRole('button', { name: 'Favourite Bella', pressed: true }).waitFor();
});

test('nothing shifts as a page loads, is drawn from the catalog, or gains its tools', async () => {
  const page = await openPage({ viewport: { width: 360, height: 740 } });
  // A slow phone paints more of the states in between.
  const device = await page.context().newCDPSession(page);
  await device.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.addInitScript(`window.shifts = [];
    new PerformanceObserver((list) => shifts.push(...list.getEntries().map(({ value }) => value)))
      .observe({ type: 'layout-shift', buffered: true })`);
  for (const path of ['', 'dogs/bella/', 'dogs/max/', 'page/2/', '?q=pug', '?view=favourites']) {
    await visit(page, full + path);
    await workerReady(page);
    await page.evaluate(() => dispatchEvent(new Event('beforeinstallprompt')));
    await page.getByRole('button', { name: 'Install' }).waitFor();
    await page.screenshot();
    expect([path, await page.evaluate('shifts')]).toEqual([path, []]);
  }
});

test('Back returns to the same place, although long captions make some rows taller', async () => {
  const page = await openPage({ viewport: { width: 320, height: 568 } });
  await visit(page, full);
  await page.mouse.wheel(0, 100_000);
  const tile = page.locator('.grid + .grid .tile').first();
  await tile.getByRole('link').focus();
  const top = async () => Math.round((await tile.boundingBox())!.y);
  await page.screenshot();
  const before = await top();
  await page.keyboard.press('Enter');
  await page.locator('article.dog').waitFor();
  await page.goBack();
  await until(async () => expect(Math.abs((await top()) - before)).toBeLessThan(2));
});

test('Install and the offline notice cover neither Apply, the menu nor the end of the page', async () => {
  const page = await openPage({ viewport: { width: 320, height: 568 } });
  await visit(page, `${full}dogs/pup-1/`);
  await workerReady(page);
  await page.evaluate(() => dispatchEvent(new Event('beforeinstallprompt')));
  await page.context().setOffline(true);
  await page.getByText('You are offline').waitFor();
  const covered = await page.evaluate(() => {
    scrollTo(0, 100_000);
    const controls = document.querySelectorAll(
      '.ask, .tabs > a, .install button, .notice button, footer a',
    );
    return [...controls]
      .filter((control) => {
        const { x, y, width, height } = control.getBoundingClientRect();
        return width && !control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      })
      .map(({ outerHTML }) => outerHTML);
  });
  expect(covered).toEqual([]);
});

test('without JavaScript, the controls that need it stay away', async () => {
  const page = await openPage({ javaScriptEnabled: false });
  for (const path of ['', 'dogs/bella/']) {
    await visit(page, full + path);
    expect(await page.locator(':is(button, input, summary, .tab-heart):visible').count()).toBe(0);
  }
});

test.each([
  ['bella', 'A4'],
  ['long', 'Letter'],
  ['long', 'A5'],
  ['busy', 'A5'],
])('the page of %s prints as one sheet of %s that says where to ask', async (id, format) => {
  const page = await openPage({ colorScheme: 'dark' });
  await visit(page, `${full}dogs/${id}/`);
  const input = await page.pdf({ format });
  const text = execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' });
  expect(text.match(/\f/g)).toHaveLength(1);
  expect(text).toContain('adopt@example.org');
  expect(text).toMatch(/with(out)? kids/);
  expect(text).toContain(`https://example.org/dogs/${id}/`);
  expect(text).not.toContain('Favourites');
});
