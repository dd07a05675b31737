// A local HTTP server that answers as Firebase Hosting would: the same headers, redirects and error
// pages.

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import path from 'node:path';
import compression from 'compression';
import serveFolder from 'http-server/lib/core';
import { contentType } from 'mime-types';
import onHeaders from 'on-headers';
import { messageOf, Problem } from '../../report';
import type { Draw } from '../../site/files';
import type { Site } from '../../site/site';
import { headerRules } from '../headerRules';
import { encodePath, NOT_FOUND_PAGE, publishedBy } from '../published';

export type Answer = { status: 200 | 400 | 404; file: string } | { status: 301; location: string };

const BAD_REQUEST: Answer = { status: 400, file: '400.html' };
const NOT_FOUND: Answer = { status: 404, file: NOT_FOUND_PAGE };

function decode(address: string): string | undefined {
  try {
    return decodeURIComponent(address);
  } catch {
    return undefined;
  }
}

/** What a static host answers for `address`, a request's path, and `query`, with its `?`. */
function findAnswer(
  site: Site,
  exists: (file: string) => boolean,
  address: string,
  query: string,
): Answer {
  const decoded = decode(address);
  if (!decoded?.startsWith('/') || decoded.includes('\0')) return BAD_REQUEST;
  // A backslash separates folders on Windows, so it could escape the site's folder as `..` does.
  if (decoded.includes('\\') || decoded.split('/').includes('..')) return NOT_FOUND;

  const base = decode(site.base) ?? site.base;
  const wanted = path.posix.normalize(decoded);
  if (!wanted.startsWith(base)) {
    const leadsHome = wanted === '/' || `${wanted}/` === base;
    return leadsHome ? { status: 301, location: site.base + query } : NOT_FOUND;
  }

  const isPublished = publishedBy(site.hosting);
  const isServed = (file: string): boolean => isPublished(file) && exists(file);
  const file = wanted.slice(base.length);
  if (file === NOT_FOUND_PAGE) return NOT_FOUND;
  if (!wanted.endsWith('/') && isServed(file)) return { status: 200, file };
  const index = path.posix.join(file, 'index.html');
  if (!isServed(index)) return NOT_FOUND;
  if (wanted.endsWith('/')) return { status: 200, file: index };
  // Two leading slashes would name another host.
  return { status: 301, location: `${address.replace(/\/+/g, '/')}/${query}` };
}

/** A built site's files. */
interface Served {
  folder: string;
  /** Pages that are rendered on request, and not written to the folder. */
  unwritten?: ReadonlyMap<string, Draw>;
}

function exists({ folder, unwritten }: Served, file: string): boolean {
  try {
    return unwritten?.has(file) || fs.statSync(path.join(folder, file)).isFile();
  } catch {
    return false;
  }
}

/**
 * An ETag from the content's hash, since a rebuild can leave a different file with the same size
 * and time.
 */
async function entityTag(content: string[] | fs.ReadStream): Promise<string | undefined> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of content) hash.update(chunk as string | Buffer);
  } catch {
    return undefined;
  }
  return `"${hash.digest('hex').slice(0, 32)}"`;
}

function typeOf(file: string): string {
  const type = contentType(path.extname(file)) || 'application/octet-stream';
  // Firebase's emulator knows JavaScript by its older name.
  return type.replace('text/javascript', 'application/javascript');
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
}

/** Answers a request as Firebase Hosting would. */
async function sendStaticFile(
  served: Served,
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const [, address = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url ?? '') ?? [];
  const fromRoot = address.startsWith(site.base) ? address.slice(site.base.length - 1) : address;
  const headersOf = headerRules(site.hosting);
  const own: Record<string, string> = {};
  onHeaders(response, () => {
    for (const name of ['cache-control', 'etag', 'last-modified']) response.removeHeader(name);
    for (const [name, value] of Object.entries({ ...own, ...headersOf(fromRoot) })) {
      response.setHeader(name, value);
    }
  });

  const { method, headers } = request;
  if (method !== 'GET' && method !== 'HEAD') {
    own.allow = 'GET, HEAD';
    return sendText(response, 405, 'Method not allowed');
  }
  const answer = findAnswer(site, (file) => exists(served, file), address, query);
  if (answer.status === 301) {
    own['content-type'] = typeOf('index.html');
    return void response.writeHead(301, { location: answer.location }).end();
  }
  const { folder, unwritten } = served;
  const drawn = unwritten?.get(answer.file)?.();
  const tag = await entityTag(
    drawn ? [drawn] : fs.createReadStream(path.join(folder, answer.file)),
  );
  if (!tag) return sendText(response, answer.status === 400 ? 400 : 404, 'No such page');

  const isFound = answer.status === 200;
  if (isFound) {
    own.etag = tag;
    if (headers['if-none-match']?.includes(tag)) return void response.writeHead(304).end();
  }
  own['content-type'] = typeOf(answer.file);
  if (!isFound) Object.assign(own, headersOf(`/${answer.file}`));
  if (drawn) {
    return void response
      .writeHead(answer.status, { 'content-length': Buffer.byteLength(drawn) })
      .end(drawn);
  }
  // http-server mishandles other forms of range, and sending the whole file is always valid.
  const sendsRange =
    isFound && /^bytes=\d+-\d*$/.test(headers.range ?? '') && (headers['if-range'] ?? tag) === tag;
  serveFolder({ root: folder, showDir: false, gzip: false })(
    {
      url: `/${encodePath(answer.file)}`,
      method,
      headers: sendsRange ? { range: headers.range } : {},
      statusCode: answer.status,
    },
    response,
  );
}

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

interface LocalServerOptions extends Served {
  /** Called for each request, since a rebuild may change the headers or the base. */
  site: () => Site;
  /** 0 takes any free port. */
  port: number;
  host: string;
  /** Runs first, and sees the address unchanged. */
  middleware?: Middleware[];
}

export interface LocalServer {
  /** The site's root, with its base. */
  url: string;
  close(): Promise<void>;
}

function listenProblem(error: unknown, { host, port }: LocalServerOptions): Problem {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return new Problem(`Port ${port} is in use. Stop what uses it, or pick another with --port.`);
    case 'EACCES':
      return new Problem(`You may not use port ${port}. Pick one above 1023 with --port.`);
    default:
      return new Problem(
        `Cannot listen on ${host}, port ${port}: ${messageOf(error)}. Check --host and --port.`,
      );
  }
}

function fail(response: ServerResponse, error: unknown): void {
  try {
    sendText(response, 500, messageOf(error));
  } catch {
    response.destroy();
  }
}

/** Serves a built site with the headers and error pages that its real host gives it. */
export async function startLocalServer(options: LocalServerOptions): Promise<LocalServer> {
  const { site, port, host, middleware = [] } = options;
  const compress = compression({
    // Range responses are not compressed, since a range refers to the uncompressed bytes.
    filter: (request, response) =>
      response.statusCode !== 206 && compression.filter(request, response),
  }) as Middleware;
  const sendFile: Middleware = (request, response) => {
    sendStaticFile(options, site(), request, response).catch((error) => fail(response, error));
  };
  const steps = [...middleware, compress, sendFile];

  const server = http.createServer((request, response) => {
    const runStep = (index: number): void => {
      try {
        steps[index]?.(request, response, () => runStep(index + 1));
      } catch (error) {
        fail(response, error);
      }
    };
    runStep(0);
  });
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw listenProblem(error, options);
  }

  const isEverywhere = host === '0.0.0.0' || host === '::';
  const name = isEverywhere ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}${site().base}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
