import { reverse } from '../../../src/editor/history/putBack';
import { commitMessage } from '../../../src/records/edit/commitMessage';
import { findDifferences } from '../../../src/records/edit/history/differences';
import { changePage, removeDog } from '../../../src/records/edit/makeChanges';
import { bytesOf, desk, deskWith, newPhoto, snapshotOf } from '../../support/editor/snapshots';

type Desk = ReturnType<typeof desk>;

const SHEET = `name,status,breed,foster,file,focus
Bella,Rehomed,Pug,Ann of Elm Road,bella,
,,,,bella/2.png,20% 30%
Max,,Lab,Bo,,
`;
const PHOTOS = ['bella/1.jpg', 'bella/2.png', 'max.jpg'];
const kennel = () => deskWith(PHOTOS, SHEET);

const differences = (before: Desk, after: Desk) =>
  findDifferences(before.snapshot, after.snapshot, before.settings);
const inWords = async (before: Desk, after: Desk) =>
  (await differences(before, after)).map(({ change }) => commitMessage([change]));

/** Reverses the first difference of the commit from `before` to `after`, on the site as it is `now`. */
async function putBack(before: Desk, after: Desk, now = after) {
  const [difference] = await differences(before, after);
  const present = { workspace: (await now.attempt([])).workspace, view: await now.view() };
  const reversal = reverse(difference, before.snapshot, present);
  return { ...reversal, site: () => now.apply([reversal.change!, ...(reversal.pictures ?? [])]) };
}

const without = async (site: Desk, id: string) => site.apply([removeDog(await site.dog(id))]);

test('a commit made by hand is read dog by dog, page by page and file by file', async () => {
  const byHand = snapshotOf(['bella/1.jpg', 'bella/2.png', 'fly.jpg', 'notes.txt'], {
    'dogs.csv': SHEET.replace('Pug', 'Boxer').replace('Max,,Lab,Bo,,\n', ''),
    'pages/about.md': '# About',
  });
  expect(await inWords(kennel(), desk(byHand))).toEqual([
    'Add Fly',
    'Update Bella: breed',
    'Remove Max',
    'Add pages/about.md',
    'Add images/notes.txt',
  ]);
  for (const sheet of [SHEET.replace('Bo', 'Cy'), 'name,breed\n"Bella,Pug\nMax,Lab\n'])
    expect(await inWords(kennel(), deskWith(PHOTOS, sheet))).toEqual(['Update images/dogs.csv']);
});

test('a removed dog comes back with its photos, its private cells and its state', async () => {
  const { site, offers } = await putBack(kennel(), await without(kennel(), 'bella'));
  const restored = await site();
  expect(restored.holding(...PHOTOS)).toEqual(kennel().holding(...PHOTOS));
  expect(restored.sheet().split('\n').sort()).toEqual(SHEET.split('\n').sort());
  expect(offers).toBeUndefined();
});

test('it comes back beside a later namesake, and only once', async () => {
  const removed = await without(kennel(), 'bella');
  const later = await removed.add({ name: 'Bella', breed: 'Husky' }, 'another Bella');
  const restored = await (await putBack(kennel(), removed, later)).site();
  expect((await restored.dog('bella')).values).toMatchObject({
    breed: 'Husky',
    status: 'available',
  });
  expect(await restored.dog('bella-2')).toMatchObject({
    name: 'Bella',
    state: 'adopted',
    photos: [{ focus: '' }, { focus: '20% 30%' }],
  });
  expect(restored.sheet()).toContain('Ann of Elm Road');
  expect((await putBack(kennel(), removed, restored)).change).toBeUndefined();
});

test.each([
  ['adopted by its folder', ['Adopted/Rex/1.jpg'], 'name\nMax\n', 'adopted'],
  ['hidden by its row', ['rex.jpg'], 'name,status\nMax,\nRex,Draft\n', 'hidden'],
  ['with no photo', [], 'name,status\nMax,\nRex,Adopted\n', 'adopted'],
])('a dog that was %s is not offered when it comes back', async (_, photos, sheet, state) => {
  const before = deskWith(['max.jpg', ...photos], sheet);
  const removed = await without(before, 'rex');
  // The sheet is replaced meanwhile by one with no column for the status.
  const { site, offers } = await putBack(before, removed, deskWith(['max.jpg'], 'name\nMax\n'));
  expect([(await (await site()).dog('rex')).state, offers]).toEqual([state, undefined]);
});

test('an edit is reversed apart from what was changed again, and says whom it offers', async () => {
  const edited = await kennel().edit('max', { status: 'adopted', breed: 'Collie', size: 'large' });
  const later = await edited.edit('max', { breed: 'Kelpie', sex: 'male' });
  const { site, kept, offers } = await putBack(kennel(), edited, later);
  expect([kept, offers]).toEqual([['Breed'], 'Max']);
  expect((await (await site()).dog('max')).stored).toEqual({
    name: 'Max',
    status: 'available',
    breed: 'Kelpie',
    sex: 'male',
  });
  const hidden = await edited.edit('max', { status: 'hidden' });
  expect(await putBack(kennel(), edited, hidden)).toMatchObject({
    kept: ['Status'],
    offers: undefined,
  });
});

test('a removed photo comes back in its place, and a later one stays', async () => {
  const edited = await kennel().edit('bella', {}, [0]);
  const later = await edited.edit('bella', {}, [0, newPhoto('later')]);
  const restored = await (await putBack(kennel(), edited, later)).site();
  expect(restored.holding(...PHOTOS, 'later')).toEqual({
    'bella/1.jpg': 'bella/1.jpg',
    'bella/2.png': 'bella/2.png',
    'bella/3.jpg': 'later',
    'max.jpg': 'max.jpg',
  });
  expect((await restored.dog('bella')).photos[1].focus).toBe('20% 30%');
});

test('an added dog is taken away only if nobody has changed it since', async () => {
  const added = await kennel().add({ name: 'Rex' }, 'rex');
  expect((await (await putBack(kennel(), added)).site()).sheet()).toBe(SHEET);
  const later = await added.edit('rex', { breed: 'Lurcher' });
  expect((await putBack(kennel(), added, later)).change).toBeUndefined();
});

test('a page keeps the paragraphs that were changed later', async () => {
  const path = 'pages/about.md';
  const [first, second, third] = ['One\n\nTwo', 'Wrong\n\nTwo', 'Wrong\n\nBetter'];
  const before = await kennel().apply([changePage(path, null, first)]);
  const after = await before.apply([changePage(path, first, second)]);
  const later = await after.apply([changePage(path, second, third)]);
  const { snapshot } = await (await putBack(before, after, later)).site();
  expect(bytesOf(snapshot, path).toString()).toBe('One\n\nBetter');
});

test('a removed page comes back with its picture', async () => {
  const page = { 'pages/about.md': '![Us](us.jpg)', 'pages/us.jpg': 'us' };
  const before = desk(snapshotOf(PHOTOS, { 'dogs.csv': SHEET, ...page }));
  expect(await inWords(before, kennel())).toEqual(['Remove pages/about.md']);
  const restored = await (await putBack(before, kennel())).site();
  expect(await inWords(before, restored)).toEqual([]);
});

test('a setting is put back beside one that was changed later', async () => {
  const withLinks = (links: object) =>
    desk(snapshotOf(PHOTOS, { 'dogville.json': JSON.stringify({ links }) }));
  const [right, wrong] = [{ donate: 'https://a.example/' }, { donate: 'https://b.example/' }];
  const apply = 'https://c.example/';
  expect(await inWords(withLinks(right), withLinks(wrong))).toHaveLength(1);
  const { site } = await putBack(
    withLinks(right),
    withLinks(wrong),
    withLinks({ ...wrong, apply }),
  );
  expect((await site()).snapshot.files).toEqual(
    expect.arrayContaining(withLinks({ ...right, apply }).snapshot.files),
  );
});

test('any other file is put back whole, unless it changed again or holds the owner’s settings', async () => {
  const withSettings = (text: string) =>
    desk(snapshotOf(PHOTOS, { 'dogs.csv': SHEET, 'dogville.json': text }));
  const [plain, spaced] = [withSettings('{}'), withSettings('{ }')];
  const { snapshot } = await (await putBack(plain, spaced)).site();
  expect(bytesOf(snapshot, 'dogville.json').toString()).toBe('{}');
  expect((await putBack(plain, spaced, withSettings('{"pages":false}'))).change).toBeUndefined();

  const video = withSettings('{"video":true}');
  expect(await video.obstacleTo((await putBack(plain, video)).change!)).toEqual({
    kind: 'owners-setting',
    file: 'dogville.json',
  });

  const listed = withSettings('{"onlyListed":true}');
  const { change } = await putBack(plain, listed);
  expect(await listed.obstacleTo(change!)).toEqual({ kind: 'overruled', column: 'onlyListed' });
});
