import type { Dog } from '../../../src/catalog/types';
import { prepareForGrowth } from '../../../src/site/upgrade/growingSite';
import { makeTrialCopy } from '../../../src/site/upgrade/trialCopy';
import { makeSite, readJson } from '../../support/site';

test.each([
  { adopted: 101, answer: true, asked: 1, setting: 100 },
  { adopted: 101, answer: false, asked: 1, setting: undefined },
  { adopted: 100, answer: true, asked: 0, setting: undefined },
])('adoptedInFull is offered: %j', async ({ adopted, answer, asked, setting }) => {
  const trial = makeTrialCopy(makeSite());
  const agrees = jest.fn(async () => answer);
  const dogs = Array<Dog>(adopted).fill({ state: 'adopted' } as Dog);
  const advice = (await prepareForGrowth(trial, dogs, agrees)).join('\n');
  const { adoptedInFull } = readJson(trial.folder, 'dogville.json');
  trial.remove();

  expect(agrees).toHaveBeenCalledTimes(asked);
  expect(adoptedInFull).toBe(setting);
  expect(advice.includes('add "adoptedInFull": 100')).toBe(!setting);
  expect(advice).toContain('npm run build -- --max-skipped 5');
});
