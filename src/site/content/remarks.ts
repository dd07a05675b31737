import path from 'node:path';
import { IMAGES } from '../../records/edit/snapshot';
import type { Report } from '../../report';
import type { LeftOut } from '../leftOut';

/**
 * A `Report` for messages about the images folder, which also lists the files that were skipped.
 */
export interface Remarks {
  warn: (message: string) => void;
  note: (message: string) => void;
  /** The path of a file in the folder, or of the folder itself, as the owner would type it. */
  shown: (name?: string) => string;
  skip: (name: string, reason: string, lacksFfmpeg?: boolean) => void;
  skipped: string[];
  leftOut: LeftOut[];
}

export function remarksOn(imagesFolder: string, report: Report): Remarks {
  const relative = path.relative(process.cwd(), imagesFolder);
  const folder = !relative || relative.startsWith('..') ? imagesFolder : relative;
  const shown = (name: string = path.sep): string => path.join(folder, name);
  const skipped: string[] = [];
  const leftOut: LeftOut[] = [];
  return {
    warn: (message) => report.warn(message),
    note: (message) => report.note(message),
    shown,
    skip(name, reason, lacksFfmpeg) {
      leftOut.push({ path: IMAGES + name, reason: lacksFfmpeg ? 'needs-ffmpeg' : 'unreadable' });
      skipped.push(shown(name));
      report.warn(`${shown(name)} was skipped: ${reason}`);
    },
    skipped,
    leftOut,
  };
}
