import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { EDITOR_FOLDER, FOLDER_API } from '../../editor/protocol';
import { messageOf } from '../../report';
import type { FolderApi, ServedSite } from '../editor/folderApi';
import { sendText, type Middleware } from './localServer';

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d+){3})$/;
/** Any other host name could be an attacker's that resolves to this computer (DNS rebinding). */
const LOOPBACK_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;
/** A tunnel or a proxy connects from loopback on behalf of anyone. */
const PROXY_HEADERS = ['forwarded', 'via', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

export function isLoopbackHost(host: string): boolean {
  return LOOPBACK_HOST.test(host);
}

/** Whether a request comes from this computer, and from no other site's page. */
export function isFromThisComputer({ socket, headers }: IncomingMessage): boolean {
  const { host = '', origin } = headers;
  // A link to the editor may be followed from anywhere, since the linking page sees nothing of it.
  const isVisit = headers['sec-fetch-dest'] === 'document' && origin === undefined;
  const startedBy = headers['sec-fetch-site'] ?? 'none';
  return (
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    isLoopbackHost(host) &&
    !PROXY_HEADERS.some((name) => name in headers) &&
    (origin === undefined || origin === `http://${host.toLowerCase()}`) &&
    (isVisit || startedBy === 'same-origin' || startedBy === 'none')
  );
}

/**
 * Normalizes an address as the file server does, so that a spelling such as `/%65dit/` cannot
 * bypass the gate.
 */
function plainPath(url: string): string {
  const [address = ''] = url.split('?');
  try {
    return path.posix.normalize(decodeURIComponent(address)).toLowerCase();
  } catch {
    return address;
  }
}

/**
 * Middleware that serves the editor's page and API to this computer only. `isOn` is called for each
 * API request.
 */
export function editorGate(served: ServedSite, isOn: () => boolean): Middleware {
  let api: Promise<FolderApi> | undefined;
  return (request, response, next) => {
    const url = request.url ?? '';
    const isApi = url.startsWith(FOLDER_API);
    const isPage = `${plainPath(url)}/`.startsWith(plainPath(served.site().base + EDITOR_FOLDER));
    // Guard the page even before `isOn`: an earlier run's build is served until the first build
    // ends.
    if (!isApi && !(isPage && served.site().editor)) return next();
    const isOpenedByLink = isApi && request.headers['sec-fetch-dest'] === 'document';
    if (!isFromThisComputer(request) || isOpenedByLink)
      return sendText(
        response,
        403,
        'The editor answers only its own page, on this computer, at 127.0.0.1 or localhost.',
      );
    if (!isApi) return next();
    if (!isOn())
      return sendText(response, 404, 'The editor is off. "dogville serve" has said why.');
    api ??= import('../editor/folderApi').then(({ folderApi }) => folderApi(served));
    api
      .then((answer) => answer(request, response))
      .catch((error: unknown) => response.destroy(new Error(messageOf(error))));
  };
}
