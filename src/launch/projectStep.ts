// Signs in to Google, chooses or creates the project and its Hosting site, and writes both down.
import { randomInt } from 'node:crypto';
import { hasProject, namedSite, readProject } from '../deploy/firebase/readProject';
import { messageOf, Problem } from '../report';
import { loadSite } from '../site/settings/loadSite';
import { hasStatus, type Google, type Request } from './google/google';
import { readNotes, writeNotes, writeSetting } from './launchFiles';
import { findHostingSite, liveAddress } from './liveSite';
import { announce, askUntil, done, toDo, type Launch, type Owner, type Step } from './step';

const PROJECTS = 'management/projects';
const PROJECT_ID = /^(?!demo-)[a-z][a-z\d-]{4,28}[a-z\d]$/;

/** Google answers 403 for a project that does not exist, as for one of someone else's. */
function isOwn(google: Google, origin: Request['origin'], path: string): Promise<boolean> {
  return google.request({ origin, method: 'GET', path }).then(
    () => true,
    (error: unknown) => {
      if (hasStatus(error, 403, 404)) return false;
      throw error;
    },
  );
}

const isCloudProject = (google: Google, id: string): Promise<boolean> =>
  isOwn(google, 'resourceManagerOrigin', `/v1/projects/${id}`);
const isFirebaseProject = (google: Google, id: string): Promise<boolean> =>
  isOwn(google, 'firebaseApiOrigin', `/v1beta1/projects/${id}`);

/** The IDs of the owner's Firebase projects, after a sign-in if Google asks for one. */
async function signInAndList(google: Google, owner: Owner): Promise<string[]> {
  const list = (): Promise<{ projectId: string }[]> =>
    google.call(PROJECTS, 'listFirebaseProjects');
  const projects = await list().catch(async (error: unknown) => {
    if (!hasStatus(error, 401)) throw error;
    owner.say('Sign in to Google in your browser, with the account that is to own the site.');
    await google.signIn();
    return list();
  });
  return projects.map(({ projectId }) => projectId);
}

/** The site's name as a project ID. All Google's users share these IDs, hence the number. */
function suggestId(siteName: string): string {
  const words = siteName
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z][a-z\d]*/g);
  const id = `${words?.join('-').slice(0, 25).replace(/-$/, '')}-${randomInt(1000, 10_000)}`;
  return words && PROJECT_ID.test(id) ? id : suggestId('our dogs');
}

/** Google lets nobody create a project through a program before they accept its terms in a browser. */
async function withTermsAccepted(
  owner: Owner,
  termsPage: string,
  create: () => Promise<unknown>,
): Promise<void> {
  try {
    await create();
  } catch (error) {
    if (!/terms of service/i.test(messageOf(error))) throw error;
    owner.say(`${messageOf(error)}\nAccept the terms on this page, with the same account:`);
    owner.open(termsPage);
    await announce(owner, 'Once they are accepted, this tries again.');
    await withTermsAccepted(owner, termsPage, create);
  }
}

/** Returns false if someone else has a project with this ID. */
async function createProject(
  { folder, google }: Launch,
  owner: Owner,
  id: string,
): Promise<boolean> {
  const exists = await isCloudProject(google, id);
  await announce(
    owner,
    exists
      ? `This adds Firebase to your Google Cloud project ${id}.`
      : `This creates the Firebase project ${id}, on the free plan.`,
  );
  writeNotes(folder, { project: id });
  try {
    if (!exists) {
      await withTermsAccepted(owner, 'https://console.cloud.google.com/', () =>
        google.call(PROJECTS, 'createCloudProject', id, {}),
      );
    }
  } catch (error) {
    if (!hasStatus(error, 409)) throw error;
    // The project may be the owner's after all, if Google was still making it for a killed run.
    if (!(await isCloudProject(google, id))) {
      writeNotes(folder, { project: undefined });
      return false;
    }
  }
  await withTermsAccepted(owner, 'https://console.firebase.google.com/?forceCheckTos=true', () =>
    google.call(PROJECTS, 'addFirebaseToCloudProject', id),
  );
  return true;
}

async function chooseProject(launch: Launch, owner: Owner, existing: string[]): Promise<string> {
  const { folder, google } = launch;
  if (existing.length > 0) owner.say(`Your Firebase projects: ${existing.join(', ')}`);
  for (;;) {
    const id = await askUntil(
      owner,
      {
        question: "The project's ID, new or one of yours. The site will be at ID.web.app",
        suggestion: readNotes(folder).project ?? suggestId(loadSite(folder).manifest.name),
        hint: 'An ID has 6 to 30 small letters, digits and hyphens, and starts with a letter.',
      },
      (answer) => (existing.includes(answer) || PROJECT_ID.test(answer) ? answer : undefined),
    );
    if ((await isFirebaseProject(google, id)) || (await createProject(launch, owner, id)))
      return id;
    owner.say(`Someone else has the ID ${id}. Choose another.`);
  }
}

/** Whether `url` needs writing. A domain of the owner's stays, but not another Firebase site's. */
function lacksUrl(folder: string, address: string): boolean {
  const firebaseSiteOf = (url: string): string | undefined =>
    /^https:\/\/([^./]+)\.(?:web\.app|firebaseapp\.com)\//.exec(url)?.[1];
  const { url } = loadSite(folder).settings;
  return !url || ![undefined, firebaseSiteOf(address)].includes(firebaseSiteOf(url));
}

export const projectStep: Step = {
  title: 'The Firebase project',
  byHand:
    'create a project at https://console.firebase.google.com, open Hosting there, and put its ID into .firebaserc.',

  async look(launch) {
    const { folder, google } = launch;
    if (!hasProject(folder)) return toDo('.firebaserc names no project.');
    const { id } = readProject(folder);
    try {
      if (!(await isFirebaseProject(google, id)))
        return toDo(`Your Google account has no Firebase project ${id}.`);
    } catch (error) {
      if (!hasStatus(error, 401)) throw error;
      return { state: 'not known', detail: 'You are not signed in to Google.' };
    }
    const site = await findHostingSite(launch);
    if (!site) return toDo(`${id} has no Hosting site.`);
    if (lacksUrl(folder, `${site.defaultUrl}/`))
      return toDo(`dogville.json lacks the site's "url".`);
    return done(id);
  },

  async run(launch, owner) {
    const { folder, google } = launch;
    const existing = await signInAndList(google, owner);
    const named = hasProject(folder) ? readProject(folder).id : undefined;
    if (!named || !(await isFirebaseProject(google, named))) {
      if (named) {
        owner.say(`.firebaserc names ${named}, which this Google account has no access to.`);
        if (await owner.confirm('Sign in with another account?', true)) {
          await google.signIn();
          return projectStep.run(launch, owner);
        }
      }
      const id = await chooseProject(launch, owner, existing);
      writeSetting(folder, '.firebaserc', ['projects', 'default'], id);
    }

    const project = readProject(folder);
    if (!(await findHostingSite(launch))) {
      const site = namedSite(loadSite(folder).hosting, project) ?? project.id;
      await announce(owner, `This creates the Hosting site ${site}.`);
      await google.call('hosting/api', 'createSite', project.id, site);
      if (!(await findHostingSite(launch)))
        throw new Problem(
          `The project has no default site. Set "site" in firebase.json to "${site}".`,
        );
    }
    const address = await liveAddress(launch);
    if (lacksUrl(folder, address)) writeSetting(folder, 'dogville.json', ['url'], address);
    owner.say(`The project is ${project.id}.`);
  },
};
