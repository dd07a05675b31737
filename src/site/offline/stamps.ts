// The worker checks each file that it stores against a hash. That fails for pages, since a host may
// add analytics or rewrite links. So each page ends in a stamp: an empty element whose id is made
// from the page's file name and its release. The worker checks the stamp instead.
import { isPagePath, stampOf } from '../../worker/protocol';
import type { Generated } from '../files';
import { hashOf } from '../files';

/** The value that stands in for a page's content hash. `name` is the page's file. */
function pageHash(release: string, name: string): string {
  return hashOf(`${release}/${name}`);
}

function stampPage(page: string, release: string, name: string): string {
  const stamp = `<template id="${stampOf(pageHash(release, name))}"></template>`;
  const end = page.lastIndexOf('</body>');
  return end < 0 ? page + stamp : page.slice(0, end) + stamp + page.slice(end);
}

/** Stamps a page that the worker does not store by its own content, which `dogville check` tests. */
export function stampByContent(page: string, name: string): string {
  return stampPage(page, hashOf(page), name);
}

/** The stamp in a file of the output, if it has one. */
export function findStamp(file: Buffer): string | undefined {
  return /<template id="(stamp-\w+)">/.exec(file.toString('latin1'))?.[1];
}

/** The same files, with a stamp in each page. */
export function stampPages(files: Generated, release: string): Generated {
  return Object.fromEntries(
    Object.entries(files).map(([name, file]) => [
      name,
      isPagePath(name) ? stampPage(file.toString(), release, name) : file,
    ]),
  );
}

/**
 * The hashes that the worker checks these files against, keyed by address (`news/` for
 * `news/index.html`).
 */
export function hashesOf(files: Generated, release: string): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([name, file]) => [
      encodeURI(name.replace(/(^|\/)index\.html$/, '$1')),
      isPagePath(name) ? pageHash(release, name) : hashOf(file),
    ]),
  );
}
