import {
  COMMITS_A_PAGE,
  StoreError,
  type Publication,
  type StoreFault,
} from '../../../src/editor/protocol';
import type { Store } from '../../../src/editor/store/store';
import { applyChanges } from '../../../src/records/edit/applyChanges';
import {
  changedFiles,
  withContent,
  withFiles,
  type Snapshot,
} from '../../../src/records/edit/snapshot';
import type { RecordSettings } from '../../../src/records/settings';

export const settings: RecordSettings = {
  facts: ['breed', 'age', 'sex', 'size', 'status'],
  video: true,
};

export const GOOD_TOKEN = 'good-token';

/** A repository in memory, changed by the real edits. The real stores have tests of their own. */
export function memoryStore() {
  let snapshot: Snapshot = { files: [], contents: {}, links: [] };
  const arrived: string[] = [];
  const history: { author: string; snapshot: Snapshot }[] = [];
  let last: Publication = { kind: 'published', files: [] };
  const bytesAt = (path: string) =>
    snapshot.contents[snapshot.files.find((file) => file.path === path)!.sha]!;
  const repository = {
    commits: 0,
    opened: [] as string[],
    fault: undefined as StoreFault | undefined,
    publishFault: undefined as StoreFault | undefined,
    losesAnswer: false,
    afterCommit() {},
    isLive: false as boolean | undefined,
    snapshot: () => snapshot,
    paths: () => snapshot.files.map(({ path }) => path).sort(),
    text: (path: string) => Buffer.from(bytesAt(path)).toString(),
    async write(files: Record<string, string | Uint8Array | null>) {
      for (const [path, content] of Object.entries(files)) {
        if (content === null) snapshot = withFiles(snapshot, [], [path]);
        else snapshot = await withContent(snapshot, path, Buffer.from(content));
      }
      history.push({ author: 'Owner', snapshot });
    },
    open(token: string): Store {
      const refuse = (fault?: StoreFault) => {
        if (fault) throw new StoreError(fault);
        if (!token.startsWith(GOOD_TOKEN)) throw new StoreError({ kind: 'token-expired' });
      };
      return {
        async read() {
          refuse(repository.fault);
          return { ...snapshot, format: 1, version: '', saved: [], arrived: [...arrived] };
        },
        async listCommits(page) {
          refuse(repository.fault);
          const commits = history.map(({ author }, index) => ({
            sha: String(index),
            parent: index > 0 ? String(index - 1) : undefined,
            isMerge: false,
            author,
            date: '2026-03-09T12:00:00Z',
            subject: `Commit ${index}`,
          }));
          return commits.reverse().slice((page - 1) * COMMITS_A_PAGE, page * COMMITS_A_PAGE);
        },
        readCommit: async (sha) => history[Number(sha)].snapshot,
        async readFile({ path }) {
          refuse(repository.fault);
          repository.opened.push(path);
          return new Blob([new Uint8Array(bytesAt(path))]);
        },
        async publish({ drafts: all, author = 'Owner', choices, photo, beforeWrite }) {
          refuse(repository.fault ?? repository.publishFault);
          const drafts = all.filter(({ id }) => !arrived.includes(id));
          if (all.length > 0 && drafts.length === 0) return last;
          const { workspace, conflicts, refusals } = await applyChanges(
            snapshot,
            drafts,
            settings,
            choices,
          );
          if (conflicts.length + refusals.length > 0) return { kind: 'held', conflicts, refusals };
          const files = changedFiles(snapshot, workspace.snapshot);
          const contents = { ...workspace.snapshot.contents };
          for (const { after } of files)
            if (after) contents[after] ??= new Uint8Array(await (await photo(after)).arrayBuffer());
          if (files.length === 0) return { kind: 'published', files };
          await beforeWrite?.();
          snapshot = { ...workspace.snapshot, contents };
          arrived.push(...drafts.map(({ id }) => id));
          history.push({ author, snapshot });
          repository.commits++;
          last = { kind: 'published', url: 'https://example.org/commit', files };
          repository.afterCommit();
          if (repository.losesAnswer) refuse({ kind: 'offline' });
          return last;
        },
        isLive: async () => repository.isLive,
      };
    },
  };
  return repository;
}
