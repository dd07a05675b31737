// What the owner has changed in the site's folder outside the editor. The local site shows it, so
// the editor lists it, and Publish sends it with the saved changes.

import { applyChanges } from '../../records/edit/applyChanges';
import type { Change } from '../../records/edit/changes';
import { describeFile, findDifferences } from '../../records/edit/history/differences';
import { changedFiles, gitSha, type Snapshot } from '../../records/edit/snapshot';
import { UnusableSheet } from '../../records/sheet/findings';
import { compareWithFolder, snapshotPath } from './folderHistory';
import { findUpstream, tryGit } from './git';
import { pathsSavedOver } from './overwritten';
import type { FolderContext } from './sourceFolder';

/** The newest of the folder's commits that its remote is known to have, or else its newest. */
export async function lastPushed(root: string): Promise<string | undefined> {
  const upstream = await findUpstream(root).catch(() => undefined);
  const tracking = upstream?.ref.replace('refs/heads/', `refs/remotes/${upstream.remote}/`);
  const shared = tracking && (await tryGit(root, ['merge-base', 'HEAD', tracking]));
  return shared ?? tryGit(root, ['rev-parse', '--verify', 'HEAD']).catch(() => undefined);
}

/** The paths that only the saved changes have written, starting from the commit's own bytes. */
async function pathsLeftToEditor(
  { folder }: FolderContext,
  committed: Snapshot,
  now: Snapshot,
): Promise<Set<string>> {
  const { saved } = folder.journal();
  const written = saved.flatMap(({ files = [] }) => files);
  const first = new Map([...written].reverse().map(({ path, before }) => [path, before]));
  const savedOver = pathsSavedOver(saved, now);
  const paths = new Set<string>();
  for (const [path, before] of first) {
    const sha = committed.files.find((file) => file.path === path)?.sha;
    const bytes = committed.contents[sha ?? ''];
    // With `core.autocrlf`, the file that was edited had other line ends than the commit's.
    const withCrLf = bytes && Buffer.from(bytes).toString('latin1').replaceAll('\n', '\r\n');
    const shas = [sha, ...(withCrLf ? [await gitSha(Buffer.from(withCrLf, 'latin1'))] : [])];
    if (shas.includes(before) && !savedOver.has(path)) paths.add(path);
  }
  return paths;
}

/** How the folder differs from `commit`, apart from the saved changes. */
export async function findHandChanges(context: FolderContext, commit: string): Promise<Change[]> {
  const { folder, settings } = context;
  const now = folder.read();
  const { snapshot, changed } = await compareWithFolder(folder, commit, now);
  const others = changed.filter(({ path }) => !snapshotPath(folder, path)).map(describeFile);
  const editorsOwn = await pathsLeftToEditor(context, snapshot, now);
  if (changedFiles(snapshot, now).every(({ path }) => editorsOwn.has(path))) return others;

  const { saved, choices } = folder.journal();
  const written = saved.flatMap(({ change, files }) => (files ? change : []));
  const expected = await applyChanges(snapshot, written, settings, choices).then(
    ({ workspace }) => workspace.snapshot,
    (error: unknown) => {
      if (error instanceof UnusableSheet) return snapshot;
      throw error;
    },
  );
  const changes = (await findDifferences(expected, now, settings)).map(({ change }) => change);
  return [
    ...changes.filter((change) => !('path' in change && editorsOwn.has(change.path))),
    ...others,
  ];
}
