import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError } from 'commander';
import { messageOf } from '../report';
import { PACKAGE_FOLDER } from '../site/site';
import { addImportCommand } from './importCommand';
import { refuseKeptFlags } from './keptFlags';
import { addNewsCommands } from './newsCommands';
import { addSetupCommands } from './setupCommands';
import { addDeployCommands, addSiteCommands } from './siteCommands';
import { printable } from './terminal';

const EXIT_FAILED = 1;
const EXIT_WRONG_USAGE = 2;

const { version, description } = JSON.parse(
  fs.readFileSync(path.join(PACKAGE_FOLDER, 'package.json'), 'utf8'),
) as { version: string; description: string };

const program = new Command('dogville')
  .description(description)
  .version(version)
  .exitOverride()
  .hook('preAction', (_, command) => refuseKeptFlags(command))
  .showHelpAfterError('Add --help to see how to use it.')
  .addHelpText('after', '\nExample:\n  dogville serve');
addSiteCommands(program);
addSetupCommands(program);
addImportCommand(program);
addDeployCommands(program);
addNewsCommands(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
    return;
  }
  process.stderr.write(`Error: ${printable(messageOf(error))}\n`);
  if (process.env.DOGVILLE_DEBUG) console.error(error);
  process.exitCode = EXIT_FAILED;
});
