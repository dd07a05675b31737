import { groupBy } from '../catalog/groupBy';

/** Looks items up by a key. The index is built on first use, because most are never used. */
export function lazyIndex<Item>(
  items: Item[],
  keyOf: (item: Item) => string,
): (key: string) => Item[] | undefined {
  let index: Map<string, Item[]> | undefined;
  return (key) => (index ??= groupBy(items, keyOf)).get(key);
}
