import iconv from 'iconv-lite';
import { decodeKorean } from '../../../../src/records/sheet/decodeSheet';
import { readImages } from '../../../support/content';
import { sheetOf, workbook } from '../../../support/records';
import { picture } from '../../../support/site';

describe('a second table', () => {
  const first = 'Name,Breed,Description,Foster\nBella,Beagle,Loves the sea.,Jo\n';

  test.each([
    [',,,\nON HOLD,,,\nName,Foster,Foster address,Breed', 5],
    ['Name,Foster,Foster address,Breed', 3],
    ['NAME,Pflegestelle,Anschrift', 3],
    ['\nDog,Foster,Phone', 4],
    ['\nFoster,Dog', 4],
    ['Who,Address,Phone,Email', 3],
    ['\nVolunteer,Mobile,Days free,Car', 4],
    ['\nHund,Pflegestelle,Anschrift', 4],
    ['KOIRAT\nKuka,Kenellä,Missä', 4],
    ['\nBreed,Name,Foster,Description', 4],
    ['\nName,Status,Breed,Age,Sex,Size,Tags', 4],
  ])('under %p stops at row %i', (second, row) =>
    expect(sheetOf(`${first}${second}\nMax,Sam,1 Elm Street,Pug`)).rejects.toMatchObject({
      fault: { kind: 'second-table', row, headerRow: 1 },
    }),
  );

  test.each([
    ['Name,Sex,Age\nBella,F,2\nKoira,Hoitaja,Kylä\nMax,Sam,Elmwood', 3],
    ['Name,Breed,Status\nBella,Pug,Adopted\n\nKoira,Hoitaja,Kylä\nMax,Sam,Elmwood', 4],
    ['Name,Breed\nBella,Pug\n\nKoira,Puhelin\nRex,ei\nMax,555-0100', 4],
  ])('with unknown headings is told by the cells of %p', (sheet, row) =>
    expect(sheetOf(sheet)).rejects.toMatchObject({ fault: { kind: 'second-table', row } }),
  );

  test('that could as well be dogs is warned of, unless its first row has a photo', async () => {
    const sheet = 'Name,Breed\nBella,Pug\n\nKoira,Hoitaja\nMax,Sam';
    const files = { 'dogs.csv': sheet, 'bella.svg': picture('b'), 'max.svg': picture('m') };
    expect((await readImages(files)).warnings).toContainEqual(
      expect.stringMatching(/row 4: if these are the headings of a second table/),
    );
    expect((await readImages({ ...files, 'koira.svg': picture('k') })).warnings).toEqual([]);
  });

  test.each([
    'Name,Breed,Status\nAl,Pug,Available\n\nBo,Boxer,Evaluate\nCy,Collie,Evaluate',
    'Name,Sex,Description\nAl,M,Calm\n\nBo,F,Shy\nCy,M,Call 555-0100',
    'Name,Age,Description\nAl,2,Calm\n\nBo,two years,Shy\nCy,six months,Born 2026-03-14',
  ])('is not seen in %p', async (sheet) => expect((await sheetOf(sheet)).rows).toHaveLength(3));

  test('is named by the build', () =>
    expect(readImages({ 'dogs.csv': `${first}\nName,Phone\nMax,555` })).rejects.toThrow(
      /dogs.csv, row 4: a second table/,
    ));

  test('is not seen in dogs whose cells look like headings, or in the same header again', async () => {
    const { rows } = await sheetOf(
      `Name,Species,Status,Location,tags\nFoster,Dog,Foster,Foster,no cats\n\nLink,Dog,Available,Foster home,\n\nADOPTED\nNAME,species,Status,Location,Tags\nStory,Puppy,Adopted,Owner,\nNo name,Dog,Deceased,Vet,`,
    );
    expect(rows.map(({ name }) => name)).toEqual(['Foster', 'Link', 'Adopted', 'Story', '']);
  });
});

test.each([
  ['uk', 'windows-1251', 'Лілі їсть'],
  ['sr-Latn', 'windows-1250', 'Čađa'],
  ['pl', 'windows-1250', 'Żółty'],
  ['el', 'windows-1253', 'Άρης'],
  ['tr', 'windows-1254', 'Karabaş'],
  ['he', 'windows-1255', 'רקסי'],
  ['ar', 'windows-1256', 'لولو'],
  ['th', 'windows-874', 'โบ้'],
  ['zh-CN', 'gbk', '小白是一只猫'],
  ['zh-TW', 'big5', '小黑功夫'],
  ['ja', 'shift_jis', 'ポチ表①'],
  ['ko', 'cp949', '초코 똠'],
  ['de', 'windows-1252', 'Jörg’s €'],
])('a sheet that is not Unicode is read for %s as %s', async (lang, encoding, name) => {
  const { row, findings } = await sheetOf(iconv.encode(`name|breed\n${name}|Pug`, encoding), {
    lang,
  });
  expect(row).toMatchObject({ name, facts: [['breed', 'Pug']] });
  expect(findings).toMatchObject([{ kind: 'encoding-assumed' }]);
});

test('every Korean syllable is read', () => {
  const all = String.fromCharCode(...Array.from({ length: 11172 }, (_, index) => 0xac00 + index));
  expect(decodeKorean(iconv.encode(all, 'cp949'))).toBe(all);
});

describe('a workbook', () => {
  const dogs = [
    ['Our dogs'],
    [],
    ['Name', 'Age', 'date', 'Good with cats', 'id'],
    ['Bella', 1.1 + 2.2, { days: 46095 }, true, 1007],
  ];
  const photo = { 'bella.svg': picture('a') };
  const read = (bytes: Buffer) => sheetOf(bytes, {}, 'dogs.xlsx');

  test('is read where there is no dogs.csv, and the build says what it publishes', async () => {
    const { dog, notes, warnings } = await readImages({
      ...photo,
      'Dogs.XLSX': workbook({ Sheet1: dogs }),
    });
    expect(dog('1007')).toMatchObject({
      date: '2026-03-14',
      facts: { age: '3.3' },
      goodWith: { cats: true },
    });
    expect(notes).toEqual([
      expect.stringMatching(/Dogs.XLSX: These columns are published: "Name", "Age"/),
    ]);
    expect(warnings).toEqual([]);
  });

  test('gives way to dogs.csv', async () => {
    const { ids, warnings } = await readImages({
      ...photo,
      'dogs.xlsx': workbook({ Sheet1: dogs }),
      'dogs.csv': 'name\n',
    });
    expect(ids).toEqual(['bella']);
    expect(warnings).toEqual([
      expect.stringMatching(/dogs.xlsx is not read.*blank dogs.csv.*hides no dog/),
    ]);
  });

  test('numbers its rows as they are shown, and knows when its days count from 1904', async () => {
    const { row } = await read(workbook({ Sheet1: dogs }, { date1904: 1 }));
    expect(row).toMatchObject({ number: 4, date: '2030-03-15' });
  });

  test('has one tab read: that of the dogs, and never a hidden one', async () => {
    const people = [
      ['Name', 'Description'],
      ['Jo', '1 Elm Street'],
    ];
    const named = await read(workbook({ Fosters: people, Dogs: dogs }));
    expect(named.row.name).toBe('Bella');
    expect(named.findings[0]).toEqual({ kind: 'tabs-unread', tab: 'Dogs', others: ['Fosters'] });
    expect(
      (await read(workbook({ Old: people, Notes: [['Hi']], Now: dogs }, { hidden: 'Old' }))).row
        .name,
    ).toBe('Bella');
  });

  test.each([
    [
      'small, but large unpacked',
      () => workbook({ Dogs: ' '.repeat(11 * 1024 * 1024) }),
      'workbook-too-large',
    ],
    [
      'small, but with a cell far out',
      () => workbook({ Dogs: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' }),
      'workbook-too-large',
    ],
    ['cut off', () => workbook({ Dogs: dogs }).subarray(0, 300), 'workbook-unreadable'],
    ['text', () => Buffer.from('name\nBella'), 'workbook-unreadable'],
    ['two tables', () => workbook({ Dogs: [...dogs, [], ['Name', 'Phone']] }), 'second-table'],
    ['headed otherwise', () => workbook({ Dogs: [['Nom', 'Race']] }), 'no-header'],
  ])('is refused when it is %s', (_, bytes, kind) =>
    expect(read(bytes())).rejects.toMatchObject({ fault: { kind } }),
  );
});
