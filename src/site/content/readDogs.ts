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
import { readPhotos, type PhotoResults, type ReadPhoto } from '../../media/readPhotos';
import { countPublishedPhotos, coverOnlyDogs } from '../../records/adoptedInFull';
import { completeDogs, describeDog } from '../../records/describeDogs';
import { isNearLimit, MAX_PHOTOS } from '../../records/limits';
import type { ClipPlan } from '../../records/match/placeClips';
import type { DogPlan, PhotoPlan } from '../../records/match/planDogs';
import { withoutText } from '../../records/photoText';
import type { Finding } from '../../records/readRecords';
import { reviewPhotos, type OpenedDog } from '../../records/reviewPhotos';
import type { RecordSettings } from '../../records/settings';
import { count, Problem, type Report } from '../../report';
import type { LeftOut } from '../leftOut';
import { findAbsentOriginals, findDogs } from './findDogs';
import { remarksOn, type Remarks } from './remarks';
import { tellFindings } from './wording/tellFindings';

/** An encoded clip, with a plan by which its poster is then encoded like any photo. */
interface DogClip extends ReadClip {
  posterPlan: PhotoPlan<Original>;
}

/** Encodes these dogs' clips. The video code is loaded only if there is a clip. */
async function readDogClips(
  dogs: DogPlan<Original>[],
  plansOf: (dog: DogPlan<Original>) => ClipPlan<Original>[],
  options: ClipOptions,
): Promise<Map<DogPlan, DogClip[]>> {
  const wanted = dogs.flatMap(plansOf);
  if (wanted.length === 0) return new Map();
  const { readClips } = await import('../../media/readClips');
  const read = await readClips(wanted, options);
  const clipsOf = (dog: DogPlan<Original>): DogClip[] =>
    plansOf(dog)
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
  leftOut: LeftOut[];
  /** How many adopted dogs have only their cover published. */
  coverOnly: number;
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

function checkPhotoLimit(photos: number, { shown, warn }: Remarks): void {
  const message = `${shown()} has ${count(photos, 'photo')}, and the limit is ${count(MAX_PHOTOS, 'photo')}. Only those that are published count, so set or lower "adoptedInFull" in dogville.json, or move some out.`;
  if (photos > MAX_PHOTOS) throw new Problem(message);
  if (isNearLimit(photos, MAX_PHOTOS)) warn(message);
}

/**
 * Reads the dogs' photos and the `posters`. A dog in `coverOnly` needs just one photo, so its next
 * is read only if those before could not be.
 */
async function readDogPhotos(
  dogs: DogPlan<Original>[],
  coverOnly: Set<DogPlan>,
  posters: PhotoPlan<Original>[],
  readAll: (plans: PhotoPlan<Original>[]) => Promise<PhotoResults>,
): Promise<PhotoResults> {
  let results: PhotoResults = { read: new Map(), faults: new Map(), encoded: 0 };
  const wantedOf = (dog: DogPlan<Original>): PhotoPlan<Original>[] => {
    const cover = dog.photos.findIndex((photo) => !results.faults.has(photo));
    return coverOnly.has(dog) && cover >= 0 ? dog.photos.slice(0, cover + 1) : dog.photos;
  };
  const wanted = (): PhotoPlan<Original>[] => [...dogs.flatMap(wantedOf), ...posters];
  do {
    const next = await readAll(wanted());
    results = { ...next, encoded: results.encoded + next.encoded };
  } while (wanted().length > results.read.size + results.faults.size);
  return results;
}

/** From the owner's folder of photos, and its sheet, to the catalog and the files to publish. */
export async function readDogs(options: ContentOptions): Promise<Content> {
  const imagesFolder = path.resolve(options.imagesFolder);
  const remarks = remarksOn(imagesFolder, options.report);
  const absent = findAbsentOriginals(imagesFolder, options.cacheFolder);
  const records = await findDogs(imagesFolder, options, remarks, absent);
  const dogPlans = records.dogs.filter(({ state }) => state !== 'hidden');
  checkPhotoLimit(countPublishedPhotos(dogPlans, options), remarks);
  const coverOnly = coverOnlyDogs(dogPlans, options);
  // A dog that has no photo takes its cover from its first clip.
  const clipPlansOf = (dog: DogPlan<Original>): ClipPlan<Original>[] => {
    const all = records.clips.get(dog) ?? [];
    return coverOnly.has(dog) ? all.slice(0, dog.photos.length > 0 ? 0 : 1) : all;
  };
  const clips = await readDogClips(dogPlans, clipPlansOf, {
    ...options,
    imagesFolder,
    skip: remarks.skip,
  });
  const shownClipsOf = (dog: DogPlan): DogClip[] => (!coverOnly.has(dog) && clips.get(dog)) || [];
  const allClips = dogPlans.flatMap(shownClipsOf);
  const posters = [...clips.values()].flat().map(({ posterPlan }) => posterPlan);
  const cache = options.photoCache ?? openPhotoCache(options.cacheFolder);
  const { read, faults, encoded } = await readDogPhotos(dogPlans, coverOnly, posters, (plans) =>
    readPhotos(plans, imagesFolder, cache, options.report),
  );
  cache.close();
  for (const plan of [...dogPlans.flatMap(({ photos }) => photos), ...posters]) {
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
    dog: { ...describeDog(plan, photos), ...describeVideos(shownClipsOf(plan), read) },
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
    leftOut: remarks.leftOut,
    coverOnly: coverOnly.size,
    withPosition: [...Array.from(read.values(), ({ embedded }) => embedded), ...allClips].filter(
      ({ hasPosition }) => hasPosition,
    ).length,
  };
}
