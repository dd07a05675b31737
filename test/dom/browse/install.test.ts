import { fireEvent, screen } from '@testing-library/dom';
import { startInstall } from '../../../src/app/install';
import * as tab from '../../support/dom/browseTab';

const iPhone = { userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)' };
const mac = { userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)', maxTouchPoints: 0 };
const button = () => screen.queryByRole('button', { name: 'Install' });
const hint = () => screen.queryByText(/Add to Home Screen/);

function offer(outcome = 'accepted') {
  const event = Object.assign(new Event('beforeinstallprompt', { cancelable: true }), {
    prompt: jest.fn(),
    userChoice: Promise.resolve({ outcome }),
  });
  fireEvent(window, event);
  return event;
}

test('there is no button and no hint until the browser offers', () => {
  tab.giveNavigator(mac);
  tab.openTab();
  expect([button(), hint()]).toEqual([null, null]);
  expect(offer().defaultPrevented).toBe(true);
  expect(button()).toBeVisible();
});

test("the button opens the browser's prompt, and leaves", () => {
  tab.openTab();
  const { prompt } = offer();
  tab.press('button', 'Install');
  expect(prompt).toHaveBeenCalledTimes(1);
  expect(button()).toBeNull();
});

test.each([
  ['dismissed', false],
  ['accepted', true],
])('once the prompt was %s, a later offer shows the button: %s', async (outcome, isShown) => {
  tab.openTab();
  offer(outcome);
  tab.press('button', 'Install');
  await tab.touch();
  tab.openTab();
  offer();
  expect(button() !== null).toBe(isShown);
});

test("installing from the browser's menu removes the button", () => {
  tab.openTab();
  offer();
  fireEvent(window, new Event('appinstalled'));
  expect(button()).toBeNull();
});

test('the installed app has no button', () => {
  tab.media.add('(display-mode: standalone)');
  tab.openTab();
  offer();
  expect(button()).toBeNull();
});

test.each([
  ['an iPhone', iPhone],
  ['an iPad', { ...mac, maxTouchPoints: 5 }],
])('%s gets the hint until it is dismissed', (_name, device) => {
  tab.giveNavigator(device);
  tab.openTab();
  expect(hint()).toBeVisible();
  tab.press('button', 'Got it');
  expect(hint()).toBeNull();
  tab.openTab();
  expect(hint()).toBeNull();
});

test('the app on an iPhone home screen has no hint', () => {
  tab.giveNavigator({ ...iPhone, standalone: true });
  tab.openTab();
  expect(hint()).toBeNull();
});

test('the offer can be dismissed for good', () => {
  tab.openTab();
  offer();
  tab.press('button', 'Dismiss this offer');
  expect(button()).toBeNull();
  tab.openTab();
  offer();
  expect(button()).toBeNull();
});

test('the editor’s button comes and goes without its header', () => {
  document.body.innerHTML = '<header><button id="install" hidden>Install</button></header>';
  startInstall('/edit/');
  offer();
  tab.press('button', 'Install');
  expect(button()).toBeNull();
  expect(screen.getByRole('banner')).toBeVisible();
});
