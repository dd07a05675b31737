import { qrCodeView } from '../../views/fair/qrCodeView';
import { html, type Content } from '../../views/html';
import * as words from '../../words/words';
import { closeButton, openSheet } from '../ui/dialogs';
import { draw, onActions, part } from '../ui/dom';

/** Shows a sign-in link as a code to scan, with a button that copies it. */
export function showCode(title: string, link: string, more?: Content): void {
  const { dialog } = openSheet(
    title,
    html`<div class="sign-in-code">${qrCodeView(link, words.editCodeLabel)}</div>
      <p>${words.editCodeWarning}</p>
      ${more}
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
