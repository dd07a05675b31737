// Saves the photos and videos that the visitor wants offline. Start at `savePhotos`, at the end.

import type { Catalog } from '../../catalog/types';
import { SAVED_CACHE, VIEWED_CACHE } from '../cacheNames';
import { download, downloadChecked, isRedirect } from '../network';
import { reportProgress } from '../openPages';
import { SAVE_SYNC_TAG, type Progress, type Tally, type Wishes } from '../protocol';
import { ROOT, sitePath, worker } from '../scope';
import {
  forbidsStoring,
  ignore,
  isOutOfSpace,
  jsonOf,
  listKeys,
  read,
  remove,
  write,
} from '../storage';
import { forEachConcurrently, coalesce } from '../timing';
import { hasSize, isPicture, photoSizes } from './photoStore';
import { sumOfBytes, wantedPhotos } from './wantedPhotos';

// The browser can stop a worker at any time, so two JSON records are kept beside the saved photos.

/** The latest wishes, for a Background Sync that runs when no page is open. */
const WISHES_URL = `${ROOT}wishes.json`;

/** The `Notes`. If they are missing, the photos may be from 1.0.0, which did not check sizes. */
const NOTES_URL = `${ROOT}notes.json`;

export interface Notes {
  format: 1;
  visit: number;
  /** The files that the host refused during that visit. They are not tried again until the next. */
  refused: string[];
}

export function readWishes(): Promise<Wishes | undefined> {
  return jsonOf<Wishes>(read(WISHES_URL, SAVED_CACHE));
}

function readNotes(): Promise<Notes | undefined> {
  return jsonOf<Notes>(read(NOTES_URL, SAVED_CACHE)).catch(ignore);
}

/** If the disk is full, the old record is deleted: no record is better than an outdated one. */
export async function writeRecord(url: string, record: Wishes | Notes): Promise<void> {
  const response = new Response(JSON.stringify(record));
  await write(url, SAVED_CACHE, response).catch(() => remove(url, SAVED_CACHE));
}

/**
 * `wrong` (bad status or size) and `unanswered` are worth retrying. `refused` is not: the host
 * forbids storing the file, or redirects to where the worker may not read it.
 */
type SaveResult = 'saved' | 'wrong' | 'unanswered' | 'refused';

function isRefusal(response: Response): boolean {
  return isPicture(response) && forbidsStoring(response);
}

/** A cross-origin redirect and a lost connection both throw a TypeError. This tells them apart. */
async function explainFailure(url: string, signal: AbortSignal): Promise<SaveResult> {
  try {
    const response = await download(url, { signal, redirect: 'manual', skipsBody: () => true });
    return isRedirect(response) ? 'refused' : 'unanswered';
  } catch {
    return 'unanswered';
  }
}

async function downloadToSave(
  url: string,
  bytes: number,
  signal: AbortSignal,
): Promise<Response | SaveResult> {
  try {
    const { response, isRight } = await downloadChecked(
      url,
      (answer) => isRefusal(answer) || hasSize(answer, bytes),
      { signal, skipsBody: isRefusal },
    );
    if (isRefusal(response)) return 'refused';
    return isRight ? response : 'wrong';
  } catch (error) {
    return error instanceof TypeError ? explainFailure(url, signal) : 'unanswered';
  }
}

/** Saves one file, copying it from the viewed photos if it is there. Throws if the write fails. */
async function saveFile(url: string, bytes: number, signal: AbortSignal): Promise<SaveResult> {
  const file = (await read(url, VIEWED_CACHE)) ?? (await downloadToSave(url, bytes, signal));
  if (typeof file === 'string') return file;
  await write(url, SAVED_CACHE, file);
  return 'saved';
}

/** After this many unanswered downloads in a row, the pass takes the connection to be gone. */
const MAX_UNANSWERED = 8;

interface Stock {
  tally: Tally;
  /** The bytes of what is wanted and not yet saved, by path. */
  missing: Map<string, number>;
  countSaved(this: void, path: string): void;
}

/** Deletes the saved photos that are no longer wanted, and counts the rest. It needs no free space. */
export async function pruneAndCount(catalog: Catalog, wishes: Wishes): Promise<Stock> {
  const { everything, wanted: missing, ...apart } = wantedPhotos(catalog, wishes, RELEASE);
  const tally: Tally = { savedBytes: 0, totalBytes: sumOfBytes(everything), ...apart };
  const countSaved = (path: string): void => {
    tally.savedBytes += everything.get(path) ?? 0;
    missing.delete(path);
  };
  for (const url of await listKeys(SAVED_CACHE)) {
    const path = sitePath(url) ?? '';
    if (missing.has(path)) countSaved(path);
    else if (url !== WISHES_URL && url !== NOTES_URL) await remove(url, SAVED_CACHE);
  }
  await writeRecord(WISHES_URL, wishes);
  return { tally, missing, countSaved };
}

async function removeTruncated(): Promise<void> {
  for (const cacheName of [SAVED_CACHE, VIEWED_CACHE]) {
    for (const url of await listKeys(cacheName)) {
      const bytes = (await photoSizes())?.get(url);
      const photo = bytes && (await read(url, cacheName));
      if (photo && !(await hasSize(photo, bytes).catch(ignore))) await remove(url, cacheName);
    }
  }
}

/** Reads the notes of this visit. A new visit starts with none, so it retries refused files. */
async function notesFor({ visit = 0 }: Wishes): Promise<Notes> {
  const notes = await readNotes();
  if (!notes) await removeTruncated();
  return notes && notes.visit >= visit ? notes : { format: 1, visit, refused: [] };
}

/**
 * Background Sync lets Save all continue after the site is closed. It is registered only once,
 * since registering again would reset the browser's back-off.
 */
async function askForSync(): Promise<void> {
  const { sync } = worker.registration;
  if (sync && !(await sync.getTags()).includes(SAVE_SYNC_TAG)) await sync.register(SAVE_SYNC_TAG);
}

/** Makes the saved photos match the wishes as far as it can, and tells how far that is. */
export async function savePhotos(
  catalog: Catalog,
  wishes: Wishes,
  signal: AbortSignal,
): Promise<Progress> {
  const notes = await notesFor(wishes);
  const { tally, missing, countSaved } = await pruneAndCount(catalog, wishes);
  const writeNotes = coalesce(() => writeRecord(NOTES_URL, notes));
  const refusedBefore = new Set(notes.refused);
  const toTry = [...missing].filter(([path]) => !refusedBefore.has(path));
  void writeNotes();
  if (wishes.saveAll && toTry.length > 0) await askForSync().catch(ignore);

  let left = toTry.length;
  let unanswered = 0;
  let isFull = false;
  await forEachConcurrently(toTry, async ([path, bytes]) => {
    // A new worker cannot take over while this one is busy, and will carry on in its place.
    if (signal.aborted || worker.registration.waiting || unanswered >= MAX_UNANSWERED) return;
    reportProgress({ state: 'working', ...tally });
    const outcome = await saveFile(ROOT + path, bytes, signal);
    unanswered = outcome === 'unanswered' ? unanswered + 1 : 0;
    if (outcome === 'saved') countSaved(path);
    if (outcome === 'refused') {
      notes.refused.push(path);
      void writeNotes();
    }
    if (outcome === 'saved' || outcome === 'refused') left -= 1;
  }).catch((error: Error) => {
    isFull = isOutOfSpace(error);
  });
  await writeNotes();

  if (isFull) return { state: 'full', ...tally };
  if (left > 0) return { state: 'waiting', ...tally };
  return { state: missing.size > 0 ? 'refused' : 'done', ...tally };
}
