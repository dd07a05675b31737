// The entry for photos. Each original is looked up in the cache by a hash of its bytes, the recipe
// and its focus. Only the missing ones are encoded, by photo/encodePhoto.ts.

import os from 'node:os';
import pLimit from 'p-limit';
import { groupBy } from '../catalog/groupBy';
import type { OpenedPhoto } from '../records/describeDogs';
import type { PhotoPlan } from '../records/match/planDogs';
import { messageOf, type Report } from '../report';
import { INSPECTION, type CachedPhoto, type PhotoCache } from './cache/photoCache';
import { fetchUncached, type Original } from './original';
import { photoHash, publishedHash } from './photo/recipe';

export interface ReadPhoto extends OpenedPhoto {
  original: Original;
  /** The photo's key in the cache. */
  cacheHash: string;
}

export interface PhotoResults {
  read: Map<PhotoPlan, ReadPhoto>;
  /** Why each photo that is missing from `read` cannot be read. */
  faults: Map<PhotoPlan, string>;
  encoded: number;
}

interface Job {
  plan: PhotoPlan<Original>;
  digest: string;
  hash: string;
}

/** sharp works in Node's thread pool, which has four threads. */
const AT_ONCE = Math.min(4, os.availableParallelism() + 1);

function toReadPhoto({ plan, digest, hash }: Job, cached: CachedPhoto): ReadPhoto {
  const { width, height, files, embedded, isHdr, isTurnInDoubt } = cached;
  const bytes = files.map((file) => file.bytes);
  const published = { width, height, hash: publishedHash(hash, isHdr), bytes };
  return { ...plan, published, embedded, digest, isTurnInDoubt, cacheHash: hash };
}

/** Takes each photo from the cache, and encodes those that it lacks. */
export async function readPhotos(
  plans: PhotoPlan<Original>[],
  imagesFolder: string,
  cache: PhotoCache,
  report: Report,
): Promise<PhotoResults> {
  const results: PhotoResults = { read: new Map(), faults: new Map(), encoded: 0 };
  fetchUncached(
    plans,
    (digest, { focus }) => cache.find(photoHash(digest, focus))?.inspection === INSPECTION,
  );
  const jobs = plans.flatMap((plan, index): Job[] => {
    report.progress('Reading photos', index + 1, plans.length);
    try {
      if (plan.original.fault) throw new Error(plan.original.fault);
      const digest = cache.digestOf(plan.original);
      return [{ plan, digest, hash: photoHash(digest, plan.focus) }];
    } catch (error) {
      results.faults.set(plan, messageOf(error));
      return [];
    }
  });

  // Copies of one photo share their files.
  const copiesByHash = groupBy(jobs, ({ hash }) => hash);
  cache.claim(imagesFolder, [...copiesByHash.keys()]);
  const addResults = (copies: Job[], cached: CachedPhoto): void => {
    for (const job of copies) results.read.set(job.plan, toReadPhoto(job, cached));
  };
  const uncached = [...copiesByHash.values()].flatMap((copies) => {
    const cached = cache.find(copies[0].hash);
    if (cached?.inspection !== INSPECTION) return [{ copies, cached }];
    addResults(copies, cached);
    return [];
  });
  if (uncached.length === 0) return results;

  // Loading sharp alone takes longer than a build with nothing to encode.
  const { withOriginal } = await import('./photo/encodePhoto');
  const limit = pLimit(AT_ONCE);
  let done = 0;
  const prepare = async ({ copies, cached }: (typeof uncached)[number]): Promise<void> => {
    const [{ plan, digest, hash }] = copies;
    const photo = await withOriginal(plan.original, digest, async ({ inspection, encode }) => ({
      inspection,
      pictures: cached && !inspection.isHdr ? cached : await encode(plan.focus),
    })).catch((error: unknown) =>
      copies.forEach((copy) => results.faults.set(copy.plan, messageOf(error))),
    );
    if (photo) {
      addResults(copies, cache.store(hash, photo.pictures, photo.inspection));
      if (photo.pictures !== cached) results.encoded++;
    }
    report.progress('Encoding photos', ++done, uncached.length);
  };
  report.progress('Encoding photos', 0, uncached.length);
  await Promise.all(uncached.map((one) => limit(prepare, one))).finally(limit.clearQueue);
  return results;
}
