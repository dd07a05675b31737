// Reads the folder's git repository: its commits, their files, and how the folder differs from one.

import path from 'node:path';
import { COMMITS_A_PAGE, type Commit } from '../../editor/protocol';
import {
  IMAGES,
  LAST_IMPORT_FILE,
  PAGES,
  POSTS,
  SITE_FILES,
  wantedContents,
  type FileChange,
  type Snapshot,
} from '../../records/edit/snapshot';
import { isSystemLitter } from '../../site/files';
import { SITE_SOURCES } from '../../site/site';
import { checkHasCommit, git, gitBytes } from './git';
import type { SourceFolder } from './sourceFolder';

/** A line of `git ls-tree -l`: mode, type, sha, size and path. */
const TREE_ENTRY = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s;
/** An entry of `git diff --raw -z`: two modes, two shas, a letter and a path. */
const DIFF_ENTRY = /:\d+ \d+ (\w+) (\w+) (\w)\0([^\0]+)\0/g;
const FILE_MODE = /^100/;
/** Hidden files, and the lock files of an open spreadsheet. */
const NOT_CONTENT = /(^|\/)(\.(?!well-known\/)|~\$)/;

const isContent = (name: string): boolean => !NOT_CONTENT.test(name) && !isSystemLitter(name);

/** Pairs `images/`, `pages/`, `posts/` and the settings' files with their paths in git, relative to the site's folder. */
export function gitSources(folder: SourceFolder): [prefix: string, inGit: string][] {
  const folders = [IMAGES, PAGES, POSTS].map((prefix): [string, string] => {
    const place = path.dirname(folder.diskPath(`${prefix}any`));
    return [prefix, `${path.relative(folder.root, place).split(path.sep).join('/')}/`];
  });
  return [...folders, ...SITE_FILES.map((name): [string, string] => [name, name])];
}

/** What a snapshot calls the file at this path in git. Undefined if no snapshot lists it. */
export function snapshotPath(folder: SourceFolder, inGit: string): string | undefined {
  const source = gitSources(folder).find(([, place]) =>
    place.endsWith('/') ? inGit.startsWith(place) : inGit === place,
  );
  return source && isContent(inGit) ? source[0] + inGit.slice(source[1].length) : undefined;
}

/** The paths in git of all that a build reads. */
const siteSources = (folder: SourceFolder): string[] => [
  ...gitSources(folder).map(([, inGit]) => inGit),
  ...SITE_SOURCES,
  // An import's memory must travel with the rows that it wrote.
  LAST_IMPORT_FILE,
];

async function listCommitFiles(folder: SourceFolder, commit: string): Promise<Snapshot> {
  const snapshot: Snapshot = { files: [], contents: {}, links: [] };
  for (const [prefix, inGit] of gitSources(folder)) {
    const listing = await git(folder.root, ['ls-tree', '-r', '-l', '-z', commit, '--', inGit]);
    for (const line of listing.split('\0').filter(Boolean)) {
      const [, mode = '', sha = '', size, name = ''] = TREE_ENTRY.exec(line) ?? [];
      const file = { path: prefix + name.slice(inGit.length), sha, size: Number(size) };
      if (FILE_MODE.test(mode)) snapshot.files.push(file);
      else snapshot.links.push(file.path);
    }
  }
  return snapshot;
}

async function withContents({ root }: SourceFolder, snapshot: Snapshot): Promise<Snapshot> {
  const contents: Snapshot['contents'] = {};
  for (const { sha } of wantedContents(snapshot.files))
    contents[sha] = snapshot.contents[sha] ?? (await gitBytes(root, ['cat-file', 'blob', sha]));
  return { ...snapshot, contents };
}

export async function readCommit(folder: SourceFolder, commit: string): Promise<Snapshot> {
  return withContents(folder, await listCommitFiles(folder, commit));
}

/** The site's files that differ between two commits, or between one and the folder, by git's paths. */
export async function diffSources(
  folder: SourceFolder,
  ...commits: string[]
): Promise<FileChange[]> {
  const options = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative'];
  const diff = await git(folder.root, [
    'diff',
    ...options,
    ...commits,
    '--',
    ...siteSources(folder),
  ]);
  return Array.from(diff.matchAll(DIFF_ENTRY), ([, before, after, letter, path = '']) => ({
    path,
    before: letter === 'A' ? undefined : before,
    after: letter === 'D' ? undefined : after,
  }));
}

/** The same as `diffSources` for the folder, with the new files that git does not ignore. */
export async function changedSince(folder: SourceFolder, commit: string): Promise<FileChange[]> {
  const args = ['ls-files', '-z', '--others', '--exclude-standard', '--', ...siteSources(folder)];
  const added = (await git(folder.root, args))
    .split('\0')
    // A name that ends in a slash is another repository.
    .filter((name) => name && !name.endsWith('/') && isContent(name))
    .map((path) => ({ path, after: '' }));
  return [...(await diffSources(folder, commit)), ...added];
}

/**
 * A commit's files as they would be in this folder, and the files that differ from it. Where git
 * sees no change the folder's own file is used, since its line ends may differ from the commit's.
 */
export async function compareWithFolder(
  folder: SourceFolder,
  commit: string,
  now: Snapshot,
): Promise<{ snapshot: Snapshot; changed: FileChange[] }> {
  const changed = await changedSince(folder, commit);
  const paths = new Set(changed.map(({ path }) => snapshotPath(folder, path)?.normalize()));
  if (paths.size === 0) return { snapshot: now, changed };
  const isChanged = ({ path }: { path: string }): boolean => paths.has(path.normalize());
  const files = [
    ...now.files.filter((file) => !isChanged(file)),
    ...(await listCommitFiles(folder, commit)).files.filter(isChanged),
  ];
  return { snapshot: await withContents(folder, { ...now, files }), changed };
}

/** Newest first. Pages count from 1. */
export async function listCommits({ root }: SourceFolder, page: number): Promise<Commit[]> {
  await checkHasCommit(root);
  const log = await git(root, [
    'log',
    '-z',
    '--no-show-signature',
    '--format=%H%n%P%n%an%n%aI%n%s',
    `--max-count=${COMMITS_A_PAGE}`,
    `--skip=${(page - 1) * COMMITS_A_PAGE}`,
  ]);
  return log
    .split('\0')
    .filter(Boolean)
    .map((entry) => {
      const [sha = '', parents = '', author = '', date = '', subject = ''] = entry.split('\n');
      const [parent, other] = parents.split(' ').filter(Boolean);
      return { sha, parent, isMerge: !!other, author, date, subject };
    });
}
