import { VARIANTS, variantSize } from '../../catalog/variants';
import type { Focus } from '../../records/focus';
import { sha256 } from '../cache/cacheFiles';

/**
 * Every setting that affects a photo's encoded bytes. Raise `revision` when a change in the code
 * affects them.
 */
export const RECIPE = {
  revision: 1,
  // Higher efforts take many times as long for a few per cent.
  photo: { quality: 50, effort: 0, chromaSubsampling: '4:2:0' },
  // Flat colour and hard edges show faults that fur hides, and here more effort halves the size.
  drawing: { quality: 65, effort: 2, chromaSubsampling: '4:4:4' },
  jpeg: { quality: 78 },
  /**
   * The colour behind transparent pixels. It is not white, so that a white dog keeps its outline.
   */
  ground: '#f6ede2',
};

const sizes = VARIANTS.map((variant) => variantSize({ width: 9000, height: 9000 }, variant));
const recipeText = JSON.stringify([RECIPE, VARIANTS, sizes]);

/**
 * The hash that names a photo's files. It leaves out sharp's version, so an upgrade renames
 * nothing.
 */
export function photoHash(originalDigest: string, focus: Focus = {}): string {
  return sha256(JSON.stringify([recipeText, originalDigest, focus.x, focus.y])).slice(0, 16);
}

/** Raise it, and the cache's `INSPECTION`, with any change to `toneMap`. */
const TONE_MAPPING = 1;

/**
 * The hash in a photo's published address. HDR photos get a different one, because visitors may
 * have cached a copy without tone mapping under the plain hash, for good.
 */
export function publishedHash(hash: string, isHdr: boolean): string {
  return isHdr ? sha256(`${hash} tone-mapped ${TONE_MAPPING}`).slice(0, 16) : hash;
}
