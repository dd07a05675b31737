import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** What the owner does on seeing a text. A string, also one that a function returns, is typed. */
export type Reaction = [seen: RegExp, reply: string | ((match: RegExpExecArray) => unknown)];

/**
 * Runs a command on a terminal, which util-linux's `script` gives it. The first reaction that fits
 * what is new on the screen is taken. A question that has none is an error.
 */
export function onTerminal(
  command: string,
  cwd: string,
  env: NodeJS.ProcessEnv,
  reactions: Reaction[],
) {
  const flags = ['--quiet', '--return', '--command', `echo $$; exec ${command}`, '/dev/null'];
  const child = spawn('script', flags, { cwd, env });
  let [raw, read] = ['', 0];
  const screen = () => stripVTControlCharacters(raw).replaceAll('\r', '');
  /** Ends the command and all that it started, with no chance to clean up. */
  const kill = () => void process.kill(-parseInt(raw), 'SIGKILL');

  child.stdin.on('error', () => {});
  child.stdout.setEncoding('utf8').on('data', async (text) => {
    raw += text;
    const fresh = screen().slice(read);
    const [seen, reply] = reactions.find(([pattern]) => pattern.test(fresh)) ?? [];
    if (!seen) {
      if (/(\[y\/n\]|\)|address|there|hand):? $/i.test(fresh)) child.stdin.write('\x03');
      return;
    }
    read += fresh.length;
    const typed = typeof reply === 'function' ? await reply(seen.exec(fresh)!) : reply;
    if (typeof typed === 'string') child.stdin.write(`${typed}\r`);
  });
  return { kill, ended: once(child, 'close').then(([code]) => ({ code, screen: screen() })) };
}
