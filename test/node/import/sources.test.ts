import fs from 'node:fs';
import path from 'node:path';
import { toPhotoAddress } from '../../../src/import/photoAddresses';
import { downloader } from '../../../src/import/source/download';
import {
  dogsOf,
  filesOf,
  filesWith,
  runImport,
  standInNetwork,
  startShelter,
  statesOf,
} from '../../support/import/shelter';
import { workbook } from '../../support/records';
import { scratchFolder } from '../../support/scratch';
import { makeSite, readJson } from '../../support/site';

const KEY = 'k3y/of+the-shelter';
const emptySite = () => makeSite({ dogs: [] });
const fileWith = (text: string | Buffer, name = 'export.csv') => {
  const file = path.join(scratchFolder(), name);
  fs.writeFileSync(file, text);
  return file;
};

const managed = (code: string, name: string, more = {}) => ({
  SHELTERCODE: code,
  ANIMALNAME: name,
  SPECIESNAME: 'Dog',
  ADOPTABLE: 1,
  HASACTIVERESERVE: 0,
  ISGOODWITHCATS: 2,
  ISGOODWITHCHILDREN: 5,
  FEE: 0,
  DATEOFBIRTH: '2020-05-06T00:00:00',
  ANIMALCOMMENTS: `The story of ${name}.`,
  DISPLAYLOCATION: 'Foster::Ann Privatemark',
  HEALTHPROBLEMS: 'Privatemark',
  DECEASEDDATE: null,
  ...more,
});

test.each(['json', 'csv'])("Animal Shelter Manager's feed as %s", async (format) => {
  const [shelter, site] = [await startShelter(), emptySite()];
  const animals = [
    managed('D1', 'Ash', {
      ISGOODWITHCATS: 0,
      FEE: 12550,
      PHOTOURLS: [shelter.photo('a'), shelter.photo('b')],
    }),
    managed('D2', 'Birch', { ISGOODWITHCATS: 1, HASACTIVERESERVE: 1, PHOTOURLS: [] }),
    managed('D3', 'Privatemark', { ADOPTABLE: 0, PHOTOURLS: [shelter.photo('c')] }),
  ];
  const cell = (value: unknown) =>
    `"${Array.isArray(value) ? `['${value.join("', '")}']` : (value ?? 'None')}"`;
  const rows = [Object.keys(animals[0]), ...animals.map(Object.values)];
  shelter.body = format === 'json' ? animals : rows.map((row) => row.map(cell).join()).join('\n');

  await runImport(site, `${shelter.origin}/service?method=${format}_adoptable_animals`, {
    key: KEY,
  });

  const { Ash, Birch, ...others } = await dogsOf(site);
  const common = { born: '2020-05-06', status: 'available' };
  expect(Ash.stored).toEqual({
    ...common,
    name: 'Ash',
    description: 'The story of Ash.',
    fee: '125.5',
    'good with cats': 'yes',
  });
  expect(Birch.stored).toMatchObject({ status: 'pending', 'good with cats': 'no' });
  expect([Ash.id, Ash.photos.length, Birch.leftOut, others]).toEqual(['ash', 2, 'no-photo', {}]);
  expect(new URL(shelter.requests[0].url, shelter.origin).searchParams.get('key')).toBe(KEY);
  expect(filesWith(site, /Privatemark|k3y/)).toEqual([]);
});

describe('Shelterluv', () => {
  const animal = (id: number, more = {}) => ({
    ID: `${id}`,
    Name: `Dog ${id}`,
    Type: 'Dog',
    Status: 'Available Foster',
    ...more,
  });

  test('is read over its pages, and waits when it is told to', async () => {
    const [shelter, site, network] = [await startShelter(), emptySite(), standInNetwork()];
    const animals = [
      animal(1, {
        Size: 'Medium (20-59)',
        DOBUnixTime: '1588766400',
        CurrentWeightPounds: '41.2500',
        AdoptionFeeGroup: [{ Price: 150 }],
        Attributes: [
          { AttributeName: 'Calm', Publish: 'Yes' },
          { AttributeName: 'Privatemark', Publish: 'No' },
        ],
        AssociatedPerson: { FirstName: 'Privatemark' },
        CoverPhoto: shelter.photo('cover'),
        Photos: [shelter.photo('other'), shelter.photo('cover')],
      }),
      animal(2, { Photos: [`${shelter.origin}/photos/default_images/dog.png`] }),
      animal(3, { Status: 'Stage 9' }),
    ];
    shelter.routes['/api/v1/animals'] = (url, response) => {
      if (shelter.requests.length === 2)
        return response.writeHead(429, { 'retry-after': '7' }).end();
      const offset = Number(url.searchParams.get('offset'));
      response.end(
        JSON.stringify({
          success: 1,
          animals: animals.slice(offset, offset + 2),
          has_more: offset === 0,
          total_count: 3,
        }),
      );
    };

    const said = await runImport(site, `${shelter.origin}/api/v1/animals?status_type=publishable`, {
      key: KEY,
      network,
    });

    const dogs = await dogsOf(site);
    expect(Object.keys(dogs).sort()).toEqual(['Dog 1', 'Dog 2']);
    expect(dogs['Dog 1'].stored).toMatchObject({
      size: 'Medium',
      born: '2020-05-06',
      weight: '41.3 lb',
      fee: '150',
      tags: 'Calm',
    });
    expect(said).toContain('Dog 3 (3). The status "Stage 9" is not known');
    expect(network.waits).toEqual([0.2, 7]);
    expect(shelter.photoRequests()).toBe(2);
    expect(shelter.requests[2].url).toContain('status_type=publishable&offset=2');
    expect(shelter.requests[2].headers.authorization).toBe(`Bearer ${KEY}`);
    expect(filesWith(site, /Privatemark|k3y/)).toEqual([]);
  });

  test('is refused if its pages miss an animal', async () => {
    const shelter = await startShelter();
    shelter.body = { success: 1, animals: [animal(1)], has_more: true, total_count: 2 };
    await expect(runImport(emptySite(), shelter.origin)).rejects.toThrow('did not add up');
  });
});

test("a Google Sheet's link is read from its export, and the tab that it names", async () => {
  const [shelter, site] = [await startShelter(), emptySite()];
  shelter.body = 'Name,Status\nAsh,Available\n';
  await runImport(site, `${shelter.origin}/spreadsheets/d/abc_1/edit?usp=sharing#gid=42`);
  expect(shelter.requests[0].url).toBe('/spreadsheets/d/abc_1/export?format=csv&gid=42');
  expect(await statesOf(site)).toEqual({ Ash: 'available' });
  expect(toPhotoAddress('https://drive.google.com/open?id=x1').url.href).toBe(
    'https://drive.google.com/thumbnail?id=x1&sz=w2400',
  );
});

test("a workbook is read, with a known system's public story", async () => {
  const site = emptySite();
  const rows = [
    [
      'Animal ID',
      'Name',
      'Current Status',
      'Age (Months)',
      'Kennel Card / Website Memo',
      'Intake Memo',
    ],
    ['XYZ-A-23', 'Ash', 'Available in foster', '5', 'Likes sticks.', 'Privatemark'],
  ];
  await runImport(site, fileWith(workbook({ Report: rows }), 'report.xlsx'));
  expect((await dogsOf(site)).Ash.stored).toEqual({
    name: 'Ash',
    status: 'available',
    age: '5 months',
    description: 'Likes sticks.',
  });
});

describe('the reading', () => {
  const SHEET =
    'Animal ID,Pet name,Description,Crossing\nA101,*ASH,Bites the vet.,1 Privatemark Lane\n';

  test('guesses neither a story nor that an animal is adoptable', async () => {
    const site = emptySite();
    expect(await runImport(site, fileWith(SHEET))).toContain(
      'Ash (A101). The source gives no status.',
    );
    expect(filesWith(site, /Ash|Bites|Privatemark/)).toEqual([]);
  });

  test('is asked about once, and takes no column that comes later', async () => {
    const site = emptySite();
    await runImport(site, fileWith(SHEET), {
      answers: [
        [/story/, 'Description'],
        [/only animals/, 'yes'],
      ],
    });
    const later = 'Animal ID,Pet name,Description,Breed\nA101,*ASH,Likes the vet.,Privatemark\n';
    expect(await runImport(site, fileWith(later, 'next.csv'))).not.toContain('?');
    expect((await dogsOf(site)).Ash.stored).toEqual({
      name: 'Ash',
      status: 'available',
      description: 'Likes the vet.',
    });
  });

  test('takes a listing from a status, obeys a mapped flag, and follows a story that is tidied twice', async () => {
    const columns = { adopted: 'Off we go', description: 'Bio' };
    const site = makeSite({ dogs: [], files: { 'dogville.json': { import: { columns } } } });
    const sheet = (story: string) =>
      fileWith(
        `ID,Name,Status,Off we go,Bio\n101,Ash,Coming soon,,${story}\n102,Birch,Available,yes,\n`,
      );
    await runImport(site, sheet('Salt &amp;amp; pepper'));
    await runImport(site, sheet('Grey now'));
    const { Ash, ...others } = await dogsOf(site);
    expect([Ash.stored.listing, Ash.stored.description, others]).toEqual([
      'coming-soon',
      'Grey now',
      {},
    ]);
  });

  test('keeps back a dog with a new word, until the word is explained', async () => {
    const site = emptySite();
    await runImport(site, fileWith('ID,Name,Status\n101,Ash,Available\n'));
    const file = fileWith('ID,Name,Status\n101,Ash,Stage 9\n');
    await runImport(site, file);
    expect(await statesOf(site)).toEqual({ Ash: 'hidden' });
    await runImport(site, file, { answers: [[/Stage 9/, 'pending']] });
    expect(await statesOf(site)).toEqual({ Ash: 'pending' });
    expect(readJson(site, 'dogville.json').import.statuses).toEqual({ 'Stage 9': 'pending' });
  });
});

describe('a source that is broken changes nothing', () => {
  const sheet = (dogs: number) =>
    `ID,Name,Status,Died\n${Array.from({ length: dogs }, (_, index) => `A${index},Dog ${index},Available,\n`).join('')}`;
  let shelter: Awaited<ReturnType<typeof startShelter>>;
  let site: string;
  beforeAll(async () => {
    [shelter, site] = [await startShelter(), emptySite()];
    shelter.body = sheet(21);
    await runImport(site, shelter.origin);
  });

  test.each([
    ['ERROR: Invalid database', 'it answered "ERROR: Invalid database"'],
    ['<!doctype html><title>Sign in</title>', 'or a sign-in page. Nothing was changed.'],
    ['{"success":0,"error_message":"no"}', 'with an error'],
    ['[{"SHELTERCODE":', 'cut off'],
    ['Service unavailable', 'The source'],
    ['Service unavailable, try later', 'begins with "Service unavailable, try later"'],
    ['ID,Name,Status\nA1,Dog 1,Available\n', 'no column "Died"'],
    ['[]', '--allow-loss'],
    ['', '--allow-loss'],
    [sheet(0), '--allow-loss'],
    [sheet(10), 'no longer offers 11 of its 21 dogs'],
  ])('case %#', async (body, message) => {
    const before = filesOf(site);
    shelter.body = body;
    await expect(runImport(site)).rejects.toThrow(message);
    expect(filesOf(site)).toEqual(before);
  });

  test('unless the loss is allowed', async () => {
    shelter.body = '[]';
    await runImport(site, undefined, { allowLoss: true });
    expect(new Set(Object.values(await statesOf(site)))).toEqual(new Set(['hidden']));
  });
});

test('a Google Sheet that is not shared says how to share it', async () => {
  const shelter = await startShelter();
  shelter.body = '<!doctype html><title>Sign in</title>';
  await expect(runImport(emptySite(), `${shelter.origin}/spreadsheets/d/abc/edit`)).rejects.toThrow(
    'Anyone with the link',
  );
});

test('a state that other columns give is not shown as "No status"', async () => {
  const shelter = await startShelter();
  shelter.body = 'Animal ID,Name,Adopted\nA1,Ash,yes\n';
  expect(await runImport(emptySite(), shelter.origin)).toContain(
    'By the columns above: adopted (1)',
  );
});

describe('the key', () => {
  test('is not stored or said if it was typed into the address, and goes to no other origin', async () => {
    const [shelter, other, site] = [await startShelter(), await startShelter(), emptySite()];
    const query = new URLSearchParams({ key: KEY });
    shelter.body = `ID,Name,Status,Photo,Link\nA1,Ash,Available,${shelter.origin}/moved?${query},https://example.org/?${query}\n`;
    shelter.routes['/moved'] = (url, response) =>
      response.writeHead(302, { location: other.photo('ash') + url.search }).end();

    const said = await runImport(site, `${shelter.origin}/list?${query}`);

    expect(shelter.requests.map(({ url }) => url)).toEqual([`/list?${query}`, `/moved?${query}`]);
    expect(other.photoRequests()).toBe(1);
    expect(said + JSON.stringify(other.requests)).not.toContain('k3y');
    expect(filesWith(site, /k3y/)).toEqual([]);
    await expect(runImport(site)).rejects.toThrow('Set the variable DOGVILLE_IMPORT_KEY');
    shelter.body = `ERROR: ${KEY} has expired`;
    await expect(runImport(site, undefined, { key: KEY })).rejects.toThrow(
      'ERROR: DOGVILLE_IMPORT_KEY has expired',
    );
  });

  test('is not sent on as a header', async () => {
    const [shelter, other] = [await startShelter(), await startShelter()];
    other.body = 'Name,Status\nAsh,Available\n';
    shelter.routes['/'] = (_, response) =>
      response.writeHead(307, { location: other.origin }).end();
    await runImport(emptySite(), shelter.origin, { key: KEY });
    expect([shelter, other].map(({ requests }) => requests[0].headers.authorization)).toEqual([
      `Bearer ${KEY}`,
      undefined,
    ]);
  });
});

describe('a download', () => {
  const LIMITS = { megabytes: 1, seconds: 20 };

  test('goes to no loopback address but that of its source, by a name or a redirect either', async () => {
    const [shelter, inner] = [await startShelter(), await startShelter()];
    const [port, innerPort] = [shelter, inner].map(({ origin }) => new URL(origin).port);
    // The source's name stands for another loopback address than the one that both servers have.
    const names = { 'shelter.test': '127.0.0.2', 'inner.test': '127.0.0.1' };
    const home = { url: new URL('http://shelter.test/'), headers: {} };
    const download = downloader(home, standInNetwork(names));
    for (const host of ['inner.test', '127.0.0.1', '2130706433', '[::ffff:127.0.0.1]', '[::1]'])
      await expect(download(new URL(`http://${host}:${innerPort}/`), LIMITS)).rejects.toThrow(
        'private address',
      );

    Object.assign(names, { 'shelter.test': '127.0.0.1', 'inner.test': '127.0.0.2' });
    const fromShelter = downloader(home, standInNetwork(names));
    shelter.routes['/moved'] = (_, response) =>
      response.writeHead(302, { location: `http://inner.test:${innerPort}/` }).end();
    await expect(fromShelter(new URL(`http://shelter.test:${port}/moved`), LIMITS)).rejects.toThrow(
      'private address',
    );
    // A name that later points elsewhere is not followed there.
    names['shelter.test'] = '127.0.0.2';
    await fromShelter(new URL(`http://shelter.test:${port}/photos/a.jpg`), LIMITS);
    expect([shelter.requests.length, inner.requests.length]).toEqual([2, 0]);
  });

  test('is tried three times, within limits of size and time', async () => {
    const shelter = await startShelter();
    const download = downloader(undefined, standInNetwork());
    shelter.routes = {
      '/broken': (_, response) => response.writeHead(503).end(),
      '/large': (_, response) => response.end(Buffer.alloc(2 << 20)),
      '/stuck': (_, response) => response.write('a'),
    };
    const at = (route: string) => new URL(route, shelter.origin);
    await expect(download(at('/broken'), LIMITS)).rejects.toThrow('error 503');
    expect(shelter.requests).toHaveLength(3);
    await expect(download(at('/large'), LIMITS)).rejects.toThrow('larger than 1 MB');
    await expect(download(at('/stuck'), { megabytes: 1, seconds: 0.05 })).rejects.toThrow(
      'took over',
    );
  });
});
