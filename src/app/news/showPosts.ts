// Fetches and shows the posts. The page caches them itself, since on a first visit no worker sees
// its requests.

import { html, trusted, type Html } from '../../views/html';
import { monthLink, postList, type Archive, type ArchiveLink, type News } from '../../views/news';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { newsName } from '../../worker/protocol';
import { timeLimit } from './timeLimit';

const PATIENCE_MS = 15_000;

const archiveUrl = (base: string, { month, version }: ArchiveLink): string =>
  `${base}api/archives/${month}?v=${version}`;

async function parse<T extends News | Archive>(response: Response | undefined): Promise<T> {
  const content = (await response?.json()) as T | undefined;
  if (content?.format !== 1) throw new Error('This is not the news.');
  return content;
}

/** Storage may be full or forbidden, and the news is still to be shown. */
async function withCache<T>(
  base: string,
  use: (cache: Cache) => Promise<T>,
): Promise<T | undefined> {
  try {
    return await use(await caches.open(newsName(base)));
  } catch {
    return undefined;
  }
}

async function fetchAndKeep<T extends News | Archive>(base: string, url: string): Promise<T> {
  const content = await parse<T>(await fetch(url, { signal: timeLimit(PATIENCE_MS) }));
  await withCache(base, (cache) => cache.put(url, new Response(JSON.stringify(content))));
  return content;
}

function stored<T extends News | Archive>(base: string, url: string): Promise<T | undefined> {
  return withCache(base, async (cache) => parse<T>(await cache.match(url)));
}

const storedNews = (base: string): Promise<News | undefined> =>
  stored<News>(base, `${base}api/news`);

/** Fetches the news, and deletes cached archives whose version is no longer current. */
async function fetchNews(base: string): Promise<News> {
  const news = await fetchAndKeep<News>(base, `${base}api/news`);
  const current = news.archives.map((link) => location.origin + archiveUrl(base, link));
  await withCache(base, async (cache) => {
    for (const { url } of await cache.keys())
      if (url.includes('/api/archives/') && !current.includes(url)) await cache.delete(url);
  });
  return news;
}

async function readArchive(base: string, link: ArchiveLink): Promise<Archive> {
  const url = archiveUrl(base, link);
  return (await stored<Archive>(base, url)) ?? fetchAndKeep<Archive>(base, url);
}

const unavailable = html`<p class="muted">${words.postsUnavailable}</p>
  <button class="button secondary" type="button">${words.tryAgain}</button>`;

/** Draws only what differs, so that a refresh does not take the focus away. */
function painter(element: HTMLElement): (content: Html) => void {
  let shown = '';
  return ({ markup }) => {
    if (markup !== shown) element.innerHTML = shown = markup;
  };
}

/** Shows the stored news at once, and the fresh news when it comes. `#YYYY-MM` picks a month. */
export function showPosts(site: SiteInfo): void {
  const list = document.getElementById('posts') as HTMLElement;
  const months = document.getElementById('months') as HTMLElement;
  const cards = Array.from(list.querySelectorAll<HTMLElement>('.post-card'), (card) => ({
    date: card.dataset.date!,
    view: trusted(card.outerHTML),
  }));
  // The site's own posts stay in view while the service is slow or out of reach.
  const afterCards = (message: Html): Html => html`${cards.map(({ view }) => view)}${message}`;
  const paintList = painter(list);
  const paintMonths = painter(months);
  let news: News | undefined;
  let draws = 0;

  async function draw(): Promise<void> {
    if (!news) return paintList(afterCards(unavailable));
    const thisDraw = ++draws;
    const chosen = news.archives.find(({ month }) => location.hash === `#${month}`);
    months.hidden = !news.archives.length;
    paintMonths(
      html`<ul class="chips">
        <li><a href="#latest" aria-current="${String(!chosen)}">${words.latestPosts}</a></li>
        ${news.archives.map((link) => monthLink(link.month, link === chosen))}
      </ul>`,
    );
    const content = chosen ? await readArchive(site.base, chosen).catch(() => undefined) : news;
    if (thisDraw !== draws) return;
    paintList(content ? postList(site, content.posts, chosen ? [] : cards) : unavailable);
  }

  async function refresh(): Promise<void> {
    news = await fetchNews(site.base).catch(() => news);
    await draw();
  }

  const showLoading = (): void =>
    paintList(afterCards(html`<p class="muted">${words.loadingPosts}</p>`));

  // Below the site's own posts, a line that comes and goes would only shift the footer.
  if (cards.length === 0) showLoading();
  void storedNews(site.base).then((stored) => {
    news ??= stored;
    if (news) void draw();
    return refresh();
  });
  addEventListener('hashchange', () => {
    showLoading();
    void draw().then(() => list.focus());
  });
  addEventListener('online', () => void refresh());
  document.addEventListener('visibilitychange', () => document.hidden || void refresh());
  list.addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return;
    showLoading();
    void refresh();
  });
}
