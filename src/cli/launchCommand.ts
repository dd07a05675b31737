// `dogville launch`, and the terminal through which it talks to the owner.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { checkLaunch, launchSite } from '../launch/launch';
import { Declined, type Owner } from '../launch/step';
import { Problem } from '../report';
import { canAsk, printable, printResult, terminalReport } from './terminal';

function say(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Holds the terminal for one line only, since git, gh and firebase-tools ask questions too. */
async function readLine(prompt: string, { isSecret = false } = {}): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, next) => next() });
  const output = isSecret ? nowhere : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal: true });
  lines.setPrompt(printable(prompt));
  lines.prompt();
  if (isSecret) process.stderr.write(prompt);
  const line = await new Promise<string | undefined>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(undefined));
  });
  lines.close();
  if (isSecret || line === undefined) say('');
  if (line === undefined) throw new Declined();
  return line.trim();
}

async function confirm(question: string, byDefault: boolean): Promise<boolean> {
  const answer = await readLine(`${question} ${byDefault ? '[Y/n]' : '[y/N]'} `);
  if (!answer) return byDefault;
  return /^(y|yes|n|no)$/i.test(answer) ? /^y/i.test(answer) : confirm(question, byDefault);
}

function browserCommand(): [string, ...string[]] {
  if (process.env.BROWSER) return [process.env.BROWSER];
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

function open(address: string): void {
  say(`  ${address}`);
  const [program, ...args] = browserCommand();
  const browser = spawn(program, [...args, address], { stdio: 'ignore', detached: true });
  // Where there is no browser, the owner uses the printed address.
  browser.on('error', () => {}).unref();
}

const owner: Owner = {
  say,
  confirm,
  open,
  ask: async (question, suggestion = '') =>
    (await readLine(`${question}${suggestion && ` (${suggestion})`}: `)) || suggestion,
  askSecret: (question) => readLine(`${question}: `, { isSecret: true }),
};

export async function runLaunch({ check }: { check?: boolean }): Promise<void> {
  if (check) {
    const { lines, isDone } = await checkLaunch(process.cwd(), terminalReport());
    printResult(lines.join('\n'));
    if (!isDone) process.exitCode = 1;
  } else if (canAsk()) printResult(await launchSite(process.cwd(), owner, terminalReport()));
  else
    throw new Problem(
      'launch asks questions, so run it on a terminal. "launch --check" needs none.',
    );
}
