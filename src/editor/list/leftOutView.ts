// The files that the last build could not publish, each with a link to where it can be removed.

import { liveKey, type LeftOutReason } from '../../records/edit/live';
import { IMAGES, type StoredFile } from '../../records/edit/snapshot';
import type { DogView } from '../../records/edit/viewSite';
import { html, type Content, type Html } from '../../views/html';
import * as words from '../../words/words';
import type { State } from '../session/session';
import { ADDRESSES } from '../ui/screen';

function explain({ path }: StoredFile, reason: LeftOutReason): string {
  const file = path.split('/').at(-1)!;
  const say = reason === 'needs-ffmpeg' ? words.editClipNeedsFfmpeg : words.editUnreadableFile;
  return say({ file });
}

function lineView(text: string, dog?: DogView): Html {
  return html`<li>
    <p>
      ${dog && html`<a href="${ADDRESSES.dog(dog.id)}" dir="auto">${dog.name}</a>`}
      <small class="warning">${text}</small>
    </p>
  </li>`;
}

/** A file leaves the list as soon as a waiting change removes it, or hides its dog. */
export function leftOutView({ live, view, reading }: State): Content {
  if (!live?.leftOut || !view || !reading) return undefined;
  const reasonFor = ({ sha }: StoredFile): LeftOutReason | undefined =>
    live.leftOut?.[liveKey(sha)];
  const linesFor = (files: StoredFile[], dog?: DogView): Html[] =>
    files.flatMap((file) => {
      const reason = reasonFor(file);
      return reason ? lineView(explain(file, reason), dog) : [];
    });

  const ofDogs = view.dogs
    .filter(({ state }) => state !== 'hidden')
    .flatMap((dog) => [
      ...dog.photos.flatMap(({ file }, index) =>
        reasonFor(file) ? lineView(words.editUnreadablePhoto({ number: index + 1 }), dog) : [],
      ),
      ...linesFor(dog.clips, dog),
    ]);
  const ofPages = linesFor(reading.files.filter(({ path }) => !path.startsWith(IMAGES)));
  return (
    ofDogs.length + ofPages.length > 0 &&
    html`<section class="panel" aria-labelledby="left-out-title">
      <h3 id="left-out-title">${words.editFilesLeftOut}</h3>
      <ul class="lines">
        ${ofDogs}${ofPages}
      </ul>
    </section>`
  );
}
