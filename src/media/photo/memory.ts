import type { Metadata } from 'sharp';
import { MAX_MEGAPIXELS, MEGABYTE } from '../../records/limits';
import { heifProperties } from '../metadata/heifProperties';

/** What one photo may take of a machine with 4 GB. The rest is for Node, and the photos in wait. */
const MAX_BYTES = 2900 * MEGABYTE;
/** The HEIC decoder's thread and WebAssembly, before any picture. */
const HEIC_THREAD_BYTES = 50 * MEGABYTE;

/** As phones write it by default: 8 bits, colour at half size, and nothing see-through. */
function isPlainHeic(original: Buffer, { depth, hasAlpha }: Metadata): boolean {
  const [configuration] = heifProperties(original, 'hvcC');
  const chromaFormat = (configuration?.[16] ?? 0xff) & 0b11;
  return depth === 'uchar' && !hasAlpha && chromaFormat <= 1;
}

/** Each is the most that was measured for its kind, rounded up. */
function bytesPerPixel(original: Buffer, header: Metadata): number {
  const { format, compression, channels, depth, isProgressive } = header;
  const sampleBytes = /char/.test(depth) ? 1 : /short/.test(depth) ? 2 : 4;
  if (compression === 'hevc') return isPlainHeic(original, header) ? 14 : 26;
  if (format === 'heif') return channels * (sampleBytes === 1 ? 5 : 9);
  // A progressive picture is held whole, a JPEG's at two bytes a sample. So may a TIFF's strip be.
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

export type Budget = <Result>(cost: number, work: () => Promise<Result>) => Promise<Result>;

/** Runs work in turn, as much at once as fits `total`. Work that costs more runs alone. */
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
