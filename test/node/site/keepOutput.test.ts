import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { listFiles, type Files } from '../../../src/site/files';
import { BUILD_RECORD, readBuildRecord } from '../../../src/site/output/buildRecord';
import { keepOutput } from '../../../src/site/output/keepOutput';
import { writeOutput } from '../../../src/site/output/writeOutput';
import { scratchFolder } from '../../support/scratch';
import { readText, writeFiles } from '../../support/site';

const head = (release: string) =>
  ({ format: 1, release, base: '/', development: true, releaseFiles: [] as string[] }) as const;

function contentsOf(folder: string) {
  const names = listFiles(folder).filter((name) => name !== BUILD_RECORD);
  return {
    entries: fs.readdirSync(folder, { recursive: true }).sort(),
    texts: names.map((name) => readText(folder, name)),
    record: readBuildRecord(folder),
  };
}

function start() {
  const root = scratchFolder();
  const out = path.join(root, 'site');
  return { root, out, output: keepOutput(out) };
}

it('leaves after any run of builds what a whole build of the last would', () => {
  const names = ['a', 'a/index.html', 'dogs/b/index.html', 'dogs/c/index.html', 'photos/p.avif'];
  const content = fc.record({
    kind: fc.constantFrom('text', 'bytes', 'file'),
    text: fc.constantFrom('one', 'two', 'trés'),
  });
  const builds = fc.array(fc.dictionary(fc.constantFrom(...names), content), {
    minLength: 2,
    maxLength: 4,
  });
  const property = fc.property(builds, (run) => {
    const { root, out, output } = start();
    for (const [index, build] of run.entries()) {
      const files: Files = new Map();
      for (const [name, { kind, text }] of Object.entries(build)) {
        if (name === 'a' && 'a/index.html' in build) continue;
        // The cache names a photo by its content. A file of the owner's changes at its old path.
        const from = path.join(root, name.startsWith('photos/') ? text : encodeURIComponent(name));
        fs.writeFileSync(`${from}.new`, text);
        fs.renameSync(`${from}.new`, from);
        files.set(name, kind === 'file' ? { from } : kind === 'text' ? text : Buffer.from(text));
      }
      output.write(files, head(`${index}`));
      writeOutput(path.join(root, 'whole'), files, head(`${index}`));
      expect(contentsOf(out)).toEqual(contentsOf(path.join(root, 'whole')));
    }
  });
  fc.assert(property, { seed: 19, numRuns: 40 });
});

it('leaves alone the files that did not change', () => {
  const { out, output } = start();
  const write = (text: string) =>
    output.write(new Map(Object.entries({ same: 'same', other: text })), head(text));
  write('one');
  fs.utimesSync(path.join(out, 'same'), 1, 1);
  write('two');
  expect(fs.statSync(path.join(out, 'same')).mtimeMs).toBe(1000);
  expect(readText(out, 'other')).toBe('two');
});

it('hands over the pages that can be drawn later, from the last good build', () => {
  const { root, out, output } = start();
  const draw = jest.fn(() => 'page');
  output.write(new Map([['dogs/a/index.html', draw]]), head('1'));
  output.write(new Map([['dogs/b/index.html', draw]]), head('2'));
  const broken: Files = new Map([['c', { from: path.join(root, 'gone') }]]);
  expect(() => output.write(broken, head('3'))).toThrow('ENOENT');
  expect([...output.unwritten]).toEqual([['dogs/b/index.html', draw]]);
  expect(draw).not.toHaveBeenCalled();
  expect(listFiles(out)).toEqual([BUILD_RECORD]);
});

it('keeps the last build whole when the next cannot be written', () => {
  const { root, out, output } = start();
  output.write(new Map(Object.entries({ a: 'one', b: 'one' })), head('1'));
  const before = contentsOf(out);
  const files: Files = new Map(Object.entries({ a: 'two', c: { from: path.join(root, 'gone') } }));
  expect(() => output.write(files, head('2'))).toThrow('ENOENT');
  expect(contentsOf(out)).toEqual(before);
  expect(fs.readdirSync(root)).toEqual(['site']);
});

it.each([
  ['removed', (out: string) => writeFiles(out, { '.': null })],
  ['built by another server', (out: string) => writeOutput(out, new Map([['a', 'x']]), head('x'))],
])('writes everything again once the folder has been %s', (_, disturb) => {
  const { out, output } = start();
  const files = new Map([['a', 'one']]);
  output.write(files, head('1'));
  disturb(out);
  expect(output.isIntact()).toBe(false);
  output.write(files, head('1'));
  expect(readText(out, 'a')).toBe('one');
});
