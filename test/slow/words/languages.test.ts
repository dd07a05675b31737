import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../support/browser/chromium';
import { readJson, readText } from '../../support/site';
import { until } from '../../support/until';
import type { Owner, Site } from '../../support/words/everyPlace';
import { siteOf, visitorsPlaces, volunteersPlaces } from '../../support/words/everyPlace';

let browser: Browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

async function visit(owner: Owner, act: (page: Page, site: Site) => Promise<void>) {
  const site = await siteOf(owner);
  const context = await browser.newContext({
    viewport: { width: 320, height: 700 },
    reducedMotion: 'reduce',
  });
  try {
    await act(await context.newPage(), site);
  } finally {
    await context.close();
    await site.stop();
  }
}

async function* everyPlace(page: Page, site: Site) {
  yield* visitorsPlaces(page, site);
  yield* volunteersPlaces(page, site);
}

/** All that is shown, read aloud or given to a link's preview, hidden parts too. */
function allText() {
  const copy = document.documentElement.cloneNode(true) as HTMLElement;
  // A suggestion is a cell as the sheet has it.
  copy.querySelectorAll('script, style, datalist, .offers').forEach((part) => part.remove());
  const elements = [...copy.querySelectorAll('*')];
  const previews = copy.querySelectorAll<HTMLMetaElement>(
    '[name=description], [property$=title], [property$=description], [property$=alt]',
  );
  return [
    ...elements.flatMap(({ childNodes }) =>
      [...childNodes].map((node) => (node instanceof Text ? node.data : '')),
    ),
    ...[
      'aria-label',
      'aria-roledescription',
      'title',
      'alt',
      'placeholder',
      'data-message',
    ].flatMap((name) => elements.map((element) => element.getAttribute(name))),
    ...Array.from(previews, ({ content }) => content),
  ].join(' ');
}

const NAMES_AND_ADDRESSES =
  /\S*example\.org\S*|dogs\/\S+|\b(QR|A4|Letter|YouTube|Vimeo|iPhone|iPad|JavaScript)\b/g;
const latinIn = (text: string) => text.replace(NAMES_AND_ADDRESSES, '').match(/[a-z]{2,}/gi) ?? [];

test('every kind of page and the editor are in Ukrainian, with no English', async () => {
  const owner: Owner = {
    lang: 'uk',
    site: 'Лапки',
    names: ['Бровко', 'Ґава', 'Їжак'],
    breed: 'Бігль',
    story: 'Любить сир.',
  };
  await visit(owner, async (page, site) => {
    const english: string[] = [];
    for await (const place of everyPlace(page, site))
      english.push(...latinIn(await page.evaluate(allText)).map((word) => `${place}: ${word}`));
    expect([...new Set(english)]).toEqual([]);

    const { shortcuts } = readJson(site.folder, 'dist/manifest.json');
    expect(shortcuts.map(({ name }: { name: string }) => name)).toEqual([
      'Пошук собак',
      'Обране',
      'Новини',
    ]);
    const feed = readText(site.folder, 'dist/feed.xml');
    expect(feed).toContain('Знайомтеся, це Їжак0');
    expect(readText(site.folder, 'dist/serviceworker.js')).toContain('Є новини');
    for (const script of ['app.js', 'parts/browse.js', 'edit/index.html'])
      expect(readText(site.folder, 'dist', script)).not.toMatch(
        /Hunde|perros|الكلاب|No favourites/,
      );
  });
}, 240_000);

/** Text that its box cuts off or that leaves the screen. A row or a table that scrolls cuts nothing. */
function cutOff(within: string) {
  const faults =
    document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : [];
  for (const element of document.querySelectorAll(within)) {
    const texts = [...element.childNodes].filter(
      (node) => node instanceof Text && node.data.trim(),
    );
    if (!texts.length || !element.checkVisibility({ contentVisibilityAuto: true })) continue;
    const range = document.createRange();
    range.selectNode(texts[0]);
    range.setEndAfter(texts.at(-1)!);
    const text = range.getBoundingClientRect();
    for (let box: Element | null = element; box && text.width; box = box.parentElement) {
      const { display, overflowX, clipPath, position } = getComputedStyle(box);
      const edges = box.getBoundingClientRect();
      // Text for screen readers alone is clipped on purpose.
      if (/auto|scroll/.test(overflowX) || clipPath !== 'none') break;
      if (/^(inline|contents)$/.test(display)) continue;
      const isTooWide = text.left < edges.left - 1 || text.right > edges.right + 1;
      // A line's box may be a little shorter than its letters.
      const isTooTall = text.bottom > edges.bottom + 6;
      const holdsIt =
        box === element || overflowX !== 'visible' || box.matches('.tile, .tabs, .tabs > *');
      if (holdsIt && (isTooWide || isTooTall))
        faults.push(`${box.tagName} ${element.textContent?.trim().slice(0, 30)}`);
      if (position === 'fixed') break;
    }
  }
  return faults;
}

/** In the editor, a row may shorten a dog's name or breed. */
const OUR_WORDS = 'button, summary, label, legend, dt, nav a, nav span, .button, .badge, .state';

/** A browser offers an install when it sees fit. */
const offerInstall = (page: Page) =>
  page.evaluate(() => dispatchEvent(new Event('beforeinstallprompt')));

async function faultsAt320(page: Page, place: string) {
  await page.setViewportSize({ width: 320, height: 568 });
  await offerInstall(page);
  const faults = await page.evaluate(cutOff, 'body *');
  if (place === 'home') {
    const photo = (await page.locator('.tile picture').first().boundingBox())!;
    const install = (await page.locator('#install').boundingBox())!;
    if (photo.y + photo.height * 0.75 > install.y) faults.push('no dog on the first screen');
  }
  if (process.env.SCREENSHOTS)
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/${await page.getAttribute('html', 'lang')}-${place}.png`,
    });
  return faults.map((what) => `${place} at 320: ${what}`);
}

const GERMAN: Owner = {
  lang: 'de',
  site: 'Tierhilfe Oberschwaben e. V.',
  names: ['Maximilian von Hohenzollern', 'Otto', 'Zora'],
  breed: 'Deutscher Schäferhund-Mischling',
  story: 'Mag Käse.',
};
const ARABIC: Owner = {
  lang: 'ar',
  site: 'جمعية بيت الوفاء للرفق بالحيوان',
  names: ['لولو', 'Max', 'نور'],
  breed: 'Labrador Retriever',
  story: 'يحب الجبن. اتصل على 555 0100 222 اليوم.',
};

async function expectWholeAtBothWidths(page: Page, site: Site, direction: string) {
  const faults: string[] = [];
  for await (const place of everyPlace(page, site)) {
    const isEditor = page.url().includes('/edit/');
    for (const width of isEditor ? [1440, 320] : [1440]) {
      await page.setViewportSize({ width, height: 700 });
      const cut = await page.evaluate(cutOff, OUR_WORDS);
      faults.push(...cut.map((what) => `${place} at ${width}: ${what}`));
    }
    if (!isEditor) faults.push(...(await faultsAt320(page, place)));
    const found = await page.evaluate(() => getComputedStyle(document.body).direction);
    if (found !== direction) faults.push(`${place} runs ${found}`);
  }
  expect(faults).toEqual([]);
}

test.each(['en', 'es', 'fr', 'it', 'pt', 'uk'])(
  'in %s, a visitor’s pages fit 320 px',
  async (lang) => {
    await visit({ ...GERMAN, lang }, async (page, site) => {
      const faults: string[] = [];
      for await (const place of visitorsPlaces(page, site))
        faults.push(...(await faultsAt320(page, place)));
      expect(faults).toEqual([]);
    });
  },
  240_000,
);

test('German fits a narrow phone and a wide screen', async () => {
  await visit(GERMAN, (page, site) => expectWholeAtBothWidths(page, site, 'ltr'));
}, 240_000);

test('Arabic fits too, and runs from right to left, with the viewer’s swipes and arrows', async () => {
  await visit(ARABIC, async (page, site) => {
    const seePhoto = (number: number) =>
      until(async () => {
        const shown = page.locator('.pswp__item[aria-hidden=false] img').last();
        expect(await shown.getAttribute('alt')).toBe(
          site.say(number > 1 ? 'laterPhotoOf' : 'photoOf', { number, name: site.names[0] }),
        );
        expect(await page.locator('.pswp__counter').innerText()).toMatch(
          new RegExp(`^[${number}${'٠١٢٣'[number]}] /`),
        );
      });
    await page.goto(`${site.url}dogs/a/`);
    const [start, end] = await page.locator('.story bdo').evaluate(({ firstChild: number }) =>
      [0, 11].map((at) => {
        const range = document.createRange();
        range.setStart(number!, at);
        range.setEnd(number!, at + 1);
        return range.getBoundingClientRect().x;
      }),
    );
    expect(start).toBeLessThan(end);
    await page.locator('[data-large]').first().click();
    await seePhoto(1);
    await page.keyboard.press('ArrowLeft');
    await seePhoto(2);
    await page.mouse.move(40, 350);
    await page.mouse.down();
    await page.mouse.move(300, 350, { steps: 8 });
    await page.mouse.up();
    await seePhoto(3);
    const previous = page.getByRole('button', { name: site.say('previousPhoto') });
    expect((await previous.boundingBox())!.x).toBeGreaterThan(160);
    await previous.click();
    await seePhoto(2);

    await expectWholeAtBothWidths(page, site, 'rtl');
  });
}, 240_000);
