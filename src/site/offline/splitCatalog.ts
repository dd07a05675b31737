import { countPages } from '../../catalog/addresses';
import type { CatalogIndex } from '../../catalog/chunks';
import { chunkPath } from '../../catalog/chunks';
import type { Catalog } from '../../catalog/types';
import { hashOf } from '../files';

/** The largest chunk, about 30 kB once compressed. */
const CHUNK_BYTES = 80_000;

interface Entry {
  id: string;
  json: string;
  bytes: number;
  /** A hash of the id: an order that looks random, but is the same in every build. */
  rank: string;
}

/**
 * Splits a run of dogs into chunks. Halving it, or filling chunks in turn, would move every later
 * cut when a dog is added, and visitors would download those chunks again. So a run that is too
 * long is cut before its dog of lowest rank, which rarely changes as other dogs come and go.
 */
function cut(run: Entry[]): Entry[][] {
  const bytes = run.reduce((sum, entry) => sum + entry.bytes, 0);
  if (bytes <= CHUNK_BYTES || run.length === 1) return [run];
  const lowest = run.slice(1).reduce((a, b) => (b.rank < a.rank ? b : a));
  const at = run.indexOf(lowest);
  return [...cut(run.slice(0, at)), ...cut(run.slice(at))];
}

interface SplitCatalog {
  index: string;
  /** Each chunk's JSON, by its path in the output. */
  chunks: Record<string, string>;
}

export function splitCatalog(whole: Catalog): SplitCatalog {
  const { dogs, ...catalog } = whole;
  const entries = dogs.map((dog): Entry => {
    const json = JSON.stringify(dog);
    return { id: dog.id, json, bytes: Buffer.byteLength(json), rank: hashOf(dog.id) };
  });
  const files: Record<string, string> = {};
  const index: CatalogIndex = { catalog, gridPages: countPages(whole), chunks: [] };
  for (const run of cut(entries)) {
    const text = `[${run.map(({ json }) => json).join()}]`;
    const chunk = { hash: hashOf(text), ids: run.map(({ id }) => id) };
    index.chunks.push(chunk);
    files[chunkPath(chunk)] = text;
  }
  return { index: JSON.stringify(index), chunks: files };
}
