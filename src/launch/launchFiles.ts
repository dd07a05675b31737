// The files that `launch` writes: the site's settings, and its own notes.
import fs from 'node:fs';
import path from 'node:path';
import { writeWhole } from '../media/cache/cacheFiles';
import { readTextFile } from '../site/settings/readOwnerFile';
import { workPath } from '../site/site';
import { setInJson } from '../site/upgrade/mergeFiles';

/** Sets one member in a JSON file of the site, and keeps the rest as the owner wrote it. */
export function writeSetting(folder: string, name: string, at: string[], value: unknown): void {
  const file = path.join(folder, name);
  writeWhole(file, setInJson(fs.existsSync(file) ? readTextFile(file) : '{}\n', at, value));
}

/** A key that `launch` set out to make, and has not yet seen arrive at CircleCI. */
export interface PendingKey {
  account: string;
  /** When Google was asked for it, in milliseconds. */
  askedAt: number;
  /** The names of the keys that the account had before. */
  before: string[];
  /** The key's name. It is noted before the key goes anywhere, so a key without it is unused. */
  handedOver?: string;
}

/**
 * What a killed run had begun, which the services cannot tell the next one. No step counts as done
 * because of these notes, and they hold no secret.
 */
interface Notes {
  /** The ID of the project that was being created. */
  project?: string;
  /** The repository that was being created, as `owner/name`. */
  repository?: string;
  /** CircleCI's name for the project, such as `gh/owner/name`. */
  circleProject?: string;
  pendingKey?: PendingKey;
}

const FORMAT = 1;
const notesFile = (folder: string): string => workPath(folder, 'launch.json');

export function readNotes(folder: string): Notes {
  try {
    const notes = JSON.parse(readTextFile(notesFile(folder))) as Notes & { format: number };
    return notes.format === FORMAT ? notes : {};
  } catch {
    return {};
  }
}

export function writeNotes(folder: string, changes: Notes): void {
  fs.mkdirSync(workPath(folder), { recursive: true });
  writeWhole(
    notesFile(folder),
    JSON.stringify({ ...readNotes(folder), ...changes, format: FORMAT }),
  );
}
