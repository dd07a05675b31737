// Turns the editor on, pushes, and waits until the pipeline has published that commit.
import { setTimeout as pause } from 'node:timers/promises';
import { ENCODED_KEY } from '../deploy/firebase/credentials';
import { EDITOR_FOLDER, LIVE_PATH } from '../editor/protocol';
import { git } from '../host/editor/git';
import { buildForHosts } from '../host/buildForHosts';
import { Problem } from '../report';
import { ownEditFolder } from '../site/editor/withEditor';
import { loadSite } from '../site/settings/loadSite';
import { fetchFrom } from './fetchFrom';
import { writeSetting } from './launchFiles';
import { commitAt, liveAddress } from './liveSite';
import {
  commit,
  findOrigin,
  liveBranch,
  push,
  pushedCommit,
  refuseOtherBranch,
  runOnTerminal,
} from './repository';
import { announce, done, toDo, type Launch, type Owner, type Step } from './step';

/** The files that the steps write, and that the pipeline reads. */
const SETTINGS = ['dogville.json', '.firebaserc'];

const WAIT_MINUTES = 30;
const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10_000;

async function turnEditorOn({ folder, report }: Launch): Promise<void> {
  const taken = ownEditFolder(folder);
  if (taken) throw new Problem(`public/${taken} has the editor's address. Rename it.`);
  const site = loadSite(folder);
  if (site.settings.editor) return;
  const editor = { repository: (await findOrigin(folder)) ?? '' };
  writeSetting(folder, 'dogville.json', ['editor'], editor);
  try {
    // A site that may not have the editor fails here, and not in every later run of the pipeline.
    await buildForHosts(loadSite(folder), { report });
  } catch (error) {
    writeSetting(folder, 'dogville.json', ['editor'], undefined);
    throw error;
  }
}

/** Commits the settings and pushes. With nothing to push, it offers to start the pipeline again. */
async function pushSettings(folder: string, owner: Owner): Promise<void> {
  await git(folder, ['add', '--', ...SETTINGS]);
  if (await git(folder, ['diff', '--cached', '--name-only', '--', ...SETTINGS]))
    await commit(folder, owner, ['--message', 'Turn the editor on', '--', ...SETTINGS]);
  if ((await git(folder, ['rev-parse', 'HEAD'])) === (await pushedCommit(folder))) {
    const question = 'All is pushed. Start the pipeline again? Say no if it is still running.';
    if (!(await owner.confirm(question, true))) return;
    await commit(folder, owner, ['--message', 'Publish the site', '--allow-empty', '--only']);
  }
  push(folder);
}

async function waitUntilLive(folder: string, address: string): Promise<void> {
  const pushed = await git(folder, ['rev-parse', 'HEAD']);
  const deadline = Date.now() + WAIT_MINUTES * 60_000;
  const before = await commitAt(address).catch(() => undefined);
  for (let ms = FIRST_PAUSE_MS; Date.now() < deadline; ms = Math.min(ms * 1.5, LONGEST_PAUSE_MS)) {
    // A connection that drops for a moment does not end the wait.
    const live = await commitAt(address).catch(() => undefined);
    // Someone may have pushed a later commit meanwhile.
    if (live === pushed || (live && live !== before && live === (await pushedCommit(folder))))
      return;
    await pause(ms);
  }
  throw new Problem(
    `After ${WAIT_MINUTES} minutes, ${address} does not show the commit. The last run at ` +
      `https://app.circleci.com/ says why. If its key is refused, delete ${ENCODED_KEY} there.`,
  );
}

export const editorStep: Step = {
  title: 'The editor, published by the pipeline',
  byHand: 'add "editor": { "repository": "OWNER/NAME" } to dogville.json, commit and push.',

  async look(launch) {
    const { folder } = launch;
    if (!loadSite(folder).settings.editor || !(await findOrigin(folder)))
      return toDo('The editor is off.');
    const address = await liveAddress(launch);
    const live = await commitAt(address);
    if (!live || live !== (await pushedCommit(folder)))
      return toDo(`${address} does not show the newest commit.`);
    const { ok } = await fetchFrom(new URL(LIVE_PATH, address), { method: 'HEAD' });
    return ok ? done(`commit ${live.slice(0, 7)} is live.`) : toDo('The editor is not pushed.');
  },

  async run(launch, owner) {
    const { folder } = launch;
    await refuseOtherBranch(folder);
    await announce(
      owner,
      `This turns the editor on, commits ${SETTINGS.join(' and ')}, and pushes.`,
    );
    runOnTerminal(folder, 'git', [
      'pull',
      '--quiet',
      '--no-rebase',
      '--ff-only',
      'origin',
      liveBranch(folder),
    ]);
    await turnEditorOn(launch);
    await pushSettings(folder, owner);
    owner.say('Waiting for the pipeline to publish it. Watch it at https://app.circleci.com/');
    await waitUntilLive(folder, await liveAddress(launch));
    owner.say('The pipeline published it. From now on, every push goes live.');
  },
};

export function invitation({ folder }: Launch): string {
  const { url } = loadSite(folder).settings;
  return [
    `\nThe site is live at ${url}`,
    `Invite the first volunteer, or yourself, at ${url}${EDITOR_FOLDER}#invite`,
    `The editor is at ${url}${EDITOR_FOLDER}`,
  ].join('\n');
}
