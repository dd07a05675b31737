// The entry for clips. Each original is probed, then taken from the cache or encoded by ffmpeg.

import fs from 'node:fs';
import os from 'node:os';
import pLimit from 'p-limit';
import { groupBy } from '../catalog/groupBy';
import type { Video } from '../catalog/types';
import { MAX_CLIP_SECONDS } from '../records/limits';
import type { ClipPlan } from '../records/match/placeClips';
import { messageOf, Problem, type Report } from '../report';
import { openClipCache, type ClipCache } from './cache/clipCache';
import { fetchUncached, type Original } from './original';
import { clipKey } from './video/clipRecipe';
import { encodeClip } from './video/encodeClip';
import { MissingTool } from './video/ffmpeg';
import { probeClip, type Probe } from './video/probeClip';

export interface ReadClip {
  video: Omit<Video, 'poster'>;
  /** The encoded clip, in the cache. */
  file: string;
  /** The poster frame in the cache. It carries the clip's name, for messages. */
  poster: Original;
  hasPosition: boolean;
}

export interface ClipOptions {
  imagesFolder: string;
  cacheFolder: string;
  report: Report;
  /** Called for each clip that cannot be published, as soon as that is known. */
  skip: (name: string, fault: string, lacksFfmpeg: boolean) => void;
  /** How long ffmpeg may make no progress before it is stopped. */
  patienceMs?: number;
}

type Plan = ClipPlan<Original>;

interface Job {
  plan: Plan;
  key: string;
  probe: Probe;
}

const LIVE_PHOTO_SECONDS = 4;
const PATIENCE_MS = 60_000;
const HOW_TO_INSTALL =
  'Videos need ffmpeg, which is not installed. Install it with "sudo apt-get install ffmpeg" (Debian, Ubuntu), "brew install ffmpeg" (macOS) or "winget install ffmpeg" (Windows).';

function isLivePhoto({ isBesidePhoto }: Plan, { seconds }: Probe): boolean {
  return isBesidePhoto && seconds < LIVE_PHOTO_SECONDS;
}

async function examine(plan: Plan, cache: ClipCache, patienceMs: number): Promise<Job> {
  const { original } = plan;
  if (original.fault) throw new Error(original.fault);
  const key = clipKey(cache.digestOf(original));
  let probe = cache.findProbe(key);
  if (!probe) cache.storeProbe(key, (probe = await probeClip(original.path, patienceMs)));
  // Rounded down, because a phone's three-minute clip runs a fraction of a second over.
  if (Math.floor(probe.seconds) > MAX_CLIP_SECONDS) {
    throw new Error(
      `it is over the limit of ${MAX_CLIP_SECONDS / 60} minutes. Trim it, or put it on YouTube or Vimeo and its address into the sheet's "video" column.`,
    );
  }
  return { plan, key, probe };
}

/**
 * Takes each clip from the cache, and encodes those that it lacks. The short clip of a Live Photo
 * is left out.
 */
export async function readClips(plans: Plan[], options: ClipOptions): Promise<Map<Plan, ReadClip>> {
  const { report, patienceMs = PATIENCE_MS } = options;
  const cache = openClipCache(options.cacheFolder);
  const limit = pLimit(Math.min(4, os.availableParallelism()));
  let lacksTool = false;
  const skip = ({ original }: Plan, error: unknown): void => {
    if (error instanceof Problem) throw error;
    if (error instanceof MissingTool && !lacksTool) report.warn(HOW_TO_INSTALL);
    lacksTool ||= error instanceof MissingTool;
    options.skip(original.name, messageOf(error), error instanceof MissingTool);
  };

  fetchUncached(plans, (digest, plan) => {
    const probe = cache.findProbe(clipKey(digest));
    return !!probe && (isLivePhoto(plan, probe) || !!cache.find(clipKey(digest)));
  });

  // Every clip is probed first, so that the owner hears of a bad one without waiting for the others
  // to encode.
  const examined = await Promise.all(
    plans.map((plan) =>
      limit(examine, plan, cache, patienceMs).catch((error: unknown) => skip(plan, error)),
    ),
  );
  const known = examined.filter((job) => job !== undefined);
  cache.claim(
    options.imagesFolder,
    known.map(({ key }) => key),
  );
  const jobs = known.filter(({ plan, probe }) => !isLivePhoto(plan, probe));
  const uncached = [...groupBy(jobs, ({ key }) => key).values()].filter(
    ([{ key }]) => !cache.find(key),
  );

  const secondsDone = new Map<string, number>();
  const sum = (numbers: Iterable<number>): number =>
    Math.ceil([...numbers].reduce((a, b) => a + b, 0));
  const total = sum(uncached.map(([{ probe }]) => probe.seconds));
  const encode = async (copies: [Job, ...Job[]]): Promise<void> => {
    const [{ plan, key, probe }] = copies;
    const advance = (seconds: number): void =>
      report.progress(
        'Encoding video, in seconds',
        sum(secondsDone.set(key, seconds).values()),
        total,
      );
    report.note(`Encoding the video ${plan.original.name}…`);
    try {
      cache.store(key, await encodeClip(plan.original.path, probe, patienceMs, advance));
    } catch (error) {
      for (const copy of copies) skip(copy.plan, error);
    }
    advance(probe.seconds);
  };
  await Promise.all(uncached.map((copies) => limit(encode, copies))).finally(limit.clearQueue);

  const read = new Map<Plan, ReadClip>();
  for (const { plan, key, probe } of jobs) {
    const video = cache.find(key)?.video;
    if (!video) continue;
    const path = cache.fileOf(key, 'poster');
    read.set(plan, {
      video,
      file: cache.fileOf(key, 'video'),
      poster: { name: plan.original.name, path, stats: fs.statSync(path) },
      hasPosition: probe.hasPosition,
    });
  }
  cache.close();
  return read;
}
