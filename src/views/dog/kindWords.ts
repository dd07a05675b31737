// What visitors and volunteers read for an animal's species and its listing.

import type { Listing, Species } from '../../catalog/types';
import * as words from '../../words/words';

export function speciesLabels(): Record<Species, string> {
  return { cat: words.speciesCat, rabbit: words.speciesRabbit, other: words.speciesOther };
}

export function listingLabels(): Record<Listing, string> {
  return {
    'needs-foster': words.needsFoster,
    'coming-soon': words.comingSoon,
    'courtesy-post': words.courtesyPost,
    'sponsor-only': words.sponsorOnly,
  };
}

/** The youngest age group of a species: "Puppy" for a dog, "Kitten" for a cat. */
export function babyLabel(species?: string): string {
  if (!species || species === 'dog') return words.agePuppy;
  return species === 'cat' ? words.ageKitten : words.ageBaby;
}
