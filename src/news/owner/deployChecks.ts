// The checks around a deploy of the news service: before it, that it replaces no other site's
// service or keys, and after it, that the service works.
import { setTimeout as pause } from 'node:timers/promises';
import { messageOf, Problem } from '../../report';
import { FUNCTION_NAME, type Labels } from '../function/definition';
import { callService, fetchPublicKey, KeyProblem, type Service } from './client';

interface PlannedDeploy {
  /** The live site's root. */
  url: string;
  publicKey: string;
  /** The labels of the function that is about to be deployed. */
  labels: Labels;
  /**
   * The labels of the project's current function, if there is one. DogVille 1.0.0 set no labels.
   */
  deployed: Partial<Labels> | undefined;
}

const TO_REPLACE = 'deploy once with DOGVILLE_REPLACE_KEYS=1';

function keyMismatch(url: string): Problem {
  return new Problem(
    `The news service of ${url} runs with other keys than these, which could not reach its followers. Use the keys that it was deployed with. To replace them anyway, ${TO_REPLACE}.`,
  );
}

/**
 * Refuses to deploy over different keys or another site's service, which would silently cut off
 * every follower.
 */
export async function refuseOverwrite(planned: PlannedDeploy): Promise<void> {
  const { url, publicKey, labels, deployed } = planned;
  const site = deployed?.['dogville-site'];
  if (site && site !== labels['dogville-site']) {
    throw new Problem(
      `This project’s news service belongs to the Hosting site "${site}", and a project can hold only one. Give this site a project of its own, or turn "news" off. If the site has moved, delete the function "${FUNCTION_NAME}" in the Firebase console first.`,
    );
  }
  if (process.env.DOGVILLE_REPLACE_KEYS === '1') return;

  // The label identifies the key even when the service is down, so a deploy can still repair it.
  const keyLabel = deployed?.['dogville-key'];
  if (keyLabel && keyLabel !== labels['dogville-key']) throw keyMismatch(url);
  try {
    if ((await fetchPublicKey(url)) !== publicKey) throw keyMismatch(url);
  } catch (error) {
    if (!(error instanceof KeyProblem)) throw error;
    if (keyLabel || (!deployed && error.isAbsent)) return;
    const cause = deployed
      ? `This project has a news service, but ${url} does not show its key. It may be down, or another site’s.`
      : error.message;
    throw new Problem(
      `${cause}\nOther keys could not reach its followers, so nothing was deployed. Try again later. If you are sure that these keys and this site are the service’s own, ${TO_REPLACE}.`,
    );
  }
}

const POLL_MS = 500;

interface ServiceFault {
  /** The function responds with the right key, so the fault is further in, such as the database. */
  isRunning: boolean;
  message: string;
}

async function probeService(
  service: Service,
  publicKey: string,
): Promise<ServiceFault | undefined> {
  let isRunning = false;
  try {
    isRunning = (await fetchPublicKey(service.url)) === publicKey;
    if (!isRunning) return { isRunning, message: `${service.url} shows another key.` };
    // This route is never cached, and it tests both the token and the database.
    await callService(service, 'GET', 'followers');
    return undefined;
  } catch (error) {
    return { isRunning, message: messageOf(error) };
  }
}

/** Polls a newly deployed service until it works. Returns the fault if time runs out first. */
export async function findServiceFault(
  service: Service,
  publicKey: string,
  patienceSeconds: number,
): Promise<ServiceFault | undefined> {
  const deadline = Date.now() + patienceSeconds * 1000;
  for (;;) {
    const fault = await probeService(service, publicKey);
    if (!fault || Date.now() >= deadline) return fault;
    await pause(POLL_MS);
  }
}
