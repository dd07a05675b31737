// The real editor in jsdom, over a repository in memory.
import { disk } from './browserStandIns';
import { fireEvent, screen, waitFor } from '@testing-library/dom';
import type { EditorInfo } from '../../../src/editor/protocol';
import { startEditor } from '../../../src/editor/startEditor';
import { siteInfo } from '../dom/browseCatalog';
import { GOOD_TOKEN, memoryStore, settings } from './memoryStore';

jest.mock('idb-keyval', () => jest.requireActual('./browserStandIns').keyValues);
jest.mock('../../../src/editor/photos/shrinkPicture', () =>
  jest.requireActual('./browserStandIns'),
);

export const SHEET = `name,status,breed,tags,foster
Bella,Available,Beagle,calm,Ann of 3 Elm Road
Max,Rehomed,Beagle,"calm, playful",
Ghost,Draft,Husky,,
`;

export const KENNEL = {
  'images/dogs.csv': SHEET,
  'images/bella/1.jpg': 'picture of Bella',
  'images/bella/2.jpg': 'picture of Bella, again',
  'images/max.jpg': 'picture of Max',
  'images/ghost.jpg': 'GIF89a picture of Ghost',
  'pages/about.md': '# About us\n\nWe rescue dogs.\n',
};

export const info: EditorInfo = {
  site: siteInfo({ base: '/' }),
  records: settings,
  hasPages: true,
  hasPosts: true,
  store: { kind: 'github', repository: 'kennel/site', branch: 'main', api: 'http://127.0.0.1' },
};

export let repository = memoryStore();

const spies = [window, document].map(
  (target) => [target, jest.spyOn(target, 'addEventListener')] as const,
);

/** Opens the editor as a reload does: the device keeps what it has, and the page nothing. */
export async function load(hash = location.hash) {
  for (const [target, spy] of spies)
    for (const [type, listener] of spy.mock.calls.splice(0))
      target.removeEventListener(type, listener);
  history.replaceState(null, '', `/edit/${hash}`);
  document.body.innerHTML = '<div id="editor"></div>';
  await startEditor(document.getElementById('editor')!, info, repository.open);
}

export async function newDevice(files: Parameters<typeof repository.write>[0] = KENNEL) {
  Object.assign(disk, { kept: new Map(), isFull: false });
  globalThis.fetch = async () => new Promise((_, reject) => reject(new TypeError('No signal')));
  repository = memoryStore();
  await repository.write(files);
}

export async function openEditor(files?: Parameters<typeof newDevice>[0]) {
  await newDevice(files);
  await load(`#token=${GOOD_TOKEN}`);
  await see('Add a dog');
}

export const see = (text: string | RegExp) => screen.findByText(text);
export const gone = (text: string | RegExp) =>
  waitFor(() => expect(screen.queryByText(text)).toBeNull());

export async function tap(role: string, name: string | RegExp, index = -1) {
  fireEvent.click((await screen.findAllByRole(role, { name })).at(index)!);
}

export async function openDog(name: string) {
  await tap('link', name);
  await screen.findByLabelText('Name');
}

export function type(label: string, value: string) {
  fireEvent.input(screen.getByLabelText(label), { target: { value } });
  fireEvent.change(screen.getByLabelText(label));
}

export function choosePhotos(files: Record<string, string | Buffer>, label = 'Add photos') {
  const chosen = Object.entries(files).map(
    ([name, content]) => new File([content as BlobPart], name),
  );
  fireEvent.change(screen.getByLabelText(label), { target: { files: chosen } });
}

export async function save() {
  await tap('button', 'Save');
  await see(/^Add an? (dog|page|event)$/);
}

export async function setStatus(name: string, status: string) {
  await openDog(name);
  type('Status', status);
  await save();
}

export async function addDog(name: string) {
  await openDog('Add a dog');
  type('Name', name);
  choosePhotos({ 'new.jpg': `picture of new ${name}` });
  await save();
}

export async function publish() {
  await tap('button', 'Publish');
  await see(/^Published|are live/);
}

export const listed = () =>
  [...document.querySelectorAll('.row a')].map(({ textContent }) => textContent);
export const keptPhotos = () => [...disk.kept.keys()].filter((key) => key.startsWith('photo:'));
export { disk };
