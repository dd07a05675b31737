import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { keepFollowing, type SwitchState } from './following';
import { showPosts } from './showPosts';

const SAID: Record<SwitchState, string> = {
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

export function connectSwitch(base: string): void {
  const button = document.getElementById('notify') as HTMLButtonElement;
  const status = document.getElementById('notify-state') as HTMLElement;
  const turn = keepFollowing(base, (state) => {
    button.setAttribute('aria-checked', String(CHECKED.includes(state)));
    button.disabled = UNUSABLE.includes(state);
    // A screen reader would read the same words out again.
    if (status.textContent !== SAID[state]) status.textContent = SAID[state];
  });
  button.addEventListener('click', () => void turn(button.getAttribute('aria-checked') !== 'true'));
}

let isStarted = false;

/** Runs the news page. On any other page it only settles what the switch left undone. */
export function startNews(site: SiteInfo): void {
  if (isStarted) return;
  isStarted = true;
  if (!document.getElementById('news')) return void keepFollowing(site.base, () => {});
  connectSwitch(site.base);
  showPosts(site);
}
