import { dogPath } from '../catalog/addresses';
import { formatLocalDay, formatMonth } from '../words/intl/formats';
import * as words from '../words/words';
import { html, type Html } from './html';
import type { Page } from './page';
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

export function postList(site: SiteInfo, posts: Post[]): Html {
  return posts.length
    ? html`${posts.map((post) => entry(site, post))}`
    : html`<p class="muted">${words.noPosts}</p>`;
}

export function monthLink(month: string, isShown: boolean): Html {
  return html`<li>
    <a href="#${month}" aria-current="${String(isShown)}">${formatMonth(month)}</a>
  </li>`;
}

/** Posts come and go between builds, so the page fetches them. */
export function newsPage(site: SiteInfo): Page {
  return {
    path: 'news/',
    title: words.pageTitle({ page: words.newsTitle, site: site.name }),
    description: words.newsDescription({ site: site.name }),
    body: html`<section id="news" class="prose">
      <h2>${words.newsTitle}</h2>
      <button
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
      <p id="notify-state" class="muted" role="status"></p>
      <noscript><p>${words.newsNeedsScripts}</p></noscript>
      <div id="posts" tabindex="-1"></div>
      <nav id="months" aria-label="${words.earlierMonths}" hidden></nav>
    </section>`,
  };
}
