// Shows push notifications, and renews the subscription when no page is open.

import { newsName } from './protocol';
import { BASE, ROOT, worker } from './scope';
import { read } from './storage';

/** What the service sends. Its addresses start at the site's root. */
type Post = Partial<Record<'id' | 'title' | 'body' | 'url' | 'image', unknown>>;

/** Every push must show a notification, so this is shown for one that says nothing. */
interface Fallback {
  title: string;
  body: string;
}

function readPost(data: PushMessageData | null): Post {
  try {
    return { ...(data?.json() as Post) };
  } catch {
    return {};
  }
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value.trim() : '';
}

/** Resolves an address against the site's root. Undefined if it is invalid or outside the site. */
function withinSite(address: unknown): string | undefined {
  if (!textOf(address)) return undefined;
  try {
    const { href } = new URL(textOf(address), ROOT);
    return href.startsWith(ROOT) ? href : undefined;
  } catch {
    return undefined;
  }
}

function showPush(data: PushMessageData | null, fallback: Fallback): Promise<void> {
  const post = readPost(data);
  const title = textOf(post.title);
  const options = {
    ...LANGUAGE,
    body: textOf(post.body) || (title ? '' : fallback.body),
    // With the post's id as its tag, a push that is sent twice shows only one notification.
    tag: textOf(post.id),
    icon: `${ROOT}icons/icon-192.png`,
    image: withinSite(post.image),
    data: post.url,
  };
  return worker.registration.showNotification(title || fallback.title, options);
}

/** Opens the notification's link in one of the site's open windows, or else in a new one. */
async function openNotification(notification: Notification): Promise<void> {
  notification.close();
  const url = withinSite(notification.data) ?? `${ROOT}news/`;
  const everyWindow = await worker.clients.matchAll({ type: 'window' });
  const ownWindows = everyWindow.filter((client) => withinSite(client.url));
  const chosen = ownWindows.find((client) => client.url === url) ?? ownWindows[0];
  try {
    if (chosen) {
      const focused = await chosen.focus();
      await focused.navigate(url);
      return;
    }
  } catch {
    // The window has just closed, or refuses to be navigated.
  }
  await worker.clients.openWindow(url);
}

// The page takes the same Web Lock to change the subscription, so page and worker never race.

async function follow(): Promise<void> {
  const key = await fetch(`${ROOT}api/vapidPublicKey`);
  const subscription = await worker.registration.pushManager.subscribe({
    userVisibleOnly: true,
    applicationServerKey: await key.text(),
  });
  const response = await fetch(`${ROOT}api/register`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ subscription }),
  });
  // A sync that fails is tried again.
  if (!response.ok) throw new Error(`The news service answered ${response.status}`);
}

/** For a subscription that the browser has replaced. */
async function followAgain(): Promise<void> {
  await navigator.locks.request(newsName(BASE), follow);
}

/**
 * Subscribes if the page left a note in the news cache. The page writes that note when the switch
 * is turned on offline, and deletes it when the switch is turned off.
 */
async function followIfAsked(): Promise<void> {
  await navigator.locks.request(newsName(BASE), async () => {
    const note = await read(`${ROOT}api/register`, newsName(BASE));
    if (note) await follow();
  });
}

export function listenForPush(fallback: Fallback): void {
  worker.addEventListener('push', (event) => event.waitUntil(showPush(event.data, fallback)));

  worker.addEventListener('notificationclick', (event) =>
    event.waitUntil(openNotification(event.notification)),
  );

  worker.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(followAgain()));

  worker.addEventListener('sync', (event) => {
    if (event.tag === newsName(BASE)) event.waitUntil(followIfAsked());
  });
}
