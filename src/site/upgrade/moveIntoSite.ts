// The last step of an upgrade: moves the trial copy's files into the site. The process may be killed
// between any two moves. So the files that keep something private go first, no file is ever missing
// for a moment, and a journal lets the next upgrade take the moves back.
import fs from 'node:fs';
import path from 'node:path';
import { readRecord, sha256, writeRecord } from '../../media/cache/cacheFiles';
import { linkOrCopy } from '../output/output';
import { abandonedTrials } from './trialCopy';
import { rename } from '../../rename';

interface Folders {
  trial: string;
  site: string;
  /** The folder that keeps the site's old files, and the journal. */
  replaced: string;
}

/** What a path holds: a file's digest, "folder", or "nothing". */
type Content = string;

interface Move {
  name: string;
  before: Content;
  after: Content;
}

const JOURNAL = '.moves';

function contentAt(file: string): Content {
  if (!fs.existsSync(file)) return 'nothing';
  return fs.statSync(file).isDirectory() ? 'folder' : sha256(fs.readFileSync(file));
}

/** Puts what is at `from` in the place of `to`. A file is replaced in one step. */
function replace(from: string, to: string): void {
  const stats = fs.lstatSync(from, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) fs.rmSync(to, { recursive: true, force: true });
  if (!stats) return;
  fs.mkdirSync(path.dirname(to), { recursive: true });
  rename(from, to);
}

function makeMove({ name, before }: Move, { trial, site, replaced }: Folders): void {
  const [place, kept] = [path.join(site, name), path.join(replaced, name)];
  fs.mkdirSync(path.dirname(kept), { recursive: true });
  if (before === 'folder') rename(place, kept);
  else if (before !== 'nothing') linkOrCopy(place, kept);
  replace(path.join(trial, name), place);
}

function removeEmptyFoldersAbove(name: string, site: string): void {
  for (let up = path.dirname(name); up !== '.'; up = path.dirname(up)) {
    const folder = path.join(site, up);
    if (contentAt(folder) !== 'folder' || fs.readdirSync(folder).length > 0) return;
    fs.rmdirSync(folder);
  }
}

/**
 * Takes back the moves that were made, the last first. It stops at a file that the owner has edited
 * since, because the earlier moves may be what keeps something private under the new version.
 */
function undoMoves(moves: Move[], { site, replaced }: Omit<Folders, 'trial'>): void {
  for (const { name, before, after } of [...moves].reverse()) {
    const [place, kept] = [path.join(site, name), path.join(replaced, name)];
    const now = contentAt(place);
    if (before === 'folder') {
      if (fs.existsSync(kept)) replace(kept, place);
    } else if (now === after && now !== before) {
      replace(kept, place);
      removeEmptyFoldersAbove(name, site);
    } else if (now !== before) return;
  }
}

/**
 * The order of the moves. The new version runs once `package.json` names it, so all that limits what
 * it publishes comes before, and the old tarball goes only afterwards.
 */
function rankOf({ name, after }: Move): number {
  if (after === 'folder') return 5;
  if (name.startsWith('images/')) return 0;
  if (name === 'dogville.json') return 1;
  if (/^package(-lock)?\.json$/.test(name)) return 3;
  return after === 'nothing' ? 4 : 2;
}

/** Moves each path from the copy into the site. If one move fails, all the moves are undone. */
export function moveIntoSite(names: string[], folders: Folders): void {
  const { trial, site, replaced } = folders;
  const moves = names
    .map((name) => ({
      name,
      before: contentAt(path.join(site, name)),
      after: contentAt(path.join(trial, name)),
    }))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const journal = path.join(replaced, JOURNAL);
  fs.mkdirSync(replaced, { recursive: true });
  writeRecord(journal, moves);
  try {
    for (const move of moves) makeMove(move, folders);
  } catch (error) {
    undoMoves(moves, folders);
    throw error;
  } finally {
    fs.rmSync(journal);
  }
}

/** The folder beside a trial copy into which the site's old files go. */
export const replacedFolder = (parent: string): string => path.join(parent, '.replaced');

/** If an upgrade was killed during its moves, gives the function that takes them back. */
export function killedUpgradeOf(site: string): { undo: () => void } | undefined {
  for (const replaced of abandonedTrials(site).map(replacedFolder)) {
    const journal = path.join(replaced, JOURNAL);
    const moves = readRecord<Move[]>(journal);
    if (!moves) continue;
    return {
      undo() {
        undoMoves(moves, { site, replaced });
        fs.rmSync(journal);
      },
    };
  }
  return undefined;
}
