import { dogPath } from '../catalog/addresses';
import { decoded } from '../catalog/links';
import type { Dog } from '../catalog/types';
import * as words from '../words/words';
import type { SiteInfo } from './siteInfo';

export const isEmail = (link?: string): link is string => !!link?.startsWith('mailto:');

/** As `encodeURIComponent`, which throws at half an emoji. Mail programs read `+` as itself. */
export function encode(text: string): string {
  return new URLSearchParams({ '': text }).toString().slice(1).replaceAll('+', '%20');
}

export interface EmailFields {
  subject: string;
  /** What a subject of the owner's own must hold, or be given. */
  names: string;
  body?: string;
}

/** A `mailto:` link with a fields in it. A subject, a body or a `cc` that it already has is kept. */
export function withEmailFields(link: string, { subject, names, body }: EmailFields): string {
  const url = new URL(link);
  const given = [...new URLSearchParams(url.search.replaceAll('+', '%2B'))];
  const fields = new Map(given.map(([name, value]) => [name.toLowerCase(), value]));
  const own = fields.get('subject');
  if (!own) fields.set('subject', subject);
  else if (!own.includes(names))
    fields.set('subject', words.ownSubject({ subject: own, name: names }));
  if (body) {
    const text = [body, fields.get('body')].filter(Boolean).join('\n\n');
    fields.set('body', text.replace(/\r?\n/g, '\r\n'));
  }
  url.search = [...fields].map((field) => field.map(encode).join('=')).join('&');
  return url.href;
}

/** `links.apply` with this dog in its placeholders. */
export function filledForm(
  site: SiteInfo,
  dog: Dog,
  template = site.links.apply,
): string | undefined {
  const { name, id, animalId = '' } = dog;
  const values = { name, id, animalId, url: (site.url ?? site.base) + dogPath(id) };
  return template?.replace(/\{(name|id|url|animalId)\}/g, (_, key: keyof typeof values) =>
    encode(values[key]),
  );
}

/** For paper: the form's address without the fields that only save typing. */
export function blankForm(template: string): string {
  return template.replace(/\?([^#]*)/, (_, query: string) => {
    const fields = query.split('&').filter((field) => !field.includes('{'));
    return fields.length > 0 ? `?${fields.join('&')}` : '';
  });
}

/** An e-mail's subject names the dog. Any other link is left as it is. */
export function aboutDog(link: string, { name }: Dog): string {
  return isEmail(link)
    ? withEmailFields(link, { subject: words.subject({ name }), names: name })
    : link;
}

/** Where to ask: the dog's own link, else the site's form, else its contact. */
export function applyLink(site: SiteInfo, dog: Dog): string | undefined {
  const link = dog.link ?? filledForm(site, dog) ?? site.links.contact;
  return link && aboutDog(link, dog);
}

/** A link as one would copy it from paper: an e-mail address or a number needs no scheme. */
export function printedAddress(link: string): string {
  return link.replace(/^(?:mailto|tel):([^?]*).*/, (_, address: string) => decoded(address));
}
