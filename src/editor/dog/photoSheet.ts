import type { FormPhoto } from '../../records/edit/makeChanges';
import { formatFocus } from '../../records/focus';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { cropOf, focusPoint, type Picture } from '../photos/pictures';
import { closeButton, openSheet } from '../ui/dialogs';
import { draw, onActions, part } from '../ui/dom';
import { editorIcon, type EditorIconName } from '../ui/editorIcon';

const KEY_STEP = 0.05;
const ARROWS = new Map([
  ['ArrowLeft', { x: -KEY_STEP, y: 0 }],
  ['ArrowRight', { x: KEY_STEP, y: 0 }],
  ['ArrowUp', { x: 0, y: -KEY_STEP }],
  ['ArrowDown', { x: 0, y: KEY_STEP }],
]);

interface PhotoSheet {
  /** The form's list of photos, which the dialog changes in place. */
  photos: FormPhoto[];
  photo: FormPhoto;
  picture: Promise<Picture | undefined>;
  onChange: () => void;
}

function toolsView(index: number, count: number): Html {
  const tool = (action: EditorIconName, label: string, isOff = false): Html =>
    html`<button
      type="button"
      id="photo-${action}"
      data-action="${action}"
      aria-disabled="${String(isOff)}"
    >
      ${editorIcon(action)}${label}
    </button>`;
  return html`${tool('first', words.editMakeFirst, index === 0)}
  ${tool('earlier', words.editMoveEarlier, index === 0)}
  ${tool('later', words.editMoveLater, index === count - 1)}
  ${tool('remove', words.editRemovePhoto)}`;
}

function startFocusing(
  place: HTMLElement,
  picture: Picture,
  { photo, onChange }: PhotoSheet,
): void {
  draw(
    place,
    html`<button class="focuser" type="button" aria-label="${words.editSetFocus}">
        <img src="${picture.url}" alt="" /><span class="crop"></span><span class="spot"></span>
      </button>
      <p class="hint">
        ${words.editFocusHint}
        <button class="text-button" type="button" data-action="unfocus">
          ${words.editAutomaticFocus}
        </button>
      </p>`,
  );
  const focuser = part(place, '.focuser');
  const percent = (share: number): string => `${share * 100}%`;

  function show(): void {
    const [crop, spot] = [part(place, '.crop'), part(place, '.spot')];
    crop.hidden = spot.hidden = !photo.focus;
    part<HTMLButtonElement>(place, '[data-action]').disabled = !photo.focus;
    const square = cropOf(picture, photo.focus);
    for (const side of ['left', 'top', 'width', 'height'] as const)
      crop.style[side] = percent(square[side]);
    const { x, y } = focusPoint(photo.focus);
    Object.assign(spot.style, { left: percent(x), top: percent(y) });
  }

  function setFocus(focus: string): void {
    photo.focus = focus;
    show();
    onChange();
  }

  focuser.addEventListener('click', ({ clientX, clientY, detail }) => {
    const { left, top, width, height } = focuser.getBoundingClientRect();
    const tapped = { x: (clientX - left) / width, y: (clientY - top) / height };
    // A click from the keyboard has no position, so it keeps the current point.
    setFocus(formatFocus(detail ? tapped : focusPoint(photo.focus)));
  });
  focuser.addEventListener('keydown', (event) => {
    const step = ARROWS.get(event.key);
    if (!step) return;
    event.preventDefault();
    const { x, y } = focusPoint(photo.focus);
    setFocus(formatFocus({ x: x + step.x, y: y + step.y }));
  });
  onActions(place, {
    unfocus() {
      setFocus('');
      focuser.focus();
    },
  });
  show();
}

/**
 * Opens a dialog with one photo, where a tap sets the focus point and buttons move or remove the
 * photo.
 */
export async function openPhotoSheet(sheet: PhotoSheet): Promise<void> {
  const { photos, photo, onChange } = sheet;
  const title = (): string =>
    words.editPhotoNumber({ number: photos.indexOf(photo) + 1, total: photos.length });
  const { dialog } = openSheet(
    title(),
    html`<div class="focusing"><p class="hint">${words.editPhotoLoading}</p></div>
      <div class="photo-tools"></div>
      <div class="actions">${closeButton(words.editDone, '')}</div>`,
  );
  const drawTools = (): unknown =>
    draw(part(dialog, '.photo-tools'), toolsView(photos.indexOf(photo), photos.length));

  function moveTo(index: number): void {
    photos.splice(photos.indexOf(photo), 1);
    photos.splice(Math.max(0, index), 0, photo);
    part(dialog, 'h2').textContent = title();
    drawTools();
    onChange();
  }

  part(dialog, 'h2').setAttribute('aria-live', 'polite');
  drawTools();
  onActions(dialog, {
    first: () => moveTo(0),
    earlier: () => moveTo(photos.indexOf(photo) - 1),
    later: () => moveTo(photos.indexOf(photo) + 1),
    remove() {
      dialog.close();
      photos.splice(photos.indexOf(photo), 1);
      onChange();
    },
  });
  const picture = await sheet.picture;
  if (picture) startFocusing(part(dialog, '.focusing'), picture, sheet);
  else draw(part(dialog, '.focusing'), html`<p class="hint">${words.editPhotoUnseen}</p>`);
}
