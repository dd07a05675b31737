// Tells the owner which columns were guessed, published or left out, and how to change that.

import { columnKey, fieldNamed, RELEASES, specOf, type Release } from '../../catalog/fields';
import type { RecordSettings } from '../settings';
import { mappingOf, type ColumnChoice, type ColumnUse } from './columns';
import { UnusableSheet, type FoundInSheet, type Heading } from './findings';

const isUnpublished = ({ name }: ColumnUse): boolean => specOf(name)?.published === 'never';

/** Without its state, or a column that ties it to its photos, a hidden dog would be published. */
function isNeededToHide(name: string): boolean {
  const field = fieldNamed(name);
  // `id` is mainly the dog's address, so a build goes on without it.
  return field !== undefined && field !== 'id' && specOf(field)?.role !== 'detail';
}

const toHeading = ({ column, heading }: Heading): Heading => ({ column, heading });

/** The columns whose text reaches the site, one use for each. */
function publishedColumns({ fields, facts }: ColumnChoice): ColumnUse[] {
  const shown = [...fields.values()].filter((use) => !isUnpublished(use));
  const byColumn = new Map([...shown, ...facts].map((use) => [use.column, use]));
  return [...byColumn.values()].sort((a, b) => a.column - b.column);
}

/** Whether a release published this column too. 1.0.0 knew a column only by its exact heading. */
function wasPublishedBy(
  release: Release,
  { name, heading }: ColumnUse,
  { facts }: RecordSettings,
): boolean {
  if (facts.some((fact) => columnKey(fact) === columnKey(heading))) return true;
  const spec = specOf(fieldNamed(release === '1.0.0' ? heading : name));
  if (!spec || RELEASES.indexOf(spec.since) > RELEASES.indexOf(release)) return false;
  return release !== '1.0.0' || spec.published === 'always';
}

/** The published columns that no setting asks for, and that `release` did not publish. */
export function newlyPublished(
  choice: ColumnChoice,
  settings: RecordSettings,
  release: Release,
): ColumnUse[] {
  return publishedColumns(choice).filter(
    (use) =>
      use.by !== 'setting' &&
      !wasPublishedBy(release, use, settings) &&
      choice.candidates[use.column]?.isFilled,
  );
}

/** Reports each heading that the `columns` setting names and the sheet lacks. */
function checkMappings(
  { candidates }: ColumnChoice,
  { columns = {} }: RecordSettings,
  found: FoundInSheet,
): void {
  const headings = candidates.map(({ heading }) => heading).filter(Boolean);
  for (const [name, heading] of Object.entries(columns)) {
    if (heading === null || headings.map(columnKey).includes(columnKey(heading))) continue;
    if (isNeededToHide(name))
      throw new UnusableSheet({ kind: 'needed-column-missing', name, heading, headings });
    found({ kind: 'mapped-heading-missing', name, heading, candidates: headings });
  }
}

export function reportColumns(
  choice: ColumnChoice,
  settings: RecordSettings,
  isWorkbook: boolean,
  found: FoundInSheet,
): void {
  const { candidates, fields, facts, otherIds, otherStates, personal } = choice;
  if (candidates.length === 0) return found({ kind: 'sheet-empty' });
  checkMappings(choice, settings, found);
  const used = new Set(
    [...fields.values(), ...facts, ...otherIds, ...otherStates].map(({ column }) => column),
  );
  const usedKeys = new Set([...used].map((column) => columnKey(candidates[column]?.heading ?? '')));
  const unused = candidates.filter(
    ({ column, heading, isFilled }) => !used.has(column) && (heading || isFilled),
  );
  const isRepeat = ({ heading }: Heading): boolean => usedKeys.has(columnKey(heading));

  for (const repeat of unused.filter(isRepeat))
    found({ kind: 'heading-twice', ...toHeading(repeat) });
  // The columns of `id` and `adopted on` are each read as a second field, which is not worth a note.
  const isSecondUse = ({ name, column }: ColumnUse): boolean =>
    column === fields.get('id')?.column ||
    (name === 'adopted' && column === fields.get('adopted on')?.column);
  // A heading such as "Outcome" may match a field's name by chance, so it is reported as a guess.
  const isGuess = (use: ColumnUse): boolean =>
    use.by === 'guess' || (use.by === 'heading' && use.name !== 'status' && isUnpublished(use));
  // An import heads its own column of IDs with the field's very name.
  const isImportedId = ({ name, heading }: ColumnUse): boolean =>
    name === 'animal id' && heading === name;
  const guesses = [...fields.values(), ...otherStates].filter(
    (use) => isGuess(use) && !isSecondUse(use) && !isImportedId(use),
  );
  if (isWorkbook || guesses.length > 0 || newlyPublished(choice, settings, '1.0.0').length > 0) {
    found({
      kind: 'columns-read',
      guesses: guesses
        .map((use) => ({ ...toHeading(use), name: use.name }))
        .sort((a, b) => a.column - b.column),
      published: publishedColumns(choice).map(toHeading),
    });
  }
  const withMappings = (pairs: (readonly [string, string])[]): Record<string, string | null> => ({
    ...settings.columns,
    ...Object.fromEntries(pairs),
  });
  if (personal.length > 0) {
    const setting = withMappings(personal.map(({ name, heading }) => [name, heading]));
    found({ kind: 'columns-may-be-personal', columns: personal.map(toHeading), setting });
  }

  const declined = new Set(
    Object.keys(settings.columns ?? {})
      .filter((name) => mappingOf(name, settings) === null)
      .map(columnKey),
  );
  const unpublished = unused.filter(
    (candidate) =>
      !isRepeat(candidate) &&
      !declined.has(columnKey(candidate.spelling?.field ?? candidate.heading)),
  );
  if (unpublished.length > 0)
    found({ kind: 'columns-unpublished', columns: unpublished.map(toHeading) });

  // For each field that has no column, offer the best one that was too risky to guess.
  const offers = unpublished
    .flatMap(({ heading, column, spelling, isFilled }) =>
      spelling?.isOffered && isFilled && !fields.has(spelling.field)
        ? { ...spelling, heading, column }
        : [],
    )
    .sort((a, b) => a.rank - b.rank)
    .filter(({ field }, index, all) => all.findIndex((other) => other.field === field) === index);
  if (offers.length > 0) {
    const setting = withMappings(offers.map(({ field, heading }) => [field, heading]));
    found({ kind: 'columns-offered', columns: offers.map(toHeading), setting });
  }
}
