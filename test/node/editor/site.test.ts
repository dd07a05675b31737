import fs from 'node:fs';
import http from 'node:http';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { folderStore } from '../../../src/editor/store/folderStore';
import { checkEditorAddress, guardEditor } from '../../../src/host/buildForHosts';
import { headerRules } from '../../../src/host/headerRules';
import { isFromThisComputer } from '../../../src/host/serve/editorGate';
import { liveKey } from '../../../src/records/edit/live';
import { listFiles } from '../../../src/site/files';
import { loadSite } from '../../../src/site/settings/loadSite';
import { build, serve } from '../../support/cli';
import { plain } from '../../support/content';
import { gitSite } from '../../support/editor/gitSite';
import { formChange, newPhoto, shaOf } from '../../support/editor/snapshots';
import { rawRequest } from '../../support/network/rawRequest';
import { listenOnLoopback } from '../../support/network/sealedNetwork';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';

const editor = { repository: 'rescue/dogs' };
const siteWith = (settings: object, files = {}) =>
  makeSite({ files: { 'dogville.json': settings, ...files } });
const withPolicy = (value: string, source = '**') => ({
  'firebase.json': {
    hosting: { headers: [{ source, headers: [{ key: 'Content-Security-Policy', value }] }] },
  },
});
const report = { warn: jest.fn(), note: jest.fn(), progress() {} };

test('a build has the editor only when it is set, and tells it nothing private', async () => {
  const caption = (text: string) =>
    plain()
      .withExif({ IFD0: { ImageDescription: text } })
      .jpeg()
      .toBuffer();
  const [shown, replaced] = [
    await caption('Loves the sea.'),
    await caption('At the Smiths on Elm Street'),
  ];
  const folder = siteWith(
    { editor },
    {
      'images/fly.jpg': shown,
      'images/juno.jpg': replaced,
      'images/secret.svg': picture('secret'),
      'images/dogs.csv': 'name,status,description\nSecret,Draft,\nJuno,,Calm.\n',
    },
  );
  const dist = path.join(folder, 'dist');
  await build(folder, '--strict');
  const page = readText(dist, 'edit', 'index.html');
  const policy = /http-equiv="Content-Security-Policy" content="(.*?)"/.exec(page)![1];
  expect(policy).toContain("connect-src 'self' https://api.github.com;");
  expect(readText(dist, '_headers')).toContain(`${policy}; frame-ancestors 'none'`);
  expect(page).toContain('content="noindex"');
  expect(page).not.toContain('<header');
  expect(readText(dist, 'serviceworker.js')).not.toContain('edit/');
  expect(readJson(dist, 'edit', 'manifest.json')).toMatchObject({ id: '/edit/', scope: '/edit/' });
  expect(readText(dist, 'edit', 'serviceworker.js')).toContain('editor.js');

  // The YAML library is stored for offline use, and is not among what the first screen imports.
  const scripts = fs.readdirSync(path.join(dist, 'edit')).filter((name) => name.endsWith('.js'));
  const withYaml = scripts.filter((name) =>
    readText(dist, 'edit', name).includes('YAMLParseError'),
  );
  const loadedWith = (name: string): string[] => {
    const imports = readText(dist, 'edit', name).matchAll(/(?:from|import)"\.\/([^"]+)"/g);
    return [name, ...[...imports].flatMap(([, other]) => loadedWith(other))];
  };
  expect(withYaml).toHaveLength(1);
  expect(loadedWith('editor.js')).not.toContain(withYaml[0]);
  expect(readText(dist, 'edit', 'serviceworker.js')).toContain(withYaml[0]);

  const { photos } = readJson(dist, 'edit', 'live.json');
  const fly = readJson(dist, 'catalog.json').dogs.find(({ id }) => id === 'fly');
  expect(photos[liveKey(shaOf(shown))]).toMatchObject({
    published: fly.photos[0],
    text: { caption: 'Loves the sea.' },
  });
  expect(Object.keys(photos)).toHaveLength(4);
  expect(readText(dist, 'edit', 'live.json')).not.toMatch(/secret|Smiths|\.svg/i);

  writeFiles(folder, { 'dogville.json': {} });
  await build(folder);
  expect(listFiles(dist).filter((name) => name.startsWith('edit'))).toEqual([]);
});

test.each([
  [{ repository: 'https://github.com/rescue/dogs' }, 'editor.repository'],
  [{ repository: 'rescue/..' }, 'editor.repository'],
  [{ ...editor, branch: '../main' }, 'editor.branch'],
  [{ ...editor, api: 'http://api.example.org' }, 'editor.api'],
  [{ ...editor, api: 'http://127.0.0.1.example.org' }, 'editor.api'],
  [{ ...editor, api: 'https://example.org;script-src*' }, 'editor.api'],
])('the setting %j is refused', (editor, key) => {
  expect(() => loadSite(siteWith({ editor }))).toThrow(key);
});

describe('the editor is refused', () => {
  const guard =
    (files: object, ...published: string[]) =>
    () =>
      guardEditor(
        loadSite(siteWith({ editor }, files)),
        new Map(published.map((name) => [name, ''])),
        report,
      );

  test.each([
    "default-src 'self' 'unsafe-inline'",
    "default-src 'self'; script-src 'self' https://cdn.example.org",
    "default-src 'self'; script-src-elem *",
    "default-src 'self'; script-src-attr 'unsafe-inline'",
    "script-src 'nonce-always'",
    'default-src data:',
    "img-src 'self'",
    '',
  ])('under the policy "%s"', (policy) =>
    expect(guard(withPolicy(policy))).toThrow('"editor" is refused'),
  );

  test('where one page has no policy, and not for foreign pictures or styles', () => {
    const home = withPolicy("default-src 'self'; img-src *; style-src 'unsafe-inline'", '/');
    expect(guard(home)).not.toThrow();
    expect(guard(home, 'old/logo.svg')).toThrow('/old/logo.svg has no Content-Security-Policy');
  });

  test('under a sub-path', () => {
    const site = loadSite(siteWith({ editor, url: 'https://example.org/rescue/' }));
    expect(() => checkEditorAddress(site, report)).toThrow('sub-path /rescue/');
  });
});

test("the owner's public/edit/ stays, under the site's own headers", () => {
  const site = loadSite(siteWith({ editor }, { 'public/edit/index.html': 'Ours' }));
  checkEditorAddress(site, report);
  expect(site.editor).toBeUndefined();
  expect(report.note).toHaveBeenCalledWith(expect.stringContaining('the editor is left out'));
  expect(headerRules(site.hosting)('/edit/')).toEqual(headerRules(site.hosting)('/'));
});

test('another computer is refused, whatever host it names', () => {
  const from = (remoteAddress: string) =>
    isFromThisComputer({
      socket: { remoteAddress },
      headers: { host: 'localhost:8080' },
    } as IncomingMessage);
  expect(['::1', '::ffff:127.0.0.1', '192.0.2.7', '::ffff:192.0.2.7'].map(from)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

describe('dogville serve', () => {
  let folder: string, liveCatalog: string, origin: string;
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    const live = await listenOnLoopback(
      http.createServer((_, response) => response.end(liveCatalog)),
    );
    folder = siteWith({ url: `http://${live}/` });
    server = await serve(folder);
    origin = new URL(server.url).origin;
  });
  afterAll(() => server.stop());

  test.each([
    { host: 'rebound.example' },
    { host: 'localhost.example' },
    { origin: 'http://localhost:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'same-site' },
    { 'x-forwarded-for': '192.0.2.7' },
  ])('refuses %j, for reads as for writes', async (headers) => {
    const requests = [
      ['GET', '/edit/'],
      ['GET', '//%65dit/index.html'],
      ['GET', '/__/dogville/editor/reading'],
      ['POST', '/__/dogville/editor/publish'],
    ];
    for (const [method, address] of requests)
      expect((await rawRequest(origin, address, { method, headers })).status).toBe(403);
  });

  test('prints the address, follows a Save, and tells when the live site has it', async () => {
    expect(server.output.stdout).toContain(`The editor is at ${server.url}edit/`);
    expect((await fetch(`${server.url}edit/`)).status).toBe(200);
    const catalog = async () => (await fetch(`${server.url}catalog.json`)).text();
    liveCatalog = await catalog();
    gitSite(folder);
    const [store, jpeg] = [folderStore(origin), await plain().jpeg().toBuffer()];
    const drafts = [formChange(undefined, { name: 'Rex' }, [newPhoto(jpeg)])];
    const result = await store.publish({
      drafts,
      photo: async () => new Blob([new Uint8Array(jpeg)]),
    });
    if (result.kind !== 'published') throw new Error('It was held.');
    expect(await store.isLive(result)).toBe(false);
    await until(
      async () => expect((await fetch(`${server.url}dogs/rex/`)).status).toBe(200),
      50_000,
    );
    liveCatalog = await catalog();
    expect(await store.isLive(result)).toBe(true);
  });

  test('leaves the editor off under a policy that admits other scripts, and says why', async () => {
    writeFiles(folder, withPolicy("script-src 'self' https://cdn.example.org"));
    await until(
      async () => expect((await fetch(`${origin}/__/dogville/editor/reading`)).status).toBe(404),
      50_000,
    );
    expect(server.output.stderr).toMatch(/The editor is off: .*cdn\.example\.org/);
    expect(fs.existsSync(path.join(folder, '.dogville', 'site', 'edit'))).toBe(false);
  });
});
