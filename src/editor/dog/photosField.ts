// The photos in a dog's form: their thumbnails, and adding new ones from the camera or the gallery.

import { variantPath } from '../../catalog/variants';
import type { FormPhoto } from '../../records/edit/makeChanges';
import type { PhotoView } from '../../records/edit/viewSite';
import { html, type Content } from '../../views/html';
import { icon } from '../../views/icon';
import * as words from '../../words/words';
import { createPictures, cropImage, type Picture } from '../photos/pictures';
import { describePhotoFault, preparePhoto } from '../photos/preparePhoto';
import { describeError } from '../say/describe';
import { exclusively, type DogForm } from '../session/device';
import { photosLock, type Session } from '../session/session';
import { attempt, draw, onActions, part } from '../ui/dom';
import type { Screen } from '../ui/screen';
import { openPhotoSheet } from './photoSheet';

interface PhotosField {
  session: Session;
  /** The form's address. */
  address: string;
  form: DogForm;
  pictures: FormPictures;
  /** Stores the unsaved form on the device. */
  keep: () => Promise<void>;
  onChange: () => void;
}

function thumbnailsView({ photos, clips }: DogForm): Content {
  const items = photos.map(
    ({ key, focus }, index) =>
      html`<li>
        <button
          type="button"
          id="photo-${encodeURIComponent(key)}"
          data-action="openPhoto"
          data-value="${key}"
          data-focus="${focus}"
          aria-label="${words.editPhotoNumber({ number: index + 1, total: photos.length })}"
        >
          ${icon('paw')}<img alt="" />
        </button>
      </li>`,
  );
  if (items.length === 0)
    return clips.length === 0 && html`<p class="hint">${words.editNoPhotoYet}</p>`;
  return html`<ul>
      ${items}
    </ul>
    <p class="hint">${words.editPhotosHint}</p>`;
}

/**
 * Starts the photos field. Returns a function that waits for photos that are still being added. It
 * resolves to false if one of them got a remark, which the volunteer should read before saving.
 */
export function startPhotosField(root: HTMLElement, field: PhotosField): () => Promise<boolean> {
  const { session, address, form, pictures, keep, onChange } = field;
  const thumbnails = part(root, '.thumbnails');
  let adding = Promise.resolve();
  let remarkCount = 0;

  function show(): void {
    if (!draw(thumbnails, thumbnailsView(form))) return;
    const images = thumbnails.querySelectorAll('img');
    form.photos.forEach((photo, index) => attempt(() => pictures.showTile(images[index]!, photo)));
  }

  // One at a time, since a cheap phone has the memory for little more than one photo.
  async function add(files: File[], isCover: boolean): Promise<void> {
    const remarks: Content[] = [];
    const say = (progress?: Content): unknown =>
      draw(part(root, '.photo-news'), [remarks, progress]);
    for (const [index, file] of files.entries()) {
      say(
        html`<p class="hint">
          ${words.editAddingPhoto({ number: index + 1, total: files.length })}
        </p>`,
      );
      const remark = await addPhoto(session, form, file, keep, isCover);
      if (remark) remarks.push(html`<p class="remark">${remark}</p>`);
      show();
    }
    say();
    remarkCount += remarks.length;
    if (remarks.length > 0) part(root, '.photo-news').scrollIntoView({ block: 'nearest' });
    onChange();
  }

  // The picker for a photo from the new home stands elsewhere in the form.
  root.closest('form')!.addEventListener('change', ({ target }) => {
    const picker = target as HTMLInputElement;
    if (picker.type !== 'file') return;
    const files = [...(picker.files ?? [])];
    // Clear the input, so that choosing the same file again fires another change event.
    picker.value = '';
    const added: Promise<void> = adding
      .then(() => add(files, picker.hasAttribute('data-cover')))
      .finally(() => adding === added && session.addingPhotos.delete(address));
    adding = added;
    session.addingPhotos.set(address, added);
  });
  thumbnails.addEventListener('error', ({ target }) => (target as Element).remove(), true);
  onActions(root, {
    openPhoto(key) {
      const photo = form.photos.find((other) => other.key === key)!;
      return openPhotoSheet({
        photos: form.photos,
        photo,
        picture: pictures.whole(photo),
        onChange() {
          form.newPhotos = form.newPhotos.filter(({ sha }) =>
            form.photos.some((kept) => kept.key === sha),
          );
          show();
          attempt(keep);
          onChange();
        },
      });
    },
  });
  show();
  return async () => {
    const before = remarkCount;
    await adding;
    return remarkCount === before;
  };
}

/**
 * Shrinks one file, stores it on the device and adds it to the form. Returns a remark to show, if
 * any.
 */
async function addPhoto(
  session: Session,
  form: DogForm,
  file: File,
  keep: () => Promise<void>,
  isCover: boolean,
): Promise<string | undefined> {
  const named = { file: file.name };
  try {
    const prepared = await preparePhoto(file);
    if ('fault' in prepared) return describePhotoFault(prepared, file);
    const { photo, bytes } = prepared;
    const old = form.before?.photos.find((other) => other.file.sha === photo.sha);
    const key = old?.key ?? photo.sha;
    if (form.photos.some((other) => other.key === key)) return words.editPhotoTwice(named);

    await exclusively(photosLock(session), async () => {
      await session.device.setPhoto(photo.sha, bytes);
      const added = { key, focus: '' };
      form.photos.splice(isCover ? 0 : form.photos.length, 0, added);
      if (!old) form.newPhotos.push(photo);
      await keep().catch((error: unknown) => {
        form.photos.splice(form.photos.indexOf(added), 1);
        form.newPhotos = form.newPhotos.filter((other) => other !== photo);
        throw error;
      });
    });
    return photo.extension === 'heic' ? words.editHeicAsItIs(named) : undefined;
  } catch (error) {
    return words.editPhotoNotKept({ ...named, reason: describeError(error) });
  }
}

export interface FormPictures {
  whole(photo: FormPhoto): Promise<Picture | undefined>;
  /**
   * Shows the photo's tile in a square `<img>`: the live site's tile, or else the whole photo
   * cropped the same way.
   */
  showTile(image: HTMLImageElement, photo: FormPhoto): Promise<void>;
}

export function formPictures({ session, signal }: Screen, { before }: DogForm): FormPictures {
  const pictures = createPictures(session, signal);
  const viewOf = ({ key }: FormPhoto): PhotoView | undefined =>
    before?.photos.find((old) => old.key === key);
  const whole: FormPictures['whole'] = (photo) => pictures.whole(viewOf(photo) ?? photo);
  return {
    whole,
    async showTile(image, photo) {
      const old = viewOf(photo);
      if (old?.published && old.focus === photo.focus) {
        image.src = session.info.site.base + variantPath(old.published, 'tile.avif');
        return;
      }
      const picture = await whole(photo);
      if (!picture) return image.remove();
      image.src = picture.url;
      cropImage(image, picture, photo.focus);
    },
  };
}
