// Compares two snapshots dog by dog, page by page and file by file. It goes by the files alone, so
// it reads an import or an edit by hand just as it reads the editor's own commits.

import { UnusableSheet } from '../../sheet/findings';
import type { RecordSettings } from '../../settings';
import type {
  Change,
  DogChange,
  DogReference,
  Edit,
  FileReplacement,
  SettingsChange,
  Values,
} from '../changes';
import { isSameDog } from '../combineChanges';
import { baseOf, dogFiles } from '../dogs/dogFiles';
import { pathsOf } from '../dogs/editDogs';
import { nameOf } from '../dogs/expectations';
import { shelterIdOf } from '../dogs/findDog';
import { factColumns, photoKeys, storedValues } from '../dogs/values';
import { dogsWithoutPhoto } from '../dogs/withoutPhoto';
import { pageText } from '../editPage';
import {
  changedFiles,
  isAmongPages,
  isPageOrPost,
  SITE_FILES,
  type FileChange,
  type Snapshot,
} from '../snapshot';
import { editSettings, readSettingValues } from '../settings/editSettings';
import { openWorkspace, picturesOf, type Plan, type Workspace } from '../workspace';

/** A dog as one snapshot has it. */
export interface DogRecord {
  workspace: Workspace;
  plan: Plan;
  reference: DogReference;
  values: Values;
  /** The keys of its photos, in order. */
  photos: string[];
  /** By a photo's key. */
  focus: Values;
}

export interface Difference {
  /** The difference in the shape of a change, so that it is described like one. It is never applied. */
  change: Change;
  before?: DogRecord;
  after?: DogRecord;
  /** The pictures that came or went with a page or a post. */
  pictures?: FileChange[];
}

const DESCRIBED = { format: 1, id: '' } as const;

export function describeFile({ path, before, after }: FileChange): FileReplacement {
  const to = after === undefined ? undefined : { sha: after, size: 0 };
  return { ...DESCRIBED, kind: 'replace-file', path, from: before, to };
}

function recordsOf(workspace: Workspace): DogRecord[] {
  const facts = factColumns(workspace);
  return [...workspace.dogs, ...dogsWithoutPhoto(workspace)].map((plan) => {
    const [name, photos] = [nameOf(plan), photoKeys(plan)];
    const values: Values = { ...storedValues(workspace, plan, facts), name };
    const reference = {
      id: plan.id,
      name,
      photos: picturesOf(workspace, plan).map(({ sha }) => sha),
      animalId: shelterIdOf(plan),
      date: values.date,
    };
    const focus = Object.fromEntries(
      photos.map((key, index) => [key, workspace.cell(plan.photos[index]?.row, 'focus')]),
    );
    return { workspace, plan, reference, values, photos, focus };
  });
}

/** The ways to tell that two records are of one dog, the surest first. */
const SAME_DOG: ((one: DogReference, other: DogReference) => boolean)[] = [
  (one, other) => one.id === other.id && isSameDog(one, other),
  isSameDog,
  (one, other) => !!one.animalId && one.animalId === other.animalId,
  // Its files were renamed.
  (one, other) => one.photos.length > 0 && one.photos.join() === other.photos.join(),
  // All its photos were replaced.
  (one, other) =>
    one.id === other.id &&
    one.name === other.name &&
    one.date === other.date &&
    one.animalId === other.animalId,
];

function editsBetween(before: Values, after: Values): Record<string, Edit> {
  const edits = Object.keys({ ...before, ...after }).map((key): [string, Edit] => [
    key,
    { from: before[key] ?? '', to: after[key] ?? '' },
  ]);
  return Object.fromEntries(edits.filter(([, { from, to }]) => from !== to));
}

function dogChange(before: DogRecord | undefined, after: DogRecord): DogChange {
  const from = before?.photos ?? [];
  return {
    ...DESCRIBED,
    kind: before ? 'edit-dog' : 'add-dog',
    dog: (before ?? after).reference,
    values: editsBetween(before?.values ?? {}, after.values),
    photos: from.join() === after.photos.join() ? undefined : { from, to: after.photos },
    focus: editsBetween(before?.focus ?? {}, after.focus),
    newPhotos: [],
    removedClips: [],
    photoText: {},
  };
}

function dogDifferences(earlier: Workspace, later: Workspace): Difference[] {
  const [olds, news] = [recordsOf(earlier), recordsOf(later)];
  const textOf = ({ reference, values, focus }: DogRecord): string =>
    JSON.stringify([reference, values, focus]);
  const notAmong = (records: DogRecord[], others: DogRecord[]): Set<DogRecord> => {
    const texts = new Set(others.map(textOf));
    return new Set(records.filter((record) => !texts.has(textOf(record))));
  };
  const [removed, added] = [notAmong(olds, news), notAmong(news, olds)];

  const edited: Difference[] = [];
  for (const isSame of SAME_DOG) {
    for (const before of removed) {
      const after = [...added].find(({ reference }) => isSame(before.reference, reference));
      if (!after) continue;
      removed.delete(before);
      added.delete(after);
      const change = dogChange(before, after);
      if (change.photos || Object.keys({ ...change.values, ...change.focus }).length > 0)
        edited.push({ change, before, after });
    }
  }
  return [
    ...[...added].map((after) => ({ change: dogChange(undefined, after), after })),
    ...edited,
    ...[...removed].map((before): Difference => {
      const { reference: dog, values } = before;
      return { change: { ...DESCRIBED, kind: 'remove-dog', dog, values }, before };
    }),
  ];
}

/** The paths whose changes the dogs' differences account for. */
function pathsOfDogs(dogs: Difference[]): Set<string> {
  const listers = new Map<Workspace, ReturnType<typeof dogFiles>>();
  const pathsFor = ({ workspace, plan }: DogRecord, isEdit: boolean): string[] => {
    const files = listers.get(workspace) ?? dogFiles(workspace);
    listers.set(workspace, files);
    // An edit says nothing of clips, so each is a difference of its own.
    const own = isEdit
      ? plan.photos.flatMap((photo) => files.allOf(photo)).map(({ path }) => path)
      : pathsOf(workspace, plan, files);
    return [...own, workspace.sheetFile?.path ?? ''];
  };
  return new Set(
    dogs.flatMap(({ before, after }) =>
      [before, after].flatMap((record) => (record ? pathsFor(record, !!before && !!after) : [])),
    ),
  );
}

function pageDifferences(before: Snapshot, after: Snapshot, files: FileChange[]): Difference[] {
  const textIn = (snapshot: Snapshot, path: string): string | null => {
    const file = snapshot.files.find((file) => file.path === path);
    return file ? pageText(snapshot, file) : null;
  };
  const addedOrRemoved = files.filter(
    ({ path, before, after }) => isAmongPages(path) && !isPageOrPost(path) && !(before && after),
  );
  return files.flatMap(({ path }): Difference[] => {
    if (!isPageOrPost(path)) return [];
    const [from, to] = [textIn(before, path), textIn(after, path)];
    const pictures = addedOrRemoved.filter((file) =>
      (file.after ? to : from)?.includes(baseOf(file.path)),
    );
    const change = { ...DESCRIBED, kind: 'edit-page', path, text: { from, to } } as const;
    return from === to ? [] : [{ change, pictures }];
  });
}

/**
 * The difference in the settings that the editor offers, and the files that it alone accounts for.
 * The icon is left to be a file, since a change of settings cannot name an earlier one.
 */
async function settingsDifference(
  before: Snapshot,
  after: Snapshot,
): Promise<{ change: SettingsChange; paths: string[] } | undefined> {
  const valuesOf = (snapshot: Snapshot): Values => ({ ...readSettingValues(snapshot), icon: '' });
  try {
    const settings = editsBetween(valuesOf(before), valuesOf(after));
    if (Object.keys(settings).length === 0) return undefined;
    const change = { ...DESCRIBED, kind: 'edit-settings', settings } as const;
    const unexplained = changedFiles(await editSettings(before, change, () => true), after);
    return {
      change,
      paths: SITE_FILES.filter((path) => !unexplained.some((file) => file.path === path)),
    };
  } catch {
    // A file that was written by hand may hold anything. Then it is compared as a whole.
    return undefined;
  }
}

/** With a sheet that cannot be read, there are only files to compare. */
function tryToOpen(snapshot: Snapshot, settings: RecordSettings): Promise<Workspace | undefined> {
  return openWorkspace(snapshot, settings).catch((error: unknown) => {
    if (error instanceof UnusableSheet) return undefined;
    throw error;
  });
}

export async function findDifferences(
  before: Snapshot,
  after: Snapshot,
  settings: RecordSettings,
): Promise<Difference[]> {
  const files = changedFiles(before, after);
  const mayChangeDogs = files.some(({ path }) => !isAmongPages(path));
  const [earlier, later] = mayChangeDogs
    ? await Promise.all([tryToOpen(before, settings), tryToOpen(after, settings)])
    : [];
  const dogs = earlier && later ? dogDifferences(earlier, later) : [];
  const pages = pageDifferences(before, after, files);
  const changedSettings = await settingsDifference(before, after);
  const explained = new Set([
    ...(changedSettings?.paths ?? []),
    ...pathsOfDogs(dogs),
    ...pages.flatMap(({ pictures = [] }) => pictures.map(({ path }) => path)),
  ]);
  const others = files.filter(({ path }) => !explained.has(path) && !isPageOrPost(path));
  return [
    ...dogs,
    ...pages,
    ...(changedSettings ? [{ change: changedSettings.change }] : []),
    ...others.map((file) => ({ change: describeFile(file) })),
  ];
}
