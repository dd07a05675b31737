import { diff3Merge } from 'node-diff3';

/** Two people's edits of one text, merged. The two results differ only where the edits clash. */
export interface MergedText {
  /** With my lines wherever both changed the same ones. */
  mine: string;
  /** With their lines there. */
  theirs: string;
}

/** A three-way merge by lines. A text box wraps by itself, so a line is usually a paragraph. */
export function mergeText(base: string, mine: string, theirs: string): MergedText {
  const regions = diff3Merge(mine.split('\n'), base.split('\n'), theirs.split('\n'));
  const join = (side: 'a' | 'b'): string =>
    regions.flatMap(({ ok = [], conflict }) => conflict?.[side] ?? ok).join('\n');
  return { mine: join('a'), theirs: join('b') };
}
