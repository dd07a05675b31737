import type { Stats } from 'node:fs';
import { groupBy } from '../catalog/groupBy';
import type { NamedFile } from '../records/folder/entries';

export interface FoundFile extends NamedFile {
  path: string;
  stats: Stats;
}

/** Brings originals to the disk, and fills in their `digest`, `stats` and `fault`. */
export type Fetcher = (originals: Original[]) => void;

/** A photo or a clip as the owner gave it. It may turn out to be unreadable. */
export interface Original extends NamedFile {
  path: string;
  stats?: Stats;
  /** Why it cannot be read, if that is known without decoding it. */
  fault?: string;
  /** Its SHA-256, if that is known without reading it. */
  digest?: string;
  /** Set while the file is only in git, as in a pipeline's sparse checkout. */
  fetcher?: Fetcher;
}

/** Fetches, all at once, the originals that are only in git and that the cache cannot stand in for. */
export function fetchUncached<Plan extends { original: Original }>(
  plans: Plan[],
  isCached: (digest: string, plan: Plan) => boolean,
): void {
  const needed = plans
    .filter((plan) => {
      const { fetcher, digest } = plan.original;
      return fetcher && !(digest && isCached(digest, plan));
    })
    .map(({ original }) => original);
  for (const [fetcher, originals] of groupBy(needed, ({ fetcher }) => fetcher))
    fetcher?.(originals);
}
