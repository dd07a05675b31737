import http from 'node:http';
import { labelsOf } from '../../../src/news/function/definition';
import { refuseOverwrite } from '../../../src/news/owner/deployChecks';
import { listenOnLoopback } from '../../support/network/sealedNetwork';

const [OURS, OTHER] = ['A'.repeat(87), 'B'.repeat(87)];
const labels = labelsOf('kennel', OURS);
const FUNCTIONS = {
  none: undefined,
  'of 1.0.0': {},
  ours: labels,
  'of other keys': labelsOf('kennel', OTHER),
  'of another site': labelsOf('cattery', OURS),
};

async function verdict(deployed: string, live: string | number) {
  const server = http.createServer((request, response) => {
    if (live === 'nothing') request.socket.destroy();
    else
      response.writeHead(Number(live) || 200).end({ ours: OURS, other: OTHER }[live] ?? 'A page');
  });
  const url = `http://${await listenOnLoopback(server)}/`;
  return refuseOverwrite({ url, publicKey: OURS, labels, deployed: FUNCTIONS[deployed] }).then(
    () => 'goes on',
    String,
  );
}

afterEach(() => jest.restoreAllMocks());

test.each([
  ['none', 404, 'goes on'],
  ['none', 429, 'nothing was deployed'],
  ['none', 503, 'nothing was deployed'],
  ['none', 'nothing', 'nothing was deployed'],
  ['of 1.0.0', 'ours', 'goes on'],
  ['of 1.0.0', 'other', 'other keys than these'],
  ['of 1.0.0', 404, 'nothing was deployed'],
  ['of 1.0.0', 429, 'nothing was deployed'],
  ['of 1.0.0', 503, 'nothing was deployed'],
  ['of 1.0.0', 200, 'nothing was deployed'],
  ['ours', 403, 'goes on'],
  ['ours', 404, 'goes on'],
  ['of other keys', 503, 'other keys than these'],
  ['of another site', 404, 'the Hosting site "cattery"'],
])('with the function %s and the live answer %s: %s', async (deployed, live, words) =>
  expect(await verdict(deployed, live)).toContain(words),
);

test('an owner can insist on other keys, but not on another site’s service', async () => {
  jest.replaceProperty(process, 'env', { DOGVILLE_REPLACE_KEYS: '1' });
  expect(await verdict('of other keys', 'other')).toBe('goes on');
  expect(await verdict('of another site', 404)).toContain('cattery');
});
