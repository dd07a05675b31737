// The news service's part in a deploy.
import fs from 'node:fs';
import path from 'node:path';
import { POST_LIST_PATH, type PostList } from '../catalog/posts';
import type { Catalog } from '../catalog/types';
import { FUNCTION_NAME, labelsOf, type Labels } from '../news/function/definition';
import {
  DEPLOY_ARGUMENTS,
  REDEPLOY_ARGUMENTS,
  writeFunction,
} from '../news/function/writeFunction';
import { keysForDeploy, type Keys } from '../news/keys';
import { prepareAnnouncement } from '../news/owner/announce';
import type { Service } from '../news/owner/client';
import { findServiceFault, refuseOverwrite } from '../news/owner/deployChecks';
import { messageOf, Problem, type Report } from '../report';
import { PARTS } from '../site/bundle';
import type { Site } from '../site/site';
import { siteWording } from '../site/siteWording';
import { chooseWording } from '../words/chooseWording';
import { CATALOG_PATH } from '../worker/protocol';
import { siteOf, type Channel } from './firebase/channels';
import type { Firebase } from './firebase/firebase';
import type { Dist } from './readDist';

interface NewsToDeploy {
  site: Site;
  keys: Keys;
  catalog: Catalog;
  posts: PostList['posts'];
}

interface CheckSettings {
  patienceSeconds: number;
  report: Report;
}

/**
 * Reads what the service's deploy needs, so that faults show before any upload. Undefined if news
 * is off.
 */
export function readNews(site: Site, dist: Dist): NewsToDeploy | undefined {
  if (dist.record.releaseFiles.includes(PARTS.news.path) !== !!site.settings.news) {
    throw new Problem(
      '"news" in dogville.json has changed since dist/ was built. Run "dogville build" again.',
    );
  }
  if (!site.settings.news) return undefined;
  const read = <Shape>(name: string): Shape =>
    JSON.parse(fs.readFileSync(path.join(dist.folder, name), 'utf8')) as Shape;
  const posts = dist.files.includes(POST_LIST_PATH) ? read<PostList>(POST_LIST_PATH).posts : [];
  return { site, keys: keysForDeploy(site.folder), catalog: read<Catalog>(CATALOG_PATH), posts };
}

/** The labels of the project's news function, if it has one. */
async function readDeployedLabels(firebase: Firebase): Promise<Partial<Labels> | undefined> {
  const functions = await firebase.run<{ id: string; labels?: Partial<Labels> }[]>(
    'look for a news service in the project (see docs/news.md), so the live site is unchanged',
    'functions:list',
  );
  const deployed = functions.find(({ id }) => id === FUNCTION_NAME);
  return deployed && { ...deployed.labels };
}

async function runDeploy(
  firebase: Firebase,
  keys: Keys,
  purpose: string,
  args: string[],
): Promise<void> {
  try {
    await firebase.run(purpose, ...args);
  } catch (error) {
    // A failed build may quote the function's source, which holds the private key.
    const message = messageOf(error).replaceAll(keys.privateKey, '[secret]');
    throw new Problem(message.replaceAll(keys.ownerToken, '[secret]'));
  }
}

/**
 * Checks the service, and forces a second deploy if it does not run. A normal deploy skips an
 * unchanged function, even one that firebase-tools failed to make public.
 */
async function checkAndRepair(
  firebase: Firebase,
  keys: Keys,
  service: Service,
  { patienceSeconds, report }: CheckSettings,
): Promise<void> {
  report.note(`Checking ${service.url}api/…`);
  let fault = await findServiceFault(service, keys.publicKey, patienceSeconds);
  if (fault && !fault.isRunning) {
    report.note(`${fault.message} Deploying it afresh…`);
    await runDeploy(
      firebase,
      keys,
      'mend the news service (see docs/news.md), though the site is live',
      REDEPLOY_ARGUMENTS,
    );
    fault = await findServiceFault(service, keys.publicKey, patienceSeconds);
  }
  if (!fault) return;
  const advice = fault.isRunning
    ? 'Check that the Firestore database exists, and that the function may use it'
    : `Check that the function "${FUNCTION_NAME}" starts, and that everyone may invoke it`;
  throw new Problem(
    `The site is live at ${service.url}, but its news service does not work: ${fault.message}\n` +
      `${advice} (see docs/news.md). Then deploy again, and announce any new dogs with "dogville notify".`,
  );
}

/**
 * Deploys the function. Call it before uploading the site, because the upload binds the `api/`
 * rewrite to the function that exists then. Returns a function to call once the site is live, which
 * checks the service and announces the new dogs and posts.
 */
export async function deployNewsService(
  firebase: Firebase,
  { site, keys, catalog, posts }: NewsToDeploy,
  live: Channel,
  checkSettings: CheckSettings,
): Promise<() => Promise<void>> {
  const { report } = checkSettings;
  const url = `${live.url}/`;
  const { publicKey, ownerToken } = keys;
  const labels = labelsOf(siteOf(live), publicKey);
  await refuseOverwrite({ url, publicKey, labels, deployed: await readDeployedLabels(firebase) });
  await writeFunction(firebase.folder, { site, keys, url, labels });
  report.note('Deploying the news service…');
  await runDeploy(
    firebase,
    keys,
    'deploy the news service (see docs/news.md), so the live site is unchanged',
    DEPLOY_ARGUMENTS,
  );

  chooseWording(siteWording(site));
  const service = { url, token: ownerToken };
  const announce = await prepareAnnouncement(service, catalog, report, posts);
  return async () => {
    await checkAndRepair(firebase, keys, service, checkSettings);
    await announce();
  };
}
