import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { HASH_LENGTH } from '../worker/protocol';

/** Renders a page on demand, so that thousands of pages are never in memory at once. */
export interface Draw {
  (): string;
  /** Everything that the page is drawn from, as text. With it, a build may keep the last drawing. */
  inputs?: () => string;
}

/** An output file's content. `from` is the path of a file on disk to copy or link. */
export type FileContent = string | Buffer | Draw | { from: string };

/** A build's output by path, with forward slashes. */
export type Files = Map<string, FileContent>;

/** Files whose bytes are in memory, and so can be hashed. */
export type Generated = Record<string, string | Buffer>;

export function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, HASH_LENGTH);
}

/** Whether this is a file that macOS or Windows leaves in folders, such as `.DS_Store`. */
export function isSystemLitter(name: string): boolean {
  return /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*)$/i.test(name);
}

/** The sorted paths of all files in a folder and its subfolders. Links are listed, not followed. */
export function listFiles(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(path.join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
        : entry.name,
    )
    .sort();
}
