// Starts the editor: signs in, opens a session on the store, and shows the screen that the URL's
// hash names. Saving is in session/drafts.ts, and publishing in session/publish.ts.

import { showBriefNotice } from '../app/notices';
import { html } from '../views/html';
import * as words from '../words/words';
import { dogFormFor, littermateFormFor } from './session/freshForms';
import { takeCredentialsFromAddress, type Credentials } from './access/signInLink';
import { signInScreen } from './signIn';
import { initialPosition } from './list/dogList';
import { listScreen } from './list/listScreen';
import type { EditorInfo } from './protocol';
import { describeError, isOffline, isTokenFault } from './say/describe';
import { openDevice, type DogForm, type PageForm, type SettingsForm } from './session/device';
import { formKeeper } from './session/drafts';
import { catchUp, resumePolling } from './session/publish';
import { createSession, followOtherTab, loadFromDevice, type Session } from './session/session';
import { updatedDogForm, updatedPageForm, withoutEnding } from './session/unsavedForms';
import { fetchLive, type Memory, type Store } from './store/store';
import { attempt, draw, onActions, part } from './ui/dom';
import { ignoreDoubleTaps } from './ui/doubleTaps';
import { editorIcon } from './ui/editorIcon';
import { ADDRESSES, callout, screenHeading, type Screen } from './ui/screen';

function drawFrame(root: HTMLElement, siteName: string): void {
  draw(
    root,
    html`<header>
        <h1><span dir="auto">${siteName}</span> <small>${words.editTitle}</small></h1>
        <button class="button secondary" type="button" id="install" hidden>${words.install}</button>
        <a
          class="round"
          id="history-link"
          href="${ADDRESSES.history}"
          aria-label="${words.editHistory}"
          hidden
          >${editorIcon('history')}</a
        >
        <a
          class="round"
          id="device-link"
          href="${ADDRESSES.device}"
          aria-label="${words.editThisDevice}"
          hidden
          >${editorIcon('phone')}</a
        >
      </header>
      <main></main>
      <div id="notices" role="status"></div>`,
  );
}

/**
 * Replaces `<main>` with an empty one, which drops the last screen's listeners, and closes its
 * dialogs.
 */
function freshMain(root: HTMLElement): HTMLElement {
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
function showInvitation(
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

const RETRY_MILLISECONDS = 35_000;

/**
 * Reads the store now, and again when the connection changes or the page becomes visible. Also
 * picks up what other tabs store, and resumes waiting for an earlier publish to go live.
 */
function keepFresh(root: HTMLElement, session: Session, checkToken: () => Promise<void>): void {
  const { signal } = session;
  const reload = (read: (session: Session) => Promise<void>): void =>
    attempt(async () => {
      await checkToken();
      if (!signal.aborted && !document.hidden) await read(session);
    });
  const update = (): void => reload(catchUp);
  session.device.watchOtherTabs(() => reload(followOtherTab), signal);
  session.store.watch?.(update, signal);
  addEventListener('online', update, { signal });
  addEventListener('offline', update, { signal });
  document.addEventListener('visibilitychange', update, { signal });
  // A weak signal comes and goes with no `online` event.
  const retry = setInterval(
    () => root.isConnected && isOffline(session.state.readError) && update(),
    RETRY_MILLISECONDS,
  );
  signal.addEventListener('abort', () => clearInterval(retry));
  attempt(() => catchUp(session));
  attempt(() => resumePolling(session));
}

export type OpenStore = (token: string, memory: Memory) => Store;

/** Runs the editor in `root`: signing in where the store needs a token, then the screens. */
export async function startEditor(
  root: HTMLElement,
  info: EditorInfo,
  openStore: OpenStore,
): Promise<void> {
  const linked = takeCredentialsFromAddress();
  const needsToken = info.store.kind === 'github';
  const device = openDevice(info);
  let current = new AbortController();

  function endSession(): void {
    current.abort();
    current = new AbortController();
    for (const link of ['#device-link', '#history-link']) part(root, link).hidden = true;
  }

  function askForToken(refusal?: unknown, canCancel = false): void {
    endSession();
    const show = (): void => {
      const main = freshMain(root);
      onActions(main, { leave: () => (location.hash = '') });
      if (
        location.hash === ADDRESSES.invite &&
        showInvitation({ main, signal: current.signal }, info)
      )
        return;
      signInScreen(main, { signIn, refusal, cancel: canCancel ? resume : undefined });
    };
    addEventListener('hashchange', show, { signal: current.signal });
    show();
  }

  async function open(token: string): Promise<void> {
    endSession();
    const { signal } = current;
    const session = createSession({ info, device, signal, store: openStore(token, device.memory) });
    await loadFromDevice(session);
    if (signal.aborted) return;
    part(root, '#device-link').hidden = !token;
    part(root, '#history-link').hidden = false;
    route(root, session, { token, signOut, changeToken: () => askForToken(undefined, true) });
    keepFresh(root, session, async () => {
      // Another tab may have signed out, or in with another token.
      if (needsToken && (await device.get('token')) !== token) await resume();
    });
  }

  async function resume(): Promise<void> {
    const token = needsToken ? await device.get('token') : '';
    if (token === undefined) askForToken();
    else await open(token);
  }

  /** A token that comes with no name, such as a renewed one, leaves the device's name as it is. */
  async function keep({ token, name }: Credentials): Promise<void> {
    if (name) await device.set('name', name);
    await device.set('token', token);
  }

  /**
   * Reads the store before saving the token, so that a wrong token never replaces one that works.
   */
  async function signIn(credentials: Credentials): Promise<void> {
    const { token } = credentials;
    const [reading, live] = await Promise.all([
      openStore(token, device.memory).read(await device.get('reading')),
      fetchLive(info.site.base),
    ]);
    await keep(credentials);
    await device.set('reading', reading);
    if (live) await device.set('live', live);
    await open(token);
  }

  async function signInByLink(credentials: Credentials): Promise<void> {
    const { token } = credentials;
    const kept = await device.get('token');
    if (token === kept) return keep(credentials).then(() => open(token));
    try {
      await signIn(credentials);
    } catch (error) {
      if (kept && !isTokenFault(error)) {
        // The link could not be tested, which is no reason to stop someone who is signed in.
        await open(kept);
        return showBriefNotice(describeError(error));
      }
      // The token is already gone from the address bar. So when offline with no other token, save
      // it untested rather than lose it.
      if (!isOffline(error)) return askForToken(error, !!kept);
      await keep(credentials);
      await open(token);
    }
  }

  async function signOut(): Promise<void> {
    endSession();
    await device.clear();
    history.replaceState(null, '', location.pathname);
    askForToken();
  }

  drawFrame(root, info.site.name);
  ignoreDoubleTaps();
  addEventListener('hashchange', () => {
    const credentials = takeCredentialsFromAddress();
    if (credentials && needsToken) attempt(() => signInByLink(credentials));
  });
  await (linked && needsToken ? signInByLink(linked) : resume());
}
