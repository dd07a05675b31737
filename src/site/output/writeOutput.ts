// Writes a whole build. Making and deleting thousands of files is slow, so the folder that a build
// replaces is kept as a spare, which the next build brings up to date and swaps back in. The two
// folders share their unchanged files by hard links, so no file is ever written in place.
import fs from 'node:fs';
import { hashOf, type Draw, type FileContent, type Files } from '../files';
import { writeBuildRecord, type BuildRecord } from './buildRecord';
import type { DrawnPages } from './drawnPages';
import { isLinked, isWritable, linkOrCopy, remove, replaceFolder, writeFile } from './output';

/** What a build may take from earlier builds. The output is the same without it. */
export interface Reuse {
  spareFolder?: string;
  drawnPages?: DrawnPages;
}

function foldersOf(files: Files): Set<string> {
  const folders = new Set<string>();
  for (const name of files.keys()) {
    for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1))
      folders.add(name.slice(0, end));
  }
  return folders;
}

/** Gives `staging` exactly the folders of `files`, and removes every file that is not among them. */
function shapeFolder(staging: string, files: Files): void {
  const missing = foldersOf(files);
  const visit = (prefix: string): void => {
    for (const entry of fs.readdirSync(`${staging}/${prefix}`, { withFileTypes: true })) {
      const name = prefix + entry.name;
      if (entry.isFile() && files.has(name)) continue;
      const place = `${staging}/${name}`;
      if (entry.isDirectory() && isWritable(place) && missing.delete(name)) visit(`${name}/`);
      else remove(place);
    }
  };
  visit('');
  for (const name of missing) fs.mkdirSync(`${staging}/${name}`, { recursive: true });
}

/** Makes `file` a hard link to `source`, unless it already is one, and returns its size. */
function link(source: string, file: string): number {
  const wanted = fs.statSync(source);
  const found = fs.lstatSync(file, { throwIfNoEntry: false });
  // Windows' file numbers are too long to be exact here, so the size and the time must agree too.
  const isSameFile =
    found?.ino === wanted.ino &&
    found.dev === wanted.dev &&
    found.size === wanted.size &&
    found.mtimeMs === wanted.mtimeMs;
  if (!isSameFile) {
    if (found) fs.unlinkSync(file);
    linkOrCopy(source, file);
  }
  return wanted.size;
}

/** A larger file is copied again, which is better than holding it in memory twice. */
const MAX_COMPARED_BYTES = 50_000_000;

function readToCompare(file: string): Buffer | undefined {
  try {
    const stats = fs.lstatSync(file);
    return stats.isFile() && stats.size <= MAX_COMPARED_BYTES ? fs.readFileSync(file) : undefined;
  } catch {
    // A file that is missing or cannot be read is written anew.
    return undefined;
  }
}

function bytesOf(content: Exclude<FileContent, Draw>): Buffer | undefined {
  if (typeof content === 'string') return Buffer.from(content);
  return Buffer.isBuffer(content) ? content : readToCompare(content.from);
}

/** Draws a page, unless `earlier` is exactly what the same inputs gave last time. */
function pageOf(draw: Draw, earlier: Buffer | undefined, drawnPages?: DrawnPages): Buffer {
  if (!draw.inputs || !drawnPages) return Buffer.from(draw());
  const inputs = hashOf(draw.inputs());
  const known = drawnPages.before.get(inputs);
  const isCurrent = known && earlier && hashOf(earlier) === known;
  const page = isCurrent ? earlier : Buffer.from(draw());
  drawnPages.now.set(inputs, isCurrent ? known : hashOf(page));
  return page;
}

export function writeOutput(
  outFolder: string,
  files: Files,
  head: Omit<BuildRecord, 'files'>,
  { spareFolder, drawnPages }: Reuse = {},
): BuildRecord {
  /** A file that has not changed is linked. So it keeps its time, and rsync passes over it. */
  const put = (file: string, name: string, given: FileContent): number => {
    if (typeof given === 'object' && 'from' in given && isLinked(name))
      return link(given.from, file);
    const earlierFile = `${outFolder}/${name}`;
    const earlier = readToCompare(earlierFile);
    const content = typeof given === 'function' ? pageOf(given, earlier, drawnPages) : given;
    if (earlier && bytesOf(content)?.equals(earlier)) return link(earlierFile, file);
    fs.rmSync(file, { force: true });
    return writeFile(file, name, content);
  };

  const record: BuildRecord = { ...head, files: {} };
  const fill = (staging: string): void => {
    shapeFolder(staging, files);
    const sizes = [...files.keys()]
      .sort()
      .map((name) => [name, put(`${staging}/${name}`, name, files.get(name) ?? '')] as const);
    record.files = Object.fromEntries(sizes);
    writeBuildRecord(staging, record);
  };
  replaceFolder(outFolder, fill, spareFolder);
  return record;
}
