import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hasSettled } from '../media/cache/cacheFiles';

interface Fingerprint {
  hash: string;
  /**
   * False if the hash cannot be trusted later: a file changed after `since`, or so shortly before
   * it that a second change could get the same timestamp.
   */
  isSettled: boolean;
}

function tryStat(file: string, stat: typeof fs.statSync): fs.Stats | undefined {
  try {
    return stat(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * A hash that changes whenever a file at or below one of `places` is written, added, removed or
 * renamed. It reads only metadata, including `ctime`, which programs cannot set back.
 */
export function fingerprint(places: string[], since = Date.now()): Fingerprint {
  // These are hashed once at the end, and the numbers as they are. Hashing each file's facts as
  // text takes longer than reading them.
  const names: string[] = [];
  const facts: number[] = [];
  let isSettled = true;
  const note = (file: string, stats: fs.Stats | undefined): void => {
    if (!stats) return;
    names.push(file);
    facts.push(stats.ino, stats.mode, stats.size, stats.mtimeMs, stats.ctimeMs);
    if (!hasSettled(stats, since)) isSettled = false;
  };
  const visit = (file: string, isPlace: boolean): void => {
    const own = tryStat(file, fs.lstatSync);
    const stats = own?.isSymbolicLink() ? tryStat(file, fs.statSync) : own;
    note(file, own);
    if (stats !== own) note(file, stats);
    // Enter a linked folder only if it is one of `places`. A build follows no link that leaves its
    // folder, and a link that stays inside could make a loop.
    if (!(isPlace ? stats : own)?.isDirectory()) return;
    try {
      for (const name of fs.readdirSync(file)) visit(file + path.sep + name, false);
    } catch {
      isSettled = false;
    }
  };
  for (const place of places) visit(place, true);
  const hash = createHash('sha256').update(names.join('\0')).update(new Float64Array(facts));
  return { hash: hash.digest('hex'), isSettled };
}
