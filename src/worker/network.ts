interface DownloadOptions extends Pick<RequestInit, 'cache' | 'redirect'> {
  /** Cancels the download. */
  signal?: AbortSignal;
  /** Return true to skip the body: the download is aborted, and only the headers are returned. */
  skipsBody?: (response: Response) => boolean;
}

/**
 * Fetches and waits for the whole body, but gives up on a connection that goes silent.
 * Background work must end: a new worker cannot take over while the old one is busy.
 */
export async function download(
  request: RequestInfo,
  { signal, skipsBody, ...init }: DownloadOptions = {},
): Promise<Response> {
  const connection = new AbortController();
  const hangUp = (): void => connection.abort();
  let silence: number | undefined;
  const noteSignOfLife = (): void => {
    clearTimeout(silence);
    silence = setTimeout(hangUp, RELEASE.limits.stallSeconds * 1000);
  };

  if (signal?.aborted) hangUp();
  signal?.addEventListener('abort', hangUp);
  try {
    noteSignOfLife();
    const response = await fetch(request, { ...init, signal: connection.signal });
    if (skipsBody?.(response)) {
      hangUp();
      return response;
    }
    const reader = response.clone().body?.getReader();
    while (reader && !(await reader.read()).done) noteSignOfLife();
    return response;
  } finally {
    clearTimeout(silence);
    signal?.removeEventListener('abort', hangUp);
  }
}

export interface Checked {
  response: Response;
  isRight: boolean;
}

/**
 * Downloads a file and runs `check` on it. If the check fails, it downloads once more past the HTTP
 * cache, which may hold a 404 or half a file. Throws if the host does not answer.
 */
export async function downloadChecked(
  url: string,
  check: (response: Response) => boolean | Promise<boolean>,
  options?: DownloadOptions,
): Promise<Checked> {
  const attempt = async (cache: RequestCache): Promise<Checked> => {
    const response = await download(url, { ...options, cache });
    return { response, isRight: response.ok && (await check(response)) };
  };
  const first = await attempt('default');
  return first.isRight || isRedirect(first.response) ? first : attempt('reload');
}

/** Detects the redirect of a request that was made with `redirect: 'manual'`. */
export function isRedirect({ type }: Response): boolean {
  return type === 'opaqueredirect';
}
