// Turns `onlyListed` on in a site whose sheet hides a dog, so that a lost row cannot publish it.
import fs from 'node:fs';
import path from 'node:path';
import type { State } from '../../catalog/types';
import type { Obstacle, StatusAnswers } from '../../records/edit/changes';
import {
  needsOnlyListed,
  turnOnOnlyListed,
  type StatusQuestion,
} from '../../records/edit/onlyListed';
import {
  changedFiles,
  IMAGES,
  SETTINGS_FILE,
  wantedContents,
  type Snapshot,
} from '../../records/edit/snapshot';
import { openWorkspace, type Workspace } from '../../records/edit/workspace';
import { UnusableSheet } from '../../records/sheet/findings';
import { quoted } from '../../records/text';
import { count } from '../../report';
import { walk } from '../content/findDogs';
import { recordSettings } from '../content/recordSettings';
import { loadSite } from '../settings/loadSite';
import type { TrialCopy } from './trialCopy';

/** Asks the owner what a status means. Undefined leaves the question unanswered. */
export type AskStatus = (question: StatusQuestion) => Promise<State | undefined>;

/** The files that a build would read. No photo is moved here, so a path can stand in for its hash. */
function snapshotOf(folder: string): Snapshot {
  const paths = [
    ...walk(path.join(folder, IMAGES), () => {}).map((file) => [IMAGES + file.name, file.path]),
    [SETTINGS_FILE, path.join(folder, SETTINGS_FILE)],
  ] as [name: string, onDisk: string][];
  const files = paths
    .filter(([, onDisk]) => fs.existsSync(onDisk))
    .map(([name, onDisk]) => ({ path: name, sha: onDisk, size: 0 }));
  const contents = wantedContents(files).map(({ sha }) => [sha, fs.readFileSync(sha)] as const);
  return { files, contents: Object.fromEntries(contents), links: [] };
}

/** Undefined if there is no sheet to read. The build that follows says why. */
async function openTrial({ folder }: TrialCopy): Promise<Workspace | undefined> {
  if (!fs.existsSync(path.join(folder, IMAGES))) return undefined;
  try {
    return await openWorkspace(snapshotOf(folder), recordSettings(loadSite(folder)));
  } catch (error) {
    if (error instanceof UnusableSheet) return undefined;
    throw error;
  }
}

const THEN_TURN_ON =
  'give every dog a row, and set "onlyListed": true in dogville.json. Until then, a hidden dog is published if its row is lost.';

function whyBlocked(obstacle: Obstacle): string {
  if (obstacle.kind === 'workbook') return 'DogVille does not write to a workbook';
  return 'name' in obstacle
    ? `${obstacle.name} would be read differently`
    : 'The sheet could not be changed';
}

/** What was done, or else what is left for the owner to do. Both are empty if nothing was needed. */
export interface Listed {
  done: string[];
  advice: string[];
}

export async function listDogs(trial: TrialCopy, askStatus: AskStatus): Promise<Listed> {
  const before = await openTrial(trial);
  if (!before || !needsOnlyListed(before)) return { done: [], advice: [] };

  const answers: StatusAnswers = {};
  let result = await turnOnOnlyListed(before);
  while (result.kind === 'unanswered') {
    for (const question of result.questions) {
      const answer = Object.hasOwn(answers, question.text) ? undefined : await askStatus(question);
      if (!answer) {
        const unknown = result.questions.map(({ text }) => quoted(text)).join(', ');
        const advice = `Say under "statuses" what these mean: ${unknown}. Then ${THEN_TURN_ON}`;
        return { done: [], advice: [advice] };
      }
      answers[question.text] = answer;
    }
    result = await turnOnOnlyListed(before, answers);
  }
  if (result.kind === 'blocked')
    return { done: [], advice: [`${whyBlocked(result.obstacle)}, so ${THEN_TURN_ON}`] };

  const { snapshot } = result.workspace;
  for (const { path: name, after = '' } of changedFiles(before.snapshot, snapshot))
    trial.write(name, Buffer.from(snapshot.contents[after]!));
  const rows = result.rowsAdded > 0 ? ` ${count(result.rowsAdded, 'dog')} got a row.` : '';
  return {
    done: [`"onlyListed" is now on: a dog with no row in the sheet is not published.${rows}`],
    advice: [],
  };
}
