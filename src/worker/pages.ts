import { folderPath } from '../catalog/addresses';
import { findInIndex } from '../catalog/chunks';
import { TURNED_AWAY_CACHE } from './cacheNames';
import { HOME_PATH, OFFLINE_PATH, SHELL_PATH, turnsAway } from './protocol';
import { isWhole, storedIndex } from './release';
import { earlierFile, findFile, storedAt, storedFile } from './releaseFiles';
import { findRoute, respondByRoute } from './routes';
import { worker } from './scope';
import { ignore } from './storage';
import { TOO_SLOW, within } from './timing';

// A page that is slow is not given up. The offline page shows meanwhile, and makes way for it.

const arrived = new Map<string, Response>();

/** Going to an address with its fragment would only scroll. */
function withoutFragment({ url }: Request): string {
  return url.split('#')[0]!;
}

export function takeLatePage(request: Request): Response | undefined {
  const page = arrived.get(withoutFragment(request));
  arrived.delete(withoutFragment(request));
  return page;
}

async function show(event: FetchEvent, page: Response): Promise<void> {
  // There is none if the visitor has taken the way home.
  const client = (await worker.clients.get(event.resultingClientId)) as WindowClient | undefined;
  if (!client) return page.body?.cancel();
  const url = withoutFragment(event.request);
  arrived.set(url, page);
  await client.navigate(url).catch(ignore);
  arrived.delete(url);
}

export function showWhenArrived(event: FetchEvent, arriving: Promise<Response | undefined>): void {
  const showing = arriving.then((page) => page && show(event, page));
  event.waitUntil(within(RELEASE.limits.stallSeconds, showing));
}

// A site that has moved, or that wants its visitor to sign in again, can send no new worker.
// Stored pages would hide that for ever. So once a page has seen it, the host is asked first.

/** A full disk may take no note, and the worker often lives until the next page. */
let wasTold = false;

export async function noteTurnedAway(): Promise<void> {
  wasTold = true;
  await caches.open(TURNED_AWAY_CACHE).catch(ignore);
}

/** The host's redirect or refusal, if it still has one. Offline, the stored page answers as ever. */
export async function hostsObjection(request: Request): Promise<Response | undefined> {
  const isNoted = wasTold || (await caches.has(TURNED_AWAY_CACHE).catch(ignore));
  if (!isNoted) return undefined;

  const asking = fetch(request, { cache: 'no-store' }).catch(ignore);
  const answer = await within(RELEASE.limits.pageSeconds, asking);
  if (!answer || answer === TOO_SLOW) return undefined;
  if (turnsAway(answer)) return answer;

  wasTold = false;
  await caches.delete(TURNED_AWAY_CACHE).catch(ignore);
  return undefined;
}

/** Where the pages are that the shell can draw from the catalog. */
const CATALOG_PAGE = /^(dogs|page)\//;

/** What campaigns and social sites add to a link. */
const TRACKING_PARAMETER = /^utm_|clid$/;

/** Whether the query asks for other dogs than the home page has. */
function isSearch(url: string): boolean {
  const names = [...new URL(url).searchParams.keys()];
  return names.some((name) => !TRACKING_PARAMETER.test(name));
}

async function canShellDraw(path: string): Promise<boolean> {
  if (RELEASE.shellPaths.includes(folderPath(path))) return true;
  const index = await storedIndex();
  return !!index && !!findInIndex(index, path);
}

async function storedPage(path: string, url: string): Promise<Response | undefined> {
  if (!(await isWhole())) return undefined;
  const file = findFile(path) ?? findFile(folderPath(path));
  const needsShell = file ? file.path === HOME_PATH && isSearch(url) : await canShellDraw(path);
  if (needsShell) return storedAt(SHELL_PATH);
  return file && storedFile(file);
}

/** Resolves once the first bytes are there. The rest streams for as long as it takes. */
async function networkPage(event: FetchEvent, path: string): Promise<Response> {
  const route = findRoute(path);
  // Past the browser's own cache, whose page may name files that the host no longer has.
  const page = await (route
    ? respondByRoute(event, route)
    : fetch(event.request, { cache: 'no-cache' }));
  const reader = page.clone().body?.getReader();
  await reader?.read();
  reader?.cancel().catch(ignore);
  return page;
}

async function pageWithoutNetwork(path: string): Promise<Response | undefined> {
  if (await isWhole()) return storedAt(OFFLINE_PATH);
  return (
    (await earlierFile(folderPath(path))) ??
    (await earlierFile(CATALOG_PAGE.test(path) ? SHELL_PATH : OFFLINE_PATH)) ??
    storedAt(OFFLINE_PATH)
  );
}

/** From storage, or else from the network, or else a page that leads home. */
export async function respondWithPage(event: FetchEvent, path: string): Promise<Response> {
  const { request } = event;
  const late = takeLatePage(request);
  if (late) return late;

  const stored = await storedPage(path, request.url);
  if (stored) return (await hostsObjection(request)) ?? stored;

  const arriving = networkPage(event, path).catch(ignore);
  const page = await within(RELEASE.limits.pageSeconds, arriving);
  if (page && page !== TOO_SLOW) return page;

  const fallback = await pageWithoutNetwork(path);
  if (!fallback) return (await arriving) ?? Response.error();
  showWhenArrived(event, arriving);
  return fallback;
}
