// Swaps an embed's button for its frame. Only a page that has an embed loads this.
import * as words from '../../words/words';

/**
 * Enough for a form or a payment, with its sign-in window. Nothing here lets the frame navigate our
 * page. `allow-same-origin` gives it its own cookies, which is safe while its origin is not ours.
 */
const SANDBOX = [
  ...['allow-scripts', 'allow-same-origin', 'allow-forms', 'allow-modals', 'allow-downloads'],
  ...['allow-popups', 'allow-popups-to-escape-sandbox'],
];

function showFrame(button: HTMLElement): void {
  const { frame: address = '', title = '' } = button.dataset;
  // A site that has not set its `url` cannot be told at the build that an address is its own.
  if (new URL(address).origin === location.origin) return location.assign(address);
  const status = button.parentElement!.querySelector('[role="status"]')!;
  status.textContent = navigator.onLine ? '' : words.embedOffline;
  if (!navigator.onLine) return;

  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', SANDBOX.join(' '));
  frame.allow = 'payment; fullscreen; encrypted-media; picture-in-picture';
  // YouTube refuses to play for a page that sends no referrer.
  frame.referrerPolicy = 'strict-origin-when-cross-origin';
  frame.title = title;
  frame.src = address;
  button.replaceWith(frame);
  frame.focus();
}

document.addEventListener('click', ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('button[data-frame]');
  if (button) showFrame(button);
});
