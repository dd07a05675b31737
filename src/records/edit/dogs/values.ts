// Reads a dog's values from the sheet for the form, and writes edited values back in the sheet's
// own words.

import {
  FIELD_TABLE,
  fieldNamed,
  specOf,
  type ChoiceField,
  type FieldKind,
} from '../../../catalog/fields';
import { groupBy } from '../../../catalog/groupBy';
import { COMPANIONS, type Dog, type State } from '../../../catalog/types';
import { describeDog, type OpenedPhoto } from '../../describeDogs';
import { answerReader } from '../../values/answer';
import { stateReader } from '../../values/state';
import { firstOf, keysOf, phraseKey } from '../../vocabulary/phrases';
import { ALWAYS_EDITED, Blocked, kindOf, type Values } from '../changes';
import { editRows } from '../editRows';
import type { LivePhoto } from '../live';
import { mainRow, type Plan, type Workspace } from '../workspace';
import { enforceExpectations, expectationOf, expectationsOf, planWithId } from './expectations';
import { dogWithoutPhotoAt } from './withoutPhoto';

const STATES: State[] = ['available', 'pending', 'adopted', 'hidden'];
const ANSWER_FIELDS = ALWAYS_EDITED.filter((field) => kindOf(field) === 'yes or no');

const withoutEmpty = (entries: [string, string | undefined][]): Values =>
  Object.fromEntries(entries.filter((entry): entry is [string, string] => Boolean(entry[1])));

/** The facts in the site's settings that are not in `ALWAYS_EDITED`, by the names that changes use. */
export function factColumns({ settings, sheet }: Pick<Workspace, 'settings' | 'sheet'>): string[] {
  const uses = [...(sheet?.uses.values() ?? [])];
  // A fact such as "Date of birth" is already edited as the field `born`, and gets no second
  // control.
  const isReadAsField = (fact: string): boolean =>
    uses.some(({ name, column }) => fieldNamed(name) && column === sheet?.columns.get(fact));
  const names = settings.facts.flatMap((fact) => {
    const field = fieldNamed(fact);
    if (field) {
      const { published, editor } = FIELD_TABLE[field];
      return published === 'if listed' && editor ? field : [];
    }
    return isReadAsField(fact) ? [] : fact;
  });
  return [...new Set(names)];
}

/** Gives a dog's value in one column, in the format of `Values`. */
type ValueReader = (workspace: Workspace, plan: Plan, column: string) => string | undefined;

/** What the sheet's reader made of a field's cell. Undefined if it did not understand it. */
function parsedValue(plan: Plan, column: string): unknown {
  const row = mainRow(plan);
  const member = specOf(column)?.member;
  return row && member ? (Reflect.get(row.traits, member) ?? Reflect.get(row, member)) : undefined;
}

const asTyped: ValueReader = (workspace, plan, column) => workspace.cell(mainRow(plan), column);

/** A cell that was not understood is given as typed, so that the volunteer can correct it. */
const asParsed: ValueReader = (workspace, plan, column) => {
  const value = parsedValue(plan, column);
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'string' ? value : asTyped(workspace, plan, column);
};

/** The usual choice, such as a dog for the species, has no value. */
const asChoice: ValueReader = (_, plan, column) => {
  const [traits, member] = [mainRow(plan)?.traits, specOf(column)?.member];
  return traits && member ? (Reflect.get(traits, member) as string | undefined) : undefined;
};

const asAnswer: ValueReader = (_, plan, column) => {
  // The answers for kids, dogs and cats share one member of a dog, `goodWith`.
  const companion = COMPANIONS.find((companion) => column === `good with ${companion}`);
  const answer = companion
    ? mainRow(plan)?.traits.goodWith?.[companion]
    : parsedValue(plan, column);
  if (typeof answer !== 'boolean') return undefined;
  return answer ? 'yes' : 'no';
};

/** A dog's values come in the order of these kinds, and so do the fields in a commit message. */
const VALUE_READERS: Record<FieldKind, ValueReader> = {
  name: asParsed,
  status: (_, plan) => plan.state,
  'long text': asParsed,
  list: asParsed,
  date: asParsed,
  'birth date': asParsed,
  'yes or no': asAnswer,
  link: asTyped,
  'video link': asTyped,
  'dog names': asTyped,
  text: asTyped,
  choice: asChoice,
  money: asTyped,
  weight: asTyped,
  age: asTyped,
  identifier: asTyped,
  focus: asTyped,
};

const FIELDS_BY_KIND = Object.keys(VALUE_READERS).flatMap((kind) =>
  ALWAYS_EDITED.filter((field) => kindOf(field) === kind),
);

/** A dog's values as the sheet has them, without those that it inherits from its photos. */
export function storedValues(
  workspace: Workspace,
  plan: Plan,
  facts = factColumns(workspace),
): Values {
  return withoutEmpty(
    [...FIELDS_BY_KIND, ...facts].map((column) => [
      column,
      VALUE_READERS[kindOf(column)](workspace, plan, column),
    ]),
  );
}

/**
 * A key for each of a dog's photos: its `sha`, with "-2" and so on for further copies of the same
 * file.
 */
export function photoKeys({ photos }: Plan): string[] {
  const copies = new Map<string, number>();
  return photos.map(({ original: { sha } }) => {
    const copy = (copies.get(sha) ?? 0) + 1;
    copies.set(sha, copy);
    return copy > 1 ? `${sha}-${copy}` : sha;
  });
}

/** The dog that a build would make. A photo that is not live yet has its key in place of a hash. */
export function describePlan(
  plan: Plan,
  known: (sha: string) => Partial<LivePhoto> | undefined,
): Dog {
  const keys = photoKeys(plan);
  const unopened = (hash = ''): Pick<OpenedPhoto, 'published' | 'embedded'> => ({
    published: { width: 1, height: 1, hash, bytes: [] },
    embedded: { keywords: [], hasPosition: false },
  });
  // A dog with only clips gets its poster from a build, so a placeholder stands in for it here.
  const poster = { original: { name: plan.stem }, replaces: [], ...unopened() };
  const [first = poster, ...others] = plan.photos.map((photo, index): OpenedPhoto => {
    const blank = unopened(keys[index]);
    const { published = blank.published, text = blank.embedded } = known(photo.original.sha) ?? {};
    return { ...photo, published, embedded: text };
  });
  return describeDog(plan, [first, ...others]);
}

/** The values that can come from a photo's embedded text or file name, where the sheet has none. */
export function inheritedValues({ name, description, tags, date }: Dog): Values {
  return withoutEmpty(Object.entries({ name, description, tags: tags?.join(', '), date }));
}

/** Turns values into the text of their cells, in the sheet's own words. */
export function toCells(workspace: Workspace, values: Values): Values {
  // No change may write any other column: it may be private, or may match a row to its photos.
  const editable: string[] = [...ALWAYS_EDITED, ...factColumns(workspace)];
  const toCell = (column: string, value: string): string => {
    if (!editable.includes(column)) throw new Blocked({ kind: 'overruled', column });
    switch (kindOf(column)) {
      case 'status': {
        const state = STATES.find((state) => state === value);
        if (!state) throw new Blocked({ kind: 'overruled', column });
        return stateWord(workspace, state);
      }
      case 'yes or no':
        return value && answerWord(workspace, column, value === 'yes');
      case 'choice':
        return value && choiceWord(workspace, column as ChoiceField, value);
      default:
        return value;
    }
  };
  return Object.fromEntries(
    Object.entries(values).map(([column, value]) => [column, toCell(column, value)]),
  );
}

/**
 * The cells to write in an animal's other rows, which would otherwise overrule the edit: a state in
 * those that still count, and a name or an emptied cell in all. Earlier events stay as they were.
 */
export function cellsForHistory({ row }: Plan, cells: Values): [row: number, cells: Values][] {
  const [joined, current] = [new Set(row?.history?.rows), new Set(row?.history?.current)];
  return [...new Set([...joined, ...current])].map((number) => {
    const needed = Object.entries(cells).filter(([column, text]) =>
      specOf(column)?.role === 'state'
        ? current.has(number)
        : joined.has(number) && (column === 'name' || !text),
    );
    return [number, Object.fromEntries(needed)];
  });
}

async function writeCells(workspace: Workspace, plan: Plan, cells: Values): Promise<Workspace> {
  const { id, name, photos, files, row } = expectationOf(workspace, plan);
  if (!row && !Object.values(cells).some(Boolean)) return workspace;
  const edits = row
    ? { set: new Map([...cellsForHistory(plan, cells), [row, cells]]) }
    : { add: [{ file: files[0] ?? '', ...cells }] };
  const { workspace: edited, firstAdded } = await editRows(workspace, edits);
  const own = photos.length > 0 ? [{ id, name, photos, files, row: row ?? firstAdded }] : [];
  // Photos under a former name, or named by another of the animal's rows, share its state.
  const sameAnimal = new Set(
    workspace.dogs.flatMap(({ id, row }) =>
      row?.history && row.history.current === plan.row?.history?.current ? id : [],
    ),
  );
  const others = expectationsOf(workspace, plan).map((other) =>
    sameAnimal.has(other.id) ? { ...other, state: undefined, content: undefined } : other,
  );
  return enforceExpectations(edited, [...own, ...others]);
}

/** The same dog after its values were edited. With no photo its id follows its name, but its row stays. */
export function planAgain(workspace: Workspace, plan: Plan): Plan {
  const { id, row, photos, stem } = plan;
  const hasClips = workspace.dogs.some((dog) => dog.id === id && dog.row?.number === row?.number);
  if (!row || photos.length > 0 || hasClips) return planWithId(workspace, id);
  return dogWithoutPhotoAt(workspace, row.number, stem);
}

/**
 * The yes-or-no cells to flip because they contradict the new status, such as Adoptable: No for a
 * dog that is available again. An outcome or a date of death is a record, and is never changed.
 */
function flagsFor(workspace: Workspace, plan: Plan, state: State): Values {
  const wanted = {
    adoptable: state !== 'adopted',
    'not for adoption': false,
    published: state !== 'hidden',
    pending: state === 'pending',
    adopted: state === 'adopted',
  };
  const flags = Object.entries(wanted).flatMap(([column, isYes]): [string, string][] => {
    const cell = workspace.cell(mainRow(plan), column);
    const answer = answerReader(workspace.settings.vocabulary)(cell);
    return answer === (isYes ? 'no' : 'yes')
      ? [[column, answerWord(workspace, column, isYes)]]
      : [];
  });
  return Object.fromEntries(flags);
}

/**
 * Blocks the change unless each status and yes or no reads back as given. Text is not compared,
 * since reading may tidy it.
 */
export function checkValues(workspace: Workspace, plan: Plan, values: Values): void {
  const stored = storedValues(workspace, plan);
  const column = ['status', ...ANSWER_FIELDS].find(
    (name) => name in values && values[name] !== (stored[name] ?? ''),
  );
  if (column) throw new Blocked({ kind: 'overruled', column });
}

export async function writeValues(
  before: Workspace,
  dog: Plan,
  values: Values,
): Promise<Workspace> {
  if (Object.keys(values).length === 0) return before;
  let workspace = await writeCells(before, dog, toCells(before, values));
  const plan = planAgain(workspace, dog);
  const state = STATES.find((state) => state === values.status);
  if (state && state !== plan.state)
    workspace = await writeCells(workspace, plan, flagsFor(workspace, plan, state));
  checkValues(workspace, planAgain(workspace, plan), values);
  return workspace;
}

/**
 * The words for hidden that give no reason. A volunteer who hides a dog does not mean "Deceased".
 */
const PLAINLY_HIDDEN = 'hidden, hide, draft, unpublished, unlisted, unavailable, not available';

/** The vocabulary's first word, capitalised, for a sheet that has no word of its own yet. */
function usualWord(phrases: string): string {
  return firstOf(phrases).replace(/^./u, (letter) => letter.toUpperCase());
}

function mostCommonCell(
  { sheet }: Workspace,
  names: string[],
  fits: (cell: string) => boolean,
): string | undefined {
  const columns = names.flatMap((name) => sheet?.columns.get(name) ?? []);
  const cells =
    sheet?.table.rows.flatMap((row) => columns.map((column) => row.cells[column] ?? '')) ?? [];
  const groups = [...groupBy(cells, (cell) => cell).values()].filter(([cell]) => fits(cell));
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

/**
 * The word that this sheet uses most for a state, such as "Rehomed" for adopted. Only a cell that
 * holds the word alone is copied, since a longer one may hold a date or the adopter's name.
 */
function stateWord(workspace: Workspace, state: State): string {
  const {
    statuses = {},
    vocabulary: { states },
  } = workspace.settings;
  const readState = stateReader(workspace.settings);
  const mapped =
    state === 'hidden' ? [] : Object.keys(statuses).filter((word) => statuses[word] === state);
  const known = keysOf(
    state === 'hidden'
      ? PLAINLY_HIDDEN
      : [states[state], states.alone[state], state === 'pending' ? states.hold : ''].join(),
  );
  for (const word of mapped) known.add(phraseKey(word));
  const fits = (cell: string): boolean => known.has(phraseKey(cell)) && readState(cell) === state;
  return mostCommonCell(workspace, ['status'], fits) ?? mapped[0] ?? usualWord(states[state]);
}

function choiceWord({ settings }: Workspace, column: ChoiceField, value: string): string {
  const lists: Record<string, string> = settings.vocabulary[column];
  if (!Object.hasOwn(lists, value)) throw new Blocked({ kind: 'overruled', column });
  return usualWord(lists[value]!);
}

/**
 * The word that this sheet uses most for yes or no. Under a heading such as NoCats, yes is written
 * as no.
 */
function answerWord(workspace: Workspace, name: string, isYes: boolean): string {
  const { vocabulary } = workspace.settings;
  const readAnswer = answerReader(vocabulary);
  const answer = isYes === !workspace.sheet?.uses.get(name)?.isInverted ? 'yes' : 'no';
  const fits = (cell: string): boolean => /^\p{L}+$/u.test(cell) && readAnswer(cell) === answer;
  return (
    mostCommonCell(workspace, [name], fits) ??
    mostCommonCell(workspace, ANSWER_FIELDS, fits) ??
    usualWord(vocabulary.answers[answer])
  );
}
