// A post's own page, and the pages that list posts and events.
import { CARD_KEY, CARDS_PATH } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import {
  CALENDAR_PATH,
  EVENTS_PATH,
  NEWS_PATH,
  type PostSummary,
  type WithEvent,
} from '../../catalog/posts';
import type { Dog } from '../../catalog/types';
import { formatDay } from '../../words/intl/formats';
import * as words from '../../words/words';
import { articlePage, type Article } from '../article/article';
import { renderMarkdown } from '../article/markdown';
import { splitTitle } from '../article/parts';
import { moreLinkView, tilesView } from '../blocks/dogsBlock';
import { html, trusted, type Content, type Html } from '../html';
import { icon } from '../icon';
import { toSummary, type Page } from '../page';
import type { SiteInfo } from '../siteInfo';
import { eventDataView, eventDetailsView, eventListView } from './eventViews';

export interface WholePost extends PostSummary {
  article: Article;
  /** The published dogs among those that it names. */
  dogs: Dog[];
  /** Whether it is an event that was over before the newest post. */
  hasEnded: boolean;
}

function dogsView(site: SiteInfo, { dogs: named, event, hasEnded }: WholePost): Content {
  // A dog who has been adopted will not come, and has no kennel card.
  const isInvitation = event && !hasEnded;
  const dogs = isInvitation ? named.filter((dog) => !isAdopted(dog)) : named;
  if (dogs.length === 0) return undefined;
  const query = new URLSearchParams(
    dogs.map(({ id }): [string, string] => [CARD_KEY, id]),
  ).toString();
  return html`<h3>${isInvitation ? words.dogsAtEvent : words.dogsInPost}</h3>
    <div class="block">
      ${tilesView(site, dogs)}
      ${isInvitation && moreLinkView(`${site.base}${CARDS_PATH}?${query}`, words.cardsTitle)}
    </div>`;
}

/** The inside of `<main>`. */
export function postView(site: SiteInfo, post: WholePost): Html {
  const { date, event, hasEnded } = post;
  const { heading, tokens } = splitTitle(post.article);
  const [list, listName] = event ? [EVENTS_PATH, words.allEvents] : [NEWS_PATH, words.allNews];
  const when = event
    ? eventDetailsView(site.base, { ...post, event }, hasEnded)
    : html`<time class="posted" datetime="${date}">${formatDay(date)}</time>`;
  return html`<div class="prose">
    <a class="back" href="${site.base + list}">${icon('back')}${listName}</a>
    <article class="article post" dir="auto">
      ${heading}${when}${trusted(renderMarkdown(tokens))}${dogsView(site, post)}
    </article>
  </div>`;
}

export function postPage(site: SiteInfo, post: WholePost): Page {
  const { event } = post;
  return {
    ...articlePage(site, post.article, post.photo),
    head: event && html`${eventDataView(site, { ...post, event })}`,
    body: postView(site, post),
  };
}

/** Leaves out an `::events` block, since the whole list follows. */
function introductionView(introduction: Article): Html {
  const { heading, tokens } = splitTitle(introduction);
  return html`${heading}${trusted(renderMarkdown(tokens.filter(({ info }) => info !== 'events')))}`;
}

/** `introduction` is `pages/events.md`. */
export function eventsPage(
  site: SiteInfo,
  events: WithEvent<PostSummary>[],
  introduction?: Article,
): Page {
  const title = introduction?.title ?? words.eventsTitle;
  const description = words.eventsDescription({ site: site.name });
  const opening = introduction
    ? introductionView(introduction)
    : html`<h2>${title}</h2>
        <p>${description}</p>`;
  return {
    path: EVENTS_PATH,
    title: words.pageTitle({ page: title, site: site.name }),
    description: toSummary(introduction?.summary ?? '') || description,
    body: html`<article class="prose article" dir="auto">${opening}</article>
      <div class="prose all-events">
        ${eventListView(site.base, events, events.length)}
        ${moreLinkView(site.base + CALENDAR_PATH, words.addAllToCalendar)}
      </div>`,
  };
}
