import { html } from '../views/html';
import { icon } from '../views/icon';
import * as words from '../words/words';
import { describeError, isOffline } from './say/describe';
import { draw, onActions, onSubmit, part } from './ui/dom';
import { actionButton, ADDRESSES } from './ui/screen';
import { credentialsIn, type Credentials } from './access/signInLink';

interface SignIn {
  /** Rejects if the store cannot be read with this token. */
  signIn: (credentials: Credentials) => Promise<void>;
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
        <a class="text-button" href="${ADDRESSES.invite}">${words.editInvite}</a>
      </form>`,
  );
  onActions(main, { cancel: () => cancel?.() });
  onSubmit(part(main, 'form'), async () => {
    const say = (text?: string): unknown => draw(part(main, '.remark'), text);
    const credentials = credentialsIn(part<HTMLInputElement>(main, 'input').value);
    say(credentials ? undefined : words.editNoToken);
    if (credentials) await signIn(credentials).catch((error: unknown) => say(explain(error)));
  });
}
