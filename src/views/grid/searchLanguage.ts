// What each of the site's search words means. A filter's own label counts as a word for it too, so
// an owner who rewords "Senior" need not also change `termsForSenior`.

import type { Language, Meaning } from '../../catalog/search/lexicon';
import {
  AGE_GROUP_KEY,
  LISTING_KEY,
  NOT_GOOD_WITH_KEY,
  SEX_KEY,
  SIZE_KEY,
  SPECIES_KEY,
  STATUS_KEY,
  type Filter,
} from '../../catalog/search/searchFilters';
import * as words from '../../words/words';
import { filterLabel } from './filterLabels';

const WEEKS_IN_MONTH = 4.35;

export function searchLanguage(): Language {
  const meaning = (terms: string, meant: Meaning): Language['meanings'] =>
    terms.split(/[\s/]+/).map((term) => [term, meant]);
  const filter = (key: string, value: string, terms = ''): Language['meanings'] => {
    const filters: Filter[] = [[key, value]];
    return [[filterLabel([key, value]), { filters }], ...meaning(terms, { filters })];
  };
  const baby = (species: string): Filter[] => [
    [AGE_GROUP_KEY, 'puppy'],
    [SPECIES_KEY, species],
  ];

  return {
    affixes: words.termsForAffixes.split(' '),
    meanings: [
      ...meaning(words.termsForPuppy, { filters: baby('dog'), companion: 'dogs' }),
      ...meaning(words.termsForKitten, { filters: baby('cat'), companion: 'cats' }),
      ...meaning(words.termsForKids, { companion: 'kids' }),
      ...meaning(words.termsForDogs, { companion: 'dogs' }),
      ...meaning(words.termsForCats, { companion: 'cats' }),
      ...meaning(words.termsForOnlyDog, { filters: [[NOT_GOOD_WITH_KEY, 'dogs']] }),
      ...filter(SPECIES_KEY, 'dog', words.termsForDogs),
      ...filter(SPECIES_KEY, 'cat', words.termsForCats),
      ...filter(SPECIES_KEY, 'rabbit', words.termsForRabbits),
      ...filter(AGE_GROUP_KEY, 'puppy', words.termsForBaby),
      ...filter(AGE_GROUP_KEY, 'young', words.termsForYoung),
      ...filter(AGE_GROUP_KEY, 'adult', words.termsForAdult),
      ...filter(AGE_GROUP_KEY, 'senior', words.termsForSenior),
      ...filter(SEX_KEY, 'male', words.termsForMale),
      ...filter(SEX_KEY, 'female', words.termsForFemale),
      ...filter(SIZE_KEY, 'small', words.termsForSmall),
      ...filter(SIZE_KEY, 'medium', words.termsForMedium),
      ...filter(SIZE_KEY, 'large', words.termsForLarge),
      ...filter(SIZE_KEY, 'extra-large', words.termsForExtraLarge),
      ...filter(STATUS_KEY, 'available', words.termsForAvailable),
      ...filter(STATUS_KEY, 'pending', words.termsForPending),
      ...filter(STATUS_KEY, 'adopted', words.termsForAdopted),
      ...filter(LISTING_KEY, 'needs-foster', words.termsForFoster),
      ...filter(LISTING_KEY, 'sponsor-only', words.termsForSponsor),
      ...filter(LISTING_KEY, 'coming-soon'),
      ...filter(LISTING_KEY, 'courtesy-post'),
      [words.goodWith, { isWith: true }],
      ...meaning(words.termsForWith, { isWith: true }),
      ...meaning(words.termsForFriendly, { isFriendly: true }),
      ...meaning(words.termsForNo, { isDenial: true }),
      ...meaning(words.termsForFree, { isDenialAfter: true }),
      ...meaning(words.termsForAnd, { isJoiner: true }),
      ...meaning(words.termsForUnder, { bound: 'under' }),
      ...meaning(words.termsForUpTo, { bound: 'up to' }),
      ...meaning(words.termsForOver, { bound: 'over' }),
      ...meaning(words.termsForYears, { months: 12 }),
      ...meaning(words.termsForMonths, { months: 1 }),
      ...meaning(words.termsForWeeks, { months: 1 / WEEKS_IN_MONTH }),
      ...words.termsForNumbers
        .split(' ')
        .flatMap((terms, index) => meaning(terms, { number: index + 1, isFiller: true })),
      ...meaning(words.termsForFiller, { isFiller: true }),
    ],
  };
}
