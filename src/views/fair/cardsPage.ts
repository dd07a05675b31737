import { CARD_KEY, CARDS_PATH, dogPath, dogsAddress } from '../../catalog/addresses';
import { isAdopted } from '../../catalog/adoption';
import type { Catalog, Dog } from '../../catalog/types';
import * as words from '../../words/words';
import { printedAddress } from '../applyLinks';
import { factsView, goodWithView, tellsGoodWith } from '../dog/factsView';
import { wordsForAll } from '../dog/kindWords';
import { html, type Html } from '../html';
import { icon } from '../icon';
import { messageView } from '../messageView';
import type { Page } from '../page';
import { photoAlt, pictureView, type Fit } from '../pictureView';
import type { SiteInfo } from '../siteInfo';
import { dogCodeView } from './dogCodeView';

/** Paper needs the sharper square, however narrow the screen is. */
const ON_PAPER: Fit = ['tile.avif', 'tile2x.avif', '600px'];

/** A longer name is set in smaller type. */
const LONG_NAME = 14;

/** A card has room for this many. The dog's page has the rest. */
const MAX_FACTS = 6;

/**
 * Keeps the facts that fit on a card. The status is left out, since every card's dog wants a home.
 */
function withCardFacts(dog: Dog): Dog {
  const facts = Object.entries(dog.facts ?? {}).filter(([name]) => name.toLowerCase() !== 'status');
  // A date of birth is shown as one more fact.
  const room = dog.born ? MAX_FACTS - 1 : MAX_FACTS;
  return { ...dog, facts: Object.fromEntries(facts.slice(0, room)) };
}

function cardView(site: SiteInfo, dog: Dog, partners: Dog[], isAlone: boolean): Html {
  const { id, name } = dog;
  const facts = factsView(withCardFacts(dog));
  const goodWith = tellsGoodWith(site, dog) && goodWithView(dog);
  const bond =
    partners.length > 0 &&
    html`<p class="card-bond">
      <b>${words.bondedWith({ name: partners.map((one) => one.name) })}</b> ${words.bondedAdvice}
    </p>`;
  const ownAddress = `${site.base}${CARDS_PATH}?${CARD_KEY}=${encodeURIComponent(id)}`;
  return html`<li>
    <article class="card${!facts && !goodWith && !bond && ' bare'}">
      <h3 class="${name.length > LONG_NAME && 'long'}" dir="auto">
        <a href="${site.base + dogPath(id)}">${name}</a>
      </h3>
      <div class="card-photo">
        ${pictureView(site, dog.photos[0], ON_PAPER, photoAlt(dog, 0))}
        ${dog.state === 'pending' && html`<b>${words.pending}</b>`}
      </div>
      <div class="card-facts">${bond}${facts}${goodWith}</div>
      ${dogCodeView(site, dog)}
      <p class="card-rescue">
        ${icon('paw')}<b>${site.name}</b>
        ${site.links.contact && html`<bdo dir="ltr">${printedAddress(site, site.links.contact)}</bdo>`}
      </p>
    </article>
    ${
      !isAlone &&
      html`<a class="card-alone needs-script" href="${ownAddress}"
        >${words.onlyCardOf({ name })}</a
      >`
    }
  </li>`;
}

function cardsView(site: SiteInfo, catalog: Catalog, dogs: Dog[], isChosen: boolean): Html {
  const partnersOf = ({ bondedWith }: Dog): Dog[] =>
    bondedWith ? catalog.dogs.filter(({ id }) => bondedWith.includes(id)) : [];
  const allCards = html`<a class="button secondary" href="${site.base + CARDS_PATH}"
    >${words.allCards}</a
  >`;
  return html`<div class="intro">
      <h2>${words.cardsTitle}</h2>
      <p role="status">${words.cardsAdvice({ count: dogs.length })}</p>
      ${!site.url && html`<p class="cards-note">${words.cardsNeedUrl}</p>`}
      <button class="button needs-script" data-print>${words.print}</button>
      ${isChosen && allCards}
    </div>
    <ul class="card-list">
      ${dogs.map((dog) => cardView(site, dog, partnersOf(dog), dogs.length === 1))}
    </ul>`;
}

function noCardsView(site: SiteInfo, isChosen: boolean): Html {
  return isChosen
    ? messageView(words.noSuchCard, words.noSuchCardAdvice, [
        words.allCards,
        site.base + CARDS_PATH,
      ])
    : messageView(words.noCards, words.noCardsAdvice, [
        wordsForAll(site).seeTheDogs,
        dogsAddress(site),
      ]);
}

/** A card for each dog that wants a home, or for those of them that `ids` names. */
export function cardsPage(site: SiteInfo, catalog: Catalog, ids: string[] = []): Page {
  const isChosen = ids.length > 0;
  const dogs = catalog.dogs.filter((dog) => !isAdopted(dog) && (!isChosen || ids.includes(dog.id)));
  return {
    title: words.pageTitle({ page: words.cardsTitle, site: site.name }),
    description: site.description,
    body: html`<div class="cards">
      ${dogs.length > 0 ? cardsView(site, catalog, dogs, isChosen) : noCardsView(site, isChosen)}
    </div>`,
  };
}
