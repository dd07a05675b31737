// Finds out whether the live site shows what the folder's Publish has pushed.

import fs from 'node:fs';
import path from 'node:path';
import { LIVE_PATH } from '../../editor/protocol';
import { isBuiltFrom, type LiveSite } from '../../records/edit/live';
import { IMAGES, type FileChange } from '../../records/edit/snapshot';
import type { Site } from '../../site/site';
import { CATALOG_PATH } from '../../worker/protocol';
import { snapshotPath } from './folderHistory';
import { tryGit } from './git';
import type { SourceFolder } from './sourceFolder';

/**
 * The pushed files with the hashes that they have in this folder, which a build here records. They
 * differ from git's where `core.autocrlf` changes the line ends.
 */
async function asInFolder(folder: SourceFolder, files: FileChange[]): Promise<FileChange[]> {
  const shas = new Map(folder.read().files.map(({ path, sha }) => [path, sha]));
  const own: FileChange[] = [];
  for (const file of files) {
    const sha = shas.get(file.path);
    const mayBeConverted = sha && file.after && sha !== file.after;
    const inGit =
      mayBeConverted &&
      (await tryGit(folder.root, ['hash-object', '--', folder.diskPath(file.path)]));
    own.push(inGit && inGit === file.after ? { ...file, after: sha } : file);
  }
  return own;
}

const LIVE_TIMEOUT_MILLISECONDS = 30_000;

/**
 * Whether the live site was built from these files, or undefined if there is no way to check. The
 * server asks on behalf of the editor's page, for which the live site is cross-origin.
 */
export async function isOnLiveSite(
  { settings: { url, editor } }: Site,
  outFolder: string,
  folder: SourceFolder,
  pushed: FileChange[],
): Promise<boolean | undefined> {
  // live.json says nothing of a file such as those in public/.
  const files = pushed.filter(({ path }) => path.startsWith(IMAGES) || snapshotPath(folder, path));
  if (!url || files.length === 0) return undefined;
  const versions = [files, await asInFolder(folder, files)];
  const built = (name: string): string => fs.readFileSync(path.join(outFolder, name), 'utf8');
  const live = async (name: string): Promise<string> =>
    (await fetch(url + name, { signal: AbortSignal.timeout(LIVE_TIMEOUT_MILLISECONDS) })).text();
  const includesFiles = (json: string): boolean =>
    versions.some((version) => isBuiltFrom(JSON.parse(json) as LiveSite, version));
  try {
    if (editor) return includesFiles(await live(LIVE_PATH));
    // A live site without the editor has no live.json. Compare its catalog with the local build's
    // instead, which works only for changes to dogs.
    if (!pushed.every(({ path }) => path.startsWith(IMAGES))) return undefined;
    return includesFiles(built(LIVE_PATH)) && built(CATALOG_PATH) === (await live(CATALOG_PATH));
  } catch {
    return false;
  }
}
