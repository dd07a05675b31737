import { LISTINGS, type Listing } from '../../catalog/types';
import { meaningsOf, readPhrases, wordsOf } from '../vocabulary/phrases';
import type { Vocabulary } from '../vocabulary/vocabulary';

/** Finds a listing in a cell such as "Available - needs foster". "No longer needs foster" has none. */
export function listingReader({
  listing,
  states,
}: Vocabulary): (text: string) => Listing | undefined {
  const meanings = meaningsOf<Listing | 'not'>({
    ...listing,
    not: [states.not, states.was].join(),
  });
  return (text) => {
    const read = readPhrases(wordsOf(text), meanings);
    const said = read.filter((_, index) => read[index - 1] !== 'not');
    return LISTINGS.find((one) => said.includes(one));
  };
}
