// The real command, on what a real Animal Shelter Manager answered, and on a county's real export.
import fs from 'node:fs';
import path from 'node:path';
import { changeState } from '../../../src/records/edit/makeChanges';
import { build, repository, runCli, startCli } from '../../support/cli';
import { formChange } from '../../support/editor/snapshots';
import {
  dogsOf,
  filesOf,
  filesWith,
  saveAsVolunteer,
  startShelter,
  statesOf,
} from '../../support/import/shelter';
import { makeSite, readText } from '../../support/site';

const shared = path.join(repository, '..', 'shared');
const PRIVATE = /[a-z]mark\b|985000000|Ember|Gorse|Hazel|Larch/;

async function startManager() {
  const shelter = await startShelter();
  shelter.routes['/service'] = ({ searchParams }, response) => {
    const photo = searchParams.get('mediaid') ?? (searchParams.has('animalid') ? '1' : undefined);
    response.end(
      photo ? fs.readFileSync(path.join(shared, `imports/asm/photos/${photo}.jpg`)) : shelter.body,
    );
  };
  const answerWith = (file: string) => {
    shelter.body = readText(shared, 'imports/asm', file).replaceAll(
      'http://127.0.0.1:5000',
      shelter.origin,
    );
  };
  return {
    shelter,
    answerWith,
    feed: `${shelter.origin}/service?account=live&method=json_adoptable_animals_xp`,
  };
}

const WEEK_1 = {
  Alder: 'available',
  Briar: 'available',
  Cocoa: 'available',
  Dune: 'pending',
  Flint: 'available',
  Juniper: 'available',
  Kestrel: 'available',
};

test("two weeks of the feed, with a volunteer's edits between them", async () => {
  const [{ answerWith, feed }, site] = [await startManager(), makeSite({ dogs: [] })];
  answerWith('week1-adoptable.json');
  const untouched = filesOf(site);
  expect(await runCli(site, ['import', feed])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('add --yes'),
  });
  expect(filesOf(site)).toEqual(untouched);
  expect(await runCli(site, ['import', feed, '--yes'])).toMatchObject({ code: 0 });
  const first = await dogsOf(site);
  expect(await statesOf(site)).toEqual(WEEK_1);
  expect(first.Alder.stored).toMatchObject({
    fee: '250',
    'good with cats': 'yes',
    'good with dogs': 'yes',
    'good with kids': 'no',
  });
  expect([first.Briar.stored['good with cats'], first.Briar.stored['good with kids']]).toEqual([
    'no',
    undefined,
  ]);
  expect([first.Juniper.stored.species, first.Kestrel.leftOut]).toEqual(['cat', 'no-photo']);

  await saveAsVolunteer(site, formChange(first.Alder, { description: 'Our own words.' }, [2, 0]));
  await saveAsVolunteer(site, changeState(first.Briar, 'adopted'));
  await saveAsVolunteer(site, changeState(first.Dune, 'hidden'));
  answerWith('week2-adoptable.json');
  const { stdout } = await runCli(site, ['import']);

  expect(stdout).toContain(
    'New: 1. Maple.\nChanged: 2. Alder (fee) and Flint (photos).\nGone: 2. Briar (stays adopted) and Cocoa (now hidden).',
  );
  const { Alder, Flint } = await dogsOf(site);
  expect(await statesOf(site)).toEqual({
    ...WEEK_1,
    Briar: 'adopted',
    Cocoa: 'hidden',
    Dune: 'hidden',
    Maple: 'available',
  });
  expect(Alder.stored).toMatchObject({ fee: '200', description: 'Our own words.' });
  expect(Alder.photos.map(({ key }) => key)).toEqual(
    [2, 0].map((index) => first.Alder.photos[index].key),
  );
  expect(Flint.photos).toHaveLength(2);
  expect(filesWith(site, PRIVATE)).toEqual([]);

  const files = filesOf(site);
  expect(await runCli(site, ['import'])).toMatchObject({ code: 0 });
  expect(filesOf(site)).toEqual(files);
});

test('the export gives the same animals, and the feed then finds them', async () => {
  const [{ answerWith, feed, shelter }, site] = [await startManager(), makeSite({ dogs: [] })];
  answerWith('week1-export.csv');
  await runCli(site, ['import', `${shelter.origin}/service`, '--yes']);
  expect(await statesOf(site)).toEqual({ ...WEEK_1, Dune: 'available' });
  expect(filesWith(site, PRIVATE)).toEqual([]);
  answerWith('week1-adoptable.json');
  expect((await runCli(site, ['import', feed, '--yes'])).stdout).toContain('New: 0');
  expect(await statesOf(site)).toEqual(WEEK_1);
});

test("Montgomery County's export is offered once the owner says that all are adoptable", async () => {
  const [shelter, site] = [await startShelter(), makeSite({ dogs: [] })];
  const text = readText(shared, 'records/montgomery-adoptable-pets.csv');
  shelter.body = text.replace(/https?:\/\/www\.petharbor\.com/g, `${shelter.origin}/photos`);
  expect(String(shelter.body).match(/https?:\/\/(?!127\.0\.0\.1)/g)).toBeNull();

  const { child, done } = startCli(site, ['import', shelter.origin]);
  child.stdin.end('yes\ny\n');
  expect((await done).stdout).toContain('New: 39.');

  const { Hurley } = await dogsOf(site);
  expect(Hurley.stored).toMatchObject({
    species: 'other',
    breed: 'Chicken',
    age: '1 year',
    sex: 'Male',
    date: '2020-06-27',
  });
  expect(filesWith(site, /SAMPLE LANE|OWNER SUR/i)).toEqual([]);
  await build(site, '--strict');
  expect(fs.readdirSync(path.join(site, 'dist/dogs'))).toContain('hurley');
});
