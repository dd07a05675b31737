// Adds a dog to a workspace, or gives a dog that has only a row its first photos.

import { fold, toId } from '../../../catalog/ids';
import { stemOf } from '../../folder/fileNames';
import { NO_PHOTO_YET } from '../../match/matchRows';
import { Blocked, type DogChange, type NewPhoto, type Values } from '../changes';
import { editRows } from '../editRows';
import { IMAGES, withFiles, type StoredFile } from '../snapshot';
import { openWorkspace, type Plan, type Workspace } from '../workspace';
import { enforceExpectations, expectationsOf, nameOf, planWithId } from './expectations';
import { renameInBonds } from './renameInBonds';
import { checkValues, storedValues, toCells } from './values';
import { dogsWithoutPhoto, dogWithoutPhotoAt } from './withoutPhoto';

export const MAX_TRIES = 10;

/** A dog, in the workspace that an edit has given. */
export interface EditedDog {
  workspace: Workspace;
  plan: Plan;
}

/** The row that new photos are for: an existing dog's, or a new one with these cells. */
interface Owner {
  name: string;
  plan?: Plan;
  cells?: Values;
}

/** The ids, folded, that a dog or a file already uses. */
export function takenIds({ dogs, images, snapshot }: Workspace): Set<string> {
  const names = [
    ...images.map((file) => file.name),
    ...snapshot.links.map((path) => path.slice(IMAGES.length)),
  ];
  const tops = new Set(names.map((path) => path.replace(/\/.*/s, '')));
  return new Set(
    [...dogs.map(({ id }) => id), ...[...tops].map((top) => toId(stemOf(top)))].map(fold),
  );
}

/** The first of "bella", "bella-2" and so on that is not in `taken`. It is then added to it. */
export function takeId(taken: Set<string>, name: string): string {
  for (let number = 1; ; number++) {
    const id = toId(number > 1 ? `${name} ${number}` : name);
    if (taken.has(fold(id))) continue;
    taken.add(fold(id));
    return id;
  }
}

/** Yields "bella", "bella-2" and so on, skipping any that a dog or a file already uses. */
export function* freeIds(workspace: Workspace, name: string): Generator<string, never> {
  const taken = takenIds(workspace);
  for (;;) yield takeId(taken, name);
}

/** New photos as the files of a dog's own folder. */
export function filesIn(folder: string, photos: NewPhoto[]): StoredFile[] {
  return photos.map(({ sha, size, extension }, index) => ({
    path: `${IMAGES}${folder}/${index + 1}.${extension}`,
    sha,
    size,
  }));
}

/** Whether the sheet still has the row of an earlier dog with this id, which a build would match to the new dog. */
export function hasOldRow({ findings }: Workspace, id: string): boolean {
  return findings.some((finding) => finding.kind === 'second-row' && finding.id === id);
}

async function fillFolder(
  before: Workspace,
  folder: string,
  change: DogChange,
  { name, plan, cells }: Owner,
): Promise<EditedDog> {
  const files = filesIn(folder, change.newPhotos);
  const photos = files.map(({ path }) => path.slice(IMAGES.length));
  const [first = '', ...focuses] = files.map(({ sha }) => change.focus[sha]?.to ?? '');
  const photoRows = focuses.flatMap((focus, index) =>
    focus ? { file: photos[index + 1] ?? '', focus } : [],
  );
  const own = { file: folder, ...cells, focus: first };
  const edits = plan?.row
    ? { set: new Map([[plan.row.number, own]]), add: photoRows }
    : { add: [own, ...photoRows] };

  const withPhotos = await openWorkspace(withFiles(before.snapshot, files), before.settings);
  const edited = await editRows(withPhotos, edits);
  const id = plan?.row?.id ? plan.id : folder;
  const workspace = await enforceExpectations(edited.workspace, [
    { id, name, photos, row: plan?.row?.number ?? edited.firstAdded, files: [] },
    ...expectationsOf(before),
  ]);
  if (hasOldRow(workspace, id)) throw new Blocked({ kind: 'would-be-misread', name });
  return { workspace, plan: planWithId(workspace, id) };
}

/** Puts the change's photos in a new folder named after the dog, and names that in its row. */
export async function addFolder(
  workspace: Workspace,
  change: DogChange,
  owner: Owner,
): Promise<EditedDog> {
  const ids = freeIds(workspace, owner.name);
  for (let tries = 1; ; tries++) {
    try {
      return await fillFolder(workspace, ids.next().value, change, owner);
    } catch (error) {
      // Try the next id: a build ignores some folder names, such as "Trash", and an old row may
      // match others.
      const isMisread = error instanceof Blocked && error.obstacle.kind === 'would-be-misread';
      if (!isMisread || tries === MAX_TRIES) throw error;
    }
  }
}

async function addRowAlone(before: Workspace, name: string, cells: Values): Promise<EditedDog> {
  const edited = await editRows(before, { add: [{ file: NO_PHOTO_YET, ...cells }] });
  const workspace = await enforceExpectations(edited.workspace, expectationsOf(before));
  return { workspace, plan: dogWithoutPhotoAt(workspace, edited.firstAdded, name) };
}

/** Whether the dog is already there, as when another tab has published the same draft. */
function isThere(workspace: Workspace, { newPhotos }: DogChange, values: Values): boolean {
  const hasName = (plan: Plan): boolean => fold(nameOf(plan)) === fold(values.name ?? '');
  if (newPhotos.length > 0) {
    const hasPhotos = ({ photos }: Plan): boolean =>
      newPhotos.every(({ sha }) => photos.some(({ original }) => original.sha === sha));
    return workspace.dogs.some((plan) => hasName(plan) && hasPhotos(plan));
  }
  const twin = dogsWithoutPhoto(workspace).find(
    (plan) => hasName(plan) && plan.row?.date === values.date,
  );
  if (!twin) return false;
  const stored = storedValues(workspace, twin);
  if (Object.entries(values).every(([column, value]) => stored[column] === value)) return true;
  // Only a photo could tell two dogs of one name and one date apart.
  throw new Blocked({ kind: 'no-photo' });
}

export async function addDog(before: Workspace, change: DogChange): Promise<Workspace> {
  const values: Values = Object.fromEntries(
    Object.entries(change.values).map(([column, { to }]) => [column, to]),
  );
  const { name } = values;
  if (!name) throw new Blocked({ kind: 'no-name' });
  if (isThere(before, change, values)) return before;
  // A dog with no status is available, so this value alone does not justify a new column.
  const needsStatus = before.sheet?.columns.has('status') || before.sheet?.hasSections;
  if (values.status === 'available' && !needsStatus) delete values.status;

  const cells = toCells(before, values);
  const { workspace, plan } = await (change.newPhotos.length > 0
    ? addFolder(before, change, { name, cells })
    : addRowAlone(before, name, cells));
  checkValues(workspace, plan, values);
  const { firstName = name } = change;
  return firstName === name ? workspace : renameInBonds(workspace, plan, firstName);
}
