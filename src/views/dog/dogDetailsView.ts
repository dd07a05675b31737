// The text of a dog's page. Each kind of field has a view, and `dogDetailsView` puts them in order.

import { dogPath, dogsAddress } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import { toLink } from '../../catalog/links';
import { TAG_KEY } from '../../catalog/search/searchFilters';
import type { Dog } from '../../catalog/types';
import { variantPath } from '../../catalog/variants';
import { videoPath } from '../../catalog/videos';
import { formatDay } from '../../words/intl/formats';
import * as words from '../../words/words';
import { applyView, fosterView } from '../applyViews';
import { html, type Content, type Html } from '../html';
import { icon } from '../icon';
import { withPhoneNumbers } from '../phoneNumbers';
import { pictureView, TILE } from '../pictureView';
import type { SiteInfo } from '../siteInfo';
import { factsView, goodWithView, tellsGoodWith } from './factsView';
import { heartView } from './heartView';
import { listingLabels } from './kindWords';

/** A dog's date is that of its arrival, unless the sheet gave none and a photo did. */
function dateView(day: string, from: Dog['dateFrom']): Html {
  const date = formatDay(day);
  const text = from === 'photo' ? words.photographedOn({ date }) : words.arrivedOn({ date });
  return html`<time class="muted" datetime="${day}">${text}</time>`;
}

// Chinese and Japanese put no space after an address, so their letters and punctuation end it.
const WEB = /\b(?:https?:\/\/|www\.)[^\s<>"“”«»\u3000-\u9fff\uff00-\uffef]+/;
const EMAIL = /\w[\w.%+'-]{0,63}@[\p{sc=Latin}\d-]+(?:\.[\p{sc=Latin}\d-]+)+/u;
const ADDRESS = new RegExp(`(${WEB.source}|${EMAIL.source})`, 'iu');
/** Most stories have no address, and this test is far quicker than `ADDRESS`. */
const MAY_HAVE_ADDRESS = /@|:\/\/|www\./i;

/** Drops the sentence's punctuation from the end of an address, but keeps the bracket of "/Pug_(dog)". */
function trimPunctuation(address: string): string {
  const countOf = (sign: string, end: number): number => address.slice(0, end).split(sign).length;
  const isStray = (end: number): boolean =>
    address[end - 1] === ')'
      ? countOf(')', end) > countOf('(', end)
      : /[.,;:!?'’…*\]]/.test(address[end - 1]!);
  let end = address.length;
  while (isStray(end)) end--;
  return address.slice(0, end);
}

function addressView(found: string): Content {
  const address = trimPunctuation(found);
  const link = toLink(address);
  if (!link) return found;
  return [html`<a href="${link}" dir="ltr">${address}</a>`, found.slice(address.length)];
}

/** A story is text. Only its web and e-mail addresses become links, and each shows where it leads. */
function withLinks(text: string): Content {
  const pieces = MAY_HAVE_ADDRESS.test(text) ? text.split(ADDRESS) : [text];
  return pieces.map((part, index) => (index % 2 ? addressView(part) : withPhoneNumbers(part)));
}

/**
 * About two printed lines, up to the end of a sentence or a paragraph. A full stop after a short
 * word such as "Dr." or before a small letter ends no sentence.
 */
const PASSAGE = /[^]{160,}?(?:[^\s.]{4}[.!?…؟]+["”’»)]*\s+(?![\s\p{Ll}])|。|\n\s*)|[^]+/gu;

/** A flyer prints as many whole passages as it has room for. On a screen they read as one text. */
function storyView(story: string): Html {
  const passages = story.match(PASSAGE)?.map((passage) => html`<span>${withLinks(passage)}</span>`);
  return html`<p class="story" dir="auto">${passages}</p>`;
}

/** Links to the dogs that this one must be adopted with. */
function bondedView(site: SiteInfo, partners: Dog[]): Html {
  const links = partners.map(
    ({ id, name, photos }) =>
      html`<a href="${site.base + dogPath(id)}">
        ${pictureView(site, photos[0], TILE, '')}
        <span><b>${words.bondedWith({ name })}</b> ${words.bondedAdvice}</span>
      </a>`,
  );
  return html`<div class="bonded">${links}</div>`;
}

/** A longer name is set in smaller type. */
const LONG_NAME = 20;

function stateView(site: SiteInfo, dog: Dog): Content {
  const { name, listing, adoptedOn, happyTail } = dog;
  if (isAdopted(dog)) {
    const heading = adoptedOn ? words.adoptedOn({ date: formatDay(adoptedOn) }) : words.adopted;
    const celebration = html`<p class="celebration">
      ${icon('home')} <span><b>${heading}</b> ${words.foundHome({ name })}</span>
    </p>`;
    return [celebration, happyTail && storyView(happyTail)];
  }
  const note = html`<p class="pending-note">
    <b>${words.pending}</b> <span>${words.spokenFor({ name })}</span>
  </p>`;
  return [
    dog.state === 'pending' && note,
    listing && html`<p class="pending-note"><b>${listingLabels()[listing]}</b></p>`,
    applyView(site, dog),
    fosterView(site, dog),
  ];
}

/** An adopted dog's story still asks for a home, so it is folded away. */
function earlierStoryView(story: string): Html {
  return html`<details class="earlier-story">
    <summary>${words.earlierStory}</summary>
    ${storyView(story)}
  </details>`;
}

function tagsView(site: SiteInfo, tags: string[]): Html {
  const links = tags.map((tag) => {
    const query = new URLSearchParams({ [TAG_KEY]: tag }).toString();
    return html`<li><a href="${dogsAddress(site)}?${query}">${tag}</a></li>`;
  });
  return html`<ul class="chips" aria-label="${words.tags}">
    ${links}
  </ul>`;
}

/** The browser's own player, which loads nothing but the poster until it is played. */
function dogVideosView({ base }: SiteInfo, { name, videos = [] }: Dog): Content {
  return videos.map(
    (video, index) =>
      html`<video
        class="clip"
        controls
        playsinline
        preload="none"
        src="${base + videoPath(video)}"
        poster="${base + variantPath(video.poster, 'medium.avif')}"
        width="${video.width}"
        height="${video.height}"
        aria-label="${index ? words.laterVideoOf({ name, number: index + 1 }) : words.videoOf({ name })}"
      ></video>`,
  );
}

/** A plain link, so the video's host hears nothing of a visitor who does not follow it. */
function watchView(videoLink: string, name: string): Html {
  return html`<a class="button secondary watch" href="${videoLink}" rel="noreferrer">
    ${icon('play')}<span>${words.watch({ name })}</span>
  </a>`;
}

/** `partners` are the dogs that this one is bonded with. */
export function dogDetailsView(site: SiteInfo, dog: Dog, partners: Dog[]): Html {
  const { name, tags, date, description, videoLink } = dog;
  return html`<div class="details">
    <div class="name${name.length > LONG_NAME && ' long'}">
      <h2 dir="auto">${name}</h2>
      ${heartView(dog)}
      <button class="round needs-script" data-share aria-label="${words.share}">
        ${icon('share')}
      </button>
    </div>
    ${stateView(site, dog)} ${factsView(dog)} ${tellsGoodWith(site, dog) && goodWithView(dog)}
    ${partners.length > 0 && bondedView(site, partners)}
    ${description && (isAdopted(dog) ? earlierStoryView(description) : storyView(description))}
    ${dogVideosView(site, dog)} ${videoLink && watchView(videoLink, name)}
    ${tags && tagsView(site, tags)} ${date && dateView(date, dog.dateFrom)}
  </div>`;
}
