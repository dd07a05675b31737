// What the Publish button does, on either store:
// 1. Hands the drafts to the store, which applies them to its newest files and makes one commit.
//    See store/gitHubStore.ts, and host/editor/publishFolder.ts for the site's own folder.
// 2. If someone else changed the same value, asks the volunteer which to keep, and repeats step 1.
// 3. Polls the live site until the repository's pipeline has built and deployed the commit.
//
// The editor never deploys anything itself. After a failure, the drafts are still there to retry.

import type { Change, Choices } from '../../records/edit/changes';
import * as words from '../../words/words';
import type { Held, Publication } from '../protocol';
import type { Delivery } from '../store/store';
import { askAboutConflicts } from '../ui/conflictSheet';
import { withStatusAnswers } from './askAboutStatuses';
import { exclusively, type Outbox, type PendingDeploy } from './device';
import {
  draftsInDoubt,
  EMPTY_OUTBOX,
  refresh,
  unsentDrafts,
  waitingSteps,
  type Deploy,
  type Session,
} from './session';

/** A pipeline that has not finished by now has probably failed. */
const LATE_MILLISECONDS = 15 * 60_000;
const FIRST_PAUSE_MILLISECONDS = 2000;
const LONGEST_PAUSE_MILLISECONDS = 30_000;

const isHeld = (result: { kind: string }): result is Held => result.kind === 'held';

/** The name of the lock that is held while drafts are being sent to the store. */
export const deliveryLock = ({ device }: Session): string => `${device.name}:delivery`;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

export async function publish(session: Session): Promise<void> {
  const { device, store, state } = session;
  if (state.publishing?.step === 'sending') return;
  const drafts = unsentDrafts(state.outbox);
  const steps = waitingSteps(state).map(({ id }) => id);
  const onProgress = (done: number, total: number): void =>
    session.set({ publishing: { step: 'sending', done, total } });
  // Stop waiting for an earlier publish, or its going live would be shown as if this one had.
  const send = (delivery: Delivery): Promise<Publication | Held> =>
    store.publish({
      ...delivery,
      onProgress,
      beforeWrite: () => forgetDeploy(session).then(delivery.beforeWrite),
    });

  onProgress(0, 0);
  let publication: Publication | undefined;
  try {
    publication = await deliver(session, send);
    await refresh(session);
  } catch (error) {
    publication = await recoverPublication(session, drafts).catch(() => undefined);
    if (!publication) return session.set({ publishing: { step: 'failed', error, steps } });
  }
  if (!publication) return session.set({ publishing: undefined });
  // The volunteer chose the other side, or another tab or phone has sent the same edit.
  if (publication.files.length === 0) return session.set({ publishing: { step: 'nothing-new' } });
  const awaited = { publication, since: Date.now() };
  session.set({ publishing: undefined, deploy: { step: 'building' } });
  await Promise.all([device.set('awaited', awaited), pollUntilLive(session, awaited)]);
}

/**
 * A draft is in doubt if it was sent and no answer came. Reading the store shows whether it arrived.
 * The caller must hold the delivery lock.
 */
export async function settleDoubts(session: Session): Promise<void> {
  await refresh(session);
  if (session.state.readError || session.signal.aborted) return;
  await session.device.update('outbox', (outbox = EMPTY_OUTBOX) => ({ ...outbox, inDoubt: [] }));
}

/** Reads the store. If drafts are in doubt, it first waits for any tab that is still sending. */
export async function catchUp(session: Session): Promise<void> {
  const outbox = (await session.device.get('outbox')) ?? EMPTY_OUTBOX;
  if (draftsInDoubt(outbox).length === 0) return refresh(session);
  return exclusively(deliveryLock(session), () => settleDoubts(session));
}

/**
 * Sends the unsent drafts through `send`, which is the store's `save` or `publish`. If the store
 * reports conflicts, asks the volunteer and sends again with their choices. Returns undefined, and
 * keeps the drafts, if a draft was refused or the volunteer did not choose.
 */
export function deliver<Result extends { kind: string }>(
  session: Session,
  send: (delivery: Delivery) => Promise<Result | Held>,
): Promise<Result | undefined> {
  const { device } = session;
  const photo = (sha: string): Promise<Blob> => loadDraftPhoto(session, sha);

  return exclusively(deliveryLock(session), async () => {
    const drafts = unsentDrafts((await device.get('outbox')) ?? EMPTY_OUTBOX);
    session.set({ refusals: [] });
    const answered = await withStatusAnswers(session, drafts);
    const author = await device.get('name');
    const choices: Choices = {};
    const ids = drafts.map(({ id }) => id);
    const beforeWrite = (): Promise<void> =>
      device.update('outbox', (outbox: Outbox = EMPTY_OUTBOX) => ({
        ...outbox,
        inDoubt: [...draftsInDoubt(outbox), ...ids],
      }));
    for (;;) {
      const result = await send({ drafts: answered, author, photo, choices, beforeWrite });
      session.set({ refusals: isHeld(result) ? result.refusals : [] });
      if (!isHeld(result)) {
        await device.update('outbox', (outbox = EMPTY_OUTBOX) => ({
          ...outbox,
          sent: [...outbox.sent, ...ids],
        }));
        return result;
      }
      const answers =
        result.refusals.length === 0 && (await askAboutConflicts(session, result.conflicts));
      if (!answers) return undefined;
      Object.assign(choices, answers);
    }
  });
}

async function loadDraftPhoto({ device }: Session, sha: string): Promise<Blob> {
  const kept = await device.getPhoto(sha);
  if (!kept) throw new Error(words.editPhotoLost);
  return kept;
}

/**
 * After a failed publish, checks whether only the response was lost. If the store has all the
 * drafts, publishing again writes nothing new and returns the publication.
 */
async function recoverPublication(
  session: Session,
  drafts: Change[],
): Promise<Publication | undefined> {
  await catchUp(session);
  const { reading } = session.state;
  if (drafts.length === 0 || !drafts.every(({ id }) => reading?.arrived.includes(id)))
    return undefined;
  const result = await session.store.publish({
    drafts,
    photo: (sha) => loadDraftPhoto(session, sha),
  });
  return result.kind === 'published' ? result : undefined;
}

/**
 * Polls the live site until it shows the publication. Stops early if a newer publication replaces
 * it, or the volunteer dismisses it or signs out.
 */
async function pollUntilLive(session: Session, awaited: PendingDeploy): Promise<void> {
  const { device, store, signal, state } = session;
  const { publication, since } = awaited;
  const isAwaited = (): boolean => !signal.aborted && state.awaited === awaited;
  const show = (step: Deploy['step']): void =>
    session.set({ deploy: { step, url: publication.url } });

  session.set({ awaited });
  for (let wait = FIRST_PAUSE_MILLISECONDS; isAwaited(); wait *= 1.5) {
    const isLive = !document.hidden && (await store.isLive(publication).catch(() => false));
    if (!isAwaited()) return;
    if (isLive !== false) {
      show(isLive ? 'live' : 'sent');
      await device.set('awaited', undefined);
      return refresh(session);
    }
    // While the store is unreachable, a long wait does not mean that the pipeline is late.
    show(Date.now() - since > LATE_MILLISECONDS && !state.readError ? 'late' : 'building');
    await pause(Math.min(wait, LONGEST_PAUSE_MILLISECONDS));
  }
}

/** Resumes polling for a publication that was not yet live when the page was closed. */
export async function resumePolling(session: Session): Promise<void> {
  const awaited = await session.device.get('awaited');
  if (awaited) await pollUntilLive(session, awaited);
}

async function forgetDeploy(session: Session): Promise<void> {
  session.set({ deploy: undefined, awaited: undefined });
  await session.device.set('awaited', undefined);
}

export function dismissPublishing(session: Session): Promise<void> {
  session.set({ publishing: undefined });
  return forgetDeploy(session);
}
