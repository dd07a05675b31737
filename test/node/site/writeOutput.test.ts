import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { listFiles, type Draw, type Files } from '../../../src/site/files';
import { writeOutput } from '../../../src/site/output/writeOutput';
import { scratchFolder } from '../../support/scratch';
import { readText, writeFiles } from '../../support/site';

const HEAD = { format: 1 as const, release: 'r', base: '/', development: false, releaseFiles: [] };
const PHOTO = 'photos/0123456789abcdef-tile.avif';

const contentsOf = (folder: string) => ({
  entries: fs.readdirSync(folder, { recursive: true }).sort(),
  texts: listFiles(folder).map((name) => readText(folder, name)),
});

const pageOf = (text: string): Draw =>
  Object.assign(
    jest.fn(() => text),
    { inputs: () => text },
  );

/** Builds into one folder again and again, with all that a build may reuse. */
function start() {
  const root = scratchFolder();
  const [out, spareFolder] = [path.join(root, 'dist'), path.join(root, 'work', 'spare')];
  let before = new Map<string, string>();
  const write = (files: Files) => {
    const drawnPages = { before, now: new Map(), save() {} };
    writeOutput(out, files, HEAD, { spareFolder, drawnPages });
    before = drawnPages.now;
  };
  return { root, out, spareFolder, write };
}

it('leaves what a first build would, whatever was done to the output and the spare', () => {
  const name = fc.constantFrom(
    'a',
    'a/index.html',
    'dogs/b/index.html',
    'dogs/c/index.html',
    PHOTO,
  );
  const step = fc.record({
    build: fc.dictionary(name, fc.constantFrom('one', 'two', 'trés')),
    harms: fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.constantFrom('change', 'delete', 'add'))),
  });
  const property = fc.property(fc.array(step, { minLength: 3, maxLength: 5 }), (steps) => {
    const { root, out, spareFolder, write } = start();
    for (const [index, { build, harms }] of steps.entries()) {
      const files: Files = new Map();
      for (const [name, text] of Object.entries(build)) {
        if (name === 'a' && 'a/index.html' in build) continue;
        // As the cache does, replace a photo that was damaged through one of its links.
        const from = path.join(root, text);
        if (!fs.existsSync(from) || readText(root, text) !== text) {
          fs.rmSync(from, { force: true });
          fs.writeFileSync(from, text);
        }
        files.set(name, name === PHOTO ? { from } : name === 'a' ? text : pageOf(text));
      }
      write(files);
      writeOutput(path.join(root, `first-${index}`), files, HEAD);
      expect(contentsOf(out)).toEqual(contentsOf(path.join(root, `first-${index}`)));

      for (const [isSpare, choice, harm] of harms) {
        const folder = isSpare && index > 0 ? spareFolder : out;
        const names = listFiles(folder);
        const file = path.join(folder, names[choice % names.length] ?? 'any');
        if (harm === 'delete') fs.rmSync(file, { force: true });
        else fs.writeFileSync(harm === 'add' ? `${file}.more` : file, 'odd');
      }
    }
  });
  fc.assert(property, { seed: 29, numRuns: 40 });
});

it('draws a page only if its inputs have changed, or its file has', () => {
  const { out, write } = start();
  const pages = (...texts: string[]) => new Map(texts.map((text, at) => [`${at}`, pageOf(text)]));
  write(pages('same', 'old', 'harmed'));
  writeFiles(out, { 2: 'HARMED' });
  const next = pages('same', 'new', 'harmed');
  write(next);
  expect([...next.values()].map((draw) => jest.mocked(draw).mock.calls.length)).toEqual([0, 1, 1]);
});

it('uses the folder of the build before last again, and a failure leaves the output whole', () => {
  const { root, out, write } = start();
  const build = (text: string): Files => new Map([['dogs/a/index.html', text]]);
  write(build('one'));
  // The open folder keeps its number from being given to a new one.
  const first = fs.opendirSync(path.join(out, 'dogs'));
  const { ino } = fs.statSync(path.join(out, 'dogs'));
  write(build('two'));
  write(build('two'));
  expect(fs.statSync(path.join(out, 'dogs')).ino).toBe(ino);
  first.closeSync();

  const before = contentsOf(out);
  const broken = build('three').set('z', { from: path.join(root, 'gone') });
  expect(() => write(broken)).toThrow('ENOENT');
  expect(contentsOf(out)).toEqual(before);
});
