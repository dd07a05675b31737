// `dogville launch` on a terminal, with the real firebase-tools and git, and stand-ins on loopback.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { repository, runCli } from '../../support/cli';
import { firebaserc, PROJECT } from '../../support/hosting/hostingStandIn';
import { apiError } from '../../support/hosting/hostingStore';
import {
  OWNER_BINDING,
  REFRESH_TOKEN,
  startGoogleStandIn,
} from '../../support/hosting/launch/googleStandIn';
import { onTerminal, type Reaction } from '../../support/hosting/launch/ownerAtTerminal';
import {
  CIRCLE_SLUG,
  CIRCLE_TOKEN,
  startRepositoryStandIns,
} from '../../support/hosting/launch/repositoryStandIns';
import { TODAYS_COMMAND } from '../../support/package/releases';
import { run, terminal } from '../../support/package/terminal';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readJson, writeFiles } from '../../support/site';

jest.setTimeout(900_000);

const VARIABLE = 'GOOGLE_APPLICATION_CREDENTIALS_BASE_64';
const ROLES = [
  'roles/firebasehosting.admin',
  'roles/serviceusage.serviceUsageConsumer',
  'roles/serviceusage.apiKeysViewer',
];
const rolesFor = (account: string) =>
  ROLES.map((role) => ({
    role,
    members: [`serviceAccount:${account}@${PROJECT}.iam.gserviceaccount.com`],
  }));

const USUAL_ANSWERS: Reaction[] = [
  [/Your name.*: $/, 'An Owner'],
  [/Your e-mail.*: $/, 'owner@example.org'],
  [/The repository \(.*: $/, ''],
  [/Press Enter when.*: $/, ''],
  [/Paste the token.*: $/, CIRCLE_TOKEN],
  [/address of its page: $/, `https://app.circleci.com/pipelines/${CIRCLE_SLUG}?branch=main`],
  [/\[y\/n\] $/i, ''],
];

async function startServices(site: string, command: string, extraEnv = {}) {
  const google = await startGoogleStandIn();
  const others = await startRepositoryStandIns(google.env);
  const env = { ...terminal, ...google.env, ...others.env, ...extraEnv };
  const screens: string[] = [];
  let running: ReturnType<typeof onTerminal>;
  return {
    ...others,
    google,
    env,
    screens,
    kill: () => running.kill(),
    async launch(...reactions: Reaction[]) {
      running = onTerminal(command, site, env, [...reactions, ...USUAL_ANSWERS]);
      const result = await running.ended;
      screens.push(result.screen);
      return result;
    },
    async check(moreEnv = {}) {
      const { code, stdout } = await runCli(site, ['launch', '--check'], { ...env, ...moreEnv });
      screens.push(stdout);
      return { code, states: stdout.match(/^(done|to do|not known)/gm) };
    },
  };
}

const git = (folder: string, ...args: string[]) =>
  execFileSync('git', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();

test('a new site goes from init to live, though launch is killed in and after each step', async () => {
  const site = path.join(scratchFolder(), 'our dogs');
  await run(repository, 'node bin/dogville.js init "$SITE" --name "Test Kennel"', { SITE: site });
  writeFiles(site, { 'images/bella.svg': picture('bella') });
  // The same lock file, so the script finds nothing left to install.
  const tools = path.join('tools', 'firebase', 'node_modules');
  fs.mkdirSync(path.join(site, tools));
  for (const name of ['firebase-tools', '.dogville-installed'])
    fs.symlinkSync(path.join(repository, tools, name), path.join(site, tools, name));

  const services = await startServices(site, 'npm run launch', { FIREBASE_TOKEN: '' });
  const { google, circle, launch, check, kill } = services;
  const { state } = google;
  const remote = path.join(services.remotes, 'rescue', 'our-dogs.git');
  const killedAt = async (heading: RegExp, ...reactions: Reaction[]) =>
    expect((await launch([heading, kill], ...reactions)).screen).toMatch(heading);
  /** Kills launch when Google next gets this call, which then has no effect but `work`. */
  const killOnCall = (call: RegExp, work?: (parts: string[]) => unknown) =>
    google.routes.unshift([
      call,
      ({ parts }) => {
        google.routes.shift();
        work?.(parts);
        kill();
        return apiError(500, 'Nobody is listening.');
      },
    ]);

  expect(await check()).toEqual({ code: 1, states: Array(6).fill('to do') });
  expect(google.calls).toEqual([]);

  state.hasAcceptedTerms = false;
  killOnCall(/:addFirebase$/);
  const ids = ['No Such ID', 'taken-by-others', PROJECT];
  const first = await launch(
    [
      /(https:\S+oauth2\/auth\S+)\s[^]*Waiting for authentication/,
      ([, address]) => {
        const query = new URL(address!).searchParams;
        return fetch(
          `${query.get('redirect_uri')}/?code=made-up&state=${query.get('state')}`,
        ).catch(() => {});
      },
    ],
    [/project's ID.*: $/, () => ids.shift()],
    [/Once they are accepted.* $/, () => ((state.hasAcceptedTerms = true), 'y')],
  );
  expect(first.screen).toMatch(
    /Callers must accept Terms of Service[^]*console\.cloud\.google\.com/,
  );
  expect(first.screen).toContain('Someone else has the ID taken-by-others');
  expect(state).toMatchObject({ cloudProjects: [PROJECT], firebaseProjects: [] });

  await killedAt(/^2\. /m, [/project's ID.*: $/, '']);
  expect(readJson(site, '.firebaserc').projects).toEqual({ default: PROJECT });
  expect(readJson(site, 'dogville.json').url).toBe(`${google.live.url}/`);

  await killedAt(/^3\. /m);
  expect(services.screens.at(-1)).toContain(`Live at ${google.live.url}`);
  await killedAt(/^4\. /m);

  killOnCall(/:setIamPolicy$/);
  await launch();
  expect(state).toMatchObject({ accounts: ['dogville-deploy'], bindings: [OWNER_BINDING] });
  await killedAt(/^5\. /m);
  expect(state.keysMade).toEqual([]);
  expect(await check()).toEqual({
    code: 1,
    states: [...Array(4).fill('done'), 'not known', 'to do'],
  });

  state.forbidsKeys = true;
  const forbidden = await launch();
  expect(forbidden.screen).toMatch(
    /Key creation is not allowed[^]*organisation forbids keys[^]*By hand:/,
  );
  expect(forbidden.code).toBe(1);
  state.forbidsKeys = false;

  killOnCall(/^POST .*\/serviceAccounts\/(.+)\/keys$/, ([account]) => google.makeKey(account!));
  await launch();
  expect([state.keys.length, circle.variables]).toEqual([1, {}]);
  circle.onSet = kill;
  expect((await launch()).screen).toContain('Deleted a key that launch had made');
  await killedAt(/^6\. /m);
  await killedAt(/Waiting for the pipeline/);

  /** What the pipeline's deploy job does, with the variable that CircleCI was given. */
  async function runPipeline() {
    const clone = scratchFolder();
    git(clone, 'clone', remote, '.');
    const env = {
      ...google.env,
      ...circle.variables,
      CIRCLE_SHA1: git(clone, 'rev-parse', 'HEAD'),
    };
    const result = await runCli(clone, ['deploy'], env);
    services.screens.push(result.stdout, result.stderr);
    if (result.code !== 0) kill();
    return result;
  }
  let pipeline: ReturnType<typeof runPipeline> | undefined;
  const last = await launch([/Waiting for the pipeline/, () => void (pipeline = runPipeline())]);
  expect(await pipeline).toMatchObject({ code: 0 });
  expect(last.screen.trim().split('\n').at(-1)).toBe(`The editor is at ${google.live.url}/edit/`);
  expect(last.code).toBe(0);
  expect(await (await fetch(`${google.live.url}/edit/`)).text()).toContain('rescue/our-dogs');

  const callsBefore = google.calls.length;
  expect(await check()).toEqual({ code: 0, states: Array(6).fill('done') });
  expect((await launch()).screen.match(/Done already/g)).toHaveLength(6);
  const changes = google.calls.slice(callsBefore).filter(({ method }) => method !== 'GET');
  expect(changes.filter(({ path }) => !/:getIamPolicy$|\/token$/.test(path))).toEqual([]);

  expect(state).toMatchObject({
    cloudProjects: [PROJECT],
    firebaseProjects: [PROJECT],
    sites: [PROJECT],
    accounts: ['dogville-deploy'],
    bindings: [OWNER_BINDING, ...rolesFor('dogville-deploy')],
    keys: [{ privateKeyData: circle.variables[VARIABLE] }],
  });
  expect(google.calls.some(({ token }) => token === 'access-for-key1')).toBe(true);
  expect(google.liveHistory()).toHaveLength(2);
  expect(git(site, 'status', '--porcelain')).toBe('');
  expect(google.refused).toEqual([]);

  const keys = state.keysMade.flatMap((key) => [key, Buffer.from(key, 'base64').toString()]);
  const files = fs
    .readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.parentPath.includes('node_modules'))
    .map((entry) => fs.readFileSync(path.join(entry.parentPath, entry.name), 'latin1'));
  const all = [...services.screens, ...files, git(remote, 'log', '--patch')].join('\n');
  expect([CIRCLE_TOKEN, REFRESH_TOKEN, ...keys].filter((secret) => all.includes(secret))).toEqual(
    [],
  );

  // The folder's name for the site is no longer the live one, as after a volunteer renames it.
  writeFiles(site, { 'manifest.json': { ...readJson(site, 'manifest.json'), name: 'Old Name' } });
  const { screen } = await launch();
  expect(screen.match(/Done already/g)).toHaveLength(6);
  expect(screen).toContain('Some changes on this computer are not live');
  expect(google.liveHistory()).toHaveLength(2);
});

describe('a site that was put online by hand, on a computer without gh', () => {
  let site: string, services: Awaited<ReturnType<typeof startServices>>;
  const paste = (name: string): Reaction => [
    /repository's address: $/,
    `https://github.com/rescue/${name}`,
  ];
  const stopAtEditor: Reaction = [/turns the editor on.* $/, 'no'];

  beforeAll(async () => {
    const files = { 'dogville.json': { url: 'https://dogs.example/' }, '.circleci/config.yml': '' };
    site = makeSite({ files: { ...firebaserc, ...files, '.gitignore': '.dogville/' } });
    services = await startServices(site, `node "${TODAYS_COMMAND}" launch`, { WITHOUT_GH: '1' });
    const { google } = services;
    Object.assign(google.state, {
      cloudProjects: [PROJECT],
      firebaseProjects: [PROJECT],
      sites: [PROJECT],
    });
    google.state.bindings.push(...rolesFor('by-hand'));
    google.makeKey('by-hand');
    google.edge.intercept = (_channel, _request, response) =>
      response.end('{"name":"Test Kennel"}');
    services.setRepository('rescue/open', { private: false, fork: false });
    services.setRepository('rescue/forked', { private: false, fork: true });
    services.setRepository('rescue/dogs', { private: true, fork: false });
  });

  test('needs a terminal', async () =>
    expect(await runCli(site, ['launch'], services.env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('run it on a terminal'),
    }));

  test('commits no key that lies in the folder', async () => {
    writeFiles(site, { 'download.json': { type: 'service_account' } });
    expect((await services.launch()).screen).toContain('download.json holds the credentials');
    expect(git(site, 'ls-files')).toBe('');
    writeFiles(site, { 'download.json': null });
  });

  test.each([
    ['open', 'rescue/open is public'],
    ['forked', 'rescue/forked is a fork'],
  ])('pushes nothing to the repository "%s"', async (name, reason) => {
    expect(await services.launch(paste(name))).toEqual({
      code: 1,
      screen: expect.stringContaining(reason),
    });
    expect(git(path.join(services.remotes, 'rescue', `${name}.git`), 'for-each-ref')).toBe('');
  });

  test("keeps the owner's domain, account, key and variable", async () => {
    services.circle.variables[VARIABLE] = 'their own';
    const { screen } = await services.launch(paste('dogs'), stopAtEditor);
    expect(screen).toMatch(/Done already: by-hand@[^]*already\. Replace it\?[^]*Stopped/);
    expect(services.circle.variables).toEqual({ [VARIABLE]: 'their own' });
    expect(services.google.state).toMatchObject({ accounts: [], keys: [{}] });
    expect(readJson(site, 'dogville.json')).toEqual({ url: 'https://dogs.example/' });
    expect((await services.check({ CIRCLE_TOKEN })).states).toEqual([
      ...Array(5).fill('done'),
      'to do',
    ]);
  });

  test('with gh, sees that a private repository is a fork', async () => {
    services.setRepository('rescue/dogs', { private: true, fork: true });
    const { stdout } = await runCli(site, ['launch', '--check'], {
      ...services.env,
      WITHOUT_GH: '',
    });
    expect(stdout).toMatch(/^to do +3\. .*rescue\/dogs is a fork/m);
  });

  test('leaves a policy with conditions as it is', async () => {
    const { state } = services.google;
    const usual = state.bindings;
    const conditional = [{ role: 'roles/viewer_withcond_1', members: ['user:guest@example.org'] }];
    state.bindings = conditional;
    expect((await services.launch()).screen).toMatch(/policy has conditions[^]*By hand:/);
    expect(state).toMatchObject({ bindings: conditional, accounts: [] });
    state.bindings = usual;
  });

  test("with no token, shows a key only when asked, and deletes it if it is not used, but not the owner's", async () => {
    const { state } = services.google;
    const byHand: Reaction[] = [
      [/Paste the token.*: $/, ''],
      [/in that list.*: $/, 'no'],
    ];
    await services.launch(...byHand);
    expect(state.keysMade).toHaveLength(1);

    const { screen } = await services.launch(...byHand, [/Show it on this screen.* $/, 'yes']);
    expect(screen).toContain(state.keysMade[1]);
    expect(state.keys).toMatchObject([{ privateKeyData: state.keysMade[0] }]);
  });
});
