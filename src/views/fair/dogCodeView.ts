import { dogPath } from '../../catalog/addresses';
import type { Dog } from '../../catalog/types';
import * as words from '../../words/words';
import { html, type Html } from '../html';
import { qrCodeView } from './qrCodeView';
import type { SiteInfo } from '../siteInfo';

/** Set by the bundler, to drop the QR encoder from a site with no `url`. Undefined in Node. */
declare const HAS_URL: boolean | undefined;

/** For print: a QR code of the dog's page, and its address to type. */
export function dogCodeView({ url }: SiteInfo, { id, name }: Dog): Html {
  if (!url) return html`<small class="dog-code unset">${words.codeNeedsUrl}</small>`;
  return html`<p class="dog-code">
    ${(typeof HAS_URL === 'undefined' || HAS_URL) && qrCodeView(url + dogPath(id), words.codeOf({ name }))}
    <span
      ><b>${words.scanToMeet({ name })}</b> <small dir="ltr">${url}<wbr />dogs/${id}/</small></span
    >
  </p>`;
}
