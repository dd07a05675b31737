// Signing in to the GitHub store with a token, which is pasted or comes in a link, and signing out.

import { qrCodeView } from '../views/fair/qrCodeView';
import { html } from '../views/html';
import { icon } from '../views/icon';
import * as words from '../words/words';
import { EDITOR_FOLDER } from './protocol';
import { describeError, isOffline } from './say/describe';
import { waitingChanges } from './session/session';
import { closeButton, confirmFirst, openSheet } from './ui/dialogs';
import { draw, onActions, onSubmit, part } from './ui/dom';
import { actionButton, screenHeading, type Screen } from './ui/screen';

const IN_LINK = /#token=([^&\s]*)/;

/** Extracts the token from pasted text, which is either the token itself or a sign-in link. */
function tokenIn(text: string): string {
  const [, inLink] = IN_LINK.exec(text) ?? [];
  return inLink === undefined ? text.trim() : new URLSearchParams(`token=${inLink}`).get('token')!;
}

/** Takes a token out of the address, so that neither the history nor a shared link has it. */
export function takeTokenFromAddress(): string | undefined {
  const { hash, pathname } = location;
  if (!IN_LINK.test(hash)) return undefined;
  history.replaceState(null, '', pathname);
  return tokenIn(hash) || undefined;
}

export function signInLink(base: string, token: string): string {
  return `${location.origin}${base}${EDITOR_FOLDER}#token=${encodeURIComponent(token)}`;
}

interface SignIn {
  /** Rejects if the store cannot be read with this token. */
  signIn: (token: string) => Promise<void>;
  /** Returns to the editor with the current token. Absent when there is no current token. */
  cancel?: () => unknown;
  /** The error that a sign-in link's token caused. */
  refusal?: unknown;
}

const explain = (error: unknown): string =>
  isOffline(error) ? words.editFirstVisitOffline : describeError(error);

export function signInScreen(main: HTMLElement, { signIn, cancel, refusal }: SignIn): void {
  draw(
    main,
    html`<div class="message">
        ${icon('paw')}
        <h2 tabindex="-1">${words.editWelcome}</h2>
        <p>${words.editSignInAdvice}</p>
      </div>
      <form class="sign-in" novalidate>
        <div class="field">
          <label for="token">${words.editToken}</label>
          <input id="token" type="password" autocomplete="off" aria-describedby="token-remark" />
          <p class="remark" id="token-remark" role="alert">${!!refusal && explain(refusal)}</p>
        </div>
        <button class="button">${words.editSignIn}</button>
        ${cancel && actionButton('cancel', words.editCancel)}
      </form>`,
  );
  onActions(main, { cancel: () => cancel?.() });
  onSubmit(part(main, 'form'), async () => {
    const say = (text?: string): unknown => draw(part(main, '.remark'), text);
    const token = tokenIn(part<HTMLInputElement>(main, 'input').value);
    say(token ? undefined : words.editNoToken);
    if (token) await signIn(token).catch((error: unknown) => say(explain(error)));
  });
}

function showCode(link: string): void {
  const { dialog } = openSheet(
    words.editOtherPhone,
    html`<div class="sign-in-code">${qrCodeView(link, words.editCodeLabel)}</div>
      <p>${words.editCodeWarning}</p>
      <p class="hint" role="status"></p>
      <div class="actions">
        <button class="button secondary" type="button" data-action="copy">
          ${words.editCopyLink}
        </button>
        ${closeButton(words.editDone, '')}
      </div>`,
  );
  onActions(dialog, {
    async copy() {
      const said = await navigator.clipboard.writeText(link).then(
        () => words.linkCopied,
        () => words.copyThisLink({ address: link }),
      );
      draw(part(dialog, '.hint'), said);
    },
  });
}

/** The "This device" screen: shows a sign-in link for another phone, and signs out. */
export function deviceScreen(
  { session, main }: Screen,
  token: string,
  signOut: () => Promise<void>,
): void {
  draw(
    main,
    html`${screenHeading(words.editThisDevice)}
      <section class="panel">
        <h3>${words.editOtherPhone}</h3>
        <p>${words.editOtherPhoneAdvice}</p>
        <button class="button" type="button" data-action="showCode">${words.editShowCode}</button>
      </section>
      <section class="panel">
        <h3>${words.editSignOutTitle}</h3>
        <p>${words.editSignOutAdvice}</p>
        <button class="button secondary" type="button" data-action="signOut">
          ${words.editSignOut}
        </button>
      </section>`,
  );
  onActions(main, {
    showCode: () => showCode(signInLink(session.info.site.base, token)),
    async signOut() {
      // Another tab may have added drafts or forms, so count them afresh.
      await session.updateView();
      const count =
        waitingChanges(session.state).length + Object.keys(session.state.unsaved).length;
      const detail = words.editSignOutLoses({ count });
      if (count === 0 || (await confirmFirst(words.editSignOutQuestion, detail, words.editSignOut)))
        await signOut();
    },
  });
}
