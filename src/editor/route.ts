// Shows the screen that the URL's hash names. All but the list are loaded when they are first needed.

import * as words from '../words/words';
import { initialPosition } from './list/dogList';
import { listScreen } from './list/listScreen';
import type { EditorInfo } from './protocol';
import type { DogForm, PageForm, SettingsForm } from './session/device';
import { formKeeper } from './session/drafts';
import { dogFormFor, littermateFormFor } from './session/freshForms';
import type { Session } from './session/session';
import { updatedDogForm, updatedPageForm, withoutEnding } from './session/unsavedForms';
import { attempt, draw, onActions, part } from './ui/dom';
import { ADDRESSES, callout, screenHeading, type Screen } from './ui/screen';

/**
 * Replaces `<main>` with an empty one, which drops the last screen's listeners, and closes its
 * dialogs.
 */
export function freshMain(root: HTMLElement): HTMLElement {
  for (const dialog of document.querySelectorAll('dialog')) dialog.close();
  const main = document.createElement('main');
  part(root, 'main').replaceWith(main);
  return main;
}

export interface Access {
  /** The GitHub token. The folder store needs none. */
  token?: string;
  changeToken: () => void;
  signOut: () => Promise<void>;
}

/** Screens load when they are needed, so that the list of dogs does not wait for their code. */
function openLazily<Code>(
  screen: Pick<Screen, 'main' | 'signal'>,
  title: string,
  loading: Promise<Code>,
  start: (code: Code) => void,
): void {
  draw(screen.main, [screenHeading(title), callout('waiting', words.editLoading)]);
  attempt(async () => {
    const code = await loading;
    if (screen.signal.aborted) return;
    start(code);
    screen.main.querySelector('h2')?.focus({ preventScroll: true });
  });
}

function openDog(screen: Screen, form: DogForm): void {
  const title = form.before?.name ?? words.editNewDog;
  openLazily(screen, title, import('./dog/dogScreen'), ({ dogScreen }) => dogScreen(screen, form));
}

function openPage(screen: Screen, form: PageForm): void {
  openLazily(screen, words.editPages, import('./pages/pageScreen'), ({ pageScreen }) =>
    pageScreen(screen, form),
  );
}

function openSettings(screen: Screen, left?: SettingsForm): void {
  openLazily(
    screen,
    words.editSettings,
    import('./settings/settingsScreen'),
    ({ settingsScreen }) => settingsScreen(screen, left),
  );
}

/**
 * Shows the form for the screen's address, with any unsaved input. Returns false if the address
 * names no form.
 */
function showForm(screen: Screen, showAgain: () => void): boolean {
  const { session, main, signal } = screen;
  const { view, unsaved } = session.state;
  if (!view) return false;
  const adding = session.addingPhotos.get(screen.address);
  if (adding) {
    // The form that was left is still storing its photos, and a second copy would miss some.
    draw(main, [screenHeading(words.editPhotos), callout('waiting', words.editLoading)]);
    attempt(() => adding.then(() => !signal.aborted && showAgain()));
    return true;
  }
  const left = Object.hasOwn(unsaved, screen.address) ? unsaved[screen.address] : undefined;
  const address = withoutEnding(screen.address);
  const dog = view.dogs.find(({ id }) => ADDRESSES.dog(id) === address);
  const sibling = view.dogs.find(({ id }) => ADDRESSES.littermate(id) === address);
  const { hasPages, hasPosts } = session.info;
  const page = [...(hasPages ? view.pages : []), ...(hasPosts ? view.posts : [])].find(
    ({ path }) => ADDRESSES.page(path) === address,
  );
  const adds = (['page', 'front', 'event', 'post'] as const).find(
    (type) =>
      ADDRESSES.newPage(type) === address &&
      (type === 'page' || type === 'front' ? hasPages : hasPosts),
  );

  if (left?.kind === 'dog') openDog(screen, updatedDogForm(left, view));
  else if (left?.kind === 'settings') openSettings(screen, left);
  else if (left) openPage(screen, updatedPageForm(left, view));
  else if (dog || address === ADDRESSES.newDog) openDog(screen, dogFormFor(dog));
  else if (sibling) openDog(screen, littermateFormFor(sibling));
  else if (address === ADDRESSES.settings) openSettings(screen);
  else if (page || adds)
    openPage(screen, { kind: 'page', adds, before: page, text: page?.text ?? '' });
  else return false;
  return true;
}

/** Returns false for the folder's editor, to which nobody can be invited. */
export function showInvitation(
  screen: Pick<Screen, 'main' | 'signal'>,
  { store, site }: EditorInfo,
  ownToken?: string,
): boolean {
  if (store.kind !== 'github') return false;
  openLazily(screen, words.editInvite, import('./access/inviteScreen'), ({ inviteScreen }) =>
    inviteScreen(screen.main, { place: store, base: site.base, ownToken }),
  );
  return true;
}

/** Shows History, an invitation or this device's screen. Returns false if the address names none. */
function showOtherScreen(screen: Screen, { token, signOut }: Access): boolean {
  const { address, session } = screen;
  if (address === ADDRESSES.invite) return showInvitation(screen, session.info, token);
  if (address === ADDRESSES.history && session.state.reading)
    openLazily(screen, words.editHistory, import('./history/historyScreen'), ({ historyScreen }) =>
      historyScreen(screen),
    );
  else if (address === ADDRESSES.device && token) {
    const loading = Promise.all([import('./access/deviceScreen'), session.device.get('name')]);
    openLazily(screen, words.editThisDevice, loading, ([{ deviceScreen }, name]) =>
      deviceScreen(screen, { token, name }, signOut),
    );
  } else return false;
  return true;
}

/** Shows the screen that the URL's hash names, so that Back and reload work. */
export function route(root: HTMLElement, session: Session, access: Access): void {
  let shown = new AbortController();
  let position = initialPosition();
  /** The list's scroll position and focused link when it was left, to restore on return. */
  let list: { scroll: number; link?: string } | undefined;
  let isListShown = false;

  function leave(after?: 'saved'): void {
    if (list && after) list = { scroll: 0 };
    if (after) position = initialPosition();
    if (list) history.back();
    else location.replace(ADDRESSES.dogs);
  }

  function show(): void {
    if (isListShown) list = { scroll: scrollY, link: document.activeElement?.id };
    shown.abort();
    shown = new AbortController();
    const main = freshMain(root);
    const { signal } = shown;
    const screen: Screen = {
      session,
      main,
      signal,
      changeToken: access.changeToken,
      address: location.hash,
      keepForm: formKeeper(session, location.hash, (address) => {
        if (!signal.aborted) history.replaceState(null, '', address);
      }),
      leave: (after) => !signal.aborted && leave(after),
    };
    onActions(main, { leave: () => leave() });

    const wasListShown = isListShown;
    isListShown = !showOtherScreen(screen, access) && !showForm(screen, show);
    if (isListShown) listScreen(screen, position);
    // History is reached only from the list, so that Put back returns there.
    part(root, '#history-link').hidden = !isListShown;
    // Clear a hash that names no form. Otherwise a later link to that hash would fire no
    // `hashchange`.
    if (isListShown && ![ADDRESSES.pages, ADDRESSES.posts].includes(screen.address))
      history.replaceState(null, '', location.pathname);

    const returnTo = isListShown && !wasListShown ? list : undefined;
    const focused = document.getElementById(returnTo?.link ?? '') ?? main.querySelector('h2');
    focused?.focus({ preventScroll: true });
    scrollTo(0, returnTo?.scroll ?? 0);
  }

  history.scrollRestoration = 'manual';
  addEventListener('hashchange', show, { signal: session.signal });
  session.signal.addEventListener('abort', () => shown.abort());
  // When a refused token makes the device forget the records, they leave the screen too.
  let hadRecords = false;
  session.watch(() => {
    const { reading, view } = session.state;
    const isForgotten = hadRecords && !reading && !view;
    hadRecords = !!(reading ?? view);
    if (isForgotten && !isListShown) show();
  }, session.signal);
  show();
}
