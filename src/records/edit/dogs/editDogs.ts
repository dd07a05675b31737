// Edits and removes a dog in a workspace.

import { NO_PHOTO_YET } from '../../match/matchRows';
import {
  Blocked,
  type DogChange,
  kindOf,
  type DogRemoval,
  type Edit,
  type ResolveConflict,
  type Values,
} from '../changes';
import { editRows, withHeader } from '../editRows';
import { mergeText } from '../mergeText';
import { withFiles } from '../snapshot';
import { mainRow, openWorkspace, picturesOf, type Plan, type Workspace } from '../workspace';
import { addFolder, type EditedDog } from './addDog';
import { dogFiles } from './dogFiles';
import { expectationsOf, nameOf, planWithId, enforceExpectations } from './expectations';
import { findDog } from './findDog';
import { importMarkOf } from './importMarks';
import { renameInBonds } from './renameInBonds';
import {
  describePlan,
  inheritedValues,
  photoKeys,
  storedValues,
  planAgain,
  toCells,
  writeValues,
} from './values';
import { writePhotos, type WantedPhoto } from './writePhotos';

/** Whether photos were moved, as opposed to only removed, or added at the end. */
function isReordered({ from, to }: Edit<string[]>): boolean {
  const unmoved = [...new Set([...from.filter((key) => to.includes(key)), ...to])];
  return to.some((key, index) => key !== unmoved[index]);
}

/**
 * A three-way merge of a dog's photo keys. Both sides' additions and removals are kept, and the
 * order is that of the side that moved photos. The volunteer is asked if both did, or if no photo
 * would be left.
 */
export function mergePhotos(
  current: string[],
  { from, to }: Edit<string[]>,
  name: string,
  keepsMine: ResolveConflict,
): string[] {
  const myOwn = to.filter((key) => current.includes(key) || !from.includes(key));
  const theirOwn = current.filter((key) => to.includes(key) || !from.includes(key));
  const mine = [...new Set([...myOwn, ...theirOwn])];
  const theirs = [...new Set([...theirOwn, ...myOwn])];
  if (mine.length === 0)
    return keepsMine({ kind: 'photos', name, mine, theirs: current }, 'theirs') ? [] : current;
  if (!isReordered({ from, to })) return theirs;
  const isClash = isReordered({ from, to: current }) && mine.join() !== theirs.join();
  return !isClash || keepsMine({ kind: 'photos', name, mine, theirs }) ? mine : theirs;
}

/** A three-way merge of one value. Undefined if their value stays. */
function mergeValue(
  { dog }: DogChange,
  column: string,
  { from, to }: Edit,
  current: string,
  keepsMine: ResolveConflict,
): string | undefined {
  if (current === to) return undefined;
  if (current === from) return to;
  const sides =
    kindOf(column) === 'long text' ? mergeText(from, to, current) : { mine: to, theirs: current };
  const isMine =
    sides.mine === sides.theirs || keepsMine({ kind: 'value', name: dog.name, column, ...sides });
  const merged = isMine ? sides.mine : sides.theirs;
  return merged === current ? undefined : merged;
}

function wantedPhotos(
  workspace: Workspace,
  plan: Plan,
  change: DogChange,
  keepsMine: ResolveConflict,
): WantedPhoto[] {
  const keys = photoKeys(plan);
  const merged = change.photos
    ? mergePhotos(keys, change.photos, change.dog.name, keepsMine)
    : keys;
  return merged.map((key) => {
    const known = plan.photos[keys.indexOf(key)];
    const photo = known ?? change.newPhotos.find(({ sha }) => sha === key);
    if (!photo) throw new Blocked({ kind: 'no-photo' });
    const edit = change.focus[key];
    const current = workspace.cell(known?.row, 'focus');
    return { photo, focus: edit && mergeValue(change, 'focus', edit, current, keepsMine) };
  });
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

/** The paths of a dog's photos and videos. Any other file in its folder is not the dog's. */
export function pathsOf(workspace: Workspace, plan: Plan, files = dogFiles(workspace)): string[] {
  const own = [...plan.photos.flatMap((photo) => files.allOf(photo)), ...files.videosOf(plan)];
  return own.map(({ path }) => path);
}

export const rowsOf = (plan: Plan): number[] => [
  ...new Set([plan, ...plan.photos].flatMap(({ row }) => row?.number ?? [])),
];

/** Removes a dog's pictures, and keeps its record, with what it had from its file's name and folder. */
async function keepRowAlone(before: Workspace, plan: Plan): Promise<Workspace> {
  const row = mainRow(plan)?.number;
  const values = {
    name: nameOf(plan),
    ...(plan.state !== 'available' && !plan.row?.state && { status: plan.state }),
  };
  const cells = { file: NO_PHOTO_YET, alt: '', focus: '', ...toCells(before, values) };
  const emptied = await openWorkspace(
    withFiles(before.snapshot, [], pathsOf(before, plan)),
    before.settings,
  );
  const { workspace, renumber } = await editRows(emptied, {
    ...(row ? { set: new Map([[row, cells]]) } : { add: [cells] }),
    remove: rowsOf(plan).filter((other) => other !== row),
  });
  return enforceExpectations(workspace, expectationsOf(before, plan, renumber));
}

/** Applies the change's photos, focus points and clips. */
async function editPictures(
  before: Workspace,
  plan: Plan,
  change: DogChange,
  wanted: WantedPhoto[],
): Promise<EditedDog> {
  if (picturesOf(before, plan).length === 0) {
    if (change.newPhotos.length === 0) return { workspace: before, plan };
    return addFolder(before, change, { name: nameOf(plan), plan });
  }
  const isEdited = wanted.length > 0 && (change.photos || Object.keys(change.focus).length > 0);
  const withPhotos = isEdited ? await writePhotos(before, plan, wanted) : before;
  const workspace = await removeClips(
    withPhotos,
    planWithId(withPhotos, plan.id),
    change.removedClips,
  );
  return { workspace, plan: planWithId(workspace, plan.id) };
}

export async function editDog(
  before: Workspace,
  change: DogChange,
  keepsMine: ResolveConflict,
): Promise<Workspace> {
  const { plan: found, isCertain } = findDog(before, change.dog, change.newPhotos) ?? {};
  if (!found) throw new Blocked({ kind: 'dog-gone' });
  if (!isCertain && !keepsMine({ kind: 'same-dog', name: change.dog.name }, 'theirs'))
    return before;
  if (change.values.name?.to === '') throw new Blocked({ kind: 'no-name' });
  if (change.photos?.to.length === 0) throw new Blocked({ kind: 'no-photo' });
  // Any edit may give a dog the whole row that it lacks, and so publish it. So that row says "hidden".
  if (found.keptBack && found.keptBack.reason !== 'unknown-status') {
    const hidden = await writeValues(before, found, { status: 'hidden' });
    if (planAgain(hidden, found).keptBack)
      throw new Blocked({ kind: 'overruled', column: 'status' });
    return editDog(hidden, change, keepsMine);
  }
  const stored = storedValues(before, found);
  const merge = ([column, edit]: [string, Edit]): [string, string][] => {
    // To hide a dog that an import has hidden makes that the volunteer's own decision.
    if (column === 'status' && edit.to === 'hidden' && importMarkOf(before, found))
      return [[column, edit.to]];
    const value = mergeValue(change, column, edit, stored[column] ?? '', keepsMine);
    return value === undefined ? [] : [[column, value]];
  };
  const { 'adopted on': day, ...others } = change.values;
  const edits = Object.entries(others).flatMap(merge);
  // The day of adoption goes with its status. By itself it would overrule someone else's status.
  if (day && (!others.status || edits.some(([column]) => column === 'status')))
    edits.push(...merge(['adopted on', day]));

  const wanted = wantedPhotos(before, found, change, keepsMine);
  const { workspace: pictured, plan } = await editPictures(before, found, change, wanted);
  const inherited =
    found.photos.length > 0 && wanted.length > 0 ? valuesToKeep(found, plan, change) : {};
  const values: Values = { ...inherited, ...Object.fromEntries(edits) };
  let workspace = await writeValues(pictured, plan, values);
  if (values.name)
    workspace = await renameInBonds(workspace, planAgain(workspace, plan), nameOf(found));
  const hasLostAll = found.photos.length > 0 && wanted.length === 0;
  return hasLostAll ? keepRowAlone(workspace, planAgain(workspace, plan)) : workspace;
}

/** Removes a dog's photos, videos and rows. */
export async function removeDog(
  before: Workspace,
  { dog, values }: DogRemoval,
  keepsMine: ResolveConflict,
): Promise<Workspace> {
  const { plan, isCertain } = findDog(before, dog) ?? {};
  if (!plan) return before;
  const stored = storedValues(before, plan);
  const wasChanged =
    Object.keys({ ...stored, ...values }).some(
      (column) => (stored[column] ?? '') !== (values[column] ?? ''),
    ) || plan.photos.some(({ original }) => !dog.photos.includes(original.sha));
  const isWanted = isCertain
    ? !wasChanged || keepsMine({ kind: 'removed-dog-changed', name: dog.name })
    : keepsMine({ kind: 'same-dog', name: dog.name }, 'theirs');
  if (!isWanted) return before;

  const emptied = await openWorkspace(
    withFiles(before.snapshot, [], pathsOf(before, plan)),
    before.settings,
  );
  const { workspace, renumber } = await editRows(emptied, {
    remove: [...rowsOf(plan), ...(plan.row?.history?.rows ?? [])],
  });
  // Git keeps no empty folder and a build needs `images/`, so leave an empty sheet in it.
  if (workspace.images.length === 0) return withHeader(workspace);
  return enforceExpectations(workspace, expectationsOf(before, plan, renumber));
}
