import fs from 'node:fs';
import path from 'node:path';
import { starterFiles } from '../../../src/site/init/starterFiles';
import { listDogs } from '../../../src/site/upgrade/listDogs';
import {
  killedUpgradeOf,
  moveIntoSite,
  replacedFolder,
} from '../../../src/site/upgrade/moveIntoSite';
import { askBeforePublishing } from '../../../src/site/upgrade/privacyQuestions';
import { makeTrialCopy } from '../../../src/site/upgrade/trialCopy';
import { readImages } from '../../support/content';
import { workbook } from '../../support/records';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';

const HIDES_MAX = workbook({
  Dogs: [
    ['name', 'status'],
    ['Max', 'Deceased'],
  ],
});
const trialWith = (files) => makeTrialCopy(makeSite({ dogs: ['bella', 'max', 'rex'], files }));

afterEach(() => jest.restoreAllMocks());

test('onlyListed is turned on once the unknown statuses are answered', async () => {
  const trial = trialWith({ 'images/dogs.csv': 'name,status\nMax,Deceased\nRex,Zone 4\n' });
  expect((await listDogs(trial, async () => undefined)).advice).toEqual([
    expect.stringContaining('"Zone 4"'),
  ]);
  expect([...trial.changed]).toEqual([]);

  await listDogs(trial, async () => 'available');
  expect(readJson(trial.folder, 'dogville.json')).toEqual({
    statuses: { 'Zone 4': 'available' },
    onlyListed: true,
  });
  expect(readText(trial.folder, 'images/dogs.csv')).toContain('\n,,bella.svg');
});

test.each([
  ['hides nobody', { 'images/dogs.csv': 'name,status\nMax,Adopted\n' }, 0],
  ['hides only by a folder', { 'images/Hidden/flo.svg': picture('flo') }, 0],
  ['would need rows in its workbook', { 'images/dogs.xlsx': HIDES_MAX }, 1],
])('it stays off on a site that %s', async (_, files, pieces) => {
  const trial = trialWith(files);
  expect((await listDogs(trial, async () => 'hidden')).advice).toHaveLength(pieces);
  expect([...trial.changed]).toEqual([]);
});

test.each([
  ['1.0.0', true],
  ['1.1.0', true],
  ['1.1.0', false],
] as const)(
  'a blank sheet beside a workbook of %s goes only on a yes: %s',
  async (from, answer) => {
    const trial = trialWith({ 'images/dogs.csv': 'file,name\n', 'images/dogs.xlsx': HIDES_MAX });
    const mayPublish = jest.fn().mockResolvedValue(answer);
    await askBeforePublishing(trial, from, mayPublish);
    expect(mayPublish.mock.calls).toEqual([[expect.stringContaining('dogs.xlsx')]]);
    expect(fs.existsSync(path.join(trial.folder, 'images/dogs.csv'))).toBe(!answer);
  },
);

test("a new site reads its owner's workbook", async () => {
  const starters = Object.entries(starterFiles()).filter(([name]) => name.startsWith('images/'));
  const { ids } = await readImages({
    ...Object.fromEntries(starters.map(([name, text]) => [path.basename(name), text])),
    'max.svg': picture('max'),
    'dogs.xlsx': HIDES_MAX,
  });
  expect(ids).toEqual([]);
});

test('killed before any move, an upgrade leaks nothing, and can be taken back', () => {
  const site = scratchFolder();
  const parent = path.join(site, '.dogville', `upgrade-${process.pid}`);
  const trial = path.join(parent, 'site');
  const names = ['node_modules/x', 'package.json', 'vendor/x', 'dogville.json', 'images/dogs.csv'];
  const all = (text: string) => Object.fromEntries(names.map((name) => [name, text]));
  writeFiles(site, all('old'));
  writeFiles(trial, all('new'));

  const killedAt: string[] = [];
  const rename = fs.renameSync;
  jest.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    killedAt.push(scratchFolder());
    fs.cpSync(site, killedAt.at(-1)!, { recursive: true });
    rename(from, to);
  });
  const moved = ['node_modules', ...names.slice(1)];
  moveIntoSite(moved, { site, trial, replaced: replacedFolder(parent) });
  jest.restoreAllMocks();

  expect(killedAt.length).toBeGreaterThan(names.length);
  for (const copy of killedAt) {
    const [version, ...guards] = names.slice(1).map((name) => readText(copy, name));
    if (version === 'new') expect(guards).toEqual(['new', 'new', 'new']);
    killedUpgradeOf(copy)?.undo();
    expect(names.map((name) => readText(copy, name))).toEqual(names.map(() => 'old'));
  }
});
