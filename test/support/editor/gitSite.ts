import { execFileSync } from 'node:child_process';
import { scratchFolder } from '../scratch';
import { writeFiles } from '../site';

export const git = (folder: string, ...args: string[]) =>
  execFileSync('git', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trimEnd();

function configure(folder: string) {
  const settings = {
    'user.name': 'Test',
    'user.email': 'test@example.org',
    'commit.gpgSign': 'false',
    'core.autocrlf': 'false',
  };
  for (const [name, value] of Object.entries(settings)) git(folder, 'config', name, value);
}

export function commitAll(folder: string, message: string) {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', message);
}

/** Makes a site's folder a repository with one commit, which a bare remote has too. */
export function gitSite(folder: string) {
  const remote = scratchFolder();
  git(remote, 'init', '--quiet', '--bare', '--initial-branch=main');
  git(folder, 'init', '--quiet', '--initial-branch=main');
  configure(folder);
  writeFiles(folder, { '.gitignore': '.dogville/\n/dist/\nnode_modules/\n' });
  commitAll(folder, 'Start');
  git(folder, 'remote', 'add', 'origin', remote);
  git(folder, 'push', '--quiet', '--set-upstream', 'origin', 'main');

  /** A fresh clone of the remote. */
  function checkOut() {
    const clone = scratchFolder();
    git(clone, 'clone', '--quiet', remote, '.');
    return clone;
  }

  return {
    remote,
    checkOut,
    /** The subjects of the remote's commits, newest first. */
    log: () => git(remote, 'log', '--format=%s', 'main').split('\n'),
    /** Someone else pushes these files. `null` removes one. */
    commit(files: Record<string, unknown>, message = 'Someone else') {
      const clone = checkOut();
      configure(clone);
      writeFiles(clone, files);
      commitAll(clone, message);
      git(clone, 'push', '--quiet');
    },
  };
}
