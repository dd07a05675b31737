import { toLink } from '../../catalog/links';
import { Problem } from '../../report';

/** What `init` asks the owner. For anything left out, the sample site's value stays. */
export interface Identity {
  name?: string;
  lang?: string;
  contact?: string;
}

function isKnownLanguage(code: string): boolean {
  try {
    const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
    return names.of(new Intl.Locale(code).language) !== undefined;
  } catch {
    return false;
  }
}

/** Checks a language code, and returns its usual spelling: `pt_br` becomes `pt-BR`. */
export function readLang(text: string): string {
  const code = text.trim().replaceAll('_', '-');
  if (!/^[a-z]{2,3}(-|$)/i.test(code) || !isKnownLanguage(code))
    throw new Problem("Give the language's code, such as en, de or pt-BR.");
  return new Intl.Locale(code).toString();
}

/** Checks a contact, and returns it as `dogville.json` needs it: a phone number gains `tel:`. */
export function readContact(text: string): string {
  const typed = text.trim();
  const isPhoneNumber = /^\+?[\d ().-]+$/.test(typed) && typed.replace(/\D/g, '').length >= 5;
  const contact = isPhoneNumber ? `tel:${typed}` : typed;
  if (!toLink(contact))
    throw new Problem('Give an e-mail address, a phone number, or a web address with https://.');
  return contact;
}
