// Turns `onlyListed` on without changing any dog's state. The editor does so in the commit that
// first hides a dog, and `upgrade` for a site whose sheet hides one.

import { groupBy } from '../../catalog/groupBy';
import { doubtAbout, hasRow, isHiddenBySheet } from '../match/keepBack';
import { rowDoubts } from '../match/sheetDamage';
import { Blocked, type Change, type DogChange, type Obstacle, type StatusAnswers } from './changes';
import { enforceExpectations, expectationOf, nameOf } from './dogs/expectations';
import { editRows, withStateCells } from './editRows';
import { withSetting } from './settingsFile';
import { openWorkspace, picturesOf, type Plan, type Workspace } from './workspace';

/** A status that nobody understands, with the names of the published dogs that have it. */
export interface StatusQuestion {
  text: string;
  dogs: string[];
}

export type TurningOn =
  /** The site with the new rows, and with the answers and `onlyListed` in its dogville.json. */
  | { kind: 'on'; workspace: Workspace; rowsAdded: number }
  | { kind: 'unanswered'; questions: StatusQuestion[] }
  /** The rows or the setting cannot be written, as when the sheet is a workbook. */
  | { kind: 'blocked'; obstacle: Obstacle };

/** Whether a lost row would publish one of this site's hidden dogs. */
export function needsOnlyListed({ settings, dogs }: Workspace): boolean {
  return !settings.onlyListed && dogs.some(isHiddenBySheet);
}

/** The published dogs that `onlyListed` would keep back for their status. */
function dogsInDoubt({
  sheet,
  findings,
  settings,
  dogs,
}: Workspace): { dog: Plan; text: string }[] {
  if (!sheet) return [];
  const doubts = rowDoubts(sheet, findings, settings);
  return dogs.flatMap((dog) => {
    const doubt = dog.state === 'hidden' ? undefined : doubtAbout(dog, doubts);
    return doubt?.reason === 'unknown-status' ? { dog, text: doubt.text } : [];
  });
}

function statusQuestions(workspace: Workspace): StatusQuestion[] {
  return Array.from(
    groupBy(dogsInDoubt(workspace), ({ text }) => text),
    ([text, group]) => ({ text, dogs: group.map(({ dog }) => nameOf(dog)) }),
  );
}

const keyOf = (workspace: Workspace, dog: Plan): string | undefined =>
  picturesOf(workspace, dog)[0]?.path;

/**
 * Writes the answers under `statuses`. A word there also counts in longer cells and in folders'
 * names, so this is blocked if it changes the state of a dog that nobody was asked about.
 */
async function withAnswers(before: Workspace, answers: StatusAnswers): Promise<Workspace> {
  const answered = dogsInDoubt(before).filter(({ text }) => Object.hasOwn(answers, text));
  if (answered.length === 0) return before;
  let { snapshot } = before;
  for (const text of new Set(answered.map(({ text }) => text)))
    snapshot = await withSetting(snapshot, ['statuses', text], answers[text]);
  const after = await openWorkspace(snapshot, before.settings);

  const asked = new Set(answered.map(({ dog }) => dog));
  const states = new Map(after.dogs.map((dog) => [keyOf(after, dog), dog.state]));
  const moved = before.dogs.find(
    (dog) => !asked.has(dog) && states.get(keyOf(before, dog)) !== dog.state,
  );
  if (moved) throw new Blocked({ kind: 'would-be-misread', name: nameOf(moved) });
  return after;
}

/**
 * Adds a row for each published dog that has none, and sets `onlyListed`. A new row gives only the
 * `file`, so the dog keeps the name from its photo, and the state from its folder.
 */
async function listAll(before: Workspace): Promise<TurningOn> {
  const unlisted = before.dogs.filter((dog) => dog.state !== 'hidden' && !hasRow(dog));
  const lastPart = (name: string): string => name.replace(/.*\//s, '');
  const namesakes = groupBy(before.dogs, ({ stem }) => stem.toLowerCase());
  const filesOf = (dog: Plan): string[] => {
    const { files, photos } = expectationOf(before, dog);
    const paths = [...files, ...photos.slice(0, 1)];
    // Without its group folder, a row still finds a dog that is moved from Available/ to Adopted/.
    const isUnique = namesakes.get(dog.stem.toLowerCase())?.length === 1;
    return [...new Set([...(isUnique ? files.map(lastPart) : []), ...paths])];
  };
  const add = unlisted.map((dog) => ({ file: filesOf(dog)[0] ?? '' }));
  const { workspace: listed, firstAdded } = await editRows(before, { add });

  const snapshot = await withSetting(listed.snapshot, ['onlyListed'], true);
  const newRows = new Map(unlisted.map((dog, index) => [dog, firstAdded + index]));
  const expectations = before.dogs.map((dog) => {
    const expected = expectationOf(before, dog);
    // Such a row belongs to a dog's first photo, so a dog that has only clips shows none.
    const row = dog.photos.length > 0 && newRows.get(dog);
    return row ? { ...expected, row, files: filesOf(dog) } : expected;
  });
  const workspace = await enforceExpectations(
    await openWorkspace(snapshot, before.settings),
    expectations,
  );
  return { kind: 'on', workspace, rowsAdded: add.length };
}

/**
 * Turns `onlyListed` on, in memory. Call it without answers first: it either succeeds, or says
 * which statuses to ask about. Only an answer can change a dog's state.
 */
export async function turnOnOnlyListed(
  before: Workspace,
  answers: StatusAnswers = {},
): Promise<TurningOn> {
  if (before.settings.onlyListed) return { kind: 'on', workspace: before, rowsAdded: 0 };
  try {
    const answered = await withAnswers(await withStateCells(before), answers);
    const questions = statusQuestions(answered);
    return questions.length > 0 ? { kind: 'unanswered', questions } : await listAll(answered);
  } catch (error) {
    if (error instanceof Blocked) return { kind: 'blocked', obstacle: error.obstacle };
    throw error;
  }
}

export function hidesDog(change: Change): change is DogChange {
  const isDogChange = change.kind === 'add-dog' || change.kind === 'edit-dog';
  return isDogChange && change.values.status?.to === 'hidden';
}

/**
 * The editor's last step in applying a change. If the change hides a dog, this turns `onlyListed`
 * on. Where that cannot be done the dog is hidden all the same, and the build warns.
 */
export async function keepHidden(workspace: Workspace, change: Change): Promise<Workspace> {
  if (!hidesDog(change) || !needsOnlyListed(workspace)) return workspace;
  const result = await turnOnOnlyListed(workspace, change.statusAnswers);
  return result.kind === 'on' ? result.workspace : workspace;
}
