import { isVideoPath } from '../catalog/videos';
import { respondWithPage } from './pages';
import { parsePhotoPath } from './photos/photoStore';
import { respondWithPhoto } from './photos/respondWithPhoto';
import { CATALOG_PATH, NEWEST_INDEX_PREFIX } from './protocol';
import { storedCatalog } from './release';
import { exactFile, findFile, hashAskedFor, storedAt } from './releaseFiles';
import { findRoute, respondByRoute } from './routes';
import { sitePath } from './scope';
import { respondWithVideo } from './videos';

/** Firebase and Azure sign people in under these. */
const HOST_PATHS = /^(__|\.auth)\//;

function isLeftToBrowser({ method, headers }: Request, path: string): boolean {
  const isHostsToAnswer = HOST_PATHS.test(path) || path.startsWith(NEWEST_INDEX_PREFIX);
  return method !== 'GET' || headers.has('authorization') || isHostsToAnswer;
}

/** An open page of another release may name a file that this release does not have. */
function isOfSomeRelease(path: string): boolean {
  return !!findFile(path) || path.startsWith('parts/') || path === CATALOG_PATH;
}

async function respondWithFile(request: Request, path: string): Promise<Response> {
  return (await storedAt(path)) ?? fetch(request);
}

/** `catalog.json` is not stored. Joining the stored chunks gives the same bytes. */
async function respondWithCatalog(request: Request): Promise<Response> {
  const catalog = await storedCatalog();
  if (!catalog) return fetch(request);
  return new Response(JSON.stringify(catalog), { headers: { 'content-type': 'application/json' } });
}

/** Undefined leaves the request to the browser, as if there were no worker. */
export function respond(event: FetchEvent): Promise<Response> | undefined {
  const { request } = event;
  const path = sitePath(request.url);
  if (path === undefined || isLeftToBrowser(request, path)) return undefined;

  if (VIDEO && isVideoPath(path)) return respondWithVideo(request, path);
  if (request.headers.has('range')) return undefined;
  if (request.mode === 'navigate') return respondWithPage(event, path);

  const hash = hashAskedFor(request);
  if (hash && isOfSomeRelease(path)) return exactFile({ path, hash });
  if (findFile(path)) return respondWithFile(request, path);
  if (path === CATALOG_PATH) return respondWithCatalog(request);

  const photo = parsePhotoPath(path);
  if (photo && request.destination === 'image') return respondWithPhoto(event, photo);

  const route = findRoute(path);
  return route && respondByRoute(event, route);
}
