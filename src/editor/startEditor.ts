// Starts the editor: signs in, opens a session on the store, and keeps it fresh. The screens are
// chosen in route.ts. Saving is in session/drafts.ts, and publishing in session/publish.ts.

import { showBriefNotice } from '../app/notices';
import { html } from '../views/html';
import * as words from '../words/words';
import { takeCredentialsFromAddress, type Credentials } from './access/signInLink';
import type { EditorInfo } from './protocol';
import { freshMain, route, showInvitation } from './route';
import { describeError, isOffline, isTokenFault } from './say/describe';
import { openDevice } from './session/device';
import { catchUp, resumePolling } from './session/publish';
import { createSession, followOtherTab, loadFromDevice, type Session } from './session/session';
import { signInScreen } from './signIn';
import { fetchLive, type Memory, type Store } from './store/store';
import { attempt, draw, onActions, part } from './ui/dom';
import { ignoreDoubleTaps } from './ui/doubleTaps';
import { editorIcon } from './ui/editorIcon';
import { ADDRESSES } from './ui/screen';

function drawFrame(root: HTMLElement, siteName: string): void {
  draw(
    root,
    html`<header>
        <h1><span dir="auto">${siteName}</span> <small>${words.editTitle}</small></h1>
        <button class="button secondary" type="button" id="install" hidden>${words.install}</button>
        <a class="round" id="history-link" href="${ADDRESSES.history}" hidden
          >${editorIcon('history')}<span class="unseen">${words.editHistory}</span></a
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
  // WebKit may freeze a page that is being left in mid-read, which would block the next one's writes.
  document.addEventListener('visibilitychange', () => !document.hidden && update(), { signal });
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
