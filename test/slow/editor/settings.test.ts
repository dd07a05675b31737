// The site's settings and Share, in Chromium: offline on GitHub's store, and then on the folder's.
import fs from 'node:fs';
import path from 'node:path';
import type { Browser } from 'playwright-core';
import sharp from 'sharp';
import { launchChromium } from '../../support/browser/chromium';
import { build, serve } from '../../support/cli';
import { git, gitSite } from '../../support/editor/gitSite';
import {
  deployedKennel,
  editorStored,
  follow,
  KENNEL,
  makeKennel,
  openPhone,
  press,
  publishAll,
  SAMPLE_SETTINGS,
  seeWaiting,
} from '../../support/editorPage/volunteer';
import { picture, readJson, readText } from '../../support/site';

const LOGO = {
  name: 'logo.svg',
  mimeType: 'image/svg+xml',
  buffer: Buffer.from(picture('logo', 300, 200)),
};

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test('every setting is changed offline, and a strict build shows them with no warning', async () => {
  const site = await deployedKennel({ ...KENNEL, ...SAMPLE_SETTINGS });
  const page = await openPhone(browser, { permissions: ['clipboard-read', 'clipboard-write'] });
  try {
    await page.goto(site.signInLink);
    await follow(page, 'Bella');
    await press(page, 'Share');
    const download = page.waitForEvent('download');
    await press(page, 'Save and copy');
    expect(await sharp(await (await download).path()).metadata()).toMatchObject({
      format: 'jpeg',
      width: 1080,
      height: 1080,
    });
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      `Meet Bella!\nBeagle\n${site.url}dogs/bella/`,
    );
    await press(page, 'Close');
    await page.evaluate(() =>
      Object.assign(navigator, {
        canShare: () => true,
        share: async ({ files, text }: ShareData) =>
          void (document.title = `${files![0].name} ${text}`),
      }),
    );
    await press(page, 'Share');
    await page.getByRole('dialog').getByRole('button', { name: 'Share' }).tap();
    expect(await page.title()).toMatch(/^bella.jpg Meet Bella!/);

    await editorStored(page);
    await page.context().setOffline(true);
    await page.goto(`${site.url}edit/`);
    await follow(page, 'Settings');
    await page.getByLabel('Site’s name').fill('Tails & Co');
    await page.getByLabel('Choose a picture').setInputFiles(LOGO);
    await page.getByLabel('Colour').fill('#ffee00');
    await page.getByLabel('Contact link').fill('/about/');
    await page.getByLabel('Donation link').fill('https://give.example/tails');
    await page.getByLabel('Form to apply').fill('https://forms.example/?dog={name}');
    await page.getByLabel('Social links').fill('https://www.instagram.com/tails\n');
    await page.getByLabel('Footer').fill('Charity 12. [About us](/about/)');
    await press(page, 'Move Donate up');
    await press(page, 'Save');
    await seeWaiting(page, 'Changed the settings');
    await page.reload();
    await page.context().setOffline(false);
    await publishAll(page);

    const built = await site.gitHub.checkOut();
    const { stderr } = await build(built, '--strict');
    expect(stderr.match(/Warning: (?!images\/dogs\.csv).*/g)).toBeNull();
    const home = readText(built, 'dist', 'index.html');
    for (const text of [
      'Tails &amp; Co</a></h1>',
      'https://give.example/tails',
      'instagram.com/tails',
      'Charity 12',
      '#ffee00',
    ])
      expect(home).toContain(text);
    expect(home.indexOf('give.example')).toBeLessThan(home.indexOf('"/about/"'));
    expect(readJson(built, 'dist', 'manifest.json').short_name).toBe('Tails & Co');
    expect(fs.readdirSync(path.join(built, 'icons'))).toEqual(['icon.png']);
    expect(await sharp(path.join(built, 'icons', 'icon.png')).stats()).toMatchObject({
      isOpaque: false,
    });
  } finally {
    await page.context().close();
    await site.stop();
  }
}, 180_000);

test('the folder’s store writes settings, undoes them byte for byte, and publishes them', async () => {
  const folder = makeKennel({ ...KENNEL, ...SAMPLE_SETTINGS });
  const remote = gitSite(folder);
  const server = await serve(folder);
  const page = await openPhone(browser);
  async function changeSettings() {
    await follow(page, 'Settings');
    await page.getByLabel('Choose a picture').setInputFiles(LOGO);
    await page.getByLabel('Colour').fill('#0055aa');
    await press(page, 'Save');
    await seeWaiting(page, 'Changed the settings');
  }
  try {
    await page.goto(`${server.url}edit/`);
    await changeSettings();
    expect(readText(folder, 'styles.css')).toContain('--red: #0055aa');
    await press(page, 'Undo');
    await page.getByText('Changed the settings').waitFor({ state: 'detached' });
    expect(git(folder, 'status', '--porcelain')).toBe('');

    await changeSettings();
    await publishAll(page);
    expect(remote.log()).toEqual(['Update the settings: icon, colour', 'Start']);
    expect(git(folder, 'status', '--porcelain')).toBe('');
  } finally {
    await page.context().close();
    await server.stop();
  }
}, 180_000);
