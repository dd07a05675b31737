// PowerShell can swallow the `--` of `npm run deploy -- --preview=x`. npm then keeps the flag as a
// setting of its own, and the command would run without it: here, it would deploy live.
import type { Command } from 'commander';

/** npm hands its settings to a script as variables: `--no-build` becomes `npm_config_build=""`. */
function isKeptByNpm(flag: string): boolean {
  const setting = flag.replace(/^--(no-)?/, '').replaceAll('-', '_');
  return process.env[`npm_config_${setting}`] !== undefined;
}

/** Stops a command whose flag went to npm. It cannot be obeyed, since npm may have split off its value. */
export function refuseKeptFlags(command: Command): void {
  // npx passes every flag on, so its settings are meant for itself.
  if (!process.env.npm_command || process.env.npm_command === 'exec') return;
  const isGiven = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
  const flags = command.options.flatMap((option) =>
    isGiven(option.attributeName()) ? [] : (option.long ?? []),
  );
  // Whoever adds --dry-run expects no change, even of a command that has no such flag. Many set
  // npm's own --yes for good, and without it a command only asks.
  const kept = [...flags, ...(isGiven('dryRun') ? [] : ['--dry-run'])]
    .filter((flag) => flag !== '--yes')
    .find(isKeptByNpm);
  if (!kept) return;
  command.error(
    `error: npm kept ${kept} for itself, so nothing was done. Put -- before the flags. ` +
      `In PowerShell, write it in quotes: npm run ${process.env.npm_lifecycle_event} '--' ${kept}`,
  );
}
