// The entry to records/. It reads the sheet (sheet/), then matches its rows with the photos' names
// (match/). Once the photos are opened, describeDogs.ts makes the catalog's dogs of the result.

import type { NamedFile } from './folder/entries';
import { folderStateReader } from './folder/folderNames';
import type { MatchFinding, RowDoubt } from './match/findings';
import { keepBackReader } from './match/keepBack';
import { matchDogs } from './match/matchDogs';
import { placeClips, type ClipPlan } from './match/placeClips';
import type { DogPlan } from './match/planDogs';
import { listFaultOf, rowDoubts, type ListFault } from './match/sheetDamage';
import type { PhotoFinding } from './reviewPhotos';
import { vocabularyOf, type RecordSettings } from './settings';
import type { SheetFinding } from './sheet/findings';
import { readSheet, type Sheet, type SheetFile } from './sheet/readSheet';
import { reviewHeadersInDoubt } from './sheet/secondTable';

/** Something that the owner should hear of, as data. Whoever shows it chooses the words. */
export type Finding = SheetFinding | MatchFinding | PhotoFinding;

interface RecordSources<File extends NamedFile> {
  /** In any order. Each comes back as it was given, so it may carry more than its name. */
  photos: File[];
  /** Clips are ignored unless the `video` setting is on. */
  clips?: File[];
  sheet?: SheetFile;
  settings: RecordSettings;
}

export interface Records<File extends NamedFile = NamedFile> {
  /** Every dog, whether or not it is to be published. */
  dogs: DogPlan<File>[];
  /** A dog with clips alone has no photo in its plan. */
  clips: Map<DogPlan<File>, ClipPlan<File>[]>;
  sheet?: Sheet;
  /** With `onlyListed`, why the sheet cannot say who is hidden. It hides every dog, and stops a build. */
  listFault?: ListFault;
  findings: Finding[];
}

/**
 * From the photos' names and the sheet's bytes to dogs, with no photo opened.
 * Throws `UnusableSheet` if the sheet cannot be read, since it might have hidden some of the dogs.
 */
export async function readRecords<File extends NamedFile>(
  sources: RecordSources<File>,
): Promise<Records<File>> {
  const findings: SheetFinding[] = [];
  const found = (finding: SheetFinding): void => void findings.push(finding);
  const sheet = sources.sheet && (await readSheet(sources.sheet, sources.settings, found));
  const stateOf = folderStateReader({
    ...sources.settings,
    vocabulary: vocabularyOf(sources.settings),
  });
  const clips = (sources.settings.video && sources.clips) || [];
  const { onlyListed = false } = sources.settings;
  const rows = sheet?.rows ?? [];
  // A site with no dogs has nobody to hide, so it needs no sheet yet.
  const hasDogs = sources.photos.length + clips.length > 0;
  const listFault = onlyListed && hasDogs ? listFaultOf(sheet, sources.settings) : undefined;
  const keepBack = keepBackReader({
    rows,
    onlyListed,
    doubts:
      onlyListed && sheet
        ? rowDoubts(sheet, findings, sources.settings)
        : new Map<number, RowDoubt>(),
    isIncomplete: Boolean(listFault),
  });
  const matched = placeClips(sources.photos, clips, (files) => {
    const match = matchDogs(files, rows, stateOf);
    return { dogs: match.dogs.map(keepBack), findings: match.findings };
  });
  if (sheet) reviewHeadersInDoubt(sheet, matched.dogs).forEach(found);
  return { ...matched, sheet, listFault, findings: [...findings, ...matched.findings] };
}
