// On Linux, glibc keeps the large blocks that sharp's threads free, which doubles the memory that a
// run over many photos takes. A variable makes it give them back, but glibc reads that variable only
// when a process starts.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { MEGABYTE } from '../records/limits';

/** Blocks of this many bytes or more go back to the system as soon as they are freed. */
const THRESHOLD_VARIABLE = 'MALLOC_MMAP_THRESHOLD_';

/** Runs the same command line again on the same terminal, and ends in the way that it ends. */
async function restart(): Promise<void> {
  const child = fork(process.argv[1]!, process.argv.slice(2), {
    env: { ...process.env, [THRESHOLD_VARIABLE]: String(MEGABYTE) },
  });
  const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals | null];
  process.exitCode = code ?? 1;
  if (signal) process.kill(process.pid, signal);
}

/** The channel to the parent closes however the parent ends, even by a signal that it cannot catch. */
function endWithParent(): void {
  process.once('disconnect', () => process.kill(process.pid));
  process.channel?.unref();
}

/** Runs a command's work: on Linux in a second process that has the variable, and elsewhere in this one. */
export function restartToSaveMemory(work: () => Promise<void>): Promise<void> {
  if (process.platform === 'linux' && !process.env[THRESHOLD_VARIABLE]) return restart();
  endWithParent();
  return work();
}
