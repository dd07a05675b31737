import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import {
  DEPLOY_ARGUMENTS,
  withNews,
  writeFunction,
} from '../../../src/news/function/writeFunction';
import { LIVE_KEYS, makeKeys } from '../../../src/news/keys';
import { loadSite } from '../../../src/site/settings/loadSite';
import { repository } from '../../support/cli';
import { addFunctionsApi } from '../../support/hosting/functionsStandIn';
import { PROJECT, startHostingStandIn } from '../../support/hosting/hostingStandIn';
import { scratchFolder } from '../../support/scratch';
import { makeSite, writeFiles } from '../../support/site';

const cli = path.join(repository, 'tools/firebase/node_modules/firebase-tools/lib/bin/firebase.js');

test('firebase-tools deploys the bundle with nothing installed in it, and skips it when unchanged', async () => {
  const standIn = await startHostingStandIn();
  const cloud = addFunctionsApi(standIn);
  const site = loadSite(makeSite({ files: { 'dogville.json': { news: true } } }));
  const keys = makeKeys(site.folder, LIVE_KEYS);
  async function deploy() {
    const cwd = scratchFolder();
    writeFiles(cwd, { 'firebase.json': withNews({ hosting: { public: 'dist' } }, '/') });
    await writeFunction(cwd, { site, keys, url: 'https://dogs.example/' });
    const args = [cli, ...DEPLOY_ARGUMENTS, '--project', PROJECT, '--json'];
    const env = { ...process.env, ...standIn.env };
    const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, env }).catch(
      (e) => e,
    );
    expect(JSON.parse(stdout)).toMatchObject({ status: 'success' });
  }

  await deploy();
  expect(cloud.function).toMatchObject({
    buildConfig: { runtime: 'nodejs22', entryPoint: 'dogvillenews' },
    serviceConfig: { maxInstanceCount: 1, timeoutSeconds: 60 },
  });
  expect(cloud.invokers.policy.bindings).toEqual([
    { role: 'roles/run.invoker', members: ['allUsers'] },
  ]);
  expect(cloud.rules.source.files[0].content).toContain('allow read, write: if false;');
  expect(cloud.cleanUp).toHaveProperty('cleanupPolicies');
  for (const name of ['index.js', 'package.json', 'settings.json'])
    expect(cloud.zip.includes(name)).toBe(true);
  expect(JSON.stringify(cloud.function)).not.toContain(keys.privateKey);

  cloud.zip = undefined;
  await deploy();
  expect(cloud.zip).toBeUndefined();
  // The stand-in also lists a function of the owner's own.
  expect(standIn.calls.filter(({ method }) => method === 'DELETE')).toEqual([]);
});
