// Has the owner connect the repository at CircleCI, and puts a key to the deploy account there.
import { ENCODED_KEY } from '../deploy/firebase/credentials';
import { readProject } from '../deploy/firebase/readProject';
import { findAccount, makeAccount } from './accountStep';
import { hasKey, parseSlug, projectName, setKey } from './circleCi';
import { makeKey, settleKey } from './google/keys';
import { readNotes, writeNotes } from './launchFiles';
import { isPublishedByPipeline } from './liveSite';
import { findOrigin } from './repository';
import { announce, askUntil, Declined, done, toDo, type Owner, type Step } from './step';

/** A way to the variable at CircleCI: its API, or the owner's hands. */
interface Variable {
  isSet(): Promise<boolean>;
  /** Gets the owner's agreement, before the key is made. */
  agree(account: string): Promise<void>;
  /** Returns whether the key arrived. */
  set(encodedKey: string): Promise<boolean>;
}

const tokenInEnvironment = (): string | undefined => process.env.CIRCLE_TOKEN?.trim() || undefined;

async function likelySlug(folder: string): Promise<string> {
  return readNotes(folder).circleProject ?? `gh/${await findOrigin(folder)}`;
}

async function throughApi(folder: string, owner: Owner, token: string): Promise<Variable> {
  const project = { slug: await likelySlug(folder), token };
  let name: string | undefined;
  while (!(name = await projectName(project))) {
    owner.say(`This token finds no project ${project.slug} at CircleCI.`);
    project.slug = await askUntil(
      owner,
      {
        question: 'Open the project there, and paste the address of its page',
        hint: 'It looks like https://app.circleci.com/pipelines/circleci/…/…',
      },
      parseSlug,
    );
  }
  writeNotes(folder, { circleProject: project.slug });
  return {
    isSet: () => hasKey(project),
    agree: (account) =>
      announce(
        owner,
        `This makes a key to ${account}, and gives it to CircleCI's project ${name}.`,
      ),
    set: (encodedKey) => setKey(project, encodedKey).then(() => true),
  };
}

function byHand(owner: Owner): Variable {
  owner.say('At CircleCI, open the project, then Project Settings, then Environment Variables.');
  const isSet = async (): Promise<boolean> =>
    // There is no default, since a careless "no" would delete a key that is in use.
    askUntil(
      owner,
      { question: `Is ${ENCODED_KEY} in that list? (yes or no)`, hint: 'Answer yes or no.' },
      (answer) => (/^(y|yes|n|no)$/i.test(answer) ? /^y/i.test(answer) : undefined),
    );
  return {
    isSet,
    async agree(account) {
      const question = `This makes a key to ${account}. Show it on this screen, for you to copy?`;
      if (!(await owner.confirm(question, false))) throw new Declined();
    },
    set(encodedKey) {
      owner.say(`Add the variable ${ENCODED_KEY} with this value:\n\n${encodedKey}\n`);
      owner.say('Keep it nowhere else, and close this window when launch has ended.');
      return isSet();
    },
  };
}

async function connect(folder: string, owner: Owner): Promise<Variable> {
  owner.say(
    `Sign in to CircleCI on this page, connect GitHub, and create a project for ${await findOrigin(folder)}\n` +
      'with its existing .circleci/config.yml. A run that starts now fails, since it has no key yet.',
  );
  owner.open('https://app.circleci.com/');
  await owner.ask('Press Enter when the project is there');
  let token = tokenInEnvironment();
  if (!token) {
    owner.say(
      'With a personal API token from this page, launch sets the key for you. It keeps no token.',
    );
    owner.open('https://app.circleci.com/settings/user/tokens');
    token = await owner.askSecret('Paste the token, or press Enter to set the key by hand');
  }
  return token ? throughApi(folder, owner, token) : byHand(owner);
}

export const keyStep: Step = {
  title: 'The key at CircleCI',
  byHand: `add a JSON key to the deploy account, and put it in base64 into the variable ${ENCODED_KEY} of the project at CircleCI.`,

  async look(launch) {
    const { folder } = launch;
    if (!(await findOrigin(folder))) return toDo('It needs the repository.');
    if (readNotes(folder).pendingKey) return toDo('A key was made, and may not have arrived.');
    const project = { slug: await likelySlug(folder), token: tokenInEnvironment() ?? '' };
    if (project.token && (await projectName(project)))
      return (await hasKey(project))
        ? done(`${ENCODED_KEY} is set.`)
        : toDo(`${ENCODED_KEY} is not set.`);
    if (await isPublishedByPipeline(launch)) return done('the pipeline published the live site.');
    return { state: 'not known', detail: 'Only a CIRCLE_TOKEN that finds the project can tell.' };
  },

  async run(launch, owner) {
    const { folder } = launch;
    const variable = await connect(folder, owner);
    const wasSet = await variable.isSet();
    await settleKey(launch, wasSet);
    if (wasSet && !(await owner.confirm(`CircleCI has ${ENCODED_KEY} already. Replace it?`, false)))
      return;

    const account = (await findAccount(launch)) ?? (await makeAccount(launch, owner));
    await variable.agree(account);
    const hasArrived = await variable.set(await makeKey(launch, readProject(folder).id, account));
    await settleKey(launch, hasArrived);
    if (!hasArrived) throw new Declined();
    owner.say('CircleCI has the key.');
    if (wasSet) owner.say("The key that it had before still works. Delete it in Google's console.");
  },
};
