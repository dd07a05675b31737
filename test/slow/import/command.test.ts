import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { build, repository, runCli, startCli } from '../../support/cli';
import { dogsOf, filesOf, filesWith, startShelter, statesOf } from '../../support/import/shelter';
import { scratchFolder } from '../../support/scratch';
import { makeSite, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

const run = promisify(execFile);
const WORKFLOW = '.github/workflows/import.yml';
const KEY = 'key-of-the-shelter';

test("Shelterluv's two pages reach the site, and nothing of the setting reaches dist/", async () => {
  const shelter = await startShelter();
  const site = makeSite({
    dogs: [],
    files: { 'dogville.json': { editor: { repository: 'our/dogs' } } },
  });
  shelter.routes['/secretpath'] = ({ searchParams }, response, { headers }) => {
    if (headers.authorization !== `Bearer ${KEY}`) return response.writeHead(401).end();
    const name = searchParams.has('offset') ? 'Birch' : 'Ash';
    const animal = {
      ID: `ZZ${name.length}`,
      Name: name,
      Status: 'Available',
      Photos: [shelter.photo(name)],
      Microchips: ['Privatemark'],
    };
    response.end(
      JSON.stringify({ success: 1, animals: [animal], has_more: name === 'Ash', total_count: 2 }),
    );
  };
  const args = ['import', `${shelter.origin}/secretpath`, '--yes'];
  const untouched = filesOf(site);
  expect(await runCli(site, args)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Check the key'),
  });
  expect(
    (await runCli(site, [...args, '--dry-run'], { DOGVILLE_IMPORT_KEY: KEY })).stdout,
  ).toContain('would fetch 2 photos');
  expect(filesOf(site)).toEqual(untouched);

  await runCli(site, args, { DOGVILLE_IMPORT_KEY: KEY });
  const { stderr } = await build(site, '--strict');

  expect(stderr).not.toContain('dogville import');
  expect(stderr).not.toContain('guessed');
  expect(fs.readdirSync(path.join(site, 'dist/dogs'))).toEqual(
    expect.arrayContaining(['ash', 'birch']),
  );
  expect(filesWith(path.join(site, 'dist'), /secretpath|ZZ\d|DOBUnixTime/i)).toEqual([]);
  expect(filesWith(site, new RegExp(`Privatemark|${KEY}`))).toEqual([]);
});

test('an export that is saved as dogs.csv builds, and the build points to import', async () => {
  const site = makeSite({
    dogs: ['ash'],
    files: { 'images/dogs.csv': 'Animal #,Animal Name,Stage\nA1,Ash,Available\n' },
  });
  expect((await build(site)).stderr).toContain('dogville import');
});

test('a run that is killed offers no dog, and the next one completes it', async () => {
  const [shelter, site] = [await startShelter(), makeSite({ dogs: ['own'] })];
  shelter.body = `ID,Name,Status,Photo\nA1,Ash,Available,${shelter.photo('a')}\nA2,Birch,Available,${shelter.photo('b')}\n`;
  shelter.routes['/photos/b.jpg'] = () => {};
  const { child, done } = startCli(site, ['import', shelter.origin, '--yes']);
  await until(() => expect(shelter.photoRequests()).toBe(2), 50_000);
  child.kill('SIGKILL');
  await done;
  expect(await statesOf(site)).toEqual({ Own: 'available' });

  shelter.routes = {};
  await runCli(site, ['import', shelter.origin, '--yes']);
  expect(
    Object.values(await dogsOf(site))
      .map(({ id }) => id)
      .sort(),
  ).toEqual(['ash', 'birch', 'own']);
});

test.each(['SIGINT', 'SIGKILL'] as const)('%s leaves no process of a run', async (signal) => {
  const [shelter, site] = [await startShelter(), makeSite({ dogs: [] })];
  let isConnected = false;
  shelter.routes['/'] = (_, response) => {
    isConnected = true;
    response.on('close', () => (isConnected = false));
  };
  const { child, done } = startCli(site, ['import', shelter.origin, '--yes']);
  await until(() => expect(isConnected).toBe(true), 50_000);

  child.kill(signal);

  // The output closes only when every process that shares it has ended.
  expect(await done).toEqual({ code: null, stdout: '', stderr: '' });
  await until(() => expect(isConnected).toBe(false));
  expect(shelter.requests).toHaveLength(1);
});

describe('--schedule', () => {
  let shelter: Awaited<ReturnType<typeof startShelter>>;
  let site: string;
  const origin = path.join(scratchFolder(), 'origin.git');
  const git = async (cwd: string, ...args: string[]) =>
    (
      await run('git', ['-c', 'user.name=Ann', '-c', 'user.email=ann@example.org', ...args], {
        cwd,
      })
    ).stdout;
  const list = (...rows: string[][]) => {
    const lines = rows.map(([id, name, status, ...photos]) =>
      [id, name, status, photos.map(shelter.photo).join(' ')].join(),
    );
    shelter.body = `ID,Name,Status,Photos\n${lines.join('\n')}\n`;
  };

  /** Runs the workflow's own commands, on a clone that is made as its checkout step asks. */
  async function runWorkflow(afterCheckout = async () => {}) {
    const [checkout, ...steps] = parse(readText(site, WORKFLOW)).jobs.import.steps;
    const clone = scratchFolder();
    await git(
      clone,
      'clone',
      '--no-checkout',
      '--depth=1',
      `--filter=${checkout.with.filter}`,
      `file://${origin}`,
      '.',
    );
    await git(
      clone,
      'sparse-checkout',
      'set',
      '--no-cone',
      ...checkout.with['sparse-checkout'].trim().split('\n'),
    );
    await git(clone, 'checkout', 'main');
    await afterCheckout();
    let failure: { step: string; output: string } | undefined;
    for (const { name, run: script } of steps.filter((step: { run?: string }) => step.run)) {
      failure ??= await run('bash', ['-e', '-c', script], { cwd: clone }).then(
        () => undefined,
        (error) => ({ step: name, output: error.stdout + error.stderr }),
      );
    }
    const objects = await git(clone, 'cat-file', '--batch-all-objects', '--batch-check');
    await git(site, 'pull', '--ff-only');
    return { failure, objects };
  }

  beforeAll(async () => {
    shelter = await startShelter();
    const setup = `mkdir -p node_modules/.bin && ln -s ${path.join(repository, 'bin/dogville.js')} node_modules/.bin/dogville`;
    site = makeSite({
      dogs: [],
      files: { 'package.json': { scripts: { setup } }, '.gitignore': '.dogville\nnode_modules\n' },
    });
    list(['A1', 'Ash', 'Available', 'a', 'b', 'c'], ['A2', 'Birch', 'Available', 'd']);
    expect(await runCli(site, ['import', shelter.origin, '--yes', '--schedule'])).toMatchObject({
      code: 0,
    });
    await git(site, 'init', '--bare', '-b', 'main', origin);
    await git(origin, 'config', 'uploadpack.allowFilter', 'true');
    await git(site, 'init', '-b', 'main');
    await git(site, 'add', '.');
    await git(site, 'commit', '-m', 'Start');
    await git(site, 'remote', 'add', 'origin', origin);
    await git(site, 'push', '-u', 'origin', 'main');
  }, 120_000);

  test('pushes nothing if nothing changed', async () => {
    const head = await git(site, 'rev-parse', 'HEAD');
    expect((await runWorkflow()).failure).toBeUndefined();
    expect(await git(site, 'rev-parse', 'HEAD')).toBe(head);
  });

  test("pushes on top of a volunteer's commit, downloads no photo, and fails for a new word", async () => {
    const before = await dogsOf(site);
    const [a, b, c] = before.Ash.photos.map(({ key }) => key);
    list(
      ['A1', 'Ash', 'Available', 'c', 'e', 'a'],
      ['A2', 'Birch', 'Stage 9', 'd'],
      ['A3', 'Cedar', 'Available', 'f'],
    );

    const { failure, objects } = await runWorkflow(async () => {
      writeFiles(site, {
        'images/dogs.csv': readText(site, 'images/dogs.csv').replace('Ash,', 'Ashley,'),
      });
      await git(site, 'commit', '-am', 'Rename Ash');
      await git(site, 'push');
    });

    expect(failure).toEqual({
      step: 'Fail if a dog waits for your answer',
      output: expect.stringContaining('"Stage 9" is not known'),
    });
    expect(await statesOf(site)).toEqual({
      Ashley: 'available',
      Birch: 'hidden',
      Cedar: 'available',
    });
    expect((await dogsOf(site)).Ashley.photos.map(({ key }) => key)).toEqual([
      c,
      expect.any(String),
      a,
    ]);
    expect([a, b, c, before.Birch.photos[0].key].filter((sha) => objects.includes(sha))).toEqual(
      [],
    );
  }, 120_000);

  test('fails if the source does', async () => {
    shelter.body = 'ERROR: down';
    expect((await runWorkflow()).failure?.step).toBe('Import and push');
  });
});
