import { parentPort, workerData } from 'node:worker_threads';
import decode from 'heic-decode';

// Runs in a thread of its own: WebAssembly gives its memory back only when its thread ends.

export interface HeicJob {
  original: Uint8Array;
  /** Which picture to decode. A burst or a sequence holds several. */
  index: number;
}

export interface HeicPixels {
  width: number;
  height: number;
  /** RGBA, upright, in the original's own colours. */
  data: Uint8ClampedArray;
}

async function decodeOne({ original, index }: HeicJob): Promise<HeicPixels> {
  const picture = (await decode.all({ buffer: original }))[index];
  if (!picture) throw new Error('no picture found');
  return picture.decode();
}

void decodeOne(workerData as HeicJob).then((pixels) =>
  parentPort?.postMessage(pixels, [pixels.data.buffer as ArrayBuffer]),
);
