import { newsName } from '../../worker/protocol';
import { isIosTab } from '../ios';
import { askWorkerToFollow, currentSubscription, follow, Refusal, unfollow } from './subscription';
import { readWish, saveWish, type Wish } from './wish';

export type SwitchState =
  | 'off'
  | 'on'
  | 'starting'
  | 'waiting'
  | 'blocked'
  | 'unsupported'
  | 'installFirst'
  | 'full'
  | 'unavailable'
  | 'failed';

const RETRY_MS = 20_000;

function obstacle(): SwitchState | undefined {
  const hasPush = 'PushManager' in window && 'Notification' in window;
  if (WORKER && hasPush && 'serviceWorker' in navigator && 'locks' in navigator) return undefined;
  // iOS offers push to an installed site alone.
  return WORKER && isIosTab() ? 'installFirst' : 'unsupported';
}

/**
 * Brings the browser's subscription and the service in line with the visitor's wish, now and
 * whenever either may have changed. Returns the function that changes the wish.
 */
export function keepFollowing(
  base: string,
  show: (state: SwitchState) => void,
): (on: boolean) => Promise<void> {
  const cannot = obstacle();
  if (cannot) {
    show(cannot);
    return async () => {};
  }

  let tapCount = 0;
  /** The wish in memory, when storage is blocked. */
  let unsaved: boolean | undefined;
  let refusal: SwitchState | undefined;
  let retry: number | undefined;
  const off = (): SwitchState =>
    Notification.permission === 'denied' ? 'blocked' : (refusal ?? 'off');

  async function reconcile(): Promise<void> {
    clearTimeout(retry);
    const tapsAtStart = tapCount;
    const subscription = await currentSubscription(base);
    const stored = readWish(base);
    const wanted = stored?.on ?? unsaved ?? Boolean(subscription);
    const on = wanted && Notification.permission === 'granted';
    const { registered } = stored ?? {};
    const isRegistered = subscription && subscription.endpoint === registered?.endpoint;

    /**
     * Saves and shows the result, unless the switch was tapped meanwhile, here or in another tab.
     */
    const finish = (state: SwitchState, wish?: Wish): void => {
      const now = readWish(base);
      if (tapsAtStart !== tapCount || now?.on !== stored?.on)
        return saveWish(base, now && { on: now.on, registered: wish?.registered });
      saveWish(base, wish);
      unsaved = wish?.on;
      show(state);
    };

    if (tapsAtStart === tapCount) show(on ? (isRegistered ? 'on' : 'starting') : off());
    try {
      await askWorkerToFollow(base, false);
      if (on) return finish('on', { on, registered: await follow(base, registered) });
      await unfollow(base, registered);
      finish(off());
    } catch (error) {
      // Give up on a refusal, except a 404 for a registered follower: the service may be missing
      // only briefly, as after a rollback.
      if (error instanceof Refusal && !(on && isRegistered && error.state === 'unavailable')) {
        await (await currentSubscription(base))?.unsubscribe();
        if (on && tapsAtStart === tapCount) refusal = error.state;
        return finish(off());
      }
      finish(on ? (isRegistered ? 'on' : 'waiting') : off(), { on, registered });
      if (on && isRegistered) return;
      await askWorkerToFollow(base, on);
      retry = window.setTimeout(reconcileUnderLock, RETRY_MS);
    }
  }

  function reconcileUnderLock(): void {
    navigator.locks.request(newsName(base), reconcile).catch(() => show('failed'));
  }

  reconcileUnderLock();
  addEventListener('online', reconcileUnderLock);
  // The permission may have been changed in the settings, or the switch in another tab.
  document.addEventListener('visibilitychange', () => document.hidden || reconcileUnderLock());
  navigator.permissions.query({ name: 'notifications' }).then(
    (status) => status.addEventListener('change', reconcileUnderLock),
    () => {},
  );

  return async (on) => {
    if (on && (await Notification.requestPermission()) !== 'granted') return show(off());
    tapCount += 1;
    unsaved = on;
    refusal = undefined;
    saveWish(base, { on, registered: readWish(base)?.registered });
    show(on ? 'starting' : 'off');
    reconcileUnderLock();
  };
}
