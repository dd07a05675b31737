import type { Browser } from 'playwright-core';
import { launchChromium } from '../../support/browser/chromium';
import {
  deployedKennel,
  editorStored,
  follow,
  KENNEL,
  openPhone,
  press,
  publishAll,
  seeWaiting,
} from '../../support/editorPage/volunteer';
import { picture, readJson, readText } from '../../support/site';

const FRONT =
  '![The old yard](yard.svg)\n\n# Welcome\n\nCome  and *see*.\n\n## Events\n\n::events\n\n## The roof\n\n::goal{raised=100 of=3000}\n';
const photo = (name: string) => ({
  name: `${name}.svg`,
  mimeType: 'image/svg+xml',
  buffer: Buffer.from(picture(name, 400, 300)),
});

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test('offline, a volunteer changes the front page, adds an event and a litter, and publishes it all at once', async () => {
  const site = await deployedKennel({
    ...KENNEL,
    'pages/index.md': FRONT,
    'pages/yard.svg': picture('yard'),
  });
  const page = await openPhone(browser);
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  const field = (label: string) => page.getByLabel(label, { exact: true });
  async function save(change: string) {
    await press(page, 'Save');
    await seeWaiting(page, change);
  }
  async function choosePicture(button: string, name: string, description: string) {
    await field(button).setInputFiles(photo(name));
    await page.locator('.part-picture img[src^="blob:"]').waitFor();
    await field('Description').fill(description);
  }
  try {
    await page.goto(site.signInLink);
    await page.getByText('Bella').waitFor();
    await editorStored(page);
    await page.context().setOffline(true);
    await page.reload();

    await follow(page, 'Pages');
    await follow(page, 'Front page');
    await choosePicture('Change the picture', 'meadow', 'Our new meadow');
    await field('Raised so far').fill('1750');
    await save('Changed Front page');

    await follow(page, 'Events and news');
    await follow(page, 'Add an event');
    await field('Title').fill('Spring fair');
    await field('Day').fill('2099-05-01');
    await field('From').fill('11:00');
    await field('Where').fill('Town hall, High Street');
    for (const label of ['Bella', 'Max']) await field('Dogs who will come').selectOption({ label });
    await choosePicture('Choose a picture', 'flyer', 'The fair’s flyer');
    await page.getByRole('textbox', { name: 'Text' }).tap();
    await press(page, 'Heading');
    await page.keyboard.type('Bring\n');
    await press(page, 'List');
    await page.keyboard.type('A hat\n');
    await press(page, 'Bold');
    await page.keyboard.type('Cake');
    await press(page, 'Bold');
    await page.keyboard.type(' for ');
    await press(page, 'Link');
    await field('Leads to').selectOption({ label: 'Max' });
    // Save is below Done, and a quick second tap there would be ignored.
    await field('Words').press('Enter');
    await page.locator('.rich-text a').waitFor();
    await save('Added Spring fair');

    await follow(page, 'Settings');
    await field('Donation link').fill('https://example.org/give');
    await press(page, 'Save');

    await follow(page, 'Dogs');
    await follow(page, 'Add a dog');
    await field('Breed').fill('Collie');
    for (const name of ['Pip', 'Dot', 'Bo']) {
      await field('Name').fill(name);
      await field('Add photos').setInputFiles(photo(name));
      if (name === 'Bo') break;
      await press(page, 'Add a littermate');
      await page.getByRole('heading', { name: `A littermate of ${name}` }).waitFor();
    }
    await save('Added Bo');

    await page.reload();
    await seeWaiting(page, '6 changes waiting');
    await page.context().setOffline(false);
    const commits = (await site.gitHub.log()).length;
    await publishAll(page);
    expect(await site.gitHub.log()).toHaveLength(commits + 1);
    await site.deploy();

    expect(readText(site.folder, 'pages/index.md').replace(/picture-\w+\.jpg/, 'new')).toBe(
      FRONT.replace('The old yard](yard.svg', 'Our new meadow](new').replace('=100', '=1750'),
    );
    const visitor = await openPhone(browser, { serviceWorkers: 'block' });
    const isLoaded = (name: string) =>
      visitor
        .getByRole('img', { name })
        .evaluate((image: HTMLImageElement) => image.decode().then(() => true));
    await visitor.goto(site.url);
    expect(await isLoaded('Our new meadow')).toBe(true);
    expect(await visitor.locator('.goal').innerText()).toContain('1,750 raised of 3,000');
    expect(await visitor.locator('a[href="https://example.org/give"]').count()).toBeGreaterThan(0);
    await visitor.getByRole('link', { name: 'Spring fair' }).tap();
    expect(await isLoaded('The fair’s flyer')).toBe(true);
    const post = visitor.locator('.post');
    expect(await post.innerText()).toMatch(/2099[^]*Town hall, High Street/);
    expect(await post.locator('#bring + ul').innerHTML()).toBe(
      '\n<li>A hat</li>\n<li><strong>Cake</strong> for <a href="/dogs/max/">Max</a></li>\n',
    );
    expect(await post.locator('.tile').allInnerTexts()).toEqual([
      expect.stringContaining('Bella'),
      expect.stringContaining('Max'),
    ]);
    const litter = readJson(site.folder, 'dist/catalog.json').dogs.filter(
      ({ facts }) => facts?.breed === 'Collie',
    );
    expect(litter.map(({ name }) => name).sort()).toEqual(['Bo', 'Dot', 'Pip']);
    expect(faults).toEqual([]);
  } finally {
    await page.context().close();
    await site.stop();
  }
}, 240_000);
