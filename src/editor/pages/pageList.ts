// The list of pages, and that of events and posts.

import { articlePath } from '../../catalog/articles';
import { decoded } from '../../catalog/links';
import { dayOf, postDate } from '../../catalog/posts';
import { POSTS } from '../../records/edit/snapshot';
import type { SiteView } from '../../records/edit/viewSite';
import { isDraft } from '../../views/article/frontMatter';
import { html, type Content, type Html } from '../../views/html';
import { readPostSettings } from '../../views/posts/postSettings';
import { formatDay } from '../../words/intl/formats';
import * as words from '../../words/words';
import type { PageType } from '../session/device';
import { freshAddress } from '../session/unsavedForms';
import { draw, part } from '../ui/dom';
import { editorIcon } from '../ui/editorIcon';
import { ADDRESSES, type Screen } from '../ui/screen';
import { isFrontPage, pageName, pageTitle, type PageText } from '../say/pageText';

function rowView(page: PageText, detail: Content, icon: 'page' | 'waiting' = 'page'): Html {
  return html`<li class="row">
    <span class="row-picture">${editorIcon(icon)}</span>
    <span class="row-text">
      <a href="${ADDRESSES.page(page.path)}" dir="auto">${pageTitle(page)}</a>
      <small>${isDraft(page.text) && html`<b>${words.editDraft}</b> · `}${detail}</small>
    </span>
  </li>`;
}

/** The front page is first. A site without one has a link to add it there. */
function pagesView({ pages }: SiteView): Content {
  const isFront = (page: PageText): boolean => isFrontPage(page.path);
  const rows = [...pages.filter(isFront), ...pages.filter((page) => !isFront(page))].map((page) =>
    rowView(page, html`<bdi dir="ltr">/${decoded(articlePath(pageName(page.path)))}</bdi>`),
  );
  const addFront = html`<li class="row">
    <span class="row-picture">${editorIcon('add')}</span>
    <span class="row-text"><a href="${ADDRESSES.newPage('front')}">${words.editAddFront}</a></span>
  </li>`;
  return html`<ul class="rows">
      ${!pages.some(isFront) && addFront}${rows}
    </ul>
    ${pages.length === 0 && html`<p class="empty">${words.editNoPages}</p>`}`;
}

/** The latest first, and an event counts by its own day. */
function postsView({ posts }: SiteView): Content {
  if (posts.length === 0) return html`<p class="empty">${words.editNoPosts}</p>`;
  const rows = posts
    .map((post) => {
      const { event } = readPostSettings(post.text);
      return {
        post,
        event,
        day: event ? dayOf(event.starts) : postDate(post.path.slice(POSTS.length))!,
      };
    })
    .sort((one, other) => other.day.localeCompare(one.day))
    .map(({ post, event, day }) => rowView(post, formatDay(day), event ? 'waiting' : 'page'));
  return html`<ul class="rows">
    ${rows}
  </ul>`;
}

/** Fills the list's screen with the pages, or with the posts if its address says so. */
export function showPageList({ session, main, signal, address }: Screen): void {
  if (signal.aborted) return;
  const isPosts = address === ADDRESSES.posts;
  const addLink = (type: PageType, label: string, look = ''): Html =>
    html`<a class="button ${look}" href="${freshAddress(session.state, ADDRESSES.newPage(type))}"
      >${!isPosts && editorIcon('add')}${label}</a
    >`;
  session.watch(() => {
    const { view } = session.state;
    draw(part(main, '.listing'), view && (isPosts ? postsView(view) : pagesView(view)));
    draw(
      part(main, '.thumb-bar'),
      isPosts
        ? [addLink('post', words.editAddPost, 'secondary'), addLink('event', words.editAddEvent)]
        : addLink('page', words.editAddPage),
    );
  }, signal);
}
