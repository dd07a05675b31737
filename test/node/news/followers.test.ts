import { TOTAL_PER_MINUTE, PER_ADDRESS_PER_MINUTE } from '../../../src/news/service/publicRoutes';
import { startNewsService } from '../../support/news/newsService';
import { startPushService } from '../../support/news/pushService';

test('the public key is served as text, under any sub-path', async () => {
  const news = await startNewsService({ base: '/dogs(1)+:x/' });
  const { text, headers } = await news.get('vapidPublicKey');
  expect(text).toBe(news.vapid.publicKey);
  expect(headers.get('content-type')).toContain('text/plain');
  expect((await news.get('nothing')).status).toBe(404);
});

test('registering twice stores one, however the endpoint is spelt, and unregistering none', async () => {
  const news = await startNewsService();
  const subscription = news.push.subscribe('ann');
  const respelt = `${subscription.endpoint.replace('https', 'HTTPS')}#again`;
  for (const endpoint of [subscription.endpoint, subscription.endpoint, respelt])
    expect((await news.register({ ...subscription, endpoint })).status).toBe(201);
  expect(await news.followers()).toBe(1);
  for (let time = 0; time < 2; time++)
    expect((await news.call('POST', 'unregister', { subscription })).status).toBe(200);
  expect(await news.followers()).toBe(0);
});

test('a listener that is not a named push service is refused, and never hears from it', async () => {
  const news = await startNewsService();
  const stranger = await startPushService();
  const own = news.push.subscribe('ann');
  const plain = { ...own, endpoint: own.endpoint.replace('https', 'http') };
  expect((await news.register(stranger.subscribe('eve'))).status).toBe(400);
  expect((await news.register(plain)).status).toBe(400);

  // Nor through a redirect, or from a record that an earlier setting allowed.
  await news.register(own);
  const { endpoint, keys } = stranger.subscribe('old');
  await news.store.saveFollower({ id: 'a', endpoint, ...keys });
  news.push.answer = (_, response) => response.writeHead(307, { Location: endpoint }).end();
  const { json } = await news.send({ title: 'Hi' });
  expect(json.failures).toEqual({ 'HTTP 307': 1, 'unknown push service': 1 });
  expect(stranger.connections).toBe(0);
});

test('malformed subscriptions get 400, in words that do not quote the endpoint', async () => {
  const news = await startNewsService();
  const good = news.push.subscribe('secret');
  const withKeys = (keys: object) => ({ ...good, keys: { ...good.keys, ...keys } });
  const offCurve = Buffer.alloc(65, 4).toString('base64url');
  for (const subscription of [
    ...[undefined, null, 'text', [], {}, { endpoint: 7 }, { endpoint: good.endpoint }],
    { ...good, endpoint: good.endpoint + 'x'.repeat(3000) },
    ...[{ p256dh: offCurve }, { p256dh: 'AAAA' }, { auth: 'AAAA' }, { auth: 16 }].map(withKeys),
    withKeys({ auth: `${good.keys.auth} !` }),
  ]) {
    const { status, text } = await news.register(subscription);
    expect([status, subscription]).toEqual([400, subscription]);
    expect(text).not.toContain('secret');
  }
  expect(await news.followers()).toBe(0);
});

test('bad JSON gets 400 and a large body 413, and the service stays up', async () => {
  const news = await startNewsService();
  const broken = await news.call('POST', 'register', '{"endpoint": secret');
  expect(broken.status).toBe(400);
  expect(broken.text).not.toContain('secret');
  expect((await news.call('POST', 'unregister')).status).toBe(400);
  expect((await news.register('x'.repeat(1e6))).status).toBe(413);
  expect((await news.send({ title: 'x'.repeat(1e6) })).status).toBe(413);
  expect((await news.get('archives/%E0')).status).toBe(400);
  expect((await news.register(news.push.subscribe('ann'))).status).toBe(201);
  expect(news.log).toEqual([]);
});

test('a flood gets 429, whoever it claims to be, while the news and the owner are still served', async () => {
  const news = await startNewsService();
  const subscription = news.push.subscribe('ann');
  const register = (n: number) =>
    news.call('POST', 'register', { subscription }, { 'X-Forwarded-For': `192.0.2.${n}` });
  for (let n = 0; n < PER_ADDRESS_PER_MINUTE; n++) expect((await register(n)).status).toBe(201);
  const refused = await register(255);
  expect(refused.status).toBe(429);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  expect((await news.get('news')).status).toBe(200);
  expect(await news.followers()).toBe(1);
});

test('behind a proxy, a flood gets 429 whatever addresses it forges', async () => {
  const news = await startNewsService();
  news.app.set('trust proxy', true);
  const statuses: number[] = [];
  for (let n = 0; n <= TOTAL_PER_MINUTE; n++) {
    const headers = {
      'X-Forwarded-For': [`192.0.2.${n % 250}`, `2001:db8:${n}::1`, `no address ${n}`, `${n}::1%x`][
        n % 4
      ],
    };
    statuses.push((await news.call('POST', 'register', {}, headers)).status);
  }
  expect(statuses.indexOf(429)).toBe(TOTAL_PER_MINUTE);
  expect(new Set(statuses)).toEqual(new Set([400, 429]));
  expect((await news.call('POST', 'register', {})).status).toBe(429);
});

test('a crowd cannot pass the cap, and a follower can still renew their keys', async () => {
  const news = await startNewsService({ settings: { maxFollowers: 3 } });
  await news.register(news.push.subscribe('ann'));
  const answers = await Promise.all([...'bcdef'].map((n) => news.register(news.push.subscribe(n))));
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 507, 507, 507]);
  expect((await news.register(news.push.subscribe('ann'))).status).toBe(201);
  await news.send({ title: 'Hi' });
  expect(news.push.pushes.map((push) => news.push.decrypt(push).title)).toEqual(['Hi', 'Hi', 'Hi']);
});
