// The names of the worker's caches. The number in a name is the version of the cache's format.
import type { Route } from './protocol';
import { newsName, releaseName, storagePrefix } from './protocol';
import { BASE } from './scope';

const PREFIX = storagePrefix(BASE);

export const RELEASE_CACHE = releaseName(BASE, RELEASE.id);

/** Photos that the visitor has viewed, least recently used first. Trimmed to a byte limit. */
export const VIEWED_CACHE = `${PREFIX}viewed:1`;

/** Photos saved for offline use: previews, favourites and Save all. It has no byte limit. */
export const SAVED_CACHE = `${PREFIX}saved:1`;

/** An empty cache used as a flag: it exists while the host redirects or refuses our requests. */
export const TURNED_AWAY_CACHE = `${PREFIX}turned-away:1`;

export function routeCache(route: Route): string {
  return `${PREFIX}route:1:${route.cache}`;
}

export function isReleaseCache(name: string): boolean {
  return name.startsWith(releaseName(BASE, ''));
}

/** The caches that this worker uses. The site's other caches are left over from older releases. */
export function currentCacheNames(): string[] {
  const names = [
    RELEASE_CACHE,
    VIEWED_CACHE,
    SAVED_CACHE,
    TURNED_AWAY_CACHE,
    ...RELEASE.routes.map(routeCache),
  ];
  return NEWS ? [...names, newsName(BASE)] : names;
}
