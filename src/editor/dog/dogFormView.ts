// Lays out a dog's form by each field's `editor` entry in catalog/fields.ts.

import { specOf, type EditorPlace } from '../../catalog/fields';
import { ALWAYS_EDITED, kindOf } from '../../records/edit/changes';
import { html, type Content, type Html } from '../../views/html';
import { formatSize } from '../../words/intl/formats';
import * as words from '../../words/words';
import type { DogForm } from '../session/device';
import { editorIcon, type EditorIconName } from '../ui/editorIcon';
import { formEnding, screenHeading } from '../ui/screen';
import { controlView, fieldId, remarkView } from './controls';

/** The owner's own facts, such as "Colour", stand with breed, sex and size. */
const OWN_FACT_PLACE: EditorPlace = { section: 'main', order: 50, hint: null };

const placeOf = (column: string): EditorPlace => specOf(column)?.editor ?? OWN_FACT_PLACE;

/** The birth date and the age answer the same question, so they share a line. */
const isOnAgeLine = (column: string): boolean => ['birth date', 'age'].includes(kindOf(column));

/** The form's columns in their order. `facts` are the site's, as `SiteView.columns` has them. */
export function formColumns(facts: string[]): string[] {
  return [...facts, ...ALWAYS_EDITED].sort((a, b) => placeOf(a).order - placeOf(b).order);
}

export function dogFormView(
  { before, values }: DogForm,
  columns: string[],
  suggestions: Map<string, string[]>,
): Html {
  const control = (column: string): Html => controlView(column, values, suggestions.get(column));

  function sectionView(section: EditorPlace['section']): Content {
    const inSection = columns.filter((column) => placeOf(column).section === section);
    const ageLine = inSection.filter(isOnAgeLine);
    return inSection.map((column) => {
      if (kindOf(column) === 'name') return [control(column), photosView()];
      if (!isOnAgeLine(column)) return control(column);
      return column === ageLine[0] && html`<div class="field-pair">${ageLine.map(control)}</div>`;
    });
  }

  // "More" starts open if one of its fields has a warning.
  const isMoreOpen = before?.findings.some(({ column }) => placeOf(column).section === 'more');
  return html`${screenHeading(before?.name ?? words.editNewDog)}
    <form novalidate>
      ${sectionView('main')}
      <div class="clips" tabindex="-1"></div>
      <details ${isMoreOpen && 'open'}>
        <summary>${words.editMore}</summary>
        ${sectionView('more')}
      </details>
      ${formEnding(before && words.editRemoveDog({ name: before.name }))}
    </form>`;
}

/** The empty photos field, which `startPhotosField` fills. */
function photosView(): Html {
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
