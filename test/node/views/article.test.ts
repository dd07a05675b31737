import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import {
  addressFaults,
  articlePath,
  compareArticles,
  isArticleName,
} from '../../../src/catalog/articles';
import { deadLinkFinder } from '../../../src/views/article/links';
import { isDraft } from '../../../src/views/article/frontMatter';
import {
  pictureTargets,
  renderArticle,
  renderSmallPrint,
} from '../../../src/views/article/renderArticle';
import { html } from '../../../src/views/html';

function render(source: string, name = '1-about.md') {
  const article = renderArticle(name, source, {
    base: '/rescue/',
    url: 'https://example.org/rescue/',
    picture: (target, alt) => (target === 'our team.jpg' ? html`<img alt="${alt}" />` : undefined),
  });
  const page = JSDOM.fragment(article.body.markup);
  const all = (selector: string) => [...page.querySelectorAll(selector)];
  return { ...article, all, text: page.textContent };
}

describe("a file's name", () => {
  test.each([
    ['how-to-adopt.md', 'how-to-adopt/'],
    ['02_How to Adopt.MD', 'how-to-adopt/'],
    ['1. Über uns.markdown', '%C3%BCber-uns/'],
    ['2026.md', '2026/'],
    ['5k-run.md', '5k-run/'],
  ])('%s is at %s', (name, path) => {
    expect(articlePath(name)).toBe(path);
  });

  test('sets the order', () => {
    const names = ['2-b.md', '10-a.md', '2026.md', 'about.md'];
    expect(names.toReversed().sort(compareArticles)).toEqual(names);
  });

  test.each(['README.md', 'readme.de.md', '_draft.md', '.hidden.md', 'old/about.md', 'team.jpg'])(
    '%s is no page',
    (name) => expect(isArticleName(name)).toBe(false),
  );

  test("may take neither the build's address nor another page's", () => {
    expect(addressFaults(['1-about.md', 'About.md', '3-Dogs.md', 'fees.md'])).toEqual([
      { kind: 'taken', name: 'About.md', path: '/about/', by: '1-about.md' },
      { kind: 'reserved', name: '3-Dogs.md', path: '/dogs/' },
    ]);
  });
});

test('the first heading is the title, and the others follow it without a gap', () => {
  const { title, summary, all } = render(
    '## Us & *you*\n\nHello\nthere.\n\n#### Fees\n##### Pups\n# Fees\n## News\n#',
  );
  expect([title, summary]).toEqual(['Us & you', 'Hello there.']);
  expect(all('[id]').map(({ tagName, id }) => `${tagName} ${id}`)).toEqual([
    'H2 us-you',
    'H3 fees',
    'H4 pups',
    'H3 fees-1',
    'H4 news-section',
  ]);
});

test("with no heading, the title is the file's name", () => {
  const { title, all } = render('', '3-how-to-help.md');
  expect([title, all('h2')[0].textContent]).toEqual(['How to help', 'How to help']);
});

test("another generator's settings are not shown, and its drafts are known", () => {
  const source = '\uFEFF---\r\nauthor: Sam\r\ndraft: true\r\n---\r\n# Us\r\n[x](data:,)';
  const { text, title, findings } = render(source);
  expect(text).not.toContain('Sam');
  expect([title, findings[0].line]).toEqual(['Us', 6]);
  expect([isDraft(source), isDraft('draft: true')]).toEqual([true, false]);
});

test.each([
  ['[x](/fees/)', '/rescue/fees/'],
  ['[x](/rescue/fees/)', '/rescue/fees/'],
  ['[x](2-fees.md#Pups)', '/rescue/fees/#pups'],
  ['[x](#news)', '/rescue/about/#news-section'],
  ['[x](#notice-update)', '/rescue/about/#notice-update-section'],
  ['[x](<../public/our form.pdf#page=2>)', '/rescue/our%20form.pdf#page=2'],
  ['[x](/?good-with=cats)', '/rescue/?good-with=cats'],
  ['[x](https://example.org/rescue/dogs/bo/)', '/rescue/dogs/bo/'],
  ['[x](www.example.org)', 'https://www.example.org/'],
  ['[x](hi@example.org)', 'mailto:hi@example.org'],
  ['[x](tel:+15550100)', 'tel:+15550100'],
  ['Write to hi@example.org.', 'mailto:hi@example.org'],
  ['See www.example.org.', 'http://www.example.org/'],
  ['Edit fees.md.', undefined],
  ['[x](JavaScript:alert(1))', undefined],
  ['[x](java&#x73;cript:alert(1))', undefined],
  ['<data:text/html,x>', undefined],
])('%s leads to %s', (source, href) => {
  expect(render(source).all('a')[0]?.getAttribute('href')).toBe(href);
});

test('a link with a paragraph to itself is a button', () => {
  const { all } = render('[Apply](/a/)\n\nOr [ask](/b/)\n\n- [List](/c/)\n\nwww.example.org');
  expect(all('.button').map(({ textContent }) => textContent)).toEqual(['Apply']);
});

test('what cannot be shown as meant stays text, and is found with its line', () => {
  const source = [
    '![Sam & Jo](our%20team.jpg "In <b>June")',
    '![Gone](gone.jpg)',
    '',
    '![Far](https://example.net/a.png) <script>alert(1)</script>',
    '',
    '| Fee |\n| --: |\n| [Pay](file:///x) |',
  ].join('\n');
  const { findings, text, all } = render(source);
  expect(pictureTargets(source)).toEqual(['our team.jpg', 'gone.jpg']);
  expect(all('img').map((image) => image.getAttribute('alt'))).toEqual(['Sam & Jo']);
  expect(text).toMatch(/In <b>June\s+Gone\s+Far <script>alert\(1\)<\/script>\s+Fee\s+Pay/);
  expect(all('script, b, a, [style]')).toEqual([]);
  expect(findings.map(({ kind, line }) => `${line} ${kind}`)).toEqual([
    '2 missing-picture',
    '4 remote-picture',
    '4 raw-html',
    '8 unsafe-link',
  ]);
});

test('links that lead nowhere are found', () => {
  const fees = render('# Fees\n## Pups', 'fees.md');
  const about = render(
    '# Us\n[a](fees.md#pups) [a](/fees) [a](#us) [a](form.pdf)\n[a](fees.md#cats) [a](/gone/) [a](#no)',
  );
  const dead = deadLinkFinder([about, fees], (path) => path === 'form.pdf')(about.links);
  expect(dead.map(({ target }) => target)).toEqual(['fees.md#cats', '/gone/', '#no']);
});

test('any text gives a page with safe links that stay on the site unless they say otherwise', () => {
  const piece = fc.constantFrom(
    ...[
      '[a](',
      '![a](',
      ')',
      '<',
      '>',
      '"',
      '\\',
      '/',
      '//',
      '../',
      '%',
      '#',
      ':',
      ' ',
      '\n',
      '\t',
    ],
    ...['javascript:', 'x.md', '<img src=x onerror=y>', '&#9;', '|-|', '`', '*', '[', ']', '@'],
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
      const { all } = render(`[a](${pieces.join('')})`);
      expect(all('img, script, [onerror]')).toEqual([]);
      for (const link of all('a'))
        expect(link.getAttribute('href')).toMatch(/^(\/rescue\/|https?:|mailto:)/);
    }),
    { seed: 15, numRuns: 300 },
  );
});

test('a block in the footer is left out, with a finding', () => {
  const { body, findings } = renderSmallPrint('Charity 123\n\n::dogs', { base: '/' });
  expect(body.markup).not.toContain('dogs');
  expect(findings).toEqual([{ kind: 'block-in-footer', line: 3, target: '::dogs' }]);
});
