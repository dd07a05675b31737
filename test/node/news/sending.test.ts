import { createPublicKey, verify } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import https from 'node:https';
import { publishPost } from '../../../src/news/owner/client';
import { quietReport, startNewsService } from '../../support/news/newsService';
import { accept } from '../../support/news/pushService';
import { until } from '../../support/until';

afterEach(() => jest.restoreAllMocks());

test('a push holds the post, the dog’s page and its picture, signed for that push service', async () => {
  const news = await startNewsService();
  await news.follow(['ann', 'bob']);
  await news.send({ id: 'p', title: 'Meet <Señor>', body: 'He naps.', dog: 'señor' });

  const [first, second] = news.push.pushes;
  expect(news.push.decrypt(first!)).toEqual({
    format: 1,
    id: 'p',
    title: 'Meet <Señor>',
    body: 'He naps.',
    url: 'dogs/se%C3%B1or/',
    image: 'photos/señorhash-share.jpg',
  });
  expect(first!.headers).toMatchObject({ ttl: '604800', 'content-encoding': 'aes128gcm' });
  const saltAndKey = ({ body }) => [body.toString('hex', 0, 16), body.toString('hex', 21, 86)];
  expect(new Set([first!, second!].flatMap(saltAndKey)).size).toBe(4);

  expect(second!.headers.authorization).toBe(first!.headers.authorization);
  const [, signed, signature, k] = /^vapid t=(.+)\.(.+), k=(.+)$/.exec(
    first!.headers.authorization!,
  )!;
  const point = Buffer.from(k!, 'base64url');
  const [x, y] = [1, 33].map((start) => point.toString('base64url', start, start + 32));
  const key = createPublicKey({ format: 'jwk', key: { kty: 'EC', crv: 'P-256', x, y } });
  const signer = { key, dsaEncoding: 'ieee-p1363' as const };
  expect(k).toBe(news.vapid.publicKey);
  expect(verify('sha256', Buffer.from(signed!), signer, Buffer.from(signature!, 'base64url'))).toBe(
    true,
  );
  expect(JSON.parse(Buffer.from(signed!.split('.')[1]!, 'base64url').toString())).toMatchObject({
    aud: `https://${news.push.host}`,
    sub: 'mailto:owner@example.org',
  });
});

test('long text is shortened for the push alone', async () => {
  const news = await startNewsService();
  await news.follow(['ann']);
  const body = 'woof '.repeat(4000).trim();
  await news.send({ title: 'Hi', body });
  expect(news.push.pushes[0]!.body).toHaveLength(2903);
  expect(news.push.decrypt(news.push.pushes[0]!).body).toMatch(/^woof .*…$/);
  expect((await news.get('news')).json.posts[0].body).toBe(body);
});

test('everyone is reached once, over a few kept connections', async () => {
  const news = await startNewsService({ pace: { concurrency: 5, pageSize: 20 } });
  const names = await news.follow(100);
  expect((await news.send({ title: 'Hi' })).json).toMatchObject({ delivered: 100, remaining: 0 });
  expect(news.push.names()).toEqual(names);
  expect(news.push.connections).toBe(5);
});

test('404 and 410 delete a follower, 5xx and a cut line are retried, and other refusals are not', async () => {
  const news = await startNewsService();
  await news.follow(['404', '410', '403', '500', 'mends', 'cut']);
  news.push.answer = ({ name, attempt }, response) => {
    if (name === 'cut' && attempt === 1) return response.destroy();
    response.writeHead(Number(name) || (name === 'mends' && attempt < 3 ? 503 : 201)).end();
  };
  const { json, text } = await news.send({ title: 'Hi' });
  expect(json).toMatchObject({ delivered: 2, gone: 2, failed: 2, remaining: 0 });
  expect(json.failures).toEqual({ 'HTTP 403': 1, 'HTTP 500': 1 });
  expect(news.push.names().join()).toBe(
    '403,404,410,500,500,500,500,500,500,cut,cut,mends,mends,mends',
  );
  expect(await news.followers()).toBe(4);
  expect(text + news.log.join()).not.toContain('/push/');
});

test('Retry-After is honoured, as seconds or as a date, and holds nobody else up', async () => {
  const news = await startNewsService({ pace: { concurrency: 1 } });
  await news.follow(['seconds', 'date', 'tomorrow', 'a', 'b']);
  const date = new Date(Date.now() + 2000).toUTCString();
  const waits = { seconds: '1', date, tomorrow: '86400' };
  news.push.answer = (push, response) =>
    push.attempt === 1 && waits[push.name]
      ? response.writeHead(429, { 'Retry-After': waits[push.name] }).end()
      : accept(push, response);
  expect((await news.send({ title: 'Hi' })).json).toMatchObject({ delivered: 4, failed: 1 });

  const times = (name: string) => news.push.pushes.filter((p) => p.name === name).map((p) => p.at);
  expect(times('seconds')[1]! - times('seconds')[0]!).toBeGreaterThanOrEqual(1000);
  expect(times('date')[1]).toBeGreaterThanOrEqual(Date.parse(date));
  expect(news.push.pushes.map(({ attempt }) => attempt)).toEqual([1, 1, 1, 1, 1, 2, 2]);
});

test('a wait that outlasts the call is saved, and a follower who leaves meanwhile is spared', async () => {
  const news = await startNewsService();
  await news.follow(['ann']);
  news.push.answer = (_, response) => response.writeHead(429, { 'Retry-After': '120' }).end();
  for (let call = 0; call < 2; call++) {
    const { json } = await news.send({ id: 'p', title: 'Hi' });
    expect(json.remaining).toBe(1);
    expect(json.waitSeconds).toBeGreaterThan(60);
  }
  await news.call('POST', 'unregister', { subscription: { endpoint: news.push.endpoint('ann') } });
  const progress = (await news.store.getProgress('p'))!;
  for (const open of Object.values(progress.open)) open.notBefore = 0;
  await news.store.saveProgress('p', progress);
  expect((await news.send({ id: 'p' })).json).toMatchObject({ remaining: 0, failed: 0 });
  expect(news.push.pushes).toHaveLength(1);
});

test('an endpoint that hangs holds nobody up, on its page or a later one', async () => {
  const news = await startNewsService({
    pace: { concurrency: 2, pageSize: 5, pushTimeoutMs: 30_000 },
  });
  await news.follow(30);
  let hanging: ServerResponse | undefined;
  news.push.answer = (push, response) => (hanging ? accept(push, response) : (hanging = response));
  const call = news.send({ title: 'Hi' });
  await until(() => expect(news.push.pushes).toHaveLength(30));
  hanging!.writeHead(201).end();
  expect((await call).json.delivered).toBe(30);
});

test('an endpoint that never answers is tried again, then given up, and kept', async () => {
  const news = await startNewsService({ pace: { pushTimeoutMs: 100 } });
  await news.follow(['ann']);
  news.push.answer = () => {};
  const pushes = jest.spyOn(https, 'request');
  expect((await news.send({ title: 'Hi' })).json.failures).toEqual({ 'no answer': 1 });
  expect(pushes).toHaveBeenCalledTimes(6);
  expect(await news.followers()).toBe(1);
});

test('a call that runs out of time says what remains, and repeats finish the one post', async () => {
  const pace = { concurrency: 1, pageSize: 4, callMs: 40_000, pushTimeoutMs: 10_000 };
  const news = await startNewsService({ pace });
  const names = await news.follow(12);
  // Only a push moves the clock. None starts in a call's last 10 s, so a call has time for three.
  const start = Date.now();
  jest.spyOn(Date, 'now').mockImplementation(() => start + news.push.pushes.length * 12_000);
  const draft = { id: 'p', title: 'Hi' };
  expect((await news.send(draft)).json).toMatchObject({ delivered: 3, remaining: 9 });

  const report = quietReport();
  expect(await publishPost(news, draft, report)).toMatchObject({ delivered: 12, remaining: 0 });
  expect(report.progress).toHaveBeenLastCalledWith('Sending', 12, 12);
  expect(news.push.names()).toEqual(names);
  expect(await news.titles()).toEqual(['Hi']);
});

test('calls that overlap, or come after the end, send nothing twice', async () => {
  const news = await startNewsService();
  const names = await news.follow(10);
  await Promise.all([1, 2, 3].map(() => news.send({ id: 'p', title: 'Hi' })));
  await news.follow(['late', 'later', 'latest']);
  expect((await news.send({ id: 'p', title: 'Other' })).json.delivered).toBe(10);
  expect(news.push.names()).toEqual(names);
  expect(await news.titles()).toEqual(['Hi']);
});

test('taking a post down stops its sending, and the sender is told', async () => {
  const news = await startNewsService({ pace: { concurrency: 1 } });
  await news.follow(10);
  const held = new Promise<ServerResponse>((hold) => (news.push.answer = (_, r) => hold(r)));
  const outcome = publishPost(news, { id: 'p', title: 'Oops' }, quietReport()).catch(String);
  const response = await held;
  const removing = news.asOwner('DELETE', 'posts/p');
  await until(async () => expect(await news.titles()).toEqual([]));
  response.writeHead(201).end();
  await removing;
  expect(await outcome).toContain('Post p was taken down');
  expect(news.push.pushes).toHaveLength(1);
});
