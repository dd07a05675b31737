import { newsName } from '../../worker/protocol';
import { ownRegistration } from '../ownRegistration';
import { timeLimit } from './timeLimit';
import type { Registered } from './wish';

const PATIENCE_MS = 15_000;
/** Register again after this long, in case the service has lost the subscription. */
const RENEW_AFTER_MS = 30 * 24 * 3600_000;

/** An error that a retry will not fix. */
export class Refusal extends Error {
  constructor(readonly state: 'full' | 'failed' | 'unavailable') {
    super(state);
  }
}

export async function currentSubscription(base: string): Promise<PushSubscription | undefined> {
  return (await (await ownRegistration(base))?.pushManager?.getSubscription()) ?? undefined;
}

async function ask(url: string, subscription?: PushSubscriptionJSON): Promise<Response> {
  const response = await fetch(url, {
    signal: timeLimit(PATIENCE_MS),
    ...(subscription && {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ subscription }),
    }),
  });
  if (response.status === 507) throw new Refusal('full');
  if (response.status === 400) throw new Refusal('failed');
  if (response.status === 404) throw new Refusal('unavailable');
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);
  return response;
}

async function fetchKey(base: string): Promise<Uint8Array<ArrayBuffer>> {
  const key = await (await ask(`${base}api/vapidPublicKey`)).text();
  // A Wi-Fi login page is not base64, and throws here like any other lost connection.
  const bytes = atob(key.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}

/** On a first visit the worker may still be installing. */
async function activeRegistration(base: string): Promise<ServiceWorkerRegistration> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const registration = await ownRegistration(base);
    if (registration) return registration;
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  throw new Error('The worker is not installed yet.');
}

async function subscribe(base: string): Promise<PushSubscription> {
  const applicationServerKey = await fetchKey(base);
  const { pushManager } = await activeRegistration(base);
  const existing = await pushManager.getSubscription();
  const existingKey = existing?.options.applicationServerKey;
  // The owner has replaced the keys, and no push would reach this subscription again.
  if (existingKey && new Uint8Array(existingKey).join() !== applicationServerKey.join())
    await existing.unsubscribe();
  return new Promise((resolve, reject) => {
    setTimeout(reject, PATIENCE_MS, new Error('The push service does not answer.'));
    pushManager
      .subscribe({ userVisibleOnly: true, applicationServerKey })
      .then(resolve, () => reject(new Refusal('failed')));
  });
}

function isCurrent(known: Registered, { endpoint, keys }: PushSubscriptionJSON): boolean {
  const isSame =
    known.endpoint === endpoint &&
    known.keys?.p256dh === keys?.p256dh &&
    known.keys?.auth === keys?.auth;
  return isSame && Date.now() - (known.at ?? 0) < RENEW_AFTER_MS;
}

/** Subscribes, and registers in place of `previous` if anything has changed. */
export async function follow(base: string, previous: Registered | undefined): Promise<Registered> {
  const subscription = (await subscribe(base)).toJSON();
  // Skip needless registering: followers all arrive just after a post, and would hit the rate
  // limit.
  if (previous && isCurrent(previous, subscription)) return previous;
  if (previous && previous.endpoint !== subscription.endpoint)
    await ask(`${base}api/unregister`, previous);
  await ask(`${base}api/register`, subscription);
  return { ...subscription, at: Date.now() };
}

/** The browser stops showing notifications at once, even if the service cannot be told yet. */
export async function unfollow(
  base: string,
  registered: PushSubscriptionJSON | undefined,
): Promise<void> {
  const subscription = await currentSubscription(base);
  const known = subscription?.toJSON() ?? registered;
  await subscription?.unsubscribe();
  if (known) await ask(`${base}api/unregister`, known);
}

type Syncing = ServiceWorkerRegistration & { sync?: { register(tag: string): Promise<void> } };

/** Where there is Background Sync, the worker turns the switch on even after the tab has closed. */
export async function askWorkerToFollow(base: string, on: boolean): Promise<void> {
  const note = `${base}api/register`;
  try {
    const cache = await caches.open(newsName(base));
    if (!on) return void (await cache.delete(note));
    await cache.put(note, new Response('{"format":1}'));
    const registration: Syncing | undefined = await navigator.serviceWorker.getRegistration(base);
    await registration?.sync?.register(newsName(base));
  } catch {
    // Without Background Sync or storage, the next visit subscribes instead.
  }
}
