const SCHEMES = ['http:', 'https:', 'mailto:', 'tel:'];
const LONGEST_EMAIL = 254;
const EMAIL = /^[^\s@:/<>]+@[^\s@:/<>]+\.[^\s@:/<>]+$/;

function withScheme(text: string): string {
  if (text.length <= LONGEST_EMAIL && EMAIL.test(text))
    return `mailto:${text.replace(/[%?#]/g, encodeURIComponent)}`;
  if (/^www\./i.test(text)) return `https://${text}`;
  if (/^mailto:/i.test(text)) return text.replace(/^mailto:\s+/i, 'mailto:');
  // People write numbers with spaces, and a tel address may hold none.
  return /^tel:/i.test(text) ? text.replace(/\s/g, '') : text;
}

/** An address that is safe to link to, or nothing if the text is not one. */
export function toLink(text: string): string | undefined {
  try {
    const url = new URL(withScheme(text.trim()));
    return SCHEMES.includes(url.protocol) && url.pathname ? url.href : undefined;
  } catch {
    return undefined;
  }
}

/** The number of a `tel:` link that was typed with spaces, which `toLink` takes out. */
export function typedPhoneNumber(text: string): string | undefined {
  const number = /^tel:\s*([^?]+)/i.exec(text.trim())?.[1];
  return number && /\s/.test(number) ? number : undefined;
}

/** Decodes percent escapes. An address with a malformed escape is returned unchanged. */
export function decoded(address: string): string {
  try {
    return decodeURIComponent(address).normalize();
  } catch {
    return address;
  }
}
