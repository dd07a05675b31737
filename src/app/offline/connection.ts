import * as words from '../../words/words';
import { hideNotice, showNotice } from '../notices';

/** Shows the `data-offline-only` elements while the offline notice is showing. */
export function paintConnection(): void {
  const isOnline = !document.getElementById('notice-offline');
  for (const element of document.querySelectorAll<HTMLElement>('[data-offline-only]'))
    element.hidden = isOnline;
}

/** Counts `online` and `offline` events, so that a probe can tell that its result is stale. */
let changes = 0;

function showConnection(isOnline: boolean): void {
  if (isOnline) hideNotice('offline');
  else showNotice('offline', words.youAreOffline);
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
