// The form's control for each kind of field, and the remark that can stand beside it.

import type { ChoiceField, FieldKind } from '../../catalog/fields';
import { kindOf, type Values } from '../../records/edit/changes';
import { html, type Content, type Html } from '../../views/html';
import { ANSWER_LABELS, CHOICE_LABELS, columnHint, columnLabel, STATE_LABELS } from '../say/labels';
import { draw } from '../ui/dom';

const MAX_LISTED = 300;
const WHOLE_DATE = /^\d{4}-\d\d-\d\d$/;

interface Control {
  column: string;
  value?: string;
  hint?: string;
  /** What the site's dogs have in this column. */
  suggestions: string[];
}

/** The id of a column's control. It is encoded, because an id may not hold spaces. */
export const fieldId = (column: string): string => `field-${encodeURIComponent(column)}`;

/** The empty place beside a field where `showRemarks` puts its warnings. */
export function remarkView(column: string): Html {
  return html`<p
    class="remark"
    id="${fieldId(column)}-remark"
    data-remark="${column}"
    aria-live="polite"
  ></p>`;
}

const hintView = (hint?: string): Content => hint && html`<p class="hint">${hint}</p>`;

function labelled(column: string, input: (common: Html) => Html, below?: Content): Html {
  const id = fieldId(column);
  return html`<div class="field">
    <label for="${id}">${columnLabel(column)}</label>
    ${input(html`id="${id}" data-column="${column}" aria-describedby="${id}-remark"`)}
    ${remarkView(column)} ${below}
  </div>`;
}

function textField(
  { column, value, hint }: Control,
  attributes?: Html,
  below = hintView(hint),
): Html {
  return labelled(
    column,
    (common) =>
      html`<input ${common} ${attributes} value="${value}" dir="auto" autocomplete="off" />`,
    below,
  );
}

function linkField(control: Control): Html {
  return textField(control, html`inputmode="url" autocapitalize="none" spellcheck="false"`);
}

/** A date picker cannot show a bare year or month, so such a value gets a text box. */
function dateField(control: Control): Html {
  const { value } = control;
  return textField(control, !value || WHOLE_DATE.test(value) ? html`type="date"` : undefined);
}

/** A text box that completes what is typed, with a place for the buttons of `drawOffers`. */
function suggestingField(control: Control): Html {
  const { column, hint, suggestions } = control;
  const list = `${fieldId(column)}-list`;
  const options = suggestions
    .slice(0, MAX_LISTED)
    .map((value) => html`<option value="${value}"></option>`);
  return textField(control, html`list="${list}"`, [
    html`<datalist id="${list}">${options}</datalist>`,
    hintView(hint),
    html`<div class="offers" tabindex="-1" data-offers="${column}"></div>`,
  ]);
}

function selectField({ column, value }: Control, labels: Record<string, string>): Html {
  const options = Object.entries(labels).map(
    ([option, label]) =>
      html`<option value="${option}" ${option === value && 'selected'}>${label}</option>`,
  );
  return labelled(
    column,
    (common) =>
      html`<select ${common}>
        ${options}
      </select>`,
  );
}

/** It is drawn empty and filled by `dogScreen`, since our markup does not keep line breaks. */
function longTextField({ column, hint }: Control): Html {
  return labelled(
    column,
    (common) => html`<textarea ${common} rows="6" dir="auto" placeholder="${hint}"></textarea>`,
  );
}

function answerField({ column, value = '', hint }: Control): Html {
  const id = fieldId(column);
  const answers = [...ANSWER_LABELS].map(
    ([answer, label]) =>
      html`<label
        ><input
          type="radio"
          name="${id}"
          data-column="${column}"
          value="${answer}"
          ${answer === value && 'checked'}
        />${label}</label
      >`,
  );
  return html`<fieldset class="field" id="${id}" tabindex="-1" aria-describedby="${id}-remark">
    <legend>${columnLabel(column)}</legend>
    <div class="segments">${answers}</div>
    ${remarkView(column)} ${hintView(hint)}
  </fieldset>`;
}

const CONTROLS: Record<FieldKind, (control: Control) => Html> = {
  name: (control) => textField(control, html`autocapitalize="words" aria-required="true"`),
  'dog names': (control) => textField(control, html`autocapitalize="words"`),
  text: suggestingField,
  choice: (control) => selectField(control, CHOICE_LABELS[control.column as ChoiceField]),
  money: textField,
  weight: textField,
  // The browser's completion would replace the whole list with one item, so a list has only buttons.
  list: (control) => suggestingField({ ...control, suggestions: [] }),
  'long text': longTextField,
  date: dateField,
  'birth date': dateField,
  age: ({ hint, ...control }) => textField(control, html`placeholder="${hint}"`),
  'yes or no': answerField,
  status: (control) => selectField(control, STATE_LABELS),
  link: linkField,
  'video link': linkField,
  identifier: textField,
  focus: textField,
};

/** A column's label, control and hint. */
export function controlView(column: string, values: Values, suggestions: string[] = []): Html {
  const hint = columnHint(column);
  return CONTROLS[kindOf(column)]({ column, value: values[column], hint, suggestions });
}

/** Shows each remark beside its column's field, and clears all other remarks. */
export function showRemarks(form: HTMLElement, remarks: [column: string, text: string][]): void {
  for (const place of form.querySelectorAll<HTMLElement>('[data-remark]')) {
    const texts = remarks
      .filter(([column]) => column === place.dataset.remark)
      .map(([, text]) => text);
    draw(place, [...new Set(texts)].join(' '));
  }
}

/** Brings a field into view and focuses it. Returns false if the form has no such field. */
export function goToField(column: string): boolean {
  const field = document.getElementById(fieldId(column));
  field?.closest('details')?.toggleAttribute('open', true);
  field?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: 'center' });
  return !!field;
}
