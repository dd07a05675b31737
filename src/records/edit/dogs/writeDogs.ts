// Adds and edits many dogs at once, for an import. It takes the same steps as a change of one dog,
// but reads the sheet back once for all of them.

import { NO_PHOTO_YET } from '../../match/matchRows';
import { checkStep, obstacleOf } from '../applyChanges';
import { Blocked, type NewPhoto, type Obstacle, type Values } from '../changes';
import { editRows } from '../editRows';
import { IMAGES, withFiles, type StoredFile } from '../snapshot';
import { openWorkspace, picturesOf, type Plan, type Workspace } from '../workspace';
import { filesIn, hasOldRow, MAX_TRIES, takeId, takenIds } from './addDog';
import {
  enforceExpectations,
  expectationOf,
  expectationsOf,
  nameOf,
  planWithId,
  type Expectation,
} from './expectations';
import { MARK_CELLS, type ImportMark } from './importMarks';
import { renameInBonds } from './renameInBonds';
import { cellsForHistory, checkValues, photoKeys, planAgain, toCells, writeValues } from './values';
import { dogWithoutPhotoAt } from './withoutPhoto';
import { writePhotos } from './writePhotos';

export interface DogWrite {
  /** Left out for a new dog. */
  plan?: Plan;
  name: string;
  /** Only those that change. */
  values: Values;
  animalId?: string;
  /** Goes with the status `hidden`. */
  mark?: ImportMark;
  /** All the dog's photos in their order, if they change: the key of one that it has, or a new one. */
  photos?: (string | NewPhoto)[];
}

export interface WrittenDogs {
  workspace: Workspace;
  /** Nothing of these dogs was written. */
  refusals: Map<DogWrite, Obstacle>;
}

/** Where a written dog is to be found: by its id, or by its row if it has no picture. */
interface Place extends Expectation {
  write: DogWrite;
  isNewFolder: boolean;
}

function cellsOf(workspace: Workspace, { values, animalId, mark }: DogWrite): Values {
  return {
    ...toCells(workspace, values),
    ...(animalId && { 'animal id': animalId }),
    ...(mark && { status: MARK_CELLS[mark] }),
  };
}

function planAt(workspace: Workspace, { id, name, photos, row = 0 }: Place): Plan {
  return photos.length > 0 ? planWithId(workspace, id) : dogWithoutPhotoAt(workspace, row, name);
}

/** Writes the dogs' rows, and a folder for each dog that gets its first photos. */
async function writeRows(
  before: Workspace,
  writes: DogWrite[],
  taken: Set<string>,
): Promise<{ workspace: Workspace; places: Place[] }> {
  const set = new Map<number, Values>();
  const add: [Place, Values][] = [];
  const files: StoredFile[] = [];
  const written = new Set<string>();

  const places = writes.map((write): Place => {
    const { name } = write;
    const plan = write.plan && planAgain(before, write.plan);
    const old = plan && expectationOf(before, plan);
    const { id = '', photos = [], files: fileCells = [], row } = old ?? {};
    const place = { write, id, name, photos, files: fileCells, row, isNewFolder: false };
    const cells = cellsOf(before, write);
    const firstPhotos = write.photos?.filter((photo) => typeof photo !== 'string') ?? [];
    if (plan && picturesOf(before, plan).length > 0) written.add(id);
    else if (firstPhotos.length > 0) {
      cells.file = takeId(taken, name);
      const own = filesIn(cells.file, firstPhotos);
      files.push(...own);
      place.id = plan?.row?.id ? id : cells.file;
      place.photos = own.map(({ path }) => path.slice(IMAGES.length));
      place.files = [];
      place.isNewFolder = true;
    }
    if (plan && row) {
      for (const [number, others] of cellsForHistory(plan, cells)) set.set(number, others);
      set.set(row, cells);
    } else add.push([place, { file: fileCells[0] ?? NO_PHOTO_YET, ...cells }]);
    return place;
  });

  const pictured = await openWorkspace(withFiles(before.snapshot, files), before.settings);
  const edited = await editRows(pictured, { set, add: add.map(([, cells]) => cells) });
  for (const [index, [place]] of add.entries()) place.row = edited.firstAdded + index;
  const workspace = await enforceExpectations(edited.workspace, [
    ...places.filter(({ photos }) => photos.length > 0),
    ...expectationsOf(before).filter(({ id }) => !written.has(id)),
  ]);
  const misread = places.find(({ id, isNewFolder }) => isNewFolder && hasOldRow(workspace, id));
  if (misread) throw new Blocked({ kind: 'would-be-misread', name: misread.name });
  return { workspace, places };
}

/** Does what few dogs need, and that is therefore done one dog at a time. */
async function finishDog(before: Workspace, place: Place): Promise<Workspace> {
  const { values, photos, plan: old } = place.write;
  let workspace = before;
  const plan = (): Plan => planAt(workspace, place);
  // A flag such as "Adoptable: No" may contradict the new status.
  if (values.status && values.status !== plan().state)
    workspace = await writeValues(workspace, plan(), { status: values.status });
  checkValues(workspace, plan(), values);
  if (old && values.name) workspace = await renameInBonds(workspace, plan(), nameOf(old));
  if (!photos || place.isNewFolder) return workspace;
  const keys = photoKeys(plan());
  const wanted = photos.map((photo) => ({
    photo: typeof photo === 'string' ? plan().photos[keys.indexOf(photo)]! : photo,
  }));
  return writePhotos(workspace, plan(), wanted);
}

async function writeTogether(
  before: Workspace,
  writes: DogWrite[],
  taken: Set<string>,
): Promise<Workspace> {
  const written = await writeRows(before, writes, taken);
  let { workspace } = written;
  for (const place of written.places) workspace = await finishDog(workspace, place);
  checkStep(before, workspace);
  return workspace;
}

/**
 * Writes all that can be written. If the dogs are refused together, each half is tried by itself,
 * until the dog that is the cause is alone.
 */
export async function writeDogs(before: Workspace, writes: DogWrite[]): Promise<WrittenDogs> {
  const result: WrittenDogs = { workspace: before, refusals: new Map() };
  const attempt = async (some: DogWrite[], taken: Set<string>, tries = 1): Promise<void> => {
    try {
      result.workspace = await writeTogether(result.workspace, some, taken);
    } catch (error) {
      const obstacle = obstacleOf(error);
      const middle = Math.floor(some.length / 2);
      if (middle > 0) {
        for (const half of [some.slice(0, middle), some.slice(middle)])
          await attempt(half, takenIds(result.workspace));
      } else if (obstacle.kind === 'would-be-misread' && tries < MAX_TRIES) {
        // `taken` now holds the folder's name that failed, so the next one is tried.
        await attempt(some, taken, tries + 1);
      } else result.refusals.set(some[0]!, obstacle);
    }
  };
  // Removing a photo may remove its row, and a dog with no photo is known by its row's number. So
  // the dogs whose photos change come last.
  const changesPhotos = ({ plan, photos }: DogWrite): boolean =>
    Boolean(photos && plan && picturesOf(before, plan).length > 0);
  for (const isLast of [false, true]) {
    const some = writes.filter((write) => changesPhotos(write) === isLast);
    if (some.length > 0) await attempt(some, takenIds(result.workspace));
  }
  return result;
}
