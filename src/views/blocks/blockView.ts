// Draws the blocks of `catalog/blocks.ts`, for the build and for the editor's preview.
import type { Block } from '../../catalog/blocks';
import { comingEvents, EVENTS_PATH, NEWS_PATH, type PostSummary } from '../../catalog/posts';
import { locales } from '../../words/intl/locales';
import * as words from '../../words/words';
import { html, type Html } from '../html';
import { eventListView } from '../posts/eventViews';
import { postCardView } from '../posts/postCardView';
import type { SiteInfo } from '../siteInfo';
import { dogsBlockView, moreLinkView, type DogFinder } from './dogsBlock';
import type { DrawBlock } from './drawBlocks';

export interface BlockContext {
  site: Pick<SiteInfo, 'base' | 'url' | 'currency' | 'hasFrontPage' | 'isMixed'>;
  dogs: DogFinder;
  /** Newest first. */
  posts: PostSummary[];
}

const USUAL_COUNT = 3;

/** Without a currency it is a plain number. Whole amounts have no cents. */
function formatAmount(amount: number, currency?: string): string {
  return new Intl.NumberFormat(locales.site, {
    ...(currency && { style: 'currency', currency }),
    minimumFractionDigits: Number.isInteger(amount) ? 0 : 2,
  }).format(amount);
}

function goalView({ raised, of }: Block<'goal'>['values'], currency?: string): Html {
  const amounts = { raised: formatAmount(raised, currency), goal: formatAmount(of, currency) };
  const progress = words.goalProgress(amounts);
  // Rounded down, so that it says 100% only when the goal is reached.
  const share = of > 0 ? Math.floor((raised * 100) / of) / 100 : 1;
  return html`<div class="block goal">
    <p>
      <b>${new Intl.NumberFormat(locales.site, { style: 'percent' }).format(share)}</b>
      <span>${progress}</span>
    </p>
    <progress max="${of || 1}" value="${of ? raised : 1}" aria-label="${progress}"></progress>
    ${raised >= of && html`<p class="goal-reached">${words.goalReached}</p>`}
  </div>`;
}

export function blockDrawer({ site, dogs, posts }: BlockContext): DrawBlock {
  const { base } = site;
  const events = comingEvents(posts);
  // Events have a block of their own, from which they leave when they are over.
  const news = posts.filter(({ event }) => !event);
  const hasEventsPage = news.length < posts.length;

  return (block, complain) => {
    switch (block.name) {
      case 'dogs':
        return dogsBlockView(site, dogs, block, complain);
      case 'events':
        return html`<div class="block">
          ${eventListView(base, events, block.values.count ?? USUAL_COUNT)}
          ${hasEventsPage && moreLinkView(base + EVENTS_PATH, words.allEvents)}
        </div>`;
      case 'news': {
        const latest = news.slice(0, block.values.count ?? USUAL_COUNT);
        if (latest.length === 0) return html`<p class="muted">${words.noPosts}</p>`;
        return html`<div class="block">
          <div class="post-cards">${latest.map((post) => postCardView(base, post))}</div>
          ${moreLinkView(base + NEWS_PATH, words.allNews)}
        </div>`;
      }
      case 'goal':
        return goalView(block.values, site.currency);
      case 'embed':
        // `renderArticle` draws it.
        return undefined;
    }
  };
}
