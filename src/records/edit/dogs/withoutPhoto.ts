// A build makes no dog of a row that has no photo. The editor does, so that a volunteer can find
// the record and give it one.

import { fold, toId } from '../../../catalog/ids';
import { NO_PHOTO_YET } from '../../match/matchRows';
import type { Row } from '../../sheet/readRows';
import { Blocked } from '../changes';
import type { Plan, Workspace } from '../workspace';

const animalOf = ({ name, animalId }: Row): string => fold(animalId || name);

function findDogsWithoutPhoto({ dogs, sheet }: Workspace): Plan[] {
  const used = new Set(dogs.flatMap(({ rows }) => rows));
  const animals = new Set([...used].map(animalOf));
  const ids = new Set(dogs.map(({ id }) => fold(id)));
  const plans: Plan[] = [];
  for (const row of sheet?.rows ?? []) {
    const stem = row.name || row.animalId;
    // A second row of an animal is no further dog, unless the editor added it as one.
    const isRepeat = animals.has(animalOf(row)) && row.file !== NO_PHOTO_YET;
    if (!stem || used.has(row) || isRepeat) continue;
    const wanted = toId(row.id || stem);
    let id = wanted;
    for (let number = 2; ids.has(fold(id)); number++) id = toId(`${wanted}-${number}`);
    ids.add(fold(id));
    animals.add(animalOf(row));
    plans.push({ id, stem, state: row.state ?? 'available', row, rows: [row], photos: [] });
  }
  return plans;
}

const found = new WeakMap<Workspace['dogs'], Plan[]>();

/** A plan for each animal that has a row and no photo. Its id is one that no other dog has. */
export function dogsWithoutPhoto(workspace: Workspace): Plan[] {
  if (!found.has(workspace.dogs)) found.set(workspace.dogs, findDogsWithoutPhoto(workspace));
  return found.get(workspace.dogs)!;
}

/** Blocks the change if an edit has tied the row to another dog. */
export function dogWithoutPhotoAt(workspace: Workspace, row: number, name: string): Plan {
  const plan = dogsWithoutPhoto(workspace).find((plan) => plan.row?.number === row);
  if (!plan) throw new Blocked({ kind: 'would-be-misread', name });
  return plan;
}
