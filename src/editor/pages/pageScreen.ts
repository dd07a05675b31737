import type { Change } from '../../records/edit/changes';
import { changePage } from '../../records/edit/makeChanges';
import { hasPhotoExtension } from '../../records/folder/fileNames';
import { refusalOf } from '../../views/article/refusal';
import { renderArticle } from '../../views/article/renderArticle';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import { createPictures, type Pictures } from '../photos/pictures';
import { describePageFinding } from '../say/describe';
import type { PageForm } from '../session/device';
import { tryOut } from '../session/drafts';
import type { Session } from '../session/session';
import { confirmFirst, openPreview } from '../ui/dialogs';
import { attempt, draw, onActions, onSubmit, part } from '../ui/dom';
import { finishForm, formEnding, screenHeading, showFormTrouble, type Screen } from '../ui/screen';
import { checkPage, findPicture, isAddressTaken, newPictures, publicAddress } from './checkPage';
import { newPagePath, pageName, pageTitle, type PageText } from './pageText';

/** The text is checked when the typing pauses. */
const PAUSE_MILLISECONDS = 800;

function pageFormView({ before }: PageForm): Html {
  return html`${screenHeading(before ? pageTitle(before) : words.editNewPage)}
    <form novalidate>
      <div class="field">
        <label for="page-text">${words.editPageText}</label>
        <textarea
          id="page-text"
          rows="14"
          dir="auto"
          aria-describedby="page-remarks page-hint"
        ></textarea>
        <div id="page-remarks" aria-live="polite"></div>
        <p class="hint" id="page-hint">${words.editPageHint}</p>
      </div>
      ${formEnding(before && words.editRemovePage)}
    </form>`;
}

function previewPage(session: Session, { path, text }: PageText, pictures: Pictures): void {
  const { body } = renderArticle(pageName(path), text, {
    ...session.info.site,
    picture: (target, alt) => html`<img data-target="${target}" alt="${alt}" />`,
  });
  for (const image of openPreview(body).querySelectorAll('img')) {
    const target = image.dataset.target!;
    const file = findPicture(session, target);
    attempt(async () => {
      const url = file
        ? (await pictures.whole({ key: file.path, file, focus: '' }))?.url
        : publicAddress(session, target);
      if (url) image.src = url;
    });
  }
}

/** The form that edits a page's Markdown. */
export function pageScreen(screen: Screen, form: PageForm): void {
  const { session, main, keepForm, signal } = screen;
  const { before } = form;
  const pictures = createPictures(session, signal);
  draw(main, pageFormView(form));
  const area = part<HTMLTextAreaElement>(main, 'textarea');
  const remark = (...texts: string[]): unknown =>
    draw(
      part(main, '#page-remarks'),
      texts.map((text) => html`<p class="remark">${text}</p>`),
    );
  const isTouched = (): boolean => form.text !== (before?.text ?? '');
  const page = (): PageText => ({
    path:
      before?.path ?? newPagePath(pageTitle(form) || words.editNewPage, session.state.view!.pages),
    text: form.text,
  });

  async function check(): Promise<void> {
    const checked = page();
    const findings = await checkPage(session, checked);
    if (checked.text === form.text && !whyNotSavable())
      remark(...findings.map(describePageFinding));
  }

  function whyNotSavable(): string | undefined {
    const { kind } = refusalOf(form.text) ?? {};
    if (kind === 'too-long' || kind === 'too-deep') return words.editPageTooLarge;
    const file = newPictures(form.text, before?.text).find((target) => !hasPhotoExtension(target));
    if (file) return words.editNotAPicture({ file });
    if (isTouched() && isAddressTaken(session, page())) return words.editNotAPage;
    return before || pageTitle(form) ? undefined : words.editNoTitle;
  }

  async function finish(change?: Change): Promise<void> {
    const trial = change && (await tryOut(session, change));
    if (trial && 'obstacle' in trial) showFormTrouble(screen, trial.obstacle);
    else await finishForm(screen, change);
  }

  let pause: ReturnType<typeof setTimeout> | undefined;
  area.value = form.text;
  area.addEventListener('input', () => {
    form.text = area.value;
    attempt(() => keepForm(isTouched() ? form : undefined));
    clearTimeout(pause);
    pause = setTimeout(() => attempt(check), PAUSE_MILLISECONDS);
  });
  signal.addEventListener('abort', () => clearTimeout(pause));

  onSubmit(part(main, 'form'), async () => {
    const reason = whyNotSavable();
    if (!reason)
      return finish(
        isTouched() ? changePage(page().path, before?.text ?? null, form.text) : undefined,
      );
    remark(reason);
    area.focus();
  });
  onActions(main, {
    preview: () => previewPage(session, page(), pictures),
    async remove() {
      const question = words.editRemovePageQuestion({ title: pageTitle(before!) });
      if (await confirmFirst(question, words.editRemovePageDetail, words.editRemove))
        await finish(changePage(before!.path, before!.text, null));
    },
  });
  attempt(check);
}
