// Reads the images folder from the disk: walks it, sorts its files by kind, and hands their names
// and the sheet's bytes to records/.

import fs from 'node:fs';
import path from 'node:path';
import type { FoundFile, Original } from '../../media/original';
import { keptFiles } from '../../records/folder/entries';
import {
  fileKind,
  HEAD_BYTES,
  isClip,
  isLfsPointer,
  POINTER_ADVICE,
  type FileKind,
} from '../../records/folder/fileKind';
import { hasClipExtension } from '../../records/folder/fileNames';
import {
  isNearLimit,
  MAX_CLIP_MEGABYTES,
  MAX_PHOTO_MEGABYTES,
  MAX_SHEET_MEGABYTES,
  MEGABYTE,
} from '../../records/limits';
import { readRecords, type Records } from '../../records/readRecords';
import type { RecordSettings } from '../../records/settings';
import { UnusableSheet } from '../../records/sheet/findings';
import { isWorkbookName, sheetsAmong, type SheetFile } from '../../records/sheet/readSheet';
import { messageOf, Problem } from '../../report';
import type { Remarks } from './remarks';
import { absentOriginals, fetchFiles, listAbsentFiles, type AbsentFile } from './sparseCheckout';
import { listProblem, tellKeptBack } from './wording/listWording';
import { sheetProblem } from './wording/sheetWording';
import { tellFindings } from './wording/tellFindings';

export type Skip = (name: string, reason: string) => void;

function followLink(link: string, root: string): string {
  if (!fs.existsSync(link)) throw new Error('it is a link to nothing. Remove it.');
  const target = fs.realpathSync(link);
  if (target === root || target.startsWith(path.join(root, path.sep))) return target;
  throw new Error('it is a link that leads out of the folder. Put a copy in its place.');
}

/**
 * Lists every file in a folder and below it, except clutter. Links that lead out of it are skipped.
 */
export function walk(imagesFolder: string, skip: Skip): FoundFile[] {
  const root = fs.realpathSync(imagesFolder);

  const visit = (folder: string, prefix: string, above: string[]): FoundFile[] =>
    keptFiles(fs.readdirSync(folder, { withFileTypes: true })).flatMap((entry) => {
      const name = prefix + entry.name.normalize();
      try {
        const listed = path.join(folder, entry.name);
        const target = entry.isSymbolicLink() ? followLink(listed, root) : listed;
        const stats = fs.statSync(target);
        if (above.includes(target)) throw new Error('it is a link in a circle. Remove it.');
        if (stats.isDirectory()) return visit(target, `${name}/`, [...above, target]);
        if (!stats.isFile()) throw new Error('it is not an ordinary file. Remove it.');
        return [{ name, path: target, stats }];
      } catch (error) {
        skip(name, messageOf(error));
        return [];
      }
    });

  return visit(root, '', [root]);
}

export interface Scan {
  /** The files that are photos or were meant to be, whether or not they can be read. */
  photos: Original[];
  clips: Original[];
  sheet?: FoundFile;
  /** A dogs.xlsx beside the dogs.csv that is read in its place. */
  unreadWorkbook?: FoundFile;
}

const FAULTS: Partial<Record<FileKind, string>> = {
  empty: 'it is empty. Copy the photo again.',
  pointer: POINTER_ADVICE,
  unreadable: 'it is not a JPEG, HEIC, PNG, WebP, AVIF, TIFF, GIF or SVG. Export it as a JPEG.',
};

function whyLeftOut(name: string, kind: FileKind, video: boolean): string | undefined {
  if (kind === 'video' && video) return 'it is not a MOV, MP4, M4V, WebM, MKV or 3GP video.';
  if (kind === 'video') return 'videos are published only with "video": true in dogville.json.';
  if (kind === 'raw') return 'RAW files are not supported. Export it as a JPEG.';
  if (kind !== 'other') return undefined;
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(name))
    return 'a workbook is read only as dogs.xlsx, in the top folder, and only where there is no dogs.csv.';
  if (/\.[ct]sv\b/i.test(name)) return 'the sheet is read only as dogs.csv, in the top folder.';
  return 'it is not a photo.';
}

const headBuffer = Buffer.alloc(HEAD_BYTES);

function readHead(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    return headBuffer.toString('latin1', 0, fs.readSync(descriptor, headBuffer));
  } finally {
    fs.closeSync(descriptor);
  }
}

function clipFault({ stats }: FoundFile, head: string): string | undefined {
  if (isLfsPointer(head)) return POINTER_ADVICE;
  if (stats.size <= MAX_CLIP_MEGABYTES * MEGABYTE) return undefined;
  return `it is over the limit of ${MAX_CLIP_MEGABYTES} MB. Trim it, or export it at 720p.`;
}

export function photoSizeFault({ size }: fs.Stats): string | undefined {
  if (size <= MAX_PHOTO_MEGABYTES * MEGABYTE) return undefined;
  return `it is over the limit of ${MAX_PHOTO_MEGABYTES} MB. Export a smaller copy.`;
}

function addToScan(
  { photos, clips }: Scan,
  file: FoundFile,
  remarks: Remarks,
  video: boolean,
): void {
  let head: string;
  try {
    head = readHead(file.path);
  } catch (error) {
    return void photos.push({ ...file, fault: `it cannot be opened (${messageOf(error)}).` });
  }
  const kind = fileKind(file.name, head);
  if (video && kind === 'video' && isClip(file.name, head))
    return void clips.push({ ...file, fault: clipFault(file, head) });
  const reason = whyLeftOut(file.name, kind, video);
  if (reason) remarks.warn(`${remarks.shown(file.name)} was left out: ${reason}`);
  else photos.push({ ...file, fault: photoSizeFault(file.stats) ?? FAULTS[kind] });
}

/** Checks that a file is what its name had promised before it was fetched. */
function faultOfFetched(file: FoundFile): string | undefined {
  const head = readHead(file.path);
  if (hasClipExtension(file.name)) return clipFault(file, head);
  const kind = fileKind(file.name, head);
  return kind === 'photo' ? photoSizeFault(file.stats) : (FAULTS[kind] ?? FAULTS.unreadable);
}

/**
 * The originals that a sparse checkout left in git. They are sorted by name alone, so a file whose
 * name does not tell its kind is fetched now. A link may lead to any file, and so fetches all.
 */
export function findAbsentOriginals(imagesFolder: string, cacheFolder: string): Original[] {
  const files = keptFiles(listAbsentFiles(imagesFolder));
  const hasLink = files.some(({ isLink }) => isLink);
  const canWait = ({ name }: AbsentFile): boolean => !hasLink && fileKind(name, '') !== 'other';
  fetchFiles(
    imagesFolder,
    files.filter((file) => !canWait(file)),
  );
  const options = { cacheFolder, faultOf: faultOfFetched };
  return absentOriginals(imagesFolder, files.filter(canWait), options);
}

/** Sorts a folder's files into photos, clips, the sheet and the rest, and decodes nothing. */
function scanFolder(folder: string, remarks: Remarks, video: boolean, absent: Original[]): Scan {
  if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) {
    throw new Problem(
      `There is no folder ${remarks.shown()}. Make it and put the photos in it, or name another with --images.`,
    );
  }
  const files = walk(folder, remarks.skip);

  const [sheet, secondSheet] = sheetsAmong(files);
  if (sheet && secondSheet) {
    const names = `${sheet.name} and ${secondSheet.name}`;
    throw new Problem(`${remarks.shown()} holds two sheets, ${names}. Keep one.`);
  }

  const unreadWorkbook = files.find((file) => file !== sheet && isWorkbookName(file.name));
  const scan: Scan = { photos: [], clips: [], sheet, unreadWorkbook };
  for (const file of files)
    if (file !== sheet && file !== unreadWorkbook) addToScan(scan, file, remarks, video);
  for (const file of absent) {
    const kind = fileKind(file.name, '');
    const reason = whyLeftOut(file.name, kind, video);
    if (video && hasClipExtension(file.name)) scan.clips.push(file);
    else if (reason) remarks.warn(`${remarks.shown(file.name)} was left out: ${reason}`);
    else scan.photos.push(file);
  }
  return scan;
}

function loadSheet({ name, path, stats }: FoundFile, { shown, warn }: Remarks): SheetFile {
  // The size is checked before the file is read, so that a huge one never fills the memory.
  if (stats.size > MAX_SHEET_MEGABYTES * MEGABYTE)
    throw sheetProblem({ kind: 'sheet-too-large' }, shown(name));
  if (isNearLimit(stats.size, MAX_SHEET_MEGABYTES * MEGABYTE)) {
    warn(
      `${shown(name)} is ${(stats.size / MEGABYTE).toFixed(1)} MB, and the limit is ${MAX_SHEET_MEGABYTES} MB. Remove the columns or the old rows that the site does not need.`,
    );
  }
  try {
    return { name, bytes: fs.readFileSync(path) };
  } catch (error) {
    throw new Problem(`${shown(name)} cannot be read: ${messageOf(error)}`);
  }
}

function warnOfUnreadWorkbook({ name }: FoundFile, { sheet }: Records, remarks: Remarks): void {
  const [workbook, text] = [remarks.shown(name), remarks.shown(sheet?.name)];
  remarks.warn(
    sheet?.rows.length
      ? `${workbook} was left out: a workbook is read only where there is no dogs.csv.`
      : `${workbook} is not read, because the blank ${text} is read in its place. So no status in the workbook counts, and it hides no dog. ` +
          `To use the workbook and publish its details, delete ${text}. To keep it private, move it out of ${remarks.shown()}.`,
  );
}

/** Finds the dogs in the folder and reports the findings to the owner. It decodes no photo. */
export async function findDogs(
  imagesFolder: string,
  settings: RecordSettings,
  remarks: Remarks,
  absent: Original[] = [],
): Promise<Records<Original>> {
  const scan = scanFolder(imagesFolder, remarks, !!settings.video, absent);
  const sheet = scan.sheet && loadSheet(scan.sheet, remarks);
  try {
    const records = await readRecords({ ...scan, sheet, settings });
    if (scan.unreadWorkbook) warnOfUnreadWorkbook(scan.unreadWorkbook, records, remarks);
    if (records.listFault)
      throw listProblem(records.listFault, remarks.shown(sheet?.name ?? 'dogs.csv'));
    // With `onlyListed`, an unknown status leaves no dog available. `tellKeptBack` names those dogs.
    const findings = records.findings.filter(
      ({ kind }) => !(settings.onlyListed && kind === 'statuses-unknown'),
    );
    tellFindings(findings, remarks, sheet?.name);
    tellKeptBack(records, settings.onlyListed, remarks);
    return records;
  } catch (error) {
    if (error instanceof UnusableSheet) throw sheetProblem(error.fault, remarks.shown(sheet?.name));
    throw error;
  }
}
