import { isAdopted } from '../../catalog/adoption';
import type { Catalog, Dog, Photo } from '../../catalog/types';
import type { Variant } from '../../catalog/variants';
import { variantBytes, variantPath } from '../../catalog/variants';
import { videoPath } from '../../catalog/videos';
import type { Release, Wishes } from '../protocol';

type SizedFile = [path: string, bytes: number];

interface WantedPhotos {
  /** The size of each file that "Save all" covers, by path. */
  everything: Map<string, number>;
  /** The size of each file that the wishes ask for, by path, in order of priority. */
  wanted: Map<string, number>;
  videoBytes: number;
  adoptedBytes: number;
}

function videosOf({ videos = [] }: Dog): SizedFile[] {
  return videos.map((video) => [videoPath(video), video.bytes]);
}

export function sumOfBytes(files: Map<string, number>): number {
  return [...files.values()].reduce((sum, bytes) => sum + bytes, 0);
}

function sized(photo: Photo, variant: Variant): SizedFile {
  return [variantPath(photo, variant), variantBytes(photo, variant)];
}

function firstThatFit(files: SizedFile[], limit: number): SizedFile[] {
  let total = 0;
  return files.filter(([, bytes]) => {
    total += bytes;
    return total <= limit;
  });
}

export function wantedPhotos(
  { dogs }: Catalog,
  wishes: Wishes,
  { pagePhotos, limits }: Pick<Release, 'pagePhotos' | 'limits'>,
): WantedPhotos {
  const file = (photo: Photo, avif: Variant): SizedFile =>
    sized(photo, wishes.avif ? avif : 'share.jpg');
  // The sharpest of each shape, so that a saved dog never waits for the network on any screen.
  const filesOf = ({ photos, videos = [] }: Dog): SizedFile[] => [
    ...photos.flatMap((photo) => [file(photo, 'tile2x.avif'), file(photo, 'large.avif')]),
    ...videos.map(({ poster }) => file(poster, 'medium.avif')),
  ];

  // The catalog has the adopted last, so those who want a home come first in every list.
  const smallest = [
    ...pagePhotos.map((photo) => file(photo, 'medium.avif')),
    ...dogs.map((dog) => file(dog.photos[0], 'tile.avif')),
  ];
  const previews = wishes.saveData ? [] : firstThatFit(smallest, limits.previewBytes);
  const favourites = dogs.filter((dog) => wishes.favourites.includes(dog.id));
  const covered = wishes.skipAdopted ? dogs.filter((dog) => !isAdopted(dog)) : dogs;
  const videos = covered.flatMap(videosOf);
  const everything = [
    ...covered.flatMap(filesOf),
    ...pagePhotos.map((photo) => file(photo, 'large.avif')),
    ...(wishes.saveAll && wishes.saveVideos ? videos : []),
  ];
  return {
    everything: new Map(everything),
    wanted: new Map([
      ...favourites.flatMap(filesOf),
      ...previews,
      ...favourites.flatMap(videosOf),
      ...(wishes.saveAll ? everything : []),
    ]),
    videoBytes: sumOfBytes(new Map(videos)),
    adoptedBytes: sumOfBytes(new Map(dogs.filter(isAdopted).flatMap(filesOf))),
  };
}
