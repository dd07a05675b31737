// Share: shows a dog's picture and caption, and hands them to the phone's share sheet, or else saves
// and copies them. They are drawn first, since a share sheet opens only straight after a tap.

import { paintAges } from '../../app/ages';
import { dogPath } from '../../catalog/addresses';
import { usualKey } from '../../catalog/search/searchFilters';
import type { Dog } from '../../catalog/types';
import type { DogView } from '../../records/edit/viewSite';
import { shownFacts } from '../../views/dog/factsView';
import { html } from '../../views/html';
import * as words from '../../words/words';
import { createPictures } from '../photos/pictures';
import { closeButton, openSheet } from '../ui/dialogs';
import { draw, onActions, part } from '../ui/dom';
import { callout, type Screen } from '../ui/screen';
import { drawSharePicture } from './sharePicture';

/** The facts that need no label. An owner's own "Neutered: Yes" would read as a bare "Yes". */
const PLAIN_FACTS = ['breed', 'age', 'sex', 'size'];

/** Those of them that the dog's page shows, as it words them today. */
function plainFacts(dog: Dog): string[] {
  const facts = shownFacts(dog).filter(([name]) => PLAIN_FACTS.includes(usualKey(name)));
  const texts = facts.map(([, value]) => {
    const element = document.createElement('div');
    draw(element, value);
    paintAges(element);
    return element.textContent?.trim() ?? '';
  });
  return texts.filter(Boolean);
}

export async function shareDog({ session, signal }: Screen, view: DogView): Promise<void> {
  const { site } = session.info;
  const { id, name, photos, cover } = view;
  const isAdopted = view.state === 'adopted';
  const facts = plainFacts(view.dog);
  const photo = photos.find(({ published }) => published);
  // A dog with only clips has a poster on the live site.
  const shown = photo ?? { key: id, file: view.clips[0]!, focus: '', published: cover };
  const picture = await createPictures(session, signal).whole(shown);
  const jpeg = await drawSharePicture({
    name,
    facts: isAdopted ? [words.adopted, ...facts] : facts,
    siteName: site.name,
    picture,
    focus: shown.focus,
  });
  if (signal.aborted) return;

  const file = new File([jpeg], `${id}.jpg`, { type: jpeg.type });
  const fileUrl = URL.createObjectURL(file);
  const canShare = navigator.canShare?.({ files: [file] });
  const opening = (isAdopted ? words.editCaptionAdopted : words.editCaptionMeet)({ name });
  const { dialog } = openSheet(
    words.share,
    html`${!picture && callout('warning', words.editShareNoPhoto)}
      <img
        class="shared-picture"
        src="${fileUrl}"
        width="1080"
        height="1080"
        alt="${[name, ...facts].join(', ')}"
      />
      <div class="field">
        <label for="caption">${words.editCaption}</label>
        <textarea id="caption" class="short" dir="auto"></textarea>
      </div>
      <div role="status"></div>
      <div class="actions">
        ${closeButton(words.editClosePreview)}
        <button class="button" type="button" data-action="${canShare ? 'share' : 'saveAndCopy'}">
          ${canShare ? words.share : words.editSaveAndCopy}
        </button>
      </div>`,
  );
  const caption = part<HTMLTextAreaElement>(dialog, 'textarea');
  const address = (site.url ?? location.origin + site.base) + dogPath(id);
  caption.value = [opening, facts.join(' · '), address].filter(Boolean).join('\n');

  async function saveAndCopy(): Promise<void> {
    // The copy comes first, since the download may take the focus away.
    const isCopied = await navigator.clipboard?.writeText(caption.value).then(
      () => true,
      () => false,
    );
    Object.assign(document.createElement('a'), { href: fileUrl, download: file.name }).click();
    const news = isCopied ? words.editSavedAndCopied : words.editSavedNotCopied;
    draw(part(dialog, '[role=status]'), callout('done', news));
  }

  onActions(dialog, {
    saveAndCopy,
    share: () =>
      navigator.share({ files: [file], text: caption.value }).catch(({ name }: Error) =>
        // The volunteer closed the share sheet, or tapped again while it was open.
        ['AbortError', 'InvalidStateError'].includes(name) ? undefined : saveAndCopy(),
      ),
  });
  dialog.addEventListener('close', () => URL.revokeObjectURL(fileUrl));
}
