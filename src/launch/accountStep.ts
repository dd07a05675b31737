// Makes the service account that the pipeline deploys as, and gives it its roles.
import { hasProject, readProject } from '../deploy/firebase/readProject';
import { Problem } from '../report';
import { hasStatus } from './google/google';
import { isPublishedByPipeline } from './liveSite';
import { announce, done, toDo, type Launch, type Owner, type Step } from './step';

const ACCOUNT_ID = 'dogville-deploy';
const ROLES = [
  'roles/firebasehosting.admin',
  'roles/serviceusage.serviceUsageConsumer',
  'roles/serviceusage.apiKeysViewer',
];
const MEMBER_PREFIX = 'serviceAccount:';

interface Binding {
  role: string;
  members: string[];
  condition?: object;
}

async function readBindings({ folder, google }: Launch): Promise<Binding[]> {
  const { bindings = [] } = await google.call<{ bindings?: Binding[] }>(
    'gcp/resourceManager',
    'getIamPolicy',
    readProject(folder).id,
  );
  return bindings;
}

const ownAccount = (folder: string): string =>
  `${ACCOUNT_ID}@${readProject(folder).id}.iam.gserviceaccount.com`;

/**
 * The address of an account that has the roles: ours, or one that was made by hand. One made by
 * hand must have no other role, since a key to it would give the pipeline those too.
 */
export async function findAccount(launch: Launch): Promise<string | undefined> {
  const bindings = await readBindings(launch);
  const rolesOf = (account: string): string[] =>
    bindings
      .filter(({ members }) => members.includes(MEMBER_PREFIX + account))
      .map(({ role }) => role);
  const others = bindings
    .flatMap(({ members }) => members)
    .filter((member) => member.startsWith(MEMBER_PREFIX))
    .map((member) => member.slice(MEMBER_PREFIX.length))
    .filter((account) => rolesOf(account).length === ROLES.length);
  return [ownAccount(launch.folder), ...others].find((account) =>
    ROLES.every((role) => rolesOf(account).includes(role)),
  );
}

export async function makeAccount(launch: Launch, owner: Owner): Promise<string> {
  const { folder, google } = launch;
  const [project, account] = [readProject(folder).id, ownAccount(folder)];
  // firebase-tools reads a policy in the form without conditions, where such a role is renamed.
  const bindings = await readBindings(launch);
  if (bindings.some(({ role, condition }) => condition ?? role.includes('_withcond_')))
    throw new Problem(
      "The project's policy has conditions, which writing it from here could lose.",
    );

  await announce(owner, `This creates the account ${account}, which can only publish the site.`);
  const about = ['Lets the pipeline publish the site.', 'DogVille deploy'];
  await google
    .call('gcp/iam', 'createServiceAccount', project, ACCOUNT_ID, ...about)
    .catch((error: unknown) => {
      const existsAlready = hasStatus(error, 409);
      if (!existsAlready) throw error;
    });
  // A new account cannot be looked up for a while. `true` skips that, and the call then retries.
  await google.call(
    'gcp/resourceManager',
    'addServiceAccountToRoles',
    project,
    account,
    ROLES,
    true,
  );
  return account;
}

export const accountStep: Step = {
  title: 'The deploy account',
  byHand: `at https://console.cloud.google.com/iam-admin/serviceaccounts, create an account with only these roles: ${ROLES.join(', ')}.`,

  async look(launch) {
    if (!hasProject(launch.folder)) return toDo('It needs the project.');
    const account = await findAccount(launch);
    if (account) return done(account);
    if (await isPublishedByPipeline(launch)) return done('the pipeline has one of your own.');
    return toDo('No account has the three roles.');
  },

  async run(launch, owner) {
    owner.say(`The account is ${await makeAccount(launch, owner)}.`);
  },
};
