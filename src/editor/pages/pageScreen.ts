// The form of a page, an event or a post. Its state is the file's text: the fields and the parts are
// read from that, and write into it, so the same page can also be edited as text.

import { toId } from '../../catalog/ids';
import { isAddressTaken } from '../../records/edit/editPage';
import { changePage } from '../../records/edit/makeChanges';
import { isPageOrPost, PAGES, POSTS } from '../../records/edit/snapshot';
import { readFrontMatter } from '../../views/article/frontMatter';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import type { PageForm, PageType } from '../session/device';
import { formKeeper, tryOut } from '../session/drafts';
import type { Session } from '../session/session';
import { freshAddress } from '../session/unsavedForms';
import { today } from '../session/freshForms';
import { closeButton, confirmFirst, openSheet } from '../ui/dialogs';
import { attempt, draw, onActions, onSubmit, part } from '../ui/dom';
import {
  actionButton,
  ADDRESSES,
  finishForm,
  formEnding,
  screenHeading,
  showFormTrouble,
  type Screen,
} from '../ui/screen';
import { checkPage, whyNotSavable } from './checkPage';
import { joinPage, splitPage } from './pageParts';
import { pagePictures, type PagePictures } from './pagePictures';
import { isFrontPage, pageTitle, type PageText } from '../say/pageText';
import { controlNamed, emptyFault, inputView, showFault, type FindFault } from './partField';
import { startPartList } from './partList';
import { previewPage } from './previewPage';
import { onAnotherDay, startSettingFields } from './settingFields';
import { typeOf } from './siteContent';

/** The text is checked when the typing pauses. */
const PAUSE_MILLISECONDS = 800;
/** Of a file's name, which may take several bytes a letter. */
const MAX_NAME_LENGTH = 50;

const DRAFT = '---\ndraft: true\n---\n';

/** What each type is called until it has a title, and the text that it starts with. */
const NEW: Record<PageType, { heading: string; text: string }> = {
  page: { heading: words.editNewPage, text: DRAFT },
  front: { heading: words.editFrontPage, text: `${DRAFT}\n::dogs\n` },
  event: { heading: words.editNewEvent, text: '' },
  post: { heading: words.editNewPost, text: '' },
};

/** A path for a new page or post, whose address clashes with no other. */
function newPath({ state }: Session, type: PageType, title: string): string {
  if (type === 'front') return `${PAGES}index.md`;
  const paths = state.view!.snapshot.files.map(({ path }) => path);
  const id = toId([...title].slice(0, MAX_NAME_LENGTH).join(''));
  // A number and a dash at the start of a page's name would be read as its place in the menu.
  const stem = type === 'page' ? PAGES + id.replace(/^(\d+)-/, '$1') : `${POSTS}${today()}-${id}`;
  for (let copy = 1; ; copy++) {
    const path = copy > 1 ? `${stem}-${copy}.md` : `${stem}.md`;
    if (isPageOrPost(path) && !isFrontPage(path) && !isAddressTaken(path, paths)) return path;
  }
}

function pageFormView({ before }: PageForm, type: PageType): Html {
  const isPost = type === 'event' || type === 'post';
  const removeLabel =
    before && (isPost ? words.editRemoveDog({ name: pageTitle(before) }) : words.editRemovePage);
  return html`${screenHeading(before ? pageTitle(before) : NEW[type].heading)}
    <form novalidate>
      <div class="page-fields"></div>
      <div id="page-remarks" aria-live="polite" tabindex="-1"></div>
      <div class="page-actions">
        <button class="text-button" type="button" data-action="switch"></button>
        ${before && type === 'event' && actionButton('copy', words.editCopyEvent)}
      </div>
      ${formEnding(removeLabel)}
    </form>`;
}

interface Fields {
  session: Session;
  form: PageForm;
  type: PageType;
  pictures: PagePictures;
  signal: AbortSignal;
  /** Undefined if a setting could not be written. */
  setText: (text: string | undefined) => void;
}

function startTextBox(root: HTMLElement, { form, setText }: Fields): FindFault {
  draw(
    root,
    html`<div class="field">
      <label for="page-text">${words.editPageText}</label>
      <textarea
        id="page-text"
        rows="14"
        dir="auto"
        aria-describedby="page-remarks page-hint"
      ></textarea>
      <p class="hint" id="page-hint">${words.editPageHint}</p>
    </div>`,
  );
  const area = part<HTMLTextAreaElement>(root, 'textarea');
  area.value = form.text;
  area.addEventListener('input', () => setText(area.value));
  return () => undefined;
}

function startFieldsAndParts(
  root: HTMLElement,
  { form, type, setText, ...shared }: Fields,
): FindFault {
  draw(
    root,
    html`<div class="page-settings"></div>
      <div class="page-parts"></div>`,
  );
  const page = splitPage(form.text);
  if (page.parts.length === 0) {
    if (type !== 'page') page.parts.push({ kind: 'picture', source: '' });
    page.parts.push({ kind: 'text', source: '' });
  }
  const findSettingFault = startSettingFields(part(root, '.page-settings'), {
    session: shared.session,
    type,
    isNew: !form.before,
    text: () => form.text,
    onChange(text) {
      if (text !== undefined) page.head = splitPage(text).head;
      setText(text);
    },
  });
  const findPartFault = startPartList(part(root, '.page-parts'), {
    ...shared,
    parts: page.parts,
    savedText: form.before?.text ?? '',
    onChange: () => setText(joinPage(page)),
  });
  return () => findSettingFault() ?? findPartFault();
}

/** Asks for a day, and opens a new event's form with a copy of this one. */
function copyEvent({ session }: Screen, form: PageForm, onRefusal: () => void): void {
  const { dialog } = openSheet(
    words.editCopyEvent,
    html`<form novalidate>
      ${inputView('day', words.editStarts, '', html`type="date"`)}
      <div class="actions">
        ${closeButton(words.editCancel)}<button class="button">${words.editContinue}</button>
      </div>
    </form>`,
  );
  onSubmit(part(dialog, 'form'), async () => {
    const day = controlNamed(dialog, 'day');
    const fault = emptyFault(day);
    if (fault) return showFault(fault);
    const text = onAnotherDay(form.text, day.value);
    dialog.close();
    if (!text) return onRefusal();
    const address = freshAddress(session.state, ADDRESSES.newPage('event'));
    await formKeeper(
      session,
      address,
    )({ kind: 'page', adds: 'event', text, newPhotos: form.newPhotos });
    location.replace(address);
  });
}

export function pageScreen(screen: Screen, form: PageForm): void {
  const { session, main, keepForm, signal } = screen;
  const { before } = form;
  const type = before ? typeOf(before) : (form.adds ?? 'page');
  const firstText = before?.text ?? NEW[type].text;
  if (!before) form.text ||= firstText;
  const isTouched = (): boolean => form.text !== firstText;
  const page = (): PageText => ({
    path:
      before?.path ?? newPath(session, type, pageTitle({ text: form.text }) || NEW[type].heading),
    text: form.text,
  });
  const pictures = pagePictures(screen, form, () => page().path);
  draw(main, pageFormView(form, type));
  const remarks = part(main, '#page-remarks');
  const remark = (...texts: string[]): unknown =>
    draw(
      remarks,
      texts.map((text) => html`<p class="remark">${text}</p>`),
    );
  function refuse(reason: string): void {
    remark(reason);
    remarks.focus();
  }

  async function check(): Promise<void> {
    const checked = page();
    const reason = whyNotSavable(session, checked, form);
    const texts = reason ? [reason] : await checkPage(session, checked, form);
    if (checked.text === form.text) remark(...texts);
  }

  let pause: ReturnType<typeof setTimeout> | undefined;
  function setText(text: string | undefined): void {
    clearTimeout(pause);
    if (text === undefined) return refuse(words.editSettingByText);
    form.text = text;
    attempt(() => keepForm(isTouched() ? form : undefined));
    pause = setTimeout(() => attempt(check), PAUSE_MILLISECONDS);
  }

  let isText = false;
  let findFault: FindFault;
  let shown = new AbortController();
  function showFields(wantsText: boolean): void {
    // Front matter that cannot be read has no fields.
    isText = wantsText || !!readFrontMatter(form.text).faultLine;
    shown.abort();
    shown = new AbortController();
    const root = document.createElement('div');
    part(main, '.page-fields').replaceChildren(root);
    const start = isText ? startTextBox : startFieldsAndParts;
    findFault = start(root, { session, form, type, pictures, setText, signal: shown.signal });
    draw(part(main, '[data-action=switch]'), isText ? words.editAsParts : words.editAsText);
  }
  signal.addEventListener('abort', () => {
    clearTimeout(pause);
    shown.abort();
  });

  async function finish(to: string | null): Promise<void> {
    const change = changePage(page().path, before?.text ?? null, to, pictures.forChange(to));
    const trial = await tryOut(session, change);
    if ('obstacle' in trial) showFormTrouble(screen, trial.obstacle);
    else await finishForm(screen, change);
  }

  onSubmit(part(main, 'form'), async () => {
    await pictures.settled();
    if (before && !isTouched()) return finishForm(screen);
    const fault = findFault();
    if (fault) return showFault(fault);
    const lacksTitle = !before && !pageTitle({ text: form.text });
    const reason = whyNotSavable(session, page(), form) ?? (lacksTitle && words.editNoTitle);
    return reason ? refuse(reason) : finish(form.text);
  });
  onActions(main, {
    preview: () => previewPage(screen, page(), pictures),
    copy: () => copyEvent(screen, form, () => refuse(words.editSettingByText)),
    async switch() {
      await pictures.settled();
      showFields(!isText);
      part(main, 'h2').focus();
    },
    async remove() {
      const title = pageTitle(before!);
      const isSure = await (type === 'event' || type === 'post'
        ? confirmFirst(
            words.editRemoveDogQuestion({ name: title }),
            words.editRemovePostDetail,
            words.editRemove,
          )
        : confirmFirst(
            words.editRemovePageQuestion({ title }),
            words.editRemovePageDetail,
            words.editRemove,
          ));
      if (isSure) await finish(null);
    },
  });
  showFields(false);
  attempt(check);
}
