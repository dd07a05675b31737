// What jsdom lacks of a browser and the editor needs. Pixels and real storage are tested in browsers.
import { Blob, File } from 'node:buffer';
import { webcrypto } from 'node:crypto';
import { TextDecoder, TextEncoder } from 'node:util';
import v8 from 'node:v8';

const clone = (value: unknown) => v8.deserialize(v8.serialize(value));

class LoadingImage {
  naturalWidth = 400;
  naturalHeight = 200;
  onload = () => {};
  set src(_url: string) {
    queueMicrotask(() => this.onload());
  }
}

Object.assign(globalThis, { Blob, File, TextDecoder, TextEncoder, Image: LoadingImage });
Object.assign(globalThis, { structuredClone: clone, scrollTo() {} });
Object.assign(globalThis, {
  BroadcastChannel: class extends EventTarget {
    postMessage() {}
  },
});
Object.defineProperty(globalThis, 'crypto', { value: webcrypto });
Object.assign(URL, { createObjectURL: () => 'blob:picture', revokeObjectURL() {} });
// There is no stylesheet, and working that out would take most of the tests' time.
window.getComputedStyle = (element) => (element as HTMLElement).style;
Element.prototype.scrollIntoView = () => {};
Object.assign(HTMLDialogElement.prototype, {
  showModal(this: HTMLDialogElement) {
    this.open = true;
  },
  close(this: HTMLDialogElement, value = '') {
    Object.assign(this, { open: false, returnValue: value });
    this.dispatchEvent(new Event('close'));
  },
});

export const disk = { kept: new Map<string, unknown>(), isFull: false };

function put(key: string, value: unknown) {
  if (disk.isFull) throw new DOMException('The disk is full.', 'QuotaExceededError');
  disk.kept.set(key, clone(value));
}

/** In place of `idb-keyval`. */
export const keyValues = {
  createStore() {},
  get: async (key: string) => clone(disk.kept.get(key)),
  set: async (key: string, value: unknown) => put(key, value),
  update: async (key: string, change: (old: unknown) => unknown) =>
    put(key, change(clone(disk.kept.get(key)))),
  del: async (key: string) => void disk.kept.delete(key),
  delMany: async (keys: string[]) => keys.forEach((key) => disk.kept.delete(key)),
  keys: async () => [...disk.kept.keys()],
  clear: async () => disk.kept.clear(),
};

/** A test can hold up the adding of photos. */
export const shrinking = { ready: Promise.resolve() };

/** In place of the canvas: a file that says "picture" becomes the smallest of JPEGs. */
export async function shrinkPicture(picture: Blob) {
  await shrinking.ready;
  const text = await picture.text();
  if (!text.includes('picture')) return undefined;
  return new Blob([Buffer.from(`\xFF\xD8\xFF\xDA${text}\xFF\xD9`, 'latin1')]);
}
