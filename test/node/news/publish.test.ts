import http from 'node:http';
import { publishPost } from '../../../src/news/owner/client';
import { listenOnLoopback } from '../../support/network/sealedNetwork';
import { quietReport, startNewsService } from '../../support/news/newsService';

test('a store that fails in mid-send costs nobody their push', async () => {
  const news = await startNewsService({ pace: { concurrency: 2, pageSize: 4 } });
  const names = await news.follow(12);
  const { followersAfter } = news.store;
  jest
    .spyOn(news.store, 'followersAfter')
    .mockImplementationOnce(followersAfter)
    .mockRejectedValueOnce(new Error('disk error'));
  const tally = await publishPost(news, { id: 'p', title: 'Hi' }, quietReport(), [1]);
  expect(tally.delivered).toBe(12);
  expect(news.push.names()).toEqual(names);
  expect(news.log).toEqual(['The news service failed: disk error']);
});

test('a server that answers before its service has started is asked again', async () => {
  const news = await startNewsService();
  let requests = 0;
  const starting = http.createServer((request, response) =>
    requests++ ? news.app(request, response) : response.writeHead(404).end('Not found'),
  );
  const service = { url: `http://${await listenOnLoopback(starting)}/`, token: news.token };
  await publishPost(service, { id: 'p', title: 'Hi' }, quietReport(), [1]);
  expect(await news.titles()).toEqual(['Hi']);
});

test('when the service stays down, the owner is told how to carry on', async () => {
  const news = await startNewsService();
  jest.spyOn(news.store, 'followersAfter').mockRejectedValue(new Error('disk error'));
  await expect(publishPost(news, { id: 'p', title: 'Hi' }, quietReport(), [1, 1])).rejects.toThrow(
    `dogville notify --resume p --url ${news.url}`,
  );
});
