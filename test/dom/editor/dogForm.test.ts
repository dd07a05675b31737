import * as tab from '../../support/editorPage/editorTab';
import fs from 'node:fs';
import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import { workbook } from '../../support/records';

const { openDog, see, tap, type } = tab;
const sheet = () => tab.repository.text('images/dogs.csv');
const describedAs = (label: string, text: RegExp) =>
  waitFor(() => expect(screen.getByLabelText(label)).toHaveAccessibleDescription(text));

beforeEach(() => tab.openEditor());

test('a dog is added with all that the form offers, and its text stays text', async () => {
  await openDog('Add a dog');
  type('Name', 'Pip <b> & Co');
  tab.choosePhotos({ 'a.jpg': 'picture a', 'b.jpg': 'picture b' });
  type('Status', 'pending');
  type('Birth date', '2025-03-09');
  await tap('button', 'Beagle');
  await tap('button', 'calm');
  await tap('button', 'playful');
  fireEvent.click(
    within(screen.getByRole('group', { name: 'Good with cats' })).getByLabelText('No'),
  );
  type('Story', 'Line one.\n\nLine two.');
  type('Video address', 'https://youtu.be/aqz-KE-bpKQ');
  await tab.save();
  await see('Added Pip <b> & Co');
  await tab.publish();

  await openDog('Pip <b> & Co');
  const labels = ['Status', 'Birth date', 'Breed', 'Tags', 'Story', 'Video address'];
  expect(labels.map((label) => screen.getByLabelText<HTMLInputElement>(label).value)).toEqual([
    'pending',
    '2025-03-09',
    'Beagle',
    'calm, playful',
    'Line one.\n\nLine two.',
    'https://youtu.be/aqz-KE-bpKQ',
  ]);
  expect(
    within(screen.getByRole('group', { name: 'Good with cats' })).getByLabelText('No'),
  ).toBeChecked();
  expect(screen.getAllByRole('button', { name: /^Photo \d of 2/ })).toHaveLength(2);
});

test('Save asks for a name, and Preview for a photo, beside their fields', async () => {
  await openDog('Add a dog');
  await tap('button', 'Save');
  await describedAs('Name', /Give the dog a name/);
  expect(screen.getByLabelText('Name')).toHaveFocus();
  type('Name', 'Pip');
  await tap('button', 'Preview');
  await see('Add at least one photo.');
});

test('what the build would warn of is said beside the field, until it is mended', async () => {
  await openDog('Bella');
  type('Video address', 'https://example.org/film');
  await describedAs('Video address', /not a YouTube or Vimeo address/);
  type('Video address', '');
  await tab.gone(/not a YouTube/);
});

test('Save with nothing changed makes no change', async () => {
  await openDog('Max');
  await tab.save();
  expect(screen.queryByText('Publish')).toBeNull();
});

test('what is not a picture is refused by name, and a HEIC goes as it is, with a word on that', async () => {
  const heic = fs.readFileSync(`${__dirname}/../../support/quarters.heic`);
  await openDog('Max');
  tab.choosePhotos({
    'vet.pdf': '%PDF',
    'a.heic': heic,
    'cut.heic': heic.subarray(0, -20),
    'b.heic': heic,
  });
  await see('b.heic is here already.');
  await see(/^vet\.pdf is not a picture/);
  await see(/^cut\.heic is cut off/);
  await see(/cannot open a\.heic, so it goes as it is/);
  await tab.save();
  await tab.publish();
  expect(tab.repository.paths().filter((path) => path.endsWith('.heic'))).toHaveLength(1);
});

test('Save waits for photos that are being added, and stays if one is refused', async () => {
  await openDog('Max');
  tab.choosePhotos({ 'a.jpg': 'picture a', 'vet.pdf': '%PDF' });
  fireEvent.click(screen.getByText('Save'));
  await see(/^vet\.pdf is not a picture/);
  await waitFor(() => expect(document.querySelector('[data-working]')).toBeNull());
  expect(tab.disk.kept.get('outbox')).toMatchObject({ value: { drafts: [] } });
  await tab.save();
  await see('Changed Max: Photos');
});

test('photos are reordered, given a focus and removed', async () => {
  await openDog('Bella');
  tab.choosePhotos({ 'new.jpg': 'picture new' });
  await tap('button', 'Photo 3 of 3');
  await tap('button', 'Make cover');
  const focuser = await screen.findByRole('button', { name: /Set the focus/ });
  focuser.getBoundingClientRect = () => ({ left: 10, top: 10, width: 200, height: 100 }) as DOMRect;
  fireEvent.click(focuser, { clientX: 60, clientY: 70, detail: 1 });
  fireEvent.keyDown(focuser, { key: 'ArrowRight' });
  await tap('button', 'Done');
  await tap('button', 'Photo 2 of 3');
  await tap('button', 'Remove photo');
  await tab.save();
  await see('Changed Bella: Photos');
  await tab.publish();

  const files = tab.repository.paths().filter((path) => path.includes('bella'));
  expect(files.map(tab.repository.text)).toEqual([
    expect.stringContaining('picture new'),
    'picture of Bella, again',
  ]);
  expect(sheet()).toContain('30% 60%');
});

test('an original is fetched only when its dog is opened', async () => {
  expect(tab.repository.opened).toEqual([]);
  await openDog('Ghost');
  await waitFor(() => expect(tab.repository.opened).toEqual(['images/ghost.jpg']));
});

test('the preview has the real tile and page, with what is typed and the new photo', async () => {
  await openDog('Add a dog');
  type('Name', 'Pip');
  type('Story', 'Loves <socks> & shoes.');
  tab.choosePhotos({ 'a.jpg': 'picture a' });
  await tap('button', 'Preview');
  const preview = await screen.findByRole('dialog', { name: 'Preview' });
  expect(preview.querySelector('.tile')).toHaveTextContent('Pip');
  expect(preview.querySelector('.dog')).toHaveTextContent('Loves <socks> & shoes.');
  expect(preview.querySelector('a[href], source')).toBeNull();
  await waitFor(() =>
    expect(preview.querySelector('.tile img')).toHaveAttribute('src', 'blob:picture'),
  );
});

test('removing a dog asks first', async () => {
  await openDog('Max');
  await tap('button', 'Remove Max');
  await tap('button', 'Cancel');
  await tap('button', 'Remove Max');
  await tap('button', 'Remove');
  await see('Removed Max');
  await see('1 change waiting');
  expect(tab.listed()).not.toContain('Max');
});

test('a workbook is never rewritten: Save offers to convert it, and the form stays', async () => {
  const book = workbook({
    Dogs: [
      ['name', 'breed'],
      ['Max', 'Beagle'],
    ],
  });
  await tab.openEditor({ 'images/dogs.xlsx': book, 'images/max.jpg': 'picture of Max' });
  await openDog('Max');
  type('Breed', 'Pug');
  await tap('button', 'Save');
  await tap('button', 'Convert');
  await see('Convert the workbook?');
  await tap('button', 'Convert');
  await tab.gone(/Excel workbook/);
  await tab.save();
  await tab.publish();
  expect(sheet()).toContain('Max,Pug');
});

test('a clip can be removed', async () => {
  await tab.openEditor({ ...tab.KENNEL, 'images/bella/fetch.mp4': 'a clip' });
  await openDog('Bella');
  await tap('button', 'Remove clip');
  await tab.save();
  await see('Changed Bella: Clips');
  await tab.publish();
  expect(tab.repository.paths()).toEqual(Object.keys(tab.KENNEL).sort());
});

test('a form that was never saved outlasts a reload and Back, photos included, until it is discarded', async () => {
  await openDog('Add a dog');
  type('Name', 'Pip');
  tab.choosePhotos({ 'a.jpg': 'picture a' });
  await screen.findByRole('button', { name: 'Photo 1 of 1' });
  await tab.load();
  expect(screen.getByLabelText('Name')).toHaveValue('Pip');
  await tap('button', 'Back to the list');
  await see('Carry on with Pip');
  expect(tab.keptPhotos()).toHaveLength(1);

  await tap('button', 'Discard');
  await screen.findByRole('dialog');
  await tap('button', 'Discard');
  await tab.gone('Carry on with Pip');
  await waitFor(() => expect(tab.keptPhotos()).toEqual([]));
});

test('a full disk is told at once, and the form stays to be saved later', async () => {
  await openDog('Bella');
  tab.disk.isFull = true;
  tab.choosePhotos({ 'a.jpg': 'picture a' });
  await see(/^a\.jpg was not added\. This device is out of space/);
  type('Breed', 'Pug');
  await tap('button', 'Save');
  await see(/^This device is out of space/);
  await waitFor(() => expect(document.querySelector('[data-working]')).toBeNull());
  tab.disk.isFull = false;
  await tab.save();
  await see('Changed Bella: Breed');
});

test('a form that another tab keeps at the same address stays, beside this one', async () => {
  await openDog('Add a dog');
  const theirs = { kind: 'dog', values: { name: 'Fly' }, photos: [], newPhotos: [], clips: [] };
  tab.disk.kept.set('unsaved', { format: 1, value: { '#new-dog': theirs } });
  type('Name', 'Pip');
  await tap('button', 'Back to the list');
  await see('Carry on with Fly');
  await tap('link', 'Carry on with Pip');
  await screen.findByLabelText('Name');
  tab.choosePhotos({ 'a.jpg': 'picture a' });
  await tab.save();
  await see('Carry on with Fly');
  expect(screen.queryByText('Carry on with Pip')).toBeNull();
});

test('a species and a listing are chosen from lists, and written in words', async () => {
  await openDog('Add a dog');
  type('Name', 'Mochi');
  tab.choosePhotos({ 'a.jpg': 'picture a' });
  type('Animal', 'cat');
  type('Listing', 'needs-foster');
  await tab.save();
  await see('Added Mochi');
  await tab.publish();
  expect(sheet()).toMatch(/Mochi.*Cat,Needs foster/);
  await openDog('Mochi');
  expect(screen.getByLabelText('Animal')).toHaveDisplayValue('Cat');
  expect(screen.getByLabelText('Listing')).toHaveDisplayValue('Needs foster');
});
