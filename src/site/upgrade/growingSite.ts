// What `upgrade` offers and advises so that a site that grows for years stays on the free plans.
import { isAdopted } from '../../catalog/adoption';
import type { Dog } from '../../catalog/types';
import { ADOPTED_IN_FULL } from '../../records/adoptedInFull';
import { count } from '../../report';
import { loadSite } from '../settings/loadSite';
import { changeSetting } from './privacyQuestions';
import type { TrialCopy } from './trialCopy';

/** Puts a question to the owner. With nobody to ask, the answer is no. */
export type Agrees = (question: string) => Promise<boolean>;

const SETTING = `"adoptedInFull": ${ADOPTED_IN_FULL}`;
const EFFECT = `the ${ADOPTED_IN_FULL} most recently adopted keep all their photos and clips, and the others their page and cover. Nothing is deleted.`;

const OTHER_HOSTS =
  'If Cloudflare or Netlify builds the site, change its build command there to "npm run build -- --max-skipped 5", ' +
  'so that one damaged file does not stop every publish. At Cloudflare, turn on the build cache too.';

/**
 * Asks only where the setting would make a difference today. `dogs` are those that the site
 * published before. Returns what is left for the owner to do.
 */
export async function prepareForGrowth(
  trial: TrialCopy,
  dogs: Dog[],
  agrees: Agrees,
): Promise<string[]> {
  if (loadSite(trial.folder).settings.adoptedInFull !== undefined) return [OTHER_HOSTS];
  const adopted = dogs.filter(isAdopted).length;
  const question = `The site has ${count(adopted, 'adopted dog')}. With ${SETTING}, ${EFFECT} Set it?`;
  if (adopted > ADOPTED_IN_FULL && (await agrees(question))) {
    changeSetting(trial, ['adoptedInFull'], ADOPTED_IN_FULL);
    return [OTHER_HOSTS];
  }
  return [`To stay within the free plans, add ${SETTING} to dogville.json: ${EFFECT}`, OTHER_HOSTS];
}
