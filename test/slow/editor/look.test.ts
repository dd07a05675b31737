import axe from 'axe-core';
import jsQR from 'jsqr';
import type { Browser } from 'playwright-core';
import sharp from 'sharp';
import { launchChromium } from '../../support/browser/chromium';
import { everyScreen } from '../../support/editorPage/everyScreen';
import {
  deployedKennel,
  KENNEL,
  openPhone,
  SAMPLE_SETTINGS,
  SHEET,
} from '../../support/editorPage/volunteer';
import { picture } from '../../support/site';

const LONG = 'Sir Reginald of Llanfairpwllgwyngyllgogerychwyrndrobwllllantysilio';
const sheet = `${SHEET}${LONG},Adopted,${LONG},${LONG},\n`;
const files = {
  ...KENNEL,
  ...SAMPLE_SETTINGS,
  'images/dogs.csv': sheet,
  [`images/${LONG}.svg`]: picture('long'),
};
const photos = [
  { name: 'pip.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(picture('pip', 800, 600)) },
  { name: `${LONG}.txt`, mimeType: 'text/plain', buffer: Buffer.from('Only words.') },
];

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

test.each([
  ['light', 360],
  ['dark', 320],
] as const)(
  'axe finds nothing in %s at %i px, nothing scrolls sideways, and the code signs in',
  async (colorScheme, width) => {
    const site = await deployedKennel(files);
    const page = await openPhone(browser, {
      colorScheme,
      reducedMotion: 'reduce',
      viewport: { width, height: 740 },
    });
    const faults: string[] = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    try {
      for await (const name of everyScreen(page, site, sheet, photos)) {
        await page.evaluate(`window.axe || (() => { ${axe.source} })()`);
        const { violations } = await page.evaluate<axe.AxeResults>(
          'axe.run({ resultTypes: ["violations"], preload: false })',
        );
        faults.push(...violations.map(({ id, nodes }) => `${name}: ${id} in ${nodes[0].html}`));
        const widest = await page.evaluate(() =>
          Math.max(
            ...[...document.querySelectorAll('html, dialog, .previewed')].map(
              ({ scrollWidth }) => scrollWidth,
            ),
          ),
        );
        if (widest > width) faults.push(`${name}: ${widest} px wide`);
      }
      expect(faults).toEqual([]);

      const code = await page.getByRole('img', { name: 'QR code' }).screenshot();
      const { data, info } = await sharp(code)
        .ensureAlpha()
        .raw()
        .toBuffer({ resolveWithObject: true });
      expect(jsQR(new Uint8ClampedArray(data), info.width, info.height)?.data).toBe(
        site.signInLink,
      );
    } finally {
      await page.context().close();
      await site.stop();
    }
  },
  180_000,
);
