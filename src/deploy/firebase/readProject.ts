import { Problem } from '../../report';
import { readJsonFile } from '../../site/settings/readOwnerFile';
import { siteFile, type Hosting } from '../../site/site';

const PLACEHOLDER = 'your-firebase-project-id';

const SCHEMA = {
  type: 'object',
  properties: { projects: { type: 'object', additionalProperties: { type: 'string' } } },
};

export interface Project {
  id: string;
  /** Maps each `hosting.target` in `firebase.json` to its Hosting sites, by project. */
  targets?: Record<string, { hosting?: Record<string, string[]> }>;
}

function readFirebaserc(folder: string): Partial<Project> {
  const { projects = {}, targets } = readJsonFile<
    { projects?: Record<string, string> } & Pick<Project, 'targets'>
  >(siteFile(folder, '.firebaserc'), SCHEMA);
  const ids = Object.values(projects);
  return { id: projects.default ?? (ids.length === 1 ? ids[0] : undefined), targets };
}

export function hasProject(folder: string): boolean {
  const { id } = readFirebaserc(folder);
  return Boolean(id) && id !== PLACEHOLDER;
}

/** The Firebase project that `.firebaserc` names. */
export function readProject(folder: string): Project {
  const { id, targets } = readFirebaserc(folder);
  const advice =
    'Run "npm run launch". Or create a project at https://console.firebase.google.com, and put its ID into .firebaserc ' +
    'in the site\'s folder: { "projects": { "default": "happy-tails-1234" } }';
  if (!id) throw new Problem(`.firebaserc names no default project. ${advice}`);
  if (id === PLACEHOLDER) throw new Problem(`.firebaserc holds the placeholder "${id}". ${advice}`);
  if (!/^([a-z][a-z\d.-]*:)?[a-z\d][a-z\d-]*$/.test(id)) {
    throw new Problem(
      `.firebaserc: "${id}" is not a project ID, which has only small letters, digits and hyphens. ` +
        'Copy the ID, not the name, from the project settings in the Firebase console.',
    );
  }
  return { id, targets };
}

/** The Hosting site that `firebase.json` names, or undefined for the project's default site. */
export function namedSite({ site, target }: Hosting, { id, targets }: Project): string | undefined {
  if (typeof target !== 'string') return typeof site === 'string' ? site : undefined;
  const [targeted] = targets?.[id]?.hosting?.[target] ?? [];
  if (targeted) return targeted;
  throw new Problem(
    `firebase.json: the target "${target}" is not in .firebaserc. Name the site with "site" instead.`,
  );
}
