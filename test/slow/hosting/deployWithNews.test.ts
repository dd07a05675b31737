import { fetchCatalog } from '../../../src/news/liveCatalog';
import { hashToken } from '../../../src/news/service/ownerRoutes';
import { build, runCli } from '../../support/cli';
import { addFunctionsApi } from '../../support/hosting/functionsStandIn';
import {
  firebaserc,
  startHostingStandIn,
  type HostingStandIn,
} from '../../support/hosting/hostingStandIn';
import { apiError } from '../../support/hosting/hostingStore';
import { apiOf, startNewsService } from '../../support/news/newsService';
import { makeSite, picture, readJson, writeFiles } from '../../support/site';

// One site's life, in order: each test starts from what the one before left live.

let firebase: HostingStandIn;
let cloud: ReturnType<typeof addFunctionsApi>;
let service: Awaited<ReturnType<typeof startNewsService>>;
let owner: ReturnType<typeof apiOf>;
let site: string;
let outage: number | undefined;

const dogville = (...args: string[]) => runCli(site, args, firebase.env);
const expectToSucceed = async (...args: string[]) =>
  expect(await dogville(...args)).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('Warning'),
  });

beforeAll(async () => {
  firebase = await startHostingStandIn();
  cloud = addFunctionsApi(firebase);
  site = makeSite({ files: firebaserc });
});

// firebase-tools has one permission check with a fixed address. The proxy refuses it, and it goes on.
afterEach(() =>
  expect(firebase.refused.filter((to) => to !== 'iam.googleapis.com:443')).toEqual([]),
);

test('a build from before news was turned on is refused, and so are missing keys, which it never makes', async () => {
  await build(site);
  writeFiles(site, { 'dogville.json': { news: true } });
  expect(await dogville('deploy', '--no-build')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has changed since'),
  });
  expect(await dogville('deploy')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('dogville keys'),
  });
  expect(firebase.calls).toEqual([]);
});

test('a function that cannot be made public fails the deploy with the cause, and no secret', async () => {
  await expectToSucceed('keys');
  const { privateKey } = readJson(site, '.dogville-news', 'keys.json');
  const refusal = `An organisation policy forbids allUsers. ${privateKey} https://x.example/?Signature=abc`;
  firebase.routes.unshift([/:setIamPolicy$/, () => apiError(400, refusal)]);
  const { code, stderr } = await dogville('deploy');
  firebase.routes.shift();
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining('policy forbids allUsers. [secret] [secret]'),
  ]);
  expect(firebase.liveHistory()).toEqual([]);
});

test('the next deploy makes it public, puts it behind the rewrite, and announces nothing', async () => {
  const { ownerToken, ...vapid } = readJson(site, '.dogville-news', 'keys.json');
  // The stand-in runs no function, so the service runs here wherever a release has the rewrite.
  service = await startNewsService({
    vapid: { ...vapid, subject: 'mailto:owner@example.org' },
    tokenHashes: [hashToken(ownerToken)],
    readCatalog: async () => (await fetchCatalog(`${firebase.live.url}/`))!,
  });
  firebase.edge.intercept = (channel, request, response) => {
    const rewrites = firebase.channels.get(channel)!.releases[0]?.version.config?.rewrites;
    if (!rewrites?.length || !request.url!.startsWith('/api/')) return false;
    const refusal = outage ?? (cloud.invokers ? undefined : 403);
    if (refusal) response.writeHead(refusal).end('Google’s own page');
    else service.app(request, response);
    return true;
  };
  owner = apiOf(`${firebase.live.url}/`, ownerToken);
  await service.follow(['ann', 'ben']);

  await expectToSucceed('deploy');
  expect(cloud.invokers.policy.bindings[0].members).toEqual(['allUsers']);
  expect(cloud.function.buildConfig.runtime).toBe('nodejs22');
  expect(firebase.live.releases[0].version.config!.rewrites).toEqual([
    { glob: '/api/**', run: { serviceId: 'dogvillenews', region: 'us-central1' } },
  ]);
  expect(await owner.titles()).toEqual([]);
});

test('a preview of new dogs has no service, and announces nothing', async () => {
  writeFiles(site, { 'images/coco.svg': picture('coco'), 'images/dot.svg': picture('dot') });
  await expectToSucceed('deploy', '--preview', 'puppies');
  expect([...firebase.versions.values()].at(-1)!.config!.rewrites ?? []).toEqual([]);
  expect(await owner.titles()).toEqual([]);
});

test('going live announces them in one post, and neither a rollback nor a repeat adds another', async () => {
  const { code, stderr } = await dogville('deploy');
  expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('2 delivered') });
  await expectToSucceed('rollback');
  await expectToSucceed('deploy');
  expect(await owner.titles()).toEqual([expect.stringContaining('2 new dogs')]);
  expect(service.push.pushes).toHaveLength(2);
});

test('an announcement that reaches nobody fails the deploy', async () => {
  writeFiles(site, { 'images/eve.svg': picture('eve') });
  service.push.answer = (_, response) => response.writeHead(403).end('{"reason":"BadJwtToken"}');
  expect(await dogville('deploy')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/BadJwtToken[^]*no notification got through[^]*--resume dogs-/),
  });
});

test('a service whose database fails is not called live', async () => {
  const fault = jest
    .spyOn(service.store, 'countFollowersAfter')
    .mockRejectedValue(new Error('No database'));
  const result = await dogville('deploy');
  fault.mockRestore();
  expect(result).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/news service does not work[^]*Firestore/),
  });
});

test('another site’s service is left alone, and so is one of other keys, even while it is down', async () => {
  const before = [firebase.liveHistory(), cloud.zip];
  const { labels } = cloud.function;
  outage = 503;
  cloud.function.labels = { ...labels, 'dogville-site': 'cattery' };
  expect(await dogville('deploy')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"cattery"'),
  });
  cloud.function.labels = labels;
  await expectToSucceed('keys', '--replace');
  expect(await dogville('deploy')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('other keys'),
  });
  expect([firebase.liveHistory(), cloud.zip]).toEqual(before);
});
