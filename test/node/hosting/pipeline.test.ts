import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { starterFiles } from '../../../src/site/init/starterFiles';
import { repository } from '../../support/cli';
import { entryOf, pipeline, stepsOf } from '../../support/hosting/pipeline';
import { scratchFolder } from '../../support/scratch';
import { readJson, writeFiles } from '../../support/site';

// What CircleCI's schema lets through.

const BUILT_IN = [
  ...['checkout', 'run', 'restore_cache', 'save_cache', 'store_test_results'],
  ...['persist_to_workspace', 'attach_workspace', 'store_artifacts'],
];
const { scripts } = readJson(repository, 'package.json');
const jobs = Object.keys(pipeline.jobs);
const workflow = Object.fromEntries<any>(pipeline.workflows.publish.jobs.map(entryOf));

const settingsOf = (job: string, kind: string) =>
  stepsOf(pipeline.jobs[job]).flatMap(([name, settings]) => (name === kind ? settings : []));
const commandsOf = (job: string) => settingsOf(job, 'run').map(({ command }) => command);
const scriptsOf = (job: string) =>
  commandsOf(job)
    .join('\n')
    .match(/(?<=npm run )\S+/g);

function placeOf(job: string, text: string) {
  const index = stepsOf(pipeline.jobs[job]).findIndex((step) =>
    JSON.stringify(step).includes(text),
  );
  expect(index).not.toBe(-1);
  return index;
}

test('the workflow runs the jobs that are defined', () => {
  expect(Object.keys(workflow)).toEqual(jobs);
});

test.each(jobs)('%s names its machine', (job) => {
  expect(['small', 'medium']).toContain(pipeline.jobs[job].resource_class);
});

test.each(jobs)('%s has only steps and scripts that exist', (job) => {
  const orbs = Object.keys(pipeline.orbs);
  const unknown = stepsOf(pipeline.jobs[job]).filter(
    ([name]) => !BUILT_IN.includes(name) && !orbs.some((orb) => name.startsWith(`${orb}/`)),
  );
  expect(unknown).toEqual([]);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(scriptsOf(job)!));
});

test.each(jobs)(
  '%s saves every key of packages that it restores, and restores every one that it saves',
  (job) => {
    const isOfPackages = (key: string) => !key.startsWith('photos-');
    const restores = settingsOf(job, 'restore_cache')
      .map(({ keys }) => keys)
      .filter(([key]) => isOfPackages(key));
    const saved = settingsOf(job, 'save_cache')
      .map(({ key }) => key)
      .filter(isOfPackages);

    expect(restores.map(([exact]) => exact).sort()).toEqual(saved.sort());
    for (const [exact, ...fallbacks] of restores) {
      for (const fallback of fallbacks) expect(exact.slice(0, fallback.length)).toBe(fallback);
    }
  },
);

test('node_modules is keyed by lock file and platform alone, and saved before the tests', () => {
  const [{ keys }] = settingsOf('test', 'restore_cache');
  expect(keys).toEqual([expect.stringMatching(/{{ arch }}.*{{ checksum "package-lock.json" }}$/)]);
  expect(placeOf('test', '"paths":["node_modules"]')).toBeLessThan(placeOf('test', 'test:ci'));
});

test('encoded photos are restored before the build, and saved after it', () => {
  const order = ['"photos-v1-"', 'run build', 'Save the encoded', '-delete', 'persist_to'];
  const places = order.map((text) => placeOf('test', text));
  expect(places).toEqual(places.toSorted((a, b) => a - b));
});

test('every push is linted, tested with results stored, and built', () => {
  expect(workflow.test).toEqual({});
  expect(scriptsOf('test')).toEqual(['setup', 'lint', 'test:ci', 'build']);
  expect(scripts['test:ci']).toMatch(/^npm test .*jest-junit/);
  const [{ path }] = settingsOf('test', 'store_test_results');
  const tests = settingsOf('test', 'run').find(({ command }) => command.includes('test:ci'));
  expect(path).toBe(tests.environment.JEST_JUNIT_OUTPUT_DIR);
});

test('the slow checks get no credentials, and the whole history', () => {
  expect(workflow.slow).toEqual({});
  expect(pipeline.jobs.slow.environment).toEqual(pipeline.jobs.test.environment);
  expect(settingsOf('slow', 'checkout')).toEqual([{ method: 'full' }]);
});

test('the machines of the slow job run every slow test file once between them', () => {
  const { parallelism } = pipeline.jobs.slow;
  const flags = commandsOf('slow')
    .join('\n')
    .match(/(?<=bash \.ci\/slow ).*/)![0];
  const shares = Array.from({ length: parallelism }, (_, index) => {
    const env = {
      ...process.env,
      CIRCLE_NODE_INDEX: `${index}`,
      CIRCLE_NODE_TOTAL: `${parallelism}`,
    };
    const list = `node_modules/.bin/jest --config jest.slow.config.js --listTests ${flags}`;
    const { stdout } = spawnSync('bash', ['-c', list], { cwd: repository, env, encoding: 'utf8' });
    return stdout.trim().split('\n');
  });
  const folder = path.join(repository, 'test', 'slow');
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => path.join(folder, name));

  expect(parallelism).toBeGreaterThan(1);
  expect(shares.flat().sort()).toEqual(files.sort());
});

test("a site's pipeline has none of the checks of the code, and waits for none", () => {
  const text = String(starterFiles()['.circleci/config.yml']);
  const { jobs, workflows } = parse(text);
  expect(Object.keys(jobs)).toEqual(['test', 'deploy', 'preview']);
  expect(workflows.publish.jobs).toMatchObject([
    'test',
    { deploy: { requires: ['test'] } },
    { preview: { requires: ['test'] } },
  ]);
  expect(text).not.toMatch(/slow|lint|browser/);
});

test("a site's pipeline tests its one build while that is whole, and stores the results", () => {
  const { steps } = parse(String(starterFiles()['.circleci/config.yml'])).jobs.test;
  const found = JSON.stringify(steps).match(/npm run [\w:]+|\.dogville\/test-results|-delete/g);
  expect(found).toEqual([
    'npm run build',
    'npm run test:built',
    '.dogville/test-results',
    '-delete',
  ]);
});

test.each(['deploy', 'preview'])('%s requires the tests, and publishes their build', (job) => {
  expect(workflow[job].requires).toEqual(job === 'deploy' ? ['test', 'slow'] : ['test']);
  expect(settingsOf('test', 'persist_to_workspace')).toEqual([
    { root: '.', paths: ['dist', '.dogville/cache/version'] },
  ]);
  expect(settingsOf(job, 'restore_cache').at(-1).keys).toEqual([
    settingsOf('test', 'save_cache').at(-1).key,
  ]);
  expect(placeOf(job, 'attach_workspace')).toBeLessThan(placeOf(job, 'photos-v1-'));
  expect(placeOf(job, 'attach_workspace')).toBeLessThan(placeOf(job, 'deploy -- --no-build'));
  expect(scriptsOf(job)).toEqual(['setup', 'deploy']);
  expect(placeOf(job, 'step halt')).toBeLessThan(placeOf(job, 'restore_cache'));
});

test("one branch deploys, one deploy at a time, and all others but a fork's get a preview", () => {
  const [main, forks] = workflow.preview.filters.branches.ignore;
  const isFork = (branch) => new RegExp(`^${forks.slice(1, -1)}$`).test(branch);

  expect(workflow.deploy.filters).toEqual({ branches: { only: main } });
  expect(workflow.deploy['serial-group']).toBeTruthy();
  expect(['pull/12', 'pull/12/head', 'new-puppies'].filter(isFork)).toHaveLength(2);
  expect(commandsOf('preview').at(-1)).toContain('--preview="$CIRCLE_BRANCH"');
});

describe('the steps before the install', () => {
  const real = { projects: { default: 'happy-tails' } };
  const placeholder = { projects: { default: 'your-firebase-project-id' } };

  /** Runs them in CircleCI's shell, with its agent as a function. */
  function outcomeOf(job: string, firebaserc: object | null, env = {}) {
    const cwd = scratchFolder();
    writeFiles(cwd, { '.firebaserc': firebaserc });
    const steps = stepsOf(pipeline.jobs[job]).slice(
      placeOf(job, '--unset init.templateDir') + 1,
      placeOf(job, 'restore_cache'),
    );
    const script = [
      'circleci-agent() { echo halted; exit; }',
      ...steps.map(([, { command }]) => command),
      'echo goes on',
    ].join('\n');
    const options = { cwd, env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' } as const;
    const { status, stdout } = spawnSync('bash', ['-eo', 'pipefail', '-c', script], options);
    return [status, stdout.trim().split('\n').at(-1)];
  }

  test.each([real, { projects: { live: 'happy-tails' } }])(
    'fail a deploy with %j and no credentials, and say what to set',
    (firebaserc) =>
      expect(outcomeOf('deploy', firebaserc)).toEqual([
        1,
        expect.stringContaining('Set GOOGLE_APPLICATION_CREDENTIALS_BASE_64'),
      ]),
  );

  test.each([
    ['deploy', placeholder],
    ['deploy', null],
    ['preview', real],
  ])('end %s green with %j and no credentials', (job, firebaserc) =>
    expect(outcomeOf(job, firebaserc)).toEqual([0, 'halted']),
  );

  test.each(['deploy', 'preview'])('let %s go on with credentials', (job) => {
    const env = { GOOGLE_APPLICATION_CREDENTIALS_BASE_64: 'made-up' };
    expect(outcomeOf(job, real, env)).toEqual([0, 'goes on']);
  });
});
