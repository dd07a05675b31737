import http from 'node:http';
import path from 'node:path';
import { folderStore } from '../../../src/editor/store/folderStore';
import { editorGate } from '../../../src/host/serve/editorGate';
import type { Change } from '../../../src/records/edit/changes';
import { viewSite } from '../../../src/records/edit/viewSite';
import { listFiles } from '../../../src/site/files';
import { loadSite } from '../../../src/site/settings/loadSite';
import { plain } from '../content';
import { listenOnLoopback } from '../network/sealedNetwork';
import { makeSite, readText } from '../site';
import { formChange, newPhoto, SETTINGS } from './snapshots';

export const SHEET = 'name,breed,status,foster\r\nBella,Pug,,Ann\r\nMax,Lab,,Bo\r\n';

let jpeg: Buffer;
beforeAll(async () => void (jpeg = await plain().jpeg().toBuffer()));

/** The store and its server, with no build. Each `start` is a new run of the server. */
export async function openFolder(files = {}) {
  const folder = makeSite({ files: { 'images/dogs.csv': SHEET, ...files } });
  async function start() {
    const served = {
      folder,
      imagesFolder: path.join(folder, 'images'),
      outFolder: folder,
      site: () => loadSite(folder),
    };
    const gate = editorGate(served, () => true);
    return folderStore(
      `http://${await listenOnLoopback(http.createServer((request, response) => gate(request, response, () => response.end())))}`,
    );
  }
  const store = await start();
  const dog = async (id: string) =>
    (await viewSite(await store.read(), [], SETTINGS)).dogs.find((dog) => dog.id === id)!;
  const deliver = (drafts: Change[], more = {}) => ({
    drafts,
    photo: async () => new Blob([new Uint8Array(jpeg)]),
    ...more,
  });
  return {
    folder,
    store,
    start,
    dog,
    addRex: formChange(undefined, { name: 'Rex' }, [newPhoto(jpeg)]),
    save: (...drafts: Change[]) => store.save!(deliver(drafts)),
    publish: (drafts: Change[] = [], more = {}) => store.publish(deliver(drafts, more)),
    sheet: (root = folder) => readText(root, 'images', 'dogs.csv'),
    images: () => listFiles(path.join(folder, 'images')),
    waiting: async () => (await store.read()).saved.length,
  };
}
