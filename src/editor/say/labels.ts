import { FIELD_TABLE, fieldNamed, specOf, type ChoiceField } from '../../catalog/fields';
import type { State } from '../../catalog/types';
import type { SettingName } from '../../records/edit/changes';
import { factName } from '../../views/dog/factsView';
import { listingLabels, speciesLabels } from '../../views/dog/kindWords';
import { fieldWord } from '../../words/fieldWord';
import * as words from '../../words/words';

export const STATE_LABELS: Record<State, string> = {
  available: words.editAvailable,
  pending: words.editPending,
  adopted: words.editAdopted,
  hidden: words.editHidden,
};

/** The first of each is the usual one, which an empty cell means. */
export const CHOICE_LABELS: Record<ChoiceField, Record<string, string>> = {
  species: { '': words.speciesDog, ...speciesLabels() },
  listing: { '': words.editPlainListing, ...listingLabels() },
};

export const ANSWER_LABELS = new Map([
  ['yes', words.editYes],
  ['no', words.editNo],
  ['', words.editNotKnown],
]);

const SETTING_LABELS: Record<SettingName, string> = {
  name: words.editSiteName,
  icon: words.editIcon,
  colour: words.editColour,
  contact: words.editContactLink,
  donate: words.editDonateLink,
  apply: words.editApplyLink,
  foster: words.editFosterLink,
  social: words.editSocialLinks,
  footer: words.editFooter,
  menu: words.editMenuOrder,
};

export function settingLabel(setting: string): string {
  return Object.hasOwn(SETTING_LABELS, setting) ? SETTING_LABELS[setting as SettingName] : setting;
}

/** The label of a field, of one of the owner's own facts, or of `photos`. */
export function columnLabel(column: string): string {
  if (column === 'photos') return words.editPhotos;
  const field = fieldNamed(column);
  const key = field && FIELD_TABLE[field].label;
  return key ? fieldWord(key) : factName(column);
}

/** The field's hint on what to type, if it has one. */
export function columnHint(column: string): string | undefined {
  const field = fieldNamed(column);
  const key = field && FIELD_TABLE[field].editor?.hint;
  return key ? fieldWord(key) : undefined;
}

/** A value as the form shows it: "Yes" for `yes`. */
export function valueLabel(column: string, value: string): string {
  const kind = specOf(column)?.kind;
  if (kind === 'status' && Object.hasOwn(STATE_LABELS, value)) return STATE_LABELS[value as State];
  if (kind === 'choice') return CHOICE_LABELS[column as ChoiceField][value] ?? value;
  if (kind === 'yes or no') return ANSWER_LABELS.get(value) ?? value;
  return value || words.editEmpty;
}
