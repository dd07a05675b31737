// Firebase Hosting's channels (live, staging and previews): naming and reading them, uploading to
// one, and making a version live.
import { messageOf, Problem } from '../../report';
import { hashOf } from '../../site/files';
import type { Firebase } from './firebase';

export const LIVE = 'live';
export const STAGING = 'staging';

/** The site's name and the channel's must fit together in one DNS label of 63 characters. */
const MAX_CHANNEL_LENGTH = 22;
const HASH_DIGITS = 6;

/**
 * Turns any name into a valid channel id. A name that has to be changed gets a hash appended, so
 * that "Fix/A" and "fix-a" do not collide.
 */
export function previewChannel(name: string): string {
  const slug = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
  if (slug === name && name.length <= MAX_CHANNEL_LENGTH && ![LIVE, STAGING, ''].includes(name))
    return name;
  const start = slug.slice(0, MAX_CHANNEL_LENGTH - HASH_DIGITS - 1).replace(/-$/, '') || 'preview';
  return `${start}-${hashOf(name).slice(0, HASH_DIGITS)}`;
}

// These types mirror the Hosting API. Each `name` is a resource path that ends in the id.

export interface Version {
  name: string;
  status?: string;
  createTime?: string;
}

/**
 * One event of a version being put on a channel. Firebase calls this a release, but in DogVille a
 * release is a build: a rollback makes a new rollout of an old release.
 */
export interface Rollout {
  /** Absent when the rollout switched the site off. */
  version?: Version;
  releaseTime: string;
}

export interface Channel {
  name: string;
  url: string;
  release?: Rollout;
  retainedReleaseCount?: number;
}

export interface Channels {
  live: Channel;
  all: Channel[];
}

export function idOf({ name }: { name: string }): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

export function siteOf({ name }: Channel): string {
  return name.split('/').at(-3) ?? '';
}

export function versionOn({ release: rollout }: Channel): string | undefined {
  return rollout?.version && idOf(rollout.version);
}

/** The channels of a Hosting site, or of the project's default one. */
export async function readChannels(firebase: Firebase, site?: string): Promise<Channels> {
  const { channels } = await firebase.run<{ channels: Channel[] }>(
    'read what is live',
    ...['hosting:channel:list', ...(site ? [`--site=${site}`] : [])],
  );
  const live = channels.find((channel) => idOf(channel) === LIVE);
  if (!live) {
    throw new Problem('The site has no live channel. Open Hosting in the Firebase console once.');
  }
  return { live, all: channels };
}

/** Reads one channel through the API, which is much faster than running `hosting:channel:list`. */
export function readChannel(firebase: Firebase, site: string, id: string): Promise<Channel> {
  return firebase.request(`read the channel "${id}"`, {
    method: 'GET',
    path: `/projects/${firebase.project.id}/sites/${site}/channels/${id}`,
    queryParams: {},
  });
}

/**
 * Switches the whole site in one atomic call, so an interrupted deploy cannot leave it half done.
 */
export async function makeLive(firebase: Firebase, site: string, version: string): Promise<void> {
  try {
    const purpose = `make version ${version} live`;
    await firebase.run(purpose, 'hosting:clone', `${site}@${version}`, `${site}:${LIVE}`);
  } catch (error) {
    // The switch may have succeeded although its response was lost.
    const now = await readChannel(firebase, site, LIVE).catch(() => undefined);
    if (!now || versionOn(now) !== version) throw error;
  }
}

/** A channel's rollouts, newest first. */
export async function readRollouts(
  firebase: Firebase,
  channel: Channel,
  maxCount = Infinity,
): Promise<Rollout[]> {
  const rollouts: Rollout[] = [];
  let pageToken: string | undefined = '';
  do {
    const page: { releases?: Rollout[]; nextPageToken?: string } = await firebase.request(
      'list the earlier releases',
      {
        method: 'GET',
        path: `/${channel.name}/releases`,
        queryParams: { pageSize: 100, pageToken },
      },
    );
    rollouts.push(...(page.releases ?? []));
    pageToken = page.nextPageToken;
  } while (pageToken && rollouts.length < maxCount);
  return rollouts.slice(0, maxCount);
}

export interface Upload {
  site: string;
  version: string;
  url: string;
}

/** The error when firebase-tools retries after a lost response, though its first try succeeded. */
const REPEATED_ROLLOUT = /is the current active version/;

async function deployToChannel(firebase: Firebase, channelId: string): Promise<Upload | undefined> {
  try {
    const uploads = await firebase.run<Record<string, Upload>>(
      'upload the site, so the live site is unchanged',
      ...['hosting:channel:deploy', channelId, '--expires', '7d', '--no-authorized-domains'],
    );
    return Object.values(uploads)[0];
  } catch (error) {
    if (REPEATED_ROLLOUT.test(messageOf(error))) return undefined;
    throw error;
  }
}

/** Uploads the build as a new version, and shows it on a channel that expires in a week. */
export async function upload(
  firebase: Firebase,
  site: string | undefined,
  channelId: string,
): Promise<Upload> {
  const reported = await deployToChannel(firebase, channelId);
  if (reported?.version) return reported;

  // No version is reported after such a retry, or when the API names the project by its number, so
  // read the version from the channel.
  const { all } = await readChannels(firebase, site);
  const channel = all.find((one) => idOf(one) === channelId);
  const version = channel && versionOn(channel);
  if (!channel || !version) {
    throw new Problem(
      `Firebase shows nothing on the channel "${channelId}" after the upload, so the live site is unchanged. Try again.`,
    );
  }
  return { site: siteOf(channel), version, url: channel.url };
}
