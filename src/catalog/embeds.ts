// Decides what the address of an `::embed` block may show in a frame.
import { toLink } from './links';

export type EmbedFault = 'not-https' | 'own-site' | 'script' | 'short-link';

export interface Embed {
  /** Where the plain link beside the frame leads. */
  link: URL;
  /** What the frame loads. */
  frame: URL;
  isVideo: boolean;
}

/** These redirect to another origin, which the site's policy would not know to allow. */
const SHORT_LINKS = new Set([
  ...['forms.gle', 'goo.gl', 'maps.app.goo.gl', 'g.co', 'g.page', 'share.google', 'bit.ly'],
  ...['tinyurl.com', 't.co', 't.ly', 'ow.ly', 'is.gd', 'buff.ly', 'rb.gy', 'cutt.ly', 'amzn.to'],
  ...['a.co', 'fb.me', 'fb.watch', 'gofund.me', 'paypal.me', 'eepurl.com', '1drv.ms'],
]);

/** YouTube writes a starting point as `90`, `90s` or `1m30s`. */
function secondsOf(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(\d+)?/.exec(time)!;
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function youTube(host: string, { pathname, searchParams }: URL): Embed | undefined {
  if (!['youtu.be', 'youtube.com', 'youtube-nocookie.com'].includes(host)) return undefined;
  const inPath = host === 'youtu.be' ? /^\/([\w-]+)/ : /^\/(?:embed|shorts|live)\/([\w-]+)/;
  const list = searchParams.get('list');
  const id = inPath.exec(pathname)?.[1] ?? searchParams.get('v') ?? (list && 'videoseries');
  if (!id) return undefined;
  const frame = new URL(`https://www.youtube-nocookie.com/embed/${encodeURIComponent(id)}`);
  const link = new URL(`https://www.youtube.com/${id === 'videoseries' ? 'playlist' : 'watch'}`);
  if (id !== 'videoseries') link.searchParams.set('v', id);
  if (list) for (const url of [frame, link]) url.searchParams.set('list', list);
  const start = secondsOf(searchParams.get('t') ?? searchParams.get('start') ?? '');
  if (start) frame.searchParams.set('start', String(start));
  return { link, frame, isVideo: true };
}

function vimeo(host: string, link: URL): Embed | undefined {
  if (host === 'player.vimeo.com') return { link, frame: link, isVideo: true };
  // An unlisted video has a key after its number.
  const [, id, key] = /\/(\d+)(?:\/([\da-f]{10}))?\/?$/.exec(link.pathname) ?? [];
  if (host !== 'vimeo.com' || !id) return undefined;
  const frame = new URL(`https://player.vimeo.com/video/${id}?dnt=1`);
  if (key) frame.searchParams.set('h', key);
  return { link, frame, isVideo: true };
}

function googleForm(host: string, url: URL): Embed | undefined {
  const [, form] = /^\/forms(?:\/u\/\d+)?(\/d\/(?:e\/)?[\w-]+)/.exec(url.pathname) ?? [];
  if (host !== 'docs.google.com' || !form) return undefined;
  const link = new URL(`https://docs.google.com/forms${form}/viewform${url.search}`);
  link.searchParams.delete('embedded');
  const frame = new URL(link);
  frame.searchParams.set('embedded', 'true');
  return { link, frame, isVideo: false };
}

/** `siteUrl` is the site's public address, if it is known. */
export function readEmbed(address: string, siteUrl?: string): Embed | EmbedFault {
  const whole = address.replace(/^\/\//, 'https://');
  if (whole.startsWith('/')) return 'own-site';
  const link = toLink(whole);
  if (!link) return 'not-https';
  const url = new URL(link);
  const host = url.hostname.replace(/^(www|m)\./, '');
  const known = youTube(host, url) ?? vimeo(host, url) ?? googleForm(host, url);
  if (known && /^https?:$/.test(url.protocol)) return known;

  // The host's name goes into the Content-Security-Policy, where `;`, `,` and `*` have a meaning.
  const isPlain = /^[a-z\d.-]+$/.test(url.hostname) && !url.username && !url.password;
  if (url.protocol !== 'https:' || !isPlain) return 'not-https';
  if (siteUrl && url.host === new URL(siteUrl).host) return 'own-site';
  if (/\.m?js$/i.test(url.pathname)) return 'script';
  return SHORT_LINKS.has(host) ? 'short-link' : { link: url, frame: url, isVideo: false };
}
