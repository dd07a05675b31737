import type { Browser, Locator } from 'playwright-core';
import { launchChromium } from '../../support/browser/chromium';
import {
  deployedKennel,
  follow,
  openPhone,
  press,
  publishAll,
  seeWaiting,
} from '../../support/editorPage/volunteer';

jest.setTimeout(180_000);

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test('double taps count once, and a dog with no photo passes a strict build', async () => {
  const site = await deployedKennel();
  const page = await openPhone(browser);
  /** The first tap's time is given to the second too, so that a busy machine cannot part them. */
  async function doubleTap(button: Locator, between: () => Promise<unknown>) {
    await button.scrollIntoViewIfNeeded();
    const { x, y, width, height } = (await button.boundingBox())!;
    const cdp = await page.context().newCDPSession(page);
    const at = {
      x: x + width / 2,
      y: y + height / 2,
      button: 'left',
      clickCount: 1,
      timestamp: Date.now() / 1000,
    } as const;
    const tap = async () => {
      await cdp.send('Input.dispatchMouseEvent', { ...at, type: 'mousePressed' });
      await cdp.send('Input.dispatchMouseEvent', { ...at, type: 'mouseReleased' });
    };
    await tap();
    await between();
    await tap();
  }

  await page.goto(site.signInLink);
  await follow(page, 'Bella');
  await page.getByLabel('Status').selectOption('Adopted');
  await press(page, 'Save');
  await follow(page, 'Add a dog');
  await page.getByLabel('Name').fill('Pip');
  await doubleTap(page.getByRole('button', { name: 'Save' }), () => seeWaiting(page, 'Added Pip'));
  await doubleTap(page.getByRole('button', { name: 'Undo' }).first(), () =>
    seeWaiting(page, '1 change waiting'),
  );
  await page.getByText('Needs a photo').tap();
  await page.getByRole('link', { name: 'Pip', exact: true }).waitFor();
  await publishAll(page);
  expect(await site.gitHub.log()).toEqual(['Add Pip', 'Start']);
  await site.deploy();
  await site.stop();
});
