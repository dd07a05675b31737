// A source's address and its key. The key is kept apart from the address, so that the address can be
// stored and shown.

import { Problem } from '../../report';

/** The variable that holds the key. In a stored address, this name stands where the key goes. */
export const KEY_NAME = 'DOGVILLE_IMPORT_KEY';

const KEY_PARAMETER = /^((api|access|auth)[-_]?)?(key|token|secret|password|pass|auth)$/i;

export interface Source {
  /** A file's path from the site's folder, or an address that holds no key. */
  place: string;
  key?: string;
}

export const isAddress = (place: string): boolean => /^https?:\/\//i.test(place);

/** Takes a key that was typed into an address out of it. `key` is the variable's value. */
export function toSource(typed: string, key: string | undefined): Source {
  if (!isAddress(typed)) return { place: typed };
  if (!URL.canParse(typed)) throw new Problem('The source is not a valid web address.');
  const url = new URL(key ? typed.replaceAll(`/${key}`, `/${KEY_NAME}`) : typed);
  const typedKeys = new Set<string>();
  for (const [name, value] of [...url.searchParams]) {
    if (!value || !(KEY_PARAMETER.test(name) || value === key)) continue;
    typedKeys.add(value);
    url.searchParams.set(name, KEY_NAME);
  }
  const login = url.password ? 'password' : 'username';
  if (url[login]) {
    typedKeys.add(decodeURIComponent(url[login]));
    url[login] = KEY_NAME;
  }
  typedKeys.delete(KEY_NAME);
  if (typedKeys.size > 1) throw new Problem('The address holds more than one key or password.');
  return { place: url.href, key: [...typedKeys][0] ?? key };
}

/** Text that is safe to print, even if a server has quoted the key in it. */
export function withoutKey(text: string, { key }: Source): string {
  if (!key) return text;
  const spellings = [
    key,
    encodeURIComponent(key),
    new URLSearchParams({ key }).toString().slice(4),
  ];
  return spellings.reduce((safe, spelling) => safe.replaceAll(spelling, KEY_NAME), text);
}

/** The address at which a Google Sheet's link answers with CSV. Undefined for any other link. */
function sheetExport(url: URL): URL | undefined {
  const [, published, id] =
    /^\/spreadsheets\/(?:u\/\d+\/)?d\/(e\/)?([\w-]+)/.exec(url.pathname) ?? [];
  if (!id || /\/(export|gviz\/tq)$/.test(url.pathname)) return undefined;
  const tab = /[?&#]gid=(\d+)/.exec(url.hash + url.search)?.[1];
  const path = published ? `e/${id}/pub?output=csv` : `${id}/export?format=csv`;
  return new URL(`/spreadsheets/d/${path}${tab ? `&gid=${tab}` : ''}`, url.origin);
}

/** What to ask for, with the key in the place where the source expects it. */
export function toRequest({ place, key }: Source): { url: URL; headers: Record<string, string> } {
  if (place.includes(KEY_NAME)) {
    if (!key) throw new Problem(`This source needs its key. Set the variable ${KEY_NAME} to it.`);
    const url = new URL(place.replaceAll(KEY_NAME, encodeURIComponent(key)));
    const login = decodeURIComponent(`${url.username}:${url.password}`);
    url.username = url.password = '';
    const basic = `Basic ${Buffer.from(login).toString('base64')}`;
    return { url, headers: login === ':' ? {} : { authorization: basic } };
  }
  const url = new URL(place);
  const sheet = sheetExport(url);
  if (sheet || !key) return { url: sheet ?? url, headers: {} };
  // Animal Shelter Manager takes its key in the address, and its `_xp` methods take none.
  const method = url.searchParams.get('method');
  if (!method?.includes('_animals')) return { url, headers: { authorization: `Bearer ${key}` } };
  if (!method.endsWith('_xp')) url.searchParams.set('key', key);
  return { url, headers: {} };
}
