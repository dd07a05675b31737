import { storagePrefix } from './protocol';
import { BASE } from './scope';

/** For `.catch(ignore)`, which turns a failure into `undefined`. */
export function ignore(): undefined {
  return undefined;
}

/**
 * Looks in one cache, or else in all. Storage that fails counts as storage that is empty, so the
 * network answers.
 */
export function read(key: string, cacheName?: string): Promise<Response | undefined> {
  return caches.match(key, { cacheName, ignoreVary: true }).catch(ignore);
}

export async function jsonOf<T>(reading: Promise<Response | undefined>): Promise<T | undefined> {
  const response = await reading;
  return response?.json() as Promise<T> | undefined;
}

export async function write(key: string, cacheName: string, response: Response): Promise<void> {
  const cache = await caches.open(cacheName);
  const { size } = await response.clone().blob();
  await cache.put(key, response);

  // On a full disk Firefox can report success, and keep the entry without the end of its body.
  const copy = await read(key, cacheName);
  if (copy && (await copy.blob()).size < size) {
    await remove(key, cacheName);
    throw new DOMException(`${key} was cut short`, 'QuotaExceededError');
  }
}

export async function remove(key: string, cacheName: string): Promise<void> {
  const cache = await caches.open(cacheName);
  await cache.delete(key, { ignoreVary: true });
}

/** The addresses in a cache, in the order in which they were written. */
export async function listKeys(cacheName: string): Promise<string[]> {
  const cache = await caches.open(cacheName);
  const requests = await cache.keys();
  return requests.map(({ url }) => url);
}

export function forbidsStoring({ headers }: Response): boolean {
  return /private|no-store/i.test(headers.get('cache-control') ?? '');
}

/** A redirect may have led to a sign-in page, and an opaque answer may hide an error. */
export function mayStore(response: Response): boolean {
  return response.status === 200 && !response.redirected && !forbidsStoring(response);
}

/** The second name is Firefox's. */
export function isOutOfSpace({ name }: Error): boolean {
  return name === 'QuotaExceededError' || name === 'NS_ERROR_FILE_NO_DEVICE_SPACE';
}

/** This site's caches, oldest first. */
export async function ownCacheNames(): Promise<string[]> {
  const names = await caches.keys();
  return names.filter((name) => name.startsWith(storagePrefix(BASE)));
}
