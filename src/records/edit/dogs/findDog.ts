// Finds the dog that a change is about. An id or a name alone proves nothing, since both pass to
// the next Bella once the first is removed.

import { fold } from '../../../catalog/ids';
import type { DogReference, NewPhoto } from '../changes';
import { picturesOf, type Plan, type Workspace } from '../workspace';
import { nameOf } from './expectations';
import { dogsWithoutPhoto } from './withoutPhoto';

/** A row's `animalId` falls back on its `id` cell, which is an address that the next dog may get. */
export function shelterIdOf({ row }: Plan): string | undefined {
  return row && row.animalId !== row.id ? row.animalId : undefined;
}

export interface FoundDog {
  plan: Plan;
  /** False if only the name and id match: its photos were all replaced, or it is another dog. */
  isCertain: boolean;
}

/**
 * A dog is known by the shelter's ID, or by a photo together with its id or its name, because a
 * litter's photo belongs to several dogs. One that had no photo is known by its name and date.
 */
export function findDog(
  workspace: Workspace,
  dog: DogReference,
  newPhotos: NewPhoto[] = [],
): FoundDog | undefined {
  // The dog has the change's new photos if the change was applied before.
  const photos = [...dog.photos, ...newPhotos.map(({ sha }) => sha)];
  const animalIdOf = (plan: Plan): string => fold(shelterIdOf(plan) ?? '');
  const hasAnimalId = (plan: Plan): boolean =>
    !!dog.animalId && animalIdOf(plan) === fold(dog.animalId);
  const hasId = (plan: Plan): boolean => plan.id === dog.id;
  const hasName = (plan: Plan): boolean => nameOf(plan).toLowerCase() === dog.name.toLowerCase();
  const hasPhoto = (plan: Plan): boolean =>
    picturesOf(workspace, plan).some(({ sha }) => photos.includes(sha));
  const hasDate = (plan: Plan): boolean =>
    dog.photos.length === 0 &&
    hasName(plan) &&
    (plan.row?.date ?? workspace.cell(plan.row, 'date')) === (dog.date ?? '');

  const candidates = [...workspace.dogs, ...dogsWithoutPhoto(workspace)].filter(
    (plan) => !dog.animalId || !animalIdOf(plan) || hasAnimalId(plan),
  );
  const certain =
    candidates.find((plan) => hasPhoto(plan) && hasId(plan)) ??
    candidates.find((plan) => hasPhoto(plan) && hasName(plan)) ??
    candidates.find((plan) => hasAnimalId(plan) && hasId(plan)) ??
    candidates.find(hasAnimalId) ??
    candidates.find((plan) => hasDate(plan) && plan.photos.length === 0) ??
    candidates.find((plan) => hasDate(plan) && hasId(plan));
  const plan = certain ?? candidates.find((plan) => hasId(plan) && hasName(plan));
  return plan && { plan, isCertain: !!certain };
}
