// Hiding a dog turns `onlyListed` on, which would keep back each dog whose status is not
// understood. So the volunteer is first asked what those statuses mean.

import type { State } from '../../catalog/types';
import { applyChanges } from '../../records/edit/applyChanges';
import type { Change, StatusAnswers } from '../../records/edit/changes';
import {
  hidesDog,
  needsOnlyListed,
  turnOnOnlyListed,
  type StatusQuestion,
} from '../../records/edit/onlyListed';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { STATE_LABELS } from '../say/labels';
import { closeButton, openSheet } from '../ui/dialogs';
import { part } from '../ui/dom';
import { draftsNotIn, type Session } from './session';

const MAX_DOGS_NAMED = 3;

function questionView({ text, dogs }: StatusQuestion, index: number): Html {
  const named =
    dogs.slice(0, MAX_DOGS_NAMED).join(', ') + (dogs.length > MAX_DOGS_NAMED ? '…' : '');
  return html`<fieldset class="conflict">
    <legend dir="auto">${text} <small>${named}</small></legend>
    ${Object.entries(STATE_LABELS).map(
      ([state, label]) =>
        html`<label
          ><input type="radio" name="${index}" value="${state}" required />${label}</label
        >`,
    )}
  </fieldset>`;
}

/** Gives undefined if the volunteer closes the dialog instead. */
async function ask(questions: StatusQuestion[]): Promise<StatusAnswers | undefined> {
  const { dialog, closed } = openSheet(
    words.editStatusesTitle,
    html`<p>${words.editStatusesAdvice}</p>
      <form>
        ${questions.map(questionView)}
        <div class="actions">
          ${closeButton(words.editNotNow)} <button class="button">${words.editContinue}</button>
        </div>
      </form>`,
  );
  const form = part<HTMLFormElement>(dialog, 'form');
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    dialog.close('answered');
  });
  if ((await closed) !== 'answered') return undefined;
  const answers = new FormData(form);
  return Object.fromEntries(
    questions.map(({ text }, index) => [text, answers.get(String(index)) as State]),
  );
}

/**
 * Gives the drafts to send, with the volunteer's answers in those that hide a dog. Without answers
 * the dog is hidden all the same, and `onlyListed` stays off.
 */
export async function withStatusAnswers(
  { info, state: { reading } }: Session,
  drafts: Change[],
): Promise<Change[]> {
  const unsent = draftsNotIn(reading, drafts);
  if (!reading || !unsent.some(hidesDog)) return drafts;
  const { workspace } = await applyChanges(reading, unsent, info.records);
  const attempt = needsOnlyListed(workspace) ? await turnOnOnlyListed(workspace) : undefined;
  const statusAnswers = attempt?.kind === 'unanswered' && (await ask(attempt.questions));
  if (!statusAnswers) return drafts;
  return drafts.map((draft) => (hidesDog(draft) ? { ...draft, statusAnswers } : draft));
}
