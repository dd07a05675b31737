import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import sharp from 'sharp';
import type { State } from '../../../src/catalog/types';
import { changeState, removeDog } from '../../../src/records/edit/makeChanges';
import { formChange, newPhoto } from '../../support/editor/snapshots';
import {
  dogsOf,
  filesOf,
  filesWith,
  jpeg,
  runImport,
  saveAsVolunteer,
  startShelter,
  statesOf,
} from '../../support/import/shelter';
import { makeSite, readJson, writeFiles } from '../../support/site';

let shelter: Awaited<ReturnType<typeof startShelter>>;
beforeAll(async () => {
  shelter = await startShelter();
});

/** Each row is "ID,Name,Status,Breed", and then the names of its photos. */
function importRows(site: string, rows: string[], options?: Parameters<typeof runImport>[2]) {
  const lines = rows.map((row) => {
    const [id, name, status = 'Available', breed = '', ...photos] = row.split(',');
    return [id, name, status, breed, photos.map(shelter.photo).join(' ')].join();
  });
  shelter.body = `Animal ID,Name,Status,Breed,Photos\n${lines.join('\n')}\n`;
  return runImport(site, shelter.origin, options);
}

const keysOf = async (site: string, name: string) =>
  (await dogsOf(site))[name].photos.map(({ key }) => key);

test("a first run keeps the site's filled cells, stricter states and own dogs", async () => {
  const sheet = 'name,animal id,status,breed,foster\nAsh,A1,Adopted,Mutt,Ann\nBirch,A2,,,\n';
  const site = makeSite({ dogs: ['ash', 'birch', 'own'], files: { 'images/dogs.csv': sheet } });
  await importRows(site, [
    'A1,Ash,Available,Pug',
    'A2,Birch,Reserved,Pug,b',
    'A3,Longgone,Adopted',
  ]);
  const { Ash, Birch } = await dogsOf(site);
  expect(await statesOf(site)).toEqual({ Ash: 'adopted', Birch: 'pending', Own: 'available' });
  expect([Ash.stored.breed, Birch.stored.breed, Birch.id, Birch.photos.length]).toEqual([
    'Mutt',
    'Pug',
    'birch',
    2,
  ]);
  expect(readJson(site, 'dogville.json').onlyListed).toBe(true);
  expect(filesWith(site, /Longgone/)).toEqual([]);
});

test.each([
  [undefined, { ash: undefined }],
  ['yes', { ash: 'A1' }],
  ['no', { ash: undefined, 'ash-2': 'A1' }],
])('a namesake, with the answer %s', async (answer, ids) => {
  const site = makeSite({ dogs: ['ash'] });
  await importRows(site, ['A1,Ash,Available,,a'], {
    answers: answer ? [[/already has/, answer]] : [],
  });
  const said = await importRows(site, ['A1,Ash,Available,,a']);
  const rows = fs
    .readFileSync(path.join(site, 'images/dogs.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1);
  expect(Object.fromEntries(rows.map((row) => [row.split(',')[0], /A1/.exec(row)?.[0]]))).toEqual(
    ids,
  );
  expect(said.includes('The site has a dog of that name')).toBe(!answer);
});

test('new dogs get addresses from their names, even names that a build passes over', async () => {
  const site = makeSite({ dogs: [] });
  const said = await importRows(site, [
    'A1,Zoë,Available,,a',
    'A2,Trash,Available,,b',
    'A3,Zoë,Available,,c',
    'A4,=Adopted,Available,,d',
  ]);
  expect(said).toContain('New: 4.');
  expect(fs.readdirSync(path.join(site, 'images')).sort()).toEqual([
    'adopted',
    'dogs.csv',
    'trash-2',
    'zoë',
    'zoë-2',
  ]);
  expect(new Set(Object.values(await statesOf(site)))).toEqual(new Set(['available']));
});

test('a dog that leaves and comes back is offered again only if the import hid it', async () => {
  const site = makeSite({ dogs: [] });
  const rows = ['A1,Ash', 'A2,Birch', 'A3,Cedar', 'A4,Dale', 'A5,Elm'].map(
    (row) => `${row},Available,,${row[1]}`,
  );
  await importRows(site, rows);
  await saveAsVolunteer(
    site,
    formChange((await dogsOf(site)).Ash, { status: 'adopted', 'happy tail': 'Has a sofa.' }),
  );
  await saveAsVolunteer(site, removeDog((await dogsOf(site)).Elm));
  await importRows(site, ['A9,Stays']);
  const gone = Object.values(await dogsOf(site)).filter(({ isGone }) => isGone);
  expect(gone.map(({ name }) => name).sort()).toEqual(['Birch', 'Cedar', 'Dale']);
  await saveAsVolunteer(site, changeState((await dogsOf(site)).Birch, 'adopted'));
  await saveAsVolunteer(site, changeState((await dogsOf(site)).Cedar, 'hidden'));

  expect(await importRows(site, [...rows, 'A9,Stays'])).toContain(
    "Birch keeps the site's own status",
  );
  expect(await statesOf(site)).toEqual({
    Ash: 'adopted',
    Birch: 'adopted',
    Cedar: 'hidden',
    Dale: 'available',
    Stays: 'available',
  });
  expect((await dogsOf(site)).Ash.stored['happy tail']).toBe('Has a sofa.');
});

describe('photos', () => {
  test('are stored upright, shrunk and with no metadata', async () => {
    const site = makeSite({ dogs: [] });
    const original = jpeg('large', 3000, 60)
      .withMetadata({ orientation: 6 })
      .withExifMerge({ IFD0: { Artist: 'Privatemark' } });
    shelter.routes['/photos/large.jpg'] = async (_, response) =>
      response.end(await original.toBuffer());
    await importRows(site, ['A1,Ash,Available,,large']);
    const { width, height, exif, icc } = await sharp(
      path.join(site, 'images/ash/1.jpg'),
    ).metadata();
    expect({ width, height, exif, icc }).toEqual({ width: 48, height: 2400 });
  });

  test('are fetched once, and one that fails is named and tried again', async () => {
    const site = makeSite({ dogs: [] });
    const rows = ['A1,Ash,Available,,a,late'];
    shelter.routes['/photos/late.jpg'] = (_, response) =>
      response.setHeader('content-type', 'image/jpeg').end('NOPIC');
    expect(await importRows(site, rows)).toContain(
      'Photo 2 of Ash (A1) was not taken: it is not a picture.',
    );
    delete shelter.routes['/photos/late.jpg'];
    shelter.requests.length = 0;
    await importRows(site, rows);
    const files = filesOf(site);
    await importRows(site, rows);
    expect(filesOf(site)).toEqual(files);
    expect([shelter.photoRequests(), (await keysOf(site, 'Ash')).length]).toEqual([1, 2]);
  });

  test('that all fail leave a new dog off the site, and the summary says so', async () => {
    shelter.routes['/photos/lost.jpg'] = (_, response) => response.end('NOPIC');
    const rows = ['A1,Ash,Available,,lost', 'A2,Birch,Available,,b'];
    expect(await importRows(makeSite({ dogs: [] }), rows)).toContain(
      'Not shown until they have a photo: Ash.',
    );
  });

  test("keep a volunteer's order and removals, also when the source changes them", async () => {
    const site = makeSite({ dogs: [] });
    const rowAt = (time: number, ...names: string[]) => [
      `A1,Ash,Available,,${names.map((name) => `${name}.jpg?ts=${name === 'b' ? time : 1}#`).join()}`,
    ];
    await importRows(site, rowAt(1, 'a', 'b', 'c', 'd'));
    const [a, , c] = await keysOf(site, 'Ash');
    await saveAsVolunteer(site, formChange((await dogsOf(site)).Ash, {}, [2, 3, 0]));
    await importRows(site, rowAt(2, 'a', 'b', 'c', 'e'));
    expect(await keysOf(site, 'Ash')).toEqual([c, a, expect.any(String)]);
  });
});

test('a last-import.json that cannot be read stops the import', async () => {
  const site = makeSite({ dogs: [], files: { 'last-import.json': { format: 2 } } });
  await expect(importRows(site, ['A1,Ash'])).rejects.toThrow('a newer DogVille');
  writeFiles(site, { 'last-import.json': '<<<<<<< HEAD' });
  await expect(importRows(site, ['A1,Ash'])).rejects.toThrow('Restore last-import.json from git');
});

test("imports mixed with volunteers' changes lose none, and offer no dog again by themselves", async () => {
  const NAMES = ['Ash', 'Birch'];
  const STRICTNESS = ['available', 'pending', 'adopted', 'hidden'];
  const listing = fc.record({
    status: fc.constantFrom(
      'Available',
      'Available',
      'Pending',
      'Adopted',
      'Hidden',
      'Stage 9',
      'gone',
    ),
    breed: fc.constantFrom('Pug', 'Boxer', ''),
    photos: fc.shuffledSubarray(['a', 'b', 'c']),
  });
  const dog = fc.constantFrom(...NAMES);
  const step = fc.oneof(
    { weight: 3, arbitrary: fc.record({ source: fc.tuple(listing, listing) }) },
    {
      weight: 2,
      arbitrary: fc.record({
        dog,
        state: fc.constantFrom<State>('available', 'pending', 'adopted', 'hidden'),
      }),
    },
    { weight: 1, arbitrary: fc.record({ dog, breed: fc.constantFrom('Mutt', 'Lurcher') }) },
    { weight: 1, arbitrary: fc.record({ dog, photo: fc.constantFrom('add', 'remove') }) },
  );

  const property = fc.asyncProperty(
    fc.array(step, { minLength: 8, maxLength: 10 }),
    async (steps) => {
      const site = makeSite({ dogs: [] });
      await importRows(
        site,
        NAMES.map((name, index) => `A${index},${name},Available,Pug,${name}a,${name}b`),
      );
      const wills = Object.fromEntries(
        NAMES.map((name) => [
          name,
          {
            said: 'Available',
            state: '',
            breed: '',
            added: [] as string[],
            removed: [] as string[],
          },
        ]),
      );

      for (const [turn, one] of steps.entries()) {
        const before = await dogsOf(site);
        if ('dog' in one) {
          const [view, will] = [before[one.dog], wills[one.dog]];
          const own = view.photos.map((_, index) => index);
          if ('state' in one && (one.state !== view.state || view.isGone)) {
            await saveAsVolunteer(site, changeState(view, one.state));
            will.state = one.state;
          } else if ('breed' in one && one.breed !== will.breed) {
            await saveAsVolunteer(site, formChange(view, { breed: one.breed }));
            will.breed = one.breed;
          } else if ('photo' in one && one.photo === 'add') {
            const photo = newPhoto(`photo ${turn}`);
            await saveAsVolunteer(site, formChange(view, {}, [photo, ...own]), {
              [photo.sha]: Buffer.from(`photo ${turn}`),
            });
            will.added.push(photo.sha);
          } else if ('photo' in one && own.length > 1) {
            await saveAsVolunteer(site, formChange(view, {}, own.slice(0, -1)));
            will.removed.push(view.photos.at(-1)!.key);
            will.added = will.added.filter((key) => !will.removed.includes(key));
          }
          continue;
        }

        const rows = one.source.flatMap(({ status, breed, photos }, index) =>
          status === 'gone'
            ? []
            : [
                `A${index}`,
                NAMES[index],
                status,
                breed,
                ...photos.map((photo) => NAMES[index] + photo),
              ].join(),
        );
        await importRows(site, rows, { allowLoss: true });
        const after = await dogsOf(site);
        expect(Object.keys(after).sort()).toEqual(NAMES);
        for (const [index, { status, breed }] of one.source.entries()) {
          const [name, will] = [NAMES[index], wills[NAMES[index]]];
          const { state, stored, photos } = after[name];
          const [wasOffered, isOffered] = [before[name].state, state].map(
            (is) => STRICTNESS.indexOf(is) < 2,
          );
          const offers = status === 'Available' || status === 'Pending';
          if (status === will.said) expect(state).toBe(before[name].state);
          else if (!offers) expect(isOffered).toBe(false);
          if (isOffered && !wasOffered) expect(offers && status !== will.said).toBe(true);
          // Once the source has said the same as the volunteer, the state is the source's again.
          if (
            will.state !== 'hidden' &&
            [status, will.said].some((word) => word.toLowerCase() === will.state)
          )
            will.state = '';
          expect(STRICTNESS.indexOf(state)).toBeGreaterThanOrEqual(STRICTNESS.indexOf(will.state));
          if (will.breed || offers) expect(stored.breed ?? '').toBe(will.breed || breed);
          const keys = photos.map(({ key }) => key);
          expect(keys).toEqual(expect.arrayContaining(will.added));
          expect(keys.filter((key) => will.removed.includes(key))).toEqual([]);
          will.said = status;
        }
      }
    },
  );
  await fc.assert(property, { seed: 24, numRuns: Number(process.env.RUNS ?? 15) });
}, 120_000);
