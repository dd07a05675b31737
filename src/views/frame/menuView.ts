import * as words from '../../words/words';
import { html, type Html } from '../html';
import { icon } from '../icon';
import type { Page } from '../page';
import type { SiteInfo } from '../siteInfo';
import { ALL_PAGES_PATH, arrangeMenu, type MenuItem } from './menuItems';

// The build cannot measure text, so it counts letters. A wrong guess only wraps a line.
const LETTERS_BETWEEN_ITEMS = 3;
/** What a laptop's header holds on one line, with the site's name. */
const LETTERS_IN_LINE = 120;
/** What a wide screen shows of the menu. The rest is under "More" there too. */
const MOST_LETTERS = 280;
/** The site's name is set this much larger than the menu. */
const NAME_SCALE = 1.7;

const lettersIn = (items: MenuItem[]): number =>
  items.reduce((sum, { label }) => sum + label.length + LETTERS_BETWEEN_ITEMS, 0);

function itemView({ address, icon: name, label }: MenuItem, screen?: 'wide' | 'narrow'): Html {
  return html`<a class="tab-${name}${screen && ` ${screen}-only`}" href="${address}"
    >${screen !== 'wide' && icon(name)}<span>${label}</span></a
  >`;
}

/**
 * An item that only a wide screen has room for is written twice, and the styles show one of the
 * two. "More" is a `<details>`. So the menu needs no JavaScript, and nothing in it moves.
 */
export function menuView(site: SiteInfo, order?: string[]): Html {
  const { items, inBar } = arrangeMenu(site, order);
  const others = items.filter((item) => !inBar.includes(item));
  const shownWide = others.filter(
    (_, index) => lettersIn([...inBar, ...others.slice(0, index + 1)]) <= MOST_LETTERS,
  );
  const more = html`<details class="more${shownWide.length === others.length && ' narrow-only'}">
    <summary>${icon('more')}<span>${words.menuMore}</span></summary>
    <div>
      ${others.map((item) => itemView(item, shownWide.includes(item) ? 'narrow' : undefined))}
    </div>
  </details>`;
  const links = items.map((item) =>
    inBar.includes(item) ? itemView(item) : shownWide.includes(item) && itemView(item, 'wide'),
  );
  const wraps = lettersIn(items) + site.name.length * NAME_SCALE > LETTERS_IN_LINE;
  const size = others.length > 0 && (wraps ? ' many long' : ' many');
  return html`<nav class="tabs${size}" aria-label="${words.siteMenu}">
    ${links}${others.length > 0 && more}
  </nav>`;
}

export function allPagesPage({ name, base, description, articles = [] }: SiteInfo): Page {
  const links = articles.map(
    ({ path, title }) => html`<li><a href="${base + path}">${title}</a></li>`,
  );
  return {
    path: ALL_PAGES_PATH,
    title: words.pageTitle({ page: words.allPages, site: name }),
    description,
    body: html`<article class="prose article">
      <h2>${words.allPages}</h2>
      <ul>
        ${links}
      </ul>
    </article>`,
  };
}
