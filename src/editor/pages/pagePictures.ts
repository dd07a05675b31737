// The pictures of a page's form: where they are, adding new ones, and which ones a save drops.

import { decoded } from '../../catalog/links';
import type { NewPhoto, PageChange } from '../../records/edit/changes';
import { isPictureNamed, pictureName } from '../../records/edit/editPage';
import {
  isAmongPages,
  isPostPath,
  PAGES,
  POSTS,
  type StoredFile,
} from '../../records/edit/snapshot';
import { pictureTargets } from '../../views/article/renderArticle';
import * as words from '../../words/words';
import { createPictures, type Picture } from '../photos/pictures';
import { describePhotoFault, preparePhoto } from '../photos/preparePhoto';
import { describeError } from '../say/describe';
import { exclusively, type PageForm } from '../session/device';
import { photosLock, waitingSteps, type Session } from '../session/session';
import type { Screen } from '../ui/screen';

const pathFrom = (folder: string, target: string): string =>
  decoded(
    new URL(`./${encodeURI(target.replace(/^\/+/, ''))}`, `file:///${folder}`).pathname.slice(1),
  );

/** Where the build looks for the picture of the page at `path`: beside it, then from the site's folder. */
export function findPicture(
  { state }: Session,
  path: string,
  target: string,
): StoredFile | undefined {
  const paths = [pathFrom(isPostPath(path) ? POSTS : PAGES, target), pathFrom('', target)];
  return paths.flatMap(
    (place) => state.view!.snapshot.files.find((file) => file.path.normalize() === place) ?? [],
  )[0];
}

/** The address that a file in `public/` would have. */
export function publicAddress({ info }: Session, target: string): string {
  return info.site.base + encodeURI(pathFrom('', target).replace(/^(public\/)?\/*/, ''));
}

export interface PagePictures {
  /** Whether the picture was chosen in this form. */
  isNew(target: string): boolean;
  /** `path` is the page that shows it, if that is not the form's own. */
  load(target: string, path?: string): Promise<Pick<Picture, 'url'> | undefined>;
  /**
   * Prepares a file as a dog's photo is, stores it on the device, and calls `show` with its name,
   * which must put that into the form. Returns a remark, if there is one.
   */
  add(file: File, show: (target: string) => void): Promise<string | undefined>;
  /** Ends once no picture is still being added. */
  settled(): Promise<void>;
  /** What a change to the text `to` must say of pictures. */
  forChange(to: string | null): Pick<PageChange, 'newPhotos' | 'droppedPictures'>;
}

export function pagePictures(screen: Screen, form: PageForm, pathOf: () => string): PagePictures {
  const { session, address, signal, keepForm } = screen;
  const pictures = createPictures(session, signal);
  const newPhotoAt = (target: string): NewPhoto | undefined =>
    form.newPhotos?.find((photo) => pictureName(photo) === target);
  let adding: Promise<unknown> = Promise.resolve();

  async function store(file: File, show: (target: string) => void): Promise<string | undefined> {
    const named = { file: file.name };
    try {
      const prepared = await preparePhoto(file);
      if ('fault' in prepared) return describePhotoFault(prepared, file);
      const { photo, bytes } = prepared;
      await exclusively(photosLock(session), async () => {
        await session.device.setPhoto(photo.sha, bytes);
        form.newPhotos = [...(form.newPhotos ?? []), photo];
        show(pictureName(photo));
        await keepForm(form);
      });
      return photo.extension === 'heic' ? words.editHeicAsItIs(named) : undefined;
    } catch (error) {
      return words.editPhotoNotKept({ ...named, reason: describeError(error) });
    }
  }

  return {
    isNew: (target) => !!newPhotoAt(target),
    async load(target, path = pathOf()) {
      const photo = newPhotoAt(target);
      if (photo) return pictures.held({ key: photo.sha });
      const file = findPicture(session, path, target);
      return file
        ? pictures.whole({ key: file.path, file, focus: '' })
        : { url: publicAddress(session, target) };
    },
    add(file, show) {
      // One at a time, since a cheap phone has the memory for little more than one photo.
      const remark = adding.then(() => store(file, show));
      const added: Promise<void> = remark.then(
        () => void (adding === added && session.addingPhotos.delete(address)),
      );
      adding = added;
      session.addingPhotos.set(address, added);
      return remark;
    },
    settled: async () => void (await adding),
    forChange(to) {
      const { snapshot } = session.state.view!;
      const filesIn = (text: string): string[] =>
        pictureTargets(text).flatMap(
          (target) => findPicture(session, pathOf(), target)?.path ?? [],
        );
      const kept = filesIn(to ?? '');
      // A copy of an event brings the flyer that is still waiting too, since the first may be undone.
      const waiting = waitingSteps(session.state).flatMap(
        (step) => (step.kind === 'edit-page' && step.newPhotos) || [],
      );
      const byName = new Map(
        [...waiting, ...(form.newPhotos ?? [])].map((photo) => [pictureName(photo), photo]),
      );
      return {
        newPhotos: [...byName].flatMap(([name, photo]) => (to?.includes(name) ? photo : [])),
        droppedPictures: filesIn(form.before?.text ?? '').filter(
          (path) =>
            isAmongPages(path) && !kept.includes(path) && !isPictureNamed(snapshot, path, pathOf()),
        ),
      };
    },
  };
}
