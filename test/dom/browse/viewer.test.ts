import { fireEvent, screen, waitFor, within } from '@testing-library/dom';
import { dog, photo } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

// PhotoSwipe's module build is not CommonJS, which Jest needs. Its UMD build is the same code.
jest.mock('photoswipe', () => {
  const file = require.resolve('../../../node_modules/photoswipe/dist/umd/photoswipe.umd.min.js');
  const module = { exports: {} };
  new Function('module', 'exports', jest.requireActual('node:fs').readFileSync(file, 'utf8'))(
    module,
    {},
  );
  return module.exports;
});

const styles = () => document.querySelector('link[href="/viewer.css"]')!;
const counter = () => document.querySelector<HTMLElement>('.pswp__counter')?.innerText;
const closed = () => waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());

async function openViewer(name: string, options = {}) {
  tab.openTab('dogs/bella/', options);
  await tab.touch();
  expect(styles()).toBeNull();
  const opener = screen.getByRole('link', { name });
  fireEvent.click(opener);
  fireEvent.click(opener);
  fireEvent.load(styles());
  const dialog = await screen.findByRole('dialog', { name: 'Photo viewer' });
  await within(dialog).findAllByRole('img');
  return { dialog, opener };
}

beforeEach(() => {
  jest.spyOn(document.documentElement, 'clientWidth', 'get').mockReturnValue(800);
  Object.defineProperty(Image.prototype, 'currentSrc', { value: 'tile.avif', configurable: true });
});

test('a photo opens in the viewer, once, and the keys move on', async () => {
  const { dialog } = await openViewer('Photo 2 of Bella');
  expect(dialog).toHaveFocus();
  expect(counter()).toBe('2 / 2');
  expect(screen.getByRole('main')).toHaveAttribute('inert');
  expect(within(dialog).getByRole('img', { name: 'Photo 2 of Bella' })).toHaveAttribute(
    'src',
    '/rescue/photos/b2-large.avif',
  );
  fireEvent.keyDown(dialog, { key: 'ArrowLeft' });
  expect(counter()).toBe('1 / 2');
  history.back();
  await closed();
});

test.each([
  ['Escape', () => fireEvent.keyDown(document.body, { key: 'Escape' })],
  ['its button', () => tab.press('button', 'Close')],
  ['Back', () => history.back()],
])('%s closes it, and leaves the page and the history as they were', async (_name, close) => {
  tab.openTab('?q=before');
  const { opener } = await openViewer('A beagle on a beach');
  close();
  await closed();
  expect(opener).toHaveFocus();
  expect(screen.getByRole('main')).not.toHaveAttribute('inert');
  history.back();
  await waitFor(() => expect(tab.address()).toBe('/rescue/?q=before'));
});

test('a clip is paused when the viewer opens over it', async () => {
  const pause = jest.spyOn(HTMLMediaElement.prototype, 'pause').mockImplementation(() => {});
  const clip = { width: 720, height: 1280, seconds: 9, hash: 'v1', bytes: 9, poster: photo('v1p') };
  const photos = [photo('b1'), photo('b2')];
  await openViewer('Photo 2 of Bella', { dogs: [dog('Bella', { photos, videos: [clip] })] });
  expect(pause.mock.contexts).toEqual([screen.getByLabelText('Video of Bella')]);
  history.back();
  await closed();
});
