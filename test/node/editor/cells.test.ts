import iconv from 'iconv-lite';
import { convertWorkbook, removeDog } from '../../../src/records/edit/makeChanges';
import { tryChange } from '../../../src/records/edit/viewSite';
import {
  bytesOf,
  desk,
  deskWith,
  formChange,
  newPhoto,
  snapshotOf,
} from '../../support/editor/snapshots';
import { workbook } from '../../support/records';

const TWO = ['bella.jpg', 'max.jpg'];

describe('a state', () => {
  test.each([
    ['Rehomed', {}, 'adopted', 'Rehomed'],
    ['ADOPTED', {}, 'adopted', 'ADOPTED'],
    ['Adopted by the Smiths', {}, 'adopted', 'Adopted'],
    ['Adopted 3/14/26', {}, 'adopted', 'Adopted'],
    ['Reserved', {}, 'pending', 'Reserved'],
    ['Deceased', {}, 'hidden', 'Hidden'],
    ['Draft', {}, 'hidden', 'Draft'],
    ['', { vermittelt: 'adopted' }, 'adopted', 'vermittelt'],
    ['verstorben', { verstorben: 'hidden' }, 'hidden', 'Hidden'],
  ] as const)(
    'beside "%s" and with %j, %s is written as %s',
    async (other, statuses, status, word) => {
      const site = deskWith(TWO, `name,status\nBella,\nMax,${other}\n`, { statuses });
      expect((await site.edit('bella', { status })).sheet()).toBe(
        `name,status\nBella,${word}\nMax,${other}\n`,
      );
    },
  );

  test('turns a flag that would overrule it, and never a date of death', async () => {
    const site = deskWith(
      TWO,
      'name,status,Adoptable,Deceased Date\nBella,,No,\nMax,,,2026-01-02\n',
    );
    expect((await site.edit('bella', { status: 'available' })).sheet()).toContain(
      'Bella,Available,Yes,\n',
    );
    const revival = await site.change('max', { status: 'available' });
    expect(await site.obstacleTo(revival)).toEqual({ kind: 'overruled', column: 'status' });
  });

  test("overrules its folder's", async () => {
    const site = await deskWith(['Adopted/rex.jpg', 'Adopted/fly.jpg']).edit('rex', {
      status: 'available',
    });
    expect((await site.view()).dogs.map(({ id, state }) => [id, state])).toEqual([
      ['rex', 'available'],
      ['fly', 'adopted'],
    ]);
  });

  test('keeps a dog its row when a namesake would take it', async () => {
    const site = deskWith(
      ['bella.jpg'],
      'Animal ID,Name,Status\nA1,Bella,Adopted\nA2,Bella,Available\n',
    );
    const after = await site.edit('bella', { status: 'adopted' });
    expect(after.sheet()).toBe(
      'Animal ID,Name,Status,file\nA1,Bella,Adopted\nA2,Bella,Adopted,bella.jpg\n',
    );
    expect((await after.dog('bella')).state).toBe('adopted');
  });
});

test("an answer is written in the sheet's own letters, and the other way round under NoCats", async () => {
  const site = deskWith(TWO, 'name,NoCats,good with kids\nBella,,\nMax,N,Y\n');
  const after = await site.edit('bella', { 'good with cats': 'yes', 'good with kids': 'yes' });
  expect(after.sheet()).toContain('Bella,N,Y\n');
  expect((await after.dog('bella')).dog.goodWith).toEqual({ cats: true, kids: true });
});

test.each(['=SUM(A1)', '+1 more', '-ish', '@home', "'=quoted"])(
  '%s is guarded, and shown without its guard',
  async (description) => {
    const after = await deskWith(TWO, 'name,description\nBella,\n').edit('bella', { description });
    expect(after.sheet()).toBe(`name,description\nBella,'${description}\n`);
    expect((await after.dog('bella')).dog.description).toBe(description);
  },
);

test('a letter that the code page has stays in it, and another makes the sheet UTF-8', async () => {
  const site = deskWith(TWO, iconv.encode('name;note\r\nBella;café\r\nMax;\r\n', 'cp1252'));
  const western = await site.edit('max', { description: '5 €' });
  expect(bytesOf(western.snapshot)).toEqual(
    iconv.encode('name;note;description\r\nBella;café\r\nMax;;5 €\r\n', 'cp1252'),
  );
  expect((await site.edit('max', { description: 'Łatek' })).sheet()).toBe(
    '\uFEFFname;note;description\r\nBella;café\r\nMax;;Łatek\r\n',
  );
});

test('stray bytes in a UTF-8 sheet stay as they are', async () => {
  const sheet = (story: string) =>
    Buffer.concat([
      Buffer.from('name,note,description\nBella,犬犬犬'),
      Buffer.from([0xe9]),
      Buffer.from(`犬,${story}\nMax,猫猫,\n`),
    ]);
  expect(
    bytesOf((await deskWith(TWO, sheet('犬')).edit('bella', { description: 'Zoë' })).snapshot),
  ).toEqual(sheet('Zoë'));
});

test.each([
  [undefined, '\uFEFFfile,name,breed\nbella.jpg,,Pug\n'],
  ['', 'file,name,breed\nbella.jpg,,Pug\n'],
  ['sep=;\r\n', 'sep=;\r\nfile;name;breed\r\nbella.jpg;;Pug\r\n'],
  ['"name"\r\n"Max"', '"name","file","breed"\r\n"Max"\r\n"","bella.jpg","Pug"'],
])('the sheet %j gets what it lacks', async (sheet, wanted) => {
  expect((await deskWith(TWO, sheet).edit('bella', { breed: 'Pug' })).sheet()).toBe(wanted);
});

test("a column is added under the owner's heading, and not at all where they turned it off", async () => {
  const site = deskWith(TWO, 'Nom,Memo\nBella,private\n', {
    columns: { name: 'Nom', description: 'Histoire', tags: null },
  });
  expect((await site.edit('bella', { description: 'Douce' })).sheet()).toBe(
    'Nom,Memo,Histoire\nBella,private,Douce\n',
  );
  expect(await site.obstacleTo(await site.change('bella', { tags: 'calm' }))).toEqual({
    kind: 'overruled',
    column: 'tags',
  });
  expect(await site.obstacleTo(await site.change('bella', { Memo: 'x' }))).toEqual({
    kind: 'overruled',
    column: 'Memo',
  });
});

test('a column is not added where it would publish the shifted cells of a broken row', async () => {
  const site = deskWith(TWO, 'name,foster,description\nBella,,\nMax,12,Elm Street,Calm\n');
  const obstacle = await site.obstacleTo(await site.change('bella', { breed: 'Pug' }));
  expect(obstacle).toEqual({ kind: 'would-be-misread', name: 'Max' });
});

test('renaming keeps the address, and a second Bella gets her own', async () => {
  const renamed = await deskWith(TWO, 'name,foster\nBella,Ann\nMax,Bo\n').edit('max', {
    name: 'Bella',
  });
  const site = await renamed.add({ name: 'Bella', status: 'available' }, 'new');
  expect((await site.view()).dogs.map(({ id, name }) => `${id} ${name}`).sort()).toEqual([
    'bella Bella',
    'bella-2 Bella',
    'max Bella',
  ]);
  expect(site.sheet()).toMatch(
    /^name,foster,file\nBella,Ann.*\nBella,Bo,max.jpg\nBella,,bella-2\n$/,
  );
});

test.each([
  'Adopted',
  'Puppies',
  'Trash',
  'README',
  'CON',
  '../../etc',
  '=1+1',
  '🐶',
  'IMG_0001',
  'dogs.csv',
])('a dog may be called %s', async (name) => {
  const { dogs } = await (
    await deskWith(['max.jpg'], 'file,name\n').add({ name }, 'one', 'two')
  ).view();
  const added = dogs.filter(({ id }) => id !== 'max');
  expect(added).toMatchObject([{ state: 'available', photos: [{}, {}] }]);
  expect(added[0].name.toLowerCase()).toBe(name.toLowerCase());
  expect(added[0].photos[0].file.path).toMatch(/^images\/[^./]+\/1\.jpg$/);
});

test("a new dog takes nothing from an earlier namesake's row", async () => {
  const site = await deskWith([], 'name,status,description\nBella,Deceased,Old\n').add(
    { name: 'Bella' },
    'new',
  );
  expect((await site.view()).dogs).toMatchObject([
    { state: 'available', values: { name: 'Bella' } },
  ]);
  expect((await site.view()).dogs[0].values.description).toBeUndefined();
});

test('what would stop a build is refused', async () => {
  const site = deskWith(TWO, 'name,breed,description\nBella,,\n');
  const adding = (values, ...photos) =>
    site.obstacleTo(formChange(undefined, values, photos.map(newPhoto)));
  expect(await adding({ name: ' ' }, 'a')).toEqual({ kind: 'no-name' });
  expect(await site.obstacleTo(await site.change('bella', {}, []))).toEqual({ kind: 'no-photo' });
  expect(await adding({ name: 'Name', breed: 'Status' }, 'a')).toEqual({
    kind: 'sheet-would-break',
  });
  expect(await adding({ name: 'Rex', description: 'woof '.repeat(2_200_000) }, 'a')).toEqual({
    kind: 'sheet-would-break',
  });
});

test('nothing is written over a link', async () => {
  const site = desk({ ...snapshotOf(TWO), links: ['images/dogs.csv'] });
  expect(await site.obstacleTo(await site.change('bella', { breed: 'Pug' }))).toEqual({
    kind: 'link',
    path: 'images/dogs.csv',
  });
});

test('what the build would warn of, or show otherwise, is found by its column', async () => {
  const site = deskWith(TWO);
  const change = await site.change('bella', {
    name: 'BELLA ROSE',
    born: 'spring',
    link: 'javascript:alert(1)',
    breed: 'Pug',
    'bonded with': 'Rex',
  });
  const result = await tryChange(site.snapshot, [], change, site.settings);
  const findings = 'dog' in result ? result.dog!.findings : [];
  expect(findings.map(({ column, kind }) => `${column}: ${kind}`).sort()).toEqual([
    'bonded with: no-partner',
    'born: not-a-date',
    'link: not-a-link',
    'name: reads-as',
  ]);
});

test('a workbook is never written, and converting it keeps every cell', async () => {
  const bytes = workbook({
    Dogs: [
      ['Our dogs'],
      ['name', 'foster', 'description', 'size'],
      ['Bella', 'Ann, "Elm"', '=cute', '-'],
      ['Max'],
    ],
  });
  const site = desk(snapshotOf(TWO, { 'dogs.xlsx': bytes }));
  const edit = await site.change('max', { description: 'Calm' });
  expect(await site.obstacleTo(edit)).toEqual({ kind: 'workbook' });
  expect(await site.obstacleTo(removeDog(await site.dog('max')))).toEqual({ kind: 'workbook' });

  const after = await site.apply([convertWorkbook(), edit]);
  expect(after.sheet()).toMatch(
    /^\uFEFFOur dogs,*\r\nname,foster,description,size\r\nBella,"Ann, ""Elm""",'=cute,-\r\nMax,,Calm,?\r\n$/,
  );
  expect(bytesOf(after.snapshot, 'images/dogs.xlsx')).toEqual(Buffer.from(bytes));
  expect((await after.dog('bella')).dog).toEqual((await site.dog('bella')).dog);
});

describe('an animal with several rows', () => {
  const stays = (name: string, status: string) =>
    `Animal ID,Name,Intake date,Status\nA1,${name},2024-01-01,Adopted\nA1,${name},2026-01-01,${status}\nA1,${name},,\n`;

  test.each(['Adopted', 'Pending', 'Hidden'])(
    'becomes %s in its latest row alone',
    async (word) => {
      const site = deskWith(['A1.jpg'], stays('Al', ''));
      expect((await site.edit('a1', { status: word.toLowerCase() })).sheet()).toBe(
        stays('Al', word),
      );
    },
  );

  test('gets a status in every row that has a say, and a new name in all', async () => {
    const site = deskWith(
      ['A1.jpg'],
      'Animal ID,Name,Status\nA1,Al,Pending\nA1,Al,Adopted\nA1,Al,\n',
    );
    expect((await site.edit('a1', { status: 'available', name: 'Bo' })).sheet()).toBe(
      'Animal ID,Name,Status\nA1,Bo,Available\nA1,Bo,Available\nA1,Bo,\n',
    );
  });

  test('can be hidden where the sheet has only outcomes', async () => {
    const site = deskWith(
      ['A1.jpg'],
      'Animal ID,Name,Intake date,Outcome\nA1,Al,2024-01-01,Adoption\nA1,Al,2026-01-01,\n',
    );
    expect((await site.edit('a1', { status: 'hidden' })).sheet()).toContain('2026-01-01,,Hidden');
  });
});
