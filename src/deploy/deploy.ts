// `dogville deploy`: builds, uploads to a staging channel and checks it there, then makes that
// version live and checks it again. If the live check fails, the previous version is put back.
import path from 'node:path';
import { buildForHosts } from '../host/buildForHosts';
import { ignoredGlobs } from '../host/published';
import { withNews } from '../news/function/writeFunction';
import { messageOf, Problem, type Report } from '../report';
import { summarize } from '../site/buildSite';
import { fillFromCache } from '../site/output/fromCache';
import { allowFrames } from '../site/settings/allowFrames';
import { loadSite } from '../site/settings/loadSite';
import { cacheFolderOf, type Hosting, type Site } from '../site/site';
import { checkHost, type CheckResult } from './check';
import { withCommitHeader } from './commitHeader';
import { expectationsOf, type Expectation } from './expectations';
import {
  LIVE,
  makeLive,
  previewChannel,
  readChannel,
  readChannels,
  STAGING,
  upload,
  versionOn,
  type Channel,
  type Upload,
} from './firebase/channels';
import { withFirebase, type Firebase } from './firebase/firebase';
import { limitRollouts, makeRoomOnStaging, rolloutsToKeep } from './firebase/limitRollouts';
import { namedSite, readProject } from './firebase/readProject';
import { deployNewsService, readNews } from './newsService';
import { DIST, readDist } from './readDist';
import { refuseWrongOutput, refuseWrongSettings } from './refusals';

interface FirebaseConfig {
  hosting: Hosting;
}

/** The `firebase.json` for firebase-tools, which runs outside the site and so needs a full path. */
function firebaseConfig(site: Site, report: Report): FirebaseConfig {
  const { predeploy, postdeploy, ...hosting } = withCommitHeader(site.hosting);
  // Hooks are dropped, because one could change dist/ after it has been checked for secrets.
  if (predeploy ?? postdeploy) {
    report.warn('firebase.json: "predeploy" and "postdeploy" are not run. Use an npm script.');
  }
  return {
    hosting: { ...hosting, public: path.join(site.folder, DIST), ignore: ignoredGlobs(hosting) },
  };
}

/**
 * Puts the previous version back after a failed live check, and returns a message that says what is
 * live now. `before` is the live channel as it was before the promotion.
 */
async function undoPromotion(firebase: Firebase, failed: Upload, before: Channel): Promise<string> {
  const previous = versionOn(before);
  if (!previous) return 'It stays live, since there is no earlier release to go back to.';

  const now = await readChannel(firebase, failed.site, LIVE).catch(() => undefined);
  if (now && versionOn(now) !== failed.version) {
    return 'Another release has gone live in the meantime, and was left in place.';
  }
  try {
    await makeLive(firebase, failed.site, previous);
    return `Went back to the previous release (version ${previous}).`;
  } catch (error) {
    return `${messageOf(error)}\nThe faulty release is still live. Run "dogville rollback".`;
  }
}

interface DeployOptions {
  /** False publishes `dist/` as it is. */
  build: boolean;
  /** `dist/` came without its photos and clips, which are in the cache. */
  fromCache?: boolean;
  preview?: string;
  report: Report;
}

/** What the steps of one deploy share. */
interface Deployment {
  firebase: Firebase;
  /** The Hosting site, unless it is the project's default one. */
  siteId: string | undefined;
  /** Hashed before the upload, so that the check fails if `dist/` changes meanwhile. */
  expected: Expectation[];
  siteBytes: number;
  patienceSeconds: number;
  report: Report;
}

/** How long a check waits for Firebase's CDN to serve the new version. */
function readCheckSeconds(): number {
  const seconds = Number(process.env.DOGVILLE_CHECK_SECONDS || 30);
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new Problem(
    'DOGVILLE_CHECK_SECONDS is not a number of seconds. Set it to one, such as 60.',
  );
}

function verify(deployment: Deployment, url: string, mayBeNew: boolean): Promise<CheckResult> {
  deployment.report.note(`Checking ${url}…`);
  return checkHost(url, deployment.expected, { ...deployment, mayBeNew });
}

/** Uploads to a channel and checks it there. Nothing here touches what is live. */
async function stage(deployment: Deployment, channel: string): Promise<Upload> {
  const { firebase, siteId, report } = deployment;
  report.note(`Uploading to the channel "${channel}" of ${firebase.project.id}…`);
  const staged = await upload(firebase, siteId, channel);
  const { differences } = await verify(deployment, staged.url, true);
  if (differences.length > 0) {
    const heading = `${staged.url} failed its check, so the live site is unchanged:`;
    throw new Problem([heading, ...differences].join('\n'));
  }
  return staged;
}

/** Limits how many rollouts a channel keeps, and returns the channel's current state. */
async function limitChannel(deployment: Deployment, site: string, id: string): Promise<Channel> {
  const { firebase, siteBytes, report } = deployment;
  const channel = await readChannel(firebase, site, id);
  await limitRollouts(firebase, channel, rolloutsToKeep(channel, siteBytes), report);
  return channel;
}

/** Makes the staged version live and checks it there. A failed check undoes the promotion. */
async function promote(deployment: Deployment, staged: Upload): Promise<void> {
  const { firebase, report } = deployment;
  // Read again, as an undo must restore what is live now, which may have changed during the upload.
  const live = await limitChannel(deployment, staged.site, LIVE);
  report.note(`Making version ${staged.version} live…`);
  await makeLive(firebase, staged.site, staged.version);
  const { differences, reached } = await verify(deployment, live.url, !live.release);
  if (differences.length === 0) return;

  const aftermath = reached
    ? await undoPromotion(firebase, staged, live)
    : `The release passed on staging, and stays live. Run "dogville check ${live.url}" later.`;
  throw new Problem([`${live.url} failed its check:`, ...differences, aftermath].join('\n'));
}

/** Publishes the site in `folder` to Firebase Hosting, and returns a message with its address. */
export async function deploy(folder: string, options: DeployOptions): Promise<string> {
  const { build, preview, report } = options;
  const site = loadSite(folder);
  refuseWrongSettings(site);
  const project = readProject(folder);
  const siteId = namedSite(site.hosting, project);
  const patienceSeconds = readCheckSeconds();

  if (build) report.note(summarize(await buildForHosts(site, { strict: true, report })));
  if (options.fromCache) fillFromCache(path.join(folder, DIST), cacheFolderOf(folder));
  const dist = readDist(folder);
  refuseWrongOutput(site, dist);
  const built = allowFrames(site, dist.record.frameOrigins);
  const expected = expectationsOf(dist, built.hosting).list;
  const siteBytes = Object.values(dist.record.files).reduce((sum, bytes) => sum + bytes, 0);

  // A preview gets no news service, so that it cannot notify the live site's followers.
  const news = preview === undefined ? readNews(site, dist) : undefined;
  const hosting = firebaseConfig(built, report);
  const config = news ? withNews(hosting, site.base) : hosting;
  return withFirebase({ siteFolder: folder, project, config }, async (firebase) => {
    const deployment = { firebase, siteId, expected, siteBytes, patienceSeconds, report };
    if (preview !== undefined) {
      const channel = previewChannel(preview);
      const staged = await stage(deployment, channel);
      await limitChannel(deployment, staged.site, channel);
      return `Preview, for 7 days, at ${staged.url}`;
    }
    const channels = await readChannels(firebase, siteId);
    const { live } = channels;
    const finishNews = news && (await deployNewsService(firebase, news, live, deployment));
    await makeRoomOnStaging(firebase, channels, siteBytes, report);
    await promote(deployment, await stage(deployment, STAGING));
    await finishNews?.();
    return `Live at ${live.url}`;
  });
}
