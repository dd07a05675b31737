import type { Change } from '../../../src/records/edit/changes';
import { undoChange } from '../../../src/records/edit/combineChanges';
import { commitMessage } from '../../../src/records/edit/commitMessage';
import { changePage, removeDog } from '../../../src/records/edit/makeChanges';
import {
  bytesOf,
  desk,
  deskWith,
  formChange,
  newPhoto,
  snapshotOf,
} from '../../support/editor/snapshots';

const PHOTOS = ['bella/1.jpg', 'bella/2.jpg', 'max.jpg'];
const site = deskWith(PHOTOS, 'name,breed,status\nBella,Pug,\nMax,Lab,\n');

test('a change finds its dog and column in a sheet that was sorted and rearranged', async () => {
  const theirs = deskWith(PHOTOS, 'status;note;name;breed\n;x;Max;Lab\nReserved;y;Bella;Pug\n');
  const after = await theirs.apply([await site.change('bella', { breed: 'Beagle' })]);
  expect(after.sheet()).toBe('status;note;name;breed\n;x;Max;Lab\nReserved;y;Bella;Beagle\n');
});

test('where both changed one cell it asks, and asks again if theirs changes once more', async () => {
  const mine = await site.change('bella', { breed: 'Beagle', status: 'adopted' });
  const theirs = await site.edit('bella', { breed: 'Boxer', status: 'adopted' });
  const { conflicts } = await theirs.attempt([mine]);
  expect(conflicts).toMatchObject([
    { name: 'Bella', column: 'breed', mine: 'Beagle', theirs: 'Boxer' },
  ]);
  const [{ key }] = conflicts;
  expect((await theirs.apply([mine], { [key]: 'mine' })).sheet()).toContain('Bella,Beagle,Adopted');
  expect((await theirs.apply([mine], { [key]: 'theirs' })).sheet()).toBe(theirs.sheet());

  const later = await theirs.edit('bella', { breed: 'Collie' });
  expect((await later.attempt([mine], { [key]: 'mine' })).conflicts).toMatchObject([
    { theirs: 'Collie' },
  ]);
});

test("both sides' photos are kept, and both sides' removals", async () => {
  const theirs = await site.edit('bella', {}, [1, newPhoto('theirs')]);
  const after = await theirs.apply([await site.change('bella', {}, [0, 1, newPhoto('mine')])]);
  expect(after.holding(...PHOTOS, 'mine', 'theirs')).toEqual({
    'bella/2.jpg': 'bella/2.jpg',
    'bella/3.jpg': 'theirs',
    'bella/4.jpg': 'mine',
    'max.jpg': 'max.jpg',
  });
});

test('when both add a Rex, my later edit follows mine to his new address', async () => {
  const adding = formChange(undefined, { name: 'Rex' }, [newPhoto('mine')]);
  const edit = formChange(await site.dog('rex', [adding]), { breed: 'Mine' });
  const after = await (await site.add({ name: 'Rex' }, 'theirs')).apply([adding, edit]);
  expect([(await after.dog('rex')).values.breed, (await after.dog('rex-2')).values.breed]).toEqual([
    undefined,
    'Mine',
  ]);
});

test('a dog that one removed and the other changed is not lost unasked', async () => {
  const [removal, edit] = [
    removeDog(await site.dog('max')),
    await site.change('max', { status: 'pending' }),
  ];
  expect((await (await site.apply([edit])).attempt([removal])).conflicts).toMatchObject([
    { kind: 'removed-dog-changed', name: 'Max' },
  ]);
  expect(await (await site.apply([removal])).obstacleTo(edit)).toEqual({ kind: 'dog-gone' });
});

test('changes that are made a second time change nothing', async () => {
  const changes = [
    formChange(undefined, { name: 'Rex' }, [newPhoto('rex')]),
    await site.change('bella', { breed: 'Beagle' }, [1, newPhoto('new'), 0]),
    removeDog(await site.dog('max')),
    changePage('pages/fees.md', null, '# Fees'),
  ];
  const once = await site.apply(changes);
  expect([...(await once.attempt(changes)).steps.values()]).toEqual([[], [], [], []]);
});

test('undoing a change takes all of that dog’s steps along, and no other’s', async () => {
  const drafts: Change[] = [
    await site.change('max', { status: 'pending' }),
    formChange(undefined, { name: 'Rex' }, [newPhoto('rex')]),
  ];
  drafts.push(formChange(await site.dog('max', drafts), { status: 'adopted' }));
  drafts.push(formChange(await site.dog('rex', drafts), { name: 'King' }));
  drafts.push(formChange(await site.dog('king', drafts), { breed: 'Pug' }));
  const left = undoChange(drafts, drafts[1].id);
  expect(undoChange(left, drafts[0].id)).toEqual([]);
  expect((await site.apply(left)).sheet()).toBe('name,breed,status\nBella,Pug,\nMax,Lab,Adopted\n');
});

describe('a page', () => {
  const pages = desk(snapshotOf([], { 'pages/1-about.md': '\uFEFF# About\r\n\r\nOld\r\n' }));

  test('keeps its line ends, and asks if someone else changed it', async () => {
    const [{ path, text }] = (await pages.view()).pages;
    const after = await pages.apply([changePage(path, text, text.replace('Old', 'New'))]);
    expect(bytesOf(after.snapshot, path).toString()).toBe('\uFEFF# About\r\n\r\nNew\r\n');
    expect((await after.attempt([changePage(path, text, null)])).conflicts).toMatchObject([
      { kind: 'page', mine: null, theirs: '# About\n\nNew\n' },
    ]);
  });

  test.each([
    ['pages/edit.md', 'address-taken'],
    ['pages/About.md', 'address-taken'],
    ['pages/../README.md', 'not-a-page'],
    ['pages/..\\x.md', 'not-a-page'],
    ['pages/a:b.md', 'not-a-page'],
    ['dogville.json', 'not-a-page'],
  ])('at %s is refused', async (path, kind) => {
    expect(await pages.obstacleTo(changePage(path, null, '# New'))).toEqual({ kind });
  });
});

test('the commit message says what was done, and gives the pipeline no orders', async () => {
  const adding = formChange(undefined, { name: 'Rex [skip ci]' }, [newPhoto('rex')]);
  const changes = [adding, await site.change('max', { status: 'adopted' })];
  expect(commitMessage(changes)).toBe('Add Rex (skip ci); Mark Max as adopted');
  expect(
    commitMessage([...changes, await site.change('bella', { breed: 'Mix', tags: 'calm' }, [1])]),
  ).toBe(
    'Make 3 changes in the editor\n\n- Add Rex (skip ci)\n- Mark Max as adopted\n- Update Bella: breed, tags, photos',
  );
});

test('the view follows drafts that are added and taken away', async () => {
  const [refused, pug, mix] = [
    await site.change('bella', { name: '' }),
    await site.change('max', { breed: 'Pug' }),
    await site.change('max', { breed: 'Mix' }),
  ];
  const seen: unknown[] = [];
  for (const drafts of [[refused], [refused, pug], [refused, mix], []]) {
    const { dogs, refusals } = await site.view(drafts);
    seen.push([dogs.find(({ id }) => id === 'max')!.values.breed, refusals.length]);
  }
  expect(seen).toEqual([
    ['Lab', 1],
    ['Pug', 1],
    ['Mix', 1],
    ['Lab', 0],
  ]);
});

test('a page in UTF-16 is read as the build reads it, and stays in UTF-16', async () => {
  const saved = (text: string) => Buffer.from(`\uFEFF${text}\r\n`, 'utf16le');
  const before = desk(snapshotOf([], { 'pages/about.md': saved('# Über uns') }));
  const [{ path, text }] = (await before.view()).pages;
  expect(text).toBe('# Über uns\n');
  const after = await before.apply([changePage(path, text, '# Grüße\n')]);
  expect(bytesOf(after.snapshot, path)).toEqual(saved('# Grüße'));
});
