// Pages, events and posts by their forms. Typing into rich text needs a browser: see test/slow/editor.
import * as tab from '../../support/editorPage/editorTab';
import { fireEvent, screen, waitFor, within } from '@testing-library/dom';

const { see, tap, type } = tab;

const FRONT = `![A beach](beach.jpg)\n\n# Welcome\n\n[Meet the dogs](/dogs/) [About](about.md)\n\n::goal{raised=10 of=300}\n\n::embed{src="https://example.org/form"}\n`;
const FAIR = `---\ntitle: Fair\nstarts: 2031-06-14 22:00\nends: 2031-06-15 01:00\n---\n\n![A flyer](flyer.jpg)\n`;
const FILES = {
  ...tab.KENNEL,
  'pages/index.md': FRONT,
  'pages/beach.jpg': 'picture of a beach',
  'posts/2026-01-02-fair.md': FAIR,
  'posts/flyer.jpg': 'picture of a flyer',
};

async function open(section: string, link: string) {
  await tap('link', section);
  await tap('link', link);
  await see('Edit as text');
}

async function choosePicture(label: string, content: string) {
  fireEvent.change(screen.getByLabelText(label), {
    target: { files: [new File([content], 'new.jpg')] },
  });
  await waitFor(() => expect(screen.getByLabelText('Description')).toHaveFocus());
}

async function saveAndPublish() {
  await tab.save();
  await tab.publish();
}

const pathsIn = (folder: string) =>
  tab.repository
    .paths()
    .filter((path) => path.startsWith(folder))
    .sort();

beforeEach(() => tab.openEditor(FILES));

test('the front page is listed first, and its picture and total are changed by their fields', async () => {
  await tap('link', 'Pages');
  await waitFor(() => expect(tab.listed()).toEqual(['Front page', 'About us']));
  await open('Pages', 'Front page');
  type('Raised so far', '250');
  await choosePicture('Change the picture', 'picture of a park');
  await tap('button', 'Save');
  await see('Fill this in.');
  type('Description', 'A park');
  await saveAndPublish();

  const [, , picture] = pathsIn('pages/');
  expect(pathsIn('pages/')).toEqual([
    'pages/about.md',
    'pages/index.md',
    expect.stringMatching(/picture-\w+\.jpg/),
  ]);
  expect(tab.repository.text('pages/index.md')).toBe(
    FRONT.replace('A beach](beach.jpg', `A park](${picture.slice(6)}`).replace(
      'raised=10',
      'raised=250',
    ),
  );
});

test('parts are added, moved, removed and brought back', async () => {
  await open('Pages', 'About us');
  await tap('button', 'Add a button');
  type('Leads to', '/dogs/bella/');
  await tap('button', 'Row of dogs');
  type('How many', 'lots');
  type('Only dogs who are', 'tag=calm');
  await tap('button', 'Save');
  await see(/cannot make sense/);
  type('How many', '2');
  await tap('button', 'Move earlier');
  await tap('button', 'Remove this part', 0);
  await tap('button', 'Undo');
  await saveAndPublish();
  expect(tab.repository.text('pages/about.md')).toBe(
    '# About us\n\nWe rescue dogs.\n\n::dogs{count=2 tag=calm}\n\n[Bella](/dogs/bella/)\n',
  );
});

test.each([
  ['example.org/give', 'https://example.org/give'],
  ['555 0100', 'tel:5550100'],
  ['ann@example.org', 'mailto:ann@example.org'],
  ['form.pdf', 'form.pdf'],
])('the typed address %s leads to %s', async (typed, target) => {
  await open('Pages', 'About us');
  await tap('button', 'Add a button');
  type('Words', 'Go');
  type('Address', typed);
  await tap('button', 'Edit as text');
  await see('Back to the form');
  expect(screen.getByLabelText('Text')).toHaveValue(
    `# About us\n\nWe rescue dogs.\n\n[Go](${target})\n`,
  );
});

test('a new page is a draft until it is shown', async () => {
  await open('Pages', 'Add a page');
  await tap('button', 'Save');
  await see('Fill this in.');
  type('Title', 'Fees: "all"');
  await tap('button', 'Coming events');
  await tab.save();
  await see('Saved Fees: "all" as a draft');
  await open('Pages', 'Fees: "all"');
  fireEvent.click(screen.getByLabelText('Show on the site'));
  await saveAndPublish();
  expect(tab.repository.text('pages/fees-all.md')).toBe(
    '---\ntitle: "Fees: \\"all\\""\n---\n\n::events\n',
  );
});

test('the preview is the site’s front page, and loads no embed', async () => {
  await open('Pages', 'Front page');
  await tap('button', 'Preview');
  const preview = await screen.findByRole('dialog');
  expect(preview.querySelector('.hero')).toContainElement(within(preview).getByText('Welcome'));
  expect(preview).toHaveTextContent('10 raised of 300');
  expect(preview.querySelector<HTMLElement>('[data-frame]')!.inert).toBe(true);
  expect(preview.querySelector('iframe')).toBeNull();
});

test('a hidden dog’s photo is warned of, and that dog cannot be chosen', async () => {
  await tab.openEditor({
    ...FILES,
    'posts/2026-01-02-fair.md': FAIR.replace('flyer.jpg', '../images/ghost.jpg'),
  });
  await open('Events and news', 'Fair');
  await see('This page has a photo of Ghost, who is hidden.');
  expect(screen.getByLabelText('Dogs who will come')).not.toHaveTextContent('Ghost');
});

test('a copy of an event keeps its hours and its flyer, which goes with the last to show it', async () => {
  await open('Events and news', 'Fair');
  await tap('button', 'Copy for another day');
  fireEvent.input(within(screen.getByRole('dialog')).getByLabelText('Day'), {
    target: { value: '2031-12-31' },
  });
  await tap('button', 'Continue');
  await see('New event');
  type('Title', 'Party');
  await tab.save();
  await open('Events and news', 'Fair');
  await tap('button', 'Remove Fair');
  await tap('button', 'Remove');
  await tab.publish();
  const [copy, flyer] = pathsIn('posts/');
  expect([copy, flyer]).toEqual([
    expect.stringMatching(/^posts\/[\d-]{11}party\.md$/),
    'posts/flyer.jpg',
  ]);
  expect(tab.repository.text(copy)).toBe(
    FAIR.replace('Fair', 'Party')
      .replace('2031-06-14', '2031-12-31')
      .replace('2031-06-15', '2032-01-01'),
  );

  await open('Events and news', 'Party');
  await tap('button', 'Remove Party');
  await tap('button', 'Remove');
  await tab.publish();
  expect(pathsIn('posts/')).toEqual([]);
});

test('an event needs a day and an end after its start, and its form outlasts a reload', async () => {
  await open('Events and news', 'Add an event');
  type('Title', 'Walk');
  await choosePicture('Choose a picture', 'picture of a walk');
  type('Description', 'A map');
  await tap('button', 'Save');
  await waitFor(() => expect(screen.getByLabelText('Day')).toHaveFocus());
  type('Day', '2031-05-01');
  type('From', '10:00');
  type('Until', '09:00');
  await tap('button', 'Save');
  await see(/The end is before the start/);
  await tab.load();
  await see('Edit as text');
  expect(screen.getByLabelText('Until')).toHaveValue('09:00');
  type('Until', '11:00');
  type('Dogs who will come', 'bella');
  await saveAndPublish();
  const [, walk, , picture] = pathsIn('posts/');
  expect(tab.repository.text(walk)).toBe(
    `---\ntitle: Walk\nstarts: 2031-05-01 10:00\nends: 2031-05-01 11:00\ndogs: [bella]\n---\n\n![A map](${picture.slice(6)})\n`,
  );
});

test.each([
  ['hasPosts', 'Events and news', '#new-event'],
  ['hasPages', 'Pages', '#page=pages%2Fabout.md'],
] as const)('without %s, nothing offers them', async (setting, section, address) => {
  tab.info[setting] = false;
  try {
    await tab.load(address);
    await see('Add a dog');
    expect(screen.queryByRole('link', { name: section })).toBeNull();
  } finally {
    tab.info[setting] = true;
  }
});
