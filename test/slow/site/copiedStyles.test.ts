// Chromium judges whether a shrunk copy of 1.0.0's styles gives each element what the copy gave it.
import fc from 'fast-check';
import type { Browser, Page } from 'playwright-core';
import { parse, type Rule } from 'postcss';
import { originalStyles } from '../../../src/site/styles/copiedFrom1.0.0/detectCopy';
import { leaveOut } from '../../../src/site/styles/copiedFrom1.0.0/leaveOut';
import { shrinkStyles } from '../../../src/site/styles/copiedFrom1.0.0/shrinkStyles';
import { launchChromium } from '../../support/browser/chromium';
import { build } from '../../support/cli';
import { makeSite, picture, readText } from '../../support/site';

const original = originalStyles();
const sheet = `file,name,description,tags,date,link,breed,status
bella,Bella,Loves the sea.,calm,2026-03-14,adopt@example.org,Beagle,Available
max,Max,,calm,,,Pug,Adopted
`;
const MEDIA = [
  { width: 360, media: 'screen', colorScheme: 'dark' },
  { width: 1440, media: 'screen', colorScheme: 'light' },
  { width: 700, media: 'print', colorScheme: 'light' },
] as const;

let browser: Browser;
let page: Page;

beforeAll(async () => {
  const folder = makeSite({
    dogs: ['max'],
    files: {
      'index.html': null,
      'images/bella/1.svg': picture('1'),
      'images/bella/2.svg': picture('2'),
      'images/dogs.csv': sheet,
      'dogville.json': { news: true, links: { contact: 'mailto:hello@example.org' } },
    },
  });
  await build(folder);
  const bodies = ['', 'dogs/bella', 'dogs/max', 'news'].map(
    (path) => /<body[^]*<\/body>/.exec(readText(folder, 'dist', path, 'index.html'))![0],
  );
  browser = await launchChromium();
  page = await browser.newPage({ reducedMotion: 'reduce' });
  await page.setContent(`<!doctype html><style></style>${bodies.join('')}`);
});
afterAll(() => browser.close());

/** What differs in the computed style of any element, between two stylesheets. */
function differences(sheets: string[]) {
  const [before, after] = sheets.map((css) => {
    document.querySelector('style')!.textContent = css;
    const names = [...new Set(sheets[0].match(/[a-z-]+(?=: )/g))];
    return [...document.querySelectorAll('html, body, body :not(symbol, symbol *)')].flatMap(
      (element) => {
        const style = getComputedStyle(element);
        const label = `${element.localName}.${element.getAttribute('class')}`;
        return names.map((name) => `${label} ${name}: ${style.getPropertyValue(name)}`);
      },
    );
  });
  return before.flatMap((line, index) => (line === after[index] ? [] : [line, after[index]]));
}

async function expectSameLook(edited: string) {
  // 1.0.0's own rules stand for the components, which are free to change.
  const { components, own } = leaveOut({ components: original, own: await shrinkStyles(edited) });
  for (const { width, ...media } of MEDIA) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia(media);
    const found = await page.evaluate(differences, [
      edited,
      `@layer dogville {${components}}${own}`,
    ]);
    expect(found.slice(0, 6)).toEqual([]);
  }
}

const EDITS: Record<string, (rule: Rule, pick: number) => unknown> = {
  changeValue: (rule, pick) =>
    Object.assign(rule.nodes[pick % rule.nodes.length] ?? {}, { value: 'inherit' }),
  addColour: (rule, pick) => rule.append({ prop: 'color', value: `rgb(${pick} 0 0)` }),
  addPadding: (rule, pick) => rule.append({ prop: 'padding', value: `${pick % 20}px` }),
  addRuleAfter: (rule, pick) => rule.after(`${rule.selector} { margin-top: ${pick % 20}px }`),
  deleteDeclaration: (rule, pick) => rule.nodes[pick % rule.nodes.length]?.remove(),
  deleteRule: (rule) => rule.remove(),
  deleteSelector: (rule) => (rule.selectors = rule.selectors.slice(-1)),
  moveToEnd: (rule) => rule.parent!.append(rule),
};

test('general rules that were added at the end weigh what they did', () =>
  expectSameLook(`${original}
    a, h2 { color: hotpink; font-size: 3rem }
    html { font-size: 20px; --gap: 1px }
    html[lang], :root { --accent: navy }`));

test('a copy looks the same after shrinking, whatever was changed, added, moved or deleted', () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(9999), fc.nat(255));
  const edits = fc.noBias(fc.array(edit, { minLength: 30, maxLength: 40 }));
  const property = fc.asyncProperty(edits, (list) => {
    const styles = parse(original);
    for (const [name, place, pick] of list) {
      const rules: Rule[] = [];
      styles.walkRules((rule) => void rules.push(rule));
      EDITS[name](rules[place % rules.length], pick);
    }
    return expectSameLook(styles.toString());
  });
  return fc.assert(property, { seed: 1, numRuns: 12, endOnFailure: true });
});
