// Renders a site's pages and other generated files, and works out the id of the release that they
// make up.
import { CARDS_PATH, countPages, DOGS_PER_PAGE, EMBED_PATH, gridPath } from '../catalog/addresses';
import { isMixed } from '../catalog/adoption';
import type { CatalogIndex } from '../catalog/chunks';
import { decoded } from '../catalog/links';
import type { Catalog, Dog } from '../catalog/types';
import { dogPage } from '../views/dog/dogPage';
import { cardsPage } from '../views/fair/cardsPage';
import { feedFiles } from '../views/feeds';
import { manifestShortcuts } from '../views/frame';
import { ALL_PAGES_PATH, hasListOfPages } from '../views/frame/menuItems';
import { allPagesPage } from '../views/frame/menuView';
import type { Html } from '../views/html';
import { newsPage } from '../views/news';
import type { Page } from '../views/page';
import { placePage } from '../views/placePage';
import { badRequestPage, notFoundPage, offlinePage, shellPage } from '../views/plainPages';
import type { NewestIndex, SiteInfo } from '../views/siteInfo';
import {
  CATALOG_INDEX_PATH,
  CATALOG_PATH,
  NEWEST_INDEX_PREFIX,
  OFFLINE_PATH,
  SHELL_PATH,
  STORED_ICONS,
} from '../worker/protocol';
import { PARTS } from './bundle';
import { hashOf, type Draw, type Generated } from './files';
import { parseFrame } from './frame/frame';
import { hasOwnIcon, HEADER_ICON_PATH } from './frame/icons';
import { buildManifest } from './frame/manifest';
import { embedDocument, pageWriter } from './frame/pageDocument';
import { readFrame } from './frame/readFrame';
import { splitCatalog } from './offline/splitCatalog';
import { stampByContent, stampPages } from './offline/stamps';
import { publicPage } from './output/publicFiles';
import type { OwnPage, OwnPages } from './renderOwnPages';
import type { Site } from './site';
import { introOfGrid, siteWording } from './siteWording';

const fileOf = ({ path }: OwnPage): string => `${decoded(path)}index.html`;

/** The pages that the worker stores, by file name. Adding dogs adds none. */
function* storedPages(
  site: SiteInfo,
  catalog: Catalog,
  ownPages: OwnPage[],
): Generator<[string, Page]> {
  yield [`${gridPath(1, site)}index.html`, placePage(site, catalog, { kind: 'grid', page: 1 })];
  yield [SHELL_PATH, shellPage(site)];
  yield [OFFLINE_PATH, offlinePage(site)];
  if (hasListOfPages(site)) yield [`${ALL_PAGES_PATH}index.html`, allPagesPage(site)];
  if (site.parts.news && !site.hasPosts) yield ['news/index.html', newsPage(site)];
  for (const page of ownPages) if (page.isStored) yield [fileOf(page), page.draw(site)];
}

function* errorPages(site: SiteInfo): Generator<[string, Page]> {
  yield ['400.html', badRequestPage(site)];
  yield ['404.html', notFoundPage(site)];
}

/** A page's file, a function that renders it, and the data that it shows if that is little. */
type LazyPage = [name: string, render: () => Page, shown?: unknown];

/** A dog's page is given only the dogs that it shows, so that no other can change it. */
function lazyDogPage(site: SiteInfo, catalog: Catalog, dog: Dog, index: number): LazyPage {
  const { dogs } = catalog;
  const { id, bondedWith } = dog;
  const listed = dogs.slice(Math.max(0, index - 1), index + 2);
  const partners = bondedWith ? dogs.filter((other) => bondedWith.includes(other.id)) : [];
  const excerpt = { ...catalog, dogs: [dog, ...partners] };
  // The position only chooses the page of the grid to go back to.
  const position = index - (index % DOGS_PER_PAGE);
  return [
    `dogs/${id}/index.html`,
    () => dogPage(site, excerpt, dog, { position, listed }),
    { excerpt, position, listed },
  ];
}

/** The cards, the grid's later pages and each dog's page. */
function* catalogPages(site: SiteInfo, catalog: Catalog): Generator<LazyPage> {
  if (!site.hasOwnCards) yield [`${CARDS_PATH}index.html`, () => cardsPage(site, catalog)];
  for (let page = 2; page <= countPages(catalog); page++) {
    yield [
      `${gridPath(page, site)}index.html`,
      () => placePage(site, catalog, { kind: 'grid', page }),
    ];
  }
  for (const [index, dog] of catalog.dogs.entries()) yield lazyDogPage(site, catalog, dog, index);
}

interface Ingredients {
  catalog: Catalog;
  own: OwnPages;
  /** The `footer` setting, rendered. */
  smallPrint?: Html;
  bundles: Generated;
  icons: Generated;
  /** Any other value that must give the release a new id when it changes. */
  salt: unknown;
  development: boolean;
}

export interface SiteFiles {
  release: string;
  info: SiteInfo;
  /** The files that the worker stores when it installs. */
  stored: Generated;
  /** The catalog's chunks, which the worker finds through their index, and its other forms. */
  catalogFiles: Generated;
  others: Generated;
  /** The owner's pages and posts that the worker stores only once they are read. */
  storedWhenRead: Generated;
  /** The pages from `catalogPages`. The worker does not store them, and answers with the shell. */
  drawn: Record<string, Draw>;
  /** The addresses in `drawn` that the worker cannot work out from the catalog. */
  shellPaths: string[];
}

export async function generateSiteFiles(
  site: Site,
  { catalog, own, smallPrint, bundles, icons, salt, development }: Ingredients,
): Promise<SiteFiles> {
  const { base, manifest, settings } = site;
  const { index, chunks } = splitCatalog(catalog);
  const versioned: Generated = { ...bundles, [CATALOG_INDEX_PATH]: index };
  const urlOf = (name: string): string =>
    `${base}${name}?v=${hashOf(versioned[name] ?? icons[name] ?? '')}`;
  const lang = manifest.lang ?? 'en';
  const icon = { url: urlOf(HEADER_ICON_PATH), isOwn: hasOwnIcon(site) };
  const frame = parseFrame(readFrame(site), { base, lang, stylesUrl: urlOf('styles.css'), icon });
  const parts = Object.entries(PARTS).filter(([, { path }]) => path in bundles);
  const hasFrontPage = own.pages.some(({ path }) => path === '');
  const infoWithoutRelease: SiteInfo = {
    name: manifest.name,
    description: manifest.description ?? manifest.name,
    lang,
    base,
    url: settings.url,
    links: settings.links,
    currency: settings.currency,
    ...(catalog.dogs.some(({ goodWith }) => goodWith) && { hasGoodWith: true }),
    ...(isMixed(catalog) && { isMixed: true }),
    phoneNumbers: settings.phoneNumbers,
    ...(publicPage(site.folder, 'cards') && { hasOwnCards: true }),
    ...(hasFrontPage && { hasFrontPage }),
    ...(own.posts.length > 0 && { hasPosts: true }),
    introMarkup: hasFrontPage
      ? introOfGrid(frame.introMarkup, isMixed(catalog))
      : frame.introMarkup,
    ...(own.menu.length > 0 && { articles: own.menu }),
    release: '',
    catalog: urlOf(CATALOG_INDEX_PATH),
    parts: Object.fromEntries(parts.map(([part, { path }]) => [part, urlOf(path)])),
  };
  const writerFor = (info: SiteInfo): ((page: Page) => string) =>
    pageWriter(site, frame, info, { app: urlOf('app.js'), icon: icon.url }, smallPrint);
  const write = (info: SiteInfo): Generated => {
    const toDocument = writerFor(info);
    const toFile = ([name, page]: [string, Page]): [string, string] => [name, toDocument(page)];
    return Object.fromEntries(Array.from(storedPages(info, catalog, own.pages), toFile));
  };
  const writeStored = (info: SiteInfo): Generated => ({
    ...write(info),
    ...(info.parts.embed && {
      [`${EMBED_PATH}index.html`]: embedDocument(info, catalog, urlOf('styles.css')),
    }),
  });
  const assets: Generated = {
    ...versioned,
    ...own.files.stored,
    'manifest.json': await buildManifest(site, manifestShortcuts(infoWithoutRelease, catalog)),
    ...Object.fromEntries(Object.entries(icons).filter(([name]) => STORED_ICONS.includes(name))),
  };

  // Every stored page contains the release's id, and the id is also a hash of the header rules. So
  // changing only a header changes the pages, and the worker stores them again with the new
  // headers.
  const hashes = Object.values({ ...assets, ...writeStored(infoWithoutRelease) }).map(hashOf);
  const release = hashOf(JSON.stringify([hashes, site.hosting.headers, salt]));
  const info = { ...infoWithoutRelease, release };

  // The other pages name no release, so they change only with what they show. An empty page holds
  // the frame and the hashes of the code, which is all that they share with their release.
  const emptyPage = writerFor({ ...infoWithoutRelease, catalog: '' })(shellPage(info));
  const newestPath = `${NEWEST_INDEX_PREFIX}${hashOf(emptyPage)}.json`;
  const newestIndex: NewestIndex = {
    ...(JSON.parse(index) as CatalogIndex),
    newest: { release, catalog: info.catalog },
  };
  // Under `serve` pages are drawn on request, and must know when a rebuild has outdated them.
  const drawnInfo = development ? info : { ...infoWithoutRelease, catalog: base + newestPath };
  const toDocument = writerFor(drawnInfo);
  const draw = (name: string, page: Page): string => stampByContent(toDocument(page), name);
  const sharedInputs = hashOf(JSON.stringify([drawnInfo, settings, siteWording(site)]));
  const drawn = Array.from(catalogPages(drawnInfo, catalog), ([name, render, shown]) => {
    const drawPage: Draw = () => draw(name, render());
    if (shown) drawPage.inputs = () => JSON.stringify([sharedInputs, name, shown]);
    return [name, drawPage] as const;
  });
  const errors = Array.from(errorPages(info), ([name, page]) => [name, draw(name, page)] as const);
  const storedWhenRead = own.pages
    .filter(({ isStored }) => !isStored)
    .map((page) => [fileOf(page), draw(fileOf(page), page.draw(info))] as const);
  const feeds = feedFiles(info, catalog, {
    paths: own.pages.map(({ path }) => path),
    posts: own.posts,
  });
  return {
    release,
    info,
    drawn: Object.fromEntries(drawn),
    stored: stampPages({ ...assets, ...writeStored(info) }, release),
    shellPaths: info.hasOwnCards ? [] : [CARDS_PATH],
    catalogFiles: {
      ...chunks,
      [CATALOG_PATH]: JSON.stringify(catalog),
      [newestPath]: JSON.stringify(newestIndex),
    },
    storedWhenRead: Object.fromEntries(storedWhenRead),
    others: { ...icons, ...feeds, ...own.files.others, ...Object.fromEntries(errors) },
  };
}
