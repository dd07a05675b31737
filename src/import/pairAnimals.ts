// Finds the site's dog for each of the source's animals, and the animals that have left the source.

import { groupBy } from '../catalog/groupBy';
import { fold } from '../catalog/ids';
import { nameOf } from '../records/edit/dogs/expectations';
import { shelterIdOf } from '../records/edit/dogs/findDog';
import { dogsWithoutPhoto } from '../records/edit/dogs/withoutPhoto';
import type { Plan, Workspace } from '../records/edit/workspace';
import { askYesOrNo, type Owner } from './confirmReading';
import type { GivenAnimal, LastImport } from './lastImport';
import type { Animal } from './reading';

/** One animal, as the source has it now, as it gave it last time, and as the site has it. */
export interface Pair {
  /** Its ID, folded. */
  key: string;
  animal?: Animal;
  last?: GivenAnimal;
  plan?: Plan;
}

export interface Pairing {
  pairs: Pair[];
  /** New animals that may be a dog which a volunteer added. Nobody has said yet whether they are. */
  undecided: Animal[];
}

export function isOnOffer(state: string | undefined): boolean {
  return state === 'available' || state === 'pending';
}

/** The further IDs that a dog may be known by. An address or a photo's name counts only if it has a number. */
function otherIdsOf(plan: Plan): string[] {
  const { row, stem } = plan;
  const guessed = shelterIdOf(plan) ? [] : [row?.id ?? '', stem].filter((id) => /\d/.test(id));
  return [...(row?.otherIds ?? []), ...guessed];
}

function plansById(plans: Plan[]): Map<string, Plan> {
  const byId = new Map<string, Plan>();
  const note = (id: string | undefined, plan: Plan): void => {
    if (id && !byId.has(fold(id))) byId.set(fold(id), plan);
  };
  for (const plan of plans) note(shelterIdOf(plan), plan);
  for (const plan of plans) for (const id of otherIdsOf(plan)) note(id, plan);
  return byId;
}

export async function pairAnimals(
  workspace: Workspace,
  animals: Animal[],
  lastImport: LastImport,
  owner: Owner,
): Promise<Pairing> {
  const plans = [...workspace.dogs, ...dogsWithoutPhoto(workspace)];
  const byId = plansById(plans);
  const inSource = groupBy(animals, ({ id }) => fold(id));
  inSource.delete('');
  const paired = new Set<Plan>();
  const all = [...new Set([...lastImport.keys(), ...inSource.keys()])].map((key): Pair => {
    const found = byId.get(key);
    const plan = found && !paired.has(found) ? found : undefined;
    if (plan) paired.add(plan);
    const sharing = inSource.get(key);
    const animal = sharing?.find(({ doubt }) => doubt) ?? sharing?.[0];
    return { key, animal, last: lastImport.get(key), plan };
  });

  const ownDogs = groupBy(
    plans.filter((plan) => !paired.has(plan) && !shelterIdOf(plan)),
    (plan) => fold(nameOf(plan)),
  );
  /** The site's own dog that the animal is, `new` if it is none, or undefined if nobody says. */
  const findNamesake = async ({ id, name }: Animal): Promise<Plan | 'new' | undefined> => {
    for (const plan of ownDogs.get(fold(name))?.filter((one) => !paired.has(one)) ?? []) {
      const question = `The site already has a ${name} (${plan.id}, ${plan.state}). Is that the source's ${name} (${id})?`;
      const isSame = await askYesOrNo(owner, question);
      if (isSame === undefined) return undefined;
      if (!isSame) continue;
      paired.add(plan);
      return plan;
    }
    return 'new';
  };

  const pairing: Pairing = { pairs: [], undecided: [] };
  for (const pair of all) {
    const { animal, last, plan } = pair;
    if (last || plan) pairing.pairs.push(pair);
    // An animal that was never on the site comes onto it only when it is offered.
    else if (animal && isOnOffer(animal.state)) {
      const namesake = await findNamesake(animal);
      if (!namesake) pairing.undecided.push(animal);
      else pairing.pairs.push(namesake === 'new' ? pair : { ...pair, plan: namesake });
    }
  }
  return pairing;
}
