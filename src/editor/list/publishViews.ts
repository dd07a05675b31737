// The top of the home screen: status messages, the changes that wait for Publish, and unsaved
// forms.

import type { Change } from '../../records/edit/changes';
import { html, type Content, type Html } from '../../views/html';
import * as words from '../../words/words';
import { pageTitle } from '../say/pageText';
import {
  describeChange,
  describeError,
  describeObstacle,
  isOffline,
  isTokenFault,
} from '../say/describe';
import type { Unsaved } from '../session/device';
import { waitingChanges, type Session, type State } from '../session/session';
import { publishStatus, type PublishStatus } from '../session/status';
import { actionButton, callout } from '../ui/screen';

function failureView({ info }: Session, error: unknown, ...actions: Content[]): Content {
  if (isOffline(error) && info.store.kind === 'folder')
    return callout('warning', words.editServerStopped, ...actions);
  const newToken = isTokenFault(error) && actionButton('changeToken', words.editOtherToken);
  return callout('warning', describeError(error), newToken || actions);
}

function publishingView(session: Session, publishing: PublishStatus): Content {
  const dismiss = actionButton('dismiss', words.dismiss);
  const link = (url: string | undefined, label: string): Content =>
    url &&
    /^(https?:\/)?\//.test(url) &&
    html`<a class="text-button" href="${url}" target="_blank" rel="noopener">${label}</a>`;
  switch (publishing.step) {
    case 'nothing-new':
      return callout('done', words.editNothingNew, dismiss);
    case 'cut-off':
      return callout('warning', words.editCutOff);
    case 'failed':
      return failureView(session, publishing.error);
    case 'building':
      return callout('waiting', words.editBuilding);
    case 'late':
      return callout('warning', words.editLate, link(publishing.url, words.editSeeCommit), dismiss);
    case 'sent':
      return callout('done', words.editSent, dismiss);
    case 'live': {
      const { site, store } = session.info;
      const home = store.kind === 'folder' ? site.url : site.base;
      return callout('done', words.editLive, link(home, words.editSeeSite), dismiss);
    }
  }
}

function readErrorView(session: Session): Content {
  const { readError, view } = session.state;
  // A failed publish already shows this error.
  if (!readError || publishStatus(session.state)?.step === 'failed') return undefined;
  const retry = actionButton('refresh', words.tryAgain);
  if (!isOffline(readError) || session.info.store.kind === 'folder')
    return failureView(session, readError, retry);
  return view
    ? callout('waiting', words.editWorkingOffline)
    : callout('warning', words.editFirstVisitOffline, retry);
}

/** The messages about loading, being offline and the progress of a publish. */
export function statusView(session: Session): Content {
  const { view, readError, reading } = session.state;
  const publishing = publishStatus(session.state);
  const detail = reading?.buildFailure;
  return [
    detail &&
      publishing?.step !== 'failed' &&
      callout('warning', words.editBuildFailed({ detail })),
    !view && !readError && callout('waiting', words.editLoading),
    readErrorView(session),
    publishing && publishingView(session, publishing),
    view?.sheet === 'workbook' &&
      callout('warning', words.editWorkbookFirst, actionButton('convert', words.editConvert)),
  ];
}

function changeView(state: State, change: Change, index: number): Html {
  const refusals = [
    ...(state.reading?.overwritten ?? []),
    ...(state.view?.refusals ?? []),
    // Only the newest reading can say whether a change is still overwritten.
    ...state.refusals.filter(({ obstacle }) => obstacle.kind !== 'overwritten'),
  ];
  const obstacle = refusals.find((refused) => refused.change === change.id)?.obstacle;
  return html`<li>
    <p id="change-${index}">
      ${describeChange(change)}
      ${obstacle && html`<small class="warning">${describeObstacle(obstacle)}</small>`}
      ${obstacle?.kind === 'overwritten' && actionButton('redo', words.editRedo, change.id)}
    </p>
    <button
      class="text-button"
      type="button"
      id="undo-${change.id}"
      data-action="undo"
      data-value="${change.id}"
      aria-describedby="change-${index}"
      ${state.publishing?.step === 'sending' && 'disabled'}
    >
      ${words.undo}
    </button>
  </li>`;
}

/** An import may change hundreds of dogs, so further changes by hand are folded away. */
const HAND_CHANGES_SHOWN = 6;

function handChangesView(changes: Change[]): Content {
  const listView = (listed: Change[]): Html =>
    html`<ul class="lines">
      ${listed.map((change) => html`<li><p>${describeChange(change)}</p></li>`)}
    </ul>`;
  const further = changes.slice(HAND_CHANGES_SHOWN);
  return (
    changes.length > 0 && [
      html`<h4>${words.editByHand}</h4>`,
      listView(changes.slice(0, HAND_CHANGES_SHOWN)),
      further.length > 0 &&
        html`<details>
          <summary>${words.editMore}</summary>
          ${listView(further)}
        </details>`,
    ]
  );
}

function progressView(done: number, total: number): Html {
  return html`<progress
    aria-label="${words.editSending}"
    ${total > 0 && html`value="${done}" max="${total}"`}
  ></progress>`;
}

/** What waits to be published, and the button that does it. */
export function changesView(state: State): Content {
  const changes = waitingChanges(state);
  const sending = state.publishing?.step === 'sending' && state.publishing;
  if (changes.length === 0 && !sending) return undefined;
  const byHand = state.reading?.byHand ?? [];
  const own = changes.filter((change) => !byHand.includes(change));
  return html`<section class="panel" aria-labelledby="waiting-title">
    <div class="panel-heading">
      <h3 id="waiting-title">
        ${sending ? words.editSending : words.editWaiting({ count: changes.length })}
      </h3>
      <button
        class="button"
        type="button"
        id="publish"
        data-action="publish"
        aria-disabled="${String(!!sending)}"
      >
        ${words.editPublish}
      </button>
    </div>
    ${sending && progressView(sending.done, sending.total)}
    <ul class="lines">
      ${own.map((change, index) => changeView(state, change, index))}
    </ul>
    ${handChangesView(byHand)}
  </section>`;
}

function formTitle(form: Unsaved): string {
  if (form.kind === 'settings') return words.editSettings;
  if (form.kind === 'dog') return form.values.name?.trim() || form.before?.name || words.editNewDog;
  const untitled = {
    page: words.editNewPage,
    front: words.editFrontPage,
    event: words.editNewEvent,
    post: words.editNewPost,
  };
  return pageTitle({ path: form.before?.path, text: form.text }) || untitled[form.adds ?? 'page'];
}

/** The forms that were left without Save. */
export function unsavedView({ unsaved }: State): Content {
  const lines = Object.entries(unsaved).map(
    ([address, form], index) =>
      html`<li>
        <a id="unsaved-${index}" href="${address}">${words.editGoOn({ title: formTitle(form) })}</a>
        <button
          class="text-button"
          type="button"
          data-action="discard"
          data-value="${address}"
          aria-describedby="unsaved-${index}"
        >
          ${words.editDiscard}
        </button>
      </li>`,
  );
  return (
    lines.length > 0 &&
    html`<section class="panel" aria-labelledby="unsaved-title">
      <h3 id="unsaved-title">${words.editUnsaved}</h3>
      <ul class="lines">
        ${lines}
      </ul>
    </section>`
  );
}
