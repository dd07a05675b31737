import path from 'node:path';
import { readPackage } from '../init/sitePackage';
import { EARLIER_SCRIPTS, missingTestPackages, SCRIPTS } from '../init/siteScripts';
import { readTextFile } from '../settings/readOwnerFile';
import { setInJson } from './mergeFiles';
import type { TrialCopy } from './trialCopy';
import { rewrite } from './updateFiles';

/**
 * Gives `package.json` this version's scripts, and the packages that they need. A script that the
 * owner changed stays. Returns advice on each of those.
 */
export function updateScripts(trial: TrialCopy): string[] {
  const own = readPackage(trial.folder);
  let text = readTextFile(path.join(trial.folder, 'package.json'));
  const advice: string[] = [];
  for (const [name, ours] of Object.entries(SCRIPTS)) {
    const owners = own.scripts?.[name];
    // A script that is new in this version is undefined on both sides, and so is added.
    if (owners === EARLIER_SCRIPTS[name]) text = setInJson(text, ['scripts', name], ours);
    else if (owners !== undefined && owners !== ours)
      advice.push(`package.json: your "${name}" script stays. DogVille's is now: ${ours}`);
  }
  for (const [name, version] of Object.entries(missingTestPackages(own)))
    text = setInJson(text, ['devDependencies', name], version);
  rewrite(trial, 'package.json', text);
  return advice;
}
