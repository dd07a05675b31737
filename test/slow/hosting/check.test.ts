import http from 'node:http';
import path from 'node:path';
import { check, checkHost } from '../../../src/deploy/check';
import { expectationsOf } from '../../../src/deploy/expectations';
import {
  startLocalServer,
  type LocalServer,
  type Middleware,
} from '../../../src/host/serve/localServer';
import type { BuildRecord } from '../../../src/site/output/buildRecord';
import { loadSite } from '../../../src/site/settings/loadSite';
import { build, runCli } from '../../support/cli';
import { fixtureHosting } from '../../support/hosting/fixtureHosting';
import { listenOnLoopback } from '../../support/network/sealedNetwork';
import { scratchFolder } from '../../support/scratch';
import { makeSite, readJson, readText, writeFiles } from '../../support/site';

let site: string;
let server: LocalServer;
let fault: Middleware | undefined;
const asked: string[] = [];
const warnings: string[] = [];

const report = { warn: (text) => warnings.push(text), note() {}, progress() {} };
const checkAt = (url: string) => check(site, new URL(url), report);

beforeAll(async () => {
  const leaflets = Array.from({ length: 300 }, (_, number) => [`public/${number}.txt`, 'leaflet']);
  site = makeSite({
    dogs: ['Шарик'],
    files: {
      'firebase.json': { hosting: fixtureHosting },
      'dogville.json': { url: 'https://example.org/rescue/' },
      ...Object.fromEntries(leaflets),
    },
  });
  await build(site);
  const loaded = loadSite(site);
  server = await startLocalServer({
    folder: path.join(site, 'dist'),
    site: () => loaded,
    port: 0,
    host: '127.0.0.1',
    middleware: [
      (request, response, next) => {
        asked.push(request.url!.replace('/rescue/', ''));
        return fault ? fault(request, response, next) : next();
      },
    ],
  });
});
beforeEach(() => {
  fault = undefined;
  asked.length = warnings.length = 0;
});
afterAll(() => server.close());

test('a right host passes: all that the worker stores, and a sample of a large site', async () => {
  const { code, stdout, stderr } = await runCli(site, ['check', server.url.replace(/\/$/, '')]);
  const { shell: stored } = readJson(site, 'dist', '.dogville-build.json');

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toContain(`a sample, ${stored.length + 200} of`);
  expect(asked).toHaveLength(stored.length + 202);
  expect(asked).toEqual(
    expect.arrayContaining(stored.map((file) => file.replace('index.html', ''))),
  );
});

test('of the large files it fetches only the smallest', () => {
  const sizes = { 'a.mp4': 9e6, 'b.mp4': 3e6, 'c.pdf': 4e6, 'd.txt': 10 };
  const files = Object.keys(sizes);
  const folder = scratchFolder();
  writeFiles(folder, sizes);
  const record = { release: 'one', releaseFiles: [], files: sizes } as unknown as BuildRecord;
  const { list, sampled, published } = expectationsOf({ folder, record, files }, {});

  expect(list.slice(0, sampled).map(({ address }) => address)).toEqual(['/b.mp4', '/d.txt']);
  expect(published).toBe(4);
});

test('each difference is named', async () => {
  const right = (file: string) => readText(site, 'dist', file);
  const headers = (type, caching = 'no-cache') => ({
    'content-type': type,
    'cache-control': caching,
  });
  fault = ({ url }, response, next) => {
    const send = (type, body, caching?) =>
      response.writeHead(200, headers(type, caching)).end(body);
    if (url === '/rescue/catalog.json') send('application/json', '{}');
    else if (url === '/rescue/styles.css') send('text/plain', right('styles.css'));
    else if (url === '/rescue/app.js') send('text/javascript', right('app.js'), 'max-age=600');
    else if (url === '/rescue/offline.html') response.writeHead(500).end();
    else if (url === '/rescue/shell.html') response.destroy();
    else if (url === '/rescue/serviceworker.js') response.writeHead(302, { location: '?a' }).end();
    else if (url!.includes('no-such-page')) send('text/html', right('index.html'));
    else next();
  };
  const { code, stderr } = await runCli(site, ['check', server.url]);

  expect(code).toBe(1);
  expect(stderr).toContain('(7 differences)');
  expect(stderr).toContain('/catalog.json has other content');
  expect(stderr).toContain('/styles.css has type text/plain in place of text/css');
  expect(stderr).toContain('/app.js has Cache-Control "max-age=600", so visitors may keep');
  expect(stderr).toContain('/offline.html has status 500');
  expect(stderr).toContain('/shell.html gave no answer');
  expect(stderr).toContain('/serviceworker.js redirects');
  expect(stderr).toMatch(/no-such-page-\w+\/ has status 200 in place of 404/);
  expect(stderr).toMatch(/Warning: .* content-security-policy/);
});

test('a host that sends no caching headers fails for that alone', async () => {
  const small = makeSite({
    dogs: ['bella'],
    files: { 'firebase.json': { hosting: fixtureHosting } },
  });
  await build(small);
  const bare = { ...loadSite(small), hosting: {} };
  const folder = path.join(small, 'dist');
  const host = await startLocalServer({ folder, site: () => bare, port: 0, host: '127.0.0.1' });
  const { message } = await check(small, new URL(host.url), report).catch((error) => error);
  await host.close();

  expect(message).toContain('/serviceworker.js has no Cache-Control, so visitors may keep');
  expect(message).toContain('/dogs/bella/ has no Cache-Control');
  expect(message.split('\n').filter((line) => !line.includes('no Cache-Control'))).toHaveLength(1);
  expect(message).toMatch(/tile\.avif has no Cache-Control, so visitors fetch it again/);
});

test('a page that the host adds to is a warning, and another page in its place a difference', async () => {
  const answerWith =
    (file: string): Middleware =>
    ({ url }, response, next) => {
      if (url !== '/rescue/') return next();
      const page = readText(site, 'dist', file).replace(
        '</body>',
        '<script src="/a.js"></script></body>',
      );
      response
        .writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-cache' })
        .end(page);
    };
  fault = answerWith('index.html');
  await checkAt(server.url);
  expect(warnings).toContainEqual(expect.stringContaining('changes 1 page, such as /.'));
  fault = answerWith('offline.html');
  await expect(checkAt(server.url)).rejects.toThrow('/ has other content');
});

test('a host that is down costs one line', async () => {
  const down = await listenOnLoopback(http.createServer((request) => request.socket.destroy()));
  await expect(checkAt(`http://${down}/rescue/`)).rejects.toThrow(/^Cannot reach .*\n.*$/);
});

test('an address that dist/ was not built for is refused', async () => {
  await expect(checkAt(new URL(server.url).origin)).rejects.toThrow('was built for /rescue/');
  expect(asked).toEqual([]);
});

test.each([[['check', 'example.org']], [['check']], [['deploy', '--preview', ' ']]])(
  '%j is wrong usage',
  async (args) => expect(await runCli(site, args)).toMatchObject({ code: 2 }),
);

test.each([
  [206, 'bytes 0-1/9', 'ab', [], []],
  [200, '', 'abcdefghi', [], [expect.stringContaining('Safari')]],
  [206, 'bytes 0-1/9', 'zz', [expect.stringContaining('Range')], []],
  [416, 'bytes */9', '', [expect.stringContaining('Range')], []],
])("a clip's range is answered with %i, %s, %s", async (status, range, body, wrong, warned) => {
  const folder = scratchFolder();
  const files = ['videos/0123456789abcdef.mp4'];
  writeFiles(folder, { [files[0]!]: 'abcdefghi' });
  const record = { release: 'r', releaseFiles: [], files: {} } as unknown as BuildRecord;
  const { list } = expectationsOf({ folder, record, files }, {});
  fault = (request, response) => {
    response.writeHead(request.headers.range === 'bytes=0-1' ? status : 400, {
      'content-range': range,
    });
    response.end(body);
  };
  const ranged = list.filter(({ firstBytes }) => firstBytes);
  const { differences } = await checkHost(server.url, ranged, { patienceSeconds: 0, report });
  expect([differences, warnings]).toEqual([wrong, warned]);
});
