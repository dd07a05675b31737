import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from './scratch';
import { until } from './until';

/** `mkdir` succeeds for one of Jest's workers only, so the folder is also the lock. */
function claim(folder: string) {
  try {
    fs.mkdirSync(folder);
    return true;
  } catch (error: any) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

async function makeOnce(folder: string, make: (folder: string) => Promise<unknown>) {
  const [made, failed] = [`${folder}.made`, `${folder}.failed`];
  if (claim(folder)) {
    await make(folder).then(
      () => fs.writeFileSync(made, ''),
      (error) => fs.writeFileSync(failed, String(error)),
    );
  }
  await until(() => expect([made, failed].some((file) => fs.existsSync(file))).toBe(true), 300_000);
  if (fs.existsSync(failed)) throw new Error(fs.readFileSync(failed, 'utf8'));
}

/** Files in node_modules are hard links, so a test may replace one but must not write into it. */
function copyFolder(from: string, to: string, isInstalled = false) {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else if (entry.isDirectory())
      copyFolder(source, target, isInstalled || entry.name === 'node_modules');
    // npm rewrites this list in place.
    else if (isInstalled && entry.name !== '.package-lock.json') fs.linkSync(source, target);
    else fs.copyFileSync(source, target);
  }
}

/** A test's own copy of the folder that `make` fills, once in a run of the slow tests. */
export async function copyOfShared(name: string, make: (folder: string) => Promise<unknown>) {
  const shared = path.join(process.env.DOGVILLE_RUN_FOLDER!, name);
  await makeOnce(shared, make);
  const copy = scratchFolder();
  copyFolder(shared, copy);
  return copy;
}
