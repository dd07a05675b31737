import { turnsAway, type TakeOverMessage, type TurnedAwayMessage } from '../../worker/protocol';
import { probeConnection } from './connection';

const QUIET_MILLISECONDS = 1000;

/**
 * Chromium stops the old worker to activate the new one. A request at that moment restarts the old
 * worker, and the new one is left waiting. So after a second with no requests, ask the waiting
 * worker to take over again.
 */
function promptWaitingWorker(registration: ServiceWorkerRegistration): void {
  let timer: number | undefined;
  const nudge = (): void => {
    if (document.hidden) return;
    registration.waiting?.postMessage({ type: 'take-over' } satisfies TakeOverMessage);
  };
  const nudgeWhenQuiet = (): void => {
    clearTimeout(timer);
    timer = setTimeout(nudge, QUIET_MILLISECONDS);
  };
  const watchInstall = (): void =>
    registration.installing?.addEventListener('statechange', nudgeWhenQuiet);
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  new PerformanceObserver(nudgeWhenQuiet).observe({ type: 'resource', buffered: true });
}

const FIRST_RETRY_MILLISECONDS = 15_000;
const LONGEST_RETRY_MILLISECONDS = 600_000;

/** A tablet that is left on at a fair is never shown anew, so it asks by the clock. */
const CHECK_EVERY_MILLISECONDS = 300_000;

interface Updates {
  check: () => void;
  /** Each retry waits twice as long as the last. */
  retryLater: () => void;
  /** Goes back to the shortest delay, once there is progress again. */
  resetDelay: () => void;
}

interface UpdateListeners {
  /** Called whenever the active worker is known to be the newest that the host has. */
  onCurrent: () => void;
  onRetry: () => void;
}

/**
 * A failed update does not say why. A HEAD request tells an unreachable host from one that has
 * moved or wants a sign-in.
 */
async function diagnoseFailedUpdate(worker: ServiceWorker): Promise<void> {
  const showOutcome = probeConnection();
  const answer = await fetch(worker.scriptURL, {
    // The worker does not intercept HEAD requests.
    method: 'HEAD',
    redirect: 'manual',
    cache: 'no-store',
  }).catch(() => undefined);
  showOutcome(!!answer);
  if (answer && turnsAway(answer))
    worker.postMessage({ type: 'turned-away' } satisfies TurnedAwayMessage);
}

/** Asks the host for a new worker now, at intervals, when the page is shown again, and until it answers. */
export function watchForUpdates(
  registration: ServiceWorkerRegistration,
  { onCurrent, onRetry }: UpdateListeners,
): Updates {
  let timer: number | undefined;
  let delay = FIRST_RETRY_MILLISECONDS;
  const resetDelay = (): void => {
    delay = FIRST_RETRY_MILLISECONDS;
  };
  const check = (): void => {
    clearTimeout(timer);
    timer = undefined;
    if (document.hidden) return;
    const showOutcome = probeConnection();
    registration.update().then(
      () => {
        showOutcome(true);
        if (!registration.installing && !registration.waiting) onCurrent();
      },
      () => {
        // A retired worker's registration is gone, which says nothing of the connection.
        if (!registration.active) return;
        retryLater();
        void diagnoseFailedUpdate(registration.active);
      },
    );
  };
  const retryLater = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      delay = Math.min(delay * 2, LONGEST_RETRY_MILLISECONDS);
      check();
      onRetry();
    }, delay);
  };

  navigator.serviceWorker.addEventListener('controllerchange', onCurrent);
  document.addEventListener('visibilitychange', check);
  addEventListener('online', resetDelay);
  addEventListener('online', check);
  setInterval(() => {
    // A check would cancel the retry that is waiting, which makes one of its own.
    if (timer === undefined) check();
  }, CHECK_EVERY_MILLISECONDS);
  promptWaitingWorker(registration);
  if (registration.active) check();
  return { check, retryLater, resetDelay };
}
