// Stores the site's release with the catalog's chunks, and reads the stored catalog back.

import { chunkPath, joinChunks, type CatalogIndex } from '../catalog/chunks';
import type { Catalog, Dog } from '../catalog/types';
import { CATALOG_INDEX_PATH, CATALOG_PATH, OFFLINE_PATH } from './protocol';
import {
  earlierFile,
  exactFile,
  findFile,
  LISTED_FILES,
  missingFiles,
  storedAt,
  storedFile,
  storeFiles,
  type ReleaseFile,
} from './releaseFiles';
import { jsonOf } from './storage';
import { memoize } from './timing';

function chunkFiles({ chunks }: CatalogIndex): ReleaseFile[] {
  return chunks.map((chunk) => ({ path: chunkPath(chunk), hash: chunk.hash }));
}

async function joinStored(index: CatalogIndex | undefined): Promise<Catalog | undefined> {
  if (!index) return undefined;
  const chunks: Dog[][] = [];
  // One by one, so that a page's request never waits behind them all.
  for (const file of chunkFiles(index)) {
    const dogs = await jsonOf<Dog[]>(storedFile(file));
    if (!dogs) return undefined;
    chunks.push(dogs);
  }
  return joinChunks(index, chunks);
}

export const storedIndex = memoize(() => jsonOf<CatalogIndex>(storedAt(CATALOG_INDEX_PATH)));

export const storedCatalog = memoize(async () => joinStored(await storedIndex()));

/** DogVille 1.0.0 stored its catalog whole. */
export async function earlierCatalog(): Promise<Catalog | undefined> {
  const index = await jsonOf<CatalogIndex>(earlierFile(CATALOG_INDEX_PATH));
  return index ? joinStored(index) : jsonOf<Catalog>(earlierFile(CATALOG_PATH));
}

/** The offline page is last, so a later worker can tell from it that the release was finished. */
function allFiles(index: CatalogIndex): ReleaseFile[] {
  const others = LISTED_FILES.filter(({ path }) => path !== OFFLINE_PATH);
  return [...chunkFiles(index), ...others, findFile(OFFLINE_PATH)!];
}

export async function isReleaseStored(): Promise<boolean> {
  const index = await storedIndex();
  return !!index && (await missingFiles(allFiles(index))).length === 0;
}

/** Throws if a file does not arrive. Gives false if storage would not take the release. */
export async function storeRelease(): Promise<boolean> {
  const index = await exactFile(findFile(CATALOG_INDEX_PATH)!);
  return storeFiles(allFiles((await index.json()) as CatalogIndex));
}
