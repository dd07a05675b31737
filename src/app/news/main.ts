import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { keepFollowing, type SwitchState } from './following';
import { showPosts } from './showPosts';

const STATUS_TEXT: Record<SwitchState, string> = {
  off: words.notifyOff,
  on: words.notifyOn,
  starting: words.notifyStarting,
  waiting: words.notifyWaiting,
  blocked: words.notifyBlocked,
  unsupported: words.notifyUnsupported,
  installFirst: words.notifyInstallFirst,
  full: words.notifyFull,
  unavailable: words.notifyUnavailable,
  failed: words.notifyFailed,
};
const CHECKED: SwitchState[] = ['on', 'starting', 'waiting'];
const UNUSABLE: SwitchState[] = ['blocked', 'unsupported', 'installFirst'];

function connectSwitch(base: string): void {
  const button = document.getElementById('notify') as HTMLButtonElement;
  const status = document.getElementById('notify-state') as HTMLElement;
  const turn = keepFollowing(base, (state) => {
    button.setAttribute('aria-checked', String(CHECKED.includes(state)));
    button.disabled = UNUSABLE.includes(state);
    // A screen reader would read the same words out again.
    if (status.textContent !== STATUS_TEXT[state]) status.textContent = STATUS_TEXT[state];
  });
  button.addEventListener('click', () => void turn(button.getAttribute('aria-checked') !== 'true'));
}

let isStarted = false;

/** Runs the news page. On other pages it only finishes a pending change of the subscription. */
export function startNews(site: SiteInfo): void {
  if (isStarted) return;
  isStarted = true;
  if (!document.getElementById('news')) return void keepFollowing(site.base, () => {});
  connectSwitch(site.base);
  showPosts(site);
}
