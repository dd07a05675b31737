import type { NewPhoto } from '../../records/edit/changes';
import { isHeic, NEW_PHOTO_SIDE, toNewPhoto, type PhotoFault } from '../../records/edit/newPhoto';
import { MAX_PHOTO_MEGABYTES, MEGABYTE } from '../../records/limits';
import * as words from '../../words/words';
import { shrinkPicture } from './shrinkPicture';

type Prepared = { photo: NewPhoto; bytes: Uint8Array<ArrayBuffer> } | PhotoFault;

const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
  new Uint8Array(await blob.arrayBuffer());

/**
 * Prepares a chosen file for upload: as a smaller JPEG, or as a HEIC if this browser cannot decode
 * that.
 */
export async function preparePhoto(file: File): Promise<Prepared> {
  if (file.size > MAX_PHOTO_MEGABYTES * MEGABYTE) return { fault: 'too-large' };
  const shrunk = await shrinkPicture(file, NEW_PHOTO_SIDE);
  if (shrunk === 'cut-off') return { fault: shrunk };
  const bytes = await bytesOf(shrunk ?? file);
  if (!shrunk && !isHeic(bytes)) return { fault: 'not-a-picture' };
  const photo = await toNewPhoto(bytes);
  return 'fault' in photo ? photo : { photo, bytes };
}

const FAULTS: Record<PhotoFault['fault'], (values: { file: string }) => string> = {
  'not-a-picture': words.editNotAPicture,
  'cut-off': words.editPhotoCutOff,
  'too-large': words.editPhotoTooLarge,
};

export function describePhotoFault({ fault }: PhotoFault, { name }: File): string {
  return FAULTS[fault]({ file: name });
}
