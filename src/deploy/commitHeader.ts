// A site that the pipeline publishes names its commit in a header, by which `launch` knows that a
// push has gone live. A header leaves `dist/` the same for the same input.
import type { Hosting } from '../site/site';

export const COMMIT_HEADER = 'DogVille-Commit';
export const COMMIT_HEADER_PATH = '/manifest.json';

export function withCommitHeader(hosting: Hosting): Hosting {
  const commit = process.env.CIRCLE_SHA1;
  if (!commit) return hosting;
  const rule = { source: COMMIT_HEADER_PATH, headers: [{ key: COMMIT_HEADER, value: commit }] };
  return { ...hosting, headers: [...(hosting.headers ?? []), rule] };
}
