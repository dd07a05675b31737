import fc from 'fast-check';
import iconv from 'iconv-lite';
import { toId } from '../../../src/catalog/ids';
import { toLink } from '../../../src/catalog/links';
import { readingContext } from '../../../src/records/sheet/context';
import { decodeSheet } from '../../../src/records/sheet/decodeSheet';
import { UnusableSheet } from '../../../src/records/sheet/findings';
import { parseTable } from '../../../src/records/sheet/parseTable';
import { cleanText } from '../../../src/records/text';
import { dateReader, monthReader } from '../../../src/records/values/dates';
import { ENGLISH } from '../../../src/records/vocabulary/en';

fc.configureGlobal({ seed: 20260314, numRuns: 300 });

const awkward = fc.constantFrom(...'"\',;\t\n ./\\%#?éßİΣ犬🐶', '../', 'con', 'e\u0301', '\u200D');
const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 150, size: 'max' }),
  fc.string({ unit: 'grapheme' }),
  fc.string({ unit: awkward }),
);

describe('an id', () => {
  test.each([
    ['Bella (2)', 'bella-2'],
    ['Straße', 'straße'],
    ['ŞARİK', 'şari̇k'],
    ['मोती', 'मोती'],
    ['Rex ❤️', 'rex'],
    ['AUX', 'aux-dog'],
    ['com1', 'com1-dog'],
  ])('of %p is %p', (name, id) => expect(toId(name)).toBe(id));

  test('is a safe name for a folder, and its own id', () =>
    fc.assert(
      fc.property(text, (name) => {
        const id = toId(name);
        expect(id).toMatch(/^[\p{L}\p{M}\p{N}]+(-[\p{L}\p{M}\p{N}]+)*$/u);
        expect(Buffer.byteLength(id)).toBeLessThanOrEqual(80);
        expect(toId(id)).toBe(id);
      }),
    ));

  test('is the same in either Unicode form', () =>
    fc.assert(fc.property(text, (name) => toId(name.normalize('NFD')) === toId(name.normalize()))));

  test('tells apart names that are long or have no letters', () => {
    const names = ['🐶', '🐕', `${'犬'.repeat(80)}1`, `${'犬'.repeat(80)}2`];
    expect(new Set(names.map(toId)).size).toBe(4);
  });
});

describe('a link', () => {
  test.each([
    [' HTTPS://Example.org/a b ', 'https://example.org/a%20b'],
    ['www.example.org/@bella.pup', 'https://www.example.org/@bella.pup'],
    ['adopt@example.org', 'mailto:adopt@example.org'],
    ['mailto:adopt@example.org?subject=Bella', 'mailto:adopt@example.org?subject=Bella'],
    ['tel:+44 20 7946 0000', 'tel:+442079460000'],
    ['java\nscript:alert(1)', undefined],
    ['data:text/html,a@b.c', undefined],
    ['//example.org', undefined],
    ['mailto:', undefined],
    ['ask at the desk', undefined],
  ])('from %p is %p', (written, link) => expect(toLink(written)).toBe(link));

  test('has one of four schemes', () => {
    const start = fc.constantFrom('', 'javascript:', 'file:', 'http:', 'tel:', 'www.', 'a@b.');
    fc.assert(
      fc.property(start, text, (start, rest) =>
        /^(https?|mailto|tel):/.test(toLink(start + rest) ?? 'tel:'),
      ),
    );
  });
});

describe('the sheet reader', () => {
  const context = readingContext({ facts: [] });
  const { readHeading } = context;
  const saving = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom(...(['utf8', 'utf16le', 'utf16be', 'utf32le', 'utf32be'] as const)),
    above: fc.constantFrom('', 'Our dogs\n', '\n\n'),
    quotesAll: fc.boolean(),
  });
  const cell = text.map(cleanText).filter((cell) => cell === cleanText(cell) && !readHeading(cell));

  test('gives back the cells, however they were saved', () =>
    fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell, cell), { maxLength: 5 }), saving, (rows, way) => {
        const quote = (cell: string) =>
          way.quotesAll || /["\n]/.test(cell) || cell.includes(way.delimiter)
            ? `"${cell.replaceAll('"', '""')}"`
            : cell;
        const lines = [['file', 'name', 'description'], ...rows].map((row) =>
          row.map(quote).join(way.delimiter),
        );
        const saved = (way.above + lines.join('\n')).replaceAll('\n', way.lineEnd);
        const bytes = iconv.encode(saved, way.encoding, { addBOM: true });
        const table = parseTable(decodeSheet(bytes, () => {}).text, context);
        expect(table.rows.map(({ cells }) => cells)).toEqual(
          rows.filter((row) => row.some(Boolean)),
        );
      }),
    ));

  test('reads any bytes, or refuses them with a reason', () =>
    fc.assert(
      fc.property(fc.uint8Array(), fc.string({ unit: awkward }), (bytes, rest) => {
        const source = decodeSheet(
          Buffer.concat([Buffer.from(`name,alt\n${rest}`), bytes]),
          () => {},
        );
        try {
          expect(parseTable(source.text, context).header.cells).toEqual(['name', 'alt']);
        } catch (error) {
          expect(error).toBeInstanceOf(UnusableSheet);
        }
      }),
    ));

  test('never misreads a date, and reads them all once one settles the order', () => {
    const day = fc.date({
      min: new Date('1990-01-01'),
      max: new Date('2060-01-01'),
      noInvalidDate: true,
    });
    const forms = fc.constantFrom('$3/$2/$1', '$2/$3/$1', '$3.$2.$1');
    fc.assert(
      fc.property(fc.array(day, { maxLength: 4 }), forms, (days, form) => {
        const dates = days.map((day) => day.toISOString().slice(0, 10));
        const cells = dates.map((date) => date.replace(/(\d+)-(\d+)-(\d+)/, form));
        const isSettled = days.some((day) => day.getUTCDate() > 12);
        const readable = dates.map((date) =>
          isSettled || date.slice(5, 7) === date.slice(8) ? date : undefined,
        );
        expect(cells.map(dateReader(cells, monthReader(ENGLISH))).map(({ date }) => date)).toEqual(
          readable,
        );
      }),
    );
  });
});
