import fs from 'node:fs';
import path from 'node:path';
import { memoizedBundle as keptBundle } from '../../../src/site/bundle';
import { fingerprint } from '../../../src/site/fingerprint';
import { scratchFolder } from '../../support/scratch';
import { readText } from '../../support/site';
import { until } from '../../support/until';

async function source(text: string) {
  const file = path.join(scratchFolder(), 'main.ts');
  fs.writeFileSync(file, text);
  await until(() => expect(fingerprint([file]).isSettled).toBe(true));
  return file;
}

it('bundles again only when a setting or a source has changed', async () => {
  const file = await source('one');
  const make = jest.fn(async () => ({ code: readText(file), inputs: [file] }));
  await keptBundle(file, { news: false }, make);
  expect(await keptBundle(file, { news: false }, make)).toBe('one');
  expect(make).toHaveBeenCalledTimes(1);
  await keptBundle(file, { news: true }, make);
  expect(make).toHaveBeenCalledTimes(2);
  fs.writeFileSync(file, 'two');
  expect(await keptBundle(file, { news: true }, make)).toBe('two');
});

it('does not keep a bundle whose source changed while it was made', async () => {
  const file = await source('one');
  const make = async () => {
    const code = readText(file);
    fs.writeFileSync(file, 'two');
    return { code, inputs: [file] };
  };
  expect(await keptBundle(file, {}, make)).toBe('one');
  expect(await keptBundle(file, {}, make)).toBe('two');
});
