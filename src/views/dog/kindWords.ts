// What visitors and volunteers read for an animal's species and its listing.

import type { Listing, Species } from '../../catalog/types';
import * as words from '../../words/words';
import type { SiteInfo } from '../siteInfo';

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

type KeyForAll =
  | 'menuDogs'
  | 'allDogs'
  | 'backToDogs'
  | 'moreDogs'
  | 'seeTheDogs'
  | 'seeAllDogs'
  | 'happyTailsIntro'
  | 'noFavouritesAdvice';

/** The phrases about all of a site's dogs. A site that has other animals too speaks of animals. */
export function wordsForAll({ isMixed }: Pick<SiteInfo, 'isMixed'>): Record<KeyForAll, string> {
  return {
    menuDogs: isMixed ? words.menuAnimals : words.menuDogs,
    allDogs: isMixed ? words.allAnimals : words.allDogs,
    backToDogs: isMixed ? words.backToAnimals : words.backToDogs,
    moreDogs: isMixed ? words.moreAnimals : words.moreDogs,
    seeTheDogs: isMixed ? words.seeTheAnimals : words.seeTheDogs,
    seeAllDogs: isMixed ? words.seeAllAnimals : words.seeAllDogs,
    happyTailsIntro: isMixed ? words.animalsHappyTailsIntro : words.happyTailsIntro,
    noFavouritesAdvice: isMixed ? words.animalsNoFavouritesAdvice : words.noFavouritesAdvice,
  };
}
