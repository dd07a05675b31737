// Lazy parts bundle their own copy of this module, so the document holds all the state.

interface NoticeAction {
  label: string;
  run(): void;
}

export function hideNotice(id: string): void {
  document.getElementById(`notice-${id}`)?.remove();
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
}

const BRIEF_MILLISECONDS = 5000;

/** A notice that leaves by itself. */
export function showBriefNotice(text: string, action?: NoticeAction): void {
  showNotice('brief', text, action);
  const notice = document.getElementById('notice-brief');
  setTimeout(() => notice?.remove(), BRIEF_MILLISECONDS);
}
