import { azureSettings } from '../../../src/host/hostSettings';
import type { Site } from '../../../src/site/site';
import { fixtureHosting, headerRule } from '../../support/hosting/fixtureHosting';

function settingsFor(dogs: number, base = '/', ...rules: object[]) {
  const files = Array.from({ length: dogs }, (_, dog) => [
    `dogs/${dog}/index.html`,
    `photos/${dog}-tile.avif`,
    `photos/${dog}-share.jpg`,
  ]);
  const site = { base, hosting: { headers: [...fixtureHosting.headers, ...rules] } };
  return JSON.parse(azureSettings(site as Site, ['index.html', 'app.js', ...files.flat()]));
}

const kept = { 'Cache-Control': 'public, max-age=31536000, immutable' };

test('a route joins the rules that match, since Azure stops at the first', () => {
  const { routes } = settingsFor(2000, '/', headerRule('**/*.jpg', { 'X-Kind': 'jpeg' }));
  expect(routes).toEqual([
    { route: '/photos/*.avif', headers: kept },
    { route: '/photos/*.jpg', headers: { ...kept, 'X-Kind': 'jpeg' } },
  ]);
});

test('a sub-path is in every address', () => {
  expect(settingsFor(2, '/rescue/')).toMatchObject({
    globalHeaders: { 'Cache-Control': 'no-cache' },
    routes: [{ route: '/rescue/photos/*', headers: kept }],
    responseOverrides: { 404: { rewrite: '/rescue/404.html' } },
  });
});

test.each([
  [{ regex: '(', headers: [] }, /firebase\.json: mend the "regex"/],
  [{ headers: [] }, /firebase\.json: a header rule has no "source"/],
])('the rule %j is refused', (rule, message) => {
  expect(() => settingsFor(1, '/', rule)).toThrow(message);
});
