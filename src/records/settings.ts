import type { AgeGroup, DogSize, Sex, State } from '../catalog/types';
import type { GoodWithLabels } from './values/answer';
import { ENGLISH } from './vocabulary/en';
import type { Vocabulary } from './vocabulary/vocabulary';

/** The site's word for each sex, size, age group and state: "Hündin" for `female`. */
export type ValueWords = Record<Sex | DogSize | AgeGroup | Exclude<State, 'hidden'>, string>;

/** The owner's settings that decide how records are read. Plain data, so a page can be sent them. */
export interface RecordSettings {
  facts: string[];
  /** The owner set `facts`, so no column is guessed for a fact that it does not list. */
  areFactsChosen?: boolean;
  /** From a field or a fact to the sheet's heading for it. `null` switches it off. */
  columns?: Record<string, string | null>;
  /** From the sheet's own word to a state. */
  statuses?: Record<string, State>;
  /** No dog is published without a row, or with a status that is not understood. */
  onlyListed?: boolean;
  /** With `false`, no title, caption or keyword is taken from a photo. */
  photoText?: boolean;
  /** How many of the most recently adopted keep all their photos and clips. All, if left out. */
  adoptedInFull?: number;
  /** In place of the limit for a site's own sheet. An export that is imported may be larger. */
  maxSheetMegabytes?: number;
  /** Clips are published. */
  video?: boolean;
  /** The link to apply needs the shelter's own IDs, which otherwise stay private. */
  publishAnimalIds?: boolean;
  /** The site's language. It gives the order of names, and the code page of a sheet that is not Unicode. */
  lang?: string;
  /** The money that a fee is in, such as `USD`. */
  currency?: string;
  /** English, if left out. */
  vocabulary?: Vocabulary;
  /** If left out, each value is shown as its first word in the vocabulary. */
  valueWords?: ValueWords;
  /** A tag in these words counts as its answer. */
  goodWithLabels?: GoodWithLabels;
}

/** Owners write a state as their sheet does, "Adopted", so `statuses` takes it in any case. */
export function withStatesInLowerCase<Written>(written: Written): Written {
  const { statuses } = (written ?? {}) as { statuses?: unknown };
  if (!statuses || typeof statuses !== 'object' || Array.isArray(statuses)) return written;
  const entries = Object.entries(statuses).map(([word, state]: [string, unknown]) => [
    word,
    typeof state === 'string' ? state.toLowerCase() : state,
  ]);
  return { ...written, statuses: Object.fromEntries(entries) as unknown };
}

export function vocabularyOf({ vocabulary = ENGLISH }: RecordSettings): Vocabulary {
  return vocabulary;
}
