// Renders the front page, the pages, and the posts and events with their lists and calendars. It
// also decides which of these every visitor stores.
import { isMixed } from '../catalog/adoption';
import { dogsAddress } from '../catalog/addresses';
import { isFrontPageName } from '../catalog/articles';
import { decoded } from '../catalog/links';
import {
  CALENDAR_PATH,
  comingEvents,
  eventFilePath,
  EVENTS_PATH,
  eventsAmong,
  newsPath,
  POST_LIST_PATH,
  type PostList,
  type PostSummary,
} from '../catalog/posts';
import { gridKeys } from '../catalog/search/gridKeys';
import type { Catalog, Photo } from '../catalog/types';
import { articlePage } from '../views/article/article';
import { blockDrawer } from '../views/blocks/blockView';
import { dogFinder } from '../views/blocks/dogsBlock';
import type { DrawBlock } from '../views/blocks/drawBlocks';
import { frontPage } from '../views/front/frontPage';
import { html } from '../views/html';
import { newsPage, POSTS_PER_PAGE } from '../views/news';
import type { Page } from '../views/page';
import { eventsPage, postPage } from '../views/posts/postPages';
import type { SiteInfo } from '../views/siteInfo';
import * as words from '../words/words';
import type { Release } from '../worker/protocol';
import type { PictureOptions } from './articlePictures';
import { readArticles, type SiteArticle } from './articles';
import type { Generated } from './files';
import { publicPage } from './output/publicFiles';
import { calendarFile } from './posts/calendarFile';
import { readPosts, type SitePost } from './posts/readPosts';
import type { Site } from './site';

/** How many of each kind are stored at the first visit. The others are stored as they are read. */
const STORED = { pages: 40, posts: 10, events: 20, calendarBytes: 100_000 };

export interface OwnPage {
  /** From the site's root, percent-encoded. */
  path: string;
  isStored: boolean;
  /** Its pictures from `pages/` or `posts/`. */
  photos: Photo[];
  draw(site: SiteInfo): Page;
}

export interface OwnPages {
  pages: OwnPage[];
  /** The pictures of the pages that every visitor stores, and of the others. */
  photos: Pick<Release, 'pagePhotos' | 'otherPhotos'>;
  /** All that was rendered from Markdown, posts included. */
  articles: SiteArticle[];
  /** The pages for the menu, in order. */
  menu: NonNullable<SiteInfo['articles']>;
  /** Newest first. */
  posts: PostSummary[];
  /** Calendars and the list of posts, by whether every visitor stores them. */
  files: { stored: Generated; others: Generated };
  /** Maps each picture's path in the output to its encoded file in the cache. */
  photoFiles: Map<string, string>;
}

/** A build has no clock, so ages are counted to the latest day that the dogs' records name. */
function latestDay({ dogs }: Catalog): Date {
  const days = dogs.flatMap(({ date, born }) => [date ?? '', born ?? '']);
  const latest = days.reduce((one, other) => (other > one ? other : one), '1970');
  const [year, month = 1, day = 1] = latest.split('-').map(Number);
  return new Date(year!, month - 1, day);
}

/** Adds `app/early.ts` to a page that shows events, and to the front page with the grid's keys. */
function withEarlyScript(site: SiteInfo, catalog: Catalog, page: Page): Page {
  const isFront = page.path === '';
  if (!isFront && !page.body.markup.includes(' data-last-day="')) return page;
  const grid =
    isFront &&
    html` data-grid="${dogsAddress(site)}" data-grid-keys="${JSON.stringify(gridKeys(catalog))}"`;
  return {
    ...page,
    head: html`${page.head}
      <script src="${site.parts.early}" ${grid}></script>`,
  };
}

function pagesOfArticles(articles: SiteArticle[]): OwnPage[] {
  return articles.map((article, index) => {
    const { path, name, photos } = article;
    const layOut = isFrontPageName(name) ? frontPage : articlePage;
    const isStored = isFrontPageName(name) || index < STORED.pages;
    return { path, photos, isStored, draw: (site) => layOut(site, article, photos[0]) };
  });
}

function pagesOfPosts(posts: SitePost[], stored: Set<PostSummary>): OwnPage[] {
  const lists = Array.from({ length: Math.ceil(posts.length / POSTS_PER_PAGE) }, (_, index) => ({
    path: newsPath(index + 1),
    isStored: index === 0,
    photos: [],
    draw: (site: SiteInfo) => newsPage(site, posts, index + 1),
  }));
  const wholePosts = posts.map((post) => ({
    path: post.path,
    isStored: stored.has(post),
    photos: post.article.photos,
    draw: (site: SiteInfo) => postPage(site, post),
  }));
  return [...lists, ...wholePosts];
}

function filesOfPosts(
  site: Site,
  posts: PostSummary[],
  stored: Set<PostSummary>,
): OwnPages['files'] {
  const files: OwnPages['files'] = { stored: {}, others: {} };
  const add = (path: string, text: string, isStored: boolean): void => {
    if (!publicPage(site.folder, decoded(path)))
      files[isStored ? 'stored' : 'others'][decoded(path)] = text;
  };
  const events = eventsAmong(posts);
  for (const event of events)
    add(eventFilePath(event), calendarFile(site, [event]), stored.has(event));
  if (events.length > 0) {
    const calendar = calendarFile(site, events);
    add(CALENDAR_PATH, calendar, calendar.length <= STORED.calendarBytes);
  }
  if (site.settings.news && posts.length > 0) {
    const list: PostList = {
      format: 1,
      posts: posts.map(({ path, date, title, summary, event }) => ({
        path,
        date,
        title,
        summary,
        event,
      })),
    };
    add(POST_LIST_PATH, JSON.stringify(list), false);
  }
  return files;
}

export async function renderOwnPages(
  site: Site,
  catalog: Catalog,
  options: PictureOptions,
): Promise<OwnPages> {
  const { base, settings } = site;
  const dogs = dogFinder(catalog, latestDay(catalog));
  const found = await readPosts(site, dogs, options);
  const blocksFor = (hasFrontPage: boolean): DrawBlock => {
    const { url, currency } = settings;
    return blockDrawer({
      site: { base, url, currency, hasFrontPage, isMixed: isMixed(catalog) },
      dogs,
      posts: found.summaries,
    });
  };
  const { articles, photoFiles } = await readArticles(site, { ...options, blocksFor });
  const posts = found.render(blocksFor(articles.some(({ name }) => isFrontPageName(name))));

  const coming = comingEvents(posts);
  const latest = posts.filter(({ event }) => !event).slice(0, STORED.posts);
  const stored = new Set<PostSummary>([...latest, ...coming.slice(0, STORED.events)]);
  const hasEvents = posts.some(({ event }) => event);
  const introduction = articles.find(({ path }) => hasEvents && path === EVENTS_PATH);
  const eventList: OwnPage = {
    path: EVENTS_PATH,
    isStored: true,
    photos: introduction?.photos ?? [],
    draw: (info) => eventsPage(info, coming, introduction),
  };

  const isNotOwners = ({ path }: OwnPage): boolean => {
    const ownFile = publicPage(site.folder, decoded(path).slice(0, -1));
    if (ownFile) options.report.note(`${ownFile} is published in place of DogVille's /${path}.`);
    return !ownFile;
  };
  const pages = [
    ...pagesOfArticles(articles.filter((article) => article.file && article !== introduction)),
    ...[...(hasEvents ? [eventList] : []), ...pagesOfPosts(posts, stored)].filter(isNotOwners),
  ];
  const photosOf = (isStored: boolean): Photo[] => [
    ...new Set(pages.flatMap((page) => (page.isStored === isStored ? page.photos : []))),
  ];
  const inMenu = articles.filter(({ name }) => !isFrontPageName(name));
  return {
    pages: pages.map((page) => ({
      ...page,
      draw: (info) => withEarlyScript(info, catalog, page.draw(info)),
    })),
    photos: { pagePhotos: photosOf(true), otherPhotos: photosOf(false) },
    articles: [...articles, ...posts.map(({ article }) => article)],
    menu: [
      ...inMenu.map(({ path, title }) => ({ path, title })),
      ...(hasEvents && !introduction ? [{ path: EVENTS_PATH, title: words.eventsTitle }] : []),
    ],
    posts,
    files: filesOfPosts(site, posts, stored),
    photoFiles: new Map([...photoFiles, ...found.photoFiles]),
  };
}
