import { screen } from '@testing-library/dom';
import { probeConnection, watchConnection } from '../../../src/app/offline/connection';

const isOnline = jest.spyOn(navigator, 'onLine', 'get');
const notice = () => screen.queryByText('You are offline');

beforeEach(() => {
  document.body.removeAttribute('data-offline');
  document.body.innerHTML = '<div id="notices" role="status"></div>';
});

test('a page that opens offline says so', () => {
  isOnline.mockReturnValue(false);
  watchConnection();
  expect(screen.getByRole('status')).toHaveTextContent('You are offline');
});

test('the indicator follows the connection', () => {
  isOnline.mockReturnValue(true);
  watchConnection();
  expect(notice()).not.toBeInTheDocument();
  isOnline.mockReturnValue(false);
  dispatchEvent(new Event('offline'));
  expect(notice()).toBeVisible();
  isOnline.mockReturnValue(true);
  dispatchEvent(new Event('online'));
  expect(notice()).not.toBeInTheDocument();
});

test.each([
  ['an answer', 'offline', true],
  ['a failure', 'online', false],
])('%s from before the browser went %s does not undo that', (_outcome, event, hasAnswered) => {
  isOnline.mockReturnValue(hasAnswered);
  watchConnection();
  const showLateOutcome = probeConnection();
  isOnline.mockReturnValue(!hasAnswered);
  dispatchEvent(new Event(event));
  showLateOutcome(hasAnswered);
  expect(!!notice()).toBe(hasAnswered);

  probeConnection()(hasAnswered);
  expect(!!notice()).toBe(!hasAnswered);
});
