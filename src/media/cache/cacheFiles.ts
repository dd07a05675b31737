// What the photo cache and the clip cache share: atomic writes, checksummed records, cached file
// digests, and the deletion of files that are no longer used.

import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { rename } from '../../rename';
import { messageOf, Problem } from '../../report';
import type { Original } from '../original';

/** Raise it when a record changes its shape or its meaning. Older records then count as missing. */
const FORMAT = 1;

export function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex');
}

/**
 * Writes a temporary file and renames it, so that another build never sees half a file, and a hard
 * link in dist/ keeps the old content.
 */
export function writeWhole(file: string, data: string | Buffer): void {
  const temporary = `${file}.${randomUUID()}.draft`;
  try {
    fs.writeFileSync(temporary, data);
    rename(temporary, file);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

const headerFor = (json: string): string => `dogville-cache ${FORMAT} ${sha256(json)}`;

/** A record is a line with the format and a checksum, then a line of JSON. */
export function writeRecord(file: string, value: unknown): void {
  const json = JSON.stringify(value);
  writeWhole(file, `${headerFor(json)}\n${json}\n`);
}

/** Gives undefined if the record is missing, damaged or of another format. */
export function readRecord<Value>(file: string): Value | undefined {
  try {
    const [header, json = ''] = fs.readFileSync(file, 'utf8').split('\n');
    return header === headerFor(json) ? (JSON.parse(json) as Value) : undefined;
  } catch {
    return undefined;
  }
}

/** Makes a wrapper for writes to the cache, which turns a failure into a `Problem` with advice. */
export function writingTo(cacheFolder: string): <Result>(write: () => Result) => Result {
  return (write) => {
    try {
      return write();
    } catch (error) {
      throw new Problem(
        `The photo cache ${cacheFolder} cannot be written (${messageOf(error)}). Make room on the disk, or delete that folder.`,
      );
    }
  };
}

/** A cache of files' SHA-256 digests, so that an unchanged file is not read again. */
interface Digests {
  ofOriginal(file: string, stats: fs.Stats): string;
  /** Gives undefined if the file is missing. */
  ofEncoded(file: string): string | undefined;
  /** For a file that was just written, whose digest is known. */
  remember(file: string, digest: string): void;
  save(): void;
}

type StampedDigest = [stamp: string, digest: string];

/**
 * Whether a file last changed long enough ago for its times to be trusted. A second change within
 * one tick of the file system's clock would not show, and some clocks tick every two seconds.
 */
export function hasSettled({ ctimeMs }: fs.Stats, now = Date.now()): boolean {
  return now - ctimeMs > (ctimeMs % 1000 === 0 ? 2000 : 100);
}

// A stamp changes when its file does. It leaves out ctime, which each hard link into dist/ changes.
const stampOf = ({ size, mtimeMs, ino }: fs.Stats): string => `${size} ${mtimeMs} ${ino}`;

export function openDigests(
  recordFile: string,
  digestFile = (file: string): string => sha256(fs.readFileSync(file)),
): Digests {
  const before = new Map(readRecord<[string, StampedDigest][]>(recordFile));
  const now = new Map<string, StampedDigest>();
  let isDirty = false;

  const learn = (file: string, known: StampedDigest): StampedDigest => {
    isDirty = true;
    now.set(file, known);
    return known;
  };

  const digestOf = (file: string, stamp: string): string => {
    const old = now.get(file) ?? before.get(file);
    const known = old?.[0] === stamp ? old : learn(file, [stamp, digestFile(file)]);
    now.set(file, known);
    return known[1];
  };

  return {
    ofOriginal(file, stats) {
      const mayRemember = hasSettled(stats);
      const digest = digestOf(file, `${stampOf(stats)} ${stats.ctimeMs}`);
      if (!mayRemember) now.delete(file);
      return digest;
    },
    ofEncoded(file) {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      return stats && digestOf(file, stampOf(stats));
    },
    remember(file, digest) {
      learn(file, [stampOf(fs.statSync(file)), digest]);
    },
    save() {
      if (isDirty) writeRecord(recordFile, [...now]);
      isDirty = false;
    },
  };
}

export function digestOfOriginal(digests: Digests, { path, stats, digest }: Original): string {
  return digest ?? digests.ofOriginal(path, stats ?? fs.statSync(path));
}

interface Usage {
  /** What the last build of each images folder used. */
  claims: { folder: string; at: number; hashes: string[] }[];
  /** When each unclaimed file was first found to be unused. */
  unusedSince: [file: string, time: number][];
}

const DAY_MS = 24 * 60 * 60 * 1000;
const CLAIM_MS = 30 * DAY_MS;
/**
 * How long an unused file is kept: long enough for a build that runs alongside, or for a photo that
 * is taken out and put back.
 */
const GRACE_MS = DAY_MS;

/**
 * Records that an images folder uses `hashes`, and deletes the files that no folder has used for a
 * day.
 */
export function prune(
  usageFile: string,
  photosFolder: string,
  folder: string,
  hashes: string[],
): void {
  const now = Date.now();
  const usage = readRecord<Usage>(usageFile);
  const others = usage?.claims.filter((old) => old.folder !== folder && now - old.at < CLAIM_MS);
  const claims = [{ folder, at: now, hashes }, ...(others ?? [])];
  const claimed = new Set(claims.flatMap((claim) => claim.hashes));

  const foundUnused = new Map(usage?.unusedSince);
  const unusedSince: Usage['unusedSince'] = [];
  for (const file of fs.readdirSync(photosFolder)) {
    if (claimed.has(file.slice(0, file.indexOf('-'))) && !file.endsWith('.draft')) continue;
    const since = foundUnused.get(file) ?? now;
    if (now - since < GRACE_MS) unusedSince.push([file, since]);
    else fs.rmSync(path.join(photosFolder, file), { recursive: true, force: true });
  }
  writeRecord(usageFile, { claims, unusedSince } satisfies Usage);
}
