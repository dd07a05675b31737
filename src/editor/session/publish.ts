// What the Publish button does, on either store:
// 1. Refuses drafts that would put a damaged file on the site (findUnreadable.ts).
// 2. Hands the drafts to the store, which applies them to its newest files and makes one commit.
//    See store/gitHubStore.ts, and host/editor/publishFolder.ts for the site's own folder.
// 3. If someone else changed the same value, asks the volunteer which to keep, and repeats step 2.
// 4. Polls the live site until the repository's pipeline has built and deployed the commit.
//
// The editor never deploys anything itself. After a failure, the drafts are still there to retry.

import type { Change, Choices, Conflict } from '../../records/edit/changes';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { pageTitle } from '../pages/pageText';
import type { Held, Publication } from '../protocol';
import { columnLabel, valueLabel } from '../say/labels';
import type { Delivery } from '../store/store';
import { closeButton, openSheet } from '../ui/dialogs';
import { part } from '../ui/dom';
import { exclusively, type PendingDeploy } from './device';
import { refuseUnreadable } from './findUnreadable';
import { EMPTY_OUTBOX, refresh, unsentDrafts, type Session } from './session';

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
  const onProgress = (done: number, total: number): void =>
    session.set({ publishing: { step: 'sending', done, total } });

  onProgress(0, 0);
  let publication: Publication | undefined;
  try {
    publication = await deliver(session, store.publish.bind(store), onProgress);
    await refresh(session);
  } catch (error) {
    session.set({ publishing: { step: 'failed', error } });
    publication = await recoverPublication(session, drafts).catch(() => undefined);
    if (!publication) return;
  }
  if (!publication) return session.set({ publishing: undefined });
  // No file changed (another tab or phone may have sent the same edit), so there is nothing to look
  // for on the live site.
  if (publication.files.length === 0) return session.set({ publishing: { step: 'sent' } });
  session.set({ publishing: { step: 'building' } });
  const awaited = { publication, since: Date.now() };
  await Promise.all([device.set('awaited', awaited), pollUntilLive(session, awaited)]);
}

/**
 * Sends the unsent drafts through `send`, which is the store's `save` or `publish`. If the store
 * reports conflicts, asks the volunteer and sends again with their choices. Returns undefined, and
 * keeps the drafts, if a draft was refused or the volunteer did not choose.
 */
export function deliver<Result extends { kind: string }>(
  session: Session,
  send: (delivery: Delivery) => Promise<Result | Held>,
  onProgress?: Delivery['onProgress'],
): Promise<Result | undefined> {
  const { device } = session;
  const photo = (sha: string): Promise<Blob> => loadDraftPhoto(session, sha);

  return exclusively(deliveryLock(session), async () => {
    const drafts = unsentDrafts((await device.get('outbox')) ?? EMPTY_OUTBOX);
    const refusals = await refuseUnreadable(session, drafts);
    session.set({ refusals });
    if (refusals.length > 0) return undefined;
    const choices: Choices = {};
    for (;;) {
      const result = await send({ drafts, photo, choices, onProgress });
      session.set({ refusals: isHeld(result) ? result.refusals : [] });
      if (!isHeld(result)) {
        await device.update('outbox', (outbox = EMPTY_OUTBOX) => ({
          ...outbox,
          sent: [...outbox.sent, ...drafts.map(({ id }) => id)],
        }));
        return result;
      }
      const answers = result.refusals.length === 0 && (await askAboutConflicts(result.conflicts));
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
  await refresh(session);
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
  const show = (step: 'building' | 'late' | 'live' | 'sent'): void => {
    if (!['sending', 'failed'].includes(state.publishing?.step ?? ''))
      session.set({ publishing: { step, url: publication.url } });
  };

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

export async function dismissPublishing(session: Session): Promise<void> {
  session.set({ publishing: undefined, awaited: undefined });
  await session.device.set('awaited', undefined);
}

function sidesOf(conflict: Conflict): { subject: string; mine: string; theirs: string } {
  switch (conflict.kind) {
    case 'value': {
      const { name, column, mine, theirs } = conflict;
      return {
        subject: words.editConflictField({ name, field: columnLabel(column) }),
        mine: valueLabel(column, mine),
        theirs: valueLabel(column, theirs),
      };
    }
    case 'removed-dog-changed':
      return {
        subject: conflict.name,
        mine: words.editConflictRemove,
        theirs: words.editConflictKeep,
      };
    case 'page': {
      const { path, mine, theirs } = conflict;
      return {
        subject: pageTitle({ path, text: mine ?? theirs ?? '' }),
        mine: mine ?? words.editConflictRemove,
        theirs: theirs ?? words.editConflictRemove,
      };
    }
  }
}

function conflictView(conflict: Conflict, index: number): Html {
  const { subject, mine, theirs } = sidesOf(conflict);
  const side = (value: string, whose: string, text: string): Html =>
    html`<label>
      <input type="radio" name="${index}" value="${value}" required />
      <span><small>${whose}</small> <span dir="auto">${text}</span></span>
    </label>`;
  return html`<fieldset class="conflict">
    <legend dir="auto">${subject}</legend>
    ${side('mine', words.editConflictMine, mine)}
    ${side('theirs', words.editConflictTheirs, theirs)}
  </fieldset>`;
}

/**
 * Asks the volunteer to choose "mine" or "theirs" for each conflict. Returns undefined if they
 * close the dialog instead.
 */
async function askAboutConflicts(conflicts: Conflict[]): Promise<Choices | undefined> {
  const { dialog, closed } = openSheet(
    words.editConflictTitle,
    html`<p>${words.editConflictAdvice}</p>
      <form>
        ${conflicts.map(conflictView)}
        <div class="actions">
          ${closeButton(words.editNotNow)} <button class="button">${words.editContinue}</button>
        </div>
      </form>`,
  );
  const form = part<HTMLFormElement>(dialog, 'form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    dialog.close('answered');
  });
  if ((await closed) !== 'answered') return undefined;
  const answers = new FormData(form);
  return Object.fromEntries(
    conflicts.map(({ key }, index) => [
      key,
      answers.get(String(index)) === 'mine' ? 'mine' : 'theirs',
    ]),
  );
}
