import fs from 'node:fs';
import path from 'node:path';
import { type BuildRecord, readBuildRecord } from '../site/output/buildRecord';
import { isSystemLitter, listFiles } from '../site/files';
import { Problem } from '../report';

export const DIST = 'dist';

export interface Dist {
  folder: string;
  record: BuildRecord;
  /** Every file in the folder, as a relative path with forward slashes. */
  files: string[];
}

/** Reads a site's `dist/`, and throws unless it is a complete production build. */
export function readDist(siteFolder: string): Dist {
  const folder = path.join(siteFolder, DIST);
  const isFolder = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const files = isFolder ? listFiles(folder) : [];
  if (files.every(isSystemLitter)) {
    throw new Problem('dist/ is missing or empty. Run "dogville build" first.');
  }
  const refuse = (cause: string): Problem =>
    new Problem(`dist/ is not a whole build: ${cause}. Delete it and run "dogville build".`);

  const record = readBuildRecord(folder);
  if (!record) throw refuse('the record that a finished build leaves is missing');
  if (record.development) throw refuse('"dogville serve" made it, for this computer alone');
  const sizes = new Map<string, number>();
  for (const file of files) {
    const stats = fs.lstatSync(path.join(folder, file));
    if (!stats.isFile()) throw refuse(`${file} is a link, which could lead anywhere`);
    // macOS may list a name in another Unicode form than it was written in.
    sizes.set(file.normalize(), stats.size);
  }
  for (const [file, built] of Object.entries(record.files)) {
    const size = sizes.get(file.normalize());
    if (size === undefined) throw refuse(`${file} is missing`);
    if (size !== built) throw refuse(`${file} has ${size} bytes, and was built with ${built}`);
  }
  return { folder, record, files };
}
