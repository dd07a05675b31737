// The VAPID key pair, which identifies the site to push services, and the owner's token, which
// allows posting.
import { createECDH, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { unescape } from 'node:querystring';
import webpush from 'web-push';
import { rename } from '../rename';
import { Problem } from '../report';
import type { Settings } from '../site/site';
import { newsFolderPath, prepareNewsFolderPath } from './newsFolder';

/** The live site's keys, which `dogville keys` makes. */
export const LIVE_KEYS = 'keys.json';
/** The keys that `dogville serve` makes for local use. */
export const LOCAL_KEYS = 'local-keys.json';

export interface Keys {
  publicKey: string;
  privateKey: string;
  ownerToken: string;
}

/** Derives the public key, or returns undefined if `privateKey` is not a VAPID private key. */
function publicKeyOf(privateKey: unknown): string | undefined {
  if (typeof privateKey !== 'string' || !/^[\w-]{43}$/.test(privateKey)) return undefined;
  try {
    const curve = createECDH('prime256v1');
    curve.setPrivateKey(privateKey, 'base64url');
    return curve.getPublicKey('base64url');
  } catch {
    return undefined;
  }
}

export function readKeys(folder: string, name: string): Keys | undefined {
  const file = newsFolderPath(folder, name);
  if (!fs.existsSync(file)) return undefined;
  const text = fs.readFileSync(file, 'utf8');
  try {
    const { format, privateKey, ownerToken } = JSON.parse(text) as Keys & { format: unknown };
    const publicKey = publicKeyOf(privateKey);
    if (format === 1 && publicKey && ownerToken.trim())
      return { publicKey, privateKey, ownerToken };
  } catch {
    // The JSON parser's error is dropped, because it would quote the keys.
  }
  throw new Problem(
    `${file} is damaged, or from a newer DogVille. Restore it from a backup: new keys cannot reach the followers of the old ones.`,
  );
}

/** Generates keys and saves them. Throws if the file exists already. */
export function makeKeys(folder: string, name: string): Keys {
  const keys = {
    ...webpush.generateVAPIDKeys(),
    ownerToken: randomBytes(32).toString('base64url'),
  };
  const text = `${JSON.stringify({ format: 1, ...keys }, null, 2)}\n`;
  fs.writeFileSync(prepareNewsFolderPath(folder, name), text, { flag: 'wx', mode: 0o600 });
  return keys;
}

export function tokenFromEnvironment(): string | undefined {
  const token = process.env.DOGVILLE_OWNER_TOKEN?.trim();
  if (token && !/^[!-~]+$/.test(token))
    throw new Problem('DOGVILLE_OWNER_TOKEN holds more than a token. Copy "ownerToken" again.');
  return token || undefined;
}

/**
 * Reads the live keys from the environment, or else from the saved file. It never generates keys,
 * because new keys cannot reach existing followers.
 */
export function keysForDeploy(folder: string): Keys {
  const saved = (): Keys | undefined => readKeys(folder, LIVE_KEYS);
  const privateKey = process.env.DOGVILLE_VAPID_PRIVATE_KEY?.trim() || saved()?.privateKey;
  const ownerToken = tokenFromEnvironment() ?? saved()?.ownerToken;
  if (!privateKey || !ownerToken) {
    throw new Problem(
      `News is on in dogville.json, but its keys are not here. Set DOGVILLE_VAPID_PRIVATE_KEY and DOGVILLE_OWNER_TOKEN, or restore ${newsFolderPath(folder, LIVE_KEYS)}. If this site never had any, run "dogville keys".`,
    );
  }
  const publicKey = publicKeyOf(privateKey);
  if (!publicKey)
    throw new Problem('DOGVILLE_VAPID_PRIVATE_KEY is not a key. Copy "privateKey" again.');
  if (ownerToken.length < 32)
    throw new Problem(
      'The owner’s token is short enough to guess. Use the one of "dogville keys".',
    );
  return { publicKey, privateKey, ownerToken };
}

/** `dogville keys`: makes the live keys if needed. Returns the text to print, free of secrets. */
export function setUpKeys(folder: string, replace: boolean): string {
  const file = newsFolderPath(folder, LIVE_KEYS);
  const relative = (name: string): string => path.relative(folder, name);
  const lines: string[] = [];

  if (replace && fs.existsSync(file)) {
    const old = newsFolderPath(folder, `replaced-keys-${Date.now()}.json`);
    rename(file, old);
    lines.push(
      `The old keys are now ${relative(old)}. The new ones cannot reach their followers.`,
      'To put the new ones live, deploy once with DOGVILLE_REPLACE_KEYS=1.',
    );
  }
  if (readKeys(folder, LIVE_KEYS)) {
    lines.push(`Kept the keys in ${relative(file)}. Only --replace makes new ones.`);
  } else {
    makeKeys(folder, LIVE_KEYS);
    lines.push(`Saved new keys and the owner’s token in ${relative(file)}, which git ignores.`);
  }
  return [
    ...lines,
    'Keep a copy in a password manager: without these keys no follower can be reached.',
    '',
    'For CircleCI, add two environment variables beside the Firebase credentials,',
    'with their values from that file:',
    '  DOGVILLE_VAPID_PRIVATE_KEY  the value of "privateKey"',
    '  DOGVILLE_OWNER_TOKEN        the value of "ownerToken"',
  ].join('\n');
}

/** Used when the site has no address or contact, as when it is only run locally. */
const PLACEHOLDER_SUBJECT = 'mailto:dogville@example.org';

const MAILBOX = /(?<=[:\s<,;])[\w.!$'*+=~-]+@[a-z\d-]+(\.[a-z\d-]+)+(?=[\s>,;]|$)/i;

/**
 * Reduces a link to what a VAPID subject may hold: "mailto:Ann <ann@example.org>?subject=Hi" gives
 * "mailto:ann@example.org".
 */
function subjectFromLink(link = ''): string | undefined {
  const bare = link.replace(/[?#].*/, '');
  if (bare.startsWith('https:')) return bare;
  const mailbox = bare.startsWith('mailto:') && MAILBOX.exec(unescape(bare))?.[0];
  return mailbox ? `mailto:${mailbox}` : undefined;
}

/** The address at which a push service can contact the owner. Apple requires a real one. */
export function vapidSubject({ url, links }: Settings, liveUrl?: string): string {
  return (
    subjectFromLink(links.contact) ??
    subjectFromLink(url) ??
    subjectFromLink(liveUrl) ??
    PLACEHOLDER_SUBJECT
  );
}
