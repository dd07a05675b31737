import type { Stats } from 'node:fs';
import type { NamedFile } from '../records/folder/entries';

export interface FoundFile extends NamedFile {
  path: string;
  stats: Stats;
}

/** A photo or a clip as the owner gave it. It may turn out to be unreadable. */
export interface Original extends FoundFile {
  /** Why it cannot be read, if that is known without decoding it. */
  fault?: string;
}
