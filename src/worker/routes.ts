// Caching strategies for requests that are neither release files nor photos, chosen by route.
import { routeCache } from './cacheNames';
import { download } from './network';
import type { Route, Strategy } from './protocol';
import { ROOT, sitePath } from './scope';
import { ignore, listKeys, mayStore, read, remove, write } from './storage';
import { forEachConcurrently, TOO_SLOW, within } from './timing';

type Responder = (event: FetchEvent, route: Route) => Promise<Response>;

/** A cache does not remember when it was written to, so each copy carries this header. */
const STORED_AT = 'x-stored-at';

export function findRoute(path: string): Route | undefined {
  return RELEASE.routes.find(({ paths }) => paths.some((prefix) => `${path}/`.startsWith(prefix)));
}

async function freshCopy(url: string, route: Route): Promise<Response | undefined> {
  const copy = await read(url, routeCache(route));
  if (!copy) return undefined;
  const age = Date.now() - Number(copy.headers.get(STORED_AT));
  return age < route.maxAgeSeconds * 1000 ? copy : undefined;
}

async function updateCopy(url: string, route: Route, response: Response): Promise<void> {
  const cacheName = routeCache(route);
  if (mayStore(response)) {
    const copy = new Response(response.clone().body, response);
    copy.headers.set(STORED_AT, String(Date.now()));
    await write(url, cacheName, copy);
    const keys = await listKeys(cacheName);
    for (const oldest of keys.slice(0, -route.maxEntries)) await remove(oldest, cacheName);
  } else if (response.status < 500) {
    // The file is gone from the host, or may no longer be stored.
    await remove(url, cacheName);
  }
}

/** Returns the network's response, and updates the stored copy in the background. */
function cacheInBackground(
  event: FetchEvent,
  route: Route,
  arriving: Promise<Response>,
): Promise<Response> {
  const updating = arriving.then((response) => updateCopy(event.request.url, route, response));
  event.waitUntil(updating.catch(ignore));
  return arriving;
}

/** With no copy to fall back on, the answer streams to the page for as long as it takes. */
function fetchFirstCopy(event: FetchEvent, route: Route): Promise<Response> {
  return cacheInBackground(event, route, fetch(event.request));
}

function refreshCopy(event: FetchEvent, route: Route): Promise<Response | undefined> {
  return cacheInBackground(event, route, download(event.request)).catch(ignore);
}

async function cacheFirst(event: FetchEvent, route: Route): Promise<Response> {
  return (await freshCopy(event.request.url, route)) ?? fetchFirstCopy(event, route);
}

async function networkFirst(event: FetchEvent, route: Route): Promise<Response> {
  const copy = await freshCopy(event.request.url, route);
  if (!copy) return fetchFirstCopy(event, route);
  const response = await within(route.timeoutSeconds, refreshCopy(event, route));
  if (response === TOO_SLOW || !response || response.status >= 500) return copy;
  return response;
}

async function staleWhileRevalidate(event: FetchEvent, route: Route): Promise<Response> {
  const copy = await freshCopy(event.request.url, route);
  if (!copy) return fetchFirstCopy(event, route);
  void refreshCopy(event, route);
  return copy;
}

function networkOnly(event: FetchEvent): Promise<Response> {
  return fetch(event.request);
}

const STRATEGIES: Record<Strategy, Responder> = {
  'cache-first': cacheFirst,
  'network-first': networkFirst,
  'stale-while-revalidate': staleWhileRevalidate,
  'network-only': networkOnly,
};

export function respondByRoute(event: FetchEvent, route: Route): Promise<Response> {
  return STRATEGIES[route.strategy](event, route);
}

/** Stores the frame's files, such as a logo, which the first page loaded before the worker ran. */
export function keepFrameFiles(signal: AbortSignal): Promise<void> {
  const keep = async (url: string): Promise<void> => {
    const route = findRoute(sitePath(url) ?? '');
    if (!route || route.strategy === 'network-only' || (await freshCopy(url, route))) return;
    await updateCopy(url, route, await download(url, { signal }));
  };
  return forEachConcurrently(RELEASE.frameFiles, (address) => keep(ROOT + address).catch(ignore));
}
