// What the real editor of 1.1.0 left on a phone, or in a site's folder, opens in today's and publishes.
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../support/browser/chromium';
import { build } from '../../support/cli';
import { startGitHub } from '../../support/editor/gitHub';
import { gitSite } from '../../support/editor/gitSite';
import * as volunteer from '../../support/editorPage/volunteer';
import {
  OWN_COMMAND,
  siteOfRelease,
  TODAYS_COMMAND,
  whileServing,
} from '../../support/package/releases';
import { run } from '../../support/package/terminal';
import { readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';
import { attemptUpdate } from '../../support/worker/visitor';

jest.setTimeout(400_000);

const STORY = 'Max is learning to';

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

/** These steps are 1.1.0's for good, so they use nothing that follows today's editor. */
async function leaveWorkInOldEditor(page: Page) {
  const follow = (name: string) => page.getByRole('link', { name, exact: true }).tap();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).last().tap();
  const save = async (change: string) => {
    await press('Save');
    await page.getByText(change).waitFor({ timeout: 60_000 });
  };
  await follow('Add a dog');
  await page.getByLabel('Name').fill('Pip');
  await page.getByLabel('Add photos').setInputFiles(await volunteer.cameraPhoto(1));
  await page.getByLabel('Status').selectOption('Pending');
  await save('Added Pip');

  await follow('Bella');
  await page.getByLabel('Breed').fill('Boxer');
  await save('Changed Bella: Breed');

  await follow('Pages');
  await follow('About us');
  await page.getByLabel('Text').fill('# About us\n\nWe love dogs.\n');
  await save('Changed the page About us');

  await follow('Dogs');
  await follow('Max');
  await page.getByLabel('Story', { exact: true }).fill(STORY);
  await press('Back to the list');
  await page.getByText('Not saved yet').waitFor();
  await volunteer.editorStored(page);
  await page.goto('about:blank');
}

/** The old editor's worker answers first, so this opens the address until today's script is there. */
async function openTodaysEditor(page: Page, url: string) {
  const script = /src="([^"]*editor\.js[^"]*)"/.exec(await (await fetch(`${url}edit/`)).text())![1];
  await until(async () => {
    await page.goto(`${url}edit/`);
    const loaded = await page.locator('script[type=module]').getAttribute('src');
    if (loaded !== script) await attemptUpdate(page);
    expect(loaded).toBe(script);
  }, 60_000);
}

async function finishAndPublish(page: Page) {
  await volunteer.seeWaiting(page, 'Added Pip', 'Changed Bella', 'Changed the page About us');
  await volunteer.carryOnWith(page, 'Max');
  await until(async () =>
    expect(await page.getByLabel('Story', { exact: true }).inputValue()).toBe(STORY),
  );
  await page.getByLabel('Story', { exact: true }).fill(`${STORY} sit.`);
  await volunteer.press(page, 'Save');
  await volunteer.seeWaiting(page, 'Changed Max');
  await volunteer.publishAll(page);
  await page.context().close();
}

async function expectAllWorkIn(checkout: string) {
  await build(checkout, '--strict');
  const { dogs } = readJson(checkout, 'dist/catalog.json');
  expect(dogs.sort((a, b) => a.name.localeCompare(b.name))).toMatchObject([
    { name: 'Bella' },
    { name: 'Max', description: `${STORY} sit.` },
    { name: 'Pip', state: 'pending' },
  ]);
  expect(readText(checkout, 'images/dogs.csv')).toContain('Boxer,calm,Ann of 3 Elm Road');
  expect(readText(checkout, 'dist/about/index.html')).toContain('We love dogs.');
  await volunteer.expectShrunkPhotos(checkout, 'pip', 1);
}

test('a phone is still signed in, and its drafts and its unsaved form reach GitHub', async () => {
  const gitHub = await startGitHub(volunteer.KENNEL);
  const { repository, api, token } = gitHub;
  const site = await siteOfRelease('1.1.0');
  writeFiles(site, { ...volunteer.KENNEL, 'dogville.json': { editor: { repository, api } } });
  const page = await volunteer.openPhone(browser);
  const flags = ['--no-build'];

  await run(site, `node ${OWN_COMMAND} build`);
  const port = await whileServing(site, OWN_COMMAND, { flags }, async (url) => {
    await page.goto(`${url}edit/#token=${token}`);
    await leaveWorkInOldEditor(page);
    return new URL(url).port;
  });
  expect(await gitHub.log()).toEqual(['Start']);

  await build(site);
  await whileServing(site, TODAYS_COMMAND, { flags, port }, async (url) => {
    await openTodaysEditor(page, url);
    await finishAndPublish(page);
  });
  const checkout = await gitHub.checkOut();
  writeFiles(checkout, { 'manifest.json': { name: 'Test Kennel' } });
  await expectAllWorkIn(checkout);
});

test('what its serve saved in .dogville/editor is still waiting, and reaches the remote', async () => {
  const site = await siteOfRelease('1.1.0');
  writeFiles(site, volunteer.KENNEL);
  const git = gitSite(site);
  const page = await volunteer.openPhone(browser);

  const port = await whileServing(site, OWN_COMMAND, {}, async (url) => {
    await page.goto(`${url}edit/`);
    await leaveWorkInOldEditor(page);
    return new URL(url).port;
  });
  expect(readText(site, '.dogville/editor/saved')).toContain('Boxer');
  expect(git.log()).toEqual(['Start']);

  await whileServing(site, TODAYS_COMMAND, { port }, async (url) => {
    await openTodaysEditor(page, url);
    await finishAndPublish(page);
  });
  await expectAllWorkIn(git.checkOut());
});
