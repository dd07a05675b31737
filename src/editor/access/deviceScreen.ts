import { html } from '../../views/html';
import * as words from '../../words/words';
import { waitingChanges } from '../session/session';
import { confirmFirst } from '../ui/dialogs';
import { attempt, draw, onActions, part } from '../ui/dom';
import { ADDRESSES, screenHeading, type Screen } from '../ui/screen';
import { showCode } from './codeSheet';
import { authorName, MAX_NAME_LENGTH, signInLink, type Credentials } from './signInLink';

/** The screen for this device: its volunteer's name, the ways to share access, and signing out. */
export function deviceScreen(
  { session, main }: Screen,
  { token, name: keptName = '' }: Credentials,
  signOut: () => Promise<void>,
): void {
  const { device, info } = session;
  draw(
    main,
    html`${screenHeading(words.editThisDevice)}
      <div class="panel">
        <div class="field">
          <label for="own-name">${words.editYourName}</label>
          <input
            id="own-name"
            value="${keptName}"
            maxlength="${MAX_NAME_LENGTH}"
            dir="auto"
            autocomplete="given-name"
            aria-describedby="own-name-hint"
          />
          <small class="hint" id="own-name-hint">${words.editYourNameHint}</small>
        </div>
      </div>
      <section class="panel">
        <h3>${words.editInvite}</h3>
        <p>${words.editInviteAdvice}</p>
        <a class="button" href="${ADDRESSES.invite}">${words.editInvite}</a>
      </section>
      <section class="panel">
        <h3>${words.editOtherPhone}</h3>
        <p>${words.editOtherPhoneAdvice}</p>
        <button class="button secondary" type="button" data-action="showCode">
          ${words.editShowCode}
        </button>
      </section>
      <section class="panel">
        <h3>${words.editSignOutTitle}</h3>
        <p>${words.editSignOutAdvice}</p>
        <button class="button secondary" type="button" data-action="signOut">
          ${words.editSignOut}
        </button>
      </section>`,
  );
  const nameField = part<HTMLInputElement>(main, '#own-name');
  const name = (): string | undefined => authorName(nameField.value);
  nameField.addEventListener('input', () => attempt(() => device.set('name', name())));
  onActions(main, {
    showCode: () =>
      showCode(words.editOtherPhone, signInLink(info.site.base, { token, name: name() })),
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
