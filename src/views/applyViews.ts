import { dogPath } from '../catalog/addresses';
import type { Dog } from '../catalog/types';
import { formatList } from '../words/intl/formats';
import * as words from '../words/words';
import {
  withDogSubject,
  blankForm,
  filledForm,
  isEmail,
  printedAddress,
  withEmailFields,
} from './applyLinks';
import { html, type Content, type Html } from './html';
import { icon } from './icon';
import type { SiteInfo } from './siteInfo';

const isWebPage = (link: string): boolean => link.startsWith('http');

/** A form may also be on a page of this site, which opens with no connection. */
const isForm = (link: string): boolean => isWebPage(link) || link.startsWith('/');

/** Offered in place of a web form when offline. A mail program can queue its message. */
function offlineOfferView({ links: { contact } }: SiteInfo, dog: Dog): Html {
  return html`<div id="apply-later" class="apply-later" tabindex="-1" data-offline-only hidden>
    <p>${words.applyLater({ name: dog.name })}</p>
    <div class="actions">
      <button class="button secondary" data-heart="${dog.id}" aria-pressed="false">
        ${icon('heart')}${words.keepAsFavourite}
      </button>
      ${
        isEmail(contact) &&
        html`<a class="button secondary" href="${withDogSubject(contact, dog)}">
          ${icon('mail')}${words.emailInstead}
        </a>`
      }
    </div>
  </div>`;
}

/** Where a dog's button leads. `form` is the template, where the link was filled in from one. */
interface Offer {
  link: string;
  form?: string;
  label: string;
}

function formOffer(
  site: SiteInfo,
  dog: Dog,
  form: string | undefined,
  label: string,
): Offer | undefined {
  return form ? { link: filledForm(site, dog, form)!, form, label } : undefined;
}

/** The dog's own link, else the site's form, else its contact. A sponsor-only dog takes no applications. */
function mainOffer(site: SiteInfo, dog: Dog): Offer | undefined {
  const { name } = dog;
  const { apply, sponsor, contact } = site.links;
  const ask = (link?: string): Offer | undefined =>
    link ? { link, label: words.askAbout({ name }) } : undefined;
  if (dog.listing === 'sponsor-only')
    return formOffer(site, dog, sponsor, words.sponsorDog({ name })) ?? ask(contact);
  const label = apply && isForm(apply) ? words.applyFor({ name }) : words.askAbout({ name });
  return ask(dog.link) ?? formOffer(site, dog, apply, label) ?? ask(contact);
}

/** A longer label is set in smaller type, to fit the bar at the foot of a phone. */
const LONG_LABEL = 36;

function buttonView(
  site: SiteInfo,
  dog: Dog,
  { link, form, label }: Offer,
  isSecondary = false,
): Html {
  const blank = form && isForm(link) && filledForm(site, dog, blankForm(form));
  const printed = (link === dog.link && dog.phoneNumber) || printedAddress(site, blank || link);
  return html`<a
    class="button ask${isSecondary && ' secondary'}"
    href="${withDogSubject(link, dog)}"
    data-address="${printed}"
  >
    <span>${label}</span>
    ${isWebPage(link) && html`<small data-offline-only hidden>${words.needsConnection}</small>`}
  </a>`;
}

export function applyView(site: SiteInfo, dog: Dog): Content {
  const offer = mainOffer(site, dog);
  if (!offer) return false;
  return html`<div class="apply${offer.label.length > LONG_LABEL && ' long'}">
      ${buttonView(site, dog, offer)}
    </div>
    ${isWebPage(offer.link) && offlineOfferView(site, dog)}`;
}

/** A dog that needs a foster home can be adopted too, so this button comes beside Apply. */
export function fosterView(site: SiteInfo, dog: Dog): Content {
  if (dog.listing !== 'needs-foster') return false;
  const offer = formOffer(site, dog, site.links.foster, words.fosterDog({ name: dog.name }));
  return offer && buttonView(site, dog, offer, true);
}

/** Some mail programs refuse a longer link. */
const MAX_LINK_LENGTH = 2000;
const NAMES_IN_SUBJECT = 3;

/** `root` is the site's address. Without it, the message has names alone. */
function messageAbout(site: SiteInfo, dogs: Dog[], root?: string): string {
  const lines = dogs.map(({ id, name }) => (root ? `${name}\n${root + dogPath(id)}\n` : name));
  const opening = site.isMixed
    ? words.animalsMessageOpening
    : words.messageOpening({ count: dogs.length });
  return [opening, '', ...lines].join('\n');
}

/** An e-mail address for all these dogs: the site's contact, or one that they all share. */
function sharedEmail(site: SiteInfo, dogs: Dog[]): string | undefined {
  const addresses = dogs.map((dog) => (dog.link ?? filledForm(site, dog))?.split('?')[0]);
  const [first] = addresses;
  return [site.links.contact, new Set(addresses).size === 1 ? first : undefined].find(isEmail);
}

function emailAbout(site: SiteInfo, address: string, dogs: Dog[], root: string): string {
  const listed = dogs.slice(0, NAMES_IN_SUBJECT).map(({ name }) => name);
  const count = dogs.length - listed.length;
  const names = formatList(count ? [...listed, words.moreNames({ count })] : listed);
  const fields = { subject: words.subject({ name: names }), names };
  const whole = withEmailFields(address, { ...fields, body: messageAbout(site, dogs, root) });
  if (whole.length <= MAX_LINK_LENGTH) return whole;
  return withEmailFields(address, { ...fields, body: messageAbout(site, dogs) });
}

/** Whether a form takes its dog in the query alone, where a list of dogs can stand as well. */
const takesList = (form: string): boolean => /^[^{]*\?.*\{/.test(form);

/**
 * One message about several dogs: an e-mail, or else text to paste where the site's contact leads.
 * A site with no contact has its form for that, which is filled in with them all if it can be.
 */
export function askAboutAllView(site: SiteInfo, dogs: Dog[], root: string): Content {
  const [first] = dogs;
  if (!first) return false;
  const count = dogs.length;
  const { contact, apply } = site.links;
  const email = sharedEmail(site, dogs);
  const link = email
    ? emailAbout(site, email, dogs, root)
    : !contact && apply && takesList(apply) && filledForm(site, dogs);
  if (link) {
    const label = site.isMixed ? words.askAboutAnimals : words.askAboutAll({ count });
    return html`<a class="button" href="${link}">${icon('mail')}${label}</a>`;
  }
  const whereToPaste = contact ?? filledForm(site, first);
  return (
    whereToPaste &&
    html`<button
      class="button"
      data-message="${messageAbout(site, dogs, root)}"
      data-contact="${whereToPaste}"
    >
      ${icon('mail')}${site.isMixed ? words.copyAnimalsMessage : words.copyMessage({ count })}
    </button>`
  );
}
