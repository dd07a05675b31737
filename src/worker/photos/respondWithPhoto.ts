import { isTile, type Variant } from '../../catalog/variants';
import { SAVED_CACHE, VIEWED_CACHE } from '../cacheNames';
import { isRedirect } from '../network';
import { announceArrival } from '../openPages';
import { AGAIN_QUERY } from '../protocol';
import { ignore, read } from '../storage';
import { TOO_SLOW, within } from '../timing';
import {
  downloadToView,
  isPicture,
  keepViewed,
  photoUrl,
  storedPhoto,
  trimViewed,
  type PhotoFile,
} from './photoStore';

/** The variants that can stand in for a missing one, best match first. */
const FOR_A_TILE: Variant[] = [
  'tile.avif',
  'tile2x.avif',
  'share.jpg',
  'medium.avif',
  'large.avif',
];
const FOR_A_WHOLE_PHOTO: Variant[] = [...FOR_A_TILE].reverse();

/** The placeholder when no variant is stored. Its grey suits both light and dark themes. */
const PAW =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="-50 -50 100 100"><path d="M-11-2v-1M-4-10v-1M4-10v-1M11-2v-1M0 3l-5 6h10z" fill="#999" stroke="#999" stroke-width="7" stroke-linecap="round" stroke-linejoin="round" opacity=".5"/></svg>';

/** `no-store` makes the page ask again, when the real photo may be there. */
function substitute(body: BodyInit | null, type: string): Response {
  return new Response(body, { headers: { 'content-type': type, 'cache-control': 'no-store' } });
}

/** Another size of the same photo, if one is stored. */
async function otherSize({ hash, variant }: PhotoFile): Promise<Response | undefined> {
  for (const other of isTile(variant) ? FOR_A_TILE : FOR_A_WHOLE_PHOTO) {
    const photo = await storedPhoto(photoUrl({ hash, variant: other }));
    if (photo) return substitute(photo.body, photo.headers.get('content-type') ?? '');
  }
  return undefined;
}

export function paw(): Response {
  return substitute(PAW, 'image/svg+xml');
}

/** A stored variant of the same shape and a higher resolution can answer for a smaller one. */
const SHARPER: Partial<Record<Variant, Variant>> = {
  'tile.avif': 'tile2x.avif',
  'medium.avif': 'large.avif',
};

/** Marks a request that the worker has handed back to the browser. */
const DIRECT_QUERY = '?direct';

/** Set when a photo times out. Later photos then get a stand-in at once, until one arrives. */
let isNetworkSlow = false;

async function fromStorage(event: FetchEvent, file: PhotoFile): Promise<Response | undefined> {
  const url = photoUrl(file);
  const viewed = await read(url, VIEWED_CACHE);
  if (viewed) {
    event.waitUntil(keepViewed(url, viewed));
    return viewed;
  }
  const saved = await read(url, SAVED_CACHE);
  if (saved) return saved;
  const sharper = SHARPER[file.variant];
  return sharper && fromStorage(event, { ...file, variant: sharper });
}

/** Undefined if the host does not answer, or has no picture to give. */
async function fromNetwork(event: FetchEvent, url: string): Promise<Response | undefined> {
  const checked = await downloadToView(url).catch(ignore);
  if (!checked) return undefined;
  isNetworkSlow = false;
  event.waitUntil(trimViewed());
  const { response, isRight } = checked;
  if (isRight) return response;

  // The host redirects its photos or re-encodes them. The worker cannot verify such a photo, but
  // the browser can show it, so let the browser fetch it directly.
  const isForBrowser = isRedirect(response) || isPicture(response);
  return isForBrowser ? Response.redirect(url + DIRECT_QUERY) : undefined;
}

/** From storage, or else from the network, or else a stand-in. */
async function findPhoto(event: FetchEvent, file: PhotoFile): Promise<Response> {
  const stored = await fromStorage(event, file);
  if (stored) return stored;

  const url = photoUrl(file);
  const arriving = fromNetwork(event, url);
  const patience = isNetworkSlow ? 0 : RELEASE.limits.patienceSeconds;
  const hasStandIn = event.request.url.endsWith(AGAIN_QUERY);
  if (!hasStandIn && (await within(patience, arriving)) === TOO_SLOW) {
    isNetworkSlow = true;
    const standIn = await otherSize(file);
    if (standIn) {
      event.waitUntil(arriving.then((photo) => photo && announceArrival(url)));
      return standIn;
    }
  }
  return (await arriving) ?? (await otherSize(file)) ?? paw();
}

export function respondWithPhoto(
  event: FetchEvent,
  file: PhotoFile,
): Promise<Response> | undefined {
  return event.request.url.endsWith(DIRECT_QUERY) ? undefined : findPhoto(event, file);
}
