// Fetches the photos that the site has not had yet, and prepares each as the editor does: upright,
// shrunk, and with no metadata.

import pLimit from 'p-limit';
import sharp from 'sharp';
import type { Size } from '../catalog/variants';
import { decodePhoto, readHeader } from '../media/photo/decodePhoto';
import { decodingCost, memoryBudget } from '../media/photo/memory';
import type { NewPhoto } from '../records/edit/changes';
import { photoKeys } from '../records/edit/dogs/values';
import { NEW_PHOTO_QUALITY, NEW_PHOTO_SIDE } from '../records/edit/newPhoto';
import { gitSha } from '../records/edit/snapshot';
import { MEGABYTE } from '../records/limits';
import { messageOf, type Report } from '../report';
import type { GivenPhoto } from './lastImport';
import { takesDetails, type SourcePhotos } from './mergeAnimal';
import type { Pair } from './pairAnimals';
import { toPhotoAddress, type PhotoAddress } from './photoAddresses';
import type { Download } from './source/download';

const AT_A_TIME = 4;
const PHOTO_LIMITS = { megabytes: 25, seconds: 30 };
/** Less than a camera's photo needs, so those are decoded one at a time. */
const DECODING_BYTES = 40 * MEGABYTE;

function shrunk({ width, height }: Size): Size {
  const scale = Math.min(1, NEW_PHOTO_SIDE / Math.max(width, height));
  const side = (pixels: number): number => Math.max(1, Math.round(pixels * scale));
  return { width: side(width), height: side(height) };
}

async function preparePhoto(
  original: Buffer,
  budget: ReturnType<typeof memoryBudget>,
): Promise<Buffer> {
  const header = await readHeader(original).catch(() => undefined);
  // An error page with a drawing in it would pass for an SVG.
  if (!header || header.format === 'svg') throw new Error('it is not a picture');
  return budget(decodingCost(original, header), async () => {
    const { data, raw } = await decodePhoto(original, header, shrunk).catch(() => {
      throw new Error('it is damaged or cut off');
    });
    return sharp(data, { raw })
      .jpeg({ quality: Math.round(NEW_PHOTO_QUALITY * 100) })
      .toBuffer();
  });
}

/** One of an animal's photos in the source, and what the last import made of it. */
interface Listed extends PhotoAddress {
  known?: GivenPhoto;
  isWanted: boolean;
}

export function listPhotos(pair: Pair): Listed[] {
  const { animal, last, plan } = pair;
  if (!animal || !takesDetails(pair)) return [];
  const addresses = new Map(
    animal
      .photos()
      .map(toPhotoAddress)
      .map((one) => [one.address, one]),
  );
  const onSite = plan ? photoKeys(plan) : [];
  return [...addresses.values()].map((photo) => {
    const known = last?.photos.find(({ address }) => address === photo.address);
    // A photo that a volunteer removed stays removed, even if the source has changed it since.
    const isWanted = !known || (known.version !== photo.version && onSite.includes(known.sha));
    return { ...photo, known, isWanted };
  });
}

export interface Fetching {
  download: Download;
  /** Stores a prepared photo where the site's folder will find it. */
  keep: (sha: string, bytes: Uint8Array) => void;
  report: Report;
}

/** A photo that fails is named, and is left out of the result so that the next run tries it again. */
export async function fetchPhotos(
  pairs: Pair[],
  { download, keep, report }: Fetching,
): Promise<Map<Pair, SourcePhotos>> {
  // Each picture is decoded once, so sharp's cache would only hold memory.
  sharp.cache(false);
  const [limit, budget] = [pLimit(AT_A_TIME), memoryBudget(DECODING_BYTES)];
  const lists = pairs.filter(takesDetails).map((pair) => ({ pair, listed: listPhotos(pair) }));
  const wanted = lists.flatMap(({ listed }) => listed.filter(({ isWanted }) => isWanted));
  // A litter shares its photo, which is then fetched once.
  const urls = new Map(wanted.map(({ url }) => [url.href, url]));

  let done = 0;
  const fetchOne = async (url: URL): Promise<NewPhoto | string> => {
    const bytes = await download(url, PHOTO_LIMITS)
      .then((original) => preparePhoto(original, budget))
      .catch(messageOf);
    report.progress('Photos', ++done, urls.size);
    if (typeof bytes === 'string') return bytes;
    const sha = await gitSha(bytes);
    keep(sha, bytes);
    return { sha, size: bytes.length, extension: 'jpg' };
  };
  const results = new Map(
    await Promise.all(
      [...urls].map(([href, url]) => limit(async () => [href, await fetchOne(url)] as const)),
    ),
  );

  return new Map(
    lists.map(({ pair, listed }) => {
      const photos: SourcePhotos = { given: [], fetched: [] };
      for (const [index, { url, address, version, known, isWanted }] of listed.entries()) {
        const result = isWanted ? results.get(url.href) : undefined;
        if (typeof result === 'object') {
          photos.fetched.push(result);
          photos.given.push({ address, version, sha: result.sha });
        } else if (known) photos.given.push(known);
        if (typeof result === 'string') {
          report.warn(
            `Photo ${index + 1} of ${pair.animal!.name} (${pair.animal!.id}) was not taken: ${result.replace(/\.$/, '')}. The next import tries again.`,
          );
        }
      }
      return [pair, photos];
    }),
  );
}
