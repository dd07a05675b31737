// Checks that a host serves exactly `dist/`, with the right headers. `dogville check` runs it once,
// and a deploy runs it on staging and on live.
import { setTimeout as pause } from 'node:timers/promises';
import pLimit from 'p-limit';
import { NOT_FOUND_PAGE } from '../host/published';
import { count, messageOf, Problem, type Report } from '../report';
import { hashOf } from '../site/files';
import { allowFrames } from '../site/settings/allowFrames';
import { loadSite } from '../site/settings/loadSite';
import { WORKER_PATH } from '../worker/protocol';
import { expectationsOf, type Expectation } from './expectations';
import { readDist } from './readDist';

const DAY_SECONDS = 86_400;
const SECURITY_HEADERS = [
  'content-security-policy',
  'referrer-policy',
  'x-content-type-options',
  'x-frame-options',
];

/**
 * How long a browser may use its copy without revalidating. Undefined if the header does not say.
 */
function freshSeconds(cacheControl: string): number | undefined {
  if (/\bno-(cache|store)\b/i.test(cacheControl)) return 0;
  const maxAge = /\bmax-age="?(\d+)/i.exec(cacheControl)?.[1];
  return maxAge === undefined ? undefined : Number(maxAge);
}

function cachingDifference({ caching }: Expectation, headers: Headers): string | undefined {
  const value = headers.get('cache-control');
  const seconds = freshSeconds(value ?? '');
  const found = value === null ? 'no Cache-Control' : `Cache-Control "${value}"`;
  if (caching === 'revalidated' && seconds !== 0) {
    return `has ${found}, so visitors may keep an old copy. It needs "no-cache"`;
  }
  if (caching === 'kept' && (seconds ?? 0) < DAY_SECONDS) {
    return `has ${found}, so visitors fetch it again. It needs "max-age=31536000, immutable"`;
  }
  return undefined;
}

/** Whether this is the right page with something injected by the host. The worker accepts that. */
function isChangedPage({ hash, stamp }: Expectation, body: Buffer): boolean {
  return stamp !== undefined && hashOf(body) !== hash && body.includes(stamp);
}

/** How a response differs from what is expected, each as a phrase to print after the address. */
function differencesOf(expected: Expectation, response: Response, body: Buffer): string[] {
  const { status, headers } = response;
  const isErrorPage = status === 404 && expected.address === `/${NOT_FOUND_PAGE}`;
  if (status !== expected.status && !isErrorPage) {
    const reason = expected.status === 404 ? ', although there is no such file' : '';
    return [`has status ${status} in place of ${expected.status}${reason}`];
  }
  const type = headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? 'none';
  return [
    expected.hash &&
      hashOf(body) !== expected.hash &&
      !isChangedPage(expected, body) &&
      'has other content than the file in dist/',
    expected.types?.includes(type) === false && `has type ${type} in place of ${expected.types[0]}`,
    cachingDifference(expected, headers),
    response.redirected &&
      expected.address === `/${WORKER_PATH}` &&
      `redirects to ${response.url}, and browsers refuse a worker that redirects`,
  ].filter((difference) => typeof difference === 'string');
}

/** The security headers of `firebase.json` that a response lacks. These cause only a warning. */
function missingSecurityHeaders(expected: Expectation, response: Response): string[] {
  return SECURITY_HEADERS.filter(
    (name) => expected.headers[name] && response.headers.get(name) !== expected.headers[name],
  );
}

const REQUESTS_AT_ONCE = 8;
const REQUEST_TIMEOUT_MS = 30_000;
/** A file's timeout is extended by the time that it would take at this speed. */
const SLOW_BYTES_PER_MS = 100;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5000;
/**
 * The wait for a first answer is this many times longer, because a new channel's DNS name and
 * certificate take longer to spread than a new version does.
 */
const FIRST_ANSWER_FACTOR = 10;

interface FileCheck {
  expected: Expectation;
  answered: boolean;
  /** The status was 2xx, whether or not the content was right. */
  served: boolean;
  differences: string[];
  missingHeaders: string[];
  isChanged?: boolean;
  ignoresRange?: boolean;
}

export interface CheckResult {
  /** One line for each difference. Empty if the host passed. */
  differences: string[];
  /** False if the host never answered, so nothing is known about what it serves. */
  reached: boolean;
}

/** A host that ignores `Range` is not wrong, since the worker makes up for it. */
async function checkRange(
  expected: Expectation,
  firstBytes: Buffer,
  response: Response,
): Promise<FileCheck> {
  const result = { expected, answered: true, served: response.ok, missingHeaders: [] };
  if (response.status === 200) {
    await response.body?.cancel();
    return { ...result, differences: [], ignoresRange: true };
  }
  const isRight =
    response.status === 206 &&
    response.headers.get('content-range') ===
      `bytes 0-${firstBytes.length - 1}/${expected.bytes}` &&
    firstBytes.equals(Buffer.from(await response.arrayBuffer()));
  const wrong = `answers a Range request wrongly, with status ${response.status}, so it will not play`;
  return { ...result, differences: isRight ? [] : [wrong] };
}

async function checkFile(root: string, expected: Expectation): Promise<FileCheck> {
  const transferMs = Math.ceil((expected.bytes ?? 0) / SLOW_BYTES_PER_MS);
  const { firstBytes } = expected;
  try {
    const response = await fetch(root.replace(/\/$/, '') + expected.address, {
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS + transferMs),
      headers: firstBytes && { range: `bytes=0-${firstBytes.length - 1}` },
    });
    if (firstBytes) return await checkRange(expected, firstBytes, response);
    const body = Buffer.from(await response.arrayBuffer());
    const differences = differencesOf(expected, response, body);
    const missingHeaders = response.ok ? missingSecurityHeaders(expected, response) : [];
    const isChanged = isChangedPage(expected, body);
    return {
      expected,
      answered: true,
      served: response.ok,
      differences,
      missingHeaders,
      isChanged,
    };
  } catch (error) {
    const cause = messageOf((error as Error).cause ?? error) || messageOf(error);
    return {
      expected,
      answered: false,
      served: false,
      differences: [`gave no answer (${cause})`],
      missingHeaders: [],
    };
  }
}

/** Checks one file first, so that a host that is down fails fast and with one line of output. */
async function checkFiles(root: string, list: Expectation[], report: Report): Promise<FileCheck[]> {
  const [first, ...others] = list;
  if (!first) return [];
  const firstResult = await checkFile(root, first);
  if (!firstResult.answered && !(await checkFile(root, { ...first, address: '/' })).answered)
    return [firstResult];

  const limit = pLimit(REQUESTS_AT_ONCE);
  let done = 0;
  const checkAndCount = async (expected: Expectation): Promise<FileCheck> => {
    const result = await checkFile(root, expected);
    report.progress('Checking', ++done, others.length);
    return result;
  };
  return [
    firstResult,
    ...(await Promise.all(others.map((expected) => limit(checkAndCount, expected)))),
  ];
}

interface CheckOptions {
  /** How long to keep retrying wrong responses, counted from the host's first answer. */
  patienceSeconds: number;
  /** The address may not be set up yet, so an error page does not count as the first answer. */
  mayBeNew?: boolean;
  report: Report;
}

/** Requests every expected address, and retries those that differ until time runs out. */
export async function checkHost(
  root: string,
  list: Expectation[],
  { patienceSeconds, mayBeNew = false, report }: CheckOptions,
): Promise<CheckResult> {
  const latest = new Map<Expectation, FileCheck>();
  const patienceMs = patienceSeconds * 1000;
  let deadline = Date.now() + patienceMs * FIRST_ANSWER_FACTOR;
  let hasAnswered = false;
  for (let wait = FIRST_PAUSE_MS, failing = list; ; wait = Math.min(wait * 2, LONGEST_PAUSE_MS)) {
    const startedAt = Date.now();
    const round = await checkFiles(root, failing, report);
    for (const result of round) latest.set(result.expected, result);
    if (!hasAnswered && round.some(({ answered, served }) => (mayBeNew ? served : answered))) {
      hasAnswered = true;
      deadline = startedAt + patienceMs;
    }
    failing = failing.filter((expected) => latest.get(expected)?.differences.length !== 0);
    if (failing.length === 0 || startedAt >= deadline) break;
    await pause(Math.max(0, Math.min(wait, deadline - Date.now())));
  }

  const results = [...latest.values()];
  const missingHeaders = [...new Set(results.flatMap((result) => result.missingHeaders))];
  if (missingHeaders.length > 0) {
    report.warn(
      `${root} does not send these as firebase.json has them: ${missingHeaders.join(', ')}.`,
    );
  }
  const changed = results.filter(({ isChanged }) => isChanged);
  if (changed[0]) {
    report.warn(
      `${root} changes ${count(changed.length, 'page')}, such as ${changed[0].expected.address}. ` +
        "They work, but the policy may block what was added. Look for analytics in the host's settings.",
    );
  }
  if (results.some(({ ignoresRange }) => ignoresRange)) {
    report.warn(
      `${root} answers Range with the whole file. Safari plays a clip from there only once the ` +
        "site's worker is installed, a few seconds into the first visit.",
    );
  }
  return {
    differences: results.flatMap(({ expected, differences }) =>
      differences.map((difference) => `  ${expected.address} ${difference}.`),
    ),
    reached: results.some(({ answered }) => answered),
  };
}

/** Compares what the host at `url` serves with the site's `dist/`. */
export async function check(folder: string, url: URL, report: Report): Promise<string> {
  const dist = readDist(folder);
  const base = url.pathname.replace(/\/?(index\.html)?$/, '/');
  const root = url.origin + base;
  if (base !== dist.record.base) {
    throw new Problem(
      `dist/ was built for ${dist.record.base}, so its links do not work at ${root}. Check ` +
        `${url.origin}${dist.record.base}, or set "url" in dogville.json and build again.`,
    );
  }
  const { hosting } = allowFrames(loadSite(folder), dist.record.frameOrigins);
  const { list, sampled, published } = expectationsOf(dist, hosting);
  const { differences, reached } = await checkHost(root, list, { patienceSeconds: 0, report });
  if (!reached) {
    throw new Problem(
      [`Cannot reach ${root}. Check the address and your connection.`, ...differences].join('\n'),
    );
  }
  if (differences.length > 0) {
    const heading = `${root} does not serve dist/ correctly (${count(differences.length, 'difference')}):`;
    throw new Problem([heading, ...differences].join('\n'));
  }
  const scope = sampled < published ? `what works offline and a sample, ${sampled} of` : 'all';
  return `${root} serves dist/: checked ${scope} ${count(published, 'file')}, and a true 404.`;
}
