import http from 'node:http';
import { draftAnnouncement, prepareAnnouncement } from '../../../src/news/owner/announce';
import { listenOnLoopback } from '../../support/network/sealedNetwork';
import { catalogOf, quietReport, startNewsService } from '../../support/news/newsService';

const adopted = { id: 'rex', state: 'adopted' };

test.each([
  ['a first deploy', undefined, catalogOf('bella')],
  ['a repeated deploy', catalogOf('bella'), catalogOf('bella')],
  ['a removed dog', catalogOf('bella', 'max'), catalogOf('bella')],
  ['a new dog that is adopted', catalogOf('bella'), catalogOf('bella', adopted)],
  ['a new dog that is pending', catalogOf(), catalogOf({ id: 'rex', state: 'pending' })],
  ['a renamed file', catalogOf('bela'), catalogOf({ id: 'bella', photos: [{ hash: 'belahash' }] })],
])('%s announces nothing', (_, before, after) =>
  expect(draftAnnouncement(before, after)).toBeUndefined(),
);

test('one new dog is announced in its own words', () => {
  const after = catalogOf('max', { id: 'bella', description: 'Loves the sea.' });
  expect(draftAnnouncement(catalogOf('max'), after)).toMatchObject({
    title: 'Bella has arrived',
    body: 'Loves the sea.',
    dog: 'bella',
  });
});

test('many share one post, whose id depends only on who they are', () => {
  const draft = draftAnnouncement(catalogOf(), catalogOf(...'abcdefg', adopted))!;
  expect(draft).toMatchObject({
    title: '7 new dogs have arrived',
    body: 'Come and meet A, B, C, D, E and 2 more.',
  });
  expect(draftAnnouncement(catalogOf(), catalogOf(...'gfedcba'))!.id).toBe(draft.id);
  expect(draftAnnouncement(catalogOf(), catalogOf(...'abcdef'))!.id).not.toBe(draft.id);
});

/** A live site whose catalog is `live`, or that answers with that status. */
async function liveSite(live: object | number, livePosts?: object[]) {
  const news = await startNewsService();
  await news.follow(['ann']);
  const server = http.createServer((request, response) => {
    if (request.url === '/news/posts.json')
      return response.writeHead(livePosts ? 200 : 404).end(JSON.stringify({ posts: livePosts }));
    if (request.url !== '/catalog.json') return news.app(request, response);
    response.writeHead(typeof live === 'number' ? live : 200).end(JSON.stringify(live));
  });
  const service = { url: `http://${await listenOnLoopback(server)}/`, token: news.token };
  const report = quietReport();
  const prepare = (posts = []) =>
    prepareAnnouncement(service, catalogOf('bella', 'max'), report, posts);
  return { news, report, prepare };
}

test('dogs are announced only when asked, and once, even if deployed again after a rollback', async () => {
  const { news, prepare } = await liveSite(catalogOf('max'));
  const announce = await prepare();
  expect(await news.titles()).toEqual([]);
  await announce();
  await (
    await prepare()
  )();
  expect(await news.titles()).toEqual(['Bella has arrived']);

  await news.asOwner('DELETE', `posts/${(await news.store.listPosts())[0]!.id}`);
  await (
    await prepare()
  )();
  expect(await news.titles()).toEqual([]);
  expect(news.push.names()).toEqual(['ann']);
});

test.each([
  [404, 0],
  [503, 1],
])(
  'a live catalog that answers %i announces nothing, with %i warning',
  async (status, warnings) => {
    const { news, report, prepare } = await liveSite(status);
    await (
      await prepare()
    )();
    expect(await news.titles()).toEqual([]);
    expect(report.warn).toHaveBeenCalledTimes(warnings);
  },
);

test('a deploy finishes a recent post that was cut short, and leaves an old one', async () => {
  const { news, prepare } = await liveSite(catalogOf('bella', 'max'));
  await news.store.addPost({ id: 'old', title: 'Old', date: '2020-01-01T00:00:00.000Z' });
  await news.store.addPost({ id: 'cut', title: 'Cut short', date: new Date().toISOString() });
  for (let deploy = 0; deploy < 2; deploy++) await (await prepare())();
  expect(news.push.pushes.map((push) => news.push.decrypt(push).title)).toEqual(['Cut short']);
});

test('an announcement that reaches nobody is a failure, which says how to try again', async () => {
  const { news, prepare } = await liveSite(catalogOf('max'));
  news.push.answer = (_, response) => response.writeHead(403).end();
  await expect((await prepare())()).rejects.toThrow(
    /no notification got through[^]*--resume dogs-/,
  );
});

const post = (title: string, more = {}) => ({
  path: `news/2026-12-01-${encodeURIComponent(title)}/`,
  date: '2026-12-01',
  title,
  summary: 'Come along.',
  ...more,
});

test('each new post is announced once, leads to its page, and is not listed a second time', async () => {
  const { news, prepare } = await liveSite(catalogOf('bella', 'max'), [post('known')]);
  const posts = [
    post('fête', { event: { starts: '2090-05-06', where: 'The mill' } }),
    post('over', { event: { starts: '2020-05-06' } }),
    post('known', { path: 'news/2026-12-01-renamed/' }),
    post('thanks'),
  ];
  for (let deploy = 0; deploy < 2; deploy++) await (await prepare(posts))();
  expect(news.push.pushes.map((push) => news.push.decrypt(push))).toMatchObject([
    { title: 'thanks', body: 'Come along.', url: 'news/2026-12-01-thanks/' },
    { body: 'Saturday, May 6, 2090\nThe mill\nCome along.', url: 'news/2026-12-01-f%C3%AAte/' },
  ]);
  expect(await news.titles()).toEqual([]);
  expect((await news.send({ title: 'Away', path: '//other.example/' })).status).toBe(400);
});

test.each([
  ['a first deploy', 404, 0],
  ['an archive that moves in', catalogOf('bella', 'max'), 5],
])('%s does not announce every post', async (_, live, pushes) => {
  const { news, prepare } = await liveSite(live);
  await (
    await prepare(Array.from({ length: 8 }, (_, index) => post(`${index}`)))
  )();
  expect(news.push.pushes).toHaveLength(pushes);
});
