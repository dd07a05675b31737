// Works out what the service worker needs to know about a build: the files to store, the files of
// `public/` that every page loads, and the routes for caching everything else.
import fs from 'node:fs';
import path from 'node:path';
import querystring from 'node:querystring';
import { defaultTreeAdapter as tree, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { isPagePath, type Limits, type Release, type Route } from '../../worker/protocol';
import { hashOf, type Generated } from '../files';
import { descendants } from '../frame/frame';
import type { RouteSetting, Settings, Site } from '../site';
import { hashesOf } from './stamps';

/**
 * The most that every visitor downloads of these files up front. The rest is stored on first use.
 */
const MAX_BYTES = 2_000_000;

const ORIGIN = 'https://site.invalid';
const STYLE_ADDRESS =
  /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))|@import\s*(?:"([^"]*)"|'([^']*)')/gi;
const LOADED_LINK = /\b(stylesheet|preload|modulepreload|icon)\b/i;
/**
 * Every supported browser prefers WOFF2, so a font's other formats need not be stored beside it.
 */
const OLDER_FONT = /\.(eot|otf|svg|ttf|woff)$/i;

function addressesInStyles(styles: string): string[] {
  const matches = styles.replace(/\/\*[^]*?\*\//g, '').matchAll(STYLE_ADDRESS);
  return Array.from(matches, (match) => match.slice(1).find(Boolean) ?? '');
}

/**
 * The addresses that an element loads. Audio and video are left out: browsers fetch them in ranges.
 */
function addressesInElement(element: Tree.Element): string[] {
  const value = (name: string): string =>
    element.attrs.find((attribute) => attribute.name === name)?.value ?? '';
  const { tagName, childNodes } = element;
  const loadsSrc = !['audio', 'video', 'source'].includes(tagName);
  const loadsHref =
    tagName === 'link' ? LOADED_LINK.test(value('rel')) : ['use', 'image'].includes(tagName);
  const sheets = tagName === 'style' ? childNodes.filter((node) => tree.isTextNode(node)) : [];
  return [
    loadsSrc ? value('src') : '',
    loadsHref ? value('href') : '',
    value('poster'),
    value('data'),
    ...value('srcset')
      .split(',')
      .map((candidate) => candidate.trim().split(/\s/)[0] ?? ''),
    ...[value('style'), ...sheets.map((sheet) => sheet.value)].flatMap(addressesInStyles),
  ];
}

function addressesIn(name: string, text: string): string[] {
  if (name.endsWith('.css')) return addressesInStyles(text);
  return descendants(parse(text)).flatMap(addressesInElement);
}

/**
 * The files in `public/` that the stored pages and styles load, as addresses from the site's root.
 */
function findFrameFiles(site: Site, stored: Generated, publicNames: string[]): string[] {
  if (publicNames.length === 0) return [];
  const root = new URL(site.base, ORIGIN).href;
  const fileOf = (name: string): string => path.join(site.folder, 'public', name);
  const nameByAddress = new Map<string, string>();

  const publicNameOf = (url: URL): string | undefined => {
    if (!url.href.startsWith(root)) return undefined;
    const name = querystring.unescape(url.pathname.slice(site.base.length));
    return publicNames.includes(name) ? name : undefined;
  };
  const search = (from: string, text: string): void => {
    for (const written of addressesIn(from, text)) {
      if (!written || !URL.canParse(written, root + from)) continue;
      const url = new URL(written, root + from);
      const name = publicNameOf(url);
      const address = url.pathname.slice(site.base.length) + url.search;
      if (!name || nameByAddress.has(address)) continue;
      nameByAddress.set(address, name);
      if (name.endsWith('.css')) search(name, fs.readFileSync(fileOf(name), 'utf8'));
    }
  };
  for (const [name, file] of Object.entries(stored)) {
    if (isPagePath(name) || name.endsWith('.css')) search(name, file.toString());
  }

  const names = [...nameByAddress.values()];
  const addresses: string[] = [];
  let room = MAX_BYTES;
  for (const [address, name] of nameByAddress) {
    const hasWoff2 = OLDER_FONT.test(name) && names.includes(name.replace(OLDER_FONT, '.woff2'));
    const { size } = fs.statSync(fileOf(name));
    if (hasWoff2 || size > room) continue;
    room -= size;
    addresses.push(address);
  }
  return addresses;
}

const DEFAULT_LIMITS = { timeoutSeconds: 3, maxEntries: 50, maxAgeSeconds: 30 * 24 * 60 * 60 };

const CENTURY_SECONDS = 100 * 365 * 24 * 60 * 60;

const API_ROUTES: RouteSetting[] = [
  { path: '/api/news', strategy: 'network-first' },
  { path: '/api/archives', strategy: 'cache-first' },
];

/** URL-encodes a path and ends it with a slash, so that `api/` does not match `apiary`. */
function toPrefix(path: string): string {
  return new URL(path, 'https://site.invalid').pathname.replace(/\/?$/, '/').slice(1);
}

function toRoute({ path, ...rest }: RouteSetting): Route {
  return { ...DEFAULT_LIMITS, ...rest, paths: [toPrefix(path)], cache: toPrefix(path) };
}

/**
 * The worker's caching routes: the owner's, then the defaults. Other requests go to the network.
 */
export function workerRoutes(
  settings: Settings,
  publicNames: string[],
  development: boolean,
  frameFiles: string[] = [],
): Route[] {
  // One prefix covers a whole folder of `public/`, unless the build also writes into that folder.
  const roots = publicNames.map((name) =>
    name.replace(/^(?!(?:api|dogs|page|photos)\/)([^/]+)\/.*/, '$1'),
  );
  const publicRoute: Route = {
    ...DEFAULT_LIMITS,
    paths: [...new Set(roots)].map((root) =>
      toPrefix(`/${root.replace(/[%#?]/g, encodeURIComponent)}`),
    ),
    cache: 'public',
    // Under `serve`, an owner who has just edited a file must not see its cached version.
    strategy: development ? 'network-first' : 'stale-while-revalidate',
  };
  // Every page needs the frame's files, so they get a cache of their own that does not expire.
  const frameRoute: Route = {
    ...publicRoute,
    paths: frameFiles.map((address) => toPrefix(`/${address}`)),
    cache: 'frame',
    maxEntries: frameFiles.length + DEFAULT_LIMITS.maxEntries,
    maxAgeSeconds: CENTURY_SECONDS,
  };
  return [
    ...[...settings.routes, ...API_ROUTES].map(toRoute),
    ...(frameFiles.length > 0 ? [frameRoute] : []),
    ...(roots.length > 0 ? [publicRoute] : []),
  ];
}

/**
 * Stores the older posts and the later pages as they are read. The cache is named by what they
 * hold, so a deploy that changes any of them, or the code that they load, leaves no outdated copy.
 */
function routesOfReadPages(pages: Generated): Route[] {
  const folders = Object.keys(pages).map((name) => toPrefix(`/${name.split('/')[0]}`));
  if (folders.length === 0) return [];
  const cache = `pages-${hashOf(JSON.stringify([Object.keys(pages), Object.values(pages).map(hashOf)]))}`;
  return [
    { ...DEFAULT_LIMITS, paths: [...new Set(folders)], cache, strategy: 'stale-while-revalidate' },
  ];
}

export const LIMITS: Limits = {
  viewedBytes: 50_000_000,
  previewBytes: 2_000_000,
  patienceSeconds: 2,
  pageSeconds: 7,
  stallSeconds: 20,
};

export interface Built extends Partial<Pick<Release, 'shellPaths' | 'pagePhotos' | 'otherPhotos'>> {
  /** The owner's pages and posts that are not among `stored`, by file name. */
  storedWhenRead?: Generated;
  release: string;
  stored: Generated;
  publicNames: string[];
  development: boolean;
}

/** The `RELEASE` constant that is compiled into the site's worker. */
export function describeRelease(site: Site, built: Built): Release {
  const { release, stored, publicNames, development } = built;
  const frameFiles = findFrameFiles(site, stored, publicNames);
  return {
    id: release,
    files: hashesOf(stored, release),
    shellPaths: built.shellPaths ?? [],
    pagePhotos: built.pagePhotos ?? [],
    ...(built.otherPhotos?.length && { otherPhotos: built.otherPhotos }),
    frameFiles,
    routes: [
      ...workerRoutes(site.settings, publicNames, development, frameFiles),
      ...routesOfReadPages(built.storedWhenRead ?? {}),
    ],
    limits: LIMITS,
  };
}
