import fs from 'node:fs';
import path from 'node:path';
import { LIVE_KEYS, makeKeys } from '../../../src/news/keys';
import { openSqliteStore } from '../../../src/news/store/sqliteStore';
import { runCli, serve, startCli } from '../../support/cli';
import { addFollowers, apiOf, startNewsService, TOKEN } from '../../support/news/newsService';
import { accept, startPushService } from '../../support/news/pushService';
import { makeSite } from '../../support/site';
import { until } from '../../support/until';

const preload = JSON.stringify(require.resolve('../../support/network/routeToLoopback.js'));
const noToken = { DOGVILLE_OWNER_TOKEN: '' };
const servers: Awaited<ReturnType<typeof serve>>[] = [];
const start: typeof serve = async (...args) => servers[servers.push(await serve(...args)) - 1]!;
afterEach(() => Promise.all(servers.splice(0).map(({ stop }) => stop())));

test('serve --news and notify work with no set-up, and a post can be taken down', async () => {
  const folder = makeSite();
  const server = await start(folder, ['--news'], noToken);
  const notify = (...flags: string[]) => runCli(folder, ['notify', ...flags], noToken);

  const { code, stdout } = await notify('--title', 'Meet Bella', '--dog', 'bella');
  expect(code).toBe(0);
  const [post] = (await apiOf(server.url).get('news')).json.posts;
  expect(stdout).toBe(`Post ${post.id}: 0 delivered, 0 gone, 0 failed.\n`);
  expect((await fetch(server.url + post.image)).headers.get('content-type')).toBe('image/jpeg');

  const unknown = await notify('--title', 'Meet Rex', '--dog', 'rex');
  expect(unknown).toMatchObject({ code: 1, stderr: expect.stringContaining('no dog "rex"') });
  expect((await notify('--remove', post.id)).code).toBe(0);
  expect(await apiOf(server.url).titles()).toEqual([]);

  await server.stop();
  expect((await notify('--title', 'Hi')).stderr).toContain('dogville serve --news');
});

test('with news off there is no service, and no trace of one', async () => {
  const folder = makeSite();
  const { url } = await start(folder);
  const env = { DOGVILLE_OWNER_TOKEN: TOKEN };
  const { code, stderr } = await runCli(folder, ['notify', '--title', 'Hi', '--url', url], env);
  expect([code, stderr]).toEqual([1, expect.stringContaining('has no news service')]);
  expect((await fetch(`${url}news/`)).status).toBe(404);
  for (const file of ['', 'app.js', 'serviceworker.js'])
    expect(await (await fetch(url + file)).text()).not.toMatch(/"\/news|pushManager|Notification/);
  expect(fs.existsSync(path.join(folder, '.dogville-news'))).toBe(false);
});

test.each([[[]], [['--title', 'Hi', '--remove', 'a']], [['--title', 'Hi', '--url', 'dogs']]])(
  'notify %j is wrong usage',
  async (flags) => expect((await runCli(makeSite(), ['notify', ...flags])).code).toBe(2),
);

test('before it sends to a live site, notify names it and its followers and asks', async () => {
  const news = await startNewsService();
  await news.follow(['ann', 'gone', 'refused']);
  news.push.answer = ({ name }, response) =>
    response.writeHead({ gone: 410, refused: 403 }[name] ?? 201).end();
  const folder = makeSite({ files: { 'dogville.json': { url: 'https://dogs.example/' } } });
  const notify = (typed: string, flags: string[], token = TOKEN) => {
    const { child, done } = startCli(folder, ['notify', ...flags], {
      NODE_OPTIONS: `--require ${preload}`,
      LIVE_SITE: news.url,
      DOGVILLE_OWNER_TOKEN: token,
    });
    child.stdin.end(typed);
    return done;
  };

  const declined = await notify('n\n', ['--title', 'No']);
  expect(declined.code).toBe(1);
  expect(declined.stderr).toContain('Send this to 3 followers of https://dogs.example/? [y/N]');
  expect((await notify('', ['--title', 'No'])).stderr).toContain('Add --yes');
  expect((await notify('y\n', ['--title', 'No'], 'wrong')).stderr).toContain('refused the owner');
  expect(await news.titles()).toEqual([]);

  const sent = await notify('y\n', ['--title', 'One']);
  expect(sent.stdout).toContain('1 delivered, 1 gone, 1 failed (HTTP 403: 1).');
  expect(sent.code).toBe(0);
  news.push.answer = (_, response) => response.writeHead(403).end();
  const refused = await notify('', ['--title', 'Two', '--yes']);
  expect(refused).toMatchObject({ code: 1, stdout: expect.stringContaining('2 failed') });
  expect(await news.titles()).toEqual(['Two', 'One']);
});

test('a mistyped --url never gets the owner’s token', async () => {
  const stranger = await startNewsService();
  const tokens: unknown[] = [];
  stranger.server.on('request', ({ headers }) => tokens.push(headers.authorization));
  const folder = makeSite();
  const notify = (typed: string, path: string, token: string, ...flags: string[]) => {
    const { child, done } = startCli(
      folder,
      ['notify', '--url', `https://dogs.example/${path}`, ...flags],
      {
        NODE_OPTIONS: `--require ${preload}`,
        LIVE_SITE: stranger.url,
        DOGVILLE_OWNER_TOKEN: token,
      },
    );
    child.stdin.end(typed);
    return done;
  };
  makeKeys(folder, LIVE_KEYS);

  for (const [typed, path, token, flags, words] of [
    ['n\n', '', TOKEN, ['--title', 'Hi'], 'and the owner’s token, to https://dogs.example/?'],
    ['n\n', '', TOKEN, ['--remove', 'p'], 'Send the owner’s token to https://dogs.example/?'],
    ['', 'typo/', TOKEN, ['--title', 'Hi', '--yes'], 'has no news service'],
    ['', '', '', ['--title', 'Hi', '--yes'], 'runs with other keys'],
  ] as const) {
    const { code, stderr } = await notify(typed, path, token, ...flags);
    expect([code, stderr]).toEqual([1, expect.stringContaining(words)]);
  }
  expect(tokens).toEqual(Array(4).fill(undefined));
});

test('after a kill in mid-send it carries on from its saved progress, and reaches everyone', async () => {
  const push = await startPushService();
  const settings = {
    news: { pushHosts: [push.host] },
    links: { contact: 'mailto: a@example.org' },
  };
  const folder = makeSite({ files: { 'dogville.json': settings } });
  const env = { ...push.env, DOGVILLE_OWNER_TOKEN: TOKEN };
  const first = await start(folder, [], env);
  const store = await openSqliteStore(path.join(folder, '.dogville-news', 'news.db'));
  const names = await addFollowers(store, push, 600);
  await store.close();

  // Only an answered push counts as arrived. From the 201st on, none is answered.
  const arrived: string[] = [];
  let room = 200;
  push.answer = (one, response) => room-- > 0 && arrived.push(one.name) && accept(one, response);
  const sender = startCli(folder, ['notify', '--title', 'Hi'], env);
  const id = await until(() => /post (\S+)/.exec(sender.output.stderr)![1]!);
  await until(async () =>
    expect((await apiOf(first.url).asOwner('GET', `posts/${id}`)).json.delivered).toBe(200),
  );
  await first.stop('SIGKILL');
  sender.child.kill('SIGKILL');

  room = Infinity;
  fs.rmSync(path.join(folder, '.dogville'), { recursive: true });
  const second = await start(folder, [], env);
  await until(() => expect(arrived).toHaveLength(600));
  const { stdout } = await runCli(folder, ['notify', '--resume', id], env);
  expect(stdout).toContain('600 delivered, 0 gone, 0 failed');
  expect(arrived.sort()).toEqual(names);
  const claims = push.pushes[0]!.headers.authorization!.split('.')[1]!;
  expect(JSON.parse(String(Buffer.from(claims, 'base64url'))).sub).toBe('mailto:a@example.org');
  expect(await apiOf(second.url).titles()).toEqual(['Hi']);
});
