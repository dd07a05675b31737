import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Problem } from '../../../../src/report';
import { listFiles } from '../../../../src/site/files';
import { build } from '../../../support/cli';
import { imagesFolder } from '../../../support/content';
import { DEFAULT_FACTS, toCsv, workbook } from '../../../support/records';
import { makeSite, picture, writeFiles } from '../../../support/site';

const MARK = 'zqmark';
const SEED = 20260314;
const IDS = ['A1', 'A2', 'A3', `${MARK}4`, `${MARK}5`];
const PRIVATE_HEADINGS =
  `Foster|Foster Name|Foster address|Owner Age|Adopter|Adopter DOB|Notes|Memo|Bio|URL|Crossing|Microchip Number|
  Location|Medical|Vet ID|ANIMALHIDDENDETAILS|Previous name|Name (foster)|Internal ID|Intake Type|Photo|`.split(
    /\|\s*/,
  );
const pick = (words: string) => fc.constantFrom(...words.split('|'));

/** Dogs 1 to 3 are published. 4 and 5 are hidden, and have the mark in all that is theirs. */
const sheets = fc
  .record({
    headings: fc.tuple(
      pick('Animal ID|AnimalNumber|file'),
      pick("Animal Name|Dog's name|PET_NAME"),
      pick('Breed|Primary Breed'),
      pick('Current Status|Stage|Outcome Type'),
      pick('Date of death|Not for adoption'),
    ),
    privateHeadings: fc.shuffledSubarray(PRIVATE_HEADINGS, { maxLength: 6 }),
    isForm: fc.boolean(),
    adopted: pick('Adopted by|Rehomed -|Reserved for'),
    hidden: pick(
      'Deceased|TRANSFERRED OUT|Not available|Draft|Hold - Surgery|legal hold|Returned to owner',
    ),
    turn: fc.nat(20),
    second: fc.option(
      fc.record({
        gap: fc.constantFrom([], [[]], [[], ['ON HOLD']]),
        header: fc.tuple(
          pick("Name|Dog's name|Animal ID"),
          fc.shuffledSubarray(['Foster', 'Address', 'Phone', 'Breed'], { minLength: 2 }),
        ),
        turn: fc.nat(4),
      }),
      { freq: 2 },
    ),
    isWorkbook: fc.boolean(),
  })
  .map(({ headings, privateHeadings, isForm, adopted, hidden, turn, second, isWorkbook }) => {
    const secrets = [...privateHeadings, ...(isForm ? ['Timestamp', 'Name', 'Age', 'Gender'] : [])];
    const turned = (cells: string[], by: number) => [
      ...cells.slice(by % cells.length),
      ...cells.slice(0, by % cells.length),
    ];
    const dogs = [
      ['Bella', 'Beagle', 'Available', '', ''],
      ['Max', 'Boxer', `${adopted} ${MARK}`, '', ''],
      ['Rex', 'Pug', MARK, '', `${MARK} four`],
      [`${MARK} four`, MARK, hidden, '', 'Rex'],
      [`${MARK} five`, MARK, 'Available', '2026-03-14', ''],
    ];
    const rows = [
      [...headings, 'bonded with', ...secrets],
      ...dogs.map((cells, index) => [
        IDS[index]!,
        ...cells,
        ...secrets.map(() => `${MARK} ${index}`),
      ]),
    ].map((cells) => turned(cells, turn));
    if (second) {
      const [key, others] = second.header;
      const cells = [key.endsWith('ID') ? 'A6' : 'Tilly', ...others.map(() => MARK)];
      rows.push(
        ...second.gap.map((row) => [...row]),
        turned([key, ...others], second.turn),
        turned(cells, second.turn),
      );
    }
    const files = isWorkbook
      ? { 'dogs.csv': null, 'dogs.xlsx': workbook({ Sheet1: rows }) }
      : { 'dogs.csv': toCsv(rows), 'dogs.xlsx': null };
    return { files, hasSecondTable: Boolean(second), isOutcome: headings[3] === 'Outcome Type' };
  });

const photos = Object.fromEntries([...IDS, 'Tilly'].map((id) => [`${id}.svg`, picture(id)]));

test('no mark in a private column, a hidden dog or a second table is published', async () => {
  const images = imagesFolder(photos);
  await fc.assert(
    fc.asyncProperty(sheets, async ({ files, hasSecondTable, isOutcome }) => {
      writeFiles(images.folder, files);
      const reading = images.read({ facts: DEFAULT_FACTS });
      if (hasSecondTable) {
        await expect(reading).rejects.toThrow(Problem);
        return expect(reading).rejects.toThrow(/row \d+: a second table/);
      }
      const { catalog, dogs, photos } = await reading;
      // Rex's word is not understood. As an outcome, it keeps him back.
      const shown = ['Bella', 'Max', ...(isOutcome ? [] : ['Rex']), 'Tilly'];
      expect(dogs.map(({ name }) => name).sort()).toEqual(shown);
      expect(photos).toBe(shown.length);
      expect(JSON.stringify(catalog).toLowerCase()).not.toContain(MARK);
    }),
    { seed: SEED, numRuns: 100 },
  );
});

test('nor is any in a file of the built site, or in its name', async () => {
  const { files } = fc.sample(sheets, { seed: SEED }).find((sheet) => !sheet.hasSecondTable)!;
  const folder = makeSite({
    dogs: [],
    files: { 'dogville.json': { url: 'https://example.org/' } },
  });
  writeFiles(path.join(folder, 'images'), { ...photos, ...files });
  await build(folder);
  const dist = path.join(folder, 'dist');
  const holding = (text: string) =>
    listFiles(dist).filter((name) =>
      (name + fs.readFileSync(path.join(dist, name), 'latin1')).toLowerCase().includes(text),
    );
  expect(holding('beagle')).toContain('catalog.json');
  expect(holding(MARK)).toEqual([]);
});
