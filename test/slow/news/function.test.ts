import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { withNews, writeFunction } from '../../../src/news/function/writeFunction';
import { LIVE_KEYS, makeKeys, type Keys } from '../../../src/news/keys';
import { loadSite } from '../../../src/site/settings/loadSite';
import { build, repository, runCli } from '../../support/cli';
import { freePort, startEmulator } from '../../support/hosting/emulator';
import { fixtureHosting } from '../../support/hosting/fixtureHosting';
import { apiOf } from '../../support/news/newsService';
import { startPushService, type PushService } from '../../support/news/pushService';
import { startFirestore } from '../../support/news/startFirestore';
import { makeSite, readJson, writeFiles } from '../../support/site';

let folder: string;
let url: string;
let keys: Keys;
let push: PushService;
let api: ReturnType<typeof apiOf>;
let emulator: Awaited<ReturnType<typeof startEmulator>>;

beforeAll(async () => {
  push = await startPushService();
  const news = { pushHosts: [push.host] };
  folder = makeSite({ files: { 'dogville.json': { news } } });
  await build(folder);

  const emulators: any = { ui: { enabled: false } };
  for (const name of ['hosting', 'functions', 'hub', 'logging', 'eventarc', 'tasks'])
    emulators[name] = { host: '127.0.0.1', port: await freePort() };
  url = `http://127.0.0.1:${emulators.hosting.port}/`;
  keys = makeKeys(folder, LIVE_KEYS);
  api = apiOf(url, keys.ownerToken);
  writeFiles(folder, {
    'firebase.json': { ...withNews({ hosting: fixtureHosting }, '/'), emulators },
  });
  await writeFunction(folder, { site: loadSite(folder), keys, url });
  // What the cloud's build would install. The root's packages are out of reach from here.
  const installed = path.join(repository, 'tools', 'functions', 'node_modules');
  fs.symlinkSync(installed, path.join(folder, 'functions', 'node_modules'), 'junction');

  // Or firebase-tools would ask the registry for the newest firebase-functions.
  Object.assign(process.env, await startFirestore(), push.env, { npm_config_offline: 'true' });
  emulator = await startEmulator(
    'firebase/node_modules/firebase-tools/lib/bin/firebase.js',
    ['emulators:start', '--only', 'hosting,functions', '--project', 'demo-kennel'],
    folder,
    /All emulators ready/,
  );
}, 180_000);

afterAll(() => emulator?.stop());

test('behind the rewrite, a follower registers, hears of a post and reads the news', async () => {
  expect((await api.get('vapidPublicKey')).text).toBe(keys.publicKey);
  const subscription = push.subscribe('ann');
  for (let time = 0; time < 2; time++) expect((await api.register(subscription)).status).toBe(201);

  const flags = ['--url', url, '--title', 'Meet Bella', '--dog', 'bella'];
  const sent = await runCli(folder, ['notify', ...flags], { DOGVILLE_OWNER_TOKEN: '' });
  expect(sent).toMatchObject({ code: 0, stdout: expect.stringContaining('1 delivered') });
  const message = push.decrypt(push.pushes[0]!);
  expect(message).toMatchObject({ title: 'Meet Bella', url: 'dogs/bella/' });
  expect((await fetch(url + message.image)).status).toBe(200);

  expect(await api.titles()).toEqual(['Meet Bella']);
  await api.asOwner('DELETE', `posts/${message.id}`);
  expect(await api.titles()).toEqual([]);
  await api.call('POST', 'unregister', { subscription });
  expect(await api.followers()).toBe(0);
});

test('posts are public to caches, and the owner’s answers are not', async () => {
  for (const route of ['news', 'archives/2020-01'])
    expect((await api.get(route)).headers.get('cache-control')).toMatch(/^public/);
  expect((await api.asOwner('GET', 'followers')).headers.get('cache-control')).toBe('no-store');
});

test('bad requests are turned down, although the platform reads their bodies first', async () => {
  expect((await api.call('POST', 'sendNotification', { title: 'Hi' })).status).toBe(401);
  expect((await api.call('POST', 'register', '{')).status).toBe(400);
  expect((await api.register('x'.repeat(100_000))).status).toBe(413);
  expect((await api.get('news')).status).toBe(200);
});

test('the manifest says what firebase-functions itself would find in the code', () => {
  const source = path.join(folder, 'functions');
  const script = "JSON.stringify(require('.').dogvillenews.__endpoint)";
  const found = execFileSync(process.execPath, ['-p', script], { cwd: source, env: process.env });
  const { entryPoint, ...declared } = readJson(source, 'functions.yaml').endpoints.dogvillenews;
  expect(entryPoint).toBe('dogvillenews');
  expect(JSON.parse(String(found))).toMatchObject({ ...declared, maxInstances: 1 });
});
