// Writes a build to disk. The files go into a staging folder, which then replaces the output
// folder.
import fs from 'node:fs';
import path from 'node:path';
import { isVideoPath } from '../../catalog/videos';
import { rename } from '../../rename';
import { messageOf, Problem } from '../../report';
import { isSystemLitter, listFiles, type Draw, type FileContent, type Files } from '../files';
import { BUILD_RECORD, readBuildRecord, writeBuildRecord, type BuildRecord } from './buildRecord';
import { isRunning, STOP_SIGNALS } from './processes';

function makeWritable(folder: string): void {
  fs.chmodSync(folder, 0o700);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) makeWritable(path.join(folder, entry.name));
}

/** Removes a folder that a build made, even if a folder inside it was made read-only since. */
function remove(folder: string): void {
  const options = { recursive: true, force: true, maxRetries: 3 };
  try {
    fs.rmSync(folder, options);
  } catch {
    try {
      makeWritable(folder);
      fs.rmSync(folder, options);
    } catch (error) {
      throw new Problem(
        `${folder} is left from an earlier build, and cannot be removed (${messageOf(error)}). Delete it.`,
      );
    }
  }
}

function isWritable(folder: string): boolean {
  try {
    fs.accessSync(folder, fs.constants.W_OK);
    return true;
  } catch (error) {
    // A folder that does not exist yet is made by the build.
    return (error as NodeJS.ErrnoException).code === 'ENOENT' && isWritable(path.dirname(folder));
  }
}

function removeLeftoversOfKilledBuilds(parent: string, prefix: string): void {
  for (const name of fs.readdirSync(parent)) {
    const pid =
      name.startsWith(prefix) && /^(\d+)\.(draft|previous)$/.exec(name.slice(prefix.length))?.[1];
    if (pid && (Number(pid) === process.pid || !isRunning(Number(pid))))
      remove(path.join(parent, name));
  }
}

function swap(folder: string, staging: string, previous: string): void {
  if (!fs.existsSync(folder)) return rename(staging, folder);
  // A signal listener stops Ctrl+C from ending the process between the two renames.
  const hold = (): void => {};
  for (const signal of STOP_SIGNALS) process.on(signal, hold);
  try {
    rename(folder, previous);
    rename(staging, folder);
  } finally {
    if (!fs.existsSync(folder)) rename(previous, folder);
    for (const signal of STOP_SIGNALS) process.off(signal, hold);
  }
}

/**
 * Calls `work` with an empty temporary folder beside `target`, and with the real path of `target`.
 */
export function withStagingFolder<Result>(
  target: string,
  work: (staging: string, folder: string) => Result,
): Result {
  const folder = fs.existsSync(target) ? fs.realpathSync(target) : target;
  const parent = path.dirname(folder);
  const prefix = `.${path.basename(folder)}-`;
  const staging = path.join(parent, `${prefix}${process.pid}.draft`);

  fs.mkdirSync(parent, { recursive: true });
  removeLeftoversOfKilledBuilds(parent, prefix);
  try {
    fs.mkdirSync(staging);
    return work(staging, folder);
  } finally {
    remove(staging);
  }
}

/** Fills a staging folder and swaps it in for `target`, which is thus never half written. */
export function replaceFolder(target: string, fill: (staging: string) => void): void {
  withStagingFolder(target, (staging, folder) => {
    const previous = staging.replace(/draft$/, 'previous');
    fill(staging);
    swap(folder, staging, previous);
    remove(previous);
  });
}

/** A build replaces its output folder, so this refuses a folder that holds the owner's files. */
export function checkOutFolder(outFolder: string, sourceFolders: string[]): void {
  const refuse = (cause: string): never => {
    throw new Problem(`Will not build into ${outFolder}: ${cause}, or give --out an empty folder.`);
  };
  const source = sourceFolders.find((folder) =>
    `${outFolder}${path.sep}`.startsWith(folder + path.sep),
  );
  if (source) refuse(`the build reads from ${source}. Leave --out away`);

  const stats = fs.statSync(outFolder, { throwIfNoEntry: false });
  if (stats && !stats.isDirectory()) refuse('it is a file. Move it away');
  // The new output is written beside the old, so the folder above must be writable too.
  const place = stats ? fs.realpathSync(outFolder) : outFolder;
  const readOnly = [path.dirname(place), place].find((folder) => !isWritable(folder));
  if (readOnly) refuse(`${readOnly} is read-only. Allow writing to it`);
  if (!stats) return;
  const built = readBuildRecord(outFolder)?.files;
  const foreignFile = (built ? listFiles(outFolder) : fs.readdirSync(outFolder)).find(
    (name) =>
      !isSystemLitter(name) && !(built && (name === BUILD_RECORD || Object.hasOwn(built, name))),
  );
  if (foreignFile)
    refuse(`it holds ${foreignFile}, which is not from an earlier build. Move that away`);
}

/** Cached photos never change in place, so a hard link is as good as a copy. */
export function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch {
    fs.copyFileSync(from, to);
  }
}

/** Whether the file comes from the cache. The owner's `public/photos/` does not. */
export function isLinked(name: string): boolean {
  return /^photos\/[\da-f]{16}-/.test(name) || isVideoPath(name);
}

/** Writes `content` to the path `file`, and returns its size. `name` is its path in the output. */
export function writeFile(file: string, name: string, content: FileContent): number {
  if (typeof content === 'function') return writeFile(file, name, content());
  if (typeof content === 'string' || Buffer.isBuffer(content)) {
    fs.writeFileSync(file, content);
    return Buffer.byteLength(content);
  }
  if (isLinked(name)) linkOrCopy(content.from, file);
  else fs.copyFileSync(content.from, file);
  return fs.statSync(file).size;
}

/** A larger file is copied again, which is better than holding it in memory twice. */
const MAX_COMPARED_BYTES = 50_000_000;

/** The size of `file` if it has exactly this content. */
function sizeIfSame(file: string, content: Exclude<FileContent, Draw>): number | undefined {
  try {
    const stats = fs.lstatSync(file);
    if (!stats.isFile() || stats.size > MAX_COMPARED_BYTES) return undefined;
    const isInMemory = typeof content === 'string' || Buffer.isBuffer(content);
    const bytes = isInMemory ? Buffer.from(content) : fs.readFileSync(content.from);
    return bytes.equals(fs.readFileSync(file)) ? stats.size : undefined;
  } catch {
    // A file that is missing or cannot be read is written anew.
    return undefined;
  }
}

/**
 * Like `writeFile`, but where `earlier` already has these bytes, it links that file. So a file that
 * has not changed keeps its time, and tools such as rsync pass over it.
 */
function writeOrKeep(file: string, earlier: string, name: string, given: FileContent): number {
  if (isLinked(name)) return writeFile(file, name, given);
  const content = typeof given === 'function' ? given() : given;
  const size = sizeIfSame(earlier, content);
  if (size === undefined) return writeFile(file, name, content);
  linkOrCopy(earlier, file);
  return size;
}

export function writeOutput(
  outFolder: string,
  files: Files,
  record: Omit<BuildRecord, 'files'>,
): BuildRecord {
  const sizes = new Map<string, number>();
  const complete = (): BuildRecord => ({ ...record, files: Object.fromEntries(sizes) });
  replaceFolder(outFolder, (staging) => {
    const names = [...files.keys()].sort();
    for (const folder of new Set(names.map((name) => path.posix.dirname(name)))) {
      fs.mkdirSync(path.join(staging, folder), { recursive: true });
    }
    for (const name of names) {
      const [file, earlier] = [path.join(staging, name), path.join(outFolder, name)];
      sizes.set(name, writeOrKeep(file, earlier, name, files.get(name) ?? ''));
    }
    writeBuildRecord(staging, complete());
  });
  return complete();
}
