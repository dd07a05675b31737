import fc from 'fast-check';
import { readRecords } from '../../../src/records/readRecords';
import type { RecordSettings } from '../../../src/records/settings';

/** `dogs` has a line for each dog: its id, its state and row if it has any, and its files. */
async function match(files: string, sheet?: string, settings: Partial<RecordSettings> = {}) {
  const { dogs, findings } = await readRecords({
    photos: files.split(', ').map((name) => ({ name })),
    sheet: sheet ? { name: 'dogs.csv', bytes: Buffer.from(sheet) } : undefined,
    settings: { facts: ['breed'], ...settings },
  });
  const lines = dogs.map(({ id, state, row, photos }) => {
    const about = [id, state !== 'available' && state, row && `row ${row.number}`].filter(Boolean);
    return `${about.join(' ')}: ${photos.map(({ original }) => original.name).join(', ')}`;
  });
  const ofMatching = findings.filter(({ kind }) => !/column|heading|status/.test(kind));
  return { dogs: lines.sort(), plans: dogs, findings: ofMatching };
}

type Case = [what: string, files: string, sheet: string, dogs: string[], findings?: string[]];

const check = (cases: Case[]) =>
  test.each(cases.map((one) => [one[0], one] as const))('%s', async (_, one) => {
    const [, files, sheet, dogs, findings = []] = one;
    const result = await match(files, sheet);
    expect(result.dogs).toEqual(dogs);
    expect(result.findings.map(({ kind }) => kind)).toEqual(findings);
  });

// prettier-ignore
describe('a row finds its photos', () => check([
  ['by ID, with or without a name', 'A1.jpg, A2.jpg', 'ID,Name,Breed\nA1,Bella,Pug\nA2,,Pug', ['a1 row 2: A1.jpg', 'a2 row 3: A2.jpg']],
  ['by an ID in any spelling', 'xyz_a_23/1.jpg', 'Animal ID,Name\nXYZ-A-23,Bella', ['xyz-a-23 row 2: xyz_a_23/1.jpg']],
  ['by name, and takes its address from the id column', 'bella.jpg', 'ID,Name\nA1,Bella', ['a1 row 2: bella.jpg']],
  ['by ID and by name at once, where the id makes them one dog', 'A1.jpg, bella.jpg', 'ID,Name\nA1,Bella', ['a1 row 2: A1.jpg, bella.jpg'], ['shared-id']],
  ['by ID when its file is gone', 'A1.jpg', 'file,Animal ID,Name\nold.jpg,A1,Bella', ['a1 row 2: A1.jpg']],
  ['never by name when it gives a file', 'bella.jpg', 'file,name\nbella-2.jpg,Bella', ['bella: bella.jpg'], ['no-photo']],
  ["never by name inside another dog's folder", 'Bella/max.jpg', 'name,status\nBella,\nMax,Deceased', ['bella row 2: Bella/max.jpg'], ['no-photo']],
  ['by a file, before any row of that name', 'bella/1.jpg', 'file,name\n,Bella\nbella,Belle', ['bella row 3: bella/1.jpg'], ['second-row']],
]));

// prettier-ignore
describe('numbered photos', () => check([
  ['are joined, in their order', 'C9-10.jpg, C9_2.jpg, C9 (1).jpg', 'file,name\nC9,Bella', ['c9 row 2: C9 (1).jpg, C9_2.jpg, C9-10.jpg']],
  ['are joined by an ID that ends in a number', 'X-A-23-1.jpg, X-A-23-2.jpg, X-A-24.jpg', 'Animal ID,Name\nX-A-23,Bella\nX-A-24,Max', ['x-a-23 row 2: X-A-23-1.jpg, X-A-23-2.jpg', 'x-a-24 row 3: X-A-24.jpg']],
  ['are hidden together', 'rex-1.jpg, rex-2.jpg', 'name,status\nRex,Deceased', ['rex hidden row 2: rex-1.jpg, rex-2.jpg']],
  ['stay apart with no row', 'rex-1.jpg, rex-2.jpg', '', ['rex-1: rex-1.jpg', 'rex-2: rex-2.jpg']],
  ['stay apart where a file has the code', 'rex.jpg, rex-2.jpg', 'name\nRex', ['rex row 2: rex.jpg', 'rex-2: rex-2.jpg']],
  ['leave out one that has its own row', 'rex-1.jpg, rex-2.jpg', 'file,name\nrex,Rex\nrex-2,Rex II', ['rex row 2: rex-1.jpg', 'rex-2 row 3: rex-2.jpg']],
  ['keep one whose row is only its alt', 'rex-1.jpg, rex-2.jpg', 'file,name,alt\nrex,Rex,\nrex-2,,Asleep', ['rex row 2: rex-1.jpg, rex-2.jpg']],
  ['do not take a second Rex for the first', 'rex-2.jpg', 'name,status\nRex,Adopted', ['rex-2: rex-2.jpg'], ['no-photo']],
]));

const namesakes = (...rows: string[]) =>
  `Animal ID,Name,Species,Status\n${rows.map((row, index) => `A${index + 1},Bella,${row}`).join('\n')}`;

// prettier-ignore
describe('of animals that share a name', () => check([
  ['the one current dog is taken', 'bella.jpg', namesakes('Cat,Available', 'Dog,Adopted', 'Dog,Reserved', 'Dog,Died'), ['bella pending row 4: bella.jpg'], ['one-current-namesake']],
  ['none is taken when several are current', 'bella.jpg', namesakes('Dog,Available', 'Dog,'), ['bella: bella.jpg'], ['several-current-namesakes']],
  ['the photo is hidden when none is', 'bella.jpg', namesakes('Dog,Adopted', 'Cat,Available'), ['bella hidden: bella.jpg'], ['no-current-namesake']],
  ['one with a photo by ID is out of the running', 'A1.jpg, bella.jpg', namesakes('Dog,Available', 'Dog,Available'), ['a1 row 2: A1.jpg', 'bella row 3: bella.jpg']],
  ["a hidden dog's other photo is hidden too", 'A1.jpg, bella.jpg', namesakes('Dog,Deceased'), ['a1 hidden row 2: A1.jpg', 'bella hidden: bella.jpg'], ['no-current-namesake']],
  ['each folder gets the row of its state', 'Adopted/Bella/1.jpg, Available/Bella/1.jpg', namesakes('Dog,Adopted', 'Dog,Available'), ['bella row 3: Available/Bella/1.jpg', 'bella-2 adopted row 2: Adopted/Bella/1.jpg'], ['address-taken']],
  ["an adopted dog's photo is not offered as her successor's", 'Adopted/bella.jpg', namesakes('Dog,Available', 'Dog,Adopted'), ['bella adopted row 3: Adopted/bella.jpg'], ['one-current-namesake']],
  ['two files of one name part when their rows do', 'bella.jpg, bella.png', 'file,Animal ID,Status\nbella.jpg,A1,Deceased\nbella.png,A2,Available', ['bella row 3: bella.png', 'bella-2 hidden row 2: bella.jpg']],
  ['a hidden row hides all that it may mean', 'Puppies/bella.jpg, Seniors/bella.jpg', namesakes('Dog,Deceased'), ['bella hidden: Puppies/bella.jpg', 'bella-2 hidden: Seniors/bella.jpg'], ['several-photos', 'no-current-namesake', 'no-current-namesake']],
  ["a cat's row is not used in silence", 'bella.jpg', namesakes('Cat,Available'), ['bella row 2: bella.jpg'], ['not-a-dog']],
  ["a cat in a rescue's own sheet needs no warning", 'bella.jpg', 'name,species\nBella,Cat', ['bella row 2: bella.jpg'], []],
]));

// prettier-ignore
describe("of one animal's rows", () => check([
  ['an exact repeat needs no word', 'A1.jpg', 'Animal ID,Name\nA1,Bella\nA1,Bella', ['a1 row 2: A1.jpg']],
  ['a hidden one wins', 'bella.jpg', 'name,status\nBella,Available\nBella,Deceased', ['bella hidden row 3: bella.jpg'], ['second-row']],
  ['the latest gives the state', 'A1.jpg', 'Animal ID,status,date\nA1,Transferred,2020-01-01\nA1,Available,2026-01-01', ['a1 row 3: A1.jpg']],
]));

// prettier-ignore
describe('a folder holds dogs', () => check([
  ['when it is named for a state', 'Adopted 2025/Rex/1.jpg, Dogs on hold/max.jpg, Rainbow Bridge/old.jpg', '', ['max pending: Dogs on hold/max.jpg', 'old hidden: Rainbow Bridge/old.jpg', 'rex adopted: Adopted 2025/Rex/1.jpg'], ['folder-hidden']],
  ['when it is named for a group, at any depth', 'Adopted/2024/Small dogs/rex.jpg, Puppies/a.jpg, Puppies/b.jpg', '', ['a: Puppies/a.jpg', 'b: Puppies/b.jpg', 'rex adopted: Adopted/2024/Small dogs/rex.jpg']],
  ['whose state the sheet overrules', 'Adopted/max.jpg, Adopted/rex.jpg', 'name,status\nMax,Available\nRex,', ['max row 2: Adopted/max.jpg', 'rex adopted row 3: Adopted/rex.jpg']],
  ['that stay hidden in a folder within', 'Hidden/Available/rex.jpg', '', ['rex hidden: Hidden/Available/rex.jpg'], ['folder-hidden']],
  ['when the sheet names one of its photos', 'Spring/max.jpg, Spring/rex.jpg', 'name\nMax', ['max row 2: Spring/max.jpg', 'rex: Spring/rex.jpg']],
  ['when the sheet names one of its folders', 'Barn/Max/1.jpg, Barn/Rex/1.jpg', 'name\nMax', ['max row 2: Barn/Max/1.jpg', 'rex: Barn/Rex/1.jpg']],
  ['when its photos have the IDs of the sheet', 'Export/48213-1.jpg, Export/48213-2.jpg', 'Animal ID,Name\n48213,Max', ['48213 row 2: Export/48213-1.jpg, Export/48213-2.jpg']],
  ["when rows give a camera's photos to different dogs", 'Roll/IMG_0001.jpg, Roll/IMG_0002.jpg', 'file,name\nIMG_0001.jpg,Max\nIMG_0002.jpg,Rex', ['img-0001 row 2: Roll/IMG_0001.jpg', 'img-0002 row 3: Roll/IMG_0002.jpg']],
  ['that take no address from a dog outside it', 'Available/bella.jpg, bella.jpg, bella-2.jpg', '', ['bella-2: bella-2.jpg', 'bella-3: Available/bella.jpg', 'bella: bella.jpg'], ['address-taken']],
]));

// prettier-ignore
describe('a folder stays one dog', () => check([
  ['when a row names it', 'Puppies/a.jpg, Puppies/b.jpg', 'file,name\nPuppies/,The litter', ['puppies row 2: Puppies/a.jpg, Puppies/b.jpg']],
  ['when its photos are numbered or named by a camera', 'Puppies/1.jpg, Puppies/IMG_0002.jpg, Seniors/old-1.jpg, Seniors/old-2.jpg', '', ['puppies: Puppies/1.jpg, Puppies/IMG_0002.jpg', 'seniors: Seniors/old-1.jpg, Seniors/old-2.jpg']],
  ['and still has its state', 'Deceased/IMG_0001.jpg', '', ['deceased hidden: Deceased/IMG_0001.jpg'], ['folder-hidden']],
  ['when rows give only alt or focus', 'Bella/beach.jpg, Bella/sofa.jpg', 'file,alt,focus\nBella/beach.jpg,Sand,\nBella/sofa.jpg,,top', ['bella: Bella/beach.jpg, Bella/sofa.jpg']],
  ["when its dog's row points into it", 'Bella/beach.jpg, Bella/sofa.jpg', 'file,name\nBella/sofa.jpg,Bella Rose', ['bella row 2: Bella/beach.jpg, Bella/sofa.jpg']],
  ['when the sheet counts its rows as the photos are counted', 'Bella/1.jpg, Bella/2.jpg, max.jpg, rex.jpg', 'ID,Name\n1,Max\n2,Rex', ['1 row 2: max.jpg', '2 row 3: rex.jpg', 'bella: Bella/1.jpg, Bella/2.jpg']],
  ['when a photo is named for a friend who has his own', 'Bella/max.jpg, max.jpg', 'name\nMax', ['bella: Bella/max.jpg', 'max row 2: max.jpg']],
  ['when a state is only part of its name', 'Bella in foster/ball.jpg', '', ['bella-in-foster: Bella in foster/ball.jpg']],
  ['with a note, when it holds folders', 'Bella/beach/1.jpg, Bella/sofa/1.jpg', '', ['bella: Bella/beach/1.jpg, Bella/sofa/1.jpg'], ['folder-of-folders']],
]));

test("a folder may be named in the owner's own word for a state", async () => {
  const { dogs } = await match('Vermittelt/rex.jpg', '', { statuses: { vermittelt: 'adopted' } });
  expect(dogs).toEqual(['rex adopted: Vermittelt/rex.jpg']);
});

// prettier-ignore
describe('an edit', () => check([
  ["takes its original's place in a folder", 'B/IMG_1234.HEIC, B/IMG_1235.HEIC, B/IMG_E1234.JPG', '', ['b: B/IMG_E1234.JPG, B/IMG_1235.HEIC'], ['originals-left-out']],
  ["keeps its original's address and row", 'max.jpg, max-edited.jpg', 'file,name\nmax.jpg,Max', ['max row 2: max-edited.jpg'], ['originals-left-out']],
  ['may be edited again, in any language', 'max(1).jpg, max-bearbeitet(1).jpg, rex.jpg, rex-Edit.tif, rex-Edit-Edit.tif', '', ['max-1: max-bearbeitet(1).jpg', 'rex: rex-Edit-Edit.tif'], ['originals-left-out']],
  ['is a photo like any other when it lies alone', 'B/max.jpg, max-edited.jpg', '', ['b: B/max.jpg', 'max-edited: max-edited.jpg']],
]));

test.each([
  ...['rex.jpg.bak', 'rex.jpg_original', 'rex.jpg~', 'rex.png.orig', 'rex.jpg.crdownload'],
  ...['#recycle', '$RECYCLE.BIN', '@Recycle', 'Rex/Backup', 'Trash'].map((bin) => `${bin}/a.jpg`),
])('%s is passed over', async (name) => {
  expect(await match(`bin.jpg, ${name}`)).toMatchObject({ dogs: ['bin: bin.jpg'], findings: [] });
});

test("tells of an uploader's name only while it shows, and moves no address for it", async () => {
  const files = [
    'IMG_4021 - jane.jpg, Max - Sam Example (1).jpg, Rex - Ann Example.jpg',
    'bella - Copy.jpg, Fly - asleep.jpg, Old - Ann Example.jpg',
  ];
  const sheet =
    'file,name,id,status\nIMG_4021 - jane,Zoe,,\nRex - Ann Example,Rex,rex,\nOld - Ann Example,,,Died';
  expect((await match(files.join(', '), sheet)).findings).toMatchObject([
    { kind: 'uploaders-named', dogs: [{ id: 'img-4021-jane' }, { id: 'max-sam-example-1' }] },
  ]);
});

test('a long history gives a few examples, current dogs first, and a count', async () => {
  const history = Array.from({ length: 2000 }, (_, index) => `Dog ${index},Adopted,\n,,Pug`);
  const sheet = `name,status,breed\n${history.join('\n')}\nMaks,Available,`;
  const { findings } = await match('max.jpg', sheet);
  expect(findings).toHaveLength(15);
  expect(findings.slice(10)).toMatchObject([
    { kind: 'no-photo', text: 'Maks', candidates: ['max.jpg'] },
    { kind: 'no-photo' },
    { kind: 'no-photo' },
    { kind: 'rows-without-photo', rows: 2001 },
    { kind: 'more-rows', like: 'row-names-nothing', rows: 1990 },
  ]);
});

test('in any folder with any sheet, each file is in one dog and each dog has its own address', () => {
  const stem = fc.constantFrom('bella', 'Bella', 'bella-1', 'bella-2', 'A1', 'A1_2', 'max', '1');
  const folder = fc.constantFrom('', '', 'Adopted/', 'Hidden/', 'Bella/', 'Barn/', 'Adopted/max/');
  const file = fc
    .tuple(folder, stem, fc.constantFrom('.jpg', '-edited.jpg'))
    .map((p) => p.join(''));
  const maybe = (cell: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), cell);
  const status = fc.constantFrom('Adopted', 'Deceased', 'Available');
  const row = fc.tuple(...[file, stem, stem, stem, status].map(maybe));
  const files = fc.uniqueArray(file, { minLength: 1, maxLength: 8 });

  const property = fc.asyncProperty(files, fc.array(row, { maxLength: 5 }), async (names, rows) => {
    const sheet = ['file,id,Animal ID,name,status', ...rows].join('\n');
    const { plans, dogs } = await match(names.join(', '), sheet);
    const used = plans.flatMap(({ photos }) => photos.flatMap((p) => [p.original, ...p.replaces]));
    expect(used.map(({ name }) => name).sort()).toEqual(names.toSorted());
    expect(new Set(plans.map(({ id }) => id)).size).toBe(plans.length);
    for (const plan of plans) if (plan.row?.state === 'hidden') expect(plan.state).toBe('hidden');
    expect((await match(names.toReversed().join(', '), sheet)).dogs).toEqual(dogs);
  });
  return fc.assert(property, { seed: 12, numRuns: 150 });
});
