import fs from 'node:fs';
import path from 'node:path';

/** This file marks a folder as a build's output and lists its files. It is not deployed. */
export const BUILD_RECORD = '.dogville-build.json';

export interface BuildRecord {
  format: 1;
  release: string;
  base: string;
  development: boolean;
  /** The origins that its pages embed, which the host's policy must allow. */
  frameOrigins?: string[];
  /** The paths of the files that the worker stores, and of the worker itself. */
  releaseFiles: string[];
  /** The paths in the cache of those photos and clips whose path there is not their own. */
  cachedAs?: Record<string, string>;
  /** Every file's size by its path. */
  files: Record<string, number>;
}

/**
 * On disk `releaseFiles` keeps its first name, `shell`, so that every version can read every
 * record.
 */
type WrittenRecord = Omit<BuildRecord, 'releaseFiles'> & { shell: string[] };

export function writeBuildRecord(outFolder: string, { releaseFiles, ...rest }: BuildRecord): void {
  const written: WrittenRecord = { ...rest, shell: releaseFiles };
  fs.writeFileSync(path.join(outFolder, BUILD_RECORD), JSON.stringify(written));
}

export function readBuildRecord(outFolder: string): BuildRecord | undefined {
  try {
    const { shell: releaseFiles, ...record } = JSON.parse(
      fs.readFileSync(path.join(outFolder, BUILD_RECORD), 'utf8'),
    ) as WrittenRecord;
    return record.format === 1 && record.files ? { ...record, releaseFiles } : undefined;
  } catch {
    return undefined;
  }
}
