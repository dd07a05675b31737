// Works out from `dist/` which addresses `check.ts` requests, and what each should return.
import fs from 'node:fs';
import path from 'node:path';
import { isVideoPath } from '../catalog/videos';
import { headerRules, type HeaderValues } from '../host/headerRules';
import { addressOf, isBuiltPhoto, isHostSetting, publishedBy } from '../host/published';
import { hashOf } from '../site/files';
import { findStamp } from '../site/offline/stamps';
import type { BuildRecord } from '../site/output/buildRecord';
import type { Hosting } from '../site/site';
import type { Dist } from './readDist';

/** A check fetches all of the release's own files, and at most this many others. */
const SAMPLE_SIZE = 200;
/** Files of this size are mostly skipped, as checks count against the host's monthly transfer. */
const LARGE_BYTES = 2_000_000;

/** The content types that browsers insist on. Other types vary harmlessly between hosts. */
const TYPES: Record<string, string[]> = {
  '.html': ['text/html'],
  '.js': ['text/javascript', 'application/javascript', 'application/x-javascript'],
  '.css': ['text/css'],
  '.json': ['application/json', 'application/manifest+json'],
  '.avif': ['image/avif'],
  '.jpg': ['image/jpeg'],
  '.png': ['image/png'],
  '.svg': ['image/svg+xml'],
};

/** What a host should answer at one address. */
export interface Expectation {
  address: string;
  status: 200 | 206 | 404;
  hash?: string;
  bytes?: number;
  /** Text that identifies the page even after a host has injected something, such as analytics. */
  stamp?: string;
  types?: string[];
  caching?: 'revalidated' | 'kept';
  /** For a clip: the request asks for its first bytes alone, which are these. */
  firstBytes?: Buffer;
  /** The headers that `firebase.json` sets for this address. */
  headers: HeaderValues;
}

interface Expectations {
  list: Expectation[];
  /** The list covers `sampled` of the `published` files. */
  sampled: number;
  published: number;
}

/**
 * Picks files at random, seeded by the release so that a repeated check picks the same. Of the
 * large files, such as clips, only the smallest can be picked.
 */
function sample(files: string[], { release, files: sizes }: BuildRecord): string[] {
  const bytesOf = (file: string): number => sizes[file] ?? 0;
  const small = files.filter((file) => bytesOf(file) < LARGE_BYTES);
  const large = files
    .filter((file) => bytesOf(file) >= LARGE_BYTES)
    .sort((one, other) => bytesOf(one) - bytesOf(other));
  return [...small, ...large.slice(0, 1)]
    .map((file) => ({ file, rank: hashOf(release + file) }))
    .sort((one, other) => one.rank.localeCompare(other.rank))
    .slice(0, SAMPLE_SIZE)
    .map(({ file }) => file)
    .sort();
}

function cachingOf(file: string, releaseFiles: string[]): Expectation['caching'] {
  if (isBuiltPhoto(file)) return 'kept';
  const isCode = releaseFiles.includes(file) && /\.(html|js|css|json)$/.test(file);
  return isCode || /^(dogs|page)\/.+\/index\.html$/.test(file) ? 'revalidated' : undefined;
}

/** Safari starts a clip by asking for these two bytes. */
const FIRST_BYTES = 2;

function rangeOfClip(folder: string, files: string[]): Expectation[] {
  const clip = files.find(isVideoPath);
  if (!clip) return [];
  const content = fs.readFileSync(path.join(folder, clip));
  const firstBytes = content.subarray(0, FIRST_BYTES);
  return [
    { address: addressOf(clip), status: 206, bytes: content.length, firstBytes, headers: {} },
  ];
}

/** Covers the release's own files, a sample of the rest, and two addresses that must give a 404. */
export function expectationsOf({ folder, record, files }: Dist, hosting: Hosting): Expectations {
  const isPublished = publishedBy(hosting);
  const headersOf = headerRules(hosting);
  const { releaseFiles, release } = record;
  const rest = files.filter(
    (file) => isPublished(file) && !releaseFiles.includes(file) && !isHostSetting(file),
  );

  const present = [...releaseFiles, ...sample(rest, record)].map((file): Expectation => {
    const address = addressOf(file);
    const headers = headersOf(address);
    const types = headers['content-type'] ? undefined : TYPES[path.extname(file)];
    const caching = cachingOf(file, releaseFiles);
    const content = fs.readFileSync(path.join(folder, file));
    return {
      address,
      status: 200,
      hash: hashOf(content),
      bytes: content.length,
      stamp: findStamp(content),
      types,
      caching,
      headers,
    };
  });
  const absent = [`/no-such-page-${release}/`, `/no-such-script-${release}.js`].map(
    (address): Expectation => ({ address, status: 404, headers: {} }),
  );
  return {
    list: [...present, ...rangeOfClip(folder, rest), ...absent],
    sampled: present.length,
    published: releaseFiles.length + rest.length,
  };
}
