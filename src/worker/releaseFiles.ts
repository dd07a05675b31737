import { isReleaseCache, RELEASE_CACHE, VIEWED_CACHE } from './cacheNames';
import { downloadChecked } from './network';
import { HASH_LENGTH, isPagePath, OFFLINE_PATH, stampOf } from './protocol';
import { BASE, ROOT } from './scope';
import { ignore, listKeys, ownCacheNames, read, remove, write } from './storage';
import { aFewAtATime } from './timing';

// A file is stored under its address and hash, and used only if its content matches that hash.
// So a page can be given no file but the one it names, whichever release it is from.

export interface ReleaseFile {
  path: string;
  hash: string;
}

/** All but the catalog's chunks, which its index lists so that the worker does not grow. */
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

/** A page names the hash that it needs. */
export function hashAskedFor({ url }: Request): string | undefined {
  const hash = new URL(url).searchParams.get('v');
  return hash?.length === HASH_LENGTH ? hash : undefined;
}

async function isIntact(response: Response, { path, hash }: ReleaseFile): Promise<boolean> {
  const copy = response.clone();
  // Hosts add analytics to pages. A login page, yesterday's page and half a page lack the stamp.
  if (isPagePath(path)) return (await copy.text()).includes(stampOf(hash));

  const digest = await crypto.subtle.digest('SHA-256', await copy.arrayBuffer());
  const digits = Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0'));
  return digits.join('').startsWith(hash);
}

/** From any release that is still stored. A damaged copy is dropped, so that it gets mended. */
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

/** Exactly this file, from storage or else from the network, or it throws. */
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
 * Nothing is written until every file has arrived, and it throws if one does not. They are written
 * in the order given. Gives false if storage would not take them.
 */
export async function storeFiles(files: ReleaseFile[]): Promise<boolean> {
  const missing = await missingFiles(files);
  const arrived = new Map<ReleaseFile, Response>();
  await aFewAtATime(missing, async (file) => {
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

  // Nobody asked for the viewed photos to be kept, so they make room.
  await caches.delete(VIEWED_CACHE).catch(ignore);
  if (await tryToWrite()) return true;

  // Half a release is of no use. One that was there before may be in use by an open page.
  if (missing.length === files.length) await caches.delete(RELEASE_CACHE).catch(ignore);
  return false;
}

// While a full disk keeps this release out, the last one that was stored answers offline.

/** This worker does not have that release's hashes, so it goes by the address alone. */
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
