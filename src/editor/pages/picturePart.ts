import { isElsewhere } from '../../views/article/links';
import { html } from '../../views/html';
import * as words from '../../words/words';
import { pictureTypes } from '../photos/pictureTypes';
import { attempt, draw, part } from '../ui/dom';
import { editorIcon } from '../ui/editorIcon';
import { readLink, writeLink } from './linkMarkdown';
import { controlNamed, emptyFault, inputView, type FindFault, type PartField } from './partField';

/** A picture, the button that changes it, and its description. */
export function startPicturePart(field: PartField): FindFault {
  const { root, pictures } = field;
  let picture = readLink(field.source);
  draw(
    root,
    html`<div class="part-picture"></div>
      <div class="pickers">
        <label class="button secondary picker"
          >${editorIcon('picture')}<span></span><input type="file" accept="${pictureTypes()}"
        /></label>
      </div>
      <div class="photo-news" role="status"></div>
      ${inputView('description', words.editDescription, picture.label, undefined, words.editDescriptionHint)}`,
  );
  const picker = part<HTMLInputElement>(root, '[type=file]');
  const description = controlNamed(root, 'description');
  const news = part(root, '.photo-news');
  const write = (): void => field.write(`!${writeLink(picture)}`);

  function show(): void {
    const { target } = picture;
    draw(part(root, '.picker span'), target ? words.editChangePicture : words.editChoosePicture);
    description.parentElement!.hidden = !target;
    if (!target || isElsewhere(target)) return;
    attempt(async () => {
      const loaded = await pictures.load(target);
      if (target === picture.target)
        draw(
          part(root, '.part-picture'),
          loaded
            ? html`<img src="${loaded.url}" alt="" />`
            : html`<p class="hint">${words.editPhotoUnseen}</p>`,
        );
    });
  }

  function change(target: string): void {
    // The old description and caption were of another picture.
    picture = { target, label: '' };
    description.value = '';
    write();
    show();
    description.focus();
  }

  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    // Clear the input, so that choosing the same file again fires another change event.
    picker.value = '';
    if (!file) return;
    draw(news, html`<p class="hint">${words.editAddingPhoto({ number: 1, total: 1 })}</p>`);
    attempt(async () => {
      const remark = await pictures.add(file, change);
      draw(news, remark && html`<p class="remark">${remark}</p>`);
    });
  });
  description.addEventListener('input', () => {
    picture.label = description.value;
    write();
  });
  show();
  return () => (pictures.isNew(picture.target) ? emptyFault(description) : undefined);
}
