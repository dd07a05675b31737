// An id is a dog's address, and not its identity: a new Bella can take `bella`, and a dog whose file
// is renamed gets a new id. A likeness is what it takes to know a dog again in a later catalog.

import { fold } from './ids';
import type { Dog } from './types';

export interface Likeness {
  id: string;
  name: string;
  /** The hashes of its photos. */
  photos: string[];
  /** Those that no other dog had. A "photo to come" picture or a litter's photo singles out nobody. */
  ownPhotos: string[];
  /** The start of its story. */
  story?: string;
  /** What seldom changes about an animal. A trait that was not known is left out. */
  traits: Record<string, string | undefined>;
}

const STORY_START = 200;

const storyOf = ({ description }: Dog): string | undefined => description?.slice(0, STORY_START);

const hasPhoto = ({ photos }: Dog, hashes: string[]): boolean =>
  photos.some(({ hash }) => hashes.includes(hash));

function traitsOf({
  animalId,
  born,
  date,
  dateFrom,
  facts = {},
  sex,
  species,
}: Dog): Likeness['traits'] {
  const breed = Object.entries(facts).find(([name]) => fold(name) === 'breed')?.[1];
  // A date that came from a photo changes with the photos.
  return {
    animalId,
    born,
    arrived: dateFrom ? undefined : date,
    breed: breed && fold(breed),
    sex,
    species,
  };
}

export function likenessOf(dog: Dog, dogs: Dog[]): Likeness {
  const photos = dog.photos.map(({ hash }) => hash);
  const others = dogs.filter((other) => other !== dog && hasPhoto(other, photos));
  return {
    id: dog.id,
    name: dog.name,
    photos,
    ownPhotos: photos.filter((hash) => !others.some((other) => hasPhoto(other, [hash]))),
    story: storyOf(dog),
    traits: traitsOf(dog),
  };
}

/** Whether the dog that has the id today is the same one, after whatever edits. */
function isStill(likeness: Likeness, dog: Dog): boolean {
  const now = traitsOf(dog);
  const known = Object.keys(now).filter((key) => now[key] && likeness.traits[key]);
  const agreeing = known.filter((key) => now[key] === likeness.traits[key]);
  if (known.includes('animalId')) return agreeing.includes('animalId');

  const story = storyOf(dog);
  const kept = [
    hasPhoto(dog, likeness.photos),
    fold(dog.name) === fold(likeness.name),
    ...(story && likeness.story ? [story === likeness.story] : []),
  ];
  // Photos, names and stories are edited often, so a trait that differs counts twice as much.
  const changes = kept.filter((isKept) => !isKept).length + 2 * (known.length - agreeing.length);
  return kept.filter(Boolean).length + agreeing.length >= changes;
}

/** The dog of a likeness, under its old id or a new one. Undefined if it has left the site. */
export function findByLikeness(likeness: Likeness, dogs: Dog[]): Dog | undefined {
  const { id, ownPhotos, traits } = likeness;
  const holder = dogs.find((dog) => dog.id === id);
  const marked = dogs.filter(
    (dog) => hasPhoto(dog, ownPhotos) || (!!dog.animalId && dog.animalId === traits.animalId),
  );
  if (holder && marked.includes(holder)) return holder;
  const isHolderSame = !!holder && isStill(likeness, holder);
  // A photo that was filed under the wrong dog may have moved, so a namesake is the surer sign.
  const moved = marked.find(({ name }) => name === likeness.name);
  return moved ?? (isHolderSame ? holder : marked.length === 1 ? marked[0] : undefined);
}
