import { groupBy } from '../catalog/groupBy';
import { toId } from '../catalog/ids';
import type { OpenedPhoto } from './describeDogs';
import { isMachineName } from './folder/fileNames';
import type { DogPlan } from './match/planDogs';
import { photoTextOf, type PhotoText } from './photoText';

/** Findings that can be made only after the photos have been opened. */
export type PhotoFinding =
  | { kind: 'text-from-photos'; dogs: ({ file: string } & PhotoText)[] }
  | { kind: 'no-real-name'; files: string[] }
  /**
   * Pictures that several dogs share. Each list has one picture's file name in each of those dogs.
   */
  | { kind: 'shared-photos'; copies: string[][] }
  | { kind: 'turn-in-doubt'; file: string };

export interface OpenedDog {
  plan: DogPlan;
  photos: [OpenedPhoto, ...OpenedPhoto[]];
}

const fileOf = ({ plan, photos }: OpenedDog): string => plan.folder ?? photos[0].original.name;

function hasRealName({ plan, photos }: OpenedDog): boolean {
  const { row, stem } = plan;
  // A photo named after the animal's ID is fine: a stray goes by its ID until someone names it.
  if (row?.name || (row?.animalId && toId(row.animalId) === toId(stem))) return true;
  return (
    Boolean(photoTextOf(plan, photos).name) || !isMachineName(stem.replace(/ - \p{Lu}.*/u, ''))
  );
}

function sharedPhotos(dogs: OpenedDog[]): string[][] {
  const all = dogs.flatMap(({ plan, photos }) => photos.map((photo) => ({ plan, photo })));
  return [...groupBy(all, ({ photo }) => photo.digest ?? photo).values()]
    .map((copies) => [...groupBy(copies, ({ plan }) => plan).values()])
    .filter((perDog) => perDog.length > 1)
    .map((perDog) => perDog.map(([{ photo }]) => photo.original.name));
}

/** Lists what the owner should check in the photos. `dogs` must be the published dogs only. */
export function reviewPhotos(dogs: OpenedDog[]): PhotoFinding[] {
  const texts = dogs
    .map((dog) => ({ file: fileOf(dog), ...photoTextOf(dog.plan, dog.photos) }))
    .filter(({ name, story, tags }) => name || story || tags.length > 0);
  const nameless = dogs.filter((dog) => !hasRealName(dog)).map(fileOf);
  const copies = sharedPhotos(dogs);

  const findings = dogs
    .flatMap(({ photos }) => photos.filter(({ isTurnInDoubt }) => isTurnInDoubt))
    .map(({ original }): PhotoFinding => ({ kind: 'turn-in-doubt', file: original.name }));
  if (texts.length > 0) findings.push({ kind: 'text-from-photos', dogs: texts });
  if (nameless.length > 0) findings.push({ kind: 'no-real-name', files: nameless });
  if (copies.length > 0) findings.push({ kind: 'shared-photos', copies });
  return findings;
}
