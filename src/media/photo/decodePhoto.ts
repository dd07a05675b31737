// Decodes an original of any format into a `Master`, or says why it cannot be read.

import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import sharp from 'sharp';
import type { Metadata, Sharp } from 'sharp';
import { VARIANTS, variantSize, type Size } from '../../catalog/variants';
import { hasCutOffBox } from '../../records/boxes';
import { messageOf } from '../../report';
import { assignProfile, findHdr, isSrgb, namedProfile, toneMap } from './colour';
import type { HeicJob, HeicPixels } from './heicThread';
import { RECIPE } from './recipe';

const JPEG_SCAN = 0xffda;
const JPEG_END = Buffer.from([0xff, 0xd9]);

/**
 * Whether a JPEG has its end marker. It need not come last: a motion photo has its video after it.
 */
function hasJpegEnd(file: Buffer): boolean {
  // Skips the segments before the pixels, because a thumbnail in one has an end marker of its own.
  let offset = 2;
  while (
    offset + 4 <= file.length &&
    file[offset] === 0xff &&
    file.readUInt16BE(offset) !== JPEG_SCAN
  )
    offset += file[offset + 1] === 0xff ? 1 : 2 + file.readUInt16BE(offset + 2);
  return file.includes(JPEG_END, offset);
}

/** Whether a file lacks the ending that its format calls for. */
export function isCutOff(file: Buffer): boolean {
  const head = file.toString('latin1', 0, 12);
  const tail = file.subarray(-64).toString('latin1');
  if (head.startsWith('\xFF\xD8')) return !hasJpegEnd(file);
  if (head.startsWith('\x89PNG')) return !tail.includes('IEND');
  if (head.startsWith('GIF')) return !tail.endsWith('\0;');
  if (head.startsWith('RIFF')) return file.readUInt32LE(4) + 8 > file.length;
  if (head.startsWith('ftyp', 4)) return hasCutOffBox(file);
  if (/^(II|MM)/.test(head)) {
    const directory =
      file.length < 8 ? Infinity : file[head.startsWith('II') ? 'readUInt32LE' : 'readUInt32BE'](4);
    return directory >= file.length;
  }
  return !/svg\s*>/.test(tail);
}

/**
 * The path is in lib/, because a worker thread needs compiled code even when a test runs this file
 * from source.
 */
const THREAD = path.join(__dirname, '../../../lib/media/photo/heicThread.js');

/**
 * Decodes a HEIC in a worker thread, because sharp can read only its header. The pixels come back
 * upright.
 */
async function decodeHeic(workerData: HeicJob): Promise<Sharp> {
  // The decoder prints its errors. Giving it its own streams keeps them out of the build's output.
  const worker = new Worker(THREAD, { workerData, stdout: true, stderr: true });
  try {
    const [{ width, height, data }] = (await once(worker, 'message')) as [HeicPixels];
    return sharp(Buffer.from(data.buffer), {
      raw: { width, height, channels: 4 },
      limitInputPixels: false,
    });
  } finally {
    await worker.terminate();
  }
}

/** A photo as upright sRGB pixels, just large enough for every variant. */
export interface Master {
  data: Buffer;
  raw: Size & { channels: 3 };
  /** The size of the original, turned upright. */
  size: Size;
  isDrawing: boolean;
}

/** The longer side of an SVG that gives a viewBox and no size of its own. */
const DRAWING_SIDE = 1600;

const CUT_OFF = 'it is cut off before its end. Copy the photo again.';
/** Enough zero bytes to finish one JPEG block of 16 by 16 pixels. */
const MAX_JPEG_PADDING = 160;

function uprightSize(original: Buffer, { format, autoOrient: size }: Metadata): Size {
  if (format !== 'svg') return size;
  const root = /<(\w+:)?svg\s[^>]*/.exec(original.toString())?.[0] ?? '';
  if (/\s(width|height)\s*=\s*["'][^"'%]+["']/.test(root)) return size;
  const scale = DRAWING_SIDE / Math.max(size.width, size.height);
  return { width: Math.ceil(size.width * scale), height: Math.ceil(size.height * scale) };
}

/**
 * The size to decode to. A panorama's square tile needs more pixels than its largest uncropped
 * variant.
 */
function masterSize(size: Size): Size {
  const scales = VARIANTS.map((variant) => variantSize(size, variant)).map(({ width, height }) =>
    size.width > size.height && width === height ? height / size.height : width / size.width,
  );
  const scaled = (side: number): number => Math.max(1, Math.round(side * Math.max(...scales)));
  return { width: scaled(size.width), height: scaled(size.height) };
}

/**
 * Some phones end a JPEG a few bytes early. The padding covers that, but is too short to hide a
 * real loss.
 */
function padded(jpeg: Buffer): Buffer {
  const padding = Math.min(MAX_JPEG_PADDING, Math.ceil(jpeg.length / 200));
  return isCutOff(jpeg) ? Buffer.concat([jpeg, Buffer.alloc(padding)]) : jpeg;
}

function open(original: Buffer, { format }: Metadata, ignoreIcc: boolean): Sharp {
  // An SVG that is opened from a buffer has no base address, so it cannot load other files.
  const input = format === 'jpeg' ? padded(original) : original;
  return sharp(input, { autoOrient: true, failOn: 'error', ignoreIcc });
}

async function openInSrgb(original: Buffer, header: Metadata, size: Size): Promise<Sharp> {
  const isHeic = header.compression === 'hevc';
  const hdr = findHdr(original, header);
  const image = isHeic
    ? await decodeHeic({ original, index: header.pagePrimary ?? 0 })
    : open(original, header, Boolean(hdr) || isSrgb(header.icc));
  image.resize({ ...size, fit: 'fill' });
  if (hdr) return toneMap(image, hdr);

  const isNamed = header.format === 'heif' && !header.icc;
  const profile = isNamed ? await namedProfile(original) : isHeic ? header.icc : undefined;
  return profile && !isSrgb(profile) ? assignProfile(image, profile) : image;
}

/** Says, in the owner's terms, why the file cannot be read. */
function explain(original: Buffer, error: unknown): never {
  if (isCutOff(original)) throw new Error(CUT_OFF);
  const cause = messageOf(error).trim().split('\n')[0];
  throw new Error(`it is damaged or cut off (${cause}). Copy or export the photo again.`);
}

export function readHeader(original: Buffer): Promise<Metadata> {
  return sharp(original, { limitInputPixels: false, failOn: 'error' })
    .metadata()
    .catch((error: unknown) => explain(original, error));
}

/** `sizeFor` gives the size to decode to, from the original's. */
export async function decodePhoto(
  original: Buffer,
  header: Metadata,
  sizeFor = masterSize,
): Promise<Master> {
  // The HEIC and AVIF decoders would silently fill the missing part with black.
  if (header.format === 'heif' && isCutOff(original)) throw new Error(CUT_OFF);

  const size = uprightSize(original, header);
  const { width, height } = sizeFor(size);
  try {
    const image = await openInSrgb(original, header, { width, height });
    image.flatten({ background: RECIPE.ground }).toColourspace('srgb');
    const data = await image.raw().toBuffer();
    return { data, raw: { width, height, channels: 3 }, size, isDrawing: header.format === 'svg' };
  } catch (error) {
    return explain(original, error);
  }
}
