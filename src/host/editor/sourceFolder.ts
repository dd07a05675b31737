import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readRecord, writeRecord, writeWhole } from '../../media/cache/cacheFiles';
import type { Change, Choices } from '../../records/edit/changes';
import { photosOf } from '../../records/edit/makeChanges';
import {
  LAST_IMPORT_FILE,
  SITE_FILES,
  wantedContents,
  type FileChange,
  type Snapshot,
} from '../../records/edit/snapshot';
import type { RecordSettings } from '../../records/settings';
import {
  gitShaOfFile,
  listSources,
  sourceRoots,
  type SourceFolders,
} from '../../site/editor/listSources';
import { workPath } from '../../site/site';
import { rename } from '../../rename';

/**
 * The record, in `.dogville/editor`, of changes that are saved to the files and not yet published.
 */
export interface Journal {
  /** Oldest first, each with the files that it wrote. A stashed change has no `files`. */
  saved: { change: Change; files?: FileChange[] }[];
  choices: Choices;
  /** The ids of recently published changes, so that a draft that is sent again is ignored. */
  published: string[];
  /**
   * The commit of the last push, noted beforehand in case the push's result is lost. `since` is what
   * the remote had until then, and DogVille 1.1.0 did not note it.
   */
  sent?: { commit: string; parent: string; changes: string[]; since?: string };
}

/**
 * The site's `images/` and `pages/` on disk, with the journal and the copies of files that an undo
 * needs.
 */
export interface SourceFolder {
  /** The site's folder. */
  root: string;
  read(): Snapshot;
  journal(): Journal;
  /**
   * The disk path of a name such as `images/bella.jpg`. Throws for any that the editor does not write.
   */
  diskPath(path: string): string;
  /** The disk path of a file with this `sha`, among the copies or the site's files. */
  find(sha: string): string | undefined;
  /** Stores bytes among the copies, where `write` finds them. */
  keep(sha: string, bytes: Uint8Array): void;
  /**
   * Writes the journal and the file changes, each file atomically. If the server is stopped midway,
   * `recover` does the rest.
   */
  write(journal: Journal, files?: FileChange[]): void;
  /**
   * Finishes an interrupted write that reached the journal, and deletes leftover temporary files.
   */
  recover(): void;
}

/** The journal as it is stored. `underWay` lists the files of a write that has not finished. */
type StoredJournal = Journal & { underWay: FileChange[] };

const EMPTY: StoredJournal = { saved: [], choices: {}, published: [], underWay: [] };
/** Unused copies are kept this long, since a photo is uploaded before the change that uses it. */
const KEEP_UNUSED_MILLISECONDS = 60 * 60 * 1000;
const ROOT_FILES = [...SITE_FILES, LAST_IMPORT_FILE];
const STAGED_NAME = /^\.[0-9a-f-]{36}\.draft$/;
const UNSAFE_NAME = process.platform === 'win32' ? /^\.|^$|[\0\\:]|[. ]$/ : /^\.|^$|\0/;

export function openSourceFolder(folders: SourceFolders): SourceFolder {
  const journalFile = workPath(folders.folder, 'editor', 'saved');
  const copies = workPath(folders.folder, 'editor', 'copies');
  const readJournal = (): StoredJournal => readRecord<StoredJournal>(journalFile) ?? EMPTY;

  function rootOf(name: string): [prefix: string, root: string] {
    if (ROOT_FILES.includes(name)) return ['', folders.folder];
    const found = sourceRoots(folders).find(([prefix]) => name.startsWith(prefix));
    if (!found) throw new Error(`${name} is not in the images or the pages folder.`);
    return found;
  }

  function diskPath(name: string): string {
    const [prefix, root] = rootOf(name);
    return name
      .slice(prefix.length)
      .split('/')
      .reduce((parent, part) => {
        const place = path.join(parent, part);
        if (
          UNSAFE_NAME.test(part) ||
          fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()
        )
          throw new Error(`${name} could lead out of its folder.`);
        return place;
      }, root);
  }

  const shaAt = (name: string): string | undefined =>
    fs.existsSync(diskPath(name)) ? gitShaOfFile(diskPath(name)) : undefined;

  function find(sha: string): string | undefined {
    if (!/^[0-9a-f]{40}$/.test(sha)) return undefined;
    if (fs.existsSync(path.join(copies, sha))) return path.join(copies, sha);
    const file = listSources(folders).files.find((file) => file.sha === sha);
    return file && diskPath(file.path);
  }

  function keep(sha: string, bytes: Uint8Array): void {
    fs.mkdirSync(copies, { recursive: true });
    writeWhole(path.join(copies, sha), Buffer.from(bytes));
  }

  function remove(name: string): void {
    fs.rmSync(diskPath(name), { force: true });
    if (ROOT_FILES.includes(name)) return;
    const [prefix] = rootOf(name);
    for (
      let up = path.posix.dirname(name);
      up.length > prefix.length;
      up = path.posix.dirname(up)
    ) {
      if (!fs.existsSync(diskPath(up)) || fs.readdirSync(diskPath(up)).length > 0) return;
      fs.rmdirSync(diskPath(up));
    }
  }

  function sweepCopies({ saved }: Journal): void {
    const needed = new Set([
      ...saved.flatMap(({ files = [] }) => files.flatMap(({ before, after }) => [before, after])),
      ...photosOf(saved.map(({ change }) => change)),
    ]);
    for (const sha of fs.readdirSync(copies)) {
      const age = Date.now() - fs.statSync(path.join(copies, sha)).ctimeMs;
      if (!needed.has(sha) && age > KEEP_UNUSED_MILLISECONDS) fs.rmSync(path.join(copies, sha));
    }
  }

  /**
   * Copies a file's new bytes to a temporary file. Its name starts with a dot, so the build ignores
   * it.
   */
  function stage(name: string, sha: string, staged: Map<string, string>): void {
    const source = find(sha);
    if (!source) throw new Error(`The bytes for ${name} did not arrive. Save again.`);
    const [, root] = rootOf(name);
    const temporary = path.join(root, `.${randomUUID()}.draft`);
    fs.mkdirSync(root, { recursive: true });
    staged.set(temporary, diskPath(name));
    fs.copyFileSync(source, temporary, fs.constants.COPYFILE_FICLONE);
  }

  function write(journal: Journal, files: FileChange[] = []): void {
    fs.mkdirSync(copies, { recursive: true });
    const staged = new Map<string, string>();
    try {
      // Everything that needs disk space comes first, so that a full disk changes none of the
      // site's files.
      for (const { path: name, before } of files) {
        if (shaAt(name) !== before) throw new Error(`${name} has just been changed. Try again.`);
        if (before) keep(before, fs.readFileSync(diskPath(name)));
      }
      for (const { path: name, after } of files) if (after) stage(name, after, staged);
      writeRecord(journalFile, { ...journal, underWay: files });
      for (const [temporary, place] of staged) {
        fs.mkdirSync(path.dirname(place), { recursive: true });
        rename(temporary, place);
      }
    } finally {
      for (const temporary of staged.keys()) fs.rmSync(temporary, { force: true });
    }
    for (const { path: name, after } of files) if (!after) remove(name);
    writeRecord(journalFile, { ...journal, underWay: [] });
    sweepCopies(journal);
  }

  function journal(): Journal {
    const { underWay, ...rest } = readJournal();
    if (underWay.length > 0)
      write(
        rest,
        underWay.filter(({ path, before }) => shaAt(path) === before),
      );
    return rest;
  }

  function recover(): void {
    for (const root of [folders.folder, ...sourceRoots(folders).map(([, root]) => root)]) {
      const names = fs.statSync(root, { throwIfNoEntry: false })?.isDirectory()
        ? fs.readdirSync(root)
        : [];
      for (const name of names) if (STAGED_NAME.test(name)) fs.rmSync(path.join(root, name));
    }
    journal();
  }

  function read(): Snapshot {
    journal();
    const { files, links } = listSources(folders);
    const contents = wantedContents(files).map(
      ({ path, sha }) => [sha, fs.readFileSync(diskPath(path))] as const,
    );
    return { files, links, contents: Object.fromEntries(contents) };
  }

  return { root: folders.folder, read, journal, diskPath, find, keep, write, recover };
}

export interface FolderContext {
  folder: SourceFolder;
  settings: RecordSettings;
}
