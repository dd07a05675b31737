// The owner's client for the news service, used by `dogville notify` and `dogville deploy`.
import { setTimeout as pause } from 'node:timers/promises';
import { count, messageOf, Problem, type Report } from '../../report';
import type { Tally } from '../send/progress';

export interface Service {
  /** The site's root, ending in a slash. */
  url: string;
  token: string;
}

/** A failed call. `status` is set only if the service itself answered, and not its host. */
export class ServiceProblem extends Problem {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

/** The public key could not be fetched. `isAbsent` means that the host is up but has no service. */
export class KeyProblem extends Problem {
  constructor(
    message: string,
    readonly isAbsent = false,
  ) {
    super(message);
  }
}

/** Longer than Firebase Hosting itself waits for the function. */
const TIMEOUT_MS = 70_000;

function describeStatus(url: string, status: number, error?: unknown): string {
  if (status === 401)
    return `${url} refused the owner’s token. Set DOGVILLE_OWNER_TOKEN to the one that it was deployed with.`;
  if (typeof error === 'string') return error;
  if (status >= 300 && status < 400)
    return `${url} redirects elsewhere. Give the address that it leads to, with --url.`;
  if (status >= 500) return `The news service of ${url} answered ${status}.`;
  return `${url} has no news service. Turn "news" on in dogville.json and deploy, or serve with --news.`;
}

function describeNetworkError(url: string, error: unknown): string {
  const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  return `${url} cannot be reached (${messageOf(cause) || cause.code}). Check the address, and that the site is up.`;
}

/** The VAPID public key of the service at `url`. This request needs no token. */
export async function fetchPublicKey(url: string): Promise<string> {
  let status: number;
  let text: string;
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(`${url}api/vapidPublicKey`, { redirect: 'manual', signal });
    [status, text] = [response.status, await response.text()];
  } catch (error) {
    throw new KeyProblem(describeNetworkError(url, error));
  }
  if (status === 200 && /^[\w-]{87}$/.test(text)) return text;
  if (status < 400 || status === 404) throw new KeyProblem(describeStatus(url, status), true);
  throw new KeyProblem(`The news service of ${url} answered ${status}.`);
}

export async function callService<Answer>(
  { url, token }: Service,
  method: 'GET' | 'POST' | 'DELETE',
  route: string,
  body?: object,
): Promise<Answer> {
  let response: Response;
  let text: string;
  try {
    response = await fetch(`${url}api/${route}`, {
      method,
      headers: {
        Authorization: `Bearer ${token}`,
        ...(body && { 'Content-Type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      // Redirects are not followed, so that the token cannot reach another address.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    text = await response.text();
  } catch (error) {
    throw new ServiceProblem(describeNetworkError(url, error));
  }
  let answer: (Answer & { error?: unknown }) | undefined;
  try {
    answer = JSON.parse(text) as typeof answer;
  } catch {
    // Not JSON, so this is the host's own page and did not come from the service.
  }
  if (response.ok && answer) return answer;
  // The host's status is left out, so that the call is retried: `dogville serve` answers 404 until
  // its news service has started.
  const status = typeof answer?.error === 'string' ? response.status : undefined;
  throw new ServiceProblem(describeStatus(url, response.status, answer?.error), status);
}

/** Together long enough for a function's cold start, or for a server to restart. */
const RETRY_WAITS_MS = [500, 1000, 2000, 4000, 8000];
const POLL_MS = 1000;

/** A post to send. With only an id, it continues the sending of an existing post. */
export interface PostDraft {
  id: string;
  title?: string;
  body?: string;
  dog?: string;
  path?: string;
}

export function resumeCommand(id: string, { url }: Service): string {
  return `dogville notify --resume ${id} --url ${url}`;
}

function showProgress({ delivered, gone, failed, remaining }: Tally, report: Report): void {
  const done = delivered + gone + failed;
  report.progress('Sending', done, done + remaining);
}

/** One call can take 40 s, so this polls for progress while it waits. */
async function sendOnce(service: Service, draft: PostDraft, report: Report): Promise<Tally> {
  let isSending = true;
  const polling = setInterval(() => {
    callService<Tally>(service, 'GET', `posts/${draft.id}`).then(
      (tally) => isSending && showProgress(tally, report),
      () => {},
    );
  }, POLL_MS);
  try {
    return await callService<Tally>(service, 'POST', 'sendNotification', draft);
  } finally {
    isSending = false;
    clearInterval(polling);
  }
}

/** Posts a draft, and repeats the call with the same id until every follower has been tried. */
export async function publishPost(
  service: Service,
  draft: PostDraft,
  report: Report,
  retryWaitsMs = RETRY_WAITS_MS,
): Promise<Tally> {
  for (let failedCalls = 0; ;) {
    try {
      const tally = await sendOnce(service, draft, report);
      showProgress(tally, report);
      if (!tally.remaining) return tally;
      const wait = tally.waitSeconds ? ` The next try is in ${tally.waitSeconds} s.` : '';
      report.note(`${count(tally.remaining, 'follower')} to go.${wait}`);
      failedCalls = 0;
      await pause(Math.max(tally.waitSeconds * 1000, 100));
    } catch (error) {
      if (!(error instanceof ServiceProblem)) throw error;
      if (error.status && error.status < 500 && error.status !== 429) throw error;
      const wait = retryWaitsMs[failedCalls++];
      if (wait === undefined) {
        throw new ServiceProblem(
          `${error.message}\nTo reach the remaining followers, run: ${resumeCommand(draft.id, service)}`,
        );
      }
      if (failedCalls === 1)
        report.note('The news service did not finish its answer. Trying again…');
      await pause(wait);
    }
  }
}

export function describeTally({
  id,
  delivered,
  gone,
  failed,
  failures,
  refusals = [],
}: Tally): string {
  const causes = Object.entries(failures).map(([cause, number]) => `${cause}: ${number}`);
  const why = causes.length ? ` (${causes.join(', ')})` : '';
  return [
    `Post ${id}: ${delivered} delivered, ${gone} gone, ${failed} failed${why}.`,
    ...refusals.map(
      ({ host, cause, reason, count: followers }) =>
        `  ${host}, ${count(followers, 'follower')}: ${cause}${reason ? ` (${reason})` : ''}`,
    ),
  ].join('\n');
}

/**
 * Throws if some pushes failed and none was delivered, even though the post is on the news page.
 */
export function requireAnyDelivery({ id, delivered, failed }: Tally, service: Service): void {
  if (delivered || !failed) return;
  throw new Problem(
    `The post is on the news page, but no notification got through.\nTo try again, run: ${resumeCommand(id, service)}`,
  );
}
