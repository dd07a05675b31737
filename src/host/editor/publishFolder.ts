// Publish on the folder store, with the owner's own git:
// 1. Saves any remaining drafts to the site's files.
// 2. Fetches the remote branch. If that is ahead, fast-forwards and reapplies the saved changes. A
//    conflict goes back to the volunteer. If the branches have diverged, the owner must pull.
// 3. Commits the site's changed files, those changed by hand too, on no branch yet.
// 4. Pushes that commit, never by force, with any unpushed commits of the owner's before it. If the
//    remote has moved meanwhile, it goes back to step 2.
// 5. Moves the local branch to the commit.
//
// So a failed push leaves no commit on the branch, and staged files that are no part of the
// site stay staged.

import fs from 'node:fs';
import path from 'node:path';
import { StoreError, type Held, type Publication } from '../../editor/protocol';
import { applyChanges } from '../../records/edit/applyChanges';
import { commitMessage } from '../../records/edit/commitMessage';
import { describeFile } from '../../records/edit/history/differences';
import { messageOf } from '../../report';
import { workPath } from '../../site/site';
import { changedSince, diffSources, gitSources, readCommit, snapshotPath } from './folderHistory';
import { findUpstream, git, isAncestor, tryGit, type Upstream } from './git';
import { findHandChanges, lastPushed } from './handChanges';
import { findOverwritten } from './overwritten';
import {
  changesThatWrote,
  markPublished,
  reapplyStashed,
  saveChanges,
  savedPaths,
  stashChanges,
  type DraftsRequest,
} from './savedChanges';
import type { Journal, FolderContext } from './sourceFolder';

const MAX_TRIES = 5;

/** Git knows the empty tree by this hash in every repository. */
const EMPTY_TREE = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

type SentCommit = NonNullable<Journal['sent']>;

const pushRefused = (error: unknown): StoreError =>
  new StoreError({ kind: 'push-refused', detail: messageOf(error) });

export async function publishFolder(
  context: FolderContext,
  delivery: DraftsRequest,
): Promise<Publication | Held> {
  const { folder } = context;
  const saving = await saveChanges(context, delivery);
  if (saving.kind === 'held') return saving;
  const refusals = (await findOverwritten(context)).map(({ refusal }) => refusal);
  if (refusals.length > 0) return { kind: 'held', conflicts: [], refusals };
  const upstream = await findUpstream(folder.root);
  let publication: Publication = { kind: 'published', files: [] };
  let failedPush: { error: unknown; remoteHead?: string } | undefined;

  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const remoteHead = await fetchRemote(folder.root, upstream);
    const { sent } = folder.journal();
    // An earlier push succeeded, although git reported an error or the server was stopped.
    if (sent && remoteHead && (await isAncestor(folder.root, sent.commit, remoteHead)))
      publication = await completePublish(context, sent);
    // The last push failed, and not because the remote had moved, so retrying would not help.
    else if (failedPush && failedPush.remoteHead === remoteHead) {
      folder.write({ ...folder.journal(), sent: undefined });
      throw pushRefused(failedPush.error);
    }
    if (!(await hasAnythingToSend(context))) return publication;

    const isBehind = remoteHead && !(await isAncestor(folder.root, remoteHead, 'HEAD'));
    if (isBehind && !(await isAncestor(folder.root, 'HEAD', remoteHead)))
      throw new StoreError({
        kind: 'needs-pull',
        detail: 'The folder and its remote each have commits that the other lacks.',
      });
    const held = isBehind ? await fastForward(context, remoteHead) : await reapplyStashed(context);
    if (held) return held;

    const journal = folder.journal();
    const parent = await git(folder.root, ['rev-parse', 'HEAD']);
    const commit = await makeCommit(context, journal, parent);
    const changes = journal.saved.map(({ change }) => change.id);
    const sending = { commit, parent, changes, since: remoteHead ?? EMPTY_TREE };
    folder.write({ ...journal, sent: sending });
    try {
      await git(folder.root, [
        'push',
        '--quiet',
        '--',
        upstream.remote,
        `${commit}:${upstream.ref}`,
      ]);
    } catch (error) {
      failedPush = { error, remoteHead };
      continue;
    }
    return completePublish(context, sending);
  }
  throw new StoreError({ kind: 'busy' });
}

/** Finds out whether a push whose result was lost has arrived, and if so completes its publish. */
export async function settlePush(
  context: FolderContext,
): Promise<'arrived' | 'absent' | 'unknown'> {
  const { folder } = context;
  const { sent } = folder.journal();
  if (!sent) return 'absent';
  let remoteHead: string | undefined;
  try {
    remoteHead = await fetchRemote(folder.root, await findUpstream(folder.root));
  } catch {
    return 'unknown';
  }
  if (!remoteHead || !(await isAncestor(folder.root, sent.commit, remoteHead))) {
    folder.write({ ...folder.journal(), sent: undefined });
    return 'absent';
  }
  await completePublish(context, sent);
  return 'arrived';
}

/** Throws if the step `id` is in a push whose result was lost, and that did or may have arrived. */
export async function checkNotPushed(context: FolderContext, id: string): Promise<void> {
  if (!context.folder.journal().sent?.changes.includes(id)) return;
  const outcome = await settlePush(context);
  if (outcome === 'absent') return;
  throw new StoreError({ kind: outcome === 'arrived' ? 'already-published' : 'maybe-published' });
}

/**
 * Fetches the remote branch and returns its head, or undefined if the remote has no such branch
 * yet.
 */
async function fetchRemote(root: string, { remote, ref }: Upstream): Promise<string | undefined> {
  try {
    const listed = (await git(root, ['ls-remote', '--', remote, ref])).split('\n');
    const commit = listed.find((line) => line.endsWith(`\t${ref}`))?.split('\t')[0];
    if (commit) await git(root, ['fetch', '--quiet', '--', remote, ref]);
    return commit;
  } catch (error) {
    throw pushRefused(error);
  }
}

/** The paths in git of the files that the saved changes wrote. */
function savedInGit({ folder }: FolderContext, saved: Journal['saved']): string[] {
  return savedPaths(saved).map((name) => {
    const inGit = path.relative(folder.root, folder.diskPath(name)).split(path.sep).join('/');
    // Git on macOS stores names in NFC, whatever form the disk uses.
    return process.platform === 'darwin' ? inGit.normalize() : inGit;
  });
}

const asInput = (paths: string[]): string => paths.map((name) => `${name}\0`).join('');

async function hasAnythingToSend({ folder }: FolderContext): Promise<boolean> {
  if (folder.journal().saved.length > 0) return true;
  return (await changedSince(folder, (await lastPushed(folder.root)) ?? 'HEAD')).length > 0;
}

/** Commits the site's changed files through a temporary index, without moving any branch. */
async function makeCommit(
  context: FolderContext,
  { saved }: Journal,
  parent: string,
): Promise<string> {
  const { root } = context.folder;
  const env = { GIT_INDEX_FILE: workPath(root, 'editor', `index-${process.pid}`) };
  try {
    await git(root, ['read-tree', parent], { env });
    const changed = await changedSince(context.folder, parent);
    const paths = asInput([...savedInGit(context, saved), ...changed.map(({ path }) => path)]);
    await git(root, ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], {
      input: paths,
      env,
    });
    const tree = await git(root, ['write-tree'], { env });
    // The owner has already committed these files by hand.
    if (tree === (await git(root, ['rev-parse', `${parent}^{tree}`]))) return parent;
    if (!(await tryGit(root, ['var', 'GIT_COMMITTER_IDENT'])))
      throw new StoreError({ kind: 'no-identity' });
    const isSigned = (await tryGit(root, ['config', '--bool', 'commit.gpgSign'])) === 'true';
    const changes = [...changesThatWrote(saved), ...(await findHandChanges(context, parent))];
    const input = `${commitMessage(changes.length > 0 ? changes : changed.map(describeFile))}\n`;
    return await git(root, ['commit-tree', ...(isSigned ? ['-S'] : []), '-p', parent, tree], {
      input,
    });
  } finally {
    fs.rmSync(env.GIT_INDEX_FILE, { force: true });
  }
}

/**
 * Runs once the remote has the commit: moves the local branch and index to it, and marks the
 * changes as published.
 */
async function completePublish(
  context: FolderContext,
  { commit, parent, changes, since = parent }: SentCommit,
): Promise<Publication> {
  const { folder } = context;
  const { root } = folder;
  const head = await git(root, ['rev-parse', 'HEAD']);
  if (head === parent)
    await git(root, ['update-ref', '-m', 'dogville: publish', 'HEAD', commit, parent]);
  if (head === parent || head === commit) {
    const names = ['diff', '--name-only', '-z', '--no-renames', parent, commit];
    const input = await git(root, names);
    const reset = ['reset', '--quiet', '--pathspec-from-file=-', '--pathspec-file-nul', commit];
    if (input) await git(await git(root, ['rev-parse', '--show-toplevel']), reset, { input });
  }
  markPublished(context, changes);

  // These are git's hashes, as the pipeline will see them, whatever line ends the folder has.
  const files = (await diffSources(folder, since, commit)).map((file) => ({
    ...file,
    path: snapshotPath(folder, file.path) ?? file.path,
  }));
  return { kind: 'published', commit, files };
}

/**
 * Fast-forwards the folder to a newer remote commit, keeping the saved changes. If the commit
 * touches the editor's files, the changes are stashed for the merge and then reapplied. A dry
 * run comes first, so conflicts are returned before any file is touched.
 */
export async function fastForward(
  context: FolderContext,
  commit: string,
): Promise<Held | undefined> {
  const { folder, settings } = context;
  const sources = gitSources(folder).map(([, inGit]) => inGit);
  const hasSameSources =
    (await tryGit(folder.root, ['diff', '--quiet', 'HEAD', commit, '--', ...sources])) !==
    undefined;
  if (!hasSameSources) {
    const { saved, choices } = folder.journal();
    const changes = saved.map(({ change }) => change);
    const { conflicts, refusals } = await applyChanges(
      await readCommit(folder, commit),
      changes,
      settings,
      choices,
    );
    if (conflicts.length + refusals.length > 0) return { kind: 'held', conflicts, refusals };
  }
  try {
    if (!hasSameSources) stashChanges(context);
    await git(folder.root, [
      '-c',
      'merge.autoStash=false',
      'merge',
      '--ff-only',
      '--quiet',
      commit,
    ]);
  } catch (error) {
    await reapplyStashed(context);
    const fault = error instanceof StoreError ? error.fault : undefined;
    const detail =
      fault?.kind === 'changed-by-hand'
        ? `${fault.path} was also changed by hand.`
        : messageOf(error);
    throw new StoreError({ kind: 'needs-pull', detail });
  }
  return reapplyStashed(context);
}
