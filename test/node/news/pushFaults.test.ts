import type { ServerResponse } from 'node:http';
import { vapidSubject } from '../../../src/news/keys';
import { newProgress, recordAttempt } from '../../../src/news/send/progress';
import { pushResultOf } from '../../../src/news/send/pusher';
import { PACE } from '../../../src/news/send/sendPost';
import { runCli, startCli } from '../../support/cli';
import { startNewsService, TOKEN } from '../../support/news/newsService';
import { accept } from '../../support/news/pushService';
import { scratchFolder } from '../../support/scratch';
import { until } from '../../support/until';

const env = { DOGVILLE_OWNER_TOKEN: TOKEN };
const notify = ({ url }, ...flags: string[]) =>
  runCli(scratchFolder(), ['notify', '--url', url, ...flags], env);

afterEach(() => jest.restoreAllMocks());

/** The seconds between the attempts at a follower whose push service always answers so. */
function pausesAfter(status: number, headers = {}) {
  jest.spyOn(Date, 'now').mockReturnValue(0);
  const follower = { id: 'a', endpoint: 'https://push.example/a', p256dh: '', auth: '' };
  const outcome = pushResultOf({ status, headers, text: '' }, new URL(follower.endpoint));
  const progress = newProgress();
  const pauses: number[] = [];
  for (;;) {
    recordAttempt(progress, follower, outcome, PACE.backOffMs);
    if (!progress.open.a) return pauses;
    pauses.push(progress.open.a.notBefore / 1000);
  }
}

test.each([
  [503, {}, [10, 20, 40, 80, 160]],
  [503, { 'retry-after': '1' }, [10, 20, 40, 80, 160]],
  [429, {}, [60, 60, 60, 80, 160]],
  [429, { 'retry-after': '30' }, [30, 30, 40, 80, 160]],
  [406, {}, [60, 60, 60, 80, 160]],
  [200, { 'x-wns-status': 'channelthrottled' }, [60, 60, 60, 80, 160]],
  [200, { 'x-wns-status': 'received' }, []],
])('after %i with %j, the pauses are %j s', (status, headers, pauses) =>
  expect(pausesAfter(status, headers)).toEqual(pauses),
);

test('notify outlasts throttling, deletes the followers of other keys, and says why others failed', async () => {
  const news = await startNewsService();
  const secret = 'SecretOfTheEndpoint';
  const refusals = {
    apple: [400, '{"reason":"VapidPkHashMismatch"}'],
    mozilla: [401, '{"code":401,"errno":109,"message":"VAPID public key mismatch"}'],
    google: [
      403,
      'the VAPID credentials in the authorization header do not correspond to the credentials used to create the subscriptions.',
    ],
    badToken: [403, '{"reason":"BadJwtToken"}'],
    [secret]: [
      403,
      `<h1>Not allowed:</h1> ${news.push.endpoint(secret)} "${secret}" ${secret.slice(0, 12)}…`,
    ],
  };
  await news.follow([...Object.keys(refusals), 'wns406', 'wns200']);
  news.push.answer = (push, response) => {
    const { name, attempt } = push;
    if (refusals[name]) return response.writeHead(refusals[name][0]).end(refusals[name][1]);
    if (attempt > 1) return accept(push, response);
    response.writeHead(Number(name.slice(3)), { 'X-WNS-Status': 'channelthrottled' }).end();
  };

  const { code, stdout, stderr } = await notify(
    news,
    '--title',
    'Hi',
    '--body',
    'woof '.repeat(900),
  );
  expect(code).toBe(0);
  expect(stdout).toContain('2 delivered, 3 gone, 2 failed (HTTP 403: 2).');
  expect(stdout).toContain(`${news.push.host}, 1 follower: HTTP 403 (BadJwtToken)`);
  expect(stdout).toContain(`${news.push.host}, 1 follower: HTTP 403 (Not allowed:)`);
  expect(stdout + stderr).not.toContain('Secret');
  expect(news.push.names().filter((name) => name.startsWith('wns'))).toHaveLength(4);
  expect(await news.followers()).toBe(4);
  expect(news.push.pushes[0]!.body.length).toBeLessThanOrEqual(2912);
});

test('--resume reaches those who failed, and nobody twice', async () => {
  const news = await startNewsService({ pace: { pageSize: 2 } });
  const names = await news.follow(7);
  news.push.answer = (push, response) =>
    push.name === names[0] ? accept(push, response) : response.writeHead(503).end();
  expect((await news.send({ id: 'p', title: 'Hi' })).json).toMatchObject({
    failed: 6,
    remaining: 0,
  });

  news.push.answer = accept;
  news.push.pushes = [];
  const { stdout, stderr } = await notify(news, '--resume', 'p');
  expect(stderr).toContain('to 6 followers');
  expect(stdout).toBe('Post p: 7 delivered, 0 gone, 0 failed.\n');
  expect(news.push.names()).toEqual(names.slice(1));
});

test('Ctrl+C stops the sending until --resume, and says how to carry on or take the post down', async () => {
  const news = await startNewsService({ pace: { concurrency: 1 } });
  const names = await news.follow(5);
  const held = new Promise<ServerResponse>((hold) => (news.push.answer = (_, one) => hold(one)));
  const stopAsked = new Promise((heard) =>
    news.server.on(
      'request',
      ({ originalUrl }: any) => originalUrl.endsWith('/stop') && heard(true),
    ),
  );
  const cli = startCli(scratchFolder(), ['notify', '--url', news.url, '--title', 'Oops'], env);
  const response = await held;
  const id = await until(() => /post (\S+)/.exec(cli.output.stderr)![1]!);
  cli.child.kill('SIGINT');
  await stopAsked;
  response.writeHead(201).end();

  const { code, stderr } = await cli.done;
  expect(code).toBe(130);
  expect(stderr).toContain(`Stopped post ${id}: 1 delivered, 4 not sent.`);
  expect(stderr).toContain(`dogville notify --remove ${id}`);
  expect((await news.asOwner('GET', 'unfinished')).json.ids).toEqual([]);
  expect((await news.send({ id })).status).toBe(409);

  news.push.answer = accept;
  expect((await notify(news, '--resume', id)).stdout).toContain('5 delivered');
  expect(news.push.names()).toEqual(names);
});

test.each([
  ['mailto: adopt@example.org', 'mailto:adopt@example.org'],
  ['mailto:%20adopt@example.org%20?subject=Dogs', 'mailto:adopt@example.org'],
  ['mailto:Our%20Rescue%20%3Cadopt@example.org%3E', 'mailto:adopt@example.org'],
  ['mailto:adopt@example.org, info@example.org', 'mailto:adopt@example.org'],
  ['mailto:?subject=Dogs', 'https://dogs.example/'],
  ['tel:5550100', 'https://dogs.example/'],
])('the contact %s is named to push services as %s', (contact, subject) =>
  expect(vapidSubject({ links: { contact } } as any, 'https://dogs.example/')).toBe(subject),
);
