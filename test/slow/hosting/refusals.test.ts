import fs from 'node:fs';
import path from 'node:path';
import { build, runCli } from '../../support/cli';
import { fixtureHosting } from '../../support/hosting/fixtureHosting';
import {
  firebaserc,
  type HostingStandIn,
  startHostingStandIn,
} from '../../support/hosting/hostingStandIn';
import { scratchFolder } from '../../support/scratch';
import { makeSite, writeFiles } from '../../support/site';

let firebase: HostingStandIn;
let built: string;

beforeAll(async () => {
  firebase = await startHostingStandIn();
  built = makeSite({ files: firebaserc });
  await build(built);
});

async function refusal(files: Record<string, unknown>, flags: string[], env = {}) {
  const site = scratchFolder();
  fs.cpSync(built, site, { recursive: true });
  writeFiles(site, files);
  const { code, stderr } = await runCli(site, ['deploy', ...flags], { ...firebase.env, ...env });
  expect(code).toBe(1);
  expect(firebase.calls).toEqual([]);
  return stderr;
}

const hosting = (changes: object) => ({
  'firebase.json': { hosting: { ...fixtureHosting, ...changes } },
});
const placeholder = { projects: { default: 'your-firebase-project-id' } };

test.each<[string, Record<string, unknown>, RegExp]>([
  ['no dist/', { dist: null }, /missing or empty\. Run "dogville build"/],
  ['a build that never ended', { 'dist/.dogville-build.json': null }, /not a whole build/],
  ['a missing file', { 'dist/app.js': null }, /app\.js is missing\. Delete it and run/],
  ['a file cut short', { 'dist/catalog.json': '{' }, /catalog\.json has 1 bytes/],
  ['"public": "/"', hosting({ public: '/' }), /"public" is "\/".* Set it to "dist"/],
  ['"public": "."', hosting({ public: '.' }), /"public" is "\.".* Set it to "dist"/],
  ['an ignored worker', hosting({ ignore: ['*worker.js'] }), /holds back serviceworker\.js/],
  ['a key', { 'dist/a.txt': '-----BEGIN EC PRIVATE KEY-----' }, /a\.txt holds a private key/],
  ['the placeholder project', { '.firebaserc': placeholder }, /placeholder.* put its ID into/],
  ['a sub-path', { 'dogville.json': { url: 'https://example.org/dogs/' } }, /root of its domain/],
])('deploy --no-build refuses %s before it calls Firebase', async (_, files, message) => {
  expect(await refusal(files, ['--no-build'])).toMatch(message);
});

test('deploy refuses a service account in public/', async () => {
  const files = { 'public/forms/data.json': { type: 'service_account' } };
  expect(await refusal(files, [])).toMatch(
    /forms\/data\.json holds the credentials.* Move the file/,
  );
});

test('deploy builds strictly', async () => {
  expect(await refusal({ 'images/broken.jpg': 'not a photo' }, [])).toContain('broken.jpg');
});

test.each([
  ['GOOGLE_APPLICATION_CREDENTIALS_BASE_64', '{"private_key": "pasted-secret"}'],
  ['GOOGLE_APPLICATION_CREDENTIALS_BASE_64', btoa('{"private_key": "pasted-secret')],
  ['GOOGLE_APPLICATION_CREDENTIALS', '{"private_key": "pasted-secret"}'],
  ['GOOGLE_APPLICATION_CREDENTIALS', path.join('dist', 'app.js')],
])('deploy refuses a wrong %s without repeating it', async (name, value) => {
  const stderr = await refusal({}, ['--no-build'], { [name]: value });
  expect(stderr).toContain(name);
  expect(stderr).not.toContain('pasted-secret');
});

test('--from-cache puts the photos back, unless the cache has lost them', async () => {
  // The key is looked for only in a whole dist/.
  const files = { 'dist/photos': null, 'dist/a.txt': '-----BEGIN EC PRIVATE KEY-----' };
  const flags = ['--no-build', '--from-cache'];
  expect(await refusal(files, flags)).toContain('a.txt holds a private key');
  expect(await refusal({ ...files, '.dogville': null }, flags)).toMatch(/photos\/.* is missing/);
});
