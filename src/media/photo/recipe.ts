import { VARIANTS, variantSize } from '../../catalog/variants';
import type { Focus } from '../../records/focus';
import { sha256 } from '../cache/cacheFiles';

/** All that decides how a photo comes out. Raise `revision` with any other change to that. */
export const RECIPE = {
  revision: 1,
  // Higher efforts take many times as long for a few per cent.
  photo: { quality: 50, effort: 0, chromaSubsampling: '4:2:0' },
  // Flat colour and hard edges show faults that fur hides, and here more effort halves the size.
  drawing: { quality: 65, effort: 2, chromaSubsampling: '4:4:4' },
  jpeg: { quality: 78 },
  /** Behind transparency. Not white, so that a white dog keeps its outline. */
  ground: '#f6ede2',
};

const sizes = VARIANTS.map((variant) => variantSize({ width: 9000, height: 9000 }, variant));
const recipeText = JSON.stringify([RECIPE, VARIANTS, sizes]);

/** Names a photo's files. sharp's version plays no part, so an upgrade renames nothing. */
export function photoHash(originalDigest: string, focus: Focus = {}): string {
  return sha256(JSON.stringify([recipeText, originalDigest, focus.x, focus.y])).slice(0, 16);
}

/** Raise it, and the cache's `INSPECTION`, with any change to `toneMap`. */
const TONE_MAPPING = 1;

/** An HDR photo was once published dull under its plain hash, which visitors keep for good. */
export function publishedHash(hash: string, isHdr: boolean): string {
  return isHdr ? sha256(`${hash} tone-mapped ${TONE_MAPPING}`).slice(0, 16) : hash;
}
