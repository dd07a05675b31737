// Fetches a source and its photos, with retries and limits. What a source answers decides where the
// next request goes, so this keeps it away from the owner's own network, and keeps the key at home.

import { lookup } from 'node:dns/promises';
import type { LookupAddress } from 'node:dns';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { BlockList, isIP, type LookupFunction } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { MEGABYTE } from '../../records/limits';
import { messageOf } from '../../report';
import { KEY_NAME } from './address';

export interface Limits {
  megabytes: number;
  seconds: number;
}

/** Throws an error whose message says, without the address, what went wrong. */
export type Download = (url: URL, limits: Limits) => Promise<Buffer>;

/** How names become addresses, and how time passes between tries. */
export interface Network {
  resolve(hostname: string): Promise<LookupAddress[]>;
  wait(seconds: number): Promise<void>;
}

export const REAL_NETWORK: Network = {
  resolve: (hostname) => lookup(hostname, { all: true }),
  wait: (seconds) => sleep(seconds * 1000),
};

/** A source on the web. */
export interface Home {
  url: URL;
  headers: Record<string, string>;
  key?: string;
}

const MAX_REDIRECTS = 5;
const SECONDS_BETWEEN_TRIES = [1, 3];
/** A rate limit is counted by the minute. */
const MAX_WAIT_SECONDS = 60;

/** Loopback, private, link-local and other ranges that are not on the web. */
const NOT_PUBLIC = new BlockList();
for (const range of [
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16'],
  ...['172.16.0.0/12', '192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
  ...['::/96', '64:ff9b:1::/48', 'fc00::/7', 'fe80::/9', 'ff00::/8'],
]) {
  const [start = '', bits] = range.split('/');
  NOT_PUBLIC.addSubnet(start, Number(bits), start.includes(':') ? 'ipv6' : 'ipv4');
}

function isPublic({ address, family }: LookupAddress): boolean {
  return !NOT_PUBLIC.check(address, family === 6 ? 'ipv6' : 'ipv4');
}

/** A failure that another try would not mend. */
class Refused extends Error {}

/** The server is busy or broken for now. */
class Unavailable extends Error {
  constructor(
    status: number,
    readonly seconds?: number,
  ) {
    super(`the server answered with error ${status}`);
  }
}

function failureOf({ statusCode: status = 0, headers }: IncomingMessage): Error {
  if (status === 401 || status === 403)
    return new Refused(`the server refused access (error ${status})`);
  if (status !== 429 && status !== 408 && status < 500)
    return new Refused(`the server answered with error ${status}`);
  const asked = Number(headers['retry-after']);
  const usual = status === 429 ? MAX_WAIT_SECONDS : undefined;
  return new Unavailable(status, asked >= 0 ? Math.min(asked, MAX_WAIT_SECONDS) : usual);
}

async function bodyOf(response: IncomingMessage, { megabytes }: Limits): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > megabytes * MEGABYTE) throw new Refused(`it is larger than ${megabytes} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** With no `home` the source is a file, which the owner has at hand and which may lead anywhere. */
export function downloader(home: Home | undefined, network: Network): Download {
  const resolve = async ({ hostname }: URL): Promise<LookupAddress[]> => {
    const address = hostname.replace(/^\[|\]$/g, '');
    return isIP(address) ? [{ address, family: isIP(address) }] : network.resolve(hostname);
  };
  // The source's name is looked up once, so that it cannot point somewhere else for its photos.
  let own: LookupAddress[] | undefined;

  async function allowedAddresses(url: URL): Promise<LookupAddress[]> {
    if (!home) return resolve(url);
    const ownAddresses = (own ??= await resolve(home.url));
    if (url.hostname === home.url.hostname) return ownAddresses;
    const found = await resolve(url);
    const isOwn = ({ address }: LookupAddress): boolean =>
      ownAddresses.some((one) => one.address === address);
    if (found.every((one) => isPublic(one) || isOwn(one))) return found;
    throw new Refused('it leads to a private address');
  }

  async function send(wanted: URL, signal: AbortSignal): Promise<IncomingMessage> {
    if (!/^https?:$/.test(wanted.protocol)) throw new Refused('it is not a web address');
    const isHome = wanted.origin === home?.url.origin;
    const key = isHome && home.key ? encodeURIComponent(home.key) : KEY_NAME;
    const url = new URL(wanted.href.replaceAll(KEY_NAME, key));
    if (!isHome && home?.key) {
      for (const [name, value] of [...url.searchParams])
        if (value.includes(home.key)) url.searchParams.delete(name);
      if (url.href.includes(encodeURIComponent(home.key)))
        throw new Refused('it would give the key to another server');
    }
    const addresses = await allowedAddresses(url);
    // The connection goes to the addresses that were checked, with no second look-up.
    const checked: LookupFunction = (_, { all }, done) =>
      all ? done(null, addresses) : done(null, addresses[0]!.address, addresses[0]!.family);
    const headers = { 'user-agent': 'DogVille', accept: '*/*', ...(isHome && home.headers) };
    return new Promise((answered, failed) => {
      (url.protocol === 'https:' ? https : http)
        .get(url, { headers, signal, lookup: checked, agent: false }, answered)
        .on('error', failed);
    });
  }

  async function follow(first: URL, limits: Limits, signal: AbortSignal): Promise<Buffer> {
    let url = first;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await send(url, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return bodyOf(response, limits);
      response.destroy();
      if (statusCode >= 400 || !headers.location) throw failureOf(response);
      url = new URL(headers.location, url);
    }
    throw new Refused('it redirects too often');
  }

  return async (url, limits) => {
    for (let tries = 0; ; tries++) {
      const signal = AbortSignal.timeout(limits.seconds * 1000);
      try {
        return await follow(url, limits, signal);
      } catch (error) {
        const pause = SECONDS_BETWEEN_TRIES[tries];
        if (error instanceof Refused || pause === undefined) {
          const cause = signal.aborted
            ? `it took over ${limits.seconds} seconds`
            : messageOf(error);
          throw new Error(cause || 'the server cannot be reached', { cause: error });
        }
        await network.wait((error instanceof Unavailable ? error.seconds : undefined) ?? pause);
      }
    }
  };
}
