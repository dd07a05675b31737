import { readFolder, saveChanges, undoSaved } from '../../../src/host/editor/savedChanges';
import { openSourceFolder } from '../../../src/host/editor/sourceFolder';
import type { Change } from '../../../src/records/edit/changes';
import { combineChanges, undoChange } from '../../../src/records/edit/combineChanges';
import { changePage, removeDog } from '../../../src/records/edit/makeChanges';
import {
  bytesOf,
  desk,
  deskWith,
  formChange,
  newPhoto,
  SETTINGS,
  snapshotOf,
} from '../../support/editor/snapshots';
import { scratchFolder } from '../../support/scratch';
import { readText, writeFiles } from '../../support/site';

const PHOTOS = ['bella/1.jpg', 'bella/2.jpg', 'bella/3.jpg', 'max.jpg'];
const SHEET = 'name,breed,status\nBella,Pug,Hidden\nMax,Lab,\n';
const site = deskWith(PHOTOS, SHEET);
type Site = typeof site;

const without = async (from: Site, id: string) => from.apply([removeDog(await from.dog(id))]);
const states = async (of: Site) =>
  Object.fromEntries((await of.view()).dogs.map(({ id, state }) => [id, state]));

async function answered(theirs: Site, mine: Change, answer: 'mine' | 'theirs') {
  const { conflicts } = await theirs.attempt([mine]);
  expect(conflicts).toHaveLength(1);
  return theirs.apply([mine], { [conflicts[0].key]: answer });
}

describe('a change belongs to one dog', () => {
  test('it reaches a namesake only if the volunteer says that it is the same dog', async () => {
    const mine = await site.change('bella', { status: 'available' });
    const theirs = await (
      await without(site, 'bella')
    ).add({ name: 'Bella', status: 'hidden' }, 'another');
    expect((await theirs.view([mine])).dogs.find(({ id }) => id === 'bella')!.state).toBe('hidden');
    expect((await answered(theirs, mine, 'theirs')).sheet()).toBe(theirs.sheet());
    expect((await states(await answered(theirs, mine, 'mine'))).bella).toBe('available');
    expect((await answered(theirs, removeDog(await site.dog('bella')), 'theirs')).sheet()).toBe(
      theirs.sheet(),
    );
  });

  test('the shelter’s ID settles it', async () => {
    const withId = (id: string, photo: string) =>
      desk(snapshotOf([], { 'bella.jpg': photo, 'dogs.csv': `animal id,name\n${id},Bella\n` }));
    const mine = await withId('A1', 'old').change('bella', { breed: 'Pug' });
    expect(await withId('A2', 'old').obstacleTo(mine)).toEqual({ kind: 'dog-gone' });
    expect((await withId('A1', 'new').apply([mine])).sheet()).toContain('Pug');
  });

  test('undoing the old Max’s removal leaves the new Max hidden', async () => {
    const steps: Change[] = [await site.change('max', { breed: 'Mix' })];
    steps.push(removeDog(await site.dog('max', steps)));
    steps.push(formChange(undefined, { name: 'Max' }, [newPhoto('new')]));
    steps.push(formChange(await site.dog('max', steps), { status: 'hidden' }));
    expect(combineChanges(steps).map(({ kind }) => kind)).toEqual(['remove-dog', 'add-dog']);
    expect(await states(await site.apply(undoChange(steps, steps[0].id)))).toEqual({
      bella: 'hidden',
      max: 'available',
      'max-2': 'hidden',
    });
  });

  test.each([undefined, 'name,breed\n'])(
    'of two dogs of one name the first can go, and the other keeps its address (sheet %j)',
    async (sheet) => {
      const after = await without(
        deskWith(['Available/Max/1.jpg', 'Adopted/Max/1.jpg'], sheet),
        'max',
      );
      expect(await states(after)).toEqual({ 'max-2': 'adopted' });
      expect(
        (await (await after.edit('max-2', { breed: 'Pug' })).dog('max-2')).values,
      ).toMatchObject({ breed: 'Pug', name: 'Max' });
    },
  );
});

describe('photos that both changed', () => {
  test('each removed one of two: the last one goes only if the volunteer says so', async () => {
    const two = await site.edit('bella', {}, [0, 1]);
    const [mine, theirs] = [await two.change('bella', {}, [0]), await two.edit('bella', {}, [1])];
    expect((await answered(theirs, mine, 'theirs')).snapshot.files).toEqual(theirs.snapshot.files);
    expect(await (await answered(theirs, mine, 'mine')).dog('bella')).toMatchObject({
      leftOut: 'no-photo',
      state: 'hidden',
      values: { breed: 'Pug' },
    });
  });

  test.each([
    ['mine', 1],
    ['theirs', 2],
  ] as const)('each chose a cover: %s', async (answer, cover) => {
    const after = await answered(
      await site.edit('bella', {}, [2, 0, 1]),
      await site.change('bella', {}, [1, 0, 2]),
      answer,
    );
    expect((await after.dog('bella')).photos[0].key).toBe(
      (await site.dog('bella')).photos[cover].key,
    );
  });
});

describe('a text', () => {
  const [PATH, TEXT] = ['pages/about.md', '# About\n\nOne\n\nTwo\n\nThree\n'];
  const withText = (text: string) => desk(snapshotOf([], { [PATH]: text }));
  const textOf = ({ snapshot }: Site) => bytesOf(snapshot, PATH).toString();
  const first = changePage(PATH, TEXT, TEXT.replace('One', 'Mine'));

  test('merges edits to different paragraphs, of a page or a story', async () => {
    expect(textOf(await withText(TEXT.replace('Three', 'Theirs')).apply([first]))).toBe(
      '# About\n\nMine\n\nTwo\n\nTheirs\n',
    );
    const told = await site.edit('max', { description: 'One\n\nTwo' });
    const theirs = await told.edit('max', { description: 'One\n\nTheirs' });
    const after = await theirs.apply([await told.change('max', { description: 'Mine\n\nTwo' })]);
    expect((await after.dog('max')).values.description).toBe('Mine\n\nTheirs');
  });

  test('clashes once, with my latest words, and either answer keeps what does not clash', async () => {
    const steps = [
      first,
      changePage(PATH, first.text.to, '# About\n\nLatest\n\nTwo, mine\n\nThree\n'),
    ];
    const { conflicts } = await withText('# About\n\nTheirs\n\nTwo\n\nThree, theirs\n').attempt(
      steps,
    );
    expect(conflicts).toMatchObject([
      {
        mine: '# About\n\nLatest\n\nTwo, mine\n\nThree, theirs\n',
        theirs: '# About\n\nTheirs\n\nTwo, mine\n\nThree, theirs\n',
      },
    ]);
  });

  test('can lose a paragraph that someone added between my two edits', async () => {
    const second = changePage(PATH, `${first.text.to}\nFour\n`, first.text.to);
    expect(textOf(await withText(`${TEXT}\nFour\n`).apply([first, second]))).toBe(first.text.to);
  });
});

describe('other dogs stay as they were', () => {
  const bonded = deskWith(
    ['a1.jpg', 'a2.jpg', 'a3.jpg'],
    'file,name,bonded with\na1,Bella,\na2,Max,Bella and Bella Rose\na3,Bella Rose,\n',
  );

  test('a renamed dog keeps its bond', async () => {
    const after = await bonded.edit('a1', { name: 'Bee' });
    expect(after.sheet()).toContain('a2,Max,Bee and Bella Rose');
    expect((await after.dog('a2')).dog.bondedWith).toEqual(['a1', 'a3']);
  });

  test('so does one that is renamed before it is published', async () => {
    const steps = [formChange(undefined, { name: 'Pip' }, [newPhoto('pip')])];
    steps.push(formChange(await bonded.dog('a1', steps), { 'bonded with': 'Pip' }));
    steps.push(formChange(await bonded.dog('pip', steps), { name: 'Pop' }));
    expect((await (await bonded.apply(steps)).dog('pop')).dog.bondedWith).toEqual(['a1']);
  });

  test('dates outlast the one that told day from month', async () => {
    const dated = deskWith(
      PHOTOS,
      'name,date,born\nBella,25/03/2026,\nMax,03/04/2026,01/02/2020\n',
    );
    for (const after of [
      await dated.edit('bella', { date: '2026-03-05' }),
      await without(dated, 'bella'),
    ])
      expect((await after.dog('max')).dog).toMatchObject({
        date: '2026-04-03',
        born: '2020-02-01',
      });
  });
});

describe('a dog with no photo', () => {
  const listed = deskWith(['max.jpg'], 'animal id,name,breed\nA1,Max,Lab\nA2,Pip,Pug\n');

  test('gets photos and edits in the row that it has', async () => {
    expect(await listed.dog('pip')).toMatchObject({ leftOut: 'no-photo', animalId: 'A2' });
    const after = await listed.edit('pip', { breed: 'Mix' }, [newPhoto('pip')]);
    expect(after.sheet()).toBe('animal id,name,breed,file\nA1,Max,Lab\nA2,Pip,Mix,pip\n');
    expect((await after.dog('pip')).leftOut).toBeUndefined();
    expect((await listed.edit('pip', { name: 'Pop' })).sheet()).toContain('A2,Pop,Pug');
    expect((await without(listed, 'pip')).sheet()).toBe('animal id,name,breed\nA1,Max,Lab\n');
  });

  test('can be added beside a namesake, with no warning that would fail a strict build', async () => {
    const adding = formChange(undefined, { name: 'Max', date: '2026-05-01' });
    expect((await site.attempt([adding])).workspace.findings).toEqual([]);
    const steps = [adding, formChange(await site.dog('max-2', [adding]), {}, [newPhoto('new')])];
    expect(combineChanges(steps)).toHaveLength(1);
    const after = await (await site.apply([adding])).apply([steps[1]]);
    expect(after.holding('max.jpg', 'new')).toMatchObject({
      'max.jpg': 'max.jpg',
      'max-2/1.jpg': 'new',
    });
    expect((await after.view()).dogs).toHaveLength(3);
  });
});

test('in the site’s folder, one Undo takes back all of a dog’s steps, and a change back leaves nothing', async () => {
  const folder = scratchFolder();
  writeFiles(`${folder}/images`, {
    ...Object.fromEntries(PHOTOS.map((name) => [name, name])),
    'dogs.csv': SHEET,
  });
  const context = {
    folder: openSourceFolder({ folder, imagesFolder: `${folder}/images` }),
    settings: SETTINGS,
  };
  const waiting = async () => combineChanges((await readFolder(context)).saved);
  const save = async (id: string, values: Record<string, string>) =>
    saveChanges(context, { drafts: [await desk(await readFolder(context)).change(id, values)] });

  await save('max', { breed: 'Mix' });
  await save('bella', { breed: 'Boxer' });
  await save('max', { description: 'At 3 Elm Road' });
  const [max, ...others] = await waiting();
  expect(others).toHaveLength(1);
  await undoSaved(context, max.id);
  expect(readText(folder, 'images/dogs.csv')).toBe(SHEET.replace('Pug', 'Boxer'));

  await save('bella', { tags: 'calm' });
  await save('bella', { breed: 'Pug', tags: '' });
  expect([(await readFolder(context)).saved, readText(folder, 'images/dogs.csv')]).toEqual([
    [],
    SHEET,
  ]);
});
