import fs from 'node:fs';
import path from 'node:path';
import { DEPENDENCIES } from '../../../src/news/function/definition';
import { writeFunction } from '../../../src/news/function/writeFunction';
import { keysForDeploy, LIVE_KEYS, LOCAL_KEYS, makeKeys } from '../../../src/news/keys';
import { saveServerAddress } from '../../../src/news/newsFolder';
import { findService } from '../../../src/news/owner/notify';
import { loadSite } from '../../../src/site/settings/loadSite';
import { repository, runCli } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { makeSite, readJson, readText, writeFiles } from '../../support/site';

const KEYS = '.dogville-news/keys.json';

// A pipeline may hold the real keys.
const useEnvironment = (variables = {}) => {
  const others = Object.entries(process.env).filter(([name]) => !name.startsWith('DOGVILLE_'));
  jest.replaceProperty(process, 'env', { ...Object.fromEntries(others), ...variables });
};
beforeEach(() => useEnvironment());
afterEach(() => jest.restoreAllMocks());

test('dogville keys saves private keys that git ignores, and replaces them only when asked', async () => {
  const folder = scratchFolder();
  const made = await runCli(folder, ['keys']);
  const keys = readJson(folder, KEYS);
  expect(made.code).toBe(0);
  expect(made.stdout).toMatch(/CircleCI[^]*DOGVILLE_VAPID_PRIVATE_KEY[^]*DOGVILLE_OWNER_TOKEN/);
  expect(made.stdout).not.toMatch(new RegExp(`${keys.privateKey}|${keys.ownerToken}`));
  expect(readText(folder, '.dogville-news/.gitignore')).toBe('*\n');
  if (process.platform !== 'win32')
    expect(fs.statSync(path.join(folder, KEYS)).mode & 0o077).toBe(0);

  expect((await runCli(folder, ['keys'])).stdout).toContain('Kept the keys');
  expect(readJson(folder, KEYS)).toEqual(keys);

  const { stdout } = await runCli(folder, ['keys', '--replace']);
  expect(readJson(folder, KEYS).privateKey).not.toBe(keys.privateKey);
  expect(readJson(folder, /now (\S+\.json)/.exec(stdout)![1]!)).toEqual(keys);
});

test('damaged keys are neither replaced nor quoted', async () => {
  const folder = scratchFolder();
  writeFiles(folder, { [KEYS]: '{"privateKey": hush' });
  const { code, stderr } = await runCli(folder, ['keys']);
  expect(code).toBe(1);
  expect(stderr).toContain('keys.json is damaged');
  expect(stderr).not.toContain('hush');
  expect(readText(folder, KEYS)).toBe('{"privateKey": hush');
});

test('a deploy takes keys from the environment or the file, and never makes or borrows any', () => {
  const folder = scratchFolder();
  makeKeys(folder, LOCAL_KEYS);
  expect(() => keysForDeploy(folder)).toThrow('its keys are not here');
  expect(makeKeys(folder, LIVE_KEYS)).toEqual(keysForDeploy(folder));

  const given = makeKeys(scratchFolder(), LIVE_KEYS);
  const variables = {
    DOGVILLE_VAPID_PRIVATE_KEY: `${given.privateKey}\n`,
    DOGVILLE_OWNER_TOKEN: given.ownerToken,
  };
  useEnvironment(variables);
  expect(keysForDeploy(folder)).toEqual(given);
  useEnvironment({ ...variables, DOGVILLE_VAPID_PRIVATE_KEY: given.publicKey });
  expect(() => keysForDeploy(folder)).toThrow('is not a key');
  useEnvironment({ ...variables, DOGVILLE_OWNER_TOKEN: 'woof' });
  expect(() => keysForDeploy(folder)).toThrow('short enough to guess');
});

test('notify picks --url, then the site’s url, then the local server, each with its own token', () => {
  const folder = makeSite();
  const find = (address?: string) => findService(loadSite(folder), address);
  expect(() => find()).toThrow('no site to post to');

  const url = 'http://127.0.0.1:8080/';
  saveServerAddress(folder, url);
  const token = makeKeys(folder, LOCAL_KEYS).ownerToken;
  expect(find()).toMatchObject({ url, token, isLocal: true });

  const live = 'https://dogs.example/';
  writeFiles(folder, { 'dogville.json': { url: live } });
  expect(() => find()).toThrow('needs the owner’s token');
  const { ownerToken } = makeKeys(folder, LIVE_KEYS);
  expect(find()).toMatchObject({ url: live, token: ownerToken, isLocal: false });
  expect(find('http://localhost:8080/')).toMatchObject({ token, isLocal: true });
  expect(find('https://127.0.0.1.example/').isLocal).toBe(false);
  expect(() => find('http://dogs.example/')).toThrow('unencrypted');
  useEnvironment({ DOGVILLE_OWNER_TOKEN: 'from-the-environment' });
  expect(find().token).toBe('from-the-environment');
});

test('the function’s bundle needs no more than it declares, and holds no owner’s token', async () => {
  const site = loadSite(makeSite({ files: { 'dogville.json': { news: { maxFollowers: 5 } } } }));
  const keys = makeKeys(site.folder, LIVE_KEYS);
  const folder = scratchFolder();
  await writeFunction(folder, { site, keys, url: 'https://dogs.example/' });

  const code = readText(folder, 'functions/index.js');
  expect(code).not.toContain(keys.privateKey);
  expect(code).not.toContain('libsql');
  expect(readText(folder, 'functions/settings.json')).not.toContain(keys.ownerToken);
  expect(readJson(folder, 'functions/settings.json')).toMatchObject({
    settings: { maxFollowers: 5 },
    vapid: { privateKey: keys.privateKey, subject: 'https://dogs.example/' },
  });
  expect(readText(folder, 'firestore.rules').match(/allow .*/g)).toEqual([
    'allow read, write: if false;',
  ]);
  expect(readJson(folder, 'functions/package.json').dependencies).toEqual(
    readJson(repository, 'tools/functions/package.json').dependencies,
  );
  const installedForAll = Object.keys(readJson(repository, 'package-lock.json').packages);
  for (const name of Object.keys(DEPENDENCIES))
    expect(installedForAll).not.toContain(`node_modules/${name}`);
});
