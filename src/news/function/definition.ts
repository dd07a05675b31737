// What the Cloud Function (`main.ts`) and the code that deploys it must agree on.
import { createHash } from 'node:crypto';
import type { ServiceOptions } from '../service/createService';

/** Lowercase, because Cloud Run names its service after the function. */
export const FUNCTION_NAME = 'dogvillenews';
export const REGION = 'us-central1';

/**
 * Firebase's Blaze plan has no spending cap. A single instance limits the bill, and lets the rate
 * limiter count in memory. Google may briefly run a second one, under load or during a deploy.
 */
export const LIMITS = { maxInstances: 1, concurrency: 80, cpu: 1, timeoutSeconds: 60 };
export const MEMORY_MB = 512;

/** Installed in the cloud; all else is bundled. `tools/functions` tests these same versions. */
export const DEPENDENCIES = {
  '@google-cloud/firestore': '7.11.6',
  'firebase-admin': '13.10.0',
  'firebase-functions': '7.4.0',
};

/**
 * Labels on the deployed function. They tell a later deploy which Hosting site and key the function
 * belongs to, even when the function is down.
 */
export type Labels = Record<'dogville-site' | 'dogville-key', string>;

export function labelsOf(hostingSite: string, publicKey: string): Labels {
  // A label holds at most 63 lowercase letters, digits and hyphens, so the key is hashed.
  const key = createHash('sha256').update(publicKey).digest('hex').slice(0, 32);
  return { 'dogville-site': hostingSite, 'dogville-key': key };
}

export const SETTINGS_FILE = 'settings.json';

/** The content of `SETTINGS_FILE`, the only deployed file with a secret: the VAPID private key. */
export interface FunctionSettings extends Pick<
  ServiceOptions,
  'base' | 'settings' | 'vapid' | 'tokenHashes'
> {
  format: 1;
  /** The live site's root URL, from which the function fetches the catalog. */
  url: string;
}
