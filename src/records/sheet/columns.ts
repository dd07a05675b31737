// Decides which column of a sheet is read as which field. A column that is not chosen here is never
// read, and that is what keeps an adopter's address or a staff note off the site.

import {
  columnKey,
  FIELD_TABLE,
  fieldNamed,
  FIELDS,
  fieldsWhere,
  specOf,
  type Field,
} from '../../catalog/fields';
import { groupBy } from '../../catalog/groupBy';
import type { RecordSettings } from '../settings';
import { keysOf, phraseKey } from '../vocabulary/phrases';
import type { Phrases } from '../vocabulary/vocabulary';
import type { ReadingContext } from './context';
import type { Heading } from './findings';
import { statesInNames, statesOfSections } from './handwrittenStates';
import type { Spelling } from './headings';
import type { Table } from './parseTable';
import { findUnreadStates, type StrayState, type UnreadStates } from './unreadStates';

/** From the name of a field or a fact to its place in the header. */
export type Columns = Map<string, number>;

/** A column that is read, and what it is read as. */
export interface ColumnUse extends Heading, Pick<Spelling, 'isInverted' | 'ageUnit'> {
  /** The name of a field or a fact. */
  name: string;
  /** `heading` when that very name heads it, and `setting` when `columns` maps it. */
  by: 'heading' | 'setting' | 'guess';
}

/** A column of the sheet, with the field that its heading seems to name. */
export interface Candidate extends Heading {
  spelling?: Spelling;
  isFilled: boolean;
}

export interface ColumnChoice {
  candidates: Candidate[];
  fields: Map<Field, ColumnUse>;
  /** The columns that are published as facts, in the order of the `facts` setting. */
  facts: ColumnUse[];
  /** Further columns of the shelter's IDs, by which a photo may be named too. */
  otherIds: Candidate[];
  /** Further columns that have a say in the state, as "Euthanized" has beside "Date of death". */
  otherStates: ColumnUse[];
  /** Columns that are not read, since they may be about a person. */
  personal: (Heading & { name: string })[];
  /** Single cells of other columns that say a dog is not on offer, by the number of its row. */
  strayStates: Map<number, StrayState[]>;
}

/** A sheet's columns, and what the owner's settings say of them. */
interface Header {
  candidates: Candidate[];
  settings: RecordSettings;
  /** The columns that the `columns` setting maps. None of them is read as anything else. */
  mapped: Set<Candidate | undefined>;
}

/** A heading such as "State", "Dog" or "Kids" names a field only if the cells below it agree. */
function cellsAgree(
  field: Field,
  cells: string[],
  isShelterExport: boolean,
  { readAnswer, readState, species }: ReadingContext,
): boolean {
  if (field === 'status') return cells.some((cell) => readState(cell));
  if (field !== 'name') return isShelterExport && cells.some((cell) => readAnswer(cell));
  // One dog among several may be called Pup.
  const others = cells.filter((cell) => readAnswer(cell) ?? species.get(phraseKey(cell)));
  return cells.some((cell) => cell.length > 1) && others.length * 3 <= cells.length;
}

function listCandidates({ header, rows }: Table, context: ReadingContext): Candidate[] {
  const spellings = header.cells.map(context.readHeading);
  const isShelterExport = spellings.some((spelling) => spelling?.field === 'animal id');
  const filledCells = (column: number): string[] => rows.flatMap((row) => row.cells[column] || []);
  return header.cells.map((heading, column) => {
    const spelling = spellings[column];
    const isMisleading =
      spelling?.isVague &&
      !cellsAgree(spelling.field, filledCells(column), isShelterExport, context);
    const isFilled = rows.some(({ cells }) => cells[column]);
    return { column, heading, spelling: isMisleading ? undefined : spelling, isFilled };
  });
}

/** Whether a bare "Name" or "Age" may be a person's, as it is in the answers to a form. */
function mayBeAboutPeople(candidates: Candidate[], { vocabulary }: ReadingContext): boolean {
  const { form, personName, contact } = vocabulary.headings;
  const hasHeading = (phrases: Phrases): boolean => {
    const keys = new Set([...keysOf(phrases)].map((key) => key.replaceAll(' ', '')));
    return candidates.some(({ heading }) => keys.has(phraseKey(heading).replaceAll(' ', '')));
  };
  const has = (field: Field, isOfAnimal: boolean): boolean =>
    candidates.some(
      ({ spelling }) =>
        spelling?.field === field &&
        !spelling.isVague &&
        Boolean(spelling.isOfAnimal) === isOfAnimal,
    );
  // With both "Dog's age" and "Age", the second is somebody else's.
  const isAskedTwice = (field: Field): boolean => has(field, true) && has(field, false);

  if (hasHeading(form) || isAskedTwice('name')) return true;
  // A shelter system's export has a row for each animal, even where it names people too.
  if (has('animal id', true)) return false;
  return (
    fieldsWhere(({ mayBePersonal }) => mayBePersonal).some(isAskedTwice) ||
    hasHeading(personName) ||
    (has('name', true) && !has('animal id', false) && hasHeading(contact))
  );
}

/** The heading that the `columns` setting gives a field or a fact. `null` switches it off. */
export function mappingOf(
  name: string,
  { columns = {} }: RecordSettings,
): string | null | undefined {
  return Object.entries(columns).find(([key]) => columnKey(key) === columnKey(name))?.[1];
}

function isListed(name: string, { facts }: RecordSettings): boolean {
  return facts.some((fact) => columnKey(fact) === columnKey(name));
}

function findHeading(name: string, candidates: Candidate[]): Candidate | undefined {
  return candidates.find(({ heading }) => heading && columnKey(heading) === columnKey(name));
}

function toUse(name: string, by: ColumnUse['by'], candidate: Candidate): ColumnUse {
  const { column, heading, spelling } = candidate;
  return {
    name,
    by,
    column,
    heading,
    isInverted: spelling?.isInverted,
    ageUnit: spelling?.ageUnit,
  };
}

/** The column that the owner named: in the `columns` setting, or else by its exact heading. */
function namedColumn(
  name: string,
  { candidates, settings, mapped }: Header,
): ColumnUse | undefined {
  const mapping = mappingOf(name, settings);
  if (mapping === null) return undefined;
  const candidate = findHeading(mapping ?? name, candidates);
  if (!candidate) return undefined;
  if (mapping !== undefined) return toUse(name, 'setting', candidate);
  return mapped.has(candidate) ? undefined : toUse(name, 'heading', candidate);
}

/** A date of adoption also says that the dog is adopted, whether or not the date is published. */
function isSpellingOf(field: Field, { field: spelled }: Spelling): boolean {
  return spelled === field || (field === 'adopted' && spelled === 'adopted on');
}

/** The columns whose headings seem to mean a field: filled ones first, then the best spelling. */
function guessColumns(field: Field, { candidates, settings, mapped }: Header): Candidate[] {
  const { mayBeGuessed, published } = FIELD_TABLE[field];
  if (!mayBeGuessed) return [];
  const needsListing =
    published === 'if listed' || (published === 'with facts' && settings.areFactsChosen);
  const dateHeading = field === 'adopted' && mappingOf('adopted on', settings);
  const sharedColumn = dateHeading && findHeading(dateHeading, candidates);
  const rank = ({ spelling }: Candidate): number => spelling?.rank ?? 0;
  return candidates
    .filter(({ spelling }) => spelling && isSpellingOf(field, spelling) && !spelling.isOffered)
    .filter((candidate) => !mapped.has(candidate) || candidate === sharedColumn)
    .filter(
      ({ heading }) => !needsListing || isListed(field, settings) || isListed(heading, settings),
    )
    .sort((a, b) => Number(b.isFilled) - Number(a.isFilled) || rank(a) - rank(b));
}

/** Where the sheet may be about people, whether this column could be a person's. */
function isPersonal(field: Field, { column }: ColumnUse, { candidates }: Header): boolean {
  // A status is always read, since it may be all that hides a dog.
  if (field === 'status') return false;
  return FIELD_TABLE[field].mayBePersonal || Boolean(candidates[column]?.spelling?.isVague);
}

function chooseField(
  field: Field,
  header: Header,
  isAboutPeople: boolean,
): { use?: ColumnUse; isWithheld?: boolean } {
  const { settings } = header;
  const isUnlisted = FIELD_TABLE[field].published === 'if listed' && !isListed(field, settings);
  const named = isUnlisted ? undefined : namedColumn(field, header);
  // The owner's own mapping is final.
  if (mappingOf(field, settings) !== undefined) return { use: named };

  const guesses = guessColumns(field, header);
  const use = named ?? (guesses[0] && toUse(field, 'guess', guesses[0]));
  if (!use || !isAboutPeople) return { use };

  // In a form's answers, "Dog's name" wins over "Name", and a bare "Age" is not read.
  const ofAnimal = guesses.find(({ spelling }) => spelling?.isOfAnimal);
  if (ofAnimal) return { use: toUse(field, 'guess', ofAnimal) };
  return { use, isWithheld: isPersonal(field, use, header) };
}

/** Whether the text of a field's column is shown as a fact, given that `facts` lists the field. */
function isShownAsFact(field: Field, use: ColumnUse, settings: RecordSettings): boolean {
  if (use.by === 'heading') return true;
  // A yes under "No cats" would read as a yes to "Good with cats".
  if (use.isInverted) return false;
  // A status may name the adopter, so mapping it gives only the state, unless the owner lists it.
  if (use.by === 'setting') return field !== 'status' || Boolean(settings.areFactsChosen);
  // A guessed column whose own heading is listed is shown once, under that heading.
  const { published } = FIELD_TABLE[field];
  const isFactLike = published === 'if listed' || published === 'with facts';
  return isFactLike && !isListed(use.heading, settings);
}

function chooseFacts(fields: Map<Field, ColumnUse>, header: Header): ColumnUse[] {
  return header.settings.facts.flatMap((name) => {
    const field = fieldNamed(name);
    if (!field) return namedColumn(name, header) ?? [];
    const use = fields.get(field);
    return use && isShownAsFact(field, use, header.settings) ? { ...use, name } : [];
  });
}

/** The other columns that seem to mean a field, beside the one that was chosen for it. */
function runnersUp(field: Field, fields: Map<Field, ColumnUse>, header: Header): Candidate[] {
  return guessColumns(field, header).filter(({ column }) => column !== fields.get(field)?.column);
}

/** Looks for states in the columns that are read as no field, in the species and in the names. */
function unreadStates(
  table: Table,
  fields: Map<Field, ColumnUse>,
  { candidates, settings }: Header,
  context: ReadingContext,
): UnreadStates {
  const mapping = mappingOf('outcome', settings);
  if (mapping === null) return { columns: [], strays: [] };
  const read = new Set(
    [...fields].flatMap(([field, { column }]) => (field === 'species' ? [] : column)),
  );
  // A column that is headed as a state is either read as one, or the owner has chosen another.
  const unread = candidates.filter(
    ({ column, spelling }) => !read.has(column) && specOf(spelling?.field)?.role !== 'state',
  );
  const known = { mayBeOutcomes: mapping === undefined, hasDeaths: fields.has('died') };
  const { columns, strays } = findUnreadStates(table.rows, unread, known, context);
  const name = fields.get('name');
  const titleColumns = candidates.filter(
    ({ column, spelling }) =>
      (column === 0 || column === name?.column) &&
      specOf(spelling?.field)?.role !== 'state' &&
      column !== fields.get('status')?.column,
  );
  return {
    columns,
    strays: strays.concat(
      name ? statesInNames(table.rows, name, context) : [],
      statesOfSections(table, titleColumns, context),
    ),
  };
}

export function chooseColumns(table: Table, context: ReadingContext): ColumnChoice {
  const { settings } = context;
  const candidates = listCandidates(table, context);
  const mapped = Object.values(settings.columns ?? {}).map((heading) =>
    heading ? findHeading(heading, candidates) : undefined,
  );
  const header: Header = { candidates, settings, mapped: new Set(mapped) };
  const isAboutPeople = mayBeAboutPeople(candidates, context);

  const fields = new Map<Field, ColumnUse>();
  const personal: ColumnUse[] = [];
  for (const field of FIELDS) {
    const { use, isWithheld } = chooseField(field, header, isAboutPeople);
    if (use && isWithheld) personal.push(use);
    else if (use) fields.set(field, use);
  }

  const facts = chooseFacts(fields, header);
  const otherIds = fields.has('animal id') ? runnersUp('animal id', fields, header) : [];
  const otherStates = fieldsWhere(({ role }) => role === 'state')
    .filter((field) => mappingOf(field, settings) === undefined)
    .flatMap((field) =>
      runnersUp(field, fields, header).map((candidate) => toUse(field, 'guess', candidate)),
    );
  const unread = unreadStates(table, fields, header, context);
  otherStates.push(
    ...unread.columns.map((use): ColumnUse => ({ ...use, name: 'outcome', by: 'guess' })),
  );
  const strayStates = groupBy(unread.strays, ({ row }) => row);
  return { candidates, fields, facts, otherIds, otherStates, personal, strayStates };
}
