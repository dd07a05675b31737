// The build, from a loaded site to its output folder: read the dogs and articles, bundle the app,
// render the pages, add `public/` and the worker, then write it all.
import { halfRenamedWarning } from '../records/siteName';
import fs from 'node:fs';
import path from 'node:path';
import { ARTICLES_FOLDER } from '../catalog/articles';
import { POSTS_FOLDER } from '../catalog/posts';
import type { PhotoCache } from '../media/cache/photoCache';
import { count, type Report } from '../report';
import { chooseWording } from '../words/chooseWording';
import { WORKER_PATH } from '../worker/protocol';
import { warnOfDeadLinks } from './articles';
import { bundleApp, bundleFrames, bundleWorker } from './bundle';
import { readDogs, type Content } from './content/readDogs';
import { recordSettings } from './content/recordSettings';
import type { Files } from './files';
import { checkFrameLinks, readFooter } from './frame/frameSettings';
import { buildIcons } from './frame/icons';
import { readFrame } from './frame/readFrame';
import { checkSkipped } from './leftOut';
import { describeRelease } from './offline/describeRelease';
import type { BuildRecord } from './output/buildRecord';
import type { KeptOutput } from './output/keepOutput';
import { openDrawnPages } from './output/drawnPages';
import { otherNamesInCache } from './output/fromCache';
import { checkOutFolder } from './output/output';
import { addPublicFiles, listPublicFiles } from './output/publicFiles';
import { writeOutput } from './output/writeOutput';
import { readOwnPages } from './ownPages';
import { allowFrames } from './settings/allowFrames';
import { cacheFolderOf, workPath, type Site } from './site';
import { generateSiteFiles } from './siteFiles';
import { missingLanguageNote, siteWording } from './siteWording';

export interface BuildOptions {
  imagesFolder?: string;
  outFolder?: string;
  /** Set by `serve`, so that a rebuild writes only the files that changed. */
  output?: KeptOutput;
  /** The previous build's photo cache, so that `serve` need not open it again. */
  photoCache?: PhotoCache;
  strict?: boolean;
  /** The build fails if more files than this cannot be read. */
  maxSkipped?: number;
  /** Adds the code with which an open page follows the rebuilds of `dogville serve`. */
  development?: boolean;
  report: Report;
  /** Runs last, and may add files to the output before it is written. `site` has its final headers. */
  finish?: (files: Files, site: Site) => void;
}

export interface BuildResult {
  outFolder: string;
  record: BuildRecord;
  content: Content;
}

export async function buildSite(site: Site, options: BuildOptions): Promise<BuildResult> {
  const { report, output, strict = false, maxSkipped = Infinity, development = false } = options;
  const imagesFolder = path.resolve(site.folder, options.imagesFolder ?? 'images');
  const outFolder = path.resolve(site.folder, options.outFolder ?? 'dist');
  const publicFolder = path.join(site.folder, 'public');
  const textFolders = [ARTICLES_FOLDER, POSTS_FOLDER].map((name) => path.join(site.folder, name));
  const cacheFolder = cacheFolderOf(site.folder);
  // A rebuild in place deletes only files that it wrote, so it needs no check of the folder.
  if (!output?.isIntact())
    checkOutFolder(outFolder, [imagesFolder, publicFolder, ...textFolders, cacheFolder], {
      quick: true,
    });
  if (site.settings.retireWorker) {
    report.warn(
      'dogville.json: "retireWorker" is on. This release ends offline use, saved photos and notifications for every visitor.',
    );
  }

  chooseWording(siteWording(site));
  const missingLanguage = missingLanguageNote(site);
  if (missingLanguage) report.note(missingLanguage);
  const halfRenamed = halfRenamedWarning(site.manifest, readFrame(site));
  if (halfRenamed) report.warn(halfRenamed);

  const bundling = bundleApp(site, development, report);
  const reading = readDogs({
    imagesFolder,
    cacheFolder,
    photoCache: options.photoCache,
    ...recordSettings(site),
    strict,
    report,
  });
  // If one task fails, wait for the other too, so that it cannot overlap the next rebuild.
  await Promise.allSettled([bundling, reading]);
  const content = await reading;
  const { hiddenPhotos, leftOut } = content;
  const own = await readOwnPages(site, content.catalog, {
    cacheFolder,
    strict,
    report,
    hiddenPhotos,
    leftOut,
  });
  checkSkipped(leftOut, maxSkipped, report);
  const frameOrigins = [...new Set(own.articles.flatMap((page) => page.frameOrigins))].sort();
  const hasFrames = frameOrigins.length > 0;
  site = allowFrames(site, frameOrigins);
  const footer = await readFooter(site, report);
  const publicNames = listPublicFiles(publicFolder, report);
  const generated = await generateSiteFiles(site, {
    catalog: content.catalog,
    own,
    smallPrint: footer?.body,
    bundles: { ...(await bundling), ...(hasFrames && (await bundleFrames(site))) },
    icons: await buildIcons(site),
    development,
    salt:
      development && publicNames.map((name) => fs.statSync(path.join(publicFolder, name)).mtimeMs),
  });

  const { release, stored, catalogFiles, others, drawn, storedWhenRead } = generated;
  const files: Files = new Map(
    Object.entries({ ...others, ...storedWhenRead, ...drawn, ...catalogFiles, ...stored }),
  );
  const cached = [...own.photoFiles, ...content.photoFiles];
  for (const [name, from] of cached) files.set(name, { from });
  if (site.editor) {
    const { editorFiles } = await import('./editor/editorFiles');
    const editor = await editorFiles(site, site.editor, { ...generated, content, imagesFolder });
    for (const [name, file] of Object.entries(editor)) files.set(name, file);
  }
  addPublicFiles(files, publicFolder, publicNames);
  const built = { ...generated, ...own.photos, publicNames, development };
  files.set(WORKER_PATH, await bundleWorker(site, describeRelease(site, built)));
  const deadAmong = warnOfDeadLinks(site, own.articles, files, report);
  checkFrameLinks(site, generated.info, { footerLinks: footer?.links ?? [], deadAmong, report });
  options.finish?.(files, site);

  // The full check comes last, since the owner may put a file there while photos are encoded.
  if (!output?.isIntact()) checkOutFolder(outFolder, []);
  const head = {
    format: 1 as const,
    release,
    base: site.base,
    development,
    ...(hasFrames && { frameOrigins }),
    releaseFiles: [...Object.keys({ ...stored, ...catalogFiles }), WORKER_PATH],
    cachedAs: otherNamesInCache(cached, cacheFolder),
  };
  if (output) return { outFolder, record: output.write(files, head), content };
  const drawnPages = openDrawnPages(site.folder);
  const spareFolder = workPath(site.folder, 'spare');
  const record = writeOutput(outFolder, files, head, { spareFolder, drawnPages });
  drawnPages?.save();
  return { outFolder, record, content };
}

export function summarize({ outFolder, record, content }: BuildResult): string {
  const { catalog, photos, videos, encoded, skipped, hidden, withPosition } = content;
  const megabytes = Object.values(record.files).reduce((sum, bytes) => sum + bytes, 0) / 1e6;
  const relative = path.relative(process.cwd(), outFolder);
  const lines = [
    `Built ${count(catalog.dogs.length, 'dog')} with ${count(photos, 'photo')} ` +
      (videos > 0 ? `and ${count(videos, 'video')} ` : '') +
      `(${encoded} encoded${skipped > 0 ? `, ${skipped} skipped` : ''}) ` +
      `into ${relative.startsWith('..') ? outFolder : relative || '.'}: ${megabytes.toFixed(1)} MB.`,
  ];
  if (content.coverOnly > 0)
    lines.push(`Of ${count(content.coverOnly, 'adopted dog')} only the cover is published.`);
  if (hidden > 0) lines.push(`${count(hidden, 'dog')} ${hidden === 1 ? 'is' : 'are'} hidden.`);
  if (withPosition > 0) {
    lines.push(
      `${count(withPosition, 'original')} ${withPosition === 1 ? 'holds' : 'hold'} a GPS position. ` +
        'The site has none, but keep the repository private.',
    );
  }
  return lines.join('\n');
}
