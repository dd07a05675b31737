// Asks the volunteer whose side to keep, where someone else has changed the same thing.

import { diffComm } from 'node-diff3';
import { kindOf, type Choices, type Conflict } from '../../records/edit/changes';
import { liveKey } from '../../records/edit/live';
import { html, type Content, type Html } from '../../views/html';
import * as words from '../../words/words';
import { pageTitle } from '../say/pageText';
import { createPictures } from '../photos/pictures';
import { columnLabel, settingLabel, valueLabel } from '../say/labels';
import type { Session } from '../session/session';
import { closeButton, openSheet } from './dialogs';
import { attempt, part } from './dom';

interface Sides {
  mine: Content;
  theirs: Content;
}

/** The paragraphs in which two texts differ, with the words that differ marked. */
function markDifference(mine: string, theirs: string): Sides {
  const toWords = (lines: string[]): string[] => lines.join(' ').split(/(\s+)/);
  const passages = diffComm(mine.split('\n'), theirs.split('\n'))
    .filter(({ common }) => !common)
    .map(({ buffer1 = [], buffer2 = [] }) => diffComm(toWords(buffer1), toWords(buffer2)));
  const sideView = (side: 'buffer1' | 'buffer2'): Content =>
    passages.map((runs) => {
      const marked = runs.map((run) => {
        const own = run[side]?.join('');
        return own ? html`<mark>${own}</mark>` : run.common?.join('');
      });
      return html`<span class="passage">${marked.some(Boolean) ? marked : words.editEmpty}</span>`;
    });
  return { mine: sideView('buffer1'), theirs: sideView('buffer2') };
}

function photosView(keys: string[]): Content {
  if (keys.length === 0) return words.editNoPhotoYet;
  return keys.map((key, index) => {
    const label = words.editPhotoNumber({ number: index + 1, total: keys.length });
    return html`<img data-photo="${key}" alt="${label}" />`;
  });
}

function sidesOf(conflict: Conflict): Sides & { subject: string } {
  switch (conflict.kind) {
    case 'value': {
      const { name, column, mine, theirs } = conflict;
      const subject = words.editConflictField({ name, field: columnLabel(column) });
      if (kindOf(column) === 'long text') return { subject, ...markDifference(mine, theirs) };
      return { subject, mine: valueLabel(column, mine), theirs: valueLabel(column, theirs) };
    }
    case 'setting': {
      const { setting, mine, theirs } = conflict;
      const subject = settingLabel(setting);
      // An icon's value is a hash, which would tell the volunteer nothing.
      if (setting === 'icon') return { subject, mine: subject, theirs: subject };
      if (setting === 'footer') return { subject, ...markDifference(mine, theirs) };
      const shown = (value: string): string => value.replaceAll('\n', ', ') || words.editEmpty;
      return { subject, mine: shown(mine), theirs: shown(theirs) };
    }
    case 'photos':
      return {
        subject: words.editConflictField({ name: conflict.name, field: words.editPhotos }),
        mine: photosView(conflict.mine),
        theirs: photosView(conflict.theirs),
      };
    case 'same-dog':
      return {
        subject: words.editSameDog(conflict),
        mine: words.editSameDogYes,
        theirs: words.editSameDogNo,
      };
    case 'removed-dog-changed':
      return {
        subject: conflict.name,
        mine: words.editConflictRemove,
        theirs: words.editConflictKeep,
      };
    case 'page': {
      const { path, mine, theirs } = conflict;
      const subject = pageTitle({ path, text: mine ?? theirs ?? '' });
      if (mine !== null && theirs !== null) return { subject, ...markDifference(mine, theirs) };
      return {
        subject,
        mine: mine ?? words.editConflictRemove,
        theirs: theirs ?? words.editConflictRemove,
      };
    }
  }
}

function conflictView(conflict: Conflict, index: number): Html {
  const { subject, mine, theirs } = sidesOf(conflict);
  const side = (value: string, whose: string, content: Content): Html =>
    html`<label>
      <input type="radio" name="${index}" value="${value}" required />
      <span><small>${whose}</small> <span dir="auto">${content}</span></span>
    </label>`;
  return html`<fieldset class="conflict">
    <legend dir="auto">${subject}</legend>
    ${side('mine', words.editConflictMine, mine)}
    ${side('theirs', words.editConflictTheirs, theirs)}
  </fieldset>`;
}

function showPhotos(session: Session, dialog: HTMLElement, signal: AbortSignal): void {
  const pictures = createPictures(session, signal);
  for (const image of dialog.querySelectorAll<HTMLImageElement>('[data-photo]')) {
    const key = image.dataset.photo!;
    // A further copy of one file has "-2" after its `sha`.
    const [sha = key] = key.split('-');
    const file = {
      path: '',
      size: 0,
      sha,
      ...session.state.reading?.files.find((file) => file.sha === sha),
    };
    const published = session.state.live?.photos[liveKey(sha)]?.published;
    attempt(async () => {
      const picture = await pictures.whole({ key, file, focus: '', published });
      if (picture) image.src = picture.url;
    });
  }
}

/** Returns "mine" or "theirs" for each conflict, or undefined if the volunteer closes the dialog. */
export async function askAboutConflicts(
  session: Session,
  conflicts: Conflict[],
): Promise<Choices | undefined> {
  const { dialog, closed } = openSheet(
    words.editConflictTitle,
    html`<p>${words.editConflictAdvice}</p>
      <form>
        ${conflicts.map(conflictView)}
        <div class="actions">
          ${closeButton(words.editNotNow)} <button class="button">${words.editContinue}</button>
        </div>
      </form>`,
  );
  const shown = new AbortController();
  showPhotos(session, dialog, shown.signal);
  const form = part<HTMLFormElement>(dialog, 'form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    dialog.close('answered');
  });
  const isAnswered = (await closed) === 'answered';
  shown.abort();
  if (!isAnswered) return undefined;
  const answers = new FormData(form);
  return Object.fromEntries(
    conflicts.map(({ key }, index) => [
      key,
      answers.get(String(index)) === 'mine' ? 'mine' : 'theirs',
    ]),
  );
}
