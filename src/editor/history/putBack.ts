// Makes the change that reverses one difference of an earlier commit. It starts from the site as it
// is now, and leaves alone whatever has been changed again since.

import {
  kindOf,
  SETTING_NAMES,
  type SettingsChange,
  type SettingValues,
  type Change,
  type DogChange,
  type FileReplacement,
  type PageChange,
  type Values,
  type WholeRow,
} from '../../records/edit/changes';
import { pathsOf, rowsOf } from '../../records/edit/dogs/editDogs';
import { findDog } from '../../records/edit/dogs/findDog';
import {
  describeFile,
  type Difference,
  type DogRecord,
} from '../../records/edit/history/differences';
import { isOffered } from '../../records/edit/history/restore';
import {
  changeDog,
  changePage,
  changeSettings,
  newHeader,
  removeDog,
  type DogFields,
} from '../../records/edit/makeChanges';
import { mergeText } from '../../records/edit/mergeText';
import { readSettingValues } from '../../records/edit/settings/editSettings';
import { wantedContents, type FileChange, type Snapshot } from '../../records/edit/snapshot';
import type { DogView, SiteView } from '../../records/edit/viewSite';
import { mainRow, picturesOf, type Workspace } from '../../records/edit/workspace';
import { columnLabel, settingLabel } from '../say/labels';
import { toBase64 } from '../store/store';

/** The site with the waiting changes applied. */
export interface Present {
  workspace: Workspace;
  view: SiteView;
}

export interface Reversal {
  /** Undefined if everything has been changed again since. */
  change?: Change;
  /** Further changes, which bring back the pictures of a page or a post. */
  pictures?: Change[];
  /** The labels of the fields that were changed again, and so stay as they are. */
  kept?: string[];
  /** The name of the dog, if this offers it for adoption again. */
  offers?: string;
}

/** `current` without the edit from `from` to `to`. Undefined if a later edit is in the way. */
function reverseText(from: string, to: string, current: string): string | undefined {
  const { mine, theirs } = mergeText(to, from, current);
  return mine === theirs ? mine : undefined;
}

/** A namesake is never taken for the dog. */
function dogNow({ workspace, view }: Present, { reference }: DogRecord): DogView | undefined {
  const found = findDog(workspace, reference);
  return found?.isCertain ? view.dogs.find(({ id }) => id === found.plan.id) : undefined;
}

function bringBack(record: DogRecord, present: Present): Reversal {
  if (dogNow(present, record)) return {};
  const { workspace, plan, reference } = record;
  const paths = new Set(pathsOf(workspace, plan));
  const numbers = new Set([...rowsOf(plan), ...(plan.row?.history?.rows ?? [])]);
  const { header, rows: all = [] } = workspace.sheet?.table ?? {};
  const own = all.filter(({ number }) => numbers.has(number));
  const rows = own.map(({ cells }): WholeRow =>
    (header?.cells ?? []).flatMap((heading, column): WholeRow => {
      const text = cells[column];
      return text ? [[heading, text]] : [];
    }),
  );
  const main = own.findIndex(({ number }) => number === mainRow(plan)?.number);
  return {
    change: {
      ...newHeader(),
      kind: 'restore-dog',
      dog: reference,
      state: plan.state,
      files: workspace.snapshot.files.filter(({ path }) => paths.has(path)),
      pictures: picturesOf(workspace, plan).map(({ path }) => path),
      rows,
      mainRow: main < 0 ? undefined : main,
    },
    offers: isOffered(plan.state) ? reference.name : undefined,
  };
}

function takeAway(added: DogRecord, present: Present): Reversal {
  const dog = dogNow(present, added);
  if (!dog) return {};
  const values: Values = { ...dog.stored, name: dog.stored.name ?? added.reference.name };
  const isAsAdded =
    Object.keys({ ...values, ...added.values }).every((key) => values[key] === added.values[key]) &&
    dog.photos.every(({ key }) => added.photos.includes(key));
  return isAsAdded ? { change: removeDog(dog) } : {};
}

/** The earlier photos, without those that were removed later, and with those that were added later. */
function reversePhotos(
  before: DogRecord,
  after: DogRecord,
  dog: DogView,
): Pick<DogFields, 'photos' | 'newPhotos'> {
  const now = dog.photos.map(({ key }) => key);
  const earlier = before.photos.filter((key) => now.includes(key) || !after.photos.includes(key));
  const staying = now.filter((key) => before.photos.includes(key) || !after.photos.includes(key));
  const sharedOrder = (keys: string[]): string =>
    keys.filter((key) => now.includes(key) && after.photos.includes(key)).join();
  const isReorderedSince = sharedOrder(now) !== sharedOrder(after.photos);
  const keys = new Set(isReorderedSince ? [...staying, ...earlier] : [...earlier, ...staying]);

  const newPhotos = before.plan.photos.flatMap(({ original: { sha, size, name } }) =>
    now.includes(sha)
      ? []
      : { sha, size, extension: name.split('.').at(-1)!, isRestored: true as const },
  );
  const photos = [...keys]
    .filter((key) => now.includes(key) || newPhotos.some(({ sha }) => sha === key))
    .map((key) => {
      const focus = dog.photos.find((photo) => photo.key === key)?.focus;
      const isSetSince = focus !== undefined && focus !== after.focus[key];
      return { key, focus: isSetSince ? focus : (before.focus[key] ?? '') };
    });
  return { photos, newPhotos };
}

function reverseEdit(
  edit: DogChange,
  [before, after]: [DogRecord, DogRecord],
  present: Present,
): Reversal {
  const dog = dogNow(present, after);
  if (!dog) return {};
  const values: Values = {};
  const kept: string[] = [];
  for (const [column, { from, to }] of Object.entries(edit.values)) {
    const current = dog.stored[column] ?? (column === 'name' ? to : '');
    if (current === from) continue;
    const whole = current === to ? from : undefined;
    const value = kindOf(column) === 'long text' ? reverseText(from, to, current) : whole;
    if (value === undefined) kept.push(columnLabel(column));
    else values[column] = value;
  }
  const change = changeDog(dog, { values, ...reversePhotos(before, after, dog) });
  // A dog with no photo is not on the site, so getting one back offers it too.
  const isShownAgain = dog.leftOut === 'no-photo' ? !!change?.photos : !isOffered(dog.state);
  const offers = isShownAgain && isOffered(values.status ?? dog.state) ? dog.name : undefined;
  return { change, kept, offers };
}

function reversePage(
  { path, text: { from, to } }: PageChange,
  pictures: FileChange[],
  parent: Snapshot,
  present: Present,
): Reversal {
  const { pages, posts } = present.view;
  const current = [...pages, ...posts].find((page) => page.path === path)?.text ?? null;
  let text = current === to ? from : current;
  if (current !== null && from !== null && to !== null)
    text = reverseText(from, to, current) ?? current;
  if (text === current) return {};
  const droppedPictures = pictures.filter(({ after }) => after).map(({ path }) => path);
  const removed = pictures.filter(({ before }) => before);
  return {
    change: changePage(path, current, text, { droppedPictures }),
    pictures: removed.flatMap(
      (file) => reverseFile(describeFile(file), parent, present).change ?? [],
    ),
  };
}

function reverseSettings({ settings }: SettingsChange, { workspace }: Present): Reversal {
  const current = readSettingValues(workspace.snapshot);
  const values: SettingValues = {};
  const kept: string[] = [];
  for (const setting of SETTING_NAMES) {
    const edit = settings[setting];
    if (edit && current[setting] === edit.to) values[setting] = edit.from;
    else if (edit && current[setting] !== edit.from) kept.push(settingLabel(setting));
  }
  return { change: changeSettings(current, values), kept };
}

function reverseFile({ path, to }: FileReplacement, parent: Snapshot, present: Present): Reversal {
  const fileIn = ({ files }: Snapshot): Snapshot['files'][number] | undefined =>
    files.find((file) => file.path === path);
  if (fileIn(present.workspace.snapshot)?.sha !== to?.sha) return {};
  const old = fileIn(parent);
  const bytes = old && wantedContents([old]).length > 0 ? parent.contents[old.sha] : undefined;
  const restored = old && { sha: old.sha, size: old.size, base64: bytes && toBase64(bytes) };
  return { change: { ...newHeader(), kind: 'replace-file', path, from: to?.sha, to: restored } };
}

/** `parent` is the site as it was before the commit. */
export function reverse(
  { change, before, after, pictures = [] }: Difference,
  parent: Snapshot,
  present: Present,
): Reversal {
  if (change.kind === 'edit-page') return reversePage(change, pictures, parent, present);
  if (change.kind === 'edit-settings') return reverseSettings(change, present);
  if (change.kind === 'replace-file') return reverseFile(change, parent, present);
  if (change.kind === 'edit-dog' && before && after)
    return reverseEdit(change, [before, after], present);
  if (before) return bringBack(before, present);
  return after ? takeAway(after, present) : {};
}
