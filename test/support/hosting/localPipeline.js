// Runs the steps of a site's pipeline as CircleCI would, each job on a fresh clone from a remote on
// this disk, and counts what they download and store. The benchmark uses it too. Two things stand
// in: the install, by this checkout's DogVille, and the upload, by a check that dist/ is whole.
const { execFileSync, spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { parse } = require('yaml');

const PACKAGE = path.join(__dirname, '..', '..', '..');

const UP_TO_THE_UPLOAD = `const lib = (name) => require(process.env.DOGVILLE + '/lib/' + name);
if (process.argv.includes('--from-cache'))
  lib('site/output/fromCache').fillFromCache('dist', lib('site/site').cacheFolderOf('.'));
lib('deploy/readDist').readDist('.');`;

function writeSiteFiles(site) {
  const { starterFiles } = require(path.join(PACKAGE, 'lib/site/init/starterFiles.js'));
  const scripts = {
    setup: 'mkdir node_modules',
    build: 'node "$DOGVILLE/bin/dogville.js" build',
    'test:built': 'test -f dist/index.html',
    deploy: 'node upload.js',
  };
  const starters = starterFiles();
  const files = {
    'package.json': JSON.stringify({ scripts }),
    'package-lock.json': '{}',
    'upload.js': UP_TO_THE_UPLOAD,
    '.gitignore': starters['.gitignore'],
    '.circleci/config.yml': starters['.circleci/config.yml'],
  };
  fs.mkdirSync(path.join(site, '.circleci'), { recursive: true });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(site, name), text);
}

/** A job's steps, with the file's own commands written out. */
function stepsOf({ steps }, commands) {
  return steps.flatMap((step) => {
    const [name, settings] = typeof step === 'string' ? [step, {}] : Object.entries(step)[0];
    return commands[name] ? stepsOf(commands[name], commands) : [{ kind: name, ...settings }];
  });
}

/** Makes `site` a repository with the starter pipeline. `scratch` is an empty folder to work in. */
function localPipeline(site, scratch) {
  const [home, clone] = [path.join(scratch, 'home'), path.join(scratch, 'project')];
  const env = { PATH: process.env.PATH, HOME: home, DOGVILLE: PACKAGE, FIREBASE_TOKEN: 'made-up' };
  const run = (cwd, program, ...args) =>
    execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });
  const lines = (text) => text.split('\n').filter(Boolean);

  fs.mkdirSync(home);
  writeSiteFiles(site);
  run(site, 'git', 'init', '-q', '-b', 'main');
  const identity = { 'user.name': 'A volunteer', 'user.email': 'volunteer@example.org' };
  const asGitHub = { 'uploadpack.allowFilter': 'true', 'uploadpack.allowAnySHA1InWant': 'true' };
  for (const setting of Object.entries({ ...identity, ...asGitHub, 'gc.auto': '0' }))
    run(site, 'git', 'config', ...setting);

  /** Archives by key, oldest first. */
  const caches = new Map();
  let workspace;
  let archives = 0;
  let outcome;

  const keyOf = (template) =>
    template.replace(/{{ checksum "(.*?)" }}/g, (_, file) =>
      createHash('sha256')
        .update(fs.readFileSync(path.join(clone, file)))
        .digest('hex'),
    );
  const store = (paths) => {
    const archive = path.join(scratch, `${archives++}.tgz`);
    run(
      clone,
      'tar',
      '-czf',
      archive,
      ...paths.filter((name) => !name.startsWith('~')),
      '-T',
      '/dev/null',
    );
    outcome.storedBytes += fs.statSync(archive).size;
    return archive;
  };
  const unpack = (archive) => archive && run(clone, 'tar', '-xzf', archive);

  const perform = {
    checkout() {
      run(scratch, 'git', 'clone', '--filter=blob:none', '--no-checkout', `file://${site}`, clone);
      run(clone, 'git', 'checkout', '--force', '-B', 'main', 'origin/main');
    },
    run({ command, environment, working_directory: cwd = clone }, edit) {
      const script = ['-eo', 'pipefail', '-c', `sudo() { :; }\n${edit(command)}`];
      const options = { cwd, env: { ...env, ...environment }, encoding: 'utf8' };
      const { status, stdout, stderr } = spawnSync('bash', script, options);
      outcome.log += stdout + stderr;
      outcome.failed ||= status !== 0;
    },
    restore_cache({ keys }) {
      const newestFirst = [...caches.keys()].reverse();
      const hits = keys.map(keyOf).map((key) => newestFirst.find((name) => name.startsWith(key)));
      unpack(caches.get(hits.find(Boolean)));
    },
    save_cache({ key, paths }) {
      if (caches.has(keyOf(key))) return;
      caches.set(keyOf(key), store(paths));
      outcome.savedKeys.push(keyOf(key));
    },
    store_test_results() {},
    persist_to_workspace: ({ paths }) => (workspace = store(paths)),
    attach_workspace: () => unpack(workspace),
  };

  function originalsInClone() {
    const format = '--batch-check=%(objectname)';
    const present = new Set(lines(run(clone, 'git', 'cat-file', '--batch-all-objects', format)));
    const entries = run(site, 'git', 'ls-tree', '-rz', 'main', 'images').split('\0');
    return entries.flatMap((entry) => {
      const [, sha, name] = /^\d+ blob (\w+)\timages\/(.*)$/s.exec(entry) ?? [];
      return present.has(sha) && !name.startsWith('dogs.') ? name : [];
    });
  }

  function runJob(name, edit) {
    const { jobs, commands } = parse(fs.readFileSync(`${site}/.circleci/config.yml`, 'utf8'));
    fs.rmSync(clone, { recursive: true, force: true });
    fs.mkdirSync(clone);
    for (const step of stepsOf(jobs[name], commands)) {
      const environment = { ...jobs[name].environment, ...step.environment };
      if (!outcome.failed || step.when === 'always')
        perform[step.kind]({ ...step, environment }, edit);
    }
    outcome.downloaded.push(...originalsInClone());
  }

  return {
    /** The last job's checkout. */
    clone,
    loseCaches: () => caches.clear(),
    /** Commits the site as it is, and runs `test` and `deploy`. `edit` may change their commands. */
    push(edit = (command) => command) {
      run(site, 'git', 'add', '-A');
      run(site, 'git', 'commit', '-q', '--allow-empty', '-m', 'An edit');
      outcome = { failed: false, log: '', downloaded: [], savedKeys: [], storedBytes: 0 };
      for (const job of ['test', 'deploy']) if (!outcome.failed) runJob(job, edit);
      return outcome;
    },
  };
}

module.exports = { localPipeline };
