// The first deploy, from the owner's computer.
import { deploy } from '../deploy/deploy';
import { hasProject } from '../deploy/firebase/readProject';
import { Problem } from '../report';
import { loadSite } from '../site/settings/loadSite';
import { fetchFrom } from './fetchFrom';
import { commitAt, liveAddress } from './liveSite';
import { findOrigin } from './repository';
import { announce, Declined, done, toDo, type Step } from './step';

async function whatIsLive(folder: string, address: string): Promise<'nothing' | 'this' | 'other'> {
  const home = await fetchFrom(new URL(address), { method: 'HEAD' });
  if (home.status === 404) return 'nothing';
  if (!home.ok) throw new Problem(`${address} answered with status ${home.status}.`);
  // Once the pipeline publishes, this folder may be behind: a volunteer may have renamed the site.
  if ((await commitAt(address)) && (await findOrigin(folder))) return 'this';
  const manifest = await fetchFrom(new URL('manifest.json', address));
  const live = (await manifest.json().catch(() => null)) as { name?: string } | null;
  return live?.name === loadSite(folder).manifest.name ? 'this' : 'other';
}

export const deployStep: Step = {
  title: 'The first deploy',
  byHand: 'run "npm run deploy".',

  async look(launch) {
    if (!hasProject(launch.folder)) return toDo('It needs the project.');
    const address = await liveAddress(launch);
    return (await whatIsLive(launch.folder, address)) === 'this'
      ? done(`live at ${address}`)
      : toDo(`${address} does not show this site.`);
  },

  async run(launch, owner) {
    const { folder, report } = launch;
    const address = await liveAddress(launch);
    if ((await whatIsLive(folder, address)) === 'nothing')
      await announce(owner, `This publishes the site at ${address}, for anyone to see.`);
    else if (!(await owner.confirm(`${address} shows a site of another name. Replace it?`, false)))
      throw new Declined();
    owner.say(await deploy(folder, { build: true, report }));
  },
};
