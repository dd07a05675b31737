import fs from 'node:fs';
import path from 'node:path';
import { Problem } from '../../report';
import type { Generated } from '../files';
import { INSTALLER } from '../init/siteScripts';
import { EXAMPLE_TEST } from '../init/starterFiles';
import { readTextFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER } from '../site';
import { shrinkStyles } from '../styles/copiedFrom1.0.0/shrinkStyles';
import { addNewLines, mergeJson, mergeLines, type Merge, type Versions } from './mergeFiles';
import type { TrialCopy } from './trialCopy';

const MERGES: Record<string, Merge> = {
  '.circleci/config.yml': mergeLines,
  [INSTALLER]: mergeLines,
  [EXAMPLE_TEST]: mergeLines,
  'firebase.json': mergeJson,
  '.gitignore': addNewLines,
  '.npmrc': addNewLines,
  'tools/firebase/.npmrc': addNewLines,
};

const TOOL_FILES = ['tools/firebase/package.json', 'tools/firebase/package-lock.json'];

/** The starter files of the site's old DogVille (`written`) and of this one (`ours`). */
type Starters = Omit<Versions<Generated>, 'owners'>;

function readVersions(trial: TrialCopy, name: string, starters: Starters): Versions<string> {
  const file = path.join(trial.folder, name);
  const textOf = (files: Generated): string =>
    (files[name] ?? '').toString().replaceAll('\r\n', '\n');
  const owners = fs.existsSync(file) ? readTextFile(file) : '';
  return { written: textOf(starters.written), owners, ours: textOf(starters.ours) };
}

/** Keeps the file's line ends, so that git shows only the lines that changed. */
export function rewrite(trial: TrialCopy, name: string, text: string): void {
  const file = path.join(trial.folder, name);
  const hasWindowsEnds = fs.existsSync(file) && fs.readFileSync(file).includes('\r\n');
  trial.write(name, hasWindowsEnds ? text.replaceAll('\n', '\r\n') : text);
}

function updateFile(trial: TrialCopy, name: string, merge: Merge, starters: Starters): string[] {
  const versions = readVersions(trial, name, starters);
  const { written, owners, ours } = versions;
  const wasRemoved = written && !owners;
  if (written === ours || wasRemoved) return [];
  const { text, advice } = owners === written ? { text: ours, advice: [] } : merge(versions);
  if (text !== owners) rewrite(trial, name, text);
  return advice.map((line) => `${name}: your edit stays. ${line}`);
}

/**
 * Replaces `package.json` and its lock file together or not at all, since they only work as a pair.
 */
function updateFirebaseTools(trial: TrialCopy, starters: Starters): string[] {
  const files = TOOL_FILES.map((name) => ({ name, ...readVersions(trial, name, starters) }));
  const outdated = files.filter(({ written, owners, ours }) => written !== ours && owners !== ours);
  if (outdated.length === 0 || files.every(({ written, owners }) => written && !owners)) return [];
  if (files.some(({ written, owners, ours }) => owners !== written && owners !== ours)) {
    const source = path.join(PACKAGE_FOLDER, 'tools', 'firebase');
    return [
      `tools/firebase: your edit stays. To take DogVille's firebase-tools, copy package.json and package-lock.json from ${source}.`,
    ];
  }
  for (const { name, ours } of outdated) rewrite(trial, name, ours);
  return [];
}

/** Updates the files that `init` copied into the site. Returns what the owner must do by hand. */
export function updateFiles(trial: TrialCopy, starters: Starters): string[] {
  return [
    ...Object.entries(MERGES).flatMap(([name, merge]) => updateFile(trial, name, merge, starters)),
    ...updateFirebaseTools(trial, starters),
  ];
}

/** Shrinks a copy of 1.0.0's stylesheet to the owner's edits. Returns advice if it cannot. */
export async function updateStyles(trial: TrialCopy): Promise<string[]> {
  const file = path.join(trial.folder, 'styles.css');
  if (!fs.existsSync(file)) return [];
  try {
    const owners = readTextFile(file);
    const text = await shrinkStyles(owners);
    if (text !== owners) rewrite(trial, 'styles.css', text);
    return [];
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return [`styles.css stays as it is. ${error.message}`];
  }
}
