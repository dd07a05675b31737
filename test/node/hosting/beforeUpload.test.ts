import { generateKeyPairSync } from 'node:crypto';
import path from 'node:path';
import { findFirebaseTools, FIREBASE_TOOLS_VERSION } from '../../../src/deploy/firebase/firebase';
import { readProject } from '../../../src/deploy/firebase/readProject';
import type { Dist } from '../../../src/deploy/readDist';
import { findSecret } from '../../../src/deploy/refusals';
import { repository } from '../../support/cli';
import { scratchFolder } from '../../support/scratch';
import { readJson, writeFiles } from '../../support/site';

function folderWith(files: Record<string, unknown>) {
  const folder = scratchFolder();
  writeFiles(folder, files);
  return folder;
}

describe('secrets', () => {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const account = JSON.stringify({ type: 'service_account', project_id: 'kennel' });
  const secretIn = (file: string, content: unknown) =>
    findSecret({ folder: folderWith({ [file]: content }), files: [file] } as Dist)?.file;

  test.each([
    ['dog.png', privateKey.export({ type: 'pkcs8', format: 'pem' })],
    ['photos/key', privateKey.export({ type: 'sec1', format: 'pem' })],
    ['data.json', account],
    ['powershell.txt', Buffer.from(account, 'utf16le')],
    ...['', ' ', '  '].map((lead) => ['encoded.txt', btoa(lead + account)]),
    ['keys.json', { privateKey: privateKey.export({ format: 'jwk' }).d }],
    ['store.P12', 'binary'],
  ] as [string, unknown][])('one is found in %s', (file, content) => {
    expect(secretIn(file, content)).toBe(file);
  });

  test('a public key and talk of keys are none', () => {
    expect(secretIn('a.pem', publicKey.export({ type: 'spki', format: 'pem' }))).toBeUndefined();
    expect(secretIn('a.txt', 'Keep the private key of your service_account.')).toBeUndefined();
  });
});

describe('.firebaserc', () => {
  const read = (projects: object) => readProject(folderWith({ '.firebaserc': { projects } })).id;

  test('gives its default project, or its only one', () => {
    expect(read({ other: 'kennel-1', default: 'kennel-2' })).toBe('kennel-2');
    expect(read({ production: 'kennel-1' })).toBe('kennel-1');
  });

  test.each([
    [{}, 'names no default project'],
    [{ default: 'Happy Tails' }, 'is not a project ID'],
    [{ default: '--debug' }, 'is not a project ID'],
  ])('with %j is refused', (projects, message) => expect(() => read(projects)).toThrow(message));
});

describe('firebase-tools', () => {
  const installed = 'node_modules/firebase-tools/package.json';
  const tested = { version: FIREBASE_TOOLS_VERSION };

  test("is taken from the site's packages, and else from a checkout", () => {
    const site = folderWith({ [installed]: tested });
    const checkout = folderWith({ [`tools/firebase/${installed}`]: tested });
    expect(findFirebaseTools(site, checkout)).toBe(path.join(site, installed, '..'));
    expect(findFirebaseTools(scratchFolder(), checkout)).toContain(checkout);
  });

  test('older than the tested one is the last choice, and of an earlier major version none', () => {
    const checkout = folderWith({ [`tools/firebase/${installed}`]: tested });
    const older = folderWith({ [installed]: { version: '15.9.0' } });
    const tooOld = folderWith({ [installed]: { version: '9.23.3' } });
    expect(findFirebaseTools(older, checkout)).toContain(checkout);
    expect(findFirebaseTools(older, older)).toContain(older);
    expect(() => findFirebaseTools(tooOld, tooOld)).toThrow(
      /is 9\.23\.3\. Get it with: npm install/,
    );
  });

  test('when it is missing, is asked for in the version that is tested', () => {
    const { dependencies } = readJson(repository, 'tools', 'firebase', 'package.json');
    const locked = folderWith({ 'tools/firebase/package-lock.json': {} });
    expect(dependencies['firebase-tools']).toBe(FIREBASE_TOOLS_VERSION);
    expect(() => findFirebaseTools(scratchFolder(), locked)).toThrow(FIREBASE_TOOLS_VERSION);
    expect(() => findFirebaseTools(locked, locked)).toThrow('npm ci --prefix tools/firebase');
  });
});
