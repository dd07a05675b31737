// What the build, the page and the worker agree on. Paths start at the site's root, with no slash.
import type { Photo } from '../catalog/types';

export const WORKER_PATH = 'serviceworker.js';
export const HOME_PATH = '';
/** The frame with an empty `<main>`. The page draws into it from the catalog. */
export const SHELL_PATH = 'shell.html';
export const OFFLINE_PATH = 'offline.html';
/** The whole catalog, for other programs. Pages load the index, and the chunks that it lists. */
export const CATALOG_PATH = 'catalog.json';
export const CATALOG_INDEX_PATH = 'parts/dogs.json';
/** How the path of a `NewestIndex` starts. It always comes from the host, and is never stored. */
export const NEWEST_INDEX_PREFIX = 'parts/newest-';

/** A file's hash is this many hex digits of its SHA-256: the 64 bits that the worker compares. */
export const HASH_LENGTH = 16;

export function isPagePath(path: string): boolean {
  return /(^|\/|\.html)$/.test(path);
}

/**
 * The text that proves a page is the right one. Hosts inject scripts into HTML, so pages cannot be
 * checked by hash. It has a prefix because a login page may echo the bare hash from the URL.
 */
export function stampOf(hash: string): string {
  return `stamp-${hash}`;
}

export type Strategy = 'cache-first' | 'network-first' | 'stale-while-revalidate' | 'network-only';

export interface Route {
  /** Path prefixes. All files below them share one cache and its limits. */
  paths: string[];
  cache: string;
  strategy: Strategy;
  timeoutSeconds: number;
  maxEntries: number;
  maxAgeSeconds: number;
}

/** The build writes this into the worker. */
export interface Release {
  id: string;
  /** Each file's hash by its path. */
  files: Record<string, string>;
  /** Pages that are not stored, but that a lazy part can draw into the shell. */
  shellPaths: string[];
  /** The pictures of the owner's pages, which the catalog does not list. */
  pagePhotos: Photo[];
  /** The pictures of the pages and posts that are not stored. They are kept only once viewed. */
  otherPhotos?: Photo[];
  /** What the stored pages load from `public/`, such as a logo or a font. Each may have a query. */
  frameFiles: string[];
  /** The first match wins. */
  routes: Route[];
  limits: Limits;
}

export interface Limits {
  /** The most bytes of viewed photos to keep. */
  viewedBytes: number;
  /** The most bytes of previews (one small picture a dog) to store without being asked. */
  previewBytes: number;
  /** How long a photo may take before a stored size stands in. */
  patienceSeconds: number;
  /** How long to wait for a page's first bytes before showing the offline page. */
  pageSeconds: number;
  /** How long a download may be silent before it is given up. */
  stallSeconds: number;
}

/** What a page asks the worker to keep. A page may be older than its worker, so only add to this. */
export interface Wishes {
  format: 1;
  avif: boolean;
  saveData: boolean;
  saveAll: boolean;
  /** Whether Save all covers the videos. A favourite's are saved either way. */
  saveVideos?: boolean;
  /** Whether Save all leaves out the adopted. A page of 1.0.0 or 1.1.0 covers them. */
  skipAdopted?: boolean;
  favourites: string[];
  /** When the page was opened, in milliseconds. Refused files are retried once a visit. */
  visit?: number;
}

/** Asks the active worker to make storage match the wishes. */
export interface KeepMessage {
  type: 'keep';
  wishes: Wishes;
  /** Photos that the page showed before the worker could see them. */
  shown: string[];
}

/** Asks a waiting worker to call `skipWaiting` again. */
export interface TakeOverMessage {
  type: 'take-over';
}

/** Tells the worker that the host redirected or refused an update check. See `turnsAway`. */
export interface TurnedAwayMessage {
  type: 'turned-away';
}

export type PageMessage = KeepMessage | TakeOverMessage | TurnedAwayMessage;

/** Whether the site has moved or wants a sign-in. The request must not follow redirects. */
export function turnsAway({ type, status }: { type: string; status: number }): boolean {
  return type === 'opaqueredirect' || status === 401 || status === 403;
}

/** Byte counts of everything that "Save all" covers, whether or not it is turned on. */
export interface Tally {
  savedBytes: number;
  totalBytes: number;
  /** The size of the videos, whether or not Save all includes them. */
  videoBytes?: number;
  /** The same for the photos of the adopted. */
  adoptedBytes?: number;
}

export interface Progress extends Tally {
  /**
   * Every pass ends in one of these but `working`. `waiting`: a file did not arrive, and is tried
   * again later. `refused`: the host does not let the rest be stored. `full`: storage has no room.
   */
  state: 'working' | 'done' | 'waiting' | 'refused' | 'full';
}

/** The progress before a release is stored, when even the total size is unknown. */
export const NO_PROGRESS: Progress = { state: 'waiting', savedBytes: 0, totalBytes: 0 };

/** The worker tells every open page, on a BroadcastChannel named by `storagePrefix`. */
export interface WorkerMessage {
  release: string;
  progress?: Progress;
  /** The address of a photo that has come after another size stood in for it. */
  arrived?: string;
}

/** A page adds this to such a photo's URL, so that the browser does not reuse the stand-in. */
export const AGAIN_QUERY = '?again';

export const SAVE_SYNC_TAG = 'save-photos';

/** The prefix of all of a site's storage names, so that sites on one origin do not collide. */
export function storagePrefix(base: string): string {
  return `dogville:${base}:`;
}

/** Names a release's cache, and the lock that a page holds while it needs that cache. */
export function releaseName(base: string, id: string): string {
  return `${storagePrefix(base)}release:${id}`;
}

/** Names the cache of posts, and the lock and the sync with which notifications are turned on. */
export function newsName(base: string): string {
  return `${storagePrefix(base)}news`;
}

/** Where `dogville serve` announces its rebuilds. The worker leaves `/__/` alone. */
export const CHANGES_PATH = '/__/dogville/changes';

/** The icons that are part of a release. */
export const STORED_ICONS = ['icons/favicon.png', 'icons/icon-192.png'];
