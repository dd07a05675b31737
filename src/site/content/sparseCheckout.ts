// A site's pipeline checks out everything but the originals, which are gigabytes. Git still knows
// their names and hashes, and the cache remembers which of those it has encoded. So a build fetches
// only the originals that it must encode.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { readRecord, sha256, writeRecord, writingTo } from '../../media/cache/cacheFiles';
import type { Fetcher, FoundFile, Original } from '../../media/original';
import { Problem } from '../../report';

/** A file of the images folder that git has, and the disk does not. */
export interface AbsentFile {
  /** From the images folder, spelt as git has it. */
  name: string;
  /** Git's hash of it. */
  sha: string;
  isLink: boolean;
}

function git(root: string, args: string[], input?: string): string {
  const options = { cwd: root, input, encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync('git', args, options);
  if (status === 0) return stdout;
  throw new Problem(
    `The photos are not checked out, and git could not get them:\n${error?.message ?? stderr.trim()}\n` +
      'Build again, or check them all out with "git sparse-checkout disable".',
  );
}

/** A line of `git ls-files -t --stage` for a file or a link that the checkout skips. */
const SKIPPED_ENTRY = /^S (1[02])\d{4} (\w+) 0\t[^/]+\/(.*)$/s;

/** Empty, unless the folder above the images folder is a sparse checkout. */
export function listAbsentFiles(imagesFolder: string): AbsentFile[] {
  const root = path.dirname(imagesFolder);
  if (!fs.existsSync(path.join(root, '.git', 'info', 'sparse-checkout'))) return [];
  const folder = `:(literal)${path.basename(imagesFolder)}/`;
  const entries = git(root, ['ls-files', '-t', '--stage', '-z', '--', folder]).split('\0');
  return entries.flatMap((entry) => {
    const [, type, sha, name] = SKIPPED_ENTRY.exec(entry) ?? [];
    return sha && name ? { name, sha, isLink: type === '12' } : [];
  });
}

/**
 * Removes and adds files in git's index alone, so that a photo which is not checked out can be
 * moved or removed without being downloaded. The paths are from the site's folder.
 */
export function changeAbsentFiles(
  root: string,
  removed: string[],
  added: { path: string; sha: string }[],
): void {
  const update = (flags: string[], entries: string[]): void => {
    if (entries.length > 0) git(root, ['update-index', '-z', ...flags], `${entries.join('\0')}\0`);
  };
  update(['--force-remove', '--stdin'], removed);
  update(
    ['--index-info'],
    added.map(({ path, sha }) => `100644 ${sha}\t${path}`),
  );
  update(
    ['--skip-worktree', '--stdin'],
    added.map(({ path }) => path),
  );
}

/** Checks these files out. Git downloads them together. */
export function fetchFiles(imagesFolder: string, files: AbsentFile[]): void {
  if (files.length === 0) return;
  // A pattern is one line, and gives spaces, `*`, `?`, `[` and `\` a meaning.
  const patterns = files.map(({ name }) =>
    `/${path.basename(imagesFolder)}/${name}`.replace(/[ *?[\\]/g, '\\$&').replace(/[\r\n]/g, '?'),
  );
  git(path.dirname(imagesFolder), ['sparse-checkout', 'add', '--stdin'], patterns.join('\n'));
}

export interface AbsentOptions {
  cacheFolder: string;
  /** Why a file cannot be published, once it is on the disk. */
  faultOf: (file: FoundFile) => string | undefined;
}

/** Stand-ins for these files, each with its digest if an earlier build has fetched it. */
export function absentOriginals(
  imagesFolder: string,
  files: AbsentFile[],
  { cacheFolder, faultOf }: AbsentOptions,
): Original[] {
  if (files.length === 0) return [];
  const recordFile = path.join(cacheFolder, 'originals-record');
  const readDigests = (): Map<string, string> =>
    new Map(readRecord<[string, string][]>(recordFile));

  const fetcher: Fetcher = (wanted) => {
    const sources = wanted.map((original) => sourceOf.get(original)!);
    fetchFiles(imagesFolder, sources);
    const digests = readDigests();
    const knownBefore = digests.size;
    for (const original of wanted) {
      const stats = fs.statSync(original.path);
      const digest = sha256(fs.readFileSync(original.path));
      const fault = faultOf({ ...original, stats });
      Object.assign(original, { stats, digest, fault, fetcher: undefined });
      digests.set(sourceOf.get(original)!.sha, digest);
    }
    // The pipeline saves the whole cache again if a record in it is written.
    if (digests.size === knownBefore) return;
    writingTo(cacheFolder)(() => {
      fs.mkdirSync(cacheFolder, { recursive: true });
      writeRecord(recordFile, [...digests]);
    });
  };

  const known = readDigests();
  // Git makes no folder of which it checks nothing out.
  fs.mkdirSync(imagesFolder, { recursive: true });
  const folder = fs.realpathSync(imagesFolder);
  const sourceOf = new Map(
    files.map((file): [Original, AbsentFile] => {
      const place = { name: file.name.normalize(), path: path.join(folder, file.name) };
      return [{ ...place, digest: known.get(file.sha), fetcher }, file];
    }),
  );
  return [...sourceOf.keys()];
}
