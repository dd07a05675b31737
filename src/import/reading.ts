// Reads a source's sheet with records/, as a build would, and gives its animals in the editor's
// values. Only the columns that are chosen here leave this file.

import { columnKey, FIELDS, fieldNamed, specOf } from '../catalog/fields';
import { groupBy } from '../catalog/groupBy';
import { fold } from '../catalog/ids';
import type { State } from '../catalog/types';
import { ALWAYS_EDITED, type Values } from '../records/edit/changes';
import { factColumns, storedValues } from '../records/edit/dogs/values';
import { IMAGES } from '../records/edit/snapshot';
import { openWorkspace, type Workspace } from '../records/edit/workspace';
import { vocabularyOf, type RecordSettings } from '../records/settings';
import { mappingOf } from '../records/sheet/columns';
import { headingReader } from '../records/sheet/headings';
import type { Row } from '../records/sheet/readRows';
import type { Sheet } from '../records/sheet/readSheet';
import type { ImportSettings } from './importSettings';
import { addressesIn, findPhotoColumns } from './photoAddresses';
import type { Answer } from './source/feed';
import { SOURCE_LIMITS } from './source/readSource';

/** Why the source is no evidence that an animal is on offer. */
export type Doubt =
  | { kind: 'unknown-word'; word: string }
  | { kind: 'no-status' | 'no-id' | 'shared-id' | 'no-name' };

export interface Animal {
  /** The shelter's ID, or the name in a source that has no IDs. */
  id: string;
  name: string;
  state: State | 'unclear';
  doubt?: Doubt;
  /** The status as the source words it. */
  status: string;
  /** A value for each column that is taken. A function, since most of a history is never needed. */
  values(): Values;
  photos(): string[];
}

export interface Reading {
  system?: string;
  sheet: Sheet;
  /** From each field or fact that is read to its heading. */
  columns: Record<string, string>;
  /** The names of those whose values go into the site's sheet. */
  taken: string[];
  photoColumns: string[];
  animals: Animal[];
}

interface KnownExport {
  system: string;
  headings: string[];
  columns: Record<string, string>;
  /** It has no status, but a flag for every reason not to offer an animal. */
  hasFlags: boolean;
}

/** The exports that can be told by their headings, with the columns that are not to be guessed. */
const KNOWN_EXPORTS: KnownExport[] = [
  {
    system: 'Animal Shelter Manager',
    headings: ['ANIMALCODE', 'ANIMALNOTFORADOPTION', 'ANIMALDECEASEDDATE', 'MOVEMENTTYPE'],
    // Its feed knows an animal by the code too, so a site can change from one to the other.
    columns: { 'animal id': 'ANIMALCODE', description: 'ANIMALDESCRIPTION' },
    hasFlags: true,
  },
  {
    system: 'Shelterluv',
    headings: ['Kennel Card / Website Memo'],
    columns: { description: 'Kennel Card / Website Memo' },
    hasFlags: false,
  },
];

export function columnHeaded({ table }: Sheet, heading: string): number {
  return table.header.cells.findIndex((cell) => columnKey(cell) === columnKey(heading));
}

export function knownExport(sheet: Sheet): KnownExport | undefined {
  return KNOWN_EXPORTS.find(({ headings }) =>
    headings.every((heading) => columnHeaded(sheet, heading) >= 0),
  );
}

/** The settings under which the source is read. `isConfirmed` turns off the guessing of details. */
function sourceSettings(
  { feed }: Answer,
  site: RecordSettings,
  saved: ImportSettings,
  isConfirmed: boolean,
): RecordSettings {
  const readHeading = headingReader(vocabularyOf(site));
  const details = [...FIELDS, ...site.facts.filter((fact) => !fieldNamed(fact))].filter(
    (name) => (specOf(name)?.role ?? 'detail') === 'detail',
  );
  const unread = ['file', 'alt', 'focus', 'description', ...(isConfirmed || feed ? details : [])];
  // To map a state's column would turn off the reading of its other columns, so a guess stays one.
  const isGuessedState = ([name, heading]: [string, string | null]): boolean => {
    const guess = heading && readHeading(heading)?.field;
    const isGuess = guess === name || (name === 'adopted' && guess === 'adopted on');
    return !feed && specOf(name)?.role === 'state' && isGuess;
  };
  const mapped = Object.entries({ ...feed?.columns, ...saved.columns })
    .map(([name, heading]): [string, string | null] => [fieldNamed(name) ?? name, heading])
    .filter((entry) => !isGuessedState(entry));
  return {
    ...site,
    columns: Object.fromEntries([...unread.map((name) => [name, null] as const), ...mapped]),
    statuses: { ...site.statuses, ...saved.statuses },
    onlyListed: false,
    maxSheetMegabytes: SOURCE_LIMITS.megabytes,
  };
}

/** The words that are not understood, by the number of their row. */
function unknownWords({ findings }: Workspace): Map<number, string> {
  const words = findings.flatMap((finding) =>
    finding.kind === 'statuses-unknown' || finding.kind === 'outcomes-unknown' ? finding.words : [],
  );
  return new Map(words.flatMap(({ text, rows }) => rows.map((row) => [row, text] as const)));
}

/** A fact is taken as the site would show it, since the heading may have held its unit. */
function valuesOf(source: Workspace, row: Row, taken: string[]): Values {
  const plan = { id: '', stem: '', state: 'available' as const, row, rows: [row], photos: [] };
  const stored = storedValues(source, plan);
  const facts = new Map(row.facts.map(([name, text]) => [fieldNamed(name) ?? name, text]));
  const valueOf = (column: string): string | undefined => {
    const kind = specOf(column)?.kind;
    // A cell that is not understood may hold anything, such as a note for the staff.
    if (kind === 'date' || kind === 'birth date')
      return /^\d{4}(-\d\d){0,2}$/.test(stored[column] ?? '') ? stored[column] : '';
    if (kind === 'link') return row.link && stored[column];
    if (kind === 'video link') return row.traits.videoLink && stored[column];
    return ALWAYS_EDITED.some((field) => field === column) ? stored[column] : facts.get(column);
  };
  return Object.fromEntries(taken.map((column) => [column, valueOf(column) ?? '']));
}

function listAnimals(
  source: Workspace,
  { sheet, taken, photoColumns }: Omit<Reading, 'animals'>,
  isUnmarkedAdoptable: boolean,
): Animal[] {
  const hasIds = sheet.columns.has('animal id') || sheet.columns.has('id');
  const idOf = (row: Row): string => (hasIds ? row.animalId : row.name);
  // A row under an animal's former name has a history, and no ID.
  const rows = sheet.rows.filter((row) => row.animalId || (row.name && !row.history));
  const byId = groupBy(rows, (row) => fold(idOf(row)));
  const unknown = unknownWords(source);
  const cells = new Map(sheet.table.rows.map(({ number, cells }) => [number, cells]));
  const photoPlaces = photoColumns.map((heading) => columnHeaded(sheet, heading));

  const doubtAbout = (row: Row): Doubt | undefined => {
    const deciding = row.history?.current ?? [row.number];
    const word = deciding.map((number) => unknown.get(number)).find(Boolean);
    if (word && row.state !== 'adopted') return { kind: 'unknown-word', word };
    if (row.state === 'hidden' || row.state === 'adopted') return undefined;
    if (!row.state && !isUnmarkedAdoptable) return { kind: 'no-status' };
    if (!idOf(row)) return { kind: 'no-id' };
    if (byId.get(fold(idOf(row)))!.length > 1) return { kind: 'shared-id' };
    return row.name ? undefined : { kind: 'no-name' };
  };
  const photosOf = ({ number, history }: Row): string[] => {
    const lists = [number, ...(history?.rows ?? [])].map((one) =>
      photoPlaces.flatMap((column) => addressesIn(cells.get(one)?.[column] ?? '')),
    );
    return lists.find(({ length }) => length > 0) ?? [];
  };
  return rows.map((row): Animal => {
    const doubt = doubtAbout(row);
    return {
      id: idOf(row),
      name: row.name,
      state: doubt ? 'unclear' : (row.state ?? 'available'),
      doubt,
      status: source.cell(row, 'status'),
      values: () => valuesOf(source, row, taken),
      photos: () => photosOf(row),
    };
  });
}

/** Throws `UnusableSheet` if the source is not a sheet of animals. */
export async function readAnswer(
  answer: Answer,
  site: RecordSettings,
  saved: ImportSettings,
  isConfirmed: boolean,
): Promise<Reading> {
  const { name, bytes } = answer.file;
  const snapshot = {
    files: [{ path: IMAGES + name, sha: 'source', size: bytes.length }],
    contents: { source: bytes },
    links: [],
  };
  const source = await openWorkspace(snapshot, sourceSettings(answer, site, saved, isConfirmed));
  const sheet = source.sheet!;
  const photoColumns = saved.photos ?? answer.feed?.photos ?? findPhotoColumns(sheet, site);
  const uses = [...sheet.uses.values()].filter(({ heading }) => !photoColumns.includes(heading));
  const columns = Object.fromEntries(
    uses.map(({ name, heading }) => [fieldNamed(name) ?? name, heading]),
  );
  // One column may list all that a dog is good with, and a status such as "Coming soon" is a listing.
  const isRead = (column: string): boolean =>
    column in columns ||
    (column.startsWith('good with ') && 'good with' in columns) ||
    (column === 'listing' && 'status' in columns && saved.columns?.listing !== null);
  const taken = [...ALWAYS_EDITED, ...factColumns(source)].filter(
    (column) => column !== 'status' && isRead(column) && mappingOf(column, site) !== null,
  );
  const known = knownExport(sheet);
  const system = answer.feed?.system ?? known?.system;
  const reading = { system, sheet, columns, taken, photoColumns };
  const isUnmarkedAdoptable = saved.allAdoptable ?? known?.hasFlags ?? false;
  return { ...reading, animals: listAnimals(source, reading, isUnmarkedAdoptable) };
}
