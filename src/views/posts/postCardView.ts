import type { PostSummary } from '../../catalog/posts';
import { formatDay } from '../../words/intl/formats';
import { html, type Html } from '../html';
import { icon } from '../icon';
import { toSummary } from '../page';
import { pictureView, TILE } from '../pictureView';
import { formatWhen } from './eventViews';

/** A post in a list. The whole card is its link. */
export function postCardView(base: string, post: PostSummary): Html {
  const { path, date, title, summary, photo, event } = post;
  const picture = photo
    ? pictureView({ base }, photo, TILE, '')
    : html`<span class="no-picture">${icon('paw')}</span>`;
  return html`<article class="post-card" data-date="${date}">
    ${picture}
    <div>
      <h3 dir="auto"><a href="${base + path}">${title}</a></h3>
      <time datetime="${event?.starts ?? date}"
        >${event ? formatWhen(event) : formatDay(date)}</time
      >
    </div>
    ${summary && html`<p dir="auto">${toSummary(summary)}</p>`}
  </article>`;
}
