import { newsName } from './protocol';
import { BASE, ROOT, worker } from './scope';
import { read } from './storage';

/** What the service sends. Its addresses start at the site's root. */
type Post = Partial<Record<'id' | 'title' | 'body' | 'url' | 'image', unknown>>;

/** Every push must show a notification, so this is shown for one that says nothing. */
export interface Fallback {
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

/** The whole address, unless it leads away from the site or is none. */
function withinSite(address: unknown): string | undefined {
  if (!textOf(address)) return undefined;
  try {
    const { href } = new URL(textOf(address), ROOT);
    return href.startsWith(ROOT) ? href : undefined;
  } catch {
    return undefined;
  }
}

export function showPush(data: PushMessageData | null, fallback: Fallback): Promise<void> {
  const post = readPost(data);
  const title = textOf(post.title);
  const options = {
    ...LANGUAGE,
    body: textOf(post.body) || (title ? '' : fallback.body),
    // A push that is repeated after a crash replaces its twin.
    tag: textOf(post.id),
    icon: `${ROOT}icons/icon-192.png`,
    image: withinSite(post.image),
    data: post.url,
  };
  return worker.registration.showNotification(title || fallback.title, options);
}

/** In a window of the site where there is one, and otherwise in a new one. */
export async function openNotification(notification: Notification): Promise<void> {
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
    // It has just closed, or will not be steered.
  }
  await worker.clients.openWindow(url);
}

// The page holds the same lock while it changes the subscription, so the two never cross.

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
export async function followAgain(): Promise<void> {
  await navigator.locks.request(newsName(BASE), follow);
}

/** The page leaves a note if the switch is turned on offline, and takes it back if it is turned off. */
export async function followIfAsked(): Promise<void> {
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
