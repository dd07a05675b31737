// The routes that need no token: reading posts, and subscribing or unsubscribing.
import { createHash, ECDH } from 'node:crypto';
import { Router, type Request, type RequestHandler } from 'express';
import { MemoryStore, rateLimit, type Options } from 'express-rate-limit';
import pLimit from 'p-limit';
import type { NewsSettings } from '../../site/site';
import type { Archive, ArchiveLink, News, Post } from '../../views/news';
import { isPushEndpoint } from '../send/pusher';
import type { Follower, Store } from '../store/store';
import { asObject, HttpError, jsonBody } from './requests';

const LATEST_POSTS = 20;

/** Ten seconds in the CDN absorb the rush after a notification, yet a removed post goes quickly. */
export const POSTS_CACHE_CONTROL = 'public, max-age=0, s-maxage=10';

const monthOf = (date: string): string => date.slice(0, 7);
const thisMonth = (): string => monthOf(new Date().toISOString());

function archiveLinks(posts: Post[]): ArchiveLink[] {
  const idsByMonth = new Map<string, string>();
  for (const { id, date } of posts)
    idsByMonth.set(monthOf(date), `${idsByMonth.get(monthOf(date)) ?? ''} ${id}`);
  return [...idsByMonth].map(([month, ids]) => ({
    month,
    version: createHash('sha256').update(ids).digest('hex').slice(0, 12),
  }));
}

export function postRoutes(store: Store): Router {
  // The announcement of a file in `posts/` is not listed, since the site lists that post itself.
  const listPosts = async (): Promise<Post[]> =>
    (await store.listPosts()).filter(({ path }) => !path);
  return Router()
    .get('/news', async (_request, response) => {
      const posts = await listPosts();
      const month = thisMonth();
      const news: News = {
        format: 1,
        // All of this month's posts are included, because no archive has them yet.
        posts: posts.filter(({ date }, index) => index < LATEST_POSTS || monthOf(date) >= month),
        archives: archiveLinks(posts.filter(({ date }) => monthOf(date) < month)),
      };
      response.set('Cache-Control', POSTS_CACHE_CONTROL).json(news);
    })
    .get('/archives/:month', async ({ params: { month } }, response) => {
      if (!/^\d{4}-(0[1-9]|1[0-2])$/.test(month))
        throw new HttpError(400, 'Name the month as YYYY-MM.');
      if (month >= thisMonth())
        throw new HttpError(404, 'This month is not over. Its posts are in api/news.');
      const posts = (await listPosts()).filter(({ date }) => monthOf(date) === month);
      const archive: Archive = { format: 1, month, posts };
      response.set('Cache-Control', POSTS_CACHE_CONTROL).json(archive);
    });
}

const MAX_ENDPOINT_LENGTH = 2048;

function decodeKey(key: unknown, bytes: number): Buffer | undefined {
  if (typeof key !== 'string' || !/^[\w+/-]+={0,2}$/.test(key)) return undefined;
  const decoded = Buffer.from(key, 'base64url');
  return decoded.length === bytes ? decoded : undefined;
}

function isOnCurve(point: Buffer): boolean {
  try {
    return point.equals(ECDH.convertKey(point, 'prime256v1') as Buffer);
  } catch {
    return false;
  }
}

/** Normalizes the endpoint, so that one endpoint cannot be registered under many spellings. */
function readEndpoint(subscription: unknown): Pick<Follower, 'id' | 'endpoint'> {
  const { endpoint } = asObject(subscription);
  if (typeof endpoint !== 'string' || !URL.canParse(endpoint))
    throw new HttpError(
      400,
      'Send { "subscription": … } as JSON, with the subscription’s endpoint.',
    );
  const url = new URL(endpoint);
  url.hash = '';
  if (url.href.length > MAX_ENDPOINT_LENGTH) throw new HttpError(400, 'The endpoint is too long.');
  const id = createHash('sha256').update(url.href).digest('hex').slice(0, 32);
  return { id, endpoint: url.href };
}

export function readSubscription(subscription: unknown, pushHosts?: readonly string[]): Follower {
  const { id, endpoint } = readEndpoint(subscription);
  if (!isPushEndpoint(endpoint, pushHosts))
    throw new HttpError(400, 'The endpoint is not an HTTPS address on a known push service.');
  const keys = asObject(asObject(subscription).keys);
  const p256dh = decodeKey(keys.p256dh, 65);
  const auth = decodeKey(keys.auth, 16);
  if (!p256dh || !auth || !isOnCurve(p256dh))
    throw new HttpError(400, 'The keys must be a P-256 point, p256dh, and 16 bytes, auth.');
  return { id, endpoint, p256dh: p256dh.toString('base64url'), auth: auth.toString('base64url') };
}

const DEFAULT_MAX_FOLLOWERS = 10_000;
const MAX_BODY_BYTES = 8 * 1024;

/** Generous, because everyone at an adoption fair may share one IP address. */
export const PER_ADDRESS_PER_MINUTE = 120;
/** IP addresses can be forged, so only this overall limit really caps the bill. */
export const TOTAL_PER_MINUTE = 600;

function limit(options: Partial<Options>): RequestHandler {
  return rateLimit({
    windowMs: 60_000,
    message: { error: 'Too many requests. Try again in a minute.' },
    validate: false,
    ...options,
  });
}

/** The per-address limit runs first, so that one busy address cannot use up the overall limit. */
function rateLimits(): RequestHandler[] {
  const totalStore = new MemoryStore();
  const isFlooded = async (): Promise<boolean> => {
    const { totalHits = 0, resetTime = 0 } = (await totalStore.get('all')) ?? {};
    return totalHits >= TOTAL_PER_MINUTE && Number(resetTime) > Date.now();
  };
  return [
    // Past the overall limit no new address is tracked, or forged ones could fill the memory.
    limit({ limit: PER_ADDRESS_PER_MINUTE, skip: isFlooded }),
    limit({ limit: TOTAL_PER_MINUTE, keyGenerator: () => 'all', store: totalStore }),
  ];
}

const subscriptionOf = (request: Request): unknown => asObject(request.body).subscription;

export function followerRoutes(store: Store, publicKey: string, settings: NewsSettings): Router {
  const { pushHosts, maxFollowers = DEFAULT_MAX_FOLLOWERS } = settings;
  const guards = [...rateLimits(), jsonBody(MAX_BODY_BYTES)];
  // Run one at a time, or concurrent requests could all pass the check of `maxFollowers`.
  const oneAtATime = pLimit(1);

  return Router()
    .get('/vapidPublicKey', (_request, response) => {
      response.type('text').send(publicKey);
    })
    .post('/register', ...guards, async (request, response) => {
      const follower = readSubscription(subscriptionOf(request), pushHosts);
      const known = await store.getFollower(follower.id);
      if (known?.p256dh !== follower.p256dh || known.auth !== follower.auth) {
        await oneAtATime(async () => {
          const isFull = (await store.countFollowersAfter('')) >= maxFollowers;
          if (isFull && !(await store.getFollower(follower.id)))
            throw new HttpError(507, 'This site cannot take more followers.');
          await store.saveFollower(follower);
        });
      }
      response.status(201).json({ registered: true });
    })
    .post('/unregister', ...guards, async (request, response) => {
      await store.removeFollower(readEndpoint(subscriptionOf(request)).id);
      response.json({ registered: false });
    });
}
