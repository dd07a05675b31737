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

function plansById(plans: Plan[]): Map<string, Plan> {
  // An address or a photo's name is an ID only if it has a number, since "bella" is any Bella's.
  const otherIds = ({ row, stem }: Plan): string[] =>
    [row?.animalId ?? '', ...(row?.otherIds ?? []), stem].filter((id) => /\d/.test(id));
  const entries = [
    ...plans.flatMap((plan) => (shelterIdOf(plan) ? [[shelterIdOf(plan)!, plan] as const] : [])),
    ...plans.flatMap((plan) =>
      (shelterIdOf(plan) ? (plan.row?.otherIds ?? []) : otherIds(plan)).map(
        (id) => [id, plan] as const,
      ),
    ),
  ];
  // In a Map the last entry wins, and the first is the surest.
  return new Map(entries.reverse().map(([id, plan]) => [fold(id), plan]));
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
