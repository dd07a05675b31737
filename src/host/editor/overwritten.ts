// A spreadsheet that was open before a Save writes its old cells over it. This file finds such
// changes. The owner may also have meant to change the value back, so the editor asks whether to
// make the change again or to undo it, and publishes nothing until then.

import { applyTo } from '../../records/edit/applyChanges';
import type { Change, Refusal } from '../../records/edit/changes';
import { groupSteps, referenceAfter } from '../../records/edit/combineChanges';
import { findDog } from '../../records/edit/dogs/findDog';
import type { FileChange, Snapshot } from '../../records/edit/snapshot';
import { openWorkspace, picturesOf, type Workspace } from '../../records/edit/workspace';
import { UnusableSheet } from '../../records/sheet/findings';
import type { Journal, FolderContext } from './sourceFolder';

/** The paths that another program has written after a saved change did. */
export function pathsSavedOver(saved: Journal['saved'], now: Snapshot): Set<string> {
  const written = new Map<string, string | undefined>();
  const paths = new Set<string>();
  for (const { path, before, after } of saved.flatMap(({ files = [] }) => files)) {
    if (written.has(path) && written.get(path) !== before) paths.add(path);
    written.set(path, after);
  }
  const shas = new Map(now.files.map(({ path, sha }) => [path, sha]));
  for (const [path, sha] of written) if (shas.get(path) !== sha) paths.add(path);
  return paths;
}

/** The change as it must be made a second time, when part of it may still be in place. */
function repeated(workspace: Workspace, change: Change): Change {
  if (change.kind === 'edit-dog' && !findDog(workspace, change.dog, change.newPhotos))
    return { ...change, dog: referenceAfter(change) };
  if (change.kind !== 'add-dog' && change.kind !== 'restore-dog') return change;
  // The dog's photos are still there, and only its row may be lost.
  const plan = workspace.dogs.find((plan) => {
    const shas = picturesOf(workspace, plan).map(({ sha }) => sha);
    const isOwn = !plan.row || plan.row.name === change.dog.name;
    return isOwn && shas.some((sha) => change.dog.photos.includes(sha));
  });
  if (!plan) return change;
  const status = { from: '', to: change.kind === 'restore-dog' ? change.state : 'available' };
  const own = change.kind === 'add-dog' ? change : undefined;
  return {
    ...change,
    kind: 'edit-dog',
    dog: { ...change.dog, id: plan.id },
    values: { status, ...own?.values },
    focus: own?.focus ?? {},
    photos: undefined,
    newPhotos: [],
    removedClips: [],
    photoText: {},
  };
}

interface Overwritten {
  /** Its obstacle is `overwritten` if the change can be made again. */
  refusal: Refusal;
  entries: Journal['saved'];
  /** The site's files with the change made again, and those that this would write. */
  redone: { snapshot: Snapshot; files: FileChange[] };
}

export async function findOverwritten({ folder, settings }: FolderContext): Promise<Overwritten[]> {
  const { saved, choices } = folder.journal();
  if (saved.length === 0) return [];
  const now = folder.read();
  const savedOver = pathsSavedOver(saved, now);
  if (savedOver.size === 0) return [];
  const workspace = await openWorkspace(now, settings).catch((error: unknown) => {
    // The editor says that the sheet is broken, and no build passes until it is mended.
    if (error instanceof UnusableSheet) return undefined;
    throw error;
  });

  const found: Overwritten[] = [];
  for (const { steps, change } of groupSteps(saved.map(({ change }) => change))) {
    const entries = saved.filter((entry) => steps.includes(entry.change));
    const isTouched = entries.some(({ files }) => files?.some(({ path }) => savedOver.has(path)));
    if (!workspace || !change || !isTouched) continue;
    // With no answer to a conflict my side is kept, except where the dog may be a namesake.
    const applied = await applyTo(workspace, [repeated(workspace, change)], choices);
    const files = applied.steps.get(change.id);
    if (files?.length === 0) continue;
    // A refused change, as for a dog that was deleted by hand, has not come about either.
    const [refusal = { change: change.id, obstacle: { kind: 'overwritten' } } as const] =
      applied.refusals;
    const redone = { snapshot: applied.workspace.snapshot, files: files ?? [] };
    found.push({ refusal, entries, redone });
  }
  return found;
}

/** The overwritten change that includes the step `id`, with those of its files that are intact. */
async function findWithStep(
  context: FolderContext,
  id: string,
): Promise<(Overwritten & { intact: FileChange[]; rest: Journal }) | undefined> {
  const all = await findOverwritten(context);
  const found = all.find(({ entries }) => entries.some(({ change }) => change.id === id));
  if (!found) return undefined;
  const journal = context.folder.journal();
  const ids = found.entries.map(({ change }) => change.id);
  const saved = journal.saved.filter(({ change }) => !ids.includes(change.id));
  const notOwn = new Set([
    ...pathsSavedOver(journal.saved, context.folder.read()),
    ...saved.flatMap(({ files = [] }) => files.map(({ path }) => path)),
  ]);
  const intact = new Map<string, FileChange>();
  for (const file of found.entries.flatMap(({ files = [] }) => files))
    if (!notOwn.has(file.path))
      intact.set(file.path, { ...file, before: (intact.get(file.path) ?? file).before });
  return { ...found, intact: [...intact.values()], rest: { ...journal, saved } };
}

/** Makes an overwritten change again, which moves it to the end of the journal. */
export async function redoOverwritten(context: FolderContext, id: string): Promise<void> {
  const found = await findWithStep(context, id);
  if (!found?.redone.files.length) return;
  const { entries, intact, rest, redone } = found;
  for (const { after } of redone.files) {
    const bytes = redone.snapshot.contents[after ?? ''];
    if (after && bytes) context.folder.keep(after, bytes);
  }
  const moved = entries.map(({ change }, index) => ({
    change,
    files: index === 0 ? [...intact, ...redone.files] : [],
  }));
  context.folder.write({ ...rest, saved: [...rest.saved, ...moved] }, redone.files);
}

/**
 * Undoes an overwritten change, in the files that are still as it left them. Returns false if the
 * step `id` is not part of one.
 */
export async function undoOverwritten(context: FolderContext, id: string): Promise<boolean> {
  const found = await findWithStep(context, id);
  if (!found) return false;
  const files = found.intact.map(({ path, before, after }) => ({
    path,
    before: after,
    after: before,
  }));
  context.folder.write(found.rest, files);
  return true;
}
