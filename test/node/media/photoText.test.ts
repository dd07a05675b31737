import fs from 'node:fs';
import path from 'node:path';
import { isMachineName } from '../../../src/records/folder/fileNames';
import { build } from '../../support/cli';
import { plain, readImages } from '../../support/content';
import { makeSite, picture, writeFiles } from '../../support/site';

const NAMESPACES = [
  'dc',
  'lr',
  'digiKam',
  'mwg-rs',
  'MP',
  'MPRI',
  'MPReg',
  'Iptc4xmpExt',
  'photoshop',
]
  .map((prefix) => `xmlns:${prefix}="http://example.org/${prefix}/"`)
  .join(' ');
const list = (tag: string, ...items: string[]) =>
  `<${tag}><rdf:Bag>${items.map((item) => `<rdf:li>${item}</rdf:li>`).join('')}</rdf:Bag></${tag}>`;
const regions = (outer: string, inner: string, attributes: string) =>
  `<${outer} rdf:parseType="Resource">${list(inner, `<rdf:Description ${attributes}/>`)}</${outer}>`;
const withXmp = (body: string) =>
  plain()
    .withXmp(
      `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
       <rdf:Description ${NAMESPACES}>${body}</rdf:Description></rdf:RDF></x:xmpmeta>`,
    )
    .jpeg()
    .toBuffer();
const titled = (title: string, caption = '', ...keywords: string[]) =>
  withXmp(
    list('dc:title', title) + list('dc:description', caption) + list('dc:subject', ...keywords),
  );

test.each([
  ['a person in the picture', ['ann lee'], list('Iptc4xmpExt:PersonInImage', 'Ann Lee')],
  ['a face', ['Ann Lee'], regions('mwg-rs:Regions', 'mwg-rs:RegionList', 'mwg-rs:Name="Ann Lee"')],
  [
    "a face of Windows's",
    ['Ann Lee'],
    regions('MP:RegionInfo', 'MPRI:Regions', 'MPReg:PersonDisplayName="Ann Lee"'),
  ],
  [
    "Lightroom's people",
    ['People', 'Carers', 'Ann Lee'],
    list('lr:hierarchicalSubject', 'People|Carers|Ann Lee', 'Dogs|calm'),
  ],
  ["digiKam's places, in German", ['Ulm'], list('digiKam:TagsList', 'Orte/Bayern/Ulm')],
  ['a city', ['Ulm'], '<photoshop:City>Ulm</photoshop:City>'],
  ['a path of people', ['Who|Ann Lee', 'Ann Lee', 'Personnes/Luc'], ''],
  ['an address', ['4 Elm Street', 'ann@example.org'], ''],
  ["a tool's own", ['darktable|format|jpg', 'geo:lat=51.5', 'geotagged', '4 Star'], ''],
])('%s never becomes a tag', async (_, keywords, marks) => {
  const subject = list('dc:subject', ...keywords, 'calm ; black/white', 'Dogs|shy');
  const { dog } = await readImages({ a: await withXmp(subject + marks) });
  expect(dog('a').tags).toEqual(['calm', 'black/white', 'shy']);
});

test('what cameras and apps write is no name or story', async () => {
  const captions = [
    ...['oznor', 'qrf', '_cuva', 'cof_soft', 'Konica Minolta DSC', 'KODAK Action Cam', 'HELLOMOTO'],
    ...[
      '&lt;Kenox S630 / Samsung S630&gt;',
      'Mode=4; ISO=200',
      'Processed with VSCO with c1 preset',
    ],
    'filter: 0; jpegRotation: 90; sceneMode: Auto',
  ];
  const titles = ['Untitled design - 3', '20250102_030405', 'DSC_0042 (2)', '9Z7A0123', 'a.CR3'];
  const files = await Promise.all(
    captions.map(async (caption, index) => [
      `rex-${index}.jpg`,
      await titled(titles[index % titles.length], caption),
    ]),
  );
  const { dogs, notes } = await readImages(Object.fromEntries(files));
  expect(dogs.map(({ name, description }) => [name, description])).toEqual(
    captions.map((_, index) => [`Rex ${index}`, undefined]),
  );
  expect(notes).toEqual([]);
});

test.each([
  ['Kodak', 'Kodak loves a camera.'],
  ['rex', 'Friendly'],
  ['K9', 'Age: 3. Likes: balls, and 1 + 1 = 2 treats.'],
])('%s keeps the name and the story that a person wrote', async (name, description) => {
  const { dog } = await readImages({ a: await titled(name, description) });
  expect(dog('a')).toMatchObject({ name, description });
});

test('reads an EXIF caption in Windows-1252', async () => {
  const jpeg = await plain()
    .withExif({ IFD0: { ImageDescription: 'placeholder' } })
    .jpeg()
    .toBuffer();
  jpeg.write('Zo\xEB\x92s \x96 caf\xE9', jpeg.indexOf('placeholder'), 'latin1');
  expect((await readImages({ a: jpeg })).dog('a').description).toBe('Zoë’s – café');
});

test('reads IPTC in Windows-1252 that claims to be UTF-8', async () => {
  const fields = '\x1C\x01\x5A\0\x03\x1B%G\x1C\x02\x05\0\x05Zo\xEB\x92s';
  const block = `Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0${String.fromCharCode(fields.length)}${fields}`;
  const segment = Buffer.from(
    `\xFF\xED\0${String.fromCharCode(block.length + 2)}${block}`,
    'latin1',
  );
  const jpeg = await plain().jpeg().toBuffer();
  const a = Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
  expect((await readImages({ a })).dog('a').name).toBe('Zoë’s');
});

describe('with text in several photos', () => {
  const files = async () => ({
    'Bella/1.jpg': await titled('Beach day', '', 'calm'),
    'Bella/2.jpg': await titled('At home', 'At the fosters’ house', 'shy'),
    'IMG_0001.jpg': await titled('Max', 'Likes the ball.'),
    'rex.jpg': await titled('Old name', 'Old story', 'old'),
    'dogs.csv': 'file,name,description,tags\nrex,Rex,Sits.,new',
  });

  test('a folder keeps its name, only a first photo gives a story, and the build quotes it all', async () => {
    const { dog, notes, warnings } = await readImages(await files());
    expect(dog('bella')).toMatchObject({ name: 'Bella', tags: ['calm', 'shy'] });
    expect(dog('bella').description).toBeUndefined();
    expect(notes.flatMap((note) => note.split('\n'))).toEqual([
      expect.stringContaining('"photoText": false'),
      '  Bella/: the tags "calm", "shy"',
      '  IMG_0001.jpg: the name "Max"; the story "Likes the ball."',
    ]);
    expect(warnings).toEqual([]);
  });

  test('a second photo gives no story when the first cannot be read', async () => {
    const { dog } = await readImages({ ...(await files()), 'Bella/1.jpg': '' });
    expect(dog('bella').description).toBeUndefined();
  });

  test('photoText: false takes none', async () => {
    const { catalog, notes, warnings } = await readImages(await files(), { photoText: false });
    expect(JSON.stringify(catalog)).not.toMatch(/calm|shy|Max|ball|old/i);
    expect(notes).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('1 dog has no real name: IMG_0001.jpg.')]);
  });
});

test.each([
  ...[
    'WhatsApp Image 2025-01-02 at 03.04.05 (1)',
    'received_123456',
    'FB_IMG_17734',
    'unnamed (3)',
  ],
  ...['41234_5678_n', 'PXL_20250102_030405123.PORTRAIT', 'Screen Shot 2025-01-02 at 3.04.05 PM'],
  ...['3F2504E0-4F89-11D3-9A0C-0305E82C3301', 'image0', 'New folder (2)', '100APPLE'],
])('%s is no real name', (name) => expect(isMachineName(name)).toBe(true));

test.each(['Apple', 'bella (1)', 'A100003', 'R2-D2', 'Night', 'Shot Glass', '🐶', 'ポチ'])(
  '%s may be a name',
  (name) => expect(isMachineName(name)).toBe(false),
);

test('warns once of dogs with no real name, and once of dogs that share a photo', async () => {
  const { warnings } = await readImages({
    'bella.svg': picture('bella'),
    'bella (1).svg': picture('bella'),
    'download.svg': picture('a'),
    'IMG_0001.svg': picture('b'),
    'IMG_0002.svg': picture('c'),
    'rex/1.svg': picture('rex'),
    'rex/2.svg': picture('rex'),
    'dogs.csv': 'file,name\nIMG_0002,Max',
  });
  expect(warnings).toEqual([
    expect.stringContaining('2 dogs have no real name: download.svg and IMG_0001.svg.'),
    expect.stringContaining('same photo: bella.svg = bella (1).svg.'),
  ]);
});

test("a hidden folder's photos are not opened, published or quoted", async () => {
  const content = await readImages(
    { 'Deceased/rex.jpg': await titled('Rex', 'Private'), 'Deceased/max.jpg': '' },
    { strict: true },
  );
  expect(content).toMatchObject({ dogs: [], hidden: 2, encoded: 0, warnings: [] });
  expect(content.photoFiles.size).toBe(0);
  expect(content.notes).toEqual([expect.stringMatching(/^Deceased\/ is hidden by its name/)]);
});

test('the next build leaves nothing in dist/ of a dog moved to Hidden/, or of text turned off', async () => {
  const rex = picture('rex');
  const files = { 'images/Available/zebedee.svg': rex, 'images/a.jpg': await titled('Quentin') };
  const site = makeSite({ dogs: [], files });
  const published = () => {
    const entries = fs.readdirSync(path.join(site, 'dist'), { recursive: true }) as string[];
    const files = entries.map((name) => path.join(site, 'dist', name));
    const texts = files.map((file) => (fs.statSync(file).isFile() ? fs.readFileSync(file) : ''));
    const photos = entries.filter((name) => name.endsWith('share.jpg')).length;
    const all = [...entries, ...texts].join().toLowerCase();
    return { photos, words: ['zebedee', 'quentin'].filter((word) => all.includes(word)) };
  };
  await build(site);
  expect(published()).toEqual({ photos: 2, words: ['zebedee', 'quentin'] });

  writeFiles(site, {
    'images/Available': null,
    'images/Hidden/zebedee.svg': rex,
    'dogville.json': { photoText: false },
  });
  expect((await build(site)).stdout).toContain('1 dog is hidden.');
  expect(published()).toEqual({ photos: 1, words: [] });
});
