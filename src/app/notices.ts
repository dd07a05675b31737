// Lazy parts bundle their own copy of this module, so the document holds all the state.

import * as words from '../words/words';

interface NoticeAction {
  label: string;
  run(): void;
}

/** Lengthens the page by the notices' height, so that all of it can be scrolled clear. */
function makeRoom(): void {
  const notices = [...document.querySelectorAll<HTMLElement>('#notices > *')];
  const height = notices.reduce((sum, { offsetHeight }) => sum + offsetHeight, 0);
  document.documentElement.style.paddingBottom = height ? `${height}px` : '';
}

export function hideNotice(id: string): void {
  const notice = document.getElementById(`notice-${id}`);
  if (!notice) return;
  notice.remove();
  makeRoom();
}

/** The button of a notice that only needs to be read. */
export function closing(id: string): NoticeAction {
  return { label: words.dismiss, run: () => hideNotice(id) };
}

/** Floats a line over the page and announces it. It replaces an earlier one with the same `id`. */
export function showNotice(id: string, text: string, action?: NoticeAction): void {
  const notice = document.createElement('p');
  notice.id = `notice-${id}`;
  notice.className = 'notice';
  notice.append(text);
  if (action) {
    const button = notice.appendChild(document.createElement('button'));
    button.append(action.label);
    button.onclick = () => action.run();
  }
  const earlier = document.getElementById(notice.id);
  if (earlier) earlier.replaceWith(notice);
  else document.getElementById('notices')?.append(notice);
  makeRoom();
}

const BRIEF_MILLISECONDS = 5000;

/** A notice that leaves by itself. */
export function showBriefNotice(text: string, action?: NoticeAction): void {
  showNotice('brief', text, action);
  const notice = document.getElementById('notice-brief');
  setTimeout(() => notice?.isConnected && hideNotice('brief'), BRIEF_MILLISECONDS);
}
