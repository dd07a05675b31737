import type { Metadata } from 'sharp';
import type { Embedded } from '../../records/photoText';
import { findHdr } from '../photo/colour';
import { heifProperties } from './heifProperties';
import { readEmbedded } from './readEmbedded';
import { readTags } from './tags';

/** EXIF's orientation for each number of quarter turns to the left. */
const PLAIN = [1, 8, 3, 6];
/** Writers differ on a mirror's axis, so of a mirrored picture only its being on its side counts. */
const MIRRORED = [
  [2, 4],
  [5, 7],
];

/** Whether a HEIC's or an AVIF's EXIF turns it otherwise than its container, which decoders obey. */
export function turnsDisagree(file: Buffer, orientation: unknown): boolean {
  if (typeof orientation !== 'number' || orientation < 1 || orientation > 8) return false;
  const turns = (heifProperties(file, 'irot')[0]?.[0] ?? 0) % 4;
  const isMirrored = heifProperties(file, 'imir').length > 0;
  return isMirrored ? !MIRRORED[turns % 2]?.includes(orientation) : PLAIN[turns] !== orientation;
}

/** What an original tells without being decoded. A change to it raises the cache's `INSPECTION`. */
export interface Inspection {
  embedded: Embedded;
  isHdr: boolean;
  /** It may be published on its side. */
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
