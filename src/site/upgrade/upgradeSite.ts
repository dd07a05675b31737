// `dogville upgrade`: check that the site can be upgraded, upgrade a trial copy of it, report what
// changes, and only then move the result into the site.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { count, messageOf, Problem } from '../../report';
import { compareVersions } from '../compareVersions';
import { checkOutFolder } from '../output/output';
import { STOP_SIGNALS } from '../output/processes';
import { workPath } from '../site';
import { killedUpgradeOf, moveIntoSite, replacedFolder } from './moveIntoSite';
import { ownVersion, readSiteVersion, type SiteVersion } from './siteVersion';
import { CACHE, makeTrialCopy, type TrialCopy } from './trialCopy';
import { handlePendingSignals, tryUpgrade, type Consent, type TrialResult } from './tryUpgrade';

/** The files that differ from the last commit, or `undefined` if the site is not in git. */
function uncommittedFiles(folder: string): string[] | undefined {
  const { error, status, stdout, stderr } = spawnSync(
    'git',
    ['--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '-unormal', '--', '.'],
    { cwd: folder, encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' }, maxBuffer: Infinity },
  );
  const hasNoGit = error && 'code' in error && error.code === 'ENOENT';
  if (hasNoGit || stderr?.includes('not a git repository')) return undefined;
  if (status !== 0) {
    throw new Problem(
      `git cannot say whether ${folder} has uncommitted changes:\n${error?.message ?? stderr.trim()}`,
    );
  }
  // A site may lie in a folder that the repository around it ignores.
  if (spawnSync('git', ['check-ignore', '-q', 'package.json'], { cwd: folder }).status === 0)
    return undefined;
  const STATUS_LETTERS = 3;
  return stdout.split('\0').flatMap((line) => line.slice(STATUS_LETTERS) || []);
}

function section(heading: string, items: string[]): string[] {
  if (items.length === 0) return [];
  return [[heading, ...items.map((item) => item.replace(/^/gm, '  '))].join('\n')];
}

/**
 * The sections of the upgrade's report. It compares the site with the copy, so call it before
 * moving.
 */
function describeUpgrade(site: string, trial: TrialCopy, result: TrialResult): string[] {
  const files = [...trial.changed].sort().map((name) => {
    if (!fs.existsSync(path.join(trial.folder, name))) return `removed  ${name}`;
    return `${fs.existsSync(path.join(site, name)) ? 'changed' : 'added  '}  ${name}`;
  });
  const { advice, differences, protections, keptBack } = result;
  return [
    ...section('Files:', files),
    ...section(
      'What visitors will see differently:',
      differences.length > 0 ? differences : ['No dog, fact or page appears, changes or goes.'],
    ),
    ...section('To keep hidden dogs hidden:', protections),
    ...section(
      'Still not published:',
      keptBack.map(({ what, later }) => `${what}. To publish it, ${later}.`),
    ),
    ...section('Left for you to do:', advice),
  ];
}

interface UpgradeOptions extends Consent {
  dryRun: boolean;
}

function refuseUncommitted(files: string[], { dryRun, report }: UpgradeOptions): void {
  if (files.length === 0) return;
  const message =
    `The site has uncommitted changes in ${count(files.length, 'place')}, starting with ${files[0]}. ` +
    'Commit them before you upgrade, so that git can show the upgrade alone, and undo it.';
  if (!dryRun) throw new Problem(message);
  report.warn(message);
}

/** The upgrade replaces `dist`, unless that is a link or holds the owner's own files. */
function mayReplaceDist(site: string): boolean {
  const dist = path.join(site, 'dist');
  try {
    checkOutFolder(dist, []);
    return !fs.lstatSync(dist, { throwIfNoEntry: false })?.isSymbolicLink();
  } catch {
    return false;
  }
}

/**
 * Backs up the files about to be replaced, for a site that has no git history to restore them from.
 */
function backUp(site: string, trial: TrialCopy): string {
  const backup = workPath(site, `before-${ownVersion()}`);
  for (const name of trial.changed) {
    const file = path.join(site, name);
    if (fs.existsSync(file)) fs.cpSync(file, path.join(backup, name), { dereference: true });
  }
  return backup;
}

function applyUpgrade(site: string, trial: TrialCopy): void {
  const replaced = replacedFolder(path.dirname(trial.folder));
  const made = ['node_modules', CACHE, ...(mayReplaceDist(site) ? ['dist'] : [])];
  moveIntoSite([...made, ...trial.changed], { trial: trial.folder, site, replaced });
}

/**
 * Runs `work` on a trial copy, and always removes the copy. The signal listeners also keep Ctrl+C
 * from ending the process halfway through the final moves.
 */
async function withTrialCopy(
  site: string,
  work: (trial: TrialCopy) => Promise<string>,
): Promise<string> {
  const trial = makeTrialCopy(site);
  const stop = (signal: NodeJS.Signals): void => {
    trial.remove();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    return await work(trial);
  } catch (error) {
    throw new Problem(`${messageOf(error)}\nThe site is as it was.`, { cause: error });
  } finally {
    trial.remove();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

function refuseDowngrade({ version }: SiteVersion): void {
  if (compareVersions(version, ownVersion()) <= 0) return;
  throw new Problem(
    `The site has DogVille ${version}, and this is the older ${ownVersion()}. Run upgrade from a newer DogVille.`,
  );
}

/** Puts the site back as it was, if the last upgrade was killed while it moved files into it. */
function undoKilledUpgrade(site: string, { dryRun, report }: UpgradeOptions): void {
  const killed = killedUpgradeOf(site);
  // With nothing uncommitted, the owner has since reverted those files, or committed them.
  if (!killed || uncommittedFiles(site)?.length === 0) return;
  if (dryRun)
    throw new Problem('The last upgrade was stopped halfway. Run it again, without --dry-run.');
  report.note('The last upgrade was stopped halfway, so it is taken back and starts again.');
  killed.undo();
}

/** Brings the site in `site` up to this version of DogVille, and says what changed. */
export async function upgradeSite(site: string, options: UpgradeOptions): Promise<string> {
  undoKilledUpgrade(site, options);
  const from = readSiteVersion(site);
  refuseDowngrade(from);
  if (from.version === ownVersion())
    return `The site has DogVille ${from.version} already, so there is nothing to do.`;
  const uncommitted = uncommittedFiles(site);
  refuseUncommitted(uncommitted ?? [], options);

  return withTrialCopy(site, async (trial) => {
    const result = await tryUpgrade(trial, from, options);
    const sections = describeUpgrade(site, trial, result);
    const step = `from DogVille ${from.version} to ${ownVersion()}`;
    if (options.dryRun)
      return [`A dry run ${step}. Nothing was changed.`, ...sections].join('\n\n');

    await handlePendingSignals();
    const backup = uncommitted ? undefined : backUp(site, trial);
    applyUpgrade(site, trial);
    const next = backup
      ? `The site is not in git, so the replaced files are kept in ${backup}.`
      : 'Nothing is committed. Look at it with "npm start" and "git diff", then commit and push.';
    return [`Upgraded ${step}. ${result.summary}`, ...sections, next].join('\n\n');
  });
}
