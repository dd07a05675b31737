// Warns the owner while there is still time, when a site nears a limit of its host's free plan.

import { isNearLimit } from '../records/limits';
import { count } from '../report';
import type { Site } from '../site/site';

interface HostLimits {
  name: string;
  /** The host's own addresses. */
  domain: RegExp;
  /** The variables that its builders set. */
  variables?: string[];
  files?: number;
  fileBytes?: number;
  siteBytes?: number;
}

/** It stores 10 GB, which must hold the live release and the four that `deploy` keeps. */
const FIREBASE: HostLimits = {
  name: 'Firebase',
  domain: /\.(web\.app|firebaseapp\.com)$/,
  siteBytes: 2e9,
};

const HOSTS: HostLimits[] = [
  FIREBASE,
  {
    name: 'Cloudflare',
    domain: /\.(pages|workers)\.dev$/,
    variables: ['CF_PAGES', 'WORKERS_CI'],
    files: 20_000,
    fileBytes: 25 * 2 ** 20,
  },
  { name: 'Netlify', domain: /\.netlify\.app$/, variables: ['NETLIFY'] },
  { name: 'GitHub Pages', domain: /\.github\.io$/, siteBytes: 1e9 },
  { name: 'Azure', domain: /\.azurestaticapps\.net$/, siteBytes: 250e6 },
];

/** The host that runs this build, or else the one in `url`, or else the usual one. */
function hostOf({ settings: { url } }: Site, env: NodeJS.ProcessEnv): HostLimits {
  return (
    HOSTS.find(({ variables }) => variables?.some((name) => env[name])) ??
    HOSTS.find(({ domain }) => url && domain.test(new URL(url).hostname)) ??
    FIREBASE
  );
}

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;

/** `sizes` has the bytes of each file of the output, by its path. */
export function hostLimitWarnings(
  site: Site,
  sizes: Record<string, number>,
  env = process.env,
): string[] {
  const { name, files = Infinity, fileBytes = Infinity, siteBytes = Infinity } = hostOf(site, env);
  const entries = Object.entries(sizes);
  const total = entries.reduce((sum, [, bytes]) => sum + bytes, 0);
  const advice = 'Set or lower "adoptedInFull" in dogville.json, or hide some of the adopted.';
  return [
    isNearLimit(entries.length, files) &&
      `The site has ${count(entries.length, 'file')}, and ${name}'s free plan stops at ${count(files, 'file')}. ${advice}`,
    isNearLimit(total, siteBytes) &&
      `The site is ${megabytes(total)}, and ${name}'s free plan has room for a site of ${megabytes(siteBytes)}. ${advice}`,
    ...entries.map(
      ([file, bytes]) =>
        isNearLimit(bytes, fileBytes) &&
        `${file} is ${megabytes(bytes)}, and ${name} refuses a file over ${megabytes(fileBytes)}. Trim a long clip, or link to a large file in place of publishing it.`,
    ),
  ].filter((warning) => typeof warning === 'string');
}
