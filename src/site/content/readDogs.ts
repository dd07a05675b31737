// The entry to content/: finds the dogs in the images folder (findDogs.ts), has media/ encode their
// photos and clips, and puts the catalog together.

import path from 'node:path';
import { dogOrder } from '../../catalog/order';
import type { Catalog, Video } from '../../catalog/types';
import { variantPath, VARIANTS } from '../../catalog/variants';
import { videoPath } from '../../catalog/videos';
import { openPhotoCache, type PhotoCache } from '../../media/cache/photoCache';
import type { Original } from '../../media/original';
import type { ClipOptions, ReadClip } from '../../media/readClips';
import { readPhotos, type ReadPhoto } from '../../media/readPhotos';
import { completeDogs, describeDog } from '../../records/describeDogs';
import type { ClipPlan } from '../../records/match/placeClips';
import type { DogPlan, PhotoPlan } from '../../records/match/planDogs';
import { withoutText } from '../../records/photoText';
import type { Finding } from '../../records/readRecords';
import { reviewPhotos, type OpenedDog } from '../../records/reviewPhotos';
import type { RecordSettings } from '../../records/settings';
import { count, Problem, type Report } from '../../report';
import { findDogs } from './findDogs';
import { remarksOn, type Remarks } from './remarks';
import { tellFindings } from './wording/tellFindings';

/** An encoded clip, with a plan by which its poster is then encoded like any photo. */
interface DogClip extends ReadClip {
  posterPlan: PhotoPlan<Original>;
}

/** Encodes these dogs' clips. The video code is loaded only if there is a clip. */
async function readDogClips(
  dogs: DogPlan<Original>[],
  plans: Map<DogPlan<Original>, ClipPlan<Original>[]>,
  options: ClipOptions,
): Promise<Map<DogPlan, DogClip[]>> {
  const wanted = dogs.flatMap((dog) => plans.get(dog) ?? []);
  if (wanted.length === 0) return new Map();
  const { readClips } = await import('../../media/readClips');
  const read = await readClips(wanted, options);
  const clipsOf = (dog: DogPlan<Original>): DogClip[] =>
    (plans.get(dog) ?? [])
      .flatMap((plan) => read.get(plan) ?? [])
      .map((clip, index) => {
        // For a dog with no photo, the first poster is its picture, so the row's `alt` and `focus`
        // apply to it.
        const { alt, focus } = (index === 0 && dog.photos.length === 0 && dog.row) || {};
        return { ...clip, posterPlan: { original: clip.poster, replaces: [], alt, focus } };
      });
  return new Map(dogs.map((dog) => [dog, clipsOf(dog)]));
}

/** A dog's `videos` in the catalog, which is left out when it has no clip. */
function describeVideos(clips: DogClip[], read: Map<PhotoPlan, ReadPhoto>): { videos?: Video[] } {
  const videos = clips.flatMap(({ video, posterPlan }) => {
    const poster = read.get(posterPlan)?.published;
    return poster ? { ...video, poster } : [];
  });
  return videos.length > 0 ? { videos } : {};
}

export interface ContentOptions extends RecordSettings {
  imagesFolder: string;
  cacheFolder: string;
  photoCache?: PhotoCache;
  strict: boolean;
  report: Report;
}

interface ReadDog extends OpenedDog {
  photos: [ReadPhoto, ...ReadPhoto[]];
}

export interface Content {
  catalog: Catalog;
  /** Where each published dog and its photos came from. */
  sources: ReadDog[];
  /** How many dogs are kept off the site. */
  hidden: number;
  /** The paths of the hidden dogs' photos. */
  hiddenPhotos: string[];
  /** From `variantPath()` or `videoPath()` to the encoded file in the cache. */
  photoFiles: Map<string, string>;
  photos: number;
  encoded: number;
  videos: number;
  skipped: number;
  /** How many originals hold a GPS position. */
  withPosition: number;
}

function failIfUnreadable(photos: number, strict: boolean, { shown, skipped }: Remarks): void {
  if (photos === 0 && skipped.length > 0) {
    throw new Problem(
      `No photo in ${shown()} could be read. Mend or remove the files named above, or add others.`,
    );
  }
  if (strict && skipped.length > 0) {
    throw new Problem(
      `${count(skipped.length, 'file')} could not be read, starting with ${skipped[0]}. Mend or remove the files named above, or build without --strict.`,
    );
  }
}

/** From the owner's folder of photos, and its sheet, to the catalog and the files to publish. */
export async function readDogs(options: ContentOptions): Promise<Content> {
  const imagesFolder = path.resolve(options.imagesFolder);
  const remarks = remarksOn(imagesFolder, options.report);
  const records = await findDogs(imagesFolder, options, remarks);
  const dogPlans = records.dogs.filter(({ state }) => state !== 'hidden');
  const clips = await readDogClips(dogPlans, records.clips, {
    ...options,
    imagesFolder,
    skip: remarks.skip,
  });
  const allClips = [...clips.values()].flat();
  const photoPlans = [
    ...dogPlans.flatMap(({ photos }) => photos),
    ...allClips.map(({ posterPlan }) => posterPlan),
  ];

  const cache = options.photoCache ?? openPhotoCache(options.cacheFolder);
  const { read, faults, encoded } = await readPhotos(
    photoPlans,
    imagesFolder,
    cache,
    options.report,
  );
  cache.close();
  for (const plan of photoPlans) {
    const fault = faults.get(plan);
    if (fault) remarks.skip(plan.original.name, fault);
  }
  failIfUnreadable(read.size, options.strict, remarks);
  if (records.dogs.length === 0)
    remarks.warn(`${remarks.shown()} holds no photos, so the site shows no dogs. Add some.`);

  const allowed = (photo: ReadPhoto): ReadPhoto =>
    options.photoText === false ? { ...photo, embedded: withoutText(photo.embedded) } : photo;
  const opened = dogPlans.flatMap((plan): ReadDog[] => {
    const own = plan.photos.flatMap((photo) => read.get(photo) ?? []).map(allowed);
    const poster = clips.get(plan)?.[0]?.posterPlan;
    // A dog that has only clips gets the first clip's poster as its picture.
    const [first = poster && read.get(poster), ...others] = own;
    return first ? [{ plan, photos: [first, ...others] }] : [];
  });
  const described = opened.map(({ plan, photos }) => ({
    dog: { ...describeDog(plan, photos), ...describeVideos(clips.get(plan) ?? [], read) },
    row: plan.row,
  }));
  const findings: Finding[] = reviewPhotos(opened);
  const dogs = completeDogs(described, options, (finding) => findings.push(finding));
  tellFindings(findings, remarks, records.sheet?.name);
  const files = [...read.values()].flatMap(({ published, cacheHash }) =>
    VARIANTS.map(
      (variant) => [variantPath(published, variant), cache.fileOf(cacheHash, variant)] as const,
    ),
  );
  return {
    catalog: { format: 1, dogs: dogs.sort(dogOrder(options.lang)) },
    sources: opened,
    hidden: records.dogs.length - dogPlans.length,
    hiddenPhotos: records.dogs
      .flatMap(({ state, photos }) => (state === 'hidden' ? photos : []))
      .flatMap(({ original, replaces }) => [original, ...replaces].map((file) => file.path)),
    photoFiles: new Map([
      ...files,
      ...allClips.map(({ video, file }) => [videoPath(video), file] as const),
    ]),
    photos: read.size - allClips.length,
    videos: allClips.length,
    encoded,
    skipped: remarks.skipped.length,
    withPosition: [...Array.from(read.values(), ({ embedded }) => embedded), ...allClips].filter(
      ({ hasPosition }) => hasPosition,
    ).length,
  };
}
