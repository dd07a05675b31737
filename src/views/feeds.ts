import { countPages, dogPath, gridPath } from '../catalog/addresses';
import { isAvailable } from '../catalog/adoption';
import { compareNames } from '../catalog/order';
import type { PostSummary } from '../catalog/posts';
import type { Catalog, Dog } from '../catalog/types';
import { variantPath } from '../catalog/variants';
import { html, html as xml, type Html } from './html';
import { photoAlt } from './pictureView';
import { formatWhen } from './posts/eventViews';
import type { SiteInfo } from './siteInfo';
import * as words from '../words/words';

export const FEED_PATH = 'feed.xml';
const SITEMAP_PATH = 'sitemap.xml';
const FEED_LENGTH = 50;

/** Characters that XML cannot hold. A single one makes the whole file invalid. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function xmlFile(root: Html): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${root.markup.replace(NOT_XML, '')}\n`;
}

/** Atom demands a time. The clock would change the file at every build, so an undated dog gets 1970. */
function updated(entry?: { date?: string }): string {
  return `${entry?.date ?? '1970-01-01'}T00:00:00Z`;
}

function entryView(site: SiteInfo, url: string, dog: Dog): Html {
  const address = url + dogPath(dog.id);
  const picture = url + variantPath(dog.photos[0], 'share.jpg');
  const story = dog.description ?? words.dogSummary({ name: dog.name, site: site.name });
  const content = html`<p><img src="${picture}" alt="${photoAlt(dog, 0)}" /></p>
    ${story.split(/\n+/).map((paragraph) => html`<p>${paragraph}</p>`)}`;
  return xml`<entry>
    <id>${address}</id>
    <title>${dog.name}</title>
    <link href="${address}"/>
    <updated>${updated(dog)}</updated>
    ${dog.tags?.map((tag) => xml`<category term="${tag}"/>`)}
    <summary>${story}</summary>
    <content type="html">${content.markup}</content>
  </entry>`;
}

function postEntryView(url: string, post: PostSummary): Html {
  const { path, title, summary, photo, event } = post;
  const lines = [event && formatWhen(event), event?.where, summary].filter(Boolean);
  const picture =
    photo && html`<p><img src="${url + variantPath(photo, 'share.jpg')}" alt="" /></p>`;
  const content = html`${picture}${lines.map((line) => html`<p>${line}</p>`)}`;
  return xml`<entry>
    <id>${url + path}</id>
    <title>${title}</title>
    <link href="${url + path}"/>
    <updated>${updated(post)}</updated>
    <summary>${lines.join(' · ')}</summary>
    <content type="html">${content.markup}</content>
  </entry>`;
}

function feedView(site: SiteInfo, url: string, catalog: Catalog, posts: PostSummary[]): Html {
  const dogs = catalog.dogs.filter(isAvailable).slice(0, FEED_LENGTH);
  const newest = [
    ...posts
      .slice(0, FEED_LENGTH)
      .map((post) => ({ date: post.date, view: postEntryView(url, post) })),
    ...dogs.map((dog) => ({ date: dog.date, view: entryView(site, url, dog) })),
  ].sort((one, other) => compareNames(updated(other), updated(one)));
  return xml`<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="${site.lang}">
    <id>${url}</id>
    <title>${site.name}</title>
    ${site.description && xml`<subtitle>${site.description}</subtitle>`}
    <author><name>${site.name}</name></author>
    <link href="${url}"/>
    <link rel="self" href="${url + FEED_PATH}"/>
    <updated>${updated(newest[0])}</updated>
    ${newest.map(({ view }) => view)}
  </feed>`;
}

function sitemapView(site: SiteInfo, url: string, catalog: Catalog, ownPaths: string[]): Html {
  const paths = [
    ...Array.from({ length: countPages(catalog) }, (_, index) => gridPath(index + 1, site)),
    ...ownPaths,
    ...catalog.dogs.map(({ id }) => dogPath(id)),
  ];
  return xml`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
    ${paths.map((path) => xml`<url><loc>${url + path}</loc></url>`)}
  </urlset>`;
}

/** What the owner wrote in Markdown. */
interface Written {
  /** The paths of the pages and the posts. */
  paths: string[];
  posts: PostSummary[];
}

/** robots.txt, the feed and the sitemap, by path. The last two need the site's `url`. */
export function feedFiles(
  site: SiteInfo,
  catalog: Catalog,
  { paths, posts }: Written = { paths: [], posts: [] },
): Record<string, string> {
  const { url } = site;
  const robots = 'User-agent: *\nAllow: /\n';
  if (!url) return { 'robots.txt': robots };
  return {
    'robots.txt': `${robots}\nSitemap: ${url + SITEMAP_PATH}\n`,
    [FEED_PATH]: xmlFile(feedView(site, url, catalog, posts)),
    [SITEMAP_PATH]: xmlFile(sitemapView(site, url, catalog, paths)),
  };
}
