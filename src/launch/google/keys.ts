// Makes the deploy account's key. Google gives a key out only once, so one that does not reach
// CircleCI is useless. Notes are written at each stage, so that a later run can find and delete it.
import { messageOf, Problem } from '../../report';
import { readNotes, writeNotes, type PendingKey } from '../launchFiles';
import type { Launch } from '../step';
import { hasStatus, type Google } from './google';

interface Key {
  name: string;
  keyType?: string;
  validAfterTime?: string;
}

/** A key that appeared this close to our request came from it. It allows for a clock that is off. */
const SAME_REQUEST_MS = 60_000;

const KEYS_FORBIDDEN = `Your organisation forbids keys (iam.disableServiceAccountKeyCreation). Ask its Organization Policy
Administrator to lift that for this project. Until then, "npm run deploy" publishes from this computer.`;

async function listKeys(google: Google, account: string): Promise<Key[]> {
  const path = `/v1/projects/-/serviceAccounts/${account}/keys`;
  const { keys = [] } = await google.request<{ keys?: Key[] }>({
    origin: 'iamOrigin',
    method: 'GET',
    path,
  });
  return keys.filter(({ keyType }) => keyType === 'USER_MANAGED');
}

/** Makes a key, and returns it in base64. Call `settleKey` once it is known where it went. */
export async function makeKey(launch: Launch, project: string, account: string): Promise<string> {
  const { folder, google } = launch;
  const before = (await listKeys(google, account)).map(({ name }) => name);
  const pendingKey: PendingKey = { account, askedAt: Date.now(), before };
  writeNotes(folder, { pendingKey });
  try {
    const { name, privateKeyData } = await google.call<Key & { privateKeyData: string }>(
      'gcp/iam',
      'createServiceAccountKey',
      project,
      account,
    );
    writeNotes(folder, { pendingKey: { ...pendingKey, handedOver: name } });
    return privateKeyData;
  } catch (error) {
    if (!hasStatus(error, 400, 403, 404, 429)) throw error;
    // Google refused, so a key that appears now is the owner's own.
    writeNotes(folder, { pendingKey: undefined });
    if (!/key creation is not allowed|disableServiceAccountKeyCreation/i.test(messageOf(error)))
      throw error;
    throw new Problem(`${messageOf(error)}\n${KEYS_FORBIDDEN}`);
  }
}

/**
 * Deletes the unused keys that the last `makeKey` left. There can be more than one, since
 * firebase-tools repeats a request whose answer was lost. The key that was handed over stays if
 * CircleCI has a key, as CircleCI does not tell which.
 */
export async function settleKey(
  { folder, google, report }: Launch,
  circleHasKey: boolean,
): Promise<void> {
  const { pendingKey } = readNotes(folder);
  if (!pendingKey) return;
  const { account, askedAt, before, handedOver } = pendingKey;
  const isUnused = ({ name, validAfterTime = '' }: Key): boolean =>
    name === handedOver
      ? !circleHasKey
      : !before.includes(name) && Math.abs(Date.parse(validAfterTime) - askedAt) < SAME_REQUEST_MS;
  for (const { name } of (await listKeys(google, account)).filter(isUnused)) {
    await google.request({ origin: 'iamOrigin', method: 'DELETE', path: `/v1/${name}` });
    report.note('Deleted a key that launch had made, and that never reached CircleCI.');
  }
  writeNotes(folder, { pendingKey: undefined });
}
