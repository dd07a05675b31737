// Adds, edits and removes a dog in a workspace.

import { fold, toId } from '../../../catalog/ids';
import { stemOf } from '../../folder/fileNames';
import {
  Blocked,
  type DogChange,
  type DogReference,
  type DogRemoval,
  type Edit,
  type ResolveConflict,
  type Values,
} from '../changes';
import { editRows, withHeader } from '../editRows';
import { IMAGES, withFiles } from '../snapshot';
import { openWorkspace, picturesOf, type Plan, type Workspace } from '../workspace';
import { dogFiles } from './dogFiles';
import { expectationsOf, nameOf, planWithId, enforceExpectations } from './expectations';
import {
  checkValues,
  describePlan,
  inheritedValues,
  photoKeys,
  storedValues,
  toCells,
  writeValues,
} from './values';
import { writePhotos, type WantedPhoto } from './writePhotos';

/**
 * Finds the dog that a change is about. Two of id, name and photo must match: someone else may have
 * renamed the files or given the id to another Bella, and a litter's photo belongs to several dogs.
 */
export function findDog(
  workspace: Workspace,
  { id, name, photos }: DogReference,
): Plan | undefined {
  const { dogs } = workspace;
  const hasId = (plan: Plan): boolean => plan.id === id;
  const hasName = (plan: Plan): boolean => nameOf(plan).toLowerCase() === name.toLowerCase();
  const hasPhoto = (plan: Plan): boolean =>
    picturesOf(workspace, plan).some(({ sha }) => photos.includes(sha));
  return (
    dogs.find((plan) => hasId(plan) && hasPhoto(plan)) ??
    dogs.find((plan) => hasPhoto(plan) && hasName(plan)) ??
    dogs.find((plan) => hasId(plan) && hasName(plan))
  );
}

const MAX_TRIES = 10;

/** Yields "bella", "bella-2" and so on, skipping any that a dog or a file already uses. */
function* freeIds({ dogs, images, snapshot }: Workspace, name: string): Generator<string, never> {
  const names = [
    ...images.map((file) => file.name),
    ...snapshot.links.map((path) => path.slice(IMAGES.length)),
  ];
  const tops = new Set(names.map((path) => path.replace(/\/.*/s, '')));
  const taken = new Set(
    [...dogs.map(({ id }) => id), ...[...tops].map((top) => toId(stemOf(top)))].map(fold),
  );
  for (let number = 1; ; number++) {
    const id = toId(number > 1 ? `${name} ${number}` : name);
    if (!taken.has(fold(id))) yield id;
  }
}

async function addAs(
  before: Workspace,
  id: string,
  change: DogChange,
  values: Values,
): Promise<Workspace> {
  const files = change.newPhotos.map(({ sha, size, extension }, index) => ({
    path: `${IMAGES}${id}/${index + 1}.${extension}`,
    sha,
    size,
  }));
  const photos = files.map(({ path }) => path.slice(IMAGES.length));
  const [first = '', ...focuses] = files.map(({ sha }) => change.focus[sha]?.to ?? '');
  const photoRows = focuses.flatMap((focus, index) =>
    focus ? { file: photos[index + 1] ?? '', focus } : [],
  );
  const add = [{ file: id, ...toCells(before, values), focus: first }, ...photoRows];

  const withPhotos = await openWorkspace(withFiles(before.snapshot, files), before.settings);
  const { workspace, firstAdded: row } = await editRows(withPhotos, { add });
  const name = values.name ?? id;
  const after = await enforceExpectations(workspace, [
    { id, name, photos, row, files: [] },
    ...expectationsOf(before),
  ]);
  // The sheet still has the row of an earlier dog with this id, which a build would match to the
  // new dog.
  if (after.findings.some((finding) => finding.kind === 'second-row' && finding.id === id))
    throw new Blocked({ kind: 'would-be-misread', name });
  checkValues(after, id, values);
  return after;
}

/**
 * Puts a new dog's photos in a folder named after it, and adds a row whose `file` is that folder.
 */
export async function addDog(workspace: Workspace, change: DogChange): Promise<Workspace> {
  const values: Values = Object.fromEntries(
    Object.entries(change.values).map(([column, { to }]) => [column, to]),
  );
  const { name } = values;
  if (!name) throw new Blocked({ kind: 'no-name' });
  if (change.newPhotos.length === 0) throw new Blocked({ kind: 'no-photo' });
  // The dog is already there if another tab has published the same draft.
  const isThere = workspace.dogs.some(
    (plan) =>
      fold(nameOf(plan)) === fold(name) &&
      change.newPhotos.every(({ sha }) => plan.photos.some(({ original }) => original.sha === sha)),
  );
  if (isThere) return workspace;
  // A dog with no status is available, so this value alone does not justify a new column.
  if (values.status === 'available' && !workspace.sheet?.columns.has('status'))
    delete values.status;

  const ids = freeIds(workspace, name);
  for (let tries = 1; ; tries++) {
    try {
      return await addAs(workspace, ids.next().value, change, values);
    } catch (error) {
      // Try the next id: a build ignores some folder names, such as "Trash", and an old row may
      // match others.
      const isMisread = error instanceof Blocked && error.obstacle.kind === 'would-be-misread';
      if (!isMisread || tries === MAX_TRIES) throw error;
    }
  }
}

/**
 * A three-way merge of a dog's photo keys. Both sides' additions and removals are kept. The order
 * is mine if I reordered the photos, and otherwise theirs.
 */
function mergeOrder(current: string[], { from, to }: Edit<string[]>): string[] {
  const mine = to.filter((key) => current.includes(key) || !from.includes(key));
  const unmoved = [...new Set([...from.filter((key) => to.includes(key)), ...to])];
  const isReordered = to.some((key, index) => key !== unmoved[index]);
  const theirs = current.filter((key) => to.includes(key) || !from.includes(key));
  const merged = [...new Set(isReordered ? [...mine, ...theirs] : [...theirs, ...mine])];
  // If each side removed the photo that the other kept, keep theirs, because a dog needs a photo.
  return merged.length > 0 ? merged : current;
}

function wantedPhotos(
  workspace: Workspace,
  plan: Plan,
  change: DogChange,
  keepsMine: ResolveConflict,
): WantedPhoto[] {
  const keys = photoKeys(plan);
  return (change.photos ? mergeOrder(keys, change.photos) : keys).map((key) => {
    const known = plan.photos[keys.indexOf(key)];
    const photo = known ?? change.newPhotos.find(({ sha }) => sha === key);
    if (!photo) throw new Blocked({ kind: 'no-photo' });
    const edit = change.focus[key];
    const isWritten =
      edit && shouldWrite(change, 'focus', edit, workspace.cell(known?.row, 'focus'), keepsMine);
    return { photo, focus: isWritten ? edit.to : undefined };
  });
}

/** A three-way merge of one value: whether my edit has to be written over the current value. */
function shouldWrite(
  { dog }: DogChange,
  column: string,
  { from, to }: Edit,
  theirs: string,
  keepsMine: ResolveConflict,
): boolean {
  if (theirs === to) return false;
  return theirs === from || keepsMine({ kind: 'value', name: dog.name, column, mine: to, theirs });
}

/**
 * A dog can inherit its name, story, tags or date from a photo or a file name. Returns those that
 * moving the photos would change, so that they can be written to the sheet.
 */
function valuesToKeep(before: Plan, after: Plan, { photoText }: DogChange): Values {
  const shown = (plan: Plan): Values =>
    inheritedValues(describePlan(plan, (sha) => ({ text: photoText[sha] })));
  const now = shown(after);
  return Object.fromEntries(
    Object.entries(shown(before)).filter(([column, value]) => now[column] !== value),
  );
}

async function removeClips(workspace: Workspace, plan: Plan, shas: string[]): Promise<Workspace> {
  if (shas.length === 0) return workspace;
  const files = dogFiles(workspace);
  const clips = files.clipsOf(plan);
  const removed = clips.filter(({ sha }) => shas.includes(sha));
  if (plan.photos.length === 0 && removed.length === clips.length)
    throw new Blocked({ kind: 'no-photo' });
  const paths = removed.flatMap((clip) => files.takesOf(clip)).map(({ path }) => path);
  return openWorkspace(withFiles(workspace.snapshot, [], paths), workspace.settings);
}

export async function editDog(
  before: Workspace,
  change: DogChange,
  keepsMine: ResolveConflict,
): Promise<Workspace> {
  const found = findDog(before, change.dog);
  if (!found) throw new Blocked({ kind: 'dog-gone' });
  if (change.values.name?.to === '') throw new Blocked({ kind: 'no-name' });
  if (change.photos?.to.length === 0) throw new Blocked({ kind: 'no-photo' });
  const stored = storedValues(before, found);
  const edits = Object.entries(change.values).filter(([column, edit]) =>
    shouldWrite(change, column, edit, stored[column] ?? '', keepsMine),
  );
  let values: Values = Object.fromEntries(edits.map(([column, { to }]) => [column, to]));

  let workspace = before;
  if (change.photos || Object.keys(change.focus).length > 0) {
    workspace = await writePhotos(before, found, wantedPhotos(before, found, change, keepsMine));
    values = { ...valuesToKeep(found, planWithId(workspace, found.id), change), ...values };
  }
  workspace = await removeClips(workspace, planWithId(workspace, found.id), change.removedClips);
  return writeValues(workspace, found.id, values);
}

/** Removes a dog's photos, videos and rows. Any other file in its folder stays. */
export async function removeDog(
  before: Workspace,
  { dog, values }: DogRemoval,
  keepsMine: ResolveConflict,
): Promise<Workspace> {
  const plan = findDog(before, dog);
  if (!plan) return before;
  const stored = storedValues(before, plan);
  const wasChanged =
    Object.keys({ ...stored, ...values }).some(
      (column) => (stored[column] ?? '') !== (values[column] ?? ''),
    ) || plan.photos.some(({ original }) => !dog.photos.includes(original.sha));
  if (wasChanged && !keepsMine({ kind: 'removed-dog-changed', name: dog.name })) return before;

  const files = dogFiles(before);
  const paths = [
    ...plan.photos.flatMap((photo) => files.allOf(photo)),
    ...files.videosOf(plan),
  ].map(({ path }) => path);
  const remove = [...new Set([plan, ...plan.photos].flatMap(({ row }) => row?.number ?? []))];
  const emptied = await openWorkspace(withFiles(before.snapshot, [], paths), before.settings);
  const { workspace, renumber } = await editRows(emptied, { remove });
  // Git keeps no empty folder and a build needs `images/`, so leave an empty sheet in it.
  if (workspace.images.length === 0) return withHeader(workspace);
  return enforceExpectations(workspace, expectationsOf(before, plan, renumber));
}
