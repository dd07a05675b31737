// A litter, an adoption and the site's settings, as a volunteer does them.
import * as tab from '../../support/editorPage/editorTab';
import { screen } from '@testing-library/dom';

/** The published rows, by heading. */
function sheet() {
  const [headings, ...rows] = tab.repository
    .text('images/dogs.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((cells) =>
    Object.fromEntries(headings.map((name, index) => [name, cells[index]])),
  );
}

const valueOf = (label: string) => screen.getByLabelText<HTMLInputElement>(label).value;

test('five puppies take at most 30 actions, and share what a litter shares', async () => {
  await tab.openEditor();
  let actions = 0;
  const act = (action: () => unknown) => (actions++, action());
  const puppies = ['Ash', 'Birch', 'Cedar', 'Elm', 'Fir'];

  await act(() => tab.openDog('Add a dog'));
  act(() => tab.type('Breed', 'Collie mix'));
  act(() => tab.type('Birth date', '2025-03-09'));
  act(() => tab.type('Story', 'Born in a barn.'));
  for (const [index, name] of puppies.entries()) {
    if (index > 0) {
      await act(() => tab.tap('button', 'Add a littermate'));
      await tab.see(`A littermate of ${puppies[index - 1]}`);
      expect([valueOf('Name'), valueOf('Sex')]).toEqual(['', '']);
    }
    act(() => tab.type('Name', name));
    act(() => tab.type('Sex', index % 2 ? 'Male' : 'Female'));
    act(() => tab.choosePhotos({ 'new.jpg': `picture of ${name}` }));
  }
  await act(tab.save);
  await act(tab.publish);

  expect(actions).toBe(25);
  expect(sheet().slice(-5)).toMatchObject(
    puppies.map((name, index) => ({
      name,
      sex: index % 2 ? 'Male' : 'Female',
      breed: 'Collie mix',
      born: '2025-03-09',
      description: 'Born in a barn.',
    })),
  );
  expect(screen.queryByText('Not saved yet')).toBeNull();
});

test('a littermate does not take a story that names its sibling, and a hidden litter stays hidden', async () => {
  await tab.openEditor();
  await tab.openDog('Ghost');
  tab.type('Story', 'Ghost’s ears are up.');
  await tab.tap('button', 'Add a littermate');
  await tab.see('A littermate of Ghost');
  expect(['Story', 'Breed', 'Status'].map(valueOf)).toEqual(['', 'Husky', 'hidden']);
});

test('an adoption gets today’s date, a happy tail and a cover, and a return clears the date', async () => {
  await tab.openEditor();
  await tab.openDog('Bella');
  const picker = screen.getByLabelText('Add a photo from the new home');
  expect(picker.closest('[hidden]')).not.toBeNull();
  tab.type('Status', 'adopted');
  expect(picker.closest('[hidden]')).toBeNull();
  tab.type('Happy tail', 'She has a sofa.');
  tab.choosePhotos({ 'home.jpg': 'picture of a sofa' }, 'Add a photo from the new home');
  await tab.save();
  await tab.publish();
  const today = new Date().toLocaleDateString('sv');
  expect(sheet()[0]).toMatchObject({ 'adopted on': today, 'happy tail': 'She has a sofa.' });
  const [cover] = tab.repository.paths().filter((path) => path.startsWith('images/bella/'));
  expect(tab.repository.text(cover)).toContain('a sofa');

  await tab.setStatus('Bella', 'available');
  await tab.publish();
  expect(sheet()[0]).toMatchObject({ status: 'Available', 'adopted on': '' });
});

test('Safari’s picker does not name HEIC, and the others’ does', async () => {
  await tab.openEditor();
  const accepted = async () => {
    await tab.load('#new-dog');
    return (await screen.findByLabelText<HTMLInputElement>('Add photos')).accept;
  };
  expect(await accepted()).toContain('.heic');
  Object.assign(window, { GestureEvent: Event });
  expect(await accepted()).toBe('image/*');
  Reflect.deleteProperty(window, 'GestureEvent');
});

test('the settings refuse what leads nowhere, outlast a reload, and publish', async () => {
  const settings = { footer: 'Happy Paws, charity 12' };
  await tab.openEditor({
    ...tab.KENNEL,
    'dogville.json': JSON.stringify(settings),
    'manifest.json': '{"name":"Happy Paws"}',
  });
  await tab.tap('link', 'Settings');
  await screen.findByLabelText('Donation link');
  for (const [link, remark] of [
    ['give us money', /^The site cannot use this: Donation link/],
    ['/give/', 'The link to /give/ leads nowhere.'],
  ] as const) {
    tab.type('Donation link', link);
    await tab.tap('button', 'Save');
    await tab.see(remark);
  }
  tab.type('Donation link', 'https://give.example/');
  tab.type('Site’s name', 'Tails');
  await tab.tap('button', 'Move Donate up');
  await tab.tap('button', 'Back to the list');
  await tab.see('Carry on with Settings');
  await tab.load('#settings');
  await screen.findByLabelText('Donation link');
  await tab.save();
  await tab.publish();
  expect(JSON.parse(tab.repository.text('dogville.json'))).toEqual({
    footer: 'Tails, charity 12',
    links: { donate: 'https://give.example/' },
    menu: ['/dogs/', '/dogs/?view=favourites', 'https://give.example/', '/about/'],
  });
});

test('the settings take a phone number and web addresses as people type them', async () => {
  await tab.openEditor({ ...tab.KENNEL, 'dogville.json': '{}' });
  await tab.tap('link', 'Settings');
  await screen.findByLabelText('Donation link');
  tab.type('Contact link', '555 0100 333');
  tab.type('Donation link', 'give.example/paws');
  tab.type('Form to apply for a dog', 'forms.example/{name}');
  tab.type('Social links', 'facebook.com/paws\nhttps://www.instagram.com/paws');
  await tab.save();
  await tab.publish();
  expect(JSON.parse(tab.repository.text('dogville.json')).links).toEqual({
    contact: 'tel:555 0100 333',
    donate: 'https://give.example/paws',
    apply: 'https://forms.example/{name}',
    social: ['https://facebook.com/paws', 'https://www.instagram.com/paws'],
  });
});
