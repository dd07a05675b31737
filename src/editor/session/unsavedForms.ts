// A form that was left without Save belongs to its own dog or page, and is brought up to date when
// it is opened again.

import type { Values } from '../../records/edit/changes';
import { isSameDog } from '../../records/edit/combineChanges';
import { referenceTo } from '../../records/edit/makeChanges';
import { mergeText } from '../../records/edit/mergeText';
import type { DogView, SiteView } from '../../records/edit/viewSite';
import type { DogForm, PageForm, Unsaved } from './device';
import type { State } from './session';

/** Several forms may be for one address, such as `#new-dog`. Each further one gets an ending. */
export const withoutEnding = (address: string): string => address.replace(/&.*/s, '');

/** An address that opens a fresh form, and not one that was left unsaved. */
export function freshAddress({ unsaved }: State, address: string): string {
  let fresh = address;
  for (let number = 2; Object.hasOwn(unsaved, fresh); number++) fresh = `${address}&${number}`;
  return fresh;
}

function isFormOf(form: Unsaved, dog: DogView): boolean {
  return (
    form.kind === 'dog' && !!form.before && isSameDog(referenceTo(form.before), referenceTo(dog))
  );
}

/** The address of the dog's own unsaved form, if it has one. Its id may have been another dog's. */
export function unsavedAddress({ unsaved }: State, dog: DogView): string | undefined {
  return Object.entries(unsaved).find(([, form]) => isFormOf(form, dog))?.[0];
}

/**
 * The form with the dog's present values in the fields that the volunteer has not touched. The
 * others still start from what the volunteer saw, so that a clash is noticed at Publish.
 */
export function updatedDogForm(form: DogForm, { dogs }: SiteView): DogForm {
  const [{ before }, now] = [form, dogs.find((dog) => isFormOf(form, dog))];
  if (!before || !now) return form;
  const touched = Object.keys(form.values).filter(
    (column) => form.values[column] !== (before.values[column] ?? ''),
  );
  const withTouched = (present: Values, own: Values): Values => ({
    ...present,
    ...Object.fromEntries(touched.map((column) => [column, own[column] ?? ''])),
  });
  const photosOf = ({ photos }: DogView): DogForm['photos'] =>
    photos.map(({ key, focus }) => ({ key, focus }));
  const arePhotosTouched = JSON.stringify(form.photos) !== JSON.stringify(photosOf(before));
  const removedClips = before.clips.filter(
    ({ sha }) => !form.clips.some((clip) => clip.sha === sha),
  );
  return {
    ...form,
    before: {
      ...now,
      values: withTouched(now.values, before.values),
      stored: withTouched(now.stored, before.stored),
      photos: arePhotosTouched ? before.photos : now.photos,
    },
    values: withTouched(now.values, form.values),
    photos: arePhotosTouched ? form.photos : photosOf(now),
    clips: now.clips.filter(({ sha }) => !removedClips.some((clip) => clip.sha === sha)),
  };
}

/** The form with the page's later edits merged in. If they clash with its own, Publish asks. */
export function updatedPageForm(form: PageForm, { pages, posts }: SiteView): PageForm {
  const now = [...pages, ...posts].find(({ path }) => path === form.before?.path);
  if (!form.before || !now) return form;
  const { mine, theirs } = mergeText(form.before.text, form.text, now.text);
  return mine === theirs ? { ...form, before: now, text: mine } : form;
}
