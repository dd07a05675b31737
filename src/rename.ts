import fs from 'node:fs';
import { Problem } from './report';

/** About six seconds in all. */
const PAUSES_MS = [25, 50, 100, 200, 400, 800, 1600, 3200];

/** How Windows refuses a file that another program has open. Elsewhere, EACCES never passes. */
const HELD = ['EPERM', 'EBUSY', ...(process.platform === 'win32' ? ['EACCES'] : [])];

/** Blocks, since callers count on nothing else running between their renames. */
function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Renames a file or folder, and tries again while a virus scanner or another program holds it. */
export function rename(from: string, to: string, pauses = PAUSES_MS): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!HELD.includes(code)) throw error;
    const [next, ...later] = pauses;
    if (next === undefined) {
      throw new Problem(
        `${from} cannot be moved to ${to} (${code}). Close any program that has either open, ` +
          "or have your virus scanner leave the site's folder alone, and try again.",
        { cause: error },
      );
    }
    pause(next);
    rename(from, to, later);
  }
}
