// Predicts, as far as a browser can, whether the build can read a photo or a clip. A strict build
// fails on a file that it cannot read.

import { isWholeHeif, lettersAt, readBoxes, viewOf } from '../../records/boxes';
import { isHeic } from '../../records/edit/newPhoto';
import { gitSha } from '../../records/edit/snapshot';
import { fileKind, HEAD_BYTES } from '../../records/folder/fileKind';
import { MAX_CLIP_SECONDS, MAX_MEGAPIXELS } from '../../records/limits';
import { shrinkPicture } from './shrinkPicture';

const SAMPLE_SIDE = 1200;
/** Some phones end a JPEG a few bytes early. The build pads such a file by this many bytes. */
const JPEG_PADDING = 160;
const JPEG_END = new Uint8Array([0xff, 0xd9]);
/**
 * Filler image data. It has all eight restart markers, since a decoder may resume only after the
 * one that it expects.
 */
const JPEG_FILLER = Array.from({ length: 8 }, (_, marker) =>
  Uint8Array.of(...new Uint8Array(4096).fill(0x55), 0xff, 0xd0 + marker),
);
const MATROSKA = '\x1A\x45\xDF\xA3';

const BIG_TIFF = 43;
const TIFF_ENTRY_BYTES = 12;
const TIFF_SHORT = 3;
/** Pairs of TIFF tags: StripOffsets and StripByteCounts, then TileOffsets and TileByteCounts. */
const OFFSET_AND_SIZE_TAGS = [
  [273, 279],
  [324, 325],
] as const;

/**
 * The pixel count, or undefined for a damaged file. `createImageBitmap` rejects such a file,
 * whereas an `<img>` would show part of it.
 */
async function pixelsOfWhole(picture: Blob): Promise<number | undefined> {
  const bitmap = await createImageBitmap(picture).catch(() => undefined);
  const pixels = bitmap && bitmap.width * bitmap.height;
  bitmap?.close();
  return pixels;
}

/**
 * Whether the build's padding is enough to complete a truncated JPEG. If so, the picture is the
 * same with and without filler data after the padding.
 */
async function isNearlyWholeJpeg(file: Blob): Promise<boolean> {
  const drawnWith = async (more: BlobPart[]): Promise<string | undefined> => {
    const ended = new Blob([file, new Uint8Array(JPEG_PADDING), ...more, JPEG_END]);
    const sample = await shrinkPicture(ended, SAMPLE_SIDE);
    return sample instanceof Blob ? gitSha(new Uint8Array(await sample.arrayBuffer())) : undefined;
  };
  const plain = await drawnWith([]);
  return !!plain && plain === (await drawnWith(JPEG_FILLER));
}

export async function isReadablePhoto(name: string, file: Blob): Promise<boolean> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  if (fileKind(name, head) !== 'photo') return false;
  if (head.startsWith('ftyp', 4) && !isWholeHeif(bytes)) return false;
  // Most browsers open neither a HEIC nor a TIFF.
  if (isHeic(bytes)) return true;
  if (/^(II|MM)/.test(head)) return isWholeTiff(bytes);

  const isDrawing = /^(\xEF\xBB\xBF)?\s*</.test(head);
  const picture = new Blob([file], { type: isDrawing ? 'image/svg+xml' : '' });
  const pixels = isDrawing ? 0 : await pixelsOfWhole(picture);
  if (pixels === undefined) return head.startsWith('\xFF\xD8') && isNearlyWholeJpeg(file);
  if (pixels > MAX_MEGAPIXELS * 1e6) return false;
  return (await shrinkPicture(picture, SAMPLE_SIDE)) instanceof Blob;
}

/** The duration of an MP4 or MOV. Undefined if the file is truncated or of another format. */
function secondsOf(bytes: Uint8Array): number | undefined {
  const movie = readBoxes(bytes).get('moov');
  const header = movie && readBoxes(movie).get('mvhd');
  if (!header || header.length < 32) return undefined;
  const view = viewOf(header);
  const hasLongTimes = header[0] === 1;
  return hasLongTimes
    ? Number(view.getBigUint64(24)) / view.getUint32(20)
    : view.getUint32(16) / view.getUint32(12);
}

export async function isReadableClip(file: Blob): Promise<boolean> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (lettersAt(bytes, 0) === MATROSKA) return true;
  const seconds = secondsOf(bytes);
  return seconds !== undefined && Math.floor(seconds) <= MAX_CLIP_SECONDS;
}

/** Whether a TIFF is long enough to hold the last strip or tile of its first image. */
function isWholeTiff(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  const isLittleEndian = bytes[0] === 0x49;
  const numberAt = (at: number, size: 2 | 4): number =>
    size === 2 ? view.getUint16(at, isLittleEndian) : view.getUint32(at, isLittleEndian);

  function lastValue(tag: number): number {
    const directory = numberAt(4, 4);
    for (let index = 0; index < numberAt(directory, 2); index++) {
      const entry = directory + 2 + index * TIFF_ENTRY_BYTES;
      if (numberAt(entry, 2) !== tag) continue;
      const size = numberAt(entry + 2, 2) === TIFF_SHORT ? 2 : 4;
      const length = numberAt(entry + 4, 4) * size;
      // Values of up to four bytes are stored in the entry itself, and longer ones at an offset.
      return numberAt((length > 4 ? numberAt(entry + 8, 4) : entry + 8) + length - size, size);
    }
    return 0;
  }

  try {
    if (numberAt(2, 2) === BIG_TIFF) return true;
    return OFFSET_AND_SIZE_TAGS.every(
      ([starts, sizes]) => lastValue(starts) + lastValue(sizes) <= bytes.length,
    );
  } catch {
    // An offset points past the end of the file.
    return false;
  }
}
