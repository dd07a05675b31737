// The little of CircleCI's API that `launch` needs: a project, and its deploy key's variable.
import { ENCODED_KEY } from '../deploy/firebase/credentials';
import { Problem } from '../report';
import { fetchFrom } from './fetchFrom';

export interface CircleProject {
  /** Such as `gh/owner/name`. With CircleCI's GitHub App it is `circleci/` and two IDs. */
  slug: string;
  token: string;
}

/** The slug in the address of any of a project's pages. */
export function parseSlug(address: string): string | undefined {
  const [, kind, rest] = /(?:^|\/)(gh|github|circleci)\/([\w-]+\/\w[\w.-]*)/.exec(address) ?? [];
  return rest && `${kind === 'circleci' ? kind : 'gh'}/${rest}`;
}

/** Returns undefined for 404, which CircleCI also gives for what the token may not see. */
async function call<Result>(
  { slug, token }: CircleProject,
  path: string,
  body?: { name: string; value: string },
): Promise<Result | undefined> {
  // fetch would quote a header that it cannot send.
  if (!/^[!-~]+$/.test(token)) throw new Problem('That is not a token of CircleCI. Copy it again.');
  const response = await fetchFrom(new URL(`https://circleci.com/api/v2/project/${slug}${path}`), {
    method: body ? 'POST' : 'GET',
    headers: { 'Circle-Token': token, 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    redirect: 'error',
  });
  if (response.ok) return (await response.json()) as Result;
  if (response.status === 404 && !body) return undefined;
  const { message = '' } = (await response.json().catch(() => ({}))) as { message?: string };
  const reason = [token, body?.value ?? token].reduce(
    (text, secret) => text.replaceAll(secret, '[secret]'),
    message,
  );
  throw new Problem(`CircleCI answered with status ${response.status}: ${reason}`);
}

/** The project's name, or undefined if CircleCI has no such project. */
export async function projectName(project: CircleProject): Promise<string | undefined> {
  return (await call<{ name: string }>(project, ''))?.name;
}

export async function hasKey(project: CircleProject): Promise<boolean> {
  return (await call(project, `/envvar/${ENCODED_KEY}`)) !== undefined;
}

export async function setKey(project: CircleProject, encodedKey: string): Promise<void> {
  await call(project, '/envvar', { name: ENCODED_KEY, value: encodedKey });
}
