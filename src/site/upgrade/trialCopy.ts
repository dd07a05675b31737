import fs from 'node:fs';
import path from 'node:path';
import { listFiles } from '../files';
import { linkOrCopy } from '../output/output';
import { isRunning } from '../output/processes';
import { workPath } from '../site';

/**
 * A temporary copy of the site. The upgrade runs there, and touches the real site only at the end.
 */
export interface TrialCopy {
  folder: string;
  /**
   * The paths to move into the site. A path that is missing from the copy is removed from the site.
   */
  changed: Set<string>;
  /** Writes a file in the copy and adds it to `changed`. Passing `undefined` removes the file. */
  write(name: string, content: string | Buffer | undefined): void;
  remove(): void;
}

export const CACHE = '.dogville/cache';

const LEFT_OUT = ['.git', '.dogville', '.dogville-news', 'dist', 'node_modules'];
/**
 * The upgrade edits these folders, so they are copied. Others are symbolic links until written to.
 */
const COPIED = ['.circleci', 'tools', 'vendor'];

function remove(folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** The folders that hold the trial copies of upgrades that were killed. */
export function abandonedTrials(site: string): string[] {
  const work = workPath(site);
  return (fs.existsSync(work) ? fs.readdirSync(work) : []).flatMap((name) => {
    const pid = Number(/^upgrade-(\d+)$/.exec(name)?.[1]);
    return pid && (pid === process.pid || !isRunning(pid)) ? path.join(work, name) : [];
  });
}

/**
 * Copies a folder as hard links, which take no space. Files added to the copy stay out of the
 * original.
 */
function linkFiles(original: string, copy: string): void {
  for (const name of listFiles(original)) {
    const [from, to] = [path.join(original, name), path.join(copy, name)];
    fs.mkdirSync(path.dirname(to), { recursive: true });
    if (fs.lstatSync(from).isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(from), to);
    else linkOrCopy(from, to);
  }
}

function detachFromSite(folder: string): void {
  if (!fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const original = fs.realpathSync(folder);
  fs.unlinkSync(folder);
  linkFiles(original, folder);
}

function mirror(site: string, folder: string): void {
  for (const name of fs.readdirSync(site).filter((entry) => !LEFT_OUT.includes(entry))) {
    const [from, to] = [path.join(site, name), path.join(folder, name)];
    const stats = fs.statSync(from, { throwIfNoEntry: false });
    if (stats?.isFile() || (stats && COPIED.includes(name))) {
      const filter = (file: string): boolean => path.basename(file) !== 'node_modules';
      fs.cpSync(from, to, { recursive: true, dereference: true, filter });
    } else if (stats?.isDirectory()) fs.symlinkSync(from, to, 'junction');
  }
  // Link the photo cache, so that no photo is encoded again and pruning spares the site's own
  // cache.
  const cache = path.join(site, CACHE);
  if (fs.existsSync(cache)) linkFiles(cache, path.join(folder, CACHE));
}

/**
 * The copy is made in `.dogville/`, on the site's file system, so its files can be renamed into
 * place.
 */
export function makeTrialCopy(site: string): TrialCopy {
  const work = workPath(site);
  const hadWorkFolder = fs.existsSync(work);
  const parent = path.join(work, `upgrade-${process.pid}`);
  // The copy has the same folder name as the site, since npm writes that name into the lock file.
  const folder = path.join(parent, path.basename(site));
  const trial: TrialCopy = {
    folder,
    changed: new Set(),
    write(name, content) {
      const file = path.join(folder, name);
      trial.changed.add(name);
      detachFromSite(path.join(folder, name.replace(/\/.*/, '')));
      // Removed first, since it may be a hard link to the site's own file.
      fs.rmSync(file, { force: true });
      if (content === undefined) return;
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    },
    remove() {
      remove(parent);
      if (!hadWorkFolder && fs.existsSync(work) && fs.readdirSync(work).length === 0) remove(work);
    },
  };
  fs.mkdirSync(work, { recursive: true });
  try {
    abandonedTrials(site).forEach(remove);
    fs.mkdirSync(folder, { recursive: true });
    mirror(site, folder);
  } catch (error) {
    trial.remove();
    throw error;
  }
  return trial;
}
