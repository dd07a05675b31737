// Writes a dog's photos: their files, and the rows that hold their `alt` and `focus`. Photos are
// shown in the order of their file names, so reordering them means renaming files.

import { comparePaths } from '../../folder/entries';
import { stemOf } from '../../folder/fileNames';
import type { Row } from '../../sheet/readRows';
import { Blocked, type NewPhoto, type Values } from '../changes';
import { editRows, type RowEdits } from '../editRows';
import { IMAGES, withFiles, type ImageFile, type Snapshot, type StoredFile } from '../snapshot';
import { mainRow, openWorkspace, picturesOf, type Plan, type Workspace } from '../workspace';
import { baseOf, dogFiles, folderOf, stemKey, type Photo } from './dogFiles';
import {
  enforceExpectations,
  expectationOf,
  expectationsOf,
  nameOf,
  planWithId,
} from './expectations';

export interface WantedPhoto {
  photo: Photo | NewPhoto;
  /** The new focus point. Left out if it is unchanged. */
  focus?: string;
}

type Edits = Required<RowEdits>;

const PHOTO_COLUMNS = ['file', 'alt', 'focus'];

/**
 * Removes a photo's row. If the row has other cells, such as someone's note, only ours are cleared.
 */
function dropRow({ sheet }: Workspace, { number }: Row, edits: Edits): void {
  const ours = PHOTO_COLUMNS.map((name) => sheet?.columns.get(name));
  const cells = sheet?.table.rows.find((row) => row.number === number)?.cells ?? [];
  if (cells.every((cell, column) => !cell || ours.includes(column))) edits.remove.push(number);
  else edits.set.set(number, { file: '', alt: '', focus: '' });
}

/**
 * Gives a dog these photos, each with its own `alt` and `focus`. The dog's row holds the `alt` and
 * `focus` of one photo. Any other photo that has either gets a row of its own.
 */
export async function writePhotos(
  before: Workspace,
  plan: Plan,
  wanted: WantedPhoto[],
): Promise<Workspace> {
  const placed = placePhotos(
    before,
    plan,
    wanted.map(({ photo }) => photo),
  );
  const expected = { ...expectationOf(before, plan), photos: placed.names };
  if (placed.folder) expected.files = [placed.folder];
  else if (!plan.folder)
    expected.files = [...expected.files.slice(0, -1), ...placed.names.slice(0, 1)];

  const main = mainRow(plan);
  const rowOf = (photo: Photo | NewPhoto): Row | undefined =>
    isNew(photo) ? undefined : photo.row;
  // The `file` cell of the dog's row names either one photo, or the dog's folder or stem.
  const namesOnePhoto =
    Boolean(main?.file) &&
    main?.file.toLowerCase().replace(/\/$/, '') !== expected.files[0]?.toLowerCase();
  const stillMain = placed.folder
    ? -1
    : wanted.findIndex(({ photo }) => main && rowOf(photo) === main);
  const mainIndex = namesOnePhoto ? Math.max(0, stillMain) : 0;
  const edits: Edits = { set: new Map(), add: [], remove: [] };
  const used = new Set<Row | undefined>([main]);

  const cellsOf = ({ photo, focus }: WantedPhoto): Values => ({
    alt: before.cell(rowOf(photo), 'alt'),
    focus: focus ?? before.cell(rowOf(photo), 'focus'),
  });
  for (const [index, one] of wanted.entries()) {
    const [cells, own, file = ''] = [cellsOf(one), rowOf(one.photo), placed.names[index]];
    const isMoved = isNew(one.photo) || one.photo.original.name !== file;
    if (index === mainIndex && main) {
      const lostItsPhoto = namesOnePhoto && stillMain < 0;
      edits.set.set(main.number, {
        ...cells,
        ...(lostItsPhoto && { file: expected.files[0] ?? file }),
      });
    } else if (own && own !== main) {
      used.add(own);
      edits.set.set(own.number, { ...cells, ...(isMoved && { file }) });
    } else if (cells.alt || cells.focus) edits.add.push({ file, ...cells });
  }
  for (const { row } of plan.photos) if (row && !used.has(row)) dropRow(before, row, edits);
  // Skip unchanged cells, so that photos can be edited even if the sheet is a workbook, which we
  // cannot write.
  for (const [number, cells] of edits.set) {
    const row = before.sheet?.rows.find((row) => row.number === number);
    const changed = Object.entries(cells).filter(([name, text]) => text !== before.cell(row, name));
    edits.set.set(number, Object.fromEntries(changed));
  }

  const moved = await openWorkspace(placed.snapshot, before.settings);
  const { workspace, renumber, firstAdded } = await editRows(moved, edits);
  const firstOwn = wanted[0] && rowOf(wanted[0].photo);
  const isFirstAdded = edits.add[0]?.file === placed.names[0];
  const row = main ?? firstOwn;
  expected.row = row ? renumber(row.number) : isFirstAdded ? firstAdded : undefined;
  const after = await enforceExpectations(workspace, [
    expected,
    ...expectationsOf(before, plan, renumber),
  ]);

  const { photos } = planWithId(after, plan.id);
  if (wanted.some((one, index) => after.cell(photos[index]?.row, 'focus') !== cellsOf(one).focus))
    throw new Blocked({ kind: 'would-be-misread', name: expected.name });
  return after;
}

export interface Placed {
  snapshot: Snapshot;
  /** Each photo's path, relative to the images folder. */
  names: string[];
  /** The folder that all the photos were moved into, if they had to be renamed. */
  folder?: string;
}

/** A folder name that Windows accepts. */
const SAFE_FOLDER = /^[^.\\:*?"<>|]([^\\:*?"<>|]*[^\\:*?"<>|. ])?$/;

const isNew = (photo: Photo | NewPhoto): photo is NewPhoto => 'extension' in photo;
const extensionOf = ({ name }: ImageFile): string => /\.\w+$/.exec(name)?.[0] ?? '';

/** "3" gives "4", "IMG_0099" gives "IMG_0100" and "sofa" gives "sofa-2". */
function nextStem(stem: string): string {
  const [, start = `${stem}-`, digits = '1'] = /^(.*?)(\d{1,9})$/s.exec(stem) ?? [];
  return start + String(Number(digits) + 1).padStart(digits.length, '0');
}

/**
 * Returns a function that gives the next path after `stem`, without an extension, that no file of
 * `staying` uses.
 */
function stemsAfter(folder: string, stem: string, staying: StoredFile[]): () => string {
  const taken = new Set(staying.map(({ path }) => stemKey(path)));
  let last = stem;
  return () => {
    do last = nextStem(last);
    while (taken.has(stemKey(`${folder}${last}.jpg`)));
    return folder + last;
  };
}

const toFile = ({ sha, size }: Omit<StoredFile, 'path'>, path: string): StoredFile => ({
  path,
  sha,
  size,
});
const toName = (path: string): string => path.slice(IMAGES.length).normalize();

/**
 * The wanted photos under their present names, with new ones named to sort last. Undefined if that
 * would not give the wanted order.
 */
function keepNames(
  { images }: Workspace,
  plan: Plan,
  wanted: (Photo | NewPhoto)[],
): StoredFile[] | undefined {
  // An edited photo sorts by the name of its original.
  const ordered = ({ original, replaces }: Photo): ImageFile => replaces[0] ?? original;
  const last = plan.photos.map(ordered).at(-1);
  if (!last || (wanted.some(isNew) && !(plan.folder && last.name.startsWith(plan.folder))))
    return undefined;
  const next = stemsAfter(folderOf(last.path), stemOf(baseOf(last.path)), images);
  const files = wanted.map((photo) =>
    isNew(photo)
      ? toFile(photo, `${next()}.${photo.extension}`)
      : toFile(photo.original, photo.original.path),
  );
  const names = wanted.map((photo, index) =>
    isNew(photo) ? toName(files[index]?.path ?? '') : ordered(photo).name,
  );
  const isInOrder = names.every(
    (name, index) => index === 0 || comparePaths(names[index - 1] ?? '', name) < 0,
  );
  return isInOrder ? files : undefined;
}

/**
 * The path of the dog's folder, as the store spells it. A dog with no folder gets one named after
 * its photo (`bella.jpg` gives `bella/`), so that its address stays the same.
 */
function ownFolder({ folder, stem, id }: Plan, pictures: ImageFile[]): string {
  const depth = folder?.split('/').length;
  const inside = folder && pictures.find(({ name }) => name.startsWith(folder));
  if (inside) return `${inside.path.split('/', depth).join('/')}/`;
  return `${folderOf(pictures[0]?.path ?? IMAGES)}${SAFE_FOLDER.test(stem) ? stem : id}/`;
}

/** Adds, removes and renames files, so that the dog has exactly these photos in this order. */
function placePhotos(workspace: Workspace, plan: Plan, wanted: (Photo | NewPhoto)[]): Placed {
  const files = dogFiles(workspace);
  const pathsOf = (photos: Photo[]): string[] =>
    photos.flatMap((photo) => files.allOf(photo)).map(({ path }) => path);
  const clips = new Set(files.clipsOf(plan).map(({ path }) => path));
  const staying = new Set(pathsOf(plan.photos.filter((photo) => wanted.includes(photo))));
  // A clip that the site shows stays, even if it shares its name with a removed photo.
  const removed = pathsOf(plan.photos).filter((path) => !staying.has(path) && !clips.has(path));
  const kept = keepNames(workspace, plan, wanted);
  if (kept) {
    return {
      snapshot: withFiles(workspace.snapshot, kept, removed),
      names: kept.map(({ path }) => toName(path)),
    };
  }

  const emptied = withFiles(workspace.snapshot, [], [...removed, ...staying]);
  const folder = ownFolder(plan, picturesOf(workspace, plan));
  const next = stemsAfter(folder, '0', emptied.files);
  // On macOS and Windows "1.jpg" and "1.JPG" are one file, so a name in use keeps its spelling.
  const spellings = new Map([...removed, ...staying].map((path) => [path.toLowerCase(), path]));
  const place = (file: Omit<StoredFile, 'path'>, path: string): StoredFile =>
    toFile(file, spellings.get(path.toLowerCase()) ?? path);
  const moved = (file: ImageFile, stem: string): StoredFile[] =>
    [file, ...files.companionsOf(file)].map((one) => place(one, stem + extensionOf(one)));
  const groups = wanted.map((photo) => {
    const stem = next();
    if (isNew(photo)) return [place(photo, `${stem}.${photo.extension}`)];
    const { original, replaces } = photo;
    return [
      ...moved(original, replaces.length > 0 ? `${stem}-edited` : stem),
      ...replaces.flatMap((file) => moved(file, stem)),
    ];
  });
  const all = groups.flat();
  // Two originals with the same extension would get the same name, and one would be lost.
  if (new Set(all.map(({ path }) => path.toLowerCase())).size < all.length)
    throw new Blocked({ kind: 'would-be-misread', name: nameOf(plan) });
  const names = groups.map(([first]) => toName(first?.path ?? ''));
  return { snapshot: withFiles(emptied, all), names, folder: toName(folder).slice(0, -1) };
}
