// A form's input is stored on the device as it is typed. Save turns it into a draft: a `Change`,
// such as "Bella's status from available to adopted". Drafts wait in the outbox for publish.ts.

import { shortHash } from '../../catalog/ids';
import type { Change, Obstacle } from '../../records/edit/changes';
import { stepsOf } from '../../records/edit/combineChanges';
import { tryChange, type DogView } from '../../records/edit/viewSite';
import { StoreError } from '../protocol';
import { exclusively, type Outbox, type Unsaved } from './device';
import { catchUp, deliver, deliveryLock, settleDoubts } from './publish';
import {
  draftsInDoubt,
  draftsNotIn,
  EMPTY_OUTBOX,
  isPublished,
  refresh,
  sweepPhotos,
  waitingSteps,
  type Session,
} from './session';

/** Stores an unsaved form on the device. Called with no form, it deletes the stored one. */
export type KeepForm = (form?: Unsaved) => Promise<void>;

const formHash = (form?: Unsaved): string => shortHash(JSON.stringify(form ?? null));

/**
 * Makes the `KeepForm` for a form that has just been opened. If another tab stores a form at the
 * same address meanwhile, this one moves to a new address, so that neither is overwritten.
 */
export function formKeeper(
  session: Session,
  firstAddress: string,
  onMove?: (address: string) => void,
): KeepForm {
  let address = firstAddress;
  const own = new Set([formHash(undefined), formHash(session.state.unsaved[address])]);
  return async (form) => {
    await session.device.update('unsaved', (forms = {}) => {
      if (!own.has(formHash(forms[address]))) {
        if (!form) return forms;
        address = `${firstAddress}&${crypto.randomUUID().slice(0, 8)}`;
        onMove?.(address);
      }
      own.add(formHash(form));
      if (form) forms[address] = form;
      else delete forms[address];
      return forms;
    });
    session.set({ unsaved: (await session.device.get('unsaved')) ?? {} });
  };
}

export type Trial = { obstacle: Obstacle } | { dog?: DogView };

/**
 * A dry run of a change on top of the waiting drafts. Returns the resulting dog, or the obstacle
 * that would make the store refuse the change.
 */
export function tryOut(session: Session, change: Change): Promise<Trial> {
  const { reading, outbox, live } = session.state;
  const drafts = draftsNotIn(reading, outbox.drafts);
  return tryChange(reading!, drafts, change, session.info.records, live);
}

export async function discardForm(session: Session, keepForm: KeepForm): Promise<void> {
  await keepForm();
  await sweepPhotos(session);
}

/**
 * Stores a change as a draft, and deletes the unsaved form that made it. With the folder store, the
 * draft is also written to the site's files at once.
 */
export async function saveChange(
  session: Session,
  change: Change,
  keepForm?: KeepForm,
): Promise<void> {
  const { device, store, state } = session;
  await device.update('outbox', (outbox: Outbox = EMPTY_OUTBOX) => ({
    ...outbox,
    drafts: [...outbox.drafts, change],
    inDoubt: draftsInDoubt(outbox),
  }));
  await keepForm?.();
  session.set({ refusals: [] });
  if (state.publishing?.step !== 'sending') session.set({ publishing: undefined });

  if (!store.save) {
    // Asks the browser not to clear the drafts when it is short of space.
    void navigator.storage?.persist?.().catch(() => false);
    return session.updateView();
  }
  try {
    await deliver(session, store.save.bind(store));
    await refresh(session);
  } catch (error) {
    await catchUp(session);
    session.set({ publishing: { step: 'failed', error, steps: [] } });
  }
}

/**
 * Undoes the waiting change that includes the step `id`, with all its steps. Throws if one of them
 * was published after all, by another tab or with no answer, or if that cannot be found out.
 */
export function undo(session: Session, id: string): Promise<void> {
  const { device, store, state } = session;
  const steps = stepsOf(waitingSteps(state), id).map((step) => step.id);
  const isAmong = (ids: string[]): boolean => steps.some((step) => ids.includes(step));
  return exclusively(deliveryLock(session), async () => {
    const outbox = (await device.get('outbox')) ?? EMPTY_OUTBOX;
    if (isAmong([...draftsInDoubt(outbox), ...outbox.sent])) {
      await settleDoubts(session);
      if (state.readError) throw new StoreError({ kind: 'maybe-published' });
    }
    if (steps.some((step) => isPublished(state.reading, step)))
      throw new StoreError({ kind: 'already-published' });

    const saved = state.reading?.saved.find((step) => steps.includes(step.id));
    try {
      if (saved) await store.undo?.(saved.id);
    } finally {
      // A refusal may mean that the change was published, which the list must show too.
      if (saved) await refresh(session);
    }
    await device.update('outbox', (outbox: Outbox = EMPTY_OUTBOX) => ({
      ...outbox,
      drafts: outbox.drafts.filter((draft) => !steps.includes(draft.id)),
    }));
    if (state.publishing?.step === 'failed') session.set({ publishing: undefined });
    await session.updateView();
    await sweepPhotos(session);
  });
}

/** Makes a change again that another program has saved over in the site's folder. */
export async function redo(session: Session, id: string): Promise<void> {
  session.set({ refusals: [] });
  try {
    await session.store.redo?.(id);
  } finally {
    await refresh(session);
  }
}
