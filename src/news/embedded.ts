import fs from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import type { Catalog } from '../catalog/types';
import { messageOf, type Report } from '../report';
import type { Site } from '../site/site';
import { CATALOG_PATH } from '../worker/protocol';
import {
  LIVE_KEYS,
  LOCAL_KEYS,
  makeKeys,
  readKeys,
  tokenFromEnvironment,
  vapidSubject,
} from './keys';
import { removeServerAddress, saveServerAddress, prepareNewsFolderPath } from './newsFolder';
import { createService } from './service/createService';
import { hashToken } from './service/ownerRoutes';
import { openSqliteStore } from './store/sqliteStore';

interface EmbeddedNews {
  middleware: (request: IncomingMessage, response: ServerResponse, next: () => void) => void;
  /** Saves the server's address, so that `dogville notify` can find it. */
  listening(url: string): void;
  close(): Promise<void>;
}

/**
 * Runs the news service inside `dogville serve`, with keys and followers apart from the live
 * site's.
 */
export async function startEmbeddedNews(options: {
  site: Site;
  /** The folder of the build that is being served. */
  outFolder: string;
  report: Report;
}): Promise<EmbeddedNews> {
  const { folder, base, settings } = options.site;
  const { ownerToken, ...vapidKeys } = readKeys(folder, LOCAL_KEYS) ?? makeKeys(folder, LOCAL_KEYS);
  const tokens = [ownerToken, tokenFromEnvironment(), readKeys(folder, LIVE_KEYS)?.ownerToken];
  const service = createService({
    base,
    settings: settings.news ?? {},
    vapid: { ...vapidKeys, subject: vapidSubject(settings) },
    tokenHashes: tokens.filter((token) => token !== undefined).map(hashToken),
    store: await openSqliteStore(prepareNewsFolderPath(folder, 'news.db')),
    readCatalog: async () =>
      JSON.parse(await fs.readFile(path.join(options.outFolder, CATALOG_PATH), 'utf8')) as Catalog,
    log: (message) => options.report.warn(message),
  });

  service.finishUnsentPosts().catch((error: unknown) => {
    options.report.warn(`An earlier post could not be sent to everyone: ${messageOf(error)}`);
  });

  let address: string | undefined;
  return {
    middleware(request, response, next) {
      if (request.url?.startsWith(`${base}api/`)) service.app(request, response);
      else next();
    },
    listening(url) {
      const root = new URL(base, url);
      if (['0.0.0.0', '[::]'].includes(root.hostname)) root.hostname = '127.0.0.1';
      saveServerAddress(folder, (address = root.href));
    },
    async close() {
      if (address) removeServerAddress(folder, address);
      await service.close();
    },
  };
}
