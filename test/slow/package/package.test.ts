import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { de } from '../../../src/words/de';
import { repository } from '../../support/cli';
import { firebaserc, startHostingStandIn } from '../../support/hosting/hostingStandIn';
import { deadLinks } from '../../support/package/deadLinks';
import { installedFromTarball, installInto, OWN_COMMAND } from '../../support/package/releases';
import { run, terminal } from '../../support/package/terminal';
import { scratchFolder } from '../../support/scratch';
import { picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

jest.setTimeout(400_000);

const GERMAN_SITE = {
  'images/bella.svg': picture('bella'),
  'pages/verein.md': '# Der Verein\n\nWir **retten** Hunde.',
  'manifest.json': { name: 'DogVille', lang: 'de' },
  'dogville.json': { editor: { repository: 'rescue/dogs' } },
};

async function expectToBuildAndServe(site: string) {
  expect((await run(site, 'npx dogville build')).stdout).toContain('Built 1 dog');
  const page = readText(site, 'dist/verein/index.html');
  expect(page).toContain('<strong>retten</strong>');
  expect(page).toContain(de.skipToContent);
  expect(readText(site, 'dist/edit/index.html')).toContain('rescue/dogs');
  const scripts = fs
    .readdirSync(path.join(site, 'dist/edit'))
    .filter((name) => name.endsWith('.js'));
  expect(scripts.map((name) => readText(site, 'dist/edit', name)).join()).toContain(de.editAddDog);
  expect(fs.existsSync(path.join(site, 'dist/edit/serviceworker.js'))).toBe(true);

  const server = spawn('npx', ['dogville', 'serve', '--port', '0', '--news'], {
    cwd: site,
    env: terminal,
    detached: true,
  });
  const closed = once(server, 'close');
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  try {
    const url = await until(() => /http\S+/.exec(output)![0], 60_000);
    expect(await (await fetch(`${url}dogs/bella/`)).text()).toContain('Bella');
    expect((await fetch(`${url}api/news`)).status).toBe(200);
    expect(await (await fetch(`${url}edit/`)).text()).toContain(de.editNeedsScripts);
  } finally {
    process.kill(-server.pid!);
    await closed;
  }
  expect(readText(site, 'package-lock.json')).not.toMatch(
    /node_modules\/(firebase|@google-cloud|jest)/,
  );
}

test('installed from a git URL, it builds and serves dogs, a page and the editor in German', async () => {
  const site = scratchFolder();
  writeFiles(site, GERMAN_SITE);
  await installInto(site, `git+${pathToFileURL(repository)}`);
  await expectToBuildAndServe(site);
});

describe('installed from its tarball', () => {
  let tarball: string, site: string;
  beforeAll(async () => {
    ({ site, tarball } = await installedFromTarball());
    writeFiles(site, GERMAN_SITE);
  });

  test('it builds and serves dogs, a page and the editor in German', () =>
    expectToBuildAndServe(site));

  test('it has the whole manual', () => {
    const installed = path.join(site, 'node_modules', 'dogville');
    const pages = fs
      .readdirSync(path.join(repository, 'docs'))
      .filter((name) => name.endsWith('.md'));
    for (const name of ['README.md', ...pages.map((page) => `docs/${page}`)])
      expect({ name, dead: deadLinks(path.join(installed, name)) }).toEqual({ name, dead: [] });
  });

  test('it has a version, an example for every command, and says how to get what deploy lacks', async () => {
    expect((await run(site, 'npx dogville --version')).stdout.trim()).toBe(
      readJson(repository, 'package.json').version,
    );
    for (const command of [
      'build',
      'serve',
      'init',
      'upgrade',
      'check',
      'launch',
      'deploy',
      'rollback',
      'keys',
      'notify',
    ]) {
      expect((await run(site, `node ${OWN_COMMAND} ${command} --help`)).stdout).toMatch(
        new RegExp(`Examples?:\\n.*dogville ${command}`),
      );
    }
    writeFiles(site, firebaserc);
    await expect(run(site, 'npx dogville deploy')).rejects.toThrow(
      /Get it with: npm install .*firebase-tools/,
    );
  });

  test("init keeps the owner's files, and a clone of its site installs, builds and deploys with the source gone", async () => {
    writeFiles(site, { ...firebaserc, 'styles.css': 'body { color: teal }' });
    const { stdout, stderr } = await run(site, 'npx dogville init');
    expect(stdout).toContain('private repository, not a fork');
    expect(stderr).toContain('Kept your own styles.css');
    expect(readText(site, 'styles.css')).toBe('body { color: teal }');

    await run(
      site,
      'git init -q && git add . && git -c user.name=Test -c user.email=test@example.org commit -qm Start',
    );
    await run(site, 'npx dogville init');
    expect((await run(site, 'git status --porcelain')).stdout).toBe('');
    expect((await run(site, 'git ls-files')).stdout).not.toMatch(/node_modules|dist\/|\.dogville/);
    const clone = scratchFolder();
    await run(site, `git clone -q . "${clone}"`);
    fs.rmSync(tarball);
    fs.rmSync(site, { recursive: true });

    const pipeline = readText(clone, '.circleci', 'config.yml');
    expect(Object.keys(parse(pipeline).jobs)).toEqual(['test', 'deploy', 'preview']);
    const called = [...pipeline.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
    expect(new Set(called)).toEqual(new Set(['setup', 'build', 'test:built', 'deploy']));
    expect((await run(clone, 'npm run build -- --strict')).stderr).toContain(
      'Installing the packages',
    );
    const tested = await run(clone, 'npm run test:built');
    expect(tested.stderr).toMatch(/Tests: +7 passed/);
    expect(tested.stderr).not.toContain('Installing');

    // The same lock file, so the deploy script finds nothing left to install.
    const tools = path.join('tools', 'firebase', 'node_modules');
    fs.symlinkSync(path.join(repository, tools), path.join(clone, tools));
    const firebase = await startHostingStandIn();
    await run(clone, 'npm run deploy -- --no-build', firebase.env);
    expect(await (await fetch(`${firebase.live.url}/dogs/bella/`)).text()).toContain('Bella');
    expect(firebase.refused).toEqual([]);
  });
});

test('init from a checkout asks on a terminal, and makes a new folder that builds at once', async () => {
  const site = path.join(scratchFolder(), 'our dogs');
  // util-linux's script gives the command a terminal.
  const command = 'node bin/dogville.js init "$SITE" --contact hi@example.org';
  const init = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: repository,
    env: { ...terminal, SITE: site },
  });
  const closed = once(init, 'close');
  let screen = '';
  init.stdout.on('data', (text) => (screen += text));
  for (const [question, answer] of [
    ["site's name", 'Ruff & Ready'],
    ['Its language', 'German'],
    ["Give the language's code", 'en_gb'],
  ]) {
    await until(() => expect(screen).toContain(question), 60_000);
    init.stdin.write(`${answer}\r`);
  }
  expect(await closed).toEqual([0, null]);
  expect(screen).not.toContain('Where visitors reach you');

  const tested = await run(site, 'npm test');
  expect(tested.stderr).toMatch(/Tests: +7 passed/);
  expect(tested.stderr).not.toMatch(/renamed|Installing/);
  const home = readText(site, 'dist', 'index.html');
  for (const text of [
    'No dogs right now',
    'Welcome to Ruff &amp; Ready',
    'lang="en-GB"',
    'hi@example.org',
  ])
    expect(home).toContain(text);
  expect(home + readText(site, 'dist', 'manifest.json')).not.toContain('DogVille');
});
