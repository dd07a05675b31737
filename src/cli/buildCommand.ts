import type { Report } from '../report';
import { openLastBuild, type BuildRequest } from '../site/lastBuild';
import { printResult, terminalReport } from './terminal';

/**
 * `dogville build`. If nothing has changed since the last build, it repeats that build's output
 * without even loading the builder.
 */
export async function runBuild(request: BuildRequest): Promise<void> {
  const terminal = terminalReport();
  const lastBuild = openLastBuild(process.cwd(), request);
  if (lastBuild.said) {
    for (const note of lastBuild.said.notes) terminal.note(note);
    return printResult(lastBuild.said.summary);
  }

  const { loadSite } = await import('../site/settings/loadSite');
  const { summarize } = await import('../site/buildSite');
  const { buildForHosts } = await import('../host/buildForHosts');
  const notes: string[] = [];
  let hasWarned = false;
  const report: Report = {
    ...terminal,
    note(message) {
      // A note that ends in "…" announces a step, so a skipped build must not repeat it.
      if (!message.endsWith('…')) notes.push(message);
      terminal.note(message);
    },
    warn(message) {
      hasWarned = true;
      terminal.warn(message);
    },
  };
  const result = await buildForHosts(loadSite(process.cwd()), { ...request, report });
  // A build with warnings is never reused, as their cause may be fixed outside the site, such as by
  // installing ffmpeg.
  if (!hasWarned) {
    const content = { ...result.content, encoded: 0 };
    lastBuild.keep({ notes, summary: summarize({ ...result, content }) });
  }
  printResult(summarize(result));
}
