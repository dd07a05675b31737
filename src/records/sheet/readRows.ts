// Turns each row of the table into a `Row` of typed values, from the chosen columns alone.

import { FIELD_TABLE, fieldsWhere, type Field } from '../../catalog/fields';
import {
  COMPANIONS,
  type GoodWith,
  type Species,
  type State,
  type Traits,
} from '../../catalog/types';
import { memoize } from '../memoize';
import { oneLine } from '../text';
import { ageReader } from '../values/age';
import { feeReader, weightReader } from '../values/amounts';
import { goodWithReader } from '../values/answer';
import { entityDecoder } from '../values/cellText';
import { listingReader } from '../values/listing';
import { keepsBack, strictest, toState } from '../values/state';
import { sexReader, sizeReader, type FactReader, type TypedFact } from '../values/traits';
import { phraseKey } from '../vocabulary/phrases';
import { cellsOf, valueReader, type Cells, type ValueField, type ValueReader } from './cells';
import type { ColumnChoice } from './columns';
import type { ReadingContext } from './context';
import type { FoundInSheet } from './findings';
import { readHistories, type Entry } from './history';
import { isPlaceholderBirth, reportBirths, reportStates } from './historyFindings';
import type { Table, TableRow } from './parseTable';
import type { Row } from './row';
import { rowStates } from './rowState';
import { usableRows } from './shiftedRows';
import { straysThatCount } from './unreadStates';

export type { Row };

/** `readRows` reads these by name, since they are combined with other cells, photos or dogs. */
const READ_BY_NAME: Field[] = [
  'description',
  'tags',
  'date',
  'link',
  'born',
  'bonded with',
  'species',
  'listing',
];

/** Any other published detail is read by its kind, straight into its member of the dog. */
const PLAIN_TRAITS = fieldsWhere(
  ({ role, member, published }) => role === 'detail' && member !== null && published !== 'never',
).filter((field) => !READ_BY_NAME.includes(field)) as ValueField[];

function plainTraits(row: TableRow, valueOf: ValueReader): Traits {
  const entries = PLAIN_TRAITS.map((field) => [FIELD_TABLE[field].member, valueOf(row, field)]);
  return Object.fromEntries(
    entries.filter(([, value]) => (Array.isArray(value) ? value.length : (value ?? '') !== '')),
  ) as Traits;
}

/** A status as a fact. It is left out if it is a code, or if another column overrules it. */
function statusAsFact({
  settings,
  readState,
}: ReadingContext): (text: string, state?: State) => string {
  const codes = Object.keys(settings.statuses ?? {})
    .filter((word) => /^\w\w?$/.test(word))
    .map(phraseKey);
  return (text, state) => {
    const isOverruled = state !== undefined && (readState(text) ?? 'available') !== state;
    if (isOverruled || codes.includes(phraseKey(text))) return '';
    // Programs that read catalog.json look for the exact word, so "Adopted!" becomes "Adopted".
    return text.replace(/^(adopted)[^\p{L}\p{N}?]+$/iu, '$1');
  };
}

/** Gives a row's facts as visitors read them, and the typed values of its age, sex and size. */
function factsReader(
  { fields, facts }: ColumnChoice,
  cells: Cells,
  context: ReadingContext,
): (row: TableRow, state?: State) => Pick<Row, 'facts' | 'factsAsTyped' | 'traits'> {
  const { settings, vocabulary, mendCase, readAnswer } = context;
  const showStatus = statusAsFact(context);
  const inWords = (read: FactReader): FactReader =>
    memoize((text) => {
      // "U" means nothing to a visitor, but "Unknown" does.
      if (text.length <= 3 && readAnswer(text) === 'unknown') return { shown: '', traits: {} };
      return { shown: mendCase(text), traits: {}, ...read(text) };
    });
  const readers: [Field, (text: string, state?: State) => TypedFact | undefined][] = [
    ['breed', (text) => ({ shown: mendCase(text), traits: {} })],
    ['age', inWords(ageReader(vocabulary, fields.get('age')?.ageUnit))],
    ['sex', inWords(sexReader(vocabulary))],
    ['size', inWords(sizeReader(vocabulary))],
    ['fee', memoize(feeReader(settings))],
    ['weight', memoize(weightReader(settings, fields.get('weight')?.heading))],
    ['status', (text, state) => ({ shown: showStatus(text, state), traits: {} })],
  ];
  const readerOf = new Map(readers.map(([field, read]) => [fields.get(field)?.column, read]));

  return (row, state) => {
    const shownFacts: Row['facts'] = [];
    const traits: Traits = {};
    let factsAsTyped: Row['factsAsTyped'];
    for (const { name, column, by } of facts) {
      const text = cells.words(row, column);
      const typed = text ? readerOf.get(column)?.(text, state) : undefined;
      const shown = typed?.shown ?? text;
      if (shown) shownFacts.push([name, shown]);
      // DogVille 1.0.0 put cells as typed into addresses (?size=XL), and those must keep working.
      if (by === 'heading' && shown && shown.toLowerCase() !== text.toLowerCase())
        factsAsTyped = { ...factsAsTyped, [name]: text };
      Object.assign(traits, typed?.traits);
    }
    return { facts: shownFacts, factsAsTyped, traits };
  };
}

/** Animal Shelter Manager's headings. It counts 0 as yes and 1 as no, unlike everyone else. */
const DIGITS_IN_DOUBT = /^ANIMALGOODWITH/;

/** Joins the list under "good with" and the columns for kids, dogs and cats, which overrule it. */
function goodWithCellsReader(
  { fields }: ColumnChoice,
  cells: Cells,
  { vocabulary, readAnswer }: ReadingContext,
): (row: TableRow) => GoodWith | undefined {
  const readList = goodWithReader(vocabulary);
  return (row) => {
    const list = cells.text(row, 'good with');
    const answers = list ? readList(list, true) : {};
    for (const companion of COMPANIONS) {
      const field = `good with ${companion}` as const;
      const [use, text] = [fields.get(field), cells.line(row, field)];
      if (!use || !text) continue;
      const isInDoubt = DIGITS_IN_DOUBT.test(use.heading) && /^\d$/.test(text);
      const answer = isInDoubt ? undefined : readAnswer(text);
      const inWords = answer ? undefined : readList(text)[companion];
      if (inWords !== undefined) answers[companion] = inWords;
      else if (!answer) cells.fault(row, field, { kind: 'not-an-answer' });
      else if (answer !== 'unknown')
        answers[companion] = (answer === 'yes') !== Boolean(use.isInverted);
    }
    return Object.keys(answers).length > 0 ? answers : undefined;
  };
}

export async function readRows(
  table: Table,
  choice: ColumnChoice,
  context: ReadingContext,
  found: FoundInSheet,
): Promise<Row[]> {
  const decode = await entityDecoder((entity) =>
    table.rows.some((row) => row.cells.some((cell) => entity.test(cell))),
  );
  const cells = cellsOf(choice, context, decode, found);
  const states = rowStates(table.rows, choice, cells, context);
  const usable = usableRows(table, choice, states, context, found);
  const valueOf = valueReader(
    usable.map(({ row }) => row),
    choice,
    cells,
    context,
  );
  const factsOf = factsReader(choice, cells, context);
  const goodWithOf = goodWithCellsReader(choice, cells, context);
  const readListing = memoize(listingReader(context.vocabulary));

  const idIn = (row: TableRow, column?: number): string =>
    // Some programs write the ID 123 as "123.0".
    oneLine(cells.at(row, column)).replace(/^(\d+)\.0$/, '$1');
  const idColumns = [
    choice.fields.get('animal id'),
    ...choice.otherIds,
    choice.fields.get('id'),
  ].flatMap((use) => use?.column ?? []);
  /** "TBD" and "0" stand where an animal has no ID yet, and join no rows. */
  const isRealId = (id: string): boolean =>
    !/^(0+|none)$/i.test(id) && context.readAnswer(id) !== 'unknown';

  const readRow = (row: TableRow, state?: State): Row => {
    const { facts, factsAsTyped, traits: factTraits } = factsOf(row, state);
    const [born, goodWith] = [valueOf(row, 'born'), goodWithOf(row)];
    const species = valueOf(row, 'species') as Species | 'dog' | undefined;
    const listing =
      readListing(cells.line(row, 'listing')) ?? readListing(cells.line(row, 'status'));
    const link = valueOf(row, 'link');
    const traits = {
      ...factTraits,
      ...(born && { born }),
      ...(goodWith && { goodWith }),
      ...(species && species !== 'dog' && { species }),
      ...(listing && { listing }),
      ...plainTraits(row, valueOf),
    };
    return {
      number: row.number,
      file: valueOf(row, 'file'),
      id: valueOf(row, 'id'),
      animalId:
        idIn(row, choice.fields.get('animal id')?.column) ||
        idIn(row, choice.fields.get('id')?.column),
      otherIds: choice.otherIds.map(({ column }) => idIn(row, column)).filter(Boolean),
      species: species && (species === 'dog' ? 'dog' : 'other'),
      state,
      name: valueOf(row, 'name'),
      description: valueOf(row, 'description'),
      tags: valueOf(row, 'tags'),
      date: valueOf(row, 'date'),
      alt: valueOf(row, 'alt'),
      focus: valueOf(row, 'focus'),
      link,
      ...(link && { linkAsTyped: cells.line(row, 'link') }),
      facts,
      factsAsTyped,
      traits,
      bondedWith: valueOf(row, 'bonded with'),
    };
  };

  const entries = usable.map(({ row: cellsOfRow, standing: shifted }): Entry => {
    const own = states.of(cellsOfRow);
    const allStrays = choice.strayStates.get(cellsOfRow.number);
    const strays = straysThatCount(allStrays, own.standing);
    const stray = strictest(strays.map((cell) => cell.standing));
    const standing = strictest([shifted, own.standing, stray]);
    const row = readRow(cellsOfRow, toState(standing));
    const plainName = allStrays?.find((cell) => cell.plainName)?.plainName;
    if (plainName) row.plainName = plainName;
    const { born } = row.traits;
    if (born && isPlaceholderBirth(born)) delete row.traits.born;
    return Object.assign(own, {
      standing,
      strays,
      isKeptBackByStray: Boolean(stray) && !keepsBack(shifted ?? own.standing),
      row,
      born,
      ids: idColumns
        .map((column) => idIn(cellsOfRow, column))
        .map((id) => (isRealId(id) ? id : '')),
    });
  });
  const animals = readHistories(entries);
  reportStates(animals, found);
  reportBirths(entries, found);
  return animals.flatMap(({ rows }) => rows).sort((a, b) => a.number - b.number);
}
