// Photo files: their paths and expected sizes, and the cache of viewed photos.

import type { Catalog } from '../../catalog/types';
import { variantBytes, variantPath, VARIANTS, type Variant } from '../../catalog/variants';
import { SAVED_CACHE, VIEWED_CACHE } from '../cacheNames';
import { downloadChecked, type Checked } from '../network';
import { storedCatalog } from '../release';
import { ROOT, sitePath } from '../scope';
import { ignore, listKeys, mayStore, read, remove, write } from '../storage';
import { coalesce, memoize } from '../timing';

/** One published size of one photo. */
export interface PhotoFile {
  hash: string;
  variant: Variant;
}

const PHOTO_PATH = /^photos\/(\w+)-(.+)$/;

/** The inverse of `variantPath`. */
export function parsePhotoPath(path: string): PhotoFile | undefined {
  const [, hash, suffix] = PHOTO_PATH.exec(path) ?? [];
  const variant = VARIANTS.find((known) => known === suffix);
  return hash && variant ? { hash, variant } : undefined;
}

export function photoUrl(file: PhotoFile): string {
  return ROOT + variantPath(file, file.variant);
}

function measure({ dogs }: Catalog): Map<string, number> {
  const sizes = new Map<string, number>();
  const posters = VIDEO ? dogs.flatMap((dog) => dog.videos ?? []).map(({ poster }) => poster) : [];
  const ofPages = [...RELEASE.pagePhotos, ...(RELEASE.otherPhotos ?? [])];
  for (const photo of [...dogs.flatMap((dog) => dog.photos), ...posters, ...ofPages]) {
    for (const variant of VARIANTS)
      sizes.set(ROOT + variantPath(photo, variant), variantBytes(photo, variant));
  }
  return sizes;
}

/** The bytes of every photo file of this release, by its address. */
export const photoSizes = memoize(async () => {
  const catalog = await storedCatalog();
  return catalog && measure(catalog);
});

export async function storedPhoto(url: string): Promise<Response | undefined> {
  return (await read(url, VIEWED_CACHE)) ?? read(url, SAVED_CACHE);
}

/**
 * Accepts anything but HTML: some hosts send AVIF with a wrong type, and sign-in pages are HTML.
 */
export function isPicture({ ok, headers }: Response): boolean {
  return ok && !headers.get('content-type')?.includes('html');
}

/** A truncated photo can still have status 200, so compare its size with the catalog's. */
export async function hasSize(photo: Response, bytes: number | undefined): Promise<boolean> {
  const { size } = await photo.clone().blob();
  return size === bytes;
}

/** Deletes viewed photos of removed dogs, and the least recently used ones over the byte limit. */
export const trimViewed = coalesce(async () => {
  const sizes = await photoSizes();
  if (!sizes) return;
  let total = 0;
  const newestFirst = (await listKeys(VIEWED_CACHE)).reverse();
  for (const url of newestFirst) {
    const bytes = sizes.get(url);
    total += bytes ?? 0;
    if (!bytes || total > RELEASE.limits.viewedBytes) await remove(url, VIEWED_CACHE);
  }
});

/** Rewriting a photo moves it to the end of the cache, which keeps the cache in LRU order. */
export async function keepViewed(url: string, photo: Response): Promise<void> {
  if (mayStore(photo)) await write(url, VIEWED_CACHE, photo.clone()).catch(ignore);
}

/** Downloads a photo, and stores it as viewed if it is complete. Throws if there is no answer. */
export async function downloadToView(url: string): Promise<Checked> {
  const findingSize = photoSizes().then((sizes) => sizes?.get(url));
  // A photo from another release has no known size to check, so it is shown but not stored.
  const isComplete = async (answer: Response): Promise<boolean> => {
    const bytes = await findingSize;
    return bytes ? hasSize(answer, bytes) : isPicture(answer);
  };
  const checked = await downloadChecked(url, isComplete, { redirect: 'manual' });
  if (checked.isRight && (await findingSize)) await keepViewed(url, checked.response);
  return checked;
}

async function keepIfPhoto(address: string): Promise<void> {
  const file = parsePhotoPath(sitePath(address) ?? '');
  if (!file) return;
  const url = photoUrl(file);
  if (!(await storedPhoto(url))) await downloadToView(url).catch(ignore);
}

/**
 * Stores the photos that a page showed before the worker was in control. They are still in the HTTP
 * cache, so this downloads nothing.
 */
export async function keepShown(addresses: string[]): Promise<void> {
  await Promise.all(addresses.map(keepIfPhoto));
}
