import { Problem } from '../../../src/report';
import { loadSite } from '../../../src/site/settings/loadSite';
import { bundleStyles } from '../../../src/site/styles/bundleStyles';
import { originalStyles } from '../../../src/site/styles/copiedFrom1.0.0/detectCopy';
import { specificity } from '../../../src/site/styles/copiedFrom1.0.0/findEdits';
import { shrinkStyles } from '../../../src/site/styles/copiedFrom1.0.0/shrinkStyles';
import { makeSite } from '../../support/site';

const original = originalStyles();

async function bundled(styles: string, settings: object = {}) {
  const warnings: string[] = [];
  const report = { warn: (text: string) => warnings.push(text), note() {}, progress() {} };
  const folder = makeSite({ files: { 'styles.css': styles, 'dogville.json': settings } });
  return { css: await bundleStyles(loadSite(folder), report), warnings };
}

test("the components are in a layer, after the site's imports and before its rules", async () => {
  const { css } = await bundled("@import 'https://f.example/a?b=1;2';\nh2 { color: teal }");
  expect(css).toMatch(/^@layer dogville;@import"https:[^"]*1;2";@layer dogville\{.*\.tile\{/s);
  expect(css).toMatch(/\}\sh2\{color:teal\}\s$/);
});

test('the component of a feature is sent only when the feature is on', async () => {
  expect((await bundled('')).css).not.toContain('.switch');
  expect((await bundled('', { news: true })).css).toContain('.switch');
});

test('an unedited copy of 1.0.0 shrinks to its colours, fonts and spacing', async () => {
  const shrunk = await shrinkStyles(original);
  expect(new Set(shrunk.match(/\S+(?= \{)/g))).toEqual(new Set([':root', 'dark)', 'print']));
  expect(shrunk).toContain('--accent: #b93423;');
  expect(await shrinkStyles(shrunk)).toBe(shrunk);
});

test('a formatter has made no edit', async () => {
  const reformatted = original
    .replace(/'([^'\n]*)'/g, '"$1"')
    .replaceAll(' > ', '>')
    .replaceAll('  ', '\t');
  expect(await shrinkStyles(reformatted)).not.toMatch(/@layer|@dogville/);
});

test("shrinking keeps the owner's values, rules and notes, and builds to the same bytes", async () => {
  const edited = `${original.replace('#b93423', 'navy').replace('min-height: 3.25rem', 'min-height: 5rem')}
    /* For the fair */
    .banner { color: teal }`;
  const shrunk = await shrinkStyles(edited);
  for (const text of ['--accent: navy', 'min-height: 5rem', 'For the fair', '.banner'])
    expect(shrunk).toContain(text);
  expect(shrunk.split('\n').length).toBeLessThan(80);
  expect(await shrinkStyles(shrunk)).toBe(shrunk);
  expect(await bundled(shrunk)).toEqual(await bundled(edited));
});

test('what the owner deleted is left out of the components, under its new name too', async () => {
  const deleted = /\.badge\{[^}]*(inset-inline-start|font-weight)/;
  const edited = original.replace(/\.badge \{[^}]*\}/, '.badge { position: absolute }');
  expect((await bundled(original)).css).toMatch(deleted);
  const { css } = await bundled(edited);
  expect(css).not.toMatch(deleted);
  expect(css).not.toContain('dogville-without');
});

test("a rule for the photo viewer stays outside the layer, as the viewer's own are", async () => {
  const shrunk = await shrinkStyles(`${original}body .pswp { --pswp-bg: navy }`);
  expect(shrunk).toContain('--pswp-bg: navy');
  expect(shrunk).not.toContain('@layer');
});

test('styles that are no copy are left as they are', async () => {
  const own = ':root { --accent: navy }\n.tile { margin: 0 }\n.button { color: red';
  expect(await shrinkStyles(own)).toBe(own);
});

test('a copy with a slip in it is not shrunk, and still builds', async () => {
  const broken = original.replace('--card: #ffffff;', '--card: #ffffff; oops;');
  await expect(shrinkStyles(broken)).rejects.toThrow(Problem);
  const { css, warnings } = await bundled(broken);
  expect(warnings).toContainEqual(expect.stringMatching(/^styles\.css, line 7: /));
  expect(css).toMatch(/\s@layer dogville\{:root\{/);
});

test.each([
  ['*', 0],
  ['body > header', 2],
  [".chips a[aria-current='true']", 201],
  ['#search::placeholder', 10_001],
  ['.tile:nth-child(n + 7)', 200],
  ['.tabs:not(:has(> :nth-child(3)))', 200],
  [':where(.a) :is(h3, .b) p', 101],
])('%s weighs %i', (selector, weight) => {
  expect(specificity(selector)).toBe(weight);
});
