import * as tab from '../../support/editorPage/editorTab';
import { fireEvent, screen, waitFor } from '@testing-library/dom';
import { GOOD_TOKEN } from '../../support/editorPage/memoryStore';

const { see, tap, SHEET } = tab;
const SUCCESS = /^Published|are live/;
const sheet = () => tab.repository.text('images/dogs.csv');

function setSignal(hasSignal: boolean) {
  tab.repository.fault = hasSignal ? undefined : { kind: 'offline' };
  if (hasSignal) fireEvent(window, new Event('online'));
}

async function editAbout(text: string) {
  await tap('link', 'About us');
  await tap('button', 'Edit as text');
  await tab.see('Back to the form');
  tab.type('Text', text);
  await tab.save();
}

async function leaveForm() {
  await tap('button', 'Back to the list');
  await see('Not saved yet');
}

beforeEach(() => tab.openEditor());

test('no word of success stands above a change that was not sent', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.publish();
  await tab.setStatus('Max', 'pending');
  expect(screen.queryByText(SUCCESS)).toBeNull();

  tab.repository.publishFault = { kind: 'unavailable', status: 502 };
  await tap('button', 'Publish');
  await see(/error 502.*changes are kept.*try again/);
  await tab.load();
  await see('1 change waiting');
  expect(screen.queryByText(SUCCESS)).toBeNull();

  tab.repository.isLive = true;
  await tab.load();
  await waitFor(() => expect(tab.disk.kept.has('awaited')).toBe(false));
  expect(screen.queryByText(SUCCESS)).toBeNull();
});

test('a page has one waiting change, whose clash marks my latest words and whose Undo takes all', async () => {
  await tap('link', 'Pages');
  await editAbout('# About us\n\nWe rescue dogs at Elm Road.\n');
  await editAbout('# About us\n\nWe love dogs at Elm Road.\n');
  await see('1 change waiting');
  await tab.repository.write({ 'pages/about.md': '# About us\n\nWe walk dogs at Elm Road.\n' });
  await tap('button', 'Publish');
  await tap('radio', /^Theirs/);
  expect([...document.querySelectorAll('mark')].map((mark) => mark.textContent)).toEqual([
    'love',
    'walk',
  ]);
  await tap('button', 'Not now');
  await waitFor(() => expect(screen.getByRole('button', { name: 'Undo' })).toBeEnabled());
  await tap('button', 'Undo');
  await tap('button', 'Discard');
  await tab.gone(/waiting/);
});

test('choosing Theirs for the only change is not called published', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.repository.write({ 'images/dogs.csv': SHEET.replace('Available', 'Pending') });
  await tap('button', 'Publish');
  await tap('radio', /^Theirs/);
  await tap('button', 'Continue');
  await see('There was nothing new to publish.');
  expect(screen.queryByText(SUCCESS)).toBeNull();
});

test('after a lost answer, Undo does not pretend', async () => {
  await tab.setStatus('Bella', 'adopted');
  tab.repository.losesAnswer = true;
  tab.repository.afterCommit = () => setSignal(false);
  await tap('button', 'Publish');
  await see(/^There is no connection/);
  await tap('button', 'Undo');
  await see(/may already be published/);
  await see('Bella is now adopted');
  tab.repository.fault = undefined;
  await tap('button', 'Undo');
  await see(/was already published/);
  await see(SUCCESS);
});

test('a Publish that never left can be undone offline, and "no connection" goes with the signal’s return', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.setStatus('Max', 'pending');
  setSignal(false);
  await tap('button', 'Publish');
  await see(/^There is no connection/);
  setSignal(true);
  await see(/^Publishing was cut off/);
  expect(screen.queryByText(/no connection/i)).toBeNull();
  setSignal(false);
  await tap('button', 'Undo');
  await see('1 change waiting');
});

test('the second tap of a double tap does not press what has come under the finger', async () => {
  await tab.setStatus('Bella', 'adopted');
  await tab.setStatus('Max', 'pending');
  const tapAt = (element: Element, timeStamp: number) => {
    const event = new MouseEvent('click', {
      bubbles: true,
      cancelable: true,
      detail: 1,
      clientX: 300,
      clientY: 200,
    });
    return fireEvent(element, Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
  };
  tapAt(screen.getAllByText('Undo')[0], 0);
  await see('1 change waiting');
  expect([tapAt(screen.getByText('Undo'), 200), tapAt(screen.getByText('Add a dog'), 300)]).toEqual(
    [false, false],
  );
  tapAt(screen.getByText('Undo'), 900);
  await tab.gone(/waiting/);
});

test('an unsaved form shows what others have changed since, and keeps what was typed', async () => {
  await tab.openDog('Bella');
  tab.type('Story', 'Half a story');
  await leaveForm();
  await tab.repository.write({
    'images/dogs.csv': SHEET.replace('Available,Beagle', 'Pending,Boxer'),
  });
  setSignal(true);
  await see('Boxer');
  await tab.openDog('Bella');
  expect(
    ['Breed', 'Status', 'Story'].map(
      (label) => screen.getByLabelText<HTMLInputElement>(label).value,
    ),
  ).toEqual(['Boxer', 'pending', 'Half a story']);
  await tab.save();
  await see('Changed Bella: Story');
});

test('Add a dog opens an empty form, beside an unsaved one', async () => {
  await tab.openDog('Add a dog');
  tab.type('Name', 'Pip');
  await leaveForm();
  await tab.openDog('Add a dog');
  expect(screen.getByLabelText('Name')).toHaveValue('');
  tab.type('Name', 'Fly');
  await tab.save();
  await see('Carry on with Pip');
});

test('a form that is left and opened again while its photos are being added stays one dog', async () => {
  const { shrinking } = jest.requireActual('../../support/editorPage/browserStandIns');
  let finish = () => {};
  shrinking.ready = new Promise<void>((resolve) => (finish = resolve));
  await tab.openDog('Add a dog');
  tab.type('Name', 'Pip');
  tab.choosePhotos(Object.fromEntries([1, 2, 3].map((n) => [`${n}.jpg`, `picture ${n}`])));
  await leaveForm();
  await tap('link', 'Carry on with Pip');
  await tab.gone('Not saved yet');
  finish();
  await screen.findByRole('button', { name: 'Photo 3 of 3' });
  await tab.save();
  expect(screen.queryByText('Not saved yet')).toBeNull();
  await tab.publish();
  expect(tab.repository.paths().filter((path) => path.includes('pip'))).toHaveLength(3);
});

test('a dog with no photo is listed and found, and a second record is remarked on', async () => {
  await tab.openEditor({
    'images/dogs.csv': 'animal id,name\nA1,Max\nA77,Pip\n',
    'images/max.jpg': 'picture',
  });
  fireEvent.click(screen.getByText('Needs a photo'));
  await see('Pip');
  tab.type('Search dogs', 'a77');
  expect(tab.listed()).toEqual(['Pip']);

  await tab.openDog('Add a dog');
  tab.type('Name', 'pip');
  await see(/^Pip already has a record/);
  tab.type('Name', 'Fly');
  await tab.save();
  await tab.publish();
  expect(sheet()).toMatch(/Fly.*no photo yet/);
});

test('a dog that the build keeps back is listed as such', async () => {
  await tab.openEditor({
    ...tab.KENNEL,
    'images/stray.jpg': 'GIF89a picture of a stray',
    'dogville.json': '{ "onlyListed": true }',
  });
  expect(tab.listed()).not.toContain('Stray');
  fireEvent.click(screen.getByText('Kept off the site'));
  await tab.setStatus('Stray', 'available');
  expect(screen.queryByText('Kept off the site')).toBeNull();
});

test.each([GOOD_TOKEN, `${GOOD_TOKEN}-2`])(
  'a sign-in link with no signal opens the editor: %s',
  async (token) => {
    setSignal(false);
    await tab.load(`#token=${token}`);
    await see('Bella');
  },
);

test('a birth to come is remarked on', async () => {
  await tab.openDog('Add a dog');
  tab.type('Birth date', `${new Date().getFullYear() + 5}-03-01`);
  await see('This date is in the future.');
});
