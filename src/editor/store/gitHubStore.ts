// The store of the deployed editor, which calls GitHub's API from the browser. To publish, it:
// 1. Reads the branch's newest commit, and applies the drafts to its files in memory.
// 2. Stops, with nothing written, if that gives a conflict or a refusal.
// 3. Uploads the changed files, creates a commit, and notes the commit on the device.
// 4. Moves the branch to the commit, never by force. If the branch has moved, it starts again.

import { applyChanges } from '../../records/edit/applyChanges';
import { combineChanges } from '../../records/edit/combineChanges';
import { commitMessage } from '../../records/edit/commitMessage';
import { isBuiltFrom } from '../../records/edit/live';
import { restoredFiles } from '../../records/edit/makeChanges';
import { changedFiles, type FileChange, type Snapshot } from '../../records/edit/snapshot';
import type { RecordSettings } from '../../records/settings';
import * as words from '../../words/words';
import {
  StoreError,
  type GitHubPlace,
  type Held,
  type Publication,
  type Reading,
} from '../protocol';
import {
  branchRef,
  gitHubApi,
  listCommits,
  readBlob,
  readCommit,
  treeOf,
  type Api,
} from './gitHubApi';
import { fetchLive, toBase64, type Delivery, type Memory, type Store } from './store';

const MAX_TRIES = 5;

/** Git needs an address for an author. No mail can ever reach one that ends in `.invalid`. */
const VOLUNTEER_ADDRESS = 'volunteer@dogville.invalid';

const SENT_COMMITS_KEY = 'sent-commits';
const MAX_SENT_COMMITS = 20;

interface GitHubOptions {
  place: GitHubPlace;
  token: string;
  settings: RecordSettings;
  /** The path of the live site's root. */
  base: string;
  memory: Memory;
}

function toPublication(sent?: SentCommit): Publication {
  return { kind: 'published', commit: sent?.commit, url: sent?.url, files: sent?.files ?? [] };
}

export function gitHubStore({ place, token, settings, base, memory }: GitHubOptions): Store {
  const api = gitHubApi(place, token);
  const sent = sentCommits(api, memory);
  const writeCommit = commitWriter(api);
  const branch = branchRef(place);
  let latest: Reading | undefined;

  async function readHead(): Promise<string> {
    return (await api.get<{ object: { sha: string } }>(`git/ref/${branch}`)).object.sha;
  }

  async function read(previous = latest): Promise<Reading> {
    const version = await readHead();
    const snapshot =
      previous?.version === version && previous.hasSiteFiles
        ? previous
        : await readCommit(api, version, previous);
    const arrived = (await sent.arrivedAt(version)).flatMap(({ changes }) => changes);
    return (latest = { ...snapshot, format: 1, hasSiteFiles: true, version, saved: [], arrived });
  }

  /**
   * Fast-forwards the branch to the commit. Returns false if the request failed and the branch has
   * moved: either someone else committed, or the request succeeded and its response was lost. The
   * next attempt finds out which.
   */
  async function moveBranch({ commit, parent }: SentCommit): Promise<boolean> {
    try {
      await api.send('PATCH', `git/refs/${branch}`, { sha: commit, force: false });
      return true;
    } catch (error) {
      if ((await readHead().catch(() => parent)) === parent) throw error;
      return false;
    }
  }

  /** One attempt to publish. Returns undefined if the branch moved, and another is needed. */
  async function tryToPublish(delivery: Delivery): Promise<Publication | Held | undefined> {
    const before = await read();
    const parent = before.version;
    const drafts = delivery.drafts.filter(({ id }) => !before.arrived.includes(id));
    const result = await applyChanges(before, drafts, settings, delivery.choices);
    const { conflicts, refusals, steps } = result;
    if (conflicts.length + refusals.length > 0) return { kind: 'held', conflicts, refusals };

    const after = result.workspace.snapshot;
    const files = changedFiles(before, after);
    if (files.length === 0) {
      const hasADraft = ({ changes }: SentCommit): boolean =>
        delivery.drafts.some(({ id }) => changes.includes(id));
      return toPublication((await sent.arrivedAt(parent)).filter(hasADraft).at(-1));
    }
    const message = commitMessage(combineChanges(drafts).filter(({ id }) => steps.get(id)?.length));
    const { sha, html_url } = await writeCommit(
      { parent, message, before, after, files },
      delivery,
    );
    const changes = drafts.map(({ id }) => id);
    const commit = { commit: sha, parent, url: html_url, changes, files, hasArrived: false };
    await sent.note(commit);
    await delivery.beforeWrite?.();
    return (await moveBranch(commit)) ? toPublication(commit) : undefined;
  }

  return {
    read,
    listCommits: (page) => listCommits(api, place.branch, page),
    readCommit: (commit, known) => readCommit(api, commit, known),
    readFile: async (file) => new Blob([await readBlob(api, file)]),
    async publish(delivery) {
      for (let tries = 0; tries < MAX_TRIES; tries++) {
        const result = await tryToPublish(delivery);
        if (result) return result;
      }
      throw new StoreError({ kind: 'busy' });
    },
    async isLive({ files }) {
      const live = await fetchLive(base);
      if (!live) return false;
      if (isBuiltFrom(live, files)) return true;
      // The pipeline may have deployed a later commit that changed the same files again.
      const newest = new Map((await read()).files.map(({ path, sha }) => [path, sha]));
      return isBuiltFrom(
        live,
        files.map((file) => ({ ...file, after: newest.get(file.path) })),
      );
    },
  };
}

interface CommitPlan {
  parent: string;
  message: string;
  before: Snapshot;
  after: Snapshot;
  files: FileChange[];
}

type WriteCommit = (
  plan: CommitPlan,
  delivery: Delivery,
) => Promise<{ sha: string; html_url: string }>;

/**
 * Makes a function that uploads the changed files and creates a commit. The commit is on no branch
 * yet, so abandoning it is harmless.
 */
function commitWriter(api: Api): WriteCommit {
  // Blobs that were uploaded are skipped on a retry, so a bad connection still makes progress.
  const uploaded = new Set<string>();

  return async (
    { parent, message, before, after, files },
    { drafts, author, photo, onProgress },
  ) => {
    const stored = new Set([...before.files.map(({ sha }) => sha), ...restoredFiles(drafts)]);
    const needed = [...new Set(files.flatMap((file) => file.after ?? []))].filter(
      (sha) => !stored.has(sha),
    );
    const steps = needed.length + 1;
    // One at a time, as GitHub asks of requests that make content.
    for (const [done, sha] of needed.entries()) {
      onProgress?.(done, steps);
      if (uploaded.has(sha)) continue;
      const bytes = after.contents[sha] ?? new Uint8Array(await (await photo(sha)).arrayBuffer());
      const content = toBase64(bytes);
      const blob = await api.send<{ sha: string }>('POST', 'git/blobs', {
        content,
        encoding: 'base64',
      });
      if (blob.sha !== sha) throw new Error(words.editPhotoLost);
      uploaded.add(sha);
    }
    onProgress?.(needed.length, steps);

    const tree = await api.send<{ sha: string }>('POST', 'git/trees', {
      // Without `base_tree`, the commit would delete every other file.
      base_tree: await treeOf(api, parent),
      tree: files.map(({ path, after }) => ({
        path,
        mode: '100644',
        type: 'blob',
        sha: after ?? null,
      })),
    });
    return api.send('POST', 'git/commits', {
      message,
      tree: tree.sha,
      parents: [parent],
      author: author && { name: author, email: VOLUNTEER_ADDRESS },
    });
  };
}

export interface SentCommit {
  commit: string;
  parent: string;
  url: string;
  /** The ids of its changes. */
  changes: string[];
  files: FileChange[];
  hasArrived: boolean;
}

/**
 * A log of this device's commits. Each is noted before the branch is moved to it. If the response
 * is then lost, the branch's history shows whether it arrived, so its changes are never applied
 * twice.
 */
interface SentCommits {
  note(sent: SentCommit): Promise<void>;
  /** The noted commits that are in the history of `head`. */
  arrivedAt(head: string): Promise<SentCommit[]>;
}

async function isAncestor(api: Api, commit: string, head: string): Promise<boolean> {
  try {
    // Compared in this order, the response does not list all the commits made since.
    const { status } = await api.get<{ status: string }>(`compare/${head}...${commit}`);
    return status === 'behind' || status === 'identical';
  } catch (error) {
    // GitHub eventually deletes a commit that is on no branch.
    if (error instanceof StoreError && error.fault.kind === 'not-found') return false;
    throw error;
  }
}

function sentCommits(api: Api, memory: Memory): SentCommits {
  const load = async (): Promise<SentCommit[]> => {
    const kept = (await memory.get(SENT_COMMITS_KEY)) as
      { format: number; commits: SentCommit[] } | undefined;
    return kept?.format === 1 ? kept.commits : [];
  };
  const replace = async (commit: string, ...by: SentCommit[]): Promise<void> => {
    const others = (await load()).filter((sent) => sent.commit !== commit);
    await memory.set(SENT_COMMITS_KEY, {
      format: 1,
      commits: [...others, ...by].slice(-MAX_SENT_COMMITS),
    });
  };

  return {
    note: (sent) => replace(sent.commit, sent),
    async arrivedAt(head) {
      for (const sent of await load()) {
        // If the branch is still at the commit's parent, the request to move it may yet arrive.
        if (sent.hasArrived || sent.parent === head) continue;
        if (sent.commit === head || (await isAncestor(api, sent.commit, head)))
          await replace(sent.commit, { ...sent, hasArrived: true });
        else await replace(sent.commit);
      }
      return (await load()).filter(({ hasArrived }) => hasArrived);
    },
  };
}
