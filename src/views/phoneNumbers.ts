import { html, type Content } from './html';

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
/** Seven digits or more, with the spaces, brackets and hyphens that people put between them. */
const PHONE_NUMBER = /(\+?\(?\p{Nd}(?:[ \u00a0()-]{0,2}\p{Nd}){6,})/u;

/** In Arabic or Hebrew text, a browser would set the groups of a phone number from right to left. */
export function withPhoneNumbers(text: string): Content {
  if (!RIGHT_TO_LEFT.test(text)) return text;
  return text
    .split(PHONE_NUMBER)
    .map((part, index) => (index % 2 ? html`<bdo dir="ltr">${part}</bdo>` : part));
}
