// Rows are matched to photos across the whole sheet, so editing one dog's name or status can move
// another dog to a different row. Every edit is therefore read back, and each dog is compared with
// what it is expected to be.

import type { State } from '../../../catalog/types';
import { nameFromStem } from '../../folder/fileNames';
import type { Row } from '../../sheet/readRows';
import { Blocked, type Values } from '../changes';
import { editRows } from '../editRows';
import { mainRow, picturesOf, type Plan, type Workspace } from '../workspace';

export interface Expectation {
  id: string;
  name: string;
  /** The photos' file names, in order. */
  photos: string[];
  row?: number;
  /** Values for the row's `file` cell that would match these photos, the simplest first. */
  files: string[];
  /** `state` and `content` are left out for the dog whose values are being edited. */
  state?: State;
  content?: string[];
}

/**
 * The values to compare. Dates are left out: `editRows` keeps those that were understood, and an edit
 * may make further ones understood.
 */
function comparedValues(row: Row | undefined): string[] {
  const { name = '', description = '', tags = [], link = '', facts = [], traits } = row ?? {};
  return [name, description, link, JSON.stringify([tags, facts, traits?.goodWith])];
}

export function nameOf({ row, stem, id }: Plan): string {
  return row?.name || nameFromStem(stem) || id;
}

/** The expectation that a dog stays as it is now. */
export function expectationOf(workspace: Workspace, plan: Plan): Expectation {
  const photos = picturesOf(workspace, plan).map(({ name }) => name);
  const row = mainRow(plan);
  const folder = plan.folder?.replace(/\/$/, '');
  return {
    id: plan.id,
    name: nameOf(plan),
    photos,
    row: row?.number,
    files: folder ? [folder] : [...(photos.length > 1 ? [plan.stem] : []), ...photos.slice(0, 1)],
    state: plan.state,
    content: comparedValues(row),
  };
}

/**
 * The expectations that all dogs but `except` stay as they are. `renumber` allows for removed rows.
 */
export function expectationsOf(
  workspace: Workspace,
  except?: Plan,
  renumber = (row: number) => row,
): Expectation[] {
  return workspace.dogs
    .filter((plan) => plan !== except)
    .map((plan) => expectationOf(workspace, plan))
    .map((expected) => ({ ...expected, row: expected.row && renumber(expected.row) }));
}

function isMet(expected: Expectation, found: Expectation | undefined): boolean {
  return (
    found?.id === expected.id &&
    found.row === expected.row &&
    found.photos.join('\0') === expected.photos.join('\0') &&
    found.state === (expected.state ?? found.state) &&
    (expected.content ?? []).every((text, index) => text === found.content?.[index])
  );
}

/**
 * Checks an edited workspace against the expectations. Where a row no longer matches its dog, this
 * writes the row's `file` or `id` cell and checks again. If that does not help, the change is
 * blocked.
 */
export async function enforceExpectations(
  edited: Workspace,
  given: Expectation[],
): Promise<Workspace> {
  const expectations = given.map((expected) => ({ ...expected }));
  let workspace = edited;
  for (let round = 0; ; round++) {
    const byPhoto = new Map(expectationsOf(workspace).map((found) => [found.photos[0], found]));
    const unmet = expectations.filter(
      (expected) => !isMet(expected, byPhoto.get(expected.photos[0])),
    );
    const firstPhotos = new Set(expectations.map(({ photos }) => photos[0]));
    const misread =
      unmet[0] ?? [...byPhoto.values()].find(({ photos }) => !firstPhotos.has(photos[0]));
    if (!misread) return workspace;

    // A dog with no row whose address would change, as "max-2" does once "max" is free, gets a row
    // that holds only its address.
    const moved = unmet.find(({ id, row, photos }) => {
      const found = byPhoto.get(photos[0]);
      return !row && found && !found.row && found.id !== id;
    });
    if (moved) {
      const added = await editRows(workspace, {
        add: [{ file: moved.files.at(-1) ?? '', id: moved.id }],
      });
      workspace = added.workspace;
      moved.row = expectationsOf(workspace).find(
        ({ photos }) => photos[0] === moved.photos[0],
      )?.row;
      if (moved.row) continue;
      throw new Blocked({ kind: 'would-be-misread', name: moved.name });
    }

    const set = new Map<number, Values>();
    for (const { id, row, files, photos } of unmet) {
      const found = byPhoto.get(photos[0]);
      const hasOnlyMoved = found && found.row === row && found.id !== id;
      const file = files[Math.min(round, files.length - 1)];
      if (row && file && round <= files.length) set.set(row, hasOnlyMoved ? { id } : { file });
    }
    if (set.size === 0) throw new Blocked({ kind: 'would-be-misread', name: misread.name });
    ({ workspace } = await editRows(workspace, { set }));
  }
}

export function planWithId({ dogs }: Workspace, id: string): Plan {
  const plan = dogs.find((dog) => dog.id === id);
  if (!plan) throw new Blocked({ kind: 'dog-gone' });
  return plan;
}
