import type { Dog } from './types';

export function isAdopted({ state }: Pick<Dog, 'state'>): boolean {
  return state === 'adopted';
}

/** Neither pending nor adopted. Only these dogs are announced in notifications and the feed. */
export function isAvailable({ state }: Pick<Dog, 'state'>): boolean {
  return state === undefined;
}
