// Runs the system's ffmpeg and ffprobe.

import { spawn, type ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const MATROSKA = '\x1a\x45\xdf\xa3';
/** An old QuickTime file has no `ftyp`, and starts with any of its other boxes. */
const FIRST_BOXES = ['ftyp', 'moov', 'mdat', 'wide', 'free', 'skip'];

function containerOf(file: string): 'mov' | 'matroska' {
  const bytes = Buffer.alloc(8);
  const descriptor = fs.openSync(file, 'r');
  try {
    fs.readSync(descriptor, bytes);
  } finally {
    fs.closeSync(descriptor);
  }
  const head = bytes.toString('latin1');
  if (head.startsWith(MATROSKA)) return 'matroska';
  if (FIRST_BOXES.includes(head.slice(4))) return 'mov';
  throw new Error('it is not a MOV, MP4, M4V, WebM, MKV or 3GP video. Export it as an MP4.');
}

/**
 * ffmpeg's arguments for reading this one file and nothing else. The format is given, because
 * ffmpeg would otherwise follow a playlist that is named like a clip, and publish the files or
 * addresses in it.
 */
export function clipInput(file: string): string[] {
  return [
    '-protocol_whitelist',
    'file',
    '-f',
    containerOf(file),
    '-i',
    `file:${path.resolve(file)}`,
  ];
}

/** ffmpeg or ffprobe is not installed. */
export class MissingTool extends Error {}

export interface Watch {
  /** How long the tool may make no progress before it is stopped. */
  patienceMs: number;
  /** Is given the output as it comes, and says whether it shows progress. */
  hasAdvanced?: (chunk: Buffer) => boolean;
}

const DAMAGED = 'it is damaged, or in a format that this ffmpeg cannot read';

/** ffmpeg's last line, without the addresses and paths that it starts with. */
function complaintIn(errors: string): string {
  const last = errors.trim().split('\n').at(-1) ?? '';
  return last.replace(/^\[.*?\] |^file:.*: /g, '').slice(0, 200);
}

/** What a person or the system ends a process with. Any other signal is a crash of its own. */
const OUTSIDE_SIGNALS = ['SIGKILL', 'SIGTERM', 'SIGINT', 'SIGHUP'];
/** ffmpeg exits with 255 when it catches a signal. A wrapper script gives 128 plus the signal. */
const SIGNAL_CODES = [255, 137, 143];

/**
 * Ends `child` when this process ends, even by a SIGKILL, after which none of our code runs. A shell
 * waits for a line from us, and kills the child if the pipe closes without one. On Windows, Node's
 * children end with it anyway.
 */
function endWithThisProcess(child: ChildProcess): void {
  if (process.platform === 'win32' || !child.pid) return;
  const script = 'read -r line || kill -9 "$0"';
  const guard = spawn('/bin/sh', ['-c', script, String(child.pid)], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // The clip can be encoded without the guard, so a failure of the guard is not reported.
  for (const part of [guard, guard.stdin]) part.on('error', () => {});
  child.once('exit', () => guard.stdin.end('\n'));
}

/** Runs the system's ffmpeg or ffprobe, with no shell, and gives its output. */
export function runTool(tool: 'ffmpeg' | 'ffprobe', args: string[], watch: Watch): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool, ['-v', 'error', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
    const output: Buffer[] = [];
    let errors = '';
    const watchdog = setTimeout(() => {
      child.kill('SIGKILL');
      // If the tool is a wrapper script, its child processes may keep these streams open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      reject(
        new Error(
          `${tool} made no progress for ${watch.patienceMs / 1000} s, and was stopped. Export the clip again.`,
        ),
      );
    }, watch.patienceMs);
    endWithThisProcess(child);

    child.stdout.on('data', (chunk: Buffer) => {
      output.push(chunk);
      if (watch.hasAdvanced?.(chunk)) watchdog.refresh();
    });
    child.stderr.on('data', (chunk: Buffer) => (errors = (errors + String(chunk)).slice(-2000)));
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ENOENT' ? new MissingTool(`${tool} is not installed.`) : error),
    );
    child.on('close', (code, signal) => {
      clearTimeout(watchdog);
      if (code === 0) return resolve(Buffer.concat(output));
      if (signal ? OUTSIDE_SIGNALS.includes(signal) : SIGNAL_CODES.includes(code ?? 0)) {
        const cause = `${tool} was ended from outside, perhaps for lack of memory`;
        return reject(new Error(`${cause}. The clip may be fine, so build again.`));
      }
      const complaint = complaintIn(errors);
      reject(new Error(`${DAMAGED}${complaint && ` (${complaint})`}. Export it again as an MP4.`));
    });
  });
}
