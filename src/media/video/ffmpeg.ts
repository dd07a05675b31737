// Runs the system's ffmpeg and ffprobe.

import { spawn } from 'node:child_process';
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

/** Runs the system's ffmpeg or ffprobe, with no shell, and gives its output. */
export function runTool(tool: 'ffmpeg' | 'ffprobe', args: string[], watch: Watch): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool, ['-v', 'error', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
    const output: Buffer[] = [];
    let errors = '';
    const kill = (): void => void child.kill('SIGKILL');
    const watchdog = setTimeout(() => {
      kill();
      // If the tool is a wrapper script, its child processes may keep these streams open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      reject(
        new Error(
          `${tool} got nowhere for ${watch.patienceMs / 1000} s, and was stopped. Export the clip again.`,
        ),
      );
    }, watch.patienceMs);
    process.once('exit', kill);

    child.stdout.on('data', (chunk: Buffer) => {
      output.push(chunk);
      if (watch.hasAdvanced?.(chunk)) watchdog.refresh();
    });
    child.stderr.on('data', (chunk: Buffer) => (errors = (errors + String(chunk)).slice(-2000)));
    child.on('error', (error: NodeJS.ErrnoException) =>
      reject(error.code === 'ENOENT' ? new MissingTool(`${tool} is not installed.`) : error),
    );
    child.on('close', (code) => {
      clearTimeout(watchdog);
      process.off('exit', kill);
      if (code === 0) return resolve(Buffer.concat(output));
      const complaint = complaintIn(errors);
      reject(new Error(`${DAMAGED}${complaint && ` (${complaint})`}. Export it again as an MP4.`));
    });
  });
}
