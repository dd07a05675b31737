// The link that signs a phone in: `/edit/#token=…&name=…`. Links from DogVille 1.1.0 have no name.

import { EDITOR_FOLDER } from '../protocol';

export interface Credentials {
  token: string;
  /** The volunteer's name, for the author of their commits. */
  name?: string;
}

export const MAX_NAME_LENGTH = 60;

const IN_LINK = /#(token=\S*)/;

/** A name as git accepts it for an author. Undefined if it has no letter or digit. */
export function authorName(typed: string): string | undefined {
  const name = typed.replace(/[\s\p{Cc}<>]+/gu, ' ').trim();
  return /[\p{L}\p{N}]/u.test(name) ? [...name].slice(0, MAX_NAME_LENGTH).join('') : undefined;
}

/** Reads pasted text, which is either the token itself or a sign-in link. */
export function credentialsIn(text: string): Credentials | undefined {
  const [, inLink] = IN_LINK.exec(text) ?? [];
  const parts = new URLSearchParams(inLink);
  const token = parts.get('token') ?? text.trim();
  return token ? { token, name: authorName(parts.get('name') ?? '') } : undefined;
}

/** Takes a token out of the address, so that neither the history nor a shared link has it. */
export function takeCredentialsFromAddress(): Credentials | undefined {
  const { hash, pathname } = location;
  if (!IN_LINK.test(hash)) return undefined;
  history.replaceState(null, '', pathname);
  return credentialsIn(hash);
}

export function signInLink(base: string, { token, name }: Credentials): string {
  const parts = new URLSearchParams({ token, ...(name && { name }) });
  return `${location.origin}${base}${EDITOR_FOLDER}#${parts.toString()}`;
}
