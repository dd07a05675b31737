// A build skips the photos and clips of hidden dogs, and pictures that no page shows, so such a
// file can be damaged without anyone knowing. A change that reveals one (by unhiding a dog, or
// adding a picture to a page) would then fail the build. This checks those files first.

import type { Change, Obstacle, Refusal } from '../../records/edit/changes';
import { combineChanges, isSameDog, referenceAfter } from '../../records/edit/combineChanges';
import { liveKey } from '../../records/edit/live';
import { referenceTo } from '../../records/edit/makeChanges';
import type { StoredFile } from '../../records/edit/snapshot';
import type { DogView } from '../../records/edit/viewSite';
import { MAX_CLIP_MEGABYTES, MAX_PHOTO_MEGABYTES, MEGABYTE } from '../../records/limits';
import { isReadableClip, isReadablePhoto } from '../photos/isReadable';
import { refresh, type Session } from './session';

/** The dog, or the page's text, as the change leaves it. */
export interface Changed {
  dog?: DogView;
  text?: string | null;
}

/** Results by the file's `sha`, so that each file is downloaded only once. */
const readableBySha = new Map<string, Promise<boolean>>();

async function downloadAndCheck(
  { store }: Session,
  file: StoredFile,
  isClip: boolean,
): Promise<boolean> {
  if (file.size > (isClip ? MAX_CLIP_MEGABYTES : MAX_PHOTO_MEGABYTES) * MEGABYTE) return false;
  const bytes = await store.readFile(file);
  return isClip ? isReadableClip(bytes) : isReadablePhoto(file.path, bytes);
}

async function isReadable(session: Session, file: StoredFile, isClip = false): Promise<boolean> {
  const { sha } = file;
  // Photos that are live passed a build, and new ones were encoded by the editor, so neither needs
  // checking.
  if (session.state.live?.photos[liveKey(sha)] || (await session.device.getPhoto(sha))) return true;
  if (!readableBySha.has(sha)) readableBySha.set(sha, downloadAndCheck(session, file, isClip));
  return readableBySha.get(sha)!.catch((error: unknown) => {
    readableBySha.delete(sha);
    throw error;
  });
}

async function findUnreadableInDog(
  session: Session,
  { photos, clips }: DogView,
): Promise<Obstacle | undefined> {
  for (const [index, { file }] of photos.entries())
    if (!(await isReadable(session, file))) return { kind: 'unreadable-photo', number: index + 1 };
  for (const clip of clips) {
    if (!(await isReadable(session, clip, true)))
      return { kind: 'unreadable-file', file: clip.path.split('/').at(-1)! };
  }
  return undefined;
}

/** It brings the Markdown library, which only a change to a page needs. */
const loadPageChecks = (): Promise<typeof import('../pages/checkPage')> =>
  import('../pages/checkPage');

async function isReadableInPage(session: Session, target: string): Promise<boolean> {
  const { findPicture, publicAddress } = await loadPageChecks();
  const file = findPicture(session, target);
  if (file) return isReadable(session, file);
  const answer = await fetch(publicAddress(session, target)).catch(() => undefined);
  // A missing picture only makes the build warn, so it does not block the change.
  return !answer?.ok || isReadablePhoto(target, await answer.blob());
}

async function mayReveal(change: Change): Promise<boolean> {
  if (change.kind === 'edit-page') {
    const { newPictures } = await loadPageChecks();
    return newPictures(change.text.to, change.text.from).length > 0;
  }
  return change.kind === 'edit-dog' && change.values.status?.from === 'hidden';
}

/** Finds a damaged file that the change would reveal. Throws if the store cannot be reached. */
export async function findUnreadable(
  session: Session,
  change: Change,
  { dog, text }: Changed,
): Promise<Obstacle | undefined> {
  if (!(await mayReveal(change))) return undefined;
  if (change.kind !== 'edit-page')
    return dog && dog.state !== 'hidden' ? findUnreadableInDog(session, dog) : undefined;
  const { newPictures } = await loadPageChecks();
  for (const target of newPictures(text, change.text.from))
    if (!(await isReadableInPage(session, target)))
      return { kind: 'unreadable-file', file: target };
  return undefined;
}

/**
 * Refuses each waiting change that would reveal a damaged file. It checks the newest files with all
 * drafts applied, since a later draft may remove the damaged one.
 */
export async function refuseUnreadable(session: Session, drafts: Change[]): Promise<Refusal[]> {
  const revealing: Change[] = [];
  for (const change of combineChanges([...(session.state.reading?.saved ?? []), ...drafts]))
    if (await mayReveal(change)) revealing.push(change);
  if (revealing.length > 0) await refresh(session);
  const { dogs = [], pages = [] } = session.state.view ?? {};
  const refusals: Refusal[] = [];
  for (const change of revealing) {
    const obstacle = await findUnreadable(session, change, {
      dog: dogs.find(
        (dog) => change.kind === 'edit-dog' && isSameDog(referenceAfter(change), referenceTo(dog)),
      ),
      text: pages.find(({ path }) => 'path' in change && path === change.path)?.text,
    });
    if (obstacle) refusals.push({ change: change.id, obstacle });
  }
  return refusals;
}
