// Keeps encoding within the machine's memory: estimates what a photo needs, and queues work by that
// cost.

import type { Metadata } from 'sharp';
import { MAX_MEGAPIXELS, MEGABYTE } from '../../records/limits';
import { heifProperties } from '../metadata/heifProperties';

/**
 * The most that one photo may use, on a machine with 4 GB. The rest is for Node and for waiting
 * photos.
 */
const MAX_BYTES = 2900 * MEGABYTE;
/** What the HEIC decoder's thread and WebAssembly use before any picture is loaded. */
const HEIC_THREAD_BYTES = 50 * MEGABYTE;

/**
 * Whether a HEIC is as phones write it by default: 8 bits, colour at half resolution, and no
 * transparency.
 */
function isPlainHeic(original: Buffer, { depth, hasAlpha }: Metadata): boolean {
  const [configuration] = heifProperties(original, 'hvcC');
  const chromaFormat = (configuration?.[16] ?? 0xff) & 0b11;
  return depth === 'uchar' && !hasAlpha && chromaFormat <= 1;
}

/** Each figure is the most that was measured for that kind of file, rounded up. */
function bytesPerPixel(original: Buffer, header: Metadata): number {
  const { format, compression, channels, depth, isProgressive } = header;
  const sampleBytes = /char/.test(depth) ? 1 : /short/.test(depth) ? 2 : 4;
  if (compression === 'hevc') return isPlainHeic(original, header) ? 14 : 26;
  if (format === 'heif') return channels * (sampleBytes === 1 ? 5 : 9);
  // A progressive picture is held in memory whole, a JPEG at two bytes a sample. So is a TIFF that
  // is stored as one strip.
  const isHeldWhole = isProgressive || format === 'tiff';
  return Math.max(6, isHeldWhole ? channels * (format === 'jpeg' ? 2 : sampleBytes) + 2 : 0);
}

/** The memory that decoding will take. Throws, in the owner's terms, for a photo that is too large. */
export function decodingCost(original: Buffer, header: Metadata): number {
  const { width, height, compression } = header;
  // The HEIC decoder's thread and its WebAssembly each take a copy of the file.
  const fixed = compression === 'hevc' ? HEIC_THREAD_BYTES + 2 * original.length : 0;
  const perPixel = bytesPerPixel(original, header);
  const limit = Math.min(MAX_MEGAPIXELS, Math.floor((MAX_BYTES - fixed) / perPixel / 1e6));
  if (width * height > limit * 1e6) {
    const kind = limit < MAX_MEGAPIXELS ? ' for a file of its kind, which takes much memory' : '';
    throw new Error(
      `at ${width} by ${height} pixels it is over the limit of ${limit} megapixels${kind}. Export a smaller copy.`,
    );
  }
  return fixed + perPixel * width * height;
}

type Budget = <Result>(cost: number, work: () => Promise<Result>) => Promise<Result>;

/**
 * Makes a queue that runs as many jobs at once as fit in `total`. A job that costs more runs alone.
 */
export function memoryBudget(total: number): Budget {
  const waiting: { cost: number; start: () => void }[] = [];
  let spent = 0;

  const startWhatFits = (): void => {
    while (waiting[0] && (spent === 0 || spent + waiting[0].cost <= total)) {
      spent += waiting[0].cost;
      waiting.shift()?.start();
    }
  };

  return async (cost, work) => {
    await new Promise<void>((start) => {
      waiting.push({ cost, start });
      startWhatFits();
    });
    try {
      return await work();
    } finally {
      spent -= cost;
      startWhatFits();
    }
  };
}
