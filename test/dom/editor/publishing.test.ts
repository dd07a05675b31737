import * as tab from '../../support/editorPage/editorTab';
import { fireEvent, screen, waitFor } from '@testing-library/dom';
import type { StoreFault } from '../../../src/editor/protocol';
import { liveKey } from '../../../src/records/edit/live';
import { gitSha } from '../../../src/records/edit/snapshot';
import { GOOD_TOKEN } from '../../support/editorPage/memoryStore';

const { see, tap, SHEET } = tab;
const sheet = () => tab.repository.text('images/dogs.csv');

beforeEach(() => tab.openEditor());
afterEach(() => jest.useRealTimers());

test('the list has every dog, hidden ones too, and a search', () => {
  expect(tab.listed().sort()).toEqual(['Bella', 'Ghost', 'Max']);
  const found = ['BÉL', 'hidden', 'beagle adopted', 'Elm Road'].map((query) => {
    tab.type('Search dogs', query);
    return tab.listed();
  });
  expect(found).toEqual([['Bella'], ['Ghost'], ['Max'], []]);
});

test('a long list comes in parts, and the search covers all of it', async () => {
  const files = Array.from({ length: 60 }, (_, index) => [
    `images/dog ${index + 1}x.jpg`,
    `picture ${index}`,
  ]);
  await tab.openEditor(Object.fromEntries(files));
  expect(tab.listed()).toHaveLength(50);
  fireEvent.click(screen.getByText('Show more dogs'));
  expect(tab.listed()).toHaveLength(60);
  tab.type('Search dogs', '59x');
  expect(tab.listed()).toHaveLength(1);
});

test('changes wait in plain words, each with Undo, and go as one', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.addDog('Pip');
  await tab.setStatus('Ghost', 'available');
  for (const line of ['Bella is now adopted', 'Added Pip', 'Ghost is now available'])
    await see(line);
  await tap('button', 'Undo', 1);
  await see('Undo this change?');
  await tap('button', 'Cancel');
  expect(tab.keptPhotos()).toHaveLength(1);
  await tap('button', 'Undo', 1);
  await tap('button', 'Discard');
  await see('2 changes waiting');
  await waitFor(() => expect(tab.keptPhotos()).toEqual([]));

  await tap('button', 'Publish');
  await tab.publish();
  expect(tab.repository.commits).toBe(1);
  expect(sheet()).toBe(
    SHEET.replace('Available', 'Rehomed')
      .replace('Draft', 'Available')
      .replace('foster', 'foster,adopted on')
      .replace('Elm Road', `Elm Road,${new Date().toLocaleDateString('sv')}`),
  );
  expect(screen.queryByText(/waiting/)).toBeNull();
});

test('it says when the live site has the change, and where to look when that is late', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.publish();
  jest.useFakeTimers({ now: Date.now() + 16 * 60_000, advanceTimers: true });
  await tab.load();
  await see(/Ask the owner to check why the site’s last build/);
  expect(screen.getByText('See the commit')).toHaveAttribute('href', 'https://example.org/commit');
  tab.repository.isLive = true;
  await jest.advanceTimersByTimeAsync(30_000);
  await see('Your changes are live.');
});

test('a change that someone else has sent already is not said to be live', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.repository.write({ 'images/dogs.csv': SHEET.replace('Available', 'Rehomed') });
  tab.repository.isLive = true;
  await tap('button', 'Publish');
  await see('There was nothing new to publish.');
});

test('with no signal the editor opens from the device, and its drafts go when the signal is back', async () => {
  tab.repository.fault = { kind: 'offline' };
  await tab.addDog('Pip');
  await tab.load();
  await see(/^No connection\. Carry on/);
  expect(tab.listed()).toContain('Pip');
  tab.repository.fault = undefined;
  fireEvent(window, new Event('online'));
  await tab.gone(/No connection/);
  await tab.publish();
  expect(tab.repository.paths().filter((path) => /pip/i.test(path))).toHaveLength(1);
});

test('a publish whose answer was lost is not offered again', async () => {
  await tab.addDog('Pip');
  tab.repository.losesAnswer = true;
  await tab.publish();
  expect(screen.queryByText(/waiting|no connection/)).toBeNull();
  expect(tab.listed().filter((name) => name === 'Pip')).toHaveLength(1);
});

test.each<[StoreFault, RegExp]>([
  [{ kind: 'token-expired' }, /token has expired/],
  [{ kind: 'token-read-only' }, /token is read-only/],
  [{ kind: 'branch-protected' }, /branch is protected/],
  [{ kind: 'rate-limit', retrySeconds: 130 }, /rate limit.*in 3 minutes/],
])('%j has its own message, and the drafts stay', async (fault, message) => {
  await tab.setStatus('Bella', 'hidden');
  tab.repository.publishFault = fault;
  await tap('button', 'Publish');
  await see(message);
  await tab.load();
  await see('Bella is now hidden');
});

test.each([
  ['Yours Pug', 'Pug'],
  ['Theirs Boxer', 'Boxer'],
])('where both changed one cell it shows both and asks: %s', async (answer, breed) => {
  await tab.openDog('Bella');
  tab.type('Breed', 'Pug');
  tab.type('Status', 'adopted');
  await tab.save();
  await tab.repository.write({ 'images/dogs.csv': SHEET.replace('Beagle', 'Boxer') });

  await tap('button', 'Publish');
  await see('Bella: Breed');
  expect(screen.queryAllByRole('radio', { checked: true })).toEqual([]);
  await tap('button', 'Not now');
  await see('1 change waiting');
  expect(tab.repository.commits).toBe(0);

  await tap('button', 'Publish');
  await tap('radio', answer);
  await tap('button', 'Continue');
  await see(/^Published/);
  expect(sheet()).toContain(`Bella,Rehomed,${breed},calm,Ann of 3 Elm Road`);
});

test('a change to a dog that someone has removed is marked, and holds back the rest until undone', async () => {
  await tab.setStatus('Ghost', 'available');
  await tab.setStatus('Bella', 'adopted');
  await tab.repository.write({
    'images/ghost.jpg': null,
    'images/dogs.csv': SHEET.replace(/Ghost.*\n/, ''),
  });
  await tap('button', 'Publish');
  await see(/Someone else has removed this dog/);
  await see('2 changes waiting');
  await tap('button', 'Undo', 0);
  await see('1 change waiting');
  await tab.publish();
  expect(sheet()).toContain('Bella,Rehomed');
});

test('what the build left out is listed, until a change removes it', async () => {
  const files = {
    'images/ghost/2.jpg': 'cut off',
    'images/ghost/run.mp4': 'a clip',
    'pages/van.jpg': 'no van',
  };
  await tab.newDevice({ 'images/ghost/1.jpg': 'picture, whole', ...files });
  const leftOut = {};
  for (const [path, text] of Object.entries(files)) {
    const key = liveKey(await gitSha(new TextEncoder().encode(text)));
    leftOut[key] = path.endsWith('.mp4') ? 'needs-ffmpeg' : 'unreadable';
  }
  const live = { format: 1, marks: [], photos: {}, leftOut };
  globalThis.fetch = async () =>
    ({ blob: async () => new Blob([JSON.stringify(live)]) }) as Response;
  await tab.load(`#token=${GOOD_TOKEN}`);
  await see(/^Photo 2 is damaged/);
  await see(/^run\.mp4 is not shown, because the site’s host cannot prepare videos/);
  await see(/^van\.jpg is damaged/);
  expect(tab.repository.opened).toEqual([]);

  await tap('link', 'Ghost', 0);
  await tap('button', 'Photo 2 of 2');
  await tap('button', 'Remove photo');
  await tab.save();
  await tab.gone(/^Photo 2 is damaged/);
  await see(/^run\.mp4 is not shown/);
});
