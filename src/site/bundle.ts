// Bundles the browser's code with esbuild: the app, its lazy parts and the worker. Each site gets
// its own bundles, with its words and feature flags compiled in.
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { FIELD_TABLE } from '../catalog/fields';
import type { Report } from '../report';
import type { Part } from '../views/siteInfo';
import { en } from '../words/en';
import { isRightToLeft } from '../words/intl/direction';
import { takesValues } from '../words/intl/fill';
import type { Key, Wording } from '../words/types';
import type { Release } from '../worker/protocol';
import { BROWSERS } from './browsers';
import type { Generated } from './files';
import { fingerprint } from './fingerprint';
import { publicPage } from './output/publicFiles';
import { markdownFeatures } from './ownPages';
import { PACKAGE_FOLDER, type Site } from './site';
import { siteWording } from './siteWording';
import { bundleStyles } from './styles/bundleStyles';

/** The source of a module with one export for each phrase, so that esbuild drops unused phrases. */
function wordsModule({ phrases }: Wording): string {
  const exports = Object.entries(phrases).map(([key, phrase], index) => {
    const literal = JSON.stringify(phrase);
    const word = takesValues(en[key as Key]) ? `(values) => fill(${literal}, values)` : literal;
    return `const word${index} = ${word}; export { word${index} as ${key} };`;
  });
  return ["import { fill } from './intl/fill';", ...exports].join('\n');
}

/** The source of `fieldWord.ts`, with only the labels and hints that the table of fields names. */
function fieldWordModule(): string {
  const keys = Object.values(FIELD_TABLE).flatMap(({ label, editor }) => [label, editor?.hint]);
  const names = [...new Set(keys.filter(Boolean))].join(', ');
  return `import { ${names} } from './words';
    const fieldWords = { ${names} };
    export const fieldWord = (key) => fieldWords[key];`;
}

/** The editor's folders that are loaded on demand. */
const ON_DEMAND = /[\\/]src[\\/]editor[\\/](access|dog|history|pages|settings|share)[\\/]/;

/**
 * Compiles a site's wording into a bundle. It replaces `words.ts` and `locales.ts`, whose values
 * Node sets at run time.
 */
export function wordsPlugin(wording: Wording): Plugin {
  return {
    name: 'words',
    setup(build) {
      // esbuild splits a bundle by whole files, so screens that load on demand get their own copy
      // of the words. Otherwise the editor's first screen would load the phrases of them all.
      build.onResolve({ filter: /\/words\/words$/ }, ({ importer, resolveDir, path: name }) => {
        const [, folder] = ON_DEMAND.exec(importer) ?? [];
        return folder
          ? { path: path.join(resolveDir, `${name}.ts`), suffix: `?${folder}` }
          : undefined;
      });
      build.onLoad({ filter: /[\\/]src[\\/]words[\\/]fieldWord\.ts$/ }, () => ({
        contents: fieldWordModule(),
      }));
      build.onLoad({ filter: /[\\/]src[\\/]words[\\/]words\.ts$/ }, () => ({
        contents: wordsModule(wording),
      }));
      build.onLoad({ filter: /[\\/]src[\\/]words[\\/]intl[\\/]locales\.ts$/ }, () => ({
        contents: `export const locales = ${JSON.stringify(wording.locales)};`,
      }));
    },
  };
}

/** Code by file name. */
type Code = Record<string, string>;

interface Bundled {
  code: Code;
  /** Every source file that went into the bundle. */
  inputs: string[];
}

/** The latest bundle of each entry point, since `serve` asks for them all at every rebuild. */
const bundleCache = new Map<string, Bundled & { recipe: string; hash: string }>();

/**
 * Calls `make` only if a source file of the bundle has changed, or `settings` has. `settings` must
 * hold everything else that affects the bundle.
 */
export async function memoizedBundle(
  entry: string,
  settings: unknown,
  make: () => Promise<Bundled>,
): Promise<Code> {
  const recipe = JSON.stringify(settings);
  const last = bundleCache.get(entry);
  if (last?.recipe === recipe && last.hash === fingerprint(last.inputs).hash) return last.code;

  const started = Date.now();
  const bundled = await make();
  const { hash, isSettled } = fingerprint(bundled.inputs, started);
  if (isSettled) bundleCache.set(entry, { ...bundled, recipe, hash });
  return bundled.code;
}

/** Each lazy part's entry in `src/`, and the path that it is published at. */
export const PARTS: Record<Part, { entry: string; path: string }> = {
  browse: { entry: 'app/browse/main.ts', path: 'parts/browse.js' },
  viewer: { entry: 'app/viewer/main.ts', path: 'parts/viewer.js' },
  viewerStyles: { entry: 'app/viewer/main.css', path: 'parts/viewer.css' },
  saveAll: { entry: 'app/offline/saveAll/main.ts', path: 'parts/save-all.js' },
  news: { entry: 'app/news/main.ts', path: 'parts/news.js' },
  embed: { entry: 'app/fair/embed.ts', path: 'parts/embed.js' },
  frames: { entry: 'app/frames/main.ts', path: 'parts/frames.js' },
  frameStyles: { entry: 'app/frames/main.css', path: 'parts/frames.css' },
  early: { entry: 'app/early.ts', path: 'parts/early.js' },
};

/** Bundles `entry`, and returns the files by name. */
function bundleFiles(site: Site, entry: string, options: BuildOptions): Promise<Code> {
  const wording = siteWording(site);
  return memoizedBundle(entry, [options, wording], async () => {
    const { outputFiles, metafile } = await build({
      absWorkingDir: PACKAGE_FOLDER,
      entryPoints: [path.join(PACKAGE_FOLDER, 'src', entry)],
      plugins: [wordsPlugin(wording)],
      target: BROWSERS,
      bundle: true,
      minify: true,
      charset: 'utf8',
      tsconfigRaw: { compilerOptions: { strict: true } },
      logLevel: 'silent',
      ...options,
      metafile: true,
      write: false,
    });
    const files = outputFiles.map((file) => [path.basename(file.path), file.text] as const);
    return {
      code: Object.fromEntries(files),
      // esbuild lists each constant that is an object as an input, such as <define:RELEASE>, and
      // each module that a library leaves out in browsers, such as (disabled):fs.
      inputs: Object.keys(metafile.inputs)
        .filter((name) => !name.startsWith('<') && !name.startsWith('(disabled):'))
        .map((name) => path.resolve(PACKAGE_FOLDER, name.replace(/\?\w+$/, ''))),
    };
  });
}

export async function bundle(
  site: Site,
  entry: string,
  format: 'esm' | 'iife',
  constants: object,
): Promise<string> {
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  return Object.values(await bundleFiles(site, entry, { format, define })).join('');
}

/** `<name>.js`, and beside it a file named by its hash for each thing that it imports on demand. */
export function bundleInPieces(site: Site, entry: string, name: string): Promise<Code> {
  // Nothing is written, but esbuild splits only for a folder.
  return bundleFiles(site, entry, {
    format: 'esm',
    splitting: true,
    outdir: '.',
    entryNames: name,
  });
}

/** `app.js`, `styles.css` and the lazy parts that this site uses. */
export async function bundleApp(
  site: Site,
  development: boolean,
  report: Report,
): Promise<Generated> {
  const flags = {
    DEVELOPMENT: development,
    HAS_URL: !!site.settings.url,
    NEWS: !!site.settings.news,
    VIDEO: !!site.settings.video,
    WORKER: !site.settings.retireWorker,
  };
  const parts = [PARTS.browse, PARTS.viewer, PARTS.viewerStyles];
  if (flags.WORKER) parts.push(PARTS.saveAll);
  if (flags.NEWS) parts.push(PARTS.news);
  const { front, posts } = markdownFeatures(site);
  if (front || posts) parts.push(PARTS.early);
  for (const page of ['cards', 'embed'] as const) {
    const ownPage = publicPage(site.folder, page);
    if (ownPage) report.note(`${ownPage} is published in place of DogVille's own /${page}/.`);
    else if (page === 'embed') parts.push(PARTS.embed);
  }
  const bundles = await Promise.all(
    [{ entry: 'app/main.ts', path: 'app.js' }, ...parts].map(async ({ entry, path }) => {
      // A module would not hold up the first paint, which the early script must.
      const format = entry === PARTS.early.entry ? 'iife' : 'esm';
      return [path, await bundle(site, entry, format, flags)] as const;
    }),
  );
  return { ...Object.fromEntries(bundles), 'styles.css': await bundleStyles(site, report) };
}

/** The script and the styles of `::embed`, for a site whose pages turn out to have one. */
export async function bundleFrames(site: Site): Promise<Generated> {
  const files: Generated = {};
  for (const { entry, path } of [PARTS.frames, PARTS.frameStyles])
    files[path] = await bundle(site, entry, 'esm', {});
  return files;
}

export function bundleWorker(
  site: Site,
  release: Release,
  entry = 'worker/main.ts',
): Promise<string> {
  const { settings, manifest } = site;
  return bundle(site, settings.retireWorker ? 'worker/retire.ts' : entry, 'iife', {
    RELEASE: release,
    NEWS: !!settings.news,
    VIDEO: !!settings.video,
    SITE_NAME: manifest.name,
    LANGUAGE: { lang: manifest.lang ?? 'en', dir: isRightToLeft(manifest.lang) ? 'rtl' : 'auto' },
    SOME_NEWS: siteWording(site).phrases.someNews,
  });
}
