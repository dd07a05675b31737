// Sends one push to one follower: checks the endpoint, posts the encrypted message, and interprets
// the push service's response.
import type { IncomingHttpHeaders } from 'node:http';
import https from 'node:https';
import webpush from 'web-push';
import type { Follower } from '../store/store';
import { encrypt } from './payload';

const KNOWN_HOSTS = [
  'fcm.googleapis.com',
  'jmt17.google.com',
  'updates.push.services.mozilla.com',
  '*.push.apple.com',
  '*.notify.windows.com',
];

function matchesHost(pattern: string, host: string): boolean {
  return pattern.startsWith('*.') ? host.endsWith(pattern.slice(1)) : host === pattern;
}

/**
 * Whether an endpoint belongs to a push service. Anyone may subscribe, so this check is all that
 * stops a stranger from making the service post to any URL. Known hosts must use port 443. A host
 * in `addedHosts` may name a port, and otherwise matches every port.
 */
export function isPushEndpoint(endpoint: string, addedHosts: readonly string[] = []): boolean {
  if (!URL.canParse(endpoint)) return false;
  const { protocol, username, password, host, hostname, port } = new URL(endpoint);
  if (protocol !== 'https:' || username || password) return false;
  return (
    KNOWN_HOSTS.some((known) => matchesHost(known, host)) ||
    addedHosts.some((added) =>
      [hostname, `${hostname}:${port || 443}`].some((name) =>
        matchesHost(added.toLowerCase(), name),
      ),
    )
  );
}

export interface PushFault {
  /** A short label, such as `HTTP 503`. */
  cause: string;
  /** The push service's error text. */
  reason?: string;
}

/** `gone` means that the subscription no longer works, and `again` that a retry may succeed. */
export type PushResult =
  | { kind: 'delivered' }
  | { kind: 'gone' }
  | ({ kind: 'failed' } & PushFault)
  | ({ kind: 'again'; isThrottled?: boolean; afterMs?: number } & PushFault);

interface PushResponse {
  status: number;
  headers: IncomingHttpHeaders;
  /** The start of the body. */
  text: string;
}

const MAX_REASON_LENGTH = 160;

/**
 * The errors with which Apple, Mozilla and Google say that a follower subscribed with different
 * VAPID keys. The status alone is not enough, because a bad token of ours gets the same status.
 */
const KEY_MISMATCH =
  /VapidPkHashMismatch|VAPID public key mismatch|not correspond to the (credentials|sender ID) used to/i;

/** `Retry-After` is a number of seconds or a date. */
function retryAfterMs(retryAfter: string | undefined): number | undefined {
  if (!retryAfter) return undefined;
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter) * 1000;
  const date = Date.parse(retryAfter);
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now());
}

/** Apple and Mozilla answer in JSON, Google in text or a page, and Microsoft in a header. */
function errorTextOf({ headers, text }: PushResponse): string {
  const inHeader = headers['x-wns-error-description'];
  if (inHeader) return String(inHeader);
  try {
    const { reason, message, error } = JSON.parse(text) as Record<string, unknown>;
    return [reason, message, error].find((member) => typeof member === 'string') ?? '';
  } catch {
    return text.replace(/<(style|script)[^]*?(<\/\1>|$)|<[^>]*>?/gi, ' ');
  }
}

/** The error text with all but ordinary words removed, as it may quote the secret endpoint. */
function safeReasonOf(answer: PushResponse, { pathname, searchParams }: URL): string | undefined {
  const secrets = [pathname.split('/').findLast(Boolean) ?? '', ...searchParams.values()];
  const isPlain = (word: string): boolean => {
    const [, bare] = /^\p{P}*([\p{L}'’_-]{1,30}|\d{1,4})\p{P}*$/u.exec(word) ?? [];
    return (
      !!bare && !secrets.some((one) => one === bare || (bare.length > 7 && one.includes(bare)))
    );
  };
  const plain = errorTextOf(answer).split(/\s+/).filter(isPlain);
  return plain.join(' ').slice(0, MAX_REASON_LENGTH) || undefined;
}

/** Interprets a push service's response. A redirect is a failure, as it could lead anywhere. */
export function pushResultOf(answer: PushResponse, endpoint: URL): PushResult {
  const { status, headers, text } = answer;
  const afterMs = retryAfterMs(headers['retry-after']);
  if (status >= 200 && status < 300) {
    // Microsoft's service says 200 for a push that it has dropped.
    const state = headers['x-wns-status'] ?? headers['x-wns-notificationstatus'];
    return /channelthrottled/i.test(String(state))
      ? { kind: 'again', cause: 'throttled', isThrottled: true, afterMs }
      : { kind: 'delivered' };
  }
  if (status === 404 || status === 410) return { kind: 'gone' };
  if ([400, 401, 403].includes(status) && KEY_MISMATCH.test(text)) return { kind: 'gone' };

  const fault = { cause: `HTTP ${status}`, reason: safeReasonOf(answer, endpoint) };
  // Microsoft's service throttles with 406.
  const isThrottled = status === 429 || status === 406;
  return isThrottled || status === 408 || status >= 500
    ? { kind: 'again', ...fault, isThrottled, afterMs }
    : { kind: 'failed', ...fault };
}

/** How long a push service holds a push for a phone that is offline. */
const TTL_SECONDS = 7 * 24 * 3600;
/** Apple asks that a token be reused for at least an hour. web-push's tokens last twelve hours. */
const TOKEN_REUSE_MS = 6 * 3600_000;

const MAX_RESPONSE_LENGTH = 2000;

export interface Vapid {
  /** How a push service can reach the owner: an https or mailto address. */
  subject: string;
  publicKey: string;
  privateKey: string;
}

export interface Pusher {
  /** Never rejects, and never takes longer than `timeoutMs`. */
  push(follower: Follower, payload: Buffer, timeoutMs: number): Promise<PushResult>;
  close(): void;
}

/** Signing a VAPID token is slow, so one token is cached for each push service. */
function cachedTokenSigner({ subject, publicKey, privateKey }: Vapid): (origin: string) => string {
  const tokens = new Map<string, { header: string; madeAt: number }>();
  return (origin) => {
    let token = tokens.get(origin);
    if (!token || Date.now() - token.madeAt > TOKEN_REUSE_MS) {
      const headers = webpush.getVapidHeaders(origin, subject, publicKey, privateKey, 'aes128gcm');
      token = { header: headers.Authorization, madeAt: Date.now() };
      tokens.set(origin, token);
    }
    return token.header;
  };
}

export function createPusher(
  vapid: Vapid,
  pushHosts: readonly string[] = [],
  agent = new https.Agent({ keepAlive: true, timeout: 30_000 }),
): Pusher {
  const tokenFor = cachedTokenSigner(vapid);

  function post(follower: Follower, payload: Buffer, timeoutMs: number): Promise<PushResult> {
    const url = new URL(follower.endpoint);
    const cipherText = encrypt(payload, follower);
    const headers = {
      Authorization: tokenFor(url.origin),
      TTL: TTL_SECONDS,
      'Content-Encoding': 'aes128gcm',
      'Content-Type': 'application/octet-stream',
      'Content-Length': cipherText.length,
    };
    return new Promise((resolve) => {
      let answer: PushResponse | undefined;
      let cause: string | undefined;
      const request = https.request(url, { method: 'POST', headers, agent }, (response) => {
        const received = { status: response.statusCode ?? 0, headers: response.headers, text: '' };
        answer = received;
        response.on('data', (chunk: Buffer) => {
          if (received.text.length < MAX_RESPONSE_LENGTH)
            received.text += chunk.toString('utf8', 0, MAX_RESPONSE_LENGTH);
        });
      });
      // This times the whole request. A socket's own timeout restarts with every byte received.
      const timer = setTimeout(() => {
        cause ??= 'no answer';
        request.destroy();
      }, timeoutMs);
      // Only the error's code is kept, because its message may quote the endpoint.
      request.on('error', ({ code }: NodeJS.ErrnoException) => (cause ??= code));
      request.on('close', () => {
        clearTimeout(timer);
        resolve(
          answer ? pushResultOf(answer, url) : { kind: 'again', cause: cause ?? 'no connection' },
        );
      });
      request.end(cipherText);
    });
  }

  return {
    async push(follower, payload, timeoutMs) {
      // `pushHosts` may have changed since this follower subscribed.
      if (!isPushEndpoint(follower.endpoint, pushHosts))
        return { kind: 'failed', cause: 'unknown push service' };
      try {
        return await post(follower, payload, timeoutMs);
      } catch {
        return { kind: 'failed', cause: 'unusable keys' };
      }
    },
    close: () => agent.destroy(),
  };
}
