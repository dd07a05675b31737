import fc from 'fast-check';
import { readRecords } from '../../../src/records/readRecords';
import { UnusableSheet } from '../../../src/records/sheet/findings';
import { readImages } from '../../support/content';
import { DEFAULT_FACTS } from '../../support/records';
import { picture } from '../../support/site';

async function read(photos: string[], sheet: string | undefined, settings = {}) {
  const { dogs, listFault } = await readRecords({
    photos: photos.map((name) => ({ name })),
    sheet: sheet === undefined ? undefined : { name: 'dogs.csv', bytes: Buffer.from(sheet) },
    settings: { facts: DEFAULT_FACTS, onlyListed: true, ...settings },
  });
  const shown = dogs.filter(({ state }) => state !== 'hidden');
  return {
    listFault,
    shown: shown.map(({ id }) => id),
    files: shown.flatMap(({ photos }) => photos.map(({ original }) => original.name)),
    keptBack: Object.fromEntries(
      dogs.flatMap(({ id, keptBack }) => (keptBack ? [[id, keptBack.reason]] : [])),
    ),
  };
}

describe('a photo with no row, on any site', () => {
  test.each([
    ['A422160', 'A422159.jpg', true],
    ['A422160', 'a422159-2.jpg', true],
    ['A422160', 'A422159 Tilly.jpg', true],
    ['A422160', 'Kennel/A422159.jpg', true],
    ['D2026001', 'C2026004.jpg', true],
    ['ABC-A-1203', 'ABC-A-998.jpg', true],
    ['55012345', '55012001.jpg', true],
    ['A422160', 'tilly.jpg', false],
    ['A422160', 'K9.jpg', false],
    ['A4221', 'IMG_4021.jpg', false],
    ['1203', 'Tilly 2024.jpg', false],
    ['17', 'tilly/1.jpg', false],
  ])('beside the ID %s, %s is kept back: %s', async (id, photo, isKeptBack) => {
    const sheet = `Animal ID,Name\n${id},Bella\n`;
    const { files } = await read([`${id}.jpg`, photo], sheet, { onlyListed: false });
    expect(files.sort()).toEqual([`${id}.jpg`, ...(isKeptBack ? [] : [photo])].sort());
  });

  test('an address in the id column is no animal ID', async () => {
    const sheet = 'file,name,id\nb.jpg,Bella,bella-2\n';
    const { keptBack } = await read(['b.jpg', 'bella-3.jpg'], sheet, { onlyListed: false });
    expect(keptBack).toEqual({});
  });
});

describe('with onlyListed', () => {
  test('a dog needs a whole row, and an empty status is available', async () => {
    const photos = ['ann', 'bo', 'cy', 'di', 'ed', 'Hidden/flo'].map((name) => `${name}.jpg`);
    const sheet = 'file,name,status\nann.jpg,Ann,\ncy.jpg,Cy,Zone 4\ndi.jpg,Di\ned.jpg,,\n';
    expect(await read(photos, sheet)).toMatchObject({
      shown: ['ann', 'ed'],
      keptBack: { bo: 'no-row', cy: 'unknown-status', di: 'short-row' },
    });
  });

  test("an unknown status in any of an animal's rows keeps it back", async () => {
    const sheet = 'Animal ID,Name,Status\nA100,Rex,Available\nA100,Rex,Zone 4\n';
    expect((await read(['A100.jpg'], sheet)).shown).toEqual([]);
  });

  test('a lost comma does not leave a hidden dog with an empty status', async () => {
    const sheet = 'file,name,status,notes\nrex.jpg,RexDeceased,\nbo.jpg,Bo,\n';
    expect((await read(['rex.jpg', 'bo.jpg'], sheet)).shown).toEqual(['bo']);
  });

  test.each([
    ['Legl hold', false],
    ['Nt available', false],
    ['Hold - medcial', false],
    ['Adopted, decaesed', false],
    ['Now available', true],
    ['On hold', true],
    ['Available, deaf', true],
    ['Adopted by dad', true],
  ])('the status "%s" is published: %s', async (status, isShown) => {
    const { shown } = await read(['rex.jpg'], `name,status\nRex,"${status}"\n`);
    expect(shown).toEqual(isShown ? ['rex'] : []);
  });

  test.each([
    [undefined, /There is no .*dogs.csv/],
    ['', /lists no dog/],
    ['name,status\n', /lists no dog/],
    ['name,Stufe\nRex,\n', /no column for the status/],
    ['name,age,status\nRex,3', /row 2: the file ends before/],
    ['name,age,status\nRex,3,', /row 2: the file ends before/],
  ])('the sheet %j stops the build', async (sheet, message) => {
    const files = { 'rex.svg': picture('rex'), ...(sheet !== undefined && { 'dogs.csv': sheet }) };
    await expect(readImages(files, { onlyListed: true })).rejects.toThrow(message);
  });
});

test('the build names each dog that it keeps back, and warns while onlyListed is off', async () => {
  const files = {
    ...Object.fromEntries(['ann', 'bo', 'cy', 'Hidden/di'].map((id) => [`${id}.svg`, picture(id)])),
    'dogs.csv': 'name,status\nAnn,Legal hold\nCy,\n',
  };
  expect((await readImages(files, { onlyListed: true })).warnings).toEqual([
    expect.stringMatching(/kept back: no row .* add its row.*\n {2}bo.svg$/),
  ]);
  expect((await readImages(files)).warnings).toEqual([
    expect.stringMatching(/hides 1 dog.*"onlyListed": true/),
  ]);
  expect((await readImages({ ...files, 'dogs.csv': 'name\nCy\n' })).warnings).toEqual([]);
});

describe('a damaged sheet', () => {
  const NAMES = ['Bella', 'Maximus', 'Tilly', 'Oscar', 'Juniper', 'Ziggy'];
  const HIDING = [
    ...['Hidden', 'Deceased', 'Legal hold', 'Medical hold', 'Not available', 'Unavailable'],
    ...['Not for adoption', 'Returned to owner', 'Transferred', 'Euthanized', 'Permanent foster'],
  ];
  const SHOWING = ['', 'Available', 'Adopted', 'On hold', 'In foster'];
  const at = fc.nat(10_000);
  const lines = (text: string) => text.split('\n').map((line) => line.split(','));
  const joined = (rows: string[][]) => rows.map((cells) => cells.join()).join('\n');
  const without = <Item>(items: Item[], index: number) =>
    items.filter((_, other) => other !== index);

  const slip = fc
    .tuple(at, fc.constantFrom('drop', 'add', 'change', 'swap'), fc.constantFrom(...'aeostx ,"'))
    .map(([place, kind, key]) => (text: string) => {
      const index = place % (text.length || 1);
      const [first = '', second = ''] = text.slice(index, index + 2);
      const typed = {
        drop: second,
        add: key + first + second,
        change: key + second,
        swap: second + first,
      }[kind];
      return text.slice(0, index) + typed + text.slice(index + 2);
    });
  const damage = fc.oneof(
    at.map((place) => (text: string) => text.slice(0, place % (text.length + 1))),
    at.map((row) => (text: string) => joined(without(lines(text), row % 7))),
    at.map(
      (column) => (text: string) => joined(lines(text).map((row) => without(row, column % 4))),
    ),
    at.map((column) => (text: string) => {
      const [header = [], ...rows] = lines(text);
      return joined([header.map((cell, index) => (index === column % 4 ? '' : cell)), ...rows]);
    }),
    fc.array(at, { minLength: 9, maxLength: 9 }).map((ranks) => (text: string) => {
      const ranked = lines(text).map((row, index) => ({ row, rank: index && ranks[index]! }));
      return joined(ranked.sort((a, b) => a.rank - b.rank).map(({ row }) => row));
    }),
  );
  const site = fc.record({
    statuses: fc.array(fc.constantFrom(...HIDING, ...SHOWING), { minLength: 6, maxLength: 6 }),
    headings: fc.shuffledSubarray(['file', 'name', 'breed', 'status'], { minLength: 4 }),
    folder: fc.constantFrom('', 'Available/'),
  });

  test('never publishes a dog that its status hid', async () => {
    let built = 0;
    await fc.assert(
      fc.asyncProperty(
        site,
        fc.option(slip),
        fc.array(damage, { maxLength: 2 }),
        async ({ statuses, headings, folder }, mistype, damages) => {
          const dogs = NAMES.map((name, index): Record<string, string> => {
            const file = `${folder}${name.toLowerCase()}.jpg`;
            return { file, name, breed: 'Beagle', status: statuses[index]! };
          });
          const whole = `${joined([headings, ...dogs.map((dog) => headings.map((key) => dog[key]!))])}\n`;
          const sheet = damages.reduce((text, harm) => harm(text), mistype?.(whole) ?? whole);
          const photos = dogs.map(({ file }) => file!);
          const { files } = await read(photos, sheet).catch((error: unknown) => {
            if (error instanceof UnusableSheet) return { files: [] as string[] };
            throw error;
          });
          if (files.length > 0) built++;
          const leaked = dogs.filter(
            ({ file, status }) => HIDING.includes(status!) && files.includes(file!),
          );
          expect(leaked.length > 0 ? sheet : '').toBe('');
        },
      ),
      { seed: 23, numRuns: 1000 },
    );
    expect(built).toBeGreaterThan(300);
  });
});
