// Builds the links by which a visitor asks about a dog: a filled-in form or an e-mail.

import { dogPath } from '../catalog/addresses';
import { decoded } from '../catalog/links';
import type { Dog } from '../catalog/types';
import * as words from '../words/words';
import type { SiteInfo } from './siteInfo';

export const isEmail = (link?: string): link is string => !!link?.startsWith('mailto:');

/**
 * Like `encodeURIComponent`, but does not throw on a lone surrogate. Spaces become `%20`, since
 * mail programs do not read `+` as a space.
 */
export function encode(text: string): string {
  return new URLSearchParams({ '': text }).toString().slice(1).replaceAll('+', '%20');
}

interface EmailFields {
  subject: string;
  /** The dogs' names. They are added to the link's own subject if it lacks them. */
  names: string;
  body?: string;
}

/** Adds a subject and a body to a `mailto:` link, keeping any subject, body or `cc` that it has. */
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

/** A link such as `links.apply`, with this dog in its placeholders, or with a list of these dogs. */
export function filledForm(
  site: SiteInfo,
  dogs: Dog | Dog[],
  template = site.links.apply,
): string | undefined {
  const values = [dogs].flat().map(({ name, id, animalId = '' }) => ({
    name,
    id,
    animalId,
    url: (site.url ?? site.base) + dogPath(id),
  }));
  return template?.replace(/\{(name|id|url|animalId)\}/g, (_, key: keyof (typeof values)[number]) =>
    encode(
      values
        .map((one) => one[key])
        .filter(Boolean)
        .join(', '),
    ),
  );
}

/** The form's address for print, without the query fields that have `{placeholders}`. */
export function blankForm(template: string): string {
  return template.replace(/\?([^#]*)/, (_, query: string) => {
    const fields = query.split('&').filter((field) => !field.includes('{'));
    return fields.length > 0 ? `?${fields.join('&')}` : '';
  });
}

/** Gives a `mailto:` link a subject that names the dog. Any other link is returned unchanged. */
export function withDogSubject(link: string, { name }: Dog): string {
  return isEmail(link)
    ? withEmailFields(link, { subject: words.subject({ name }), names: name })
    : link;
}

/**
 * A link as one would copy it from paper. An e-mail address or a number needs no scheme, and a page
 * of this site needs its host.
 */
export function printedAddress({ url, phoneNumbers }: SiteInfo, link: string): string {
  if (url && link.startsWith('/')) return new URL(link, url).href;
  return (
    phoneNumbers?.[link] ??
    link.replace(/^(?:mailto|tel):([^?]*).*/, (_, address: string) => decoded(address))
  );
}
