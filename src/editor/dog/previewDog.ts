import { paintAges } from '../../app/ages';
import type { Dog } from '../../catalog/types';
import { variantPath } from '../../catalog/variants';
import type { FormPhoto } from '../../records/edit/makeChanges';
import type { DogView } from '../../records/edit/viewSite';
import { dogPage } from '../../views/dog/dogPage';
import { tileView } from '../../views/grid/tileView';
import { html, trusted, type Html } from '../../views/html';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { openPreview } from '../ui/dialogs';
import { attempt } from '../ui/dom';
import { callout } from '../ui/screen';
import type { FormPictures } from './photosField';

/**
 * Each photo gets the hash "preview0", "preview1" and so on, so that its address tells its index in
 * the form.
 */
const STAND_IN = /preview(\d+)-/;

/**
 * Removes the pictures' addresses, so that the browser does not request photos that are not
 * published yet. It also removes videos and the links to other pages.
 */
export function withoutAddresses({ markup }: Html): Html {
  const template = document.createElement('template');
  template.innerHTML = markup;
  for (const unwanted of template.content.querySelectorAll('source, .back, .neighbours, video'))
    unwanted.remove();
  for (const image of template.content.querySelectorAll('img')) {
    const [, index] = STAND_IN.exec(image.getAttribute('src') ?? '') ?? [];
    if (index) image.dataset.photo = index;
    image.removeAttribute('src');
  }
  return trusted(template.innerHTML);
}

/** Previews the dog's tile and page with the site's own views, and the form's photos in them. */
export function previewDog(
  site: SiteInfo,
  view: DogView,
  others: DogView[],
  photos: FormPhoto[],
  pictures: FormPictures,
): void {
  const standIns = view.dog.photos.map((photo, index) => ({ ...photo, hash: `preview${index}` }));
  const dog: Dog = { ...view.dog, photos: standIns as Dog['photos'] };
  const partners = others
    .filter(({ id }) => dog.bondedWith?.includes(id))
    .map((other) => other.dog);
  const dialog = openPreview([
    view.state === 'hidden' && callout('warning', words.editHiddenPreview),
    withoutAddresses(
      html`<p class="caption">${words.editPreviewTile}</p>
        <div id="results">
          <ul class="grid">
            ${tileView(site, dog)}
          </ul>
        </div>
        <p class="caption">${words.editPreviewPage}</p>
        ${dogPage(site, { format: 1, dogs: [dog, ...partners] }, dog).body}`,
    ),
  ]);

  paintAges(dialog);
  for (const image of dialog.querySelectorAll('img')) {
    const photo = photos[Number(image.dataset.photo)];
    const isWhole = image.matches('.portrait picture:last-of-type img');
    // A dog with only clips shows a clip's poster, if that is already live.
    const poster = photos.length === 0 && image.dataset.photo && view.cover;
    if (poster) {
      image.src = site.base + variantPath(poster, isWhole ? 'share.jpg' : 'tile.avif');
      if (isWhole) Object.assign(image, { width: poster.width, height: poster.height });
    } else if (!photo) image.remove();
    else if (!isWhole) attempt(() => pictures.showTile(image, photo));
    else
      attempt(async () => {
        const picture = await pictures.whole(photo);
        if (picture)
          Object.assign(image, { src: picture.url, width: picture.width, height: picture.height });
      });
  }
}
