import { screen, within } from '@testing-library/dom';
import type { PostSummary } from '../../../src/catalog/posts';
import { renderArticle } from '../../../src/views/article/renderArticle';
import { blockDrawer } from '../../../src/views/blocks/blockView';
import { dogFinder } from '../../../src/views/blocks/dogsBlock';
import { frontView } from '../../../src/views/front/frontPage';
import { html } from '../../../src/views/html';
import { postList } from '../../../src/views/news';
import { postCardView } from '../../../src/views/posts/postCardView';
import { catalogOf, dog, siteInfo } from '../../support/dom/browseCatalog';

const likesCats = { goodWith: { cats: true } };
const catalog = catalogOf([
  dog('Pip', { ...likesCats, state: 'pending' }),
  dog('Bella', likesCats),
  dog('Rex'),
  dog('Gus', { listing: 'sponsor-only' }),
  dog('Max', { ...likesCats, state: 'adopted' }),
]);
const post = (title: string, date: string, event?: PostSummary['event']): PostSummary => ({
  path: `news/${date}/`,
  date,
  title,
  summary: `About ${title}.`,
  event,
});
const posts = [
  post('Walk', '2026-12-03', { starts: '2027-03-01' }),
  post('Fair', '2026-12-02', {
    starts: '2026-12-12T11:00',
    ends: '2026-12-12T15:00',
    where: 'Mill',
  }),
  post('Blankets', '2026-12-01'),
  post('Quiz', '2026-11-02', { starts: '2026-12-02' }),
  post('Thanks', '2026-11-01'),
];

/** Shows a front page, and returns the mistakes in it. */
function show(source: string, more: { posts?: PostSummary[]; currency?: string } = {}) {
  const site = siteInfo({ hasFrontPage: true, currency: more.currency });
  const block = blockDrawer({
    site,
    dogs: dogFinder(catalog, new Date()),
    posts: more.posts ?? posts,
  });
  const picture = (_: string, alt: string) => html`<img alt="${alt}" />`;
  const article = renderArticle('index.md', source, { ...site, picture, block });
  document.body.innerHTML = frontView(article).markup;
  return article.findings.map((found) => [found.line, 'fault' in found && found.fault.kind]);
}

const headings = () => screen.queryAllByRole('heading', { level: 3 }).map((one) => one.textContent);
const addressOf = (name: string) => screen.getByRole('link', { name }).getAttribute('href');

test.each([
  ['::dogs', ['Bella', 'Rex', 'Pip'], 'See all the dogs', ''],
  ['::dogs{good-with=cats count=1}', ['Bella'], 'More dogs', '?good-with=cats'],
  ['::dogs{view=adopted}', ['Max'], 'More dogs', '?view=adopted'],
  ['::dogs{listing=sponsor-only}', ['Gus'], 'More dogs', '?listing=sponsor-only'],
  ['::dogs{q=rex}', ['Rex'], 'More dogs', '?q=rex'],
  ['::dogs{ids="Max, rex"}', ['Max', 'Rex'], 'See all the dogs', ''],
])('%s shows its tiles and a link to the rest', (line, names, link, query) => {
  expect(show(line)).toEqual([]);
  expect(headings()).toEqual(names);
  expect(addressOf(link)).toBe(`/rescue/dogs/${query}`);
});

test('a mistyped filter offers no dog, and each mistake is found at its line', () => {
  expect(show('Text\n::dogs{goodwith=cats}\n::dogs{ids=ghost}\n\n::dog\n\n    ::news')).toEqual([
    [2, 'unknown-filter'],
    [3, 'unknown-dog'],
    [5, 'unknown-block'],
  ]);
  expect(headings()).toEqual([]);
  expect(screen.getAllByText('No dogs like that right now')).toHaveLength(2);
  expect(screen.getByRole('code').textContent).toContain('::news');
});

test('::events shows the next ones, without those that ended before the newest post', () => {
  show('::events{count=1}');
  expect(screen.getByRole('listitem').textContent).toMatch(
    /Fair\s+Saturday, December 12, 2026\s+11:00\sAM\s–\s3:00\sPM\s+Mill/,
  );
  expect(addressOf('Fair')).toBe('/rescue/news/2026-12-02/');
  expect(addressOf('All events')).toBe('/rescue/events/');
  expect(screen.queryByText('Quiz')).toBeNull();
});

test('an event whose file is named for its own day does not end the events before it', () => {
  show('::events', { posts: [post('Gala', '2027-06-01', { starts: '2027-06-01' }), ...posts] });
  expect(headings()).toEqual(['Fair', 'Walk', 'Gala']);
});

test('::news shows the latest posts that are not events', () => {
  show('::news');
  expect(headings()).toEqual(['Blankets', 'Thanks']);
  expect(screen.getAllByRole('article')[0].textContent).toMatch(
    /December 1, 2026\s+About Blankets/,
  );
  expect(addressOf('All news')).toBe('/rescue/news/');
});

test("the news service's posts go among the site's own by date", () => {
  const cards = posts.map((one) => ({ date: one.date, view: postCardView('/', one) }));
  const sent = { id: 'a', date: '2026-12-01T10:00:00.000Z', title: 'Sent' };
  document.body.innerHTML = postList(siteInfo(), [sent], cards).markup;
  expect(headings()).toEqual(['Walk', 'Fair', 'Sent', 'Blankets', 'Quiz', 'Thanks']);
});

test('with no posts, the blocks say so and link to no list', () => {
  show('::events\n::news', { posts: [] });
  expect(screen.getByText('No events are planned just now.').hidden).toBe(false);
  screen.getByText('No news yet.');
  expect(screen.queryByRole('link')).toBeNull();
});

test.each([
  ['raised=1250 of=3000', 'GBP', '£1,250 raised of £3,000', '41%'],
  ['raised=2999.50 of=3000', undefined, '2,999.50 raised of 3,000', '99%'],
  ['raised=3300 of=3000', 'USD', '$3,300 raised of $3,000', '110%'],
])('::goal{%s} shows its progress', (attributes, currency, name, share) => {
  show(`::goal{${attributes}}`, { currency });
  expect(screen.getByRole<HTMLProgressElement>('progressbar', { name }).max).toBe(3000);
  screen.getByText(share);
  expect(!!screen.queryByText(/reached our goal/)).toBe(share === '110%');
});

test.each([
  '![Pups](a.jpg)\n\n# Hello\n\nCome in.\n\n[Dogs](/dogs/) [Give](/give/)\n\nLater.',
  '# Hello\n![Pups](a.jpg)\nCome in.\n\n[Dogs](/dogs/)\n\n[Give](/give/)\n\n## Next\n\nLater.',
  '---\ntitle: Hello\n---\nCome in.\n\n[Dogs](/dogs/)\n[Give](/give/)\n\n![Pups](a.jpg)\n\n- Later.',
])('the hero has the opening picture, heading, paragraph and buttons: %j', (source) => {
  show(source);
  const hero = within(document.querySelector<HTMLElement>('.hero')!);
  hero.getByRole('img', { name: 'Pups' });
  hero.getByRole('heading', { name: 'Hello' });
  hero.getByText('Come in.');
  expect(hero.getAllByRole('link').map((link) => link.className)).toEqual([
    'button',
    'button secondary',
  ]);
  expect(hero.queryByText('Later.')).toBeNull();
  screen.getByText('Later.');
});
