import { screen } from '@testing-library/dom';
import { openSaveAll } from '../../../src/app/offline/saveAll/main';

HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};

function open({ isOn = false, device = {}, videoBytes = 0, adoptedBytes = 0 } = {}) {
  document.body.innerHTML = '';
  const members = { userAgent: 'Android', standalone: undefined, maxTouchPoints: 0, ...device };
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(navigator, name, { value, configurable: true });
  const worker = {
    isOn,
    withVideos: false,
    withAdopted: false,
    report: (state: string, savedBytes: number) =>
      listener({ state, savedBytes, totalBytes: 12_300_000, videoBytes, adoptedBytes }),
  };
  let listener;
  openSaveAll({
    checkForUpdate() {},
    isSavingAll: () => worker.isOn,
    isSavingVideos: () => worker.withVideos,
    isSavingAdopted: () => worker.withAdopted,
    setSavingAll: (isOn, withVideos, withAdopted) =>
      Object.assign(worker, { isOn, withVideos, withAdopted }),
    onProgress: (next) => (listener = next),
  });
  return worker;
}

const status = () => screen.getByRole('status');
const button = (name: string) => screen.getByRole('button', { name });

test('nothing can be saved before its size is known', () => {
  const worker = open();
  expect(button('Save all')).toBeDisabled();
  worker.report('done', 0);
  expect(status()).toHaveTextContent('It takes 12.3 MB.');
  button('Save all').click();
  expect(worker.isOn).toBe(true);
});

test('videos have their size apart, and can be left out', () => {
  const worker = open({ videoBytes: 40_000_000 });
  worker.report('done', 0);
  const videos = screen.getByRole('checkbox', { name: 'Also save the videos (40.0 MB)' });
  expect(videos).toBeChecked();
  videos.click();
  button('Save all').click();
  expect(worker).toMatchObject({ isOn: true, withVideos: false });
  videos.click();
  expect(worker).toMatchObject({ isOn: true, withVideos: true });
});

test('the adopted have their size apart, and are saved only if that is asked for', () => {
  const worker = open({ adoptedBytes: 200_000_000 });
  worker.report('done', 0);
  button('Save all').click();
  expect(worker).toMatchObject({ isOn: true, withAdopted: false });
  screen.getByRole('checkbox', { name: /found a home \(200\.0 MB\)/ }).click();
  expect(worker).toMatchObject({ isOn: true, withAdopted: true });
});

test('a site with no videos offers none, and its later ones are not saved unasked', () => {
  const worker = open();
  worker.report('done', 0);
  expect(screen.queryByRole('checkbox')).not.toBeInTheDocument();
  button('Save all').click();
  expect(worker).toMatchObject({ isOn: true, withVideos: false });
});

test('saving shows its progress, and can be cancelled', () => {
  const worker = open({ isOn: true });
  worker.report('working', 6_150_000);
  expect(status()).toHaveTextContent('Saving: 6.2 MB of 12.3 MB.');
  expect(screen.getByRole<HTMLProgressElement>('progressbar').value).toBe(0.5);
  button('Cancel').click();
  expect(worker.isOn).toBe(false);
  expect(screen.queryByRole('progressbar')).not.toBeInTheDocument();
});

test.each([
  ['done', 12_300_000, /Everything is saved/, 'Remove saved photos'],
  ['done', 100, /Saving/, 'Cancel'],
  ['waiting', 12_299_999, /The rest follows/, 'Cancel'],
  ['full', 100, /out of space/, 'Remove saved photos'],
  ['refused', 100, /does not let the rest be kept/, 'Remove saved photos'],
  ['waiting', 12_300_000, /The rest follows/, 'Cancel'],
])(
  'a worker that is %s with %d bytes is reported truthfully',
  (state, savedBytes, text, action) => {
    open({ isOn: true }).report(state, savedBytes);
    expect(status()).toHaveTextContent(text);
    expect(button(action)).toBeEnabled();
  },
);

test.each([
  [{ userAgent: 'iPhone', standalone: false }, 1],
  [{ userAgent: 'Macintosh', standalone: false, maxTouchPoints: 5 }, 1],
  [{ userAgent: 'iPhone', standalone: true }, 0],
  [{ userAgent: 'Macintosh', standalone: false }, 0],
  [{ maxTouchPoints: 5 }, 0],
])('only an iOS tab is advised to install first: %j', (device, count) => {
  open({ device });
  expect(screen.queryAllByText(/Home Screen first/)).toHaveLength(count);
});
