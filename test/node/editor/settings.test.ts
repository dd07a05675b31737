import { applyChanges } from '../../../src/records/edit/applyChanges';
import type { Change, SettingValues } from '../../../src/records/edit/changes';
import { combineChanges } from '../../../src/records/edit/combineChanges';
import { changeSettings } from '../../../src/records/edit/makeChanges';
import { withColour } from '../../../src/records/edit/settings/colours';
import { readSettingValues } from '../../../src/records/edit/settings/editSettings';
import { changedFiles, type Snapshot } from '../../../src/records/edit/snapshot';
import { repository } from '../../support/cli';
import { bytesOf, SETTINGS, shaOf, snapshotOf } from '../../support/editor/snapshots';
import { readText } from '../../support/site';

const STYLES = readText(repository, 'styles.css');
const FILES = {
  'dogville.json':
    '{\r\n\t"onlyListed": true,\r\n\t"links": { "donate": "https://give.example/old" },\r\n\t"menu": ["https://give.example/old", "/dogs/"]\r\n}\r\n',
  'manifest.json':
    '{ "name":"Happy Paws", "short_name": "Paws",\n "description": "The dogs of Happy Paws.", "theme_color": "#db4938" }',
  'index.html':
    '<title>Home</title>\r\n<!-- Happy Paws -->\r\n<header><h1>Happy <b>Paws</b> <small>since 1990</small></h1></header>\r\n<main></main><footer>© Happy Paws &amp; friends, Happy Pawsitive</footer>\r\n</body>\r\n</html>\r\n',
  'styles.css': STYLES,
  'icons/icon.svg': '<svg/>',
  'pages/index.md': '# Welcome to Happy Paws\n\nHello.\n',
};
const site = snapshotOf([], FILES);

const set = (values: SettingValues, from = site, png?: string) =>
  changeSettings(readSettingValues(from), values, png)!;
const textOf = (snapshot: Snapshot, path: string) =>
  Buffer.from(bytesOf(snapshot, path)).toString();

async function apply(changes: Change[], from = site, choices = {}) {
  const { workspace, ...rest } = await applyChanges(from, changes, SETTINGS, choices);
  return { ...rest, after: workspace.snapshot };
}

test('a link changes alone, and keeps its place in the menu', async () => {
  const { after } = await apply([set({ donate: 'https://give.example/new' })]);
  expect(changedFiles(site, after).map(({ path }) => path)).toEqual(['dogville.json']);
  expect(textOf(after, 'dogville.json')).toBe(
    FILES['dogville.json'].replaceAll('/old', '/new').replace('", "/dogs', '","/dogs'),
  );
  const removed = await apply([set({ donate: '' })]);
  expect(JSON.parse(textOf(removed.after, 'dogville.json')).menu).toEqual(['/dogs/']);
});

test('the name is written wherever it stands, as text', async () => {
  const name = '<Tails> & $& *Co*';
  const { after } = await apply([set({ name })]);
  const markup = '&lt;Tails> &amp; $&amp; *Co*';
  expect(textOf(after, 'index.html')).toBe(
    `<title>${markup}</title>\r\n<!-- Happy Paws -->\r\n<header><h1>${markup} <b></b> <small>since 1990</small></h1></header>\r\n<main></main><footer>© ${markup} &amp; friends, Happy Pawsitive</footer>\r\n</body>\r\n</html>\r\n`,
  );
  expect(textOf(after, 'manifest.json')).toBe(
    `{ "name":"${name}", "short_name": "${name}",\n "description": "The dogs of ${name}.", "theme_color": "#db4938" }`,
  );
  expect(textOf(after, 'pages/index.md')).toBe(
    '# Welcome to \\<Tails\\> \\& $\\& \\*Co\\*\n\nHello.\n',
  );
});

test('two people’s changes merge by setting, and only a shared one is asked about', async () => {
  const { after: theirs } = await apply([set({ footer: 'Charity 1', contact: 'a@b.example' })]);
  const mine = set({ footer: 'Charity 2', apply: 'https://forms.example/?dog={name}' });
  const { conflicts } = await apply([mine], theirs);
  expect(conflicts).toMatchObject([{ setting: 'footer', mine: 'Charity 2', theirs: 'Charity 1' }]);
  const { after } = await apply([mine], theirs, { [conflicts[0].key]: 'theirs' });
  expect(readSettingValues(after)).toMatchObject({
    footer: 'Charity 1',
    contact: 'a@b.example',
    apply: 'https://forms.example/?dog={name}',
  });
});

test('a setting that is changed back leaves nothing to publish', async () => {
  const first = set({ footer: 'Hello' });
  expect(combineChanges([first, set({ footer: '' }, (await apply([first])).after)])).toEqual([]);
});

test('an icon takes the place of the SVG, which a build would prefer', async () => {
  const png = Buffer.from('\x89PNG of a dog IEND1234', 'latin1');
  const { after } = await apply([set({ icon: shaOf(png) }, site, png.toString('base64'))]);
  expect(after.files.filter(({ path }) => path.startsWith('icons/'))).toMatchObject([
    { path: 'icons/icon.png', sha: shaOf(png) },
  ]);
});

test.each([
  ['name', ''],
  ['colour', 'red; } * { display: none'],
  ['icon', shaOf('')],
  ['donate', 'javascript:alert(1)'],
  ['apply', 'https://forms.example/{breed}'],
  ['apply', 'https://forms.example/?from={url}'],
  ['social', 'ann@example.org'],
  ['footer', 'x'.repeat(2001)],
  ['menu', Array.from({ length: 25 }, (_, index) => `/${index}/`).join('\n')],
  ['onlyListed', 'false'],
  ['editor', 'other/repository'],
])('a bad or unoffered %s is refused, with the rest of its change', async (setting, to) => {
  const change = set({ contact: 'a@b.example' });
  const from = readSettingValues(site)[setting as 'name'] ?? '';
  Object.assign(change.settings, { [setting]: { from, to } });
  const { after, refusals } = await apply([change]);
  expect(refusals).toEqual([{ change: change.id, obstacle: { kind: 'bad-setting', setting } }]);
  expect(changedFiles(site, after)).toEqual([]);
});

describe('putting a whole file back', () => {
  const replace = (path: keyof typeof FILES, text: string, from = site): Change => ({
    format: 1,
    id: path,
    kind: 'replace-file',
    path,
    from: shaOf(textOf(from, path)),
    to: { sha: shaOf(text), size: 0, base64: Buffer.from(text).toString('base64') },
  });

  test('reverses a change of the settings', async () => {
    const { after: changed } = await apply([set({ name: 'Tails', colour: '#0055aa', donate: '' })]);
    const paths = changedFiles(site, changed).map(({ path }) => path as keyof typeof FILES);
    const { after } = await apply(
      paths.map((path) => replace(path, FILES[path], changed)),
      changed,
    );
    expect(paths).toHaveLength(5);
    expect(changedFiles(site, after)).toEqual([]);
  });

  test.each([
    ['dogville.json', '"menu"', '"facts": ["foster"], "menu"'],
    ['manifest.json', '"name"', '"lang": "de", "name"'],
    ['index.html', '<main>', '<script src="/other.js"></script><main>'],
    ['styles.css', '--radius', '--other'],
  ] as const)('changes nothing else in %s', async (path, old, text) => {
    const { refusals } = await apply([replace(path, FILES[path].replace(old, text))]);
    expect(refusals).toMatchObject([{ obstacle: { kind: 'owners-setting', file: path } }]);
  });
});

describe('a colour', () => {
  function contrast(...colours: string[]) {
    const [one, other] = colours.map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const part = Buffer.from(hex.slice(1), 'hex')[index] / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    );
    return Math.max(one / other, other / one);
  }
  const tokensIn = (css: string) =>
    Object.fromEntries([...css.matchAll(/--([\w-]+): (#\w{6})/g)].map((found) => found.slice(1)));
  const levels = ['00', '77', 'ff'];
  const colours = levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => `#${r}${g}${b}`)));
  const withoutColours = (css: string) =>
    css.replace(/(--(on-accent|accent|red|orange): )#\w+/g, '$1');

  test('keeps AA contrast in light and dark, and changes no other byte', () => {
    for (const colour of colours) {
      const css = withColour(STYLES, colour)!;
      expect(withoutColours(css)).toBe(withoutColours(STYLES));
      const [light, dark] = css.split('@media').map(tokensIn);
      expect(light.red).toBe(colour);
      for (const scheme of [light, dark])
        for (const ground of ['page', 'card', 'well', 'on-accent'])
          expect(contrast(scheme.accent, scheme[ground])).toBeGreaterThanOrEqual(4.5);
    }
  });

  test('stays readable in dark when the owner’s own rule comes last', () => {
    const css = withColour(`${STYLES}\n:root { --accent: #003366; }\n`, '#000077')!;
    const last = css.split('@media').at(-1)!;
    expect(last).toContain('prefers-color-scheme: dark');
    expect(contrast(tokensIn(last).accent, '#332a24')).toBeGreaterThanOrEqual(4.5);
  });

  test('is not offered where the backgrounds cannot be measured', () => {
    const styles = STYLES.replace('--page: #fff8f0', '--page: var(--mine)');
    expect(readSettingValues(snapshotOf([], { 'styles.css': styles })).colour).toBeUndefined();
  });
});
