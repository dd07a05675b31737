// What a folder's name tells: that it groups dogs ("Puppies"), or gives them a state ("Adopted").

import { fold } from '../../catalog/ids';
import type { State } from '../../catalog/types';
import { stateReader, statusWords, type StateSettings } from '../values/state';
import { wordsOf } from '../vocabulary/phrases';

const GROUP = new RegExp(
  `^(${[
    'dogs|doggies|pets|animals|puppies|pups|litters?|adults|seniors|youngsters|juniors',
    'males|females|boys|girls|fosters|strays|rescues|arrivals|residents|pairs|breeds|adoptions',
    'hunde|welpen|rüden|hündinnen|senioren|junghunde|chiens|chiots|chiennes|perros|cachorros',
    'cães|filhotes|cani|cuccioli|honden|psy|szczeniaki|hundar|valpar|собаки|щенки',
  ].join('|')})$`,
);
/** Words that may accompany a group's name, as in "Small dogs". Alone, one may be a dog's name. */
const QUALIFIER =
  /^(all|our|the|and|in|for|recent(ly)?|new|current|other|small|medium|large|big|little|young|old(er)?|adult|senior|puppy|male|female|foster|rescue|shelter|kennel|bonded|special|needs|adoptable|dog|photos|pictures|\d+|\p{L})$/u;

/** Whether a folded word is a group's name or one of the qualifiers. */
function goesWithGroup(word: string): boolean {
  return GROUP.test(word) || QUALIFIER.test(word);
}

/**
 * True for "Puppies", "Small dogs" and "Litter B". False for "Bella and her puppies", which may be
 * one dog's folder.
 */
export function isGroupName(name: string): boolean {
  const words = fold(name).match(/[\p{L}\p{N}]+/gu) ?? [];
  const others = words.filter((word) => !GROUP.test(word));
  return others.length < words.length && others.every((word) => QUALIFIER.test(word));
}

/**
 * Reads a folder's name as a state, if the name says nothing else: "Adopted 2025" and "Dogs on
 * hold" give one, but "Bella at home" is a dog's folder.
 */
export function folderStateReader(settings: StateSettings): (name: string) => State | undefined {
  const known = statusWords(settings);
  const readState = stateReader(settings);
  return (name) => {
    const isOnlyStatus = wordsOf(name).every((word) => known.has(word) || goesWithGroup(word));
    // A sheet's one-letter codes mean nothing here: A/ may hold the dogs from Ace to Axel.
    return isOnlyStatus && !/^[a-z]$/i.test(name) ? readState(name) : undefined;
  };
}
