// Prepares what firebase-tools needs to deploy the news service: the additions to `firebase.json`,
// the function's bundle and the Firestore rules.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { PACKAGE_FOLDER, type Hosting, type Site } from '../../site/site';
import { vapidSubject, type Keys } from '../keys';
import { hashToken } from '../service/ownerRoutes';
import { POSTS_CACHE_CONTROL } from '../service/publicRoutes';
import {
  DEPENDENCIES,
  FUNCTION_NAME,
  LIMITS,
  MEMORY_MB,
  REGION,
  SETTINGS_FILE,
  type FunctionSettings,
  type Labels,
} from './definition';

const SOURCE_FOLDER = 'functions';
const RULES_FILE = 'firestore.rules';
/** With its own codebase name, a deploy leaves the project's other functions alone. */
const CODEBASE = 'dogville';

/**
 * Arguments for firebase-tools. `--force` lets it set the clean-up policy for old container images
 * without asking. Naming the codebase here would make it rebuild an unchanged function.
 */
export const DEPLOY_ARGUMENTS = ['deploy', '--only', 'firestore:rules,functions', '--force'];
/** Naming the function makes firebase-tools deploy it, and make it public, even if unchanged. */
export const REDEPLOY_ARGUMENTS = [
  'deploy',
  '--only',
  `functions:${CODEBASE}:${FUNCTION_NAME}`,
  '--force',
];

/** Adds the function, the Firestore rules and the rewrite of `api/` to a `firebase.json`. */
export function withNews({ hosting }: { hosting: Hosting }, base: string): { hosting: Hosting } {
  const caching = (route: string, value: string): NonNullable<Hosting['headers']>[number] => ({
    source: `${base}api/${route}`,
    headers: [{ key: 'Cache-Control', value }],
  });
  const config = {
    hosting: {
      ...hosting,
      // Firebase uses the first matching rewrite, but the last matching header rule.
      rewrites: [
        { source: `${base}api/**`, function: { functionId: FUNCTION_NAME, region: REGION } },
        ...((hosting.rewrites as object[] | undefined) ?? []),
      ],
      // These stop the site's catch-all rule from overriding the service's own Cache-Control.
      headers: [
        ...(hosting.headers ?? []),
        caching('**', 'no-store'),
        caching('news', POSTS_CACHE_CONTROL),
        caching('archives/*', POSTS_CACHE_CONTROL),
      ],
    },
    functions: [
      {
        source: SOURCE_FOLDER,
        codebase: CODEBASE,
        runtime: 'nodejs22',
        disallowLegacyRuntimeConfig: true,
      },
    ],
    firestore: { rules: RULES_FILE },
  };
  return config;
}

const RULES = `rules_version = '2';

// Followers' endpoints are secrets. Only the function reads them, and rules do not bind it.
service cloud.firestore {
  match /databases/{database}/documents {
    match /{document=**} {
      allow read, write: if false;
    }
  }
}
`;

const PACKAGE = {
  name: 'dogville-news',
  private: true,
  main: 'index.js',
  engines: { node: '22' },
  dependencies: DEPENDENCIES,
};

/** Describes the function, so that firebase-tools need not install and run it to find out. */
const manifestWith = (labels?: Labels): object => ({
  specVersion: 'v1alpha1',
  endpoints: {
    [FUNCTION_NAME]: {
      ...LIMITS,
      platform: 'gcfv2',
      entryPoint: FUNCTION_NAME,
      region: [REGION],
      availableMemoryMb: MEMORY_MB,
      httpsTrigger: { invoker: ['public'] },
      labels,
    },
  },
});

/**
 * Writes the function and the Firestore rules beside the `firebase.json` that `withNews` made.
 * `folder` gets the VAPID private key, so it must be private and removed after the deploy.
 */
export async function writeFunction(
  folder: string,
  { site, keys, url, labels }: { site: Site; keys: Keys; url: string; labels?: Labels },
): Promise<void> {
  const source = path.join(folder, SOURCE_FOLDER);
  const write = (name: string, content: object): void =>
    fs.writeFileSync(path.join(source, name), JSON.stringify(content, null, 2));
  const { publicKey, privateKey, ownerToken } = keys;
  const settings: FunctionSettings = {
    format: 1,
    url,
    base: site.base,
    settings: site.settings.news ?? {},
    vapid: { publicKey, privateKey, subject: vapidSubject(site.settings, url) },
    tokenHashes: [hashToken(ownerToken)],
  };

  // Only the folder is private. File modes are uploaded, and another user reads the files in the
  // cloud.
  fs.mkdirSync(source, { recursive: true, mode: 0o700 });
  write(SETTINGS_FILE, settings);
  write('package.json', PACKAGE);
  write('functions.yaml', manifestWith(labels));
  fs.writeFileSync(path.join(folder, RULES_FILE), RULES);
  await build({
    // A fixed working directory gives the same bundle on any machine, so firebase-tools can skip an
    // unchanged function.
    absWorkingDir: PACKAGE_FOLDER,
    entryPoints: ['./src/news/function/main.ts'],
    outfile: path.join(source, PACKAGE.main),
    bundle: true,
    platform: 'node',
    target: 'node20',
    external: Object.keys(DEPENDENCIES),
    logLevel: 'silent',
  });
}
