import { SPECIES, type Catalog, type Dog } from './types';

export function isAdopted({ state }: Pick<Dog, 'state'>): boolean {
  return state === 'adopted';
}

/** Neither pending nor adopted. Only these dogs are announced in notifications and the feed. */
export function isAvailable({ state }: Pick<Dog, 'state'>): boolean {
  return state === undefined;
}

/** Whether there are other animals than dogs. */
export function isMixed({ dogs }: Catalog): boolean {
  return dogs.some(({ species }) => species);
}

/** The species that are among these animals, with dogs first. */
export function speciesIn(dogs: Dog[]): string[] {
  const present = new Set(dogs.map(({ species }) => species ?? 'dog'));
  return (['dog', ...SPECIES] as const).filter((species) => present.has(species));
}
