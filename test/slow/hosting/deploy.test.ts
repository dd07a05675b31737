import fs from 'node:fs';
import path from 'node:path';
import { build, runCli } from '../../support/cli';
import { fixtureHosting } from '../../support/hosting/fixtureHosting';
import {
  firebaserc,
  PROJECT,
  type HostingStandIn,
  startHostingStandIn,
} from '../../support/hosting/hostingStandIn';
import { apiError } from '../../support/hosting/hostingStore';
import { quickTools, realTools } from '../../support/hosting/quickTools';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readText, writeFiles } from '../../support/site';

// Each test has a Hosting site and a folder of its own. The folder starts with the quick tools.

/** Settings that name the Hosting site through a target. */
const targeted = {
  '.firebaserc': {
    projects: { default: PROJECT },
    targets: { [PROJECT]: { hosting: { dogs: [PROJECT] } } },
  },
  'firebase.json': { hosting: { ...fixtureHosting, target: 'dogs', predeploy: 'exit 1' } },
};

let firebase: HostingStandIn;
let built: string;
let site: string;

const deploy = (...flags: string[]) => runCli(site, ['deploy', ...flags], firebase.env);
const liveText = async (file: string) => (await fetch(`${firebase.live.url}/${file}`)).text();
const uploads = () => firebase.calls.filter((call) => call.path.startsWith('/upload/'));

beforeAll(async () => {
  built = makeSite({
    dogs: ['bella', 'Шарик'],
    files: {
      ...firebaserc,
      ...quickTools,
      'public/note.txt': 'first',
      'public/.env': 'PRIVATE=1',
      'public/.well-known/security.txt': 'Contact: mailto:vet@example.org',
    },
  });
  await build(built);
});

beforeEach(async () => {
  firebase = await startHostingStandIn();
  site = scratchFolder();
  fs.cpSync(built, site, { recursive: true });
});

/** Makes one more version live, whose note.txt has this text. */
async function goLiveWith(note: string) {
  writeFiles(site, { 'dist/note.txt': note });
  expect(await deploy('--no-build')).toMatchObject({ code: 0 });
}

async function deployWithWrongCatalogOnLive() {
  firebase.edge.intercept = (channel, request, response) =>
    channel === 'live' && request.url === '/catalog.json' && response.end('{}');
  const result = await deploy('--no-build');
  firebase.edge.intercept = undefined;
  return result;
}

afterEach(() => expect(firebase.refused).toEqual([]));

test('a first deploy builds and goes live through staging, and a second uploads only what changed', async () => {
  writeFiles(site, { ...realTools, dist: null });
  const { code, stdout, stderr } = await deploy();

  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.not.stringContaining('Warning') });
  expect(stdout).toBe(`Live at ${firebase.live.url}\n`);
  const releases = firebase.calls.filter((call) => call.path.endsWith('/releases'));
  expect(releases.map((call) => call.path.split('/').at(-2))).toEqual(['staging', 'live']);
  expect([...firebase.versions.keys()]).toEqual(['v1']);
  expect(await liveText('dogs/шарик/')).toBe(readText(site, 'dist/dogs/шарик/index.html'));

  // It publishes .well-known, and no other dot file or setting.
  const files = Object.keys(firebase.versions.get('v1')!.files);
  expect(files.filter((file) => /\/\.|config|firebase/.test(file))).toEqual([
    '/.well-known/security.txt',
  ]);
  expect(fs.readdirSync(site).filter((name) => /^\.firebase$|\.log$/.test(name))).toEqual([]);
  expect(firebase.live.retainedReleaseCount).toBe(10);

  // The change has the same size and file time, which firebase-tools' own cache would miss.
  firebase.calls.length = 0;
  const file = path.join(site, 'dist', 'note.txt');
  const { atime, mtime } = fs.statSync(file);
  fs.writeFileSync(file, 'again');
  fs.utimesSync(file, atime, mtime);

  expect(await deploy('--no-build')).toMatchObject({ code: 0 });
  expect(uploads()).toHaveLength(1);
  expect(await liveText('note.txt')).toBe('again');
  expect([...firebase.channels.keys()]).toEqual(['live', 'staging']);
});

test('a preview of any branch gets an address that expires, and leaves live alone', async () => {
  await goLiveWith('first');
  writeFiles(site, { ...realTools, ...targeted, 'images/rex.svg': picture('rex') });
  const { code, stdout, stderr } = await deploy('--preview=-Feature/Rex #1; $(ünï)');

  const [id, preview] = [...firebase.channels].at(-1)!;
  expect(code).toBe(0);
  expect(id).toMatch(/^feature-rex-1-u-\w{6}$/);
  expect(stdout).toContain(preview.url);
  expect(stderr).toContain('"postdeploy" are not run');
  expect(Date.parse(preview.expireTime!) - Date.now()).toBeLessThanOrEqual(7 * 86_400_000);
  expect(preview.retainedReleaseCount).toBe(1);
  expect((await fetch(`${preview.url}/dogs/rex/`)).status).toBe(200);
  expect(firebase.liveHistory()).toEqual(['v1']);
});

test('a version that fails on staging never goes live', async () => {
  await goLiveWith('first');
  firebase.edge.intercept = (channel, request, response) =>
    channel === 'staging' && request.url === '/app.js' && response.writeHead(503).end();
  const { code, stderr } = await deploy('--no-build');

  expect(code).toBe(1);
  expect(stderr).toContain('the live site is unchanged:\n  /app.js has status 503');
  expect(firebase.liveHistory()).toEqual(['v1']);
});

test('a version that fails on live is taken back', async () => {
  await goLiveWith('first');
  const { code, stdout, stderr } = await deployWithWrongCatalogOnLive();

  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toContain('/catalog.json has other content');
  expect(stderr).toContain('Went back to the previous release');
  expect(firebase.liveHistory()).toEqual(['v1', 'v2', 'v1']);
});

test('a slow edge and a domain that does not resolve yet take nothing back', async () => {
  await goLiveWith('first');
  writeFiles(site, { 'dogville.json': { url: 'https://not-yet.invalid/' } });
  await build(site);
  let staleAnswers = 3;
  firebase.edge.intercept = (channel, request, response) =>
    channel === 'live' && request.url === '/' && staleAnswers-- > 0 && response.end('old');
  const env = { ...firebase.env, DOGVILLE_CHECK_SECONDS: '30' };

  expect(await runCli(site, ['deploy', '--no-build'], env)).toMatchObject({ code: 0 });
  expect(staleAnswers).toBeLessThan(0);
  expect(firebase.liveHistory()).toEqual(['v1', 'v2']);
});

test('rollback, from a folder with no build, steps over every release that was taken back', async () => {
  await goLiveWith('first');
  await goLiveWith('again');
  await deployWithWrongCatalogOnLive();
  await goLiveWith('third');
  const elsewhere = makeSite({ files: targeted });
  const rollback = () => runCli(elsewhere, ['rollback'], firebase.env);

  expect(await rollback()).toMatchObject({ code: 0, stdout: expect.stringContaining('v2') });
  expect(await liveText('note.txt')).toBe('again');
  writeFiles(elsewhere, quickTools);
  expect(await rollback()).toMatchObject({ code: 0, stdout: expect.stringContaining('v1') });
  expect(await liveText('note.txt')).toBe('first');
  expect(await rollback()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no earlier good release'),
  });
  expect(firebase.liveHistory()).toEqual(['v1', 'v2', 'v3', 'v2', 'v4', 'v2', 'v1']);
});

test('an API error is passed on with what to do, and no stack', async () => {
  await goLiveWith('first');
  writeFiles(site, realTools);
  firebase.routes.unshift([/^POST .*\/versions$/, () => apiError(403, 'No permission here.')]);
  const { code, stderr } = await deploy('--no-build');

  expect(code).toBe(1);
  expect(stderr).toMatch(/the live site is unchanged: .*No permission here\.\nCheck the project/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(firebase.liveHistory()).toEqual(['v1']);
});

test("a failed check does not undo somebody else's later release", async () => {
  await goLiveWith('first');
  await goLiveWith('again');
  firebase.edge.intercept = (channel, request, response) => {
    if (channel !== 'live' || request.url !== '/catalog.json') return false;
    if (firebase.liveHistory().at(-1) !== 'v1') firebase.release('live', 'v1');
    return response.end('{}');
  };
  const { code, stderr } = await deploy('--no-build');

  expect(code).toBe(1);
  expect(stderr).toContain('Another release has gone live');
  expect(firebase.liveHistory()).toEqual(['v1', 'v2', 'v3', 'v1']);
});

test('neither a lost answer to the promotion nor a live address out of reach takes it back', async () => {
  await goLiveWith('first');
  writeFiles(site, { ...realTools, ...targeted });
  firebase.routes.unshift([
    /^POST .*\/live\/releases$/,
    ({ query }) => firebase.release('live', query.get('versionName')!) && apiError(400, 'Lost.'),
  ]);
  firebase.edge.intercept = (channel, request) => channel === 'live' && request.socket.destroy();
  const env = { ...firebase.env, DOGVILLE_CHECK_SECONDS: '0.1' };
  const { code, stderr } = await runCli(site, ['deploy', '--no-build'], env);

  expect(code).toBe(1);
  expect(stderr).toContain('passed on staging, and stays live');
  expect(firebase.liveHistory()).toEqual(['v1', 'v2']);
});
