import { execFile } from 'node:child_process';
import { StoreError } from '../../editor/protocol';

interface GitOptions {
  input?: string;
  env?: NodeJS.ProcessEnv;
}

/** The remote and ref to which the checked-out branch is pushed. */
export interface Upstream {
  remote: string;
  ref: string;
}

/** Git ran, and exited with an error. */
class GitFailure extends Error {}

const TIMEOUT_MILLISECONDS = 10 * 60 * 1000;
const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/** Removes credentials from URLs in git's output, since a remote's URL may contain a token. */
const withoutSecrets = (text: string): string => text.replace(/(\w+:\/\/)[^\s/]*@/g, '$1');

export function gitBytes(
  folder: string,
  args: string[],
  { input, env }: GitOptions = {},
): Promise<Buffer> {
  const options = {
    cwd: folder,
    encoding: 'buffer' as const,
    timeout: TIMEOUT_MILLISECONDS,
    maxBuffer: MAX_OUTPUT_BYTES,
    // Never prompt, since nobody is watching the terminal, and never read a file name as a glob.
    env: { ...process.env, GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1', ...env },
  };
  return new Promise((resolve, reject) => {
    const child = execFile('git', args, options, (error, stdout, stderr) => {
      if (!error) resolve(stdout);
      else if (error.code === 'ENOENT') reject(new StoreError({ kind: 'no-git' }));
      else
        reject(
          new GitFailure(withoutSecrets(stderr.toString().trim() || `git ${args[0]} failed.`)),
        );
    });
    // Git may end before it has read its input, and its exit code tells why.
    child.stdin?.on('error', () => {}).end(input);
  });
}

export async function git(folder: string, args: string[], options?: GitOptions): Promise<string> {
  return (await gitBytes(folder, args, options)).toString().trim();
}

/**
 * Like `git`, but returns undefined if git fails. It is for commands that say "no" by their exit
 * code.
 */
export function tryGit(folder: string, args: string[]): Promise<string | undefined> {
  return git(folder, args).catch((error: unknown) => {
    if (error instanceof GitFailure) return undefined;
    throw error;
  });
}

export async function isAncestor(folder: string, earlier: string, later: string): Promise<boolean> {
  return (await tryGit(folder, ['merge-base', '--is-ancestor', earlier, later])) !== undefined;
}

export async function checkHasCommit(folder: string): Promise<void> {
  if (await tryGit(folder, ['rev-parse', '--verify', 'HEAD'])) return;
  const isRepository = await tryGit(folder, ['rev-parse', '--git-dir']);
  throw new StoreError({ kind: isRepository ? 'no-commit' : 'no-repository' });
}

export async function findUpstream(folder: string): Promise<Upstream> {
  const ask = (...args: string[]): Promise<string | undefined> => tryGit(folder, args);
  await checkHasCommit(folder);
  const ref = await ask('symbolic-ref', 'HEAD');
  if (!ref) throw new StoreError({ kind: 'no-branch' });
  const setting = `branch.${ref.replace('refs/heads/', '')}`;
  const remotes = (await git(folder, ['remote'])).split('\n');
  const named = await ask('config', `${setting}.remote`);
  const remote = [named, 'origin', remotes[0]].find((name) => name && remotes.includes(name));
  if (!remote) throw new StoreError({ kind: 'no-remote' });
  // Push to the branch of the same name, not the tracked one: a branch started from main may track
  // main.
  return { remote, ref };
}

/** Whether these files have no uncommitted or unpushed changes. False if git is not usable here. */
export async function isAllPushed(folder: string, files: string[]): Promise<boolean> {
  const says = (args: string[]): Promise<string> => git(folder, [...args, '--', ...files]);
  try {
    const changed = await says(['--no-optional-locks', 'status', '--porcelain', '--ignored']);
    return !changed && !(await says(['rev-list', 'HEAD', '--not', '--remotes']));
  } catch {
    return false;
  }
}
