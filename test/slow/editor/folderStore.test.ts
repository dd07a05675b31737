import fs from 'node:fs';
import path from 'node:path';
import type { Change } from '../../../src/records/edit/changes';
import { pictureName } from '../../../src/records/edit/editPage';
import { changePage, removeDog } from '../../../src/records/edit/makeChanges';
import { listFiles } from '../../../src/site/files';
import { commitAll, git, gitSite } from '../../support/editor/gitSite';
import { openFolder, SHEET } from '../../support/editor/openFolder';
import { formChange } from '../../support/editor/snapshots';
import { scratchFolder } from '../../support/scratch';
import { readText, writeFiles } from '../../support/site';

test('Save writes the files once, and Undo gives back their bytes, after a restart too', async () => {
  const { store, start, dog, addRex, save, sheet, images, folder } = await openFolder();
  const max = await dog('max');
  const original = await (await store.readFile(max.photos[0].file)).text();
  const removal = removeDog(max);
  await save(addRex, removal);
  await save(addRex, formChange(await dog('bella'), { status: 'adopted' }));
  expect(images()).toEqual(['bella.svg', 'dogs.csv', 'rex/1.jpg']);
  expect(sheet()).toBe('name,breed,status,foster,file\r\nBella,Pug,Adopted,Ann\r\nRex,,,,rex\r\n');

  const restarted = await start();
  await restarted.undo!(addRex.id);
  await restarted.undo!(removal.id);
  expect(fs.readdirSync(path.join(folder, 'images'))).toEqual(['bella.svg', 'dogs.csv', 'max.svg']);
  expect([sheet(), readText(folder, 'images', 'max.svg')]).toEqual([
    SHEET.replace('Pug,', 'Pug,Adopted'),
    original,
  ]);
});

test("Undo never takes the owner's own edit with it", async () => {
  const { store, addRex, save, sheet, folder } = await openFolder();
  await save(addRex);
  const edited = sheet().replace('Ann', 'Cy');
  writeFiles(folder, { 'images/dogs.csv': edited });
  await expect(store.undo!(addRex.id)).rejects.toMatchObject({
    fault: { kind: 'changed-by-hand', path: 'images/dogs.csv' },
  });
  expect(sheet()).toBe(edited);
});

test('nothing is written outside the two folders, and no other file is taken for a photo', async () => {
  const { store, save, folder, images, addRex } = await openFolder();
  const outside = scratchFolder();
  writeFiles(outside, { 'about.md': 'Mine' });
  fs.mkdirSync(path.join(folder, 'pages'));
  fs.symlinkSync(path.join(outside, 'about.md'), path.join(folder, 'pages', 'about.md'));
  for (const page of [
    'pages/about.md',
    'pages/../x.md',
    'images/../x.md',
    'x.md',
    path.join(outside, 'x.md'),
  ])
    expect(await save(changePage(page, null, 'Text'))).toMatchObject({
      kind: 'held',
      refusals: [{}],
    });
  const odd = {
    ...addRex,
    newPhotos: [{ ...addRex.newPhotos[0], extension: 'jpg/../../../x.js' }],
  } as unknown as Change;
  await expect(save(odd)).rejects.toMatchObject({
    fault: { detail: expect.stringContaining('not understood') },
  });
  await expect(
    store.save!({ drafts: [addRex], photo: async () => new Blob(['<script>']) }),
  ).rejects.toMatchObject({ fault: { detail: expect.stringContaining('not-a-picture') } });
  await expect(
    store.readFile({ path: '', sha: '../../../dogville.json', size: 0 }),
  ).rejects.toMatchObject({ fault: { kind: 'failed' } });
  expect([
    listFiles(outside),
    readText(outside, 'about.md'),
    fs.existsSync(path.join(folder, 'x.md')),
  ]).toEqual([['about.md'], 'Mine', false]);
  expect(images()).toEqual(['bella.svg', 'dogs.csv', 'max.svg']);
});

test("Publish makes one commit of the site's files alone, on top of someone else's", async () => {
  const { folder, dog, addRex, save, publish, sheet, waiting } = await openFolder();
  const remote = gitSite(folder);
  writeFiles(folder, {
    'notes.txt': 'staged',
    'scratch.txt': 'untracked',
  });
  git(folder, 'add', 'notes.txt');
  await save(addRex);
  remote.commit({ 'images/dogs.csv': `${SHEET}Fly,Collie,,Cy\r\n`, 'images/fly.svg': 'fly' });
  expect(await publish([removeDog(await dog('max'))])).toMatchObject({
    kind: 'published',
    commit: expect.any(String),
  });

  expect(remote.log()).toEqual(['Add Rex; Remove Max', 'Someone else', 'Start']);
  expect(git(remote.remote, 'show', '--name-status', '--format=', 'main')).toBe(
    'M\timages/dogs.csv\nD\timages/max.svg\nA\timages/rex/1.jpg',
  );
  expect(sheet()).toBe(
    'name,breed,status,foster,file\r\nBella,Pug,,Ann\r\nFly,Collie,,Cy\r\nRex,,,,rex\r\n',
  );
  expect(git(folder, 'status', '--short', '--branch')).toBe(
    '## main...origin/main\nA  notes.txt\n?? scratch.txt',
  );
  await publish([addRex]);
  expect([remote.log().length, await waiting()]).toEqual([3, 0]);
});

test('a site’s first post is published with its picture, and Undo brings both back after a removal', async () => {
  const { folder, store, addRex, save, publish } = await openFolder();
  const remote = gitSite(folder);
  const [photo] = addRex.newPhotos;
  const [post, picture] = ['posts/2026-01-02-fair.md', `posts/${pictureName(photo)}`];
  const text = `# Fair\n\n![A flyer](${pictureName(photo)})\n`;
  const present = () => [post, picture].filter((name) => fs.existsSync(path.join(folder, name)));
  await save(changePage(post, null, text, { newPhotos: [photo] }));
  await publish([]);
  expect(git(remote.remote, 'show', '--name-status', '--format=', 'main')).toBe(
    `A\t${post}\nA\t${picture}`,
  );

  const removal = changePage(post, text, null, { droppedPictures: [picture] });
  await save(removal);
  expect(present()).toEqual([]);
  await store.undo!(removal.id);
  expect(present()).toEqual([post, picture]);
});

test('a conflict with the remote touches nothing until it is answered', async () => {
  const { folder, dog, save, publish, sheet } = await openFolder();
  const remote = gitSite(folder);
  await save(formChange(await dog('bella'), { breed: 'Beagle', status: 'pending' }));
  remote.commit({ 'images/dogs.csv': SHEET.replace('Pug', 'Boxer') });
  const held = await publish();
  if (held.kind !== 'held') throw new Error('It was published.');
  expect([held.conflicts, sheet()]).toMatchObject([
    [{ mine: 'Beagle', theirs: 'Boxer' }],
    SHEET.replace('Pug,', 'Beagle,Pending'),
  ]);
  await publish([], { choices: { [held.conflicts[0].key]: 'theirs' } });
  expect(sheet(remote.checkOut())).toBe(SHEET.replace('Pug,', 'Boxer,Pending'));
});

test('a push that is refused leaves no commit, and one whose answer is lost is not made twice', async () => {
  const { folder, addRex, publish, waiting } = await openFolder();
  const remote = gitSite(folder);
  const hook = (name: string, script: string) =>
    fs.writeFileSync(path.join(remote.remote, 'hooks', name), `#!/bin/sh\n${script}\n`, {
      mode: 0o755,
    });
  hook('pre-receive', 'echo Not on Sundays >&2; exit 1');
  await expect(publish([addRex])).rejects.toMatchObject({
    fault: { kind: 'push-refused', detail: expect.stringContaining('Not on Sundays') },
  });
  expect([git(folder, 'log', '--format=%s'), await waiting()]).toEqual(['Start', 1]);

  // The remote takes the commit, and the connection is gone before it can say so.
  hook('pre-receive', 'exit 0');
  const away = `${remote.remote}.away`;
  hook(
    'reference-transaction',
    `if [ "$1" = committed ]; then mv "${remote.remote}" "${away}"; kill $PPID; fi`,
  );
  await expect(publish()).rejects.toMatchObject({ fault: { kind: 'push-refused' } });
  fs.renameSync(away, remote.remote);
  hook('reference-transaction', 'exit 0');
  expect(await publish()).toMatchObject({
    kind: 'published',
    commit: git(remote.remote, 'rev-parse', 'main'),
  });
  expect([remote.log(), git(folder, 'status', '--short'), await waiting()]).toEqual([
    ['Add Rex', 'Start'],
    '',
    0,
  ]);
});

test('after a push whose answer was lost, Undo does not pretend', async () => {
  const { folder, addRex, publish, sheet, store, waiting } = await openFolder();
  const { remote } = gitSite(folder);
  const away = `${remote}.away`;
  const script = `#!/bin/sh\nif [ "$1" = committed ]; then mv "${remote}" "${away}"; kill $PPID; fi\n`;
  fs.writeFileSync(path.join(remote, 'hooks', 'reference-transaction'), script, { mode: 0o755 });
  await expect(publish([addRex])).rejects.toMatchObject({ fault: { kind: 'push-refused' } });
  await expect(store.undo!(addRex.id)).rejects.toThrow('maybe-published');
  fs.renameSync(away, remote);
  await expect(store.undo!(addRex.id)).rejects.toThrow('already-published');
  expect([sheet(), await waiting()]).toEqual([expect.stringContaining('Rex'), 0]);
});

test('what git lacks is named, and the saved changes stay', async () => {
  const { folder, addRex, publish, sheet, waiting, store } = await openFolder();
  const fault = () => publish([addRex]).catch((error) => error.fault.kind);
  expect(await fault()).toBe('no-repository');
  await store.undo!(addRex.id);
  const remote = gitSite(folder);
  git(folder, 'remote', 'remove', 'origin');
  expect(await fault()).toBe('no-remote');

  git(folder, 'remote', 'add', 'origin', remote.remote);
  remote.commit({ 'images/dogs.csv': SHEET.replace('Lab', 'Mix') });
  const edited = sheet().replace('Ann', 'Cy');
  writeFiles(folder, { 'images/dogs.csv': edited });
  expect([await fault(), sheet(), await waiting()]).toEqual(['needs-pull', edited, 1]);
});

test('what the owner pushed by hand no longer waits', async () => {
  const { folder, addRex, save, waiting } = await openFolder();
  gitSite(folder);
  await save(addRex);
  commitAll(folder, 'By hand');
  expect(await waiting()).toBe(1);
  git(folder, 'push', '--quiet');
  expect(await waiting()).toBe(0);
});

test('hiding a dog turns onlyListed on in the same commit, and Undo takes that back', async () => {
  const { folder, store, dog, save, publish, sheet } = await openFolder({
    'images/fly.svg': 'fly',
  });
  const remote = gitSite(folder);
  const hide = formChange(await dog('max'), { status: 'hidden' });
  await save(hide);
  expect(readText(folder, 'dogville.json')).toBe('{"onlyListed": true}');
  await store.undo!(hide.id);
  expect([readText(folder, 'dogville.json'), sheet()]).toEqual(['{}', SHEET]);

  await save(formChange(await dog('max'), { status: 'hidden' }));
  remote.commit({ 'dogville.json': '{ "video": true }' });
  await publish();
  expect(git(remote.remote, 'show', '--name-only', '--format=', 'main')).toBe(
    'dogville.json\nimages/dogs.csv',
  );
  expect(readText(folder, 'dogville.json')).toBe('{ "video": true, "onlyListed": true }');
  expect(sheet()).toContain(',fly.svg');
});
