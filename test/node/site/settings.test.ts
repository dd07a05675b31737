import { loadSite } from '../../../src/site/settings/loadSite';
import { makeSite } from '../../support/site';

const load = (files) => loadSite(makeSite({ dogs: [], files }));

test('a site with no settings has the defaults', () => {
  expect(load({ 'dogville.json': null })).toMatchObject({
    base: '/',
    settings: {
      links: {},
      facts: ['breed', 'age', 'sex', 'size', 'status'],
      routes: [],
      news: undefined,
      retireWorker: false,
    },
  });
});

test.each([
  ['https://example.org', 'https://example.org/', '/'],
  ['https://example.org/our dogs', 'https://example.org/our%20dogs/', '/our%20dogs/'],
  ['https://example.org//dogs/index.html', 'https://example.org/dogs/', '/dogs/'],
])('the url %s is %s', (written, url, base) => {
  expect(load({ 'dogville.json': { url: written } })).toMatchObject({ base, settings: { url } });
});

const text = '{\r\n  "links": { "contact": "zoë@example.org" },\r\n  "facts": ["größe"]\r\n}';
test.each([
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 with no BOM', Buffer.from(text, 'utf16le')],
])('%s is read as plain UTF-8 is', (_, bytes) => {
  expect(load({ 'dogville.json': bytes }).settings).toEqual(
    load({ 'dogville.json': text }).settings,
  );
});

test.each([
  ['dogville.json', '{\n"news": true,\n}', /dogville\.json, line 3: this is not valid JSON/],
  ['dogville.json', '{\n“news”: true }', /line 2: .*straight double quotes/],
  ['dogville.json', '', /line 1: this is not valid JSON/],
  ['dogville.json', '{ "news": true,\n"news": false }', /line 2: "news" is given twice/],
  ['dogville.json', Buffer.from(text, 'latin1'), /line 2: .*Save the file as UTF-8/],
  ['dogville.json', { link: {} }, /"link" is not a setting\. Use one of: .*links/],
  ['dogville.json', { links: { shop: 'x' } }, /"links\.shop" is not a setting/],
  [
    'dogville.json',
    { links: { donate: 'javascript:alert(1)' } },
    /"links\.donate" must be a web address/,
  ],
  ['dogville.json', { news: 'yes' }, /"news" must be of type boolean or object/],
  ['dogville.json', { url: 'example.org' }, /"url" must be the whole address/],
  [
    'dogville.json',
    { routes: [{ path: '/a', strategy: 'fast' }] },
    /"routes\[0\]\.strategy" must be one of: cache-first/,
  ],
  [
    'dogville.json',
    { routes: [{ path: '/a/*', strategy: 'cache-first' }] },
    /"routes\[0\]\.path" must be a plain path/,
  ],
  ['manifest.json', { short_name: 'x' }, /manifest\.json: the file lacks "name"/],
  ['manifest.json', '{ "name": "x" "lang": "en" }', /manifest\.json, line 1: .*comma expected/],
  [
    'firebase.json',
    { hosting: { headers: [{ source: '**', headers: [{ key: 'A' }] }] } },
    /firebase\.json: "hosting\.headers\[0\]\.headers\[0\]" lacks "value"/,
  ],
])('a mistake in %s is named: %#', (name, content, message) => {
  expect(() => load({ [name]: content })).toThrow(message);
});

test('a state in "statuses" may have a capital', () => {
  const { settings } = load({ 'dogville.json': { statuses: { X: 'Adopted' } } });
  expect(settings.statuses).toEqual({ X: 'adopted' });
});
