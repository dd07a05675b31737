import { html, type Content } from '../../views/html';
import * as words from '../../words/words';
import { draw, onActions } from './dom';

export interface Sheet {
  dialog: HTMLDialogElement;
  /** The `data-value` of the button that closed it, which is empty for Escape and Back. */
  closed: Promise<string>;
}

/**
 * Opens a modal dialog, styled as a bottom sheet. A button with `data-action="close"` closes it.
 */
export function openSheet(title: string, content: Content, look = 'sheet'): Sheet {
  const dialog = document.createElement('dialog');
  dialog.className = look;
  dialog.setAttribute('aria-label', title);
  draw(
    dialog,
    html`<h2 tabindex="-1" autofocus dir="auto">${title}</h2>
      ${content}`,
  );
  onActions(dialog, { close: (value) => dialog.close(value) });
  const closed = new Promise<string>((resolve) =>
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
  document.body.append(dialog);
  dialog.showModal();
  return { dialog, closed };
}

export function closeButton(label: string, look = 'secondary', value = ''): Content {
  return html`<button
    class="button ${look}"
    type="button"
    data-action="close"
    data-value="${value}"
  >
    ${label}
  </button>`;
}

/** Asks before something that is hard to take back. */
export async function confirmFirst(
  question: string,
  detail: string,
  yes: string,
): Promise<boolean> {
  const content = html`<p>${detail}</p>
    <div class="actions">${closeButton(words.editCancel)} ${closeButton(yes, '', 'yes')}</div>`;
  return (await openSheet(question, content).closed) === 'yes';
}

/** Opens a preview drawn with the site's own views. Its links and buttons are disabled. */
export function openPreview(content: Content): HTMLDialogElement {
  const { dialog } = openSheet(
    words.editPreview,
    html`${closeButton(words.editClosePreview)}
      <div class="previewed" tabindex="0" role="group" aria-label="${words.editPreview}">
        ${content}
      </div>`,
    'preview',
  );
  for (const link of dialog.querySelectorAll('.previewed a')) link.removeAttribute('href');
  for (const button of dialog.querySelectorAll<HTMLElement>('.previewed button'))
    button.inert = true;
  return dialog;
}
