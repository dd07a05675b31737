import type { Change, Obstacle } from '../../records/edit/changes';
import { convertWorkbook } from '../../records/edit/makeChanges';
import { html, type Content, type Html } from '../../views/html';
import { icon } from '../../views/icon';
import * as words from '../../words/words';
import { describeObstacle } from '../say/describe';
import type { PageType } from '../session/device';
import { discardForm, saveChange, type KeepForm } from '../session/drafts';
import type { Session } from '../session/session';
import { freshAddress } from '../session/unsavedForms';
import { confirmFirst } from './dialogs';
import { attempt, draw, part } from './dom';
import { editorIcon } from './editorIcon';

/** What a screen is given, for as long as it is shown. */
export interface Screen {
  session: Session;
  main: HTMLElement;
  /** The URL's hash for this screen, such as `#dog=bella`. */
  address: string;
  keepForm: KeepForm;
  /** Aborts when another screen replaces this one. */
  signal: AbortSignal;
  /** Returns to the list. After a save it scrolls to the top, where the new change is listed. */
  leave: (after?: 'saved') => void;
  /** Signs in again, keeping the drafts. */
  changeToken: () => void;
}

export const ADDRESSES = {
  dogs: '#dogs',
  pages: '#pages',
  posts: '#posts',
  newDog: '#new-dog',
  newPage: (type: PageType): string => `#new-${type}`,
  device: '#device',
  invite: '#invite',
  history: '#history',
  settings: '#settings',
  littermate: (id: string): string => `#littermate=${encodeURIComponent(id)}`,
  dog: (id: string): string => `#dog=${encodeURIComponent(id)}`,
  page: (path: string): string => `#page=${encodeURIComponent(path)}`,
};

/** The top of a screen that was reached from the list. */
export function screenHeading(title: string): Html {
  return html`<div class="screen-heading">
    <button class="round" type="button" data-action="leave" aria-label="${words.editBack}">
      ${icon('back')}
    </button>
    <h2 tabindex="-1" dir="auto">${title}</h2>
  </div>`;
}

/** The end of every form: a place for errors, and the Remove, Preview and Save buttons. */
export function formEnding(removeLabel?: string): Html {
  return html`<div class="form-trouble" tabindex="-1" role="alert"></div>
    ${removeLabel && html`<button class="text-button remove" type="button" data-action="remove">${editorIcon('remove')}${removeLabel}</button>`}
    <div class="thumb-bar">
      <button class="button secondary" type="button" data-action="preview">
        ${words.editPreview}
      </button>
      <button class="button">${words.editSave}</button>
    </div>`;
}

export function actionButton(action: string, label: string, value = ''): Html {
  return html`<button
    class="text-button"
    type="button"
    data-action="${action}"
    data-value="${value}"
  >
    ${label}
  </button>`;
}

/** A message that stays on the screen, with optional buttons. */
export function callout(
  mood: 'done' | 'waiting' | 'warning',
  text: string,
  ...actions: Content[]
): Html {
  return html`<div class="callout ${mood}">
    ${editorIcon(mood)}
    <p>${text}</p>
    ${actions.some(Boolean) && html`<div>${actions}</div>`}
  </div>`;
}

/**
 * Offers to convert the workbook to a sheet that the editor can write. Returns whether the
 * volunteer agreed.
 */
export async function offerConversion(session: Session): Promise<boolean> {
  const isWanted = await confirmFirst(
    words.editConvertQuestion,
    words.editConvertDetail,
    words.editConvert,
  );
  if (isWanted) await saveChange(session, convertWorkbook());
  return isWanted;
}

/** Says why a form cannot be saved, where no one field is the cause. */
export function showFormTrouble({ session, main }: Screen, obstacle: Obstacle): void {
  const place = part(main, '.form-trouble');
  const convert = obstacle.kind === 'workbook' && actionButton('convert', words.editConvert);
  draw(place, callout('warning', describeObstacle(obstacle), convert));
  place.focus();
  const button = place.querySelector('button');
  if (button)
    button.onclick = () =>
      attempt(async () => (await offerConversion(session)) && draw(place, undefined));
}

/** Saves the form's change, if there is one, and returns to the list or opens the form at `next`. */
export async function finishForm(
  { session, signal, keepForm, leave }: Screen,
  change?: Change,
  next?: string,
): Promise<void> {
  if (change) await saveChange(session, change, keepForm);
  else await discardForm(session, keepForm);
  if (!next) leave(change && 'saved');
  else if (!signal.aborted) location.replace(freshAddress(session.state, next));
}
