import { isDraft, lineOfSetting, readFrontMatter } from '../../../src/views/article/frontMatter';

test.each([
  ['YAML', '---\nTitle: Fair\nstarts: 2026-12-12 11:00\nends: 2026-12-13\ndogs: [rex, 7]\n---\n'],
  [
    'YAML from Windows',
    '\uFEFF\r\n--- \r\n# Note\r\ntitle: Fair\r\nstarts: 2026-12-12 11:00\r\nends: 2026-12-13\r\ndogs:\r\n- rex\r\n- 7\r\n...\r\n',
  ],
  [
    'TOML',
    '+++\ntitle = "Fair"\nstarts = 2026-12-12 11:00:00\nends = 2026-12-13\ndogs = ["rex", 7]\n+++\n',
  ],
  [
    'TOML with a zone',
    '---toml\ntitle = "Fair"\nstarts = 2026-12-12T11:00:00-08:00\nends = 2026-12-13\ndogs = ["rex", 7]\n---\n',
  ],
  [
    'JSON',
    '{\n"title": "Fair", "starts": "2026-12-12 11:00",\n"ends": "2026-12-13", "dogs": ["rex", 7]\n}\n',
  ],
])('front matter in %s is read as typed, and its lines are kept', (_, matter) => {
  expect(readFrontMatter(`${matter}Come!`)).toEqual({
    settings: { title: 'Fair', starts: '2026-12-12 11:00', ends: '2026-12-13', dogs: ['rex', '7'] },
    body: `${matter.replace(/[^\n]/g, '')}Come!`,
  });
});

test('front matter may be empty, and a rule is none', () => {
  expect(readFrontMatter('---\n---\nHello')).toEqual({ settings: {}, body: '\n\nHello' });
  for (const body of ['---\n\nHello\n\n---\nBye', '---\nHello'])
    expect(readFrontMatter(body)).toEqual({ settings: {}, body });
});

test.each([
  ['---\nlayout: page\ntitle: Fees: new\n---\nSecret', 3],
  ['+++\ntitle = "Fees"\ndraft = maybe\n+++\nSecret', 3],
  ['---\ndraft: true\n\nSecret', 2],
  ['---\ndraft:true\n---\nSecret', 2],
  ['---\ndraft = true\n---\nSecret', 2],
  ['---js\nconst draft = true;\n---\nSecret', 2],
  ['---\nloop: &a [*a]\n---\nSecret', 2],
])('%j cannot be read, so nothing of it is published', (source, faultLine) => {
  expect(readFrontMatter(source)).toEqual({ settings: {}, body: '', faultLine });
  expect(isDraft(source)).toBe(true);
});

test.each([
  ['draft: yes', true],
  ['Draft: "true"', true],
  ['published: no', true],
  ['status: private', true],
  ['permalink: false', true],
  ['draft: false', false],
  ['draft:', false],
  ['status: publish', false],
  ['title: "draft: true"', false],
])('with %j, being a draft is %s', (setting, expected) => {
  expect(isDraft(`---\n${setting}\n---\nText`)).toBe(expected);
});

test('a setting is found by its line', () => {
  expect(lineOfSetting('+++\ntitle = "Fair"\nStarts = "soon"\n+++', 'starts')).toBe(3);
});
