// Lays out a dog's form by each field's `editor` entry in catalog/fields.ts.

import { CARD_KEY, CARDS_PATH, dogPath } from '../../catalog/addresses';
import { specOf, type EditorPlace } from '../../catalog/fields';
import { ALWAYS_EDITED, kindOf } from '../../records/edit/changes';
import type { DogView } from '../../records/edit/viewSite';
import { html, type Content, type Html } from '../../views/html';
import type { SiteInfo } from '../../views/siteInfo';
import { formatSize } from '../../words/intl/formats';
import * as words from '../../words/words';
import { pictureTypes } from '../photos/pictureTypes';
import type { DogForm } from '../session/device';
import { editorIcon, type EditorIconName } from '../ui/editorIcon';
import { actionButton, callout, formEnding, screenHeading } from '../ui/screen';
import { controlView, fieldId, remarkView } from './controls';

/** The owner's own facts, such as "Colour", stand with breed, sex and size. */
const OWN_FACT_PLACE: EditorPlace = { section: 'main', order: 50, hint: null };

/** A littermate's form asks for these and for photos. Its other fields are under "More details". */
const OWN_COLUMNS = ['name', 'sex'];

const placeOf = (column: string): EditorPlace => specOf(column)?.editor ?? OWN_FACT_PLACE;

/** The birth date and the age answer the same question, so they share a line. */
const isOnAgeLine = (column: string): boolean => ['birth date', 'age'].includes(kindOf(column));

/** The form's columns in their order. `facts` are the site's, as `SiteView.columns` has them. */
export function formColumns(facts: string[]): string[] {
  return [...facts, ...ALWAYS_EDITED].sort((a, b) => placeOf(a).order - placeOf(b).order);
}

function pickerView(icon: EditorIconName, label: string, attributes: Html): Html {
  return html`<label class="button secondary picker picker-${icon}"
    >${editorIcon(icon)}${label}<input type="file" ${attributes}
  /></label>`;
}

/** Share, and the links to the dog's page and its kennel card. */
export function liveLinksView({ base, hasOwnCards }: SiteInfo, { id, state }: DogView): Html {
  const link = (path: string, label: string): Html =>
    html`<a class="text-button" href="${base}${path}" target="_blank">${label}</a>`;
  const hasCard = !hasOwnCards && state !== 'adopted';
  return html`<div class="live-links">
    ${actionButton('share', words.share)} ${link(dogPath(id), words.editOpenDogPage)}
    ${hasCard && link(`${CARDS_PATH}?${CARD_KEY}=${encodeURIComponent(id)}`, words.editKennelCard)}
  </div>`;
}

export function dogFormView(
  { before, values, littermateOf }: DogForm,
  columns: string[],
  suggestions: Map<string, string[]>,
  liveLinks: Content,
): Html {
  const control = (column: string): Html => controlView(column, values, suggestions.get(column));

  function sectionOf(column: string): EditorPlace['section'] {
    const { section } = placeOf(column);
    return littermateOf && section === 'main' && !OWN_COLUMNS.includes(column) ? 'more' : section;
  }

  /** `dogScreen` shows this while the status is Adopted. */
  function adoptionView(): Html {
    return html`<div class="adoption" hidden>
      ${sectionView('adoption')}
      ${pickerView('picture', words.editAddHomePhoto, html`accept="${pictureTypes()}" data-cover`)}
    </div>`;
  }

  function sectionView(section: EditorPlace['section']): Content {
    const inSection = columns.filter((column) => sectionOf(column) === section);
    const ageLine = inSection.filter(isOnAgeLine);
    return inSection.map((column) => {
      if (kindOf(column) === 'name') return [control(column), photosView()];
      if (kindOf(column) === 'status') return [control(column), adoptionView()];
      if (!isOnAgeLine(column)) return control(column);
      return column === ageLine[0] && html`<div class="field-pair">${ageLine.map(control)}</div>`;
    });
  }

  // "More" starts open if one of its fields has a warning.
  const isMoreOpen = before?.findings.some(({ column }) => sectionOf(column) === 'more');
  const newTitle = littermateOf ? words.editLittermateOf({ name: littermateOf }) : words.editNewDog;
  return html`${screenHeading(before?.name ?? newTitle)} ${liveLinks}
    <form novalidate>
      ${littermateOf && callout('done', words.editLitterHint({ name: littermateOf }))}
      ${sectionView('main')}
      <div class="clips" tabindex="-1"></div>
      <details ${isMoreOpen && 'open'}>
        <summary>${words.editMore}</summary>
        ${sectionView('more')}
      </details>
      <button class="button secondary" type="button" data-action="addLittermate">
        ${editorIcon('add')}${words.editAddLittermate}
      </button>
      ${formEnding(before && words.editRemoveDog({ name: before.name }))}
    </form>`;
}

/** The empty photos field, which `startPhotosField` fills. */
function photosView(): Html {
  const id = fieldId('photos');
  return html`<fieldset class="field" id="${id}" tabindex="-1" aria-describedby="${id}-remark">
    <legend>${words.editPhotos}</legend>
    <div class="thumbnails" tabindex="-1"></div>
    <div class="pickers">
      ${pickerView('picture', words.editAddPhotos, html`accept="${pictureTypes()}" multiple`)}
      ${pickerView('camera', words.editTakePhoto, html`accept="image/*" capture="environment"`)}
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
