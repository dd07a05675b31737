import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Problem, type Report } from '../../report';
import { readJsonFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER } from '../site';
import { missingTestPackages, SCRIPTS } from './siteScripts';
import { toJson } from './starterFiles';

export interface PackageFile {
  name?: string;
  version?: string;
  private?: boolean;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function readPackage(folder: string): PackageFile {
  return readJsonFile<PackageFile>(path.join(folder, 'package.json'), { type: 'object' });
}

/** Runs npm in a shell, which Windows needs. Pass paths in `settings`, never in `command`. */
function npm(command: string, cwd: string, settings: Record<string, string> = {}): void {
  const { status, stderr } = spawnSync(`npm ${command}`, {
    cwd,
    shell: true,
    encoding: 'utf8',
    env: { ...process.env, ...settings },
  });
  if (status !== 0)
    throw new Problem(
      `"npm ${command}" failed in ${cwd}:\n${stderr.trim()}\nMend that, and try again.`,
    );
}

/** Puts this DogVille's tarball into a site's `vendor/`, and returns its path in the site. */
export function packDogVille(folder: string): string {
  const tarball = `vendor/dogville-${readPackage(PACKAGE_FOLDER).version}.tgz`;
  const vendor = path.join(folder, 'vendor');
  if (!fs.existsSync(path.join(folder, tarball))) {
    fs.mkdirSync(vendor, { recursive: true });
    npm('pack --ignore-scripts', PACKAGE_FOLDER, { npm_config_pack_destination: vendor });
  }
  return tarball;
}

/** Installs what `package.json` names, and makes the lock file match. */
export function installPackages(folder: string): void {
  npm('install --include=dev --omit-lockfile-registry-resolved --no-audit --no-fund', folder);
  // Otherwise the site's next command would install them all again.
  const installer = path.join(PACKAGE_FOLDER, 'scripts', 'install.js');
  execFileSync(process.execPath, [installer, folder, '--mark']);
}

/**
 * Makes the site depend on DogVille, and installs it. DogVille is on no registry, so the site
 * carries its tarball. An existing `package.json` keeps everything but the source of DogVille.
 */
export function installDogVille(folder: string, report: Report): void {
  const file = path.join(folder, 'package.json');
  const own: PackageFile = fs.existsSync(file) ? readPackage(folder) : {};
  const list = own.devDependencies?.dogville ? 'devDependencies' : 'dependencies';
  const named = own[list]?.dogville;
  const source = named?.startsWith('file:vendor/') ? named : `file:${packDogVille(folder)}`;

  const complete: PackageFile = {
    private: true,
    ...own,
    scripts: { ...SCRIPTS, ...own.scripts },
    devDependencies: { ...own.devDependencies, ...missingTestPackages(own) },
  };
  complete[list] = { ...complete[list], dogville: source };
  const differing = Object.entries(SCRIPTS).filter(
    ([name, script]) => name !== 'test' && (own.scripts?.[name] ?? script) !== script,
  );
  for (const [name, script] of differing)
    report.warn(`package.json keeps its own "${name}" script. DogVille's is: ${script}`);
  if (!isDeepStrictEqual(complete, own)) {
    if (fs.existsSync(file))
      report.note(`package.json now takes DogVille from ${source}, and has its scripts.`);
    fs.writeFileSync(file, toJson(complete));
  }
  report.note('Installing packages…');
  installPackages(folder);
}
