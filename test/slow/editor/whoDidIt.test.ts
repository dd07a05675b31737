import type { Browser } from 'playwright-core';
import { launchChromium } from '../../support/browser/chromium';
import {
  deployedKennel,
  follow,
  KENNEL,
  openPhone,
  press,
  publishAll,
  seeWaiting,
} from '../../support/editorPage/volunteer';
import { readText } from '../../support/site';

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test('an owner with no token invites Ann, who removes a dog and puts it back', async () => {
  const site = await deployedKennel();
  const { gitHub } = site;
  const page = await openPhone(browser);
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor();
  try {
    await page.goto(`${site.url}edit/#invite`);
    await page.getByLabel('Their name').fill('Ann & Bo');
    const form = new URL((await page.getByText('Make a token on GitHub').getAttribute('href'))!);
    expect(form.pathname).toBe('/settings/personal-access-tokens/new');
    expect(Object.fromEntries(form.searchParams)).toMatchObject({
      name: expect.stringMatching(/^Ann & Bo DogVille /),
      target_name: 'rescue',
      contents: 'write',
    });

    const message = 'Resource not accessible by personal access token';
    gitHub.intercept(({ method }) =>
      method === 'POST' ? { status: 403, body: { message } } : undefined,
    );
    await page.getByLabel('Token').fill(gitHub.token);
    await press(page, 'Make their link');
    await see(`GitHub said: ${message}`);
    gitHub.intercept();
    await press(page, 'Make their link');
    await follow(page, 'Sign in on this device');

    await follow(page, 'Bella');
    await press(page, 'Remove Bella');
    await press(page, 'Remove');
    await publishAll(page);
    const [{ commit }] = await gitHub.call('GET', 'commits');
    const ann = { name: 'Ann & Bo', email: expect.stringMatching(/\.invalid$/) };
    expect(commit).toMatchObject({ author: ann, committer: ann });

    await follow(page, 'History');
    await see('Ann & Bo');
    await page.getByRole('listitem').filter({ hasText: 'Removed Bella' }).getByRole('button').tap();
    await see('Bella will be offered');
    await press(page, 'Put back');
    await seeWaiting(page, 'Brought back Bella (Available)');
    await publishAll(page);
    const files = await gitHub.checkOut();
    expect(readText(files, 'images', 'bella.svg')).toBe(KENNEL['images/bella.svg']);
    expect(readText(files, 'images', 'dogs.csv')).toContain('calm,Ann of 3 Elm Road');
  } finally {
    await page.context().close();
    await site.stop();
  }
}, 120_000);
