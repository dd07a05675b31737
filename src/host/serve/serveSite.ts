// `dogville serve`: builds the site, serves it with the editor, and rebuilds when a source changes.

import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { watch } from 'chokidar';
import { BUILD_FAILED_EVENT, EDITOR_FOLDER, EDITOR_PAGE } from '../../editor/protocol';
import { openPhotoCache } from '../../media/cache/photoCache';
import type { startEmbeddedNews } from '../../news/embedded';
import { messageOf, Problem, type Report } from '../../report';
import { summarize } from '../../site/buildSite';
import type { SourceFolders } from '../../site/editor/listSources';
import { readBuildRecord } from '../../site/output/buildRecord';
import { keepOutput } from '../../site/output/keepOutput';
import { allowFrames } from '../../site/settings/allowFrames';
import { loadSite } from '../../site/settings/loadSite';
import { PACKAGE_FOLDER, SITE_SOURCES, workPath, type Site } from '../../site/site';
import { siteWording } from '../../site/siteWording';
import { chooseWording } from '../../words/chooseWording';
import { CHANGES_PATH } from '../../worker/protocol';
import { buildForHosts } from '../buildForHosts';
import { openSourceFolder } from '../editor/sourceFolder';
import { editorGate, isLoopbackHost } from './editorGate';
import { startLocalServer } from './localServer';

interface ChangeStream {
  middleware: (request: IncomingMessage, response: ServerResponse, next: () => void) => void;
  announce(release: string): void;
  /** Only the editor listens for this. */
  announceFailure(): void;
}

/** Tells open pages which release is being served: when they connect, and after each rebuild. */
function createChangeStream(): ChangeStream {
  const pages = new Set<ServerResponse>();
  let event = '';
  return {
    middleware(request, response, next) {
      if (request.url !== CHANGES_PATH) return next();
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      response.write(`retry: 1000\n\n${event}`);
      pages.add(response);
      response.on('close', () => pages.delete(response));
    },
    announce(release) {
      event = `data: ${release}\n\n`;
      for (const page of pages) page.write(event);
    },
    announceFailure() {
      for (const page of pages) page.write(`event: ${BUILD_FAILED_EVENT}\ndata: -\n\n`);
    },
  };
}

const QUIET_MILLISECONDS = 150;

/** Calls `onChange` once a burst of changes to a site's sources has gone quiet. */
async function watchSite(
  { folder, imagesFolder, report }: { folder: string; imagesFolder: string; report: Report },
  onChange: () => void,
): Promise<() => Promise<void>> {
  const sources = [imagesFolder, ...SITE_SOURCES.map((name) => path.join(folder, name))];
  if (folder === PACKAGE_FOLDER)
    sources.push(path.join(folder, 'src', 'app'), path.join(folder, 'src', 'worker'));
  const isSource = (file: string): boolean =>
    sources.some((source) => `${file}${path.sep}`.startsWith(source + path.sep));
  const leadsToSource = (file: string): boolean =>
    sources.some((source) => source.startsWith(file + path.sep));

  // The folder itself is watched, so that a site file that does not exist yet is noticed too.
  const watcher = watch([folder, imagesFolder], {
    ignoreInitial: true,
    ignored: (file) => !isSource(path.resolve(file)) && !leadsToSource(path.resolve(file)),
  });
  let timer: NodeJS.Timeout | undefined;
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MILLISECONDS);
  });
  watcher.on('error', (error) =>
    report.warn(`Some changes will go unnoticed: ${messageOf(error)}`),
  );
  await once(watcher, 'ready').catch(() => undefined);
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}

/**
 * Finishes an editor's save that was interrupted. It must run before the first build, which would
 * otherwise show half of that save.
 */
function recoverFolder(folders: SourceFolders, report: Report): void {
  try {
    openSourceFolder(folders).recover();
  } catch (error) {
    report.warn(`The editor's last save was cut off, and cannot be finished: ${messageOf(error)}`);
  }
}

interface ServeOptions {
  imagesFolder?: string;
  port: number;
  host: string;
  news?: boolean;
  build: boolean;
  report: Report;
}

/** The site as the build in `outFolder` knew it. */
function asBuilt(site: Site, outFolder: string): Site {
  const record = readBuildRecord(outFolder);
  if (!record)
    throw new Problem(
      'dist/ holds no build to serve. Run "dogville build" first, or leave out --no-build.',
    );
  return allowFrames({ ...site, base: record.base }, record.frameOrigins);
}

/** Serves a site on this computer, and keeps it built. Resolves once it is ready. */
export async function serveSite(
  folder: string,
  options: ServeOptions,
): Promise<{ url: string; editorUrl?: string; close(): Promise<void> }> {
  const { port, host, build, report } = options;
  const imagesFolder = path.resolve(folder, options.imagesFolder ?? 'images');
  const outFolder = build ? workPath(folder, 'site') : path.join(folder, 'dist');
  const load = (): Site => {
    const site = loadSite(folder, build ? { kind: 'folder' } : undefined);
    if (options.news) site.settings.news ??= {};
    return build ? site : asBuilt(site, outFolder);
  };

  let site = load();
  let news: Awaited<ReturnType<typeof startEmbeddedNews>> | undefined;
  let stopWatching: (() => Promise<void>) | undefined;
  let hasEditor = false;
  let buildFailure: string | undefined;
  const changes = createChangeStream();
  const editor = editorGate(
    { folder, imagesFolder, outFolder, site: () => site, buildFailure: () => buildFailure },
    () => hasEditor,
  );
  const output = keepOutput(outFolder);
  // Listening comes first, so that a busy port is named before a long build.
  const server = await startLocalServer({
    folder: outFolder,
    unwritten: output.unwritten,
    site: () => site,
    port,
    host,
    middleware: [
      ...(build ? [changes.middleware, editor] : []),
      (request, response, next) => (news ? news.middleware(request, response, next) : next()),
    ],
  });
  const address = (): string => new URL(site.base, server.url).href;
  const close = async (): Promise<void> => {
    await stopWatching?.();
    await server.close();
    await news?.close();
  };

  const startNews = async (): Promise<void> => {
    await news?.close();
    news = undefined;
    if (!site.settings.news) return;
    const { startEmbeddedNews } = await import('../../news/embedded');
    news = await startEmbeddedNews({ site, outFolder, report });
    news.listening(address());
  };
  const photoCache = openPhotoCache(workPath(folder, 'cache'));
  const buildOnce = async (next: Site): Promise<void> => {
    const result = await buildForHosts(next, {
      imagesFolder,
      outFolder,
      output,
      photoCache,
      development: true,
      report,
    });
    const previous = site;
    site = allowFrames(next, result.record.frameOrigins);
    hasEditor = Boolean(site.editor) && EDITOR_PAGE in result.record.files;
    if (JSON.stringify(previous.settings) !== JSON.stringify(site.settings)) await startNews();
    if (previous.base !== site.base) report.note(`The site has moved to ${address()}`);
    report.note(summarize(result));
    buildFailure = undefined;
    changes.announce(result.record.release);
  };

  // Builds run one at a time, and changes made during one share the next.
  let builds = Promise.resolve();
  let isQueued = false;
  const queueRebuild = (): void => {
    if (isQueued) return;
    isQueued = true;
    const rebuild = async (): Promise<void> => {
      isQueued = false;
      await buildOnce(load());
    };
    builds = builds.then(rebuild).catch((error: unknown) => {
      // The last good build's pages are rendered on request, so restore its wording.
      chooseWording(siteWording(site));
      report.warn(`${messageOf(error)}\nStill serving the last good build.`);
      buildFailure = messageOf(error);
      changes.announceFailure();
    });
  };

  try {
    await startNews();
    if (build) {
      recoverFolder({ folder, imagesFolder }, report);
      stopWatching = await watchSite({ folder, imagesFolder, report }, queueRebuild);
      await (builds = buildOnce(site));
    }
  } catch (error) {
    await close();
    throw error;
  }
  if (!/^(127\.|localhost$|::1$)/.test(host)) {
    report.note(
      'Other devices can browse this site, but installing it and using it offline need HTTPS.',
    );
  }
  const editorUrl = new URL(EDITOR_FOLDER, address());
  const isReachable = hasEditor && isLoopbackHost(editorUrl.host);
  if (hasEditor && !isReachable)
    report.note(`The editor works only at 127.0.0.1 or localhost, not with --host ${host}.`);
  return { url: address(), editorUrl: isReachable ? editorUrl.href : undefined, close };
}
