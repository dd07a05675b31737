// last-import.json: what the source last gave for each animal on the site. An import compares both
// the source and the sheet with it, to tell who changed what. It is committed, and never published.

import fs from 'node:fs';
import path from 'node:path';
import type { State } from '../catalog/types';
import type { Values } from '../records/edit/changes';
import { LAST_IMPORT_FILE } from '../records/edit/snapshot';
import { messageOf, Problem } from '../report';
import { readJsonFile } from '../site/settings/readOwnerFile';

const FORMAT = 1;

export interface GivenPhoto {
  /** A hash of its address, which may be secret. */
  address: string;
  /** The time of its last change, where the source gives that. */
  version?: string;
  /** Git's hash of the stored picture. */
  sha: string;
}

export interface GivenAnimal {
  /** `gone` if it has left the source, and `unclear` if the source did not say whether it is on offer. */
  state: State | 'gone' | 'unclear';
  /** The state that a volunteer had set when an import hid the dog. It applies again if the dog returns. */
  ownState?: State;
  values: Values;
  /** With those that a volunteer removed, so that they stay removed. */
  photos: GivenPhoto[];
}

/** By the animal's ID, folded. */
export type LastImport = Map<string, GivenAnimal>;

const text = { type: 'string' };
const ANIMAL_SCHEMA = {
  type: 'object',
  required: ['state', 'values', 'photos'],
  properties: {
    state: { enum: ['available', 'pending', 'adopted', 'hidden', 'gone', 'unclear'] },
    ownState: { enum: ['available', 'pending', 'adopted'] },
    values: { type: 'object', additionalProperties: text },
    photos: {
      type: 'array',
      items: { type: 'object', required: ['address', 'sha'], additionalProperties: text },
    },
  },
};
const SCHEMA = {
  type: 'object',
  required: ['format', 'animals'],
  properties: { animals: { type: 'object', additionalProperties: ANIMAL_SCHEMA } },
};

/** Undefined before the first import. */
export function readLastImport(folder: string): LastImport | undefined {
  const file = path.join(folder, LAST_IMPORT_FILE);
  if (!fs.existsSync(file)) return undefined;
  try {
    if (readJsonFile<{ format?: unknown }>(file, { type: 'object' }).format === FORMAT) {
      const { animals } = readJsonFile<{ animals: Record<string, GivenAnimal> }>(file, SCHEMA);
      return new Map(Object.entries(animals));
    }
  } catch (error) {
    throw new Problem(`${messageOf(error)}\nRestore ${LAST_IMPORT_FILE} from git.`);
  }
  throw new Problem(`${LAST_IMPORT_FILE} was written by a newer DogVille. Upgrade this one.`);
}

const sorted = <Value>(entries: Iterable<[string, Value]>): [string, Value][] =>
  [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

/** One animal a line, in a fixed order, so that a commit shows which animals changed. */
export function lastImportBytes(animals: LastImport): Uint8Array {
  const lines = sorted(animals).map(([id, { state, ownState, values, photos }]) => {
    const animal = {
      state,
      ownState,
      values: Object.fromEntries(sorted(Object.entries(values))),
      photos,
    };
    return `\n    ${JSON.stringify(id)}: ${JSON.stringify(animal)}`;
  });
  return new TextEncoder().encode(
    `{\n  "format": ${FORMAT},\n  "animals": {${lines.join(',')}\n  }\n}\n`,
  );
}
