// Turns what a volunteer did in a form into a change, and takes a change out of a list again.

import { toId } from '../../catalog/ids';
import { cleanText, oneLine } from '../text';
import type {
  Change,
  DogChange,
  DogReference,
  DogRemoval,
  Edit,
  NewPhoto,
  PageChange,
  Values,
  WorkbookConversion,
} from './changes';
import { kindOf } from './changes';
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

function newHeader(): { format: 1; id: string } {
  return { format: 1, id: crypto.randomUUID() };
}

function referenceTo({ id, name, photos, clips }: DogView): DogReference {
  return { id, name, photos: [...photos.map(({ file }) => file), ...clips].map(({ sha }) => sha) };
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

export function removeDog(view: DogView): DogRemoval {
  return { ...newHeader(), kind: 'remove-dog', dog: referenceTo(view), values: view.stored };
}

export function changePage(path: string, from: string | null, to: string | null): PageChange {
  return {
    ...newHeader(),
    kind: 'edit-page',
    path,
    text: { from, to: to && to.replaceAll('\r\n', '\n') },
  };
}

export function convertWorkbook(): WorkbookConversion {
  return { ...newHeader(), kind: 'convert-workbook' };
}

/** The `sha` of each new photo that these changes need. */
export function photosOf(changes: Change[]): string[] {
  return [
    ...new Set(
      changes.flatMap((change) =>
        'newPhotos' in change ? change.newPhotos.map(({ sha }) => sha) : [],
      ),
    ),
  ];
}

/** Whether a later change is about the dog that `undone` added. */
function isSameDog(undone: DogChange, later: DogChange | DogRemoval): boolean {
  const photos = undone.photos?.to ?? undone.dog.photos;
  const hasPhoto = later.dog.photos.some((sha) => photos.includes(sha));
  // A new dog may have been given another id than expected, such as "bella-2", so its name counts
  // too.
  const hasName = later.dog.name.toLowerCase() === undone.dog.name.toLowerCase();
  return hasPhoto && (later.dog.id === undone.dog.id || hasName);
}

/** Makes later edits start from the value that the undone edit started from. */
function rebaseEdits(
  later: Record<string, Edit>,
  undone: Record<string, Edit>,
): Record<string, Edit> {
  return Object.fromEntries(
    Object.entries(later).map(([key, edit]) => [
      key,
      { ...edit, from: (undone[key] ?? edit).from },
    ]),
  );
}

const without = <Value>(all: Record<string, Value>, used: object): Record<string, Value> =>
  Object.fromEntries(Object.entries(all).filter(([key]) => !(key in used)));

function rebaseOverEdit(undone: DogChange, changes: Change[]): Change[] {
  let { values, focus } = undone;
  return changes.map((change) => {
    if (!('dog' in change) || change.dog.id !== undone.dog.id || change.kind === 'add-dog')
      return change;
    const dog = { ...change.dog, photos: [...change.dog.photos, ...undone.dog.photos] };
    if (change.kind === 'remove-dog') {
      const earlier = Object.entries(values).map(([column, { from }]) => [column, from] as const);
      return { ...change, dog, values: { ...change.values, ...Object.fromEntries(earlier) } };
    }
    const rebased = {
      ...change,
      dog,
      values: rebaseEdits(change.values, values),
      focus: rebaseEdits(change.focus, focus),
    };
    [values, focus] = [without(values, change.values), without(focus, change.focus)];
    return rebased;
  });
}

/** Undoing the addition of a dog also drops the later changes to that dog. */
function dropChangesToAddedDog(undone: DogChange, changes: Change[]): Change[] {
  let id: string | undefined;
  return changes.filter((change) => {
    if (!('dog' in change) || change.kind === 'add-dog') return true;
    if (id === undefined && isSameDog(undone, change)) id = change.dog.id;
    return change.dog.id !== id;
  });
}

/**
 * Removes one change from the list, and rebases the later ones. If Bella was renamed Bel and then
 * Bee, undoing the first leaves a change from Bella to Bee.
 */
export function undoChange(changes: Change[], id: string): Change[] {
  const index = changes.findIndex((change) => change.id === id);
  const undone = changes[index];
  if (!undone) return changes;
  const [earlier, later] = [changes.slice(0, index), changes.slice(index + 1)];
  if (undone.kind === 'add-dog') return [...earlier, ...dropChangesToAddedDog(undone, later)];
  if (undone.kind === 'edit-dog') return [...earlier, ...rebaseOverEdit(undone, later)];
  if (undone.kind !== 'edit-page') return [...earlier, ...later];

  const next = later.find((change) => change.kind === 'edit-page' && change.path === undone.path);
  const rebase = (change: Change): Change =>
    change === next && change.kind === 'edit-page'
      ? { ...change, text: { ...change.text, from: undone.text.from } }
      : change;
  return [...earlier, ...later.map(rebase)];
}
