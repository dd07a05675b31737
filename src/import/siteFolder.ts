// The site's files as an import sees them. It writes through the editor's own folder, whose journal
// finishes a write that was killed. In a scheduled run the photos are only in git, and stay there.

import fs from 'node:fs';
import path from 'node:path';
import { openSourceFolder } from '../host/editor/sourceFolder';
import {
  changedFiles,
  IMAGES,
  LAST_IMPORT_FILE,
  SETTINGS_FILE,
  withFiles,
  type FileChange,
  type Snapshot,
} from '../records/edit/snapshot';
import { changeAbsentFiles, listAbsentFiles } from '../site/content/sparseCheckout';
import { gitShaOfFile } from '../site/editor/listSources';

export interface SiteFolder {
  read(): Snapshot;
  keep: (sha: string, bytes: Uint8Array) => void;
  /** Writes the files in which two snapshots differ. */
  write(before: Snapshot, after: Snapshot): void;
}

/**
 * Photos come before the sheet, since `onlyListed` keeps back a photo that has no row yet. And
 * `onlyListed` comes after the rows that it needs.
 */
function turnOf({ path, after = '' }: FileChange, { contents }: Snapshot): number {
  if (path === SETTINGS_FILE || path === LAST_IMPORT_FILE) return 2;
  const isSheet = after in contents;
  return isSheet ? 1 : 0;
}

export function openSiteFolder(root: string): SiteFolder {
  const imagesFolder = path.join(root, IMAGES);
  const folder = openSourceFolder({ folder: root, imagesFolder });
  folder.recover();
  const absent = listAbsentFiles(imagesFolder)
    .filter(({ name }) => !name.split('/').some((part) => part.startsWith('.')))
    .map(({ name, sha, isLink }) => ({ path: IMAGES + name, sha, size: 0, isLink }));

  function read(): Snapshot {
    const snapshot = folder.read();
    const record = path.join(root, LAST_IMPORT_FILE);
    const files = [
      ...absent.filter(({ isLink }) => !isLink),
      ...(fs.existsSync(record)
        ? [{ path: LAST_IMPORT_FILE, sha: gitShaOfFile(record), size: 0 }]
        : []),
    ];
    const links = absent.flatMap(({ path, isLink }) => (isLink ? path : []));
    return { ...withFiles(snapshot, files), links: [...snapshot.links, ...links] };
  }

  function write(before: Snapshot, after: Snapshot): void {
    const changes = changedFiles(before, after).sort((a, b) => turnOf(a, after) - turnOf(b, after));
    if (changes.length === 0) return;
    const absentPaths = new Set(absent.map(({ path }) => path));
    const absentShas = new Set<string | undefined>(absent.map(({ sha }) => sha));
    const onDisk = changes
      .map(({ path, before, after }) => ({
        path,
        before: absentPaths.has(path) ? undefined : before,
        after: absentShas.has(after) ? undefined : after,
      }))
      .filter((change) => change.before ?? change.after);
    for (const { after: sha = '' } of onDisk) {
      const bytes = after.contents[sha];
      if (bytes) folder.keep(sha, bytes);
    }
    folder.write(folder.journal(), onDisk);
    changeAbsentFiles(
      root,
      changes.flatMap(({ path }) => (absentPaths.has(path) ? path : [])),
      changes.flatMap(({ path, after: sha }) => (sha && absentShas.has(sha) ? { path, sha } : [])),
    );
  }

  return { read, keep: (sha, bytes) => folder.keep(sha, bytes), write };
}
