import * as words from '../../words/words';
import { closing, hideNotice, showNotice } from '../notices';

/**
 * Whether the site is out of reach, with or without a network. Lazy parts bundle their own copy of
 * this module, so the document holds the state.
 */
export const isOffline = (): boolean => document.body.hasAttribute('data-offline');

/** Shows the `data-offline-only` elements while the site is out of reach. */
export function paintConnection(): void {
  for (const element of document.querySelectorAll<HTMLElement>('[data-offline-only]'))
    element.hidden = !isOffline();
}

/** Counts `online` and `offline` events, so that a probe can tell that its result is stale. */
let changes = 0;

function showConnection(isOnline: boolean): void {
  if (isOnline) hideNotice('offline');
  // A notice that was dismissed stays away until the connection has been back.
  else if (!isOffline()) showNotice('offline', words.youAreOffline, closing('offline'));
  document.body.toggleAttribute('data-offline', !isOnline);
  paintConnection();
}

/**
 * Call this as a request starts. The function that it returns shows whether the host answered,
 * unless the browser has gone online or offline in the meantime.
 */
export function probeConnection(): (hasAnswered: boolean) => void {
  const changesBefore = changes;
  return (hasAnswered) => {
    if (changes === changesBefore) showConnection(hasAnswered);
  };
}

/** No event tells that a signal has come back to a network that stayed connected. */
export function recheckConnection(): void {
  if (!navigator.onLine) return;
  const showOutcome = probeConnection();
  // The worker does not intercept HEAD requests.
  fetch(location.href, { method: 'HEAD', cache: 'no-store' }).then(
    () => showOutcome(true),
    () => showOutcome(false),
  );
}

/** Follows `navigator.onLine`. A network that cannot reach the site takes `probeConnection`. */
export function watchConnection(): void {
  const update = (): void => {
    changes++;
    showConnection(navigator.onLine);
  };
  addEventListener('online', update);
  addEventListener('offline', update);
  update();
}
