// Pages, kennel cards and the embed, with the shipped look and under the shipped headers.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import axe from 'axe-core';
import jsQR from 'jsqr';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import sharp from 'sharp';
import { complaintsOf, workerReady } from '../../support/browser/browsePage';
import { launchChromium } from '../../support/browser/chromium';
import { build, serve } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readText } from '../../support/site';
import { until } from '../../support/until';

const LONG = 'Sir Reginald Fluffington of Llanfairpwllgwyngyllgogerychwyrndrobwllllantysilio';
const SITE_URL = 'https://example.org/rescue/';
const sheet = `file,name,description,breed,age,sex,size,status,good with cats,bonded with
bella,Bella,Loves the sea.,Beagle,3 years,Female,Small,Available,yes,zoë
long,${LONG},${'A very long story. '.repeat(300)},${LONG},9 years,Male,Large,Pending,no
zoë,Zoë,,,,,,Available,
max,Max,,Pug,,,,Adopted,
`;
const article = `# How to adopt

![Our team](team.svg "${LONG}")

1. Meet [Bella](/dogs/bella/) at https://example.net/${'far/'.repeat(30)}
2. ${LONG}

#### Fees

| Dog | ${'Fee | '.repeat(9)}
| --- | ${'--: | '.repeat(9)}
| Puppy | ${'250 | '.repeat(9)}

> We take every dog back.

    ${LONG}

[${LONG}](/)
`;

let folder: string;
let browser: Browser;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  folder = makeSite({
    dogs: ['bella', 'long', 'zoë', 'max'],
    files: {
      'index.html': null,
      'styles.css': null,
      'images/dogs.csv': sheet,
      'pages/1-how-to-adopt.md': article,
      'pages/2-about.md': '# About',
      'pages/3-long.md': `# ${LONG}`,
      'pages/team.svg': picture('team', 900, 600),
      'dogville.json': {
        url: SITE_URL,
        links: { contact: 'tel:555 0100 222', donate: 'https://example.org/give' },
      },
    },
  });
  await build(folder);
  [server, browser] = await Promise.all([serve(folder, ['--no-build']), launchChromium()]);
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => Promise.all([browser.close(), server.stop()]));

const openPage = (options: BrowserContextOptions = {}) =>
  browser.newPage({ reducedMotion: 'reduce', serviceWorkers: 'block', ...options });

async function visit(page: Page, address: string, root = server.url) {
  await page.goto(root + address);
  await page.locator('main:not([aria-busy]) h2').first().waitFor();
}

/** What a scanner reads on each sheet: in the upper half and the lower, or on the whole. */
async function printedCodes(page: Page, format: string, slices: 1 | 2) {
  const out = scratchFolder();
  const input = await page.pdf({ format });
  execFileSync('pdftoppm', ['-r', '130', '-png', '-', path.join(out, 'sheet')], { input });
  const readSheet = async (name: string) => {
    const { data, info } = await sharp(path.join(out, name))
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    const height = Math.floor(info.height / slices);
    const bytes = height * info.width * 4;
    return Array.from({ length: slices }, (_, index) => {
      const pixels = new Uint8ClampedArray(data.subarray(index * bytes, (index + 1) * bytes));
      return jsQR(pixels, info.width, height)?.data;
    }).filter(Boolean);
  };
  return Promise.all(fs.readdirSync(out).sort().map(readSheet));
}

const [bella, long, zoe] = ['bella', 'long', 'zo%C3%AB'].map((id) => `${SITE_URL}dogs/${id}/`);

test.each([
  ['A4', { colorScheme: 'dark' }],
  ['Letter', { javaScriptEnabled: false }],
] as const)('on %s, each card has a code of its page, two to a sheet (%j)', async (format, how) => {
  const page = await openPage(how);
  await visit(page, 'cards/');
  expect(await printedCodes(page, format, 2)).toEqual([[bella, long], [zoe]]);
});

test.each([
  ['cards/?dog=zoë', 'A4', zoe],
  ['dogs/bella/', 'A4', bella],
  ['dogs/long/', 'Letter', long],
])('%s is one sheet of %s, with its code', async (address, format, code) => {
  const page = await openPage();
  await visit(page, address);
  await until(async () => expect(await page.locator('.qr-code').count()).toBe(1));
  expect(await printedCodes(page, format, 1)).toEqual([[code]]);
});

async function printedText(address: string, format: string) {
  const page = await openPage();
  await visit(page, address);
  // The page of cards is blank until its script has chosen the dog's.
  await until(async () => expect(await page.locator('.qr-code').count()).toBe(1));
  const input = await page.pdf({ format });
  return execFileSync('pdftotext', ['-', '-'], { input, encoding: 'utf8' }).replace(/\s+/g, ' ');
}

test('a card has the bond, and the phone number as it was typed', async () => {
  const text = await printedText('cards/?dog=bella', 'A4');
  expect(text).toContain('Bonded with Zoë');
  expect(text).toContain('555 0100 222');
});

test('a flyer’s story ends with a whole sentence', async () => {
  const parts = (await printedText('dogs/long/', 'A4')).split('A very long story.');
  expect(parts.length).toBeGreaterThan(5);
  expect(parts.join('')).not.toMatch(/A very|\bA\b|…/);
});

test('another origin frames the embed and nothing else, and a dog opens outside the frame', async () => {
  const framed = ['embed/?good-with=cats', '', 'cards/', 'dogs/bella/', 'embed/nowhere'];
  const sandbox = 'allow-scripts allow-popups allow-popups-to-escape-sandbox';
  const frames = framed.map(
    (address) => `<iframe sandbox="${sandbox}" src="${server.url + address}"></iframe>`,
  );
  const blog = http.createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(frames.join('')),
  );
  await once(blog.listen(0, '127.0.0.1'), 'listening');
  try {
    const page = await openPage({ colorScheme: 'dark' });
    await page.goto(`http://localhost:${(blog.address() as AddressInfo).port}/`);
    const embed = page.frameLocator('iframe >> nth=0');
    await until(async () =>
      expect(await embed.getByRole('heading', { level: 3 }).allTextContents()).toEqual(['Bella']),
    );
    const ground = await embed
      .locator('body')
      .evaluate((body) => getComputedStyle(body).backgroundColor);
    expect(ground).toBe('rgb(255, 248, 240)');
    const shown = page.frames().filter((frame) => frame.url().startsWith(server.url));
    expect(shown.map((frame) => frame.url())).toEqual([server.url + framed[0]]);

    const [opened] = await Promise.all([
      page.waitForEvent('popup'),
      embed.getByRole('link', { name: 'Bella' }).click(),
    ]);
    await opened.waitForURL(`${server.url}dogs/bella/`);
  } finally {
    blog.close();
    blog.closeAllConnections();
  }
});

test('pages, cards and the embed open unvisited, with the server gone', async () => {
  const own = await serve(folder, ['--no-build']);
  const page = await openPage({ serviceWorkers: 'allow' });
  try {
    await visit(page, '', own.url);
    await workerReady(page);
    const [photo] = /[\da-f]+-medium\.avif/.exec(readText(folder, 'dist/how-to-adopt/index.html'))!;
    await until(async () =>
      expect(await page.evaluate(`caches.match('photos/${photo}').then(Boolean)`)).toBe(true),
    );
  } finally {
    await own.stop();
  }
  await page.getByRole('link', { name: 'How to adopt' }).click();
  const team = page.getByRole('img', { name: 'Our team' });
  const shapeOf = (image: HTMLImageElement) => image.naturalWidth / image.naturalHeight;
  await until(async () => expect(await team.evaluate(shapeOf)).toBeCloseTo(1.5, 1));

  await visit(page, 'cards/', own.url);
  expect(await page.getByRole('img', { name: /^QR code/ }).count()).toBe(3);
  await visit(page, 'embed/?view=adopted', own.url);
  await until(async () => expect(await page.locator('h3').allTextContents()).toEqual(['Max']));
});

test.each([
  ['light', 320],
  ['dark', 940],
] as const)(
  'in %s at %i px, axe finds nothing and nothing scrolls sideways',
  async (colorScheme, width) => {
    const page = await openPage({ colorScheme, viewport: { width, height: 700 } });
    const complaints = complaintsOf(page);
    const faults: string[] = [];
    const addresses = [
      'how-to-adopt/',
      'long/',
      'cards/',
      'cards/?dog=no',
      'embed/',
      'embed/?q=zz',
    ];
    for (const address of addresses) {
      await visit(page, address);
      // A wide screen shows these pages without More.
      if (address === 'long/' && page.viewportSize()!.width < 900)
        await page.getByText('More', { exact: true }).click();
      await page.evaluate(axe.source);
      const found = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
      faults.push(...found.violations.map(({ id, nodes }) => `${address} ${id} ${nodes[0].html}`));
      if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
        faults.push(`${address} scrolls sideways`);
    }
    expect(faults).toEqual([]);
    expect(complaints.filter((text) => !text.includes('blocked by Playwright'))).toEqual([]);
  },
);

test('without JavaScript, More opens and leads to a page', async () => {
  const page = await openPage({ javaScriptEnabled: false, viewport: { width: 320, height: 568 } });
  await visit(page, '');
  await page.getByText('More', { exact: true }).click();
  await page.getByRole('link', { name: 'About', exact: true }).click();
  await page.getByRole('heading', { name: 'About' }).waitFor();
});
