import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RELEASES } from '../../catalog/fields';
import { Problem, type Report } from '../../report';
import { compareVersions } from '../compareVersions';
import type { Generated } from '../files';
import { installPackages, packDogVille } from '../init/sitePackage';
import { starterFiles } from '../init/starterFiles';
import { loadSite } from '../settings/loadSite';
import {
  languageChanges,
  listDifferences,
  NOTHING_PUBLISHED,
  readPublished,
  type Published,
} from './comparePublished';
import { prepareForGrowth, type Agrees } from './growingSite';
import { listDogs, type AskStatus } from './listDogs';
import { setInJson } from './mergeFiles';
import { askBeforePublishing, type KeptBack, type MayPublish } from './privacyQuestions';
import { ownVersion, type SiteVersion } from './siteVersion';
import type { TrialCopy } from './trialCopy';
import { updateFiles, updateStyles } from './updateFiles';
import { updateScripts } from './updateScripts';

/**
 * Lets a Ctrl+C that came during a synchronous install or build take effect. Node handles signals
 * when its event loop polls, which it is sure to do between two turns.
 */
export async function handlePendingSignals(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/**
 * Where each release has `starterFiles`. Newest first, since a package made from a checkout can
 * still have an older layout's files in `lib/`.
 */
const STARTER_MODULES = ['lib/site/init/starterFiles.js', 'lib/build/init/starterFiles.js'];

function installedPath(folder: string, name: string): string {
  return path.join(folder, 'node_modules', 'dogville', name);
}

/** What `init` writes in the version that is installed in `folder`. */
function installedStarterFiles(folder: string): Generated {
  const candidates = STARTER_MODULES.map((name) => installedPath(folder, name));
  const file = candidates.find((candidate) => fs.existsSync(candidate));
  if (!file) {
    throw new Problem(
      "The site's DogVille is not a whole package, so your edits cannot be found. Restore vendor/ from git.",
    );
  }
  const { starterFiles } = createRequire(file)(file) as { starterFiles: () => Generated };
  return starterFiles();
}

interface InstalledBuild {
  succeeded: boolean;
  /** Its warnings, or why it failed. */
  messages: string;
  summary: string;
}

/** Builds `folder` with the version that is installed there, as its pipeline would. */
function buildWithInstalled(folder: string): InstalledBuild {
  const command = [installedPath(folder, 'bin/dogville.js'), 'build'];
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (signal) throw new Problem(`The build was stopped by ${signal}.`);
  return { succeeded: status === 0, messages: stderr.trim(), summary: stdout.trim() };
}

/** Replaces the copy's DogVille tarball with this version's, and updates the lock file. */
function swapPackage(trial: TrialCopy, { list, tarball: oldTarball }: SiteVersion): void {
  if (oldTarball) trial.write(oldTarball, undefined);
  const tarball = packDogVille(trial.folder);
  const text = fs.readFileSync(path.join(trial.folder, 'package.json'), 'utf8');
  trial.write('package.json', setInJson(text, [list, 'dogville'], `file:${tarball}`));
  installPackages(trial.folder);
  trial.changed.add(tarball).add('package-lock.json');
}

/** The first version whose words follow the site's language. */
const TRANSLATED_SINCE = '1.1.0';

/** The first version with `adoptedInFull` and `--max-skipped`. */
const GROWS_SINCE = '1.2.0';

export interface Consent {
  mayPublish: MayPublish;
  askStatus: AskStatus;
  agrees: Agrees;
  report: Report;
}

export interface TrialResult {
  /** What the owner must still do by hand. */
  advice: string[];
  differences: string[];
  /** What was done so that a lost row publishes no hidden dog. */
  protections: string[];
  keptBack: KeptBack[];
  summary: string;
}

function buildBefore(trial: TrialCopy, version: string, report: Report): Published {
  const { succeeded, messages } = buildWithInstalled(trial.folder);
  if (succeeded) return readPublished(path.join(trial.folder, 'dist'));
  report.warn(
    `DogVille ${version} cannot build this site, so all of it counts as new:\n${messages}`,
  );
  return NOTHING_PUBLISHED;
}

function buildAfter(
  trial: TrialCopy,
  keptBack: KeptBack[],
): InstalledBuild & { published: Published } {
  const build = buildWithInstalled(trial.folder);
  if (!build.succeeded) {
    const without = keptBack.map(({ what }) => `\nKept back, as you did not agree to it: ${what}.`);
    throw new Problem(
      `DogVille ${ownVersion()} cannot build this site:\n${build.messages}${without.join('')}`,
    );
  }
  return { ...build, published: readPublished(path.join(trial.folder, 'dist')) };
}

/**
 * Upgrades the trial copy. It builds before and after, to compare what the two versions publish.
 */
export async function tryUpgrade(
  trial: TrialCopy,
  from: SiteVersion,
  { mayPublish, askStatus, agrees, report }: Consent,
): Promise<TrialResult> {
  const isBefore = (version: string): boolean => compareVersions(from.version, version) < 0;
  report.note(`Building the site with its DogVille ${from.version}, to compare…`);
  installPackages(trial.folder);
  await handlePendingSignals();
  const written = installedStarterFiles(trial.folder);
  const before = buildBefore(trial, from.version, report);

  report.note(`Building it with ${ownVersion()}…`);
  const advice = updateScripts(trial);
  swapPackage(trial, from);
  advice.push(...updateFiles(trial, { written, ours: starterFiles() }));
  advice.push(...(await updateStyles(trial)));
  // Ask before building, since a file that the old version never read might fail the build.
  const release = RELEASES.filter((one) => !isBefore(one)).at(-1) ?? RELEASES[0];
  const keptBack = await askBeforePublishing(trial, release, mayPublish);
  const listed = await listDogs(trial, askStatus);
  advice.push(...listed.advice);
  if (isBefore(GROWS_SINCE)) advice.push(...(await prepareForGrowth(trial, before.dogs, agrees)));
  const after = buildAfter(trial, keptBack);
  if (after.messages) report.note(after.messages);
  const differences = [
    ...(isBefore(TRANSLATED_SINCE) ? languageChanges(loadSite(trial.folder).manifest.lang) : []),
    ...listDifferences(before, after.published),
  ];
  return { advice, differences, protections: listed.done, keptBack, summary: after.summary };
}
