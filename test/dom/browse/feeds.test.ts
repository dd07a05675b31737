import { feedFiles } from '../../../src/views/feeds';
import { manifestShortcuts } from '../../../src/views/frame';
import { catalogOf, dog, kennel, manyDogs, siteInfo } from '../../support/dom/browseCatalog';

const url = 'https://example.org/rescue/';
const site = siteInfo({ url });
const texts = (source: string, selector: string) =>
  [...new DOMParser().parseFromString(source, 'application/xml').querySelectorAll(selector)].map(
    (element) => element.textContent,
  );

test('without a url there is only robots.txt', () => {
  expect(feedFiles(siteInfo(), catalogOf(kennel))).toEqual({
    'robots.txt': 'User-agent: *\nAllow: /\n',
  });
});

test('the feed has the newest dogs, and never an adopted or a pending one', () => {
  const dogs = [...kennel, dog('Pip', { state: 'pending' })];
  const feed = feedFiles(site, catalogOf(dogs))['feed.xml'];
  expect(texts(feed, 'entry > id')).toEqual([`${url}dogs/bella/`, `${url}dogs/%C3%A9mile/`]);
  expect(texts(feed, 'feed > updated')).toEqual(['2026-03-14T00:00:00Z']);
  expect(texts(feed, 'content')[0]).toContain(`src="${url}photos/b1-share.jpg"`);
  expect(texts(feedFiles(site, catalogOf(manyDogs(80)))['feed.xml'], 'entry')).toHaveLength(50);
});

test('a feed of no dogs has all that Atom requires', () => {
  const feed = feedFiles(site, catalogOf([]))['feed.xml'];
  expect(texts(feed, 'id, title, author > name, updated')).toEqual([
    url,
    'Test Kennel',
    'Test Kennel',
    '1970-01-01T00:00:00Z',
  ]);
});

test('a character that XML cannot hold does not spoil the feed', () => {
  const dogs = [dog('Re\u000bx\ud800\uffff 🐕', { id: 'rex' })];
  expect(texts(feedFiles(site, catalogOf(dogs))['feed.xml'], 'entry > title')).toEqual(['Rex 🐕']);
});

test('robots.txt leads to a sitemap of every page', () => {
  const files = feedFiles(site, catalogOf(manyDogs(49)));
  const addresses = texts(files['sitemap.xml'], 'loc');
  expect(files['robots.txt']).toContain(`Sitemap: ${url}sitemap.xml\n`);
  expect(addresses.slice(0, 3)).toEqual([url, `${url}page/2/`, `${url}dogs/dog-1/`]);
  expect(addresses).toHaveLength(51);
});

test('the shortcuts are those that have something to offer', () => {
  const urls = (count: number, parts = {}) =>
    manifestShortcuts(siteInfo({ parts }), catalogOf(manyDogs(count))).map((each) => each.url);
  expect(urls(0)).toEqual([]);
  expect(urls(1, { news: '/news.js' })).toEqual(['/rescue/?view=favourites', '/rescue/news/']);
  expect(urls(2)).toEqual(['/rescue/#search', '/rescue/?view=favourites']);
});
