// Gives each video clip to a dog, after the photos have been matched.

import { groupBy } from '../../catalog/groupBy';
import { fold, toId } from '../../catalog/ids';
import { keptFiles, toShots, type NamedFile } from '../folder/entries';
import { stemOf } from '../folder/fileNames';
import type { MatchFinding } from './findings';
import type { DogPlan } from './planDogs';

export interface ClipPlan<File extends NamedFile = NamedFile> {
  original: File;
  /** The clip has the same name as a photo. If it is also short, it is part of a Live Photo. */
  isBesidePhoto: boolean;
}

interface Matched<File extends NamedFile> {
  dogs: DogPlan<File>[];
  findings: MatchFinding[];
}

export interface Placed<File extends NamedFile> extends Matched<File> {
  /** Each dog's clips, in order. A dog that has only clips has a plan with no photos. */
  clips: Map<DogPlan<File>, ClipPlan<File>[]>;
}

/** A key that a photo and its clip share. A Pixel names the pair `PXL_1.MP.jpg` and `PXL_1.MP`. */
const stemKey = ({ name }: NamedFile): string => fold(stemOf(name)).replace(/\.mp$/, '');

const filesOf = <File extends NamedFile>({ photos }: DogPlan<File>): File[] =>
  photos.flatMap(({ original, replaces }) => [original, ...replaces]);

function namesOf({ id, stem, row }: DogPlan): string[] {
  const names = [id, stem, row?.name, row?.animalId].flatMap((name) => (name ? toId(name) : []));
  return [...new Set(names)];
}

/**
 * Makes the function that finds a clip's dog: by the dog's folder, by a photo of the same name, or
 * by the dog's name. It gives several dogs when the name is ambiguous.
 */
function dogFinder<File extends NamedFile>(dogs: DogPlan<File>[]): (clip: File) => DogPlan<File>[] {
  const byFolder = groupBy(dogs, ({ folder }) => folder);
  const byStem = new Map(dogs.flatMap((dog) => filesOf(dog).map((file) => [stemKey(file), dog])));
  const byName = groupBy(
    dogs.flatMap((dog) => namesOf(dog).map((name) => ({ name, dog }))),
    ({ name }) => name,
  );
  return (clip) => {
    const steps = clip.name.split('/');
    const folders = steps.slice(1).map((_, depth) => `${steps.slice(0, depth + 1).join('/')}/`);
    const sure =
      folders.flatMap((folder) => byFolder.get(folder)?.[0] ?? []).at(-1) ??
      byStem.get(stemKey(clip));
    if (sure) return [sure];
    const own = toId(stemOf(steps.at(-1) ?? ''));
    // "Bella 2.mp4" is Bella's second clip. A name with no letter, such as "1.mp4", names no dog.
    const named =
      /\p{L}/u.test(own) && (byName.get(own) ?? byName.get(own.replace(/-\d{1,2}$/, '')));
    const others = named ? named.map(({ dog }) => dog) : [];
    // Only dogs with a photo in or below the clip's folder count, so that Adopted/bella.mp4 does
    // not go to Available/bella.jpg.
    const parent = folders.at(-1) ?? '';
    return others.filter((dog) => filesOf(dog).some(({ name }) => name.startsWith(parent)));
  };
}

/**
 * The photos alone decide who the dogs are, so that a clip never changes a dog's address. The clips
 * that belong to none of them are then matched as photos would be, and make dogs of their own.
 */
export function placeClips<File extends NamedFile>(
  photos: File[],
  allClips: File[],
  match: (files: File[]) => Matched<File>,
): Placed<File> {
  const byPhotos = match(photos);
  if (allClips.length === 0) return { ...byPhotos, clips: new Map() };
  const clips = keptFiles(allClips);
  const dogsOf = dogFinder(byPhotos.dogs);
  const unclaimed = new Set(clips.filter((clip) => dogsOf(clip).length === 0));
  const withUnclaimed = unclaimed.size > 0 ? match([...photos, ...unclaimed]) : byPhotos;

  const stems = new Set(photos.map(stemKey));
  const placed: Placed<File> = {
    dogs: [...byPhotos.dogs],
    findings: [...withUnclaimed.findings],
    clips: new Map(),
  };
  const place = (dog: DogPlan<File>, original: File): void => {
    const plan = { original, isBesidePhoto: stems.has(stemKey(original)) };
    placed.clips.set(dog, [...(placed.clips.get(dog) ?? []), plan]);
  };
  const doubt = ({ name }: File): void =>
    void placed.findings.push({ kind: 'clip-in-doubt', file: name });

  // As with photos, an edited clip is published in place of its original.
  const shown = new Set(toShots(clips).map(({ file }) => file));
  for (const clip of clips.filter((one) => shown.has(one) && !unclaimed.has(one))) {
    const [dog, rival] = dogsOf(clip);
    if (dog && !rival) place(dog, clip);
    else doubt(clip);
  }
  const ids = new Set(byPhotos.dogs.map(({ id }) => fold(id)));
  for (const plan of withUnclaimed.dogs) {
    const own = plan.photos.map(({ original }) => original).filter((file) => unclaimed.has(file));
    if (own.length === 0) continue;
    if (own.length < plan.photos.length || ids.has(fold(plan.id))) own.forEach(doubt);
    else {
      const dog = { ...plan, photos: [] };
      placed.dogs.push(dog);
      for (const clip of own) place(dog, clip);
    }
  }
  return placed;
}
