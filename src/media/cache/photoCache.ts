import fs from 'node:fs';
import path from 'node:path';
import { VARIANTS, type Size, type Variant } from '../../catalog/variants';
import type { Inspection } from '../metadata/inspectPhoto';
import type { Original } from '../original';
import type { Pictures } from '../photo/encodePhoto';
import {
  digestOfOriginal,
  openDigests,
  prune,
  readRecord,
  sha256,
  writeRecord,
  writeWhole,
  writingTo,
} from './cacheFiles';

/** Raise it to have every original inspected again. Only HDR pictures are then encoded again. */
export const INSPECTION = 2;

export interface CachedPhoto extends Size, Inspection {
  hash: string;
  /** The `INSPECTION` that this record was made with. Records from 1.0.0 have none. */
  inspection?: number;
  /** In the order of `VARIANTS`. */
  files: { bytes: number; digest: string }[];
}

/**
 * A build starts with `claim` and ends with `close`. `serve` keeps one cache for all its builds.
 */
export interface PhotoCache {
  digestOf(original: Original): string;
  fileOf(hash: string, variant: Variant): string;
  /** Records which photos an images folder uses. Photos that no folder uses are deleted later. */
  claim(imagesFolder: string, hashes: string[]): void;
  /** Gives undefined unless every file of the photo is present and undamaged. */
  find(hash: string): CachedPhoto | undefined;
  /**
   * Stores newly encoded pictures. Given an earlier record, it keeps that record's files and only
   * updates the inspection.
   */
  store(hash: string, pictures: Pictures | CachedPhoto, inspection: Inspection): CachedPhoto;
  close(): void;
}

export function openPhotoCache(cacheFolder: string): PhotoCache {
  const writing = writingTo(cacheFolder);
  const folder = path.resolve(cacheFolder, 'photos');
  const digests = openDigests(path.join(cacheFolder, 'digests'));
  const fileOf = (hash: string, part: Variant | 'record'): string =>
    `${folder}${path.sep}${hash}-${part}`;

  // Photos whose files have been verified. They are not checked again until another process changes
  // the folder.
  const whole = new Map<string, CachedPhoto>();
  const changedAt = (): number => fs.statSync(folder).ctimeMs;
  let leftAt: number | undefined;

  const claim: PhotoCache['claim'] = (imagesFolder, hashes) => {
    fs.mkdirSync(folder, { recursive: true });
    prune(path.join(cacheFolder, 'usage'), folder, imagesFolder, hashes);
    if (changedAt() !== leftAt) whole.clear();
  };

  const find = (hash: string): CachedPhoto | undefined => {
    if (whole.has(hash)) return whole.get(hash);
    const photo = readRecord<CachedPhoto>(fileOf(hash, 'record'));
    const isWhole = (variant: Variant, index: number): boolean =>
      digests.ofEncoded(fileOf(hash, variant)) === photo?.files[index]?.digest;
    if (photo && VARIANTS.every(isWhole)) whole.set(hash, photo);
    return whole.get(hash);
  };

  const writeVariants = (hash: string, { variants }: Pictures): CachedPhoto['files'] =>
    variants.map(([variant, data]) => {
      const digest = sha256(data);
      writeWhole(fileOf(hash, variant), data);
      digests.remember(fileOf(hash, variant), digest);
      return { bytes: data.length, digest };
    });

  const store: PhotoCache['store'] = (hash, pictures, inspection) => {
    const { width, height } = pictures;
    const files = 'files' in pictures ? pictures.files : writeVariants(hash, pictures);
    const photo = { width, height, hash, files, ...inspection, inspection: INSPECTION };
    writeRecord(fileOf(hash, 'record'), photo);
    whole.set(hash, photo);
    return photo;
  };

  const close = (): void => {
    digests.save();
    leftAt = changedAt();
  };

  return {
    digestOf: (original) => digestOfOriginal(digests, original),
    fileOf,
    claim: (imagesFolder, hashes) => writing(() => claim(imagesFolder, hashes)),
    find,
    store: (hash, pictures, inspection) => writing(() => store(hash, pictures, inspection)),
    close: () => writing(close),
  };
}
