// The editor's own worker, with `edit/` as its scope, so that a visitor stores none of the editor.
// It answers for the site's own origin alone: nothing from GitHub's API passes through it.
import { isReleaseCache, RELEASE_CACHE } from './cacheNames';
import { HOME_PATH, type Route } from './protocol';
import {
  exactFile,
  hashAskedFor,
  LISTED_FILES,
  storedAt,
  storedFile,
  storeFiles,
  type ReleaseFile,
} from './releaseFiles';
import { respondByRoute } from './routes';
import { ROOT, worker } from './scope';
import { ignore, ownCacheNames, read } from './storage';
import { TOO_SLOW, within } from './timing';

const PHOTOS_URL = new URL('../photos/', ROOT).href;

const PHOTOS_ROUTE: Route = {
  paths: [],
  cache: 'photos',
  strategy: 'stale-while-revalidate',
  timeoutSeconds: 0,
  maxEntries: 600,
  maxAgeSeconds: Infinity,
};

/** If the install fails, the previous worker stays in charge and keeps its files. */
async function install(): Promise<void> {
  if (!(await storeFiles(LISTED_FILES))) throw new Error('There is no room for the editor');
  await worker.skipWaiting();
}

/** Deletes old releases except the previous one, which an open editor tab may still need. */
async function activate(): Promise<void> {
  const names = await ownCacheNames();
  const earlier = names.filter((name) => isReleaseCache(name) && name !== RELEASE_CACHE);
  for (const name of earlier.slice(0, -1)) await caches.delete(name);
  await worker.clients.claim();
}

async function removeEditor(): Promise<void> {
  await worker.registration.unregister();
  for (const name of await ownCacheNames()) await caches.delete(name);
}

/** Network first, because the editor's page carries the settings that the sheet is read with. */
async function respondWithPage(event: FetchEvent): Promise<Response> {
  const arriving = fetch(event.request, { cache: 'no-cache' });
  const page = await within(RELEASE.limits.pageSeconds, arriving.catch(ignore));
  if (!page || page === TOO_SLOW || page.status >= 500) {
    return (await storedAt(HOME_PATH)) ?? arriving;
  }
  // A 404 means that the owner has turned the editor off. On any other answer, store again the
  // files that the browser has evicted.
  event.waitUntil(page.status === 404 ? removeEditor() : storeFiles(LISTED_FILES).catch(ignore));
  return page;
}

async function respondWithFile(request: Request, file: ReleaseFile): Promise<Response> {
  const hash = hashAskedFor(request);
  if (hash) return exactFile({ ...file, hash });
  return (await storedFile(file)) ?? fetch(request);
}

/** Offline, the site's own worker may have stored the photo. */
function respondWithPhoto(event: FetchEvent): Promise<Response> {
  return respondByRoute(event, PHOTOS_ROUTE).catch(
    async () => (await read(event.request.url)) ?? Response.error(),
  );
}

function respond(event: FetchEvent): Promise<Response> | undefined {
  const { request } = event;
  if (request.method !== 'GET') return undefined;
  const { origin, pathname } = new URL(request.url);
  const address = origin + pathname;

  if (request.mode === 'navigate') {
    return [ROOT, `${ROOT}index.html`].includes(address) ? respondWithPage(event) : undefined;
  }
  const file = LISTED_FILES.find(({ path }) => new URL(path, ROOT).href === address);
  if (file) return respondWithFile(request, file);
  const isPhoto = request.destination === 'image' && address.startsWith(PHOTOS_URL);
  return isPhoto ? respondWithPhoto(event) : undefined;
}

worker.addEventListener('install', (event) => event.waitUntil(install()));

worker.addEventListener('activate', (event) => event.waitUntil(activate()));

worker.addEventListener('fetch', (event) => {
  const response = respond(event);
  if (response) event.respondWith(response);
});
