import { dogPath } from '../catalog/addresses';
import { newsPath, type PostSummary } from '../catalog/posts';
import { formatLocalDay, formatMonth } from '../words/intl/formats';
import * as words from '../words/words';
import { html, type Html } from './html';
import type { Page } from './page';
import { postCardView } from './posts/postCardView';
import type { SiteInfo } from './siteInfo';

export interface Post {
  id: string;
  /** ISO 8601, in UTC. */
  date: string;
  title: string;
  body?: string;
  /** A dog's id. */
  dog?: string;
  /** That dog's picture, from the site's root. */
  image?: string;
  /** The page of the post in `posts/` that this announces. The site lists that post, and not this. */
  path?: string;
}

export interface ArchiveLink {
  /** YYYY-MM */
  month: string;
  /** Changes when a post is taken down, so that a stored copy is not asked for again. */
  version: string;
}

/** What `api/news` answers. Posts and months are newest first. */
export interface News {
  format: 1;
  posts: Post[];
  archives: ArchiveLink[];
}

/** What `api/archives/YYYY-MM` answers. */
export interface Archive {
  format: 1;
  month: string;
  posts: Post[];
}

function entry(site: SiteInfo, { date, title, body, dog }: Post): Html {
  return html`<article class="entry">
    <h3 dir="auto">${title}</h3>
    <time datetime="${date}">${formatLocalDay(date)}</time>
    ${body?.split(/\n+/).map((paragraph) => html`<p dir="auto">${paragraph}</p>`)}
    ${dog && html`<p><a href="${site.base}${dogPath(dog)}">${words.seeTheDog}</a></p>`}
  </article>`;
}

/** A post as it is drawn. Its date may be a day or a moment. */
export interface DatedView {
  date: string;
  view: Html;
}

/** The service's posts, with the cards that the build wrote put among them by date. */
export function postList(site: SiteInfo, posts: Post[], cards: DatedView[] = []): Html {
  const all = [...posts.map((post) => ({ date: post.date, view: entry(site, post) })), ...cards];
  all.sort((one, other) => Date.parse(other.date) - Date.parse(one.date));
  return all.length
    ? html`${all.map(({ view }) => view)}`
    : html`<p class="muted">${words.noPosts}</p>`;
}

export function monthLink(month: string, isShown: boolean): Html {
  return html`<li>
    <a href="#${month}" aria-current="${String(isShown)}">${formatMonth(month)}</a>
  </li>`;
}

export const POSTS_PER_PAGE = 20;

function switchView(): Html {
  return html`<button
      id="notify"
      class="switch"
      type="button"
      role="switch"
      aria-checked="false"
      aria-describedby="notify-state"
      disabled
    >
      ${words.notifyMe}
    </button>
    <p id="notify-state" class="muted" role="status"></p>`;
}

function pagerView(base: string, page: number, last: number): Html {
  const link = (to: number, rel: string, label: string): Html =>
    html`<a class="button secondary" rel="${rel}" href="${base + newsPath(to)}">${label}</a>`;
  return html`<nav class="pager" aria-label="${words.pages}">
    ${page > 1 && link(page - 1, 'prev', words.previousPage)}
    <span>${words.pageOf({ page, last })}</span>
    ${page < last && link(page + 1, 'next', words.nextPage)}
  </nav>`;
}

/**
 * Lists the posts of `posts/`. The news service's posts come and go between builds, so the first
 * page fetches those and puts them among the others.
 */
export function newsPage(site: SiteInfo, posts: PostSummary[] = [], page = 1): Page {
  const hasService = page === 1 && !!site.parts.news;
  const last = Math.ceil(posts.length / POSTS_PER_PAGE);
  const shown = posts.slice((page - 1) * POSTS_PER_PAGE, page * POSTS_PER_PAGE);
  const position = { page: words.pageOf({ page, last }), site: words.newsTitle };
  const name = page > 1 ? words.pageTitle(position) : words.newsTitle;
  return {
    path: newsPath(page),
    title: words.pageTitle({ page: name, site: site.name }),
    description: words.newsDescription({ site: site.name }),
    body: html`<section ${hasService && html`id="news"`} class="prose news">
      <h2>${words.newsTitle}</h2>
      ${hasService && switchView()}
      ${posts.length === 0 && html`<noscript><p>${words.newsNeedsScripts}</p></noscript>`}
      <div id="posts" tabindex="-1">${shown.map((post) => postCardView(site.base, post))}</div>
      ${last > 1 && pagerView(site.base, page, last)}
      ${hasService && html`<nav id="months" aria-label="${words.earlierMonths}" hidden></nav>`}
    </section>`,
  };
}
