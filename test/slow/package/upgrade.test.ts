import fs from 'node:fs';
import path from 'node:path';
import { SCRIPTS } from '../../../src/site/init/siteScripts';
import { runCli, startCli } from '../../support/cli';
import { siteOfRelease } from '../../support/package/releases';
import { run } from '../../support/package/terminal';
import { commitAll, stateOf } from '../../support/package/siteState';
import { scratchFolder } from '../../support/scratch';
import { picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

jest.setTimeout(300_000);

const env = { npm_config_prefer_offline: 'true' };
let site: string;

beforeAll(async () => {
  site = await siteOfRelease('1.0.0');
  writeFiles(site, {
    'images/bella.svg': picture('bella'),
    'images/dogs.csv': 'name,Primary Breed\nBella,Lurcher\n',
    'manifest.json': { ...readJson(site, 'manifest.json'), lang: 'de' },
    'pages/notes.md': '# Notes',
    '.circleci/config.yml': readText(site, '.circleci/config.yml').replace(
      'only: main',
      'only: live',
    ),
  });
  commitAll(site);
});

test('a dry run lists the changes and makes none', async () => {
  const before = stateOf(site);
  const { code, stdout } = await runCli(site, ['upgrade', '.', '--dry-run', '--yes'], env);
  expect(stdout).toContain('removed  vendor/dogville-1.0.0.tgz');
  expect(stdout).toContain('changed  styles.css');
  expect(stdout).toMatch(/Changes: the site's .* into German/);
  expect(stdout).toContain('Appears: the page /notes/');
  expect(stdout).toContain('Appears: the fact "breed" of 1 dog: Bella (Lurcher)');
  expect(code).toBe(0);
  expect(stateOf(site)).toEqual(before);
});

test('stopped on the way, it leaves the site as it was', async () => {
  const before = stateOf(site);
  const { child, output, done } = startCli(site, ['upgrade', '.'], env);
  await until(() => expect(output.stderr).toContain('to compare'), 60_000);
  child.kill('SIGINT');
  await done;
  expect(child.signalCode).toBe('SIGINT');
  expect(stateOf(site)).toEqual(before);
});

test('when the build fails, it says why and leaves the site as it was', async () => {
  writeFiles(site, { 'dogville.json': { url: 'no address' } });
  commitAll(site);
  const before = stateOf(site);
  const { code, stderr } = await runCli(site, ['upgrade', '.'], env);
  expect(stderr).toMatch(/"url" must be the whole address.*\nThe site is as it was\.\n$/);
  expect(code).toBe(1);
  expect(stateOf(site)).toEqual(before);
});

test('with no terminal and no --yes, what 1.0.0 kept back stays back', async () => {
  writeFiles(site, { 'dogville.json': {} });
  commitAll(site);
  const { code, stdout } = await runCli(site, ['upgrade', '.'], env);

  expect(stdout).toMatch(/Still not published:\n.*notes\.md.*\n.*"Primary Breed"/);
  expect(code).toBe(0);
  expect(readJson(site, 'dogville.json')).toEqual({ pages: false, columns: { breed: null } });
  expect(readText(site, 'dist/catalog.json')).not.toContain('Lurcher');
  expect(fs.existsSync(path.join(site, 'dist/notes'))).toBe(false);
  expect(readText(site, '.circleci/config.yml')).toMatch(
    /project and no credentials[^]*only: live/,
  );
  const { stderr } = await run(site, 'npm test');
  expect(stderr).toMatch(/Tests: +7 passed/);
  expect(stderr).not.toContain('Installing');
});

test('what 1.1.0 published stays published, with no question and no new setting', async () => {
  const site = await siteOfRelease('1.1.0');
  writeFiles(site, {
    'images/bella.svg': picture('bella'),
    'images/dogs.csv': 'name,Primary Breed,Foster home\nBella,Lurcher,Elm Street\n',
    'manifest.json': { ...readJson(site, 'manifest.json'), lang: 'de' },
    'pages/notes.md': '# Notes',
    'package.json': readText(site, 'package.json').replace('dogville build --strict', 'echo mine'),
  });
  commitAll(site);
  const settings = readText(site, 'dogville.json');
  const { code, stdout } = await runCli(site, ['upgrade', '.'], env);

  expect(code).toBe(0);
  expect(stdout).toContain('removed  vendor/dogville-1.1.0.tgz');
  expect(stdout).not.toMatch(/Still not published|into German|Appears: the (page \/notes|fact)/);
  expect(readText(site, 'dogville.json')).toBe(settings);
  expect(readText(site, 'dist/catalog.json')).toContain('Lurcher');
  expect(readText(site, 'dist/catalog.json')).not.toContain('Elm Street');
  expect(readText(site, 'dist/notes/index.html')).toContain('Notes');
  expect(readText(site, '.circleci/config.yml')).not.toContain('slow');

  expect(stdout).toContain('your "test" script stays');
  expect(readJson(site, 'package.json').scripts).toEqual({ ...SCRIPTS, test: 'echo mine' });
  expect(readText(site, '.circleci/config.yml')).toContain('npm run test:built');
  expect((await run(site, 'npm run test:built')).stderr).toMatch(/Tests: +7 passed/);
});

test.each(['1.0.0', '1.1.0'] as const)(
  'a site of %s that hides a dog gets onlyListed, even if the upgrade is killed first',
  async (release) => {
    const site = await siteOfRelease(release);
    writeFiles(site, {
      ...Object.fromEntries(['bella', 'max', 'rex'].map((id) => [`images/${id}.svg`, picture(id)])),
      'images/dogs.csv': 'name,status\nBella\nRex,hidden\n',
    });
    commitAll(site);
    const killer = path.join(scratchFolder(), 'kill.js');
    fs.writeFileSync(
      killer,
      `const fs = require('fs'), rename = fs.renameSync;
      fs.renameSync = (from, to) => {
        rename(from, to);
        if (to === ${JSON.stringify(path.join(site, 'package-lock.json'))}) process.kill(process.pid, 'SIGKILL');
      };`,
    );
    const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(killer)}`;
    expect((await runCli(site, ['upgrade', '.'], { ...env, NODE_OPTIONS })).code).toBeNull();
    expect(readJson(site, 'dogville.json').onlyListed).toBe(true);

    const { code, stdout, stderr } = await runCli(site, ['upgrade', '.'], env);
    expect(stderr).toContain('stopped halfway');
    expect(stdout).toMatch(/"onlyListed" is now on.* 1 dog got a row/);
    expect(code).toBe(0);
    const { dogs } = readJson(site, 'dist/catalog.json');
    expect(dogs.map(({ id }) => id)).toEqual(['bella', 'max']);
  },
);
