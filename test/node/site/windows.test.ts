import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { rename } from '../../../src/rename';
import { repository, runCli } from '../../support/cli';
import { terminal } from '../../support/package/terminal';
import { scratchFolder } from '../../support/scratch';
import { makeSite, readText, writeFiles } from '../../support/site';

describe('a rename that a virus scanner holds up', () => {
  afterEach(() => jest.restoreAllMocks());

  test('is tried again, wherever a build makes one', async () => {
    const site = makeSite({ dogs: ['bella'] });
    const scanner = path.join(scratchFolder(), 'scanner.js');
    fs.writeFileSync(
      scanner,
      `const fs = require('node:fs');
      const { renameSync } = fs;
      const scanned = new Set();
      fs.renameSync = (from, to) => {
        if (scanned.has(from) || !from.startsWith(${JSON.stringify(site)})) return renameSync(from, to);
        scanned.add(from);
        console.log('held');
        throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' });
      };`,
    );
    const result = await runCli(site, ['build'], { NODE_OPTIONS: `--require "${scanner}"` });
    expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/held[^]*Built 1 dog/) });
    expect(readText(site, 'dist/dogs/bella/index.html')).toContain('Bella');
  });

  test.each([
    ['EBUSY', 3, 'a cannot be moved to b (EBUSY). Close any program'],
    ['ENOENT', 1, 'raw'],
  ])('that stays at %s ends after %d tries', (code, tries, message) => {
    const renameSync = jest.spyOn(fs, 'renameSync').mockImplementation(() => {
      throw Object.assign(new Error('raw'), { code });
    });
    expect(() => rename('a', 'b', [1, 1])).toThrow(message);
    expect(renameSync).toHaveBeenCalledTimes(tries);
  });
});

describe("a flag that npm kept, as when PowerShell swallows the '--'", () => {
  const command = `node "${path.join(repository, 'bin', 'dogville.js')}"`;
  function npmRun(...args: string[]) {
    const site = makeSite({ dogs: [] });
    const scripts = { deploy: `${command} deploy`, launch: `${command} launch` };
    writeFiles(site, { 'package.json': { scripts } });
    return spawnSync('npm', ['run', ...args], { cwd: site, env: terminal, encoding: 'utf8' });
  }

  test.each([
    ['deploy', '--preview=x', '--preview'],
    ['deploy', '--no-build', '--no-build'],
    ['deploy', '--dry-run', '--dry-run'],
    ['launch', '--check', '--check'],
  ])('stops %s %s', (script, typed, flag) => {
    const { status, stderr } = npmRun(script, typed);
    expect(status).toBe(2);
    expect(stderr).toContain(`npm kept ${flag} for itself, so nothing was done`);
    expect(stderr).toContain(`npm run ${script} '--' ${flag}`);
  });

  test('does not stop a command that got its flag', () =>
    expect(npmRun('deploy', '--', '--preview=x').stderr).toContain('holds the placeholder'));
});
