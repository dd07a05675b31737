import fc from 'fast-check';
import { withPolicyTag } from '../../../src/host/contentPolicy';
import { headerRules } from '../../../src/host/headerRules';
import { fitsCloudflare, headersFile } from '../../../src/host/hostSettings';
import { addressOf } from '../../../src/host/published';
import type { Site } from '../../../src/site/site';
import { build } from '../../support/cli';
import { fixtureHosting, headerRule } from '../../support/hosting/fixtureHosting';
import { makeSite, readText } from '../../support/site';

const textFor = (files: string[], rules: object[] = [], base = '/') =>
  headersFile({ base, hosting: { headers: [...fixtureHosting.headers, ...rules] } } as Site, files);

/** Cloudflare's way: every matching rule applies in turn, and equal names are joined. */
function joinedHeaders(text: string, address: string) {
  const headers = new Headers();
  for (const [pattern, ...lines] of text
    .split('\n\n')
    .slice(1)
    .map((rule) => rule.trim().split('\n  '))) {
    if (!new RegExp(`^${pattern!.replaceAll('.', '\\.').replace('*', '.*')}$`).test(address))
      continue;
    for (const line of lines) {
      if (line.startsWith('! ')) headers.delete(line.slice(2));
      else headers.append(...(line.split(/: (.*)/, 2) as [string, string]));
    }
  }
  return Object.fromEntries(headers);
}

test('whatever the rules, each file gets its headers, whether or not a host reads "!"', () => {
  const names = ['index.html', 'a.html', 'a.b.html', 'a.jpg', 'b.jpg', 'a.pdf', 'LICENSE'];
  const folders = ['', 'photos/', 'forms/', 'forms/old/', 'v1.2/'];
  const all = folders.flatMap((folder) => names.map((name) => folder + name));
  const sources = ['**', '/', '**/*.jpg', '**/*.html', '/forms/**', '/forms/a*', '/v1.2/'];
  const rule = fc
    .tuple(fc.constantFrom(...sources), fc.constantFrom('Cache-Control', 'X-Kind'), fc.nat(2))
    .map(([source, name, value]) => headerRule(source, { [name]: `value-${value}` }));
  const property = fc.property(fc.subarray(all), fc.array(rule), (files, rules) => {
    const headersOf = headerRules({ headers: [...fixtureHosting.headers, ...rules] });
    const text = textFor(files, rules);
    for (const address of files.map(addressOf)) {
      expect(joinedHeaders(text, address)).toEqual(headersOf(address));
      expect(joinedHeaders(text, address.replace(/\.html$/, ''))).toEqual(headersOf(address));
      expect(joinedHeaders(text.replace(/\n {2}! .*/g, ''), address)).toEqual(headersOf(address));
    }
  });
  fc.assert(property, { seed: 14, numRuns: 60 });
});

test('a header with an empty value is taken away at that address alone', () => {
  const rules = [
    headerRule('**', { 'X-Frame-Options': 'DENY' }),
    headerRule('/open/**', { 'X-Frame-Options': '' }),
  ];
  const text = textFor(['index.html', 'open/index.html'], rules);
  expect(joinedHeaders(text, '/open/')).not.toHaveProperty('x-frame-options');
  expect(joinedHeaders(text, '/no-such-page/')).toHaveProperty('x-frame-options', 'DENY');
});

test("a site of many dogs and many folders stays within Cloudflare's 100 rules", () => {
  const files = Array.from({ length: 500 }, (_, number) => [
    `dogs/${number}/index.html`,
    `page-${number}/index.html`,
    `photos/${number}-tile.avif`,
  ]).flat();
  const text = textFor(files, [], '/rescue/');
  expect(fitsCloudflare(text)).toBe(true);
  expect(joinedHeaders(text, '/rescue/page-7/')['cache-control']).toBe('no-cache');
  expect(joinedHeaders(text, '/rescue/photos/7-tile.avif')['cache-control']).toMatch(/^public/);
  expect(fitsCloudflare(textFor(['a'], [headerRule('**', { Long: 'x'.repeat(2000) })]))).toBe(
    false,
  );
});

test('the one in public/ wins, with a note', async () => {
  const site = makeSite({ dogs: ['bella'], files: { 'public/_headers': '/*\n  X-Own: 1\n' } });
  expect((await build(site)).stderr).toContain('public/_headers is used');
  expect(readText(site, 'dist', '_headers')).toBe('/*\n  X-Own: 1\n');
  expect(readText(site, 'dist', '404.html')).not.toContain('Content-Security-Policy');
});

test('a page gets a tag for each policy, as text, without what only a header can say', () => {
  const header = `img-src "$&; sandbox; Frame-Ancestors 'none';, report-uri /a, font-src *`;
  const page = withPolicyTag('<meta charset="utf-8"><title>', header);
  const policies = [...page.matchAll(/content="(.*?)"/g)].map(([, content]) => content);
  expect(policies).toEqual(['img-src &#34;$&#38;', 'font-src *']);
});
