// Which of a build's files a host serves, and at which addresses.

import { Minimatch } from 'minimatch';
import { BUILD_RECORD } from '../site/output/buildRecord';
import type { Hosting } from '../site/site';
import { VARIANTS } from '../catalog/variants';

/** Requested directly, this page has status 200 on some hosts and 404 in Firebase's emulator. */
export const NOT_FOUND_PAGE = '404.html';

/** Whether the file is a host's configuration, which that host reads and does not serve. */
export function isHostSetting(file: string): boolean {
  return ['_headers', '_redirects', '_routes.json', 'staticwebapp.config.json'].includes(file);
}

/** Where a host serves a file of the output: a page at its folder's address. */
export function addressOf(file: string): string {
  return `/${encodePath(file)}`.replace(/\/index\.html$/, '/');
}

/** Percent-encodes a path as a browser does, and also `%`, `?` and `#`. */
export function encodePath(file: string): string {
  return encodeURI(file).replace(/[?#]/g, encodeURIComponent);
}

/**
 * Whether the file is a photo made by the build. Its name has a content hash, so browsers may cache
 * it forever.
 */
export function isBuiltPhoto(file: string): boolean {
  return file.startsWith('photos/') && VARIANTS.some((variant) => file.endsWith(`-${variant}`));
}

/** The globs of files that are not uploaded: `hosting.ignore`, and always the build record. */
export function ignoredGlobs({ ignore }: Hosting): string[] {
  return [...(Array.isArray(ignore) ? ignore.map(String) : []), BUILD_RECORD];
}

/** Tells whether Firebase uploads a file of the output. */
export function publishedBy(hosting: Hosting): (file: string) => boolean {
  const ignored = ignoredGlobs(hosting).map(
    (glob) => new Minimatch(glob, { dot: true, nonegate: true, platform: 'linux' }),
  );
  return (file) => !ignored.some((pattern) => pattern.match(file));
}
