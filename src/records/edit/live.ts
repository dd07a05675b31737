import { shortHash } from '../../catalog/ids';
import type { Photo } from '../../catalog/types';
import type { Embedded } from '../photoText';
import type { FileChange } from './snapshot';

/**
 * The contents of live.json, from which the editor learns what the live site was built from. The
 * file is public, so it holds hashes and no file names.
 */
export interface LiveSite {
  format: 1;
  /** The `fileMark` of each source file of the build. */
  marks: string[];
  /** The published photos, by the `liveKey` of their original. */
  photos: Record<string, LivePhoto>;
  /** The files that the build could not publish, by their `liveKey`. Left out if there are none. */
  leftOut?: Record<string, LeftOutReason>;
}

export type LeftOutReason = 'unreadable' | 'needs-ffmpeg';

export interface LivePhoto {
  published: Omit<Photo, 'alt'>;
  /** The photo's embedded text, limited to what the site already shows. */
  text?: Embedded;
}

export function liveKey(sha: string): string {
  return sha.slice(0, 12);
}

/**
 * Hashes a path with the file's whole `sha`. live.json shows only the start of a `sha`, so nobody
 * without the file can confirm a guessed path.
 */
export function fileMark(path: string, sha: string): string {
  return shortHash(sha + path.normalize());
}

/** Whether the live site already includes these file changes. */
export function isBuiltFrom({ marks }: LiveSite, files: FileChange[]): boolean {
  const known = new Set(marks);
  return files.every(({ path, before = '', after }) =>
    after ? known.has(fileMark(path, after)) : !known.has(fileMark(path, before)),
  );
}
