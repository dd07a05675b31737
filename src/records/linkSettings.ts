// Checks the links in dogville.json, for a build and for the editor's form.

import { toLink } from '../catalog/links';
import { Problem } from '../report';

/** The error for a setting in `dogville.json` that cannot be used. */
export function mistake(key: string, advice: string): Problem {
  return new Problem(`dogville.json: "${key}" ${advice}`);
}

const TEMPLATE_LINKS = ['apply', 'foster', 'sponsor'];
const PLACEHOLDERS = ['{name}', '{id}', '{url}', '{animalId}'];

/**
 * Checks the placeholders of a link such as `links.apply`, and undoes their URL encoding: `%7Bid%7D` becomes
 * `{id}`.
 */
function linkTemplate(setting: string, link: string, hasUrl: boolean): string {
  const template = link.replace(/%7B(name|id|url|animalId)%7D/g, '{$1}');
  const used = [...template.matchAll(/\{[^{}]*\}|%7B\w+%7D/gi)].map(([found]) =>
    found.replace(/^%7B(.*)%7D$/i, '{$1}'),
  );
  if (new URL(template, 'https://site.invalid').host.includes('{'))
    throw mistake(setting, 'may have placeholders only after the name of its host.');
  const unknown = used.find(
    (found) => /^\{[\w -]+\}$/.test(found) && !PLACEHOLDERS.includes(found),
  );
  if (unknown)
    throw mistake(setting, `has ${unknown}, which is not one of ${PLACEHOLDERS.join(', ')}.`);
  if (used.includes('{url}') && !hasUrl)
    throw mistake(setting, 'has {url}, so set "url" to the address of your home page.');
  return template;
}

/** Owners write a page as `/donate/`, also under a sub-path. Undefined for any other address. */
export function pageAddress(text: string, url?: string): string | undefined {
  const written = text.trim();
  if (!/^\/(?![/\\])/.test(written)) return undefined;
  const base = url ? new URL(url).pathname : '/';
  const fromRoot = written.slice(written.startsWith(base) ? base.length : 1);
  const { pathname, search, hash } = new URL(`./${fromRoot}`, 'https://site.invalid');
  return base + pathname.replace(/^\/+/, '') + search + hash;
}

export function socialLinks(written: string[]): string[] {
  return written.map((text, index) => {
    const link = toLink(text);
    if (link?.startsWith('http')) return link;
    throw mistake(
      `links.social[${index}]`,
      'must be a web address, such as https://www.instagram.com/our-rescue.',
    );
  });
}

export function siteLinks(written: Record<string, string>, url?: string): Record<string, string> {
  const filled = Object.entries(written).filter(([, text]) => text.trim());
  return Object.fromEntries(
    filled.map(([key, text]) => {
      const link = pageAddress(text, url) ?? toLink(text);
      if (!link)
        throw mistake(
          `links.${key}`,
          'must be a web address, an e-mail address, a tel: link or a page such as /donate/.',
        );
      return [
        key,
        TEMPLATE_LINKS.includes(key) ? linkTemplate(`links.${key}`, link, Boolean(url)) : link,
      ];
    }),
  );
}
