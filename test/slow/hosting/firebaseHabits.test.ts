import { build, runCli } from '../../support/cli';
import {
  firebaserc,
  type HostingStandIn,
  PROJECT,
  startHostingStandIn,
} from '../../support/hosting/hostingStandIn';
import { apiError, PROJECT_NUMBER } from '../../support/hosting/hostingStore';
import { quickTools } from '../../support/hosting/quickTools';
import { makeSite } from '../../support/site';

// What Firebase may do, by its documents and its users' logs, and a simple stand-in would not.

/** Every command here has to pass over the site's own firebase-tools. */
const olderTools = {
  'node_modules/firebase-tools/package.json': { version: '13.35.1' },
  'node_modules/firebase-tools/lib/bin/firebase.js': 'throw new Error("The old one ran.")',
};

let site: string;

const deploy = (firebase: HostingStandIn, ...flags: string[]) =>
  runCli(site, ['deploy', '--no-build', ...flags], firebase.env);

beforeAll(async () => {
  site = makeSite({ dogs: ['bella'], files: { ...firebaserc, ...olderTools } });
  await build(site);
});

describe('when the API names the project by its number', () => {
  let firebase: HostingStandIn;
  beforeAll(async () => (firebase = await startHostingStandIn({ namedAs: PROJECT_NUMBER })));

  test('a deploy goes live', async () => {
    expect(await deploy(firebase)).toMatchObject({ code: 0 });
    expect(firebase.liveHistory()).toEqual(['v1']);
  });

  test('a staging channel that 1.0.0 limited to one release does not cost the way back', async () => {
    firebase.channels.get('staging')!.retainedReleaseCount = 1;
    expect(await deploy(firebase)).toMatchObject({ code: 0 });
    expect(await runCli(site, ['rollback'], firebase.env)).toMatchObject({ code: 0 });
    expect(firebase.liveHistory()).toEqual(['v1', 'v2', 'v1']);
  });

  test('nothing is uploaded to a full staging channel that cannot be given room', async () => {
    firebase.channels.get('staging')!.retainedReleaseCount = 2;
    firebase.routes.unshift([
      /^PATCH .*\/staging$/,
      ({ body }) => body.retainedReleaseCount && apiError(400, 'No.'),
    ]);
    const { code, stderr } = await deploy(firebase);

    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('make room') });
    expect([...firebase.versions.values()].map(({ status }) => status)).toEqual([
      'FINALIZED',
      'FINALIZED',
    ]);
  });
});

test.each([
  ['staging', []],
  ['puppies', ['--preview=puppies']],
])('a release to %s that is sent again after a lost answer succeeds', async (channel, flags) => {
  const firebase = await startHostingStandIn();
  // Behind the tests' proxy firebase-tools does not ask again, so the first request is made for it.
  firebase.routes.unshift([
    new RegExp(`^POST .*/${channel}/releases$`),
    ({ query }) => void firebase.release(channel, query.get('versionName')!),
  ]);

  expect(await deploy(firebase, ...flags)).toMatchObject({ code: 0 });
  expect(firebase.liveHistory()).toEqual(channel === 'staging' ? ['v1'] : []);
});

test('a new channel is given longer for its first answer than for a wrong one', async () => {
  const firebase = await startHostingStandIn();
  // The check's pauses make its fifth round later than the patience with a wrong answer.
  let rounds = 0;
  firebase.edge.intercept = (_, request, response) => {
    if (request.url!.startsWith('/no-such-page') || rounds >= 5) return false;
    if (request.url === '/') rounds++;
    return rounds <= 2 ? request.socket.destroy() : response.writeHead(404).end('Site Not Found');
  };
  firebase.env.DOGVILLE_CHECK_SECONDS = '1.5';
  const folder = makeSite({ dogs: ['bella'], files: { ...firebaserc, ...quickTools } });
  expect(await runCli(folder, ['deploy', '--preview=new'], firebase.env)).toMatchObject({
    code: 0,
  });
});

test.each([
  ['no default site', { projectId: PROJECT }, []],
  ['a site that is gone', undefined, ['--preview=new']],
])('a project with %s is told how to get one', async (_, project, flags) => {
  const firebase = await startHostingStandIn();
  firebase.routes.unshift(
    [new RegExp(`^GET /v1beta1/projects/${PROJECT}$`), () => project],
    [/^GET .*\/sites$/, () => ({})],
    [/\/sites\//, () => apiError(404, 'Requested entity was not found.')],
  );
  const { code, stderr } = await deploy(firebase, ...flags);

  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('Get started') });
  expect(stderr).not.toContain('connection');
});
