import { isVideoPath } from '../catalog/videos';
import { SAVED_CACHE } from './cacheNames';
import { respondWithPage } from './pages';
import { parseRange } from './parseRange';
import { parsePhotoPath } from './photos/photoStore';
import { respondWithPhoto } from './photos/respondWithPhoto';
import { CATALOG_PATH } from './protocol';
import { storedCatalog } from './release';
import { exactFile, findFile, hashAskedFor, storedAt } from './releaseFiles';
import { findRoute, respondByRoute } from './routes';
import { ROOT, sitePath } from './scope';
import { ignore, read } from './storage';

/** Serves a saved video, with Range support: seeking needs it, and Safari will not play without. */
async function respondWithVideo(request: Request, path: string): Promise<Response> {
  const saved = await read(ROOT + path, SAVED_CACHE);
  const video = await saved?.blob().catch(ignore);
  if (!video) return fetch(request);

  const headers = new Headers({ 'content-type': 'video/mp4', 'accept-ranges': 'bytes' });
  const range = parseRange(request.headers.get('range') ?? '', video.size);
  if (range === 'unsatisfiable') {
    headers.set('content-range', `bytes */${video.size}`);
    return new Response(null, { status: 416, headers });
  }
  const body = range ? video.slice(range.first, range.last + 1) : video;
  if (range) headers.set('content-range', `bytes ${range.first}-${range.last}/${video.size}`);
  headers.set('content-length', String(body.size));
  return new Response(body, { status: range ? 206 : 200, headers });
}

/** Firebase and Azure sign people in under these. */
const HOST_PATHS = /^(__|\.auth)\//;

function isLeftToBrowser({ method, headers }: Request, path: string): boolean {
  return method !== 'GET' || headers.has('authorization') || HOST_PATHS.test(path);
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
