// The addresses and data types that the build, the local server and the editor's page share.

import type { Change, Conflict, Refusal } from '../records/edit/changes';
import type { FileChange, Snapshot } from '../records/edit/snapshot';
import type { RecordSettings } from '../records/settings';
import type { SiteInfo } from '../views/siteInfo';

/** Relative to the site's root. */
export const EDITOR_FOLDER = 'edit/';
export const EDITOR_PAGE = `${EDITOR_FOLDER}index.html`;
export const LIVE_PATH = `${EDITOR_FOLDER}live.json`;

/** The address of the folder store's API in `dogville serve`. Service workers ignore `/__/`. */
export const FOLDER_API = '/__/dogville/editor/';

/** What `dogville serve` sends on its stream of rebuilds when one has failed. */
export const BUILD_FAILED_EVENT = 'failed';

export interface GitHubPlace {
  /** `owner/name` */
  repository: string;
  branch: string;
  /** The API's base URL, with no trailing slash. */
  api: string;
}

export type StorePlace = { kind: 'folder' } | ({ kind: 'github' } & GitHubPlace);

/** The page carries this as JSON, in the element `#editor-info`. */
export interface EditorInfo {
  site: SiteInfo;
  records: RecordSettings;
  store: StorePlace;
  /** False if the site's settings turn off the publishing of `pages/`. */
  hasPages: boolean;
  /** The same for `posts/`. */
  hasPosts: boolean;
  /** The address of the worker to register. There is none while `retireWorker` is on. */
  worker?: string;
}

export const EDITOR_INFO_ID = 'editor-info';

export type StoreFault =
  | { kind: 'offline' }
  /** `reason` is in GitHub's own words. */
  | { kind: 'token-expired' | 'token-read-only' | 'branch-protected'; reason?: string }
  /** The token does not reach the repository, or there is no such repository or branch. */
  | { kind: 'not-found'; reason?: string }
  | { kind: 'rate-limit'; retrySeconds: number }
  /** Someone else moved the branch during every attempt to publish. */
  | { kind: 'busy' }
  /** GitHub answered with a server error. */
  | { kind: 'unavailable'; status: number }
  /** Undo is too late: the change is published, or may be, if the store cannot be asked. */
  | { kind: 'already-published' | 'maybe-published' }
  | { kind: 'no-git' | 'no-repository' | 'no-commit' | 'no-remote' | 'no-branch' | 'no-identity' }
  /** The remote has commits that git cannot bring into the folder by itself. */
  | { kind: 'needs-pull'; detail: string }
  | { kind: 'push-refused'; detail: string }
  /** A saved change cannot be undone, since its file was changed by hand afterwards. */
  | { kind: 'changed-by-hand'; path: string }
  /** The folder's last build failed, as the pipeline's would. */
  | { kind: 'build-failed'; detail: string }
  | { kind: 'disk-full' }
  | { kind: 'failed'; detail: string };

/**
 * The result of reading a store: its list of files, with the contents of the sheet and the pages.
 * It is plain data, so the device can cache it.
 */
export interface Reading extends Snapshot {
  format: 1;
  /**
   * Missing from a reading of GitHub that 1.1.0 stored. That one lacks dogville.json and the posts,
   * so it is read again: an edit would otherwise replace those files.
   */
  hasSiteFiles?: true;
  /**
   * Changes whenever the files do: the head commit on GitHub, or a hash of the folder's listing.
   */
  version: string;
  /** The steps that are written to the folder's files, and not yet pushed. Always empty on GitHub. */
  saved: Change[];
  /**
   * The ids of drafts that the store already has. It keeps a draft from being applied twice when a
   * response was lost.
   */
  arrived: string[];
  /** In the folder: what else differs from the last push. Publish sends it too. */
  byHand?: Change[];
  /** In the folder: the saved changes that another program has saved over. */
  overwritten?: Refusal[];
  /** In the folder: why the local site does not follow the files. */
  buildFailure?: string;
}

export interface Commit {
  sha: string;
  /** The first commit has none. */
  parent?: string;
  isMerge: boolean;
  author: string;
  /** ISO 8601 */
  date: string;
  subject: string;
}

export const COMMITS_A_PAGE = 10;

/**
 * The store held the drafts back and published nothing. The volunteer must resolve the conflicts,
 * or undo the refused drafts, and then try again.
 */
export interface Held {
  kind: 'held';
  conflicts: Conflict[];
  refusals: Refusal[];
}

export interface Publication {
  kind: 'published';
  /** Absent if there was nothing new to commit. */
  commit?: string;
  /** The commit's page on GitHub, which shows the pipeline's result. */
  url?: string;
  /** The files that the commit changed. `Store.isLive` looks for these on the live site. */
  files: FileChange[];
}

export class StoreError extends Error {
  constructor(readonly fault: StoreFault) {
    super(fault.kind);
  }
}
