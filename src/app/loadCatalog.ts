import { chunkPath, idsOf, joinChunks, type CatalogIndex, type Chunk } from '../catalog/chunks';
import type { Catalog, Dog } from '../catalog/types';
import { messageView } from '../views/messageView';
import type { NewestIndex, SiteInfo } from '../views/siteInfo';
import * as words from '../words/words';
import { withoutHash } from './history';
import { showNotice } from './notices';

/** Ties a page that names no release to the host's newest, for as long as the page stays open. */
async function joinNewestRelease(site: SiteInfo): Promise<CatalogIndex> {
  const response = await fetch(site.catalog, { cache: 'no-cache' });
  const index = (await response.json()) as NewestIndex;
  if (!site.release) Object.assign(site, index.newest);
  return index;
}

/** The id of this page's release. It is empty if the page names none and the host cannot tell. */
export async function findRelease(site: SiteInfo): Promise<string> {
  if (!site.release) await joinNewestRelease(site).catch(() => {});
  return site.release;
}

export async function loadIndex(site: SiteInfo): Promise<CatalogIndex> {
  const index = site.release
    ? ((await (await fetch(site.catalog)).json()) as CatalogIndex)
    : await joinNewestRelease(site);
  // A static host ignores `?v=`, so an old page with no worker may be sent a later format.
  if (index.catalog.format !== 1) throw new Error('The catalog is of a later format');
  return index;
}

async function loadChunk({ base }: SiteInfo, chunk: Chunk): Promise<Dog[]> {
  const response = await fetch(`${base}${chunkPath(chunk)}?v=${chunk.hash}`);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return (await response.json()) as Dog[];
}

async function loadChunks(site: SiteInfo, index: CatalogIndex, chunks: Chunk[]): Promise<Catalog> {
  return joinChunks(index, await Promise.all(chunks.map((chunk) => loadChunk(site, chunk))));
}

/** Loads every dog of this page's release. Throws if a chunk cannot be fetched. */
export async function loadCatalog(site: SiteInfo, index?: CatalogIndex): Promise<Catalog> {
  index ??= await loadIndex(site);
  return loadChunks(site, index, index.chunks);
}

/** The part of the catalog that one dog's page needs. */
interface Excerpt {
  /** Holds at least the dog, its neighbours and the dogs that it is bonded with, in order. */
  catalog: Catalog;
  dog: Dog;
  /** The dog's place in the whole catalog. */
  position: number;
}

export async function loadExcerpt(
  site: SiteInfo,
  index: CatalogIndex,
  id: string,
): Promise<Excerpt> {
  const loadDogs = (wanted: string[]): Promise<Catalog> => {
    const chunks = index.chunks.filter(({ ids }) => wanted.some((one) => ids.includes(one)));
    return loadChunks(site, index, chunks);
  };
  const ids = idsOf(index);
  const position = ids.indexOf(id);
  const dogIn = ({ dogs }: Catalog): Dog => dogs.find((dog) => dog.id === id)!;
  const nearby = ids.slice(Math.max(0, position - 1), position + 2);
  let catalog = await loadDogs(nearby);
  const { bondedWith } = dogIn(catalog);
  if (bondedWith) catalog = await loadDogs([...nearby, ...bondedWith]);
  return { catalog, dog: dogIn(catalog), position };
}

/** Shows a notice, on a page that still has its prerendered content. */
export function noteLoadFailure(): void {
  showNotice('catalog', words.loadFailed, { label: words.tryAgain, run: () => location.reload() });
}

/** For a page that has nothing to show without the catalog. */
export function drawLoadFailure(main: HTMLElement): void {
  const wayOut: [string, string] = [words.tryAgain, withoutHash(location)];
  main.innerHTML = messageView(words.loadFailed, words.loadFailedAdvice, wayOut).markup;
}
