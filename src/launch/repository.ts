// The site's repository, through git, and through GitHub's `gh` where that is installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { git, tryGit } from '../host/editor/git';
import { messageOf, Problem } from '../report';
import { loadSite } from '../site/settings/loadSite';
import { fetchFrom } from './fetchFrom';
import type { Owner } from './step';

/** `owner/name` from a repository's address, or from itself. */
export function parseRepository(text: string): string | undefined {
  const github = /^(?:(?:https|ssh):\/\/)?(?:[^@/]+@)?(?:www\.)?github\.com[:/]/i;
  return /^(\w[\w-]*\/[\w.-]+?)(?:\.git)?\/?$/.exec(text.trim().replace(github, ''))?.[1];
}

export const isInstalled = (program: string): boolean =>
  spawnSync(program, ['--version']).status === 0;

export const isRepository = (folder: string): boolean => fs.existsSync(path.join(folder, '.git'));

/** The repository at GitHub that the site pushes to, if it has a remote. */
export async function findOrigin(folder: string): Promise<string | undefined> {
  if (!isRepository(folder)) return undefined;
  const address =
    (await tryGit(folder, ['config', 'remote.origin.pushurl'])) ??
    (await tryGit(folder, ['config', 'remote.origin.url']));
  if (address === undefined) return undefined;
  const repository = parseRepository(address);
  if (repository) return repository;
  throw new Problem('The remote "origin" is not at github.com, and the editor needs GitHub.');
}

/** The branch that the pipeline publishes and the editor commits to. */
export const liveBranch = (folder: string): string =>
  loadSite(folder).settings.editor?.branch ?? 'main';

/** The newest commit of the live branch at GitHub. */
export async function pushedCommit(folder: string): Promise<string | undefined> {
  const branch = `refs/heads/${liveBranch(folder)}`;
  const listed = await git(folder, ['ls-remote', 'origin', branch]).catch((error: unknown) => {
    throw new Problem(
      `${messageOf(error)}\nCheck your connection, and that git stays signed in to GitHub, as after "gh auth login".`,
    );
  });
  return listed.split('\t')[0] || undefined;
}

/** Runs a program on the terminal, where it can ask for a sign-in and give its reasons. */
export function runOnTerminal(folder: string, program: string, args: string[]): void {
  if (spawnSync(program, args, { cwd: folder, stdio: 'inherit' }).status !== 0)
    throw new Problem(`"${program} ${args.join(' ')}" failed, for the reason above.`);
}

/** Asks GitHub's API as the user of `gh`. Undefined if there is no such thing, or no such user. */
export function askGh<Result>(apiPath: string): Result | undefined {
  const { status, stdout } = spawnSync('gh', ['api', '--hostname', 'github.com', apiPath], {
    encoding: 'utf8',
  });
  return status === 0 ? (JSON.parse(stdout) as Result) : undefined;
}

interface Visibility {
  private: boolean;
  fork: boolean;
}

/** Undefined for a repository that GitHub hides from us, which is therefore not public. */
async function readVisibility(repository: string): Promise<Visibility | undefined> {
  const seen = askGh<Visibility>(`repos/${repository}`);
  if (seen) return seen;
  const response = await fetchFrom(new URL(`https://api.github.com/repos/${repository}`));
  if (response.status === 404) return undefined;
  const answer = (await response.json()) as Visibility & { message?: string };
  if (response.ok) return answer;
  throw new Problem(`GitHub does not say whether ${repository} is private: ${answer.message}`);
}

/** Why the site must not be pushed to this repository, if there is a reason. */
export async function objectionTo(repository: string): Promise<string | undefined> {
  const visibility = await readVisibility(repository);
  if (!visibility || (visibility.private && !visibility.fork)) return undefined;
  return (
    `${repository} is ${visibility.fork ? 'a fork' : 'public'}, so others could read your original photos, ` +
    'with their GPS positions, and the whole sheet. Use a private repository that is not a fork.'
  );
}

export async function refuseUnlessPrivate(repository: string): Promise<void> {
  const objection = await objectionTo(repository);
  if (objection) throw new Problem(objection);
}

export async function refuseOtherBranch(folder: string): Promise<void> {
  const [branch, wanted] = [await git(folder, ['branch', '--show-current']), liveBranch(folder)];
  if (branch === wanted) return;
  throw new Problem(
    `The pipeline publishes the branch ${wanted}, and the site is on ${branch || 'no branch'}. ` +
      `Run "git switch ${wanted}", or rename this branch with "git branch -m ${wanted}".`,
  );
}

/** Commits, after asking for the author's name and address if git has none. */
export async function commit(folder: string, owner: Owner, args: string[]): Promise<void> {
  const questions = { 'user.name': 'Your name', 'user.email': 'Your e-mail address' };
  for (const [setting, question] of Object.entries(questions)) {
    while (!(await tryGit(folder, ['config', setting])))
      await git(folder, [
        'config',
        '--',
        setting,
        await owner.ask(`${question}, for git's history`),
      ]);
  }
  await git(folder, ['commit', ...args]);
}

export function push(folder: string): void {
  runOnTerminal(folder, 'git', ['push', '--set-upstream', 'origin', liveBranch(folder)]);
}
