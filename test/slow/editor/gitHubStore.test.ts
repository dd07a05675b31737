import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { gitHubStore } from '../../../src/editor/store/gitHubStore';
import type { Change } from '../../../src/records/edit/changes';
import { viewSite } from '../../../src/records/edit/viewSite';
import { build } from '../../support/cli';
import { plain } from '../../support/content';
import { startGitHub, type Interference } from '../../support/editor/gitHub';
import { schemaFaults } from '../../support/editor/gitHubSchema';
import { formChange, newPhoto, SETTINGS, shaOf } from '../../support/editor/snapshots';
import { listenOnLoopback } from '../../support/network/sealedNetwork';
import { picture, readJson, readText } from '../../support/site';

const SHEET = 'name,breed,status,foster\nBella,Pug,,Ann\nMax,Lab,,Bo\n';
const FILES = {
  'images/bella.svg': picture('bella'),
  'images/max.svg': picture('max'),
  'images/dogs.csv': SHEET,
  'dogville.json': { editor: { repository: 'rescue/dogs' } },
};

let jpeg: Buffer;
beforeAll(async () => void (jpeg = await plain().jpeg().toBuffer()));

/** A volunteer's phone. Each `open` is as after a reload: only the memory is kept. */
async function volunteer(files: Record<string, unknown> = FILES, base = '') {
  const github = await startGitHub(files);
  const kept = new Map<string, unknown>();
  const memory = {
    get: async (key) => structuredClone(kept.get(key)),
    set: async (key, value) => void kept.set(key, value),
  };
  const place = { api: github.api, repository: github.repository, branch: 'main' };
  const open = (token = github.token) =>
    gitHubStore({ place, token, settings: SETTINGS, base, memory });
  const reading = await open().read();
  const { dogs } = await viewSite(reading, [], SETTINGS);
  const dog = (id: string) => dogs.find((dog) => dog.id === id);
  const publish = (drafts: Change[], more = {}) =>
    open().publish({ drafts, photo: async () => new Blob([new Uint8Array(jpeg)]), ...more });
  const sheet = async () => readText(await github.checkOut(), 'images', 'dogs.csv');
  const addRex = formChange(undefined, { name: 'Rex' }, [newPhoto(jpeg)]);
  return { github, open, reading, dogs, dog, publish, sheet, addRex };
}

test('the check against the schema can fail', () => {
  const root = '/repos/a/b/git';
  expect(schemaFaults('POST', `${root}/trees`, '{"tree":[],"basetree":"x"}')).toHaveLength(1);
  expect(schemaFaults('PATCH', `${root}/refs/heads/main`, '{"force":false}')).toHaveLength(1);
  expect(schemaFaults('GET', `${root}/tree/abc`, '')).toHaveLength(1);
});

test('with 2,000 dogs, opening takes five requests and no photo, and opening again takes one', async () => {
  const names = Array.from({ length: 2000 }, (_, index) => `pup${index}`);
  const sheet = `file,breed\n${names.map((name) => `${name},Pug\n`).join('')}`;
  const { github, open, reading, dogs } = await volunteer({
    ...Object.fromEntries(names.map((name) => [`images/${name}.jpg`, name])),
    'images/dogs.csv': sheet,
    'dogville.json': '{}',
  });
  expect(dogs.filter(({ values }) => values.breed === 'Pug')).toHaveLength(2000);
  expect(github.requests).toHaveLength(5);
  const blobs = github.requests.map(({ path }) => path).filter((path) => path.includes('blobs'));
  expect(blobs.sort()).toEqual([sheet, '{}'].map((text) => `git/blobs/${shaOf(text)}`).sort());
  await open().read(reading);
  expect(github.requests).toHaveLength(6);
  expect(await (await open().readFile(dogs[0].photos[0].file)).text()).toBe(dogs[0].id);
});

test('a tree that is cut short is asked for by its folders', async () => {
  const { github, open, reading } = await volunteer({ ...FILES, 'pages/about.md': '# About' });
  github.intercept(({ path }) => {
    if (!path.includes('recursive')) return;
    github.intercept();
    return { status: 200, body: { tree: [], truncated: true } };
  });
  expect(await open().read()).toEqual(reading);
});

test("one commit follows someone else's, even one made at the last moment, and the site then has both", async () => {
  let dist = '';
  const host = await listenOnLoopback(
    http.createServer((request, response) =>
      response.end(dist && fs.readFileSync(path.join(dist, request.url!))),
    ),
  );
  const { github, open, dog, publish, addRex } = await volunteer(FILES, `http://${host}/`);
  const deploy = async () => {
    const folder = await github.checkOut();
    await build(folder, '--strict');
    return (dist = path.join(folder, 'dist'));
  };
  github.intercept(async ({ method }) => {
    if (method !== 'PATCH') return;
    github.intercept();
    await github.commit({
      'images/dogs.csv': 'foster,name,status,breed\nBo,Max,Reserved,Lab\nAnn,Bella,,Pug\n',
    });
    await deploy();
  });
  const onProgress = jest.fn();
  const result = await publish([addRex, formChange(dog('bella'), { status: 'adopted' })], {
    onProgress,
  });
  if (result.kind !== 'published') throw new Error('It was held.');
  expect(await github.log()).toEqual(['Add Rex; Mark Bella as adopted', 'Someone else', 'Start']);
  expect(onProgress).toHaveBeenCalledWith(1, 3);
  expect(
    github.requests.filter(({ method }) => method === 'PATCH').map(({ body }) => body.force),
  ).toEqual([false, false]);
  expect(
    github.requests.filter(({ body }) => body?.content === jpeg.toString('base64')),
  ).toHaveLength(1);
  expect(await open().isLive(result)).toBe(false);

  // The pipeline skips to a later commit.
  await github.commit({
    'images/dogs.csv': `${readText(await github.checkOut(), 'images', 'dogs.csv')}\n`,
  });
  const { dogs } = readJson(await deploy(), 'catalog.json');
  expect(Object.fromEntries(dogs.map(({ id, state }) => [id, state]))).toEqual({
    rex: undefined,
    max: 'pending',
    bella: 'adopted',
  });
  expect(readText(dist, '..', 'README.md')).toBe('# Our dogs\n');
  expect(await open().isLive(result)).toBe(true);
});

test('a conflict writes nothing until it is answered', async () => {
  const { github, dog, publish, sheet } = await volunteer();
  await github.commit({ 'images/dogs.csv': SHEET.replace('Pug', 'Boxer') });
  const drafts = [formChange(dog('bella'), { breed: 'Beagle' })];
  const held = await publish(drafts);
  if (held.kind !== 'held') throw new Error('It was published.');
  expect(github.requests.filter(({ method }) => method !== 'GET')).toEqual([]);
  await publish(drafts, { choices: { [held.conflicts[0].key]: 'mine' } });
  expect(await sheet()).toBe(SHEET.replace('Pug', 'Beagle'));
});

test.each(['drop', 'lose-answer'] as const)(
  'cut off at any step (%s), a publish ends as one commit or none',
  async (cut) => {
    for (let step = 1; ; step++) {
      const { github, open, publish, sheet, addRex } = await volunteer();
      let count = 0;
      github.intercept(() => (++count < step ? undefined : count === step ? cut : 'drop'));
      const error = await publish([addRex]).then(
        () => undefined,
        (error) => error,
      );
      if (!error) return expect(step).toBeGreaterThan(8);
      expect(error.fault).toEqual({ kind: 'offline' });
      github.intercept();

      const hasArrived = (await github.log()).length === 2;
      // Were the draft sent again now, it would no longer be known by its name.
      await github.commit({ 'images/dogs.csv': (await sheet()).replace('Rex', 'King') + '\n' });
      expect((await open().read()).arrived).toEqual(hasArrived ? [addRex.id] : []);
      expect(await publish([addRex])).toMatchObject({
        kind: 'published',
        commit: expect.any(String),
      });
      expect((await github.log()).filter((subject) => subject === 'Add Rex')).toHaveLength(1);
    }
  },
);

test('a lost answer is made good at once, if the connection is back', async () => {
  const { github, publish, addRex } = await volunteer();
  github.intercept(({ method }) => (method === 'PATCH' ? 'lose-answer' : undefined));
  expect(await publish([addRex])).toMatchObject({ kind: 'published' });
  expect(await github.log()).toEqual(['Add Rex', 'Start']);
});

const saying = (status: number, message: string, headers = {}): Interference => ({
  status,
  body: { message },
  headers,
});

test.each([
  [
    'POST',
    saying(403, 'Resource not accessible by personal access token'),
    { kind: 'token-read-only' },
  ],
  ['GET', saying(404, 'Not Found'), { kind: 'not-found' }],
  ['PATCH', saying(422, 'Repository rule violations found'), { kind: 'branch-protected' }],
  [
    'POST',
    saying(403, 'You have exceeded a secondary rate limit', { 'retry-after': '90' }),
    { kind: 'rate-limit', retrySeconds: 90 },
  ],
  ['GET', saying(429, 'Too many'), { kind: 'rate-limit', retrySeconds: 60 }],
  ['PATCH', saying(502, 'Server Error'), { kind: 'unavailable', status: 502 }],
])(
  'a %s that is answered %j is told apart, and commits nothing',
  async (refused, answer, fault) => {
    const { github, publish, addRex } = await volunteer();
    github.intercept(({ method }) => (method === refused ? answer : undefined));
    await expect(publish([addRex])).rejects.toMatchObject({ fault });
    expect(await github.log()).toEqual(['Start']);
  },
);

test("an expired token, and the emulator's own protected branch, are told apart", async () => {
  const { github, open, publish, addRex } = await volunteer();
  for (const token of ['expired', 'pasted “wrongly”'])
    await expect(open(token).read()).rejects.toMatchObject({ fault: { kind: 'token-expired' } });
  await github.call('PUT', 'branches/main/protection', {
    enforce_admins: true,
    required_pull_request_reviews: {},
    required_status_checks: null,
    restrictions: null,
  });
  await expect(publish([addRex])).rejects.toMatchObject({ fault: { kind: 'branch-protected' } });
});

test('the commit that first hides a dog turns onlyListed on, after a reading of 1.1.0 too', async () => {
  const { github, open, reading, dog } = await volunteer({ ...FILES, 'images/fly.svg': 'fly' });
  const store = open();
  const files = reading.files.filter(({ path }) => path !== 'dogville.json');
  await store.read({ ...reading, files, hasSiteFiles: undefined });
  const drafts = [formChange(dog('max'), { status: 'hidden' })];
  await store.publish({ drafts, photo: async () => new Blob() });

  const folder = await github.checkOut();
  expect(readJson(folder, 'dogville.json')).toEqual({
    ...FILES['dogville.json'],
    onlyListed: true,
  });
  expect(readText(folder, 'images', 'dogs.csv')).toContain(',fly.svg');
});
