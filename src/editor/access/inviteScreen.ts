// Turns a new token from GitHub into one volunteer's link and code. It needs no sign-in, since the
// owner who invites the first volunteer has none yet. The token is never stored on this device.

import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { StoreError, type GitHubPlace } from '../protocol';
import { describeError, isOffline, isTokenFault, withReason } from '../say/describe';
import { branchRef, gitHubApi } from '../store/gitHubApi';
import { draw, onSubmit, part } from '../ui/dom';
import { screenHeading } from '../ui/screen';
import { showCode } from './codeSheet';
import { authorName, credentialsIn, MAX_NAME_LENGTH, signInLink } from './signInLink';

const TOKEN_DAYS = 365;
/** GitHub allows a token's name 40 characters, and the rest is taken by "DogVille" and the date. */
const MAX_NAME_IN_TITLE = 20;

const ownerOf = ({ repository }: GitHubPlace): string => repository.split('/')[0]!;

/** The API is at api.github.com, or below /api/v3 on a company's own server. */
function tokensPage({ api }: GitHubPlace): string {
  return `${new URL(api).origin.replace('//api.', '//')}/settings/personal-access-tokens`;
}

/** GitHub's form for a new token. An address can fill in all of it but the repository. */
function tokenForm(place: GitHubPlace, name = ''): string {
  // Two tokens cannot share a name, and the date lets someone be invited again.
  const today = new Date().toISOString().slice(0, 10);
  const query = new URLSearchParams({
    name: `${name.slice(0, MAX_NAME_IN_TITLE)} DogVille ${today}`.trim(),
    description: `${words.editInviteReady({ name })}: ${place.repository}`,
    target_name: ownerOf(place),
    expires_in: String(TOKEN_DAYS),
    contents: 'write',
  });
  return `${tokensPage(place)}/new?${query.toString()}`;
}

/** Only a write shows that a token may write. An empty blob in no commit changes nothing. */
async function checkToken(place: GitHubPlace, token: string): Promise<void> {
  const api = gitHubApi(place, token);
  await api.get(`git/ref/${branchRef(place)}`);
  await api.send('POST', 'git/blobs', { content: '\n', encoding: 'utf-8' });
}

function explain(error: unknown, { repository }: GitHubPlace): string {
  if (error instanceof StoreError && isTokenFault(error))
    return withReason(words.editInviteRefused({ repository }), error);
  return isOffline(error) ? words.editNeedsConnection : describeError(error);
}

function inviteView(place: GitHubPlace): Html {
  const newTab = html`target="_blank" rel="noopener noreferrer"`;
  return html`${screenHeading(words.editInvite)}
    <form class="sign-in invite" novalidate>
      <p>${words.editInviteAdvice}</p>
      <div class="field">
        <label for="name">${words.editInviteName}</label>
        <input
          id="name"
          maxlength="${MAX_NAME_LENGTH}"
          dir="auto"
          autocomplete="off"
          aria-describedby="name-remark"
        />
        <p class="remark" id="name-remark" role="alert"></p>
      </div>
      <a class="button secondary" id="token-form" href="${tokenForm(place)}" ${newTab}
        >${words.editMakeToken}</a
      >
      <p>${words.editInviteSteps({ owner: ownerOf(place), repository: place.repository })}</p>
      <div class="field">
        <label for="token">${words.editToken}</label>
        <input id="token" type="password" autocomplete="off" aria-describedby="token-remark" />
        <p class="remark" id="token-remark" role="alert"></p>
      </div>
      <button class="button">${words.editMakeLink}</button>
      <p class="hint">${words.editRevoke}</p>
      <a class="text-button" href="${tokensPage(place)}" ${newTab}>${words.editSeeTokens}</a>
    </form>`;
}

interface Inviter {
  place: GitHubPlace;
  base: string;
  /** The token that this device is signed in with, if any. */
  ownToken?: string;
}

export function inviteScreen(main: HTMLElement, { place, base, ownToken }: Inviter): void {
  draw(main, inviteView(place));
  const form = part<HTMLFormElement>(main, 'form');
  const nameField = part<HTMLInputElement>(form, '#name');
  const formLink = part<HTMLAnchorElement>(form, '#token-form');
  const say = (field: string, text?: string): unknown => draw(part(form, `#${field}-remark`), text);
  /** The names that tokens were given to, so that the next person does not get one of them. */
  const givenTo = new Map<string, string>();

  function requireName(): string | undefined {
    const name = authorName(nameField.value);
    say('name', name ? undefined : words.editInviteNoName);
    if (!name) nameField.focus();
    return name;
  }

  nameField.addEventListener('input', () => {
    formLink.href = tokenForm(place, authorName(nameField.value));
  });
  formLink.addEventListener('click', (event) => !requireName() && event.preventDefault());
  onSubmit(form, async () => {
    const name = requireName();
    const { token } = credentialsIn(part<HTMLInputElement>(form, '#token').value) ?? {};
    if (!name) return;
    if (!token) return say('token', words.editNoToken);
    if (token === ownToken || (givenTo.get(token) ?? name) !== name)
      return say('token', words.editTokenInUse);
    say('token');
    try {
      await checkToken(place, token);
    } catch (error) {
      return say('token', explain(error, place));
    }
    if (!form.isConnected) return;
    // The form stays filled in, since GitHub shows a token only once and the code may be needed again.
    givenTo.set(token, name);
    const link = signInLink(base, { token, name });
    showCode(words.editInviteReady({ name }), link, [
      html`<p>${words.editRevoke}</p>`,
      !ownToken && html`<a class="text-button" href="${link}">${words.editSignInHere}</a>`,
    ]);
  });
}
