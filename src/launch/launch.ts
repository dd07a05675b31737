// `dogville launch`: takes a site from its folder to a live address with a pipeline and an editor.
import fs from 'node:fs';
import path from 'node:path';
import { forgetDeployKeys } from '../deploy/firebase/credentials';
import { tryGit } from '../host/editor/git';
import { messageOf, Problem, type Report } from '../report';
import { loadSite } from '../site/settings/loadSite';
import { accountStep } from './accountStep';
import { deployStep } from './deployStep';
import { editorStep, invitation } from './editorStep';
import { connectToGoogle } from './google/google';
import { keyStep } from './keyStep';
import { projectStep } from './projectStep';
import { repositoryStep } from './repositoryStep';
import { Declined, type Launch, type Owner, type Progress, type Step } from './step';

const STEPS = [projectStep, deployStep, repositoryStep, accountStep, keyStep, editorStep];

const OVERVIEW = `This puts the site online. Where they are missing, it creates a Firebase project, a private
repository at GitHub, and an account with a key that lets CircleCI publish. It asks before each.
You can stop with Ctrl+C at any time, and run it again.`;

const heading = (step: Step): string => `${STEPS.indexOf(step) + 1}. ${step.title}`;

async function withLaunch<Result>(
  folder: string,
  report: Report,
  work: (launch: Launch) => Promise<Result>,
): Promise<Result> {
  if (!fs.existsSync(path.join(folder, '.circleci', 'config.yml'))) {
    throw new Problem(
      `${folder} has no .circleci/config.yml. Run launch in a site's folder. "dogville init" adds what a site lacks.`,
    );
  }
  // A mistake in the settings is reported now, before anything is created.
  loadSite(folder);
  // A deploy key cannot create a project or an account, so launch acts as the owner throughout.
  forgetDeployKeys(process.env);
  const google = connectToGoogle(folder);
  try {
    return await work({ folder, google, report });
  } finally {
    google.close();
  }
}

/** `launch --check`: a line for each step. */
export function checkLaunch(
  folder: string,
  report: Report,
): Promise<{ lines: string[]; isDone: boolean }> {
  return withLaunch(folder, report, async (launch) => {
    const lines: string[] = [];
    let isDone = true;
    for (const step of STEPS) {
      const { state, detail } = await step
        .look(launch)
        .catch((error: unknown): Progress => ({ state: 'not known', detail: messageOf(error) }));
      lines.push(`${state.padEnd('not known'.length)}  ${heading(step)}: ${detail}`);
      isDone &&= state === 'done';
    }
    return { lines, isDone };
  });
}

async function takeStep(step: Step, launch: Launch, owner: Owner): Promise<void> {
  owner.say(`\n${heading(step)}`);
  try {
    const { state, detail } = await step.look(launch);
    if (state === 'done') owner.say(`Done already: ${detail}`);
    else await step.run(launch, owner);
  } catch (error) {
    const again = 'Run "npm run launch" again to go on from here.';
    if (error instanceof Declined) throw new Problem(`Stopped. ${again}`);
    throw new Problem(
      `${messageOf(error)}\n\nBy hand: ${step.byHand} See "By hand" in DogVille's docs/deploy.md.\n${again}`,
      { cause: error },
    );
  }
}

/** Takes each step that is not done, and returns how to invite the first volunteer. */
export function launchSite(folder: string, owner: Owner, report: Report): Promise<string> {
  return withLaunch(folder, report, async (launch) => {
    owner.say(OVERVIEW);
    for (const step of STEPS) await takeStep(step, launch, owner);
    if (await tryGit(folder, ['status', '--porcelain'])) {
      owner.say(
        '\nSome changes on this computer are not live. To publish them, see "Change files on your computer" in DogVille\'s docs/start.md.',
      );
    }
    return invitation(launch);
  });
}
