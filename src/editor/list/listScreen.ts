import type { Change } from '../../records/edit/changes';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import type { EditorInfo } from '../protocol';
import { discardForm, formKeeper, redo, undo } from '../session/drafts';
import { catchUp, dismissPublishing, publish } from '../session/publish';
import { waitingChanges } from '../session/session';
import { freshAddress } from '../session/unsavedForms';
import { confirmFirst } from '../ui/dialogs';
import { attempt, draw, onActions, part } from '../ui/dom';
import { editorIcon } from '../ui/editorIcon';
import { ADDRESSES, offerConversion, type Screen } from '../ui/screen';
import { showDogList, type ListPosition } from './dogList';
import { leftOutView } from './leftOutView';
import { changesView, statusView, unsavedView } from './publishViews';

/** Whether a change may hold the only copy of a photo, or of a text that took long to write. */
function isCostlyToUndo(change: Change): boolean {
  if (change.kind === 'edit-page') return change.text.to !== null;
  return 'photoText' in change && (change.newPhotos.length > 0 || !!change.values.description?.to);
}

/** The site's sections, by address. It has no pages or posts where its settings turn them off. */
function sectionsOf({ hasPages, hasPosts }: EditorInfo): Map<string, string> {
  const sections = new Map<string, string>([[ADDRESSES.dogs, words.editDogs]]);
  if (hasPages) sections.set(ADDRESSES.pages, words.editPages);
  if (hasPosts) sections.set(ADDRESSES.posts, words.editPosts);
  return sections.set(ADDRESSES.settings, words.editSettings);
}

function listView(sections: Map<string, string>, shown: string): Html {
  const links = [...sections].map(
    ([address, label]) =>
      html`<a href="${address}" ${address === shown && html`aria-current="page"`}>${label}</a>`,
  );
  return html`<h2 class="unseen" tabindex="-1">${sections.get(shown)}</h2>
    <div class="status" role="status"></div>
    <div class="changes" tabindex="-1"></div>
    <nav class="segments" aria-label="${words.editSections}">${links}</nav>
    <div class="listing"></div>
    <div class="thumb-bar"></div>`;
}

function showDogs(screen: Screen, position: ListPosition): void {
  const { session, main, signal } = screen;
  session.watch(() => {
    const address = freshAddress(session.state, ADDRESSES.newDog);
    draw(
      part(main, '.thumb-bar'),
      html`<a class="button" href="${address}">${editorIcon('add')}${words.editAddDog}</a>`,
    );
  }, signal);
  showDogList(screen, part(main, '.listing'), position);
}

/** The home screen: the unpublished changes, and below them the list of dogs, pages or posts. */
export function listScreen(screen: Screen, position: ListPosition): void {
  const { session, main, signal } = screen;
  const sections = sectionsOf(session.info);
  const shown = sections.has(screen.address) ? screen.address : ADDRESSES.dogs;
  draw(main, listView(sections, shown));

  session.watch(() => {
    draw(part(main, '.status'), statusView(session));
    draw(part(main, '.changes'), [
      changesView(session.state),
      unsavedView(session.state),
      leftOutView(session.state),
    ]);
    // These open forms, which need the site to have been read.
    for (const opener of ['.thumb-bar', `[href='${ADDRESSES.settings}']`])
      part(main, opener).hidden = !session.state.view;
  }, signal);
  if (shown === ADDRESSES.dogs) showDogs(screen, position);
  else attempt(async () => (await import('../pages/pageList')).showPageList(screen));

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
    redo: (id) => redo(session, id),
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
