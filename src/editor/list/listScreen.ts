import { articleId } from '../../catalog/articles';
import type { Change } from '../../records/edit/changes';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { pageName, pageTitle, type PageText } from '../pages/pageText';
import { discardForm, formKeeper, undo } from '../session/drafts';
import { catchUp, dismissPublishing, publish } from '../session/publish';
import { waitingChanges } from '../session/session';
import { freshAddress } from '../session/unsavedForms';
import { confirmFirst } from '../ui/dialogs';
import { draw, onActions, part } from '../ui/dom';
import { editorIcon } from '../ui/editorIcon';
import { ADDRESSES, offerConversion, type Screen } from '../ui/screen';
import { showDogList, type ListPosition } from './dogList';
import { leftOutView } from './leftOutView';
import { changesView, statusView, unsavedView } from './publishViews';

function pageRow(page: PageText): Html {
  return html`<li class="row">
    <span class="row-picture">${editorIcon('page')}</span>
    <span class="row-text">
      <a href="${ADDRESSES.page(page.path)}" dir="auto">${pageTitle(page)}</a>
      <small dir="ltr">/${articleId(pageName(page.path))}/</small>
    </span>
  </li>`;
}

function showPageList({ session, signal }: Screen, root: HTMLElement): void {
  session.watch(() => {
    const { view } = session.state;
    const pages = view?.pages ?? [];
    root.hidden = !view;
    draw(
      root,
      pages.length > 0
        ? html`<ul class="rows">
            ${pages.map(pageRow)}
          </ul>`
        : html`<p class="empty">${words.editNoPages}</p>`,
    );
  }, signal);
}

/** Whether a change may hold the only copy of a photo, or of a text that took long to write. */
function isCostlyToUndo(change: Change): boolean {
  if (change.kind === 'edit-page') return change.text.to !== null;
  return 'photoText' in change && (change.newPhotos.length > 0 || !!change.values.description?.to);
}

function listView(isPages: boolean, hasPages: boolean): Html {
  const section = (address: string, label: string, isShown: boolean): Html =>
    html`<a href="${address}" ${isShown && html`aria-current="page"`}>${label}</a>`;
  return html`<h2 class="unseen" tabindex="-1">${isPages ? words.editPages : words.editDogs}</h2>
    <div class="status" role="status"></div>
    <div class="changes" tabindex="-1"></div>
    <nav class="segments" aria-label="${words.editSections}">
      ${section(ADDRESSES.dogs, words.editDogs, !isPages)}
      ${hasPages && section(ADDRESSES.pages, words.editPages, isPages)}
      ${section(ADDRESSES.settings, words.editSettings, false)}
    </nav>
    <div class="listing"></div>
    <div class="thumb-bar">
      <a class="button">${editorIcon('add')}${isPages ? words.editAddPage : words.editAddDog}</a>
    </div>`;
}

/** The home screen: the unpublished changes, and below them the list of dogs or of pages. */
export function listScreen(screen: Screen, position: ListPosition): void {
  const { session, main, signal } = screen;
  const { hasPages } = session.info;
  const isPages = hasPages && screen.address === ADDRESSES.pages;
  draw(main, listView(isPages, hasPages));

  session.watch(() => {
    draw(part(main, '.status'), statusView(session));
    draw(part(main, '.changes'), [
      changesView(session.state),
      unsavedView(session.state),
      leftOutView(session.state),
    ]);
    part(main, '.thumb-bar').hidden = !session.state.view;
    const newForm = freshAddress(session.state, isPages ? ADDRESSES.newPage : ADDRESSES.newDog);
    part(main, '.thumb-bar a').setAttribute('href', newForm);
  }, signal);
  if (isPages) showPageList(screen, part(main, '.listing'));
  else showDogList(screen, part(main, '.listing'), position);

  onActions(main, {
    publish: () => publish(session),
    async undo(id) {
      const isCostly = waitingChanges(session.state).some(
        (change) => change.id === id && isCostlyToUndo(change),
      );
      if (
        !isCostly ||
        (await confirmFirst(words.editUndoQuestion, words.editUndoDetail, words.editDiscard))
      )
        await undo(session, id);
    },
    refresh: () => catchUp(session),
    dismiss: () => dismissPublishing(session),
    changeToken: screen.changeToken,
    async discard(address) {
      if (
        !(await confirmFirst(words.editDiscardQuestion, words.editDiscardDetail, words.editDiscard))
      )
        return;
      await session.addingPhotos.get(address);
      await discardForm(session, formKeeper(session, address));
    },
    convert: () => offerConversion(session),
  });
}
