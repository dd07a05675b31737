// `dogville import`, and the terminal on which it asks its questions.
import { createInterface, type Interface } from 'node:readline';
import type { Command } from 'commander';
import type { Owner } from '../import/confirmReading';
import { restartToSaveMemory } from './restartToSaveMemory';
import { canAsk, printable, printResult, terminalReport } from './terminal';

interface Flags {
  dryRun?: boolean;
  yes?: boolean;
  allowLoss?: boolean;
  schedule?: boolean;
}

/** One reader for all questions, so that no answer which was typed or piped ahead is lost. */
function lineReader(): {
  read: (prompt: string) => Promise<string | undefined>;
  close: () => void;
} {
  let input: Interface | undefined;
  let lines: AsyncIterator<string> | undefined;
  return {
    async read(prompt) {
      input ??= createInterface({ input: process.stdin });
      lines ??= input[Symbol.asyncIterator]();
      process.stderr.write(printable(prompt));
      const line = await lines.next();
      if (!line.done) return line.value.trim();
      process.stderr.write('\n');
      return undefined;
    },
    close: () => input?.close(),
  };
}

async function runImport(source: string | undefined, flags: Flags): Promise<string> {
  const { importSite } = await import('../import/importSite');
  const report = terminalReport();
  const lines = lineReader();
  const choose: Owner['choose'] = async (question, options) => {
    const list = options.map((option, index) => `  ${index + 1}. ${option}\n`).join('');
    const answer = await lines.read(`${question}\n${list}Your answer, or Enter to leave it open: `);
    if (!answer) return undefined;
    const matches = options.flatMap((option, index) =>
      answer === String(index + 1) || option.toLowerCase().startsWith(answer.toLowerCase())
        ? index
        : [],
    );
    return matches.length === 1 ? matches[0] : choose(question, options);
  };
  const owner = (isFirst: boolean): Owner => ({
    say: (text) => report.note(text),
    // A later run may be a scheduled one, which must never wait for an answer.
    choose: !flags.yes && (isFirst || canAsk()) ? choose : () => Promise.resolve(undefined),
    async accepts() {
      const answer = flags.yes ? 'yes' : await lines.read('Import like this? [y/N] ');
      return answer === undefined ? undefined : /^y(es)?$/i.test(answer);
    },
  });
  const key = process.env.DOGVILLE_IMPORT_KEY?.trim() || undefined;
  try {
    return await importSite(process.cwd(), { ...flags, source, key, owner, report });
  } finally {
    lines.close();
  }
}

async function importAndSchedule(source: string | undefined, flags: Flags): Promise<void> {
  if (source || !flags.schedule) printResult(await runImport(source, flags));
  if (!flags.schedule) return;
  const { writeSchedule } = await import('../import/schedule');
  printResult(writeSchedule(process.cwd(), flags));
}

export function addImportCommand(program: Command): void {
  program
    .command('import')
    .description("merge the shelter's records into the site's sheet")
    .argument('[source]', 'a CSV or Excel file, or an address (default: that of the last import)')
    .option('--dry-run', 'say what would change, and change nothing')
    .option('--yes', 'accept the columns and statuses as shown, and skip the questions')
    .option('--allow-loss', 'accept a source that is empty, or has lost most of the dogs')
    .option('--schedule', 'write a GitHub workflow that imports every three hours')
    .addHelpText(
      'after',
      '\nA key for the source goes in DOGVILLE_IMPORT_KEY.\n\nExample:\n  dogville import ~/Downloads/animals.xlsx',
    )
    .action((source: string | undefined, flags: Flags) =>
      restartToSaveMemory(() => importAndSchedule(source, flags)),
    );
}
