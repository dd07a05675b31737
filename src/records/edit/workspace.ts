import { isClip } from '../folder/fileKind';
import { hasPhotoExtension } from '../folder/fileNames';
import type { DogPlan } from '../match/planDogs';
import { readRecords, type Records } from '../readRecords';
import type { RecordSettings } from '../settings';
import { withoutGuard } from '../sheet/cells';
import type { TableRow } from '../sheet/parseTable';
import type { Row } from '../sheet/readRows';
import { sheetsAmong } from '../sheet/readSheet';
import { ENGLISH } from '../vocabulary/en';
import type { Vocabulary } from '../vocabulary/vocabulary';
import { currentSettings } from './settingsFile';
import { contentOf, imageFiles, type ImageFile, type Snapshot } from './snapshot';

export type Plan = DogPlan<ImageFile>;

/**
 * A snapshot with the dogs and rows that a build would read from it. Each edit returns a new one.
 */
export interface Workspace extends Records<ImageFile> {
  snapshot: Snapshot;
  settings: RecordSettings & { vocabulary: Vocabulary };
  /** Every file below `images/`, photo or not. */
  images: ImageFile[];
  sheetFile?: ImageFile;
  /** A row's cell in one of our columns, as it was typed. An empty one is filled from the animal's earlier rows. */
  cell(row: Row | undefined, name: string): string;
}

export async function openWorkspace(snapshot: Snapshot, given: RecordSettings): Promise<Workspace> {
  const settings = { ...currentSettings(snapshot, given), vocabulary: given.vocabulary ?? ENGLISH };
  const images = imageFiles(snapshot.files);
  const [sheetFile] = sheetsAmong(images);
  const records = await readRecords({
    // A build tells a photo by its first bytes. Here that would cost a request for each file, so
    // the extension has to do.
    photos: images.filter(({ name }) => hasPhotoExtension(name)),
    clips: images.filter(({ name }) => isClip(name, '')),
    sheet: sheetFile && { name: sheetFile.name, bytes: contentOf(snapshot, sheetFile) },
    settings,
  });
  const { sheet } = records;
  const rows = new Map<number | undefined, TableRow>(
    sheet?.table.rows.map((row) => [row.number, row]),
  );
  const cell = (row: Row | undefined, name: string): string => {
    const column = sheet?.columns.get(name) ?? -1;
    const texts = [row?.number, ...(row?.history?.rows ?? [])].map(
      (number) => rows.get(number)?.cells[column],
    );
    return withoutGuard(texts.find(Boolean) ?? '');
  };
  return { ...records, snapshot, settings, images, sheetFile, cell };
}

/** A dog's photos, or its clips if it has no photos. */
export function picturesOf({ clips }: Workspace, plan: Plan): ImageFile[] {
  const pictures = plan.photos.length > 0 ? plan.photos : (clips.get(plan) ?? []);
  return pictures.map(({ original }) => original);
}

/**
 * The row that holds a dog's values. A dog with no row of its own uses its first photo's row, which
 * so far may hold only a focus point.
 */
export function mainRow({ row, photos }: Plan): Row | undefined {
  return row ?? photos[0]?.row;
}
