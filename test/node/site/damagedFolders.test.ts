import fs from 'node:fs';
import path from 'node:path';
import { buildIcons } from '../../../src/site/frame/icons';
import { checkOutFolder } from '../../../src/site/output/output';
import { loadSite } from '../../../src/site/settings/loadSite';
import { scratchFolder } from '../../support/scratch';
import { makeSite } from '../../support/site';

afterEach(() => jest.restoreAllMocks());

test('damaged icons in the cache are drawn again', async () => {
  const site = loadSite(makeSite());
  const icons = await buildIcons(site);
  const cache = path.join(site.folder, '.dogville', 'icons');
  expect(fs.readdirSync(cache)).not.toEqual([]);
  for (const name of fs.readdirSync(cache)) {
    const bytes = fs.readFileSync(path.join(cache, name));
    fs.writeFileSync(path.join(cache, name), bytes.fill('A', 200, 220));
  }
  expect(await buildIcons(site)).toEqual(icons);
});

test('a read-only output folder is refused in plain words', () => {
  const dist = fs.realpathSync(scratchFolder());
  // Tests may run as root, whom no permission stops.
  jest.spyOn(fs, 'accessSync').mockImplementation((folder) => {
    if (folder === dist) throw Object.assign(new Error('denied'), { code: 'EACCES' });
  });
  expect(() => checkOutFolder(dist, [])).toThrow(`${dist} is read-only. Allow writing to it`);
});
