// Firebase stores a copy of the site for each rollout. This limits how many each channel keeps, so
// that storage stays within the free plan and a rollback stays possible.
import { messageOf, type Report } from '../../report';
import {
  idOf,
  LIVE,
  readRollouts,
  STAGING,
  type Channel,
  type Channels,
  type Rollout,
} from './channels';
import type { Firebase } from './firebase';

/** Half of the free plan's storage. The other half is left to staging and previews. */
const LIVE_BYTES = 5e9;
const DEFAULT_COUNT = 10;
/** Enough that a rollback still works after a deploy that failed and undid itself. */
const MIN_COUNT = 4;
/** The highest limit that an owner can choose. A higher value means that no limit was set. */
const MAX_COUNT = 100;

/**
 * How many rollouts live or a preview should keep. An owner's own limit for live stays if it fits.
 */
export function rolloutsToKeep(channel: Channel, siteBytes: number): number {
  if (idOf(channel) !== LIVE) return 1;
  const current = channel.retainedReleaseCount ?? Infinity;
  const fitting = Math.max(MIN_COUNT, Math.floor(LIVE_BYTES / siteBytes));
  return Math.min(current > MAX_COUNT ? DEFAULT_COUNT : current, fitting);
}

/**
 * How many rollouts staging must keep so that the next upload evicts no version that live still
 * keeps. Both lists are newest first. Deploys that failed on staging take up places too.
 */
export function stagingRolloutsToKeep(staged: Rollout[], keptOnLive: Rollout[]): number {
  const liveVersions = new Set(keptOnLive.flatMap(({ version }) => (version ? idOf(version) : [])));
  const oldestOnLive = staged.findLastIndex(
    ({ version }) => version && liveVersions.has(idOf(version)),
  );
  const countToOldest = oldestOnLive + 1;
  return Math.min(countToOldest + 1, MAX_COUNT);
}

async function setLimit(
  firebase: Firebase,
  channel: Channel,
  retainedReleaseCount: number,
  purpose: string,
): Promise<void> {
  await firebase.request(purpose, {
    method: 'PATCH',
    path: `/${channel.name}`,
    queryParams: { updateMask: 'retainedReleaseCount' },
    body: { retainedReleaseCount },
  });
}

/** Sets how many rollouts a channel keeps. A failure is only a warning. */
export async function limitRollouts(
  firebase: Firebase,
  channel: Channel,
  count: number,
  report: Report,
): Promise<void> {
  if (count === channel.retainedReleaseCount) return;
  const purpose = `limit the releases that "${idOf(channel)}" stores`;
  await setLimit(firebase, channel, count, purpose).catch((error) => report.warn(messageOf(error)));
}

/**
 * Adjusts staging's limit before an upload. Firebase deletes a version that falls outside one
 * channel's limit, and does not promise to spare it if live serves it or could roll back to it.
 */
export async function makeRoomOnStaging(
  firebase: Firebase,
  { live, all }: Channels,
  siteBytes: number,
  report: Report,
): Promise<void> {
  const staging = all.find((channel) => idOf(channel) === STAGING);
  if (!staging) return;
  // A channel's limit does not count its current rollout.
  const liveCount = rolloutsToKeep(live, siteBytes) + 1;
  const [staged, keptOnLive] = await Promise.all([
    readRollouts(firebase, staging, MAX_COUNT),
    readRollouts(firebase, live, liveCount),
  ]);
  const needed = stagingRolloutsToKeep(staged, keptOnLive);
  // At least live's count plus one, so the limit need not change while deploys succeed.
  const count = Math.max(needed, Math.min(liveCount + 1, MAX_COUNT));
  if (needed <= (staging.retainedReleaseCount ?? DEFAULT_COUNT))
    return limitRollouts(firebase, staging, count, report);
  await setLimit(firebase, staging, count, `make room on "${STAGING}", so nothing was uploaded`);
}
