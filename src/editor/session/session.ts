// The state that the screens share, and how it is refreshed. The editor shows the last reading of
// the store with this device's drafts applied on top, so it works offline.

import type { Change, Refusal } from '../../records/edit/changes';
import { combineChanges } from '../../records/edit/combineChanges';
import type { LiveSite } from '../../records/edit/live';
import { photosOf } from '../../records/edit/makeChanges';
import { viewSite, type SiteView } from '../../records/edit/viewSite';
import type { EditorInfo, Reading } from '../protocol';
import { isTokenFault } from '../say/describe';
import { fetchLive, type Store } from '../store/store';
import { exclusively, type Device, type Outbox, type PendingDeploy, type Unsaved } from './device';

/** The last tap on Publish, unless it made a commit. `steps` are the ids of what it sent. */
export type Publishing =
  | { step: 'sending'; done: number; total: number }
  | { step: 'nothing-new' }
  | { step: 'failed'; error: unknown; steps: string[] };

/**
 * How far the last commit has got. `building` and `late` wait for the live site. `sent` is for one
 * that cannot be checked there.
 */
export interface Deploy {
  step: 'building' | 'late' | 'live' | 'sent';
  url?: string;
}

export interface State {
  reading?: Reading;
  live?: LiveSite;
  outbox: Outbox;
  unsaved: Record<string, Unsaved>;
  /** The dogs and pages as they are with the drafts applied to the reading. */
  view?: SiteView;
  /** The error of the last attempt to read the store, if it failed. */
  readError?: unknown;
  /** The changes that were refused at the last Save or Publish. */
  refusals: Refusal[];
  publishing?: Publishing;
  deploy?: Deploy;
  /** The publication that the live site is being polled for. */
  awaited?: PendingDeploy;
}

/** What the screens share while someone is signed in. */
export interface Session {
  info: EditorInfo;
  device: Device;
  store: Store;
  state: Readonly<State>;
  /** Aborts at sign-out, after which nothing more may be stored. */
  signal: AbortSignal;
  /** By a form's address, the end of the adding of its photos, which goes on after it is left. */
  addingPhotos: Map<string, Promise<void>>;
  set(change: Partial<State>): void;
  /** Calls the listener now, and after each change until `signal` ends. */
  watch(listener: () => void, signal: AbortSignal): void;
  /**
   * Reloads the drafts and forms from the device, where another tab may have changed them, and
   * recomputes `state.view`.
   */
  updateView(): Promise<void>;
}

export const EMPTY_OUTBOX: Outbox = { drafts: [], sent: [], inDoubt: [] };

export function unsentDrafts({ drafts, sent }: Outbox): Change[] {
  return drafts.filter(({ id }) => !sent.includes(id));
}

export function draftsInDoubt({ drafts, inDoubt }: Outbox): string[] {
  return drafts.map(({ id }) => id).filter((id) => inDoubt?.includes(id) ?? true);
}

/** All that Publish would send: the steps saved to the folder, and then the device's drafts. */
export function waitingSteps({ reading, outbox }: State): Change[] {
  return [...(reading?.saved ?? []), ...draftsNotIn(reading, unsentDrafts(outbox))];
}

/** What Publish would commit: one change for each dog or page, and then those made by hand. */
export function waitingChanges(state: State): Change[] {
  return [...combineChanges(waitingSteps(state)), ...(state.reading?.byHand ?? [])];
}

export function isPublished(reading: Reading | undefined, id: string): boolean {
  return !!reading?.arrived.includes(id) && !reading.saved.some((step) => step.id === id);
}

/** The drafts that a reading does not hold already. */
export function draftsNotIn(reading: Reading | undefined, drafts: Change[]): Change[] {
  return drafts.filter(({ id }) => !reading?.arrived.includes(id));
}

export function createSession(
  parts: Pick<Session, 'info' | 'device' | 'store' | 'signal'>,
): Session {
  const { info, device } = parts;
  const state: State = { outbox: EMPTY_OUTBOX, unsaved: {}, refusals: [] };
  const changes = new EventTarget();
  let updatingView = Promise.resolve();

  function set(change: Partial<State>): void {
    Object.assign(state, change);
    changes.dispatchEvent(new Event('change'));
  }

  async function updateView(): Promise<void> {
    const { reading, live } = state;
    const outbox = (await device.get('outbox')) ?? EMPTY_OUTBOX;
    const unsaved = (await device.get('unsaved')) ?? {};
    try {
      const drafts = draftsNotIn(reading, outbox.drafts);
      set({
        outbox,
        unsaved,
        view: reading && (await viewSite(reading, drafts, info.records, live)),
      });
    } catch (readError) {
      set({ outbox, unsaved, view: undefined, readError });
    }
  }

  return {
    ...parts,
    state,
    addingPhotos: new Map(),
    set,
    watch(listener, signal) {
      changes.addEventListener('change', listener, { signal });
      listener();
    },
    // One at a time, so that an older view never replaces a newer one.
    updateView: () => (updatingView = updatingView.then(updateView, updateView)),
  };
}

/**
 * The name of the lock that is held between storing a new photo and listing it in its form, so that
 * `sweepPhotos` does not delete it in between.
 */
export const photosLock = ({ device }: Session): string => `${device.name}:photos`;

const readingLock = ({ device }: Session): string => `${device.name}:reading`;

/**
 * Deletes from the device each photo that no form or draft uses, unless it is not yet on the live
 * site.
 */
export function sweepPhotos(session: Session): Promise<void> {
  const { device, state } = session;
  return exclusively(photosLock(session), async () => {
    if (!state.view) return;
    // Forms are read first, since Save writes the draft before it drops the form.
    const forms = Object.values((await device.get('unsaved')) ?? {});
    const { drafts } = (await device.get('outbox')) ?? EMPTY_OUTBOX;
    const shown = state.view.dogs.flatMap(({ photos }) => photos);
    const needed = new Set([
      ...forms
        .flatMap((form) => (form.kind !== 'settings' && form.newPhotos) || [])
        .map(({ sha }) => sha),
      ...photosOf([...drafts, ...(state.reading?.saved ?? [])]),
      ...shown.filter(({ published }) => !published).map(({ file }) => file.sha),
    ]);
    await device.deletePhotos((await device.listPhotos()).filter((sha) => !needed.has(sha)));
  });
}

async function readStoreAndLiveSite(session: Session): Promise<void> {
  const { info, device, store, state, signal } = session;
  // Note the sent drafts first: one that is sent during the read may be missing from the reading,
  // and must stay in the outbox.
  const { sent } = (await device.get('outbox')) ?? EMPTY_OUTBOX;
  const [reading, live = state.live] = await Promise.all([
    store.read(state.reading),
    fetchLive(info.site.base),
  ]);
  if (signal.aborted) return;
  session.set({ reading, live, readError: undefined });
  await device.set('reading', reading);
  await device.update('outbox', (outbox = EMPTY_OUTBOX) => {
    const drafts = draftsNotIn(reading, outbox.drafts).filter(({ id }) => !sent.includes(id));
    const isLeft = (id: string): boolean => drafts.some((draft) => draft.id === id);
    return {
      drafts,
      sent: outbox.sent.filter(isLeft),
      inDoubt: draftsInDoubt(outbox).filter(isLeft),
    };
  });
  await device.set('live', live);
}

/** Whoever's token is refused may no longer see the records. Their own drafts and forms stay. */
async function noteReadError(session: Session, readError: unknown): Promise<void> {
  session.set({ readError });
  if (!isTokenFault(readError) || session.signal.aborted) return;
  session.set({ reading: undefined });
  await session.device.set('reading', undefined);
}

/**
 * Reads the store and the live site, and updates the view. A failure is put in `state.readError`.
 */
export function refresh(session: Session): Promise<void> {
  return exclusively(readingLock(session), async () => {
    await readStoreAndLiveSite(session).catch((error: unknown) => noteReadError(session, error));
    await session.updateView();
    await sweepPhotos(session);
  });
}

/** Shows the reading that is cached on the device, which needs no connection. */
export async function loadFromDevice(session: Session): Promise<void> {
  const { device } = session;
  session.set({ reading: await device.get('reading'), live: await device.get('live') });
  await session.updateView();
}

/**
 * Shows what another tab has stored. It writes nothing, or two tabs would notify each other
 * forever.
 */
export function followOtherTab(session: Session): Promise<void> {
  return exclusively(readingLock(session), async () => {
    await loadFromDevice(session);
    // The other tab may go on to publish these, and this tab would take them for live.
    if (waitingChanges(session.state).length > 0)
      session.set({ deploy: undefined, awaited: undefined });
  });
}
