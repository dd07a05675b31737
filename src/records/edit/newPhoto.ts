import { isWholeHeif, lettersAt, viewOf } from '../boxes';
import { MEGABYTE } from '../limits';
import type { NewPhoto } from './changes';
import { gitSha } from './snapshot';

export interface PhotoFault {
  fault: 'not-a-picture' | 'cut-off' | 'too-large';
}

/** GitHub takes about 40 MB in one request, and base64 adds a third. */
export const MAX_NEW_PHOTO_BYTES = 25 * MEGABYTE;

/** A new photo is shrunk to this many pixels each way, and stored as a JPEG of this quality. */
export const NEW_PHOTO_SIDE = 2400;
export const NEW_PHOTO_QUALITY = 0.86;

const HEIC_BRAND = /^(hei[cxms]|hev[cx])$/;
const ANY_IMAGE_BRAND = /^m[is]f1$/;
const JPEG_SCAN = 0xda;

export function isHeic(bytes: Uint8Array): boolean {
  if (bytes.length < 16 || lettersAt(bytes, 4) !== 'ftyp') return false;
  const main = lettersAt(bytes, 8);
  const end = Math.min(viewOf(bytes).getUint32(0), 256);
  const others = Array.from({ length: Math.max(0, (end - 16) / 4) }, (_, index) =>
    lettersAt(bytes, 16 + index * 4),
  );
  return (
    HEIC_BRAND.test(main) ||
    (ANY_IMAGE_BRAND.test(main) && others.some((brand) => HEIC_BRAND.test(brand)))
  );
}

/**
 * A JPEG that the browser encoded has nothing after its pixels, so it must end with the end marker.
 */
function isWholeJpeg(bytes: Uint8Array): boolean {
  let offset = 2;
  while (offset + 4 <= bytes.length && bytes[offset] === 0xff && bytes[offset + 1] !== JPEG_SCAN)
    offset += 2 + viewOf(bytes).getUint16(offset + 2);
  return bytes[offset + 1] === JPEG_SCAN && viewOf(bytes).getUint16(bytes.length - 2) === 0xffd9;
}

/** Checks a JPEG that the editor has shrunk, or an untouched HEIC, without decoding it. */
export async function toNewPhoto(bytes: Uint8Array): Promise<NewPhoto | PhotoFault> {
  const isJpeg = lettersAt(bytes, 0).startsWith('\xFF\xD8\xFF');
  if (!isJpeg && !isHeic(bytes)) return { fault: 'not-a-picture' };
  if (bytes.length > MAX_NEW_PHOTO_BYTES) return { fault: 'too-large' };
  if (!(isJpeg ? isWholeJpeg(bytes) : isWholeHeif(bytes))) return { fault: 'cut-off' };
  return { sha: await gitSha(bytes), size: bytes.length, extension: isJpeg ? 'jpg' : 'heic' };
}
