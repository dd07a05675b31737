// The interface of the two stores, and the HTTP and base64 functions that both use.

import type { Change, Choices } from '../../records/edit/changes';
import type { LiveSite } from '../../records/edit/live';
import type { Snapshot, StoredFile } from '../../records/edit/snapshot';
import {
  LIVE_PATH,
  StoreError,
  type Commit,
  type Held,
  type Publication,
  type Reading,
} from '../protocol';

/** What a store is given to save or publish. */
export interface Delivery {
  drafts: Change[];
  /** The bytes of a draft's new photo. */
  photo: (sha: string) => Promise<Blob>;
  /** The volunteer's answers to conflicts that an earlier attempt reported. */
  choices?: Choices;
  /** The volunteer's name. Without one, the commit is that of the token's owner. */
  author?: string;
  onProgress?: (done: number, total: number) => void;
  /** Awaited just before the request after which the store may have the drafts, answered or not. */
  beforeWrite?: () => Promise<void>;
}

/**
 * Where the editor reads and writes the site: `gitHubStore` or `folderStore`. Each method may throw
 * a `StoreError`, or `UnusableSheet` if the sheet is too broken to build from.
 */
export interface Store {
  /** Fetches only what differs from `previous`. */
  read(previous?: Reading): Promise<Reading>;
  readFile(file: StoredFile): Promise<Blob>;
  /**
   * Only the folder store has `save` and `undo`. `save` writes drafts to the site's files without
   * committing, and later readings list them as `saved`.
   */
  save?(delivery: Delivery): Promise<{ kind: 'saved' } | Held>;
  undo?(change: string): Promise<void>;
  /** Makes a saved change again that another program has saved over. */
  redo?(change: string): Promise<void>;
  /** Calls the listener when the folder's files have changed, until `signal` ends. */
  watch?(listener: () => void, signal: AbortSignal): void;
  /** `COMMITS_A_PAGE` commits, newest first. Pages count from 1. */
  listCommits(page: number): Promise<Commit[]>;
  /** A commit's files. It need not fetch the contents that `known` has. */
  readCommit(commit: string, known?: Snapshot): Promise<Snapshot>;
  /**
   * Commits the saved changes and the drafts as one commit, if they change any file. It is safe to
   * repeat.
   */
  publish(delivery: Delivery): Promise<Publication | Held>;
  /** Whether the live site shows the publication yet. Undefined if there is no way to check. */
  isLive(publication: Publication): Promise<boolean | undefined>;
}

/** Key-value storage that survives a reload. The GitHub store logs its commits there. */
export interface Memory {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
}

export interface Answer {
  response: Response;
  body: Blob;
}

/**
 * Fetches a response with its whole body. Throws `offline` if the connection fails, breaks off or
 * takes longer than `seconds`.
 */
export async function fetchWhole(url: string, init: RequestInit, seconds: number): Promise<Answer> {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), seconds * 1000);
  try {
    // Keep private data out of the HTTP cache, which signing out cannot clear.
    const response = await fetch(url, { cache: 'no-store', ...init, signal: abort.signal });
    return { response, body: await response.blob() };
  } catch {
    throw new StoreError({ kind: 'offline' });
  } finally {
    clearTimeout(timer);
  }
}

/** Undefined for what is not JSON, such as a proxy's error page. */
export async function jsonOf<Value>({ body }: Answer): Promise<Value | undefined> {
  try {
    return JSON.parse(await body.text()) as Value;
  } catch {
    return undefined;
  }
}

const LIVE_TIMEOUT_SECONDS = 30;

/** Fetches `live.json`, which says what the live site was built from. Undefined if that fails. */
export async function fetchLive(base: string): Promise<LiveSite | undefined> {
  const live = await fetchWhole(base + LIVE_PATH, { cache: 'no-cache' }, LIVE_TIMEOUT_SECONDS).then(
    jsonOf<LiveSite>,
    () => undefined,
  );
  return live?.format === 1 ? live : undefined;
}

/** Bytes are converted in chunks, since a function call takes a limited number of arguments. */
const CHUNK_BYTES = 8192;

export function toBase64(bytes: Uint8Array): string {
  let letters = '';
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES)
    letters += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  return btoa(letters);
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}
