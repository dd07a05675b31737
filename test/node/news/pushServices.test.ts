import { isPushEndpoint } from '../../../src/news/send/pusher';

test.each([
  'https://fcm.googleapis.com/fcm/send/abc',
  'https://FCM.googleapis.com:443/wp/abc',
  'https://jmt17.google.com/fcm/send/abc',
  'https://updates.push.services.mozilla.com/wpush/v2/abc',
  'https://web.push.apple.com/abc',
  'https://wns2-par02p.notify.windows.com/w/?token=abc',
])('%s is accepted', (endpoint) => expect(isPushEndpoint(endpoint)).toBe(true));

test.each([
  '',
  'fcm.googleapis.com/abc',
  'http://fcm.googleapis.com/abc',
  'https://fcm.googleapis.com:8443/abc',
  'https://fcm.googleapis.com.example.org/abc',
  'https://fcm.googleapis.com@example.org/abc',
  'https://user@fcm.googleapis.com/abc',
  'https://example.org\\@fcm.googleapis.com/abc',
  'https://example.org/fcm.googleapis.com',
  'https://example.org#.push.apple.com',
  'https://notpush.apple.com/abc',
  'https://storage.googleapis.com/abc',
  'https://127.0.0.1/abc',
  'https://localhost/abc',
])('"%s" is refused', (endpoint) => expect(isPushEndpoint(endpoint)).toBe(false));

test.each([
  ['push.example.org', 'https://push.example.org:8443/a', true],
  ['Push.Example.org:443', 'https://push.example.org/a', true],
  ['*.example.org', 'https://push.example.org/a', true],
  ['127.0.0.1:1000', 'https://127.0.0.1:1000/a', true],
  ['127.0.0.1:1000', 'https://127.0.0.1:1001/a', false],
  ['push.example.org', 'http://push.example.org/a', false],
  ['example.org', 'https://push.example.org/a', false],
])('with %s added, %s gives %s', (added, endpoint, isAccepted) =>
  expect(isPushEndpoint(endpoint, [added])).toBe(isAccepted),
);
