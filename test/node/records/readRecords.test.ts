import path from 'node:path';
import vm from 'node:vm';
import { parse } from 'csv-parse/sync';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { readRecords } from '../../../src/records/readRecords';
import { splitRows } from '../../../src/records/sheet/parseTable';
import { cleanText } from '../../../src/records/text';

const sources = (text: string, names: string[]) => ({
  photos: names.map((name) => ({ name })),
  sheet: { name: 'dogs.csv', bytes: Buffer.from(text) },
  settings: { facts: ['breed'] },
});

test('bundles for a browser, and runs with none of Node', async () => {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(__dirname, '../../../src/records/readRecords.ts')],
    bundle: true,
    platform: 'browser',
    globalName: 'records',
    write: false,
  });
  const page = { TextDecoder, TextEncoder, URL };
  const bundled = vm.runInNewContext(`${outputFiles[0]!.text}; records`, page);
  const { dogs } = await bundled.readRecords(sources('name,breed\nZoë,Pug', ['zoë.jpg']));
  expect(dogs).toMatchObject([{ id: 'zoë', row: { facts: [['breed', 'Pug']] } }]);
});

test('gives findings as data', async () => {
  const text = 'name,date\nBella,03/04/2026\nMaks,';
  const { findings } = await readRecords(sources(text, ['bella.jpg', 'max.jpg']));
  expect(findings).toMatchObject([
    { kind: 'day-or-month-first', row: 2, column: 1, candidates: ['2026-04-03', '2026-03-04'] },
    { kind: 'no-photo', row: 3, candidates: ['max.jpg'] },
  ]);
});

test('tells where in the text a value lies', async () => {
  const text = '\uFEFFOur dogs\r\n\r\nname;breed\r\nBella; "Pug; mostly" \r\n';
  const { dogs, sheet } = await readRecords(sources(text, ['bella.jpg']));
  const row = sheet!.table.rows.find(({ number }) => number === dogs[0]!.row!.number)!;
  expect(row.number).toBe(4);
  expect(sheet!.source.text.slice(...row.spans[sheet!.columns.get('breed')!]!)).toBe(
    ' "Pug; mostly" ',
  );
});

test('puts the photos in order, and passes over clutter', async () => {
  const names = [
    'rex/10.jpg',
    'rex/2 b.jpg',
    'rex/._2.jpg',
    'rex/2.jpg',
    '__MACOSX/a.jpg',
    'al.jpg',
  ];
  const { dogs } = await readRecords(sources('', names));
  expect(dogs.map(({ photos }) => photos.map(({ original }) => original.name))).toEqual([
    ['al.jpg'],
    ['rex/2.jpg', 'rex/2 b.jpg', 'rex/10.jpg'],
  ]);
});

test('splits whatever csv-parse accepts as it does', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ',', ',', '\n', '"', '""', '"a,\n"') });
  fc.assert(
    fc.property(text, (text) => {
      let rows: string[][];
      try {
        rows = parse(text, { relax_column_count: true });
      } catch {
        return fc.pre(false);
      }
      const cells = splitRows(text, ',').rows.map((row) => row.cells);
      expect(cells).toEqual(
        rows.map((row) => row.map(cleanText)).filter((row) => row.some(Boolean)),
      );
    }),
    { seed: 11, numRuns: 300 },
  );
});

test('a name with a state beside it finds the photo of the plain name', async () => {
  const sheet = 'Name,Breed\nAl (adopted),Pug\nADOPTED - Bo,Pug\nCy RIP,Pug\nDi (adopted),Pug\n';
  const { dogs } = await readRecords(
    sources(sheet, ['al.jpg', 'bo.jpg', 'cy.jpg', 'di (adopted).jpg']),
  );
  expect(dogs.map(({ state }) => state)).toEqual(['adopted', 'adopted', 'hidden', 'adopted']);
});
