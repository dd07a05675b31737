import { fireEvent, screen, within } from '@testing-library/dom';
import type { SiteInfo } from '../../../src/views/siteInfo';
import { openTab } from '../../support/dom/browseTab';

const links = { contact: 'mailto:hi@example.org', donate: 'https://example.org/give' };
const pages = (...titles: string[]) =>
  titles.map((title, index) => ({ title, path: `page-${index}/` }));

function openMenu(site: Partial<SiteInfo>, address = '') {
  openTab(address, { site: { links: {}, ...site } });
  const menu = screen.getByRole('navigation', { name: 'Site' });
  const more = within(menu).queryByRole<HTMLDetailsElement>('group');
  const underMore = [...(more?.querySelectorAll('a') ?? [])].map((link) => link.textContent);
  // jsdom has no styles, so the items that only a wide screen shows are left out by their class.
  const bar = [...menu.querySelectorAll(':scope > :not(.wide-only)')].map(
    (item) => (item.querySelector('summary') ?? item).textContent,
  );
  return { bar, underMore, more: more! };
}

test('five items or fewer are all in the bar', () => {
  expect(openMenu({ links, articles: pages('About') })).toMatchObject({
    bar: ['Dogs', 'Favourites', 'About', 'Contact', 'Donate'],
    underMore: [],
  });
});

test('of more than five, the rest are under More', () => {
  expect(openMenu({ links, articles: pages('Adopting', 'About', 'Foster') })).toMatchObject({
    bar: ['Dogs', 'Favourites', 'Adopting', 'Donate', 'More'],
    underMore: ['About', 'Foster', 'Contact'],
  });
});

test('a title that is too long for the bar is under More', () => {
  const long = 'Everything about fostering';
  expect(openMenu({ articles: pages(long, 'About') })).toMatchObject({
    bar: ['Dogs', 'Favourites', 'About', 'More'],
    underMore: [long],
  });
});

test('the page that is open is marked', () => {
  openMenu({ articles: pages('Adopting', 'About') }, 'page-1/');
  expect(screen.getByRole('link', { current: 'page' })).toHaveTextContent('About');
});

test('More opens on a tap, and closes on Escape or a tap elsewhere', () => {
  const { more } = openMenu({ links, articles: pages('Adopting', 'About') });
  const about = within(more).getByText('About');
  expect(about).not.toBeVisible();
  fireEvent.click(screen.getByText('More'));
  expect(about).toBeVisible();

  fireEvent.keyDown(about, { key: 'Escape' });
  expect(about).not.toBeVisible();
  expect(more.querySelector('summary')).toHaveFocus();

  fireEvent.click(screen.getByText('More'));
  fireEvent.click(screen.getByRole('contentinfo'));
  expect(about).not.toBeVisible();
});
