// Under `serve`, a rebuild writes only the files that changed. To keep rebuilds quick, the dogs' and
// the grid's pages are not even rendered: the server renders them on request.
import fs from 'node:fs';
import path from 'node:path';
import type { Draw, FileContent, Files } from '../files';
import { fingerprint } from '../fingerprint';
import { BUILD_RECORD, writeBuildRecord, type BuildRecord } from './buildRecord';
import { isLinked, withStagingFolder, writeFile } from './output';
import { writeOutput } from './writeOutput';
import { rename } from '../../rename';

type RecordHead = Omit<BuildRecord, 'files'>;

/** Writes successive builds into a folder that only this process serves. */
export interface KeptOutput {
  /** Whether the folder still holds the build that this object last wrote. */
  isIntact(): boolean;
  write(files: Files, head: RecordHead): BuildRecord;
  /** The pages of the last successful build that the server must render on request. */
  unwritten: ReadonlyMap<string, Draw>;
}

/**
 * Tells whether a file changed between builds. Undefined, as for `public/`, means always copy it.
 */
type Signature = string | Buffer | undefined;

function signatureOf(name: string, content: FileContent): Signature {
  if (typeof content === 'string' || Buffer.isBuffer(content)) return content;
  // The cache names its files by their content, so the same path means the same bytes.
  return 'from' in content && isLinked(name) ? `from ${content.from}` : undefined;
}

function isSame(one: Signature, other: Signature): boolean {
  if (Buffer.isBuffer(one) && Buffer.isBuffer(other)) return one.equals(other);
  return one !== undefined && one === other;
}

function removeWithEmptyFolders(outFolder: string, name: string): void {
  fs.rmSync(path.join(outFolder, name), { force: true });
  try {
    for (let folder = path.dirname(name); folder !== '.'; folder = path.dirname(folder))
      fs.rmdirSync(path.join(outFolder, folder));
  } catch {
    // Stop at the first folder that is not empty.
  }
}

/**
 * Deletes `to` first, since renaming over a file makes some file systems flush it, which is slow.
 */
function moveIn(from: string, to: string): void {
  try {
    fs.unlinkSync(to);
  } catch {
    fs.mkdirSync(path.dirname(to), { recursive: true });
  }
  rename(from, to);
}

interface Written {
  signatures: Map<string, Signature>;
  sizes: Record<string, number>;
}

function update(
  outFolder: string,
  before: Written,
  {
    files,
    signatures,
    head,
  }: { files: Files; signatures: Written['signatures']; head: RecordHead },
): BuildRecord {
  return withStagingFolder(outFolder, (staging) => {
    // Stage the changed files first, so that a full disk or a missing file leaves the output
    // untouched.
    const moves: [from: string, to: string][] = [];
    const sizes = Array.from(files, ([name, file]): [string, number] => {
      if (isSame(signatures.get(name), before.signatures.get(name)))
        return [name, before.sizes[name]!];
      const staged = path.join(staging, `${moves.length}`);
      moves.push([staged, path.join(outFolder, name)]);
      return [name, writeFile(staged, name, file)];
    });
    const record = { ...head, files: Object.fromEntries(sizes) };
    writeBuildRecord(staging, record);

    // Remove old files, replace the record, then add new files. That way the record lists every
    // file in the folder even if the process is killed. The steps are synchronous, so the server
    // answers no request between them.
    for (const name of before.signatures.keys())
      if (!files.has(name)) removeWithEmptyFolders(outFolder, name);
    rename(path.join(staging, BUILD_RECORD), path.join(outFolder, BUILD_RECORD));
    for (const [from, to] of moves) moveIn(from, to);
    return record;
  });
}

export function keepOutput(outFolder: string): KeptOutput {
  let last: (Written & { recordFingerprint: string }) | undefined;
  const recordFingerprint = (): string => fingerprint([path.join(outFolder, BUILD_RECORD)]).hash;
  const isIntact = (): boolean => last?.recordFingerprint === recordFingerprint();
  const unwritten = new Map<string, Draw>();
  return {
    isIntact,
    unwritten,
    write(all, head) {
      const files = new Map([...all].filter(([, file]) => typeof file !== 'function'));
      const signatures = new Map(
        Array.from(files, ([name, file]) => [name, signatureOf(name, file)]),
      );
      const before = isIntact() ? last : undefined;
      // After a failure the next build writes everything.
      last = undefined;
      const record = before
        ? update(outFolder, before, { files, signatures, head })
        : writeOutput(outFolder, files, head);
      last = { signatures, sizes: record.files, recordFingerprint: recordFingerprint() };
      unwritten.clear();
      for (const [name, file] of all) if (typeof file === 'function') unwritten.set(name, file);
      return record;
    },
  };
}
