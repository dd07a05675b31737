// Each page is written twice by the test's own hand: as it was, and as it should be afterwards.
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { readLink, writeLink } from '../../../src/editor/pages/linkMarkdown';
import { joinPage, splitPage } from '../../../src/editor/pages/pageParts';
import { withPageSetting, withShown } from '../../../src/editor/pages/pageSettings';
import { readRichText, schema } from '../../../src/editor/pages/richMarkdown';
import { pictureName } from '../../../src/records/edit/editPage';
import { changePage } from '../../../src/records/edit/makeChanges';
import { readFrontMatter } from '../../../src/views/article/frontMatter';
import { parseMarkdown } from '../../../src/views/article/markdown';
import { bytesOf, desk, newPhoto, snapshotOf } from '../../support/editor/snapshots';

const RUNS = { seed: 28, numRuns: 150 };

const HEADS = [
  '',
  '\n\n',
  '---\ntitle:   "Us"  # kept\ntags:\n- a\n---\n',
  '+++\ntitle = "Us"\n[params]\nx = 1\n+++\n\n\n',
  '{\n  "title": "Us"\n}\n\n',
];
/** No two in a row run together, since each text starts with a heading and none follows `markdown`. */
const PARTS = [
  ['text', '# About  us ##\nWe *really* __love__ dogs.  \nÉté 犬 🐶\n\n\n* one\n* two'],
  ['text', '### Fees\n\n1) Visit\n2) [Apply](</a b> "now")\n\n> Quoted'],
  ['picture', '![A  van](<our van.jpg>  "Caption")'],
  ['picture', '![](../images/max.jpg)'],
  ['button', '[Give \\[now\\]](https://example.org/?a=1&b=2)'],
  ['block', '::goal{ raised = “1,250”, of=3000 }'],
  ['block', '::dogs'],
  ['markdown', '| a | b |\n|---|--:|\n| 1 | 2 |'],
  ['markdown', '<!-- private\n\n# note -->'],
  ['markdown', '```\n::dogs\n\n![](x.jpg)\n```'],
  ['markdown', 'See [fees][1] {{ site.x }}\n\n[1]: /fees/'],
  ['markdown', 'A heading of\ntwo lines\n==='],
  ['markdown', '<div align="center">\n<b>Hi</b>\n</div>'],
] as const;

const anyPage = fc.record({
  head: fc.constantFrom(...HEADS),
  parts: fc
    .array(fc.tuple(fc.constantFrom(...PARTS), fc.constantFrom('\n\n', '\n\n\n', ' \n \t\n')), {
      minLength: 1,
      maxLength: 7,
    })
    .map((parts) =>
      parts.filter(([[kind]], index) => kind !== 'markdown' || parts[index - 1]?.[0][0] !== kind),
    ),
  tail: fc.constantFrom('', '\n', '\n\n'),
  edited: fc.nat(),
  // The line ends before the edited part, and from there on.
  ends: fc.tuple(fc.constantFrom('\n', '\r\n'), fc.constantFrom('\n', '\r\n')),
  file: fc.constantFrom(['utf8', ''], ['utf8', '\uFEFF'], ['utf-16le', '\uFEFF']),
  path: fc.constantFrom('pages/about.md', 'posts/2026-01-02-fair.md'),
});

test('changing one part of a page leaves every other byte as it was', () =>
  fc.assert(
    fc.asyncProperty(anyPage, async ({ head, parts, tail, edited, ends, file, path }) => {
      const index = edited % parts.length;
      const gaps = parts.map(([, gap], place) => (place < parts.length - 1 ? gap : tail));
      const whole = parts.map(([[, source]], place) => source + gaps[place]);
      const fileWith = (source: string) =>
        iconv.encode(
          file[1] +
            (head + whole.slice(0, index).join('')).replaceAll('\n', ends[0]) +
            (source + gaps[index] + whole.slice(index + 1).join('')).replaceAll('\n', ends[1]),
          file[0],
        );
      const site = desk(snapshotOf([], { [path]: fileWith(parts[index][0][1]) }));
      const view = await site.view();
      const [{ text }] = [...view.pages, ...view.posts];

      const page = splitPage(text);
      expect(page.parts.map(({ kind, source }) => [kind, source])).toEqual(
        parts.map(([part]) => part),
      );
      page.parts[index].source = 'Something new';
      const { snapshot } = await site.apply([changePage(path, text, joinPage(page))]);
      expect(bytesOf(snapshot, path)).toEqual(Buffer.from(fileWith('Something new')));
    }),
    RUNS,
  ));

test('any text at all is joined as it was cut', () => {
  const scraps = [
    '\n',
    '\n\n',
    ' ',
    '    ',
    '---',
    '+++',
    'a: b',
    '# ',
    '- ',
    '> ',
    'word',
    '<!--',
    '-->',
    '<p>',
    '</p>',
    '<details>',
    '```',
    '![a](b.jpg)',
    '[a](b)',
    '::dogs',
    '{% x %}',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...scraps), { maxLength: 25, size: 'max' }), (pieces) => {
      expect(joinPage(splitPage(pieces.join('')))).toBe(pieces.join(''));
    }),
    { ...RUNS, numRuns: 500 },
  );
});

test('a picture right below a heading stays a picture when a paragraph comes between', () => {
  const page = splitPage('# Us\n![A van](van.jpg)\n');
  page.parts[0].source += '\n\nHello';
  expect(joinPage(page)).toBe('# Us\n\nHello\n\n![A van](van.jpg)\n');
});

describe('rich text', () => {
  const paragraph = (text: string) => schema.node('paragraph', null, schema.text(text));

  test('the paragraphs and lists around an edit keep their own Markdown', () => {
    const { document, write } = readRichText('Title\n=====\n__Old__  style\n\n\n+ a\n+ b\n\nLast');
    const edited = document.copy(document.content.replaceChild(3, paragraph('New')));
    expect(write(edited)).toBe('Title\n=====\n__Old__  style\n\n\n+ a\n+ b\n\nNew');
  });

  test('what is rewritten keeps its formatting', () => {
    const source =
      '## Fees\n\n**Bold** and *slanted*\nwith [a link](/a/ "title")\n\n- one\n- two\n\n3. three';
    const { document, write } = readRichText(source);
    expect(write(schema.nodeFromJSON(document.toJSON()))).toBe(source);
  });

  test('typed words reach the page as they were typed', () => {
    const scraps = [
      '# ',
      '- ',
      '1. ',
      '2) ',
      '> ',
      '*',
      '**',
      '_',
      'a_b',
      '`',
      '[',
      ']',
      '(x)',
      '!',
      '<b>',
      '<!--',
      '&amp;',
      '\\',
      '::dogs',
      '{{ x }}',
      '---',
      '~~',
      '|',
      ' ',
      'Max',
    ];
    fc.assert(
      fc.property(
        fc.array(fc.constantFrom(...scraps), { minLength: 1, maxLength: 5 }),
        (pieces) => {
          const typed = pieces.join('').trim().replace(/ +/g, ' ');
          fc.pre(!!typed);
          const written = readRichText('').write(schema.node('doc', null, paragraph(typed)));
          const { tokens } = parseMarkdown(written);
          expect(tokens.map(({ type }) => type)).toEqual([
            'paragraph_open',
            'inline',
            'paragraph_close',
          ]);
          expect(tokens[1].children!.map(({ content }) => content).join('')).toBe(typed);
          expect(splitPage(written).parts.map(({ kind }) => kind)).toEqual(['text']);

          const link = { label: typed, target: 'our van (2).jpg' };
          expect(
            splitPage(`!${writeLink(link)}`).parts.map(({ source }) => readLink(source)),
          ).toEqual([link]);
        },
      ),
      { ...RUNS, numRuns: 300 },
    );
  });
});

describe('front matter', () => {
  test.each([
    ['Text', '---\nwhere: Park\n---\n\nText'],
    [
      '---\n# note\nWhere: >\n  The\n  hall\nb:  1\n---\nText',
      '---\n# note\nwhere: Park\nb:  1\n---\nText',
    ],
    ['---\na:\n  where: x\n---\n', '---\na:\n  where: x\nwhere: Park\n---\n'],
    ['+++\n[a]\nb = 1\n+++\n', '+++\nwhere = "Park"\n[a]\nb = 1\n+++\n'],
    ['{\n  "where": "Hall",\n  "b": 1\n}\n\nText', '{\n  "where": "Park",\n  "b": 1\n}\n\nText'],
  ])('one setting is changed in %j', (before, after) => {
    expect(withPageSetting(before, 'where', 'Park')).toBe(after);
  });

  test('any text is read back', () =>
    fc.assert(
      fc.property(fc.string({ minLength: 1 }), fc.constantFrom(...HEADS), (title, head) => {
        fc.pre(title === title.trim());
        expect(
          readFrontMatter(withPageSetting(`${head}Text`, 'title', title)!).settings.title,
        ).toBe(title);
      }),
      RUNS,
    ));

  test('a draft can be shown, but not a page that has a password or is private', () => {
    expect(withShown(withShown('# Us\n', false)!, true)).toBe('# Us\n');
    expect(withShown('---\npublished: false\na: b\n---\nUs', true)).toBe('---\na: b\n---\nUs');
    expect(withShown('---\npassword: x\n---\nUs', true)).toBeUndefined();
    expect(withShown('---\nstatus: private\n---\nUs', true)).toBeUndefined();
  });
});

describe('pictures', () => {
  const PAGE = '# Us\n\n![](van%20one.jpg)\n\nFirst\n\nSecond\n';
  const withVan = (others = {}) =>
    desk(snapshotOf([], { 'pages/us.md': PAGE, 'pages/van one.jpg': 'van', ...others }));
  const photo = newPhoto('bus');
  const replaced = PAGE.replace('van%20one.jpg', pictureName(photo));
  const replace = changePage('pages/us.md', PAGE, replaced, {
    newPhotos: [photo],
    droppedPictures: ['pages/van one.jpg'],
  });
  const picturesIn = ({ snapshot }: ReturnType<typeof desk>) =>
    snapshot.files.map(({ path }) => path).filter((path) => path.endsWith('.jpg'));

  test('a new picture merges with someone else’s paragraph, and the old one goes', async () => {
    const site = await withVan({ 'pages/us.md': PAGE.replace('Second', 'Theirs') }).apply([
      replace,
    ]);
    expect(bytesOf(site.snapshot, 'pages/us.md').toString()).toBe(
      replaced.replace('Second', 'Theirs'),
    );
    expect(picturesIn(site)).toEqual([`pages/${pictureName(photo)}`]);
  });

  test.each(['pages/_later.md', 'posts/2026-01-02-fair.md'])(
    'the old one stays if %s has come to show it',
    async (path) => {
      expect(
        picturesIn(await withVan({ [path]: '![](<../pages/van one.jpg>)' }).apply([replace])),
      ).toContain('pages/van one.jpg');
    },
  );

  test('one that was replaced before Publish is never stored, and no dog’s photo is removed', async () => {
    const again = changePage('pages/us.md', replaced, '# Us\n', {
      droppedPictures: ['images/max.jpg'],
    });
    expect(picturesIn(await withVan({ 'max.jpg': 'Max' }).apply([replace, again]))).toEqual([
      'images/max.jpg',
    ]);
  });

  test('choosing their picture in a conflict stores none of mine', async () => {
    const site = withVan({ 'pages/us.md': PAGE.replace('![]', '![A van]') });
    const [{ key }] = (await site.attempt([replace])).conflicts;
    expect(picturesIn(await site.apply([replace], { [key]: 'theirs' }))).toEqual([
      'pages/van one.jpg',
    ]);
  });
});
