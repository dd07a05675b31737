import { Problem, type Report } from '../report';
import { loadSite } from '../site/settings/loadSite';
import {
  idOf,
  makeLive,
  readChannels,
  readRollouts,
  siteOf,
  type Rollout,
  type Version,
} from './firebase/channels';
import { withFirebase } from './firebase/firebase';
import { namedSite, readProject } from './firebase/readProject';

/**
 * The latest rollout whose version is older than the live one, is still stored, and was never
 * rolled back. A rollback shows in Firebase's history as a version followed by an older one,
 * whoever made it, so DogVille keeps no record of its own.
 */
export function previousGoodRollout(rollouts: Rollout[]): Required<Rollout> | undefined {
  const all = rollouts.toSorted((a, b) => Date.parse(a.releaseTime) - Date.parse(b.releaseTime));
  const history = all.filter((rollout): rollout is Required<Rollout> => !!rollout.version);
  const madeAt = ({ name, createTime }: Version): number =>
    Date.parse(
      createTime ?? history.find(({ version }) => version.name === name)?.releaseTime ?? '',
    );

  const rolledBack = new Set<string>();
  history.forEach(({ version }, index) => {
    const next = history[index + 1]?.version;
    if (next && madeAt(next) < madeAt(version)) rolledBack.add(version.name);
  });
  const live = all.at(-1)?.version;
  return history.findLast(
    ({ version }) =>
      (!live || madeAt(version) < madeAt(live)) &&
      !rolledBack.has(version.name) &&
      (version.status ?? 'FINALIZED') === 'FINALIZED',
  );
}

/** `dogville rollback`: makes the previous good release live. It needs no build or local state. */
export async function rollback(folder: string, report: Report): Promise<string> {
  const project = readProject(folder);
  const site = namedSite(loadSite(folder).hosting, project);
  return withFirebase({ siteFolder: folder, project, config: {} }, async (firebase) => {
    report.note(`Reading the releases of ${project.id}…`);
    const { live } = await readChannels(firebase, site);
    const rollout = previousGoodRollout(await readRollouts(firebase, live));
    if (!rollout) {
      throw new Problem(
        'Firebase holds no earlier good release, so the live site is unchanged. ' +
          'Revert the commit that is at fault, and deploy again.',
      );
    }
    const version = idOf(rollout.version);
    await makeLive(firebase, siteOf(live), version);
    const when = new Date(rollout.releaseTime).toUTCString();
    return `Went back to the release of ${when} (version ${version}).\nLive at ${live.url}`;
  });
}
