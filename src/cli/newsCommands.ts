import { Option, type Command } from 'commander';
import { Problem } from '../report';
import { parseWebAddress } from './arguments';
import { confirm, printResult, terminalReport } from './terminal';

const EXIT_INTERRUPTED = 130;

interface NotifyFlags {
  title?: string;
  body?: string;
  dog?: string;
  url?: string;
  yes?: boolean;
  remove?: string;
  resume?: string;
}

function parseSiteRoot(text: string): string {
  const { origin, pathname } = parseWebAddress(text);
  return origin + pathname.replace(/\/*$/, '/');
}

async function ask(question: string): Promise<boolean> {
  const answer = await confirm(question);
  if (answer !== undefined) return answer;
  throw new Problem('There was no answer, so nothing was sent. Add --yes to send without asking.');
}

async function runNotify(flags: NotifyFlags, command: Command): Promise<void> {
  const { title, body, dog, url, remove, resume } = flags;
  if (!title?.trim() && !remove && !resume)
    command.error('error: give the post a --title, or name one to --remove', { exitCode: 2 });
  const site = (await import('../site/settings/loadSite')).loadSite(process.cwd());
  const { prepareSending, stopSending, takeDown } = await import('../news/owner/notify');
  const { describeTally, requireAnyDelivery } = await import('../news/owner/client');
  const target = { site, url, confirm: flags.yes ? () => Promise.resolve(true) : ask };
  if (remove) return printResult(`Took post ${remove} off ${await takeDown(target, remove)}`);

  const report = terminalReport();
  const { service, id, send } = await prepareSending(
    target,
    { id: resume, title, body, dog },
    report,
  );
  // Only the first Ctrl+C is caught, so a second one exits without waiting for the service.
  const interrupted = new Promise<void>((resolve) => process.once('SIGINT', () => resolve()));
  const tally = await Promise.race([send(), interrupted]);
  if (!tally) {
    report.note(`Stopping post ${id}…`);
    report.note(await stopSending(service, id));
    process.exit(EXIT_INTERRUPTED);
  }
  printResult(describeTally(tally));
  requireAnyDelivery(tally, service);
}

export function addNewsCommands(program: Command): void {
  program
    .command('keys')
    .description('make the keys that notifications are sent with')
    .option('--replace', 'make new keys, which cannot reach the followers of the old ones')
    .addHelpText('after', '\nExample:\n  dogville keys')
    .action(async ({ replace = false }: { replace?: boolean }) => {
      const { setUpKeys } = await import('../news/keys');
      printResult(setUpKeys(process.cwd(), replace));
    });

  const draftFlags = ['title', 'body', 'dog'];
  program
    .command('notify')
    .description('post news and send it to every follower')
    .option('--title <text>', 'the headline')
    .option('--body <text>', 'the text')
    .option('--dog <id>', 'the dog to show, and to open on a tap')
    .option('--url <site>', 'default: "url" in dogville.json, else the local server', parseSiteRoot)
    .option('--yes', 'send to a live site without asking')
    .addOption(new Option('--remove <post>', 'take a post down').conflicts(draftFlags))
    .addOption(
      new Option('--resume <post>', 'send a post to those who have not had it').conflicts([
        ...draftFlags,
        'remove',
      ]),
    )
    .addHelpText(
      'after',
      `
The owner's token comes from DOGVILLE_OWNER_TOKEN, or else from the saved keys.

Examples:
  dogville notify --title "Meet Bella" --body "She loves the sea." --dog bella
  dogville notify --remove 2026-03-14-5f3a9c01`,
    )
    .action(runNotify);
}
