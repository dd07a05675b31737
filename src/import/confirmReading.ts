// Shows the owner how the source is read, and asks what cannot be told from it. The answers become
// the `import` setting, so that a later run needs nobody.

import { specOf } from '../catalog/fields';
import { groupBy } from '../catalog/groupBy';
import type { State } from '../catalog/types';
import { vocabularyOf, type RecordSettings } from '../records/settings';
import { UnusableSheet } from '../records/sheet/findings';
import { headingReader } from '../records/sheet/headings';
import { oneLine, quoted } from '../records/text';
import { count, Problem } from '../report';
import { sheetProblem } from '../site/content/wording/sheetWording';
import type { ImportSettings } from './importSettings';
import { columnHeaded, knownExport, readAnswer, type Animal, type Reading } from './reading';
import { isAddress } from './source/address';
import type { Answer } from './source/feed';

/** The person at the terminal. */
export interface Owner {
  say: (text: string) => void;
  /** Gives the index of the chosen option. Undefined if nobody is there, or the owner skips it. */
  choose: (question: string, options: string[]) => Promise<number | undefined>;
  /** Whether to import as shown. Undefined if nobody is there. */
  accepts: () => Promise<boolean | undefined>;
}

const STATES: State[] = ['available', 'pending', 'adopted', 'hidden'];
const EXAMPLES = 3;
const MOST_STATUSES = 30;

export async function askState(owner: Owner, question: string): Promise<State | undefined> {
  return STATES[(await owner.choose(question, STATES)) ?? -1];
}

export async function askYesOrNo(owner: Owner, question: string): Promise<boolean | undefined> {
  const choice = await owner.choose(question, ['yes', 'no']);
  return choice === undefined ? undefined : choice === 0;
}

function examplesOf({ sheet }: Reading, heading: string): string {
  const column = columnHeaded(sheet, heading);
  const examples = new Set<string>();
  for (const { cells } of sheet.table.rows) {
    if (cells[column]) examples.add(quoted(oneLine(cells[column])));
    if (examples.size === EXAMPLES) break;
  }
  return [...examples].join(', ') || 'empty';
}

function describeReading(reading: Reading): string {
  const { system, columns, taken, photoColumns, animals } = reading;
  const line = (name: string, heading: string): string =>
    `  ${name.padEnd(16)} from ${quoted(heading)}: ${examplesOf(reading, heading)}`;
  const linesFor = (fits: (name: string) => boolean): string[] =>
    Object.entries(columns).flatMap(([name, heading]) => (fits(name) ? line(name, heading) : []));
  const isState = (name: string): boolean => specOf(name)?.role === 'state';
  const states = linesFor(isState);
  const statusOf = ({ status, state, doubt }: Animal): string => {
    const word = doubt?.kind === 'unknown-word' ? doubt.word : status;
    const isByOtherColumns = !columns.status && states.length > 0 && !doubt;
    const withoutWord = isByOtherColumns ? 'By the columns above' : 'No status';
    return `${word ? quoted(oneLine(word)) : withoutWord}: ${state === 'unclear' ? 'kept back' : state}`;
  };
  const statuses = [...groupBy(animals, statusOf)].sort(([, a], [, b]) => b.length - a.length);
  return [
    `The source has ${count(animals.length, 'animal')}${system ? `, from ${system}` : ''}.`,
    '\nThese columns are taken, and no other:',
    ...linesFor((name) => ['animal id', 'name'].includes(name)),
    ...linesFor((name) => name !== 'name' && (taken.includes(name) || name === 'good with')),
    ...photoColumns.map((heading) => line('photos', heading)),
    ...(states.length > 0
      ? ['\nThese give the state, and their text is not kept:', ...states]
      : []),
    '\nStatuses:',
    ...statuses
      .slice(0, MOST_STATUSES)
      .map(([status, { length }]) => `  ${status} (${length.toLocaleString('en')})`),
    ...(statuses.length > MOST_STATUSES ? [`  and ${statuses.length - MOST_STATUSES} more`] : []),
    '',
  ].join('\n');
}

/** The heading of the public story, `null` for none, or undefined if that is not known. */
async function chooseStory(
  reading: Reading,
  site: RecordSettings,
  owner: Owner,
): Promise<string | null | undefined> {
  const readHeading = headingReader(vocabularyOf(site));
  const { header, rows } = reading.sheet.table;
  const used = [...Object.values(reading.columns), ...reading.photoColumns];
  const hasProse = (column: number): boolean =>
    rows.some(({ cells }) => /^\S+( \S+){7}/.test(cells[column] ?? ''));
  const candidates = header.cells.filter(
    (heading, column) =>
      heading &&
      !used.includes(heading) &&
      (readHeading(heading)?.field === 'description' || hasProse(column)),
  );
  if (candidates.length === 0) return undefined;
  const choice = await owner.choose(
    'Which column is the story for visitors to read? Notes for the staff must not be.',
    [...candidates.map((heading) => `${heading}: ${examplesOf(reading, heading)}`), 'none'],
  );
  if (choice !== undefined) return candidates[choice] ?? null;
  owner.say(
    `No story is taken. If visitors may read ${quoted(candidates[0]!)}, put "description": ${JSON.stringify(candidates[0])} into "import.columns" in dogville.json.`,
  );
  return undefined;
}

/** Asks about the words that are not understood, and about animals that have no status at all. */
async function askAboutStates(
  { animals, columns }: Reading,
  saved: ImportSettings,
  owner: Owner,
): Promise<ImportSettings> {
  const answers: ImportSettings = {};
  const words = groupBy(animals, ({ doubt }) => (doubt?.kind === 'unknown-word' ? doubt.word : ''));
  words.delete('');
  for (const [word, { length }] of [...words].slice(0, MOST_STATUSES)) {
    const question = `What does the status ${quoted(word)} mean (${count(length, 'animal')})?`;
    const state = await askState(owner, question);
    if (state) answers.statuses = { ...saved.statuses, ...answers.statuses, [word]: state };
  }
  const unmarked = animals.filter(({ doubt }) => doubt?.kind === 'no-status').length;
  if (unmarked > 0 && !columns.status && saved.allAdoptable === undefined) {
    const question = `The source gives no status for ${count(unmarked, 'animal')}. Does it list only animals that are up for adoption?`;
    const allAdoptable = await askYesOrNo(owner, question);
    if (allAdoptable !== undefined) answers.allAdoptable = allAdoptable;
  }
  return answers;
}

interface Confirming {
  answer: Answer;
  site: RecordSettings;
  saved: ImportSettings;
  /** An earlier run has confirmed `saved`. */
  isConfirmed: boolean;
  owner: Owner;
}

/** The source is not a sheet of animals, or not the sheet that the settings describe. */
class UnexpectedSheet extends Problem {}

async function read(
  { answer, site, isConfirmed }: Confirming,
  saved: ImportSettings,
): Promise<Reading> {
  const reading = await readAnswer(answer, site, saved, isConfirmed).catch((error: unknown) => {
    if (!(error instanceof UnusableSheet)) throw error;
    if (isConfirmed && error.fault.kind === 'no-header') {
      const start = quoted(oneLine(error.fault.headings.join(', ')));
      throw new UnexpectedSheet(
        `The source begins with ${start}, not with the headings that it had, so nothing was changed. If that is an error message, try again later. If its headings have changed, correct "import" in dogville.json.`,
      );
    }
    const { message } = sheetProblem(error.fault, 'The source');
    const advice = message.includes('"columns"')
      ? '\nFor a source, "columns" goes under "import".'
      : '';
    throw new UnexpectedSheet(message + advice);
  });
  const missing = [...Object.values(saved.columns ?? {}), ...(saved.photos ?? [])].find(
    (heading) => heading && columnHeaded(reading.sheet, heading) < 0,
  );
  if (missing && reading.sheet.table.header.cells.length > 0) {
    throw new UnexpectedSheet(
      `The source has no column ${quoted(missing)}, so nothing was changed. Export it again with that column, or correct "import" in dogville.json.`,
    );
  }
  return reading;
}

/** Reads the source. A first run shows the reading, and any run may ask about what is new. */
async function readAndAsk(
  confirming: Confirming,
): Promise<Pick<Confirmed, 'reading' | 'settings'>> {
  const { answer, site, isConfirmed, owner } = confirming;
  let settings = confirming.saved;
  let reading = await read(confirming, settings);
  const readAgainWith = async (answers: ImportSettings): Promise<void> => {
    if (Object.keys(answers).length === 0) return;
    settings = { ...settings, ...answers };
    reading = await read(confirming, settings);
  };
  if (reading.animals.length === 0) return { reading, settings };
  if (isConfirmed) {
    await readAgainWith(await askAboutStates(reading, settings, owner));
    return { reading, settings };
  }

  const known = Object.entries(knownExport(reading.sheet)?.columns ?? {}).filter(
    ([, heading]) => columnHeaded(reading.sheet, heading) >= 0,
  );
  if (known.length > 0)
    await readAgainWith({ columns: { ...Object.fromEntries(known), ...settings.columns } });
  owner.say(describeReading(reading));
  const isStorySettled = answer.feed ?? settings.columns?.description !== undefined;
  const description = isStorySettled ? undefined : await chooseStory(reading, site, owner);
  await readAgainWith({
    ...(description !== undefined && { columns: { ...settings.columns, description } }),
    ...(await askAboutStates(reading, settings, owner)),
  });
  const columns = { ...reading.columns, ...settings.columns };
  return { reading, settings: { ...settings, columns, photos: reading.photoColumns } };
}

export interface Confirmed {
  /** Left out if the source is empty. */
  reading?: Reading;
  /** The `import` setting, with the new answers. */
  settings: ImportSettings;
  /** The owner has yet to accept this reading. */
  isFirst: boolean;
}

export interface SourceToConfirm {
  place: string;
  answer?: Answer;
  saved: ImportSettings;
  hasImported: boolean;
  siteSettings: (isFirst: boolean) => RecordSettings;
  owner: (isFirst: boolean) => Owner;
}

/** Reads the source with the saved answers if they are about this source, and otherwise asks afresh. */
export async function confirmReading(source: SourceToConfirm): Promise<Confirmed> {
  const { place, answer, saved, hasImported, siteSettings, owner } = source;
  const readWith = async (settings: ImportSettings, isFirst: boolean): Promise<Confirmed> => {
    if (!answer) return { settings, isFirst };
    const [site, isConfirmed] = [siteSettings(isFirst), !isFirst];
    const confirming = { answer, site, saved: settings, isConfirmed, owner: owner(isFirst) };
    return { ...(await readAndAsk(confirming)), isFirst };
  };
  const afresh = (): Promise<Confirmed> => readWith({ statuses: saved.statuses }, true);

  const lastPlace = saved.source ?? place;
  if (lastPlace !== place && (isAddress(place) || isAddress(lastPlace))) return afresh();
  // Next week's export may have another name. It is the same source if it has the same columns.
  return readWith(saved, !(hasImported && saved.columns)).catch((error: unknown) => {
    if (lastPlace !== place && error instanceof UnexpectedSheet) return afresh();
    throw error;
  });
}
