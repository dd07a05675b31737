// Stores and finds a release's files, for the site's worker and the editor's. A file is stored
// under its path and hash, and served only if its content matches, so a page always gets the
// version that it names.

import { isReleaseCache, RELEASE_CACHE, VIEWED_CACHE } from './cacheNames';
import { downloadChecked } from './network';
import { HASH_LENGTH, isPagePath, OFFLINE_PATH, stampOf } from './protocol';
import { BASE, ROOT } from './scope';
import { ignore, listKeys, ownCacheNames, read, remove, write } from './storage';
import { forEachConcurrently } from './timing';

export interface ReleaseFile {
  path: string;
  hash: string;
}

/**
 * The release's files, except the catalog's chunks. The catalog's index lists those, so that the
 * worker's script does not grow with the site.
 */
export const LISTED_FILES: ReleaseFile[] = Object.entries(RELEASE.files).map(([path, hash]) => ({
  path,
  hash,
}));

/** This release's file at `path`, if it has one. */
export function findFile(path: string): ReleaseFile | undefined {
  return LISTED_FILES.find((file) => file.path === path);
}

export function keyOf({ path, hash }: ReleaseFile): string {
  return new URL(`${path}?v=${hash}`, ROOT).href;
}

/** The hash in a request's `?v=`, by which a page asks for its own release's version of a file. */
export function hashAskedFor({ url }: Request): string | undefined {
  const hash = new URL(url).searchParams.get('v');
  return hash?.length === HASH_LENGTH ? hash : undefined;
}

async function isIntact(response: Response, { path, hash }: ReleaseFile): Promise<boolean> {
  const copy = response.clone();
  // Hosts add analytics to HTML, so a page is checked by its stamp. A login page, an outdated page
  // and a truncated page all lack it.
  if (isPagePath(path)) return (await copy.text()).includes(stampOf(hash));

  const digest = await crypto.subtle.digest('SHA-256', await copy.arrayBuffer());
  const digits = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0'));
  return digits.join('').startsWith(hash);
}

/** Finds the file in any stored release. A damaged copy is deleted, to be downloaded again. */
export async function storedFile(file: ReleaseFile): Promise<Response | undefined> {
  const response = await read(keyOf(file));
  if (!response) return undefined;
  if (await isIntact(response, file).catch(ignore)) return response;
  await remove(keyOf(file), RELEASE_CACHE).catch(ignore);
  return undefined;
}

/** The stored copy of this release's file at `path`. */
export async function storedAt(path: string): Promise<Response | undefined> {
  const file = findFile(path);
  return file && storedFile(file);
}

/**
 * Returns the file with exactly this hash, from storage or the network. Throws if neither has it.
 */
export async function exactFile(file: ReleaseFile): Promise<Response> {
  const stored = await storedFile(file);
  if (stored) return stored;
  const { response, isRight } = await downloadChecked(keyOf(file), (answer) =>
    isIntact(answer, file),
  );
  if (!isRight) throw new Error(`${keyOf(file)} did not arrive intact`);
  // A browser refuses to open a page from a response that remembers a redirect.
  return new Response(response.body, response);
}

export async function missingFiles(files: ReleaseFile[]): Promise<ReleaseFile[]> {
  const stored = new Set(await listKeys(RELEASE_CACHE).catch(ignore));
  return files.filter((file) => !stored.has(keyOf(file)));
}

/**
 * Downloads all missing files, then writes them in the order given. Throws, having written nothing,
 * if a download fails. Returns false if storage has no room.
 */
export async function storeFiles(files: ReleaseFile[]): Promise<boolean> {
  const missing = await missingFiles(files);
  const arrived = new Map<ReleaseFile, Response>();
  await forEachConcurrently(missing, async (file) => {
    arrived.set(file, await exactFile(file));
  });

  const tryToWrite = async (): Promise<boolean> => {
    try {
      for (const file of missing)
        await write(keyOf(file), RELEASE_CACHE, arrived.get(file)!.clone());
      return true;
    } catch {
      return false;
    }
  };
  if (await tryToWrite()) return true;

  // Viewed photos are only a cache, so delete them to make room.
  await caches.delete(VIEWED_CACHE).catch(ignore);
  if (await tryToWrite()) return true;

  // A partly stored release is useless, so delete it, unless some of it was stored before: an open
  // page may be using those files.
  if (missing.length === files.length) await caches.delete(RELEASE_CACHE).catch(ignore);
  return false;
}

/**
 * Finds a file in the newest older release that was completely stored. That release answers offline
 * while a full disk keeps this one out. Its hashes are unknown here, so only the path is matched.
 */
export async function earlierFile(path: string): Promise<Response | undefined> {
  const names = (await ownCacheNames().catch(ignore)) ?? [];
  const others = names.filter((name) => isReleaseCache(name) && name !== RELEASE_CACHE);
  for (const cacheName of others.reverse()) {
    const options = { cacheName, ignoreSearch: true, ignoreVary: true };
    const isFinished = await caches.match(BASE + OFFLINE_PATH, options);
    if (isFinished) return caches.match(BASE + path, options);
  }
  return undefined;
}
