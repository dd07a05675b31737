import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { openDigests } from '../../media/cache/cacheFiles';
import { IMAGES, PAGES, POSTS, SITE_FILES, type Snapshot } from '../../records/edit/snapshot';
import { isSystemLitter } from '../files';
import { workPath } from '../site';

export interface SourceFolders {
  folder: string;
  imagesFolder: string;
}

const CHUNK_BYTES = 1 << 20;

/**
 * The file's blob hash, as git computes it. It reads in pieces, since a video may not fit in
 * memory.
 */
export function gitShaOfFile(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    const hash = createHash('sha1').update(`blob ${fs.fstatSync(descriptor).size}\0`);
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size; (size = fs.readSync(descriptor, chunk)) > 0;)
      hash.update(chunk.subarray(0, size));
    return hash.digest('hex');
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Pairs `images/`, `pages/` and `posts/`, as the editor names them, with their paths on this computer. */
export function sourceRoots({ folder, imagesFolder }: SourceFolders): [string, string][] {
  return [
    [IMAGES, imagesFolder],
    [PAGES, path.join(folder, PAGES)],
    [POSTS, path.join(folder, POSTS)],
  ];
}

/** Lists those folders and the settings' files with git's hashes. A hash is cached until its file changes. */
export function listSources(folders: SourceFolders): Pick<Snapshot, 'files' | 'links'> {
  fs.mkdirSync(workPath(folders.folder, 'editor'), { recursive: true });
  const digests = openDigests(workPath(folders.folder, 'editor', 'digests'), gitShaOfFile);
  const found: Pick<Snapshot, 'files' | 'links'> = { files: [], links: [] };

  const visit = (place: string, name: string): void => {
    try {
      const stats = name.endsWith('/') ? fs.statSync(place) : fs.lstatSync(place);
      if (stats.isDirectory()) {
        for (const entry of fs.readdirSync(place).sort()) {
          if (!entry.startsWith('.') && !isSystemLitter(entry))
            visit(path.join(place, entry), path.posix.join(name, entry));
        }
      } else if (stats.isFile()) {
        found.files.push({ path: name, sha: digests.ofOriginal(place, stats), size: stats.size });
      } else found.links.push(name);
    } catch (error) {
      // List an unreadable file with the links, which the editor leaves alone. The build reports
      // it.
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        found.links.push(name.replace(/\/$/, ''));
    }
  };
  for (const [name, root] of sourceRoots(folders)) visit(root, name);
  for (const name of SITE_FILES) visit(path.join(folders.folder, name), name);
  digests.save();
  return found;
}
