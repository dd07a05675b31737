// Answers navigations. Start at `respondWithPage`, at the end. When the network is slow, the
// offline page is shown meanwhile, and the real page replaces it when it arrives.

import { DOGS_PATH, folderPath } from '../catalog/addresses';
import { findInIndex } from '../catalog/chunks';
import { TURNED_AWAY_CACHE } from './cacheNames';
import { HOME_PATH, OFFLINE_PATH, SHELL_PATH, turnsAway } from './protocol';
import { isReleaseStored, storedIndex } from './release';
import { earlierFile, findFile, storedAt, storedFile } from './releaseFiles';
import { findRoute, respondByRoute } from './routes';
import { worker } from './scope';
import { ignore } from './storage';
import { TOO_SLOW, within } from './timing';

/** Pages that arrived after the offline page was shown, by URL, until the tab navigates to them. */
const latePages = new Map<string, Response>();

/** Navigating to a URL with a fragment would only scroll, without loading the page. */
function withoutFragment({ url }: Request): string {
  return url.split('#')[0]!;
}

function takeLatePage(request: Request): Response | undefined {
  const page = latePages.get(withoutFragment(request));
  latePages.delete(withoutFragment(request));
  return page;
}

async function showLatePage(event: FetchEvent, page: Response): Promise<void> {
  // The client is gone if the visitor has already left the offline page.
  const client = (await worker.clients.get(event.resultingClientId)) as WindowClient | undefined;
  if (!client) return page.body?.cancel();
  const url = withoutFragment(event.request);
  latePages.set(url, page);
  await client.navigate(url).catch(ignore);
  latePages.delete(url);
}

function showWhenArrived(event: FetchEvent, arriving: Promise<Response | undefined>): void {
  const showing = arriving.then((page) => page && showLatePage(event, page));
  event.waitUntil(within(RELEASE.limits.stallSeconds, showing));
}

// A site that has moved or needs a sign-in cannot deliver a new worker, and stored pages would hide
// that for ever. So when a page reports a redirect or refusal, the worker sets a flag and asks the
// host before it serves a stored page.

/** The flag is also kept in memory, because a full disk may refuse to create its cache. */
let isTurnedAway = false;

export async function noteTurnedAway(): Promise<void> {
  isTurnedAway = true;
  await caches.open(TURNED_AWAY_CACHE).catch(ignore);
}

/**
 * While the flag is set, returns the host's redirect or refusal. Returns undefined if the host is
 * unreachable or answers normally, and in the second case clears the flag.
 */
async function redirectOrRefusal(request: Request): Promise<Response | undefined> {
  const isNoted = isTurnedAway || (await caches.has(TURNED_AWAY_CACHE).catch(ignore));
  if (!isNoted) return undefined;

  const asking = fetch(request, { cache: 'no-store' }).catch(ignore);
  const answer = await within(RELEASE.limits.pageSeconds, asking);
  if (!answer || answer === TOO_SLOW) return undefined;
  if (turnsAway(answer)) return answer;

  isTurnedAway = false;
  await caches.delete(TURNED_AWAY_CACHE).catch(ignore);
  return undefined;
}

/** Paths of the pages that the shell can draw from the catalog: dogs and grid pages. */
const CATALOG_PAGE = /^(dogs|page)\//;

/** A front page answers for any query: its own script sends an old search on to the grid. */
const GRID_PATH = findFile(DOGS_PATH) ? DOGS_PATH : HOME_PATH;

/** Query parameters that campaigns and social sites add, such as `utm_source` and `fbclid`. */
const TRACKING_PARAMETER = /^utm_|clid$/;

/** Whether the URL has a query other than tracking, so the stored grid would not match it. */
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
  if (!(await isReleaseStored())) return undefined;
  const file = findFile(path) ?? findFile(folderPath(path));
  const needsShell = file ? file.path === GRID_PATH && isSearch(url) : await canShellDraw(path);
  if (needsShell) return storedAt(SHELL_PATH);
  return file && storedFile(file);
}

/** Resolves once the first bytes are there. The rest streams for as long as it takes. */
async function networkPage(event: FetchEvent, path: string): Promise<Response> {
  const route = findRoute(path);
  // Revalidate, because a page in the HTTP cache may name files that the host no longer has.
  const page = await (route
    ? respondByRoute(event, route)
    : fetch(event.request, { cache: 'no-cache' }));
  const reader = page.clone().body?.getReader();
  await reader?.read();
  reader?.cancel().catch(ignore);
  return page;
}

async function pageWithoutNetwork(path: string): Promise<Response | undefined> {
  if (await isReleaseStored()) return storedAt(OFFLINE_PATH);
  return (
    (await earlierFile(folderPath(path))) ??
    (await earlierFile(CATALOG_PAGE.test(path) ? SHELL_PATH : OFFLINE_PATH)) ??
    storedAt(OFFLINE_PATH)
  );
}

/** Answers from storage, or else from the network, or else with the offline page. */
export async function respondWithPage(event: FetchEvent, path: string): Promise<Response> {
  const { request } = event;
  const late = takeLatePage(request);
  if (late) return late;

  const stored = await storedPage(path, request.url);
  if (stored) return (await redirectOrRefusal(request)) ?? stored;

  const arriving = networkPage(event, path).catch(ignore);
  const page = await within(RELEASE.limits.pageSeconds, arriving);
  if (page && page !== TOO_SLOW) return page;

  const fallback = await pageWithoutNetwork(path);
  if (!fallback) return (await arriving) ?? Response.error();
  showWhenArrived(event, arriving);
  return fallback;
}
