import type { Values } from '../../records/edit/changes';
import { html, type Content, type Html } from '../../views/html';
import { formatSize } from '../../words/intl/formats';
import * as words from '../../words/words';
import type { DogForm } from '../device/unsaved';
import { ANSWER_LABELS, columnLabel, GOOD_WITH_LABELS, STATE_LABELS } from '../say/labels';
import { draw } from '../ui/draw';
import { editorIcon, type EditorIconName } from '../ui/editorIcon';
import { formEnding, screenHeading } from '../ui/screen';

const RARER_COLUMNS = ['date', 'bonded with', 'link'];

function photosField(): Html {
  const id = fieldId('photos');
  const picker = (icon: EditorIconName, label: string, attributes: Html): Html =>
    html`<label class="button secondary picker picker-${icon}"
      >${editorIcon(icon)}${label}<input type="file" ${attributes}
    /></label>`;
  return html`<fieldset class="field" id="${id}" tabindex="-1" aria-describedby="${id}-remark">
    <legend>${words.editPhotos}</legend>
    <div class="thumbnails" tabindex="-1"></div>
    <div class="pickers">
      ${picker('picture', words.editAddPhotos, html`accept="image/*,.heic,.heif" multiple`)}
      ${picker('camera', words.editTakePhoto, html`accept="image/*" capture="environment"`)}
    </div>
    <div class="photo-news" role="status"></div>
    ${remarkView('photos')}
  </fieldset>`;
}

/** `suggestions` has the site's facts, in their order, and the tags. */
export function dogFormView({ before, values }: DogForm, suggestions: Map<string, string[]>): Html {
  const facts = [...suggestions].filter(([column]) => column !== 'tags' && column !== 'age');
  const hasRarer = RARER_COLUMNS.some((column) =>
    before?.findings.some((finding) => finding.column === column),
  );
  return html`${screenHeading(before?.name ?? words.editNewDog)}
    <form novalidate>
      ${textField(values, 'name', html`autocapitalize="words" aria-required="true"`)}
      ${photosField()} ${statusField(values)}
      <div class="field-pair">
        ${dateField(values, 'born')}
        ${suggestions.has('age') && textField(values, 'age', html`placeholder="${words.editAgeHint}"`)}
      </div>
      ${facts.map(([column, usual]) => suggestingField(values, column, usual))}
      ${[...GOOD_WITH_LABELS.keys()].map((column) => answerField(values, column))}
      ${suggestingField(values, 'tags', [], words.editTagsHint)} ${storyField()}
      ${addressField(values, 'video', words.editVideoHint)}
      <div class="clips" tabindex="-1"></div>
      <details ${hasRarer && 'open'}>
        <summary>${words.editMore}</summary>
        ${dateField(values, 'date')}
        ${textField(values, 'bonded with', html`autocapitalize="words"`)}
        ${addressField(values, 'link', words.editLinkHint)}
      </details>
      ${formEnding(before && words.editRemoveDog({ name: before.name }))}
    </form>`;
}

/** The dog's video files, which can be removed here and not added. */
export function clipsView({ clips }: DogForm): Content {
  const lines = clips.map(
    ({ path, size }, index) =>
      html`<li>
        <p id="clip-${index}" dir="auto">
          ${path.split('/').at(-1)} <small>${formatSize(size)}</small>
        </p>
        <button
          class="text-button"
          type="button"
          data-action="removeClip"
          data-value="${path}"
          aria-describedby="clip-${index}"
        >
          ${words.editRemoveClip}
        </button>
      </li>`,
  );
  return (
    lines.length > 0 &&
    html`<fieldset class="field">
      <legend>${words.editClips}</legend>
      <ul class="lines">
        ${lines}
      </ul>
    </fieldset>`
  );
}

const MAX_LISTED = 300;
const WHOLE_DATE = /^\d{4}-\d\d-\d\d$/;

/** A column's name may hold spaces, and an id may not. */
export const fieldId = (column: string): string => `field-${encodeURIComponent(column)}`;

/** The place beside a field for what the build would say of it. */
function remarkView(column: string): Html {
  return html`<p
    class="remark"
    id="${fieldId(column)}-remark"
    data-remark="${column}"
    aria-live="polite"
  ></p>`;
}

function field(column: string, control: (common: Html) => Html, more?: Content): Html {
  const id = fieldId(column);
  return html`<div class="field">
    <label for="${id}">${columnLabel(column)}</label>
    ${control(html`id="${id}" data-column="${column}" aria-describedby="${id}-remark"`)}
    ${remarkView(column)} ${more}
  </div>`;
}

function textField(values: Values, column: string, attributes?: Html, more?: Content): Html {
  return field(
    column,
    (common) =>
      html`<input
        ${common}
        ${attributes}
        value="${values[column]}"
        dir="auto"
        autocomplete="off"
      />`,
    more,
  );
}

function addressField(values: Values, column: string, hint: string): Html {
  const attributes = html`inputmode="url" autocapitalize="none" spellcheck="false"`;
  return textField(values, column, attributes, html`<p class="hint">${hint}</p>`);
}

/** A date picker would show nothing of a bare year or month, so that stays text. */
function dateField(values: Values, column: string): Html {
  const value = values[column];
  return textField(
    values,
    column,
    !value || WHOLE_DATE.test(value) ? html`type="date"` : undefined,
  );
}

/** Its usual values are offered as it is typed in, and the most usual are a tap away. */
function suggestingField(
  values: Values,
  column: string,
  suggestions: string[],
  hint?: string,
): Html {
  const list = `${fieldId(column)}-list`;
  const options = suggestions
    .slice(0, MAX_LISTED)
    .map((value) => html`<option value="${value}"></option>`);
  return textField(values, column, html`list="${list}"`, [
    html`<datalist id="${list}">${options}</datalist>`,
    hint && html`<p class="hint">${hint}</p>`,
    html`<div class="offers" tabindex="-1" data-offers="${column}"></div>`,
  ]);
}

function statusField({ status = 'available' }: Values): Html {
  const options = Object.entries(STATE_LABELS).map(
    ([state, label]) =>
      html`<option value="${state}" ${state === status && 'selected'}>${label}</option>`,
  );
  return field(
    'status',
    (common) =>
      html`<select ${common}>
        ${options}
      </select>`,
  );
}

/** It is drawn empty, since markup would not keep the story's line breaks. */
function storyField(): Html {
  return field(
    'description',
    (common) =>
      html`<textarea
        ${common}
        rows="6"
        dir="auto"
        placeholder="${words.editStoryHint}"
      ></textarea>`,
  );
}

function answerField(values: Values, column: string): Html {
  const id = fieldId(column);
  const answers = [...ANSWER_LABELS].map(
    ([answer, label]) =>
      html`<label
        ><input
          type="radio"
          name="${id}"
          data-column="${column}"
          value="${answer}"
          ${answer === (values[column] ?? '') && 'checked'}
        />${label}</label
      >`,
  );
  return html`<fieldset class="field" id="${id}" tabindex="-1" aria-describedby="${id}-remark">
    <legend>${columnLabel(column)}</legend>
    <div class="segments">${answers}</div>
    ${remarkView(column)}
  </fieldset>`;
}

/** Says each remark beside its column's field, and clears the others. */
export function showRemarks(form: HTMLElement, remarks: [column: string, text: string][]): void {
  for (const place of form.querySelectorAll<HTMLElement>('[data-remark]')) {
    const texts = remarks
      .filter(([column]) => column === place.dataset.remark)
      .map(([, text]) => text);
    draw(place, [...new Set(texts)].join(' '));
  }
}

/** Brings a field into view and focuses it. It tells whether the form has that field. */
export function goToField(column: string): boolean {
  const field = document.getElementById(fieldId(column));
  field?.closest('details')?.toggleAttribute('open', true);
  field?.focus({ preventScroll: true });
  field?.scrollIntoView({ block: 'center' });
  return !!field;
}
