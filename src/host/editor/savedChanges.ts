// Save and Undo on the folder store. A saved change is written to the site's files at once, so the
// local site shows it, and is listed in the journal until it is published.

import fs from 'node:fs';
import { StoreError, type Held, type Reading } from '../../editor/protocol';
import { applyChanges } from '../../records/edit/applyChanges';
import type { Change, Choices } from '../../records/edit/changes';
import { groupSteps, undoChange } from '../../records/edit/combineChanges';
import { restoredFiles } from '../../records/edit/makeChanges';
import {
  changedFiles,
  wantedContents,
  withFiles,
  type Snapshot,
} from '../../records/edit/snapshot';
import { hashOf } from '../../site/files';
import { gitBytes, isAllPushed } from './git';
import { findOverwritten } from './overwritten';
import type { FolderContext, Journal } from './sourceFolder';

export interface DraftsRequest {
  drafts: Change[];
  choices?: Choices;
}

type Saved = Journal['saved'];

const MAX_PUBLISHED_IDS = 500;

const changesOf = (saved: Saved): Change[] => saved.map(({ change }) => change);

/**
 * Applies changes to a snapshot and records which files each one wrote. The new contents go to the
 * folder's copies. The site's files are not touched.
 */
async function applyInMemory(
  { folder, settings }: FolderContext,
  base: Snapshot,
  changes: Change[],
  choices: Choices,
): Promise<{ snapshot: Snapshot; saved: Saved; held?: Held }> {
  const { workspace, steps, conflicts, refusals } = await applyChanges(
    base,
    changes,
    settings,
    choices,
  );
  const { snapshot } = workspace;
  for (const [sha, bytes] of Object.entries(snapshot.contents))
    if (!base.contents[sha]) folder.keep(sha, bytes);
  for (const sha of restoredFiles(changes))
    if (!folder.find(sha)) folder.keep(sha, await gitBytes(folder.root, ['cat-file', 'blob', sha]));
  // The steps of one dog or page were applied as one change, and the first of them lists its files.
  const saved = groupSteps(changes).flatMap(({ steps: own, change: whole }) => {
    const files = whole ? steps.get(whole.id) : [];
    return own.map((change, index) => ({ change, files: files && (index === 0 ? files : []) }));
  });
  const isHeld = conflicts.length + refusals.length > 0;
  return { snapshot, saved, held: isHeld ? { kind: 'held', conflicts, refusals } : undefined };
}

/**
 * The snapshot as it was before these changes, byte for byte. Throws `changed-by-hand` if one of
 * their files was edited since.
 */
function snapshotBefore({ folder }: FolderContext, now: Snapshot, saved: Saved): Snapshot {
  let snapshot = now;
  for (const { path, before, after } of saved.flatMap(({ files = [] }) => files).reverse()) {
    const copy = before && folder.find(before);
    const isAsWritten = snapshot.files.find((file) => file.path === path)?.sha === after;
    if (!isAsWritten || (before && !copy)) throw new StoreError({ kind: 'changed-by-hand', path });
    const restored = before && copy ? [{ path, sha: before, size: fs.statSync(copy).size }] : [];
    snapshot = withFiles(snapshot, restored, [path]);
  }
  const contents = { ...now.contents };
  for (const { path, sha } of wantedContents(snapshot.files))
    contents[sha] ??= fs.readFileSync(folder.find(sha) ?? folder.diskPath(path));
  return { ...snapshot, contents };
}

/**
 * Like `git stash`: reverts the saved changes in the site's files, and keeps them in the journal.
 */
export function stashChanges(context: FolderContext): void {
  const [now, journal] = [context.folder.read(), context.folder.journal()];
  const saved = changesOf(journal.saved).map((change) => ({ change }));
  context.folder.write(
    { ...journal, saved },
    changedFiles(now, snapshotBefore(context, now, journal.saved)),
  );
}

/**
 * Applies the stashed changes to the site's files again. A change that no longer applies stays
 * stashed, and its refusal is returned.
 */
export async function reapplyStashed(context: FolderContext): Promise<Held | undefined> {
  const journal = context.folder.journal();
  const stashed = journal.saved.filter(({ files }) => !files);
  if (stashed.length === 0) return undefined;
  const now = context.folder.read();
  const { snapshot, saved, held } = await applyInMemory(
    context,
    now,
    changesOf(stashed),
    journal.choices,
  );
  const written = journal.saved.filter(({ files }) => files);
  context.folder.write({ ...journal, saved: [...written, ...saved] }, changedFiles(now, snapshot));
  return held?.refusals.length ? { ...held, conflicts: [] } : undefined;
}

export async function readFolder(context: FolderContext): Promise<Reading> {
  await reapplyStashed(context);
  const [snapshot, { saved, published }] = [context.folder.read(), context.folder.journal()];
  const arrived = [...published, ...changesOf(saved).map(({ id }) => id)];
  const version = hashOf(JSON.stringify(snapshot.files));
  return { ...snapshot, format: 1, version, saved: changesOf(saved), arrived };
}

/** Applies new drafts to the site's files. On any conflict or refusal it writes none of them. */
export async function saveChanges(
  context: FolderContext,
  delivery: DraftsRequest,
): Promise<{ kind: 'saved' } | Held> {
  const now = await readFolder(context);
  const journal = context.folder.journal();
  const choices = { ...journal.choices, ...delivery.choices };
  const drafts = delivery.drafts.filter(({ id }) => !now.arrived.includes(id));
  const { snapshot, saved, held } = await applyInMemory(context, now, drafts, choices);
  if (held) return held;
  context.folder.write(
    { ...journal, choices, saved: [...journal.saved, ...saved] },
    changedFiles(now, snapshot),
  );
  await dropIdleSteps(context);
  return { kind: 'saved' };
}

/**
 * Drops the steps that leave nothing to publish: those that wrote no file, as when the volunteer
 * chose the other side, and those that cancel each other out. Undoing the latter also takes away
 * what they left behind, such as a new column.
 */
async function dropIdleSteps(context: FolderContext): Promise<void> {
  const { saved, sent } = context.folder.journal();
  // While a push is in doubt, a step that seems to cancel out may be reversing a published one.
  if (sent) return;
  const hasNoEffect = ({ id }: Change): boolean =>
    saved.find(({ change }) => change.id === id)?.files?.length === 0;
  for (const { steps, change } of groupSteps(changesOf(saved))) {
    if (change && !steps.every(hasNoEffect)) continue;
    const ids = steps.map(({ id }) => id);
    try {
      if (!steps.every(hasNoEffect)) await undoSaved(context, ids[0]!);
    } catch (error) {
      // The file was edited by hand since, so it stays as the steps left it.
      if (error instanceof StoreError) continue;
      throw error;
    }
    markPublished(context, ids);
  }
}

/**
 * Undoes the waiting change that includes the step `id`: reverts its first step and all later ones,
 * and then reapplies those of other changes.
 */
export async function undoSaved(context: FolderContext, id: string): Promise<void> {
  const [now, journal] = [context.folder.read(), context.folder.journal()];
  const kept = undoChange(changesOf(journal.saved), id);
  const index = journal.saved.findIndex(({ change }) => !kept.includes(change));
  if (index < 0) return;
  const [earlier, later] = [journal.saved.slice(0, index), journal.saved.slice(index)];
  const again = changesOf(later).filter((step) => kept.includes(step));
  const { snapshot, saved } = await applyInMemory(
    context,
    snapshotBefore(context, now, later),
    again,
    journal.choices,
  );
  context.folder.write({ ...journal, saved: [...earlier, ...saved] }, changedFiles(now, snapshot));
}

export function markPublished({ folder }: FolderContext, ids: string[]): void {
  const { saved, choices, published } = folder.journal();
  const left = saved.filter(({ change }) => !ids.includes(change.id));
  folder.write({
    saved: left,
    choices: left.length > 0 ? choices : {},
    published: [...published, ...ids].slice(-MAX_PUBLISHED_IDS),
  });
}

/** The waiting changes that have changed a file, for the commit's message. */
export function changesThatWrote(saved: Saved): Change[] {
  const wrote = new Set(changesOf(saved.filter(({ files }) => files?.length)));
  return groupSteps(changesOf(saved)).flatMap(({ steps, change }) =>
    change && steps.some((step) => wrote.has(step)) ? change : [],
  );
}

export function savedPaths(saved: Saved): string[] {
  return [...new Set(saved.flatMap(({ files = [] }) => files.map(({ path }) => path)))];
}

/**
 * Drops the saved changes from the journal if git has nothing left to push for their files. The
 * owner may have pushed them by hand. Git sees nothing either if a spreadsheet has written the old
 * bytes back, and then the change stays listed.
 */
export async function forgetPublished(context: FolderContext): Promise<void> {
  const { folder } = context;
  const { saved } = folder.journal();
  if (saved.length === 0 || saved.some(({ files }) => !files)) return;
  if ((await findOverwritten(context)).length > 0) return;
  if (
    await isAllPushed(
      folder.root,
      savedPaths(saved).map((path) => folder.diskPath(path)),
    )
  )
    markPublished(
      context,
      changesOf(saved).map(({ id }) => id),
    );
}
