// Replaces a folder in one step, by way of a staging folder beside it, and writes single files.
import fs from 'node:fs';
import path from 'node:path';
import { isVideoPath } from '../../catalog/videos';
import { rename } from '../../rename';
import { messageOf, Problem } from '../../report';
import { isSystemLitter, listFiles, type FileContent } from '../files';
import { BUILD_RECORD, readBuildRecord } from './buildRecord';
import { isRunning, STOP_SIGNALS } from './processes';

function makeWritable(folder: string): void {
  fs.chmodSync(folder, 0o700);
  for (const entry of fs.readdirSync(folder, { withFileTypes: true }))
    if (entry.isDirectory()) makeWritable(path.join(folder, entry.name));
}

/** Removes a folder that a build made, even if a folder inside it was made read-only since. */
export function remove(folder: string): void {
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

export function isWritable(folder: string): boolean {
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

/** False if there is no folder at `from`, or if it cannot be moved, as to another disk. */
function tryMoveFolder(from: string, to: string): boolean {
  try {
    if (!fs.lstatSync(from).isDirectory()) return false;
    fs.mkdirSync(path.dirname(to), { recursive: true });
    if (fs.existsSync(to)) fs.rmdirSync(to);
    fs.renameSync(from, to);
    return true;
  } catch {
    return false;
  }
}

/**
 * Fills a staging folder and swaps it in for `target`, which is thus never half written. With
 * `spare`, the replaced folder is kept at that path, and `fill` is given it the next time. Taking
 * the spare is one rename, so two builds never get the same one.
 */
export function replaceFolder(
  target: string,
  fill: (staging: string) => void,
  spare?: string,
): void {
  withStagingFolder(target, (staging, folder) => {
    const previous = staging.replace(/draft$/, 'previous');
    if (spare && !tryMoveFolder(spare, staging)) fs.mkdirSync(staging, { recursive: true });
    fill(staging);
    swap(folder, staging, previous);
    if (!spare || !tryMoveFolder(previous, spare)) remove(previous);
  });
}

/**
 * A build replaces its output folder, so this refuses a folder that holds the owner's files. A
 * `quick` check does not search an earlier build for files that were added to it.
 */
export function checkOutFolder(
  outFolder: string,
  sourceFolders: string[],
  { quick = false } = {},
): void {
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
  if (!stats || (quick && fs.existsSync(path.join(outFolder, BUILD_RECORD)))) return;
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
