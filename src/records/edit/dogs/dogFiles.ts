// Finds the files that must move or go together with a photo. If the original of an edited photo,
// or the video of a Live Photo, were left behind, a build would publish it instead.

import { groupBy } from '../../../catalog/groupBy';
import { fold } from '../../../catalog/ids';
import { toShots } from '../../folder/entries';
import { isClip } from '../../folder/fileKind';
import { hasPhotoExtension, isClutter, stemOf } from '../../folder/fileNames';
import type { ImageFile } from '../snapshot';
import type { Plan, Workspace } from '../workspace';

export type Photo = Plan['photos'][number];

/** "bella/1.jpg" gives "bella/", and "1.jpg" gives "". */
export const folderOf = (name: string): string => name.slice(0, name.lastIndexOf('/') + 1);
export const baseOf = (name: string): string => name.slice(folderOf(name).length);
/** The same for `a.jpg`, `A.MOV`, `a.jpg.xmp` and a motion photo's `a.MP.jpg`. */
export const stemKey = (name: string): string =>
  fold(stemOf(name.replace(/\.\w+$/, '.jpg'))).replace(/\.mp$/, '');

const isVideo = ({ name }: ImageFile): boolean => isClip(name, '');
const isLivePhotoVideo = ({ name }: ImageFile): boolean => /\.(mov|mp)$/i.test(name);

interface DogFiles {
  /** A file's sidecars, such as `a.xmp`, and the videos that share its name. */
  companionsOf(file: ImageFile): ImageFile[];
  /** The photo, the originals that it replaces, and their companions. */
  allOf(photo: Photo): ImageFile[];
  /** The dog's videos that the site shows. */
  clipsOf(plan: Plan): ImageFile[];
  /** A trimmed clip, and the originals that it replaces. */
  takesOf(clip: ImageFile): ImageFile[];
  /** All of the dog's videos, whether or not the site shows them. */
  videosOf(plan: Plan): ImageFile[];
}

export function dogFiles({ images, clips }: Workspace): DogFiles {
  const others = images.filter(({ name }) => !hasPhotoExtension(name));
  const videos = others.filter(isVideo);
  const byStem = groupBy(others, ({ name }) => stemKey(name));
  const trimmed = new Map(toShots(videos).map(({ file, replaces }) => [file, replaces]));

  const companionsOf = ({ name }: ImageFile): ImageFile[] =>
    byStem.get(stemKey(name))?.filter((file) => isVideo(file) || isClutter(baseOf(file.name))) ??
    [];
  const takesOf = (clip: ImageFile): ImageFile[] => [clip, ...(trimmed.get(clip) ?? [])];
  const clipsOf = (plan: Plan): ImageFile[] =>
    (clips.get(plan) ?? [])
      .filter(({ original, isBesidePhoto }) => !(isBesidePhoto && isLivePhotoVideo(original)))
      .map(({ original }) => original);
  return {
    companionsOf,
    allOf: ({ original, replaces }) =>
      [original, ...replaces].flatMap((file) => [file, ...companionsOf(file)]),
    clipsOf,
    takesOf,
    videosOf: (plan) => [
      ...clipsOf(plan).flatMap(takesOf),
      ...videos.filter(({ name }) => plan.folder && name.startsWith(plan.folder)),
    ],
  };
}
