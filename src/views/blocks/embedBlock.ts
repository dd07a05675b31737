import type { Embed } from '../../catalog/embeds';
import * as words from '../../words/words';
import { html, type Html } from '../html';
import { icon } from '../icon';

/** Nothing is asked of the other site until the button is tapped: see `app/frames/main.ts`. */
export function embedBlock({ link, frame, isVideo }: Embed, title?: string): Html {
  const host = link.hostname.replace(/^www\./, '');
  return html`<div class="block framed${isVideo && ' video'}">
    <button type="button" data-frame="${frame.href}" data-title="${title ?? host}">
      ${icon(isVideo ? 'play' : 'book')}<strong>${title ?? host}</strong>
      <small>${words.embedSource({ host })}</small>
    </button>
    <p>
      <a href="${link.href}">${words.embedOpen({ host })}</a>
      <span role="status"></span>
    </p>
  </div>`;
}

/** Whether markup needs the script and the styles of embeds. Text cannot fake the quote. */
export function hasEmbed({ markup }: Html): boolean {
  return markup.includes(' data-frame="');
}
