import type https from 'node:https';
import express from 'express';
import type { Express } from 'express';
import type { Catalog } from '../../catalog/types';
import type { NewsSettings } from '../../site/site';
import { createPusher, type Vapid } from '../send/pusher';
import { PACE, type Pace } from '../send/sendPost';
import type { Store } from '../store/store';
import { createOutbox } from './outbox';
import { ownerRoutes } from './ownerRoutes';
import { followerRoutes, postRoutes } from './publicRoutes';
import { errorHandler, HttpError } from './requests';

export interface ServiceOptions {
  /** The site's root path. The service answers under its `api/`. */
  base: string;
  settings: NewsSettings;
  vapid: Vapid;
  tokenHashes: string[];
  store: Store;
  readCatalog: () => Promise<Catalog>;
  log: (message: string) => void;
  pace?: Partial<Pace>;
  agent?: https.Agent;
}

interface NewsService {
  app: Express;
  /** Finishes sending the posts that a shutdown or a crash interrupted. */
  finishUnsentPosts: () => Promise<void>;
  close: () => Promise<void>;
}

/**
 * The news service, an Express app that stores followers and posts and sends notifications. It runs
 * both inside `dogville serve` and as a Cloud Function.
 */
export function createService(options: ServiceOptions): NewsService {
  const { store, settings, vapid } = options;
  const pusher = createPusher(vapid, settings.pushHosts, options.agent);
  const outbox = createOutbox({ store, pusher, pace: { ...PACE, ...options.pace } });

  const app = express().disable('x-powered-by');
  app.use((_request, response, next) => {
    response.set({ 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' });
    next();
  });
  app.use(
    // Escapes the characters that Express would read as a route pattern.
    `${options.base.replace(/[^\w/%-]/g, '\\$&')}api`,
    followerRoutes(store, vapid.publicKey, settings),
    postRoutes(store),
    ownerRoutes(store, outbox, options.tokenHashes, options.readCatalog),
  );
  app.use((_request, _response, next) =>
    next(new HttpError(404, 'The service has no such route.')),
  );
  app.use(errorHandler(options.log));

  return {
    app,
    finishUnsentPosts: () => outbox.finishUnsentPosts(),
    close: () => outbox.close().then(() => store.close()),
  };
}
