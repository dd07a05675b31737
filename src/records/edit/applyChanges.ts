// Applies a volunteer's changes to a snapshot of the site's files, in memory. Start here to follow
// an edit: makeChanges.ts turns a form into a change, this file applies it, and a store commits the
// files that differ.
//
// A change names a dog and its columns, so it can be applied on top of someone else's later commit.
// Where both changed the same thing, the result lists a conflict for the volunteer to answer.

import { countPublishedPhotos } from '../adoptedInFull';
import { MAX_PHOTOS } from '../limits';
import type { RecordSettings } from '../settings';
import { UnusableSheet } from '../sheet/findings';
import {
  Blocked,
  type Change,
  type Choices,
  type Conflict,
  type Obstacle,
  type Refusal,
  type ResolveConflict,
} from './changes';
import { combineChanges } from './combineChanges';
import { addDog } from './dogs/addDog';
import { editDog, removeDog } from './dogs/editDogs';
import { enforceExpectations, expectationsOf } from './dogs/expectations';
import { editPage } from './editPage';
import { guardFormula, NEW_SHEET, toCell } from './editRows';
import { replaceFile, restoreDog } from './history/restore';
import { keepHidden } from './onlyListed';
import { changedFiles, withContent, type FileChange, type Snapshot } from './snapshot';
import { BYTE_ORDER_MARK } from './spliceBytes';
import { openWorkspace, type Workspace } from './workspace';

export interface AppliedChanges {
  /**
   * The site with every change that was not refused. An unanswered conflict has its side for meanwhile.
   */
  workspace: Workspace;
  /** The files that each change wrote, by the change's id. A refused change has no entry. */
  steps: Map<string, FileChange[]>;
  conflicts: Conflict[];
  refusals: Refusal[];
}

async function applyChange(
  workspace: Workspace,
  change: Change,
  keepsMine: ResolveConflict,
): Promise<Workspace> {
  // Mending such a sheet by the way, as by adding a status column, would publish its hidden dogs.
  if (workspace.listFault && 'dog' in change) throw new Blocked({ kind: 'sheet-would-break' });
  switch (change.kind) {
    case 'add-dog':
      return addDog(workspace, change);
    case 'edit-dog':
      return editDog(workspace, change, keepsMine);
    case 'remove-dog':
      return removeDog(workspace, change, keepsMine);
    case 'edit-page':
      return { ...workspace, snapshot: await editPage(workspace.snapshot, change, keepsMine) };
    case 'restore-dog':
      return restoreDog(workspace, change);
    case 'replace-file':
      return replaceFile(workspace, change);
    case 'edit-settings': {
      const { editSettings } = await import('./settings/editSettings');
      return { ...workspace, snapshot: await editSettings(workspace.snapshot, change, keepsMine) };
    }
    case 'convert-workbook':
      return convertWorkbook(workspace);
  }
}

const countPhotos = ({ dogs, settings }: Workspace): number => countPublishedPhotos(dogs, settings);

/**
 * Lists the files that a change wrote. Blocks it if there are too many photos, or it writes through
 * a link.
 */
export function checkStep(before: Workspace, after: Workspace): FileChange[] {
  if (countPhotos(after) > Math.max(MAX_PHOTOS, countPhotos(before)))
    throw new Blocked({ kind: 'too-many-photos' });
  if (after.listFault && !before.listFault) throw new Blocked({ kind: 'sheet-would-break' });
  const files = changedFiles(before.snapshot, after.snapshot);
  const link = before.snapshot.links.find((link) =>
    files.some(({ path }) => `${path}/`.toLowerCase().startsWith(`${link}/`.toLowerCase())),
  );
  if (link) throw new Blocked({ kind: 'link', path: link });
  return files;
}

export function obstacleOf(error: unknown): Obstacle {
  if (error instanceof Blocked) return error.obstacle;
  if (error instanceof UnusableSheet) return { kind: 'sheet-would-break' };
  throw error;
}

/** Applies changes in order. Each is applied whole, or refused and not applied at all. */
export async function applyTo(
  start: Workspace,
  changes: Change[],
  choices: Choices = {},
): Promise<AppliedChanges> {
  const applied: AppliedChanges = {
    workspace: start,
    steps: new Map(),
    conflicts: [],
    refusals: [],
  };
  for (const change of changes) {
    const unanswered: Conflict[] = [];
    const keepsMine: ResolveConflict = (question, meanwhile = 'mine') => {
      const key = JSON.stringify([change.id, question]);
      if (!choices[key]) unanswered.push({ ...question, key, change: change.id });
      return (choices[key] ?? meanwhile) === 'mine';
    };
    try {
      const workspace = await keepHidden(
        await applyChange(applied.workspace, change, keepsMine),
        change,
      );
      applied.steps.set(change.id, checkStep(applied.workspace, workspace));
      applied.workspace = workspace;
      applied.conflicts.push(...unanswered);
    } catch (error) {
      applied.refusals.push({ change: change.id, obstacle: obstacleOf(error) });
    }
  }
  return applied;
}

/** Applies saved steps to a snapshot, as one change for each dog or page. Throws `UnusableSheet` if the snapshot's sheet cannot be read. */
export async function applyChanges(
  snapshot: Snapshot,
  changes: Change[],
  settings: RecordSettings,
  choices?: Choices,
): Promise<AppliedChanges> {
  return applyTo(await openWorkspace(snapshot, settings), combineChanges(changes), choices);
}

/**
 * Cells such as "--" and "-3" need no guarding apostrophe: no spreadsheet runs them, and it would
 * change how they are read.
 */
const HARMLESS = /^('|-+$|[-+]?\d+(\.\d+)?$)/;

/**
 * Copies the whole workbook, private columns included, into `dogs.csv`, which is read from then on.
 * The workbook itself is left untouched.
 */
export async function convertWorkbook(workspace: Workspace): Promise<Workspace> {
  const { snapshot, settings, sheet } = workspace;
  if (!sheet?.grid) return workspace;
  const lines = sheet.grid.map(
    (cells) =>
      `${cells.map((cell) => toCell(HARMLESS.test(cell) ? cell : guardFormula(cell), ',')).join(',')}\r\n`,
  );
  const bytes = new TextEncoder().encode(BYTE_ORDER_MARK + lines.join(''));
  const converted = await openWorkspace(await withContent(snapshot, NEW_SHEET, bytes), settings);
  return enforceExpectations(converted, expectationsOf(workspace));
}
