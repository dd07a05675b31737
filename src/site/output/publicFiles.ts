import fs from 'node:fs';
import path from 'node:path';
import { Problem, type Report } from '../../report';
import { WORKER_PATH } from '../../worker/protocol';
import { isSystemLitter, listFiles, type Files } from '../files';
import { BUILD_RECORD } from './buildRecord';

/**
 * The file in `public/` at the address `/<name>/`, if any. It is published in place of our page.
 */
export function publicPage(siteFolder: string, name: string): string | undefined {
  const isFile = (file: string): boolean => {
    const whole = path.join(siteFolder, file);
    return fs.existsSync(whole) && fs.lstatSync(whole).isFile();
  };
  return [`public/${name}`, `public/${name}/index.html`].find(isFile);
}

export function listPublicFiles(folder: string, report: Report): string[] {
  if (!fs.existsSync(folder)) return [];
  return listFiles(folder).filter((name) => {
    if (fs.lstatSync(path.join(folder, name)).isFile()) return !isSystemLitter(name);
    report.warn(`public/${name} is a link, and is not published. Put the file itself there.`);
    return false;
  });
}

/**
 * Adds the files of `public/` to the output. Only `robots.txt` may replace a generated file. Names
 * are compared without case, as on macOS and Windows.
 */
export function addPublicFiles(files: Files, folder: string, names: string[]): void {
  if (names.length === 0) return;
  const taken = new Set(
    [...files.keys(), WORKER_PATH, BUILD_RECORD].map((name) => name.toLowerCase()),
  );
  const takenFolders = new Set([...taken].map((name) => path.posix.dirname(name)));
  for (const name of names) {
    const folded = name.toLowerCase();
    if (name !== 'robots.txt' && (taken.has(folded) || takenFolders.has(folded))) {
      throw new Problem(
        `public/${name} would replace what the build writes at that address. Rename it.`,
      );
    }
    files.set(name, { from: path.join(folder, name) });
  }
}
