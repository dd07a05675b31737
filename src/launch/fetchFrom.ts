import { messageOf, Problem } from '../report';

const TIMEOUT_MS = 30_000;

/** `fetch` with a time limit, and an error that names the host. */
export function fetchFrom(url: URL, options: RequestInit = {}): Promise<Response> {
  return fetch(url.href, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
    (error: Error) => {
      throw new Problem(`${url.host} did not answer (${messageOf(error.cause ?? error)}).`);
    },
  );
}
