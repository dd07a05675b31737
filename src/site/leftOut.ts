import type { LeftOutReason } from '../records/edit/live';
import { isNearLimit } from '../records/limits';
import { count, Problem, type Report } from '../report';

/** A photo, a clip or a page's picture that a build could not publish. */
export interface LeftOut {
  /** As the editor names it: `images/rex/1.jpg` or `pages/van.png`. */
  path: string;
  reason: LeftOutReason;
}

/** For `--max-skipped`. A clip that lacks ffmpeg does not count, since the clip is not at fault. */
export function checkSkipped(leftOut: LeftOut[], maxSkipped: number, report: Report): void {
  const unreadable = leftOut.filter(({ reason }) => reason === 'unreadable');
  const found = `${count(unreadable.length, 'file')} could not be read, starting with ${unreadable[0]?.path}`;
  const advice = 'Mend or remove the files named above.';
  if (unreadable.length > maxSkipped)
    throw new Problem(`${found}, and --max-skipped allows ${maxSkipped}. ${advice}`);
  if (isNearLimit(unreadable.length, maxSkipped))
    report.warn(`${found}. With more than ${maxSkipped}, the build will fail. ${advice}`);
}
