// Pages load the catalog in chunks that are named by their content. An edit then costs a returning
// visitor a chunk or two, and a dog's page needs only the chunks around that dog.
import type { Place } from './addresses';
import { findPlaceAmong } from './addresses';
import type { Catalog, Dog } from './types';

export interface Chunk {
  hash: string;
  /** The ids of the dogs in this chunk. */
  ids: string[];
}

/** The catalog without its dogs, and where to find them, in order. */
export interface CatalogIndex {
  catalog: Omit<Catalog, 'dogs'>;
  gridPages: number;
  chunks: Chunk[];
}

/** From the site's root. */
export function chunkPath({ hash }: Pick<Chunk, 'hash'>): string {
  return `parts/dogs-${hash}.json`;
}

export function joinChunks(index: CatalogIndex, chunks: Dog[][]): Catalog {
  return { ...index.catalog, dogs: chunks.flat() };
}

export function idsOf(index: CatalogIndex): string[] {
  return index.chunks.flatMap(({ ids }) => ids);
}

/** As `findPlace`, with no chunk loaded. */
export function findInIndex(index: CatalogIndex, path: string): Place<Pick<Dog, 'id'>> | undefined {
  const dogs = idsOf(index).map((id) => ({ id }));
  return findPlaceAmong(dogs, index.gridPages, path);
}
