import iconv from 'iconv-lite';
import { imagesFolder, readImages } from '../../support/content';
import { picture, writeFiles } from '../../support/site';

const photos = { 'bella.svg': picture('bella'), 'Zoe\u0308.svg': picture('zoe') };
const site = imagesFolder(photos);

function readSheet(sheet: string | Buffer, name = 'dogs.csv') {
  writeFiles(site.folder, { 'dogs.csv': null, 'Dogs.CSV': null });
  writeFiles(site.folder, { [name]: sheet });
  return site.read({ strict: true });
}

const table = [
  ['file', 'name', 'description', 'tags', 'date', 'alt', 'link', 'breed'],
  [
    'bella.svg',
    'Bella',
    'Says "woof", then;\nnaps – €5.',
    'calm; Calm, shy',
    '2026-03-14',
    'On a rug',
    'a@example.org',
    'Beagle',
  ],
  ['Zoë.svg', 'Zoë', '', '', '2026-01-02', '', 'www.example.org', ''],
];
const quote = (cell: string) => (/[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (rows = table, delimiter = ',') =>
  rows.map((row) => `${row.map(quote).join(delimiter)}\n`).join('');
const dated = (first: string, second: string) =>
  csv().replace('2026-03-14', quote(first)).replace('2026-01-02', quote(second));

const expected = [
  {
    id: 'bella',
    name: 'Bella',
    description: 'Says "woof", then;\nnaps – €5.',
    tags: ['calm', 'shy'],
    date: '2026-03-14',
    link: 'mailto:a@example.org',
    facts: { breed: 'Beagle' },
    photos: [expect.objectContaining({ alt: 'On a rug' })],
  },
  {
    id: 'zoë',
    name: 'Zoë',
    date: '2026-01-02',
    link: 'https://www.example.org/',
    photos: [expect.anything()],
  },
];

test.each<[string, string | Buffer, string?]>([
  ['cleanly', csv()],
  ['as Dogs.CSV', csv(), 'Dogs.CSV'],
  ['with a byte-order mark', `\uFEFF${csv()}`],
  ['in UTF-16 with tabs', iconv.encode(csv(table, '\t'), 'utf16le', { addBOM: true })],
  ['in big-endian UTF-16', iconv.encode(csv(), 'utf16be', { addBOM: true })],
  ['in UTF-16 with no mark', iconv.encode(csv(), 'utf16le')],
  ['in Windows-1252', iconv.encode(csv(), 'windows-1252')],
  [
    'in UTF-8 with a stray old letter',
    Buffer.from(Buffer.from(csv()).toString('latin1').replace('Ã«', 'ë'), 'latin1'),
  ],
  ['with decomposed accents', csv().normalize('NFD')],
  ['with semicolons', csv(table, ';')],
  ['with a sep= line', `sep=~\r\n${csv(table, '~')}`],
  ['with Windows line ends', csv().replaceAll('\n', '\r\n')],
  ['with old Mac line ends', csv().replaceAll('\n', '\r')],
  ['with spaces round cells', csv(table, ' , ')],
  ['with no-break spaces', csv().replaceAll(' ', '\u00A0')],
  [
    'with empty rows and columns',
    csv(table.flatMap((row) => [[], ['', ...row, ''], ['', '', '']])),
  ],
  ['with a title', `Our "best" dogs, 2026\nName\n\n${csv(table, ';')}`],
  ['with the header twice', csv([table[0]!, ...table])],
  ['with loud headings', csv().replace('file,name,description', ' File Name ,NAME,Description:')],
  ['with the columns reversed', csv(table.map((row) => row.toReversed()))],
  ['with no file column', csv(table.map((row) => row.slice(1)))],
  [
    'with files in capitals and no extension',
    csv().replace('bella.svg', 'BELLA').replace('Zoë.svg', 'ZOË'),
  ],
  [
    'with paths and other extensions',
    csv().replace('bella.svg', 'images\\bella.svg').replace('Zoë.svg', 'zoë.jpg'),
  ],
  ['with dates day first', dated('14/03/2026', '2/1/26')],
  ['with dates month first', dated('3/14/2026 9:30 PM', '01-02-2026')],
  ['with dates written out', dated('Saturday, March 14th, 2026', '2-Jan-26')],
  ['with dates in other languages', dated('14. März 2026', '2026年1月2日')],
  ['with dates as a count of days', dated('46095', '46024.5')],
  ['with times and zones', dated('2026-03-14T23:30:00-08:00', '2026/1/2 00:10')],
])('reads a sheet saved %s', async (_, sheet, name = 'dogs.csv') => {
  const { dogs, warnings } = await readSheet(sheet, name);
  expect(warnings).toEqual([]);
  expect(dogs).toEqual(expected);
});

test('says how it read a sheet that is not Unicode', async () => {
  const { notes } = await readSheet(iconv.encode('name\nZoë', 'windows-1252'));
  expect(notes).toEqual([expect.stringMatching(/Windows-1252. If "Zoë" looks wrong/)]);
});

test.each([
  ['date\nbella,03/04/2026', /row 2: the date "03\/04\/2026".*2026-04-03 or 2026-03-04/],
  ['date\nbella,31/02/2026', /row 2: the date "31\/02\/2026" is not a date/],
  ['date\nbella,March 2026', /row 2: the date "March 2026" is not a date/],
  ['date\nbella,99999', /row 2: the date "99999" is not a date/],
  ['video\nbella,https://youtube.com.example.org/a', /row 2: the video .* YouTube or Vimeo/],
  ['good with cats\nbella,one at a time', /row 2: .* is not yes, no or unknown/],
  ['link\nbella,javascript:alert(1)', /row 2: the link "javascript:alert\(1\)" was left out/],
  ['focus\nbella,nose', /row 2: the focus "nose"/],
  [
    'breed\n\n"\n",\nbela.jpg,Pug',
    /row 4: there is no photo for "bela.jpg". The nearest name is bella.svg/,
  ],
  ['breed\n,Pug', /row 2: it has neither a file nor a name/],
  ['breed\nbella,Pug, mostly', /row 2: it has more cells than the header/],
  ['Foster address,\nbella,1 Elm Street,555 0100', /not published: "Foster address", column 3/],
  ['age,Age\nbella,,3', /two columns are headed "Age"/],
])('warns of %p, and publishes none of it', async (rest, warning) => {
  const { dog, warnings } = await readSheet(`file,${rest}`);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(Object.keys(dog('bella'))).toEqual(['id', 'name', 'photos']);
});

test('does not guess a date in a column that goes both ways', async () => {
  const { dog, warnings } = await readSheet(
    'file,date\nbella,03/04/2026\nzoë,14/03/2026\nrex,03/14/2026',
  );
  expect([dog('bella').date, dog('zoë').date]).toEqual([undefined, '2026-03-14']);
  expect(warnings[0]).toMatch(/row 2: .*does not settle it/);
});

test.each([
  ['file,description,phone\nbella,"Open,555\nzoë,"Shut",556', /row 2: a quotation mark/],
  ['file,description\nbella,Fine\nzoë,"Open', /row 3: a quotation mark/],
  ['bella.svg,Bella', /no column headed "file" or "name"/],
  ['PK\x03\x04\x14\0', /workbook under another name/],
  ['version https://git-lfs.github.com/spec/v1', /Git LFS pointer/],
])('refuses %p', async (sheet, message) => {
  await expect(readSheet(sheet)).rejects.toThrow(message);
});

test('keeps stray quotation marks and markup as typed, and out of the id', async () => {
  const text = `"Bella" is 20" tall <script>]]> $& {{x}}`;
  const { dog } = await readSheet(`file,id,description\nbella,../../Old Bella,${text}`);
  expect(dog('old-bella').description).toBe(text);
});

test('uses the first of two rows for a dog, and says so', async () => {
  const { dog, warnings } = await readSheet('file,name,age\nbella,First\nBELLA.svg,Second,3');
  expect(dog('bella')).toEqual({ id: 'bella', name: 'First', photos: expect.anything() });
  expect(warnings).toEqual([expect.stringMatching(/row 3: row 2 is about the same dog/)]);
});

test('names facts as the setting does, in its order', async () => {
  const files = { ...photos, 'dogs.csv': 'name,age,good_with_cats\nBella,3,yes' };
  const { dog } = await readImages(files, { facts: ['Good with cats', 'age', 'size'] });
  expect(Object.entries(dog('bella').facts!)).toEqual([
    ['Good with cats', 'yes'],
    ['age', '3'],
  ]);
});

test('puts the newest first, then goes by name, with the adopted last', async () => {
  const names = ['Old', 'New', 'Pup 10', 'pup 2', 'Home'];
  const { dogs } = await readImages({
    ...Object.fromEntries(names.map((name) => [`${name}.svg`, picture('a')])),
    'dogs.csv': 'name,date,status\nOld,2020-01-01\nNew,2026-01-01\nHome,2026-06-01,Adopted!',
  });
  expect(dogs.map(({ id }) => id)).toEqual(['new', 'old', 'pup-2', 'pup-10', 'home']);
});

describe('with several photos of one name', () => {
  const files = {
    'bella/1.svg': picture('a'),
    'bella/2.svg': picture('b'),
    'bella.svg': picture('c'),
    'max/1.svg': picture('d'),
  };
  const read = (sheet: string) => readImages({ ...files, 'dogs.csv': sheet });

  test('a further row describes one photo', async () => {
    const { dog, warnings } = await read('file,name,alt\nbella/2,,Asleep\nbella/,Belle,Awake');
    expect(dog('bella')).toMatchObject({
      name: 'Belle',
      photos: [{ alt: 'Awake' }, { alt: 'Asleep' }, {}],
    });
    expect(warnings).toEqual([]);
  });

  test('one id renames them all, and two part them', async () => {
    expect((await read('file,id\nbella.svg,belle')).ids).toEqual(['belle', 'max']);
    expect((await read('file,id\nbella.svg,one\nbella/,two')).ids).toEqual(['one', 'two', 'max']);
  });

  test('a row that could mean either of two dogs is not guessed at', async () => {
    const { dogs, warnings } = await read('file,name\n1.svg,Rex');
    expect(dogs.map(({ name }) => name)).toEqual(['Bella', 'Max']);
    expect(warnings).toEqual([expect.stringContaining('could be bella/1.svg or max/1.svg')]);
  });
});

test('a phone number keeps its spaces beside its link', async () => {
  const { dogs } = await readSheet(csv().replace('a@example.org', 'tel:555 0100 222'));
  expect(dogs.map(({ link, phoneNumber }) => [link, phoneNumber])).toEqual([
    ['tel:5550100222', '555 0100 222'],
    ['https://www.example.org/', undefined],
  ]);
});
