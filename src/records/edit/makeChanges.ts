// Turns what a volunteer did in a form into a change.

import { toId } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import { cleanText, oneLine } from '../text';
import type {
  Change,
  DogChange,
  DogReference,
  DogRemoval,
  Edit,
  NewPhoto,
  PageChange,
  SettingName,
  SettingsChange,
  SettingValues,
  Values,
  WorkbookConversion,
} from './changes';
import { kindOf, SETTING_NAMES } from './changes';
import type { StoredFile } from './snapshot';
import type { DogView } from './viewSite';

export interface FormPhoto {
  /** Identifies the photo among its dog's. For a new photo it is the `sha`. */
  key: string;
  focus: string;
}

export interface DogFields {
  /** A column that is left out stays as it is. */
  values: Values;
  /** In the order that they are shown. */
  photos: FormPhoto[];
  newPhotos: NewPhoto[];
  /** The videos to keep. If this is left out, all are kept. */
  clips?: StoredFile[];
}

export function newHeader(): { format: 1; id: string } {
  return { format: 1, id: crypto.randomUUID() };
}

export function referenceTo({ id, name, photos, clips, animalId, stored }: DogView): DogReference {
  const files = [...photos.map(({ file }) => file), ...clips];
  return { id, name, photos: files.map(({ sha }) => sha), animalId, date: stored.date };
}

function editedValues(before: DogView | undefined, values: Values): Record<string, Edit> {
  const edits = Object.entries(values).flatMap(([column, typed]): [string, Edit][] => {
    const tidy = kindOf(column) === 'long text' ? cleanText : oneLine;
    const to = tidy(typed);
    return to === tidy(before?.values[column] ?? '')
      ? []
      : [[column, { from: before?.stored[column] ?? '', to }]];
  });
  return Object.fromEntries(edits);
}

/**
 * The difference between a dog and its form, or a new dog without `before`. Undefined if there is
 * none.
 */
export function changeDog(before: DogView | undefined, form: DogFields): DogChange | undefined {
  const { photos: known = [], clips = [] } = before ?? {};
  const [from, to] = [known.map(({ key }) => key), [...new Set(form.photos.map(({ key }) => key))]];
  const values = editedValues(before, form.values);
  const focus = form.photos.flatMap(({ key, focus: to }): [string, Edit][] => {
    const from = known.find((photo) => photo.key === key)?.focus ?? '';
    return from === to ? [] : [[key, { from, to }]];
  });
  const removedClips = clips
    .map(({ sha }) => sha)
    .filter((sha) => form.clips?.every((clip) => clip.sha !== sha));
  const arePhotosChanged = from.join() !== to.join();
  if (
    before &&
    !arePhotosChanged &&
    Object.keys(values).length + focus.length + removedClips.length === 0
  )
    return undefined;

  const name = values.name?.to ?? '';
  return {
    ...newHeader(),
    kind: before ? 'edit-dog' : 'add-dog',
    dog: before ? referenceTo(before) : { id: toId(name), name, photos: to },
    values,
    ...(arePhotosChanged && { photos: { from, to } }),
    newPhotos: to.flatMap((key) =>
      from.includes(key) ? [] : (form.newPhotos.find(({ sha }) => sha === key) ?? []),
    ),
    focus: Object.fromEntries(focus),
    removedClips,
    photoText: Object.fromEntries(
      known.flatMap(({ file, text }) => (text && arePhotosChanged ? [[file.sha, text]] : [])),
    ),
  };
}

/** Sets a dog's state and nothing else. To hide a dog that an import has hidden is a change too. */
export function changeState(view: DogView, state: State): DogChange {
  return {
    ...newHeader(),
    kind: 'edit-dog',
    dog: referenceTo(view),
    values: { status: { from: view.state, to: state } },
    newPhotos: [],
    focus: {},
    removedClips: [],
    photoText: {},
  };
}

export function removeDog(view: DogView): DogRemoval {
  return { ...newHeader(), kind: 'remove-dog', dog: referenceTo(view), values: view.stored };
}

export function changePage(
  path: string,
  from: string | null,
  to: string | null,
  pictures: Pick<PageChange, 'newPhotos' | 'droppedPictures'> = {},
): PageChange {
  return {
    ...newHeader(),
    kind: 'edit-page',
    path,
    text: { from, to: to && to.replaceAll('\r\n', '\n') },
    ...pictures,
  };
}

/** The difference between the settings and their form. Undefined if there is none. */
export function changeSettings(
  before: SettingValues,
  values: SettingValues,
  iconPng?: string,
): SettingsChange | undefined {
  const tidyLines = (text: string): string =>
    text.split('\n').map(oneLine).filter(Boolean).join('\n');
  const edits = SETTING_NAMES.flatMap((setting): [SettingName, Edit][] => {
    const tidy = setting === 'footer' ? (text: string): string => text.trim() : tidyLines;
    const from = before[setting] ?? '';
    const to = tidy(values[setting] ?? from);
    return to === tidy(from) ? [] : [[setting, { from, to }]];
  });
  if (edits.length === 0) return undefined;
  return { ...newHeader(), kind: 'edit-settings', settings: Object.fromEntries(edits), iconPng };
}

export function convertWorkbook(): WorkbookConversion {
  return { ...newHeader(), kind: 'convert-workbook' };
}

/** The `sha` of each new photo that these changes need. */
export function photosOf(changes: Change[]): string[] {
  return [
    ...new Set(
      changes.flatMap((change) =>
        'newPhotos' in change
          ? (change.newPhotos ?? []).flatMap(({ sha, isRestored }) => (isRestored ? [] : sha))
          : [],
      ),
    ),
  ];
}

/** The `sha` of each file that these changes take from the store's history. */
export function restoredFiles(changes: Change[]): string[] {
  return changes.flatMap((change) => {
    if (change.kind === 'restore-dog') return change.files.map(({ sha }) => sha);
    if (change.kind === 'replace-file') return change.to?.sha ?? [];
    if (!('newPhotos' in change)) return [];
    return (change.newPhotos ?? []).flatMap(({ sha, isRestored }) => (isRestored ? sha : []));
  });
}
