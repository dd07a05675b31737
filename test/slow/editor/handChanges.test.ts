// The folder's Publish sends the site that the owner sees, whatever else has written to the folder.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { reverse } from '../../../src/editor/history/putBack';
import { applyChanges } from '../../../src/records/edit/applyChanges';
import { commitMessage } from '../../../src/records/edit/commitMessage';
import { findDifferences } from '../../../src/records/edit/history/differences';
import { fileMark } from '../../../src/records/edit/live';
import { removeDog } from '../../../src/records/edit/makeChanges';
import { viewSite } from '../../../src/records/edit/viewSite';
import { folderStore } from '../../../src/editor/store/folderStore';
import { serve } from '../../support/cli';
import { commitAll, git, gitSite } from '../../support/editor/gitSite';
import { openFolder, SHEET } from '../../support/editor/openFolder';
import { formChange, SETTINGS } from '../../support/editor/snapshots';
import { listenOnLoopback } from '../../support/network/sealedNetwork';
import { makeSite, picture, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

const listedByHand = async ({ store }) =>
  (await store.read()).byHand.map((change) => commitMessage([change]));
const overwritten = async ({ store }) =>
  (await store.read()).overwritten.map(({ change }) => change);

test('what was deleted, added or edited by hand is listed, and sent with the saved changes', async () => {
  const site = await openFolder({ 'images/dogs.csv': SHEET.replace('Lab,', 'Lab,Draft') });
  const remote = gitSite(site.folder);
  await site.save(formChange(await site.dog('bella'), { breed: 'Beagle' }));
  expect(await listedByHand(site)).toEqual([]);
  writeFiles(site.folder, {
    'images/dogs.csv': site.sheet().replace(/Max.*\r\n/, ''),
    'images/max.svg': null,
    'images/fly.svg': picture('fly'),
    'images/.~lock.dogs.csv#': 'open',
    'public/form.txt': 'A form',
  });
  expect(await listedByHand(site)).toEqual(['Add Fly', 'Remove Max', 'Add public/form.txt']);

  await site.publish();
  expect(remote.log()[0]).toBe('Update Bella: breed; Add Fly; Remove Max; Add public/form.txt');
  expect(git(site.folder, 'status', '--short')).toBe('?? images/.~lock.dogs.csv#');
  expect(fs.readdirSync(path.join(remote.checkOut(), 'images'))).toEqual([
    'bella.svg',
    'dogs.csv',
    'fly.svg',
  ]);
  expect(await listedByHand(site)).toEqual([]);
});

test('a change by hand is published by itself, even one that is committed and not pushed', async () => {
  const site = await openFolder();
  const remote = gitSite(site.folder);
  writeFiles(site.folder, { 'images/fly.svg': picture('fly') });
  commitAll(site.folder, 'By hand');
  expect(await listedByHand(site)).toEqual(['Add Fly']);
  expect(await site.publish()).toMatchObject({ files: [{ path: 'images/fly.svg' }] });
  expect([remote.log(), await listedByHand(site)]).toEqual([['By hand', 'Start'], []]);
});

test('a change that a spreadsheet saved over holds Publish back until it is made again', async () => {
  const site = await openFolder();
  const remote = gitSite(site.folder);
  const hide = formChange(await site.dog('max'), { status: 'hidden' });
  await site.save(hide);
  writeFiles(site.folder, { 'images/dogs.csv': SHEET.replace('Pug', 'Boxer') });
  expect(await overwritten(site)).toEqual([hide.id]);
  expect(await site.publish()).toMatchObject({ refusals: [{ obstacle: { kind: 'overwritten' } }] });
  expect(remote.log()).toEqual(['Start']);

  await site.store.redo!(hide.id);
  await site.publish();
  expect(remote.log()[0]).toBe('Mark Max as hidden; Update Bella: breed');
  expect(site.sheet(remote.checkOut())).toBe(
    SHEET.replace('Pug', 'Boxer').replace('Lab,', 'Lab,Hidden'),
  );
});

test('a new dog whose row was saved over gets it again, or is undone whole', async () => {
  const site = await openFolder();
  gitSite(site.folder);
  const rex = { ...site.addRex, values: { ...site.addRex.values, breed: { from: '', to: 'Pug' } } };
  const adopt = formChange(await site.dog('max'), { status: 'adopted' });
  await site.save(rex, adopt);
  writeFiles(site.folder, { 'images/dogs.csv': SHEET });
  expect(await overwritten(site)).toEqual([rex.id, adopt.id]);
  await site.store.redo!(rex.id);
  expect((await site.dog('rex')).stored.breed).toBe('Pug');

  writeFiles(site.folder, { 'images/dogs.csv': SHEET });
  await site.store.undo!(rex.id);
  // Git now sees no change at all, and the adoption is still not taken for published.
  expect([git(site.folder, 'status', '--short'), await overwritten(site)]).toEqual([
    '',
    [adopt.id],
  ]);
});

test('a repository with no commit is told what it needs, and then publishes', async () => {
  const site = await openFolder();
  const remote = gitSite(site.folder);
  for (const folder of [site.folder, remote.remote])
    git(folder, 'update-ref', '-d', 'refs/heads/main');
  git(site.folder, 'update-ref', '-d', 'refs/remotes/origin/main');
  await expect(site.publish([site.addRex])).rejects.toThrow('no-commit');
  commitAll(site.folder, 'First');
  const published = await site.publish();
  expect(published).toHaveProperty(
    'files',
    expect.arrayContaining([expect.objectContaining({ path: 'images/rex/1.jpg' })]),
  );
  expect(remote.log()).toEqual(['First']);
});

test('with core.autocrlf a change is seen to go live, and line ends are no change by hand', async () => {
  let marks: string[] = [];
  const live = http.createServer((_, response) => response.end(JSON.stringify({ marks })));
  const url = `http://${await listenOnLoopback(live)}/`;
  const site = await openFolder({
    'dogville.json': { url, editor: { repository: 'rescue/dogs' } },
    'images/dogs.csv': SHEET.replaceAll('\r', ''),
  });
  const remote = gitSite(site.folder);
  git(site.folder, 'config', 'core.autocrlf', 'true');
  writeFiles(site.folder, { 'images/dogs.csv': null });
  git(site.folder, 'checkout', '--', '.');
  expect(site.sheet()).toBe(SHEET);

  await site.save(formChange(await site.dog('max'), { status: 'adopted' }));
  expect(await listedByHand(site)).toEqual([]);
  const publication = await site.publish();
  if (publication.kind !== 'published') throw new Error('It was held.');
  expect(await site.store.isLive(publication)).toBe(false);
  const sheet = 'images/dogs.csv';
  const inPipeline = git(remote.remote, 'rev-parse', `main:${sheet}`);
  const inFolder = git(site.folder, 'hash-object', '--no-filters', sheet);
  expect(inFolder).not.toBe(inPipeline);
  for (const sha of [inPipeline, inFolder]) {
    marks = [fileMark(sheet, sha)];
    expect(await site.store.isLive(publication)).toBe(true);
  }
});

test('a broken dogville.json is named in the editor, and is not published', async () => {
  const folder = makeSite();
  const server = await serve(folder);
  try {
    const store = folderStore(new URL(server.url).origin);
    writeFiles(folder, { 'dogville.json': '{ "video": ' });
    await until(async () => expect((await store.read()).buildFailure).toMatch(/dogville\.json/));
    await expect(store.publish({ drafts: [], photo: jest.fn() })).rejects.toThrow('build-failed');
    writeFiles(folder, { 'dogville.json': {} });
    await until(async () => expect((await store.read()).buildFailure).toBeUndefined());
  } finally {
    await server.stop();
  }
});

test("a removed dog's photo comes back from the folder's own history", async () => {
  const { folder, store, dog, save, publish, sheet } = await openFolder();
  gitSite(folder);
  const photo = readText(folder, 'images', 'max.svg');
  await publish([removeDog(await dog('max'))]);
  fs.rmSync(path.join(folder, '.dogville', 'editor', 'copies'), { recursive: true });

  const [commit] = await store.listCommits(1);
  expect(commit).toMatchObject({ author: 'Test', subject: 'Remove Max' });
  const [parent, now] = [await store.readCommit(commit.parent!), await store.read()];
  const [removal] = await findDifferences(parent, await store.readCommit(commit.sha), SETTINGS);
  const { workspace } = await applyChanges(now, [], SETTINGS);
  await save(
    reverse(removal, parent, { workspace, view: await viewSite(now, [], SETTINGS) }).change!,
  );
  expect([sheet(), readText(folder, 'images', 'max.svg')]).toEqual([SHEET, photo]);
});
