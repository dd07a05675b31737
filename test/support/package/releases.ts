import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { repository } from '../cli';
import { scratchFolder } from '../scratch';
import { copyOfShared } from '../sharedFolder';
import { readJson } from '../site';
import { until } from '../until';
import { run, terminal } from './terminal';

const COMMITS = { '1.0.0': 'ee9258d', '1.1.0': '4c4756b' };

export type Release = keyof typeof COMMITS;
export const RELEASES = Object.keys(COMMITS) as Release[];

export const TODAYS_COMMAND = path.join(repository, 'bin', 'dogville.js');
/** The command that a site has installed, whichever release that is. */
export const OWN_COMMAND = 'node_modules/dogville/bin/dogville.js';

async function initWith(release: Release, site: string) {
  const commit = COMMITS[release];
  const source = scratchFolder();
  await run(repository, `git cat-file -e ${commit}`).catch(() => {
    throw new Error(`This clone lacks ${release}, commit ${commit}. Run: git fetch --unshallow`);
  });
  await run(repository, `git archive ${commit} | tar -x -C "${source}"`);
  // Only `init` runs on these. The site installs the packages that its release names.
  fs.symlinkSync(path.join(repository, 'node_modules'), path.join(source, 'node_modules'));
  await run(source, `node bin/dogville.js init "${site}"`);
}

/** A site as `init` of the real release makes it, with that release and its packages installed. */
export async function siteOfRelease(release: Release) {
  const copy = await copyOfShared(release, (folder) =>
    initWith(release, path.join(folder, 'site')),
  );
  return path.join(copy, 'site');
}

export async function installInto(site: string, source: string) {
  fs.mkdirSync(site, { recursive: true });
  await run(site, `npm install --prefix . "${source}"`);
}

/** A folder with nothing but today's package, installed from `tarball`, which lies beside it. */
export async function installedFromTarball() {
  const name = `dogville-${readJson(repository, 'package.json').version}.tgz`;
  const copy = await copyOfShared('packed', async (folder) => {
    await run(repository, 'npm pack', { npm_config_pack_destination: folder });
    await installInto(path.join(folder, 'site'), `../${name}`);
  });
  return { site: path.join(copy, 'site'), tarball: path.join(copy, name) };
}

/** Runs `serve` of any release's command, for as long as `visit` takes. */
export async function whileServing<T>(
  site: string,
  command: string,
  { flags = [] as string[], env = {} as NodeJS.ProcessEnv, port = '0' },
  visit: (url: string) => Promise<T>,
) {
  const server = spawn(process.execPath, [command, 'serve', ...flags, `--port=${port}`], {
    cwd: site,
    env: { ...terminal, ...env },
  });
  const closed = once(server, 'close');
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text) => (output += text));
  try {
    const url = await until(() => {
      const address = /http:\/\/\S+/.exec(output);
      if (!address) throw new Error(`The server has not started:\n${output}`);
      return address[0];
    }, 60_000);
    return await visit(url);
  } finally {
    server.kill();
    await closed;
  }
}
