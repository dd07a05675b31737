import type { State, Traits } from '../../catalog/types';
import type { Focus } from '../focus';

/** What the sheet says of a dog, in one row or in several that history.ts has joined. An empty cell gives an empty value, or none. */
export interface Row {
  number: number;
  file: string;
  /** The `id` column, which gives the dog its address. */
  id: string;
  /** The shelter's own ID, or else `id`. */
  animalId: string;
  /** From further columns of IDs, by which a photo may be named too. */
  otherIds: string[];
  species?: 'dog' | 'other';
  /** Left out if the row has no status that is understood. */
  state?: State;
  name: string;
  /** "Rex", where `name` is "Rex (adopted)". The photo is likely still named so. */
  plainName?: string;
  description: string;
  tags: string[];
  date?: string;
  alt: string;
  focus?: Focus;
  link?: string;
  /** The cell behind `link`. */
  linkAsTyped?: string;
  facts: [name: string, value: string][];
  /** The cells of the facts that are shown in other words: "XL" for "Extra large". */
  factsAsTyped?: Record<string, string>;
  /** The values that go into the catalog as they are. */
  traits: Traits;
  /** Names or IDs, as typed. */
  bondedWith: string[];
  /** Only an animal with several rows has this. It holds their numbers. */
  history?: {
    /** The other rows that were joined into this one. */
    rows: number[];
    /** The rows whose status still counts. This row may be one of them. */
    current: number[];
  };
}
