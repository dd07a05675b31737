import fs from 'node:fs';
import path from 'node:path';
import { ARTICLES_FOLDER } from '../catalog/articles';
import { POSTS_FOLDER } from '../catalog/posts';
import type { Photo } from '../catalog/types';
import { variantPath, VARIANTS } from '../catalog/variants';
import { openPhotoCache } from '../media/cache/photoCache';
import type { Original } from '../media/original';
import { readPhotos } from '../media/readPhotos';
import { IMAGES } from '../records/edit/snapshot';
import { Problem, type Report } from '../report';
import { findAbsentOriginals, photoSizeFault } from './content/findDogs';
import type { LeftOut } from './leftOut';
import type { Site } from './site';

/**
 * A picture must be inside one of these folders. Neither `../` nor a symbolic link may lead out.
 */
const FOLDERS = [ARTICLES_FOLDER, POSTS_FOLDER, 'images', 'public'];

function openOriginal(siteFolder: string, name: string): Original | undefined {
  const [folder = ''] = name.split('/');
  const file = [name, name.normalize('NFD')]
    .map((form) => path.join(siteFolder, form))
    .find((candidate) => fs.existsSync(candidate));
  if (!file || !FOLDERS.includes(folder)) return undefined;

  const target = fs.realpathSync(file);
  const stats = fs.statSync(target);
  const root = fs.realpathSync(path.join(siteFolder, folder));
  if (!stats.isFile() || !target.startsWith(root + path.sep)) return undefined;
  return { name, path: target, stats, fault: photoSizeFault(stats) };
}

/**
 * Looks beside the page, then from the site's folder, then in `public/`. `absent` are the files of
 * `images/` that are only in git.
 */
export function findPicture(
  { folder, base }: Site,
  target: string,
  absent: Original[] = [],
  beside = ARTICLES_FOLDER,
): Original | undefined {
  const wanted = target.startsWith(base) ? target.slice(base.length) : target;
  return [beside, '.', 'public']
    .map((start) => path.posix.join(start, wanted))
    .map((name) => openOriginal(folder, name) ?? absent.find((file) => IMAGES + file.name === name))
    .find(Boolean);
}

export interface PictureOptions {
  cacheFolder: string;
  strict: boolean;
  report: Report;
  /** The paths of hidden dogs' photos, which articles must not show either. */
  hiddenPhotos: string[];
  /** Each picture that cannot be read is added to this. */
  leftOut: LeftOut[];
}

export interface Pictures {
  /**
   * Keyed by the name in the Markdown. The value is undefined if the file exists but was left out.
   */
  found: Map<string, Photo | undefined>;
  /** Maps each picture's path in the output to its encoded file in the cache. */
  files: Map<string, string>;
}

/** Encodes the articles' pictures like the dogs' photos, which strips metadata such as GPS. */
export async function readPictures(
  site: Site,
  targets: string[],
  { cacheFolder, strict, report, hiddenPhotos, leftOut }: PictureOptions,
  beside = ARTICLES_FOLDER,
): Promise<Pictures> {
  const pictures: Pictures = { found: new Map(), files: new Map() };
  if (targets.length === 0) return pictures;
  // Compare real paths, since on macOS and Windows a page can name `Rex.jpg` as `rex.jpg`.
  const realPath = (file: string): string =>
    fs.existsSync(file) ? fs.realpathSync.native(file) : file;
  const hidden = new Set(hiddenPhotos.map(realPath));
  const absent = findAbsentOriginals(path.join(site.folder, 'images'), cacheFolder);
  const plans = [...new Set(targets)].flatMap((target) => {
    const original = findPicture(site, target, absent, beside);
    if (!original) return [];
    const name = absent.includes(original) ? IMAGES + original.name : original.name;
    if (!hidden.has(realPath(original.path))) return { target, name, original, replaces: [] };
    pictures.found.set(target, undefined);
    report.warn(
      `${name} was left out of a page, since its dog is hidden. To show it anyway, put a copy in ${beside}/.`,
    );
    return [];
  });
  if (plans.length === 0) return pictures;

  // A cache tracks only the files of its latest use, so these cannot share the dogs' cache.
  const cache = openPhotoCache(path.join(cacheFolder, beside));
  const { read, faults } = await readPhotos(plans, site.folder, cache, report);
  cache.close();

  for (const plan of plans) {
    const photo = read.get(plan);
    pictures.found.set(plan.target, photo?.published);
    if (photo) {
      for (const variant of VARIANTS) {
        const file = cache.fileOf(photo.cacheHash, variant);
        pictures.files.set(variantPath(photo.published, variant), file);
      }
    } else {
      report.warn(`${plan.name} was skipped: ${faults.get(plan)}`);
      if (!leftOut.some(({ path }) => path === plan.name))
        leftOut.push({ path: plan.name, reason: 'unreadable' });
    }
  }
  if (strict && faults.size > 0) {
    throw new Problem(
      "A page's picture could not be read. Mend or remove the files named above, or build without --strict.",
    );
  }
  return pictures;
}
