// Builds the editor's page, bundles, manifest and worker, and `live.json`, which tells the editor
// which files the published site was built from. It is loaded only for a site with an editor.
import path from 'node:path';
import type { Dog } from '../../catalog/types';
import {
  EDITOR_FOLDER,
  EDITOR_INFO_ID,
  EDITOR_PAGE,
  LIVE_PATH,
  type EditorInfo,
  type StorePlace,
} from '../../editor/protocol';
import { fileMark, liveKey, type LivePhoto, type LiveSite } from '../../records/edit/live';
import { IMAGES } from '../../records/edit/snapshot';
import type { Embedded } from '../../records/photoText';
import { html, trusted } from '../../views/html';
import { iconSprite } from '../../views/icon';
import { isRightToLeft } from '../../words/intl/direction';
import * as words from '../../words/words';
import { WORKER_PATH } from '../../worker/protocol';
import { bundle, bundleInPieces, bundleWorker } from '../bundle';
import type { Content } from '../content/readDogs';
import { recordSettings } from '../content/recordSettings';
import { listAbsentFiles } from '../content/sparseCheckout';
import { hashOf, isSystemLitter, type Generated } from '../files';
import { APPLE_ICON, FAVICON } from '../frame/icons';
import { manifestIcons } from '../frame/manifest';
import { LIMITS } from '../offline/describeRelease';
import { hashesOf, stampPages } from '../offline/stamps';
import type { Site } from '../site';
import type { SiteFiles } from '../siteFiles';
import { listSources, type SourceFolders } from './listSources';
import { editorPolicy } from './withEditor';

/**
 * The part of a photo's embedded text that the dog's page already shows. The rest is private: for
 * example, a title that the sheet replaced, or a keyword that did not become a tag.
 */
function shownText(embedded: Embedded, dog: Dog): Embedded | undefined {
  const text = {
    title: embedded.title === dog.name ? embedded.title : undefined,
    caption: embedded.caption === dog.description ? embedded.caption : undefined,
    date: embedded.date === dog.date ? embedded.date : undefined,
  };
  const keywords = embedded.keywords.filter((keyword) => dog.tags?.includes(keyword));
  const hasAny = keywords.length > 0 || Object.values(text).some(Boolean);
  return hasAny ? { ...text, keywords, hasPosition: false } : undefined;
}

function describeLive(folders: SourceFolders, { sources, catalog, leftOut }: Content): LiveSite {
  const absent = listAbsentFiles(folders.imagesFolder)
    .filter(({ name, isLink }) => !isLink && !/(^|\/)\./.test(name) && !isSystemLitter(name))
    .map(({ name, sha }) => ({ path: IMAGES + name, sha }));
  const files = [...listSources(folders).files, ...absent];
  const shas = new Map(files.map(({ path, sha }) => [path.normalize(), sha]));
  const dogs = new Map(catalog.dogs.map((dog) => [dog.id, dog]));
  const photos = sources.flatMap(({ plan, photos }) =>
    photos.flatMap(({ original, published, embedded }): [string, LivePhoto][] => {
      const [sha, dog] = [shas.get(IMAGES + original.name), dogs.get(plan.id)];
      const { width, height, hash, bytes } = published;
      const photo = { width, height, hash, bytes };
      return sha && dog
        ? [[liveKey(sha), { published: photo, text: shownText(embedded, dog) }]]
        : [];
    }),
  );
  const reasons = leftOut.flatMap(({ path, reason }) => {
    const sha = shas.get(path);
    return sha ? [[liveKey(sha), reason] as const] : [];
  });
  return {
    format: 1,
    // Sorted, since the folder's order would give hints about private file names.
    marks: files.map(({ path, sha }) => fileMark(path, sha)).sort(),
    photos: Object.fromEntries(photos),
    ...(reasons.length > 0 && { leftOut: Object.fromEntries(reasons.sort()) }),
  };
}

/** How long the editor's worker waits for the network before it serves the stored page. */
const PAGE_SECONDS = 3;

/**
 * Adds the service worker that lets the editor in `folder` open offline. `files` must hold
 * everything that the editor's page loads, by path from the site's root.
 */
async function withEditorWorker(site: Site, folder: string, files: Generated): Promise<Generated> {
  const id = hashOf(JSON.stringify([Object.values(files).map(hashOf), site.hosting.headers]));
  const fromFolder = Object.entries(hashesOf(files, id)).map(
    ([address, hash]) => [path.posix.relative(`/${folder}`, `/${address}`), hash] as const,
  );
  const release = {
    id,
    files: Object.fromEntries(fromFolder),
    shellPaths: [],
    pagePhotos: [],
    frameFiles: [],
    routes: [],
    limits: { ...LIMITS, pageSeconds: PAGE_SECONDS },
  };
  return {
    ...stampPages(files, id),
    [folder + WORKER_PATH]: await bundleWorker(site, release, 'worker/editor.ts'),
  };
}

const SCRIPT = `${EDITOR_FOLDER}editor.js`;
const STYLES = `${EDITOR_FOLDER}editor.css`;
const MANIFEST = `${EDITOR_FOLDER}manifest.json`;

/** The editor has its own manifest, so that it installs as an app separate from the site. */
function editorManifest(site: Site, { site: { name, lang } }: EditorInfo): string {
  const { theme_color, background_color } = site.manifest;
  const root = site.base + EDITOR_FOLDER;
  return JSON.stringify({
    name: words.editAppName({ site: name }),
    short_name: words.editTitle,
    lang,
    display: 'standalone',
    ...(isRightToLeft(site.manifest.lang) && { dir: 'rtl' }),
    id: root,
    start_url: root,
    scope: root,
    icons: manifestIcons(site.base),
    theme_color,
    background_color,
  });
}

/** The editor's page does not use the owner's `index.html`, whose scripts could read the token. */
function editorPage(site: Site, info: EditorInfo, urlOf: (name: string) => string): string {
  const { base, manifest } = site;
  const json = JSON.stringify(info).replaceAll('<', '\\u003c');
  return html`<!doctype html>
    <html lang="${info.site.lang}" dir="${isRightToLeft(info.site.lang) ? 'rtl' : 'ltr'}">
      <head>
        <meta charset="utf-8" />
        ${trusted(`<meta http-equiv="Content-Security-Policy" content="${editorPolicy(info.store)}" />`)}
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
        <meta name="robots" content="noindex" />
        <meta name="referrer" content="no-referrer" />
        <title>${words.editAppName({ site: manifest.name })}</title>
        ${manifest.theme_color && html`<meta name="theme-color" content="${manifest.theme_color}" />`}
        <link rel="manifest" href="${urlOf(MANIFEST)}" />
        <link rel="icon" href="${base}${FAVICON.path}" />
        <link rel="apple-touch-icon" href="${base}${APPLE_ICON.path}" />
        <link rel="stylesheet" href="${urlOf('styles.css')}" />
        <link rel="stylesheet" href="${urlOf(STYLES)}" />
        <script type="module" src="${urlOf(SCRIPT)}"></script>
      </head>
      <body>
        ${iconSprite()}
        <div id="editor"></div>
        <noscript><p>${words.editNeedsScripts}</p></noscript>
        ${trusted(`<script type="application/json" id="${EDITOR_INFO_ID}">${json}</script>`)}
      </body>
    </html>`.markup;
}

interface BuiltSite extends Pick<SiteFiles, 'info' | 'stored'> {
  content: Content;
  imagesFolder: string;
}

/** All files published under `edit/`. They are not in the release that visitors' workers store. */
export async function editorFiles(
  site: Site,
  store: StorePlace,
  built: BuiltSite,
): Promise<Generated> {
  const worker = site.settings.retireWorker ? undefined : site.base + EDITOR_FOLDER + WORKER_PATH;
  const info: EditorInfo = {
    site: built.info,
    records: recordSettings(site),
    store,
    hasPages: site.settings.pages,
    hasPosts: site.settings.posts,
    worker,
  };
  const [scripts, styles] = await Promise.all([
    bundleInPieces(site, 'editor/main.ts', 'editor'),
    bundle(site, 'editor/editor.css', 'esm', {}),
  ]);
  const own = {
    ...Object.fromEntries(
      Object.entries(scripts).map(([name, code]) => [EDITOR_FOLDER + name, code]),
    ),
    [STYLES]: styles,
    [MANIFEST]: editorManifest(site, info),
  };
  // The site's own styles give the colours and the previews.
  const named: Generated = { ...own, 'styles.css': built.stored['styles.css'] ?? '' };
  const page = editorPage(
    site,
    info,
    (name) => `${site.base}${name}?v=${hashOf(named[name] ?? '')}`,
  );
  const live = describeLive(
    { folder: site.folder, imagesFolder: built.imagesFolder },
    built.content,
  );
  const offline = await withEditorWorker(site, EDITOR_FOLDER, { ...named, [EDITOR_PAGE]: page });
  return { ...offline, [LIVE_PATH]: JSON.stringify(live) };
}
