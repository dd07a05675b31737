// Looks up the labels and hints that catalog/fields.ts names by their keys. `words[key]` would keep
// every phrase in a bundle, so site/bundle.ts replaces this file with one that has only those.

import type { Field, FIELD_TABLE } from '../catalog/fields';
import * as words from './words';

type Entry = (typeof FIELD_TABLE)[Field];

/** A label or a hint that is no key of en.ts is a type error in this file. */
type FieldWordKey = NonNullable<Entry['label'] | NonNullable<Entry['editor']>['hint']>;

export function fieldWord(key: FieldWordKey): string {
  return words[key];
}
