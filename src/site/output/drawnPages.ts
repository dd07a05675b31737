// Remembers what each dog's page was drawn from, so that a build draws only the pages that an edit
// has touched.
import fs from 'node:fs';
import path from 'node:path';
import { readRecord, writeRecord } from '../../media/cache/cacheFiles';
import { fingerprint } from '../fingerprint';
import { inputsBesideImages } from '../lastBuild';
import { workPath } from '../site';

/** From the hash of a page's inputs to the hash of the page. */
type PageHashes = Map<string, string>;

export interface DrawnPages {
  before: PageHashes;
  /** The build fills this, and `save` keeps it for the next. */
  now: PageHashes;
  save(): void;
}

interface DrawnRecord {
  drawnWith: string;
  pages: [inputs: string, page: string][];
}

/**
 * Any change to DogVille's code, or to a file of the site outside its images, forgets every page.
 * Gives undefined if one changed since `started`, as it is then unknown which version was read.
 */
export function openDrawnPages(
  siteFolder: string,
  started = performance.timeOrigin,
): DrawnPages | undefined {
  const { hash, isSettled } = fingerprint(inputsBesideImages(siteFolder), started);
  if (!isSettled) return undefined;
  const drawnWith = `${hash} ${process.version}`;
  const file = workPath(siteFolder, 'drawn-pages');
  const last = readRecord<DrawnRecord>(file);
  const now: PageHashes = new Map();
  return {
    before: new Map(last?.drawnWith === drawnWith ? last.pages : []),
    now,
    save() {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      writeRecord(file, { drawnWith, pages: [...now] } satisfies DrawnRecord);
    },
  };
}
