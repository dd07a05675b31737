// The commands that write a site's own files: `init` and `upgrade`.
import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import type { State } from '../catalog/types';
import { messageOf, Problem } from '../report';
import { readName } from '../records/siteName';
import { readContact, readLang, type Identity } from '../site/init/identity';
import type { AskStatus } from '../site/upgrade/listDogs';
import { parseName } from './arguments';
import { ask, canAsk, confirm, printResult, terminalReport } from './terminal';

const QUESTIONS: Record<keyof Identity, [prompt: string, read: (text: string) => string]> = {
  name: ["Your site's name: ", readName],
  lang: ['Its language, as a code such as de or pt-BR (en): ', readLang],
  contact: ['Where visitors reach you, by e-mail, phone or web address: ', readContact],
};

/** Asks for each part, and again if the answer is invalid. An empty answer skips that part. */
async function askIdentity(parts: (keyof Identity)[]): Promise<Identity> {
  const { createInterface } = await import('node:readline');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  // Unlike question(), the iterator keeps lines that were pasted ahead, and ends at Ctrl+C or Ctrl+D.
  const lines = terminal[Symbol.asyncIterator]();

  const ask = async (part: keyof Identity): Promise<string | undefined> => {
    const [prompt, read] = QUESTIONS[part];
    terminal.setPrompt(prompt);
    terminal.prompt();
    const line = await lines.next();
    if (line.done) {
      process.stderr.write('\n');
      throw new Problem('Stopped. Nothing was written.');
    }
    try {
      return line.value.trim() ? read(line.value) : undefined;
    } catch (error) {
      process.stderr.write(`${messageOf(error)}\n`);
      return ask(part);
    }
  };

  try {
    process.stderr.write('Press Enter to leave a question for later.\n');
    const identity: Identity = {};
    for (const part of parts) identity[part] = await ask(part);
    return identity;
  } finally {
    terminal.close();
  }
}

/** Wraps a reader so that commander reports its errors as wrong usage, with exit code 2. */
function flagParser(read: (text: string) => string): (text: string) => string {
  return (text) => {
    try {
      return read(text);
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error));
    }
  };
}

async function init(name: string, given: Identity): Promise<void> {
  const { initSite, missingIdentity } = await import('../site/init/initSite');
  const folder = path.resolve(name);
  const missing = missingIdentity(folder, given);
  const answers = canAsk() && missing.length > 0 ? await askIdentity(missing) : {};
  printResult(initSite(folder, { ...given, ...answers }, terminalReport()));
}

const STATES: State[] = ['available', 'pending', 'adopted', 'hidden'];

/** Asks again until the answer is a state, or is empty. */
const askStatus: AskStatus = async (question) => {
  if (!canAsk()) return undefined;
  const { text, dogs } = question;
  const whose = dogs.length > 1 ? `${dogs[0]} and ${dogs.length - 1} more` : dogs[0];
  const answer = await ask(
    `What does the status "${text}" (${whose}) mean? Type ${STATES.join(', ')}, or Enter to skip:`,
  );
  if (!answer) return undefined;
  return STATES.find((state) => state === answer.toLowerCase()) ?? askStatus(question);
};

interface UpgradeFlags {
  dryRun?: boolean;
  yes?: boolean;
}

async function upgrade(name: string, { dryRun = false, yes }: UpgradeFlags): Promise<void> {
  const { upgradeSite } = await import('../site/upgrade/upgradeSite');
  const folder = path.resolve(name);
  const mayPublish = async (what: string): Promise<boolean> =>
    yes ?? (canAsk() && (await confirm(`Not published so far: ${what}. Publish it?`)) === true);
  const agrees = async (question: string): Promise<boolean> =>
    canAsk() && (await confirm(question)) === true;
  printResult(
    await upgradeSite(folder, { dryRun, mayPublish, askStatus, agrees, report: terminalReport() }),
  );
}

export function addSetupCommands(program: Command): void {
  program
    .command('init')
    .description('start a site of your own, pipeline included; overwrites nothing')
    .argument('[dir]', "the site's folder", parseName, '.')
    .option('--name <name>', "the site's name", flagParser(readName))
    .option('--lang <code>', "the site's language, such as de or pt-BR", flagParser(readLang))
    .option(
      '--contact <address>',
      'an e-mail, web address or phone number',
      flagParser(readContact),
    )
    .addHelpText(
      'after',
      '\nOn a terminal it asks for what is left out.\n\nExample:\n' +
        '  dogville init ../our-dogs --name "Happy Paws" --lang en --contact adopt@example.org',
    )
    .action(init);

  program
    .command('upgrade')
    .description('bring a site up to this version of DogVille; keeps your edits, commits nothing')
    .argument('<dir>', "the site's folder", parseName)
    .option('--dry-run', 'say what would change, and change nothing')
    .option('--yes', 'publish the columns, workbook and pages that were kept back, without asking')
    .addHelpText('after', '\nExample:\n  dogville upgrade ../our-dogs --dry-run')
    .action(upgrade);
}
