import type { SingleBar } from 'cli-progress';
import type { Report } from '../report';

/**
 * Replaces control characters, so that escape codes in a file's name cannot affect the terminal.
 */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

export function printResult(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

/** Asks for one line. Returns undefined if the input ends without an answer. */
export async function ask(question: string): Promise<string | undefined> {
  const { createInterface } = await import('node:readline');
  process.stderr.write(`${printable(question)} `);
  const lines = createInterface({ input: process.stdin });
  const answer = await new Promise<string | undefined>((resolve) => {
    if (process.stdin.readableEnded) resolve(undefined);
    lines.once('line', resolve).once('close', () => resolve(undefined));
  });
  lines.close();
  if (answer === undefined) process.stderr.write('\n');
  return answer?.trim();
}

/** Asks a yes-or-no question. Returns undefined if the input ends without an answer. */
export async function confirm(question: string): Promise<boolean | undefined> {
  const answer = await ask(`${question} [y/N]`);
  return answer === undefined ? undefined : /^y(es)?$/i.test(answer);
}

/** Reports to stderr. The progress bar is drawn only on a terminal. */
export function terminalReport(): Report {
  let bar: SingleBar | undefined;
  const endBar = (): void => {
    bar?.stop();
    bar = undefined;
  };
  const note = (message: string): void => {
    endBar();
    process.stderr.write(`${printable(message)}\n`);
  };
  return {
    note,
    warn: (message) => note(`Warning: ${message}`),
    progress(label, done, total) {
      if (!process.stderr.isTTY || done >= total) return endBar();
      if (!bar) {
        // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a terminal pays for loading it
        const { SingleBar, Presets } = require('cli-progress') as typeof import('cli-progress');
        const format = '{label} {bar} {value}/{total}';
        bar = new SingleBar({ format, clearOnComplete: true, linewrap: true }, Presets.rect);
        bar.start(total, done, { label });
      }
      bar.setTotal(total);
      bar.update(done, { label });
    },
  };
}
