// The commands that build, serve and publish a site. Each imports its code only when it runs, which
// keeps the CLI quick to start.
import { InvalidArgumentError, type Command } from 'commander';
import { parseName, parseWebAddress } from './arguments';
import { printResult, terminalReport } from './terminal';

interface BuildFlags {
  images?: string;
  out?: string;
  strict?: boolean;
  maxSkipped?: number;
}

interface ServeFlags {
  images?: string;
  port: number;
  host: string;
  news?: boolean;
  build: boolean;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, such as 5.');
  return Number(text);
}

async function build({ images, out, ...limits }: BuildFlags): Promise<void> {
  const { runBuild } = await import('./buildCommand');
  await runBuild({ imagesFolder: images, outFolder: out, ...limits });
}

async function serve({ images, ...flags }: ServeFlags): Promise<void> {
  const { serveSite } = await import('../host/serve/serveSite');
  const server = await serveSite(process.cwd(), {
    ...flags,
    imagesFolder: images,
    report: terminalReport(),
  });
  const editor = server.editorUrl ? `\nThe editor is at ${server.editorUrl}` : '';
  printResult(`Serving at ${server.url}${editor}`);
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void server.close().finally(() => process.exit()));
  }
}

export function addSiteCommands(program: Command): void {
  program
    .command('build')
    .description('write the site to dist/')
    .option('--images <dir>', 'read the photos from this folder (default: images)', parseName)
    .option('--out <dir>', 'write the site to this folder (default: dist)', parseName)
    .option('--strict', 'fail when a photo cannot be read')
    .option('--max-skipped <n>', 'fail only when more files than this cannot be read', parseCount)
    .addHelpText('after', '\nExample:\n  dogville build --images ../photos --strict')
    .action(build);

  program
    .command('serve')
    .description('build the site, serve it on this computer and rebuild on change')
    .option('--images <dir>', 'read the photos from this folder (default: images)', parseName)
    .option('--port <n>', 'listen on this port; 0 picks a free one', parsePort, 8080)
    .option('--host <h>', 'listen on this address', parseName, '127.0.0.1')
    .option('--news', 'turn news and notifications on, to try them')
    .option('--no-build', 'serve dist/ as it is')
    .addHelpText('after', '\nExample:\n  dogville serve --port 3000')
    .action(serve);
}

function parsePreviewName(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('Give the preview a name, such as its branch.');
  return text;
}

export function addDeployCommands(program: Command): void {
  program
    .command('launch')
    .description('put the site online, with its repository, pipeline and editor; asks before each')
    .option('--check', 'list each step as done, to do or not known, and change nothing')
    .addHelpText('after', '\nExamples:\n  dogville launch\n  dogville launch --check')
    .action(async (flags: { check?: boolean }) => {
      const { runLaunch } = await import('./launchCommand');
      await runLaunch(flags);
    });

  program
    .command('check')
    .description('tell whether a host serves exactly dist/, with the right headers')
    .argument('<url>', "the site's address", parseWebAddress)
    .addHelpText('after', '\nExample:\n  dogville check https://happy-tails.web.app/')
    .action(async (url: URL) => {
      const { check } = await import('../deploy/check');
      printResult(await check(process.cwd(), url, terminalReport()));
    });

  program
    .command('deploy')
    .description('build, check on a staging channel, and publish to Firebase Hosting')
    .option('--preview <name>', 'stop at a preview address that lasts a week', parsePreviewName)
    .option('--no-build', 'publish dist/ as it is')
    .option('--from-cache', 'take the photos and clips that dist/ lacks from the cache')
    .addHelpText('after', '\nExamples:\n  dogville deploy\n  dogville deploy --preview new-puppies')
    .action(async (options: { preview?: string; build: boolean; fromCache?: boolean }) => {
      const { deploy } = await import('../deploy/deploy');
      printResult(await deploy(process.cwd(), { ...options, report: terminalReport() }));
    });

  program
    .command('rollback')
    .description('put the previous good release back on Firebase Hosting')
    .addHelpText('after', '\nExample:\n  dogville rollback')
    .action(async () => {
      const { rollback } = await import('../deploy/rollback');
      printResult(await rollback(process.cwd(), terminalReport()));
    });
}
