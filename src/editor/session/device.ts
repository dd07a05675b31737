import * as idb from 'idb-keyval';
import type { Change, NewPhoto, SettingValues } from '../../records/edit/changes';
import type { LiveSite } from '../../records/edit/live';
import type { DogFields } from '../../records/edit/makeChanges';
import type { DogView } from '../../records/edit/viewSite';
import { storagePrefix } from '../../worker/protocol';
import type { EditorInfo, Publication, Reading } from '../protocol';
import type { Memory } from '../store/store';

export interface DogForm extends Required<DogFields> {
  kind: 'dog';
  /**
   * The dog as the form first showed it. Only the differences from this are saved, so other
   * people's edits to other fields survive.
   */
  before?: DogView;
  /** The name of the dog whose values a new one started from. */
  littermateOf?: string;
}

export interface SettingsForm {
  kind: 'settings';
  before: SettingValues;
  values: SettingValues;
  /** The bytes of a new icon, in base64. */
  iconPng?: string;
}

export type PageType = 'page' | 'front' | 'event' | 'post';

/** The form of a page or a post. */
export interface PageForm {
  kind: 'page';
  /** What a form with no `before` adds. It is a page unless this says otherwise. */
  adds?: PageType;
  before?: { path: string; text: string };
  text: string;
  newPhotos?: NewPhoto[];
}

/**
 * A form that is not saved yet. It is stored as it is filled in, since a phone may unload the page
 * while its camera is open.
 */
export type Unsaved = DogForm | PageForm | SettingsForm;

const FORMAT = 1;
const PHOTO = 'photo:';

/** The drafts: a step for each Save on this device, oldest first. See `combineChanges`. */
export interface Outbox {
  drafts: Change[];
  /**
   * The ids of drafts that the store has accepted. They stay in `drafts` until the next reading
   * includes them, so that they never vanish from the screen in between.
   */
  sent: string[];
  /**
   * The ids of drafts that were sent with no answer, and that the store may have. DogVille 1.1.0
   * kept no such list, so any draft that it left is in doubt until the store has been read.
   */
  inDoubt?: string[];
}

/** A publication that is not on the live site yet, and when it was made. */
export interface PendingDeploy {
  publication: Publication;
  since: number;
}

interface Stored {
  token: string;
  /** The volunteer's name, which their commits carry. */
  name: string;
  reading: Reading;
  live: LiveSite;
  outbox: Outbox;
  /** Forms that were left without Save, by their address. */
  unsaved: Record<string, Unsaved>;
  awaited: PendingDeploy;
}

/** The editor's IndexedDB storage in this browser. Each value is stored as `{ format, value }`. */
export interface Device {
  name: string;
  get<Key extends keyof Stored>(key: Key): Promise<Stored[Key] | undefined>;
  set<Key extends keyof Stored>(key: Key, value: Stored[Key] | undefined): Promise<void>;
  /** Reads and writes in one transaction, so that two tabs cannot overwrite each other. */
  update<Key extends keyof Stored>(
    key: Key,
    change: (value?: Stored[Key]) => Stored[Key],
  ): Promise<void>;
  getPhoto(sha: string): Promise<Blob | undefined>;
  setPhoto(sha: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  listPhotos(): Promise<string[]>;
  deletePhotos(shas: string[]): Promise<void>;
  memory: Memory;
  clear(): Promise<void>;
  /** Calls the listener when another tab has changed the token or the outbox, until `signal` ends. */
  watchOtherTabs(listener: () => void, signal: AbortSignal): void;
}

interface Envelope<Value> {
  format: number;
  value: Value;
}

const wrap = <Value>(value: Value): Envelope<Value> => ({ format: FORMAT, value });

function unwrap<Value>(envelope?: Envelope<Value>): Value | undefined {
  return envelope?.format === FORMAT ? envelope.value : undefined;
}

export function openDevice({ site, store }: EditorInfo): Device {
  // Different sites may be served on the same port of localhost, so the name includes the site's.
  const name = `${storagePrefix(site.base)}editor${store.kind === 'folder' ? `:${site.name}` : ''}`;
  const table = idb.createStore(name, 'kept');
  const tabs = new BroadcastChannel(name);
  const notifyTabs = (key: string): void => {
    if (key === 'token' || key === 'outbox') tabs.postMessage(key);
  };
  const get = async <Value>(key: string): Promise<Value | undefined> =>
    unwrap(await idb.get<Envelope<Value>>(key, table));
  const set = (key: string, value: unknown): Promise<void> =>
    value === undefined ? idb.del(key, table) : idb.set(key, wrap(value), table);

  return {
    name,
    get,
    set: (key, value) => set(key, value).then(() => notifyTabs(key)),
    update: (key, change) =>
      idb
        .update<Envelope<Stored[typeof key]>>(key, (old) => wrap(change(unwrap(old))), table)
        .then(() => notifyTabs(key)),
    // Photos are stored as bytes, since Safari's private tabs cannot store a Blob.
    async getPhoto(sha) {
      const bytes = await get<Uint8Array<ArrayBuffer>>(PHOTO + sha);
      return bytes && new Blob([bytes]);
    },
    setPhoto: (sha, bytes) => set(PHOTO + sha, bytes),
    listPhotos: async () =>
      (await idb.keys<string>(table))
        .filter((key) => key.startsWith(PHOTO))
        .map((key) => key.slice(PHOTO.length)),
    deletePhotos: (shas) =>
      idb.delMany(
        shas.map((sha) => PHOTO + sha),
        table,
      ),
    memory: {
      get: (key) => get(`memory:${key}`),
      set: (key, value) => set(`memory:${key}`, value),
    },
    clear: () => idb.clear(table).then(() => notifyTabs('token')),
    watchOtherTabs: (listener, signal) => tabs.addEventListener('message', listener, { signal }),
  };
}

/** Runs `work` under the Web Lock `name`, so that only one tab at a time does so. */
export async function exclusively<Result>(
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  return navigator.locks ? await navigator.locks.request(name, work) : work();
}
