// Applies the two changes that only Put back makes: a removed dog's return, and a whole file's.
// Both name their files by `sha`, and the store takes the bytes from its own history.

import { fold } from '../../../catalog/ids';
import { Blocked, type DogRestoration, type FileReplacement, type Values } from '../changes';
import { freeIds } from '../dogs/addDog';
import { baseOf } from '../dogs/dogFiles';
import { enforceExpectations, expectationsOf, nameOf, planWithId } from '../dogs/expectations';
import { findDog } from '../dogs/findDog';
import { writeValues } from '../dogs/values';
import { dogWithoutPhotoAt } from '../dogs/withoutPhoto';
import { addWholeRows, editRows } from '../editRows';
import { IMAGES, SITE_FILES, withContent, withFiles } from '../snapshot';
import { openWorkspace, picturesOf, type Plan, type Workspace } from '../workspace';

export const isOffered = (state?: string): boolean => state === 'available' || state === 'pending';

const toName = (path: string): string => path.slice(IMAGES.length).normalize();

/** With `folder`, the files go there instead of to their old paths, and the rows follow them. */
async function placeDog(
  before: Workspace,
  { dog, files, pictures, rows, mainRow, state }: DogRestoration,
  folder?: string,
): Promise<Workspace> {
  const place = (path: string): string => (folder ? `${IMAGES}${folder}/${baseOf(path)}` : path);
  const placed = files.map((file) => ({ ...file, path: place(file.path) }));
  const paths = new Set([...before.images, ...placed].map(({ path }) => fold(path)));
  const taken = new Set(before.images.map(({ path }) => fold(path)));
  if (paths.size < taken.size + placed.length)
    throw new Blocked({ kind: 'would-be-misread', name: dog.name });

  const pictured = await openWorkspace(withFiles(before.snapshot, placed), before.settings);
  const added = await addWholeRows(pictured, rows);
  const row = mainRow === undefined ? undefined : added.firstAdded + mainRow;
  const photos = pictures.map((path) => toName(place(path)));
  let { workspace } = added;
  if (folder) {
    const set = new Map<number, Values>();
    for (const old of workspace.sheet?.rows ?? []) {
      const photo = photos.find((name) => baseOf(name) === baseOf(old.file));
      if (old.number === row) set.set(row, { file: photo ?? folder, id: '' });
      else if (old.number >= added.firstAdded && photo) set.set(old.number, { file: photo });
    }
    ({ workspace } = await editRows(workspace, { set }));
  }

  const id = folder ?? dog.id;
  const own = { id, name: dog.name, photos, row, files: folder ? [folder] : photos.slice(0, 1) };
  workspace = await enforceExpectations(workspace, [
    ...(photos.length > 0 ? [own] : []),
    ...expectationsOf(before),
  ]);
  const plan =
    photos.length > 0
      ? planWithId(workspace, id)
      : dogWithoutPhotoAt(workspace, row ?? 0, dog.name);
  // The old name or state may have come from a folder, or from settings that have changed since.
  return writeValues(workspace, plan, {
    ...(nameOf(plan) !== dog.name && { name: dog.name }),
    ...(plan.state !== state && { status: state }),
  });
}

/** Brings back a removed dog's files and whole rows, in the state that it had. */
export async function restoreDog(before: Workspace, change: DogRestoration): Promise<Workspace> {
  if (findDog(before, change.dog)?.isCertain) return before;
  try {
    return await placeDog(before, change);
  } catch (error) {
    const isMisread = error instanceof Blocked && error.obstacle.kind === 'would-be-misread';
    if (!isMisread || change.pictures.length === 0) throw error;
    // A later dog of the same name has taken its files' names or its address.
    return placeDog(before, change, freeIds(before, change.dog.name).next().value);
  }
}

/** A sheet or a setting can decide any dog's state, and no dog may come out of hiding by the way. */
function checkNoneShown(before: Workspace, after: Workspace): void {
  const keyOf = (workspace: Workspace, plan: Plan): string | undefined =>
    picturesOf(workspace, plan)[0]?.path;
  const states = new Map(before.dogs.map((plan) => [keyOf(before, plan), plan.state]));
  const shown = after.dogs.find((plan) => {
    const was = states.get(keyOf(after, plan)) ?? 'hidden';
    return was === 'hidden' ? plan.state !== 'hidden' : !isOffered(was) && isOffered(plan.state);
  });
  if (shown) throw new Blocked({ kind: 'would-be-misread', name: nameOf(shown) });
  if (before.settings.onlyListed && !after.settings.onlyListed)
    throw new Blocked({ kind: 'overruled', column: 'onlyListed' });
}

export async function replaceFile(
  before: Workspace,
  { path, from, to }: FileReplacement,
): Promise<Workspace> {
  const current = before.snapshot.files.find((file) => file.path === path)?.sha;
  if (current === to?.sha) return before;
  if (current !== from) throw new Blocked({ kind: 'changed-since' });
  const stored = to ? [{ path, sha: to.sha, size: to.size }] : [];
  const snapshot =
    to?.base64 === undefined
      ? withFiles(before.snapshot, stored, [path])
      : await withContent(
          before.snapshot,
          path,
          Uint8Array.from(atob(to.base64), (letter) => letter.charCodeAt(0)),
        );
  const after = await openWorkspace(snapshot, before.settings);
  checkNoneShown(before, after);
  if (SITE_FILES.includes(path))
    (await import('../settings/editSettings')).checkOnlyOffered(before.snapshot, snapshot, path);
  return after;
}
