import { watchForUpdates } from '../../../src/app/offline/updates';

const MINUTE = 60_000;

afterEach(() => jest.useRealTimers());

test('a tablet that is left on looks for a deploy every five minutes, while its page is shown', async () => {
  jest.useFakeTimers();
  const isHidden = jest.spyOn(document, 'hidden', 'get').mockReturnValue(false);
  Object.assign(navigator, { serviceWorker: new EventTarget() });
  Object.assign(window, { PerformanceObserver: jest.fn(() => ({ observe: jest.fn() })) });
  const update = jest.fn().mockResolvedValue(undefined);
  const registration = Object.assign(new EventTarget(), { active: {}, update });
  watchForUpdates(registration as unknown as ServiceWorkerRegistration, {
    onCurrent: jest.fn(),
    onRetry: jest.fn(),
  });

  await jest.advanceTimersByTimeAsync(5 * MINUTE - 1);
  expect(update).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(1);
  expect(update).toHaveBeenCalledTimes(2);
  await jest.advanceTimersByTimeAsync(10 * MINUTE);
  expect(update).toHaveBeenCalledTimes(4);

  isHidden.mockReturnValue(true);
  await jest.advanceTimersByTimeAsync(10 * MINUTE);
  expect(update).toHaveBeenCalledTimes(4);
});
