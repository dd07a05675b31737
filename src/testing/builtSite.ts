// Reads a site's `dist/` for tests that run in jsdom, from the site's folder.
import fs from 'node:fs';
import path from 'node:path';
import type { Catalog } from '../catalog/types';
import { readBuildRecord, type BuildRecord } from '../site/output/buildRecord';
import { CATALOG_PATH } from '../worker/protocol';

const DIST = path.resolve('dist');

export function readRecord(): BuildRecord {
  const record = readBuildRecord(DIST);
  if (record && !record.development) return record;
  throw new Error('dist/ holds no build to publish. Run "npm test", which builds first.');
}

/** The file at an address from the site's root, such as `dogs/bella/`. */
export function fileAt(address: string): string {
  const name = decodeURIComponent(address.replace(/[?#].*/, ''));
  return path.join(DIST, name.replace(/(^|\/)$/, '$1index.html'));
}

export function readText(address: string): string {
  return fs.readFileSync(fileAt(address), 'utf8');
}

export function readCatalog(): Catalog {
  return JSON.parse(readText(CATALOG_PATH)) as Catalog;
}

/**
 * Makes a built page the document, for Testing Library's `screen`. `address` is from the site's
 * root, such as `/` or `/dogs/bella/`. Its scripts do not run.
 */
export function openPage(address: string): void {
  const page = new DOMParser().parseFromString(readText(address), 'text/html');
  // `screen` is bound to the document's first body, so that element must stay.
  document.head.replaceChildren(...page.head.childNodes);
  document.body.replaceChildren(...page.body.childNodes);
}
