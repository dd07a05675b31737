// The `import` setting. `Settings` leaves it out, so that nothing of it can reach a build.

import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { State } from '../catalog/types';
import { withSetting } from '../records/edit/settingsFile';
import { SETTINGS_FILE, type Snapshot } from '../records/edit/snapshot';
import { readJsonFile } from '../site/settings/readOwnerFile';

export interface ImportSettings {
  source?: string;
  /** From a field or a fact to the source's heading. Once confirmed, no other column is taken. */
  columns?: Record<string, string | null>;
  /** The headings of the columns that hold photos' addresses. */
  photos?: string[];
  statuses?: Record<string, State>;
  /** An animal with no status is up for adoption. */
  allAdoptable?: boolean;
}

/** The part of dogville.json that an import writes, apart from `onlyListed`. */
export interface WrittenSettings {
  import?: ImportSettings;
  moreFacts?: string[];
}

/** Call `loadSite` first, which checks the file against its schema. */
export function readWrittenSettings(folder: string): WrittenSettings {
  const file = path.join(folder, SETTINGS_FILE);
  return fs.existsSync(file) ? readJsonFile<WrittenSettings>(file, {}) : {};
}

/** Writes each setting that differs from `before`, and leaves the rest of the file as it is. */
export async function withImportSettings(
  start: Snapshot,
  before: WrittenSettings,
  after: WrittenSettings,
): Promise<Snapshot> {
  let snapshot = start;
  for (const key of ['moreFacts', 'import'] as const) {
    const value = after[key] && (JSON.parse(JSON.stringify(after[key])) as unknown);
    if (value && !isDeepStrictEqual(value, before[key]))
      snapshot = await withSetting(snapshot, [key], value);
  }
  return snapshot;
}
