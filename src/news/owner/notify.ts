// `dogville notify`: finds the site's news service, asks the owner to confirm, and then sends,
// stops or removes a post.
import { count, messageOf, Problem, type Report } from '../../report';
import type { Site } from '../../site/site';
import { LIVE_KEYS, LOCAL_KEYS, readKeys, tokenFromEnvironment } from '../keys';
import { readServerAddress, newsFolderPath } from '../newsFolder';
import type { Tally } from '../send/progress';
import { newPostId } from '../store/store';
import {
  callService,
  fetchPublicKey,
  publishPost,
  resumeCommand,
  ServiceProblem,
  type PostDraft,
  type Service,
} from './client';

interface FoundService extends Service {
  isLocal: boolean;
  /**
   * The address came from `dogville.json` or the running server, so it cannot be a typing error.
   */
  isKnown: boolean;
  /** The public key that was saved with the token. */
  publicKey?: string;
}

const isLoopback = (url: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);

/**
 * Chooses the address (`--url`, else the `url` setting, else the running `dogville serve`) and the
 * token to use there.
 */
export function findService(site: Site, address?: string): FoundService {
  const { folder } = site;
  const localServerUrl = readServerAddress(folder);
  const url = address ?? site.settings.url ?? localServerUrl;
  if (!url) {
    throw new Problem(
      'There is no site to post to. Run "dogville serve --news" in this folder, set "url" in dogville.json, or give --url.',
    );
  }
  const isLocal = url === localServerUrl || isLoopback(url);
  if (!isLocal && !url.startsWith('https:'))
    throw new Problem(`The owner’s token would reach ${url} unencrypted. Use its https address.`);

  const isLocalServer =
    isLocal && localServerUrl && new URL(url).port === new URL(localServerUrl).port;
  const environmentToken = tokenFromEnvironment();
  const saved = environmentToken
    ? undefined
    : (readKeys(folder, isLocalServer ? LOCAL_KEYS : LIVE_KEYS) ??
      (isLocal ? readKeys(folder, LOCAL_KEYS) : undefined));
  const token = environmentToken ?? saved?.ownerToken;
  if (!token) {
    throw new Problem(
      `Posting to ${url} needs the owner’s token. Set DOGVILLE_OWNER_TOKEN, or restore ${newsFolderPath(folder, LIVE_KEYS)}.`,
    );
  }
  const isKnown = url === localServerUrl || url === site.settings.url;
  return { url, token, isLocal, isKnown, publicKey: saved?.publicKey };
}

/**
 * Checks an address from `--url` before the token is sent there, in case it is mistyped. Throws if
 * its service has another site's key, and returns true if it has this site's.
 */
async function verifyAddress({ url, publicKey, isLocal }: FoundService): Promise<boolean> {
  const serviceKey = await fetchPublicKey(url);
  // A local key proves nothing: `dogville serve` has its own keys, yet accepts the live token.
  if (isLocal || !publicKey) return false;
  if (serviceKey === publicKey) return true;
  throw new Problem(
    `${url} runs with other keys than this site’s, so the owner’s token was not sent there. Check the address.`,
  );
}

interface NotifyTarget {
  site: Site;
  /** From `--url`. */
  url?: string;
  confirm: (question: string) => Promise<boolean>;
}

const postRoute = (id: string): string => `posts/${encodeURIComponent(id)}`;

async function requireConsent({ confirm }: NotifyTarget, question: string): Promise<void> {
  if (!(await confirm(question))) throw new Problem('Nothing was posted or sent.');
}

async function countAudience(service: Service, id?: string): Promise<number> {
  if (!id) return (await callService<{ followers: number }>(service, 'GET', 'followers')).followers;
  const { remaining, refusals = [] } = await callService<Tally>(service, 'GET', postRoute(id));
  return refusals.reduce((sum, refusal) => sum + refusal.count, remaining);
}

async function resume(service: Service, id: string): Promise<void> {
  try {
    await callService(service, 'POST', `${postRoute(id)}/resume`);
  } catch (error) {
    // A service deployed by 1.0.0 has no such route. It still sends to the remaining followers.
    if (!(error instanceof ServiceProblem && error.status === 404)) throw error;
  }
}

/** Gets the owner's consent, and returns a function that sends. A draft with an id is resumed. */
export async function prepareSending(
  target: NotifyTarget,
  draft: Partial<PostDraft>,
  report: Report,
): Promise<{ service: Service; id: string; send: () => Promise<Tally> }> {
  const service = findService(target.site, target.url);
  const { url, isKnown, isLocal } = service;
  if (!isKnown) await verifyAddress(service);
  // Counting followers sends the token, so for an address from `--url` the owner is asked first.
  if (!isKnown && !isLocal)
    await requireConsent(target, `Send this, and the owner’s token, to ${url}?`);
  const audience = `${count(await countAudience(service, draft.id), 'follower')} of ${url}`;
  if (isKnown && !isLocal) await requireConsent(target, `Send this to ${audience}?`);

  if (draft.id) await resume(service, draft.id);
  const id = draft.id ?? newPostId();
  const send = (): Promise<Tally> => {
    report.note(`Sending post ${id} to ${audience}`);
    return publishPost(service, { ...draft, id }, report);
  };
  return { service, id, send };
}

/** Tells the service to stop, as it keeps sending after Ctrl+C. Returns the text to print. */
export async function stopSending(service: Service, id: string): Promise<string> {
  const remove = `dogville notify --remove ${id} --url ${service.url}`;
  try {
    const { delivered, remaining } = await callService<Tally>(
      service,
      'POST',
      `${postRoute(id)}/stop`,
    );
    return [
      `Stopped post ${id}: ${delivered} delivered, ${remaining} not sent.`,
      `To carry on, run: ${resumeCommand(id, service)}`,
      `To take it off the news page, run: ${remove}`,
    ].join('\n');
  } catch (error) {
    return `Post ${id} may still be going out: ${messageOf(error)}\nTo stop it and take it down, run: ${remove}`;
  }
}

/** Removes a post, and returns the address of the site that it was on. */
export async function takeDown(target: NotifyTarget, id: string): Promise<string> {
  const service = findService(target.site, target.url);
  const { url, isKnown, isLocal } = service;
  if (!isKnown && !(await verifyAddress(service)) && !isLocal)
    await requireConsent(target, `Send the owner’s token to ${url}?`);
  await callService(service, 'DELETE', postRoute(id));
  return url;
}
