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

/** The opposite of `variantPath`. */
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
  for (const photo of [...dogs.flatMap((dog) => dog.photos), ...posters, ...RELEASE.pagePhotos]) {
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

/** Some plain hosts do not know AVIF's type, but a sign-in page is always HTML. */
export function isPicture({ ok, headers }: Response): boolean {
  return ok && !headers.get('content-type')?.includes('html');
}

/** A photo that was cut short can still come with status 200. Its size gives it away. */
export async function hasSize(photo: Response, bytes: number | undefined): Promise<boolean> {
  const { size } = await photo.clone().blob();
  return size === bytes;
}

/** Drops the photos of removed dogs, and the least recently used beyond the limit. */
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

/** Writing a photo again moves it to the end of the cache, which makes the order one of use. */
export async function keepViewed(url: string, photo: Response): Promise<void> {
  if (mayStore(photo)) await write(url, VIEWED_CACHE, photo.clone()).catch(ignore);
}

/** Keeps the photo if it is whole. Throws if the host does not answer. */
export async function downloadToView(url: string): Promise<Checked> {
  const findingSize = photoSizes().then((sizes) => sizes?.get(url));
  // The size of another release's photo is not known. That one is shown, and not kept.
  const isWhole = async (answer: Response): Promise<boolean> => {
    const bytes = await findingSize;
    return bytes ? hasSize(answer, bytes) : isPicture(answer);
  };
  const checked = await downloadChecked(url, isWhole, { redirect: 'manual' });
  if (checked.isRight && (await findingSize)) await keepViewed(url, checked.response);
  return checked;
}

async function keepIfPhoto(address: string): Promise<void> {
  const file = parsePhotoPath(sitePath(address) ?? '');
  if (!file) return;
  const url = photoUrl(file);
  if (!(await storedPhoto(url))) await downloadToView(url).catch(ignore);
}

/** The browser's own cache still holds what the page showed, so this costs no download. */
export async function keepShown(addresses: string[]): Promise<void> {
  await Promise.all(addresses.map(keepIfPhoto));
}
