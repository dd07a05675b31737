import { turnOnOnlyListed } from '../../../src/records/edit/onlyListed';
import { withSetting } from '../../../src/records/edit/settingsFile';
import { openWorkspace } from '../../../src/records/edit/workspace';
import { bytesOf, desk, newPhoto, SETTINGS, snapshotOf } from '../../support/editor/snapshots';

const site = (photos: string[], sheet?: string, settings = '{}') =>
  desk(snapshotOf(photos, { ...(sheet && { 'dogs.csv': sheet }), 'dogville.json': settings }));
type Site = ReturnType<typeof site>;
const ON = '{"onlyListed": true}';
const settingsOf = ({ snapshot }: Site) => bytesOf(snapshot, 'dogville.json').toString();
const statesOf = async ({ view }: Site) =>
  Object.fromEntries((await view()).dogs.map(({ id, state }) => [id, state]));

test('the change that first hides a dog turns it on, and no other dog changes', async () => {
  const photos = ['ann.jpg', 'bo.jpg', 'cy/1.jpg', 'cy/2.jpg', 'di.jpg', 'di/1.jpg'];
  const before = site(
    [...photos, 'Adopted/ann.jpg', 'Adopted/ed.jpg', 'Hidden/flo.jpg'],
    'file,name\nann.jpg,Ann\nbo.jpg,Bo',
  );
  expect(settingsOf(await before.edit('bo', { status: 'adopted' }))).toBe('{}');
  const after = await before.edit('ann', { status: 'hidden' });
  expect(settingsOf(after)).toBe(ON);
  expect(await statesOf(after)).toEqual({ ...(await statesOf(before)), ann: 'hidden' });
  expect(after.sheet()).toContain('\ned.jpg,,');
  expect(after.sheet()).not.toContain('flo');
});

test('a site with no sheet gets one, and dogs that are added later get a row', async () => {
  const hidden = await site(['ann.jpg', 'bo.jpg']).edit('ann', { status: 'hidden' });
  const added = await hidden.add({ name: 'Cy' }, 'photo of Cy');
  const after = await added.edit('bo', {}, [newPhoto('another of Bo'), 0]);
  expect(settingsOf(after)).toBe(ON);
  expect(await statesOf(after)).toEqual({ ann: 'hidden', bo: 'available', cy: 'available' });
});

test('the first dog of an empty site gets a sheet that can be built', async () => {
  const after = await site([], undefined, ON).add({ name: 'Cy' }, 'photo of Cy');
  expect(await statesOf(after)).toEqual({ cy: 'available' });
});

test('a dog that is added below the title "ADOPTED" is available', async () => {
  const before = site(['ann.jpg', 'bo.jpg'], 'name,breed\nAnn,Pug\nADOPTED,\nBo,Pug\n');
  const after = await before.add({ name: 'Cy', status: 'available' }, 'photo of Cy');
  expect(await statesOf(after)).toMatchObject({ ann: 'available', bo: 'adopted', cy: 'available' });
});

test('a state in `statuses` counts in any case', async () => {
  const settings = '{"statuses": {"Zone 4": "Hidden"}}';
  const before = site(['bo.jpg'], 'name,status\nBo,Zone 4\n', settings);
  expect(await statesOf(before)).toEqual({ bo: 'hidden' });
});

test('unknown statuses keep it off until they are answered', async () => {
  const before = site(['ann.jpg', 'bo.jpg'], 'name,status\nAnn,\nBo,Zone 4\n');
  expect(await turnOnOnlyListed(await openWorkspace(before.snapshot, SETTINGS))).toEqual({
    kind: 'unanswered',
    questions: [{ text: 'Zone 4', dogs: ['Bo'] }],
  });
  const hide = await before.change('ann', { status: 'hidden' });
  const unanswered = await before.apply([hide]);
  expect(settingsOf(unanswered)).toBe('{}');
  expect(await statesOf(unanswered)).toEqual({ ann: 'hidden', bo: 'available' });

  const answered = await before.apply([{ ...hide, statusAnswers: { 'Zone 4': 'pending' } }]);
  expect(JSON.parse(settingsOf(answered))).toEqual({
    statuses: { 'Zone 4': 'pending' },
    onlyListed: true,
  });
  expect(await statesOf(answered)).toEqual({ ann: 'hidden', bo: 'pending' });
});

test.each([
  ['no row', 'name,status\nAnn,\n'],
  ['a short row', 'name,age,status\nBo\nAnn,,\n'],
  ['an unknown status', 'name,status\nAnn,\nBo,Zone 4\n'],
])('a dog that is kept back for %s is shown only once its status is set', async (_, sheet) => {
  const before = site(['ann.jpg', 'bo.jpg'], sheet, ON);
  for (const id of ['ann', 'bo']) {
    const after = await before.edit(id, { description: 'Calm.' }, [0], { 0: 'top' });
    expect(await statesOf(after)).toEqual({ ann: 'available', bo: 'hidden' });
  }
  expect((await statesOf(await before.edit('bo', { status: 'available' }))).bo).toBe('available');
});

test('no edit adds a status column to a sheet that has lost its own', async () => {
  const broken = site(['ann.jpg', 'bo.jpg'], 'name\nAnn\nBo\n', ON);
  expect(await broken.obstacleTo(await broken.change('ann', { status: 'available' }))).toEqual({
    kind: 'sheet-would-break',
  });
});

test.each([
  ['{\r\n\t"facts": [ "age" ]\r\n}', '{\r\n\t"facts": [ "age" ],\r\n\t"onlyListed": true\r\n}'],
  ['\uFEFF{ "onlyListed" : false }\n', '\uFEFF{ "onlyListed" : true }\n'],
  ['{"video":true}', '{"video":true, "onlyListed": true}'],
])('setting it in %j keeps the other bytes', async (before, after) => {
  const snapshot = await withSetting(site([], undefined, before).snapshot, ['onlyListed'], true);
  expect(bytesOf(snapshot, 'dogville.json').toString()).toBe(after);
});
