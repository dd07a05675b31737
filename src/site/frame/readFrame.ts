import fs from 'node:fs';
import path from 'node:path';
import { renameFrame } from '../../records/siteName';
import { readTextFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER, type Site } from '../site';
import { siteWording, translateFrame } from '../siteWording';

/**
 * Reads the site's `index.html`. A site without one gets the package's, with the site's name in it.
 */
export function readFrame(site: Site): string {
  const { folder, manifest } = site;
  const own = path.join(folder, 'index.html');
  const source = fs.existsSync(own)
    ? readTextFile(own)
    : renameFrame(readTextFile(path.join(PACKAGE_FOLDER, 'index.html')), { name: manifest.name });
  return translateFrame(source, siteWording(site));
}
