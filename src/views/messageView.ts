import { html, type Html } from './html';
import { icon } from './icon';

/** A message in place of the dogs, such as "no match", with an optional button. */
export function messageView(
  heading: string,
  advice: string,
  wayOut?: [label: string, address: string],
): Html {
  return html`<div class="message">
    ${icon('paw')}
    <h2>${heading}</h2>
    <p>${advice}</p>
    ${wayOut && html`<a class="button" href="${wayOut[1]}">${wayOut[0]}</a>`}
  </div>`;
}
