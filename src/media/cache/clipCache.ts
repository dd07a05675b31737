import fs from 'node:fs';
import path from 'node:path';
import type { Video } from '../../catalog/types';
import type { Original } from '../original';
import type { EncodedClip } from '../video/encodeClip';
import type { Probe } from '../video/probeClip';
import {
  digestOfOriginal,
  openDigests,
  prune,
  readRecord,
  sha256,
  writeRecord,
  writeWhole,
  writingTo,
} from './cacheFiles';

const PARTS = ['video', 'poster'] as const;
type Part = (typeof PARTS)[number];

interface CachedClip {
  video: Omit<Video, 'poster'>;
  digests: Record<Part, string>;
}

export interface ClipCache {
  digestOf(original: Original): string;
  fileOf(key: string, part: Part): string;
  /** Records which clips an images folder uses. Clips that no folder uses are deleted later. */
  claim(imagesFolder: string, keys: string[]): void;
  /** Probes are cached too, so that a build with no new clip needs no ffmpeg. */
  findProbe(key: string): Probe | undefined;
  storeProbe(key: string, probe: Probe): void;
  /** Gives undefined unless the video and its poster are both present and undamaged. */
  find(key: string): CachedClip | undefined;
  store(key: string, clip: EncodedClip): CachedClip;
  close(): void;
}

export function openClipCache(cacheFolder: string): ClipCache {
  const writing = writingTo(cacheFolder);
  const folder = path.resolve(cacheFolder, 'clips');
  writing(() => fs.mkdirSync(folder, { recursive: true }));
  const digests = openDigests(path.join(cacheFolder, 'clip-digests'));
  const fileOf = (key: string, part: Part | 'probe' | 'record'): string =>
    path.join(folder, `${key}-${part}`);

  const store = (key: string, { video, poster, ...about }: EncodedClip): CachedClip => {
    const keep = (part: Part, data: Buffer): string => {
      const digest = sha256(data);
      writeWhole(fileOf(key, part), data);
      digests.remember(fileOf(key, part), digest);
      return digest;
    };
    const kept = { video: keep('video', video), poster: keep('poster', poster) };
    // The published name hashes the encoded bytes, not the original: another version of ffmpeg
    // gives other bytes, and a player must never mix byte ranges of two files.
    const hash = kept.video.slice(0, 16);
    const clip = { video: { ...about, hash, bytes: video.length }, digests: kept };
    writeRecord(fileOf(key, 'record'), clip);
    return clip;
  };

  return {
    digestOf: (original) => digestOfOriginal(digests, original),
    fileOf,
    claim: (imagesFolder, keys) =>
      writing(() => prune(path.join(cacheFolder, 'clip-usage'), folder, imagesFolder, keys)),
    findProbe: (key) => readRecord<Probe>(fileOf(key, 'probe')),
    storeProbe: (key, probe) => writing(() => writeRecord(fileOf(key, 'probe'), probe)),
    find(key) {
      const clip = readRecord<CachedClip>(fileOf(key, 'record'));
      const isWhole = (part: Part): boolean =>
        digests.ofEncoded(fileOf(key, part)) === clip?.digests[part];
      return clip && PARTS.every(isWhole) ? clip : undefined;
    },
    store: (key, clip) => writing(() => store(key, clip)),
    close: () => writing(() => digests.save()),
  };
}
