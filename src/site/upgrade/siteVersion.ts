import fs from 'node:fs';
import path from 'node:path';
import { Problem } from '../../report';
import { readPackage, type PackageFile } from '../init/sitePackage';
import { readJsonFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER } from '../site';

/** The version of DogVille that a site depends on. */
export interface SiteVersion {
  version: string;
  /** The list in `package.json` that names DogVille. */
  list: 'dependencies' | 'devDependencies';
  /** The tarball's path in the site. Undefined if DogVille is installed from elsewhere. */
  tarball?: string;
}

function lockedVersion(folder: string): string | undefined {
  const file = path.join(folder, 'package-lock.json');
  if (!fs.existsSync(file)) return undefined;
  const lock = readJsonFile<{ packages?: Record<string, PackageFile> }>(file, { type: 'object' });
  return lock.packages?.['node_modules/dogville']?.version;
}

export function readSiteVersion(folder: string): SiteVersion {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Problem(`${folder} is not a folder. Name the folder of the site to upgrade.`);
  const own = fs.existsSync(path.join(folder, 'package.json')) ? readPackage(folder) : {};
  if (own.name === 'dogville' && fs.existsSync(path.join(folder, 'src'))) {
    throw new Problem(
      `${folder} is DogVille itself, which "git pull" brings up to date. Name a site that "dogville init" made.`,
    );
  }
  const list = own.devDependencies?.dogville ? 'devDependencies' : 'dependencies';
  const source = own[list]?.dogville;
  if (!source) {
    throw new Problem(
      `${folder} has no package.json that names DogVille. Name the site's folder, or make this one a site with "dogville init".`,
    );
  }
  const tarball = /^file:(?:\.\/)?(vendor\/[^/\\]+\.tgz)$/.exec(source)?.[1];
  if (tarball && !fs.existsSync(path.join(folder, tarball))) {
    throw new Problem(
      `${tarball} is missing, and your edits are found by comparing with it. Restore it: git checkout -- vendor`,
    );
  }
  const version = lockedVersion(folder) ?? /dogville-(\d.*)\.tgz$/.exec(source)?.[1];
  if (!version)
    throw new Problem(`Cannot tell which DogVille ${folder} has. Run "npm install" there first.`);
  return { version, list, tarball };
}

export function ownVersion(): string {
  return readPackage(PACKAGE_FOLDER).version ?? '';
}
