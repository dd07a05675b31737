// Makes the first commit and a private repository at GitHub, and pushes.
import path from 'node:path';
import { findSecret } from '../deploy/refusals';
import { git, tryGit } from '../host/editor/git';
import { Problem } from '../report';
import { readNotes, writeNotes } from './launchFiles';
import {
  askGh,
  commit,
  findOrigin,
  isInstalled,
  isRepository,
  liveBranch,
  objectionTo,
  parseRepository,
  push,
  pushedCommit,
  refuseOtherBranch,
  refuseUnlessPrivate,
  runOnTerminal,
} from './repository';
import { announce, askUntil, Declined, done, toDo, type Owner, type Step } from './step';

async function startRepository(folder: string): Promise<void> {
  if (!isInstalled('git')) throw new Problem('This needs git. Get it from https://git-scm.com.');
  if (isRepository(folder)) return;
  const around = await tryGit(folder, ['rev-parse', '--show-toplevel']);
  if (around && (await git(folder, ['ls-files']))) {
    throw new Problem(
      `The site is part of the repository ${around}, and needs one of its own. Move its folder out.`,
    );
  }
  await git(folder, ['init', '--initial-branch', liveBranch(folder)]);
}

/** Commits all that is new or changed, unless a key that the owner downloaded is among it. */
async function commitAll(folder: string, owner: Owner): Promise<void> {
  const untracked = await git(folder, ['ls-files', '-z', '--others', '--exclude-standard']);
  // Photos are not searched, as there can be gigabytes. git lists a nested repository as `name/`.
  const mayHoldKey = (file: string): boolean =>
    file.endsWith('.json') || !(file.startsWith('images/') || file.endsWith('/'));
  const files = untracked.split('\0').filter(Boolean).filter(mayHoldKey);
  const secret = findSecret({ folder, files });
  if (secret)
    throw new Problem(`${secret.file} holds ${secret.kind}. Move it out of the site's folder.`);
  await git(folder, ['add', '--all']);
  if (await git(folder, ['diff', '--cached', '--name-only']))
    await commit(folder, owner, ['--message', 'Start the site']);
}

function askRepository(owner: Owner, question: string, suggestion?: string): Promise<string> {
  const hint = 'Give its owner and name, such as our-rescue/dogs, or its address at github.com.';
  return askUntil(owner, { question, suggestion, hint }, parseRepository);
}

async function createWithGh(folder: string, owner: Owner, name: string): Promise<string> {
  const signedIn = (): string | undefined => askGh<{ login: string }>('user')?.login;
  if (!signedIn())
    runOnTerminal(folder, 'gh', ['auth', 'login', '--hostname', 'github.com', '--web']);
  const begun = readNotes(folder).repository;
  const repository = await askRepository(owner, 'The repository', begun ?? `${signedIn()}/${name}`);
  if (!askGh(`repos/${repository}`)) {
    await announce(owner, `This creates the private repository ${repository} at GitHub.`);
    writeNotes(folder, { repository });
    runOnTerminal(folder, 'gh', ['repo', 'create', repository, '--private']);
  } else if (repository !== begun && !(await owner.confirm(`${repository} exists. Use it?`, false)))
    throw new Declined();
  // git then signs in through gh, in this repository alone.
  await git(folder, ['config', 'credential.https://github.com.helper', '!gh auth git-credential']);
  return repository;
}

function createInBrowser(owner: Owner, name: string): Promise<string> {
  owner.say('Create a repository on this page. Keep it private, and add no README or other file.');
  owner.open(`https://github.com/new?name=${name}&visibility=private`);
  return askRepository(owner, "Then paste the repository's address");
}

async function addOrigin(folder: string, owner: Owner): Promise<string> {
  const name = path.basename(folder).match(/\w+/g)?.join('-') ?? 'our-dogs';
  const repository = isInstalled('gh')
    ? await createWithGh(folder, owner, name)
    : await createInBrowser(owner, name);
  await refuseUnlessPrivate(repository);
  await git(folder, ['remote', 'add', 'origin', `https://github.com/${repository}.git`]);
  return repository;
}

export const repositoryStep: Step = {
  title: 'The private repository',
  byHand:
    'create an empty private repository at https://github.com/new, commit the site, and push it there as "origin". ' +
    '"git remote remove origin" forgets a wrong one.',

  async look({ folder }) {
    const repository = await findOrigin(folder);
    if (!repository) return toDo('The site has no repository at GitHub.');
    const objection = await objectionTo(repository);
    if (objection) return toDo(objection);
    // git may need to ask for a sign-in, which only the push can do.
    const isPushed = await pushedCommit(folder).then(Boolean, () => undefined);
    if (isPushed === undefined)
      return { state: 'not known', detail: `git cannot read ${repository} without asking.` };
    return isPushed ? done(repository) : toDo(`Nothing is pushed to ${repository}.`);
  },

  async run({ folder }, owner) {
    const origin = await findOrigin(folder);
    if (origin) await refuseUnlessPrivate(origin);
    await announce(
      owner,
      `This saves all files of the site at GitHub, in ${origin ?? 'a private repository'}.`,
    );
    await startRepository(folder);
    await refuseOtherBranch(folder);
    await commitAll(folder, owner);
    const repository = origin ?? (await addOrigin(folder, owner));
    push(folder);
    owner.say(`The site is in ${repository}.`);
  },
};
