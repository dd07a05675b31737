// A pipeline hands `dist/` from its build to its deploy without the photos and clips, since it
// would pay to store them a second time. The deploy puts them back from the cache.
import fs from 'node:fs';
import path from 'node:path';
import { readBuildRecord } from './buildRecord';
import { isLinked, linkOrCopy } from './output';

/** For the build's record. `cached` pairs each path in the output with its file in the cache. */
export function otherNamesInCache(
  cached: [name: string, file: string][],
  cacheFolder: string,
): Record<string, string> {
  const inCache = (file: string): string =>
    file.slice(cacheFolder.length + 1).replaceAll(path.sep, '/');
  return Object.fromEntries(
    cached.flatMap(([name, file]) => (inCache(file) === name ? [] : [[name, inCache(file)]])),
  );
}

/** Adds the photos and clips that the output lacks. Any that the cache lacks too stay missing. */
export function fillFromCache(outFolder: string, cacheFolder: string): void {
  const { files = {}, cachedAs = {} } = readBuildRecord(outFolder) ?? {};
  for (const name of Object.keys(files).filter(isLinked)) {
    const from = path.join(cacheFolder, cachedAs[name] ?? name);
    const to = path.join(outFolder, name);
    if (fs.existsSync(to) || !fs.existsSync(from)) continue;
    fs.mkdirSync(path.dirname(to), { recursive: true });
    linkOrCopy(from, to);
  }
}
