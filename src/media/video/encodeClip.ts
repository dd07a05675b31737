// Encodes one clip to an MP4, and picks a frame of it for the poster.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Size } from '../../catalog/variants';
import { encodingArguments, MAX_VIDEO_BYTES, publishedRate, publishedSize } from './clipRecipe';
import { clipInput, runTool } from './ffmpeg';
import type { Probe } from './probeClip';

const CANDIDATES = 24;
const SIDE = 32;
/**
 * The poster is the first frame that scores this share of the best one, because a clip's start is
 * usually what the owner meant to show.
 */
const GOOD_ENOUGH = 0.8;

/** The standard deviation of a frame's brightness. A black, white or fading frame has little. */
function contrastOf(pixels: Buffer): number {
  const mean = pixels.reduce((sum, pixel) => sum + pixel, 0) / pixels.length;
  return Math.sqrt(pixels.reduce((sum, pixel) => sum + (pixel - mean) ** 2, 0) / pixels.length);
}

function chooseCandidate(samples: Buffer): number {
  const size = SIDE * SIDE;
  const frames = Array.from({ length: samples.length / size }, (_, index) =>
    samples.subarray(index * size, (index + 1) * size),
  );
  // Brightness counts a little, for a clip that is all flat colour.
  const scores = frames.map((pixels) => contrastOf(pixels) + (pixels[0] ?? 0) / 255);
  const best = Math.max(...scores);
  return scores.findIndex((score) => score >= GOOD_ENOUGH * best);
}

/**
 * Takes one frame of an encoded clip as a JPEG. It counts frames, not seconds, because a clip may
 * be shorter than a second.
 */
async function takePoster(video: string, frames: number, patienceMs: number): Promise<Buffer> {
  const extract = (select: string, filters: string, ...output: string[]): Promise<Buffer> => {
    const picture = ['-an', '-vf', `select='${select}',setpts=N/FRAME_RATE/TB,${filters}`];
    return runTool('ffmpeg', [...clipInput(video), ...picture, ...output, 'pipe:1'], {
      patienceMs,
    });
  };
  const step = Math.ceil(frames / CANDIDATES);
  const samples = await extract(
    `not(mod(n,${step}))`,
    `scale=${SIDE}:${SIDE},format=gray`,
    '-f',
    'rawvideo',
  );
  return extract(
    `eq(n,${chooseCandidate(samples) * step})`,
    // JPEG uses the BT.601 colour matrix.
    'scale=out_color_matrix=bt601:out_range=pc,format=yuvj444p',
    ...['-frames:v', '1', '-q:v', '2', '-flags', '+bitexact', '-f', 'mjpeg'],
  );
}

export interface EncodedClip extends Size {
  seconds: number;
  video: Buffer;
  poster: Buffer;
}

/**
 * ffmpeg reports success on a file that is cut off, so the result must have this share of the
 * expected length.
 */
const MIN_LENGTH_SHARE = 0.9;
/** The sound may outlast the picture a little. */
const SLACK_SECONDS = 0.3;

/** `onProgress` is called with the number of seconds encoded so far. */
export async function encodeClip(
  file: string,
  probe: Probe,
  patienceMs: number,
  onProgress: (seconds: number) => void,
): Promise<EncodedClip> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'dogville-clip-'));
  const output = path.join(folder, 'video.mp4');
  const rate = publishedRate(probe);
  let frames = 0;
  const hasAdvanced = (chunk: Buffer): boolean => {
    const reached = Number([...String(chunk).matchAll(/^frame=(\d+)/gm)].at(-1)?.[1] ?? 0);
    if (reached <= frames) return false;
    frames = reached;
    onProgress(Math.min(frames / rate, probe.seconds));
    return true;
  };
  try {
    const watched = ['-nostdin', '-progress', 'pipe:1', '-max_error_rate', '0.2'];
    const args = [...watched, ...clipInput(file), ...encodingArguments(probe), `file:${output}`];
    await runTool('ffmpeg', args, { patienceMs, hasAdvanced });
    const seconds = frames / rate;
    if (!frames || seconds < MIN_LENGTH_SHARE * probe.seconds - SLACK_SECONDS)
      throw new Error('it breaks off before its end. Copy the clip again.');
    const video = fs.readFileSync(output);
    if (video.length > MAX_VIDEO_BYTES) throw new Error('it does not fit into 25 MiB. Trim it.');
    const poster = await takePoster(output, frames, patienceMs);
    return { ...publishedSize(probe), seconds: Math.round(seconds * 10) / 10, video, poster };
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
