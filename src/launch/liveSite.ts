// Where the site is hosted, and what it shows there.
import { COMMIT_HEADER, COMMIT_HEADER_PATH } from '../deploy/commitHeader';
import { idOf } from '../deploy/firebase/channels';
import { hasProject, namedSite, readProject } from '../deploy/firebase/readProject';
import { Problem } from '../report';
import { loadSite } from '../site/settings/loadSite';
import { fetchFrom } from './fetchFrom';
import type { Launch } from './step';

interface HostingSite {
  name: string;
  type?: string;
  defaultUrl: string;
}

/** The Hosting site that a deploy would use, if it exists. */
export async function findHostingSite({
  folder,
  google,
}: Launch): Promise<HostingSite | undefined> {
  const project = readProject(folder);
  const named = namedSite(loadSite(folder).hosting, project);
  const sites = await google.call<HostingSite[]>('hosting/api', 'listSites', project.id);
  return sites.find((site) => (named ? idOf(site) === named : site.type === 'DEFAULT_SITE'));
}

/** Firebase's own address for the site, which works before the owner's domain does. */
export async function liveAddress(launch: Launch): Promise<string> {
  const site = await findHostingSite(launch);
  if (!site) throw new Problem('The project has no Hosting site.');
  return `${site.defaultUrl}/`;
}

/** The commit that the live site shows. Undefined unless the pipeline published it. */
export async function commitAt(address: string): Promise<string | undefined> {
  const { headers } = await fetchFrom(new URL(COMMIT_HEADER_PATH, address), { method: 'HEAD' });
  return headers.get(COMMIT_HEADER) ?? undefined;
}

/** Whether the pipeline published what is live, which proves that it has a key that works. */
export async function isPublishedByPipeline(launch: Launch): Promise<boolean> {
  return hasProject(launch.folder) && (await commitAt(await liveAddress(launch))) !== undefined;
}
