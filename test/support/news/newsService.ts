import http from 'node:http';
import https from 'node:https';
import path from 'node:path';
import webpush from 'web-push';
import { createService, type ServiceOptions } from '../../../src/news/service/createService';
import { hashToken } from '../../../src/news/service/ownerRoutes';
import { readSubscription } from '../../../src/news/service/publicRoutes';
import { openSqliteStore } from '../../../src/news/store/sqliteStore';
import type { Store } from '../../../src/news/store/store';
import { listenOnLoopback } from '../network/sealedNetwork';
import { scratchFolder } from '../scratch';
import { startPushService, type PushService } from './pushService';

export const TOKEN = 'a-token-for-tests-that-is-long-enough';

export const catalogOf = (...dogs: (string | object)[]): any => ({
  format: 1,
  dogs: dogs.map((dog: any) => {
    const id = dog.id ?? dog;
    const name = id[0].toUpperCase() + id.slice(1);
    return { id, name, photos: [{ hash: `${id}hash` }], ...(dog.id && dog) };
  }),
});

export const quietReport = () => ({ warn: jest.fn(), note: jest.fn(), progress: jest.fn() });

/** Requests to the service of the site at `url`. A string is sent as it is. */
export function apiOf(url: string, token = TOKEN) {
  const call = async (method: string, route: string, body?: unknown, headers = {}) => {
    const response = await fetch(`${url}api/${route}`, {
      method,
      headers: { ...(body !== undefined && { 'Content-Type': 'application/json' }), ...headers },
      body: typeof body === 'string' ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.includes('json');
    const { status } = response;
    return { status, headers: response.headers, text, json: isJson && JSON.parse(text) };
  };
  const asOwner = (method: string, route: string, body?: unknown) =>
    call(method, route, body, { Authorization: `Bearer ${token}` });
  return {
    call,
    asOwner,
    get: (route: string) => call('GET', route),
    register: (subscription: unknown) => call('POST', 'register', { subscription }),
    send: (draft: object) => asOwner('POST', 'sendNotification', draft),
    followers: async () => (await asOwner('GET', 'followers')).json.followers,
    titles: async () => (await call('GET', 'news')).json.posts.map(({ title }) => title),
  };
}

/** Puts followers straight into a store, which a crowd could not do through the rate limit. */
export async function addFollowers(store: Store, push: PushService, who: string[] | number) {
  const names = Array.isArray(who) ? who : Array.from({ length: who }, (_, n) => `follower-${n}`);
  for (const name of names)
    await store.saveFollower(readSubscription(push.subscribe(name), [push.host]));
  return [...names].sort();
}

const closers: (() => Promise<void>)[] = [];
afterAll(() => Promise.all(closers.map((close) => close())));

/** The service in this process, on SQLite, with a push service of its own. */
export async function startNewsService(options: Partial<ServiceOptions> = {}) {
  const push = await startPushService();
  const store = options.store ?? (await openSqliteStore(path.join(scratchFolder(), 'news.db')));
  const vapid = { subject: 'mailto:owner@example.org', ...webpush.generateVAPIDKeys() };
  const log: string[] = [];
  const { app, close } = createService({
    base: '/',
    vapid,
    tokenHashes: [hashToken(TOKEN)],
    store,
    readCatalog: async () => catalogOf('bella', 'señor'),
    log: (message) => log.push(message),
    agent: new https.Agent({ keepAlive: true, ca: push.cert }),
    ...options,
    settings: { pushHosts: [push.host], ...options.settings },
    pace: { backOffMs: 1, ...options.pace },
  });
  closers.push(close);
  const server = http.createServer(app);
  const url = `http://${await listenOnLoopback(server)}${options.base ?? '/'}`;
  const follow = (who: string[] | number) => addFollowers(store, push, who);
  return { url, token: TOKEN, app, server, push, store, vapid, log, follow, ...apiOf(url) };
}
