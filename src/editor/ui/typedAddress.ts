// Reads an address as people type it, without its scheme.

import { toLink } from '../../catalog/links';

const BARE_DOMAIN = /^([\p{L}\d-]+\.)+(?!(md|pdf|html?|docx?|jpe?g|png)\b)\p{L}{2,}([/?#]|$)/iu;
const PHONE_NUMBER = /^\+?[\d ().-]{6,}$/;

/** "example.org/give" and "555 0100" are meant as another site and a phone, not as our own files. */
export function typedTarget(text: string): string {
  const typed = text.trim();
  if (PHONE_NUMBER.test(typed)) return `tel:${typed.replace(/[^+\d]/g, '')}`;
  return toLink(typed) ?? (BARE_DOMAIN.test(typed) ? `https://${typed}` : typed);
}

/** Adds only the missing scheme, since a setting keeps a number's spaces and a form's `{name}`. */
export function typedSetting(text: string): string {
  const typed = text.trim();
  if (PHONE_NUMBER.test(typed)) return `tel:${typed}`;
  return !toLink(typed) && BARE_DOMAIN.test(typed) ? `https://${typed}` : text;
}
