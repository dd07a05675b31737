import fs from 'node:fs';
import path from 'node:path';
import { ADOPTED_IN_FULL } from '../../records/adoptedInFull';
import type { Generated } from '../files';
import { PACKAGE_FOLDER, siteFile } from '../site';
import { INSTALLER } from './siteScripts';

const COPIED = [
  'index.html',
  'styles.css',
  'manifest.json',
  'firebase.json',
  'tools/firebase/package.json',
  'tools/firebase/package-lock.json',
];

/**
 * The pipeline's steps between these marker lines check DogVille's own code, so a site omits them.
 */
const CODE_CHECKS = /^ *# Checks of the code: start\n[^]*?# Checks of the code: end\n/gm;

/** Where a site's pipeline has `SITE_TESTS`. DogVille's own has run its tests by then. */
const PLACE_OF_SITE_TESTS = "      # A site's tests of its build go here.\n";
const SITE_TESTS = `      - run:
          name: Test the build
          command: npm run test:built
      - store_test_results:
          path: .dogville/test-results
`;

export const EXAMPLE_TEST = 'site-tests/example.test.cjs';
const EXAMPLE_TEST_TEXT = `// Tests of your own go in this folder. "npm test" runs them on dist/, beside DogVille's.
// The pipeline publishes nothing while one fails, so test only what no volunteer can change.
const { screen } = require('@testing-library/dom');
const { openPage } = require('dogville/testing');

test('the page for a wrong address has a way back', () => {
  openPage('/404.html');
  expect(screen.getAllByRole('link', { hidden: true }).length).toBeGreaterThan(0);
});
`;

export const IGNORED = [
  'node_modules/',
  '/dist/',
  '/.dist-*',
  '.dogville/',
  '.dogville-news/',
  '.firebase/',
  '*-debug.log',
  '.DS_Store',
];

export function toJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/**
 * The files of a new site by path, apart from its `package.json`, lock file and tarball. A later
 * DogVille's `upgrade` loads this function from the site's installed package (see
 * `STARTER_MODULES`), so neither its name nor this file's path may change.
 */
export function starterFiles(): Generated {
  const read = (name: string): Buffer => fs.readFileSync(path.join(PACKAGE_FOLDER, name));
  const icon = `icons/${path.basename(siteFile(PACKAGE_FOLDER, 'icons/icon.svg', 'icons/icon.png'))}`;
  return {
    ...Object.fromEntries([...COPIED, icon].map((name) => [name, read(name)])),
    // Git keeps no empty folder. A blank dogs.csv would be read in place of the owner's dogs.xlsx.
    'images/README.md':
      'Put photos of your dogs here, and your sheet as dogs.csv or dogs.xlsx.\n' +
      'A new dogs.csv can start with these headings:\n\n' +
      '    file,name,description,tags,date,link,breed,age,sex,size,status,weight,fee\n',
    'dogville.json': toJson({
      $schema: './node_modules/dogville/dogville.schema.json',
      moreFacts: ['weight', 'fee'],
      video: true,
      adoptedInFull: ADOPTED_IN_FULL,
    }),
    '.firebaserc': toJson({ projects: { default: 'your-firebase-project-id' } }),
    '.circleci/config.yml': read('.circleci/config.yml')
      .toString()
      .replaceAll('\r\n', '\n')
      .replace(CODE_CHECKS, '')
      .replace(PLACE_OF_SITE_TESTS, SITE_TESTS)
      .replace('-browsers', '')
      .replace('requires: [test, slow]', 'requires: [test]'),
    [INSTALLER]: read('scripts/install.js'),
    [EXAMPLE_TEST]: EXAMPLE_TEST_TEXT,
    '.gitignore': `${IGNORED.join('\n')}\n`,
    '.npmrc': 'omit-lockfile-registry-resolved=true\n',
    'tools/firebase/.npmrc': 'omit-lockfile-registry-resolved=true\nignore-scripts=true\n',
  };
}
