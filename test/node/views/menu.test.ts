import { JSDOM } from 'jsdom';
import { MOST_PAGES_IN_MENU, unknownMenuAddresses } from '../../../src/views/frame/menuItems';
import { allPagesPage, menuView } from '../../../src/views/frame/menuView';

const siteWith = (titles: string[], rest = {}): any => ({
  name: 'Rescue',
  base: '/r/',
  url: 'https://example.org/r/',
  links: {},
  parts: {},
  articles: titles.map((title) => ({ title, path: `${title.toLowerCase()}/` })),
  ...rest,
});

function menuOf(site: any, order?: string[]) {
  const menu = JSDOM.fragment(menuView(site, order).markup);
  const labels = (selector: string) =>
    [...menu.querySelectorAll(selector)].map((item) => item.textContent!.trim());
  return {
    bar: labels('nav > a:not(.wide-only)'),
    more: labels('details a'),
    wide: labels('nav > a'),
    wideMore: labels('details a:not(.narrow-only)'),
  };
}

const PAGES = ['Adopt', 'Foster', 'About', 'Donate'];

test('a wide screen shows the pages that a phone has under More', () => {
  expect(menuOf(siteWith(PAGES))).toEqual({
    bar: ['Dogs', 'Favourites', 'Adopt', 'Foster'],
    more: ['About', 'Donate'],
    wide: ['Dogs', 'Favourites', ...PAGES],
    wideMore: [],
  });
});

test('the setting gives the order, and Favourites need not take a place in the bar', () => {
  const site = siteWith(PAGES, { hasFrontPage: true });
  const order = ['/r/', '/r/dogs/', '/r/donate', '/r/gone/', '/r/foster/'];
  expect(menuOf(site, order)).toMatchObject({
    bar: ['Home', 'Dogs', 'Donate', 'Foster'],
    more: ['Favourites', 'Adopt', 'About'],
  });
  expect(unknownMenuAddresses(site, [...order, '/r/?view=favourites'])).toEqual(['/r/gone/']);
});

test.each(['/r/donate/', '/r/donate#monthly', 'https://example.org/r/donate/'])(
  'links.donate as %s gives its page a place, and no second Donate',
  (donate) => {
    expect(menuOf(siteWith(PAGES, { links: { donate } }))).toMatchObject({
      bar: ['Dogs', 'Favourites', 'Adopt', 'Donate'],
      more: ['Foster', 'About'],
    });
  },
);

test('the menu does not grow with hundreds of pages, and leads to a list of them all', () => {
  const site = siteWith(Array.from({ length: 300 }, (_, index) => `Page-number-${index}`));
  const { bar, more, wideMore } = menuOf(site);
  expect([...bar, ...more]).toHaveLength(MOST_PAGES_IN_MENU + 3);
  expect(wideMore.at(-1)).toBe('All pages');
  expect(JSDOM.fragment(allPagesPage(site).body.markup).querySelectorAll('a')).toHaveLength(300);
});
