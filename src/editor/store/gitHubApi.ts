// Requests to GitHub's REST API, its errors as `StoreFault`s, and reading a commit's files.

import {
  IMAGES,
  PAGES,
  POSTS,
  SITE_FILES,
  wantedContents,
  type Snapshot,
  type StoredFile,
} from '../../records/edit/snapshot';
import {
  COMMITS_A_PAGE,
  StoreError,
  type Commit,
  type GitHubPlace,
  type StoreFault,
} from '../protocol';
import { fetchWhole, fromBase64, jsonOf } from './store';

const TIMEOUT_SECONDS = 30;
const SLOWEST_BYTES_A_SECOND = 5000;
/** How long GitHub asks clients to wait when its response gives no time. */
const RATE_LIMIT_SECONDS = 60;

/** A site may have hundreds of posts, and GitHub refuses more than 100 requests at once. */
const REQUESTS_AT_ONCE = 20;

const SYMLINK_MODE = '120000';
/** About what the list of 10,000 photos takes, compressed. */
const TREE_BYTES = 600_000;

/** GitHub's REST API. Paths are relative to `/repos/<owner>/<name>/`. */
export interface Api {
  /** `bytes` is the expected size of the response. A larger one gets a longer timeout. */
  get<Value>(path: string, bytes?: number): Promise<Value>;
  send<Value>(method: 'POST' | 'PATCH', path: string, body: object): Promise<Value>;
}

function retrySeconds(headers: Headers): number {
  const isSpent = headers.get('x-ratelimit-remaining') === '0';
  const untilReset = isSpent ? Number(headers.get('x-ratelimit-reset')) - Date.now() / 1000 : 0;
  const seconds = Number(headers.get('retry-after')) || untilReset;
  return seconds > 0 ? Math.ceil(seconds) : RATE_LIMIT_SECONDS;
}

function faultOf(method: string, { status, headers }: Response, message: string): StoreFault {
  if (status >= 500) return { kind: 'unavailable', status };
  const reason = message || undefined;
  if (status === 401) return { kind: 'token-expired', reason };
  if (status === 429 || (status === 403 && /rate limit/i.test(message)))
    return { kind: 'rate-limit', retrySeconds: retrySeconds(headers) };
  if (/protected|rule violation|pull request|status check|authorized to push/i.test(message))
    return { kind: 'branch-protected', reason };
  // A repository with no commit answers 409. One that the token may not change can answer 404.
  if (method === 'GET' && [403, 404, 409].includes(status)) return { kind: 'not-found', reason };
  if ([403, 404].includes(status)) return { kind: 'token-read-only', reason };
  return { kind: 'failed', detail: `GitHub: ${status} ${message}`.trim() };
}

export function branchRef({ branch }: GitHubPlace): string {
  return `heads/${branch.split('/').map(encodeURIComponent).join('/')}`;
}

export function gitHubApi({ api, repository }: GitHubPlace, token: string): Api {
  async function call<Value>(
    method: string,
    path: string,
    bytes = 0,
    body?: string,
  ): Promise<Value> {
    // `fetch` throws if a header has other characters, and that would be mistaken for being
    // offline.
    if (!/^[!-~]+$/.test(token)) throw new StoreError({ kind: 'token-expired' });
    const headers = {
      Accept: 'application/vnd.github+json',
      Authorization: `Bearer ${token}`,
      ...(body && { 'Content-Type': 'application/json' }),
    };
    const answer = await fetchWhole(
      `${api}/repos/${repository}/${path}`,
      { method, headers, body, credentials: 'omit' },
      TIMEOUT_SECONDS + bytes / SLOWEST_BYTES_A_SECOND,
    );
    const value = await jsonOf<Value & { message?: string }>(answer);
    if (answer.response.ok && value) return value;
    throw new StoreError(faultOf(method, answer.response, value?.message ?? ''));
  }

  return {
    get: (path, bytes) => call('GET', path, bytes),
    send(method, path, body) {
      const json = JSON.stringify(body);
      return call(method, path, json.length, json);
    },
  };
}

interface TreeEntry {
  path: string;
  mode: string;
  type: 'blob' | 'tree' | 'commit';
  sha: string;
  size?: number;
}

interface Tree {
  tree: TreeEntry[];
  truncated: boolean;
}

const isSiteSource = ({ path }: TreeEntry): boolean =>
  SITE_FILES.some((file) => `${file}/`.startsWith(`${path}/`)) ||
  [IMAGES, PAGES, POSTS].some((folder) => `${path}/`.startsWith(folder));

async function listEntries(api: Api, tree: string): Promise<TreeEntry[]> {
  const listAll = (sha: string): Promise<Tree> =>
    api.get(`git/trees/${sha}?recursive=1`, TREE_BYTES);
  const whole = await listAll(tree);
  if (!whole.truncated) return whole.tree.filter(isSiteSource);

  // The repository holds too much else for one answer, so ask for our folders alone.
  const entries = (await api.get<Tree>(`git/trees/${tree}`)).tree.filter(isSiteSource);
  for (const folder of entries.filter(({ type }) => type === 'tree')) {
    const below = await listAll(folder.sha);
    if (below.truncated)
      throw new StoreError({ kind: 'failed', detail: `${folder.path}/ holds too many files.` });
    entries.push(
      ...below.tree.map((entry) => ({ ...entry, path: `${folder.path}/${entry.path}` })),
    );
  }
  return entries;
}

export async function readBlob(api: Api, file: StoredFile): Promise<Uint8Array<ArrayBuffer>> {
  const blob = await api.get<{ content: string }>(`git/blobs/${file.sha}`, file.size);
  return fromBase64(blob.content);
}

export async function treeOf(api: Api, commit: string): Promise<string> {
  return (await api.get<{ tree: { sha: string } }>(`git/commits/${commit}`)).tree.sha;
}

/**
 * Lists a commit's files, and downloads the sheet, pages and posts unless `known` has them. It downloads
 * no photos.
 */
export async function readCommit(api: Api, commit: string, known?: Snapshot): Promise<Snapshot> {
  const entries = await listEntries(api, await treeOf(api, commit));
  const isLink = ({ mode, type }: TreeEntry): boolean => mode === SYMLINK_MODE || type === 'commit';
  const files = entries
    .filter((entry) => entry.type === 'blob' && !isLink(entry))
    .map(({ path, sha, size = 0 }) => ({ path, sha, size }));
  const contents: Snapshot['contents'] = {};
  const wanted = wantedContents(files);
  while (wanted.length > 0) {
    await Promise.all(
      wanted.splice(0, REQUESTS_AT_ONCE).map(async (file) => {
        contents[file.sha] = known?.contents[file.sha] ?? (await readBlob(api, file));
      }),
    );
  }
  return {
    files,
    contents,
    links: entries.filter(isLink).map(({ path }) => path),
  };
}

interface ListedCommit {
  sha: string;
  parents: { sha: string }[];
  commit: { message: string; author: { name: string; date: string } };
}

export async function listCommits(api: Api, branch: string, page: number): Promise<Commit[]> {
  const listed = await api.get<ListedCommit[]>(
    `commits?sha=${encodeURIComponent(branch)}&per_page=${COMMITS_A_PAGE}&page=${page}`,
  );
  return listed.map(({ sha, parents, commit: { message, author } }) => ({
    sha,
    parent: parents[0]?.sha,
    isMerge: parents.length > 1,
    author: author.name,
    date: author.date,
    subject: message.split('\n')[0]!,
  }));
}
