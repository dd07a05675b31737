/** This site's active registration. `getRegistration` alone may return that of a parent path. */
export async function ownRegistration(
  base: string,
): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(base);
  const isOwn = registration?.active && new URL(registration.scope).pathname === base;
  return isOwn ? registration : undefined;
}
