import type { Metadata } from 'sharp';
import type { Embedded } from '../../records/photoText';
import { findHdr } from '../photo/colour';
import { heifProperties } from './heifProperties';
import { readEmbedded } from './readEmbedded';
import { readTags } from './tags';

/** EXIF's orientation for each number of quarter turns to the left. */
const PLAIN = [1, 8, 3, 6];
/**
 * Programs disagree on the axis of a mirroring, so for a mirrored picture only whether it lies on
 * its side is compared.
 */
const MIRRORED = [
  [2, 4],
  [5, 7],
];

/**
 * Whether a HEIC's or an AVIF's EXIF gives another rotation than its container does. Decoders obey
 * the container.
 */
function turnsDisagree(file: Buffer, orientation: unknown): boolean {
  if (typeof orientation !== 'number' || orientation < 1 || orientation > 8) return false;
  const turns = (heifProperties(file, 'irot')[0]?.[0] ?? 0) % 4;
  const isMirrored = heifProperties(file, 'imir').length > 0;
  return isMirrored ? !MIRRORED[turns % 2]?.includes(orientation) : PLAIN[turns] !== orientation;
}

/**
 * What can be learned of an original without decoding it. Raise the cache's `INSPECTION` when this
 * changes.
 */
export interface Inspection {
  embedded: Embedded;
  isHdr: boolean;
  /** The file gives two different rotations, so the photo may be published on its side. */
  isTurnInDoubt: boolean;
}

export async function inspectPhoto(original: Buffer, header: Metadata): Promise<Inspection> {
  const tags = await readTags(original);
  return {
    embedded: readEmbedded(tags),
    isHdr: Boolean(findHdr(original, header)),
    isTurnInDoubt:
      header.format === 'heif' && turnsDisagree(original, tags.exif.Orientation?.value),
  };
}
